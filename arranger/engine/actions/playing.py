"""Commands that start, stop and steer the band."""

from functools import partial

from arranger.engine.actions.base import Actions, Switch, switched
from arranger.engine.band.half_fill import HALF, half_meter
from arranger.engine.mixing.fader import DEFAULT_FADE_SECONDS
from arranger.errors import ArrangerError
from arranger.midi.messages import Control, Port, control_change
from arranger.midi.meter import MAX_TEMPO_BPM, MIN_TEMPO_BPM
from arranger.midi.parts import PARTS
from arranger.style.model.style import CLAVES, LETTERS

_FILL_LEAD_US = 2_000
_SILENCERS = (
    (Control.HOLD, 0),
    (Control.SOSTENUTO, 0),
    (Control.ALL_NOTES_OFF, 0),
    (Control.ALL_SOUND_OFF, 0),
)


class TransportActions(Actions):
    def start(self) -> None:
        self._it.start()

    def stop(self) -> None:
        self._it.sync.stop()
        self._it.pads.stop_all()
        self._it.let_holds_go()
        self._it.tap_start.call_off()
        self._it.transport.cue_tick = 0
        self._it.sheet.jump(0)
        self._it.left_hand.is_between_chords = False

    def start_stop(self) -> None:
        (self.stop if self._it.transport.running else self.start)()

    def pause(self) -> None:
        self._it.sync.stop()

    def continue_(self) -> None:
        if not self._it.transport.running:
            self._it.sync.start(self._it.transport.cue_tick)

    def jump(self, bar: int) -> None:
        it = self._it
        run = it.guide.run if it.guide else it.sheet.run
        if run and bar > len(run.chart.bars):
            raise ArrangerError(f"the chart has no bar {bar}.")
        if run and not it.guide:
            it.sheet.jump(bar - 1)
        elif it.sync.master_tick is None:
            it.sync.jump(it.place.prepare_jump(bar - 1))
        else:
            raise ArrangerError("the band is following the DAW. Jump in the DAW, or use 'sync internal'.")

    def sync_start(self, on: Switch) -> None:
        self._it.left_hand.arm(switched(on, self._it.left_hand.sync_start))

    def sync_stop(self, on: Switch) -> None:
        self._it.left_hand.sync_stop = switched(on, self._it.left_hand.sync_stop)

    def count_in(self, on: Switch) -> None:
        self._it.metronome.counts_in = switched(on, self._it.metronome.counts_in)

    def metronome(self, on: Switch) -> None:
        self._it.metronome.is_on = switched(on, self._it.metronome.is_on)

    def tempo(self, tempo_bpm: float) -> None:
        if self._it.sync.is_tempo_imposed:
            self._it.agenda.notice(
                "The DAW sets the tempo. To set it here, use 'sync internal' or 'sync remote'."
            )
        else:
            self._it.transport.set_tempo(tempo_bpm)

    def tempo_by(self, change_bpm: int) -> None:
        self.tempo(min(max(self._it.transport.tempo_bpm + change_bpm, MIN_TEMPO_BPM), MAX_TEMPO_BPM))

    def tap(self) -> None:
        it = self._it
        tempo_bpm = it.tap_start.tap(it.place.meter)
        if tempo_bpm and it.sync.is_tempo_imposed:
            self.tempo(tempo_bpm)
        elif tempo_bpm:
            it.transport.adopt_tempo(tempo_bpm)

    def tap_start(self, on: Switch) -> None:
        self._it.tap_start.switch(switched(on, self._it.tap_start.is_on))

    def follow_tempo(self, on: Switch) -> None:
        self._it.tempo_follower.switch(switched(on, self._it.tempo_follower.is_on))

    def fade(self, direction: str, seconds: int | None) -> None:
        sign = 1 if direction == "in" else -1
        if sign < 0 and not self._it.is_closing:
            self._it.transport.expect_ending()
        self._it.fader.fade(sign, seconds or DEFAULT_FADE_SECONDS, self._it.transport.running)

    def panic(self) -> None:
        router = self._it.router
        self._it.release_everything()
        self._it.fader.restore()
        keyboard_channels = [part.channel for part in PARTS.values() if part.port == Port.KEYBOARD]
        for channel in range(16):
            for data in (control_change(channel, *silencer) for silencer in _SILENCERS):
                router.to_module(Port.SONG, data, at_once=False)
                if channel in keyboard_channels:
                    router.to_module(Port.KEYBOARD, data, at_once=True)
                router.out(data)


class BandActions(Actions):
    def style(self, name: str) -> None:
        it = self._it
        style = it.form.queued_style = it.library.load(name)
        for warning in style.warnings:
            it.agenda.notice(warning)
        change = partial(it.set_style, style, name)
        is_like = style.id != it.form.style.id and style.meter == it.form.style.meter
        must_wait = it.is_closing or it.transport.has_waiting_tasks
        if is_like and it.conductor.is_just_past_bar_line and not must_wait:
            it.conductor.choose(partial(it.transport.reach_bar_line, change))
        else:
            it.transport.at_bar_line(change)
        it.style_select.announce(style.bank, f"main-{it.form.main}")

    def main(self, letter: str) -> None:
        it = self._it
        if it.form.auto_fill and it.form.section and letter != it.form.main:
            self.fill(letter)
            return
        it.conductor.choose(partial(self._choose_main, letter))
        self._announce(f"main-{letter}")

    def fill(self, letter: str | None) -> None:
        it = self._it
        self._choose_main(letter or it.form.main)
        if self._is_band_playing:
            self._cut_in(f"fill-{it.form.main}")
        self._announce(f"{'fill' if self._is_band_playing else 'main'}-{it.form.main}")

    def fill_up(self) -> None:
        self.fill(LETTERS[min(LETTERS.index(self._it.form.main) + 1, len(LETTERS) - 1)])

    def fill_down(self) -> None:
        self.fill(LETTERS[max(LETTERS.index(self._it.form.main) - 1, 0)])

    def half_fill(self, letter: str | None) -> None:
        """A chart or a master has its own bar lines, so there the fill takes the last half of a whole bar."""
        it, form = self._it, self._it.form
        if not (self._is_band_playing and form.section):
            self.fill(letter)
            return
        if it.guide or it.transport.is_following:
            form.choose_main(letter or form.main)
            form.queued = None
            self._fill_from_middle(it.transport.run_count)
            return
        name = f"fill-{letter or form.main}"
        it.conductor.choose(partial(self._queue_half_fill, name))
        self._announce(name)

    def intro(self, letter: str | None) -> None:
        name = self._it.form.section_for("intro", letter)
        self._it.conductor.choose(partial(self._queue, name))
        self._announce(name)

    def ending(self, letter: str | None) -> None:
        if self._is_band_playing:
            form = self._it.form
            name = form.section_for("ending", letter)
            if self._is_second_press(name if letter else None):
                self._slow_down()
                return
            was_closing = self._it.is_closing
            self._it.conductor.choose(partial(self._queue, name))
            if form.awaits_ending and not was_closing:
                self._it.transport.expect_ending()
            self._announce(name)

    def break_(self) -> None:
        if self._is_band_playing:
            self._cut_in("break")
            self._announce("break")

    def auto_fill(self, on: Switch) -> None:
        self._it.form.auto_fill = switched(on, self._it.form.auto_fill)

    def vary(self, on: Switch) -> None:
        self._it.form.varies = switched(on, self._it.form.varies)

    def feel(self, name: str) -> None:
        self._it.form.feel = name

    def clave(self, name: str) -> None:
        self._it.form.clave = name if name in CLAVES else None

    def dynamics(self, on: Switch) -> None:
        self._it.left_hand.set_dynamic(switched(on, self._it.left_hand.is_dynamic))

    @property
    def _is_band_playing(self) -> bool:
        return self._it.transport.running and self._it.song is None

    def _is_second_press(self, ending: str | None) -> bool:
        """None stands for any ending. A chart's bracket is no press, and asks for its ending at that bar."""
        form = self._it.form
        if form.queued:
            is_chosen = form.awaits_ending and ending in (None, form.queued)
        else:
            is_chosen = form.is_ending and (ending is None or form.section is form.style.resolve(ending))
        return is_chosen and not self._it.transport.is_on_bar_line

    def _slow_down(self) -> None:
        if self._it.transport.is_following:
            self._it.agenda.news("The DAW sets the tempo, so the ending cannot slow down.")
        else:
            self._it.ritardando.begin()

    def _cut_in(self, section: str) -> None:
        """Just after a bar line, the section gets its first beat too."""
        conductor, form = self._it.conductor, self._it.form
        if conductor.is_just_past_bar_line and not (form.is_ending or form.queued):
            conductor.choose(partial(self._queue, section))
        else:
            conductor.cut_in(section)

    def _queue_half_fill(self, fill: str) -> None:
        self._it.form.choose_main(fill[-1])
        self._queue(fill + HALF)

    def _fill_from_middle(self, run: int) -> None:
        it, bar = self._it, self._it.conductor.bar
        if run != it.transport.run_count:
            return
        ticks = bar.end_tick - half_meter(bar.meter).bar_ticks - it.transport.position_tick
        wait_us = round(ticks * it.transport.us_per_tick) - _FILL_LEAD_US
        if wait_us < _FILL_LEAD_US:
            # It leads to whatever has been pressed since.
            chosen = it.form.queued
            self.fill(None)
            it.form.queued = chosen or it.form.queued
        else:
            # The master's tempo may change meanwhile, so the place is looked at again on the way.
            it.agenda.schedule(partial(self._fill_from_middle, run), it.agenda.now_us + wait_us // 2)

    def _queue(self, section: str) -> None:
        self._it.form.queued = section

    def _choose_main(self, letter: str) -> None:
        self._it.form.choose_main(letter)
        if not self._it.transport.running:
            self._it.conductor.show_section()
            self._it.one_touch.follow_main()

    def _announce(self, section: str) -> None:
        form = self._it.form
        self._it.style_select.announce((form.queued_style or form.style).bank, section)
