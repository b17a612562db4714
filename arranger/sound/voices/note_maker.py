"""What a key of one part should sound like, given the part's tuning, pedals, portamento and drum map."""

import math
import random

from arranger.gs.effects.equalizer import DEFAULT_DATA, DRUMS_OWN, PARTS_OWN
from arranger.gs.module.parameters import CENTRE, RANDOM_PAN
from arranger.gs.module.state import DrumMap, GsState, PartState
from arranger.midi.messages import Control
from arranger.sound.banks.bank_file import ZoneRun
from arranger.sound.event_queue import Note
from arranger.sound.memory.layout import NoteFlag
from arranger.sound.voices.equalizer import equalizer_words

_SOFT_GAIN, _SOFT_CUTOFF_CENTS = 0.63, -600
# By assign mode; 0 is no limit. A kit is never held to one, for a cymbal must ring on under its next stroke.
_TONE_REPEATS, _KIT_REPEATS = (1, 3, 0), (4, 8, 0)
# Some drum pads never end their notes.
_MOST_STROKES = 32
# These are wanted for every note, and an enum's members are slow to look up.
_SOFT, _PORTAMENTO, _ONE_SHOT = Control.SOFT.value, Control.PORTAMENTO.value, NoteFlag.ONE_SHOT.value


class NoteMaker:
    def __init__(self, state: GsState, part: PartState, rate_hz: int) -> None:
        self._state, self._part, self._rate_hz = state, part, rate_hz
        self._random = random.Random(part.index)
        self.held: dict[int, int] = {}
        """The velocity of each key that is down, oldest first."""
        self._strokes: dict[int, int] = {}
        self.sounding_key: int | None = None
        """The last key struck: in mono mode, the one whose note is playing."""
        self.gain = 1.0

    def press(self, key: int, velocity: int) -> None:
        self.held.pop(key, None)
        self.held[key] = velocity
        self._strokes[key] = min(self._strokes.get(key, 0) + 1, _MOST_STROKES)

    def lift(self, key: int) -> int:
        """Ends the key's oldest stroke, and returns how many are still down."""
        if strokes_left := self._strokes.pop(key, 1) - 1:
            self._strokes[key] = strokes_left
        return strokes_left

    def lift_all(self) -> None:
        self.held.clear()
        self._strokes.clear()

    def note(self, preset: ZoneRun, key: int, velocity: int) -> Note | None:
        """None if the key is muted."""
        part = self._part
        drum_map = self._state.drum_map_of(part)
        note = self._drum(preset, drum_map, key, velocity) if drum_map else self._tone(preset, key, velocity)
        if note and part.has_random_pan:
            note = note._replace(pan=self._random.uniform(-1, 1))
        if note and part.is_on(_SOFT):
            note = note._replace(gain=note.gain * _SOFT_GAIN, cutoff_cents=_SOFT_CUTOFF_CENTS)
        self.sounding_key = key
        return note

    def _tone(self, preset: ZoneRun, key: int, velocity: int) -> Note:
        part, values = self._part, self._part.values
        shift = values["key_shift"] + self._state.system_of(part)["master_key_shift"] - 2 * CENTRE
        pitch = key + shift + part.coarse_tune_semitones
        sound_key = min(max(pitch, 0), 127)
        detune_cents = (pitch - sound_key) * 100 + _offset_cents(pitch, (values["pitch_offset"] - 0x80) / 10)
        note = Note(
            *preset,
            detune_cents,
            gain=self.gain,
            sound_key=sound_key,
            velocity=velocity,
            flags=0 if values["poly"] else NoteFlag.MONO,
            max_repeats=_TONE_REPEATS[values["assign_mode"]],
        )
        return self._glided(note, key)

    def _glided(self, note: Note, key: int) -> Note:
        """A note that glides from a sounding one takes its voices over, after CC 84 or in mono mode."""
        part, from_key = self._part, self._part.glide_from_key
        is_legato = from_key is not None
        if from_key is None and part.is_on(_PORTAMENTO):
            from_key, is_legato = self.sounding_key, not part.values["poly"] and self.sounding_key != key
        if from_key is None:
            return note
        flags = note.flags | (NoteFlag.LEGATO if is_legato else 0)
        return note._replace(from_key=from_key, glide_cents=(from_key - key) * 100, flags=flags)

    def _drum(self, preset: ZoneRun, drum_map: DrumMap, key: int, velocity: int) -> Note | None:
        keys = drum_map.keys
        if not keys["drum_rx_note_on"][key]:
            return None
        pan, group = keys["drum_pan"][key], keys["drum_group"][key]
        flags = 0 if keys["drum_rx_note_off"][key] else _ONE_SHOT
        flags |= 0 if group == drum_map.kit_groups.get(key, 0) else NoteFlag.NO_BANK_CLASS
        flags |= 0 if self._part.values["poly"] else NoteFlag.MONO
        bands = bytes(drum_map.equalizers.get(key, DEFAULT_DATA))
        flags |= 0 if bands[0] == PARTS_OWN else NoteFlag.OWN_EQUALIZER
        return Note(
            *preset,
            detune_cents=drum_map.semitones(key) * 100,
            gain=self.gain * drum_map.gain(key),
            pan=self._random.uniform(-1, 1) if pan == RANDOM_PAN else drum_map.pan(key),
            reverb=keys["drum_reverb"][key] / 127,
            chorus=keys["drum_chorus"][key] / 127,
            sound_key=key,
            velocity=velocity,
            flags=flags,
            group=group,
            equalizer=equalizer_words(bands[0] == DRUMS_OWN, bands[1:], self._rate_hz),
            max_repeats=_KIT_REPEATS[self._part.values["assign_mode"]],
        )


def _offset_cents(pitch: int, offset_hz: float) -> float:
    if not offset_hz:
        return 0
    hz = 440 * math.pow(2, (pitch - 69) / 12)
    return 1200 * math.log2(max(hz + offset_hz, hz / 4) / hz)
