// The messages on the display. The newest is shown at once, and one that it crowds out comes back later.

import { on } from "../shared/connection.js";
import { h, setAttribute } from "../shared/dom.js";

const MESSAGE_MS = 5000;
const PROBLEM_MS = 10000;
const READING_MS_PER_LETTER = 60;
const LONGEST_MS = 20000;
// The list under Settings has the rest of a flood.
const MOST_KEPT = 8;

const box = h(".messages", { role: "status", "aria-atomic": false });
let messages = [];
let display = null;

export function showMessagesOn(element) {
  display = element;
  on("notices", (notices) => {
    for (const notice of notices.slice(-MOST_KEPT)) add(notice);
    layOut();
  });
  addEventListener("resize", layOut);
  moveMessagesTo(null);
}

/** For a page that covers the display. With null they go back there. */
export function moveMessagesTo(element) {
  (element ?? display).append(box);
  layOut();
}

function add({ text, is_problem: isProblem }) {
  if (!text) return;
  const words = (isProblem ? "⚠ " : "") + text[0].toUpperCase() + text.slice(1);
  const readingMs = Math.min(words.length * READING_MS_PER_LETTER, LONGEST_MS);
  const line = h(isProblem ? "p.message.problem" : "p.message", words);
  remove(messages.find((each) => each.line.textContent === words));
  messages.push({ line, shownMs: Math.max(isProblem ? PROBLEM_MS : MESSAGE_MS, readingMs), timer: null });
  box.append(line);
  if (messages.length > MOST_KEPT) remove(messages[0]);
}

function remove(message) {
  clearTimeout(message?.timer);
  message?.line.remove();
  messages = messages.filter((each) => each !== message);
}

/** Shows as many of the newest as there is room for. A message's time runs only while it is shown. */
function layOut() {
  for (let waiting = 0; waiting < Math.max(messages.length, 1); waiting++) {
    for (const [index, { line }] of messages.entries()) line.hidden = index < waiting;
    setAttribute(box, "data-waiting", waiting || null);
    box.classList.toggle("single", messages.length - waiting === 1);
    if (box.scrollHeight <= box.clientHeight) break;
  }
  for (const message of messages) {
    if (message.line.hidden) {
      clearTimeout(message.timer);
      message.timer = null;
    } else message.timer ??= setTimeout(expire, message.shownMs, message);
  }
}

function expire(message) {
  remove(message);
  layOut();
}
