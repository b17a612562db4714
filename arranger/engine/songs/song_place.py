"""The bar and the metre that the music is in, be it a MIDI song, a chart or the band alone."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Protocol

from arranger.engine.band.conductor import Conductor
from arranger.engine.band.form import Form
from arranger.engine.songs.chart_guide import ChartGuide
from arranger.engine.timing.metronome import Metronome
from arranger.engine.timing.sync import Sync
from arranger.engine.timing.transport import Transport
from arranger.midi.meter import Meter

if TYPE_CHECKING:
    from arranger.engine.songs.song_player import SongPlayer


class Loaded(Protocol):
    guide: ChartGuide | None
    song: "SongPlayer | None"


class SongPlace:
    def __init__(
        self,
        transport: Transport,
        sync: Sync,
        conductor: Conductor,
        form: Form,
        metronome: Metronome,
        loaded: Loaded,
    ) -> None:
        self._transport, self._sync, self._conductor = transport, sync, conductor
        self._form, self._metronome, self._loaded = form, metronome, loaded

    @property
    def opening_meter(self) -> Meter:
        song, guide = self._loaded.song, self._loaded.guide
        if song:
            return song.bars[0][1]
        return (guide and guide.opening_meter) or self._conductor.meter_of(0)

    @property
    def meter(self) -> Meter:
        """Of the bar that is playing, or else of the first."""
        beat, transport = self._metronome.last_beat, self._transport
        return beat.meter if beat and transport.running and not transport.is_waiting else self.opening_meter

    @property
    def paused_bar(self) -> int | None:
        """The bar, from 0, that a paused band or song will go on from."""
        tick, song, guide = self._transport.cue_tick, self._loaded.song, self._loaded.guide
        if self._transport.running or tick <= 0:
            return None
        if song:
            return song.bar_at(tick)
        # A chart or a metre that came on the way has bars that cannot be counted from the top.
        if (number := self._conductor.resumed_bar(tick)) is not None:
            return number
        if guide and not guide.loops:
            return guide.run.first_bar + guide.bar_at(tick)[0]
        return tick // self._form.style.meter.bar_ticks

    @property
    def written_bar(self) -> int | None:
        """The bar of the chart or loop, from 0, in which the band is playing or paused."""
        number = self._conductor.bar.number if self._transport.running else self.paused_bar
        guide = self._loaded.guide
        played = guide.run.bar(number) if guide and number is not None else None
        return played.number if played else None

    def meter_of(self, bar: int) -> Meter:
        """Of a bar of the song or chart, from 0."""
        song, guide = self._loaded.song, self._loaded.guide
        if song:
            return song.bars[bar][1]
        return guide.written_meter(bar) if guide else self._form.meter

    def prepare_jump(self, bar: int) -> int:
        """Returns the tick of a bar of the song, the chart or the band. Bars count from 0."""
        song, guide = self._loaded.song, self._loaded.guide
        if guide and not guide.loops:
            self._conductor.expect_jump()
        written = song or guide
        return written.start_tick(bar) if written else bar * self._form.style.meter.bar_ticks

    @contextmanager
    def keeping_paused_bar(self) -> Iterator[None]:
        """For a change after which a chart's bars may have other ticks. An intro then begins again."""
        is_paused, bar = self._loaded.guide and self.paused_bar is not None, self.written_bar
        yield
        if is_paused and self._conductor.resumed_bar(self._transport.cue_tick) is None:
            self._sync.move_pause(0 if bar is None else self.prepare_jump(bar))
