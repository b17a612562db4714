"""Reads the table of the E-80's effects."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import count

from arranger.gs.effects import e80_table
from arranger.gs.effects.e80_scales import e80_scales
from arranger.gs.effects.effect_rows import EffectParameter, EffectType, Family
from arranger.gs.effects.effect_scales import Scale, choice

PREFIX = "e80-"
FIRST_E80_TYPE = 1 << 14
STANDARD_SEND = EffectType(FIRST_E80_TYPE, "standard", "", (), Family.STANDARD)

_TABLES = {Family.MFX: e80_table.MFX, Family.CHORUS: e80_table.CHORUS, Family.REVERB: e80_table.REVERB}
_ROW = r"(?m)^(\S+) =(.*)\n((?: .+\n)*)"
_CELL = r"([\w-]+)(?::([^ *]+))?(\*?) ([^,\n]+)"


@cache
def e80_types() -> dict[int, EffectType]:
    """The insertion effects, the choruses and the reverbs."""
    numbers = count(FIRST_E80_TYPE + 1)
    types = (
        EffectType(next(numbers), PREFIX + name, wiring, tuple(_parameters(cells)), family)
        for family, table in _TABLES.items()
        for name, wiring, cells in re.findall(_ROW, table)
    )
    return {kind.number: kind for kind in (STANDARD_SEND, *types)}


def e80_type(name: str) -> EffectType:
    """By its name in the table."""
    return _types_by_name()[PREFIX + name]


@cache
def _types_by_name() -> dict[str, EffectType]:
    return {kind.name: kind for kind in reversed(e80_types().values())}


def _parameters(cells: str) -> Iterator[EffectParameter]:
    numbers, targets = count(1), count(1)
    cells = re.sub("[A-Z]+", lambda word: e80_table.SHORTHANDS[word[0]], cells)
    for name, scale_name, star, defaults in re.findall(_CELL, cells):
        scale, run = _scale(scale_name or "level"), defaults.split()
        for step, texts in enumerate(run, 1):
            default, *other = (_data(scale, text) for text in texts.split("|"))
            own_name, target = f"{name}{step}" if len(run) > 1 else name, next(targets) if star else 0
            yield EffectParameter(next(numbers), own_name, scale, default, default, target, *other)


@cache
def _scale(name: str) -> Scale:
    if ".." in name:
        first, last = map(int, name.split(".."))
        return Scale(range(first, last + 1))
    return choice(name.replace("/", " ")) if "/" in name else e80_scales()[name]


def _data(scale: Scale, text: str) -> int:
    named = scale.named(text)
    return scale.nearest(float(text)) if named is None else named
