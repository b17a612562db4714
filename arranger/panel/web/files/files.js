// Files in and out: adding them, recording and fetching takes, and saving the song.

import { moreButton, renameOrDelete, undoLine } from "../lists/stored.js";
import { command, state, watch } from "../shared/connection.js";
import { button, group, hint } from "../shared/controls.js";
import { fill, h, setText } from "../shared/dom.js";
import { withArrows } from "../shared/tab_stops.js";
import { fileDrop } from "./uploads.js";

const linkTo = (file) => `takes/${encodeURIComponent(file)}`;

export function filesPage() {
  const folder = hint(`All your files are kept in ${state.data_folder}`);
  return h(".files", fileDrop(), takes(), h(".column", recorder(), songExport(), folder));
}

function takes() {
  const list = withArrows(h(".list.takes", { role: "group", "aria-label": "Takes" }), ".step");
  const player = h("audio", { controls: "", hidden: "", "aria-label": "The take’s audio" });

  /** A recording with sound plays in the browser. One without is played by the instrument. */
  function play({ name, audio }) {
    silence();
    if (audio) Object.assign(player, { src: linkTo(audio.file), autoplay: true, hidden: false });
    else command(`play-take ${name}`);
  }

  function silence() {
    player.pause();
    player.hidden = true;
  }

  function row(take) {
    const when = new Date(take.time * 1000).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
    const size = take.audio && `${Math.max(take.audio.bytes / 1e6, 0.1).toFixed(1)} MB`;
    const fetcher = (kind, label) =>
      take[kind] &&
      button(`↓ ${label}`, () => download(take[kind].file), {
        name: `Download ${take.name} as ${label}`,
        kind: ".download",
      });
    return h(
      ".step",
      h("span.names", h("b", take.name), h("small", [when, size].filter(Boolean).join(" · "))),
      button("▶", () => play(take), { name: `Play ${take.name}` }),
      fetcher("midi", "MIDI"),
      fetcher("audio", "audio"),
      moreButton(take.name, () => renameOrDelete("take", take.name)),
    );
  }

  watch(
    (s) => s.takes,
    (all) =>
      fill(
        list,
        all.length ? all.map(row) : [hint("Press Rec, play, and press it again. Your take appears here.")],
      ),
  );
  watch(
    (s) => s.takes,
    (all) => all.some(({ audio }) => audio && linkTo(audio.file) === player.getAttribute("src")) || silence(),
  );
  return group("Takes", ".grow", list, player, undoLine());
}

function download(file) {
  h("a", { href: linkTo(file), download: file }).click();
}

function recorder() {
  const [isRecording, isIdle] = [(s) => s.recording, (s) => !s.recording];
  const name = hint("");
  watch(isRecording, (file) =>
    setText(name, file ? `● Recording ${file}` : "Takes are named by date and time."),
  );
  const keys = h(
    ".row",
    button("MIDI", "record on", { enabled: isIdle, name: "Record MIDI" }),
    button("With audio", "record audio", { enabled: (s) => isIdle(s) && s.audio, name: "Record with audio" }),
    button("Stop", "record off", { enabled: isRecording, name: "Stop recording" }),
  );
  return group("Record a take", ".stack", withArrows(keys), name);
}

/** The file is made among the takes, and is then fetched by the screen that asked for it. */
function songExport() {
  let hasAsked = false;
  const isLoaded = (s) => Boolean(s.song || (s.chart_bar && s.looper !== "playing"));
  const asker = (kind, label) => {
    const act = () => (hasAsked = command(`export ${kind}`));
    return button(`As ${label}`, act, {
      enabled: (s) => isLoaded(s) && !s.export.is_busy,
      name: `Download the song as ${label}`,
    });
  };
  const advice = hint("");
  watch(
    (s) => [isLoaded(s) && (s.repertoire.title || "the chart"), s.export.is_busy],
    ([title, isBusy]) => {
      const idle = title
        ? `The band plays ${title} into a file, as the panel is set now.`
        : "Load a song first.";
      setText(advice, isBusy ? "Making the file. You can play on meanwhile…" : idle);
    },
  );
  watch(
    (s) => s.export,
    ({ is_busy: isBusy, saved }) => {
      if (hasAsked && saved) download(saved);
      hasAsked &&= isBusy;
    },
  );
  return group(
    "Download the song",
    ".stack",
    withArrows(h(".row", asker("midi", "MIDI"), asker("audio", "audio"))),
    advice,
  );
}
