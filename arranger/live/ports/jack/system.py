"""JACK as a MIDI system. Keys, In and Out are a client each, since a port's name begins with its client's."""

import struct
import time
from collections import deque

from arranger.live.ports.inbox import Inbox
from arranger.live.ports.jack.callbacks import MAX_MESSAGE_BYTES, POSITION_BYTES, ROLLING, TRANSPORT_PORT
from arranger.live.ports.jack.client import Client
from arranger.live.ports.jack.clock import JackClock
from arranger.live.ports.midi_system import Arrival, BarPosition, Health, PortError, TransportPosition
from arranger.live.system.libjack import note_jack_loss
from arranger.live.system.port_names import is_ours
from arranger.live.system.waker import Waker

# A message goes out one period and this much after its time. It covers the real-time thread's lateness.
SENDING_MARGIN_US = 2000
_FROZEN_AFTER_S = 2.0
_MAX_POSITIONS = 4096
# A `jack_position_t` as far as we read it: the rate, the frame, which fields are valid, and a BarPosition.
_POSITION = struct.Struct("=16xIIIiiidffdd")
_STATE = struct.Struct("=i")
_HAS_BARS = 0x10


class _Receiver:
    """Sorts what a client's ring holds by port. Only the real-time thread collects."""

    def __init__(self, client: Client, clock: JackClock) -> None:
        self.client = client
        self.inboxes: dict[int, Inbox] = {}
        self.positions: deque[TransportPosition] = deque(maxlen=_MAX_POSITIONS)
        self._clock = clock

    def collect(self) -> None:
        if not self.client.ring.waiting_bytes:
            return
        for time_us, frame, port, data in self.client.ring.take():
            if port == TRANSPORT_PORT:
                self.positions.append(_position(self._clock.to_ns(time_us), data))
            else:
                self.inbox(port).put(data, self._clock.to_ns(time_us), frame)

    def inbox(self, port: int) -> Inbox:
        """Made by whichever comes first: the new cable's socket, or its first message."""
        return self.inboxes.get(port) or self.inboxes.setdefault(port, Inbox())


def _position(time_ns: int, record: bytes) -> TransportPosition:
    rate_hz, frame, valid, *bars = _POSITION.unpack_from(record)
    is_rolling = _STATE.unpack_from(record, POSITION_BYTES)[0] == ROLLING
    return TransportPosition(
        time_ns, is_rolling, frame, rate_hz, BarPosition(*bars) if valid & _HAS_BARS else None
    )


class _Transport:
    def __init__(self, receiver: _Receiver) -> None:
        self._receiver = receiver

    def follow(self, is_wanted: bool) -> None:
        shared = self._receiver.client.ring.shared
        if is_wanted != shared.follows_transport:
            self._receiver.collect()
            self._receiver.positions.clear()
            shared.expected_transport, shared.follows_transport = -1, is_wanted

    def read(self) -> TransportPosition | None:
        self._receiver.collect()
        return self._receiver.positions.popleft() if self._receiver.positions else None


class _Socket:
    def __init__(self, client: Client, label: str, peer: str | None) -> None:
        self._client = client
        self._is_virtual = peer is None
        self._port = client.add_port(label) if peer is None else client.connect(peer)
        self._is_closed = False

    @property
    def is_connected(self) -> bool:
        return self._is_virtual or self._client.is_connected(self._port)

    def close(self) -> None:
        self._is_closed = True
        if not self._is_virtual:
            self._client.disconnect(self._port)


class JackInput(_Socket):
    def __init__(self, receiver: _Receiver, label: str, peer: str | None) -> None:
        super().__init__(receiver.client, label, peer)
        self._receiver = receiver
        self._inbox = receiver.inbox(self._port)

    def peek(self) -> Arrival | None:
        self._receiver.collect()
        return self._inbox.peek()

    def read(self) -> Arrival | None:
        return self._inbox.read() if self.peek() else None

    def close(self) -> None:
        super().close()
        self._receiver.inboxes.pop(self._port, None)


class JackOutput(_Socket):
    def __init__(self, client: Client, clock: JackClock, label: str, peer: str | None) -> None:
        super().__init__(client, label, peer)
        self._ring, self._clock = client.ring, clock

    @property
    def backlog_bytes(self) -> int:
        return self._ring.waiting_bytes

    @property
    def dropouts(self) -> int:
        return int(self._ring.shared.dropouts)

    def write(self, data: bytes, time_ns: int | None = None) -> None:
        if len(data) > MAX_MESSAGE_BYTES:
            raise PortError(f"JACK carries no SysEx of over {MAX_MESSAGE_BYTES:,} bytes")
        time_us = None if time_ns is None else self._clock.from_ns(time_ns) + SENDING_MARGIN_US
        if not (self._is_closed or self._ring.put(time_us, self._port, data)):
            raise PortError("the JACK server does not answer")


class JackSystem:
    api = "jack"
    has_virtual_ports = True

    def __init__(self, waker: Waker) -> None:
        self._waker = waker
        self._clients: dict[str, Client] = {}
        self._receivers: dict[str, _Receiver] = {}
        self._first = self._client("In", is_input=True)
        self._clock = JackClock()
        self.transport = _Transport(self._receiver("In"))
        self._cycles, self._cycled_at_s = 0, time.monotonic()

    def inputs(self) -> list[str]:
        return [name for name in self._first.peers(are_senders=True) if not is_ours(name)]

    def outputs(self) -> list[str]:
        return [name for name in self._first.peers(are_senders=False) if not is_ours(name)]

    def open_input(self, label: str, peer: str | None = None) -> JackInput:
        return JackInput(self._receiver(label), label, peer)

    def open_output(self, label: str, peer: str | None = None) -> JackOutput:
        return JackOutput(self._client(label, is_input=False), self._clock, label, peer)

    def check(self) -> Health:
        if any(client.is_shut_down for client in self._clients.values()):
            note_jack_loss()
            return Health.DEAD
        self._clock.compare()
        if self._first.cycles != self._cycles:
            self._cycles, self._cycled_at_s = self._first.cycles, time.monotonic()
        return Health.FROZEN if time.monotonic() - self._cycled_at_s > _FROZEN_AFTER_S else Health.ALIVE

    def close(self) -> None:
        for client in self._clients.values():
            client.flush()
        for client in self._clients.values():
            client.close()

    def _client(self, label: str, is_input: bool) -> Client:
        if label not in self._clients:
            self._clients[label] = Client(f"arranger-{label.lower()}", is_input, self._waker)
        return self._clients[label]

    def _receiver(self, label: str) -> _Receiver:
        if label not in self._receivers:
            self._receivers[label] = _Receiver(self._client(label, is_input=True), self._clock)
        return self._receivers[label]
