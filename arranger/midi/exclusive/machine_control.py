"""MIDI Machine Control: the messages of a controller's transport buttons."""

from typing import Literal

from arranger.midi.exclusive.sysex import ALL_DEVICES, DEFAULT_DEVICE, REAL_TIME

Button = Literal["play", "stop", "top"]

_COMMANDS = 0x06
# Stop, play, deferred play and pause.
_BUTTONS: dict[int, Button] = {0x01: "stop", 0x02: "play", 0x03: "play", 0x09: "stop"}
_LOCATE, _TO_TIME = 0x44, b"\x01"
# Commands from here up are followed by a count of their data bytes, and from the next by none again.
_COUNTED = range(0x40, 0x78)
# Hours, minutes, seconds and frames share their bytes with the frame rate and with flags.
_TIME_MASKS = (0x1F, 0x3F, 0x3F, 0x1F)


def buttons_in(data: bytes, device: int = DEFAULT_DEVICE) -> list[Button] | None:
    """None if this is not machine control for us. One message may hold several commands."""
    if not data.startswith(tuple(bytes((0xF0, REAL_TIME, to, _COMMANDS)) for to in (ALL_DEVICES, device))):
        return None
    buttons: list[Button] = []
    rest = data[4:-1]
    while rest:
        command, size = rest[0], 2 + rest[1] if rest[0] in _COUNTED and len(rest) > 1 else 1
        if command in _BUTTONS:
            buttons.append(_BUTTONS[command])
        elif command == _LOCATE and rest[2:3] == _TO_TIME and _is_zero(rest[3:size]):
            buttons.append("top")
        rest = rest[size:]
    return buttons


def _is_zero(time: bytes) -> bool:
    return len(time) >= len(_TIME_MASKS) and not any(
        byte & mask for byte, mask in zip(time, _TIME_MASKS, strict=False)
    )
