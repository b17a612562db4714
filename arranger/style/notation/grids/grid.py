"""Splits a grid into lines and bars, keeping the place of each for messages."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from arranger.errors import ArrangerError, Place
from arranger.files.text import plain
from arranger.files.yaml_fields import Problems
from arranger.files.yaml_tree import Node, Text
from arranger.midi.meter import Meter
from arranger.style.model.style import MAX_BARS
from arranger.style.notation.grids.beats import SILENT_BAR, Dialect, Step, read_bar
from arranger.style.notation.grids.odds import MAX_ALTERNATIVES, OR, Odds, parse_odds

MAX_STEPS = 50_000
MAX_BAR_CHARACTERS = 4000

_REPEAT_BAR = "%"

# A '#' is a sharp when it follows a letter or comes before a degree.
_COMMENT = re.compile(r"(?<![^\s|])#(?!#?[0-9]).*")

Fragment = tuple[str, Place]
"""Some text, and the place of its first character."""


class Line(NamedTuple):
    steps: tuple[Step, ...]
    bars: int
    key: int = 0
    """The drum of a drum row, and below its share of the track's velocity."""
    level: float = 1.0
    alternatives: "tuple[tuple[int, tuple[tuple[Odds, Line], ...]], ...]" = ()
    """Bars, from 0, each with the others that `or` offers for it."""


class Context(NamedTuple):
    label: str
    """Such as `main-a, bass`."""
    meter: Meter
    problems: Problems
    is_pad: bool = False

    def report(self, bar: int, cause: str, place: Place, offset: int = 0) -> None:
        self.problems.add(f"{self.label}, bar {bar}: {cause}", shifted(place, offset))


def shifted(place: Place, columns: int) -> Place:
    return Place(place.source, place.line, (place.column or 1) + columns)


def fragments(node: Node) -> Iterator[Fragment]:
    """The lines of a pattern that say something, without their comments."""
    if not isinstance(node, Text):
        raise ArrangerError(
            "a pattern belongs here. Put '|' after the colon, and the bars below.", node.place
        )
    for line, place in node.lines():
        text = plain(line) if not line.isascii() else line
        if (text := _COMMENT.sub("", text) if "#" in text else text).strip():
            yield text, place


def bar_texts(lines: Iterable[Fragment], context: Context) -> Iterator[tuple[int, str, Place]]:
    """Each bar's number, text and place, with `%` replaced by the bar before it."""
    number, previous = 0, None
    for line, place in lines:
        for match in re.finditer(r"[^|]+", line):
            text, is_enclosed = match[0].strip(), match.start() > 0 and match.end() < len(line)
            if not text and not is_enclosed:
                continue
            number += 1
            start = shifted(place, match.start() + max(0, match[0].find(text)))
            if number > MAX_BARS:
                raise ArrangerError(f"{context.label}: a pattern may have {MAX_BARS} bars at most.", start)
            if len(text) > MAX_BAR_CHARACTERS:
                context.report(number, f"a bar may have {MAX_BAR_CHARACTERS} characters at most.", start)
                text = SILENT_BAR
            if text == _REPEAT_BAR and previous is None:
                context.report(number, "there is no bar before this '%' to repeat.", start)
            previous = (previous or (SILENT_BAR, start)) if text == _REPEAT_BAR else (text, start)
            yield number, *previous


def read_line(lines: Iterable[Fragment], dialect: Dialect, context: Context, may_vary: bool = False) -> Line:
    steps: list[Step] = []
    bars, other_steps, alternatives = 0, 0, []
    reported: set[Place] = set()

    def read(text: str, place: Place) -> list[Step]:
        bar_steps, faults = read_bar(text, dialect, context.meter)
        if faults and place not in reported:
            # A slip that runs through the bar is named once, at its first place.
            for cause, offset in {cause: offset for offset, cause in reversed(faults)}.items():
                context.report(bars, cause, place, offset)
            reported.add(place)
        return bar_steps

    for bars, text, place in bar_texts(lines, context):
        if may_vary and "or" in text.lower() and (others := _others(text, place)):
            text = text[: next(OR.finditer(text)).start()].strip()
            options = tuple((odds, Line(tuple(read(*fragment)), 1)) for odds, fragment in others)
            alternatives.append((bars - 1, options))
            other_steps += sum(len(line.steps) for _, line in options)
        bar_steps = read(text, place)
        start = (bars - 1) * context.meter.bar_ticks
        steps += (
            [(start + tick, can_swing, symbol) for tick, can_swing, symbol in bar_steps]
            if start
            else bar_steps
        )
        if len(steps) + other_steps > MAX_STEPS:
            raise ArrangerError(f"{context.label}: a pattern may have {MAX_STEPS:,} steps at most.", place)
    return Line(tuple(steps), bars, alternatives=tuple(alternatives))


def _others(text: str, place: Place) -> list[tuple[Odds, Fragment]]:
    """What follows each `or` in a bar."""
    found, others = list(OR.finditer(text)), []
    if len(found) > MAX_ALTERNATIVES:
        raise ArrangerError(f"a bar may have {MAX_ALTERNATIVES} alternatives at most.", place)
    for match, end in zip(found, [*(match.start() for match in found[1:]), len(text)], strict=False):
        other = text[match.end() : end].lstrip()
        others.append((odds_at(match, place), (other.rstrip(), shifted(place, end - len(other)))))
    return others


def odds_at(match: re.Match[str], place: Place) -> Odds:
    try:
        return parse_odds(match[1])
    except ArrangerError as error:
        raise error.at(shifted(place, match.start())) from None
