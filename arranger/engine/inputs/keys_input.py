"""Channel messages from the player's keyboard, on any channel."""

from collections.abc import Callable, Iterable
from itertools import chain

from arranger.engine.chords.left_hand import LeftHand
from arranger.engine.keyboard.drum_pads import DrumPads
from arranger.engine.keyboard.keyboard import LOWERS, UPPERS, Keyboard
from arranger.engine.mixing.mixer import Mixer
from arranger.engine.mixing.part_receiver import BEND_RANGE, CONTROL_LEVELS, selected_patch
from arranger.engine.mixing.router import Router
from arranger.engine.mixing.switches import Switches
from arranger.midi import messages
from arranger.midi.controllers import AT_REST, RESET_BY_CONTROL_121, subject_of
from arranger.midi.messages import Control
from arranger.midi.parameters import ParameterNumber, ParameterSelection, parameter_messages
from arranger.midi.parts import PARTS, PLAYER_PARTS

# The left hand's parts would smear under the sustain pedal, and sour under the melody's bends.
_RIGHT_HAND = (*UPPERS, "harmony")
_BOTH_HANDS = (*_RIGHT_HAND, *LOWERS, "manual-bass")
_TUNINGS = (ParameterNumber(True, 0, 1), ParameterNumber(True, 0, 2))
_MOST_BEND_SEMITONES = 24
# The module's parts ignore NRPNs until a GS reset, so it is given the controller that does the same.
_TONE_NRPN_MSB = 0x01
_TONE_CONTROLS = {
    0x08: Control.VIBRATO_RATE, 0x09: Control.VIBRATO_DEPTH, 0x0A: Control.VIBRATO_DELAY,
    0x20: Control.CUTOFF, 0x21: Control.RESONANCE,
    0x63: Control.ATTACK_TIME, 0x64: Control.DECAY_TIME, 0x66: Control.RELEASE_TIME,
}  # fmt: skip


class KeysInput:
    def __init__(
        self,
        router: Router,
        switches: Switches,
        mixer: Mixer,
        keyboard: Keyboard,
        left_hand: LeftHand,
        drum_pads: DrumPads,
        on_key: Callable[[int], None],
    ) -> None:
        """`on_key` is told of each key that is struck, in either hand."""
        self._drum_pads, self._on_key = drum_pads, on_key
        self._router, self._switches, self._mixer = router, switches, mixer
        self._keyboard, self._left_hand = keyboard, left_hand
        self._selections = [ParameterSelection() for _ in range(16)]
        self._coarse_entries: dict[int, int] = {}
        """Each channel's last data entry for the selected parameter."""
        self._bank = {Control.BANK_MSB.value: 0, Control.BANK_LSB.value: 0}
        self._positions: dict[bytes, bytes] = {}
        """Where each pedal and wheel stands, if not at rest."""
        self._told: dict[str, dict[bytes, bytes]] = {part: {} for part in _BOTH_HANDS}
        self._missed: dict[str, dict[ParameterNumber, list[bytes]]] = {}
        """The tunings that the keyboard sent while a part was off."""
        router.route_listeners.append(self.repeat_positions)

    def receive(self, data: bytes) -> None:
        kind, channel = data[0] & 0xF0, data[0] & 0x0F
        if messages.is_note_on(data):
            self._on_key(data[1])
            if not self._drum_pads.press(channel, data[1], data[2]):
                self._keyboard.press(channel, data[1], data[2])
        elif messages.is_note_off(data):
            self._drum_pads.release(channel, data[1])
            self._keyboard.lift(channel, data[1])
        elif kind == messages.KEY_PRESSURE:
            self._keyboard.press_harder(channel, data[1], data[2])
        elif kind == messages.CONTROL_CHANGE:
            self._control(channel, data[1], data[2])
        elif kind == messages.PROGRAM_CHANGE:
            if not self._drum_pads.are_on(channel):
                self._mixer.choose("upper1", patch=selected_patch(data[1], *self._bank.values()))
        elif not (kind == messages.CHANNEL_PRESSURE and data[1] and self._drum_pads.are_on(channel)):
            self._move(messages.on_channel(0, data))

    def release(self) -> None:
        self._keyboard.release_all()
        self._drum_pads.release_all()
        self._rest()

    def follow_switches(self) -> None:
        """A part that comes on finds the pedals where they are. One that goes off is not left hanging."""
        for part, told in self._told.items():
            wanted = {
                subject: data
                for subject, data in self._positions.items()
                if self._switches.audible[part] and part in _reach(data)
            }
            for subject in told | wanted:
                if told.get(subject) != wanted.get(subject):
                    # What comes to rest is never held back by Local Control.
                    self._router.send(
                        part, wanted.get(subject, AT_REST[subject]), is_played=subject in wanted
                    )
            self._told[part] = wanted
        for part in [part for part in self._missed if self._switches.audible[part]]:
            for data in chain.from_iterable(self._missed.pop(part).values()):
                self._router.send(part, data, is_played=True)

    def repeat_positions(self) -> None:
        for part, told in self._told.items():
            for data in told.values():
                self._router.send(part, data, is_played=True)

    def _control(self, channel: int, control: int, value: int) -> None:
        if self._selections[channel].receive(control, value):
            self._coarse_entries.pop(channel, None)
            return
        if control in self._bank:
            self._bank[control] = value
        elif control == Control.DATA_MSB:
            self._enter_data(channel, value)
        elif control == Control.DATA_LSB:
            self._enter_fine_data(channel, value)
        elif control in CONTROL_LEVELS:
            self._mixer.choose("upper1", **{CONTROL_LEVELS[control]: value})
        elif control == Control.LOCAL_CONTROL:
            self._router.set_local_control(value >= messages.SWITCH_ON_FROM)
        elif control == Control.RESET_CONTROLLERS:
            self._selections[channel].clear()
            self._reset_controllers()
        elif control == Control.ALL_SOUND_OFF:
            self._keyboard.release_all()
            self._drum_pads.release_all()
            self._send_to(PLAYER_PARTS, messages.control_change(0, control, 0))
        elif control > Control.ALL_SOUND_OFF:
            self._change_mode(channel, control)
        else:
            self._move(messages.control_change(0, control, value))

    def _reset_controllers(self) -> None:
        """It leaves the tone controllers alone, and the panel's portamento is set again after it."""
        self._positions = {s: data for s, data in self._positions.items() if s not in RESET_BY_CONTROL_121}
        self.follow_switches()
        self._left_hand.pedal(False)
        self._send_to(_BOTH_HANDS, messages.control_change(0, Control.RESET_CONTROLLERS, 0))
        gliding = [part for part in _BOTH_HANDS if self._mixer.setup_of(part).portamento_time is not None]
        self._send_to(gliding, messages.control_change(0, Control.PORTAMENTO, 127))

    def _change_mode(self, channel: int, control: int) -> None:
        """Every mode message also ends its channel's notes."""
        for held_channel, key in tuple(self._keyboard.held):
            if held_channel == channel:
                self._keyboard.release(channel, key)
        if self._drum_pads.are_on(channel):
            self._drum_pads.release_all()
        elif control in (Control.MONO, Control.POLY):
            for part in UPPERS:
                self._mixer.choose(part, is_mono=control == Control.MONO)

    def _enter_data(self, channel: int, value: int) -> None:
        number = self._selections[channel].number
        if number is None or self._switches.receive(number, value):
            return
        if number == BEND_RANGE:
            for part in _RIGHT_HAND:
                self._mixer.choose(part, bend_range=min(value, _MOST_BEND_SEMITONES))
            return
        self._coarse_entries[channel] = value
        self._send_parameter(number, parameter_messages(0, number, value))
        is_tone = not number.registered and number.msb == _TONE_NRPN_MSB and number.lsb in _TONE_CONTROLS
        for part in _RIGHT_HAND if is_tone and self._router.local_control else ():
            data = messages.control_change(PARTS[part].channel, _TONE_CONTROLS[number.lsb], value)
            self._router.part_to_module(part, data)

    def _enter_fine_data(self, channel: int, value: int) -> None:
        number = self._selections[channel].number
        if number and channel in self._coarse_entries:
            self._send_parameter(number, parameter_messages(0, number, self._coarse_entries[channel], value))

    def _send_parameter(self, number: ParameterNumber, entry: list[bytes]) -> None:
        for data in entry:
            self._send_to(_RIGHT_HAND, data)
        for part in _RIGHT_HAND if number in _TUNINGS else ():
            if not self._switches.audible[part]:
                self._missed.setdefault(part, {})[number] = entry

    def _move(self, data: bytes) -> None:
        subject = subject_of(data)
        if subject not in AT_REST:
            self._send_to(_RIGHT_HAND, data)
            return
        self._positions[subject] = data
        if data == AT_REST[subject]:
            del self._positions[subject]
        self.follow_switches()
        if data[0] == messages.CONTROL_CHANGE and data[1] == Control.HOLD:
            self._left_hand.pedal(data[2] >= messages.SWITCH_ON_FROM)

    def _rest(self) -> None:
        self._positions.clear()
        self.follow_switches()
        self._left_hand.pedal(False)

    def _send_to(self, parts: Iterable[str], data: bytes) -> None:
        for part in parts:
            if self._switches.audible[part]:
                self._router.send(part, data, is_played=True)


def _reach(data: bytes) -> tuple[str, ...]:
    is_swell = data[0] == messages.CONTROL_CHANGE and data[1] in (Control.EXPRESSION, Control.SOFT)
    return _BOTH_HANDS if is_swell else _RIGHT_HAND
