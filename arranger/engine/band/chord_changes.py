"""Which chord the band is on, and whether a change came early, late or in its own time."""

from bisect import bisect_right
from operator import itemgetter

from arranger.engine.agenda import NEVER, Agenda
from arranger.engine.band.band import Band
from arranger.engine.band.bar import BandBar
from arranger.engine.band.collaborators import ChordListener, Guide
from arranger.engine.band.form import Form, kind_of
from arranger.engine.band.part_player import BandNote, Harmony, Moment
from arranger.engine.timing.transport import Transport
from arranger.harmony.chord import Chord
from arranger.style.model.style import Note, Progression, Track

# A chord this long after a note was meant for it. The margin over 80 ms is for rounding and clock jitter.
LATE_CHORD_US = 85_000
# Nearer than this to the coming beat, a chord is early for that rather than late for the last note.
_EARLY_CHORD_US = 120_000
_SHORTEST_NOTE_US = 90_000
_FLAM_US = 50_000
_BY_TICK = itemgetter(0)


def looks_ahead(note: Note) -> bool:
    """An approach or an anticipation belongs to the coming chord."""
    pitch = note.pitch
    return not isinstance(pitch, int) and bool(pitch.is_early or getattr(pitch, "approach", 0))


class Changes:
    def __init__(
        self,
        agenda: Agenda,
        transport: Transport,
        form: Form,
        band: Band,
        bar: BandBar,
        listener: ChordListener,
    ) -> None:
        self.progression: Progression = ()
        """The section's own chords, in the key of the held one."""
        self._agenda, self._transport, self._form, self._band, self._bar = agenda, transport, form, band, bar
        self._listener = listener
        self._uses_progression = False

    @property
    def is_chord_late(self) -> bool:
        return self._agenda.now_us - self._bar.last_beat_us <= LATE_CHORD_US

    def hold(self, chord: Chord | None, began_us: int | None) -> None:
        """`began_us` is when a player's first key landed. A written chord has none, and is never late."""
        if chord != self._form.held:
            self._form.held = chord
            self.use_progression(self._uses_progression)
        # What is given at a bar line is heard as one change, when the bar begins.
        if not (self._transport.running and self._transport.is_on_bar_line):
            self.retune(NEVER if began_us is None else self._late_from_us(began_us))

    def use_progression(self, is_used: bool) -> None:
        section, self._uses_progression = self._form.section, is_used
        self.progression = (
            section.progression(self._form.held) if section and self._form.held and is_used else ()
        )

    def retune(self, late_from_us: int = NEVER) -> None:
        bar, tick = self._bar, self._transport.position_tick
        offset = min(tick, bar.end_tick - 1) - bar.start_tick
        harmony = Harmony(
            self._progression_chord(offset) if self.progression else self._form.held, self._form.held
        )
        if harmony == self._band.harmony and not self._band.is_in_doubt:
            return
        is_in_first_pulse = offset < bar.meter.next_pulse_tick(0)
        is_on_downbeat = offset <= 0 or (is_in_first_pulse and late_from_us <= bar.last_beat_us)
        moment = Moment(
            tick,
            late_from_us,
            lasting_ticks=round(_EARLY_CHORD_US / self._transport.us_per_tick),
            shortest_ticks=round(_SHORTEST_NOTE_US / self._transport.us_per_tick),
            is_just_before_beat=late_from_us == NEVER and 0 < self._to_next_beat_us < _FLAM_US,
        )
        self._band.change_harmony(harmony, moment, is_mid_bar=not is_on_downbeat and not self.progression)
        self._listener.follow_chord(harmony.chord)

    def chord_after(self, band_note: BandNote, guide: Guide | None) -> Chord | None:
        return self.chord_on(self.offset_after(band_note), band_note.track, guide)

    def offset_after(self, band_note: BandNote) -> int:
        """The beat that the note leads to, or for a tied note the first that it crosses."""
        bar = self._bar
        offset = bar.meter.next_pulse_tick(band_note.start_tick - bar.start_tick)
        if getattr(band_note.note.pitch, "approach", 0):
            offset = max(offset, bar.meter.next_pulse_tick(band_note.end_tick - bar.start_tick - 1))
        return offset

    def chord_on(self, offset: int, track: Track, guide: Guide | None) -> Chord | None:
        """The written chord that far from the bar line. None may mean that it is still the held one."""
        if self.progression and not track.follows_key:
            return self._progression_chord(offset)
        return guide.chord_at(self._bar.number, offset) if guide else None

    @property
    def _to_next_beat_us(self) -> float:
        bar = self._bar
        beat_tick = min(bar.next_beat_tick, bar.end_tick)
        if bar.meter.groups:
            beat_tick = bar.start_tick + bar.meter.next_pulse_tick(beat_tick - bar.start_tick - 1)
        return (beat_tick - self._transport.position_tick) * self._transport.us_per_tick

    def _late_from_us(self, began_us: int) -> int:
        if self._bar.last_beat_us >= began_us - LATE_CHORD_US:
            return min(self._bar.last_beat_us, began_us)
        return NEVER if self._to_next_beat_us < _EARLY_CHORD_US else began_us - LATE_CHORD_US

    def _progression_chord(self, offset: int) -> Chord | None:
        section, bar_ticks = self._form.section, self._form.meter.bar_ticks
        tick = self._form.bar * bar_ticks + offset
        if section and tick >= section.bars * bar_ticks:
            return self.progression[0][1] if kind_of(section) == "main" else self._form.held
        index = bisect_right(self.progression, tick, key=_BY_TICK)
        return self.progression[index - 1][1] if index else self._form.held
