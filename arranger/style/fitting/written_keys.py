"""Fits keys that were written over one chord to another.

C4 E4 G4 over C becomes F4 A4 C5 on F when it moves in parallel, and C4 F4 A4 when it stays near.
"""

from functools import lru_cache
from itertools import permutations

from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import ChordType
from arranger.harmony.notes import MIDDLE_C
from arranger.style.fitting.degrees import above_bass, semitones
from arranger.style.fitting.guitar import string_key
from arranger.style.fitting.voicing import telling_tones
from arranger.style.model.pitches import fold, nearest_key
from arranger.style.model.rules import Rule, Table, Transpose

# The notes of the major scale that each table lowers in minor, and whether it also moves the fifth.
_MINOR_TABLES = {
    Table.MELODIC_MINOR: ((4,), False),
    Table.MELODIC_MINOR_5TH: ((4,), True),
    Table.HARMONIC_MINOR: ((4, 9), False),
    Table.HARMONIC_MINOR_5TH: ((4, 9), True),
    Table.NATURAL_MINOR: ((4, 9, 11), False),
    Table.NATURAL_MINOR_5TH: ((4, 9, 11), True),
    Table.DORIAN: ((4, 11), False),
    Table.DORIAN_5TH: ((4, 11), True),
}
_SEVENTHS = (10, 11)


@lru_cache(maxsize=1 << 12)
def written_key(key: int, source: Chord, chord: Chord, rule: Rule) -> int | None:
    fitted = (
        string_key(key, chord, rule)
        if rule.transpose is Transpose.GUITAR
        else _transposed(key, source, chord, rule)
    )
    return None if fitted is None else fold(fitted, rule.low_key, rule.high_key)


def _transposed(key: int, source: Chord, chord: Chord, rule: Rule) -> int:
    stays_near = rule.transpose is Transpose.NEAREST
    if stays_near and rule.table is Table.NONE:
        return key
    written = (key - source.root) % 12
    root_distance = chord.root - source.root if stays_near else 0
    is_source = chord.root == source.root and chord.type == source.type
    table = Table.NONE if is_source else rule.table
    interval = _converted(written, source.type, chord.type, table, root_distance)
    if not stays_near and table is Table.CHORD and key < MIDDLE_C and _is_footing(written, source, chord):
        interval = written
    root = chord.root
    if rule.follows_bass:
        root, interval = chord.bass, above_bass(interval, chord)
    if stays_near:
        return nearest_key(root + interval, key)
    return key + interval - written + _shift(root, rule) - _shift(source.root, rule)


def _is_footing(written: int, source: Chord, chord: Chord) -> bool:
    """A low fifth carries the chord. A ninth or a third in its place would be mud."""
    return written == source.type.fifth == chord.type.fifth and len(chord.type.intervals) > 4


def _shift(root: int, rule: Rule) -> int:
    return root if root <= rule.highest_root else root - 12


def _converted(written: int, source: ChordType, target: ChordType, table: Table, root_distance: int) -> int:
    """The interval above the new root that stands for `written` above the old one."""
    if table is Table.NONE:
        return written
    if table in _MINOR_TABLES:
        return _by_minor_table(written, source, target, table)
    if table is Table.MELODY:
        interval = _by_scale(written, source, target)
        return interval - 1 if written in source.intervals and _grinds(interval, target) else interval
    leading = _leading_map(source, target, root_distance)
    if written in leading:
        return nearest_key(leading[written], written)
    interval = _by_scale(written, source, target)
    # Not even as a passing note may a chord track bring a seventh of its own.
    if interval in _SEVENTHS:
        return semitones(7, target)
    return interval - 1 if _grinds(interval, target) and not _grinds(written, source) else interval


def _grinds(interval: int, chord_type: ChordType) -> bool:
    """Whether it lies a semitone above a tone of the chord, as the flat sixth does on a minor triad."""
    return interval not in (0, 12, *chord_type.intervals) and interval - 1 in chord_type.intervals


def _by_scale(written: int, source: ChordType, target: ChordType) -> int:
    """The same step of the new chord's scale. Chromatic notes stay as they are."""
    for step, tone in ((3, source.third), (5, source.fifth), (7, source.seventh)):
        if written == tone:
            return semitones(step, target)
    return target.scale[source.scale.index(written)] if written in source.scale else written


def _by_minor_table(written: int, source: ChordType, target: ChordType, table: Table) -> int:
    lowered, moves_fifth = _MINOR_TABLES[table]
    if moves_fifth and written == source.fifth:
        return target.fifth or written
    was_minor, is_minor = source.third == 3, target.third == 3
    if is_minor and not was_minor and written in lowered:
        return written - 1
    if was_minor and not is_minor and written + 1 in lowered:
        return written + 1
    return written


@lru_cache(maxsize=1 << 12)
def _leading_map(source: ChordType, target: ChordType, root_distance: int) -> dict[int, int]:
    """Pairs the three leading notes of two chords so that they move least."""
    old = _leading_notes(source)

    def movement(new: tuple[int, ...]) -> int:
        return sum((nearest_key(to + root_distance, at) - at) ** 2 for at, to in zip(old, new, strict=True))

    orders: list[tuple[int, ...]] = list(permutations(_leading_notes(target)))
    nearest = min(orders, key=movement)
    return dict(zip(old, nearest, strict=True))


def _leading_notes(chord_type: ChordType) -> tuple[int, ...]:
    """A whole triad, a four-note chord less its root, or the three most telling notes of a bigger one."""
    tones = tuple(chord_type.intervals)
    if len(tones) <= 3:
        return (tones * 3)[:3]
    return tones[1:] if len(tones) == 4 else tuple(telling_tones(chord_type)[:3])
