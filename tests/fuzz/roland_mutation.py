"""Changes to a Roland style. Most of the file is tables of unused patterns, so they aim at the rest."""

from tests.fuzz.mutation import mutated_bytes
from tests.style.imports.roland.stl_files import odd_style

_HEAD_BYTES, _EVENTS_FROM = 0x3A, 0xC3A
_EVENT_BYTES = 6
_VALUES = (0, 1, 7, 10, 11, 0x18, 60, 64, 111, 127, 0x80, 0x8F, 0xE5, 0xE6, 0xEA, 0xEB, 0xFF)


def mutated_roland(data, seeds, chance):
    if (roll := chance.random()) < 0.15:
        return odd_style(chance)
    if roll < 0.4 or len(data) < _EVENTS_FROM + _EVENT_BYTES:
        return mutated_bytes(data, seeds, chance)
    data = bytearray(data)
    for _ in range(chance.choice((1, 2, 6))):
        at = chance.randrange(*chance.choices(((2, _HEAD_BYTES), (_EVENTS_FROM, len(data))), (1, 5))[0])
        data[at] = chance.choice((*_VALUES, chance.randrange(256)))
    return bytes(data)
