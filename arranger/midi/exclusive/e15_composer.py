"""The song of an E-15's recorder, kept as it arrives. Its format is unpublished, so it cannot be played."""

from arranger.errors import ArrangerError
from arranger.midi.exclusive.sysex import E15_MODEL, data_set, from_septets, to_septets

_FIRST_ADDRESS, _SIZE = from_septets(bytes.fromhex("00 40 00")), 5120
# The document does not say whether its bytes travel whole or as two nibbles each.
_MOST_KEPT_BYTES = 2 * _SIZE


def is_composer_address(address: bytes) -> bool:
    return len(address) == 3 and 0 <= from_septets(address) - _FIRST_ADDRESS < _SIZE


class ComposerDump:
    def __init__(self) -> None:
        self._packets: dict[int, bytes] = {}

    def store(self, address: bytes, data: bytes) -> None:
        """The first packet of a dump replaces the whole of the last one."""
        start = from_septets(address)
        packets = ({} if start == _FIRST_ADDRESS else self._packets) | {start: data}
        if sum(map(len, packets.values())) > _MOST_KEPT_BYTES:
            raise ArrangerError("Part of an E-15 composer dump was ignored, because the dump is too long.")
        self._packets = packets

    def messages(self, address: bytes, size: bytes) -> list[bytes]:
        """The packets that begin in the range. An empty answer could wipe the song in a real E-15."""
        wanted = range(from_septets(address), from_septets(address) + from_septets(size[:3]))
        starts = [start for start in sorted(self._packets) if start in wanted]
        if not starts:
            raise ArrangerError("An E-15 composer dump was asked for, but none has been received.")
        return [data_set(to_septets(start), self._packets[start], E15_MODEL) for start in starts]
