"""Writing a format 1 MIDI file of any length in little memory. mido would hold an object for every event."""

from collections.abc import Sequence
from functools import lru_cache
from typing import IO

from arranger.errors import ArrangerError
from arranger.midi.files.events import META, Meta, meta_event, text_event
from arranger.midi.messages import SYSEX

_SPOOL_FROM_BYTES = 1 << 18
_LONGEST_DELAY_TICKS = 0x0FFFFFFF


class TrackSpool:
    """One track's events, in order of tick. A long track waits on disk until the file is written."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.tick = 0
        self._buffer = bytearray()
        self._disk: IO[bytes] | None = None
        self._size = 0

    def add(self, tick: int, data: bytes) -> None:
        buffer, delay = self._buffer, tick - self.tick
        if delay > 0:
            self.tick = tick
            buffer += _delay(delay)
        else:
            buffer.append(0)
        buffer += data if data[0] < SYSEX else _with_length(data)
        if len(buffer) >= _SPOOL_FROM_BYTES:
            self._spill()

    def copy_to(self, file: IO[bytes]) -> None:
        name = b"\0" + _with_length(text_event(Meta.TRACK_NAME, self.name)) if self.name else b""
        file.write(b"MTrk" + (len(name) + self._size + len(self._buffer)).to_bytes(4) + name)
        if self._disk:
            self._disk.seek(0)
            while block := self._disk.read(_SPOOL_FROM_BYTES):
                file.write(block)
        file.write(self._buffer)

    def close(self) -> None:
        if self._disk:
            self._disk.close()

    def _spill(self) -> None:
        import tempfile

        try:
            self._disk = self._disk or tempfile.TemporaryFile()  # noqa: SIM115 (lives until `close`)
            self._disk.write(self._buffer)
            self._disk.flush()
        except OSError as error:
            cause = error.strerror or error
            raise ArrangerError(f"a long track cannot be kept in the temporary folder: {cause}.") from error
        self._size += len(self._buffer)
        self._buffer.clear()


def write_midi_file(
    file: IO[bytes], tracks: Sequence[TrackSpool], ticks_per_quarter: int, end_tick: int
) -> None:
    file.write(b"MThd\0\0\0\6\0\1" + len(tracks).to_bytes(2) + ticks_per_quarter.to_bytes(2))
    for track in tracks:
        track.add(end_tick, meta_event(Meta.END_OF_TRACK))
        track.copy_to(file)


def _with_length(data: bytes) -> bytes:
    head = 2 if data[0] == META else 1
    return data[:head] + _number(len(data) - head) + data[head:]


@lru_cache(maxsize=4096)
def _delay(ticks: int) -> bytes:
    """One that is too long for a file is broken up by empty texts."""
    if ticks <= _LONGEST_DELAY_TICKS:
        return _number(ticks)
    fillers, rest = divmod(ticks - 1, _LONGEST_DELAY_TICKS)
    return (_number(_LONGEST_DELAY_TICKS) + _with_length(meta_event(Meta.TEXT))) * fillers + _number(rest + 1)


def _number(value: int) -> bytes:
    """Seven bits a byte, with the top bit set on all but the last."""
    encoded = [value & 0x7F]
    while value := value >> 7:
        encoded.insert(0, value & 0x7F | 0x80)
    return bytes(encoded)
