"""Chord charts: a header, then bars of chord symbols with commands in brackets."""

import re
from pathlib import Path

from arranger.errors import ArrangerError, Place
from arranger.files.format_number import check_format_number
from arranger.song.charts.chart_bars import BarReader
from arranger.song.charts.chart_header import FIELD_LINE, FIRST_FIELDS, check_field, field_value, with_field
from arranger.song.charts.chart_model import HOLD, Bar, Bracket, Cell, Chart
from arranger.song.charts.chart_repeats import unroll
from arranger.song.charts.chart_writer import chart_line, chart_text

__all__ = ["HOLD", "Bar", "Bracket", "Cell", "Chart", "chart_line", "chart_text", "parse_chart"]

FORMAT = 1
MAX_CHART_BYTES = 2 << 20
MOST_WARNINGS = 20

_CUT_TITLE = r"""(?!["'“‘])(?:.*\s# [0-9].*|.*\b[A-G] #.*)"""
RULE = re.compile(r"[-=_*—–]{3,}")


def with_styles_beside(chart: Chart, path: Path) -> Chart:
    """A style file that the chart names is looked for beside the chart first."""
    style = chart.style and _beside(path, chart.style)

    def located(commands: tuple[Bracket, ...]) -> tuple[Bracket, ...]:
        return tuple(
            command._replace(text=f"style {_beside(path, command.text[6:])}")
            if command.text.lower().startswith("style ")
            else command
            for command in commands
        )

    bars = tuple(bar._replace(commands=located(bar.commands)) if bar.commands else bar for bar in chart.bars)
    return chart._replace(style=style, bars=bars, closing_commands=located(chart.closing_commands))


def check_chart_format(text: str, source: str) -> None:
    for number, line in enumerate(text.split("\n"), 1):
        field = FIELD_LINE.fullmatch(line.strip())
        if field and field[1].lower() == "format":
            check_format_number(field_value(field[2]) or "1", FORMAT, Place(source, number))
            return


def parse_chart(text: str, source: str) -> Chart:
    """`source` names the text in error messages."""
    check_chart_format(text, source)
    chart = Chart()
    given: set[str] = set()
    reader = BarReader()
    for number, line in enumerate(text.split("\n"), 1):
        stripped, place = line.strip(), Place(source, number)
        if stripped.startswith(("#", "//")) or RULE.fullmatch(stripped):
            continue
        field = FIELD_LINE.fullmatch(stripped)
        if not field or ("|" in line and not _may_hold_a_bar_line(field)):
            reader.read_line(line, source, number)
            continue
        try:
            check_field(field[1], given, after_bars=any(isinstance(item, Bar) for item in reader.written))
            chart = with_field(chart, field[1].lower(), field_value(field[2]))
        except ArrangerError as error:
            raise error.at(place) from None
        if field[1].lower() == "title" and re.fullmatch(_CUT_TITLE, field[2]):
            reader.warnings.append(
                f"{place}: the title ends at #, which starts a comment. To keep it all, put it in quotes."
            )
    return chart_from(chart, reader, source)


def chart_from(header: Chart, reader: BarReader, source: str) -> Chart:
    """What the reader has read, in playing order."""
    for bracket in reader.header_brackets:
        name, _, value = bracket.text.partition(" ")
        try:
            header = with_field(header, name.lower(), value)
        except ArrangerError as error:
            raise error.at(bracket.place) from None
    bars, closing_commands = unroll(reader.finish())
    if not bars:
        raise ArrangerError("there are no bars here. Write some, such as C | Am | F | G7.", Place(source))
    warnings = (*header.warnings, *reader.warnings[:MOST_WARNINGS])
    return header.with_bars(bars)._replace(closing_commands=closing_commands, warnings=warnings)


def _may_hold_a_bar_line(field: re.Match[str]) -> bool:
    name = field[1].lower()
    return name in FIRST_FIELDS or (name == "artist" and bool(re.fullmatch(r'".*"', field[2])))


def _beside(chart_path: Path, style: str) -> str:
    if not Path(style).suffix:
        return style
    candidate = chart_path.parent / style
    try:
        return str(candidate.absolute()) if candidate.is_file() else style
    except OSError:
        return style
