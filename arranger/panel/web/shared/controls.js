// Buttons, choices and fields. Each sends a command, and is lit only by what comes back.

import { command, state, watch } from "./connection.js";
import { h, setAttribute, spoken } from "./dom.js";

export { withArrows, withArrowsInEachGroup } from "./tab_stops.js";

/**
 * `action` is a command or a function. `lit` picks from the state whether its lamp is on.
 * An `instant` button acts as it goes down, because a fill or a tap has to land on the beat.
 */
export function button(label, action, { lit, enabled, instant, name, kind = "" } = {}) {
  const act = typeof action === "string" ? () => command(action) : action;
  const element = h(`button.button${kind}`, { type: "button", "aria-label": name }, label);
  if (instant) onPress(element, act);
  else element.addEventListener("click", act);
  if (lit) watch(lit, (isOn) => setAttribute(element, "aria-pressed", Boolean(isOn)));
  if (enabled) watch(enabled, (isUsable) => (element.disabled = !isUsable));
  return element;
}

/** A keyboard or a screen reader gives only the click. */
function onPress(element, act) {
  let hasActed = false;
  element.classList.add("instant");
  element.addEventListener("pointerdown", (event) => {
    hasActed = event.button === 0 && !element.disabled;
    if (hasActed) act();
  });
  element.addEventListener("click", (event) => {
    if (!hasActed || (event.detail === 0 && !event.pointerType)) act();
    hasActed = false;
  });
}

export function toggle(name, label = spoken(name), options = {}) {
  const element = button(label, `${name} toggle`, { lit: (s) => s.switches[name], ...options });
  element.title = state.summaries[name];
  return element;
}

export function group(title, selector, ...children) {
  const attributes = { role: "group", "aria-label": title };
  const legend = h(".legend", { "aria-hidden": true }, title);
  return h(`.group${selector}`, attributes, legend, h(".group-body", ...children));
}

/** A menu for a command that takes one word, and whose name is also its field in the state. */
export function choice(name, label = spoken(name)) {
  const options = state.choices[name].map((word) =>
    h("option", { value: word }, /^(e-|midi)/.test(word) ? word.toUpperCase() : spoken(word)),
  );
  return menu(
    label,
    options,
    (s) => s[name],
    (word) => `${name} ${word}`,
  );
}

export function menu(label, options, pick, toCommand) {
  const select = h("select", options);
  const show = () => (select.value = pick(state));
  select.addEventListener("change", () => {
    command(toCommand(select.value));
    // If the command is refused, nothing changes that would put the menu back.
    setTimeout(show, 600);
  });
  watch(pick, show);
  return h("label.field", h("span", label), select);
}

/** A text field with its button. Afterwards the letters play again, unless it `keepsFocus`. */
export function entry(label, verb, submit, { list, placeholder = label, keepsFocus, keepsText } = {}) {
  const attributes = { "aria-label": label, placeholder, required: "", maxlength: 2000, list };
  const input = h("input", { ...attributes, autocomplete: "off", autocapitalize: "off", spellcheck: false });
  const go = h("button.button", verb);
  const onsubmit = (event) => {
    event.preventDefault();
    submit(input.value.trim());
    if (!keepsText) input.value = "";
    if (!keepsFocus) input.blur();
  };
  return h("form.entry", { onsubmit }, input, go);
}

/** Enter chooses the first match in `list`, once any `answer` has come, and the letters play again. */
export function searchField(label, list, oninput, answer = () => {}) {
  const onkeydown = async ({ key, target }) => {
    if (key !== "Enter") return;
    await answer();
    const first = list.querySelector(".item");
    if (!first) return;
    first.click();
    target.blur();
  };
  return h("input", { type: "search", placeholder: label, "aria-label": label, oninput, onkeydown });
}

export function stepper(label, pick, step, format = String) {
  const shown = h("span.readout");
  watch(pick, (value) => (shown.textContent = format(value)));
  const side = (sign, word, by) => button(sign, () => step(by, pick(state)), { name: `${label} ${word}` });
  return h(
    ".stepper",
    { role: "group", "aria-label": label },
    side("−", "down", -1),
    shown,
    side("+", "up", 1),
  );
}

export const signed = (number) => (number > 0 ? `+${number}` : String(number).replace("-", "−"));

/** A row of a list. */
export function item(label, onclick, isChosen = false) {
  return h("button.item", { type: "button", onclick, "aria-current": isChosen || null }, label);
}

export const hint = (text) => h("p.hint", text);
