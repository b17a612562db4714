"""Feeds a chart's chords and commands to the band as its bars go by."""

from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from itertools import takewhile
from typing import Protocol

from arranger.engine.agenda import Agenda, Task
from arranger.engine.band.collaborators import PUSH_TICKS, Accent
from arranger.engine.band.form import Form, kind_of
from arranger.engine.chords.current_chord import CurrentChord
from arranger.engine.commands.table import Command
from arranger.engine.mixing.fader import Fader
from arranger.engine.songs.chart_run import FORM_COMMANDS, ChartRun
from arranger.engine.songs.melody_player import MelodyPlayer
from arranger.engine.songs.practice_loop import PracticeLoop
from arranger.engine.timing.sync import Sync
from arranger.engine.timing.transport import Transport
from arranger.harmony.chord import Chord
from arranger.midi.meter import Meter

# What these did is over by the next section, so a jump past them need not do it.
_PASSING = ("intro", "ending", "break", "start", "stop", "pause", "fade", "tap", "panic", "pad")
_TEMPOS = ("tempo", "tempo-by")
_AGAINST_AN_ENDING = (*FORM_COMMANDS, "style", "stop", "pause")


class Undo(Protocol):
    """Keeps the commands that put back what the chart has changed, for a jump backwards."""

    def give(self, command: Command) -> None: ...
    def keep(self, undo: Command) -> None: ...
    def has(self, subject: str) -> bool: ...
    def take(self) -> list[Command]: ...
    def restore(self, undo: Command) -> None: ...


class ChartGuide:
    def __init__(
        self,
        run: ChartRun,
        agenda: Agenda,
        transport: Transport,
        sync: Sync,
        practice: PracticeLoop,
        form: Form,
        chord: CurrentChord,
        melody: MelodyPlayer,
        fader: Fader,
        obey: Callable[[Command], None],
        undo: Undo,
    ) -> None:
        self.run, self._practice, self._melody, self._fader = run, practice, melody, fader
        self.faded_in_bar: int | None = None
        """Where the chart has begun to fade out, among its played bars."""
        self._agenda, self._transport, self._sync, self._form = agenda, transport, sync, form
        self._chord, self._obey, self._undo = chord, obey, undo
        self._entry_bar: int | None = None
        self._changes: dict[tuple[int, Meter], tuple[tuple[int, Chord | None], ...]] = {}

    @property
    def loops(self) -> bool:
        return self.run.loops

    @property
    def opening_meter(self) -> Meter | None:
        """Of the first bar, unless that is simply the present style's."""
        first = self.run.bars[0]
        if self._undo.has("style") or any(command.name == "style" for command in first.commands):
            return first.written.meter or first.style_meter
        return first.written.meter and first.written.meter.grouped_like(self._form.meter)

    @property
    def count_in_meter(self) -> Meter | None:
        return self._practice.count_in and self._practice.count_in.meter

    def written_meter(self, written_bar: int) -> Meter:
        self._follow_style()
        bar = next(bar for bar in self.run.bars if bar.number == written_bar)
        return (bar.written.meter or bar.style_meter).grouped_like(bar.style_meter)

    def bar_after(self, bar_number: int) -> int:
        """The next, or the first of a practice loop."""
        looped = self._practice.bars
        if looped and (bar := self.run.bar(bar_number)) and bar.number == looped.last:
            is_passed = self._transport.is_following or self._form.is_ending
            return bar_number + 1 if is_passed else bar_number - (looped.last - looped.first)
        return bar_number + 1

    def has_changes(self, bar_number: int, bars: int) -> bool:
        return self.run.has_changes(bar_number, bars)

    def meter(self, bar_number: int) -> Meter | None:
        bar = self.run.bar(bar_number)
        return bar.written.meter.grouped_like(self._form.meter) if bar and bar.written.meter else None

    def is_over(self, bar_number: int) -> bool:
        return self.run.bar(bar_number) is None and kind_of(self._form.section) != "ending"

    def finish(self, bar_number: int) -> bool:
        if self.loops or (kind_of(self._form.section) == "ending" and not self.run.ends_before(bar_number)):
            return False
        if (bar := self.run.bar(bar_number)) and bar.number is not None:
            self._agenda.notice(
                f"{bar.written.place}: the ending is over before this bar, so the band stops."
            )
        return True

    def prepare_start(self) -> None:
        """A chart's own count-in comes before the first bar, and in that bar's metre and tempo."""
        if self._has_own_count_in:
            for command in self.run.bars[0].commands:
                if command.name in ("count-in", "style", "tempo"):
                    self._obey(command)

    def count_in(self) -> None:
        for command in () if self._has_own_count_in else self.run.bars[0].commands:
            if command.name in ("style", "tempo"):
                self._give(command)

    def give_commands(self, bar_number: int) -> None:
        if bar_number == self.run.first_bar:
            self._follow_style()
        finished = None if bar_number == self._entry_bar else self.run.bar(bar_number - 1)
        # Nothing that is written calls off an ending that the player has asked for.
        is_cut_short = self._form.is_ending and not self.run.ends_before(bar_number)
        if not is_cut_short and self._practice.turns_back(finished.number if finished else None):
            return
        bar, run_count = self.run.bar(bar_number), self._transport.run_count
        is_just_over = bar is None and self.run.bar(bar_number - 1) is not None
        commands = bar.commands if bar else self.run.closing_commands if is_just_over else ()
        for command in sorted(commands, key=lambda command: command.name == "pause"):
            is_overruled = is_cut_short and command.name in _AGAINST_AN_ENDING
            if run_count == self._transport.run_count and not is_overruled:
                self._give(command)
                if command.name == "stop":
                    self._transport.has_run_out = True
                elif command.name == "fade" and command.values[0] == "out":
                    self.faded_in_bar = bar_number - self.run.first_bar

    def foresee(self, bar_number: int, form: Form) -> float | None:
        bar = self.run.bar(bar_number)
        return self.run.foresee(bar, form) if bar else None

    def chord_cues(self, bar_number: int) -> list[tuple[int, Task]]:
        bar = self.run.bar(bar_number)
        chords = [(tick, partial(self._chord.write, chord)) for tick, chord in self._changes_in(bar_number)]
        return [*chords, *self._melody.cues(bar.written.melody if bar else ())]

    def accents(self, bar_number: int) -> tuple[list[Accent], bool] | None:
        run, meter = self.run, self._form.meter
        if not run.has_marks:
            return None
        bar, after = run.bar(bar_number), run.bar(bar_number + 1)
        changes = bar.written.marked_changes(meter) if bar else []
        if bar and after and after.written.marks and self.bar_after(bar_number) > bar_number:
            ticks = (bar.written.meter or meter).bar_ticks
            coming = after.written.marked_changes(meter)
            changes += [
                (ticks + at, chord, mark) for at, chord, mark in coming if mark.is_pushed and at < PUSH_TICKS
            ]
        accents = [Accent(tick, *mark, partial(self._chord.write, chord)) for tick, chord, mark in changes]
        opens_silent = run.opens_silent(bar_number)
        return (accents, opens_silent) if opens_silent or any(any(mark) for _, _, mark in changes) else None

    def chord_at(self, bar_number: int, offset: int) -> Chord | None:
        """The chord that far into the bar, or beyond it. None if that is still the present one."""
        bar_ticks = (self.meter(bar_number) or self._band_meter).bar_ticks
        if offset >= bar_ticks:
            bar_number, offset = self.bar_after(bar_number), offset - bar_ticks
        found = None
        for tick, chord in self._changes_in(bar_number):
            if tick <= offset:
                found = chord
        return found and self._chord.as_sounded(found)

    def start_tick(self, written_bar: int) -> int:
        """For a jump that is about to be made."""
        if self.run.loops:
            return (self.run.first_bar % len(self.run.bars) + written_bar) * self._form.meter.bar_ticks
        self._follow_style()
        self.run.first_bar = 0
        before = takewhile(lambda bar: bar.number != written_bar, self.run.bars)
        return sum((bar.written.meter or bar.style_meter).bar_ticks for bar in before)

    def locate(self, tick: int) -> tuple[int, int]:
        """The number and first tick of the bar that holds `tick`, with all as if we had played up to it."""
        self._follow_style()
        self.run.first_bar = 0
        bar_number, start_tick = self.bar_at(tick)
        self._entry_bar = bar_number
        self._transport.reach_bar_line(partial(self._chase, bar_number))
        return bar_number, start_tick

    def bar_at(self, tick: int) -> tuple[int, int]:
        """The number and first tick of the bar that holds `tick`, if the chart is played from the top."""
        bar_number = start_tick = 0
        for bar in self.run.bars:
            bar_ticks = (bar.written.meter or bar.style_meter).bar_ticks
            if start_tick + bar_ticks > tick:
                break
            bar_number, start_tick = bar_number + 1, start_tick + bar_ticks
        return bar_number, start_tick

    @property
    def _has_own_count_in(self) -> bool:
        return any(command.name == "count-in" for command in self.run.bars[0].commands)

    @property
    def _band_meter(self) -> Meter:
        """A chord loop was recorded in the master's bars, if it has its own."""
        master_bar = self._transport.master_bar if self.run.loops else None
        return master_bar.meter.grouped_like(self._form.meter) if master_bar else self._form.meter

    def _follow_style(self) -> None:
        """The player may have chosen another since the chart was loaded. A bracket's choice is undone."""
        if not (self.loops or self._form.style is self.run.first_style or self._undo.has("style")):
            self.run.lay_out(self._form.style)
            self._changes.clear()

    def _chase(self, bar_number: int) -> None:
        if self.faded_in_bar is not None and bar_number <= self.faded_in_bar:
            self.faded_in_bar = None
            self._fader.restore()
        undo = self._undo.take()
        past = [
            command._replace(name="main") if command.name == "fill" else command
            for bar in self.run.bars[:bar_number]
            for command in bar.commands
            if command.name not in _PASSING and (command.name != "fill" or command.values[0])
        ]
        coming = [command for bar in self.run.bars[bar_number : bar_number + 1] for command in bar.commands]
        # At each wrap of a DAW's loop the same style would be loaded again, and the player's mix lost.
        styles = [command.values[0] for command in (*undo, *past, *coming) if command.name == "style"]
        needless = {"style"} if styles[-1:] == [self._form.style_source] else set()
        needless.update(_TEMPOS if self._sync.has_clock else ())
        for command in undo:
            if command.name in needless:
                self._undo.keep(command)
            else:
                self._undo.restore(command)
        form = self._form.copy()
        for command in past:
            if command.name not in needless:
                self._give(command)
        self._rehearse(form, bar_number)
        chords = (self._changes_in(number) for number in reversed(range(bar_number)))
        if changes := next(filter(None, chords), None):
            self._chord.write(changes[-1][1])

    def _rehearse(self, form: Form, bars: int) -> None:
        """Finds the place in the intro, main or ending that playing so many bars would have reached."""
        form.style, form.section, form.queued = self._form.style, None, None
        for bar in self.run.bars[:bars]:
            for name, values, _ in bar.commands:
                if name in ("main", "fill"):
                    form.choose_main(values[0] or form.main)
                if name in ("intro", "ending", "fill", "break"):
                    form.queued = form.section_for(name, *values)
                elif name == "style":
                    form.choose_main_afresh()
            if not form.next_bar(0):
                break
            form.held = next(
                (cell for cell in reversed(bar.written.cells) if isinstance(cell, Chord)), form.held
            )
        self._form.take_place_of(form)

    def _give(self, command: Command) -> None:
        # A player who practises a few bars chooses the tempo for them.
        if self._practice.bars and command.name in _TEMPOS:
            return
        # A chart's main is due now, so the player's auto fill would make it a bar late.
        is_due = command.name == "main" and not self._undo.has("auto-fill")
        with self._form.without_auto_fill() if is_due else nullcontext():
            self._undo.give(command)

    def _changes_in(self, bar_number: int) -> tuple[tuple[int, Chord | None], ...]:
        key = (bar_number - self.run.first_bar, self._band_meter)
        if key not in self._changes:
            if len(self._changes) > 8:
                self._changes.clear()
            self._changes[key] = self.run.changes(bar_number, key[1])
        return self._changes[key]
