"""What the computer's keys do: each gives a command, and `:` opens a prompt for any other."""

from concurrent.futures import Future
from os.path import commonprefix
from typing import NamedTuple

from arranger.engine.commands.table import COMMANDS, TOPICS
from arranger.errors import suggestion
from arranger.live.live_instrument import LiveInstrument

# No single key quits: on a dark stage a slip of the finger must not end the show.
KEY_COMMANDS = {
    " ": "start-stop",
    **{str(number): f"main {letter}" for number, letter in enumerate("abcd", 1)},
    **{str(number): f"fill {letter}" for number, letter in enumerate("abcd", 5)},
    "f": "fill",
    "i": "intro a",
    "I": "intro b",
    "e": "ending a",
    "E": "ending b",
    "b": "break",
    "t": "tap",
    "+": "tempo-by 1",
    "=": "tempo-by 1",
    "-": "tempo-by -1",
    "up": "tempo-by 1",
    "down": "tempo-by -1",
    "s": "sync-start toggle",
    "h": "hold toggle",
    "m": "metronome toggle",
    "r": "record",
    "n": "step next",
    "p": "step previous",
    "!": "panic",
}
_STYLE_STEPS = {"left": -1, "right": 1}
KEY_HINTS = (
    ("space", "start/stop"),
    ("1-4", "main"),
    ("5-8 f", "fill"),
    ("i I", "intro"),
    ("e E", "ending"),
    ("b", "break"),
    ("t", "tap"),
    ("+ -", "tempo"),
    ("left right", "style"),
    ("s", "sync start"),
    ("h", "hold"),
    ("m", "metronome"),
    ("r", "record"),
    ("n p", "set list"),
    ("!", "panic"),
    (":", "command"),
    ("?", "help"),
    ("ctrl-c", "quit"),
)


def help_text(name: str = "") -> str:
    if not name:
        topics = (f"{topic}: {', '.join(row.name for row in rows)}" for topic, rows in TOPICS.items())
        return "\n".join((*topics, "`help NAME` explains one."))
    if name.lower() not in COMMANDS:
        return f"'{name}' is not a command. {suggestion(name, COMMANDS)}"
    row = COMMANDS[name.lower()]
    return f"{row.usage}    {row.summary}"


class _StyleStep(NamedTuple):
    from_id: str
    to_id: str
    result: Future[None]

    def next_begins_at(self, chosen_id: str) -> str:
        """A style that is still loading, or that would not load, is stepped past."""
        if not self.result.done():
            return self.to_id
        has_failed = self.result.cancelled() or self.result.exception() is not None
        return self.to_id if has_failed and chosen_id == self.from_id else chosen_id


class TerminalKeys:
    def __init__(self, instrument: LiveInstrument) -> None:
        self.prompt: str | None = None
        """What has been typed after `:`, or None while keys are commands."""
        self._instrument = instrument
        self._history: list[str] = []
        self._recalled = 0
        self._last_step: _StyleStep | None = None

    def press(self, key: str) -> None:
        if self.prompt is not None:
            self._edit(self.prompt, key)
        elif key == ":":
            self.prompt, self._recalled = "", len(self._history)
        elif key == "?":
            self._instrument.notices.tell(help_text())
        elif key in _STYLE_STEPS:
            self._step_style(_STYLE_STEPS[key])
        elif command := KEY_COMMANDS.get(key) or KEY_COMMANDS.get(key.lower()):
            self._instrument.submit(command)

    def _edit(self, line: str, key: str) -> None:
        if key == "enter":
            self.prompt = None
            self._enter(line.strip())
        elif key == "escape" or (key == "backspace" and not line):
            self.prompt = None
        elif key in ("backspace", "clear"):
            self.prompt = line[:-1] if key == "backspace" else ""
        elif key in ("up", "down"):
            self._recalled = min(max(self._recalled + (1 if key == "down" else -1), 0), len(self._history))
            self.prompt = [*self._history, ""][self._recalled]
        elif key == "tab":
            self.prompt = self._completed(line)
        elif len(key) == 1:
            self.prompt = line + key

    def _enter(self, line: str) -> None:
        if not line:
            return
        self._history.append(line)
        word, _, rest = line.partition(" ")
        if word.lower() == "help":
            self._instrument.notices.tell(help_text(rest.strip()))
        else:
            self._instrument.submit(line)

    def _completed(self, line: str) -> str:
        styles = [f"style {name}" for name in self._instrument.style_ids()] if " " in line else []
        fitting = [text for text in styles or (f"{name} " for name in COMMANDS) if text.startswith(line)]
        return commonprefix(fitting) or line  # noqa: RUF071 (these are words, not paths)

    def _step_style(self, step: int) -> None:
        ids, band = self._instrument.style_ids(), self._instrument.status().band
        chosen = band.queued_style or band.style
        start = self._last_step.next_begins_at(chosen) if self._last_step else chosen
        if ids:
            wanted = ids[(ids.index(start) + step) % len(ids) if start in ids else 0]
            self._last_step = _StyleStep(chosen, wanted, self._instrument.submit(f"style {wanted}"))
