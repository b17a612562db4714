"""Channel messages on MIDI in, where channels address parts as on the back of an E-series keyboard."""

from collections import Counter

from arranger.engine.agenda import Agenda
from arranger.engine.chords.left_hand import LeftHand
from arranger.engine.inputs.chord_advice import ChordAdvice
from arranger.engine.inputs.reception import Address, Reception
from arranger.engine.inputs.style_select import StyleSelect
from arranger.engine.mixing.mixer import Mixer
from arranger.engine.mixing.part_receiver import CONTROL_LEVELS, manner_of, selected_patch
from arranger.engine.mixing.router import Router
from arranger.engine.mixing.switches import Switches
from arranger.gs.module.state import PART_INDEXES
from arranger.midi import messages
from arranger.midi.messages import BANK_CONTROLS, Control, Port
from arranger.midi.models import RECEIVE_ONLY
from arranger.midi.note_ledger import NoteLedger
from arranger.midi.parameters import ParameterSelection
from arranger.midi.parts import PARTS, PARTS_AT

_MANNERS = (
    Control.MONO, Control.POLY, Control.PORTAMENTO, Control.PORTAMENTO_TIME, Control.DATA_MSB,
    Control.RESET_CONTROLLERS,
)  # fmt: skip


class MidiInput:
    def __init__(
        self,
        agenda: Agenda,
        router: Router,
        switches: Switches,
        mixer: Mixer,
        left_hand: LeftHand,
        style_select: StyleSelect,
        advice: ChordAdvice,
        reception: Reception,
    ) -> None:
        self.in_mode = "auto"
        self.is_module = False
        """All 16 channels reach the song parts, and none steers the band."""
        self.was_made_module = False
        """By a GM or GS reset, until GM Off or Exit GS. It counts only while `in_mode` is `auto`."""
        self._advice, self._reception = advice, reception
        self._agenda, self._router, self._switches, self._mixer = agenda, router, switches, mixer
        self._left_hand, self._style_select = left_hand, style_select
        self._selections = [ParameterSelection() for _ in range(16)]
        self._ledgers = {port: NoteLedger() for port in Port}
        self._chord_keys: Counter[tuple[int, int]] = Counter()
        self._banks: dict[tuple[str, int], int] = {}
        self._touched: dict[Address, bool] = {}
        """Each part that has been told something, and whether that included a note."""
        self._gliding: set[Address] = set()
        """The keyboard parts whose portamento it has switched, where the panel has not."""

    def receive(self, data: bytes) -> None:
        channel = data[0] & 0x0F
        roles = self._roles_of(channel)
        if self._is_for_the_panel(data, "basic" in roles):
            return
        carries_chords = self.carries_chords(channel)
        if carries_chords:
            self._read_chord_key(data)
        elif messages.is_note_on(data):
            self._advice.hear(channel, roles, self.is_module)
        if not self.is_module and "style-select" in roles and self._style_select.receive(data):
            return
        for address, name in self._targets(channel, roles):
            if messages.is_note_on(data) and not self._may_sound(name, roles, carries_chords):
                continue
            if self._router.receive_filter.passes(data, name):
                for admitted in self._reception.admitted(address, data, self.is_module):
                    self._deliver(address, name, admitted)

    def parts_on(self, channel: int) -> list[Address]:
        return [address for address, _ in self._targets(channel, self._roles_of(channel))]

    def carries_chords(self, channel: int) -> bool:
        channels = self._router.channels_in
        return not self.is_module and channel in (channels["nta1"], channels["nta2"])

    def may_steer(self, data: bytes) -> bool:
        """Whether the message may be part of choosing a style or section, or of switching a part."""
        kind, channel, channels = data[0] & 0xF0, data[0] & 0x0F, self._router.channels_in
        if kind == messages.CONTROL_CHANGE and data[1] == Control.DATA_MSB:
            return channel == channels["basic"]
        is_choice = kind == messages.PROGRAM_CHANGE or (
            kind == messages.CONTROL_CHANGE and data[1] in BANK_CONTROLS
        )
        return is_choice and channel == channels["style-select"] and not self.is_module

    def would_be_module(self, in_mode: str) -> bool:
        return self.was_made_module if in_mode == "auto" else in_mode == "module"

    def set_mode(self, is_made_module: bool) -> None:
        self.release_notes()
        self.was_made_module = is_made_module
        self.is_module = self.would_be_module(self.in_mode)

    def release_notes(self) -> None:
        for port, ledger in self._ledgers.items():
            for data in ledger.releases():
                self._router.to_module(port, data, at_once=True)
        self._release_chord_keys(None)

    def silence(self) -> None:
        """Cuts off the parts that it has played, with no release."""
        for port, channel in [address for address, has_played in self._touched.items() if has_played]:
            self._router.to_module(port, messages.control_change(channel, Control.ALL_SOUND_OFF, 0), True)

    def release(self) -> None:
        """The sender has gone."""
        self.release_notes()
        if self._touched:
            self._mixer.flush()
        for port, channel in self._touched:
            self._router.to_module(port, messages.control_change(channel, Control.RESET_CONTROLLERS, 0), True)
            self._follow_manner((port, channel), Control.RESET_CONTROLLERS)
        self._touched.clear()
        for selection in self._selections:
            selection.clear()

    def follow_switches(self) -> None:
        if all(ledger.is_empty for ledger in self._ledgers.values()):
            return
        for channel in range(16):
            roles = self._roles_of(channel)
            for (port, its_channel), name in self._targets(channel, roles):
                if not self._may_sound(name, roles, carries_chords=False):
                    for data in self._ledgers[port].releases(its_channel):
                        self._router.to_module(port, data, at_once=True)

    def _roles_of(self, channel: int) -> set[str]:
        return {name for name, its_channel in self._router.channels_in.items() if its_channel == channel}

    def _is_for_the_panel(self, data: bytes, is_basic: bool) -> bool:
        kind, selection = data[0] & 0xF0, self._selections[data[0] & 0x0F]
        if kind == messages.PROGRAM_CHANGE and is_basic and not self.is_module:
            if self._router.receive_filter.allows("program"):
                self._agenda.request(f"memory #{data[1] + 1}")
        elif kind == messages.CONTROL_CHANGE:
            selection.receive(data[1], data[2])
            if data[1] == Control.RESET_CONTROLLERS:
                selection.clear()
            elif data[1] == Control.LOCAL_CONTROL:
                self._router.set_local_control(data[2] >= messages.SWITCH_ON_FROM)
                return True
            elif data[1] == Control.DATA_MSB and is_basic and selection.number:
                return self._switches.receive(selection.number, data[2])
        return False

    def _targets(self, channel: int, roles: set[str]) -> list[tuple[Address, str | None]]:
        reception, usual = self._reception, self._usual_targets(channel, roles)
        stayed = [target for target in usual if not reception.is_moved(target[0], self.is_module)]
        return stayed + [
            (moved, PARTS_AT.get(moved)) for moved in reception.moved_to(channel, self.is_module)
        ]

    def _usual_targets(self, channel: int, roles: set[str]) -> list[tuple[Address, str | None]]:
        if self.is_module:
            return [((Port.SONG, channel), PARTS_AT.get((Port.SONG, channel)))]
        parts = [name for name in PARTS if name in roles]
        # The E-15 has both drum parts on one channel, where a note must not sound twice.
        if "drums" in parts and "manual-drums" in parts:
            parts.remove("manual-drums")
        if parts:
            return [((PARTS[name].port, PARTS[name].channel), name) for name in parts]
        return [((Port.SONG, own), None) for name, own in RECEIVE_ONLY.items() if name in roles]

    def _may_sound(self, name: str | None, roles: set[str], carries_chords: bool) -> bool:
        if any(self._switches.is_muted(receive_only) for receive_only in roles.intersection(RECEIVE_ONLY)):
            return False
        if name is None:
            return not carries_chords
        # Chord keys are silent unless the part that shares their channel has been switched on.
        return self._switches.audible[name] if carries_chords else not self._switches.is_muted(name)

    def _deliver(self, address: Address, name: str | None, data: bytes) -> None:
        port, channel = address
        data = messages.on_channel(channel, data)
        if not self._ledgers[port].see(data):
            return
        if name:
            self._tell_mixer(name, port, data)
        self._touched[address] = self._touched.get(address, False) or messages.is_note_on(data)
        control = data[1] if data[0] & 0xF0 == messages.CONTROL_CHANGE else None
        if control and control == Control.VOLUME and name and not self.is_module:
            data = messages.control_change(channel, control, self._mixer.level_of(name, data[2]))
        self._router.to_module(port, data, at_once=True)
        if control and control in _MANNERS:
            self._follow_manner(address, control)

    def _follow_manner(self, address: Address, control: int) -> None:
        """A DAW resets the controllers at every stop, which must not end a glide that the panel has set."""
        port, channel = address
        if port is not Port.KEYBOARD or (name := PARTS_AT.get(address)) is None:
            return
        is_gliding = self._mixer.setup_of(name).portamento_time is not None
        if control == Control.PORTAMENTO and not is_gliding:
            self._gliding.add(address)
        elif control == Control.RESET_CONTROLLERS and is_gliding and address not in self._gliding:
            self._router.to_module(port, messages.control_change(channel, Control.PORTAMENTO, 127), True)
        manner = manner_of(self._router.responder.state.parts[PART_INDEXES[address]])
        if manner["portamento_time"] is None:
            self._gliding.discard(address)
        self._mixer.adopt(name, **manner)

    def _tell_mixer(self, name: str, port: Port, data: bytes) -> None:
        """The panel shows what a sequence sets. A style part's sound is only lent, until the next start."""
        kind = data[0] & 0xF0
        if kind == messages.CONTROL_CHANGE and data[1] in BANK_CONTROLS:
            self._banks[name, data[1]] = data[2]
        elif kind == messages.PROGRAM_CHANGE and port == Port.SONG:
            self._mixer.note_foreign_change(name)
        elif kind == messages.PROGRAM_CHANGE:
            msb, lsb = (self._banks.get((name, control), 0) for control in BANK_CONTROLS)
            self._mixer.adopt(name, patch=selected_patch(data[1], msb, lsb))
        elif kind == messages.CONTROL_CHANGE and data[1] in CONTROL_LEVELS:
            if self.is_module:
                self._mixer.note_foreign_change(name)
            else:
                self._mixer.adopt(name, **{CONTROL_LEVELS[data[1]]: data[2]})

    def _read_chord_key(self, data: bytes) -> None:
        pair = (data[0] & 0x0F, data[1])
        if messages.is_note_on(data) and self._router.receive_filter.allows("chord-keys"):
            self._chord_keys[pair] += 1
            self._left_hand.press(data[1], data[2])
        elif messages.is_note_off(data) and self._chord_keys[pair]:
            self._chord_keys[pair] -= 1
            self._left_hand.release(data[1])
        elif data[0] & 0xF0 == messages.CONTROL_CHANGE and _ends_notes(data[1]):
            self._release_chord_keys(pair[0])

    def _release_chord_keys(self, channel: int | None) -> None:
        for pair in list(self._chord_keys.elements()):
            if channel in (None, pair[0]):
                self._chord_keys[pair] -= 1
                self._left_hand.release(pair[1])


def _ends_notes(control: int) -> bool:
    return control == Control.ALL_SOUND_OFF or control >= Control.ALL_NOTES_OFF
