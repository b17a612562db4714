// Chord pads: the chords of a key, one touch each. Like the display, they are named as they sound.

import { command, state, watch } from "../shared/connection.js";
import { button, withArrows } from "../shared/controls.js";
import { fill, h, kept, setAttribute } from "../shared/dom.js";
import { chordPieces, chordSymbol, modulo, noteAbove, pitchClass, withSigns } from "../shared/notes.js";
import { spellLikePads } from "../shared/spelling.js";

const KEYS = {
  major: ["C", "Db", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B"],
  minor: ["C", "C#", "D", "Eb", "E", "F", "F#", "G", "G#", "A", "Bb", "B"],
};
// The numeral, the root's degree and semitones, and the suffix as a triad and as a seventh chord.
const CHORDS = {
  major: [
    ["I", 1, 0, "", "maj7"],
    ["ii", 2, 2, "m", "m7"],
    ["iii", 3, 4, "m", "m7"],
    ["IV", 4, 5, "", "maj7"],
    ["V", 5, 7, "", "7"],
    ["vi", 6, 9, "m", "m7"],
    ["vii°", 7, 11, "dim", "m7b5"],
    ["♭VII", 7, 10, "", "7"],
    ["V/V", 2, 2, "7", "7"],
    ["V/vi", 3, 4, "7", "7"],
  ],
  minor: [
    ["i", 1, 0, "m", "m7"],
    ["ii°", 2, 2, "dim", "m7b5"],
    ["III", 3, 3, "", "maj7"],
    ["iv", 4, 5, "m", "m7"],
    ["V", 5, 7, "", "7"],
    ["VI", 6, 8, "", "maj7"],
    ["VII", 7, 10, "", "7"],
    ["v", 5, 7, "m", "m7"],
    ["IV", 4, 5, "", "7"],
    ["V/iv", 1, 0, "7", "7"],
  ],
};

export function chordPads() {
  const names = Object.entries(KEYS).flatMap(([mode, tonics]) => tonics.map((tonic) => `${tonic} ${mode}`));
  const options = names.map((value) => h("option", { value }, withSigns(value)));
  const key = h("select", { "aria-label": "Key of the chord pads", onchange: chooseKey }, options);
  const pads = withArrows(h(".pads", { role: "group", "aria-label": "Chord pads" }));
  // The key before transposing, which is the one that the instrument takes its chords in.
  let [playedKey, hasSevenths] = kept.get("pads", ["C major", false]);
  const sevenths = button("7ths", toggleSevenths, { name: "7ths on the pads" });
  if (!names.includes(playedKey)) playedKey = names[0];

  function chooseKey() {
    playedKey = movedKey(key.value, -state.transpose);
    draw();
  }

  function toggleSevenths() {
    hasSevenths = !hasSevenths;
    draw();
  }

  function draw() {
    const [tonic, mode] = playedKey.split(" ");
    key.value = movedKey(playedKey, state.transpose);
    kept.set("pads", [playedKey, hasSevenths]);
    setAttribute(sevenths, "aria-pressed", hasSevenths);
    const [shownTonic] = key.value.split(" ");
    const padOf = ([numeral, degree, semitones, ...suffixes]) => {
      const on = (home) => noteAbove(home, semitones, degree) + suffixes[+hasSevenths];
      return pad(numeral, on(tonic), on(shownTonic));
    };
    fill(pads, CHORDS[mode].map(padOf));
    spellLikePads([...pads.children].map((element) => element.dataset.chord));
    light();
  }

  function light() {
    const [root, suffix] = chordPieces(state.chord ?? "");
    for (const element of pads.children) {
      const [ownRoot, ownSuffix] = chordPieces(element.dataset.chord);
      const isSounding = suffix === ownSuffix && pitchClass(root) === pitchClass(ownRoot);
      setAttribute(element, "aria-pressed", isSounding);
    }
  }

  watch((s) => s.transpose, draw);
  watch((s) => s.chord, light);
  return h(".pad-row", key, sevenths, pads);
}

function movedKey(name, semitones) {
  const [tonic, mode] = name.split(" ");
  return `${KEYS[mode][modulo(pitchClass(tonic) + semitones, 12)]} ${mode}`;
}

function pad(numeral, played, symbol) {
  const options = { instant: true, kind: ".pad", name: `Chord ${symbol}` };
  const element = button(
    [chordSymbol(symbol), h("small", numeral)],
    () => command(`chord ${played}`),
    options,
  );
  element.dataset.chord = symbol;
  return element;
}
