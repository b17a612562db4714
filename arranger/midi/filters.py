"""Receive and transmit filters: the kinds of message that can be switched off."""

from typing import NamedTuple

from arranger.midi import messages
from arranger.midi.controllers import AT_REST, PEDALS, subject_of
from arranger.midi.messages import BANK_CONTROLS, Control


class Kind(NamedTuple):
    summary: str
    statuses: tuple[int, ...] = ()
    controls: tuple[int, ...] = ()
    is_received: bool = True
    is_sent_by_default: bool = True

    @property
    def is_per_part(self) -> bool:
        return bool(self.statuses or self.controls)


KINDS = {
    "notes": Kind("Note on", (messages.NOTE_ON,)),
    "pressure": Kind("Key and channel pressure", (messages.KEY_PRESSURE, messages.CHANNEL_PRESSURE)),
    "bend": Kind("Pitch bend", (messages.PITCH_BEND,)),
    "program": Kind("Bank and program", (messages.PROGRAM_CHANGE,), BANK_CONTROLS),
    "modulation": Kind("Modulation", (), (Control.MODULATION,)),
    "volume": Kind("Volume", (), (Control.VOLUME,)),
    "pan": Kind("Pan", (), (Control.PAN,)),
    "expression": Kind("Expression", (), (Control.EXPRESSION,)),
    "c1": Kind("General purpose 1", (), (Control.GENERAL_PURPOSE_1,)),
    "sustain": Kind("Hold 1 and 2", (), (Control.HOLD, Control.HOLD_2)),
    "sostenuto": Kind("Sostenuto", (), (Control.SOSTENUTO,)),
    "soft": Kind("Soft", (), (Control.SOFT,)),
    "portamento": Kind(
        "Portamento", (), (Control.PORTAMENTO_TIME, Control.PORTAMENTO, Control.PORTAMENTO_CONTROL)
    ),
    "reverb": Kind("Reverb send", (), (Control.REVERB,)),
    "chorus": Kind("Chorus send", (), (Control.CHORUS,)),
    "rpn": Kind("RPN and its data entry", (), (Control.RPN_LSB, Control.RPN_MSB)),
    "nrpn": Kind("NRPN and its data entry", (), (Control.NRPN_LSB, Control.NRPN_MSB)),
    "sysex": Kind("System Exclusive"),
    "effects": Kind("Effects, equalizers and drawbars that you set, as System Exclusive", is_received=False),
    "part-switches": Kind("The part on/off NRPNs"),
    # Other modules would take these for a change of drum kit, and play the chord keys as notes.
    "style-select": Kind("Style and section, as bank and program", is_sent_by_default=False),
    "chord-keys": Kind("Chord keys, on the Note-to-Arranger channels", is_sent_by_default=False),
    "start-sounds": Kind(
        "The parts' sounds and levels again, when a DAW starts from the top", is_received=False
    ),
    "start-stop": Kind("Start, Continue and Stop", is_received=False),
    "clock": Kind("Timing clock", is_received=False),
    "position": Kind("Song position"),
    "song-select": Kind("Song Select"),
    "lyrics": Kind("A song's lyrics, as System Exclusive", is_received=False),
}

_BY_STATUS = {status: name for name, kind in KINDS.items() for status in kind.statuses}
_BY_CONTROL = {control: name for name, kind in KINDS.items() for control in kind.controls}
# Controllers that have no position of rest, and no part in entering a parameter.
_PLAIN_CONTROLS = {
    control: _BY_CONTROL.get(control)
    for control in range(128)
    if control not in (Control.DATA_MSB, Control.DATA_LSB)
    and _BY_CONTROL.get(control) not in ("rpn", "nrpn")
    and subject_of(messages.control_change(0, control, 0)) not in AT_REST
}


class Filter:
    """One direction's switches. Each holds for every part, unless a part has its own."""

    def __init__(self, is_transmit: bool) -> None:
        self.defaults = {name: kind.is_sent_by_default or not is_transmit for name, kind in KINDS.items()}
        self.switches = dict(self.defaults)
        self.part_switches: dict[tuple[str, str], bool] = {}
        self._entry_kinds: dict[str | None, str] = {}
        self._moved: set[bytes] = set()

    def switch(self, kind: str, on: bool, part: str | None = None) -> None:
        if part:
            self.part_switches[kind, part] = on
        else:
            self.switches[kind] = on
            self.part_switches = {key: value for key, value in self.part_switches.items() if key[0] != kind}

    def allows(self, kind: str, part: str | None = None) -> bool:
        if part and self.part_switches:
            return self.part_switches.get((kind, part), self.switches[kind])
        return self.switches[kind]

    def passes(self, data: bytes, part: str | None) -> bool:
        """For a channel message. Whatever ends a note, pedal or bend that was let through passes too."""
        if data[0] & 0xF0 == messages.CONTROL_CHANGE and data[1] in _PLAIN_CONTROLS:
            kind = _PLAIN_CONTROLS[data[1]]
            return kind is None or self.allows(kind, part)
        if messages.is_note_off(data):
            return True
        kind = self._kind_of(data, part)
        is_allowed, subject = kind is None or self.allows(kind, part), subject_of(data)
        if _is_at_rest(data):
            is_allowed |= subject in self._moved
            self._moved.discard(subject)
        elif is_allowed and subject_of(messages.on_channel(0, data)) in AT_REST:
            self._moved.add(subject)
        return is_allowed

    def _kind_of(self, data: bytes, part: str | None) -> str | None:
        if data[0] & 0xF0 != messages.CONTROL_CHANGE:
            return _BY_STATUS[data[0] & 0xF0]
        if data[1] in (Control.DATA_MSB, Control.DATA_LSB):
            return self._entry_kinds.get(part)
        kind = _BY_CONTROL.get(data[1])
        if kind in ("rpn", "nrpn"):
            self._entry_kinds[part] = kind
        return kind


def _is_at_rest(data: bytes) -> bool:
    if data[0] & 0xF0 == messages.CONTROL_CHANGE and data[1] in (*PEDALS, Control.SOFT):
        return data[2] < messages.SWITCH_ON_FROM
    data = messages.on_channel(0, data)
    return AT_REST.get(subject_of(data)) == data
