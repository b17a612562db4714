"""Note names and numbers. Middle C is C4, key 60; a pitch class counts semitones from C."""

import re
from collections.abc import Iterable

from arranger.errors import ArrangerError
from arranger.files.text import plain

MIDDLE_C = 60
HIGHEST_KEY = 127
LETTERS = "CDEFGAB"
PITCH_NAMES = ("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B")
PITCH_PATTERN = r"[A-Ga-g](?:bb?|##?)?"

_NATURALS = (0, 2, 4, 5, 7, 9, 11)
_NOTE = re.compile(rf"({PITCH_PATTERN})(-1|[0-9])?")


def pitch_class(name: str) -> int:
    """`Bb` is 10."""
    match = _NOTE.fullmatch(plain(name).strip())
    if not match or match[2]:
        raise ArrangerError(
            f"{quoted(name)} is not a note name. Write a letter from A to G, as in C, F# or Bb."
        )
    return _semitones_from_c(match[1]) % 12


def note_number(name: str) -> int:
    """`C4` is 60. The octave belongs to the letter, so Cb4 is 59."""
    match = _NOTE.fullmatch(plain(name).strip())
    if not match or not match[2]:
        raise ArrangerError(
            f"{quoted(name)} is not a note. Write a letter and an octave, as in C4, F#3 or Bb2."
        )
    key = 12 * (int(match[2]) + 1) + _semitones_from_c(match[1])
    if not 0 <= key <= HIGHEST_KEY:
        raise ArrangerError(f"{quoted(name)} is off the keyboard. Notes run from C-1 to G9.")
    return key


def note_name(key: int) -> str:
    return f"{PITCH_NAMES[key % 12]}{key // 12 - 1}"


def is_note(text: str) -> bool:
    """Whether this is a note's name, with or without its octave."""
    return bool(_NOTE.fullmatch(plain(text)))


def name_above(root_name: str, semitones: int, degree: int) -> str:
    """Spells a degree of a root: the third of E is G#, not Ab. Cb, E# and double signs are avoided."""
    pitch = (_semitones_from_c(root_name) + semitones) % 12
    letter = (LETTERS.index(root_name[0]) + degree - 1) % 7
    sign = {1: "#", 11: "b"}.get((pitch - _NATURALS[letter]) % 12)
    return LETTERS[letter] + sign if sign and pitch not in _NATURALS else PITCH_NAMES[pitch]


def pitch_mask(keys: Iterable[int], root: int = 0) -> int:
    """Twelve bits, one for each interval above the root that the keys hold."""
    mask = 0
    for key in keys:
        mask |= 1 << (key - root) % 12
    return mask


def quoted(text: str) -> str:
    """Typed text for a message: short, and with no control characters for a terminal to obey."""
    return repr(text if len(text) <= 40 else text[:40] + "...")


def _semitones_from_c(name: str) -> int:
    return _NATURALS[LETTERS.index(name[0].upper())] + name.count("#") - name[1:].count("b")
