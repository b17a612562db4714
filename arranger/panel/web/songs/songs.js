// The songbook, beside the sheet that is being typed or pasted.

import { foundList, refill } from "../lists/found_list.js";
import { moreButton, renameOrDelete, undoLine } from "../lists/stored.js";
import { addToSetList } from "../memories/set_list.js";
import { command, state, watch } from "../shared/connection.js";
import { button, group, item, searchField } from "../shared/controls.js";
import { h, setAttribute } from "../shared/dom.js";
import { turnTo } from "../shared/pages.js";
import { sheetEditor } from "./sheet_editor.js";

export function songsPage() {
  const editor = sheetEditor();
  return h(".songs", { onopened: editor.restore }, songbook(editor), editor.element);
}

function songbook(editor) {
  const folder = h("select", { "aria-label": "Folder or playlist", onchange: () => list.refresh() });
  const list = foundList({
    label: "Songs",
    question: "find-songs",
    query: () => [search.value, folder.value],
    field: "songs",
    row: (song) => row(song, editor),
    whenEmpty: () =>
      state.songbook?.count
        ? "No song matches."
        : "Your songs will be listed here. Paste a chord sheet into the box, or drop song files on this window.",
    whenDrawn: mark,
  });
  const search = searchField("Search songs", list.element, list.refresh, list.refresh);

  function mark() {
    const loaded = state.song || state.chart_bar ? state.repertoire.loaded : null;
    for (const element of list.element.querySelectorAll("[data-song]")) {
      setAttribute(element, "aria-current", element.dataset.song === loaded || null);
    }
  }

  watch(
    (s) => s.songbook,
    (book) => {
      refill(folder, "All folders", book?.folders ?? []);
      folder.hidden = !book?.folders.length;
      list.refresh();
    },
  );
  watch((s) => [s.repertoire.loaded, Boolean(s.song || s.chart_bar)], mark);
  return group("Songbook", ".grow.songbook", h(".row", search, folder), list.element, undoLine());
}

function row(song, editor) {
  const about = [song.kind === "midi" && "MIDI song", song.about, song.folder].filter(Boolean).join(" · ");
  const chooser = item(h("span.names", h("b", song.title), h("small", about)), () => {
    command(`recall-song ${song.name}`);
    turnTo("Stand");
  });
  chooser.dataset.song = song.name;
  const add = button("+", () => addToSetList(song.name), { name: `Add ${song.title} to the set list` });
  add.title = "Add to the set list";
  const more = moreButton(song.title, () => actionsFor(song, editor));
  return h(".step", chooser, add, more);
}

function actionsFor({ name, kind, folder }, editor) {
  const opening = { [kind === "midi" ? "Make a chart of its chords" : "Edit"]: () => editor.open(name) };
  const file = kind === "playlist" ? folder : name;
  const { Rename, Delete } = renameOrDelete("song", file, file.replace(/\.[^.]*$/, ""), editor.close);
  if (kind !== "playlist") return { ...opening, Rename, Delete };
  return { ...opening, "Rename its playlist": Rename, "Delete its whole playlist": Delete };
}
