"""The player's keys: which zone each is in, and which parts it sounds."""

from dataclasses import dataclass, field

from arranger.engine.left_hand import LeftHand
from arranger.engine.mixer import Mixer
from arranger.engine.router import Router
from arranger.engine.switches import Switches
from arranger.harmony.chord import Chord
from arranger.harmony.fingering import Fingering
from arranger.harmony.melody_harmony import Voicing, harmonize
from arranger.midi import messages
from arranger.midi.models import GROUPS
from arranger.midi.parts import PLAYER_PARTS
from arranger.style.pitches import fold

UPPERS, LOWERS = GROUPS["uppers"], GROUPS["lowers"]
WHOLE_RANGE = (0, 127)
DEFAULT_OCTAVES = dict.fromkeys(PLAYER_PARTS, 0) | {"manual-bass": -1}

# The harmony stays behind the melody.
_HARMONY_VELOCITY = 0.8


@dataclass(slots=True, eq=False, repr=False)
class HeldKey:
    """A key that is down, with the zone and transposition that it found."""

    key: int
    velocity: int
    transpose: int
    is_left: bool
    is_chord_key: bool
    notes: dict[str, int] = field(default_factory=dict)
    """The key that each part sounds for it."""
    sent_on_channel: int | None = None


class Keyboard:
    def __init__(self, router: Router, switches: Switches, mixer: Mixer, left_hand: LeftHand) -> None:
        self.split_key = 60
        self.octaves = dict(DEFAULT_OCTAVES)
        self.ranges = dict.fromkeys(PLAYER_PARTS, WHOLE_RANGE)
        self.voicing = Voicing.DUET
        self.needs_chords = True
        """False while a chart or song has the harmony, which frees the left hand."""
        self.held: dict[tuple[int, int], HeldKey] = {}
        self._router, self._switches, self._mixer, self._left_hand = router, switches, mixer, left_hand
        self._chord: Chord | None = None
        self._melody: HeldKey | None = None
        self._harmony_keys: tuple[int, ...] = ()

    def press(self, channel: int, key: int, velocity: int) -> None:
        self.release(channel, key)
        audible, is_piano = self._switches.audible, self._left_hand.reader.fingering is Fingering.PIANO
        reads_chords = self.needs_chords or (audible["harmony"] and not self._left_hand.is_in_charge)
        is_split = (reads_chords and not is_piano) or any(audible[part] for part in (*LOWERS, "manual-bass"))
        is_left = is_split and key < self.split_key
        is_chord_key = reads_chords and (is_left or is_piano)
        held = self.held[channel, key] = HeldKey(
            key, velocity, self._left_hand.transpose, is_left, is_chord_key
        )
        for part in (*(LOWERS if is_left else UPPERS), "manual-drums"):
            self._sound(part, held)
        if is_left:
            self._move_bass()
        elif self._is_melody(held):
            self._harmonize(held)
        if is_chord_key:
            self._send_chord_key(held)
            self._left_hand.press(key, velocity)

    def release(self, channel: int, key: int) -> None:
        order = list(self.held.values())
        held = self.held.pop((channel, key), None)
        if held is None:
            return
        for part in tuple(held.notes):
            self._silence(part, held)
        if held is self._melody:
            # In a legato line going down, the next note is already sounding under this one.
            later = [other for other in order[order.index(held) + 1 :] if not other.is_left]
            top = max(later, key=lambda other: other.key, default=None)
            self._harmonize(top if top and self._is_melody(top) else None)
        if held.sent_on_channel is not None:
            self._router.out(messages.note_off(held.sent_on_channel, key))
        if held.is_chord_key:
            self._left_hand.release(key)

    def release_all(self) -> None:
        self._harmonize(None)
        for channel, key in tuple(self.held):
            self.release(channel, key)

    def press_harder(self, channel: int, key: int, pressure: int) -> None:
        if held := self.held.get((channel, key)):
            for part, sounding_key in held.notes.items():
                self._router.send(
                    part, bytes((messages.KEY_PRESSURE, sounding_key, pressure)), is_played=True
                )

    def follow_switches(self) -> None:
        for held in self.held.values():
            for part in [part for part in held.notes if not self._switches.audible[part]]:
                self._silence(part, held)
        if not self._switches.audible["harmony"]:
            self._harmonize(None)

    def follow_chord(self, chord: Chord | None) -> None:
        self._chord = chord
        if self._melody:
            self._harmonize(self._melody)

    def _is_in_range(self, part: str, held: HeldKey) -> bool:
        low_key, high_key = self.ranges[part]
        return self._switches.audible[part] and low_key <= held.key <= high_key

    def _pitch(self, part: str, held: HeldKey) -> int:
        if self._mixer.strip_of(part).patch.is_kit:
            return held.key
        return fold(held.key + held.transpose + 12 * self.octaves[part], *WHOLE_RANGE)

    def _sound(self, part: str, held: HeldKey) -> None:
        if self._is_in_range(part, held):
            self._mixer.reclaim((part,))
            held.notes[part] = self._pitch(part, held)
            self._router.note_on(part, held.notes[part], held.velocity)

    def _silence(self, part: str, held: HeldKey) -> None:
        self._router.note_off(part, held.notes.pop(part))

    def _move_bass(self) -> None:
        """One note at a time: a key takes the bass if it is the lowest, or comes after the bass key is up."""
        left = [
            held for held in self.held.values() if held.is_left and self._is_in_range("manual-bass", held)
        ]
        playing = next((held for held in left if "manual-bass" in held.notes), None)
        if left and left[-1] is not playing and (playing is None or left[-1].key < playing.key):
            if playing:
                self._silence("manual-bass", playing)
            self._sound("manual-bass", left[-1])

    def _is_melody(self, held: HeldKey) -> bool:
        if held.is_chord_key and held.key < self.split_key:
            return False
        is_top = all(other.key <= held.key for other in self.held.values())
        return is_top and self._is_in_range("harmony", held)

    def _harmonize(self, melody: HeldKey | None) -> None:
        """Under a new melody note all is struck again. Under a held one only what the chord changes."""
        keys: tuple[int, ...] = ()
        if melody and self._chord:
            keys = harmonize(
                melody.notes.get("upper1", melody.key + melody.transpose), self._chord, self.voicing
            )
            keys = tuple(
                dict.fromkeys(fold(key + 12 * self.octaves["harmony"], *WHOLE_RANGE) for key in keys)
            )
        kept = set(keys) & set(self._harmony_keys) if melody is self._melody else set()
        for key in self._harmony_keys:
            if key not in kept:
                self._router.note_off("harmony", key)
        for key in keys:
            if melody and key not in kept:
                self._router.note_on("harmony", key, max(1, round(melody.velocity * _HARMONY_VELOCITY)))
        self._melody, self._harmony_keys = melody, keys

    def _send_chord_key(self, held: HeldKey) -> None:
        channel = self._router.channels_out["nta1"]
        if channel is not None and self._router.transmit_filter.allows("chord-keys"):
            held.sent_on_channel = channel
            self._router.out(messages.note_on(channel, held.key, held.velocity))
