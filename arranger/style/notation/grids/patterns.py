"""What a track plays, as it was written: lines of steps, or exact events."""

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from arranger.errors import ArrangerError, Place
from arranger.files.yaml_tree import Node, Text
from arranger.midi.sounds.drums import drum_key, drum_name, is_drum_name
from arranger.style.model.style import ControlEvent, Note
from arranger.style.notation.grids.beats import Dialect
from arranger.style.notation.grids.grid import (
    MAX_STEPS,
    Context,
    Fragment,
    Line,
    fragments,
    odds_at,
    read_line,
    shifted,
)
from arranger.style.notation.grids.odds import MAX_ALTERNATIVES, OR, Odds
from arranger.style.notation.grids.symbols import KEEP, drum_stroke, pitched_stroke
from arranger.style.notation.grids.walks import walk_lines
from arranger.style.notation.values import parse_share

_DRUMS = Dialect(drum_stroke, is_packed=True)
_DEGREES = Dialect(pitched_stroke)
_NAMED_NOTES = Dialect(partial(pitched_stroke, by_name=True))
_ROW_HEAD = re.compile(r"(.*?)(?:\s([0-9.,]+ ?%))?:?")


class Pattern(NamedTuple):
    bars: int
    lines: tuple[Line, ...] = ()
    notes: tuple[Note, ...] = ()
    controls: tuple[ControlEvent, ...] = ()
    tempo_changes: tuple[tuple[int, float], ...] = ()
    alternatives: "tuple[tuple[Odds, Pattern], ...]" = ()
    label: str = ""
    """The section and part that it was written for."""


def read_pitched(node: Node, by_name: bool, context: Context) -> Pattern:
    return _with_alternatives(list(fragments(node)), partial(_pitched, by_name), context)


def read_drums(node: Node, context: Context) -> Pattern:
    is_one_line = isinstance(node, Text) and node.block is None
    return _with_alternatives(list(fragments(node)), partial(_drums, is_one_line), context)


def read_walk(notes: int, place: Place, context: Context) -> Pattern:
    lines = [(text, place) for text in walk_lines(notes, context.meter)]
    return _with_alternatives(lines, partial(_pitched, False), context)


def _with_alternatives(
    lines: list[Fragment], read: Callable[[list[Fragment], Context], Pattern], context: Context
) -> Pattern:
    """A line that starts with `or` begins an alternative to the pattern above."""
    plain: list[Fragment] = []
    blocks: list[tuple[Odds, Place, list[Fragment]]] = []
    for text, place in lines:
        if match := OR.match(text, len(text) - len(text.lstrip())):
            blocks.append((odds_at(match, place), place, []))
            text, place = text[match.end() :], shifted(place, match.end())
        if text.strip():
            (blocks[-1][2] if blocks else plain).append((text, place))
    if len(blocks) > MAX_ALTERNATIVES:
        raise ArrangerError(f"{context.label}: a pattern may have {MAX_ALTERNATIVES} alternatives at most.")
    pattern = read(plain, context)
    alternatives: list[tuple[Odds, Pattern]] = []
    for line in pattern.lines:
        _check_keeps(line, context, is_alternative=False)
    for odds, place, block in blocks:
        other = read(block, context._replace(label=f"{context.label}, or"))
        if not block or not other.bars or not plain:
            raise ArrangerError(
                f"{context.label}: 'or' stands between two patterns, and one is missing.", place
            )
        if any(line.alternatives for line in other.lines):
            cause = "an alternative has no 'or' inside its bars. Start another line with 'or'."
            raise ArrangerError(f"{context.label}: {cause}", place)
        with context.problems.noting(place):
            for line in other.lines:
                _check_keeps(line, context, is_alternative=True)
        alternatives.append((odds, other._replace(label=f"{context.label} {len(alternatives)}")))
    bars = max([pattern.bars, *(other.bars for _, other in alternatives)])
    return pattern._replace(bars=bars, alternatives=tuple(alternatives), label=context.label)


def _check_keeps(line: Line, context: Context, is_alternative: bool) -> None:
    beat_ticks = context.meter.beat_ticks
    kept = {tick // beat_ticks for tick, _, symbol in line.steps if symbol is KEEP}
    if kept and not is_alternative:
        raise ArrangerError(
            f"{context.label}: '=' keeps a beat of the plain pattern, so it belongs after 'or'."
        )
    if kept and any(tick % beat_ticks and tick // beat_ticks in kept for tick, _, _ in line.steps):
        raise ArrangerError(f"{context.label}: '=' keeps a whole beat, so it stands alone between spaces.")
    for _, options in line.alternatives:
        for _, other in options:
            _check_keeps(other, context, is_alternative=True)


def _pitched(by_name: bool, lines: list[Fragment], context: Context) -> Pattern:
    head = lines[0][0].partition("|")[0].strip() if lines else ""
    if re.fullmatch(r"[A-Za-z-]{3,}[0-9]?", head) and "|" in lines[0][0]:
        cause = f"{context.label}: '{head[:40]}' looks like a drum row. Add a 'kit' to this part or track."
        raise ArrangerError(cause, lines[0][1])
    line = read_line(lines, _NAMED_NOTES if by_name else _DEGREES, context, may_vary=True)
    return Pattern(line.bars, (line,))


def _drums(is_one_line: bool, written: list[Fragment], context: Context) -> Pattern:
    lines: dict[int, Line] = {}
    for head, place, bars in _rows(written, is_one_line, context):
        line = read_line(bars, _DRUMS, context._replace(label=f"{context.label}, {head[:40]}"), may_vary=True)
        with context.problems.noting(place):
            name, share = _name_and_share(head)
            key, level = drum_key(name), parse_share(share) if share else 1.0
            if key in lines:
                advice = "To carry it on, start a line with '|'."
                raise ArrangerError(f"{context.label}: {drum_name(key)} has a row already. {advice}")
            if not line.bars:
                raise ArrangerError(f"{context.label}: this row has no bars. Write it as: kick | x . x . |")
            lines[key] = line._replace(key=key, level=level)
        if sum(len(line.steps) for line in lines.values()) > MAX_STEPS:
            raise ArrangerError(f"{context.label}: a pattern may have {MAX_STEPS:,} steps at most.", place)
    return Pattern(max((line.bars for line in lines.values()), default=1), tuple(lines.values()))


def _name_and_share(head: str) -> tuple[str, str | None]:
    match = _ROW_HEAD.fullmatch(head[:80])
    name, share = match.groups() if match else (head, None)
    return name.strip(), share


def _rows(
    written: list[Fragment], is_one_line: bool, context: Context
) -> list[tuple[str, Place, list[Fragment]]]:
    """Each row's head and bars. A line that starts with a bar line carries on the row above it."""
    rows: list[tuple[str, Place, list[Fragment]]] = []
    for text, place in written:
        head, bar_line, bars = text.partition("|")
        start = shifted(place, len(text) - len(text.lstrip()))
        if not bar_line or not (head.strip() or rows):
            context.problems.add(
                f"{context.label}: a row is a drum's name, then bars: kick | x . x . |", start
            )
            continue
        if is_one_line and any(map(_is_head, bars.split("|"))):
            advice = "Put '|' after the colon, and each row on a line below."
            raise ArrangerError(f"{context.label}: these drum rows have run into one line. {advice}", start)
        if head.strip():
            rows.append((head.strip(), start, []))
        rows[-1][2].append((bar_line + bars, shifted(place, len(head))))
    return rows


def _is_head(text: str) -> bool:
    """A number is left out, since it is a stroke as well."""
    name, _ = _name_and_share(text.strip())
    return not text.strip().isdigit() and (name.isdigit() or is_drum_name(name))
