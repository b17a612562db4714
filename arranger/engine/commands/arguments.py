"""The kinds of value that commands take, and how each is read."""

import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from arranger.errors import ArrangerError, suggestion
from arranger.files.text import plain
from arranger.harmony.chord import Chord
from arranger.harmony.notes import note_number
from arranger.harmony.symbols import is_no_chord, parse_chord
from arranger.midi.meter import parse_tempo

TOGGLE = "toggle"

_SWITCH_WORDS = {"on": True, "yes": True, "true": True, "off": False, "no": False, "false": False}


class Argument(NamedTuple):
    label: str
    read: Callable[[str], Any]
    is_optional: bool = False
    takes_rest: bool = False
    """It is the rest of the line, spaces and all."""
    span: tuple[int, int] | None = None
    """The values that a knob sweeps when it is mapped to this argument."""
    stride: int = 1
    """How far one click of an endless knob moves it."""
    is_switch: bool = False
    """It takes `on` and `off`, so a pedal that is mapped to it can hold it on."""

    @property
    def optional(self) -> "Argument":
        return self._replace(is_optional=True)


def choice(words: Iterable[str], label: str = "") -> Argument:
    """Any letter case will do, and hyphens may be left out."""
    known = tuple(words)
    by_bare = {_bare(word): word for word in known}

    def read(text: str) -> str:
        if _bare(text) not in by_bare:
            raise ArrangerError(f"'{text}' does not fit here. {suggestion(text, known)}")
        return by_bare[_bare(text)]

    return Argument(label or "|".join(known), read)


def number(label: str, low: int, high: int) -> Argument:
    def read(text: str) -> int:
        if not re.fullmatch(r"[+-]?[0-9]{1,9}", plain(text)) or not low <= int(plain(text)) <= high:
            raise ArrangerError(f"'{text}' is not a whole number from {low} to {high}.")
        return int(plain(text))

    return Argument(label, read, span=(low, high))


def or_off(argument: Argument, word: str = "off") -> Argument:
    """Reads that word as None."""
    return argument._replace(
        label=f"{argument.label}|{word}",
        read=lambda text: None if text.lower() == word else argument.read(text),
    )


def words(label: str) -> Argument:
    return Argument(label, _unquoted, takes_rest=True)


def _bare(word: str) -> str:
    return plain(word).lower().replace("-", "").replace("_", "")


def _unquoted(text: str) -> str:
    is_quoted = len(text) > 2 and plain(text[0]) == plain(text[-1]) and plain(text[0]) in "'\""
    return text[1:-1] if is_quoted else text


def _read_bars(text: str) -> str:
    """In `"Oh" C | G "say"` the second quote closes the first, so the outer two belong to the words."""
    inner = re.match(r'"(?:[^"\\]|\\.)*+(".)', plain(text))
    is_closing = inner and (inner[1][1].isspace() or inner[0][-3] not in " [")
    return text if is_closing else _unquoted(text)


def _read_switch(text: str) -> bool | str:
    if text.lower() not in (*_SWITCH_WORDS, TOGGLE):
        raise ArrangerError(f"'{text}' is not on, off or toggle.")
    return _SWITCH_WORDS.get(text.lower(), TOGGLE)


def _read_key(text: str) -> int:
    return int(number("", 0, 127).read(text)) if text.isdigit() else note_number(text)


def _read_key_range(text: str) -> tuple[int, int]:
    low, dots, high = plain(text).partition("..")
    if not dots or _read_key(low) > _read_key(high):
        raise ArrangerError(f"'{text}' is not a range of keys. Write one such as C5..C8, the low key first.")
    return _read_key(low), _read_key(high)


def _read_chord(text: str) -> Chord | None:
    return None if is_no_chord(text) or text.lower() == "none" else parse_chord(text)


def _read_milliseconds(text: str) -> int:
    match = re.fullmatch(r"([+-]?[0-9]{1,3}(?:[.,][0-9]+)?)\s*(?:ms)?", plain(text), re.IGNORECASE)
    if not match or abs(milliseconds := float(match[1].replace(",", "."))) > 250:
        raise ArrangerError(f"'{text}' is not a number of milliseconds from -250 to 250.")
    return round(milliseconds * 1000)


SWITCH = Argument("on|off", _read_switch, is_switch=True)
LETTER = choice("abcd", "a-d")
LEVEL = number("0-127", 0, 127)
KEY = Argument("NOTE", _read_key, span=(36, 84))
KEY_RANGE = Argument("LOW..HIGH", _read_key_range)
CHORD = Argument("SYMBOL|none", _read_chord, takes_rest=True)
BARS = Argument("BARS", _read_bars, takes_rest=True)
TEMPO = Argument("BPM", parse_tempo, takes_rest=True, span=(50, 177))
MICROSECONDS = Argument("MS", _read_milliseconds, takes_rest=True)
BAR = number("BAR", 1, 99_999)
CHANNEL = number("1-16", 1, 16)
