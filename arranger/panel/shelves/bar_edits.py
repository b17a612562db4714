"""Correcting one bar of a chart. No words are lost: they stay with their chord, or with a neighbour."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from arranger.errors import ArrangerError
from arranger.song.charts.chart import parse_chart
from arranger.song.charts.chart_model import HOLD, PLAIN, Bar, Cell, Chart, Mark


class _Slot(NamedTuple):
    cell: Cell
    mark: Mark
    words: str


def corrected(chart: Chart, index: int, action: str, chords: str) -> Chart:
    """`action` is `chords`, `longer`, `split`, `join` or `delete`. `chords` may hold several bars."""
    bars = list(chart.bars)
    if not 0 <= index < len(bars):
        raise ArrangerError(f"the song has no bar {index + 1}.")
    bar, closing = bars[index], chart.closing_commands
    is_last = index + 1 == len(bars)
    if action == "chords":
        typed = parse_chart(chords, "chords")
        if is_last:
            closing = typed.closing_commands + closing
        else:
            after = bars[index + 1]
            bars[index + 1] = after._replace(commands=typed.closing_commands + after.commands)
        bars[index : index + 1] = _retyped(bar, typed.bars)
    elif action == "longer":
        bars.insert(index + 1, Bar((), (HOLD,), bar.meter))
    elif action == "split":
        bars[index : index + 1] = _split(bar)
    elif action == "join" and not is_last:
        bars[index : index + 2] = [_joined(bar, bars[index + 1])]
    elif action == "delete" and not is_last:
        bars[index : index + 2] = [_taking_over(bars[index + 1], bar)]
    elif action == "delete" and index:
        bars[index - 1 :], closing = [_with_words_of(bars[index - 1], bar, [])], bar.commands + closing
    else:
        raise ArrangerError("that needs another bar after this one.")
    return chart.with_bars(bars)._replace(closing_commands=closing)


def _retyped(bar: Bar, typed: Sequence[Bar]) -> list[Bar]:
    """The words go in their order to the new chords that have none, and any left over to the last."""
    words = [slot.words for slot in _chords_of(bar)]
    last = sum(not slot.words for each in typed for slot in _slots(each)) - 1
    dealt = iter([*words[:last], _sentence(words[last:])])
    first = typed[0]
    kept = bar._replace(
        commands=bar.commands + first.commands,
        meter=first.meter or bar.meter,
        section=first.section or bar.section,
        lead_in=first.lead_in or bar.lead_in,
        melody=first.melody or bar.melody,
    )
    return [
        _with_slots(base, [slot._replace(words=slot.words or next(dealt, "")) for slot in _slots(each)])
        for base, each in zip([kept, *typed[1:]], typed, strict=True)
    ]


def _split(bar: Bar) -> list[Bar]:
    slots = _chords_of(bar)
    if len(slots) < 2:
        raise ArrangerError("this bar has only one chord. To hold it for another bar, make it longer.")
    _refuse_melody(bar)
    half = len(slots) // 2
    return [_with_slots(bar, slots[:half]), _with_slots(Bar((), (), bar.meter), slots[half:])]


def _joined(bar: Bar, after: Bar) -> Bar:
    _refuse_melody(bar, after)
    if bar.section and after.section:
        raise ArrangerError(
            f"one bar cannot begin both '{bar.section}' and '{after.section}'. "
            "First delete one of those names in the text."
        )
    return _with_words_of(bar, after, _chords_of(after))._replace(
        commands=bar.commands + after.commands,
        section=bar.section or after.section,
        starts_line=bar.starts_line or after.starts_line,
    )


def _refuse_melody(*bars: Bar) -> None:
    if any(bar.melody for bar in bars):
        raise ArrangerError("the melody here would no longer fit its bars. Change them in the text.")


def _with_words_of(bar: Bar, after: Bar, added: list[_Slot]) -> Bar:
    """Of the bar after it, the `added` chords and all the words."""
    added = [slot for slot in added if slot.cell is not HOLD]
    slots = _chords_of(bar) if added else _slots(bar)
    loose = (slot.words for slot in _chords_of(after) if slot not in added)
    slots[-1] = slots[-1]._replace(words=_sentence([slots[-1].words, after.lead_in, *loose]))
    return _with_slots(bar, slots + added)


def _taking_over(bar: Bar, deleted: Bar) -> Bar:
    return bar._replace(
        commands=deleted.commands + bar.commands,
        section=bar.section or deleted.section,
        starts_line=bar.starts_line or deleted.starts_line,
        opens_repeat=bar.opens_repeat or deleted.opens_repeat,
        lead_in=_sentence([deleted.lead_in, *deleted.lyrics, bar.lead_in]),
    )


def _slots(bar: Bar) -> list[_Slot]:
    cells = zip_longest(bar.cells, bar.marks, bar.lyrics)
    return [_Slot(cell, mark or PLAIN, words or "") for cell, mark, words in cells]


def _chords_of(bar: Bar) -> list[_Slot]:
    """Its slots without those that only hold a chord for another beat."""
    slots: list[_Slot] = []
    for slot in _slots(bar):
        if slot.cell is HOLD and slots:
            slots[-1] = slots[-1]._replace(words=_sentence([slots[-1].words, slot.words]))
        else:
            slots.append(slot)
    return slots


def _with_slots(bar: Bar, slots: Sequence[_Slot]) -> Bar:
    cells, marks, lyrics = zip(*slots, strict=True)
    has_marks = any(mark != PLAIN for mark in marks)
    return bar._replace(cells=cells, marks=marks if has_marks else (), lyrics=lyrics if any(lyrics) else ())


def _sentence(pieces: Sequence[str]) -> str:
    """A word that a chord had cut is made whole again."""
    text = ""
    for piece in filter(None, pieces):
        text = text[:-1] + piece if text.endswith("-") else f"{text} {piece}".lstrip()
    return text
