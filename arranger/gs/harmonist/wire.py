"""The harmonist's settings in MIDI: NRPNs under MSB 5F and 60, and the Line In's System Exclusive."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from arranger.gs.harmonist.parameters import LINE_IN, MODE, PARAMETERS, SECOND_PAGE, VOICE_MODES, Parameter
from arranger.gs.harmonist.settings import Edit, Settings, edits_between
from arranger.midi.exclusive import sysex
from arranger.midi.messages import Control
from arranger.midi.parameters import ParameterNumber, ParameterSelection, parameter_messages

FIRST_MSB, SECOND_MSB = 0x5F, 0x60
LINE_IN_ADDRESS = bytes.fromhex("01 00 00 30")

# Roland's chart gives the first pan delay this number, among neighbours that leave 114 free.
_PRINTED_PAN_DELAY = 95


class NrpnReader:
    """Follows the controllers of one input's sixteen channels."""

    def __init__(self) -> None:
        self.channel: int | None = None
        """Where the harmonist was last spoken to."""
        self._selections = [ParameterSelection() for _ in range(16)]
        self._upper_bytes = [0] * 16

    def receive(self, data: bytes, own_channel: int | None = None) -> list[Edit] | None:
        """Takes a control change. None unless it is data entry for the harmonist."""
        channel, control, value = data[0] & 0x0F, data[1], data[2]
        selection = self._selections[channel]
        if selection.receive(control, value):
            self._upper_bytes[channel] = 0
        elif control == Control.RESET_CONTROLLERS:
            selection.clear()
        if control not in (Control.DATA_MSB, Control.DATA_LSB):
            return None
        if (number := selection.number) is None or number.registered:
            return None
        if number.msb == FIRST_MSB:
            self.channel = channel
        # The second page has the same MSB as a drum setting, so only its channel tells it apart.
        elif number.msb != SECOND_MSB or channel not in (own_channel, self.channel):
            return None
        nrpn = (number.msb - FIRST_MSB) * SECOND_PAGE + number.lsb
        if control == Control.DATA_LSB:
            return _edits(nrpn, self._upper_bytes[channel] << 7 | value)
        self._upper_bytes[channel] = value
        # A lone byte is the whole value, unless it may be the first of two.
        rows = _rows_by_nrpn().get(nrpn, ())
        is_half = any(max(row.scale.values()) > 0x7F and (value < 2 or row.mask < 0x100) for row in rows)
        return [] if is_half else _edits(nrpn, value)


def line_in_edits(data: bytes) -> list[Edit]:
    """What a System Exclusive message sets, if anything."""
    message = sysex.parse_roland(data) if data[3:6] == sysex.E80_MODEL else None
    if not (message and message.checksum_ok and message.command == sysex.DT1):
        return []
    if len(message.body) < 5 or message.body[:3] != LINE_IN_ADDRESS[:3]:
        return []
    written = dict(enumerate(message.body[4:], message.body[3]))
    rows = enumerate(PARAMETERS[LINE_IN].values(), LINE_IN_ADDRESS[3])
    return [(row, word) for at, row in rows if at in written and (word := _word(row, written[at]))]


def messages_between(old: Settings, new: Settings, channel: int | None) -> Iterator[bytes]:
    """What would make another harmonist follow the change."""
    for row, word in edits_between(old, new, LINE_IN):
        at = LINE_IN_ADDRESS[3] + list(PARAMETERS[LINE_IN]).index(row.name)
        yield sysex.data_set(LINE_IN_ADDRESS[:3] + bytes((at,)), bytes((row.scale[word],)), sysex.E80_MODEL)
    if channel is None:
        return
    rows = {row.nrpn: row for section in PARAMETERS for row, _ in edits_between(old, new, section)}
    for nrpn, row in rows.items():
        if nrpn is not None:
            yield from _nrpn_messages(channel, nrpn, _value(new, row), row.is_wide)


def _nrpn_messages(channel: int, nrpn: int, value: int, is_wide: bool) -> list[bytes]:
    number = ParameterNumber(False, FIRST_MSB + nrpn // SECOND_PAGE, nrpn % SECOND_PAGE)
    if is_wide:
        return parameter_messages(channel, number, value >> 7, value & 0x7F)
    return parameter_messages(channel, number, value)


def _value(settings: Settings, row: Parameter) -> int:
    values = settings[row.section]
    if row.section == MODE and values["voice"] == "talk":
        return VOICE_MODES["talk"]
    sharing = (other for other in PARAMETERS[row.section].values() if other.nrpn == row.nrpn)
    return sum(other.scale[values[other.name]] for other in sharing)


def _edits(nrpn: int, value: int) -> list[Edit]:
    """Rows that share an NRPN by its bits must all fit. Those that share it by a misprint never both do."""
    rows = _rows_by_nrpn().get(nrpn, ())
    if value & ~sum({row.mask for row in rows}):
        return []
    words = [(row, _word(row, value & row.mask)) for row in rows]
    if len({row.mask for row in rows}) > 1 and not all(word for _, word in words):
        return []
    return [(row, word) for row, word in words if word]


def _word(row: Parameter, value: int) -> str:
    if value == _PRINTED_PAN_DELAY and "pan-delay-1" in row.scale:
        return "pan-delay-1"
    return next((word for word, number in row.scale.items() if number == value), "")


@cache
def _rows_by_nrpn() -> dict[int, list[Parameter]]:
    rows = defaultdict(list)
    for section in PARAMETERS.values():
        for row in section.values():
            for nrpn in (row.nrpn, row.printed_nrpn):
                if nrpn is not None:
                    rows[nrpn].append(row)
    return dict(rows)
