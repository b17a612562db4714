"""A MIDI system in memory, for what JACK cannot show: hardware names, no virtual ports, a port in use."""

import time
from collections import deque

from arranger.live.ports.midi_system import Arrival, Health, PortError


class Arriving(deque):
    """A test adds bytes, or an Arrival if the time matters."""

    def __init__(self, system):
        super().__init__()
        self._system = system

    def append(self, message):
        self.extend([message])

    def extend(self, messages):
        now_ns = self._system.clock_ns()
        super().extend([each if isinstance(each, Arrival) else Arrival(each, now_ns) for each in messages])
        self._system.waker.wake()


class FakeSocket:
    backlog_bytes = dropouts = 0
    is_connected = True

    def __init__(self, system, peer):
        self.peer = peer
        self.arriving = Arriving(system)
        self.written, self.times_ns = [], deque(maxlen=100)

    def close(self):
        self.peer = None

    def peek(self):
        return self.arriving[0] if self.arriving else None

    def read(self):
        return self.arriving.popleft() if self.arriving else None

    def write(self, data, time_ns=None):
        self.written.append(data)
        self.times_ns.append(time_ns)


class FakeSystem:
    transport = waker = None

    def __init__(self, api="alsa", inputs=(), outputs=(), clock_ns=time.perf_counter_ns):
        self.api = api
        self.has_virtual_ports = api != "winmm"
        self.input_names, self.output_names = list(inputs), list(outputs)
        self.clock_ns = clock_ns
        self.busy = set()
        self.sockets = []

    def opener(self, _api, waker):
        self.waker = waker
        return self

    def inputs(self):
        return list(self.input_names)

    def outputs(self):
        return list(self.output_names)

    def open_input(self, label, peer=None):
        assert peer or self.has_virtual_ports
        if peer in self.busy:
            raise PortError("in use")
        self.sockets = [*(socket for socket in self.sockets if socket.peer), FakeSocket(self, peer or label)]
        return self.sockets[-1]

    open_output = open_input

    def __getitem__(self, peer):
        return next(socket for socket in self.sockets if socket.peer == peer)

    def check(self):
        return Health.ALIVE

    def close(self):
        pass
