"""What a stream of messages has left sounding."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from arranger.midi import messages
from arranger.midi.controllers import PEDALS
from arranger.midi.messages import Control, Port

# Some drum pads never end their notes. All those ends must not come as one flood.
_MOST_OF_ONE_KEY = 32

Event = TypeVar("Event")


class NoteLedger:
    def __init__(self) -> None:
        self._keys: dict[tuple[int, int], int] = {}
        self._pedals: dict[tuple[int, int], None] = {}

    @property
    def is_empty(self) -> bool:
        return not (self._keys or self._pedals)

    def see(self, data: bytes) -> bool:
        """Returns False for the end of a note that never began."""
        kind, pair, keys = data[0] & 0xF0, (data[0] & 0x0F, data[1]), self._keys
        if kind == messages.NOTE_ON and data[2]:
            if (count := keys.get(pair, 0)) < _MOST_OF_ONE_KEY:
                keys[pair] = count + 1
        elif kind == messages.NOTE_ON or kind == messages.NOTE_OFF:
            if pair not in keys:
                return False
            keys[pair] -= 1
            if not keys[pair]:
                del keys[pair]
        elif kind == messages.CONTROL_CHANGE and data[1] in PEDALS:
            self._pedals[pair] = None
            if data[2] < messages.SWITCH_ON_FROM:
                del self._pedals[pair]
        elif kind == messages.CONTROL_CHANGE and data[1] == Control.RESET_CONTROLLERS:
            self._pedals = {pedal: None for pedal in self._pedals if pedal[0] != pair[0]}
        return True

    def releases(self, channel: int | None = None) -> list[bytes]:
        """The messages that end it all, on one channel or on every one. They count as sent."""
        ends = [
            messages.note_off(*pair) for pair in Counter(self._keys).elements() if channel in (None, pair[0])
        ]
        ends += [messages.control_change(*pedal, 0) for pedal in self._pedals if channel in (None, pedal[0])]
        for data in ends:
            self.see(data)
        return ends


def with_releases(
    events: Iterable[Event],
    message_of: Callable[[Event], tuple[Port, bytes] | None],
    closing_event: Callable[[Port, bytes], Event],
) -> Iterator[Event]:
    """The events but for stray note-offs, and then one to lift each key and pedal that they leave down."""
    ledgers = {port: NoteLedger() for port in Port}
    for event in events:
        port, data = message_of(event) or (Port.SONG, b"")
        if not data or data[0] >= messages.SYSEX or ledgers[port].see(data):
            yield event
    for port, ledger in ledgers.items():
        yield from (closing_event(port, data) for data in ledger.releases())
