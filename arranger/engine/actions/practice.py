"""Commands for working on a few bars: looping them, and recording a track over them."""

from arranger.engine.actions.base import Actions
from arranger.engine.songs.practice_loop import LoopBars, SpeedUp
from arranger.errors import ArrangerError


class PracticeActions(Actions):
    def loop(self, first_bar: int | None, last_bar: int | None) -> None:
        if first_bar is None:
            self._it.practice.bars = None
            return
        last_bar = last_bar or first_bar
        if last_bar < first_bar:
            raise ArrangerError(f"bar {last_bar} comes before bar {first_bar}. Put the lower number first.")
        self._check_loopable(last_bar)
        self._it.practice.bars = LoopBars(first_bar - 1, last_bar - 1)

    def speed_up(self, step_bpm: int | None, top_bpm: int | None) -> None:
        speed_up = SpeedUp(step_bpm) if step_bpm else None
        self._it.practice.speed_up = speed_up._replace(top_bpm=top_bpm) if speed_up and top_bpm else speed_up

    def start_loop(self) -> None:
        it = self._it
        if it.practice.bars is None:
            raise ArrangerError("no bars are looped yet. Choose some first, as in 'loop 5 8'.")
        self._refuse_under_a_clock()
        it.practice.start(it.place.meter_of(it.practice.bars.first) if it.metronome.counts_in else None)

    def record_track(self, part: str | None, bars: int | None) -> None:
        it = self._it
        if part and (it.song or it.guide):
            raise ArrangerError("you cannot record a part during a song. Close the song or chart first.")
        if part:
            self._refuse_under_a_clock()
        it.track_recorder.finish()
        if part:
            bar_ticks = it.form.style.meter.bar_ticks
            it.sync.start(-bar_ticks)
            it.track_recorder.begin(part, (bars or 2) * bar_ticks, it.switches.own[part])

    def _refuse_under_a_clock(self) -> None:
        if self._it.sync.has_clock:
            raise ArrangerError("the band is following a MIDI clock. Choose 'sync internal' first.")

    def _check_loopable(self, bar: int) -> None:
        it = self._it
        if it.song:
            it.song.start_tick(bar - 1)
        elif it.sheet.is_following and it.guide is None:
            raise ArrangerError("bars can be looped only while the chart leads. Send 'lead chart' first.")
        elif it.guide is None or it.guide.loops:
            raise ArrangerError("no song or chart is loaded. Load one first.")
        elif bar > len(it.guide.run.chart.bars):
            raise ArrangerError(f"the chart has only {len(it.guide.run.chart.bars)} bars.")
