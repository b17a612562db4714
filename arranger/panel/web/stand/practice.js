// Practising a few bars: choosing them, counting in, and a little faster each time round.

import { command, state, watch } from "../shared/connection.js";
import { button, group, hint, menu, toggle } from "../shared/controls.js";
import { clamp, h, setAttribute, setText } from "../shared/dom.js";

const STEPS_BPM = [1, 2, 4, 6, 10];
const barCount = (s) => s.song?.bars ?? (s.looper === "playing" ? 0 : (s.chart_bar?.[1] ?? 0));

export function practice() {
  // While bars are being chosen, this is the first of them, or 0 before that has been pressed.
  let first = null;
  const advice = hint("");
  const choose = button("Loop bars", () => (state.loop_bars || first !== null ? end() : setFirst(0)), {
    enabled: barCount,
  });

  function setFirst(number) {
    first = number;
    setAttribute(choose, "aria-pressed", first !== null || Boolean(state.loop_bars));
    const looping = state.loop_bars ? `Looping bars ${state.loop_bars.join(" to ")}.` : "";
    setText(advice, first === null ? looping : `Press the ${first ? "last" : "first"} bar of the loop.`);
    advice.hidden = !advice.textContent;
  }

  function end() {
    command("loop off");
    setFirst(null);
  }

  /** True if the press on this bar was meant for the loop. */
  function takes(number) {
    if (first === null) return false;
    command(`loop ${Math.min(first || number, number)} ${Math.max(first, number)}`);
    setFirst(first ? null : number);
    return true;
  }

  function fourBars() {
    const here = state.song ? state.bar : state.chart_bar[0] || 1;
    command(`loop ${here} ${Math.min(here + 3, barCount(state))}`);
    setFirst(null);
  }

  function mark(bars) {
    const [from, to] = state.loop_bars ?? [0, 0];
    for (const [index, bar] of bars.entries())
      bar.classList.toggle("looped", index + 1 >= from && index < to);
  }

  watch(
    (s) => s.loop_bars,
    () => setFirst(first),
  );
  watch(
    (s) => [s.repertoire.title, barCount(s)],
    () => setFirst(null),
  );
  const four = button("Loop 4 bars", fourBars, { enabled: barCount });
  const row = h(".row", choose, four, toggle("count-in", "Count in", { name: "Count in to the loop" }));
  return { element: group("Practice", ".stack", row, advice, speedUp()), takes, mark };
}

function speedUp() {
  const top = h("input", { type: "number", min: 20, max: 250, "aria-label": "Top tempo" });
  const toCommand = (step) =>
    `speed-up ${step === "off" ? step : `${step} ${clamp(Math.round(top.value) || 250, 20, 250)}`}`;
  const options = ["off", ...STEPS_BPM].map((value) =>
    h("option", { value }, value === "off" ? "Same tempo" : `${value} faster`),
  );
  const step = menu("Each time", options, (s) => String(s.speed_up?.step_bpm ?? "off"), toCommand);
  const limit = h("label.field", h("span", "Up to"), top);
  top.addEventListener("change", () => command(toCommand(state.speed_up.step_bpm)));
  watch(
    (s) => s.speed_up?.top_bpm,
    (tempo) => ([limit.hidden, top.value] = [!tempo, tempo ?? top.value]),
  );
  return [step, limit];
}
