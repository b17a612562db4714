"""Reading and writing the GS parameters by address, as DT1 and RQ1 do."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from arranger.gs.module.edits import in_range, set_part, set_system
from arranger.gs.module.effect_addresses import read_effects
from arranger.gs.module.parameters import BLOCK_CHANNELS, KEYBOARD_SYSTEM, PARAMETERS, Parameter, Scope
from arranger.gs.module.state import PART_INDEXES, GsState
from arranger.midi.exclusive.sysex import data_set, to_septets
from arranger.midi.messages import Port

# The keyboard parts and their drum maps have the song parts' addresses, with 50 and 51 for 40 and 41.
_KEYBOARD_OFFSET = 0x10 << 14
_DRUM_PAGES = 0x41
_RESERVES = frozenset(name for name in PARAMETERS if name.startswith("voice_reserve"))


class Slot(NamedTuple):
    """One value of the module."""

    row: Parameter
    port: Port = Port.SONG
    owner: int = 0
    """The index of its part, or of its drum map."""
    key: int = 0


def write_parameters(state: GsState, address: int, data: bytes) -> None:
    """One message may run on over several parameters."""
    edits = dict(edits_in(state, address, data))
    is_overbooked = _is_overbooked(state, edits)
    for slot, value in edits.items():
        if not (is_overbooked and slot.row.name in _RESERVES):
            _write(state, slot, value)


def edits_in(state: GsState, address: int, data: bytes) -> Iterator[tuple[Slot, int]]:
    for offset, slot in _slots_from(address, len(data)):
        # A short write, as of half a name, keeps the rest.
        given = data[offset : offset + slot.row.size]
        yield slot, slot.row.decode(given + slot.row.encode(value_of(state, slot))[len(given) :])


def parameter_messages(port: Port, channel: int, values: Mapping[str, int]) -> list[bytes]:
    """Sets a part's or the system's parameters in the order given, with one message for each run of them."""
    runs: list[tuple[int, bytearray]] = []
    for name, value in values.items():
        row = PARAMETERS[name]
        block = BLOCK_CHANNELS.index(channel) if row.scope is Scope.PART else 0
        address = row.first_address + (block << 7) + _KEYBOARD_OFFSET * port
        if not runs or runs[-1][0] + len(runs[-1][1]) != address:
            runs.append((address, bytearray()))
        runs[-1][1].extend(row.encode(value))
    return [data_set(to_septets(address), bytes(data)) for address, data in runs]


def read_parameters(state: GsState, address: int, size: int) -> bytes:
    """Stops short at an address that holds nothing."""
    data = b""
    for offset, slot in _slots_from(address, size):
        if offset > len(data):
            break
        data += slot.row.encode(value_of(state, slot))
    return data[:size] or read_effects(state, to_septets(address), size)


def value_of(state: GsState, slot: Slot) -> int:
    if slot.row.scope is Scope.SYSTEM:
        return (state.system if slot.port is Port.SONG else state.keyboard_system)[slot.row.name]
    if slot.row.scope is Scope.PART:
        return state.parts[slot.owner].values[slot.row.name]
    drum_map = state.drum_maps[slot.port][slot.owner]
    if slot.row.scope is Scope.DRUM_MAP:
        return drum_map.values[slot.row.name]
    return drum_map.keys[slot.row.name][slot.key]


def _is_overbooked(state: GsState, edits: Mapping[Slot, int]) -> bool:
    """The parts may not reserve more voices than the model has."""
    if (most := state.profile.most_reserved_voices) is None:
        return False
    wanted = {slot.row.name: value for slot, value in edits.items()}
    return sum(wanted.get(name, state.system[name]) for name in _RESERVES) > most


def _write(state: GsState, slot: Slot, value: int) -> None:
    name = slot.row.name
    if slot.row.scope is Scope.SYSTEM:
        set_system(state, name, value, slot.port)
    elif slot.row.scope is Scope.PART:
        set_part(state, state.parts[slot.owner], name, value)
    elif slot.row.scope is Scope.DRUM_MAP:
        state.drum_maps[slot.port][slot.owner].values[name] = value
    else:
        state.drum_maps[slot.port][slot.owner].keys[name][slot.key] = in_range(name, value, state.profile)


def _slots_from(address: int, size: int) -> Iterator[tuple[int, Slot]]:
    """No parameter lies across two pages of 128 addresses, and no message runs over more than one."""
    offset = 0
    while offset < min(size, 128):
        slot = _slot_at(address + offset)
        if slot:
            yield offset, slot
        offset += slot.row.size if slot else 1


@cache
def _rows() -> dict[int, Parameter]:
    return {row.first_address: row for row in PARAMETERS.values()}


def _slot_at(address: int) -> Slot | None:
    port = Port.KEYBOARD if address & _KEYBOARD_OFFSET else Port.SONG
    address &= ~_KEYBOARD_OFFSET
    page, key = address >> 7 & 0x7F, address & 0x7F
    if address >> 14 == _DRUM_PAGES:
        number, in_map = page >> 4, address & ~(0x70 << 7)
        row = _rows().get(in_map & ~0x7F if page & 0xF else in_map)
        return Slot(row, port, number, key) if row and number < 2 else None
    if page < 0x10:
        row = _rows().get(address)
        return Slot(row, port) if row and (port is Port.SONG or row.name in KEYBOARD_SYSTEM) else None
    row = _rows().get(address & ~(0xF << 7))
    index = PART_INDEXES.get((port, BLOCK_CHANNELS[page & 0xF]))
    return Slot(row, port, index) if row and index is not None else None
