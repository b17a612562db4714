"""Chord shapes on a guitar's six strings. C in the first position is C3 E3 G3 C4 E4."""

from functools import lru_cache
from itertools import pairwise, product

from arranger.harmony.chord import Chord
from arranger.style.fitting.degrees import semitones
from arranger.style.fitting.voicing import LOW_INTERVAL_LIMITS, Voicing, telling_tones
from arranger.style.model.pitches import fold
from arranger.style.model.rules import Rule, Table

_OPEN_STRINGS = (40, 45, 50, 55, 59, 64)
_REACH_FRETS = 5
_POSITION_FRETS = (0, 3, 5, 8)
_FIRST_POSITION_OCTAVE = 4
# In a guitar track D, E, F, G, A and B stand for the strings from the lowest up, and a sharp for its natural.
_STRING_OF = {2: 0, 3: 0, 4: 1, 5: 2, 6: 2, 7: 3, 8: 3, 9: 4, 10: 4, 11: 5}


@lru_cache(maxsize=512)
def strummed(chord: Chord, low_key: int, high_key: int) -> Voicing:
    """The strings that a strum sounds, from the lowest root up. A range above E2 moves up the neck."""
    shape = _shape(chord, max(0, low_key - _OPEN_STRINGS[0]))
    keys = sorted({fold(key, low_key, high_key) for key in _from_root(shape, chord)})
    for lower, upper in pairwise(keys[:]):
        # A guitarist damps a string that only muddies a note which sounds higher up as well.
        if upper - lower <= 2 and lower < LOW_INTERVAL_LIMITS[upper - lower]:
            doubled = [key for key in (lower, upper) if key in keys[1:] and key + 12 in keys]
            keys = [key for key in keys if key not in doubled[:1]]
    return tuple(keys)


def string_key(code: int, chord: Chord, rule: Rule) -> int | None:
    """The key for a written string code, whose octave gives the position. None if the string is damped."""
    position = min(max(code // 12 - _FIRST_POSITION_OCTAVE, 0), len(_POSITION_FRETS) - 1)
    shape = _shape(chord, _POSITION_FRETS[position])
    if code % 12 not in _STRING_OF:
        bass = chord.bass if rule.follows_bass else chord.root
        pitch_class = bass if code % 12 == 0 else chord.root + semitones(5, chord.type)
        lowest_key = _OPEN_STRINGS[0] + _POSITION_FRETS[position]
        return lowest_key + (pitch_class - lowest_key) % 12
    string = _STRING_OF[code % 12]
    is_below_root = string < len(shape) - len(_from_root(shape, chord))
    if is_below_root and rule.table is Table.STROKE:
        return None
    if is_below_root and string == 0:
        # Only the root or the fifth can lie at the bottom without fighting the bass.
        footings = (chord.root, chord.root + semitones(5, chord.type))
        return min(shape[0] + (tone - shape[0]) % 12 for tone in footings)
    return shape[string]


def _from_root(shape: Voicing, chord: Chord) -> Voicing:
    """With no root on a bass string, the top four strings leave it to the bassist."""
    return shape[next((string for string in range(3) if shape[string] % 12 == chord.root), 2) :]


@lru_cache(maxsize=512)
def _shape(chord: Chord, position_fret: int) -> Voicing:
    def stops(open_key: int) -> list[int]:
        first = open_key + position_fret
        keys = [key for key in range(first, first + 12) if key % 12 in chord.pitch_classes]
        return [key for key in keys if key < first + _REACH_FRETS] or keys[:1]

    needed = [(chord.root + tone) % 12 for tone in telling_tones(chord.type)]

    def cost(shape: Voicing) -> int:
        sounding = _from_root(shape, chord)
        held = {key % 12 for key in sounding}
        faults = 20 * (sounding[0] % 12 != chord.root) + 8 * len(chord.pitch_classes - held)
        faults += sum(60 - 5 * rank for rank, tone in enumerate(needed) if tone not in held)
        for lower, upper in pairwise(sounding):
            faults += 12 * (upper - lower <= 1) + 25 * (lower < LOW_INTERVAL_LIMITS.get(upper - lower, 0))
        return faults + sum(shape)

    return min(product(*map(stops, _OPEN_STRINGS)), key=cost)
