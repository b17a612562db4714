"""Writing a chart so that it reads back the same."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, zip_longest
from typing import NamedTuple

from arranger.files.text import to_literal
from arranger.midi.meter import Meter
from arranger.song.charts.chart_bars import NEW_LINE, as_notation
from arranger.song.charts.chart_header import BRACKET_FIELDS, FIRST_FIELDS, fields_of
from arranger.song.charts.chart_model import SECTION, Bar, Bracket, Chart
from arranger.song.charts.chart_notes import notes_text
from arranger.song.charts.chart_repeats import MAX_PASSES

_BARS_PER_LINE = 4
_LONGEST_FOLDED_BARS = 128
_HOW_TO_CORRECT = """\
# To correct the bars, add or delete a | and the words stay with their chord. Write | . | to hold a
# chord for another bar. When they are right, delete the line 'bars: guessed'.
"""


class _Passage(NamedTuple):
    commands: tuple[Bracket, ...]
    bars: Sequence[Bar]
    passes: int | None
    """None outside repeat signs."""


def chart_line(chart: Chart) -> str:
    """The bars and brackets on one line. Of the header it has only the key, the metre and the guess."""
    header = [f"[{name} {value}]" for name, value in fields_of(chart).items() if name in BRACKET_FIELDS]
    # Two plain bar lines in a row would make an empty bar.
    return " ".join([*header, *_lines(chart, is_one_line=True)]).removesuffix(" |")


def chart_text(chart: Chart) -> str:
    """A chart file: the header, then a line of the words or else four bars to a line."""
    header = "".join(f"{name}: {_quoted(name, value)}\n" for name, value in fields_of(chart).items())
    header += _HOW_TO_CORRECT * chart.is_guess
    return header + ("\n" if header else "") + "".join(f"{line}\n" for line in _lines(chart, False))


def _quoted(name: str, value: str) -> str:
    value = " ".join(value.splitlines())
    has_signs = " #" in f" {value}" or ("|" in value and name not in FIRST_FIELDS)
    return f'"{value}"' if has_signs or value != value.strip("\"'“”‘’ ") else value


def _lines(chart: Chart, is_one_line: bool) -> Iterator[str]:
    bars = [_as_written(bar, chart.meter) for bar in chart.bars]
    for passage in _passages(bars):
        if passage.commands:
            yield _brackets(passage.commands)
        rows = list(_rows(passage.bars))
        for index, row in enumerate(rows):
            opening = "|: " if passage.passes and index == 0 else "" if is_one_line else "| "
            closing = "|"
            if passage.passes and index == len(rows) - 1:
                closing = ":|" if passage.passes == 2 else f":| x{passage.passes}"
            if opening == "| " and _names_section(row[0]):
                yield _brackets(row[0].commands[:1])
                row[0] = row[0]._replace(commands=row[0].commands[1:])
            new_line = f"{NEW_LINE} " if is_one_line and any(map(_is_sung, row)) else ""
            yield f"{opening}{new_line}{' | '.join(map(_bar, row))} {closing}"
    if chart.closing_commands:
        yield _brackets(chart.closing_commands)


def _as_written(bar: Bar, meter: Meter | None) -> Bar:
    """Its section as a bracket, and no metre where the header has it."""
    if bar.section:
        bar = bar._replace(commands=(Bracket(SECTION + bar.section, bar.place), *bar.commands))
    return bar._replace(meter=None) if meter and bar.meter == meter else bar


def _names_section(bar: Bar) -> bool:
    return bool(bar.commands) and bar.commands[0].text.startswith(SECTION)


def _is_sung(bar: Bar) -> bool:
    return bool(bar.lyrics or bar.lead_in)


def _rows(bars: Sequence[Bar]) -> Iterator[list[Bar]]:
    """A line of the words is never broken, since a break would begin another."""
    starts = [number for number, bar in enumerate(bars) if not number or bar.starts_line or bar.section]
    spans = pairwise([*starts, len(bars)])
    starts = [n for n, end in spans if not n or bars[n].section or any(map(_is_sung, bars[n:end]))]
    for start, end in pairwise([*starts, len(bars)]):
        sung = [number + 1 for number in range(start, end) if _is_sung(bars[number])]
        rest = start + -(-(sung[-1] - start) // _BARS_PER_LINE) * _BARS_PER_LINE if sung else start
        for first, after in pairwise(sorted({start, *range(rest, end, _BARS_PER_LINE), end})):
            yield list(bars[first:after])


def _passages(bars: Sequence[Bar]) -> Iterator[_Passage]:
    start = 0
    while start < len(bars):
        stop = next((n for n in range(start + 1, len(bars)) if bars[n].opens_repeat), len(bars))
        first = bars[start]
        whole = _Passage(first.commands, [first._replace(commands=()), *bars[start + 1 : stop]], None)
        if first.opens_repeat:
            whole = _folded(bars[start:stop]) or whole._replace(passes=1)
        yield whole
        start += len(whole.bars) * (whole.passes or 1)


def _folded(bars: Sequence[Bar]) -> _Passage | None:
    """The repeat at the head of `bars` that covers most of them, if they do repeat."""
    texts = [_bar(bar) for bar in bars]
    best: _Passage | None = None
    covered = 0
    for length in range(1, min(len(bars) // 2, _LONGEST_FOLDED_BARS) + 1):
        # The first pass also carries the brackets that stand before the `|:`.
        outer = len(bars[0].commands) - len(bars[length].commands)
        first = bars[0]._replace(commands=bars[0].commands[max(outer, 0) :])
        body = [_bar(first), *texts[1:length]]
        passes = 1
        while passes < MAX_PASSES and texts[passes * length : (passes + 1) * length] == body:
            passes += 1
        if passes > 1 and passes * length > covered:
            covered = passes * length
            best = _Passage(bars[0].commands[:outer], [first, *bars[1:length]], passes)
    return best


def _bar(bar: Bar) -> str:
    words = [_brackets(bar.commands), f"[{bar.meter}]" if bar.meter else "", quoted_lyric(bar.lead_in)]
    for cell, lyric in zip_longest(bar.words, bar.lyrics, fillvalue=""):
        words += [cell, quoted_lyric(lyric)]
    words.append(f"[notes {notes_text(bar.melody)}]" if bar.melody else "")
    return " ".join(filter(None, words))


def quoted_lyric(words: str) -> str:
    return words and '"' + words.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _brackets(commands: Sequence[Bracket]) -> str:
    return " ".join(f"[{_in_bracket(command.text)}]" for command in commands)


def _in_bracket(text: str) -> str:
    """A style's path may hold anything, even the signs of a chart."""
    is_unchanged = text.isprintable() and text == as_notation(text)
    if is_unchanged and text[:1].isalpha() and not any(sign in text for sign in ("[", "]", "  ")):
        return text
    return to_literal(text).replace("[", r"\u005b").replace("]", r"\u005d").replace("  ", r" \u0020")
