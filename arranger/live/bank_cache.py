"""Keeping the sound banks in the system's file cache, so that the audio thread never waits for a disk.

A style's first notes come in the same instant as its sounds are chosen, before their samples can be read in.
The banks are read rather than touched through their maps, so what is never played is not our memory.
"""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

# A larger bank would push more useful things out of the cache. Its sounds are read as they are chosen.
MAX_BANK_BYTES = 1 << 29
PIECE_BYTES = 1 << 18
_PIECES_AT_FIRST = 128


class BankCache:
    def __init__(self, banks: Sequence[Path]) -> None:
        self._banks = banks
        self._reading = _pieces(banks)
        self._pieces_per_turn = _PIECES_AT_FIRST

    def refresh(self) -> None:
        """Reads on: quickly the first time round, then slowly, since the system drops what lies unused."""
        if sum(1 for _ in islice(self._reading, self._pieces_per_turn)) < self._pieces_per_turn:
            self._reading, self._pieces_per_turn = _pieces(self._banks), 1


def _pieces(banks: Sequence[Path]) -> Iterator[None]:
    piece = bytearray(PIECE_BYTES)
    for bank in banks:
        with suppress(OSError), open(bank, "rb", buffering=0) as file:
            if os.fstat(file.fileno()).st_size <= MAX_BANK_BYTES:
                while file.readinto(piece):
                    yield
