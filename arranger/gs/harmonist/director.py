"""Decides what the harmonist is to sing, from its settings, the chord, the keys and a song's notes."""

from collections.abc import Sequence
from typing import NamedTuple

from arranger.gs.harmonist.parameters import MODE, VOICE_COUNTS
from arranger.gs.harmonist.settings import Section, Settings, edited, usual_settings
from arranger.gs.harmonist.wire import NrpnReader, line_in_edits
from arranger.midi import messages
from arranger.midi.messages import DRUM_CHANNEL, Control

PitchClasses = frozenset[int]
NO_KEY = 0

_SILENCERS = (Control.ALL_SOUND_OFF, Control.ALL_NOTES_OFF)
# Between its chords a song often has only the bass and the tune.
_LEAST_SONG_CLASSES = 3


class Cue(NamedTuple):
    """All that the sound of the harmonist depends on, besides the singer."""

    settings: Settings
    chord: PitchClasses = frozenset()
    keys: tuple[int, ...] = ()
    """The vocoder's, one for each voice."""
    melody_key: int = NO_KEY
    """Where auto pitch puts the singer."""
    pitch_hz: float = 440.0
    master_volume: int = 127


class Playing(NamedTuple):
    """The player's side of things. Keys are as they sound, the oldest first."""

    chord: PitchClasses = frozenset()
    is_chord_fingered: bool = False
    left_keys: Sequence[int] = ()
    right_keys: Sequence[int] = ()


def harmony_of(settings: Settings) -> str:
    """Talk silences the harmony, which comes back afterwards."""
    return "off" if settings[MODE]["voice"] == "talk" else settings[MODE]["harmony"]


class Director:
    def __init__(self) -> None:
        self.settings = usual_settings()
        self._readers = {source: NrpnReader() for source in ("keys", "in", "song")}
        self._track_notes: dict[tuple[str, int, int], None] = {}
        """The source, channel and key of each that sounds, the oldest first."""
        self._voice_keys = [NO_KEY] * VOICE_COUNTS["vocoder"]
        self._struck: PitchClasses = frozenset()
        self._held: PitchClasses = frozenset()

    @property
    def follows_notes(self) -> bool:
        return harmony_of(self.settings) != "off" or self.settings[MODE]["voice"] == "auto-pitch"

    def receive(
        self, source: str, data: bytes, own_channel: int | None = None, takes_nrpns: bool = True
    ) -> bool:
        """From `keys`, `in` or `song`. Returns whether the message was data for the harmonist alone."""
        kind, channel = data[0] & 0xF0, data[0] & 0x0F
        if data[0] == messages.SYSEX:
            self.settings = edited(self.settings, line_in_edits(data))
        elif kind == messages.CONTROL_CHANGE:
            if data[1] in _SILENCERS:
                self.release(source, channel)
            edits = self._readers[source].receive(data, own_channel)
            if edits and takes_nrpns:
                self.settings = edited(self.settings, edits)
            return edits is not None
        elif source != "keys" and kind in (messages.NOTE_ON, messages.NOTE_OFF):
            self._track_notes.pop((source, channel, data[1]), None)
            if messages.is_note_on(data):
                self._track_notes[source, channel, data[1]] = None
        return False

    def release(self, source: str, channel: int | None = None) -> None:
        for note in tuple(self._track_notes):
            if note[0] == source and channel in (None, note[1]):
                del self._track_notes[note]

    def forget_song(self) -> None:
        self._readers["song"] = NrpnReader()
        self._struck = self._held = frozenset()

    def cue(self, playing: Playing) -> Cue:
        settings, harmony = self.settings, harmony_of(self.settings)
        cue = Cue(settings)
        if harmony == "vocoder":
            cue = cue._replace(keys=self._share_out(self._assigned(settings[harmony], playing)))
        elif harmony != "off":
            cue = cue._replace(chord=self._chord(settings[harmony]["source"], playing))
        if settings[MODE]["voice"] == "auto-pitch" and (
            keys := self._assigned(settings["auto-pitch"], playing)
        ):
            cue = cue._replace(melody_key=keys[-1])
        return cue

    def _harmony_track(self) -> list[int]:
        """A sequence's harmony track is the channel on which it sets the harmonist."""
        notes = self._track_notes
        return [key for source, channel, key in notes if channel == self._readers[source].channel]

    def _assigned(self, section: Section, playing: Playing) -> list[int]:
        hands, track = section["hands"], section["track"]
        keys = [*playing.left_keys] if hands in ("left", "both") else []
        if track == "auto":
            keys += self._harmony_track()
        elif track != "off":
            keys += (key for _, channel, key in self._track_notes if channel == int(track) - 1)
        return [*keys, *playing.right_keys] if hands in ("right", "both") else keys

    def _share_out(self, keys: list[int]) -> tuple[int, ...]:
        """The last four sound. A key that stays down keeps its voice, so that it does not move."""
        wanted = list(dict.fromkeys(reversed(keys)))[: len(self._voice_keys)]
        fresh = iter(sorted(set(wanted) - set(self._voice_keys)))
        self._voice_keys = [key if key in wanted else next(fresh, NO_KEY) for key in self._voice_keys]
        return tuple(self._voice_keys)

    def _chord(self, source: str, playing: Playing) -> PitchClasses:
        if source in ("auto", "song"):
            if keys := self._harmony_track():
                return self._latched(keys)
            if playing.chord and (source == "auto" or not playing.is_chord_fingered):
                return playing.chord
            keys = [key for _, channel, key in self._track_notes if channel != DRUM_CHANNEL]
            return self._latched(keys, _LEAST_SONG_CLASSES)
        # One finger may stand for a whole chord.
        fingered = playing.chord if playing.is_chord_fingered and source != "right" else frozenset()
        left = () if fingered or source == "right" else playing.left_keys
        right = () if source == "left" else playing.right_keys
        return fingered | _classes(right) if fingered else self._latched([*left, *right])

    def _latched(self, keys: Sequence[int], least: int = 1) -> PitchClasses:
        """Letting go of notes does not change the chord."""
        held = _classes(keys)
        if len(held) >= least and not held <= self._held:
            self._struck = held
        self._held = held
        return self._struck


def _classes(keys: Sequence[int]) -> PitchClasses:
    return frozenset(key % 12 for key in keys)
