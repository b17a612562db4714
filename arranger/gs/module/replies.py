"""The module's answers: to requests for parameters and for bulk dumps."""

from collections.abc import Iterable

from arranger.gs.module.addresses import read_parameters
from arranger.gs.module.bulk import is_bulk, read_bulk
from arranger.gs.module.channel import play_channel_message
from arranger.gs.module.gs_module import ADDRESS_BYTES, GsModule
from arranger.gs.module.state import PART_INDEXES, GsState, Listener
from arranger.midi.messages import SYSEX
from arranger.midi.sysex import (
    DEFAULT_DEVICE,
    RQ1,
    data_set,
    from_septets,
    to_septets,
)

PACKET_BYTES = 128
# Roland asks for at least 40 ms, and a packet takes 44 ms to go down a MIDI cable.
PACKET_INTERVAL_US = 50_000
_REQUEST = bytes((RQ1,))
_PART_INDEXES = {(int(port), channel): index for (port, channel), index in PART_INDEXES.items()}


class GsResponder:
    """It must be shown every message that the sound module gets, notes aside, to know what to answer.

    It also keeps the receive settings that an input has made, which the sound module is never told.
    """

    def __init__(self, device: int = DEFAULT_DEVICE) -> None:
        self.module = GsModule(Listener(), device)
        self.state = self.module.state

    def set_model(self, name: str) -> None:
        self.module.set_model(name)

    def receive(self, port: int, data: bytes) -> list[tuple[int, bytes]]:
        """The replies, each with the microseconds from now at which to send it."""
        if data[0] >= SYSEX:
            self.module.receive(port, data)
            return self.answer(data, self.state) if data[4:5] == _REQUEST else []
        if (index := _PART_INDEXES.get((port, data[0] & 0x0F))) is not None:
            play_channel_message(self.state, self.state.parts[index], data)
        return []

    def answer(self, data: bytes, state: GsState) -> list[tuple[int, bytes]]:
        request = self.module.gs_request(data, RQ1)
        if not request or len(request[1]) != ADDRESS_BYTES:
            return []
        address, size = request[0], from_septets(request[1])
        values = (read_bulk if is_bulk(address) else read_parameters)(state, address, size)
        return paced(
            data_set(to_septets(address + at), values[at : at + PACKET_BYTES], device=self.module.device)
            for at in range(0, len(values), PACKET_BYTES)
        )


def paced(packets: Iterable[bytes]) -> list[tuple[int, bytes]]:
    return [(number * PACKET_INTERVAL_US, packet) for number, packet in enumerate(packets)]
