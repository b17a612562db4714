"""Laying a performance on a MIDI file's ticks, so that the band's bars fall on the file's bar lines."""

from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from arranger.engine.outputs import Beat
from arranger.midi.files.events import DEFAULT_US_PER_QUARTER, MAX_US_PER_QUARTER, meter_event, tempo_event
from arranger.midi.meter import TICKS_PER_QUARTER, Meter
from arranger.recording.prelude import is_next_beat

if TYPE_CHECKING:
    from arranger.recording.steady_tempo import TimedTick

Item = TypeVar("Item")

# Beats are timed to the microsecond, so a steady one can be this far from its tempo.
_ROUNDING_US = 2
# An uneven beat may drift this far from the file before the file changes tempo.
_DRIFT_US = 1_000
# 960 BPM, about the fastest that DAWs accept. A lead-in shorter than half a bar of it is closed up.
_FASTEST_US_PER_QUARTER = 62_500
_CLOSED_UP_US = 125_000
# Longer than any beat. With no band for twice this and many items, the older half gets the last tempo.
_PATIENCE_US = 15_000_000
_FEW_ITEMS = 1_000
_MOST_BARS_SKIPPED = 100_000


class MasterEntry(NamedTuple):
    """The master started or jumped at `start_us`, and its next beat was put on `tick`."""

    start_us: int
    beat_us: int
    tick: int


class BarGrid(Generic[Item]):
    """Items wait until the next beat shows how fast time went, and are then handed to `place` with a tick."""

    def __init__(
        self,
        place: Callable[[int, Item], None],
        conduct: Callable[[int, bytes], None],
        is_note: Callable[[Item], bool],
    ) -> None:
        self.is_masters = False
        """The coming beats are a master's. The file then has its bars and its tempo, but not its pauses."""
        self.master_entries: list[MasterEntry] = []
        self._place = place
        self._is_note = is_note
        self._conduct = conduct
        self._waiting: deque[tuple[int, Item]] = deque()
        self._tick = 0
        self._time_us = 0.0
        """Everything before this tick and time has been placed."""
        self._drift_us = 0.0
        self._wanted_us_per_quarter = float(DEFAULT_US_PER_QUARTER)
        self._written_us_per_quarter: int | None = None
        self._meter: Meter | None = None
        self._meter_tick = 0
        self._last_beat: Beat | None = None
        self._master_beats: list[TimedTick] = []
        """Those since the master last started or jumped. Their tempo is written when they are over."""
        self._master_from_tick = 0
        self._master_bar = (0, 0)
        """The number that the master gives to a bar, and that bar's tick."""
        self._started_us = 0

    def add(self, time_us: int, item: Item) -> None:
        if time_us - self._time_us > 2 * _PATIENCE_US and len(self._waiting) > _FEW_ITEMS:
            self.run_free(time_us - _PATIENCE_US)
        self._waiting.append((time_us, item))

    def set_tempo(self, tempo_bpm: float) -> None:
        """The tempo for passages with no band."""
        if self._last_beat is None and not self.is_masters:
            self._wanted_us_per_quarter = 60_000_000 / tempo_bpm

    def start(self, time_us: int) -> None:
        self._started_us = time_us

    def beat(self, beat: Beat) -> None:
        last = self._last_beat
        if self.is_masters:
            self._follow_master(last, beat)
        else:
            self._write_master_tempos()
            if last and beat.beat == (last.beat + 1) % last.meter.beats and beat.time_us > last.time_us:
                self._follow(last, beat.time_us)
            else:
                self._lead_in(beat)
        bar_tick = self._tick - beat.beat * beat.meter.beat_ticks
        self._master_bar = (beat.bar, bar_tick)
        self._write_meter(beat.meter, bar_tick)
        self._wanted_us_per_quarter = 60_000_000 / beat.tempo_bpm
        self._last_beat = beat

    def run_free(self, time_us: int) -> None:
        """Places everything up to `time_us` at the last tempo: the band has stopped, or is not playing."""
        last, self._last_beat = self._last_beat, None
        self._write_master_tempos()
        us_per_tick = self._wanted_us_per_quarter / TICKS_PER_QUARTER
        ticks = round((time_us - self._time_us) / us_per_tick)
        if last and self.is_masters:
            # A loop's Stop comes a moment after the bar line at which the next pass begins.
            ticks = min(ticks, last.meter.beat_ticks)
        if ticks > 0:
            self._write_meter(self._meter or Meter(4, 4), self._tick)
            self._span(ticks, self._time_us + ticks * us_per_tick, self._wanted_us_per_quarter)

    def finish(self, time_us: int) -> int:
        """Places what is left, and returns the last tick."""
        self._write_master_tempos()
        self.is_masters = False
        self.run_free(time_us)
        self._write_meter(self._meter or Meter(4, 4), 0)
        self._write_tempo(self._written_us_per_quarter or self._wanted_us_per_quarter, self._tick)
        while self._waiting:
            self._place(self._tick, self._waiting.popleft()[1])
        return self._tick

    def _follow(self, last: Beat, time_us: int) -> None:
        quarters = last.meter.beat_ticks / TICKS_PER_QUARTER
        elapsed_us = time_us - self._time_us
        us_per_quarter = self._wanted_us_per_quarter
        if abs(elapsed_us - quarters * us_per_quarter) > _ROUNDING_US:
            us_per_quarter = self._written_us_per_quarter or us_per_quarter
            if abs(self._drift_us + elapsed_us - quarters * us_per_quarter) > _DRIFT_US:
                us_per_quarter = max(_FASTEST_US_PER_QUARTER, (self._drift_us + elapsed_us) / quarters)
                self._drift_us = 0
            else:
                self._drift_us += elapsed_us - quarters * us_per_quarter
        self._span(last.meter.beat_ticks, time_us, us_per_quarter)

    def _follow_master(self, last: Beat | None, beat: Beat) -> None:
        if last and is_next_beat(last, beat):
            if not self._master_beats:
                self._master_from_tick, self._master_beats = self._tick, [(self._tick, last.time_us)]
            self._span(last.meter.beat_ticks, beat.time_us)
        else:
            self._write_master_tempos()
            self._enter(beat, has_jumped=last is not None)
        self._master_beats.append((self._tick, beat.time_us))

    def _enter(self, beat: Beat, has_jumped: bool) -> None:
        """Goes to the master's place. If the file is past that, to the same beat of the next free bar."""
        waiting = self._waiting
        was_played_on = any(self._is_note(item) for time_us, item in waiting if time_us < self._started_us)
        if was_played_on and not has_jumped:
            self.run_free(self._started_us)
        self._write_meter(self._meter or beat.meter, 0)
        bar_ticks, (number, bar_tick) = (self._meter or beat.meter).bar_ticks, self._master_bar
        bars = min(beat.bar - number, _MOST_BARS_SKIPPED)
        tick = bar_tick + bars * bar_ticks + beat.beat * beat.meter.beat_ticks
        if tick < self._tick:
            tick = self._tick + (tick - self._tick) % bar_ticks
        ticks_per_us = beat.tempo_bpm * TICKS_PER_QUARTER / 60_000_000
        from_tick, from_us = (self._tick, self._time_us) if has_jumped else (tick, beat.time_us)
        while waiting and waiting[0][0] < beat.time_us:
            time_us, item = waiting.popleft()
            own_tick = from_tick + round((time_us - from_us) * ticks_per_us)
            is_before_start = not has_jumped and time_us <= self._started_us and not self._is_note(item)
            self._place(self._tick if is_before_start else min(max(own_tick, self._tick), tick), item)
        self._master_from_tick = self._tick if self._written_us_per_quarter is None else tick
        self._tick, self._time_us = tick, beat.time_us
        self.master_entries.append(
            MasterEntry(beat.time_us if has_jumped else self._started_us, beat.time_us, tick)
        )

    def _write_master_tempos(self) -> None:
        beats, self._master_beats = self._master_beats, []
        if not beats:
            return
        from arranger.recording.steady_tempo import steady_tempos

        tempos = list(steady_tempos(beats, self._written_us_per_quarter))
        lone_beats = [(beats[0][0], self._written_us_per_quarter or self._wanted_us_per_quarter)]
        for tick, us_per_quarter in tempos or lone_beats:
            self._write_tempo(us_per_quarter, self._master_from_tick if tick == beats[0][0] else tick)
            self._wanted_us_per_quarter = us_per_quarter

    def _lead_in(self, beat: Beat) -> None:
        """Stretches the time before a start or a jump, so that `beat` lands on its place in a bar."""
        if self._meter is None:
            self._write_meter(beat.meter, 0)
            self._wanted_us_per_quarter = 60_000_000 / beat.tempo_bpm
        bar_ticks = (self._meter or beat.meter).bar_ticks
        offset = beat.beat * beat.meter.beat_ticks
        gap_us = max(0.0, beat.time_us - self._time_us)
        if beat.meter == self._meter:
            fewest = (self._meter_tick + offset - self._tick) % bar_ticks
        else:
            fewest = (self._meter_tick - self._tick) % bar_ticks + offset
        natural = gap_us / self._wanted_us_per_quarter * TICKS_PER_QUARTER
        ticks = fewest + bar_ticks * max(0, round((natural - fewest) / bar_ticks))
        if ticks == 0 and gap_us >= _CLOSED_UP_US:
            ticks = bar_ticks
        while gap_us * TICKS_PER_QUARTER > ticks * MAX_US_PER_QUARTER > 0:
            ticks += bar_ticks
        us_per_quarter = max(_FASTEST_US_PER_QUARTER, gap_us * TICKS_PER_QUARTER / max(ticks, 1))
        self._span(ticks, beat.time_us, us_per_quarter)

    def _span(self, ticks: int, until_us: float, us_per_quarter: float | None = None) -> None:
        if ticks and us_per_quarter:
            self._write_tempo(us_per_quarter, self._tick)
        ticks_per_us = ticks / max(until_us - self._time_us, 1)
        waiting, from_tick, from_us = self._waiting, self._tick, self._time_us
        while waiting and waiting[0][0] < until_us:
            time_us, item = waiting.popleft()
            ticks_in = round((time_us - from_us) * ticks_per_us) if time_us > from_us else 0
            self._place(from_tick + ticks_in, item)
        self._tick += ticks
        self._time_us = until_us

    def _write_tempo(self, us_per_quarter: float, tick: int) -> None:
        if round(us_per_quarter) != self._written_us_per_quarter:
            self._written_us_per_quarter = round(us_per_quarter)
            self._conduct(tick, tempo_event(self._written_us_per_quarter))

    def _write_meter(self, meter: Meter, tick: int) -> None:
        if meter != self._meter:
            self._meter, self._meter_tick = meter, tick
            self._conduct(tick, meter_event(meter))
