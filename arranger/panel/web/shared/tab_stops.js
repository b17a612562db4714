// Tab stops once in each group of controls, and the arrow keys move inside the group.

const STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };
const CONTROLS = "button, select, [role=slider]";

const groups = new WeakMap();

/** `selector` picks the members. One that holds several controls, as a mixer's strip does, keeps them all. */
export function withArrows(parent, selector = "button") {
  const group = { selector, last: null };
  groups.set(parent, group);
  parent.dataset.arrows = "";
  parent.addEventListener("focusin", ({ target }) => (group.last = target.closest(selector)));
  parent.addEventListener("keydown", (event) => {
    // Up and down choose in a menu.
    const leavesMenu = /Left|Right/.test(event.key) && event.target.matches(selector);
    const moves = event.target.matches("select") ? leavesMenu : event.target.matches("button");
    if (!STEPS[event.key] || event.defaultPrevented || !moves) return;
    const members = membersOf(parent);
    const place = members.indexOf(event.target.closest(selector));
    if (place < 0) return;
    event.preventDefault();
    const next = controlsOf(members.at((place + STEPS[event.key]) % members.length));
    (next[controlsOf(members[place]).indexOf(event.target)] ?? next[0]).focus();
  });
  return parent;
}

/** For a page of settings. A text field or a knob needs the arrows itself, and keeps its own stop. */
export function withArrowsInEachGroup(page) {
  for (const group of page.querySelectorAll(".group")) withArrows(group, "button, select");
  return page;
}

/** Lists are drawn anew all the time, so the stops are settled only when Tab is pressed. */
addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Tab") return;
    for (const parent of document.querySelectorAll("[data-arrows]")) {
      const members = membersOf(parent);
      const stop =
        members.find((member) => member.contains(document.activeElement)) ??
        members.find((member) => member.matches(MARKED) || member.querySelector("[aria-current]")) ??
        members.find((member) => member === groups.get(parent).last) ??
        members[0];
      for (const member of members) {
        for (const control of controlsOf(member)) control.tabIndex = member === stop ? 0 : -1;
      }
    }
  },
  true,
);

const MARKED = "[aria-current], [aria-selected=true]";

function membersOf(parent) {
  const members = [...parent.querySelectorAll(groups.get(parent).selector)];
  return members.filter((member) => member.offsetParent && !member.disabled);
}

function controlsOf(member) {
  return member.matches(CONTROLS) ? [member] : [...member.querySelectorAll(CONTROLS)];
}
