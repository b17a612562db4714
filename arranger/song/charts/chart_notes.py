"""A bar's melody as a chart writes it: `[notes C4:1 E4:1/2 rest:1/2 G4:2]`, with lengths in quarter notes."""

import re
from collections.abc import Iterator, Sequence
from math import gcd

from arranger.errors import ArrangerError
from arranger.harmony.notes import note_name, note_number, quoted
from arranger.midi.meter import TICKS_PER_QUARTER
from arranger.song.charts.chart_model import MelodyNote

MAX_NOTES_IN_A_BAR = 48

_NOTE = r"([^:]+)(?::([0-9]{1,7})(?:/([1-9][0-9]{0,3}))?)?"
_REST = "rest"


def parse_notes(text: str) -> tuple[MelodyNote, ...]:
    notes, tick = [], 0
    for word in text.split():
        match = re.fullmatch(_NOTE, word)
        ticks = match and round(int(match[2] or 1) * TICKS_PER_QUARTER / int(match[3] or 1))
        if not match or not ticks:
            raise ArrangerError(f"{quoted(word)} is not a note with its length, such as C4:1 or rest:1/2.")
        if match[1].lower() != _REST:
            notes.append(MelodyNote(tick, note_number(match[1]), ticks))
        tick += ticks
    if len(notes) > MAX_NOTES_IN_A_BAR:
        raise ArrangerError(f"a bar may have up to {MAX_NOTES_IN_A_BAR} notes of melody.")
    return tuple(notes)


def notes_text(notes: Sequence[MelodyNote]) -> str:
    return " ".join(f"{name}:{_quarters_text(ticks)}" for name, ticks in _with_rests(notes))


def _quarters_text(ticks: int) -> str:
    common = gcd(ticks, TICKS_PER_QUARTER)
    return f"{ticks // common}/{TICKS_PER_QUARTER // common}".removesuffix("/1")


def _with_rests(notes: Sequence[MelodyNote]) -> Iterator[tuple[str, int]]:
    tick = 0
    for note in notes:
        if note.tick > tick:
            yield _REST, note.tick - tick
        yield note_name(note.key), note.length_ticks
        tick = note.tick + note.length_ticks
