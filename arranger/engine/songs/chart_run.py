"""A chart laid over the band's bars: which chords and commands fall in each."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from arranger.engine.band.form import Form
from arranger.engine.commands.table import COMMANDS, Command, parse_command
from arranger.engine.songs.coming_commands import foresee
from arranger.errors import ArrangerError
from arranger.harmony.chord import Chord
from arranger.midi.meter import Meter
from arranger.song.charts.chart import HOLD, Bar, Bracket, Chart
from arranger.style.model.style import Style

_SECTION_COMMANDS = ("main", "fill", "break")
FORM_COMMANDS = (*_SECTION_COMMANDS, "intro", "ending")
_DOMINANT_SEMITONES = 7


class PlayedBar(NamedTuple):
    commands: tuple[Command, ...]
    written: Bar
    number: int | None
    """Its place among the chart's bars. None in an intro or ending that brings its own bars."""
    style_meter: Meter


class ChartRun:
    def __init__(self, chart: Chart, style: Style, load_style: Callable[[str], Style], loops: bool) -> None:
        """Every bracket is checked here, so that a mistake is found before the first note."""
        self.chart, self.loops = chart, loops
        self.first_bar = 0
        """The band's bar in which the chart begins."""
        self.has_marks = any(bar.marks for bar in chart.bars)
        # Finding a style by its title reads every folder, and a repeat may ask for it thousands of times.
        self._load_style = cache(load_style)
        self._commands = [self._parse(bar.commands) if bar.commands else () for bar in chart.bars]
        self._last_commands = self._parse(chart.closing_commands)
        self.lay_out(style)

    def lay_out(self, style: Style) -> None:
        """The style gives the bars their metre, and an intro its length. Nothing is read again."""
        self.first_style = style
        self.bars: list[PlayedBar] = []
        self.closing_commands: tuple[Command, ...] = ()
        self._style, self._main = style, "a"
        self._follow(())
        for number, (bar, commands) in enumerate(zip(self.chart.bars, self._commands, strict=True)):
            if commands:
                self._follow(commands)
                commands = self._add_intro(number, commands)
            self.bars.append(PlayedBar(commands, bar, number, self._main_meter))
        self._close()
        self._ends_silent = list(accumulate(self.bars if self.has_marks else (), _ends_silent, initial=False))

    def bar(self, band_bar: int) -> PlayedBar | None:
        index = band_bar - self.first_bar
        if self.loops:
            index %= len(self.bars)
        return self.bars[index] if 0 <= index < len(self.bars) else None

    def ends_before(self, band_bar: int) -> bool:
        """Whether the last section that the chart asks for before this bar is an ending."""
        for bar in reversed(self.bars[: max(band_bar - self.first_bar, 0)]):
            if names := [command.name for command in bar.commands if command.name in FORM_COMMANDS]:
                # A break gives way to an ending in the same bar.
                return [name for name in names if name != "break"][-1:] == ["ending"]
        return False

    def foresee(self, bar: PlayedBar, form: Form) -> float | None:
        return foresee(bar.commands, self._load_style, form)

    def changes(self, band_bar: int, meter: Meter) -> tuple[tuple[int, Chord | None], ...]:
        bar = self.bar(band_bar)
        return bar.written.changes(meter) if bar else ()

    def opens_silent(self, band_bar: int) -> bool:
        """Whether the last chord before this bar was a hit."""
        return self._ends_silent[min(max(band_bar - self.first_bar, 0), len(self._ends_silent) - 1)]

    def has_changes(self, band_bar: int, bars: int) -> bool:
        """Whether these bars have chords of their own, which then outrank a section's progression."""
        found = (self.bar(number) for number in range(band_bar, band_bar + bars))
        return len({cell for bar in found if bar for cell in bar.written.cells if cell is not HOLD}) > 1

    def _follow(self, commands: tuple[Command, ...]) -> None:
        for name, values, _ in commands:
            if name == "style":
                self._style = self._load_style(values[0])
            elif name in ("main", "fill"):
                self._main = values[0] or self._main
        self._main_meter = self._style.meter_of(self._style.resolve(f"main-{self._main}"))

    def _add_intro(self, number: int, commands: tuple[Command, ...]) -> tuple[Command, ...]:
        """Returns the commands that are left for the written bar."""
        intros = [command for command in commands if command.name == "intro"]
        sections = tuple(command for command in commands if command.name in _SECTION_COMMANDS)
        if intros and (sections or self.chart.bars[number].opens_repeat):
            # No bars are written for this intro, so it brings its own.
            mains = tuple(command for command in sections if command.name == "main")
            others = tuple(command for command in commands if command not in sections)
            letter = intros[-1].values[0] or ("b" if mains and mains[-1].values[0] in "cd" else "a")
            others = tuple(c._replace(values=(letter,)) if c.name == "intro" else c for c in others)
            if intro := self._style.resolve(f"intro-{letter}"):
                opening = next(_chords(self.chart.bars[number:]), None)
                meter = self._style.meter_of(intro)
                self.bars.append(PlayedBar(others, Bar((), (opening,)), None, meter))
                self.bars += [PlayedBar((), Bar((), (HOLD,)), None, meter)] * (intro.bars_on(opening) - 1)
                return sections
        return commands

    def _close(self) -> None:
        commands = self._last_commands
        if self.loops or not any(command.name == "ending" for command in commands):
            self.closing_commands = commands
            return
        self._follow(commands)
        first, home = next(_chords(self.chart.bars), None), _last_chord(self.chart.bars)
        # A chart that turns around on the dominant ends where it began.
        is_fifth = first and home and (home.root - first.root) % 12 == _DOMINANT_SEMITONES
        if is_fifth and home and home.type.mode == "seventh":
            home = first
        self.bars.append(PlayedBar(commands, Bar((), (home,)), None, self._main_meter))

    def _parse(self, brackets: tuple[Bracket, ...]) -> tuple[Command, ...]:
        commands = []
        for bracket in brackets:
            try:
                command = parse_command(bracket.text)
                # A chart that gave the lead away would never end.
                if not COMMANDS[command.name].fits_in_chart or command.name == "lead":
                    raise ArrangerError(f"'{command.name}' cannot be used in a chart.")
                if command.name == "style":
                    self._load_style(command.values[0])
            except ArrangerError as error:
                raise error.at(bracket.place) from None
            commands.append(command)
        return tuple(commands)


def _ends_silent(opens_silent: bool, bar: PlayedBar) -> bool:
    cells, marks = bar.written.cells, bar.written.marks
    for index in reversed(range(len(cells))):
        if cells[index] is not HOLD:
            return bool(marks and marks[index].hit)
    return opens_silent


def _chords(bars: tuple[Bar, ...]) -> Iterator[Chord]:
    return (cell for bar in bars for cell in bar.cells if isinstance(cell, Chord))


def _last_chord(bars: tuple[Bar, ...]) -> Chord | None:
    cells = (cell for bar in reversed(bars) for cell in reversed(bar.cells))
    return next((cell for cell in cells if isinstance(cell, Chord)), None)
