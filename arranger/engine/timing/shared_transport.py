"""Following a transport that reports its own position: Ableton Link's, or JACK's.

The driver sends a report whenever the last one no longer predicts the position, and the band plays on the
line through it. What the player wants of the others goes back as a `Wish`, and takes effect when it returns
in a report. So a log of the reports replays exactly.
"""

from collections.abc import Callable
from typing import NamedTuple

from arranger.engine.agenda import Agenda
from arranger.engine.outputs import Wish
from arranger.engine.timing.arrivals import TRACK_WAIT_US, Arrivals
from arranger.engine.timing.transport import US_PER_MINUTE, Timeline, Transport, entry_tick
from arranger.midi.master_report import MasterReport
from arranger.midi.meter import (
    MAX_TEMPO_BPM,
    MIN_TEMPO_BPM,
    TICKS_PER_CLOCK,
    TICKS_PER_QUARTER,
    TICKS_PER_SIXTEENTH,
)

# A loop's wrap is reported with the next audio period, so a note this far back is still played.
_LATE_REPORT_US = 50_000
_SAME_TEMPO_BPM = 0.001


class SyncListeners(NamedTuple):
    lacks_chord: Callable[[], bool]
    expects_chord: Callable[[], bool]
    """With no fresh chord to start on, the first beat waits for one that a track may have there."""
    on_roll: Callable[[int], None]
    """The master has started the band, or moved it, to this tick."""


class SharedTransport:
    def __init__(
        self, agenda: Agenda, transport: Transport, arrivals: Arrivals, listeners: SyncListeners
    ) -> None:
        self.report: MasterReport | None = None
        self._agenda, self._transport, self._arrivals, self._listeners = (
            agenda,
            transport,
            arrivals,
            listeners,
        )
        self._line: Timeline | None = None
        """The master's own, while it rolls."""

    @property
    def is_rolling(self) -> bool:
        return self._line is not None

    @property
    def is_mutual(self) -> bool:
        """Whether our start and stop are the others' too."""
        return self.report is not None and self.report.peers is not None

    @property
    def has_tempo(self) -> bool:
        """Whether anyone but us cares about the tempo."""
        return bool(self.report and (self.report.is_rolling or self.report.bar or self.report.peers))

    @property
    def tick(self) -> int | None:
        """Where the band would be now, if it played along."""
        return (
            round(self._line.tick_at(self._agenda.now_us - self._arrivals.offset_us)) if self._line else None
        )

    def receive(self, time_us: int, report: MasterReport | None) -> None:
        transport, previous, line = self._transport, self.report, self._line
        self.report, self._line = report, None
        transport.master_bar = report.bar if report else None
        if report is None:
            if previous and (transport.is_following or transport.is_waiting):
                transport.take_over()
            return
        if not previous or previous.tempo_bpm != report.tempo_bpm:
            transport.set_tempo(_playable(report.tempo_bpm))
        tick = report.quarters * TICKS_PER_QUARTER
        if report.is_rolling:
            self._line = Timeline(time_us, tick, US_PER_MINUTE / report.tempo_bpm / TICKS_PER_QUARTER)
            is_new_meter = previous and previous.bar and report.bar and previous.bar.meter != report.bar.meter
            self._roll(self._line, line, bool(is_new_meter))
        elif line and transport.is_following:
            # Some masters stop for a moment to wrap their loop.
            transport.unconfirmed_tick = entry_tick(
                transport.position_tick, line.us_per_tick, _LATE_REPORT_US
            )
            transport.stop(is_by_master=not self.is_mutual)
        elif not previous and transport.running and self.is_mutual:
            self.start(0)

    def start(self, tick: int) -> None:
        """The player's start: it joins a transport that rolls, and else starts Link's."""
        if (master_tick := self.tick) is not None:
            self._transport.cue(entry_tick(max(master_tick, 0), self._transport.us_per_tick))
            self.steer()
        else:
            self._transport.cue(tick)
            self._wish("start", tick / TICKS_PER_QUARTER)

    def share_stop(self) -> None:
        if self.is_mutual and self.is_rolling:
            self._wish("stop")

    def share_tempo(self) -> None:
        report, tempo_bpm = self.report, self._transport.tempo_bpm
        if report and not report.bar and abs(tempo_bpm - _playable(report.tempo_bpm)) > _SAME_TEMPO_BPM:
            self._wish("tempo", tempo_bpm)

    def follow_chord(self, _chord: object, _began_us: int) -> None:
        """The wait for a first chord may be over."""
        if self._transport.is_following:
            self.steer()

    def steer(self) -> None:
        line, transport, offset_us = self._line, self._transport, self._arrivals.offset_us
        if line is None or not transport.running:
            return
        if transport.is_waiting and self._listeners.expects_chord():
            offset_us = max(offset_us, TRACK_WAIT_US)
            self._agenda.schedule(self.steer, line.time_us(transport.position_tick) + offset_us + 1)
        transport.follow(line._replace(anchor_us=line.anchor_us + offset_us))

    def _roll(self, line: Timeline, previous: Timeline | None, is_new_meter: bool) -> None:
        transport, tick = self._transport, round(line.anchor_tick)
        expected_tick = previous.tick_at(line.anchor_us) if previous else None
        if expected_tick is None:
            is_our_start = transport.is_waiting and tick <= transport.position_tick + 2 * TICKS_PER_SIXTEENTH
            comes_in = not is_our_start
        else:
            has_moved = is_new_meter or abs(tick - expected_tick) > TICKS_PER_SIXTEENTH
            comes_in = has_moved and (transport.running or transport.has_run_out)
        if comes_in:
            entry = entry_tick(max(tick, 0), line.us_per_tick, _LATE_REPORT_US)
            if expected_tick is not None:
                # What the band has played since the jump really happened was played on trust.
                left_tick = expected_tick - (tick - entry)
                transport.unconfirmed_tick = round(left_tick / TICKS_PER_CLOCK) * TICKS_PER_CLOCK
            transport.cue(entry)
            self._listeners.on_roll(entry)
        self.steer()

    def _wish(self, what: str, value: float = 0.0) -> None:
        self._agenda.outputs.append(Wish(self._agenda.now_us, what, value))


def _playable(tempo_bpm: float) -> float:
    return min(max(tempo_bpm, MIN_TEMPO_BPM), MAX_TEMPO_BPM)
