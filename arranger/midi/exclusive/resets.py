"""The messages that put a sound module into one of its modes."""

from enum import Enum

from arranger.midi.exclusive.sysex import (
    ALL_DEVICES,
    DEFAULT_DEVICE,
    DT1,
    GS_MODEL,
    ROLAND,
    parse_roland,
    parse_universal,
    parse_xg,
)
from arranger.midi.messages import SYSEX


class Reset(Enum):
    """Each value is the usual form of the message."""

    GM_ON = bytes.fromhex("F0 7E 7F 09 01 F7")
    GM_OFF = bytes.fromhex("F0 7E 7F 09 02 F7")
    GM2_ON = bytes.fromhex("F0 7E 7F 09 03 F7")
    GS_RESET = bytes.fromhex("F0 41 10 42 12 40 00 7F 00 41 F7")
    EXIT_GS = bytes.fromhex("F0 41 10 42 12 40 00 7F 7F 42 F7")
    XG_ON = bytes.fromhex("F0 43 10 4C 00 00 7E 00 F7")


_UNIVERSAL = {reset.value[3:-1]: reset for reset in (Reset.GM_ON, Reset.GM_OFF, Reset.GM2_ON)}
_GS = {
    bytes.fromhex("40 00 7F 00"): Reset.GS_RESET,
    bytes.fromhex("40 00 7F 7F"): Reset.EXIT_GS,
    # Songs for the later Sound Canvases open with System Mode Set instead of a GS Reset.
    bytes.fromhex("00 00 7F 00"): Reset.GS_RESET,
    bytes.fromhex("00 00 7F 01"): Reset.GS_RESET,
}
_GS_RESET_BYTES = len(Reset.GS_RESET.value)
# System On and All Parameter Reset.
_XG = (bytes.fromhex("00 00 7E 00"), bytes.fromhex("00 00 7F 00"))


def reset_kind(data: bytes, device: int = DEFAULT_DEVICE) -> Reset | None:
    """Which reset `data` is, if any. A GS message must be for `device` and have the right checksum."""
    if len(data) < 6 or data[0] != SYSEX:
        return None
    if data[1] == ROLAND and len(data) != _GS_RESET_BYTES:
        return None
    if universal := parse_universal(data):
        return None if universal.real_time else _UNIVERSAL.get(universal.body)
    if parse_xg(data) in _XG:
        return Reset.XG_ON
    message = parse_roland(data)
    if message and message.checksum_ok and message.device in (device, ALL_DEVICES):
        return _GS.get(message.body) if (message.model, message.command) == (GS_MODEL, DT1) else None
    return None
