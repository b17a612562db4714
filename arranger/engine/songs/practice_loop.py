"""Some bars of a song or a chart, played round and round, and if asked a little faster each time."""

from collections.abc import Callable
from typing import NamedTuple

from arranger.engine.timing.sync import Sync
from arranger.engine.timing.transport import Transport
from arranger.midi.meter import MAX_TEMPO_BPM, Meter


class LoopBars(NamedTuple):
    """Bars count from 0."""

    first: int
    last: int


class SpeedUp(NamedTuple):
    step_bpm: int
    top_bpm: int = int(MAX_TEMPO_BPM)


class CountIn(NamedTuple):
    run: int
    meter: Meter
    loop_tick: int


class PracticeLoop:
    def __init__(self, transport: Transport, sync: Sync, prepare_jump: Callable[[int], int]) -> None:
        self.bars: LoopBars | None = None
        self.speed_up: SpeedUp | None = None
        self._transport, self._sync, self._prepare_jump = transport, sync, prepare_jump
        self._count_in: CountIn | None = None

    @property
    def count_in(self) -> CountIn | None:
        """While the loop is being counted in."""
        return self._count_in if self._count_in and self._count_in.run == self._transport.run_count else None

    def start(self, count_in_meter: Meter | None) -> None:
        """A count-in always comes before tick 0, so the loop is jumped to when that is reached."""
        start_tick = self._prepare_jump(self.bars.first) if self.bars else 0
        if count_in_meter and start_tick:
            self._count_in = CountIn(self._transport.run_count + 1, count_in_meter, start_tick)
        self._sync.start(-count_in_meter.bar_ticks if count_in_meter else start_tick)

    def turns_back(self, finished_bar: int | None) -> bool:
        """For the performer to call at each bar line. True if it has been moved to the loop's first bar."""
        transport = self._transport
        is_counted_in = self.count_in is not None
        # Under a master's clock, looping is the master's business.
        if not self.bars or transport.is_following or not (is_counted_in or finished_bar == self.bars.last):
            return False
        tempo_bpm = transport.tempo_bpm
        if self.speed_up and not is_counted_in:
            tempo_bpm = max(tempo_bpm, min(tempo_bpm + self.speed_up.step_bpm, self.speed_up.top_bpm))
        self._sync.jump(self._prepare_jump(self.bars.first))
        transport.set_tempo(tempo_bpm)
        return True
