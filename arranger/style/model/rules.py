"""When a track plays, and how it follows the chord."""

from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import nearest_shape

ALL_ROOTS = frozenset(range(12))
MODES = ("major", "minor", "seventh")


class Transpose(StrEnum):
    """How written keys follow the chord's root."""

    PARALLEL = "parallel"
    NEAREST = "nearest"
    GUITAR = "guitar"


class Table(StrEnum):
    """How written keys follow the chord's type. The last two go with `Transpose.GUITAR`."""

    NONE = "none"
    MELODY = "melody"
    CHORD = "chord"
    MELODIC_MINOR = "melodic-minor"
    MELODIC_MINOR_5TH = "melodic-minor-5th"
    HARMONIC_MINOR = "harmonic-minor"
    HARMONIC_MINOR_5TH = "harmonic-minor-5th"
    NATURAL_MINOR = "natural-minor"
    NATURAL_MINOR_5TH = "natural-minor-5th"
    DORIAN = "dorian"
    DORIAN_5TH = "dorian-5th"
    STROKE = "stroke"
    ARPEGGIO = "arpeggio"


class OnChange(StrEnum):
    """What a sounding note does when the chord changes."""

    NEAREST = "nearest"
    BASS = "bass"
    STOP = "stop"
    RESTRIKE = "restrike"
    RESTRIKE_ROOT = "restrike-root"
    SLIDE = "slide"
    SLIDE_ROOT = "slide-root"


SLIDES = (OnChange.SLIDE, OnChange.SLIDE_ROOT)
"""These move a note as the `restrike` ones do, but with no new attack."""


class Rule(NamedTuple):
    """How a track, or one zone of its written keys, follows the chord."""

    low_key: int = 0
    high_key: int = 127
    on_change: OnChange = OnChange.NEAREST
    follows_bass: bool = False
    """Its root is the bass note of a slash chord."""
    transpose: Transpose = Transpose.PARALLEL
    table: Table = Table.MELODY
    highest_root: int = 6
    """The last root that a parallel phrase moves up to; for later ones it moves down."""


class Zone(NamedTuple):
    """Written keys that have a rule of their own, such as a pianist's left hand."""

    first_key: int
    last_key: int
    rule: Rule


@dataclass(frozen=True, eq=False)
class Condition:
    """The chords that a track plays on: one of the modes or shapes, on one of the roots."""

    modes: frozenset[str] = frozenset()
    shapes: frozenset[str] = frozenset()
    """Suffixes of rows in the table of chord shapes."""
    roots: frozenset[int] = ALL_ROOTS
    yields_to: tuple["Condition", ...] = ()
    """More particular conditions of the same part, which take their chords from this one."""


@lru_cache(maxsize=1 << 10)
def holds(condition: Condition, chord: Chord) -> bool:
    return (
        chord.root in condition.roots
        and (chord.type.mode in condition.modes or nearest_shape(chord.type).suffix in condition.shapes)
        and not any(holds(other, chord) for other in condition.yields_to)
    )
