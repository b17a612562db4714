"""The play note, level and pan at which each drum sounds just as the bank has it.

A bank's kit is already tuned, balanced and spread out. A real module does all that with these settings,
so its dump of an unedited kit must change nothing. The figures are those of a Boss DS-330's Standard kit.
"""

from collections.abc import Mapping
from operator import eq

from arranger.gs.module.parameters import PARAMETERS

# Roland makes these drums by playing another's sample higher or lower.
_NOTES = {
    41: 48, 43: 52, 45: 55, 47: 59, 48: 62, 50: 66, 55: 69, 57: 61, 58: 84, 59: 61, 63: 65, 65: 61, 66: 56,
    67: 65, 76: 68, 77: 63,
}  # fmt: skip
_LEVELS = {
    27: 79, 28: 107, 31: 115, 39: 99, 42: 123, 44: 87, 46: 119, 51: 120, 52: 111, 53: 99, 54: 119, 55: 83,
    56: 115, 58: 105, 59: 120, 62: 99, 63: 107, 64: 123, 65: 99, 66: 99, 67: 99, 68: 99, 69: 95, 70: 105,
    71: 79, 72: 83, 73: 107, 74: 111, 75: 110, 76: 107, 77: 107, 78: 83, 79: 87, 80: 95, 81: 95, 82: 123,
    83: 119, 85: 123,
}  # fmt: skip
_PANS = {
    27: 49, 28: 49, 32: 54, 39: 54, 41: 34, 42: 84, 43: 46, 44: 84, 45: 58, 46: 84, 47: 70, 48: 82, 49: 84,
    50: 94, 51: 44, 52: 44, 53: 44, 54: 74, 55: 54, 56: 84, 57: 44, 58: 29, 59: 44, 60: 99, 61: 99, 62: 39,
    63: 39, 64: 44, 65: 84, 66: 84, 67: 29, 68: 29, 69: 29, 70: 24, 71: 99, 72: 99, 73: 94, 74: 94, 75: 84,
    76: 99, 77: 99, 78: 44, 79: 44, 80: 24, 81: 24, 82: 94, 83: 99, 85: 34, 86: 44, 87: 44,
}  # fmt: skip


def _table(name: str, exceptions: Mapping[int, int]) -> bytes:
    return bytes(exceptions.get(key, PARAMETERS[name].default) for key in range(128))


STANDARD_KIT = {
    name: _table(name, exceptions)
    for name, exceptions in (("drum_play_note", _NOTES), ("drum_level", _LEVELS), ("drum_pan", _PANS))
}
PLAIN_KIT = {name: _table(name, {}) for name in STANDARD_KIT}


def origin_of(name: str, dumped: bytes) -> bytes:
    """The table that a dumped one was edited from. Our own dumps must come back as they were, too."""
    return max(PLAIN_KIT[name], STANDARD_KIT[name], key=lambda origin: sum(map(eq, origin, dumped)))
