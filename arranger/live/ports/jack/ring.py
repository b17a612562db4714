"""Python's end of the ring that a client's callback reads or writes. One thread at a time uses it."""

import ctypes
from collections.abc import Iterator

from arranger.live.ports.jack.callbacks import (
    HEADER,
    MAX_MESSAGE_BYTES,
    RECORD_ALIGNMENT,
    RING_BYTES,
    Shared,
    callbacks,
)


class Ring:
    def __init__(self) -> None:
        # Filled rather than left blank, so that the callback never waits for a page of memory.
        self._bytes = bytearray(b"\xff") * (RING_BYTES + HEADER.size + MAX_MESSAGE_BYTES)
        self.shared = Shared(ring=ctypes.addressof(ctypes.c_char.from_buffer(self._bytes)))
        self.address = ctypes.addressof(self.shared)
        self._store, self._load = callbacks().store_release, callbacks().load_acquire
        self._known_read = 0
        self._written_at, self._read_at = (
            self.address + Shared.written.offset,
            self.address + Shared.read.offset,
        )

    @property
    def waiting_bytes(self) -> int:
        shared = self.shared
        waiting: int = shared.written - shared.read
        return waiting

    def add_port(self, port: int) -> int:
        """Returns its number. The callback sees the port no sooner than its address."""
        number: int = self.shared.port_count
        self.shared.ports[number] = port
        self._store(self.address + Shared.port_count.offset, number + 1)
        return number

    def put(self, time_us: int | None, port: int, data: bytes) -> bool:
        """With no time, it hurries out. Returns False if there is no room."""
        written = self.shared.written
        end = _after_record(written, len(data))
        if end - self._known_read > RING_BYTES:
            self._known_read = self._load(self._read_at)
            if end - self._known_read > RING_BYTES:
                return False
        body = written % RING_BYTES + HEADER.size
        HEADER.pack_into(self._bytes, body - HEADER.size, time_us or 0, 0, port, len(data))
        self._bytes[body : body + len(data)] = data
        if time_us is None:
            self.shared.hurried = end
        self._store(self._written_at, end)
        return True

    def take(self) -> Iterator[tuple[int, int, int, bytes]]:
        """Each record's time, frame, port and bytes."""
        read, written = self.shared.read, self._load(self._written_at)
        while read < written:
            body = read % RING_BYTES + HEADER.size
            time_us, frame, port, size = HEADER.unpack_from(self._bytes, body - HEADER.size)
            data = bytes(self._bytes[body : body + size])
            read = _after_record(read, size)
            self._store(self._read_at, read)
            yield time_us, frame, port, data


def _after_record(count: int, size: int) -> int:
    return (count + size + HEADER.size + RECORD_ALIGNMENT - 1) & -RECORD_ALIGNMENT
