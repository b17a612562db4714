"""Voices a chord inside a range, near the voicing before it: E4 G4 C5 on C leads to F4 A4 C5 on F."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, pairwise
from math import inf
from typing import NamedTuple

from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import ChordType

Voicing = tuple[int, ...]
Span = tuple[int, int]
"""A lowest and a highest key."""

# The arranger's low interval limits: the lowest key on which each interval, in semitones, is still clear.
LOW_INTERVAL_LIMITS = {1: 52, 2: 51, 3: 48, 4: 46, 5: 41, 6: 46}

# Costs, in semitones of movement that are worth spending to avoid each fault.
_MUD = 40.0
_SEMITONE_RUB = 14.0
_RUB_ON_TOP = 10.0
_MINOR_NINTH = 16.0
_DROPPED_COMMON_TONE = 4.0
_DOUBLED_THIRD = 1.5
_WIDE_GAP = 1.5
_CROWDING = 2.5
_FREE_SEMITONES_FROM_MIDDLE = 3.0
_CANDIDATES = 24
_SHARP_NINTH, _MAJOR_THIRD = 3, 4


class Register(NamedTuple):
    low_key: int
    high_key: int
    voices: int | None
    avoids_clusters: bool = False


def telling_tones(chord_type: ChordType) -> list[int]:
    """What sets a chord apart, most telling first: third, seventh, an altered fifth, then the colours."""
    guides = [tone for tone in (chord_type.third, chord_type.seventh, chord_type.fifth) if tone]
    colours = sorted(set(chord_type.intervals) - {0, *guides}, key=lambda tone: (tone == 2, -tone))
    return [tone for tone in guides + colours if tone != 7]


@lru_cache(maxsize=1 << 10)
def lead(previous: Voicing, chord: Chord, register: Register, taken: tuple[Span, ...] = ()) -> Voicing:
    """`taken` are the registers of the other players, to be kept out of."""
    least, best = inf, previous
    common = [key for key in previous if key % 12 in chord.pitch_classes]
    for cost, voicing in _candidates(chord, register):
        if cost >= least:
            break
        for low_key, high_key in taken:
            cost += _CROWDING * max(min(high_key, voicing[-1]) - max(low_key, voicing[0]) + 1, 0)
        if cost < least and (cost := cost + _movement(previous, common, voicing)) < least:
            least, best = cost, voicing
    return best


def _movement(previous: Voicing, common: list[int], voicing: Voicing) -> float:
    """`common` are those of the previous keys that belong to the new chord too."""
    if not previous:
        return 0.0
    arriving, leaving, dropped = _distance(voicing, previous), _distance(previous, voicing), 0
    for key in common:
        dropped += key not in voicing
    # The ear follows the top voice.
    return (arriving + leaving + abs(voicing[-1] - previous[-1])) / 2 + _DROPPED_COMMON_TONE * dropped


def _distance(keys: Voicing, others: Voicing) -> int:
    """From each key to the nearest of the others, in all. Plain loops are three times as fast as `min`."""
    total = 0
    for key in keys:
        nearest = 128
        for other in others:
            gap = key - other if key > other else other - key
            if gap < nearest:
                nearest = gap
        total += nearest
    return total


@lru_cache(maxsize=512)
def _candidates(chord: Chord, register: Register) -> list[tuple[float, Voicing]]:
    """The best voicings of a chord taken alone, each with its cost."""
    costed = _costed(chord, register)
    if register.avoids_clusters and {_SHARP_NINTH, _MAJOR_THIRD} <= set(chord.type.intervals):
        # A sharp ninth belongs a seventh above the third. With no room for that, a pianist leaves it out.
        ninth = (chord.root + _SHARP_NINTH) % 12
        costed = [
            (cost, voicing)
            for cost, voicing in costed
            if cost < _MUD and not any(key % 12 == ninth and key + 1 in voicing for key in voicing)
        ] or _costed(chord, register, left_out=ninth)
    return costed[:_CANDIDATES]


def _costed(chord: Chord, register: Register, left_out: int | None = None) -> list[tuple[float, Voicing]]:
    tones = set(chord.pitch_classes) - {left_out}
    top_key = max(register.high_key, register.low_key + 11)
    keys = [key for key in range(register.low_key, top_key + 1) if key % 12 in tones]
    voices = min(register.voices or (3 if len(tones) <= 3 else 4), len(keys))
    telling = ((chord.root + tone) % 12 for tone in telling_tones(chord.type))
    needed = set([tone for tone in telling if tone != left_out][:voices])
    distinct = min(voices, len(tones))
    # On a big chord a hand skips more tones on its way up.
    whole = [
        voicing
        for voicing in _stacks(keys, voices, reach=2 if len(tones) <= 4 else len(tones) - 2)
        if len(held := {key % 12 for key in voicing}) == distinct and needed <= held
    ]
    choices = whole or [tuple(keys[:voices])]
    return sorted((_cost(voicing, chord, register), voicing) for voicing in choices)


def _stacks(keys: list[int], voices: int, reach: int) -> Iterator[Voicing]:
    """Every voicing that leaves out at most `reach` of the keys between its bottom and its top."""
    for bottom, key in enumerate(keys):
        for upper in combinations(keys[bottom + 1 : bottom + voices + reach + 1], voices - 1):
            yield (key, *upper)


def _cost(voicing: Voicing, chord: Chord, register: Register) -> float:
    off_middle = abs(sum(voicing) / len(voicing) - (register.low_key + register.high_key) / 2)
    cost = 0.3 * off_middle + 2 * max(0.0, off_middle - _FREE_SEMITONES_FROM_MIDDLE) ** 2
    for lower, upper in pairwise(voicing):
        gap = upper - lower
        cost += _MUD * (lower < LOW_INTERVAL_LIMITS.get(gap, 0)) + _WIDE_GAP * max(0, gap - 6)
        if gap == 1:
            cost += _SEMITONE_RUB + _RUB_ON_TOP * (upper == voicing[-1])
    cost += _MINOR_NINTH * sum(key + 13 in voicing for key in voicing)
    thirds = sum((key - chord.root) % 12 == chord.type.third for key in voicing)
    return cost + _DOUBLED_THIRD * (thirds > 1)
