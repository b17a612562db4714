// The Hands page: what a player reaches for in the middle of a song.

import { button, choice, group, menu, toggle, withArrowsInEachGroup } from "../shared/controls.js";
import { h } from "../shared/dom.js";
import { bandSettings } from "./band.js";
import { mainMutes, volumes } from "./mix.js";
import { pads } from "./pads.js";
import { figures, manner, oneTouch, tuning } from "./right_hand.js";

const TUTOR = { off: "Off", on: "The chord on display", next: "The chart’s next chord" };

export function handsPage() {
  const page = h(
    ".settings.hands",
    h(".column", leftHand(), time(), oneTouch()),
    h(".column", pads(), figures(), bandSettings()),
    h(".column", volumes(), mainMutes()),
    h(".column", manner(), tuning()),
  );
  return withArrowsInEachGroup(page);
}

function leftHand() {
  const options = Object.entries(TUTOR).map(([value, label]) => h("option", { value }, label));
  const tutor = menu(
    "Tutor",
    options,
    (s) => s.hands.tutor,
    (word) => `tutor ${word}`,
  );
  const holds = h(".row", toggle("left-hold"), toggle("bass-hold"));
  return group("Left hand", ".stack", choice("fingering", "Fingering"), tutor, holds);
}

function time() {
  const fill = (label, text) => button(label, text, { instant: true, kind: ".blue" });
  return group(
    "Tempo and fills",
    ".stack",
    h(".row", toggle("follow-tempo"), toggle("tap-start")),
    h(".row", fill("Fill down", "fill-down"), fill("Half fill", "half-fill"), fill("Fill up", "fill-up")),
  );
}
