"""A style as plain data for the cache, and back. Only the kinds of value that are named here can come back.

Each value is a row, and a row names its members by their row numbers, so what was shared stays shared.
"""

from collections.abc import Callable
from dataclasses import fields, is_dataclass
from itertools import repeat
from typing import Any, TypeVar

from arranger.errors import Place
from arranger.gs.effects.effect_rows import EffectControl
from arranger.gs.effects.effect_types import Effect
from arranger.gs.effects.equalizer import Gains
from arranger.gs.effects.organ import Registration
from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import ChordType
from arranger.harmony.melody_harmony import Voicing
from arranger.midi.meter import Meter
from arranger.midi.sounds.patches import Patch
from arranger.style.model.figures import Figure, FigureKind
from arranger.style.model.one_touch import Layer, OneTouchSetting
from arranger.style.model.pitches import Degree, VoicingNote, Walk
from arranger.style.model.rules import Condition, OnChange, Rule, Table, Transpose, Zone
from arranger.style.model.style import (
    Alternative,
    Choice,
    ControlEvent,
    Feel,
    Humanize,
    Note,
    OptionalNotes,
    Pad,
    PadBank,
    PartSetup,
    Section,
    Style,
    Track,
)

Packed = TypeVar("Packed", Style, PadBank)

_CLASSES = (
    *(Pad, PadBank, OneTouchSetting, Layer, Figure, FigureKind, Voicing),
    *(Style, Section, Track, PartSetup, Humanize, ControlEvent, Degree, VoicingNote),
    *(Alternative, Choice, OptionalNotes, Feel, Walk),
    *(Rule, Zone, Condition, OnChange, Table, Transpose),
    *(Chord, ChordType, Effect, EffectControl, Gains, Meter, Registration, Patch, Place),
)
_MAKERS: dict[str, Callable[..., Any]] = {
    **{kind.__name__: kind for kind in _CLASSES},
    "tuple": lambda *members: members,
    "frozenset": lambda *members: frozenset(members),
    "bytes": lambda *members: bytes(members),
    "dict": lambda keys, values: dict(zip(keys, values, strict=True)),
}
_SCALARS = (type(None), bool, int, float, str)
# Nearly all of a style is notes, so a track's notes share one row, as columns.
_NOTES = "notes"


def pack(style: Style | PadBank) -> list[Any]:
    packer = _Packer()
    packer.row_number(style)
    return packer.rows


class _Packer:
    """Nested functions would make a cycle, and a live driver keeps the collector from finding those."""

    def __init__(self) -> None:
        self.rows: list[Any] = []
        # Each value is held, so that no other is given its id.
        self._seen: dict[int, tuple[int, object]] = {}

    def row_number(self, value: Any) -> int:
        if id(value) not in self._seen:
            self.rows.append(self._row(value))
            self._seen[id(value)] = (len(self.rows) - 1, value)
        return self._seen[id(value)][0]

    def _row(self, value: Any) -> Any:
        if type(value) in _SCALARS:
            return value
        if type(value) is tuple and value and type(value[0]) is Note:
            *numbers, pitches = zip(*value, strict=True)
            return [_NOTES, *numbers, list(map(self.row_number, pitches))]
        return [type(value).__name__, *map(self.row_number, _members(value))]


def unpack(rows: Any, kind: type[Packed]) -> Packed | None:
    """None if the rows are not of that kind."""
    values: list[Any] = []
    value_at = values.__getitem__
    try:
        for row in rows:
            if type(row) is not list:
                values.append(row)
            elif row[0] == _NOTES:
                notes = zip(*row[1:-1], map(value_at, row[-1]), strict=True)
                values.append(tuple(map(tuple.__new__, repeat(Note), notes)))
            else:
                values.append(_MAKERS[row[0]](*map(value_at, row[1:])))
    except (TypeError, ValueError, LookupError, AttributeError):
        return None
    return values[-1] if values and isinstance(values[-1], kind) else None


def _members(value: Any) -> Any:
    """The arguments from which its maker gives the value back."""
    if isinstance(value, str):
        return (str(value),)
    if isinstance(value, dict):
        return tuple(value), tuple(value.values())
    if isinstance(value, Chord):
        return value.__reduce__()[1]
    return [getattr(value, field.name) for field in fields(value)] if is_dataclass(value) else value
