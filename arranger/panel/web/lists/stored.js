// Renaming and deleting a song, a memory, a set list or a take, and undoing that.

import { command, joined, watch } from "../shared/connection.js";
import { button } from "../shared/controls.js";
import { askForName, offer } from "../shared/dialogs.js";
import { h, setText } from "../shared/dom.js";

/** The actions for `offer`. `shown` is the name as the player would type it. `letGo` may refuse. */
export function renameOrDelete(kind, name, shown = name, letGo = () => true) {
  async function rename() {
    const wanted = await askForName(`Rename “${shown}”`, "Rename", shown);
    if (wanted && letGo(name)) command(`rename ${kind} ${joined([name, wanted])}`);
  }
  return { Rename: rename, Delete: () => letGo(name) && command(`delete ${kind} ${name}`) };
}

export function moreButton(title, actions) {
  return button("⋯", () => offer(title, actions()), { name: `More for ${title}`, kind: ".quiet" });
}

export function undoLine() {
  const words = h("span");
  const line = h(".undo", words, button("Undo", "undelete", { name: "Undo the deletion" }));
  watch(
    (s) => s.deleted.at(-1),
    (name) => {
      line.hidden = !name;
      setText(words, `Deleted “${name}”`);
    },
  );
  return line;
}
