"""The keyboard parts of a performance, fitted into a MIDI file's 16 channels beside the song parts."""

import struct
from collections.abc import Collection, Iterator, Mapping

from arranger.gs.chase import Chase
from arranger.gs.effects.e80_blocks import is_for_send_effect
from arranger.gs.effects.effect_memory import OUTPUT, TO_KEYBOARD_SENDS
from arranger.gs.module.effect_addresses import output_message
from arranger.gs.module.parameters import BLOCK_CHANNELS
from arranger.gs.module.state import PART_PLACES
from arranger.midi.exclusive.sysex import E80_MODEL, GS_MODEL, data_set, parse_roland
from arranger.midi.messages import DRUM_CHANNEL, SYSEX, Port, is_note_on, on_channel

_HEAD = struct.Struct("<QBB")
_GS_AREAS, _FIRST_PART_PAGE = {Port.SONG: 0x40, Port.KEYBOARD: 0x50}, 0x10
_E80_PARTS_ADDRESS, _E80_PAGES = b"\x10\x00", {Port.SONG: 0x20, Port.KEYBOARD: 0x30}


class KeyboardTake:
    """Which channels are free is known only at the end, so the events wait, packed."""

    def __init__(self) -> None:
        self._packed = bytearray()
        self._playing: set[int] = set()
        self._chase = Chase()
        self._is_apart = False

    def add(self, tick: int, data: bytes) -> None:
        self._chase.see(data)
        self._keep(tick, data)

    def follow_sysex(self, tick: int, data: bytes) -> None:
        """Once either group has a chorus or a reverb of its own, the file must say which parts are ours."""
        if not self._is_apart and is_for_send_effect(data):
            self._is_apart = True
            for port, channel in PART_PLACES:
                if port is Port.KEYBOARD:
                    self.add(tick, output_message(port, channel, OUTPUT, bytes((TO_KEYBOARD_SENDS,))))

    def follow_reset(self, tick: int) -> None:
        """A song's reset leaves our keyboard parts alone, but would wipe them when the file is played."""
        for data in self._chase.messages():
            self._keep(tick, data)

    def channels(self, taken: Collection[int]) -> dict[int, int]:
        """Each playing part's channel in the file, by its own. One whose own is taken moves to a free one."""
        free = [channel for channel in range(16) if channel not in (*taken, *self._playing, DRUM_CHANNEL)]
        return {own: free.pop() if own in taken and free else own for own in sorted(self._playing)}

    def events(self, moves: Mapping[int, int]) -> Iterator[tuple[int, int, bytes]]:
        """Each with its part's own channel and tick."""
        at = 0
        while at < len(self._packed):
            tick, own, size = _HEAD.unpack_from(self._packed, at)
            at += _HEAD.size + size
            if own in moves:
                data = bytes(self._packed[at - size : at])
                yield own, tick, _moved(data, moves[own])

    def _keep(self, tick: int, data: bytes) -> None:
        channel = addressed_channel(data, Port.KEYBOARD) if data[0] == SYSEX else data[0] & 0x0F
        if channel is not None:
            self._packed += _HEAD.pack(tick, channel, len(data)) + data
            if is_note_on(data):
                self._playing.add(channel)


def is_for_keyboard_part(data: bytes) -> bool:
    return addressed_channel(data, Port.KEYBOARD) is not None


def _moved(data: bytes, channel: int) -> bytes:
    """In a file a keyboard part is an ordinary channel, so its SysEx takes the ordinary address."""
    if data[0] != SYSEX:
        return on_channel(channel, data)
    if data[3:6] == E80_MODEL:
        address = _E80_PARTS_ADDRESS + bytes(
            (_E80_PAGES[Port.SONG] | BLOCK_CHANNELS.index(channel), data[10])
        )
        return data_set(address, data[11:-2], E80_MODEL, data[2])
    page, offset = data[6] & 0xF0 | BLOCK_CHANNELS.index(channel), data[7]
    return data_set(bytes((_GS_AREAS[Port.SONG], page, offset)), data[8:-2], device=data[2])


def addressed_channel(data: bytes, port: Port) -> int | None:
    """The channel of the part on that port which a System Exclusive message edits."""
    message = parse_roland(data)
    if message and message.model == E80_MODEL and 4 < len(message.body) < 200:
        is_ours = message.body[:2] == _E80_PARTS_ADDRESS and message.body[2] & 0xF0 == _E80_PAGES[port]
        return BLOCK_CHANNELS[message.body[2] & 0x0F] if is_ours else None
    if message is None or message.model != GS_MODEL or not 3 < len(message.body) < 200:
        return None
    area, page = message.body[:2]
    # The keyboard's own system pages mean nothing in a file. They fall to channels that it never plays.
    is_ours = area == _GS_AREAS[port] and (page >= _FIRST_PART_PAGE or port is Port.KEYBOARD)
    return BLOCK_CHANNELS[page & 0x0F] if is_ours else None
