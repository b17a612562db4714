"""Makes the bar that is played out of the bar that is written."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from arranger.engine.agenda import Task
from arranger.engine.band.bar import BandBar
from arranger.engine.band.collaborators import Forecast, Guide
from arranger.engine.band.form import Form, kind_of
from arranger.engine.band.playing.accents import Accents, Page
from arranger.engine.band.playing.drawing import draw_ahead, drawn
from arranger.engine.band.playing.feel import FEELS, Occasion, felt
from arranger.engine.band.playing.swing import reswung, swung_eighth
from arranger.engine.band.score import ControlCue, Hit, Written, humanized
from arranger.engine.timing.transport import Transport
from arranger.harmony.chord import Chord
from arranger.midi.meter import Meter
from arranger.style.fitting.fit import PartFitter
from arranger.style.fitting.outlook import Outlook, Weight
from arranger.style.model.style import Section, Style
from arranger.style.model.variation import BarPlace

_ON_EACH_BEAT = Outlook(weights=(Weight.DOWNBEAT, Weight.WEAK, Weight.STRONG, Weight.WEAK))


class Layout(NamedTuple):
    hits: list[Hit]
    controls: list[ControlCue]
    cues: list[tuple[int, Task]]
    """These two count their ticks from the bar line."""


class _Plan(NamedTuple):
    """All that the notes of a bar depend on, before the feel."""

    style: Style
    section: Section | None
    meter: Meter
    place: BarPlace
    ticks: int
    tempo_bpm: int
    is_first: bool


class _Rehearsal(NamedTuple):
    plan: _Plan
    occasion: Occasion
    written: list[Written]
    controls: list[ControlCue]
    hits: list[Hit]


class Interpreter:
    def __init__(self, transport: Transport, form: Form, bar: BandBar, hush: Task) -> None:
        self._transport, self._form, self._bar = transport, form, bar
        self._accents = Accents(hush)
        self._last: tuple[Section, int] | None = None
        self._entry_tick = 0
        self._rehearsal: _Rehearsal | None = None

    def begin(self, tick: int) -> None:
        self._last, self._entry_tick = None, tick
        self._accents.forget()

    def lay_out(self, section: Section, guide: Guide | None) -> Layout:
        form, bar, style = self._form, self._bar, self._form.style
        # The first pass begins before a MIDI clock has shown its tempo, and every later one is to be like it.
        is_unmeasured = bar.number == 0 and self._transport.counts_clocks
        tempo_bpm = round(form.style.tempo_bpm if is_unmeasured else self._transport.sounding_tempo_bpm)
        is_first, self._last = self._last != (section, bar.number - 1), (section, bar.number)
        plan = _plan(form, bar.number, bar.ticks, tempo_bpm, is_first)
        occasion = self._occasion(form, section, plan, bar.start_tick)
        ready = self._rehearsal if self._rehearsal and self._rehearsal.plan == plan else None
        written, controls = (ready.written, ready.controls) if ready else _written(plan)
        cues: list[tuple[int, Task]] = []
        if guide and (marked := guide.accents(bar.number)):
            off_beat_ticks, peek = swung_eighth(style, tempo_bpm), partial(self._peek, tempo_bpm)
            page = Page(style, section, bar.number, bar.ticks, written, controls, off_beat_ticks, peek)
            written, controls, cues = self._accents.apply(page, *marked)
        elif ready and ready.occasion == occasion:
            return Layout(ready.hits, controls, cues)
        return Layout(_hits(written, style, occasion), controls, cues)

    def rehearse(self, forecasts: Sequence[Forecast], guide: Guide | None) -> Iterator[bool]:
        """Works out the bar that is likely to come, in short pieces. `lay_out` works out any other."""
        form, number = self._form.copy(), self._bar.number + 1
        if form.queued_style:
            form.change_style(form.queued_style, form.style_source)
        tempo_bpm = self._transport.sounding_tempo_bpm
        for forecast in (*forecasts, *([partial(guide.foresee, number)] if guide else ())):
            if (chosen_bpm := forecast(form)) and not self._transport.is_following:
                tempo_bpm = chosen_bpm
        if not (form.next_bar(number) and form.section):
            return
        ticks = ((guide and guide.meter(number)) or form.meter).bar_ticks
        plan = _plan(form, number, ticks, round(tempo_bpm), self._last != (form.section, number - 1))
        occasion = self._occasion(form, form.section, plan, self._bar.end_tick)
        yield from draw_ahead(form.section, plan.place, plan.meter, plan.ticks, plan.is_first)
        written, controls = _written(plan)
        yield True
        self._rehearsal = _Rehearsal(plan, occasion, written, controls, _hits(written, form.style, occasion))
        if chord := (guide and guide.chord_at(number, 0)) or form.held:
            yield from _fit_ahead(written, chord)

    def _occasion(self, form: Form, section: Section, plan: _Plan, start_tick: int) -> Occasion:
        return Occasion(
            start_tick,
            plan.ticks,
            plan.meter,
            plan.tempo_bpm,
            form.phrase_bar if kind_of(section) == "main" else None,
            FEELS[form.feel],
            self._transport.is_following,
            self._entry_tick - start_tick if self._entry_tick >= start_tick else None,
        )

    def _peek(self, tempo_bpm: int) -> tuple[Section, list[Written]]:
        form, number = self._form.copy(), self._bar.number + 1
        plays_on = form.next_bar(number)
        written = _written(_plan(form, number, form.meter.bar_ticks, tempo_bpm, True))[0] if plays_on else []
        return form.section or form.main_section, written


def _fit_ahead(written: list[Written], chord: Chord) -> Iterator[bool]:
    """Tries each track's first note. That finds its voicings or its ways to walk, which are then kept."""
    firsts = {track: note for _, _, track, note in reversed(written) if not track.is_kit}
    for track, note in firsts.items():
        yield True
        PartFitter().strike(track, note, chord, chord, _ON_EACH_BEAT if track.walks else None)


def _plan(form: Form, number: int, ticks: int, tempo_bpm: int, is_first: bool) -> _Plan:
    place = BarPlace(number, form.bar, form.phrase_bar, form.side, form.varies)
    return _Plan(form.style, form.section, form.meter, place, ticks, tempo_bpm, is_first)


def _written(plan: _Plan) -> tuple[list[Written], list[ControlCue]]:
    if plan.section is None:
        return [], []
    written, controls = drawn(plan.section, plan.place, plan.meter, plan.ticks, plan.is_first)
    if plan.style.feel is None:
        return written, controls
    return reswung(written, controls, plan.style, plan.tempo_bpm, plan.meter.bar_ticks)


def _hits(written: list[Written], style: Style, occasion: Occasion) -> list[Hit]:
    if style.feel is None:
        return humanized(written, occasion.meter, style.humanize, occasion.start_tick, occasion.ticks)
    return felt(written, style.feel, style.humanize, occasion)
