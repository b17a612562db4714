"""One style part's sounding notes, and what becomes of them when the chord changes."""

from collections import deque
from collections.abc import Callable, Collection
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from arranger.engine.agenda import NEVER
from arranger.engine.mixing.mixer import Mixer
from arranger.engine.mixing.router import Router
from arranger.harmony.chord import Chord
from arranger.style.fitting.fit import PartFitter
from arranger.style.fitting.outlook import Outlook
from arranger.style.fitting.voicing import Span
from arranger.style.model.rules import SLIDES
from arranger.style.model.style import Note, Track

# A note that moves in mid-flight should not sound like a new accent.
_MOVED_VELOCITY = 0.85
_ENDED_REMEMBERED = 16
_IS_WITHHELD = attrgetter("is_withheld")
_SOUND = attrgetter("patch", "volume", "pan", "reverb", "chorus", "drum_pitches")


class Harmony(NamedTuple):
    chord: Chord | None = None
    held: Chord | None = None
    """The player's chord. It differs from `chord` in a section with a progression of its own."""

    def chord_for(self, track: Track) -> Chord | None:
        return self.held if track.follows_key else self.chord

    def plays(self, track: Track) -> bool:
        return track.plays_on(self.chord_for(track))


class Moment(NamedTuple):
    """Where a chord change falls."""

    tick: int
    late_from_us: int
    """Notes struck since then were meant for the new chord."""
    lasting_ticks: int
    """A held note with less than this left is not worth striking again."""
    shortest_ticks: int
    """The least that a note is given when it is put right."""
    is_just_before_beat: bool
    """A note that was withheld would now be a flam."""


@dataclass(slots=True, eq=False, repr=False)
class BandNote:
    """A written note during its time. It has no key while its track is not the one for the chord."""

    track: Track
    note: Note
    velocity: int
    start_tick: int
    end_tick: int
    start_us: int
    key: int | None = None
    next_chord: Chord | None = None
    outlook: Outlook | None = None
    awaited_chord: Chord | None = None
    """A push that would clash with this, the guessed chord, waits for the player to change."""
    written_end_tick: int = 0
    """While it rests on a guess, `end_tick` is when the guess is given up, and this is its real end."""
    is_on_root: bool = False
    is_withheld: bool = False
    """Due while the player's fingers were still landing."""
    is_left_over: bool = False
    """From a section or variant that has gone. It gives way to the part's next note."""


class PartPlayer:
    def __init__(
        self,
        part: str,
        router: Router,
        mixer: Mixer,
        ends: Callable[[BandNote], None],
        spans: dict[str, Span] | None = None,
    ) -> None:
        self.band_notes: list[BandNote] = []
        self.is_on = True
        self.is_root_due = self.is_root_unheard = False
        """The bass note has changed: in the middle of this bar, and at any time since the part played it."""
        self.sound_owner: Track | None = None
        self.unstruck: dict[int, BandNote] = {}
        """Notes that have moved to these keys, until `strike_moved`."""
        self._part, self._router, self._mixer, self._schedule_end = part, router, mixer, ends
        self._spans = spans
        self._fitter = PartFitter(spans)
        self._slides: dict[int, int] = {}
        """For those of the moved notes that slide, the key that sounds until then."""
        self._ended: deque[BandNote] = deque(maxlen=_ENDED_REMEMBERED)

    def start_afresh(self) -> None:
        self._fitter = PartFitter(self._spans)

    def take_sound_of(self, track: Track) -> None:
        """Tracks with one sound count as one, so that a note of one does not undo a pan sweep of another."""
        owner = self.sound_owner
        if owner is None or (owner is not track and _SOUND(owner) != _SOUND(track)):
            owner = self.sound_owner = track
        self._mixer.play_track(owner)

    def start(self, band_note: BandNote, harmony: Harmony, is_silent: bool) -> None:
        key = None if is_silent else self._fit(band_note, harmony)
        if (
            key is not None
            and band_note.awaited_chord
            and key % 12 not in band_note.awaited_chord.pitch_classes
        ):
            key, band_note.is_withheld = None, True
        if key is not None:
            if band_note.track.walks:
                self._end_track(band_note.track)
            if self._slides:
                self._call_off_slide_from(key)
            is_doubled = False
            for other in tuple(self.band_notes):
                if other.key == key and other.start_tick == band_note.start_tick:
                    is_doubled = True
                elif other.key == key or (
                    other.is_left_over and other.track.is_kit == band_note.track.is_kit
                ):
                    self.end(other)
            band_note.key = key
            if not is_doubled:
                self.take_sound_of(band_note.track)
                self._router.note_on(self._part, key, band_note.velocity)
        self.band_notes.append(band_note)
        self._schedule_end(band_note)

    def end(self, band_note: BandNote) -> None:
        band_notes, key = self.band_notes, band_note.key
        if band_note in band_notes:
            band_notes.remove(band_note)
            if not band_note.written_end_tick:
                self._ended.append(band_note)
            for other in band_notes:
                if other.key == key:
                    return
            if key is not None:
                self._lift(key)

    def give_up_guess(self, band_note: BandNote, harmony: Harmony) -> None:
        """The guessed chord has not come, so a push goes on as a note of the held one."""
        if band_note in self.band_notes:
            self._settle(band_note)
            band_note.next_chord, band_note.is_withheld = None, False
            self._move({band_note: self._fit(band_note, harmony)})
            self.strike_moved()

    def _settle(self, band_note: BandNote) -> None:
        band_note.end_tick, band_note.written_end_tick = band_note.written_end_tick, 0
        self._schedule_end(band_note)

    def _end_track(self, track: Track) -> None:
        for band_note in [band_note for band_note in self.band_notes if band_note.track is track]:
            self.end(band_note)

    def end_pitched(self) -> None:
        for band_note in self._pitched():
            self.end(band_note)
        self._ended.clear()

    def end_all(self) -> None:
        for band_note in tuple(self.band_notes):
            self.end(band_note)
        self._ended.clear()

    def strike_moved(self) -> None:
        unstruck, self.unstruck = self.unstruck, {}
        for key, band_note in unstruck.items():
            self.take_sound_of(band_note.track)
            if key in self._slides:
                self._router.slide(self._part, self._slides.pop(key), key, band_note.velocity)
            else:
                self._router.note_on(self._part, key, band_note.velocity)

    def silence(self) -> None:
        self._move(dict.fromkeys(self.band_notes))

    def join(self, harmony: Harmony, lasting_to_tick: int) -> None:
        """Brings in the long notes that would be sounding by now."""
        waiting = [
            band_note for band_note in self._pitched() if band_note.key is None and not band_note.is_left_over
        ]
        self._move(
            {
                band_note: self._fit(band_note, harmony)
                for band_note in waiting
                if band_note.end_tick >= lasting_to_tick
            }
        )
        self.strike_moved()

    def change_harmony(self, old: Harmony, new: Harmony, moment: Moment) -> None:
        def is_late(band_note: BandNote) -> bool:
            if band_note.is_withheld and moment.is_just_before_beat:
                band_note.is_withheld = band_note.end_tick - moment.tick >= moment.lasting_ticks
            return band_note.is_withheld or (old != new and band_note.start_us >= moment.late_from_us)

        if not (self.band_notes or self._ended):
            return
        pitched = self._pitched()
        if not pitched and moment.late_from_us == NEVER and not any(map(_IS_WITHHELD, self._ended)):
            self._ended.clear()
            return
        for band_note in pitched:
            if band_note.written_end_tick and old != new:
                self._settle(band_note)
        late = [band_note for band_note in pitched if is_late(band_note)]
        held = [band_note for band_note in pitched if band_note not in late]
        wanted = self._move_held(held, old, new, moment) if old != new else {}
        for band_note in late if old.held != new.held else ():
            band_note.next_chord = None  # It was in the old key.
        struck_again = {band_note: self._fit(band_note, new) for band_note in late}
        if all(key is None for key in struck_again.values()):
            struck_again |= self._revive([band_note for band_note in self._ended if is_late(band_note)], new)
        self._ended.clear()
        for band_note, key in struck_again.items():
            band_note.is_withheld = False
            least_end_tick = moment.tick + min(moment.shortest_ticks, band_note.note.length_ticks)
            if key is not None and key != band_note.key and band_note.end_tick < least_end_tick:
                band_note.end_tick, band_note.is_left_over = least_end_tick, True
                self._schedule_end(band_note)
        self._move(wanted | struck_again, {band_note for band_note in wanted if _slides(band_note)})

    def _pitched(self) -> list[BandNote]:
        return [band_note for band_note in self.band_notes if not band_note.track.is_kit]

    def _fit(self, band_note: BandNote, harmony: Harmony) -> int | None:
        track, note = band_note.track, band_note.note
        chord = harmony.held if track.follows_key else harmony.chord
        if not self.is_on or not track.plays_on(chord):
            return None
        if track.is_kit or chord is None:
            return note.pitch if isinstance(note.pitch, int) else None
        is_root_due = self.is_root_unheard if track.roots_on_bar_line else self.is_root_due
        if track.roots_on_change and (is_root_due or band_note.is_on_root):
            self.is_root_due, self.is_root_unheard, band_note.is_on_root = False, False, True
            return self._fitter.strike_root(track, note, chord, band_note.outlook)
        return self._fitter.strike(track, note, chord, band_note.next_chord or chord, band_note.outlook)

    def _revive(self, ended: list[BandNote], harmony: Harmony) -> dict[BandNote, int | None]:
        """A staccato note is over before a late chord is read. It is played again if it was wrong."""
        ended = [band_note for band_note in ended if not band_note.track.is_kit]
        last_tick = max((band_note.start_tick for band_note in ended), default=0)
        played = {band_note.key for band_note in ended if band_note.start_tick == last_tick}
        fitted = {
            band_note: self._fit(band_note, harmony)
            for band_note in ended
            if band_note.start_tick == last_tick
        }
        revived: dict[BandNote, int | None] = {
            v: key for v, key in fitted.items() if key not in (None, *played)
        }
        for band_note in revived:
            band_note.key, band_note.end_tick = None, band_note.start_tick
            self.band_notes.append(band_note)
        return revived

    def _move_held(
        self, held: list[BandNote], old: Harmony, new: Harmony, moment: Moment
    ) -> dict[BandNote, int | None]:
        lasting = [
            band_note for band_note in held if band_note.end_tick - moment.tick >= moment.lasting_ticks
        ]
        entering = {
            band_note: self._fit(band_note, new)
            for band_note in lasting
            if band_note.key is None and not band_note.is_left_over and not old.plays(band_note.track)
        }
        has_heir = any(key is not None for key in entering.values())
        wanted = dict(entering)
        for track in dict.fromkeys(band_note.track for band_note in held if band_note.key is not None):
            sounding = {
                band_note: band_note.key
                for band_note in held
                if band_note.track is track and band_note.key is not None
            }
            keys = self._moved_keys(track, sounding, old, new, has_heir)
            for band_note, key in zip(sounding, keys, strict=True):
                wanted[band_note] = key if band_note in lasting or key == band_note.key else None
                if key is not None and not new.plays(track):
                    band_note.is_left_over = True
                if (moved_key := wanted[band_note]) is not None and moved_key != band_note.key:
                    band_note.velocity = max(
                        1, round(min(band_note.velocity, band_note.note.velocity * _MOVED_VELOCITY))
                    )
                    self.is_root_due &= not track.roots_on_change
                    self.is_root_unheard &= not track.roots_on_change
        return wanted

    def _moved_keys(
        self, track: Track, sounding: dict[BandNote, int], old: Harmony, new: Harmony, has_heir: bool
    ) -> list[int | None]:
        old_chord, new_chord = old.chord_for(track), new.chord_for(track)
        if old_chord == new_chord:
            return list(sounding.values())
        # A variant that no longer plays keeps its degrees ringing only if nothing takes its place.
        is_fixed = any(isinstance(band_note.note.pitch, int) for band_note in sounding)
        if old_chord is None or new_chord is None or (not new.plays(track) and (has_heir or is_fixed)):
            return [None] * len(sounding)
        held = [(band_note.note, key) for band_note, key in sounding.items()]
        return self._fitter.move(track, held, old_chord, new_chord)

    def _move(self, wanted: dict[BandNote, int | None], sliding: Collection[BandNote] = ()) -> None:
        """Only the difference is sent, so a note that two chords share is not struck again."""
        before = {band_note.key: band_note for band_note in self.band_notes if band_note.key is not None}
        for band_note, key in wanted.items():
            band_note.key = key
        after = {band_note.key: band_note for band_note in self.band_notes if band_note.key is not None}
        left = {key: band_note for key, band_note in before.items() if key not in after}
        reached = {key: band_note for key, band_note in after.items() if key not in before}
        slides = _paired(left.keys() - self.unstruck.keys(), reached, before, sliding) if sliding else {}
        for key in left:
            if key not in slides.values():
                self._lift(key)
        for key in reached if self._slides else ():
            self._call_off_slide_from(key)
        self.unstruck |= reached
        self._slides |= slides

    def _lift(self, key: int) -> None:
        if self.unstruck.pop(key, None) is None:
            self._router.note_off(self._part, key)
        elif key in self._slides:
            self._router.note_off(self._part, self._slides.pop(key))

    def _call_off_slide_from(self, key: int) -> None:
        """A new note needs the key, and the slide would carry that note away."""
        for reached in [reached for reached, from_key in self._slides.items() if from_key == key]:
            self._router.note_off(self._part, self._slides.pop(reached))


def _slides(band_note: BandNote) -> bool:
    return band_note.key is not None and band_note.track.rule_for(band_note.note).on_change in SLIDES


def _paired(
    left: set[int], reached: dict[int, BandNote], before: dict[int, BandNote], sliding: Collection[BandNote]
) -> dict[int, int]:
    """Which key each new one slides from. Within a track they pair off from the bottom, so none cross."""
    slides: dict[int, int] = {}
    for track in dict.fromkeys(band_note.track for band_note in reached.values() if band_note in sliding):
        from_keys = (key for key in left if before[key] in sliding and before[key].track is track)
        keys = (
            key for key, band_note in reached.items() if band_note in sliding and band_note.track is track
        )
        slides |= zip(sorted(keys), sorted(from_keys), strict=False)
    return slides
