// A song being typed or pasted. A draft is kept in the browser until it is saved.

import { addFiles } from "../files/uploads.js";
import { addToSetList } from "../memories/set_list.js";
import { ask, command, complain, joined, oneAtATime, state, watch } from "../shared/connection.js";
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
  const folder = field("Folder", {
    list: "song-folders",
    placeholder: "Folder (optional)",
    oninput: keepDraft,
  });
  const folders = h("datalist", { id: "song-folders" });
  const band = styleChoice(() => tryAgain(1));
  const preview = sheetPreview({ correct, goToLine, addPlaylist });
  const undo = button("Undo", undoCorrection, { name: "Undo the correction" });
  let [file, understood, earlier, timer, hasBeenTried] = [BLANK, null, [], 0, false];

  const text = () => area.value.slice(0, MOST_CHARACTERS);
  const isUnsaved = () => area.value.trim() !== "" && area.value !== file.text;
  const mayDrop = () => !isUnsaved() || confirm("Discard the song that you have not saved?");
  const isOnTrial = () => hasBeenTried && Boolean(state.chart_bar) && !state.repertoire.title;
  const ownSong = () => (file.version || file.original ? file.song : null);
  const isLoaded = () => isOnTrial() || (Boolean(file.song) && state.repertoire.loaded === file.song);

  const read = oneAtATime(async () => {
    const failure = (error) => ({ error: error.message });
    const asked = text();
    const answer = asked.trim() ? await ask("read-sheet", asked, band.chosenId()).catch(failure) : null;
    // Whatever has changed the text meanwhile has asked for a reading of its own.
    if (asked !== text()) return;
    // A title that the player has typed stays, and one that came from the sheet follows it.
    if (answer?.bars && !file.name && [understood?.title, ""].includes(title.value))
      title.value = answer.title;
    if (answer?.bars) understood = answer;
    preview.show(answer);
    band.suggest(answer?.bars ? answer : null);
    for (const each of needingBars) each.disabled = !answer?.bars;
  });

  function begin(opened, draft = opened.text, name = opened.name, place = opened.folder) {
    [file, understood, earlier, hasBeenTried] = [opened, null, [], false];
    [area.value, title.value, folder.value] = [draft, name, place];
    preview.show(null);
    band.reset();
    keepDraft();
    read();
  }

  async function open(song) {
    const opened = mayDrop() && (await ask("open-sheet", song).catch(complain));
    if (!opened) return;
    begin({ ...opened, song });
    if (!state.running && ownSong()) command(`recall-song ${song}`);
    area.scrollIntoView({ block: "nearest" });
  }

  /** Before a file is renamed or deleted, since saving would bring it back. False if the player refuses. */
  function close(name) {
    if (file.song !== name && !file.song?.startsWith(`${name}#`)) return true;
    if (!mayDrop()) return false;
    begin(BLANK);
    return true;
  }

  function typed() {
    earlier = [];
    keepDraft();
    clearTimeout(timer);
    timer = setTimeout(read, READ_AFTER_MS);
  }

  function keepDraft() {
    kept.set("song draft", isUnsaved() ? [file, area.value, title.value, folder.value] : null);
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
    if (action !== "confirm") tryAgain(bar + 1);
  }

  async function undoCorrection() {
    await replaceText(earlier.pop());
    tryAgain(state.chart_bar?.[0]);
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
  function setUpBand(song = ownSong()) {
    const isFresh = !isLoaded();
    for (const each of ["stop", "song off"]) command(each);
    if (isFresh && song) command(`recall-song ${song}`);
    if (isFresh && !song) for (const each of ["transpose 0", "lead chart", "main a"]) command(each);
    if (band.id() !== state.style || isFresh) command(`style ${band.id()}`);
    command(`tempo ${band.tempo()}`);
  }

  async function trySong(bar = 1) {
    const bars = await ask("try-sheet", text(), band.id(), band.isArranged()).catch(complain);
    if (!bars) return;
    setUpBand();
    for (const each of [`chart ${bars}`, ...(bar > 1 ? [`jump ${bar}`, "continue"] : ["start"])])
      command(each);
    hasBeenTried = true;
  }

  /** A song that is being tried must be heard as it is shown. */
  function tryAgain(bar) {
    if (state.running && isOnTrial()) trySong(Math.min(bar, understood.bars.length));
  }

  async function save() {
    await read();
    const [name, place] = [title.value.trim(), folder.value.trim()];
    const isSameSong = name === file.name && place === file.folder;
    const version = isSameSong ? file.version : "";
    const words = [name, place, text(), version, band.id(), band.tempo(), band.isArranged()];
    const saved = await ask("save-sheet", ...words).catch(complain);
    if (!name) title.focus();
    if (!saved) return null;
    const takesOver = isSameSong && file.original;
    const names = takesOver && (await ask("pass-memories-on", file.original, saved.song).catch(complain));
    if (names) command(`rename memory ${joined(names)}`);
    setUpBand(takesOver ? saved.song : ownSong());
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
    close,
    restore,
  };
}
