"""Fits one part's written notes to the chord of the moment. Each step is cached: it runs for every note."""

from collections.abc import Sequence

from arranger.harmony.chord import Chord
from arranger.harmony.symbols import parse_chord
from arranger.style.fitting.bass_line import BassLine
from arranger.style.fitting.degrees import degree_key
from arranger.style.fitting.guitar import strummed
from arranger.style.fitting.held_notes import nearest_tones
from arranger.style.fitting.outlook import Outlook
from arranger.style.fitting.tensions import coloured
from arranger.style.fitting.voicing import Register, Span, Voicing, lead
from arranger.style.fitting.written_keys import written_key
from arranger.style.model.pitches import Degree, VoicingNote, Walk, fold, nearest_key
from arranger.style.model.rules import OnChange, Transpose
from arranger.style.model.style import Note, Track
from arranger.style.model.variation import dice

_DEFAULT_SOURCE = parse_chord("C")
_TENSIONS = 4
_GUITAR = Transpose.GUITAR  # An enum's member is slow to look up.
_REFITS = (OnChange.RESTRIKE, OnChange.SLIDE)


class PartFitter:
    """One for each part, kept across sections so that its voicings lead on from each other."""

    def __init__(self, spans: dict[str, Span] | None = None) -> None:
        """`spans` is shared by the band: where each part that keeps clear of the others has its hands."""
        self._last: Voicing = ()
        self._current: dict[tuple[object, ...], tuple[Chord, Voicing]] = {}
        """By the fields of a `Register`."""
        self._spans = {} if spans is None else spans
        self._line = BassLine()

    def strike(
        self, track: Track, note: Note, chord: Chord, next_chord: Chord, outlook: Outlook | None = None
    ) -> int | None:
        """The key to play. `next_chord`, for approaches and anticipations, is the chord on the next beat."""
        pitch = note.pitch
        if isinstance(pitch, int):
            return written_key(pitch, track.source or _DEFAULT_SOURCE, chord, track.rule_for(note))
        if isinstance(pitch, Degree):
            aim = next_chord if pitch.approach or pitch.is_early else chord
            if outlook:
                return self._line.degree(pitch, track, chord, aim, outlook)
            return degree_key(pitch, aim, track.rule)
        if isinstance(pitch, VoicingNote):
            return self._voice_key(track, pitch, next_chord if pitch.is_early else chord, outlook)
        if outlook is None:
            return degree_key(Degree(1), chord, track.rule)
        return self._line.walk(pitch, track.rule, chord, outlook)

    def strike_root(
        self, track: Track, note: Note, chord: Chord, outlook: Outlook | None = None
    ) -> int | None:
        """As `strike`, but on the chord's bass note, so that a change in mid-bar is heard at once."""
        pitch = note.pitch
        if isinstance(pitch, VoicingNote | Walk) or (
            isinstance(pitch, Degree) and pitch.approach and not outlook
        ):
            return self.strike(track, note, chord, chord, outlook)
        if isinstance(pitch, Degree) and outlook:
            return self._line.degree(_as_root(pitch), track, chord, chord, outlook._replace(next_chord=None))
        return self._root_key(track, note, chord)

    def move(
        self, track: Track, held: Sequence[tuple[Note, int]], old: Chord, new: Chord
    ) -> list[int | None]:
        """For each sounding note, the key that it should now sound, or None to stop it."""
        moved: list[int | None] = [None] * len(held)
        astray = []
        for index, (note, key) in enumerate(held):
            if self._seeks_nearest(track, note, key, old, new):
                astray.append(index)
                continue
            new_key = self._moved_by_rule(track, note, key, old, new)
            # Two written notes may share a key on one chord, and part again on the next.
            if new_key not in moved or (
                isinstance(note.pitch, int) and track.rule_for(note).on_change in _REFITS
            ):
                moved[index] = new_key
        for rule in dict.fromkeys(track.rule_for(held[index][0]) for index in astray):
            indexes = [index for index in astray if track.rule_for(held[index][0]) == rule]
            keys = tuple(held[index][1] for index in indexes)
            taken = frozenset(key for key in moved if key is not None)
            tones = nearest_tones(keys, taken, new, rule.low_key, rule.high_key)
            for index, tone in zip(indexes, tones, strict=True):
                moved[index] = tone
        self._lead_on_from(held, moved)
        return moved

    def _seeks_nearest(self, track: Track, note: Note, key: int, old: Chord, new: Chord) -> bool:
        rule = track.rule_for(note)
        if rule.on_change is OnChange.NEAREST or (rule.on_change is OnChange.BASS and old.bass == new.bass):
            is_the_bass = rule.follows_bass and key % 12 == new.bass
            return not (key % 12 in new.pitch_classes or is_the_bass or self._foresaw(track, note, key, new))
        return False

    def _moved_by_rule(self, track: Track, note: Note, key: int, old: Chord, new: Chord) -> int | None:
        rule = track.rule_for(note)
        if rule.on_change is OnChange.NEAREST or self._foresaw(track, note, key, new):
            return key
        if rule.on_change is OnChange.STOP:
            return None
        if rule.on_change in _REFITS and not isinstance(note.pitch, Walk):
            return self.strike(track, note, new, new)
        if rule.on_change is OnChange.BASS and old.bass == new.bass:
            return key
        if track.keeps_near or isinstance(note.pitch, Walk):
            key = fold(
                nearest_key(new.bass if rule.follows_bass else new.root, key), rule.low_key, rule.high_key
            )
            self._line.follow(key)
            return key
        root_key = self._root_key(track, note, new)
        return key if root_key is not None and root_key % 12 == key % 12 else root_key

    def _foresaw(self, track: Track, note: Note, key: int, chord: Chord) -> bool:
        """Whether the note is an anticipation of this very chord."""
        pitch = note.pitch
        if isinstance(pitch, int) or not pitch.is_early:
            return False
        if isinstance(pitch, Degree):
            distance = degree_key(pitch, chord, track.rule) - key
            return not (distance % 12 if track.keeps_near else distance)
        is_tension = track.tension_chance and any(
            own == chord and key in keys for own, keys in self._current.values()
        )
        return bool(is_tension) or key % 12 in chord.pitch_classes

    def _root_key(self, track: Track, note: Note, chord: Chord) -> int | None:
        pitch, rule = note.pitch, track.rule_for(note)
        if isinstance(pitch, Degree):
            return degree_key(_as_root(pitch), chord, rule)
        key = self.strike(track, note, chord, chord)
        if key is None:
            return None
        root = chord.bass if rule.follows_bass else chord.root
        return fold(nearest_key(root, key), rule.low_key, rule.high_key)

    def _lead_on_from(self, held: Sequence[tuple[Note, int]], moved: list[int | None]) -> None:
        """After a held chord has moved, the next one is voiced from where the ear now has it."""
        keys = [key for (note, _), key in zip(held, moved, strict=True) if key and _is_block(note)]
        if len(keys) > 2:
            self._last = tuple(sorted(keys))

    def _voice_key(
        self, track: Track, voice: VoicingNote, chord: Chord, outlook: Outlook | None
    ) -> int | None:
        voicing = self._voicing(track, chord, outlook)
        if -len(voicing) <= voice.rank < len(voicing):
            key = voicing[voice.rank]
        elif voice.in_block:
            return None
        else:
            key = _beyond(voicing, voice.rank)
        return fold(key + 12 * voice.octave, track.rule.low_key, track.rule.high_key)

    def _voicing(self, track: Track, chord: Chord, outlook: Outlook | None) -> Voicing:
        rule = track.rule
        if rule.transpose is _GUITAR:
            return strummed(chord, rule.low_key, rule.high_key)
        register = (rule.low_key, rule.high_key, track.voices, track.avoids_clusters)
        current = self._current.get(register)
        if current is None or (current[0] is not chord and current[0] != chord):
            voiced = chord
            if outlook and (roll := dice(_TENSIONS, outlook.seed)) < track.tension_chance:
                after = outlook.next_chord if outlook.next_chord != chord else None
                before = current[0] if current else None
                voiced = coloured(before, chord, after, track.voices or 4, roll / track.tension_chance)
            spans = self._spans.items() if track.keeps_clear else ()
            taken = tuple(span for part, span in spans if part != track.part)
            self._last = lead(self._last, voiced, Register(*register), taken)
            current = self._current[register] = (chord, self._last)
            if track.keeps_clear:
                self._spans[track.part] = (self._last[0], self._last[-1])
        return current[1]


def _beyond(voicing: Voicing, index: int) -> int:
    """Carries a voicing on through its own notes, above its top or below its bottom."""
    step, key = (1, voicing[-1]) if index >= 0 else (-1, voicing[0])
    tones = {key % 12 for key in voicing}
    for _ in range((index if index >= 0 else ~index) - len(voicing) + 1):
        key += step
        while key % 12 not in tones:
            key += step
    return key


def _as_root(degree: Degree) -> Degree:
    return Degree(1, degree.octave if degree.step == 1 else 0)


def _is_block(note: Note) -> bool:
    return isinstance(note.pitch, VoicingNote) and note.pitch.in_block
