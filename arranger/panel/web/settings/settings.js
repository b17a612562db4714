// The rig: ports, sound, how the keys are read, and pedals.

import { controllers } from "../hands/controllers.js";
import { command, joined, on, send, state, watch } from "../shared/connection.js";
import { button, choice, entry, group, hint, withArrowsInEachGroup } from "../shared/controls.js";
import { fill, h, setText } from "../shared/dom.js";
import { banks } from "./banks.js";
import { dawSettings } from "./daw.js";

const NOTICES_KEPT = 30;
const BUFFERS_MS = [3, 6, 12, 20, 40, 80];
const LEARNABLE = {
  "start-stop": "Start or stop",
  fill: "Fill",
  break: "Break",
  intro: "Intro",
  ending: "Ending",
  "main a": "Main A",
  "main b": "Main B",
  "main c": "Main C",
  "main d": "Main D",
  "fill-up": "Fill up",
  "fill-down": "Fill down",
  "half-fill": "Half fill",
  ...Object.fromEntries([1, 2, 3, 4].map((number) => [`pad ${number}`, `Pad ${number}`])),
  "left-hold toggle": "Left hold",
  "bass-hold": "Bass hold while held",
  "follow-tempo toggle": "Follow tempo",
  "tap-start toggle": "Tap start",
  echo: "Echo while held",
  trill: "Trill while held",
  "arpeggio toggle": "Arpeggio",
  "volume master": "Master volume (a knob)",
  "volume band": "Band volume (a knob)",
  "volume keys": "Keys volume (a knob)",
  tap: "Tap tempo",
  tempo: "Tempo (a knob)",
  "volume upper1": "Upper 1 volume (a knob)",
  "volume drums": "Drums volume (a knob)",
  "part harmony": "Harmony while held",
  "step next": "Next in the set list",
  record: "Record a take",
};

export function settingsPage() {
  const keep = h(".row", button("Save settings", "save-settings"), button("Panic", "panic"));
  const page = h(
    ".settings",
    h(
      ".column",
      ports("Keyboards", "keyboard", "inputs", "keyboards"),
      ports("MIDI in", "midi-in", "inputs", "midi_ins"),
      ports("MIDI out", "midi-out", "outputs", "midi_outs"),
      controllers(),
    ),
    h(".column", audio(), buffer(), banks()),
    h(".column", group("Roland model", ".stack", choice("model")), dawSettings(), pedals()),
    h(
      ".column",
      group("Instrument", ".stack", keep, entry("Any command", "Send", command, { keepsFocus: true })),
      network(),
      messages(),
    ),
  );
  return withArrowsInEachGroup(page);
}

function option(label, isOn, text, note) {
  const attributes = { type: "button", "aria-pressed": isOn, onclick: () => command(text) };
  return h("button.option", attributes, h("span", label), note ? h("small", note) : null);
}

/** One of several, of which only one can be chosen. */
function radio(label, isOn, text) {
  const attributes = { type: "button", role: "radio", "aria-checked": isOn, onclick: () => command(text) };
  return h("button.option", attributes, h("span", label));
}

function options(title, pick, draw) {
  const list = h(".options");
  watch(pick, () => fill(list, draw(state.rig)));
  return group(title, ".stack", list);
}

/** ALSA ends a name with numbers that change when the cable is plugged in again. */
function lasting(port, all) {
  const name = port.replace(/ \d+:\d+$/, "");
  return all.filter((other) => other.includes(name)).length > 1 ? port : name;
}

/** A wanted name may be only part of a port's, or may be waited for. */
function ports(title, name, side, field) {
  const isKeyboard = name === "keyboard";
  return options(
    title,
    (s) => [s.rig, s[field]],
    (rig) => {
      const [wanted, connected] = [rig[name.replace("-", "_")], state[field]];
      const isThere = (part) => rig[side].some((port) => port.toLowerCase().includes(part.toLowerCase()));
      const awaited = wanted.filter((part) => !isThere(part));
      const chosen = [...connected, ...awaited];
      const choosing = (names) =>
        `${name} ${joined(names.map((port) => lasting(port, rig[side]))) || (isKeyboard ? "all" : "off")}`;
      const row = (port) => {
        const isOn = chosen.includes(port);
        const text = choosing(isOn ? chosen.filter((other) => other !== port) : [...chosen, port]);
        return option(port, isOn, text, awaited.includes(port) && "waiting");
      };
      const rows = [...rig[side], ...awaited].map(row);
      const all = option("Every keyboard found", !wanted.length, choosing(wanted.length ? [] : connected));
      return [...(isKeyboard ? [all] : []), ...(rows.length ? rows : [hint("No port is plugged in.")])];
    },
  );
}

function audio() {
  return options(
    "Audio output",
    (s) => [s.rig, s.audio],
    (rig) => [
      radio("The system’s default", Boolean(state.audio) && !rig.audio, "audio default"),
      ...rig.audio_devices.map((name) => radio(name, name === state.audio, `audio ${name}`)),
      ...(state.audio ? [] : [hint("No audio is playing.")]),
    ],
  );
}

function buffer() {
  const body = h(".column");
  const draw = ([chosen, isJack]) => {
    const sizes = [...new Set([...BUFFERS_MS, ...(chosen ? [chosen] : [])])].sort((a, b) => a - b);
    const choices = [
      h("option", { value: "default" }, "Default"),
      ...sizes.map((size) => h("option", { value: size, selected: size === chosen || null }, `${size} ms`)),
    ];
    const onchange = (event) => command(`buffer ${event.target.value}`);
    fill(body, [
      h("select", { "aria-label": "Audio buffer", disabled: isJack || null, onchange }, choices),
      hint(isJack ? "On JACK, the server sets the buffer." : "Choose a larger one if the sound crackles."),
    ]);
  };
  watch((s) => [s.rig.buffer, Boolean(s.audio?.endsWith("(JACK Audio Connection Kit)"))], draw);
  return group("Audio buffer", ".stack", body);
}

function pedals() {
  const choices = Object.entries(LEARNABLE).map(([value, label]) => h("option", { value }, label));
  const wanted = h("select", { "aria-label": "Command to learn" }, choices);
  const learn = button("Learn", () => command(`learn ${state.learning ? "off" : wanted.value}`), {
    lit: (s) => s.learning,
  });
  const list = h(".options");
  const row = ([control, text]) =>
    h(
      ".step",
      h("span.mapping", h("b", control), text),
      button("×", `map ${control} off`, { name: `Forget ${control}` }),
    );
  watch(
    (s) => s.mappings,
    (mappings) =>
      fill(list, mappings.length ? mappings.map(row) : [hint("Press Learn, then touch the control.")]),
  );
  return group("MIDI learn", ".stack", h(".row", wanted, learn), list);
}

function network() {
  const body = h(".network");
  watch(
    (s) => s.network,
    (found) =>
      fill(
        body,
        found ? [qrCode(found.qr), hint(found.link)] : [hint("Run with --panel-lan to use a tablet.")],
      ),
  );
  const remember = button(
    "Remember these screens",
    () => send("remember-screens", !state.remembers_screens),
    {
      lit: (s) => s.remembers_screens,
    },
  );
  remember.title = "These screens can connect after a restart, without scanning the code again.";
  watch(
    (s) => !s.network || location.hostname !== "127.0.0.1",
    (isHidden) => (remember.hidden = isHidden),
  );
  return group("Other screens", ".stack", body, remember);
}

function qrCode(rows) {
  const margin = 4;
  const size = rows.length + 2 * margin;
  const canvas = h("canvas.qr", {
    width: size,
    height: size,
    role: "img",
    "aria-label": "QR code of the link",
  });
  const pen = canvas.getContext("2d");
  for (const [y, row] of rows.entries()) {
    for (const [x, isDark] of row.entries()) {
      if (isDark) pen.fillRect(x + margin, y + margin, 1, 1);
    }
  }
  return canvas;
}

function messages() {
  const list = h(".log");
  const add = (notices) => {
    for (const { text, is_problem: isProblem } of notices) {
      setText(
        list.insertBefore(h(isProblem ? "p.problem" : "p"), list.firstChild),
        (isProblem ? "⚠ " : "") + text,
      );
    }
    while (list.children.length > NOTICES_KEPT) list.lastChild.remove();
  };
  const restart = (notices) => {
    list.replaceChildren();
    add(notices);
  };
  on("earlier", restart);
  on("notices", add);
  return group("Messages", ".stack", list);
}
