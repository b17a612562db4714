"""Chord symbols as people write them: a root, a suffix and perhaps a slash bass."""

import re
from functools import lru_cache

from arranger.errors import ArrangerError
from arranger.files.text import plain
from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import SHAPES, ChordType, chord_type
from arranger.harmony.notes import PITCH_PATTERN, pitch_class, quoted

MAX_SYMBOL_LENGTH = 64

_SYMBOL = re.compile(rf"({PITCH_PATTERN})(.*?)(?:\s*/\s*({PITCH_PATTERN}))?", re.DOTALL)
_NO_CHORD = re.compile(r"n[./]?\s?c\.?|no[ -]?chord|none", re.IGNORECASE)
_SIGNS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻＃（）／", "o123456789+-#()/", "♮\ufe0e\ufe0f") | {
    ord("𝄫"): "bb",
    ord("𝄪"): "##",
}
_EXAMPLES = "Chords look like C, F#m, Bb7, Dm7b5, Gsus4 or Cmaj7/E."


def is_no_chord(text: str) -> bool:
    """Whether this is `N.C.`, in any of its spellings."""
    return bool(_NO_CHORD.fullmatch(text.strip()))


@lru_cache(maxsize=1024)
def parse_chord(text: str) -> Chord:
    match = _SYMBOL.fullmatch(_tidy(text))
    if not match:
        hint = "Write B for H, and Bb for the German B." if text.startswith("H") else _EXAMPLES
        raise ArrangerError(f"{quoted(text)} is not a chord: it must begin with a letter from A to G. {hint}")
    root, suffix, bass = match.groups("")
    kind = _read_suffix(suffix, f"{quoted(text)} is not a chord")
    bass_pitch = pitch_class(bass) if bass else None
    return Chord(pitch_class(root), kind, bass_pitch, root.capitalize(), bass.capitalize())


def parse_chord_type(suffix: str) -> ChordType:
    """The type of a symbol without its root: `m7`, `Δ`, or nothing for major."""
    return _read_suffix(_tidy(suffix), f"{quoted(suffix)} is not a chord type")


def _tidy(text: str) -> str:
    if len(text) > MAX_SYMBOL_LENGTH:
        raise ArrangerError(
            f"{quoted(text)} is too long for a chord: the limit is {MAX_SYMBOL_LENGTH} characters."
        )
    return plain(text).translate(_SIGNS).strip()


def _read_suffix(suffix: str, complaint: str) -> ChordType:
    """Most charts spell their chords as we do, and need not wait for the grammar to be compiled."""
    if own := next((shape.type for shape in SHAPES if shape.type.suffix == suffix), None):
        return own
    from arranger.harmony.suffix_grammar import suffix_intervals

    try:
        return chord_type(suffix_intervals(suffix))
    except ArrangerError as error:
        raise ArrangerError(f"{complaint}: {error.cause} {_EXAMPLES}") from None
