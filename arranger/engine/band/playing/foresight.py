"""Tells a note which chord is coming: from the section's own chords, from a chart, or by a guess."""

from collections.abc import Sequence

from arranger.engine.agenda import Agenda
from arranger.engine.band.bar import BandBar
from arranger.engine.band.chord_changes import Changes, looks_ahead
from arranger.engine.band.collaborators import Guide
from arranger.engine.band.form import Form
from arranger.engine.band.part_player import BandNote
from arranger.engine.band.playing.tune_memory import Guess, TuneMemory
from arranger.engine.band.score import Hit
from arranger.engine.timing.transport import Transport
from arranger.harmony.chord import Chord
from arranger.style.fitting.outlook import Outlook, weights_of
from arranger.style.model.pitches import Degree, VoicingNote, Walk
from arranger.style.model.style import Track

# A chord this far into a beat was meant for the next one: players push more often than they drag.
_PUSHED_FROM = 0.4
# A guessed chord that has not been played this long after its beat is not coming.
_PATIENCE_US = 110_000
_PICKUP = Walk(is_pickup=True)


class Foresight:
    def __init__(
        self, agenda: Agenda, transport: Transport, form: Form, bar: BandBar, changes: Changes
    ) -> None:
        self._agenda, self._transport, self._form, self._bar = agenda, transport, form, bar
        self._changes, self._memory = changes, TuneMemory()
        self._bar_number: int | None = None
        self._bar_beat = self._next_bar_beat = 0
        """The beats since the band came in, at this bar line and the next."""
        self._written: dict[bool, list[Chord | None]] = {}
        self._voiced: dict[str, tuple[Chord | None, Outlook]] = {}

    def forget(self) -> None:
        """Each start and jump begins a new tune, so that a DAW's loop plays alike every time round."""
        self._memory, self._bar_number, self._next_bar_beat = TuneMemory(), None, 0
        self._voiced.clear()

    def open_bar(self, guide: Guide | None) -> None:
        """Once the bar has its metre."""
        self._written.clear()
        if self._bar_number != self._bar.number:
            self._bar_number, self._bar_beat = self._bar.number, self._next_bar_beat
        self._next_bar_beat = self._bar_beat + self._bar.meter.beats
        if self._form.held and self._form.style.learns and not guide:
            self._memory.hear_held(self._form.held, self._bar_beat)

    def hear(self, chord: Chord | None, began_us: int | None, guide: Guide | None) -> None:
        transport, bar = self._transport, self._bar
        self._written.clear()
        if chord and self._form.style.learns and not guide and self._bar_number == bar.number and bar.ticks:
            late_us = 0 if began_us is None else self._agenda.now_us - began_us
            ticks = transport.position_tick - late_us / transport.us_per_tick - bar.start_tick
            beat = int(ticks / bar.meter.beat_ticks + 1 - _PUSHED_FROM)
            self._memory.hear(chord, self._bar_beat + beat, beat % bar.meter.beats)

    def inform(self, band_note: BandNote, guide: Guide | None, hits: Sequence[Hit]) -> None:
        """For a pitched note that is about to be struck. `hits` are the rest of the bar's, last first."""
        track, is_written = band_note.track, bool(guide or self._changes.progression)
        if looks_ahead(band_note.note):
            if is_written:
                band_note.next_chord = self._changes.chord_after(band_note, guide)
            elif self._form.style.learns:
                self._act_on_guess(band_note)
        if type(band_note.note.pitch) is not VoicingNote:
            if track.keeps_near or track.approach_chance or track.walks:
                band_note.outlook = self._outlook(band_note, guide, hits)
        elif track.tension_chance:
            # A chord is voiced once, so its first note's outlook serves for the rest.
            aim = band_note.next_chord or self._form.held
            known = self._voiced.get(track.part)
            if known is None or known[0] is not aim or self._changes.progression:
                known = self._voiced[track.part] = aim, self._outlook(band_note, guide, ())
            band_note.outlook = known[1]

    def _guess(self, offset: int) -> tuple[int, Guess] | None:
        """The next change that is expected after this tick of the bar, and its own tick."""
        meter = self._bar.meter
        beat = self._bar_beat + offset // meter.beat_ticks
        guess = self._memory.guess(beat, self._next_bar_beat, meter.beats)
        return guess and ((guess.beat - self._bar_beat) * meter.beat_ticks, guess)

    def _act_on_guess(self, band_note: BandNote) -> None:
        """An approach may follow any guess, and a push only one that has been borne out."""
        start_tick, pitch = self._bar.start_tick, band_note.note.pitch
        found = self._guess(band_note.start_tick - start_tick)
        if found is None or found[0] != self._changes.offset_after(band_note):
            return
        offset, guess = found
        if isinstance(pitch, Degree) and pitch.approach:
            band_note.next_chord = guess.chord
            return
        if not guess.is_borne_out:
            return
        give_up_tick = start_tick + offset + round(_PATIENCE_US / self._transport.us_per_tick)
        is_tied = band_note.end_tick > give_up_tick
        if band_note.track.rule.follows_bass and not isinstance(pitch, VoicingNote):
            band_note.next_chord = guess.chord
        elif is_tied:
            band_note.awaited_chord = guess.chord
        if is_tied:
            band_note.written_end_tick, band_note.end_tick = band_note.end_tick, give_up_tick

    def _outlook(self, band_note: BandNote, guide: Guide | None, hits: Sequence[Hit]) -> Outlook:
        bar, form, track, beat_ticks = self._bar, self._form, band_note.track, self._bar.meter.beat_ticks
        offset = band_note.start_tick - bar.start_tick
        change_offset, chord, is_sure = self._next_change(band_note, offset, guide)
        later = {hit[5] - bar.start_tick for hit in hits if hit[3] is track and hit[4].pitch != _PICKUP}
        ticks = (offset, *sorted([tick for tick in later if offset < tick < change_offset]))
        seed = band_note.start_tick if form.varies else form.bar * bar.ticks + offset
        # Rounded, so that a swing that narrows with the tempo draws the same notes.
        seed = (3 * seed + beat_ticks // 2) // beat_ticks
        weights = weights_of(ticks, change_offset, bar.meter)
        return Outlook(band_note.start_tick, seed, weights, chord, is_sure, form.varies)

    def _next_change(
        self, band_note: BandNote, offset: int, guide: Guide | None
    ) -> tuple[int, Chord | None, bool]:
        """Its tick in the bar, its chord and whether that is sure; or the bar line, if there is none."""
        bar, beat_ticks, track = self._bar, self._bar.meter.beat_ticks, band_note.track
        if guide or self._changes.progression:
            beat, chords = offset // beat_ticks, self._written_chords(track, guide)
            present = self._changes.chord_on(offset, track, None) or self._form.held
            for later, chord in enumerate(chords[beat:], beat + 1):
                if chord and chord != present:
                    return later * beat_ticks, chord, True
        elif self._form.style.learns and (found := self._guess(offset)) and found[0] <= bar.ticks:
            return found[0], found[1].chord, found[1].is_learned
        return bar.ticks, None, False

    def _written_chords(self, track: Track, guide: Guide | None) -> list[Chord | None]:
        """On each beat after the bar's first, and on the next bar line."""
        if track.follows_key not in self._written:
            beat_ticks = self._bar.meter.beat_ticks
            offsets = range(beat_ticks, self._bar.ticks + 1, beat_ticks)
            self._written[track.follows_key] = [self._changes.chord_on(at, track, guide) for at in offsets]
        return self._written[track.follows_key]
