"""A whole chart in another key, or played several times."""

import re
from collections.abc import Callable, Iterable
from itertools import takewhile

from arranger.errors import ArrangerError
from arranger.harmony.chord import Chord
from arranger.harmony.notes import HIGHEST_KEY, LETTERS, name_above
from arranger.harmony.symbols import is_no_chord, parse_chord
from arranger.song.charts.chart_model import Bar, Bracket, Cell, Chart
from arranger.song.charts.chart_repeats import MAX_BARS, MAX_BRACKETS, too_long
from arranger.style.model.pitches import fold

MAX_CHORUSES = 999

_AT_THE_END = r"(?i)(?:fade out|stop)\b"
_ENDING = r"(?i)ending\b"


def check_choruses(choruses: int | None) -> None:
    if choruses is not None and not 1 <= choruses <= MAX_CHORUSES:
        raise ArrangerError(f"a chart is played for 1 to {MAX_CHORUSES} choruses. Change the number.")


def with_choruses(chart: Chart, choruses: int) -> Chart:
    """The intro is played the first time only. The ending, with the bars that it takes, comes last."""
    if choruses == 1:
        return chart
    bars = chart.bars
    body = tuple(takewhile(lambda bar: not any(re.match(_ENDING, c.text) for c in bar.commands), bars))
    brackets = sum(len(bar.commands) for bar in bars)
    if len(body) * (choruses - 1) + len(bars) > MAX_BARS or brackets * choruses > MAX_BRACKETS:
        raise too_long(bars[-1].place)
    first = _without(body, lambda command: bool(re.match(_AT_THE_END, command.text)))
    middle, last = (_without(each, lambda command: command.starts_the_song) for each in (first, bars))
    return chart._replace(bars=first + middle * (choruses - 2) + last)


def transposed_chart(chart: Chart, semitones: int) -> Chart:
    """Every chord moves by the same number of letters, so the chart reads as one written in the new key."""
    if not semitones:
        return chart
    symbols = {cell.symbol for bar in chart.bars for cell in bar.cells if isinstance(cell, Chord)}
    names = {name for symbol in symbols for name in _note_names(parse_chord(symbol))}
    nearest = semitones % 12 * 7 // 12
    letters = min((nearest + 1, nearest), key=lambda letters: _awkwardness(names, semitones, letters))

    def moved(chord: Chord) -> Chord:
        if not semitones % 12:
            return chord
        root, bass = (name_above(name, semitones, letters + 1) for name in _note_names(chord))
        return Chord(chord.root + semitones, chord.type, chord.bass + semitones, root, bass)

    def in_cell(cell: Cell) -> Cell:
        return moved(cell) if isinstance(cell, Chord) else cell

    def in_bracket(bracket: Bracket) -> Bracket:
        name, _, symbol = bracket.text.partition(" ")
        if name.lower() != "chord" or is_no_chord(symbol):
            return bracket
        try:
            return bracket._replace(text=f"chord {moved(parse_chord(symbol))}")
        except ArrangerError as error:
            raise error.at(bracket.place) from None

    bars = (
        bar._replace(
            commands=tuple(map(in_bracket, bar.commands)),
            cells=tuple(map(in_cell, bar.cells)),
            melody=tuple(
                note._replace(key=fold(note.key + semitones, 0, HIGHEST_KEY)) for note in bar.melody
            ),
        )
        for bar in chart.bars
    )
    closing_commands = tuple(map(in_bracket, chart.closing_commands))
    return chart._replace(
        bars=tuple(bars), closing_commands=closing_commands, key=chart.key and moved(chart.key)
    )


def _without(bars: Iterable[Bar], is_unwanted: Callable[[Bracket], bool]) -> tuple[Bar, ...]:
    return tuple(
        bar._replace(commands=tuple(command for command in bar.commands if not is_unwanted(command)))
        for bar in bars
    )


def _note_names(chord: Chord) -> tuple[str, str]:
    root = chord.note_names[0]
    return root, root if chord.bass == chord.root else chord.bass_name


def _awkwardness(names: Iterable[str], semitones: int, letters: int) -> int:
    """How many notes would need a double sign, or a name such as E#."""
    return sum(
        name_above(name, semitones, letters + 1)[0] != LETTERS[(LETTERS.index(name[0]) + letters) % 7]
        for name in names
    )
