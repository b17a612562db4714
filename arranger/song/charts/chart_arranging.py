"""Gives a plain chart the mains, fills and ending that a band would agree on before playing it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from arranger.song.charts.chart_model import Bar, Bracket, Chart

_MAINS = "abcd"
_PHRASE_BARS, _BLUES_BARS = 8, 12
_SHORTEST_LAST_PHRASE_BARS = 4
_NEARBY_BARS = 4
_SECTIONS = ("main", "fill", "break", "intro", "ending")


def arranged(chart: Chart) -> Chart:
    """What the chart itself says of its sections stands."""
    bars = list(chart.bars)
    end = next((number for number, bar in enumerate(bars) if _names(bar, "ending")), len(bars))
    main, named_in = None, None
    for chorus, first, after, planned in _phrases(bars[:end]):
        lead_in, opening = bars[first - 1] if first else None, bars[first]
        if named := _main_named(opening) or (lead_in and _main_named(lead_in, "fill")):
            main, named_in = named, chorus
        elif named_in != chorus:
            main = planned
        if lead_in and _has_room_for_fill(chart.bars, first - 1):
            bars[first - 1] = _with_command(lead_in, f"fill {main}")
        elif not named and named_in != chorus and not _names(opening, *_SECTIONS):
            bars[first] = _with_command(opening, f"main {main}")
        # A main that the chart names lasts to the end of its chorus.
        for bar in chart.bars[first:after]:
            if named := _main_named(bar):
                main, named_in = named, chorus
    closing = chart.closing_commands
    if end == len(bars) and not any(command.words[0] in ("ending", "stop", "fade") for command in closing):
        closing = (*closing, Bracket("ending", bars[-1].place))
    return chart._replace(bars=tuple(bars), closing_commands=closing, wants_arranging=False)


def _phrases(bars: Sequence[Bar]) -> Iterator[tuple[int, int, int, str]]:
    """Each phrase's chorus, its first bar and the one after its last, and the main that suits it."""
    lead, length = _form(bars)
    if lead:
        yield -1, 0, lead, _MAINS[0]
    starts = range(lead, max(len(bars) - _SHORTEST_LAST_PHRASE_BARS, lead) + 1, length) if bars else ()
    step = _BLUES_BARS if length % _PHRASE_BARS and not length % _BLUES_BARS else _PHRASE_BARS
    for chorus, (start, end) in enumerate(pairwise([*starts, len(bars)])):
        firsts = range(start, max(end - _SHORTEST_LAST_PHRASE_BARS, start) + 1, step)
        opening = _theme(bars, start)
        for index, (first, after) in enumerate(pairwise([*firsts, end])):
            lift = _lift(chorus, len(starts)) if len(starts) > 1 else int(2 * index >= len(firsts))
            level = lift + (_theme(bars, first) != opening)
            # The bridge must be heard, even where the band can get no bigger.
            yield chorus, first, after, _MAINS[level if level < len(_MAINS) else level - 2]


def _theme(bars: Sequence[Bar], first: int) -> list[object]:
    """Phrases that open alike are one theme, whatever their last bars do."""
    return [bar.cells for bar in bars[first : first + _SHORTEST_LAST_PHRASE_BARS]]


def _lift(chorus: int, choruses: int) -> int:
    """The band builds to the last chorus but one, and comes down for the tune's return."""
    if choruses == 2:
        return chorus
    peak = 2 if choruses < 5 else 3
    return 1 if chorus == choruses - 1 else round(peak * chorus / (choruses - 2))


def _form(bars: Sequence[Bar]) -> tuple[int, int]:
    """How many bars come before the first chorus, and how long a chorus is."""
    first_repeat = next((number for number, bar in enumerate(bars) if bar.opens_repeat), 0)
    for lead in (0, first_repeat):
        period = _period([bar.cells for bar in bars[lead:]])
        if 0 < 2 * period <= len(bars) - lead:
            # A short vamp goes round several times to make a phrase.
            return lead, period * -(-_PHRASE_BARS // period)
    return 0, max(len(bars), 1)


def _period(items: Sequence[object]) -> int:
    """The least shift that lays the items over themselves, by the prefix function of Knuth and Morris."""
    matched = [0] * len(items)
    for index in range(1, len(items)):
        length = matched[index - 1]
        while length and items[index] != items[length]:
            length = matched[length - 1]
        matched[index] = length + (items[index] == items[length])
    return len(items) - matched[-1] if items else 0


def _has_room_for_fill(bars: Sequence[Bar], number: int) -> bool:
    """Not on a bar with a section or a hit, near one of the chart's own fills, or under an intro."""
    is_under_intro = any(
        _names(bar, "intro") and not (bar.opens_repeat or _names(bar, "main"))
        for bar in bars[max(number - _PHRASE_BARS + 2, 0) : number + 1]
    )
    bar, nearby = bars[number], bars[max(number - _NEARBY_BARS, 0) : number + _NEARBY_BARS + 1]
    has_own_fill = any(_names(other, "fill") for other in nearby)
    return not (
        is_under_intro or has_own_fill or _names(bar, *_SECTIONS) or any(mark.hit for mark in bar.marks)
    )


def _names(bar: Bar, *names: str) -> bool:
    return any(command.words[0] in names for command in bar.commands)


def _main_named(bar: Bar, *names: str) -> str | None:
    """The letter of the bar's `main` or `fill`."""
    commands = (
        command for command in reversed(bar.commands) if command.words[0] in (names or ("main", "fill"))
    )
    letters = (" ".join(command.words[1:]) for command in commands)
    return next((letter for letter in letters if letter in tuple(_MAINS)), None)


def _with_command(bar: Bar, text: str) -> Bar:
    return bar._replace(commands=(*bar.commands, Bracket(text, bar.place)))
