// A song being typed or pasted. A draft is kept in the browser until it is saved.

import { addFiles } from "../files/uploads.js";
import { addToSetList } from "../memories/set_list.js";
import { ask, command, complain, oneAtATime, state, watch } from "../shared/connection.js";
import { button, group } from "../shared/controls.js";
import { fill, h, kept, setAttribute } from "../shared/dom.js";
import { sheetPreview } from "./sheet_preview.js";
import { styleChoice } from "./style_choice.js";

const READ_AFTER_MS = 200;
// The server's own limit is lower, and says so. A message past this one would be refused unread.
const MOST_CHARACTERS = 250_000;
const EXAMPLE = `Paste a chord sheet, ChordPro or an iReal link here.

Or type bars like these:
| C | Am | F | G7 |`;
const BLANK = { name: "", folder: "", text: "", version: "" };

export function sheetEditor() {
  const attributes = { "aria-label": "The song’s chords and words", placeholder: EXAMPLE, oninput: typed };
  const area = h("textarea", { ...attributes, spellcheck: false, autocapitalize: "off", wrap: "off" });
  const field = (label, more) =>
    h("input", { "aria-label": label, placeholder: label, maxlength: 60, ...more });
  const title = field("Title", { oninput: keepDraft });
  const folder = field("Folder", { list: "song-folders", placeholder: "Folder (optional)" });
  const folders = h("datalist", { id: "song-folders" });
  const band = styleChoice(() => state.running && isOnTrial() && trySong());
  const preview = sheetPreview({ correct, goToLine, addPlaylist });
  const undo = button("Undo", undoCorrection, { name: "Undo the correction" });
  let [file, understood, earlier, timer, hasBeenTried] = [BLANK, null, [], 0, false];

  const text = () => area.value.slice(0, MOST_CHARACTERS);
  const isUnsaved = () => area.value.trim() !== "" && area.value !== file.text;
  const mayDrop = () => !isUnsaved() || confirm("Discard the song that you have not saved?");
  const isOnTrial = () => hasBeenTried && Boolean(state.chart_bar) && !state.repertoire.title;
  const isLoaded = () => isOnTrial() || (Boolean(file.song) && state.repertoire.loaded === file.song);

  const read = oneAtATime(async () => {
    const failure = (error) => ({ error: error.message });
    const answer = area.value.trim() ? await ask("read-sheet", text(), band.chosenId()).catch(failure) : null;
    // A title that the player has typed stays, and one that came from the sheet follows it.
    if (answer?.bars && !file.name && [understood?.title, ""].includes(title.value))
      title.value = answer.title;
    if (answer?.bars) understood = answer;
    preview.show(answer);
    band.suggest(answer?.bars ? answer : null);
    for (const each of needingBars) each.disabled = !answer?.bars;
  });

  function begin(opened, draft = opened.text, name = opened.name) {
    [file, understood, earlier, hasBeenTried] = [opened, null, [], false];
    [area.value, title.value, folder.value] = [draft, name, opened.folder];
    band.reset();
    keepDraft();
    read();
  }

  async function open(song) {
    const opened = mayDrop() && (await ask("open-sheet", song).catch(complain));
    if (!opened) return;
    begin({ ...opened, song });
    if (!state.running && opened.version) command(`recall-song ${song}`);
    area.scrollIntoView({ block: "nearest" });
  }

  function typed() {
    earlier = [];
    keepDraft();
    clearTimeout(timer);
    timer = setTimeout(read, READ_AFTER_MS);
  }

  function keepDraft() {
    kept.set("song draft", isUnsaved() ? [file, area.value, title.value] : null);
    undo.hidden = !earlier.length;
  }

  function replaceText(replacement) {
    area.value = replacement;
    keepDraft();
    return read();
  }

  async function correct(bar, action, chords = "") {
    const corrected = await ask("correct-sheet", text(), band.chosenId(), bar, action, chords).catch(
      complain,
    );
    if (!corrected) return;
    earlier.push(area.value);
    await replaceText(corrected);
  }

  function undoCorrection() {
    replaceText(earlier.pop());
  }

  function goToLine(number) {
    const lines = area.value.split("\n").slice(0, number);
    const end = lines.join("\n").length;
    area.focus();
    area.setSelectionRange(end - lines.at(-1).length, end);
  }

  async function addPlaylist() {
    await addFiles([new File([area.value], `${title.value.trim() || "Playlist"}.txt`)]);
    begin(BLANK);
  }

  /** A new song must not take over the last one's key, its lead, or the main that it ended on. */
  function setUpBand() {
    const isFresh = !isLoaded();
    for (const each of ["stop", "song off"]) command(each);
    if (isFresh && file.version) command(`recall-song ${file.song}`);
    if (isFresh && !file.version) for (const each of ["transpose 0", "lead chart", "main a"]) command(each);
    if (band.id() !== state.style || isFresh) command(`style ${band.id()}`);
    command(`tempo ${band.tempo()}`);
  }

  async function trySong() {
    const bars = await ask("try-sheet", text(), band.id(), band.isArranged()).catch(complain);
    if (!bars) return;
    setUpBand();
    for (const each of [`chart ${bars}`, "start"]) command(each);
    hasBeenTried = true;
  }

  async function save() {
    await read();
    const [name, place] = [title.value.trim(), folder.value.trim()];
    const version = name === file.name && place === file.folder ? file.version : "";
    const words = [name, place, text(), version, band.id(), band.tempo(), band.isArranged()];
    const saved = await ask("save-sheet", ...words).catch(complain);
    if (!name) title.focus();
    if (!saved) return null;
    setUpBand();
    command(`save-song ${saved.song}`);
    [file, earlier] = [{ ...saved, name, folder: place }, []];
    replaceText(saved.text);
    return saved.song;
  }

  async function saveToSetList() {
    const song = await save();
    if (!song) return;
    addToSetList(song);
    begin(BLANK);
  }

  const tryButton = button("Try it", () => (state.running && isOnTrial() ? command("stop") : trySong()), {
    kind: ".green",
  });
  const needingBars = [
    tryButton,
    button("Save", save, { name: "Save the song" }),
    button("Save and add to set list", saveToSetList, { kind: ".primary" }),
  ];
  watch(
    (s) => [s.running && isOnTrial(), isOnTrial() && s.chart_bar[0]],
    ([isPlaying, bar]) => {
      setAttribute(tryButton, "aria-pressed", isPlaying);
      preview.follow(isPlaying ? bar : 0);
    },
  );
  watch(
    (s) => [s.style, Math.round(s.tempo_bpm), s.repertoire.loaded],
    () => isLoaded() && band.takeFromInstrument(),
  );
  watch(
    (s) => s.songbook,
    (book) =>
      fill(
        folders,
        (book?.folders ?? []).map((value) => h("option", { value })),
      ),
  );
  watch(
    (s) => s.style_library,
    () => understood && read(),
  );
  const create = button("New song", () => mayDrop() && begin(BLANK));
  const head = h(".tools.sheet-head", create, title, folder, folders, undo, needingBars);
  const body = h(".sheet-sides", area, preview.element);
  const restore = () => area.value || begin(...(kept.get("song draft") ?? [BLANK]));
  return {
    element: group("Add or change a song", ".grow.song-sheet", head, body, band.element),
    open,
    restore,
  };
}
