"""Plays one pad, once or in a loop."""

from heapq import heappop, heappush
from itertools import count

from arranger.engine.agenda import NEVER, Agenda
from arranger.engine.band.bar import BandBar
from arranger.engine.band.form import Form, kind_of
from arranger.engine.band.part_player import BandNote, Harmony, Moment, PartPlayer
from arranger.engine.band.score import ControlCue, Hit, controls_in_bar, hits_in_bar
from arranger.engine.mixing.mixer import Mixer
from arranger.engine.mixing.router import Router
from arranger.engine.timing.pulse import Pulse
from arranger.engine.timing.transport import Transport
from arranger.harmony.chord import Chord
from arranger.midi.controllers import AT_REST, subject_of
from arranger.midi.meter import TICKS_PER_SIXTEENTH
from arranger.style.model.style import Humanize, Pad

_EIGHTH_TICKS = 2 * TICKS_PER_SIXTEENTH
# A press this long after a note still gets it, and so does a chord, with the time that it takes to read.
_LATE_US = 120_000
_SHORTEST_NOTE_US = 90_000
_AWAITING_BAND_US = 1_000


class PadPlayer:
    def __init__(
        self,
        agenda: Agenda,
        router: Router,
        mixer: Mixer,
        transport: Transport,
        pulse: Pulse,
        form: Form,
        bar: BandBar,
        part: str,
    ) -> None:
        self.pad: Pad | None = None
        """The one that is playing."""
        self._part, self._agenda, self._router, self._mixer = part, agenda, router, mixer
        self._transport, self._pulse, self._form, self._bar = transport, pulse, form, bar
        self._notes = PartPlayer(part, router, mixer, self._schedule_end)
        self._harmony = Harmony()
        self._hits: list[Hit] = []
        self._controls: list[ControlCue] = []
        """These two are in reverse order, so that the next is popped from the end."""
        self._ends: list[tuple[int, int, BandNote]] = []
        self._note_numbers = count()
        self._rests: dict[bytes, None] = {}
        self._next_bar = self._bar_end_tick = 0
        self._band_bar: tuple[int, int] | None = None
        """The run and the bar of the band that a loop last followed."""

    def start(self, pad: Pad, chord: Chord | None) -> None:
        """A phrase begins on the band's nearest eighth. A loop joins in at the band's place in the bar."""
        self.stop()
        self.pad, self._harmony = pad, Harmony(chord, chord)
        self._mixer.load_pad(self._part, pad.setup)
        self._next_bar, self._band_bar = 0, None
        self._bar_end_tick = self._pulse.step_for(_EIGHTH_TICKS, late_ticks=TICKS_PER_SIXTEENTH)
        self.wake()

    def stop(self) -> None:
        self.pad, self._hits, self._controls, self._ends = None, [], [], []
        self._notes.end_all()
        self._pulse.schedule(self._play, None)
        while self._rests:
            self._router.send(self._part, self._rests.popitem()[0])

    def wake(self) -> None:
        if self.pad:
            self._pulse.schedule(self._play, self._pulse.now_tick())

    def follow_chord(self, chord: Chord | None) -> None:
        old, self._harmony = self._harmony, Harmony(chord, chord)
        if self.pad is None or old == self._harmony:
            return
        pulse, last_beat_us = self._pulse, self._bar.last_beat_us
        late_from_us = last_beat_us if self._agenda.now_us - last_beat_us <= _LATE_US else NEVER
        lasting_ticks, shortest_ticks = pulse.ticks_in(_LATE_US), pulse.ticks_in(_SHORTEST_NOTE_US)
        moment = Moment(pulse.now_tick(), late_from_us, lasting_ticks, shortest_ticks, False)
        self._notes.change_harmony(old, self._harmony, moment)
        self._notes.strike_moved()
        self.wake()

    def _play(self) -> None:
        if (pad := self.pad) is None:
            return
        tick = self._pulse.now_tick()
        while self._ends and self._ends[0][0] <= tick:
            if (band_note := heappop(self._ends)[2]).end_tick <= tick:
                self._notes.end(band_note)
        if not self._keep_place(pad, tick):
            self.stop()
            return
        while self._controls and self._controls[-1][0] <= tick:
            self._control(self._controls.pop())
        while self._hits and self._hits[-1][0] <= tick:
            self._strike(self._hits.pop(), tick)
        coming = [hit[0] for hit in self._hits[-1:]] + [cue[0] for cue in self._controls[-1:]]
        coming += [end[0] for end in self._ends[:1]]
        # The band may stop or jump at any time, and a loop must soon notice.
        soonest_tick = min(*coming, self._bar_end_tick, tick + TICKS_PER_SIXTEENTH // 2)
        self._pulse.schedule(self._play, max(soonest_tick, tick + 1))

    def _keep_place(self, pad: Pad, tick: int) -> bool:
        """Lays out the next bar when it is due. False once the pad is over."""
        if pad.loops and (self._transport.running or self._transport.may_be_wrapping):
            self._follow_band(pad, tick)
            return True
        if self._band_bar is not None:
            return False
        if pad.loops or self._next_bar < pad.section.bars:
            if tick >= self._bar_end_tick:
                self._lay_out(pad, self._next_bar % pad.section.bars, self._bar_end_tick, pad.meter.bar_ticks)
                self._next_bar += 1
            return True
        return bool(self._hits or self._controls or self._ends) and tick < self._bar_end_tick

    def _follow_band(self, pad: Pad, tick: int) -> None:
        """A loop takes the band's bars, whatever their length, and its place in a phrase of several."""
        bar, zero_tick = self._bar, self._pulse.zero_tick()
        place, previous = (self._transport.run_count, bar.number), self._band_bar
        if zero_tick is None or bar.ticks <= 0 or bar.number < 0:
            self._hits, self._controls, self._band_bar = [], [], (-1, -1)
            self._bar_end_tick = tick + self._pulse.ticks_in(_AWAITING_BAND_US)
        elif place != previous:
            if previous is None or previous[0] != place[0]:
                self._notes.end_all()
            self._band_bar = place
            self._lay_out(pad, self._phrase_bar(pad), zero_tick + bar.start_tick, bar.ticks)
            due = [hit[0] for hit in self._hits if tick - self._pulse.ticks_in(_LATE_US) <= hit[0] <= tick]
            self._hits = [hit for hit in self._hits if hit[0] >= max(due, default=tick) or hit[1] > tick]

    def _phrase_bar(self, pad: Pad) -> int:
        """A main that is shorter than the phrase would never let it reach its last bars."""
        section, bars = self._form.section, pad.section.bars
        is_too_short = section is not None and kind_of(section) == "main" and section.bars < bars
        return (self._bar.number if is_too_short else self._form.bar) % bars

    def _lay_out(self, pad: Pad, number: int, start_tick: int, ticks: int) -> None:
        section, written_ticks = pad.section, pad.meter.bar_ticks
        self._hits = hits_in_bar(section, number, pad.meter, Humanize(), start_tick, ticks)[::-1]
        controls = controls_in_bar(section, number * written_ticks, ticks, written_ticks)
        self._controls = [(start_tick + tick, track, data) for tick, track, data in reversed(controls)]
        self._bar_end_tick = start_tick + ticks

    def _strike(self, hit: Hit, tick: int) -> None:
        start_tick, end_tick, velocity, track, note, _ = hit
        # A short note that is struck late must still be heard.
        end_tick = max(end_tick, tick + min(note.length_ticks, TICKS_PER_SIXTEENTH // 2))
        band_note = BandNote(track, note, velocity, start_tick, end_tick, self._agenda.now_us)
        self._notes.start(band_note, self._harmony, is_silent=False)

    def _control(self, cue: ControlCue) -> None:
        _, track, data = cue
        if self._harmony.plays(track):
            self._notes.take_sound_of(track)
            self._router.send(self._part, data)
            if rest := AT_REST.get(subject_of(data)):
                self._rests[rest] = None

    def _schedule_end(self, band_note: BandNote) -> None:
        heappush(self._ends, (band_note.end_tick, next(self._note_numbers), band_note))
