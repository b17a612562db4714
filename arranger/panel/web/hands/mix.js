// The three volumes, and the parts that rest in each main.

import { command, state } from "../shared/connection.js";
import { button, group } from "../shared/controls.js";
import { h, spoken } from "../shared/dom.js";
import { knob, readout } from "../shared/sliders.js";

const LETTERS = [..."abcd"];

export function volumes() {
  const volume = (name) => {
    const pick = (s) => s.hands.volumes[name];
    const options = { name: `${spoken(name)} volume`, low: 0, high: 127, rest: 127, pick };
    return h(
      ".volume",
      knob({ ...options, gives: `volume ${name}` }),
      h("span", `${spoken(name)} `, readout(pick)),
    );
  };
  return group("Volume", ".stack", h(".row", ["master", "band", "keys"].map(volume)));
}

export function mainMutes() {
  const parts = Object.keys(state.hands.main_mutes);
  const heads = parts.map((part) =>
    h("small", { "aria-hidden": true }, part.replace("acc", "A").slice(0, 2)),
  );
  const rows = LETTERS.flatMap((letter) => [
    h("small", { "aria-hidden": true }, letter.toUpperCase()),
    ...parts.map((part) => playsIn(part, letter)),
  ]);
  return group("Parts that play in each main", ".stack", h(".main-mutes", h("i"), heads, rows));
}

function playsIn(part, letter) {
  const isMuted = (s, own) => s.hands.main_mutes[part].includes(own);
  const flip = () => {
    const muted = LETTERS.filter((own) => isMuted(state, own) !== (own === letter));
    command(`main-mute ${part} ${muted.join("") || "none"}`);
  };
  const name = `${spoken(part)} in main ${letter.toUpperCase()}`;
  const element = button("", flip, { lit: (s) => !isMuted(s, letter), name });
  element.title = name;
  return element;
}
