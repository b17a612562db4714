"""The module's answers: to requests for parameters and for bulk dumps."""

from collections import deque
from collections.abc import Iterable

from arranger.gs.module.addresses import read_parameters
from arranger.gs.module.bulk import is_bulk, read_bulk
from arranger.gs.module.channel import play_channel_message
from arranger.gs.module.gs_module import ADDRESS_BYTES, GsModule
from arranger.gs.module.state import PART_INDEXES, GsState, Listener
from arranger.midi.exclusive.sysex import (
    DEFAULT_DEVICE,
    RQ1,
    data_set,
    from_septets,
    to_septets,
)
from arranger.midi.messages import SYSEX

PACKET_BYTES = 128
# Roland asks for at least 40 ms, and a packet takes 44 ms to go down a MIDI cable.
PACKET_INTERVAL_US = 50_000
_REQUEST = bytes((RQ1,))
_MOST_UNREAD, _READ_AT_A_TIME = 1024, 24
_PART_INDEXES = {(int(port), channel): index for (port, channel), index in PART_INDEXES.items()}


class GsResponder:
    """It must be shown every message that the sound module gets, notes aside, to know what to answer.

    It also keeps the receive settings that an input has made, which the sound module is never told.
    Requests are rare, so the other messages are left unread until the state is needed or there is time.
    """

    def __init__(self, device: int = DEFAULT_DEVICE) -> None:
        self.module = GsModule(Listener(), device)
        self._unread: deque[tuple[int, bytes]] = deque()

    @property
    def state(self) -> GsState:
        """Ask again after sending anything."""
        while self._unread:
            self._read_next()
        return self.module.state

    @property
    def is_behind(self) -> bool:
        return len(self._unread) >= _READ_AT_A_TIME

    def read_some(self) -> None:
        for _ in range(min(len(self._unread), _READ_AT_A_TIME)):
            self._read_next()

    def set_model(self, name: str) -> None:
        while self._unread:
            self._read_next()
        self.module.set_model(name)

    def receive(self, port: int, data: bytes) -> list[tuple[int, bytes]]:
        """The replies, each with the microseconds from now at which to send it."""
        self._unread.append((port, data))
        if len(self._unread) > _MOST_UNREAD:
            self._read_next()
        return self.answer(data, self.state) if data[0] == SYSEX and data[4:5] == _REQUEST else []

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

    def _read_next(self) -> None:
        (port, data), state = self._unread.popleft(), self.module.state
        if data[0] >= SYSEX:
            self.module.receive(port, data)
        elif (index := _PART_INDEXES.get((port, data[0] & 0x0F))) is not None:
            play_channel_message(state, state.parts[index], data)


def paced(packets: Iterable[bytes]) -> list[tuple[int, bytes]]:
    return [(number * PACKET_INTERVAL_US, packet) for number, packet in enumerate(packets)]
