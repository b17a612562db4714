"""How a pedal, knob, button or key is named in a mapping: `cc:80`, `note:C2@10`, `in:bend@2`."""

import re
from enum import StrEnum
from typing import NamedTuple

from arranger.engine.commands.arguments import CHANNEL, KEY, LEVEL, Argument, choice, number
from arranger.errors import ArrangerError
from arranger.harmony.notes import note_name

_NAME = re.compile(r"(in:)?(?:(cc|note|program|nrpn):?([^@/]+)|bend)(?:@([^/]+))?(?:/(.+))?", re.IGNORECASE)
_NUMBERS = {"cc": LEVEL, "note": KEY, "program": number("", 1, 128), "nrpn": number("", 0, 16383)}


class Manner(StrEnum):
    """How a controller behaves, if not as a plain pedal, button or knob."""

    LATCHING = "latching"
    INVERTED = "inverted"
    ENDLESS = "endless"
    ENDLESS_64 = "endless-64"
    FINE = "fine"
    """An NRPN whose whole value is in its fine half."""


_MANNERS = {"cc": set(Manner) - {Manner.FINE}, "nrpn": set(Manner), "bend": {Manner.INVERTED}}


class ControlName(NamedTuple):
    source: str
    kind: str
    number: int
    channel: int | None = None
    """None stands for any."""
    manner: Manner | None = None

    @property
    def bare(self) -> "ControlName":
        return self._replace(manner=None)

    def __str__(self) -> str:
        number = note_name(self.number) if self.kind == "note" else self.number + (self.kind == "program")
        name = self.kind if self.kind == "bend" else f"{self.kind}:{number}"
        channel = "" if self.channel is None else f"@{self.channel + 1}"
        manner = f"/{self.manner}" if self.manner else ""
        return f"{'in:' if self.source == 'in' else ''}{name}{channel}{manner}"


def _read(text: str) -> ControlName:
    match = _NAME.fullmatch(text)
    if not match:
        raise ArrangerError(
            f"'{text}' is not a control. Write one such as cc:80, note:C2, program:5, nrpn:300 or bend."
        )
    kind = (match[2] or "bend").lower()
    number = _NUMBERS[kind].read(match[3]) - (kind == "program") if match[2] else 0
    if match[5] and kind not in _MANNERS:
        raise ArrangerError(f"only a controller such as cc:80 can be '{match[5][:40]}'. Leave that out.")
    channel = CHANNEL.read(match[4]) - 1 if match[4] else None
    manner = Manner(choice(Manner).read(match[5])) if match[5] else None
    if manner and manner not in _MANNERS[kind]:
        raise ArrangerError(f"a '{kind}' control cannot be '{manner}'. Leave that out.")
    return ControlName("in" if match[1] else "keys", kind, number, channel, manner)


CONTROL = Argument("CONTROL", _read)
