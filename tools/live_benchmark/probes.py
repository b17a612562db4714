"""JACK clients that play and listen. Their callbacks are machine code, so Python here delays nothing."""

import ctypes
import ctypes.util
import sys
import time

import numba
import numpy as np

from live_benchmark.call_log import CallLog
from live_benchmark.stamps import NOTE_OFF, NOTE_ON, TUNE_CHANNEL

RATE_HZ, PERIOD_FRAMES = 48_000, 128
CYCLES_PER_S = RATE_HZ // PERIOD_FRAMES
AUDIO, MIDI = b"32 bit float mono audio", b"8 bit raw midi"
INPUT, OUTPUT = 1, 2

_POINTER, _TEXT, _WORD, _LONG = ctypes.c_void_p, ctypes.c_char_p, ctypes.c_uint32, ctypes.c_long
_JACK = ctypes.CDLL(ctypes.util.find_library("jack") or "libjack.so.0")


def c_function(name, result, *arguments, library=_JACK):
    return ctypes.CFUNCTYPE(result, *arguments)((name, library))


# Addresses travel as plain integers, which numba can keep in an array.
midi_buffer = c_function("jack_port_get_buffer", _LONG, _LONG, _WORD)
audio_buffer = c_function("jack_port_get_buffer", ctypes.POINTER(ctypes.c_float), _LONG, _WORD)
cycle_frame = c_function("jack_last_frame_time", _WORD, _LONG)
clear_midi = c_function("jack_midi_clear_buffer", None, _LONG)
reserve_midi = c_function("jack_midi_event_reserve", _LONG, _LONG, _WORD, _LONG)
count_midi = c_function("jack_midi_get_event_count", _WORD, _LONG)
get_midi = c_function("jack_midi_event_get", ctypes.c_int, _LONG, _LONG, _WORD)
get_time = c_function("clock_gettime", ctypes.c_int, ctypes.c_int, _LONG, library=ctypes.CDLL(None))
copy = c_function("memcpy", _LONG, _LONG, _LONG, _LONG, library=ctypes.CDLL(None))

# A probe's memory is a table of words. The first row is its own, and the rest are its script or its findings.
CLIENT, PORT, SECOND_PORT, ROWS, CYCLES, DONE, TABLE, LAST_LOUD = range(8)
AT_CYCLE, FRAME, SECONDS, NANOSECONDS, LENGTH, MESSAGE = range(6)
LAST_FRAME = LENGTH
SCRATCH, COLUMNS = 1, 8
FIRST_ROW = 2
probe_callback = numba.cfunc(numba.intc(numba.uint32, numba.types.voidptr))


@numba.njit
def table_at(address):
    return numba.carray(address, (numba.carray(address, COLUMNS, np.int64)[ROWS], COLUMNS), np.int64)


@numba.njit
def address_of(table, row, column):
    return table[0, TABLE] + 8 * (row * COLUMNS + column)


def play_script(frames, address):
    table = table_at(address)
    own, buffer = table[0], midi_buffer(table[0, PORT], frames)
    clear_midi(buffer)
    while own[DONE] < len(table) and table[own[DONE], AT_CYCLE] <= own[CYCLES]:
        row = own[DONE]
        copy(reserve_midi(buffer, 0, table[row, LENGTH]), address_of(table, row, MESSAGE), table[row, LENGTH])
        table[row, FRAME] = cycle_frame(own[CLIENT])
        get_time(time.CLOCK_MONOTONIC, address_of(table, row, SECONDS))
        own[DONE] += 1
    own[CYCLES] += 1
    return 0


def hear_notes(frames, address):
    table = table_at(address)
    own, buffer = table[0], midi_buffer(table[0, PORT], frames)
    for index in range(count_midi(buffer)):
        # An event is three words: its time, its size and the address of its bytes.
        row, is_gone = own[DONE], get_midi(address_of(table, SCRATCH, 0), buffer, index)
        if is_gone or table[SCRATCH, 1] != 3 or row == len(table):
            continue
        copy(address_of(table, row, MESSAGE), table[SCRATCH, 2], 3)
        if (table[row, MESSAGE] & 0xFF) - TUNE_CHANNEL in (NOTE_OFF, NOTE_ON):
            table[row, FRAME] = cycle_frame(own[CLIENT]) + (table[SCRATCH, 0] & 0xFFFFFFFF)
            get_time(time.CLOCK_MONOTONIC, address_of(table, row, SECONDS))
            own[DONE] += 1
    return 0


def hear_onsets(frames, address):
    """An onset is the first sample above -80 dB after four periods below that."""
    table = table_at(address)
    own = table[0]
    samples = numba.carray(audio_buffer(own[PORT], frames), np.intp(frames), np.float32)
    for index in range(len(samples)):
        own[CYCLES] += 1
        if abs(samples[index]) > 1e-4:
            if own[CYCLES] - own[LAST_LOUD] > 4 * PERIOD_FRAMES and own[DONE] < len(table):
                table[own[DONE], FRAME] = cycle_frame(own[CLIENT]) + index
                own[DONE] += 1
            own[LAST_LOUD] = own[CYCLES]
            table[own[DONE] - 1, LAST_FRAME] = cycle_frame(own[CLIENT]) + index
    return 0


def play_silence(frames, address):
    own = table_at(address)[0]
    for port in (PORT, SECOND_PORT):
        numba.carray(audio_buffer(own[port], frames), np.intp(frames), np.float32)[:] = 0
    own[CYCLES] += 1
    return 0


def sing(frames, address):
    """A buzz with a voice's pitch, which moves to another note every second."""
    own = table_at(address)[0]
    samples = numba.carray(audio_buffer(own[PORT], frames), np.intp(frames), np.float32)
    for index in range(len(samples)):
        own[CYCLES] += 1
        period_frames = 180 + 15 * (own[CYCLES] // RATE_HZ % 7)
        samples[index] = 0.3 * (own[CYCLES] % period_frames / period_frames - 0.5)
    return 0


class Probe:
    """A client with a port for each of `peers`, or an unconnected one for None. It waits to be started."""

    def __init__(self, name, process, kind, direction, peers, rows=0, script=()):
        self.table = np.zeros((FIRST_ROW + rows + len(script), COLUMNS), np.int64)
        for row, (cycle, *data) in zip(self.table[FIRST_ROW:], script, strict=False):
            row[[AT_CYCLE, LENGTH]] = cycle, len(data)
            row[MESSAGE:].view(np.uint8)[: len(data)] = data
        self._callback = probe_callback(process)
        self._cables = [
            (f"{name}:{number}", peer)[:: 1 if direction == OUTPUT else -1]
            for number, peer in enumerate(peers)
            if peer
        ]
        self._client = c_function("jack_client_open", _LONG, _TEXT, _WORD, _POINTER)(name.encode(), 1, None)
        if not self._client:
            sys.exit("The JACK server would not take another client.")
        own = self.table[0]
        own[[CLIENT, ROWS, DONE, TABLE]] = self._client, len(self.table), FIRST_ROW, self.table.ctypes.data
        register = c_function("jack_port_register", _LONG, _LONG, _TEXT, _TEXT, _LONG, _LONG)
        for number in range(len(peers)):
            own[PORT + number] = register(self._client, b"%d" % number, kind, direction, 0)
        listen = c_function("jack_set_process_callback", _WORD, _LONG, _LONG, _LONG)
        self.log = CallLog(self._callback.address, self.table.ctypes.data)
        listen(self._client, *self.log.addresses)

    @property
    def rows(self):
        return self.table[FIRST_ROW : self.table[0, DONE]]

    @property
    def cycles(self):
        return int(self.table[0, CYCLES])

    def start(self):
        c_function("jack_activate", _WORD, _LONG)(self._client)
        connect = c_function("jack_connect", _WORD, _LONG, _TEXT, _TEXT)
        for source, sink in self._cables:
            if connect(self._client, source.encode(), sink.encode()):
                sys.exit(f"{source} could not be connected to {sink}.")
        return self

    def stop(self):
        c_function("jack_deactivate", _WORD, _LONG)(self._client)

    def close(self):
        c_function("jack_client_close", _WORD, _LONG)(self._client)
