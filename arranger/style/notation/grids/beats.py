"""The inside of one bar of a grid: its beats, and the steps that divide them."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from arranger.errors import ArrangerError
from arranger.midi.meter import Meter

MAX_DIVISIONS = 96
_MAX_BRACKET_DEPTH = 4

REST, TIE, SILENT_BAR = ".", "_", "-"

_WORDS = re.compile(r"[\[\]]|[^\s\[\]]+")
_CHARACTERS = re.compile(r"\({1,2}[^\s()]\){1,2}|\S")
_UNSPACED = re.compile(r"\S+")

Fault = tuple[int, str]
"""An offset in the text, and what is wrong there."""

_Symbol = tuple[str, int]
_Group = list["_Group | _Symbol"]


class Dialect(NamedTuple):
    read_symbol: Callable[[str], Any]
    is_packed: bool = False
    """Each character is a step, and spaces separate the beats: the way of drums."""


Step = tuple[int, bool, Any]
"""A tick; whether it may swing (a triplet may not); and REST, TIE or what the dialect made of a symbol."""

_SILENCE: list[Step] = [(0, False, REST)]


@lru_cache(maxsize=1 << 10)
def read_bar(text: str, dialect: Dialect, meter: Meter) -> tuple[list[Step], list[Fault]]:
    """A bar with faults is silent, so that the reading can go on."""
    if text == SILENT_BAR:
        return _SILENCE, []
    steps: list[Step] = []
    faults: list[Fault] = []
    beats, beat_ticks, is_countable = 0, meter.beat_ticks, True
    for start, end in _chunks(text):
        chunk_beats, chunk_steps, chunk_faults = _read_chunk(text[start:end], dialect, meter)
        steps += [(beats * beat_ticks + tick, swings, symbol) for tick, swings, symbol in chunk_steps]
        for offset, cause in chunk_faults:
            faults.append((start + offset, cause))
        beats += chunk_beats
        is_countable &= chunk_beats > 0
    if beats != meter.beats and is_countable:
        faults.insert(0, (0, _beat_count_fault(beats, dialect, meter)))
    return (_SILENCE, faults) if faults else (steps, faults)


def can_swing(divisions: int, meter: Meter) -> bool:
    """Whether a beat that is divided into so many steps may swing. A triplet may not."""
    halvings = divisions // 3 if meter.is_compound and divisions % 3 == 0 else divisions
    return halvings.bit_count() == 1


def _beat_count_fault(found: int, dialect: Dialect, meter: Meter) -> str:
    if not found:
        return f"it is empty. Write '{SILENT_BAR}' for a silent bar."
    unit = " (dotted quarters)" if meter.is_compound else " (the sum of its groups)" * bool(meter.groups)
    advice = "Put spaces only between beats" if dialect.is_packed else "Put [ ] round one beat's steps"
    cause = f"it has {found} beat{'s' * (found != 1)}, but {meter} has {meter.beats}{unit}"
    return f"{cause}. {advice}, and write a dot for a rest."


def _chunks(text: str) -> Iterator[tuple[int, int]]:
    """Where the text is parted by spaces outside brackets. These pieces recur, so each is read once."""
    start = depth = 0
    for word in _UNSPACED.finditer(text):
        if depth <= 0:
            start, depth = word.start(), 0
        depth += word[0].count("[") - word[0].count("]")
        if depth <= 0:
            yield start, word.end()
    if depth > 0:
        yield start, len(text)


@lru_cache(maxsize=1 << 12)
def _read_chunk(text: str, dialect: Dialect, meter: Meter) -> tuple[int, list[Step], list[Fault]]:
    """Its number of beats (none if the brackets are wrong), its steps and its faults."""
    faults: list[Fault] = []
    members = _nested(text, _CHARACTERS if dialect.is_packed else _WORDS, faults)
    if faults:
        return 0, [], faults
    beats = [members] if dialect.is_packed else members
    steps = []
    for index, beat in enumerate(beats):
        for numerator, divisions, (symbol, offset) in _divide(beat, index, 1):
            if divisions > MAX_DIVISIONS:
                return len(beats), [], [(offset, f"a beat may be divided into {MAX_DIVISIONS} at most.")]
            try:
                meaning = symbol if symbol in (REST, TIE) else dialect.read_symbol(symbol)
                steps.append(
                    (numerator * meter.beat_ticks // divisions, can_swing(divisions, meter), meaning)
                )
            except ArrangerError as error:
                faults.append((offset, error.cause))
    return len(beats), steps, faults


def _nested(text: str, tokens: re.Pattern[str], faults: list[Fault]) -> _Group:
    """The symbols with their offsets, grouped as the brackets group them."""
    open_groups: list[_Group] = [[]]
    for token in tokens.finditer(text):
        if token[0] == "[":
            group: _Group = []
            open_groups[-1].append(group)
            open_groups.append(group)
        elif token[0] != "]":
            open_groups[-1].append((token[0], token.start()))
        elif len(open_groups) == 1 or not open_groups.pop():
            faults.append((token.start(), "this ']' needs a '[' and some steps before it."))
            return []
        if len(open_groups) > 1 + _MAX_BRACKET_DEPTH:
            faults.append((token.start(), f"brackets may be nested {_MAX_BRACKET_DEPTH} deep at most."))
            return []
    if len(open_groups) > 1:
        faults.append((text.index("["), "this '[' is not closed. Add ']' at the end of its beat."))
    return open_groups[0]


def _divide(item: "_Group | _Symbol", numerator: int, divisions: int) -> Iterator[tuple[int, int, _Symbol]]:
    """Each symbol, at numerator / divisions beats from the start."""
    if isinstance(item, tuple):
        yield numerator, divisions, item
        return
    for index, member in enumerate(item):
        yield from _divide(member, numerator * len(item) + index, divisions * len(item))
