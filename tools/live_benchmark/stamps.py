"""When the tune's messages and the clocks pass each place inside the program that is measured."""

import ctypes
import pickle
import time
from array import array
from collections import defaultdict
from functools import partial
from pathlib import Path

from arranger.live.ports.inbox import Inbox
from arranger.live.ports.jack.system import JackOutput
from arranger.live.system.libjack import libjack
from arranger.sound.lifetime import keep_for_good
from live_benchmark.call_log import CallLog

NOTE_OFF, NOTE_ON, CLOCK = 0x80, 0x90, 0xF8
HANDS_CHANNEL, TUNE_CHANNEL = 0, 3

stamps = defaultdict(partial(array, "q"))
"""By place: a time in nanoseconds, and then the message's first two bytes, the first of them lowest."""
_logs = {}
_put, _write = Inbox.put, JackOutput.write


def stamp_note(place, data, channel):
    if data[0] - channel in (NOTE_OFF, NOTE_ON):
        is_on = data[0] >= NOTE_ON and data[2]
        stamps[place].extend((time.perf_counter_ns(), data[1] << 8 | (NOTE_ON if is_on else NOTE_OFF)))


def stamp_the_ports():
    Inbox.put, JackOutput.write = _stamped_put, _stamped_write
    jack = libjack()
    listen, name_of = jack.jack_set_process_callback, jack["jack_get_client_name"]
    name_of.restype, name_of.argtypes = ctypes.c_char_p, (ctypes.c_void_p,)

    def listen_and_log(client, *addresses):
        log = _logs[name_of(client).decode().removeprefix("arranger-")] = CallLog(*addresses)
        keep_for_good(log)
        return listen(client, *log.addresses)

    jack.jack_set_process_callback = listen_and_log


def save(path):
    Path(path).write_bytes(pickle.dumps((stamps, {name: log.calls_ns for name, log in _logs.items()})))


def _stamped_put(inbox, data, *times):
    stamp_note("received", data, HANDS_CHANNEL)
    _put(inbox, data, *times)


def _stamped_write(socket, data, time_ns=None):
    _write(socket, data, time_ns)
    if data[0] == CLOCK:
        stamps["clocks"].extend((time.perf_counter_ns(), CLOCK))
    else:
        stamp_note("written", data, TUNE_CHANNEL)
