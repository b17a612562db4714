"""Moves sounding notes onto a new chord: C4 E4 G4 held into F becomes C4 F4 A4."""

from functools import lru_cache
from itertools import combinations, product
from math import inf

from arranger.harmony.chord import Chord
from arranger.style.fitting.voicing import LOW_INTERVAL_LIMITS, telling_tones

_FURTHEST_SEMITONES = 7
_MOST_WEIGHED_TOGETHER = 5

# Costs, in semitones of movement.
_STOPPING = 12
_SAME_NOTE_TWICE = 2.5
_MISSING_TONE = 2
_RUB = 3


@lru_cache(maxsize=512)
def nearest_tones(
    keys: tuple[int, ...], taken: frozenset[int], chord: Chord, low_key: int, high_key: int
) -> tuple[int | None, ...]:
    """A key of the chord for each of `keys`, none of them taken or given twice. None where none is near."""
    if len(keys) > _MOST_WEIGHED_TOGETHER:
        first = nearest_tones(keys[:_MOST_WEIGHED_TOGETHER], taken, chord, low_key, high_key)
        taken |= {key for key in first if key is not None}
        return first + nearest_tones(keys[_MOST_WEIGHED_TOGETHER:], taken, chord, low_key, high_key)
    free = [
        key for key in range(low_key, high_key + 1) if key % 12 in chord.pitch_classes and key not in taken
    ]
    # A single line takes the nearest tone; a chord also looks for the tones that name the new one.
    is_chord = len(keys) + len(taken) > 2
    wanted = {(chord.root + tone) % 12 for tone in telling_tones(chord.type)[:2] if is_chord}

    choices = [_choices(key, free, 3 if len(keys) < 4 else 2) for key in keys]
    distances = [
        [_STOPPING if new is None else abs(new - old) for new in news]
        for old, news in zip(keys, choices, strict=True)
    ]
    least, best = inf, tuple[int | None, ...]()
    for moved, steps in zip(product(*choices), product(*distances), strict=True):
        # Most ways are ruled out by their movement alone.
        if (cost := sum(steps) + max(steps) / 16) >= least:
            continue
        sounding = [*taken, *(key for key in moved if key is not None)]
        if len(set(sounding)) == len(sounding):
            tones = {key % 12 for key in sounding}
            cost += _SAME_NOTE_TWICE * (len(sounding) - len(tones)) + _MISSING_TONE * len(wanted - tones)
            if cost < least and (cost := cost + _RUB * _rubs(sounding)) < least:
                least, best = cost, moved
    return best


def _choices(key: int, free: list[int], count: int) -> list[int | None]:
    # Only at the edge of a range is a lone note's nearest tone far away.
    near = sorted(free, key=lambda other: abs(other - key))[:count]
    return [*near[:1], *(other for other in near[1:] if abs(other - key) <= _FURTHEST_SEMITONES), None]


def _rubs(keys: list[int]) -> int:
    gaps = [(lower, upper - lower) for lower, upper in combinations(sorted(keys), 2)]
    return sum([gap == 1 or lower < LOW_INTERVAL_LIMITS.get(gap, 0) for lower, gap in gaps])
