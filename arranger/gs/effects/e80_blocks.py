"""The E-80's effect blocks as the module holds them: five insertion effects, two choruses and two reverbs."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from arranger.gs.effects.e80_numbers import STANDARD, TYPE_NAMES
from arranger.gs.effects.e80_types import STANDARD_SEND, e80_type
from arranger.gs.effects.effect_rows import EffectControl, EffectParameter, EffectType, Family
from arranger.gs.effects.effect_scales import NOTE_QUARTERS
from arranger.gs.effects.effect_types import CONTROL_COUNT, NO_SENSITIVITY, Effect, type_of
from arranger.midi.exclusive.sysex import E80_MODEL, data_set, from_septets, parse_roland, to_septets

TYPE = 0x00
DRY_SEND, CHORUS_SEND, REVERB_SEND, _SOURCES, _TARGETS = 0x01, 0x02, 0x03, 0x05, 0x0D
_NIBBLES, _ZERO = 4, 0x8000
_USUAL_LEVEL = 64
_AREA = bytes((0x10, 0))


class _Layout(NamedTuple):
    first_slot: int
    slot_count: int
    own_bytes: tuple[int, ...] = ()
    """Where the first parameters of a row are, which keep their values from one type to the next."""
    usual_type: str = "thru"
    """It is chosen by a message that changes something else before any type has been."""


_LAYOUTS = {
    Family.MFX: _Layout(0x11, 32),
    Family.CHORUS: _Layout(0x04, 20, (0x01, 0x03), "send-chorus"),
    Family.REVERB: _Layout(0x03, 20, (0x01,), "hall"),
}
# By slot: MFX A to C, MFX, IFX, then the keyboard's chorus and reverb. Roland has no addresses for the chorus
# and reverb of the style and song, so those two are our own.
_PAGES = (0x72, 0x74, 0x76, 0x02, 0x08, 0x04, 0x06, 0x78, 0x7A)
FAMILIES = (*[Family.MFX] * 5, *[Family.CHORUS, Family.REVERB] * 2)
SEND_SLOTS = {"keys-chorus": 5, "keys-reverb": 6, "band-chorus": 7, "band-reverb": 8}
BAND_SLOTS = (0, 1, 2, 7, 8)
"""Those that a song has too, and so a reset clears."""


class EffectBlock:
    def __init__(self, slot: int) -> None:
        self.family = FAMILIES[slot]
        self._layout = _LAYOUTS[self.family]
        self.data = bytearray(_power_on(self.family))

    @property
    def kind(self) -> EffectType:
        """A number that no type has is no effect."""
        if self.data[TYPE] == STANDARD:
            return STANDARD_SEND
        names = TYPE_NAMES[self.family]
        return e80_type(names.get(self.data[TYPE], names[0]))

    @property
    def is_in_use(self) -> bool:
        """If not, the GS effect of its place plays."""
        return self.data[TYPE] != (0 if self.family is Family.MFX else STANDARD)

    def write(self, offset: int, data: bytes) -> None:
        if offset == TYPE:
            self._choose(data[0])
            offset, data = offset + 1, data[1:]
        data = data[: max(len(self.data) - offset, 0)]
        place = slice(offset, offset + len(data))
        if self.data[TYPE] == STANDARD and self.data[place] != data:
            self._choose(_wire_number(e80_type(self._layout.usual_type)))
        self.data[place] = data

    def load(self, effect: Effect) -> None:
        self.data[:] = _head(effect) + _slot_bytes(effect)

    def effect(self) -> Effect:
        kind, layout = self.kind, self._layout
        slots = (_from_nibbles(self.data[at : at + _NIBBLES]) for at in _slot_offsets(layout))
        own = [self.data[at] for at in layout.own_bytes]
        data = (
            row.scale.clamped(own[row.number - 1]) if row.number <= len(own) else _read(row, slots)
            for row in kind.parameters
        )
        return Effect(kind.number, tuple(data), self._controls(kind))

    def _choose(self, number: int) -> None:
        if number == STANDARD:
            self.data[:] = _power_on(self.family)
            return
        self.data[TYPE] = number
        self.data[self._layout.first_slot :] = _slot_bytes(Effect(self.kind.number, self.kind.defaults()))

    def _controls(self, kind: EffectType) -> tuple[EffectControl, ...]:
        if self.family is not Family.MFX:
            return ()
        targets = {row.control for row in kind.parameters} - {0}
        sources = self.data[_SOURCES:_TARGETS]
        controls = map(EffectControl, sources[::2], sources[1::2], self.data[_TARGETS:])
        return tuple(control for control in controls if control.source and control.target in targets)


def block_at(address: bytes) -> tuple[int, int] | None:
    """The slot, and the offset in its block, which may run on into a second page."""
    if len(address) == 4 and address.startswith(_AREA) and address[2] & ~1 in _PAGES:
        return _PAGES.index(address[2] & ~1), from_septets(bytes((address[2] & 1, address[3])))
    return None


def is_for_send_effect(data: bytes) -> bool:
    """Whether a message sets a chorus or a reverb to anything but the standard one."""
    message = parse_roland(data)
    if not message or message.model != E80_MODEL or not (place := block_at(message.body[:4])):
        return False
    return place[0] in SEND_SLOTS.values() and (place[1], *message.body[4:]) != (TYPE, STANDARD)


def block_message(slot: int, offset: int, data: bytes) -> bytes:
    return data_set(_address(slot, offset), data, E80_MODEL)


@lru_cache(maxsize=64)
def effect_messages(slot: int, effect: Effect) -> tuple[bytes, ...]:
    """What loads an effect: its type, the bytes that follow that, and its parameters."""
    kind, layout = type_of(effect.type_number), _LAYOUTS[FAMILIES[slot]]
    if kind is STANDARD_SEND:
        return (block_message(slot, TYPE, bytes((STANDARD,))),)
    head = _head(effect)
    return (
        block_message(slot, TYPE, bytes(head[:1])),
        block_message(slot, TYPE + 1, bytes(head[1:])),
        block_message(slot, layout.first_slot, _slot_bytes(effect)),
    )


def _address(slot: int, offset: int) -> bytes:
    return _AREA + to_septets((_PAGES[slot] << 7) + offset, 2)


def _wire_number(kind: EffectType) -> int:
    return next(number for number, name in TYPE_NAMES[kind.family].items() if e80_type(name) is kind)


def _power_on(family: Family) -> bytes:
    """It needs no type's row, so a module that never meets an E-80 effect does not read their table."""
    head = _mfx_head(()) if family is Family.MFX else _send_head(family)
    return bytes(head) + _to_nibbles(0) * _LAYOUTS[family].slot_count


def _send_head(family: Family) -> bytearray:
    return bytearray((STANDARD, _USUAL_LEVEL)).ljust(_LAYOUTS[family].first_slot, b"\0")


def _mfx_head(controls: tuple[EffectControl, ...]) -> bytearray:
    head = bytearray(_LAYOUTS[Family.MFX].first_slot)
    head[DRY_SEND] = 127
    for at in range(CONTROL_COUNT):
        source, sensitivity, target = controls[at] if at < len(controls) else (0, NO_SENSITIVITY, 0)
        head[_SOURCES + 2 * at], head[_SOURCES + 2 * at + 1], head[_TARGETS + at] = (
            source,
            sensitivity,
            target,
        )
    return head


def _head(effect: Effect) -> bytearray:
    """The block's bytes before its slots."""
    kind = type_of(effect.type_number)
    head = _mfx_head(effect.controls) if kind.family is Family.MFX else _send_head(kind.family)
    for at, value in zip(_LAYOUTS[kind.family].own_bytes, effect.data, strict=False):
        head[at] = value
    head[TYPE] = _wire_number(kind)
    return head


def _slot_offsets(layout: _Layout) -> range:
    return range(layout.first_slot, layout.first_slot + _NIBBLES * layout.slot_count, _NIBBLES)


def _slot_bytes(effect: Effect) -> bytes:
    kind = type_of(effect.type_number)
    layout = _LAYOUTS[kind.family]
    rows = kind.parameters[len(layout.own_bytes) :]
    values = [value for row in rows for value in _slot_values(row, effect.data[row.number - 1])]
    return b"".join(map(_to_nibbles, values + [0] * (layout.slot_count - len(values))))


def _slot_values(row: EffectParameter, data: int) -> tuple[int, ...]:
    """One that can follow the tempo has three slots: whether it does, its number, and its note."""
    if row.scale.has_notes:
        note_default, number_default = sorted((row.default, row.other_default))
        return (1, number_default, ~data) if data < 0 else (0, data, ~note_default)
    return (data,)


def slot_count(row: EffectParameter) -> int:
    return 3 if row.scale.has_notes else 1


def _read(row: EffectParameter, slots: Iterator[int]) -> int:
    values = [next(slots) for _ in range(slot_count(row))]
    if not row.scale.has_notes:
        return row.scale.clamped(values[0])
    is_synced, number, note = values
    if is_synced > 0:
        return ~min(max(note, 0), len(NOTE_QUARTERS) - 1)
    return row.scale.clamped(max(number, 0))


def _to_nibbles(value: int) -> bytes:
    value += _ZERO
    return bytes((value >> 12 & 0xF, value >> 8 & 0xF, value >> 4 & 0xF, value & 0xF))


def _from_nibbles(nibbles: bytearray) -> int:
    return sum((nibble & 0xF) << 4 * place for place, nibble in enumerate(reversed(nibbles))) - _ZERO
