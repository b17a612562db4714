"""Numbered endings as a musician reads them, where a score has drawn them loosely."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from arranger.errors import ArrangerError
from arranger.song.charts.chart_jumps import CODA, DA_CAPO, DAL_SEGNO, TO_CODA
from arranger.song.musicxml.measures import Measure

Warn = Callable[[ArrangerError], None]


def tidy_endings(measures: Sequence[Measure], warn: Warn) -> None:
    """Afterwards each ending but the last runs up to a repeat sign, and they are numbered from 1."""
    _coda_as_last_ending(measures)
    groups: list[list[int]] = []
    for start in (number for number, measure in enumerate(measures) if measure.ending):
        if groups and _is_next_ending(measures[groups[-1][-1] : start + 1]):
            groups[-1].append(start)
        else:
            groups.append([start])
    for starts in groups:
        if len(starts) == 1:
            _tidy_lone_ending(measures[starts[0] :], warn)
            continue
        for start, following in pairwise(starts):
            _run_to_repeat(measures[start:following])
        _renumber([measures[start] for start in starts], warn)


def _coda_as_last_ending(measures: Sequence[Measure]) -> None:
    """With no D.C. or D.S., a coda that follows a repeat is taken the last time round."""
    signs = [
        (number + (side is measure.signs_after), side, sign)
        for number, measure in enumerate(measures)
        for side in (measure.signs_before, measure.signs_after)
        for sign in side
        if sign.startswith((CODA, TO_CODA, DA_CAPO, DAL_SEGNO))
    ]
    if len(signs) != 2 or any(sign not in (CODA, TO_CODA) for _, _, sign in signs):
        return
    skipped = measures[signs[0][0] : signs[1][0]]
    closing = [measure for measure in skipped if measure.closes_repeat]
    if closing and closing[0] is skipped[-1] and not any(m.ending or m.opens_repeat for m in skipped):
        skipped[0].ending = frozenset(range(1, max(closing[0].passes or 0, 2)))
        for _, side, sign in signs:
            side.remove(sign)


def _is_next_ending(span: Sequence[Measure]) -> bool:
    """`span` runs from the first measure of one ending to the first of another."""
    if any(measure.opens_repeat for measure in span[1:]) or any(m.closes_repeat for m in span[:-2]):
        return False
    has_jump = any(sign.startswith((DA_CAPO, DAL_SEGNO)) for m in span[:-1] for sign in m.signs_after)
    return span[-2].closes_repeat or (min(span[-1].ending) > max(span[0].ending) and not has_jump)


def _run_to_repeat(ending: Sequence[Measure]) -> None:
    """The bracket is often drawn over the ending's first bar only, and the repeat sign may be forgotten."""
    for measure in ending:
        measure.closes_ending = False
    ending[-1].closes_ending = ending[-1].closes_repeat = True


def _tidy_lone_ending(rest: Sequence[Measure], warn: Warn) -> None:
    first = rest[0]
    for length, measure in enumerate(rest, 1):
        if 1 not in first.ending or (length > 1 and (measure.ending or measure.opens_repeat)):
            break
        if measure.closes_repeat:
            _run_to_repeat(rest[:length])
            return
    if 1 in first.ending:
        warn(ArrangerError("this ending has no repeat sign, so it is played straight through", first.place))
    first.ending = frozenset()


def _renumber(endings: Sequence[Measure], warn: Warn) -> None:
    """Older programs keep only the first number of `1.-2.`, so an ending lasts until the next one's pass."""
    written = sorted(number for measure in endings for number in measure.ending)
    if written == list(range(1, len(written) + 1)):
        return
    first = 1
    for measure, following in pairwise(endings):
        after = (
            max(min(following.ending), first + len(measure.ending)) if first in measure.ending else first + 1
        )
        measure.ending, first = frozenset(range(first, after)), after
    endings[-1].ending = frozenset((first,))
    cause = f"these endings are not numbered in order, so the repeat is played {first} times"
    warn(ArrangerError(cause, endings[0].place))
