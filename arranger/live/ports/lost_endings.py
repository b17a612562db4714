"""Sending the ends of notes again after a dropout, in which JACK may have lost them on their way out."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence

from arranger.live.ports.midi_system import Timed
from arranger.midi.controllers import AT_REST, RESET_BY_CONTROL_121, subject_of
from arranger.midi.messages import KEY_PRESSURE, SYSEX, is_note_off, on_channel

# Long enough for a dropout to be over by the next look.
LOOKING_PERIOD_US = 50_000
# We hear of a dropout up to two periods after the message was written, and a period may be 85 ms.
_DOUBTED_US = 200_000
_MOST_BATCHES = 512
_RESTS = frozenset(AT_REST[subject] for subject in RESET_BY_CONTROL_121)


class LostEndings:
    """A note-off or a pedal's release does no harm if it comes twice. One that never comes leaves a drone."""

    def __init__(self) -> None:
        self.due_us = 0
        self._sent: deque[tuple[int, Sequence[Timed]]] = deque(maxlen=_MOST_BATCHES)
        self._dropouts = self._looked_at_us = 0
        self._doubted_from_us: int | None = None

    def note(self, now_us: int, messages: Sequence[Timed]) -> None:
        self._sent.append((now_us, messages))

    def look(self, now_us: int, dropouts: int) -> list[bytes]:
        """What to send again, if the last look found a new dropout."""
        from_us = self._doubted_from_us
        self._doubted_from_us = self._looked_at_us - _DOUBTED_US if dropouts > self._dropouts else None
        self._dropouts, self._looked_at_us, self.due_us = dropouts, now_us, now_us + LOOKING_PERIOD_US
        if from_us is None:
            return []
        doubted = (data for time_us, batch in self._sent if time_us >= from_us for data, _ in batch)
        return list(_endings(doubted))


def _endings(messages: Iterable[bytes]) -> Iterator[bytes]:
    """Of the keys, pedals and wheels that have stayed at rest since."""
    latest = {_what_moved(data): data for data in messages if data[0] < SYSEX}
    return (data for data in latest.values() if is_note_off(data) or on_channel(0, data) in _RESTS)


def _what_moved(data: bytes) -> bytes:
    return bytes((data[0] & 0x0F, data[1])) if data[0] < KEY_PRESSURE else subject_of(data)
