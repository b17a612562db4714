"""Where the slots, equalizers, outputs and drawbars lie in the GS and E-80 address maps."""

from itertools import takewhile

from arranger.gs.effects import effect_memory as memory
from arranger.gs.effects.e80_blocks import TYPE, EffectBlock, block_at
from arranger.gs.effects.effect_memory import Page
from arranger.gs.module.parameters import BLOCK_CHANNELS
from arranger.gs.module.state import PART_INDEXES, PART_PLACES, GsState, PartState
from arranger.midi.exclusive.sysex import DT1, E80_MODEL, GS_MODEL, data_set, parse_roland
from arranger.midi.messages import Port

ADDRESS_LENGTHS = {GS_MODEL: 3, E80_MODEL: 4}

_SWITCHES, _HARMONIC_BARS = bytes.fromhex("01 00 00"), bytes.fromhex("10 00 70")
_SLOTS = {bytes((0x40, memory.FIRST_SLOT_PAGE + slot)): slot for slot in range(memory.SLOT_COUNT)}


def _routing_page(port: Port, channel: int) -> bytes:
    return bytes((0x50 if port is Port.KEYBOARD else 0x40, 0x40 | BLOCK_CHANNELS.index(channel)))


def _output_page(port: Port, channel: int) -> bytes:
    return bytes((0x10, 0, (0x30 if port is Port.KEYBOARD else 0x20) | BLOCK_CHANNELS.index(channel)))


_ROUTINGS = {_routing_page(*place): index for place, index in PART_INDEXES.items()}
_OUTPUTS = {_output_page(*place): index for place, index in PART_INDEXES.items()}


def slot_message(slot: int, offset: int, data: bytes) -> bytes:
    return data_set(bytes((0x40, memory.FIRST_SLOT_PAGE + slot, offset)), data)


def routing_message(port: Port, channel: int, offset: int, data: bytes) -> bytes:
    return data_set(_routing_page(port, channel) + bytes((offset,)), data)


def routing_place(address: bytes) -> tuple[Port, int] | None:
    """The part whose routing page the address is on."""
    return PART_PLACES[_ROUTINGS[address[:-1]]] if address[:-1] in _ROUTINGS else None


def output_message(port: Port, channel: int, offset: int, data: bytes) -> bytes:
    return data_set(_output_page(port, channel) + bytes((offset,)), data, E80_MODEL)


def slot_edited_by(data: bytes) -> int | None:
    """The slot, chorus or reverb that a System Exclusive message writes to, at either of its addresses."""
    message = parse_roland(data)
    if message is None or message.command != DT1:
        return None
    if message.model == E80_MODEL and (place := block_at(message.body[:4])):
        return place[0]
    return _SLOTS.get(message.body[:2]) if message.model == GS_MODEL else None


def write_effects(state: GsState, address: bytes, data: bytes) -> bool:
    """Returns whether the address is on one of these pages. Its length tells its model."""
    if place := block_at(address):
        _write_block(state, *place, data)
        return True
    page, part = _page_at(state, address[:-1])
    for at, value in enumerate(data[:128], address[-1]):
        if at in page:
            page[at] = value
            if address[:-1] in _SLOTS and at == memory.TYPE + 1:
                memory.load_type(page, state.profile.has_e500_effects)
                state.blocks[_SLOTS[address[:-1]]] = EffectBlock(_SLOTS[address[:-1]])
    if part:
        state.listener.part_changed(part)
    elif address[:-1] in _SLOTS:
        state.listener.slots_changed()
    elif page:
        for each in state.parts:
            state.listener.part_changed(each)
    return bool(page)


def read_effects(state: GsState, address: bytes, size: int) -> bytes:
    """Stops short at an address that holds nothing."""
    if place := block_at(address):
        return bytes(state.blocks[place[0]].data[place[1] : place[1] + size])
    page, _ = _page_at(state, address[:-1])
    return bytes(page[at] for at in takewhile(page.__contains__, range(address[-1], address[-1] + size)))


def _write_block(state: GsState, slot: int, offset: int, data: bytes) -> None:
    """A slot has the type that was chosen last, at either of its addresses."""
    state.blocks[slot].write(offset, data)
    if offset == TYPE and slot < memory.SLOT_COUNT:
        state.slots[slot] = memory.new_slot(is_e500=False)
    state.listener.slots_changed()


def _page_at(state: GsState, name: bytes) -> tuple[Page, PartState | None]:
    if name in _ROUTINGS:
        return state.parts[_ROUTINGS[name]].routing, state.parts[_ROUTINGS[name]]
    if name in _OUTPUTS:
        return state.parts[_OUTPUTS[name]].output, state.parts[_OUTPUTS[name]]
    if name in _SLOTS:
        return state.slots[_SLOTS[name]], None
    return {_SWITCHES: state.switches, _HARMONIC_BARS: state.harmonic_bars}.get(name, {}), None
