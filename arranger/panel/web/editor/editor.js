// The style editor: a grid beside the text. A draft is kept in the browser until it is saved, so closing the page loses nothing.

import { ask, command, complain, oneAtATime, state, tell, watch } from "../shared/connection.js";
import { button } from "../shared/controls.js";
import { fill, h, kept, setText } from "../shared/dom.js";
import { codeView } from "./code_view.js";
import { gridPanel } from "./grid_panel.js";
import { pianoRoll } from "./piano_roll.js";

const CHECK_AFTER_MS = 300;
const MOST_CHARACTERS = 900 << 10;
const MOST_UNDONE = 100;
const SECTION_LINE = /^\s+((?:main|fill|intro|ending)-[a-d]|break):/i;

export function editorPage() {
  const code = codeView(edited);
  const roll = pianoRoll();
  const name = h("input.name", { "aria-label": "Name to save under", maxlength: 60, oninput: keepDraft });
  const chords = h("input.chords", {
    "aria-label": "Chords shown",
    value: "C Am",
    maxlength: 100,
    oninput: checkSoon,
  });
  const problems = h(".problems", { "aria-live": "polite" });
  const saved = h("span.saved");
  let file = null;
  let timer = 0;
  let earlier = [];

  const isUnsaved = () => file && code.area.value !== file.text;
  const isPlaying = () => state.running && Boolean(file?.version) && state.style === file.id;
  const undo = button("Undo", () => fromGrid(earlier.pop()), { name: "Undo the grid’s last change" });
  const grid = gridPanel({
    text: () => code.area.value,
    replace(text) {
      earlier = [...earlier.slice(-MOST_UNDONE), code.area.value];
      fromGrid(text);
    },
    showLine: code.show,
    onSection: checkSoon,
    isPlaying,
    save,
  });
  const sectionOf = (line) => SECTION_LINE.exec(line)?.[1].toLowerCase();

  function begin(opened, text = opened.text, wantedName = opened.name) {
    [file, name.value] = [opened, wantedName];
    earlier = [];
    grid.freeze();
    code.setText(text);
    keepDraft();
    check();
  }

  /** A style that the band is playing is saved at once, so that each change is heard from the next bar. */
  function fromGrid(text) {
    code.replaceText(text);
    keepDraft();
    checkSoon();
    if (isPlaying()) saveQuietly();
  }

  const mayDrop = () => !isUnsaved() || confirm(`Discard your unsaved changes to ${name.value}?`);

  function open() {
    const id = state.queued_style ?? state.style;
    if (mayDrop()) ask("open-style", id).then((opened) => begin({ ...opened, id }), complain);
  }

  /** No file has its text yet, so all of it counts as unsaved. */
  function create() {
    if (mayDrop()) ask("new-style").then((made) => begin({ ...made, text: "" }, made.text), complain);
  }

  function keepDraft() {
    kept.set("draft", isUnsaved() ? [file, code.area.value, name.value] : null);
    setText(saved, isUnsaved() ? "● Unsaved" : file?.version ? "Saved" : "");
    undo.disabled = !earlier.length;
  }

  function edited() {
    file ??= { name: "", text: "", version: "" };
    earlier = [];
    grid.freeze();
    keepDraft();
    checkSoon();
  }

  function checkSoon() {
    clearTimeout(timer);
    timer = setTimeout(check, CHECK_AFTER_MS);
  }

  /** A longer message would be refused whole. */
  function askAbout(question, ...words) {
    if (code.area.value.length <= MOST_CHARACTERS) return ask(question, ...words);
    return Promise.reject(new Error("The editor takes up to 900 kB. Use a text editor."));
  }

  const check = oneAtATime(async () => {
    await grid.refresh();
    const failure = (error) => ({ problems: [{ text: error.message, is_error: true }] });
    showReport(await askAbout("check-style", code.area.value, grid.section(), chords.value).catch(failure));
  });

  function showReport(report) {
    code.mark(report.problems);
    fill(problems, report.problems.length ? report.problems.map(problemRow) : [h("p.fine", "✓ No problems")]);
    roll.show(report.roll);
  }

  function problemRow({ line, column, text, is_error: isError }) {
    const place = h("b", `${isError ? "✕ Error" : "⚠ Warning"}${line ? `, line ${line}` : ""}`);
    const onclick = () => line && code.goTo(line, column ?? 1);
    return h(`button.${isError ? "error" : "warning"}`, { type: "button", onclick }, place, ": ", text);
  }

  function followCaret() {
    const here = code.lines().slice(0, code.caretLine()).map(sectionOf).findLast(Boolean);
    if (grid.showSection(here)) checkSoon();
  }

  const saveQuietly = oneAtATime(async () => {
    const text = code.area.value;
    const version = name.value.trim() === file?.name ? file.version : "";
    const written = await askAbout("save-style", name.value, text, version).catch(complain);
    if (!written) return null;
    [file, name.value] = [{ ...written, text, id: written.name }, written.name];
    keepDraft();
    command(`style ${written.name}`);
    return written;
  });

  async function save() {
    const written = await saveQuietly();
    if (written) tell(`Saved ${written.path}${state.running ? ". It plays from the next bar." : ""}`);
    return Boolean(written);
  }

  async function saveAndPlay() {
    if (!(await save())) return;
    if (!state.running) command("start");
    // With no chord there would be only drums.
    if (!state.chord && !state.chart_bar && !state.song) command("chord C");
  }

  function showGrid(isShown) {
    kept.set("grid", isShown);
    page.classList.toggle("text-only", !isShown);
    gridSwitch.setAttribute("aria-pressed", isShown);
  }

  const gridSwitch = button("Grid", () => showGrid(page.classList.contains("text-only")));
  const tools = h(
    ".tools",
    button("New", create, { name: "New style" }),
    button("Open the playing style", open),
    name,
    button("Save and play", saveAndPlay, { kind: ".primary" }),
    undo,
    gridSwitch,
    saved,
    h("label.field", h("span", "Chords to show"), chords),
  );
  const page = h(".editor", tools, grid.element, h(".column.source", code.element, roll.element, problems));
  showGrid(kept.get("grid", true));
  for (const kind of ["keyup", "click"]) code.area.addEventListener(kind, followCaret);
  page.addEventListener("keydown", (event) => {
    if (event.key.toLowerCase() !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  });
  page.addEventListener("opened", () => {
    const draft = file ? null : kept.get("draft");
    if (draft) begin(...draft);
    else if (!isUnsaved() && file?.id !== state.style) open();
  });
  watch(
    (s) => s.isConnected,
    (isConnected) => isConnected && file && check(),
  );
  return page;
}
