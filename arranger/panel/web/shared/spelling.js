// The instrument does not know the song's key, so it may call G♭ F♯. The chart and the chord pads know better.

import { chordPieces, pitchClass } from "./notes.js";

let ofPads = new Map();
let chart = { bars: null, symbols: new Map() };

export function spellLikePads(symbols) {
  ofPads = bySound(symbols);
}

/** The chord in force, as the chart or else the pads have it. */
export function spelledChord({ chord, chart: bars }) {
  if (!chord) return chord;
  if (bars !== chart.bars) chart = { bars, symbols: bySound((bars ?? []).flatMap((bar) => bar.chords)) };
  const known = chart.symbols.get(soundOf(chord)) ?? ofPads.get(soundOf(chord)) ?? [chord];
  return known.includes(chord) ? chord : known[0];
}

function bySound(symbols) {
  const found = new Map();
  for (const symbol of new Set(symbols)) {
    found.set(soundOf(symbol), [...(found.get(soundOf(symbol)) ?? []), symbol]);
  }
  return found;
}

function soundOf(symbol) {
  const [root, suffix, bass] = chordPieces(symbol);
  return `${pitchClass(root)} ${suffix} ${bass ? pitchClass(bass.slice(1)) : ""}`;
}
