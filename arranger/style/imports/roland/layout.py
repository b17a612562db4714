"""The head of a Roland style file: its name, tempo and metres, and the tables that locate its patterns.

Roland has published no specification. The layout was measured on real files, as the manual says.
"""

import struct
from enum import IntEnum
from itertools import product
from pathlib import Path
from typing import NamedTuple

from arranger.errors import ArrangerError, Place
from arranger.midi.files.signatures import looks_like_midi, other_kind
from arranger.midi.meter import Meter
from arranger.midi.parts import STYLE_PARTS
from arranger.style.model.rules import MODES

SUFFIX = ".stl"
MAX_FILE_BYTES = 1 << 20
HEADER_BYTES = 0xC3A
LEVELS = ("Basic", "Advanced")

_SIGNATURES = (b"EV", b"G8")
_NAME, _TIMING, _METERS, _OFFSETS, _LENGTHS, _SIZES = slice(2, 0x12), 0x14, 0x18, 0x3A, 0x63A, 0x93A
_MODEL_HEAD_BYTES, _TRIANGLE_BYTES = 84, 50


class Kind(IntEnum):
    INTRO = 0
    ORIGINAL = 1
    VARIATION = 2
    SECOND_VARIATION = 3
    FILL_TO_ORIGINAL = 4
    FILL_TO_VARIATION = 5
    FILL_TO_SECOND_VARIATION = 6
    ENDING = 7


class Division(NamedTuple):
    """Roland's word for a section."""

    level: str
    kind: Kind

    def __str__(self) -> str:
        return f"{self.level} {self.kind.name.replace('_', ' ').title().replace(' To ', ' to ')}"


class Slot(NamedTuple):
    """Where the pattern of one part is kept, for one division and one mode."""

    division: Division
    part: str
    mode: str
    offset: int
    size_bytes: int
    length_pulses: int


class Header(NamedTuple):
    name: str
    us_per_pulse: int
    pulses_per_quarter: int
    """A pulse is the file's own tick."""
    meters: dict[Division, Meter | None]
    """None where the file's is not a metre that can be played."""
    slots: list[Slot]


def is_roland_style(head: bytes, path: Path) -> bool:
    """Whether it is for this reader to play or to refuse. Text that begins with "EV" has no zeros."""
    is_signed = head.startswith(_SIGNATURES) and b"\0" in head[:_OFFSETS]
    return is_signed or (path.suffix.lower() == SUFFIX and not looks_like_midi(head))


def later_layout(path: Path) -> ArrangerError:
    return ArrangerError(
        "is not a Roland style with two variations. It seems to have the four-variation layout of later"
        " models, such as the G-70, E-80 and BK series, which is not supported."
        " Record the style as a MIDI file, and run 'arranger style import' on that.",
        Place(str(path)),
    )


def cut_short(path: Path) -> ArrangerError:
    cause = "is a Roland style that ends before its first pattern does. Copy the file again."
    return ArrangerError(cause, Place(str(path)))


def read_header(data: bytes, path: Path) -> Header:
    _refuse_others(data, path)
    places = list(product(STYLE_PARTS, LEVELS, Kind, MODES))
    offsets = struct.unpack_from(f"<{len(places)}I", data, _OFFSETS)
    lengths = struct.unpack_from(f">{len(places)}H", data, _LENGTHS)
    sizes = struct.unpack_from(f"<{len(places)}H", data, _SIZES)
    slots = [
        Slot(Division(level, kind), part, mode, offset, size, length)
        for (part, level, kind, mode), offset, size, length in zip(
            places, offsets, sizes, lengths, strict=True
        )
        if size  # The other two tables hold junk for an empty slot.
    ]
    meters = {
        Division(level, kind): _meter(*struct.unpack_from("BB", data, _METERS + 2 * index))
        for index, (kind, level) in enumerate(product(Kind, LEVELS))
    }
    us_per_pulse, pulses_per_quarter = struct.unpack_from(">HH", data, _TIMING)
    return Header(_name(data[_NAME]), us_per_pulse, pulses_per_quarter, meters, slots)


def _name(field: bytes) -> str:
    """Roland's displays have signs of their own beyond ASCII."""
    text = "".join(chr(byte) if 0x20 <= byte < 0x7F else " " for byte in field.partition(b"\0")[0])
    return " ".join(text.split())


def _meter(beats: int, power_of_two: int) -> Meter | None:
    return Meter(beats, 1 << power_of_two) if 1 <= beats <= 32 and power_of_two <= 5 else None


def _refuse_others(data: bytes, path: Path) -> None:
    if not data.startswith(_SIGNATURES):
        if kind := _other_kind(data):
            raise ArrangerError(f"is not a Roland style: {kind}.", Place(str(path)))
        raise later_layout(path)
    if len(data) > MAX_FILE_BYTES:
        raise ArrangerError(
            f"is over {MAX_FILE_BYTES >> 20} MB, the limit for a Roland style.", Place(str(path))
        )
    if len(data) < HEADER_BYTES:
        raise cut_short(path)


def _other_kind(data: bytes) -> str | None:
    triangles = int.from_bytes(data[_MODEL_HEAD_BYTES - 4 : _MODEL_HEAD_BYTES], "little")
    if data.startswith(b"solid") or len(data) == _MODEL_HEAD_BYTES + _TRIANGLE_BYTES * triangles:
        return "it is a 3D model, whose files also end in .stl"
    return other_kind(data[:HEADER_BYTES]) or (None if b"\0" in data[:HEADER_BYTES] else "it is text")
