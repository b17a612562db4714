"""One style part's sounding notes, and what becomes of them when the chord changes."""

from collections import deque
from collections.abc import Callable, Collection
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from arranger.engine.agenda import NEVER
from arranger.engine.mixer import Mixer
from arranger.engine.router import Router
from arranger.harmony.chord import Chord
from arranger.style.fit import PartFitter
from arranger.style.model import Note, Track
from arranger.style.rules import SLIDES

# A note that moves in mid-flight should not sound like a new accent.
_MOVED_VELOCITY = 0.85
_ENDED_REMEMBERED = 16
_IS_WITHHELD = attrgetter("is_withheld")
_SOUND = attrgetter("patch", "volume", "pan", "reverb", "chorus")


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
class Voice:
    """A written note during its time. It has no key while its track is not the one for the chord."""

    track: Track
    note: Note
    velocity: int
    start_tick: int
    end_tick: int
    start_us: int
    key: int | None = None
    next_chord: Chord | None = None
    is_on_root: bool = False
    is_withheld: bool = False
    """Due while the player's fingers were still landing."""
    is_left_over: bool = False
    """From a section or variant that has gone. It gives way to the part's next note."""


class PartPlayer:
    def __init__(self, part: str, router: Router, mixer: Mixer, ends: Callable[[Voice], None]) -> None:
        self.voices: list[Voice] = []
        self.is_on = True
        self.is_root_due = False
        self.sound_owner: Track | None = None
        self._part, self._router, self._mixer, self._schedule_end = part, router, mixer, ends
        self._fitter = PartFitter()
        self._unstruck: dict[int, Voice] = {}
        """Notes that have moved to these keys, until `strike_moved`."""
        self._slides: dict[int, int] = {}
        """For those of them that slide, the key that sounds until then."""
        self._ended: deque[Voice] = deque(maxlen=_ENDED_REMEMBERED)

    def take_sound_of(self, track: Track) -> None:
        """Tracks with one sound count as one, so that a note of one does not undo a pan sweep of another."""
        owner = self.sound_owner
        if owner is None or (owner is not track and _SOUND(owner) != _SOUND(track)):
            owner = self.sound_owner = track
        self._mixer.play_track(owner)

    def start(self, voice: Voice, harmony: Harmony, is_silent: bool) -> None:
        key = None if is_silent else self._fit(voice, harmony)
        if key is not None:
            if self._slides:
                self._call_off_slide_from(key)
            is_doubled = False
            for other in tuple(self.voices):
                if other.key == key and other.start_tick == voice.start_tick:
                    is_doubled = True
                elif other.key == key or (other.is_left_over and other.track.is_kit == voice.track.is_kit):
                    self.end(other)
            voice.key = key
            if not is_doubled:
                self.take_sound_of(voice.track)
                self._router.note_on(self._part, key, voice.velocity)
        self.voices.append(voice)
        self._schedule_end(voice)

    def end(self, voice: Voice) -> None:
        voices, key = self.voices, voice.key
        if voice in voices:
            voices.remove(voice)
            self._ended.append(voice)
            for other in voices:
                if other.key == key:
                    return
            if key is not None:
                self._lift(key)

    def end_all(self) -> None:
        for voice in tuple(self.voices):
            self.end(voice)
        self._ended.clear()

    def strike_moved(self) -> None:
        unstruck, self._unstruck = self._unstruck, {}
        for key, voice in unstruck.items():
            self.take_sound_of(voice.track)
            if key in self._slides:
                self._router.slide(self._part, self._slides.pop(key), key, voice.velocity)
            else:
                self._router.note_on(self._part, key, voice.velocity)

    def silence(self) -> None:
        self._move(dict.fromkeys(self.voices))

    def join(self, harmony: Harmony, lasting_to_tick: int) -> None:
        """Brings in the long notes that would be sounding by now."""
        waiting = [voice for voice in self._pitched() if voice.key is None and not voice.is_left_over]
        self._move(
            {voice: self._fit(voice, harmony) for voice in waiting if voice.end_tick >= lasting_to_tick}
        )
        self.strike_moved()

    def change_harmony(self, old: Harmony, new: Harmony, moment: Moment) -> None:
        def is_late(voice: Voice) -> bool:
            if voice.is_withheld and moment.is_just_before_beat:
                voice.is_withheld = voice.end_tick - moment.tick >= moment.lasting_ticks
            return voice.is_withheld or (old != new and voice.start_us >= moment.late_from_us)

        pitched = self._pitched()
        if not pitched and moment.late_from_us == NEVER and not any(map(_IS_WITHHELD, self._ended)):
            self._ended.clear()
            return
        late = [voice for voice in pitched if is_late(voice)]
        held = [voice for voice in pitched if voice not in late]
        wanted = self._move_held(held, old, new, moment) if old != new else {}
        for voice in late if old.held != new.held else ():
            voice.next_chord = None  # It was in the old key.
        struck_again = {voice: self._fit(voice, new) for voice in late}
        if all(key is None for key in struck_again.values()):
            struck_again |= self._revive([voice for voice in self._ended if is_late(voice)], new)
        self._ended.clear()
        for voice, key in struck_again.items():
            voice.is_withheld = False
            least_end_tick = moment.tick + min(moment.shortest_ticks, voice.note.length_ticks)
            if key is not None and key != voice.key and voice.end_tick < least_end_tick:
                voice.end_tick, voice.is_left_over = least_end_tick, True
                self._schedule_end(voice)
        self._move(wanted | struck_again, {voice for voice in wanted if _slides(voice)})

    def _pitched(self) -> list[Voice]:
        return [voice for voice in self.voices if not voice.track.is_kit]

    def _fit(self, voice: Voice, harmony: Harmony) -> int | None:
        track, note = voice.track, voice.note
        chord = harmony.held if track.follows_key else harmony.chord
        if not self.is_on or not track.plays_on(chord):
            return None
        if track.is_kit or chord is None:
            return note.pitch if isinstance(note.pitch, int) else None
        if track.roots_on_change and (self.is_root_due or voice.is_on_root):
            self.is_root_due, voice.is_on_root = False, True
            return self._fitter.strike_root(track, note, chord)
        return self._fitter.strike(track, note, chord, voice.next_chord or chord)

    def _revive(self, ended: list[Voice], harmony: Harmony) -> dict[Voice, int | None]:
        """A staccato note is over before a late chord is read. It is played again if it was wrong."""
        ended = [voice for voice in ended if not voice.track.is_kit]
        last_tick = max((voice.start_tick for voice in ended), default=0)
        played = {voice.key for voice in ended if voice.start_tick == last_tick}
        fitted = {voice: self._fit(voice, harmony) for voice in ended if voice.start_tick == last_tick}
        revived: dict[Voice, int | None] = {v: key for v, key in fitted.items() if key not in (None, *played)}
        for voice in revived:
            voice.key, voice.end_tick = None, voice.start_tick
            self.voices.append(voice)
        return revived

    def _move_held(
        self, held: list[Voice], old: Harmony, new: Harmony, moment: Moment
    ) -> dict[Voice, int | None]:
        lasting = [voice for voice in held if voice.end_tick - moment.tick >= moment.lasting_ticks]
        entering = {
            voice: self._fit(voice, new)
            for voice in lasting
            if voice.key is None and not voice.is_left_over and not old.plays(voice.track)
        }
        has_heir = any(key is not None for key in entering.values())
        wanted = dict(entering)
        for track in dict.fromkeys(voice.track for voice in held if voice.key is not None):
            sounding = {voice: voice.key for voice in held if voice.track is track and voice.key is not None}
            keys = self._moved_keys(track, sounding, old, new, has_heir)
            for voice, key in zip(sounding, keys, strict=True):
                wanted[voice] = key if voice in lasting or key == voice.key else None
                if key is not None and not new.plays(track):
                    voice.is_left_over = True
                if (moved_key := wanted[voice]) is not None and moved_key != voice.key:
                    voice.velocity = max(1, round(min(voice.velocity, voice.note.velocity * _MOVED_VELOCITY)))
                    self.is_root_due &= not track.roots_on_change
        return wanted

    def _moved_keys(
        self, track: Track, sounding: dict[Voice, int], old: Harmony, new: Harmony, has_heir: bool
    ) -> list[int | None]:
        old_chord, new_chord = old.chord_for(track), new.chord_for(track)
        if old_chord == new_chord:
            return list(sounding.values())
        # A variant that no longer plays keeps its degrees ringing only if nothing takes its place.
        is_fixed = any(isinstance(voice.note.pitch, int) for voice in sounding)
        if old_chord is None or new_chord is None or (not new.plays(track) and (has_heir or is_fixed)):
            return [None] * len(sounding)
        held = [(voice.note, key) for voice, key in sounding.items()]
        return self._fitter.move(track, held, old_chord, new_chord)

    def _move(self, wanted: dict[Voice, int | None], sliding: Collection[Voice] = ()) -> None:
        """Only the difference is sent, so a note that two chords share is not struck again."""
        before = {voice.key: voice for voice in self.voices if voice.key is not None}
        for voice, key in wanted.items():
            voice.key = key
        after = {voice.key: voice for voice in self.voices if voice.key is not None}
        left = {key: voice for key, voice in before.items() if key not in after}
        reached = {key: voice for key, voice in after.items() if key not in before}
        slides = _paired(left.keys() - self._unstruck.keys(), reached, before, sliding) if sliding else {}
        for key in left:
            if key not in slides.values():
                self._lift(key)
        for key in reached if self._slides else ():
            self._call_off_slide_from(key)
        self._unstruck |= reached
        self._slides |= slides

    def _lift(self, key: int) -> None:
        if self._unstruck.pop(key, None) is None:
            self._router.note_off(self._part, key)
        elif key in self._slides:
            self._router.note_off(self._part, self._slides.pop(key))

    def _call_off_slide_from(self, key: int) -> None:
        """A new note needs the key, and the slide would carry that note away."""
        for reached in [reached for reached, from_key in self._slides.items() if from_key == key]:
            self._router.note_off(self._part, self._slides.pop(reached))


def _slides(voice: Voice) -> bool:
    return voice.key is not None and voice.track.rule_for(voice.note).on_change in SLIDES


def _paired(
    left: set[int], reached: dict[int, Voice], before: dict[int, Voice], sliding: Collection[Voice]
) -> dict[int, int]:
    """Which key each new one slides from. Within a track they pair off from the bottom, so none cross."""
    slides: dict[int, int] = {}
    for track in dict.fromkeys(voice.track for voice in reached.values() if voice in sliding):
        from_keys = (key for key in left if before[key] in sliding and before[key].track is track)
        keys = (key for key, voice in reached.items() if voice in sliding and voice.track is track)
        slides |= zip(sorted(keys), sorted(from_keys), strict=False)
    return slides
