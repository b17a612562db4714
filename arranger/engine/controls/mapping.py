"""What a control is to do."""

from typing import NamedTuple

from arranger.engine.commands.table import COMMANDS, parse_command
from arranger.errors import ArrangerError


class Mapping(NamedTuple):
    """A whole command is given at each press. One that lacks its last value gets the control's."""

    text: str
    span: tuple[int, int] | None = None
    stride: int = 1
    is_momentary: bool = False
    is_relative: bool = False
    """The value is a change of tempo, which only an endless knob can supply."""


def parse_mapping(text: str) -> Mapping:
    try:
        parse_command(text)
    except ArrangerError:
        words = text.split()
        row = COMMANDS.get(words[0].lower()) if words else None
        required = [argument for argument in row.arguments if not argument.is_optional] if row else []
        if not row or len(words) != len(required) or not (required[-1].span or required[-1].is_switch):
            raise
        span, stride = required[-1].span, required[-1].stride
        parse_command(f"{text} {span[0] if span else 'on'}")
        return Mapping(text, span, stride, is_momentary=span is None, is_relative=row.name == "tempo-by")
    return Mapping(text)
