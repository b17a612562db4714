"""A MIDI output on Windows, with a thread of its own.

RtMidi would hold the GIL for as long as a SysEx takes to go down the cable, and the band with it.
"""

import ctypes
import sys
import threading
import time
from queue import SimpleQueue
from typing import Any

from arranger.live.ports.midi_system import PortError
from arranger.live.system.thread_priority import ask_for_real_time
from arranger.midi.messages import SYSEX

_IN_USE, _STILL_PLAYING = 4, 65
# An unnamed error, a bad device, a disabled one, a bad handle, no driver and no device.
_GONE = (1, 2, 3, 5, 6, 68)
_POLL_S = 0.001
_CLOSING_PATIENCE_S = 0.3


class MidiHeader(ctypes.Structure):
    """Windows' MIDIHDR."""

    _layout_, _pack_ = "ms", 1
    _fields_ = (
        ("data", ctypes.c_char_p),
        ("length", ctypes.c_uint32),
        ("recorded", ctypes.c_uint32),
        ("user", ctypes.c_void_p),
        ("flags", ctypes.c_uint32),
        ("next", ctypes.c_void_p),
        ("reserved", ctypes.c_void_p),
        ("offset", ctypes.c_uint32),
        ("more_reserved", ctypes.c_void_p * 8),
    )


def winmm() -> Any:
    if sys.platform != "win32":
        raise PortError("this is not Windows")
    return ctypes.WinDLL("winmm")


class WindowsOutput:
    dropouts = 0

    def __init__(self, library: Any, index: int) -> None:
        self.is_connected = True
        self._library = library
        self._handle = ctypes.c_void_p()
        if failure := library.midiOutOpen(ctypes.pointer(self._handle), index, None, None, 0):
            raise PortError("it is in use" if failure == _IN_USE else f"Windows reports error {failure}")
        self._waiting: SimpleQueue[bytes | None] = SimpleQueue()
        self._written_bytes = self._sent_bytes = 0
        self._thread = threading.Thread(target=self._run, name="sending MIDI", daemon=True)
        self._thread.start()

    @property
    def backlog_bytes(self) -> int:
        return self._written_bytes - self._sent_bytes

    def write(self, data: bytes, time_ns: int | None = None) -> None:
        self._written_bytes += len(data)
        self._waiting.put(data)

    def close(self) -> None:
        self._waiting.put(None)
        self._thread.join(_CLOSING_PATIENCE_S)

    def _run(self) -> None:
        ask_for_real_time()
        while (data := self._waiting.get()) is not None:
            # The handle of a device that was unplugged stays useless, even when the device is back.
            if self.is_connected and self._send(data) in _GONE:
                self.is_connected = False
            self._sent_bytes += len(data)
        self._library.midiOutClose(self._handle)

    def _send(self, data: bytes) -> int:
        """Returns Windows' error number, or 0."""
        library, handle = self._library, self._handle
        if data[0] != SYSEX:
            return int(library.midiOutShortMsg(handle, int.from_bytes(data, "little")))
        header = (ctypes.pointer(MidiHeader(data, len(data), len(data))), ctypes.sizeof(MidiHeader))
        failure = library.midiOutPrepareHeader(handle, *header) or library.midiOutLongMsg(handle, *header)
        while library.midiOutUnprepareHeader(handle, *header) == _STILL_PLAYING:
            time.sleep(_POLL_S)
        return int(failure)
