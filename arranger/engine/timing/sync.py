"""Who starts the music and sets its tempo: the player, the master on a MIDI input, or a shared transport."""

from functools import partial
from typing import NamedTuple

from arranger.engine.agenda import Agenda
from arranger.engine.timing.arrivals import TRACK_WAIT_US, Arrivals
from arranger.engine.timing.clock_follower import ClockFollower
from arranger.engine.timing.shared_transport import SharedTransport, SyncListeners
from arranger.engine.timing.transport import US_PER_MINUTE, Timeline, Transport, entry_tick
from arranger.midi import messages
from arranger.midi.master_report import MasterReport
from arranger.midi.meter import MAX_TEMPO_BPM, MIN_TEMPO_BPM, TICKS_PER_CLOCK, TICKS_PER_SIXTEENTH


class SyncMode(NamedTuple):
    obeys_start: bool
    follows_clock: bool
    needs_clock: bool = False
    is_shared: bool = False
    """The live driver reports the position of a transport of this name."""


SYNC_MODES = {
    "internal": SyncMode(obeys_start=False, follows_clock=False),
    "auto": SyncMode(obeys_start=True, follows_clock=True),
    "midi": SyncMode(obeys_start=True, follows_clock=True, needs_clock=True),
    "remote": SyncMode(obeys_start=True, follows_clock=False),
    "link": SyncMode(obeys_start=False, follows_clock=False, is_shared=True),
    "jack": SyncMode(obeys_start=False, follows_clock=False, is_shared=True),
}
SYNC_STATUSES = (messages.CLOCK, messages.START, messages.CONTINUE, messages.STOP, messages.SONG_POSITION)

# A master's first clock comes within a period of its Start: this covers 28 BPM and up.
_FIRST_CLOCK_WAIT_US = 90_000
_CLOCK_LOST_US = 300_000
_CLOCK_LOST_PERIODS = 4
# A Start this soon after our own is that one, sent back by a MIDI thru.
_ECHO_US = 10_000
_CLOCKS_TO_TRUST = 6
_CLOCKS_PER_QUARTER = 24
_NO_CLOCK_US = 500_000


class Sync:
    def __init__(self, agenda: Agenda, transport: Transport, listeners: SyncListeners) -> None:
        self.mode_name = "auto"
        self.arrivals = Arrivals(agenda, listeners.lacks_chord)
        self.shared = SharedTransport(agenda, transport, self.arrivals, listeners)
        self.has_had_start = False
        self._agenda, self._transport, self._listeners = agenda, transport, listeners
        self._follower = ClockFollower()
        self._source: str | None = None
        self._clocks_in_a_row = 0
        self._tempo_differed = False
        self._is_master_rolling = False
        self._next_clock_tick: int | None = None
        """The tick that the coming clock marks, while we are counting clocks."""
        self._starts_coming = 0
        self._started_from: str | None = None
        self._is_first_clock_due = self._has_missed_clock = False
        self._is_cue_masters = False

    @property
    def mode(self) -> SyncMode:
        return SYNC_MODES[self.mode_name]

    @property
    def has_clock(self) -> bool:
        return self._source is not None or self.shared.has_tempo

    @property
    def is_tempo_imposed(self) -> bool:
        return self._source is not None or self._transport.master_bar is not None

    @property
    def source(self) -> str | None:
        """The input that the master is on."""
        return self._source or self._started_from

    @property
    def is_master_rolling(self) -> bool:
        return self._is_master_rolling or self.shared.is_rolling

    @property
    def is_start_coming(self) -> bool:
        """A master's Start or Continue has arrived, and waits out the latency."""
        return self._starts_coming > 0 and self.mode.obeys_start

    @property
    def has_master(self) -> bool:
        return self.has_clock or self.is_master_rolling or self.is_start_coming

    @property
    def may_be_started(self) -> bool:
        return self.mode.obeys_start or self.mode.is_shared

    @property
    def lacks_clock(self) -> bool:
        if self.mode_name == "jack":
            return not self.shared.is_rolling
        return self.mode.needs_clock and not self.has_clock

    @property
    def master_tick(self) -> int | None:
        """Where a master that is playing will be at its next clock."""
        return self._next_clock_tick if self._is_master_rolling and self.has_clock else self.shared.tick

    @property
    def gives_place(self) -> bool:
        """A master is playing, and says where in the song it is. Link's peers only share the bar lines."""
        return self.master_tick is not None and not self.shared.is_mutual

    def set_latency(self, latency_us: int) -> None:
        self.arrivals.latency_us = latency_us
        self.shared.steer()

    def expect_track(self, has_track: bool) -> None:
        """Whether a sequencer's track steers the band."""
        self.arrivals.has_track = has_track
        if self._transport.is_following:
            self.shared.steer()

    def set_mode(self, name: str) -> None:
        if name != self.mode_name:
            self.shared.receive(self._agenda.now_us, None)
        elif self.mode.is_shared:
            return
        self.mode_name = name
        if not self.mode.follows_clock:
            self._source, self._clocks_in_a_row, self._is_master_rolling = None, 0, False
        if not self.has_clock and not self.mode.needs_clock:
            self._agenda.schedule(self._lose_clock, None)
            self._carry_on()

    def start(self, tick: int = 0) -> None:
        """The player's start. Under a master that is already playing, it joins in on the master's grid."""
        if self.shared.is_rolling or self.shared.is_mutual:
            self.shared.start(tick)
        elif self.master_tick is not None:
            self._transport.cue(entry_tick(self.master_tick, self._transport.us_per_tick))
        elif self._source:
            self._wait_for_clock(tick)
        else:
            self._lead(tick)

    def move_pause(self, tick: int) -> None:
        """Says where the music will go on from, unless a master has chosen the place."""
        if not (self._is_cue_masters and self.mode.obeys_start):
            self._transport.cue_tick = tick

    def jump(self, tick: int) -> None:
        self._transport.cue_tick, self._is_cue_masters = tick, False
        if self._transport.running:
            self._is_master_rolling = False
            self.start(tick)

    def stop(self, is_by_master: bool = False) -> None:
        self._transport.has_run_out = False
        if not self._transport.running:
            self.shared.share_stop()
        if self._transport.running:
            is_counting = self._transport.is_following or self._transport.is_waiting
            counted_tick = self._next_clock_tick if is_counting else None
            cue_tick = max(0, self._own_next_sixteenth() if counted_tick is None else counted_tick)
            self._is_cue_masters = False
            self._transport.stop(cue_tick=cue_tick, is_by_master=is_by_master)

    def receive(self, source: str, data: bytes) -> None:
        status, least_us = data[0], 0
        if status in (messages.START, messages.CONTINUE):
            self._starts_coming += 1
            self._is_first_clock_due, self._started_from = True, source if self.mode.obeys_start else None
        if self._is_first_clock_due and self.mode.obeys_start:
            least_us = TRACK_WAIT_US * self._listeners.expects_chord()
            self._is_first_clock_due = status != messages.CLOCK
        task = partial(self._obey, self._agenda.now_us, source, data)
        self.arrivals.from_master(task, status != messages.CLOCK, least_us)

    def receive_report(self, report: MasterReport | None) -> None:
        is_start = bool(report and report.is_rolling and not self.shared.is_rolling)
        task = partial(self._obey_report, self._agenda.now_us, report)
        self.arrivals.from_master(task, moves_transport=is_start)

    def _obey_report(self, time_us: int, report: MasterReport | None) -> None:
        if self.mode.is_shared:
            self.shared.receive(time_us, report)

    def _obey(self, time_us: int, source: str, data: bytes) -> None:
        status = data[0]
        self._starts_coming -= status in (messages.START, messages.CONTINUE)
        if status == messages.CLOCK:
            # With a clock on both inputs, the first one keeps the lead.
            if self.mode.follows_clock and self._source in (None, source):
                self._source = source
                self._count_clock(time_us)
        elif not self.mode.obeys_start or self._is_echo(status):
            return
        elif status == messages.STOP:
            self.stop(is_by_master=True)
            if self.master_tick is not None:
                self._transport.cue_tick = self.master_tick
            self._is_master_rolling, self._is_cue_masters = False, True
        elif status == messages.START:
            self._roll_from(0, source)
        elif status == messages.SONG_POSITION:
            self._locate((data[2] << 7 | data[1]) * TICKS_PER_SIXTEENTH, source)
        elif not (self._transport.running and self._is_master_rolling):
            self._roll_from(
                self._transport.cue_tick if self.master_tick is None else self.master_tick, source
            )

    def _is_echo(self, status: int) -> bool:
        since_us = self._agenda.now_us - self._transport.start_sent_us
        return status != messages.STOP and 0 < since_us < _ECHO_US

    def _locate(self, tick: int, source: str) -> None:
        self._transport.cue_tick, self._is_cue_masters = tick, True
        if self._transport.running or (self._is_master_rolling and self._transport.has_run_out):
            self._roll_from(tick, source)
        elif self._is_master_rolling:
            self._next_clock_tick = tick

    def _roll_from(self, tick: int, source: str) -> None:
        self._is_master_rolling = self.has_had_start = True
        if not self.mode.follows_clock:
            self._lead(tick)
            self._listeners.on_roll(tick)
            return
        self._follower.expect_new_phase()
        self._wait_for_clock(tick)
        self._listeners.on_roll(tick)
        self._agenda.schedule(self._miss_clock, self._agenda.now_us + _NO_CLOCK_US)
        if self.has_clock:
            self._source = source
        wait_us = max(_FIRST_CLOCK_WAIT_US, round(1.1 * TICKS_PER_CLOCK * self._transport.us_per_tick))
        self._agenda.schedule(self._start_without_clock, self._agenda.now_us + wait_us)

    def _lead(self, tick: int) -> None:
        self._transport.cue(tick)
        self._next_clock_tick = None
        self._transport.lead()

    def _wait_for_clock(self, tick: int) -> None:
        self._transport.cue(tick)
        self._next_clock_tick = tick

    def _start_without_clock(self) -> None:
        if self._transport.is_waiting and not self.has_clock and not self.mode.needs_clock:
            self._transport.lead()
            # The count stands a little longer, in case a slow master's first clock is still to come.
            self._agenda.schedule(self._lose_clock, self._agenda.now_us + _CLOCK_LOST_US)

    def _miss_clock(self) -> None:
        if self.mode.follows_clock and not self._has_missed_clock:
            self._has_missed_clock = True
            effect = "is waiting" if self.mode.needs_clock else "plays at its own tempo"
            self._agenda.notice(
                f"A Start came with no MIDI clock, so the band {effect}. Switch on MIDI clock for this port "
                "in the DAW, or use 'sync remote' to follow only its start and stop."
            )

    def _count_clock(self, time_us: int) -> None:
        follower, transport = self._follower, self._transport
        follower.receive(time_us)
        self._agenda.schedule(self._miss_clock, None)
        self._has_missed_clock = False
        self._clocks_in_a_row += 1
        period_us = follower.period_us or TICKS_PER_CLOCK * transport.us_per_tick
        lost_us = max(_CLOCK_LOST_US, round(_CLOCK_LOST_PERIODS * period_us))
        self._agenda.schedule(self._lose_clock, self._agenda.now_us + lost_us)
        if not (transport.running or self._is_master_rolling):
            self._next_clock_tick = None
        elif (
            self._next_clock_tick is None and transport.running and self._clocks_in_a_row >= _CLOCKS_TO_TRUST
        ):
            self._next_clock_tick = round(transport.position_tick / TICKS_PER_CLOCK) * TICKS_PER_CLOCK
        if self._next_clock_tick is not None:
            if transport.running:
                self._steer(self._next_clock_tick, period_us)
            self._next_clock_tick += TICKS_PER_CLOCK
        if self._clocks_in_a_row % _CLOCKS_TO_TRUST == 0 and follower.period_us:
            self._show_tempo(follower.period_us)

    def _steer(self, tick: int, period_us: float) -> None:
        offset_us, next_tick = self.arrivals.offset_us, tick + TICKS_PER_CLOCK
        line = Timeline(self._follower.clock_us + offset_us, tick, period_us / TICKS_PER_CLOCK)
        limit_tick = next_tick + int(max(0, -offset_us) / line.us_per_tick)
        # A track's chord comes with the clock of its beat or half beat, however late that clock is.
        awaits_track = self.arrivals.waits_for_clock and next_tick % (2 * TICKS_PER_SIXTEENTH) == 0
        if self._follower.period_us is None or awaits_track:
            limit_tick = next_tick - 1
        self._transport.follow(line, next_tick, limit_tick)

    def _show_tempo(self, period_us: float) -> None:
        """The display changes only for a difference that jitter cannot explain, seen twice running."""
        tempo_bpm = US_PER_MINUTE / _CLOCKS_PER_QUARTER / period_us
        doubt_bpm = 3 * tempo_bpm * self._follower.period_error_us / period_us
        differs = abs(tempo_bpm - self._transport.tempo_bpm) > max(0.05, doubt_bpm)
        if differs and self._tempo_differed:
            self._transport.set_tempo(min(max(tempo_bpm, MIN_TEMPO_BPM), MAX_TEMPO_BPM))
        self._tempo_differed = differs and not self._tempo_differed

    def _lose_clock(self) -> None:
        had_clock, self._source, self._clocks_in_a_row = self.has_clock, None, 0
        if had_clock and self._follower.period_us and self._transport.is_following:
            tempo_bpm = US_PER_MINUTE / _CLOCKS_PER_QUARTER / self._follower.period_us
            self._transport.adopt_tempo(tempo_bpm)
        if not self.mode.needs_clock:
            self._carry_on()
        elif self._transport.is_following:
            self._transport.performer.release()
        elif not self._is_master_rolling:
            self._carry_on()

    def _carry_on(self) -> None:
        self._next_clock_tick = None
        if self._transport.is_following or self._transport.is_waiting:
            self._transport.take_over()

    def _own_next_sixteenth(self) -> int:
        return -(-self._transport.next_unplayed_tick // TICKS_PER_SIXTEENTH) * TICKS_PER_SIXTEENTH
