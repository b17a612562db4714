// The display: the chord, the style, the place in the bar, the tempo, and a line for messages.

import { watch } from "../shared/connection.js";
import { h, setText, spoken } from "../shared/dom.js";
import { chordSymbol } from "../shared/notes.js";
import { spelledChord } from "../shared/spelling.js";
import { showMessagesOn } from "./messages.js";

export function display() {
  const top = h(".display-main", styleField(), chordField(), timeField());
  const element = h("section.display", { "aria-label": "Display" }, h(".glass", top, bottomLine()));
  showMessagesOn(element);
  return element;
}

function text(selector, pick) {
  const element = h(selector);
  watch(pick, (words) => setText(element, words));
  return element;
}

function styleField() {
  const caption = (s) => (s.song ? "Song" : [s.style_genre, s.style].filter(Boolean).join(" · "));
  const next = (s) =>
    s.queued_style ? (s.queued_name ?? s.queued_style) : s.queued_section && spoken(s.queued_section);
  return h(
    ".style-field",
    text(".caption", caption),
    text(".style-name", (s) => (s.song ? s.song.title || s.repertoire.title : s.style_name)),
    h(
      ".now",
      text("b", (s) => (s.song ? "" : spoken(s.section))),
      text("span", (s) => (next(s) ? `→ ${next(s)}` : "")),
    ),
  );
}

function chordField() {
  const element = h(".chord", { role: "img" });
  watch(spelledChord, (chord) => {
    element.replaceChildren(chord ? chordSymbol(chord) : h("span.no-chord", "– – –"));
    element.setAttribute("aria-label", chord ? `Chord ${chord}` : "No chord");
    element.classList.toggle("long", chord?.length > 6);
  });
  return element;
}

function timeField() {
  const lamps = h(".beats", { "aria-hidden": true });
  watch(
    (s) => [s.meter.beats, s.running && s.beat],
    ([beats, beat]) =>
      lamps.replaceChildren(
        ...Array.from({ length: beats }, (_, index) => h(index + 1 === beat ? "i.on" : "i")),
      ),
  );
  const figure = (caption, number) => h(".figure", text(".caption", caption), text(".number", number));
  const bar = (s) => (s.running ? `${s.bar}.${s.beat}` : `${s.is_paused ? s.bar : "–"}.–`);
  const tempo = (s) => Math.round(s.tempo_bpm);
  return h(
    ".time-field",
    figure((s) => `Bar · ${s.meter.text}`, bar),
    figure(() => "Tempo", tempo),
    lamps,
  );
}

function bottomLine() {
  const activity = text("span.activity", activityOf);
  const lyrics = h("span.sung-line");
  watch(
    (s) => s.song?.lyrics ?? ["", ""],
    ([sung, rest]) => lyrics.replaceChildren(h("b", sung), rest),
  );
  const flags = h(
    ".flags",
    text("span.flag.recording", (s) => (s.recording ? "● Rec" : "")),
    text("span.flag", (s) => (s.dropouts ? `${s.dropouts} dropouts` : "")),
    text("span.flag", (s) => (s.audio ? "" : "No audio")),
    text("span.flag", (s) => `Sync ${s.sync}`),
    text("span.flag.clock", (s) => (hasMaster(s) ? `● ${masterOf(s)}` : "")),
    text("span.flag", (s) => (hasMaster(s) ? "" : `○ ${masterOf(s)}`)),
    text("span.flag", (s) => (s.is_module ? "Module mode" : "")),
  );
  return h(".display-line", h(".line-text", activity, lyrics), flags);
}

function hasMaster(s) {
  return s.link_peers === null ? s.has_clock : s.link_peers > 0;
}

function masterOf(s) {
  if (s.link_peers !== null) return `${s.link_peers} ${s.link_peers === 1 ? "peer" : "peers"}`;
  return s.has_clock ? "Clock in" : "No clock";
}

function activityOf(s) {
  const { memory, title } = s.repertoire;
  if (s.learning) return `Touch a pedal, knob or key for “${s.learning}”`;
  if (s.track_take && !s.track_take.notes) return `Recording ${spoken(s.track_take.part)} from the keys`;
  if (s.fade) return s.fade > 0 ? "Fading in" : "Fading out";
  if (s.awaits_clock && s.sync === "jack") return "Waiting for JACK transport. Press play in the DAW";
  if (s.awaits_clock) return "Waiting for a MIDI clock. Press play in the DAW";
  if (s.looper !== "off") return `Chord looper: ${s.looper}`;
  if (s.is_paused && (s.song || s.chart_bar)) return `Paused at bar ${s.chart_bar?.[0] || s.bar}`;
  if (s.song) return s.song.lyrics[0] || s.song.lyrics[1] ? "" : `Bar ${s.bar} of ${s.song.bars}`;
  if (s.chart_bar) return `${title || "Chart"}: bar ${s.chart_bar[0] || "–"} of ${s.chart_bar[1]}`;
  if (!s.running) return s.switches["sync-start"] ? "Play a chord to start the band" : "Stopped. Press Start";
  if (!s.chord && s.bar > 0) return "Only the drums play until there is a chord";
  return s.bar === 0 ? "Counting in" : memory ? `Memory: ${memory}` : "Playing";
}
