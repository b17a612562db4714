"""What a player knows of the music ahead, at the moment of striking a note."""

from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from arranger.harmony.chord import Chord
from arranger.midi.meter import Meter


class Weight(IntEnum):
    """How much a note of a line is heard, and so how well it must fit the chord."""

    DOWNBEAT = 0
    LONG = 1
    STRONG = 2
    WEAK = 3
    SKIP = 4


class Outlook(NamedTuple):
    tick: int = 0
    seed: int = 0
    """The place in the song, or with no variation the place in the loop."""
    weights: tuple[Weight, ...] = (Weight.DOWNBEAT,)
    """Of this note and the track's others, up to the next chord or the bar line."""
    next_chord: Chord | None = None
    """The chord that comes after those notes, if it is another."""
    is_sure: bool = False
    """A chart says so, or the player has done it before."""
    varies: bool = True


@lru_cache(maxsize=1 << 10)
def weights_of(ticks: tuple[int, ...], end_tick: int, meter: Meter) -> tuple[Weight, ...]:
    """For a line's notes at these ticks of the bar, the last of which lasts to `end_tick`."""
    beat_ticks, weights = meter.beat_ticks, []
    for tick, next_tick in zip(ticks, (*ticks[1:], end_tick), strict=True):
        beat, into = divmod(tick, beat_ticks)
        if tick == 0:
            weights.append(Weight.DOWNBEAT)
        elif next_tick - tick > beat_ticks * 5 // 4:
            weights.append(Weight.LONG)
        elif into:
            weights.append(Weight.SKIP)
        else:
            weights.append(
                Weight.STRONG if beat == (meter.beats + 1) // 2 != meter.beats - 1 else Weight.WEAK
            )
    return tuple(weights)


# The steps that a chord leaves open, each with the semitone beside it that a key may put in its place.
_RIVALS = {2: 1, 5: 6, 8: 9, 9: 8, 10: 11, 11: 10}


@lru_cache(maxsize=256)
def scale_between(before: Chord | None, chord: Chord, after: Chord | None) -> frozenset[int]:
    """The chord's scale, bent to its neighbours: Em7 has F# before D, and F after Dm7."""
    around = {tone for other in (before, after) if other for tone in other.pitch_classes}
    scale = set(chord.pitch_classes)
    for step in chord.type.scale:
        tone, rival = (chord.root + step) % 12, (chord.root + _RIVALS.get(step, step)) % 12
        if tone not in chord.pitch_classes:
            scale.add(rival if rival in around and tone not in around else tone)
    return frozenset(scale - contradictions(chord))


@lru_cache(maxsize=1 << 10)
def contradictions(chord: Chord) -> frozenset[int]:
    """The flat seventh, under a chord that has a sixth or a major seventh in its place: F under Gm6."""
    intervals = chord.type.intervals
    is_denied = 10 not in intervals and (9 in intervals or 11 in intervals)
    return frozenset({(chord.root + 10) % 12} if is_denied else ())
