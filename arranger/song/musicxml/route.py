"""The order in which a score's measures are played."""

import re
from collections.abc import Callable, Sequence

from arranger.errors import ArrangerError
from arranger.song.charts.chart_jumps import sign_named
from arranger.song.charts.chart_model import Bar, Bracket
from arranger.song.charts.chart_repeats import NumberedEnding, RepeatEnd, RepeatStart, Written, unroll
from arranger.song.musicxml.endings import tidy_endings
from arranger.song.musicxml.measures import Measure

_COUNT = re.compile(r"(?i)\W*(?:play |repeat )?(?:x ?([1-9][0-9]?)|([1-9][0-9]?) ?(?:x|times))\W*")


def playing_order(measures: Sequence[Measure], warn: Callable[[ArrangerError], None]) -> list[int]:
    """Jumps that lead nowhere are left out with a warning, and so are repeats that do not pair up."""
    numbers = {measure.place: number for number, measure in enumerate(measures)}
    tidy_endings(measures, warn)
    written = _written(measures)
    without_jumps = [item for item in written if not (isinstance(item, Bracket) and sign_named(item.text))]
    without_goals = [
        item._replace(text=item.text.partition(" al ")[0]) if isinstance(item, Bracket) else item
        for item in written
    ]
    attempts = ((written, "that sign"), (without_goals, "its D.C. and D.S."), (without_jumps, "its repeats"))
    order, fault = list(range(len(measures))), None
    for attempt, what in attempts:
        try:
            order = [numbers[bar.place] for bar in unroll(attempt)[0]]
            break
        except ArrangerError as error:
            cause = re.split(r"(?<![A-Z])\. ", error.cause)[0].rstrip(".")
            fault = ArrangerError(f"{cause}, so the score is played without {what}", error.place)
    if fault:
        warn(fault)
    return order


def _written(measures: Sequence[Measure]) -> list[Written]:
    """Scores leave out the |: at the top and after an earlier repeat, and some never close one."""
    written: list[Written] = []
    start, is_open, has_endings, count = 0, False, False, None
    for measure in measures:
        place = measure.place
        if measure.opens_repeat:
            start, is_open, has_endings, count = len(written), False, False, None
        is_first_ending = bool(measure.ending) and (not has_endings or 1 in measure.ending)
        if is_first_ending or (measure.closes_repeat and not is_open and not measure.ending):
            written.insert(start, RepeatStart(place))
            is_open, has_endings = True, is_first_ending
        if measure.ending:
            is_open = True
            written.append(NumberedEnding(place, measure.ending))
        written += [Bracket(sign, place._replace()) for sign in dict.fromkeys(measure.signs_before)]
        written.append(Bar((), (), place=place))
        written += [Bracket(sign, place._replace()) for sign in dict.fromkeys(measure.signs_after)]
        for match in filter(None, map(_COUNT.fullmatch, measure.remarks)):
            count = int(match[1] or match[2])
        if measure.closes_repeat:
            written.append(RepeatEnd(place, None if has_endings else measure.passes or count))
        if measure.closes_repeat or measure.closes_ending:
            start, is_open, count = len(written), False, None
    return written
