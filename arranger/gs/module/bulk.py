"""The bulk dump: the song parts' state as one image, sent as nibbles, high one first."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from arranger.gs.module.edits import in_range, set_part
from arranger.gs.module.parameters import (
    BLOCK_CHANNELS,
    MATRIX_DESTINATIONS,
    MATRIX_SOURCES,
    PARAMETERS,
    RX_SWITCHES,
    SCALE_TUNING,
)
from arranger.gs.module.state import DrumMap, GsState
from arranger.midi.exclusive.sysex import DT1, GS_MODEL, from_nibbles, from_septets, parse_roland, to_nibbles
from arranger.midi.messages import Port
from arranger.midi.models import Profile

_PATCH_PAGES, _DRUM_PAGES = 0x48, 0x49
_SONG_PARTS, _FIRST_PAGES, _LEVEL_OFFSET = 0x40, 0x10, 0x19
_NIBBLES_PER_DRUM_MAP = 0x10 << 7


class _Field(NamedTuple):
    """So many bits of the image. With no name they are spare."""

    name: str
    bits: int = 8


def _bytes(names: str) -> list[_Field]:
    """A dash is a spare byte."""
    return [_Field("" if name == "-" else name) for name in names.split()]


def _matrix_group(source: str) -> list[_Field]:
    fields = [_Field(f"{source}_{destination}") for destination, _, _ in MATRIX_DESTINATIONS]
    return [*fields[:3], _Field(""), *fields[3:]]


_COMMON = (
    _Field("master_tune", 16),
    *_bytes("master_volume - - master_key_shift master_pan -"),
    _Field("patch_name", 16 * 8),
    *(_Field(f"voice_reserve_{channel + 1}") for channel in BLOCK_CHANNELS),
    *_bytes("- - reverb_macro reverb_character reverb_pre_lpf reverb_level reverb_time reverb_feedback"),
    *_bytes("reverb_to_chorus reverb_predelay chorus_macro chorus_pre_lpf chorus_level chorus_feedback"),
    *_bytes("chorus_delay chorus_rate chorus_depth chorus_to_reverb chorus_to_delay"),
    _Field("", 13 * 8),
)
_PART = (
    _Field("tone", 16),
    *(_Field(row.name, 1) for row in RX_SWITCHES),
    _Field("rx_channel"),
    *(_Field("poly", 1), _Field("rhythm", 3), _Field("", 2), _Field("assign_mode", 2)),
    *_bytes("key_shift pitch_offset level velocity_depth velocity_offset pan low_key high_key"),
    *_bytes("chorus_send reverb_send"),
    *_bytes("vibrato_rate vibrato_depth cutoff resonance attack decay release vibrato_delay - -"),
    *(_Field(row.name) for row in SCALE_TUNING),
    *_bytes("cc1_number cc2_number"),
    *(field for source in MATRIX_SOURCES for field in _matrix_group(source)),
)
_COMMON_NIBBLES = sum(field.bits for field in _COMMON) // 4
_PART_NIBBLES = sum(field.bits for field in _PART) // 4
_LEVEL_NIBBLE = sum(field.bits for field in _PART[: _PART.index(_Field("level"))]) // 4
_DRUM_TABLES = ("drum_play_note", "drum_level", "drum_group", "drum_pan", "drum_reverb", "drum_chorus")
_DRUM_NAME = (_Field("drum_map_name", 12 * 8),)


def is_bulk(address: int) -> bool:
    return address >> 14 in (_PATCH_PAGES, _DRUM_PAGES)


def read_bulk(state: GsState, address: int, size: int) -> bytes:
    map_number, first = _place(state, address)
    return _image(state, map_number)[first : first + size]


def write_bulk(state: GsState, address: int, nibbles: bytes) -> None:
    """Packets are cut with no regard for the fields, so each is laid over the image of the present state."""
    map_number, first = _place(state, address)
    earlier = _image(state, map_number)
    touched = range(first, min(first + len(nibbles), len(earlier)))
    packet = bytes(nibble & 0xF for nibble in nibbles[: len(touched)])
    state.dumps[map_number] = image = earlier[:first] + packet + earlier[first + len(packet) :]
    if map_number is None:
        _load_patch(state, image, touched)
    else:
        _load_drums(state.drum_maps[Port.SONG][map_number], image, state.profile)


def levels_set_by(data: bytes, profile: Profile) -> dict[int, int]:
    """The song parts' levels by channel, from a packet of a dump or from the edit that comes to the same."""
    message = parse_roland(data)
    if message is None or (message.model, message.command) != (GS_MODEL, DT1):
        return {}
    if not message.checksum_ok or len(message.body) <= 3:
        return {}
    (area, page, first), values = message.body[:3], message.body[3:]
    if is_bulk(address := from_septets(message.body[:3])):
        return _dumped_levels(profile, address, values)
    if (area, page & 0xF0) == (_SONG_PARTS, _FIRST_PAGES) and 0 <= _LEVEL_OFFSET - first < len(values):
        return {BLOCK_CHANNELS[page & 0x0F]: values[_LEVEL_OFFSET - first]}
    return {}


def _dumped_levels(profile: Profile, address: int, nibbles: bytes) -> dict[int, int]:
    """The level of each part that has its level in this packet, by the part's channel."""
    if address >> 14 != _PATCH_PAGES:
        return {}
    first = (address & 0x3FFF) + 2 * profile.bulk_start_bytes
    levels = {}
    for block, channel in enumerate(BLOCK_CHANNELS):
        if 0 <= (at := _part_nibbles(block).start + _LEVEL_NIBBLE - first) < len(nibbles) - 1:
            levels[channel] = in_range("level", (nibbles[at] & 0xF) << 4 | nibbles[at + 1] & 0xF, profile)
    return levels


def nibbles_before_parts(state: GsState, address: int) -> int | None:
    """How much of a packet at this address is the system's. None for a drum map's packet."""
    map_number, first = _place(state, address)
    return max(_COMMON_NIBBLES - first, 0) if map_number is None else None


def _place(state: GsState, address: int) -> tuple[int | None, int]:
    offset = address & 0x3FFF
    if address >> 14 == _PATCH_PAGES:
        return None, offset + 2 * state.profile.bulk_start_bytes
    number = min(offset // _NIBBLES_PER_DRUM_MAP, 1)
    return number, offset - number * _NIBBLES_PER_DRUM_MAP


def _image(state: GsState, map_number: int | None) -> bytes:
    """Each byte is as it was received, with its spare bits, until its setting changes."""
    received = state.dumps.get(map_number)
    if map_number is None:
        present = _patch_image(state)
    else:
        present = _drum_image(state.drum_maps[Port.SONG][map_number])
    if received is None or received == present:
        return present
    understood = _as_understood(received, map_number is None, state.profile)
    columns = zip(*map(from_nibbles, (received, understood, present)), strict=True)
    return to_nibbles(given if taken == now else now for given, taken, now in columns)


def _as_understood(image: bytes, is_patch: bool, profile: Profile) -> bytes:
    if is_patch:
        parts = (image[_part_nibbles(block)] for block in range(len(BLOCK_CHANNELS)))
        blocks = ((_COMMON, image[:_COMMON_NIBBLES]), *((_PART, nibbles) for nibbles in parts))
        return b"".join(_repacked(fields, nibbles, profile) for fields, nibbles in blocks)
    _load_drums(drum_map := DrumMap(), image, profile)
    return _drum_image(drum_map)


def _patch_image(state: GsState) -> bytes:
    parts = (_pack(_PART, state.parts[channel].values) for channel in BLOCK_CHANNELS)
    return b"".join((_pack(_COMMON, state.system), *parts))


def _part_nibbles(block: int) -> slice:
    start = _COMMON_NIBBLES + block * _PART_NIBBLES
    return slice(start, start + _PART_NIBBLES)


@lru_cache(maxsize=32)
def _repacked(fields: tuple[_Field, ...], nibbles: bytes, profile: Profile) -> bytes:
    """A packet changes two parts at most, and the others need not be read again."""
    return _pack(fields, dict(_unpack(fields, nibbles, profile)))


def _load_patch(state: GsState, image: bytes, touched: range) -> None:
    if touched.start < _COMMON_NIBBLES:
        # The macros' own parameters come with them, so they are stored and not applied.
        state.system |= _unpack(_COMMON, image[:_COMMON_NIBBLES], state.profile)
        state.listener.system_changed()
    for block, channel in enumerate(BLOCK_CHANNELS):
        place, part = _part_nibbles(block), state.parts[channel]
        if touched.start < place.stop and place.start < touched.stop:
            values = dict(_unpack(_PART, image[place], state.profile))
            set_part(state, part, "rx_channel", values["rx_channel"])
            part.values |= values
            state.listener.part_changed(part)


def _drum_image(drum_map: DrumMap) -> bytes:
    keys = drum_map.keys
    tables = (to_nibbles(b"".join(keys[name] for name in _DRUM_TABLES)), bytearray(256))
    tables[1][0::2], tables[1][1::2] = keys["drum_rx_note_on"], keys["drum_rx_note_off"]
    return b"".join((*tables, _pack(_DRUM_NAME, drum_map.values)))


def _load_drums(drum_map: DrumMap, image: bytes, profile: Profile) -> None:
    for number, name in enumerate(_DRUM_TABLES):
        table = image[256 * number : 256 * (number + 1)]
        drum_map.load_dumped(name, bytes(value & 0x7F for value in from_nibbles(table)))
    switches, name_image = image[256 * len(_DRUM_TABLES) :][:256], image[256 * (len(_DRUM_TABLES) + 1) :]
    drum_map.keys["drum_rx_note_on"][:] = bytes(nibble & 1 for nibble in switches[0::2])
    drum_map.keys["drum_rx_note_off"][:] = bytes(nibble & 1 for nibble in switches[1::2])
    drum_map.values |= _unpack(_DRUM_NAME, name_image, profile)


def _pack(fields: tuple[_Field, ...], values: dict[str, int]) -> bytes:
    packed = 0
    for name, bits in fields:
        packed = packed << bits | (_stored(name, values[name]) if name else 0)
    return to_nibbles(packed.to_bytes(sum(field.bits for field in fields) // 8))


def _unpack(fields: tuple[_Field, ...], nibbles: bytes, profile: Profile) -> Iterator[tuple[str, int]]:
    packed = int.from_bytes(from_nibbles(nibbles))
    for name, bits in reversed(fields):
        if name:
            yield name, in_range(name, _loaded(name, packed & (1 << bits) - 1), profile)
        packed >>= bits


def _stored(name: str, value: int) -> int:
    """A drum map is stored above a bit that says there is one. Each seven-bit digit takes a byte."""
    row = PARAMETERS[name]
    if name == "rhythm":
        return value << 1 | bool(value)
    return int.from_bytes(row.encode(value)) if row.size > 1 and row.digit_bits == 7 else value


def _loaded(name: str, stored: int) -> int:
    row = PARAMETERS[name]
    if name == "rhythm":
        return max(stored >> 1, 1) if stored & 1 else 0
    return row.decode(stored.to_bytes(row.size)) if row.size > 1 and row.digit_bits == 7 else stored
