// The music stand. It can fill the screen, and then has the controls that a song needs beside it.

import { sectionButton, startButton } from "../console/console.js";
import { moveMessagesTo } from "../console/messages.js";
import { command, state, watch } from "../shared/connection.js";
import { button, group, hint } from "../shared/controls.js";
import { clamp, h, kept, setAttribute, setText } from "../shared/dom.js";
import { chordSymbol, withSigns } from "../shared/notes.js";
import { spelledChord } from "../shared/spelling.js";
import { withArrows } from "../shared/tab_stops.js";
import { chartView, hasWords } from "./chart_view.js";
import { looper } from "./looper.js";
import { karaoke, songChannels } from "./midi_song.js";
import { practice } from "./practice.js";

const SIZES = [0.6, 0.75, 0.87, 1, 1.2, 1.45, 1.75];
const isLoaded = (s) => Boolean(s.song || s.chart_bar);

export function standPage() {
  const loop = practice();
  const chart = chartView("Bars", (index) => loop.takes(index + 1) || command(`jump ${index + 1}`));
  const empty = hint(
    "Choose a song under Songs, or press Next to begin your set list. Its chords appear here.",
  );
  const words = button("Words", () => showWords(!kept.get("words", true)), { name: "Show the words" });
  const full = button("Full screen", () => fillScreen(!page.classList.contains("full")));
  let size = kept.get("text size", SIZES.indexOf(1));

  const follow = () => chart.follow(state.chart_bar?.[0] ?? 0, state.sheet.cell);

  function draw() {
    const wantsWords = kept.get("words", true);
    // A MIDI song's words have a line of their own, which follows each syllable.
    chart.draw(state.chart, wantsWords && !state.song);
    words.hidden = Boolean(state.song) || !hasWords(state.chart);
    setAttribute(words, "aria-pressed", wantsWords);
    loop.mark(chart.bars());
    follow();
  }

  function showWords(isOn) {
    kept.set("words", isOn);
    draw();
  }

  function resize(by) {
    size = clamp(size + by, 0, SIZES.length - 1);
    kept.set("text size", size);
    page.style.setProperty("--text-scale", SIZES[size]);
    follow();
  }

  /** Where the browser will not leave its frame, as on an iPhone, the stand still fills the page. */
  function fillScreen(isFull) {
    page.classList.toggle("full", isFull);
    setText(full, isFull ? "Leave full screen" : "Full screen");
    more.open = !isFull;
    moveMessagesTo(isFull ? paper : null);
    if (isFull) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  const sizers = [
    button("A−", () => resize(-1), { name: "Smaller text" }),
    button("A+", () => resize(1), { name: "Larger text" }),
  ];
  const head = h(
    "header",
    title(),
    withArrows(h(".tools", pauseButton(), words, sizers, closeButton(), full)),
  );
  const more = h("details.more", { open: "" }, h("summary", "Practice and more"));
  more.append(h(".column", loop.element, sheetOptions(), songChannels(), looper()));
  const rail = h(".rail", liveControls(), setListSteps(), more);
  const paper = h(".paper", head, karaoke(), chart.element, empty);
  const page = h(".stand", { onopened: follow }, paper, rail);

  watch((s) => [s.chart, Boolean(s.song)], draw);
  watch((s) => [s.chart_bar?.[0], s.sheet.cell], follow);
  watch(
    (s) => s.loop_bars,
    () => loop.mark(chart.bars()),
  );
  watch(
    (s) => [s.repertoire.title, !s.running && !s.is_paused],
    ([, isAtTop]) => isAtTop && chart.toTop(),
  );
  watch(isLoaded, (isThere) => ([empty.hidden, chart.element.hidden] = [isThere, !isThere]));
  new ResizeObserver(follow).observe(chart.element);
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || fillScreen(false));
  addEventListener("keydown", ({ key }) => key === "Escape" && fillScreen(false));
  addEventListener("turn-page", ({ detail }) => detail === "Stand" || fillScreen(false));
  resize(0);
  return page;
}

function title() {
  const [name, note] = [h("span"), h("small")];
  watch(titleOf, (words) => setText(name, words));
  watch(noteOf, (words) => setText(note, words));
  return h(".heading", h("h2", name), note);
}

function noteOf(s) {
  if (!isLoaded(s)) return "";
  const notes = [
    s.chart_key && `Key of ${withSigns(s.chart_key)}`,
    s.transpose && s.sheet.lead === "hand" && !s.song && "Shown as you finger it, before transposing",
    s.sheet.is_guess && "The bars are a guess",
  ];
  return notes.filter(Boolean).join(" · ");
}

function titleOf(s) {
  if (s.song) return s.song.title || s.repertoire.title;
  if (s.looper === "playing") return "Chord loop";
  return s.chart_bar ? s.repertoire.title || "Chart" : "Music stand";
}

function pauseButton() {
  const element = button("Pause", () => command(state.running ? "pause" : "continue"), {
    enabled: (s) => s.running || s.is_paused,
  });
  watch(
    (s) => s.is_paused,
    (isPaused) => setText(element, isPaused ? "Continue" : "Pause"),
  );
  return element;
}

function closeButton() {
  const close = () => command(state.song ? "song off" : "chart off");
  return button("Close", close, { enabled: isLoaded, name: "Close the song", kind: ".close" });
}

/** In full screen these stand in for the console. */
function liveControls() {
  const [chord, place] = [h(".live-chord"), h("span")];
  watch(spelledChord, (symbol) => chord.replaceChildren(symbol ? chordSymbol(symbol) : "–"));
  watch(
    (s) => `${s.song ? "Song" : s.style_name} · ${Math.round(s.tempo_bpm)}${s.recording ? " · ● Rec" : ""}`,
    (words) => setText(place, words),
  );
  const lit = (kind) => (s) =>
    [s.running && s.section, s.queued_section].some((name) => name?.startsWith?.(kind));
  const nearest = (kind, label, colour) =>
    button(label, kind, { instant: true, lit: lit(kind), kind: colour });
  const keys = h(
    ".live-keys",
    startButton(),
    [..."abcd"].map((letter) => sectionButton(`main-${letter}`, letter.toUpperCase())),
    nearest("intro", "Intro", ".teal"),
    nearest("fill", "Fill", ".blue"),
    nearest("break", "Break", ".blue"),
    nearest("ending", "End", ".red"),
  );
  return h(".live", h(".live-display", chord, place), withArrows(keys));
}

function setListSteps() {
  const coming = h("small");
  const previous = button("‹", "step previous", {
    enabled: (s) => s.repertoire.step > 1,
    name: "Previous song",
  });
  const next = button([h("span", "Next ›"), coming], "step next", {
    enabled: (s) => s.repertoire.step < s.repertoire.steps.length,
    name: "Next song",
    kind: ".next",
  });
  const element = h(".row.set-steps", previous, next);
  watch(
    ({ repertoire }) => [repertoire.steps.length, repertoire.steps[repertoire.step]],
    ([count, name]) => {
      element.hidden = !count;
      setText(coming, name ?? "This is the last song");
    },
  );
  return element;
}

function sheetOptions() {
  const leads = (s) => s.sheet.lead === "hand";
  const lead = button("My left hand leads", () => command(`lead ${leads(state) ? "chart" : "hand"}`), {
    lit: leads,
  });
  lead.title = state.summaries.lead;
  const hasMelody = (s) => s.sheet.melody !== "off";
  const melody = button("Play melody", () => command(`melody ${hasMelody(state) ? "off" : "upper3"}`), {
    lit: hasMelody,
  });
  const element = group("Sheet", ".stack", h(".row", lead, melody));
  watch(
    (s) => [Boolean(s.song), s.sheet.has_melody],
    ([isSong, isWritten]) => ([element.hidden, melody.hidden] = [isSong, !isWritten]),
  );
  return element;
}
