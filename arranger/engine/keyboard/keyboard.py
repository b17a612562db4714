"""The player's keys: which zone each is in, and which parts it sounds."""

from functools import partial

from arranger.engine.agenda import Agenda
from arranger.engine.chords.chord_keys import ROLL_US
from arranger.engine.chords.chord_reader import LEGATO_US
from arranger.engine.chords.current_chord import CurrentChord
from arranger.engine.chords.left_hand import LeftHand
from arranger.engine.keyboard.figure_player import FigurePlayer
from arranger.engine.keyboard.harmonizer import Harmonizer
from arranger.engine.keyboard.held_key import WHOLE_RANGE, HeldKey
from arranger.engine.keyboard.left_hold import LeftHold
from arranger.engine.mixing.mixer import Mixer
from arranger.engine.mixing.router import Router
from arranger.engine.mixing.switches import Switches
from arranger.harmony.fingering import Fingering
from arranger.midi import messages
from arranger.midi.models import GROUPS
from arranger.midi.parts import PLAYER_PARTS
from arranger.style.model.pitches import fold

UPPERS, LOWERS = GROUPS["uppers"], GROUPS["lowers"]
DEFAULT_OCTAVES = dict.fromkeys(PLAYER_PARTS, 0) | {"manual-bass": -1}


class Keyboard:
    def __init__(
        self,
        agenda: Agenda,
        router: Router,
        switches: Switches,
        mixer: Mixer,
        chord: CurrentChord,
        left_hand: LeftHand,
        harmonizer: Harmonizer,
        figures: FigurePlayer,
        left_hold: LeftHold,
        octaves: dict[str, int],
    ) -> None:
        self.split_key = 60
        self.octaves = octaves
        self.ranges = dict.fromkeys(PLAYER_PARTS, WHOLE_RANGE)
        self.needs_chords = True
        """False while a chart or song has the harmony, which frees the left hand."""
        self.held: dict[tuple[int, int], HeldKey] = {}
        self._router, self._switches, self._mixer, self._left_hand = router, switches, mixer, left_hand
        self._chord, self._harmonizer, self._figures = chord, harmonizer, figures
        self._agenda, self._left_hold = agenda, left_hold

    def press(self, channel: int, key: int, velocity: int) -> None:
        self.release(channel, key)
        audible, is_piano = self._switches.audible, self._left_hand.reader.fingering is Fingering.PIANO
        reads_chords = self.needs_chords or (audible["harmony"] and not self._left_hand.is_in_charge)
        is_split = (reads_chords and not is_piano) or any(audible[part] for part in (*LOWERS, "manual-bass"))
        is_left = is_split and key < self.split_key
        is_chord_key = reads_chords and (is_left or is_piano)
        held = HeldKey(key, velocity, self._chord.transpose, is_left, is_chord_key, self._agenda.now_us)
        self.held[channel, key] = held
        if is_left:
            self._left_hold.press(held)
        parts = LOWERS if is_left else () if self._goes_to_figure(held) else UPPERS
        for part in (*parts, "manual-drums"):
            self._sound(part, held)
        if is_left:
            self._move_bass()
        elif self._is_melody(held):
            self._harmonizer.harmonize(held)
        if is_chord_key:
            self._send_chord_key(held)
            self._left_hand.press(key, velocity)

    def lift(self, channel: int, key: int) -> None:
        """In a legato line going up, the next bass key has landed while this one was still the lowest."""
        held = self.held.get((channel, key))
        had_bass = held is not None and "manual-bass" in held.notes
        self.release(channel, key)
        if held and had_bass:
            since_us = max(held.landed_us + ROLL_US, self._agenda.now_us - LEGATO_US)
            if later := [other for other in self._bass_keys() if other.landed_us > since_us]:
                self._sound("manual-bass", min(later, key=lambda other: other.key))

    def release(self, channel: int, key: int) -> None:
        order = list(self.held.values())
        held = self.held.pop((channel, key), None)
        if held is None:
            return
        self._left_hold.take_over(held, self._left_hand.reader.fingering)
        for part in tuple(held.notes):
            self._silence(part, held)
        self._figures.release(held)
        if held is self._harmonizer.melody:
            # In a legato line going down, the next note is already sounding under this one.
            later = [other for other in order[order.index(held) + 1 :] if not other.is_left]
            top = max(later, key=lambda other: other.key, default=None)
            self._harmonizer.harmonize(top if top and self._is_melody(top) else None)
        if held.sent_on_channel is not None:
            self._router.out(messages.note_off(held.sent_on_channel, key))
        if held.is_chord_key:
            self._left_hand.release(key)

    def release_all(self) -> None:
        self._harmonizer.harmonize(None)
        self._figures.release_all()
        for channel, key in tuple(self.held):
            self.release(channel, key)
        self._left_hold.release()

    def choose_fingering(self, fingering: Fingering) -> None:
        """Once piano fingering is left, the right hand's keys must not join the next chord."""
        was_piano = self._left_hand.reader.fingering is Fingering.PIANO
        self._left_hand.reader.fingering = fingering
        for held in tuple(self.held.values()) if was_piano and fingering is not Fingering.PIANO else ():
            if held.is_chord_key and held.key >= self.split_key:
                held.is_chord_key = False
                self._left_hand.release(held.key)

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
        self._figures.follow_switches()
        self._left_hold.follow_switches()
        if not self._switches.audible["harmony"]:
            self._harmonizer.harmonize(None)

    def _goes_to_figure(self, held: HeldKey) -> bool:
        """A pianist's left hand sounds the upper parts too, but is no part of the melody."""
        if self._figures.figure is None or (held.is_chord_key and held.key < self.split_key):
            return False
        held.figure_key = self._figure_notes(held).get("upper1")
        return self._figures.press(held, partial(self._figure_notes, held))

    def _figure_notes(self, held: HeldKey) -> dict[str, int]:
        parts = (part for part in UPPERS if self._is_in_range(part, held))
        return {part: self._pitch(part, held.key, self._chord.transpose) for part in parts}

    def _is_in_range(self, part: str, held: HeldKey) -> bool:
        low_key, high_key = self.ranges[part]
        return self._switches.audible[part] and low_key <= held.key <= high_key

    def _pitch(self, part: str, key: int, transpose: int) -> int:
        if self._mixer.setup_of(part).patch.is_kit:
            return key
        return fold(key + transpose + 12 * self.octaves[part], *WHOLE_RANGE)

    def _sound(self, part: str, held: HeldKey) -> None:
        if self._is_in_range(part, held):
            self._mixer.reclaim((part,))
            held.notes[part] = self._pitch(part, held.key, held.transpose)
            self._router.note_on(part, held.notes[part], held.velocity)

    def _silence(self, part: str, held: HeldKey) -> None:
        self._router.note_off(part, held.notes.pop(part))

    def _move_bass(self) -> None:
        """One note at a time: a key takes the bass if it is the lowest, or comes after the bass key is up."""
        left = self._bass_keys()
        playing = next((held for held in left if "manual-bass" in held.notes), None)
        if left and left[-1] is not playing and (playing is None or left[-1].key < playing.key):
            if playing:
                self._silence("manual-bass", playing)
            self._sound("manual-bass", left[-1])

    def _bass_keys(self) -> list[HeldKey]:
        return [
            held for held in self.held.values() if held.is_left and self._is_in_range("manual-bass", held)
        ]

    def _is_melody(self, held: HeldKey) -> bool:
        if held.is_chord_key and held.key < self.split_key:
            return False
        is_top = all(other.key <= held.key for other in self.held.values())
        return is_top and self._is_in_range("harmony", held)

    def _send_chord_key(self, held: HeldKey) -> None:
        channel = self._router.channels_out["nta1"]
        if channel is not None and self._router.transmit_filter.allows("chord-keys"):
            held.sent_on_channel = channel
            self._router.out(messages.note_on(channel, held.key, held.velocity))
