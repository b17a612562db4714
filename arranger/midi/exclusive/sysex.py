"""Roland's System Exclusive framing, for any model id; and the headers of universal and XG messages."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from arranger.midi.messages import SYSEX, SYSEX_END

ROLAND = 0x41
NON_REAL_TIME = 0x7E
REAL_TIME = 0x7F
DEFAULT_DEVICE = 0x10
DEVICE_COUNT = 32
ALL_DEVICES = 0x7F

GS_MODEL = b"\x42"
E15_MODEL = b"\x40"
E80_MODEL = b"\x00\x00\x08"

RQ1 = 0x11
DT1 = 0x12

_YAMAHA = 0x43
_XG_MODEL = 0x4C


class RolandMessage(NamedTuple):
    device: int
    model: bytes
    command: int
    body: bytes
    """The address, then the data (DT1) or the size (RQ1). The model decides how long an address is."""
    checksum_ok: bool


class UniversalMessage(NamedTuple):
    real_time: bool
    device: int
    body: bytes
    """From the first sub-id on."""


def checksum(body: bytes) -> int:
    """The byte that brings address and data to a multiple of 128."""
    return -sum(body) & 0x7F


def data_set(address: bytes, data: bytes, model: bytes = GS_MODEL, device: int = DEFAULT_DEVICE) -> bytes:
    """A DT1 message."""
    return framed(device, model, DT1, address + data)


def parse_roland(data: bytes) -> RolandMessage | None:
    """None for anything but a DT1 or an RQ1."""
    if len(data) < 8 or data[0] != SYSEX or data[1] != ROLAND or data[-1] != SYSEX_END:
        return None
    # A model id is any number of zeros and then one byte that is not.
    command_at = len(data) - len(data[3:].lstrip(b"\0")) + 1
    if command_at + 3 >= len(data) or data[command_at] not in (RQ1, DT1) or not data[1:-2].isascii():
        return None
    body = data[command_at + 1 : -2]
    return RolandMessage(data[2], data[3:command_at], data[command_at], body, checksum(body) == data[-2])


def with_right_checksum(data: bytes) -> bytes:
    """The same message, mended if it is Roland's and its checksum is wrong."""
    message = parse_roland(data)
    if message is None or message.checksum_ok:
        return data
    return framed(message.device, message.model, message.command, message.body)


def for_device(data: bytes, device: int) -> bytes:
    """A Roland or universal message with another device id. No checksum covers that."""
    return data[:2] + bytes((device,)) + data[3:]


def parse_universal(data: bytes) -> UniversalMessage | None:
    if len(data) < 6 or data[0] != SYSEX or data[1] not in (NON_REAL_TIME, REAL_TIME):
        return None
    if data[-1] != SYSEX_END or not data[1:-1].isascii():
        return None
    return UniversalMessage(data[1] == REAL_TIME, data[2], data[3:-1])


def parse_xg(data: bytes) -> bytes | None:
    """The address and data of an XG parameter change, for any device."""
    is_xg = (
        len(data) >= 9 and data[:2] == bytes((SYSEX, _YAMAHA)) and (data[2] >> 4, data[3]) == (1, _XG_MODEL)
    )
    return data[4:-1] if is_xg else None


def to_septets(number: int, length: int = 3) -> bytes:
    """Addresses and sizes are written in base 128, high digit first."""
    return bytes(number >> 7 * place & 0x7F for place in reversed(range(length)))


def from_septets(digits: bytes) -> int:
    return sum(digit << 7 * place for place, digit in enumerate(reversed(digits)))


def to_nibbles(data: Iterable[int]) -> bytes:
    """Eight-bit bytes travel in halves, the high one first."""
    return bytes(nibble for byte in data for nibble in divmod(byte, 16))


def from_nibbles(nibbles: Sequence[int]) -> bytes:
    return bytes(high << 4 | low for high, low in zip(nibbles[::2], nibbles[1::2], strict=True))


def framed(device: int, model: bytes, command: int, body: bytes) -> bytes:
    return bytes((SYSEX, ROLAND, device, *model, command, *body, checksum(body), SYSEX_END))
