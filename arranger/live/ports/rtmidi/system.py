"""ALSA, CoreMIDI or Windows as a MIDI system. Every port is an RtMidi object of its own."""

import time
from collections.abc import Callable
from weakref import WeakSet

from arranger.live.ports.inbox import Inbox
from arranger.live.ports.midi_system import Arrival, Health, OutputSocket, PortError
from arranger.live.ports.rtmidi import windows_output
from arranger.live.ports.rtmidi.alsa_port import AlsaPort, sequencer_descriptors
from arranger.live.ports.rtmidi.port import RtMidiPort
from arranger.live.system.port_names import is_ours
from arranger.live.system.thread_priority import ask_for_real_time
from arranger.live.system.waker import Waker

# Windows and macOS do not tell RtMidi of a device that left and came back. That takes longer than this, so it
# can only be missed if nobody looked for as long, as when the computer slept.
UNWATCHED_S = 1.5


class _Socket:
    def __init__(self, api: str, label: str, peer: str | None, is_input: bool) -> None:
        others = sequencer_descriptors() if api == "alsa" else set()
        # Other programs find a virtual port by its client's name, so no other client of ours may have it.
        name = f"arranger-{'device' if peer else label.lower()}"
        self._port = RtMidiPort(api, name, is_input)
        new = sequencer_descriptors() - others if api == "alsa" and peer else set()
        # supriya-midi may open a client of its own meanwhile, to watch for devices.
        own = [port for port in map(AlsaPort, new) if port.client_name == name]
        self._alsa_port = own[0] if len(own) == 1 else None
        self._is_in_doubt = False

    @property
    def is_connected(self) -> bool:
        return self._alsa_port.is_subscribed if self._alsa_port else not self._is_in_doubt

    def doubt(self) -> None:
        self._is_in_doubt = True

    def close(self) -> None:
        self._alsa_port = None
        self._port.close()

    def _open(self, api: str, label: str, peer: str | None) -> None:
        try:
            if peer is None:
                # CoreMIDI shows a port without its client's name.
                self._port.offer(f"arranger {label}" if api == "coremidi" else label)
            else:
                self._port.connect(peer, label)
        except PortError:
            self.close()
            raise
        if self._alsa_port:
            self._alsa_port.hide()


class _Input(_Socket):
    def __init__(self, api: str, label: str, peer: str | None, wake: Callable[[], None]) -> None:
        super().__init__(api, label, peer, is_input=True)
        self._inbox, self._wake = Inbox(), wake
        # On the other systems, the thread that calls back is the system's own and has its priority.
        self._needs_priority = api == "alsa"
        self._port.listen(self._receive)
        self._open(api, label, peer)

    def peek(self) -> Arrival | None:
        return self._inbox.peek()

    def read(self) -> Arrival | None:
        return self._inbox.read()

    def _receive(self, data: bytes) -> None:
        self._inbox.put(data, time.perf_counter_ns())
        self._wake()
        if self._needs_priority:
            self._needs_priority = False
            ask_for_real_time()


class _Output(_Socket):
    backlog_bytes = dropouts = 0

    def __init__(self, api: str, label: str, peer: str | None) -> None:
        super().__init__(api, label, peer, is_input=False)
        self._open(api, label, peer)

    def write(self, data: bytes, time_ns: int | None = None) -> None:
        self._port.send(data)


class RtMidiSystem:
    transport = None

    def __init__(self, api: str, waker: Waker) -> None:
        self.api = api
        self.has_virtual_ports = api != "winmm"
        self._waker = waker
        self._input_lister = RtMidiPort(api, "arranger-device", is_input=True)
        self._output_lister = RtMidiPort(api, "arranger-device", is_input=False)
        self._cables: WeakSet[_Socket] = WeakSet()
        self._checked_at_s = time.time()

    def inputs(self) -> list[str]:
        return [name for name in self._input_lister.peers() if not is_ours(name)]

    def outputs(self) -> list[str]:
        return [name for name in self._output_lister.peers() if not is_ours(name)]

    def open_input(self, label: str, peer: str | None = None) -> _Input:
        self._cables.add(socket := _Input(self.api, label, peer, self._waker.wake))
        self._checked_at_s = time.time()
        return socket

    def open_output(self, label: str, peer: str | None = None) -> OutputSocket:
        socket: OutputSocket
        if self.api != "winmm":
            self._cables.add(socket := _Output(self.api, label, peer))
        elif peer in (peers := self._output_lister.peers()):
            socket = windows_output.WindowsOutput(windows_output.winmm(), peers.index(peer))
        else:
            raise PortError("it has gone")
        self._checked_at_s = time.time()
        return socket

    def check(self) -> Health:
        # By the calendar, because the other clocks stand still while some computers sleep.
        if time.time() - self._checked_at_s > UNWATCHED_S:
            for socket in self._cables:
                socket.doubt()
        self._checked_at_s = time.time()
        return Health.ALIVE

    def close(self) -> None:
        self._input_lister.close()
        self._output_lister.close()
