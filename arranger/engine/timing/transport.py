"""Turns ticks into times for whoever is playing, and sends clock while we are the master."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple, Protocol

from arranger.engine.agenda import NEVER, Agenda, Task
from arranger.engine.mixing.router import Router
from arranger.midi.master_report import MasterBar
from arranger.midi.messages import CLOCK, CONTINUE, SONG_POSITION, START, STOP
from arranger.midi.meter import (
    MAX_TEMPO_BPM,
    MIN_TEMPO_BPM,
    TICKS_PER_CLOCK,
    TICKS_PER_QUARTER,
    TICKS_PER_SIXTEENTH,
)

US_PER_MINUTE = 60_000_000
_CLOCK = bytes((CLOCK,))
_LAST_SONG_POSITION = 0x3FFF
# A clean master's Stop or jump comes where its next clock would. Waiting this long lets it win the race.
_GRACE_US = 200
# A late chord, and the time that it takes to read it and to wait for a clock.
_LATE_START_US = 120_000
# Some DAWs stop for up to this long to wrap their loop.
WRAP_US = 200_000


def entry_tick(master_tick: int, us_per_tick: float, late_us: int = _LATE_START_US) -> int:
    """Where to come in under a playing master: a beat or half beat that has just gone still counts."""
    late_ticks = master_tick % (2 * TICKS_PER_SIXTEENTH)
    return master_tick - late_ticks if late_ticks * us_per_tick <= late_us else master_tick


class Timeline(NamedTuple):
    """One moment and a speed, which convert between ticks and time in both directions."""

    anchor_us: float
    anchor_tick: float
    us_per_tick: float

    def time_us(self, tick: int) -> int:
        return round(self.anchor_us + (tick - self.anchor_tick) * self.us_per_tick)

    def tick_at(self, time_us: float) -> float:
        return self.anchor_tick + (time_us - self.anchor_us) / self.us_per_tick


class SongChange(partial[None]):
    """A task that puts another song or chart, or none, in the place of the one that is loaded."""


class Performer(Protocol):
    """The band or the song player."""

    next_tick: int

    def begin(self, tick: int) -> None:
        """Gets ready to play from `tick`. It may first ask for earlier ticks, which pass in silence."""

    def arrive(self, tick: int) -> None:
        """Ends what ends here, which may be the whole run."""

    def play(self, tick: int, audible: bool) -> None: ...

    def join(self) -> None:
        """Called when the silent ticks are over."""

    def release(self) -> None:
        """Ends every note, keeping its place."""

    def halt(self) -> None: ...


class Listeners(NamedTuple):
    """Told of every start or jump, every stop, and every tempo that is set."""

    on_start: Task
    on_stop: Task
    on_tempo: Task
    is_fading_out: Callable[[], bool]
    """Asked at each bar line, since the next song waits for a fade out as for an ending."""


class Transport:
    performer: Performer

    def __init__(self, agenda: Agenda, router: Router, listeners: Listeners) -> None:
        self.running = False
        self.run_count = 0
        """Goes up at every start, jump and stop."""
        self.is_following = False
        self.has_run_out = False
        """Stopped by the end of a chart or song, and by no one's wish."""
        self.is_stopped_by_master = False
        self.was_at_rest = True
        """The last start was no jump, nor the wrap of a loop that stops for a moment."""
        self.is_going_on = False
        """The last start was from the place at which the music had stopped."""
        self._stopped_us, self._stopped_tick = -NEVER, 0
        self.tempo_bpm = 120.0
        self.played_tick = -1
        """The last tick that is behind us."""
        self.unconfirmed_tick = NEVER
        """From here on we play on trust, ahead of the master's clock."""
        self.start_sent_us = -NEVER
        self.cue_tick = 0
        """Where Continue resumes."""
        self.master_bar: MasterBar | None = None
        """One of the master's bars, if it has a metre of its own."""
        self.lean_ratio = 1.0
        self._agenda, self._router, self._listeners = agenda, router, listeners
        self._appointment_tick = NEVER
        self._appointment: Task = lambda: None
        self._tempo_ratio = 1.0
        self._line: Timeline | None = None
        self._limit_tick = NEVER
        self._audible_from_tick = 0
        self._has_skipped = False
        self._clock_tick = NEVER
        self._start_tick: int | None = None
        self._has_sent_start = False
        self._bar_line_tasks: list[Task] = []
        self._tasks_before_ending = 0
        self._is_on_bar_line = False
        agenda.assume("running", "off")

    @property
    def is_waiting(self) -> bool:
        """Started, but the first beat has no time yet."""
        return self.running and self._line is None

    @property
    def may_be_wrapping(self) -> bool:
        return self.is_stopped_by_master and self._agenda.now_us - self._stopped_us < WRAP_US

    @property
    def counts_clocks(self) -> bool:
        """The master gives only its clocks, not its tempo."""
        return self.unconfirmed_tick != NEVER

    @property
    def is_on_bar_line(self) -> bool:
        return self._is_on_bar_line

    @property
    def has_waiting_tasks(self) -> bool:
        return bool(self._bar_line_tasks)

    @property
    def has_waiting_song(self) -> bool:
        return any(isinstance(task, SongChange) for task in self._bar_line_tasks)

    @property
    def next_unplayed_tick(self) -> int:
        return self.played_tick if self._is_on_bar_line else max(self.position_tick, self.played_tick + 1)

    @property
    def us_per_tick(self) -> float:
        return self._line.us_per_tick if self._line else self._own_us_per_tick

    @property
    def sounding_tempo_bpm(self) -> float:
        if self.is_following:
            return US_PER_MINUTE / TICKS_PER_QUARTER / self.us_per_tick
        return self.tempo_bpm * self._tempo_ratio * self.lean_ratio

    @property
    def position_tick(self) -> int:
        """Never behind what has been played, nor past what is yet to be."""
        if self._line is None:
            return self._audible_from_tick
        tick = min(round(self._line.tick_at(self._agenda.now_us)), self._limit_tick, self.performer.next_tick)
        return max(tick, self.played_tick)

    def tick_at(self, time_us: int) -> float:
        return self._line.tick_at(time_us) if self._line else self._audible_from_tick

    def due_us(self) -> int:
        """This runs for every tick that is played, so it compares where `min` and `max` would read better."""
        tick, now_us = self.performer.next_tick, self._agenda.now_us
        if self._clock_tick < tick:
            tick = self._clock_tick
        if self._appointment_tick < tick:
            tick = self._appointment_tick
        if self._has_skipped:
            tick = min(tick, self._audible_from_tick)
        if self._line is None or tick > self._limit_tick:
            return NEVER
        due_us = self._line.time_us(tick) + (_GRACE_US if tick >= self.unconfirmed_tick else 0)
        return due_us if due_us > now_us else now_us

    def step(self) -> None:
        """Plays the tick that is due."""
        performer = self.performer
        is_performed = performer.next_tick <= self._clock_tick
        tick = performer.next_tick if is_performed else self._clock_tick
        if self._appointment_tick <= tick or self._appointment_tick <= self._audible_from_tick:
            self._appointment_tick = NEVER
            self._appointment()
            return
        if self._has_skipped and tick >= self._audible_from_tick:
            self._has_skipped = False
            performer.join()
            return
        self.played_tick = tick
        audible = tick >= self._audible_from_tick
        self._has_skipped = not audible
        if is_performed:
            run = self.run_count
            performer.arrive(tick)
            if run != self.run_count:
                return
        if tick == self._clock_tick:
            self._send_clock(tick, audible)
        if is_performed:
            self.performer.play(tick, audible)

    def cue(self, tick: int) -> None:
        """Starts, or jumps, to `tick`. Nothing plays until `lead` or `follow` gives that tick a time."""
        self.was_at_rest = not self.running and self._agenda.now_us - self._stopped_us > WRAP_US
        self.is_going_on = tick > 0 and abs(tick - self._stopped_tick) <= 2 * TICKS_PER_SIXTEENTH
        self._halt()
        self.reach_bar_line()
        self.running, self.has_run_out, self.is_stopped_by_master = True, False, False
        self._audible_from_tick, self.played_tick = tick, tick - 1
        self._agenda.state("running", "on")
        self._agenda.schedule(self._send_idle_clock, None)
        if self._appointment_tick != NEVER:
            self._appointment_tick = tick
        self._listeners.on_start()
        self.performer.begin(tick)

    def lead(self) -> None:
        """Plays the cued tick now, at our own tempo. Ticks before 0 are a count-in."""
        tick = self._audible_from_tick
        self._line = Timeline(self._agenda.now_us, tick, self._own_us_per_tick)
        self._clock_tick = -(-tick // TICKS_PER_CLOCK) * TICKS_PER_CLOCK
        self._start_tick = max(self._clock_tick, 0)

    def follow(self, line: Timeline, unconfirmed_tick: int = NEVER, limit_tick: int = NEVER) -> None:
        """Plays to another's clock, no further than `limit_tick`."""
        self._line, self.is_following = line, True
        self.unconfirmed_tick, self._limit_tick = unconfirmed_tick, limit_tick

    def take_over(self) -> None:
        """Carries on at our own tempo, on the grid that the clock left. What was missed stays unplayed."""
        self.is_following, self.unconfirmed_tick, self._limit_tick = False, NEVER, NEVER
        if self._line is None:
            self.lead()
            return
        self._audible_from_tick = max(self._audible_from_tick, int(self._line.tick_at(self._agenda.now_us)))
        self._change_speed()

    def stop(self, has_run_out: bool = False, cue_tick: int = 0, is_by_master: bool = False) -> None:
        self._stopped_tick, self.is_stopped_by_master = self.position_tick, is_by_master
        self._halt()
        self.running, self.has_run_out, self._stopped_us = False, has_run_out, self._agenda.now_us
        self._agenda.state("running", "off")
        self.cue_tick = cue_tick
        self.refresh_idle_clock()
        self.reach_bar_line()
        self._listeners.on_stop()

    def before_tick(self, tick: int, task: Task) -> None:
        """Does `task` just before `tick` is played, or first after a jump. It replaces any other."""
        self._appointment_tick, self._appointment = tick, task

    def at_bar_line(self, task: Task) -> None:
        """Does `task` at the next bar line, or now if nothing is playing or this is one."""
        if self.running and not self._is_on_bar_line:
            self._bar_line_tasks.append(task)
        else:
            task()

    def expect_ending(self) -> None:
        """What is waiting now is done at the next bar line. What comes later is for the next song."""
        self._tasks_before_ending = len(self._bar_line_tasks)

    def reach_bar_line(self, *tasks: Task, is_ending: bool = False) -> None:
        """For the performer to call before it plays a bar, with any tasks of its own."""
        is_ending = is_ending or self._listeners.is_fading_out()
        count = self._tasks_before_ending if is_ending else len(self._bar_line_tasks)
        waiting, self._bar_line_tasks = self._bar_line_tasks[:count], self._bar_line_tasks[count:]
        self._tasks_before_ending = 0
        was_on_bar_line, self._is_on_bar_line = self._is_on_bar_line, True
        try:
            for task in (*waiting, *tasks):
                task()
        finally:
            self._is_on_bar_line = was_on_bar_line

    def set_tempo(self, tempo_bpm: float) -> None:
        self.tempo_bpm = tempo_bpm
        self._agenda.state("tempo", f"{tempo_bpm:.1f}")
        self._change_speed()
        self._listeners.on_tempo()

    def adopt_tempo(self, sounding_bpm: float) -> None:
        """A master's tempo, or a tapped one, already holds whatever change is written here."""
        self.set_tempo(min(max(sounding_bpm / self._tempo_ratio, MIN_TEMPO_BPM), MAX_TEMPO_BPM))

    def bend_tempo(self, ratio: float) -> None:
        """A written change, such as a slowing ending, relative to the player's tempo."""
        if ratio != self._tempo_ratio:
            self._tempo_ratio = ratio
            self._change_speed()

    def lean(self, ratio: float) -> None:
        """A passing change for the player's sake, which neither the display nor a master's clock has."""
        if ratio != self.lean_ratio:
            self.lean_ratio = ratio
            self._change_speed()

    def refresh_idle_clock(self) -> None:
        is_wanted = self._router.model.sends_clock_while_stopped and not self.running
        self._agenda.schedule(self._send_idle_clock, self._next_idle_clock_us() if is_wanted else None)

    @property
    def _own_us_per_tick(self) -> float:
        return US_PER_MINUTE / (self.tempo_bpm * self._tempo_ratio * self.lean_ratio * TICKS_PER_QUARTER)

    def _change_speed(self) -> None:
        if self._line and not self.is_following:
            now_us = self._agenda.now_us
            self._line = Timeline(now_us, self._line.tick_at(now_us), self._own_us_per_tick)

    def _halt(self) -> None:
        self.run_count += 1
        if self.running:
            self.performer.halt()
        if self._has_sent_start:
            self._router.transmit("start-stop", bytes((STOP,)))
        self._line = self._start_tick = None
        self.unconfirmed_tick = self._limit_tick = self._clock_tick = NEVER
        self.is_following = self._has_skipped = self._has_sent_start = False
        self._tempo_ratio = self.lean_ratio = 1.0

    def _send_clock(self, tick: int, audible: bool) -> None:
        # With the clock switched off, one look a beat is enough to notice it coming on again.
        step = TICKS_PER_CLOCK if self._router.transmit_filter.switches["clock"] else TICKS_PER_QUARTER
        self._clock_tick = (tick // step + 1) * step
        if tick == self._start_tick:
            if tick:
                sixteenths = min(tick // TICKS_PER_SIXTEENTH, _LAST_SONG_POSITION)
                self._router.transmit("position", bytes((SONG_POSITION, sixteenths & 0x7F, sixteenths >> 7)))
            self._router.transmit("start-stop", bytes((CONTINUE if tick else START,)))
            self._has_sent_start, self.start_sent_us = True, self._agenda.now_us
        if audible:
            self._router.transmit("clock", _CLOCK)

    def _next_idle_clock_us(self) -> int:
        return self._agenda.now_us + round(TICKS_PER_CLOCK * self._own_us_per_tick)

    def _send_idle_clock(self) -> None:
        self._router.transmit("clock", _CLOCK)
        self.refresh_idle_clock()
