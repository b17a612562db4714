// The four pads, and their bank.

import { state, watch } from "../shared/connection.js";
import { button, group, menu } from "../shared/controls.js";
import { h, setText, spoken } from "../shared/dom.js";

export function pads() {
  const banks = [
    h("option", { value: "default" }, "The style’s own"),
    ...state.choices["pad-bank"].map((id) => h("option", { value: id }, spoken(id))),
  ];
  const bank = menu(
    "Bank",
    banks,
    (s) => s.hands.pad_bank || "default",
    (id) => `pads ${id}`,
  );
  const grid = h(".pad-grid", [0, 1, 2, 3].map(pad));
  return group("Pads", ".stack", grid, h(".row", bank, button("Stop", "pad off", { name: "Stop the pads" })));
}

function pad(index) {
  const [label, of] = [h("span"), (s) => s.hands.pads[index]];
  watch(of, ({ name, loops }) => setText(label, `${index + 1} ${name ?? "Empty"}${loops ? " ↻" : ""}`));
  return button(label, `pad ${index + 1}`, {
    lit: (s) => of(s).is_playing,
    enabled: (s) => of(s).name !== null && !s.song,
    instant: true,
    kind: ".teal",
  });
}
