"""One client of the JACK server, whose MIDI ports all receive or all send."""

import time
from collections.abc import Callable
from itertools import count, takewhile

from arranger.live.ports.jack.callbacks import MAX_PORTS, callbacks
from arranger.live.ports.jack.ring import Ring
from arranger.live.ports.midi_system import PortError
from arranger.live.system.libjack import libjack
from arranger.live.system.waker import Waker
from arranger.sound.lifetime import keep_until_released

_NO_START_SERVER = 1
_MIDI = b"8 bit raw midi"
_INPUT, _OUTPUT = 1, 2
_POLL_S = 0.002
_CONNECTING_PATIENCE_S = 2.0
_CLOSING_PATIENCE_S = 0.2


class Client:
    def __init__(self, name: str, is_input: bool, waker: Waker) -> None:
        self._jack = jack = libjack()
        self._handle = jack.jack_client_open(name.encode(), _NO_START_SERVER, None)
        if not self._handle:
            raise PortError("the JACK server will not accept another program")
        self._is_input = is_input
        self._unused_ports: list[int] = []
        self.ring = ring = Ring()
        # Until the client is closed, the server may call back at any time, even while Python exits.
        self._release = keep_until_released((ring, waker))
        ring.shared.client, ring.shared.wake_descriptor = self._handle, waker.descriptor
        process = callbacks().receive_address if is_input else callbacks().send_address
        jack.jack_set_process_callback(self._handle, process, ring.address)
        if not is_input:
            jack.jack_set_xrun_callback(self._handle, callbacks().dropout_address, ring.address)
        jack.jack_on_shutdown(self._handle, callbacks().shut_down_address, ring.address)
        if jack.jack_activate(self._handle):
            self.close()
            raise PortError("the JACK server does not start our client")

    @property
    def is_shut_down(self) -> bool:
        """The library may then free the client at any moment, so it must not be used again."""
        return bool(self.ring.shared.is_shut_down)

    @property
    def cycles(self) -> int:
        return int(self.ring.shared.cycles)

    def peers(self, are_senders: bool) -> dict[str, bytes]:
        """Every such MIDI port on the server, by its name as text."""
        found = self._jack.jack_get_ports(self._alive(), None, _MIDI, _OUTPUT if are_senders else _INPUT)
        if not found:
            return {}
        names = list(takewhile(bool, (found[index] for index in count())))
        self._jack.jack_free(found)
        return {name.decode(errors="replace"): name for name in names}

    def add_port(self, name: str) -> int:
        """Returns its number in the ring."""
        port = self.ring.shared.port_count < MAX_PORTS and self._jack.jack_port_register(
            self._alive(), name.encode(), _MIDI, _INPUT if self._is_input else _OUTPUT, 0
        )
        if not port:
            raise PortError("JACK has no room for another port")
        return self.ring.add_port(port)

    def connect(self, peer: str) -> int:
        """Each device has a port of its own. Returns the port's number once the cable carries MIDI."""
        if not (theirs := self.peers(are_senders=self._is_input).get(peer)):
            raise PortError("it has gone")
        if not self._unused_ports:
            self._unused_ports.append(self.add_port(f"device {self.ring.shared.port_count}"))
        number = self._unused_ports[-1]
        ours = self._jack.jack_port_name(self.ring.shared.ports[number])
        if self._jack.jack_connect(self._alive(), *((theirs, ours) if self._is_input else (ours, theirs))):
            raise PortError("JACK refuses the connection")
        self._wait_until(lambda: self.is_connected(number), _CONNECTING_PATIENCE_S)
        if not self._is_input:
            # A cycle that is under way does not know the new cable, and would lose the first messages.
            self._wait_two_cycles(_CONNECTING_PATIENCE_S)
        return self._unused_ports.pop()

    def is_connected(self, number: int) -> bool:
        return not self.is_shut_down and self._jack.jack_port_connected(self.ring.shared.ports[number]) > 0

    def disconnect(self, number: int) -> None:
        """The port is kept for the next device: libjack can crash if one goes as the wiring changes."""
        self.flush()
        if not self.is_shut_down:
            self._jack.jack_port_disconnect(self._handle, self.ring.shared.ports[number])
            self._unused_ports.append(number)

    def flush(self) -> None:
        """Waits, briefly, until the receivers have had all that was written."""
        if not self._is_input:
            self._wait_until(lambda: not self.ring.waiting_bytes, _CLOSING_PATIENCE_S)
            self._wait_two_cycles(_CLOSING_PATIENCE_S)

    def close(self) -> None:
        """JACK's library clears up a dead server's clients by itself, when the next client is opened."""
        if not self.is_shut_down:
            self.ring.shared.is_shut_down = True
            self._jack.jack_client_close(self._handle)
            self._release()

    def _alive(self) -> int:
        if self.is_shut_down:
            raise PortError("the JACK server has gone")
        return int(self._handle)

    def _wait_two_cycles(self, patience_s: float) -> None:
        target = self.cycles + 2
        self._wait_until(lambda: self.cycles >= target, patience_s)

    def _wait_until(self, condition: Callable[[], bool], patience_s: float) -> None:
        deadline_s = time.monotonic() + patience_s
        while not (self.is_shut_down or condition()) and time.monotonic() < deadline_s:
            time.sleep(_POLL_S)
