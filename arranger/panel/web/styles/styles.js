// The style finder: by words, genre, folder, metre and tempo, with favourites and recent styles.

import { foundList, refill } from "../lists/found_list.js";
import { command, state, watch } from "../shared/connection.js";
import { button, item, searchField } from "../shared/controls.js";
import { askInWindow } from "../shared/dialogs.js";
import { fill, h, reveal, setAttribute } from "../shared/dom.js";
import { withArrows } from "../shared/tab_stops.js";

const SHELVES = { "": "All", favourites: "★ Favourites", recent: "Recent" };
const TEMPOS = {
  "Any tempo": [0, 999],
  "Under 80": [0, 80],
  "80–109": [80, 110],
  "110–139": [110, 140],
  "140–179": [140, 180],
  "180 and up": [180, 999],
};

let inWindow = null;

export function stylesPage() {
  const finder = styleFinder((style) => command(`style ${style.id}`));
  watch(
    (s) => [s.style_library, s.favourites],
    () => {
      finder.refresh();
      inWindow?.refresh();
    },
  );
  watch((s) => [s.style, s.queued_style], finder.mark);
  finder.element.addEventListener("opened", finder.refresh);
  return finder.element;
}

/** The same finder in a window. It gives the style that was chosen, and plays nothing. */
export async function askForStyle(title) {
  const style = await askInWindow(title, (answer) => {
    inWindow = styleFinder(answer);
    inWindow.refresh();
    return inWindow.element;
  });
  inWindow = null;
  return style;
}

function styleFinder(onChoose) {
  let [shelf, marked] = ["", null];
  const menu = (label, options = []) => h("select", { "aria-label": label, onchange: refresh }, options);
  const tempos = Object.keys(TEMPOS).map((name) => h("option", name));
  const [folder, meter, tempo] = [menu("Folder"), menu("Metre"), menu("Tempo range", tempos)];
  const shelves = withArrows(h(".genres", { role: "group", "aria-label": "Genres" }));
  const list = foundList({
    label: "Styles",
    question: "find-styles",
    query: () => [search.value, shelf, folder.value, meter.value, ...TEMPOS[tempo.value]],
    field: "styles",
    row,
    whenEmpty,
    whenDrawn: mark,
  });
  const search = searchField("Search styles", list.element, () => choose(""), list.refresh);
  search.placeholder = "Search: bossa nova, hip hop…";

  function refresh() {
    const { genres = [], folders = [], meters = [] } = state.style_library ?? {};
    const shelfRow = (name) => item(SHELVES[name] ?? name, () => choose(name, ""), name === shelf);
    fill(shelves, [...Object.keys(SHELVES), ...genres].map(shelfRow));
    refill(folder, "Any folder", folders);
    refill(meter, "Any metre", meters);
    list.refresh();
  }

  function choose(name, words = search.value) {
    [shelf, search.value] = [name, words];
    refresh();
  }

  function whenEmpty() {
    if (!state.style_library) return "Reading the library…";
    if (shelf === "favourites") return "Press the star beside a style to keep it here.";
    return shelf === "recent" ? "The styles that you play will be listed here." : "No style matches.";
  }

  function row(style) {
    const names = h("span.names", h("b", style.name), h("small", style.reason || style.id));
    const facts = h("span.facts", h("span", style.meter), h("span", String(Math.round(style.tempo))));
    const chooser = item([names, facts], () => onChoose(style));
    chooser.dataset.style = style.id;
    const favour = `favourite ${style.is_favourite ? "off" : "on"} ${style.id}`;
    const name = style.is_favourite
      ? `Take ${style.name} off the favourites`
      : `Make ${style.name} a favourite`;
    const kind = style.is_favourite ? ".starred" : "";
    return h(".step", chooser, button(style.is_favourite ? "★" : "☆", favour, { name, kind }));
  }

  /** The list moves to the playing style only once, so that it holds still under a star. */
  function mark() {
    for (const element of list.element.querySelectorAll("[data-style]")) {
      const isPlaying = element.dataset.style === state.style;
      setAttribute(element, "aria-current", isPlaying || null);
      element.classList.toggle("queued", element.dataset.style === state.queued_style);
      if (!isPlaying || marked === state.style || !element.offsetParent) continue;
      marked = state.style;
      reveal(list.element, element);
    }
  }

  list.element.classList.add("style-list");
  const filters = h(".row", { hidden: "" }, folder, meter, tempo);
  const filter = button("Filter", () => showFilters(filters.hidden), {
    name: "Filter by folder, metre and tempo",
  });

  /** A filter that cannot be seen must not hide styles. */
  function showFilters(isShown) {
    filters.hidden = !isShown;
    setAttribute(filter, "aria-pressed", isShown);
    if (isShown) return;
    for (const each of filters.children) each.selectedIndex = 0;
    list.refresh();
  }

  setAttribute(filter, "aria-pressed", false);
  const element = h(".styles", h(".filters", search, filter, filters), shelves, list.element);
  return { element, refresh, mark };
}
