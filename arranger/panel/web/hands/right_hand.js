// The right hand: one touch, echo, trill and arpeggio, a part's manner, and the tuning.

import { command, state, watch } from "../shared/connection.js";
import { button, entry, group, menu, stepper } from "../shared/controls.js";
import { fill, h, spoken } from "../shared/dom.js";

const KINDS = ["echo", "trill", "arpeggio"];
const TUNINGS = { style: "As the style has it", equal: "Equal", arabian: "Arabian" };
const PORTAMENTO_STEP = 5;

const options = (words, label = spoken) => words.map((value) => h("option", { value }, label(value)));
const kindInUse = (s) => KINDS.find((kind) => s.hands.figures[kind] !== "off");

export function oneTouch() {
  const recall = (letter) =>
    button(letter.toUpperCase(), `one-touch-recall ${letter}`, {
      name: `One touch ${letter.toUpperCase()}`,
      enabled: (s) => s.hands.one_touch_mains.includes(letter),
    });
  return group("One-touch settings", ".stack", h(".row", [..."abcd"].map(recall)));
}

export function figures() {
  const kinds = KINDS.map((kind) =>
    button(spoken(kind), `${kind} toggle`, { lit: (s) => kindInUse(s) === kind }),
  );
  // A figure's words are its order, note length and octaves, and a later one overrules an earlier.
  const part = (label, choices, place) =>
    menu(
      label,
      choices,
      (s) => s.hands.figures[kindInUse(s)]?.split(" ").at(kindInUse(s) === "arpeggio" ? place : 0),
      (word) => `${kindInUse(state)} ${state.hands.figures[kindInUse(state)]} ${word}`,
    );
  const length = part("Length", options(state.choices.rate, String), 1);
  const pattern = [
    part("Order", options(state.choices.order), 0),
    part("Octaves", options(["1", "2", "3", "4"]), 2),
  ];
  watch(kindInUse, (kind) => {
    length.hidden = !kind;
    for (const field of pattern) field.hidden = kind !== "arpeggio";
  });
  return group("Right hand", ".stack", h(".row", kinds), length, pattern);
}

export function manner() {
  const parts = Object.keys(state.hands.manners);
  const sheets = parts.map(mannerOf);
  const show = (part) => {
    for (const [index, sheet] of sheets.entries()) sheet.hidden = parts[index] !== part;
  };
  const select = h("select", { onchange: () => show(select.value) }, options(parts));
  show(parts[0]);
  return group("Mono, glide and bend", ".stack", h("label.field", h("span", "Part"), select), sheets);
}

function mannerOf(part) {
  const of = (field) => (s) => s.hands.manners[part][field];
  const glide = (by, time) => {
    const next = Math.min((time ?? 0) + by * PORTAMENTO_STEP, 127);
    command(`portamento ${part} ${next > 0 ? next : "off"}`);
  };
  const bend = (by, range) => command(`bend-range ${part} ${Math.min(Math.max(range + by, 0), 24)}`);
  return h(
    ".manner",
    button("Mono", `mono ${part} toggle`, { lit: of("mono") }),
    labelled(
      "Glide",
      stepper("Portamento", of("portamento"), glide, (time) => time ?? "Off"),
    ),
    labelled("Bend", stepper("Bend range", of("bend_range"), bend)),
  );
}

export function tuning() {
  const tune = (by, hz) => command(`master-tune ${Math.min(Math.max(Math.round(hz) + by, 415), 466)}`);
  const pitch = stepper(
    "Master tune",
    (s) => s.hands.master_tune_hz,
    tune,
    (hz) => `${hz} Hz`,
  );
  const own = h("optgroup", { label: "Your own" });
  watch(
    (s) => s.hands.scale_tuning,
    (words) => {
      own.hidden = words in TUNINGS;
      fill(own, own.hidden ? [] : options([words], String));
    },
  );
  const scale = menu(
    "Scale",
    [...options(Object.keys(TUNINGS), (name) => TUNINGS[name]), own],
    (s) => s.hands.scale_tuning,
    (words) => `scale-tuning ${words}`,
  );
  const cents = entry("Cents by note", "Tune", (words) => command(`scale-tuning ${words}`), {
    placeholder: "E=-50 B=-50",
  });
  return group("Tuning", ".stack", labelled("Pitch", pitch), scale, cents);
}

const labelled = (label, control) => h(".field", h("span", { "aria-hidden": true }, label), control);
