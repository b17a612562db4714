"""Records the chords of some bars as they are played, as a chart."""

from math import ceil

from arranger.engine.agenda import Agenda
from arranger.engine.band.bar import BandBar
from arranger.engine.songs.chart_run import ChartRun
from arranger.engine.timing.sync import Sync
from arranger.engine.timing.transport import Transport
from arranger.harmony.chord import Chord
from arranger.song.charts.chart import HOLD, Bar, Cell, Chart

MAX_LOOP_BARS = 999

# A chord this near a beat, in beats, was meant for it. Any other is a push, on the half beat.
_ON_THE_BEAT = 0.33
# A bar in which the band stops this soon is no part of the loop.
_BARELY_BEGUN_BARS = 0.25


class Looper:
    def __init__(self, agenda: Agenda, transport: Transport, sync: Sync, bar: BandBar) -> None:
        self.state = "off"
        """Or `waiting` for the bar line, `recording` or `playing`."""
        self.chart: Chart | None = None
        self._agenda, self._transport, self._sync, self._bar = agenda, transport, sync, bar
        self._chords: dict[tuple[int, int], Chord | None] = {}
        """By the loop's bar and half beat."""
        self._beats: dict[int, int] = {}
        """Of each bar in which a chord came, since a half fill or another style may have fewer."""
        self._first_bar = 0
        """The band's bar in which the loop begins. It moves when the band jumps while recording."""
        self._halted_at_bars: float | None = 0.0
        self._wrap_bars = 0
        """How long the master's loop is, if it wrapped during the recording."""
        self._run: ChartRun | None = None
        self._keeps_to_master = False

    def begin(self, chord: Chord | None) -> None:
        self.state, self._chords, self._wrap_bars = "recording", {(0, 0): chord}, 0
        self._first_bar, self._beats = self._bar.number, {}
        if self._halted_at_bars is not None:
            self._first_bar, self._halted_at_bars = 0, 0.0

    def hear(self, chord: Chord | None, began_us: int) -> None:
        if self.state != "recording":
            return
        transport, beats_in_bar, bars = self._transport, self._bar.meter.beats, self._halted_at_bars
        if bars is None:
            late_ticks = round((self._agenda.now_us - began_us) / transport.us_per_tick)
            bars = self._bar.place_of(transport.position_tick - late_ticks)
        beats = max(bars - self._first_bar, 0) * beats_in_bar
        half_beats = 2 * round(beats) if abs(beats - round(beats)) < _ON_THE_BEAT else round(2 * beats)
        place = divmod(half_beats, 2 * beats_in_bar)
        # With hold off, the gap between two chords is not a rest that anyone meant.
        if place[0] < MAX_LOOP_BARS and (chord or place not in self._chords):
            self._chords[place] = chord
            if place[1]:
                self._beats[place[0]] = beats_in_bar

    def finish(self) -> None:
        halted_at = self._halted_at_bars
        last_bar = self._bar.number if halted_at is None else ceil(halted_at - _BARELY_BEGUN_BARS)
        chord, written = None, []
        for number in range(min(max(last_bar - self._first_bar, 1), MAX_LOOP_BARS)):
            halves = []
            for half_beat in range(2 * self._beats.get(number, self._bar.meter.beats)):
                chord = self._chords.get((number, half_beat), chord)
                halves.append(chord)
            written.append(Bar((), _cells(halves)))
        self.state, self.chart = "off", Chart(bars=tuple(written))

    def play(self, run: ChartRun) -> None:
        """At a bar line, or while the band is halted: as it is for a moment when a DAW's loop wraps."""
        self.state, self._run, self._keeps_to_master = "playing", run, self._sync.has_clock
        run.first_bar = self._bar.number if self._halted_at_bars is None else self._first_bar
        if self._halted_at_bars is not None and not self._keeps_to_master:
            run.first_bar = 0

    def leave(self, bars: float) -> None:
        self._halted_at_bars = bars

    def enter(self, bars: float) -> None:
        """A recording carries on through a jump. A loop that was begun under a master keeps to its bars."""
        bars_back, self._halted_at_bars = round((self._halted_at_bars or 0) - bars), None
        if self.state == "recording":
            self._first_bar -= bars_back
            self._wrap_bars = max(bars_back, 0) or self._wrap_bars
        elif self.state == "playing" and self._run:
            if not (self._keeps_to_master and self._sync.master_tick is not None):
                self._run.first_bar *= bars > 0
            elif bars_back == self._wrap_bars < len(self._run.bars):
                self._run.first_bar -= bars_back


def _cells(halves: list[Chord | None]) -> tuple[Cell, ...]:
    """As few cells as share the bar evenly: C C C C G G G G is written C G."""
    for count in range(1, len(halves) + 1):
        size, uneven = divmod(len(halves), count)
        if not uneven and all(chord == halves[index - index % size] for index, chord in enumerate(halves)):
            break
    cells = halves[::size]
    if size != 2:
        return tuple(cells)
    return tuple(HOLD if index and chord == cells[index - 1] else chord for index, chord in enumerate(cells))
