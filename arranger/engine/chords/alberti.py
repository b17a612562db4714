"""The Alberti bass: a chord played as its low, high, middle and high note, of which only one ever sounds."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import chord_type
from arranger.harmony.notes import MIDDLE_C

_HIGHEST_BASS_KEY = MIDDLE_C + 5
_HIGHEST_KEY = MIDDLE_C + 14
_LONGEST_STEP_US = 700_000
_MOST_UNEVENNESS = 1.6  # the longest step over the shortest
_STEPS_TO_THE_NEXT = 4.5  # a figure is known again after four steps, give or take
_MIDDLE_TO_HIGH_SEMITONES = 7
_REMEMBERED_NOTES = 8
_TRIADS = ((0, 4, 7), (0, 3, 7), (0, 3, 6))
_SEVENTH = (0, 4, 7, 10)
# Three notes of a dominant seventh, which leave out its fifth or its third.
_SHAPES: dict[tuple[int, ...], tuple[int, ...]] = {(0, 4, 10): _SEVENTH, (0, 7, 10): _SEVENTH}
_SHAPES |= {triad: triad for triad in _TRIADS}


class Figure(NamedTuple):
    chord: Chord
    """Over its lowest note."""
    keys: frozenset[int]


class Alberti(NamedTuple):
    notes: tuple[tuple[int, int], ...] = ()
    """The time and the lowest key of the latest gestures."""
    lasts_until_us: int = -1

    def is_playing(self, time_us: int) -> bool:
        return time_us <= self.lasts_until_us

    def after(self, time_us: int, key: int) -> tuple["Alberti", Figure | None]:
        """The first figure is known by its fourth note, and those that follow it by their third."""
        if key > _HIGHEST_KEY:
            return self, None
        notes = (*self.notes, (time_us, key))[-_REMEMBERED_NOTES:]
        # The tune's notes may fall between the figure's, but lie above them.
        four = [note for note in notes if note[1] <= key][-4:]
        three = [note for note in notes if note[1] <= key + _MIDDLE_TO_HIGH_SEMITONES][-3:]
        tries = [four] * (len(four) == 4 and four[1][1] == key)
        tries += [three] * (len(three) == 3 and self.is_playing(time_us))
        for run in tries:
            if figure := _figure(run):
                step_us = (time_us - run[0][0]) / (len(run) - 1)
                return Alberti(notes, time_us + round(_STEPS_TO_THE_NEXT * step_us)), figure
        return self._replace(notes=notes), None


def _figure(run: Sequence[tuple[int, int]]) -> Figure | None:
    low, high, middle = (key for _, key in run[:3])
    if not (low < middle < high < low + 12 and low <= _HIGHEST_BASS_KEY):
        return None
    steps_us = [later[0] - earlier[0] for earlier, later in pairwise(run)]
    if max(steps_us) > min(_LONGEST_STEP_US, _MOST_UNEVENNESS * min(steps_us)):
        return None
    keys = (low, middle, high)
    for root in keys:
        if intervals := _SHAPES.get(tuple(sorted((key - root) % 12 for key in keys))):
            return Figure(Chord(root % 12, chord_type(intervals)).over(low), frozenset(keys))
    return None
