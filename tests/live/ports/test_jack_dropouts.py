"""JACK's usual mode abandons a period that overruns, and the MIDI in it is lost."""

import threading
import time
from contextlib import ExitStack, closing
from itertools import count, cycle

from arranger.live.ports.jack.system import JackSystem
from arranger.live.ports.lost_endings import LOOKING_PERIOD_US
from arranger.live.ports.midi_out import MidiOut
from arranger.live.ports.ports import OUT, Cable, Wiring
from arranger.live.system.notices import Notices
from arranger.live.system.waker import Waker
from arranger.midi.messages import note_off
from tests.live.jack import PATIENCE_S, Listener, Server, until


class StallingListener(Listener):
    def __init__(self, name):
        self.is_stalled, self.may_run = False, threading.Event()
        self.may_run.set()
        super().__init__(name)

    def _process(self, frames):
        self.is_stalled = not self.may_run.is_set()
        self.may_run.wait(PATIENCE_S)
        super()._process(frames)


def test_a_note_off_that_a_stalled_module_missed_reaches_it_afterwards(monkeypatch):
    with ExitStack() as stack:
        server = Server(is_synchronous=False)
        stack.callback(server.stop)
        for name, value in server.variables.items():
            monkeypatch.setenv(name, value)
        module = stack.enter_context(closing(StallingListener("module")))
        socket = stack.enter_context(closing(JackSystem(Waker()))).open_output("Out", "module:in")
        stack.callback(module.may_run.set)
        out = MidiOut(Notices())
        out.rewire(Wiring(outputs=(Cable(OUT, "module", socket),)))
        keys, times_us = cycle(range(128)), count(0, LOOKING_PERIOD_US)

        def send(data):
            out.send(next(times_us), [(data, None)])
            until(lambda: not socket.backlog_bytes, "the message to leave")

        def is_lost_and_then_heard():
            """On a busy machine the repeat may be lost as well, so this can take some tries."""
            ending = note_off(0, next(keys))
            module.may_run.clear()
            until(lambda: module.is_stalled, "the stall")
            for data in (ending, b"\xf8", b"\xf8"):
                send(data)
            module.may_run.set()
            until(lambda: not module.is_stalled, "the module to run again")
            was_lost = ending not in module.heard
            for _ in range(4):
                out.tick(next(times_us), time.perf_counter_ns())
                time.sleep(0.02)
            return was_lost and ending in module.heard

        until(is_lost_and_then_heard, "the note-off")
