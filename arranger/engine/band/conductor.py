"""Takes the band through the bars: sections, a chart's chords and commands, beats and notes."""

from collections.abc import Iterator
from functools import partial
from operator import itemgetter
from typing import NamedTuple

from arranger.engine.agenda import NEVER, Agenda, Task
from arranger.engine.band.band import Band
from arranger.engine.band.bar import BandBar
from arranger.engine.band.chord_changes import LATE_CHORD_US, Changes
from arranger.engine.band.collaborators import Forecast, Guide, LandingHand, PlaceListener, SectionListener
from arranger.engine.band.form import SILENT_BREAK, Form
from arranger.engine.band.late_button import LateButton
from arranger.engine.band.part_player import BandNote
from arranger.engine.band.playing.foresight import Foresight
from arranger.engine.band.playing.interpreter import Interpreter
from arranger.engine.band.score import Hit
from arranger.engine.band.wrap_guard import WrapGuard
from arranger.engine.mixing.mixer import Mixer
from arranger.engine.timing.metronome import Metronome
from arranger.engine.timing.transport import Transport
from arranger.harmony.chord import Chord
from arranger.midi.master_report import MasterBar
from arranger.midi.meter import TICKS_PER_QUARTER, TICKS_PER_SIXTEENTH, Meter
from arranger.midi.parts import STYLE_PARTS
from arranger.style.model.style import Section

_BY_TICK = itemgetter(0)


class _Bookmark(NamedTuple):
    """Where the band was halted. The bar itself stays as it was until the next start."""

    tick: int
    form: Form
    guide: Guide | None


class Conductor:
    def __init__(
        self,
        agenda: Agenda,
        transport: Transport,
        form: Form,
        band: Band,
        mixer: Mixer,
        metronome: Metronome,
        wrap_guard: WrapGuard,
        bar: BandBar,
        changes: Changes,
        section_listeners: tuple[SectionListener, ...],
        looper: PlaceListener,
        late_button: LateButton,
        interpreter: Interpreter,
        foresight: Foresight,
    ) -> None:
        self.next_tick = NEVER
        self.bar, self.changes = bar, changes
        self.guide: Guide | None = None
        self._landing_hand: LandingHand | None = None
        self._section_listeners, self._looper = section_listeners, looper
        self._late_button, self._interpreter, self._foresight = late_button, interpreter, foresight
        self._agenda, self._transport, self._form = agenda, transport, form
        self._band, self._mixer, self._metronome, self._wrap_guard = band, mixer, metronome, wrap_guard
        self._cues: list[tuple[int, Task]] = []
        self._hits: list[Hit] = []
        """These two are in reverse order, so that the next is popped from the end."""
        self._entry_tick: int | None = 0
        """Where the band is to come in. None once it has."""
        self._bookmark: _Bookmark | None = None
        self._is_jumping = False
        self._has_given_commands = self._has_section = False
        """What need not be done again for a bar that is resumed."""
        self._forecasts: tuple[Forecast, ...] = ()
        self._rehearsed: object = None
        self._rehearsal: Iterator[bool] | None = None

    @property
    def is_ending(self) -> bool:
        return self._form.is_ending

    @property
    def expects_chord(self) -> bool:
        return self._landing_hand is not None

    @property
    def is_just_past_bar_line(self) -> bool:
        return self._late_button.is_in_time and not self._transport.is_on_bar_line

    @property
    def needs_rehearsal(self) -> bool:
        """In a bar's last beat, and again if the player then chooses something else."""
        if self.bar.next_beat_tick != NEVER or not self._form.section:
            return False
        return self._rehearsal is not None or self._outlook != self._rehearsed

    def choose(self, choice: Task) -> None:
        """Makes a choice for the next bar line. Just after one, the bar begins again with that choice."""
        if not self.is_just_past_bar_line:
            choice()
            return
        form, bar, late_button = self._form, self.bar, self._late_button
        section, place = form.section, form.bar
        with late_button.taking_back():
            choice()
            late_button.mark()
            form.next_bar(bar.number)
            if form.section and (form.section is not section or form.bar != place):
                self._begin_again(form.section)

    def expect_chord(self, hand: LandingHand | None) -> None:
        """Until it is given None, the band asks the hand for its chord before it strikes a note."""
        self._landing_hand = hand

    def meter_of(self, bar_number: int) -> Meter:
        if master_bar := self._master_bar:
            return master_bar.meter.grouped_like(self._form.meter)
        return (self.guide and self.guide.meter(bar_number)) or self._form.meter

    def resumed_bar(self, tick: int) -> int | None:
        """The bar that the band is in if it goes on from `tick`, or None if that would be a jump."""
        bar, mark = self.bar, None if self._is_jumping else self._bookmark
        if not mark or mark.guide is not self.guide or mark.form.style.meter != self._form.style.meter:
            return None
        if abs(tick - mark.tick) > TICKS_PER_SIXTEENTH or not max(bar.start_tick, 1) <= tick <= bar.end_tick:
            return None
        return bar.number + (bar.start_tick < tick == bar.end_tick)

    def expect_jump(self) -> None:
        """Its tick counts from the top of a chart, so it may equal the band's and still be another place."""
        self._is_jumping = True

    def begin(self, tick: int) -> None:
        self._mixer.prepare_start()
        self._wrap_guard.enter(tick)
        self._entry_tick = max(tick, 0)
        self._interpreter.begin(max(tick, 0))
        resumed = self._resume(tick)
        number, start_tick = resumed or self._locate(max(tick, 0))
        if not resumed:
            self._foresight.forget()
            if self._form.style.is_lively:
                self._band.start_afresh()
        if tick < 0:
            number, start_tick = -1, tick
            if self.guide:
                self._transport.reach_bar_line(self.guide.count_in)
        self.bar.number = number - 1
        self.bar.start_tick = self.bar.end_tick = self.next_tick = start_tick

    def arrive(self, tick: int) -> None:
        if tick >= self._band.next_end_tick:
            self._band.end_notes(tick)
        if tick == self.bar.end_tick:
            self._open_bar(tick)

    def play(self, tick: int, audible: bool) -> None:
        is_beat = tick == self.bar.next_beat_tick
        if is_beat:
            self._beat(tick, audible)
        cues, hits = self._cues, self._hits
        may_change_chord = self._landing_hand or (cues and cues[-1][0] <= tick)
        if may_change_chord:
            self._band.expect_notes()
            while cues and cues[-1][0] <= tick:
                cues.pop()[1]()
            if self._landing_hand and (is_beat or (hits and hits[-1][0] <= tick)):
                self._landing_hand.preview(is_beat)
        while hits and hits[-1][0] <= tick:
            self._strike(hits.pop(), audible)
        if self._band.has_moved:
            self._band.strike_moved({hit[3].part for hit in hits if hit[5] <= tick})
        elif may_change_chord:
            self._band.strike_moved()
        self._find_next_tick()

    def expect(self, forecast: Forecast) -> None:
        """Of something that waits for the next bar line."""
        if self._form.section and not self._transport.is_on_bar_line:
            self._forecasts = (*self._forecasts[-1:], forecast)

    def rehearse(self) -> None:
        if self.needs_rehearsal:
            if self._outlook != self._rehearsed:
                self._rehearsed = self._outlook
                self._rehearsal = self._interpreter.rehearse(self._forecasts, self.guide)
            if self._rehearsal and not next(self._rehearsal, False):
                self._rehearsal = None

    def join(self) -> None:
        self._band.join(self._transport.position_tick + self.bar.meter.beat_ticks)

    def follow_switches(self) -> None:
        self._band.follow_switches(self._transport.position_tick + self.bar.meter.beat_ticks)

    def release(self) -> None:
        self._band.release()

    def halt(self) -> None:
        if self._entry_tick is None:
            tick = self._transport.position_tick
            self._bookmark = _Bookmark(tick, self._form.copy(), self.guide)
            self._looper.leave(self.bar.place_of(tick))
        self._wrap_guard.leave()
        self._late_button.close()
        self._band.release()
        self._form.stop()
        self._cues, self._hits = [], []
        self.next_tick = self.bar.next_beat_tick = NEVER
        self.bar.last_beat_us = -NEVER
        self.changes.use_progression(False)
        self.changes.retune()
        self.show_section()

    def show_section(self) -> None:
        self._agenda.state("section", (self._form.section or self._form.main_section).name)

    def change_chord(self, held: Chord | None, began_us: int | None) -> None:
        self.changes.hold(held, began_us)
        if self._transport.running:
            self._foresight.hear(held, began_us, self.guide)
            self._find_next_tick()

    def cut_in(self, name: str) -> None:
        """A fill or break takes over at this place in the bar, or at the next if it does not fit in."""
        form, bar, tick = self._form, self.bar, self._transport.position_tick
        section = form.style.resolve(name)
        late_ticks = round(LATE_CHORD_US / self._transport.us_per_tick)
        last_pulse_ticks = bar.meter.bar_ticks - bar.meter.pulse_ticks[-1]
        is_too_late = bar.end_tick - tick <= (last_pulse_ticks if section else late_ticks)
        if form.section is None or is_too_late or (section and form.style.meter_of(section) != form.meter):
            form.queued = form.queued if name == "break" and form.awaits_ending else name
            return
        self._late_button.close()
        form.cut_in(name)
        self._band.leave_section(NEVER if form.section is SILENT_BREAK else -NEVER, bar.end_tick)
        self._enter_section(form.section)
        # A hand that lands just after a note of the fill does not get that note a little late.
        from_tick = max(tick, self._transport.played_tick + 1)
        self._lay_out_bar(form.section, from_tick - bar.start_tick)
        self._hits = [hit for hit in self._hits if hit[0] >= from_tick]
        while self._cues and self._cues[-1][0] < from_tick:
            self._cues.pop()[1]()
        self._find_next_tick()

    @property
    def _master_bar(self) -> MasterBar | None:
        """The band keeps a master's metre, unless a chart has its own."""
        return None if self.guide and not self.guide.loops else self._transport.master_bar

    @property
    def _outlook(self) -> object:
        form = self._form
        return self.bar.end_tick, form.section, form.queued, form.main, form.queued_style, self._forecasts

    def _begin_again(self, section: Section) -> None:
        bar, tick = self.bar, self._transport.position_tick
        self._band.leave_section(NEVER, bar.end_tick)
        bar.meter = self.meter_of(bar.number)
        bar.end_tick = bar.start_tick + bar.meter.bar_ticks
        bar.next_beat_tick = bar.start_tick + bar.meter.beat_ticks if bar.meter.beats > 1 else NEVER
        self._mixer.flush()
        self._enter_section(section)
        self._lay_out_bar(section)
        while self._cues and self._cues[-1][0] <= tick:
            self._cues.pop()[1]()
        while self._hits and self._hits[-1][0] <= tick:
            start_tick, end_tick, velocity, track, note, due_tick = self._hits.pop()
            if not self._late_button.has_struck(track, note):
                self._strike(
                    (start_tick, max(end_tick, 2 * tick - start_tick + 1), velocity, track, note, due_tick),
                    True,
                )
        self._find_next_tick()

    def _resume(self, tick: int) -> tuple[int, int] | None:
        """Playing on from where it was halted, the band keeps its bar lines and its place in the section."""
        bar, mark = self.bar, None if self.resumed_bar(tick) is None else self._bookmark
        self._bookmark = None
        self._has_given_commands = self._has_section = self._is_jumping = False
        if mark is None:
            return None
        self._has_given_commands = True
        if (mark.form.style, mark.form.main) == (self._form.style, self._form.main):
            self._form.take_place_of(mark.form)
            self._has_section = bar.ticks > 0
        return bar.number, bar.start_tick

    def _locate(self, tick: int) -> tuple[int, int]:
        """The number and first tick of the bar that holds `tick`."""
        if self.guide and not self.guide.loops:
            return self.guide.locate(tick)
        if master_bar := self._master_bar:
            start_tick = round(master_bar.start_quarters * TICKS_PER_QUARTER)
            bars, offset = divmod(tick - start_tick, master_bar.meter.bar_ticks)
            return max(master_bar.number + bars, 0), tick - offset
        bar_ticks = self._form.meter.bar_ticks
        return tick // bar_ticks, tick - tick % bar_ticks

    def _open_bar(self, tick: int) -> None:
        form, bar, entry_tick = self._form, self.bar, self._entry_tick
        self._forecasts = ()
        bar.number += 1
        bar.start_tick = bar.next_beat_tick = tick
        bar.meter = form.meter
        if bar.number < 0:
            bar.meter, bar.end_tick = (self.guide and self.guide.count_in_meter) or self.meter_of(0), 0
            return
        if entry_tick is not None:
            self._entry_tick = None
            self._looper.enter(bar.place_of(entry_tick))
        previous, previous_bar = form.section if entry_tick is None else None, form.bar
        if not self._choose_section():
            return
        bar.meter = self.meter_of(bar.number)
        bar.end_tick = tick + bar.meter.bar_ticks
        section = form.section or SILENT_BREAK
        if section is not previous:
            is_complete = previous is not None and previous_bar + 1 == previous.bars_on(form.held)
            self._band.leave_section(tick - bar.meter.beat_ticks * (2 if is_complete else 1), bar.end_tick)
        self._band.open_bar()
        self._mixer.reclaim(STYLE_PARTS)
        self._mixer.flush()
        if section is not previous:
            self._enter_section(section)
        self._lay_out_bar(section)

    def _choose_section(self) -> bool:
        """Does all that was waiting for this bar line. False if the band does not play on."""
        transport, form, number = self._transport, self._form, self.bar.number
        run, style = transport.run_count, form.style
        transport.reach_bar_line(self._give_chart_commands, is_ending=form.is_ending)
        if run != transport.run_count:
            return False
        has_section, self._has_section = self._has_section and form.style is style, False
        self._late_button.close()
        if not has_section:
            self._late_button.mark()
        if (has_section or form.next_bar(number)) and not (self.guide and self.guide.is_over(number)):
            return True
        transport.stop(has_run_out=self.guide is not None and self.guide.finish(number))
        self._bookmark = None
        return False

    def _give_chart_commands(self) -> None:
        has_given, self._has_given_commands = self._has_given_commands, False
        if self.guide and not has_given:
            self.guide.give_commands(self.bar.number)

    def _enter_section(self, section: Section) -> None:
        self._transport.bend_tempo(1.0)
        first_bar, bars = self.bar.number - self._form.bar, section.bars_on(self._form.held)
        self.changes.use_progression(not (self.guide and self.guide.has_changes(first_bar, bars)))
        self.show_section()

    def _lay_out_bar(self, section: Section, played_ticks: int = 0) -> None:
        """The chart's cues within `played_ticks` have been given already."""
        for listener in self._section_listeners:
            listener.follow_section(section)
        meter, start, ticks = self._form.meter, self.bar.start_tick, self.bar.ticks
        self._foresight.open_bar(self.guide)
        hits, controls, cues = self._interpreter.lay_out(section, self.guide)
        first_tick = self._form.bar * meter.bar_ticks
        steps = {first_tick, *(tick for tick, _ in (*section.major_chords, *section.minor_chords))}
        cues += self.guide.chord_cues(self.bar.number) if self.guide else []
        cues = [cue for cue in cues if cue[0] >= played_ticks]
        cues += [(tick - first_tick, self.changes.retune) for tick in sorted(steps)]
        for tick, ratio in section.tempo_changes:
            cues.append((tick - first_tick, partial(self._transport.bend_tempo, ratio)))
        for tick, track, data in controls:
            cues.append((tick, partial(self._band.control, track, data)))
        cues.sort(key=_BY_TICK)
        self._cues = [(start + tick, task) for tick, task in reversed(cues) if 0 <= tick < ticks]
        self._hits = hits[::-1]

    def _beat(self, tick: int, audible: bool) -> None:
        bar, beat_ticks = self.bar, self.bar.meter.beat_ticks
        bar.next_beat_tick = tick + beat_ticks if tick + beat_ticks < bar.end_tick else NEVER
        if audible:
            if not bar.meter.groups or tick - bar.start_tick in bar.meter.pulse_ticks:
                bar.last_beat_us = self._agenda.now_us
            if tick == bar.start_tick:
                self._late_button.open()
            self._metronome.beat(bar.number, (tick - bar.start_tick) // beat_ticks, bar.meter)

    def _strike(self, hit: Hit, audible: bool) -> None:
        _, end_tick, velocity, track, note, tick = hit
        band_note = BandNote(
            track, note, velocity, tick, end_tick, self._agenda.now_us if audible else -NEVER
        )
        if audible and self._transport.is_following:
            audible = self._wrap_guard.admits(band_note)
        if not track.is_kit:
            self._foresight.inform(band_note, self.guide, self._hits)
        self._band.start(band_note, not audible)
        self._late_button.see(band_note)

    def _find_next_tick(self) -> None:
        """This runs for every tick that is played, so it compares where `min` would read better."""
        bar, cues, hits = self.bar, self._cues, self._hits
        tick = bar.next_beat_tick if bar.next_beat_tick < bar.end_tick else bar.end_tick
        if self._band.next_end_tick < tick:
            tick = self._band.next_end_tick
        if cues and cues[-1][0] < tick:
            tick = cues[-1][0]
        self.next_tick = hits[-1][0] if hits and hits[-1][0] < tick else tick
