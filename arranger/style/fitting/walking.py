"""Works out a walking line: on Dm7 before G7 it may go D E F F#, or D C A Ab.

Each note is drawn from the keys near the one before. A key's cost is that of the move to it, of its own
fit with the chord, and of the best way on from it to the next root.
"""

from functools import lru_cache
from math import exp
from operator import itemgetter
from typing import NamedTuple

from arranger.harmony.chord import Chord
from arranger.style.fitting.outlook import Weight, contradictions

_NEVER = 99.0
# By the size of the interval in semitones.
_MOVES = (2.4, 0.2, 0.0, 0.35, 0.4, 0.7, 2.6, 0.8, 2.3, 2.1, 4.5, 6.0, 1.3)
_ARRIVALS = (4.5, 0.0, 0.1, 2.4, 2.4, 1.0, 4.5, 1.2, 6.0, 6.0, 8.0, 8.0, 7.0)
_KEEPING_DIRECTION, _GOING_BACK, _LEAP_TO_PASSING_NOTE = -0.45, 1.3, 0.7
# A cost this much higher makes a key e times less likely.
_BOLDNESS = 0.62
_HOME_ABOVE_LOWEST, _EASY_REACH = 10, 8.5
_MOST_PLANNED = 4
_COST = itemgetter(1)

# What a note costs at each weight, as: root, third or fifth, other chord tone, scale tone, chromatic note.
_FITS = {
    Weight.DOWNBEAT: (0.0, 1.0, 3.5, _NEVER, _NEVER),
    Weight.LONG: (0.9, 0.0, 1.3, 2.4, _NEVER),
    Weight.STRONG: (0.2, 0.0, 0.2, 1.5, 3.6),
    Weight.WEAK: (0.4, 0.2, 0.2, 0.3, 1.1),
    Weight.SKIP: (0.0, 0.0, 0.2, 0.6, 1.2),
}
_ROOT, _TRIAD, _COLOUR, _SCALE, _CHROMATIC = range(5)


class Ground(NamedTuple):
    """Where a line walks, and where to."""

    chord: Chord
    bass: int
    scale: frozenset[int]
    low_key: int
    high_key: int
    goal: int | None
    """The pitch class of the next chord's bass note. None while the chord stays."""
    is_sure: bool


def first_key(ground: Ground, weights: tuple[Weight, ...], previous: int | None) -> int:
    """The bass note of a new chord, in the octave that the line was heading for."""
    onward = _onward(ground, weights[1:][:_MOST_PLANNED])

    def cost(key: int) -> float:
        leap = 0 if previous is None else abs(key - previous)
        arrival = 0 if previous is None else _ARRIVALS[leap] if leap <= 12 else _NEVER * leap
        return 2 * arrival + _strain(key, ground) + min(onward[key], _NEVER)

    return min((key for key in onward if key % 12 == ground.bass), key=cost)


def next_key(
    ground: Ground, weights: tuple[Weight, ...], earlier: int, previous: int, roll: float, must_lead: bool
) -> int:
    """`earlier` came before `previous`, and `roll` is from 0 up to 1."""
    choices, steps = [], _steps(ground, weights[: _MOST_PLANNED + 1], previous)
    if must_lead:
        steps = [(key, cost) for key, cost in steps if leads_in(key, ground)] or steps
    for key, cost in steps:
        if key == earlier != previous:
            cost += _GOING_BACK
        elif (key - previous) * (previous - earlier) > 0 and abs(previous - earlier) <= 4:
            cost += _KEEPING_DIRECTION
        choices.append((key, exp(-cost / _BOLDNESS)))
    if not choices:
        return first_key(ground, weights, previous)
    roll *= sum(share for _, share in choices)
    for key, share in choices:
        if (roll := roll - share) < 0:
            return key
    return choices[-1][0]


def leads_in(key: int, ground: Ground) -> bool:
    """Whether the next chord's bass note is a step away."""
    return ground.goal is not None and (ground.goal - key) % 12 in (1, 2, 10, 11)


@lru_cache(maxsize=256)
def _steps(ground: Ground, weights: tuple[Weight, ...], previous: int) -> list[tuple[int, float]]:
    """The keys that may follow `previous`, each with its cost above the best one's."""
    moves = _moves(previous, _kinds(ground), weights[0], _entering(ground, weights))
    least = min((cost for _, cost in moves), default=0)
    return [(key, cost - least) for key, cost in moves if cost < least + 4]


@lru_cache(maxsize=256)
def _onward(ground: Ground, weights: tuple[Weight, ...]) -> dict[int, float]:
    """For each key, the least that it costs to play these notes after it, and then to arrive."""
    keys, kinds = range(ground.low_key, ground.high_key + 1), _kinds(ground)
    if weights:
        entering = _entering(ground, weights)
        ways = ((key, _moves(key, kinds, weights[0], entering)) for key in keys)
        return {key: min(moves, key=_COST)[1] if moves else _NEVER for key, moves in ways}
    if ground.goal is None:
        return _onward(ground._replace(goal=-1), (Weight.DOWNBEAT,))
    roots = [key for key in keys if key % 12 == ground.goal]
    if not roots:
        return dict.fromkeys(keys, 0.0)
    return {
        key: min(_arrival(key, kinds[key % 12], root) + _strain(root, ground) for root in roots)
        for key in keys
    }


@lru_cache(maxsize=256)
def _entering(ground: Ground, weights: tuple[Weight, ...]) -> dict[int, float]:
    """What it costs to play each key as the first of these notes, and to go on from it."""
    onward, kinds, weight = _onward(ground, weights[1:]), _kinds(ground), weights[0]
    fits = [_FITS[weight][kind] for kind in kinds]
    denied = contradictions(ground.chord) - {ground.bass}
    for tone, kind in enumerate(kinds):
        grinds = kind == _SCALE and (tone - 1) % 12 in ground.chord.pitch_classes
        is_risky = kind == _SCALE and weight is Weight.LONG and (grinds or not ground.is_sure)
        if is_risky or tone in denied:
            fits[tone] = _NEVER
        elif grinds and weight is Weight.STRONG:
            fits[tone] += 1.0
    costs = ((key, fits[key % 12] + _strain(key, ground) + onward[key]) for key in onward)
    return {key: cost for key, cost in costs if cost < _NEVER}


def _moves(
    key: int, kinds: tuple[int, ...], weight: Weight, entering: dict[int, float]
) -> list[tuple[int, float]]:
    """A note from outside the chord moves on by step, and one from outside the scale by a semitone."""
    kind, moves = kinds[key % 12], []
    reach = 1 if kind == _CHROMATIC else 2 if kind == _SCALE else 12 if kind == _ROOT else 9
    for other, cost in entering.items():
        leap = other - key if other > key else key - other
        if leap <= reach:
            cost += _MOVES[leap] if leap or weight is not Weight.SKIP else 0.9
            moves.append((other, cost + _LEAP_TO_PASSING_NOTE * (leap > 2 and kinds[other % 12] >= _SCALE)))
    return moves


def _arrival(key: int, kind: int, root: int) -> float:
    leap = abs(root - key)
    if leap > 12 or (kind == _CHROMATIC and leap != 1) or (kind == _SCALE and leap not in (1, 2)):
        return _NEVER
    return _ARRIVALS[leap]


def _strain(key: int, ground: Ground) -> float:
    """A line is drawn back to the low middle of its range."""
    return 0.4 * (abs(key - ground.low_key - _HOME_ABOVE_LOWEST) / _EASY_REACH) ** 2


@lru_cache(maxsize=256)
def _kinds(ground: Ground) -> tuple[int, ...]:
    """What each pitch class is to the chord."""
    chord = ground.chord
    triad = {(chord.root + step) % 12 for step in (0, chord.type.third, chord.type.fifth) if step is not None}
    # A ninth or a thirteenth belongs on top. In the bass it is a passing note.
    seventh = {(chord.root + (chord.type.seventh or 9)) % 12} & chord.pitch_classes
    kinds = (
        dict.fromkeys(ground.scale, _SCALE) | dict.fromkeys(seventh, _COLOUR) | dict.fromkeys(triad, _TRIAD)
    )
    return tuple(_ROOT if tone == ground.bass else kinds.get(tone, _CHROMATIC) for tone in range(12))
