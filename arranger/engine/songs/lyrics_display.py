"""A song's words as they are sung, for our displays and, as System Exclusive, for an E-96's."""

from bisect import bisect_left
from collections.abc import Sequence
from operator import itemgetter

from arranger.engine.agenda import NEVER
from arranger.engine.mixing.router import Router
from arranger.midi.exclusive.sysex import data_set
from arranger.song.song import TimedText

_LYRICS_MODEL = b"\x41"
_LINES_ON_A_PAGE = 3
_HIGHLIGHT = 0x08
_MOST_CHARACTERS = 63


class LyricsDisplay:
    def __init__(self, syllables: Sequence[TimedText], router: Router) -> None:
        self._router = router
        self._lines = [""]
        self._steps: list[tuple[int, int, int]] = []
        """Each syllable's tick, its line, and how much of that line has then been sung."""
        for syllable in syllables:
            self._add(syllable)
        self._next_step = 0
        self._page: int | None = None

    @property
    def next_tick(self) -> int:
        return self._steps[self._next_step][0] if self._next_step < len(self._steps) else NEVER

    @property
    def shown(self) -> tuple[str, str, str]:
        """What has been sung of this line, the rest of it, and the next line."""
        _, line, sung = self._steps[self._next_step - 1] if self._next_step else (0, 0, 0)
        return self._lines[line][:sung], self._lines[line][sung:], "".join(self._lines[line + 1 : line + 2])

    def locate(self, tick: int) -> None:
        self._next_step, self._page = bisect_left(self._steps, tick, key=itemgetter(0)), None
        if self._next_step < len(self._steps):
            self._turn_to(self._steps[self._next_step][1])

    def reach(self, tick: int) -> None:
        while self.next_tick <= tick:
            _, line, sung = self._steps[self._next_step]
            self._next_step += 1
            self._turn_to(line)
            self._send(_HIGHLIGHT + line % _LINES_ON_A_PAGE, self._lines[line][:sung])

    def _add(self, syllable: TimedText) -> None:
        for index, piece in enumerate(syllable.text.split("\n")):
            is_full = len(self._lines[-1]) + len(piece) > _MOST_CHARACTERS
            if (index or is_full) and self._lines[-1]:
                self._lines.append("")
            if piece:
                self._lines[-1] += piece
                self._steps.append((syllable.tick, len(self._lines) - 1, len(self._lines[-1])))

    def _turn_to(self, line: int) -> None:
        if line // _LINES_ON_A_PAGE != self._page:
            self._page = line // _LINES_ON_A_PAGE
            for row in range(_LINES_ON_A_PAGE):
                number = self._page * _LINES_ON_A_PAGE + row
                self._send(row, self._lines[number] if number < len(self._lines) else " ")

    def _send(self, row: int, text: str) -> None:
        characters = text.encode("latin-1", errors="replace")[:_MOST_CHARACTERS]
        nibbles = bytes(nibble for character in characters for nibble in (character & 0x0F, character >> 4))
        self._router.transmit("lyrics", data_set(bytes((0x7F, row, 0)), nibbles, _LYRICS_MODEL))
