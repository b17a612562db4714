"""A song's key, which is named as its home chord is: `Bb` or `F#m`."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from arranger.errors import ArrangerError
from arranger.files.text import plain
from arranger.harmony.chord import Chord
from arranger.harmony.notes import name_above, quoted
from arranger.harmony.symbols import parse_chord

MAJOR_SCALE = (0, 2, 4, 5, 7, 9, 11)
MINOR_SCALE = (0, 2, 3, 5, 7, 8, 10)

_KEY = r"([A-Ga-g])[ -]?(b|#|(?i:flat|sharp))?[ -]?(?:(m|-|(?i:mi|min\.?|minor))|M|(?i:maj\.?|major))?"
_BY_FIFTHS = (
    "Cb",
    "Gb",
    "Db",
    "Ab",
    "Eb",
    "Bb",
    "F",
    "C",
    "G",
    "D",
    "A",
    "E",
    "B",
    "F#",
    "C#",
    "G#",
    "D#",
    "A#",
)
_MOST_SIGNS = 7
_LEADING_NOTE = 11


def parse_key(text: str) -> Chord:
    """Reads `G`, `F#m`, `Bb major` and `E flat minor`."""
    match = re.fullmatch(_KEY, plain(text).strip())
    if not match:
        raise ArrangerError(f"{quoted(text)} is not a key. Write one such as G, Bb or F#m.")
    sign = (match[2] or "").lower()
    return parse_chord(match[1] + {"flat": "b", "sharp": "#"}.get(sign, sign) + ("m" if match[3] else ""))


def key_of_signature(sharps: int, is_minor: bool) -> Chord:
    """Flats count as sharps below zero."""
    index = min(max(sharps, -_MOST_SIGNS), _MOST_SIGNS) + _MOST_SIGNS
    return parse_chord(f"{_BY_FIFTHS[index + 3]}m" if is_minor else _BY_FIFTHS[index])


def likeliest_key(chords: Sequence[Chord]) -> Chord:
    """The key whose scale holds most of the chords. Between relatives, the last and first chords decide."""
    counts = Counter(chords)

    def fit(key: Chord) -> float:
        steps = (*MINOR_SCALE, _LEADING_NOTE) if key.type.mode == "minor" else MAJOR_SCALE
        scale = {(key.root + step) % 12 for step in steps}
        inside = sum(count for chord, count in counts.items() if chord.pitch_classes <= scale)
        at_home = sum(count for chord, count in counts.items() if _is_home(chord, key))
        ends = 2 * _is_home(chords[-1], key) + _is_home(chords[0], key)
        return (inside + at_home / 2) / len(chords) + ends / 16

    keys = [Chord(root, kind.type) for root in range(12) for kind in map(parse_chord, ("C", "Cm"))]
    return max(keys, key=fit) if chords else keys[0]


def spelled_in(key: Chord, chord: Chord) -> Chord:
    """With its root named as the key names that degree: A flat in E flat, and G sharp in E."""
    step = (chord.root - key.root) % 12
    degree = (1, 2, 2, 3, 3, 4, 4, 5, 6, 6, 7, 7)[step]
    return Chord(chord.root, chord.type, chord.bass, name_above(key.note_names[0], step, degree))


def _is_home(chord: Chord, key: Chord) -> bool:
    return chord.root == key.root and (chord.type.mode == "minor") == (key.type.mode == "minor")


B_MAY_BE_FLAT = "B is played as B natural. If it means B flat, as in German, write Bb or add 'names: german'."


def b_may_be_flat(chords: Iterable[Chord]) -> bool:
    """Whether a B major chord stands among those of F or D minor, with no B flat and no E to lead to."""
    found = {(chord.note_names[0], chord.type.mode == "minor") for chord in chords}
    others = found - {("B", False)}
    at_home = {("F", False), ("C", False), ("D", True), ("G", True), ("A", True), ("A", False), ("G", False)}
    return others < found and ("F", False) in others and len(others) > 1 and others <= at_home
