"""Which control a message comes from, and what it says."""

from collections import defaultdict
from typing import NamedTuple

from arranger.engine.commands.control_names import ControlName, Manner
from arranger.midi import messages
from arranger.midi.messages import Control
from arranger.midi.parameters import ParameterSelection

_KINDS = {
    messages.NOTE_ON: "note",
    messages.NOTE_OFF: "note",
    messages.CONTROL_CHANGE: "cc",
    messages.PROGRAM_CHANGE: "program",
    messages.PITCH_BEND: "bend",
}
_DATA_INCREMENT, _DATA_DECREMENT = 96, 97
# A step up or down is passed on as an endless knob's click.
_CLICKS = {_DATA_INCREMENT: 1, _DATA_DECREMENT: 127}
_ENTRIES: dict[int, Manner | None] = {
    Control.DATA_MSB: None,
    Control.DATA_LSB: Manner.FINE,
    **dict.fromkeys(_CLICKS, Manner.ENDLESS),
}


class Signal(NamedTuple):
    control: ControlName
    """Of an NRPN, its manner says whether this is the fine half of the value, or a click."""
    value: int


def plain_signal(source: str, data: bytes) -> Signal | None:
    """Of the message on its own."""
    kind = _KINDS.get(data[0] & 0xF0)
    if kind is None:
        return None
    value = 127 if kind == "program" else 0 if messages.is_note_off(data) else data[2]
    return Signal(ControlName(source, kind, 0 if kind == "bend" else data[1], data[0] & 0x0F), value)


class NrpnSignals:
    """An NRPN knob first sends its number on two controllers, and then its value on others."""

    def __init__(self) -> None:
        self._selections: dict[tuple[str, int | None], ParameterSelection] = defaultdict(ParameterSelection)

    def follow(self, signal: Signal) -> None:
        source, kind, number, channel, _ = signal.control
        if kind == "cc" and number == Control.RESET_CONTROLLERS:
            self._selections[source, channel].clear()
        elif kind == "cc":
            self._selections[source, channel].receive(number, signal.value)

    def read(self, signal: Signal) -> Signal | None:
        """What a plain signal means for the NRPN that is selected, if anything."""
        source, kind, number, channel, _ = signal.control
        if kind != "cc" or number not in _ENTRIES:
            return None
        parameter = self._selections[source, channel].number
        if parameter is None or parameter.registered:
            return None
        control = ControlName(source, "nrpn", 128 * parameter.msb + parameter.lsb, channel, _ENTRIES[number])
        return Signal(control, _CLICKS.get(number, signal.value))
