"""Telling a chart from a log from a MIDI song, by what the file holds and then by its name."""

import os
from enum import StrEnum
from pathlib import Path

from arranger.errors import ArrangerError, Place
from arranger.files.suffixes import LOG_SUFFIX, SHEET_SUFFIXES, SONG_SUFFIXES
from arranger.midi.files.signatures import looks_like_midi, other_kind
from arranger.style.library.formats import SUFFIXES as STYLE_SUFFIXES

_HEAD_BYTES = 4096


class InputKind(StrEnum):
    CHART = "a chart"
    LOG = "a log"
    SONG = "a MIDI song"
    KEYS = "--keys"


def input_kind(path: Path) -> InputKind:
    head = _head(path)
    suffix = path.suffix.lower()
    place = Place(str(path))
    if suffix in STYLE_SUFFIXES:
        raise ArrangerError(
            'this is a style. To hear it, name it after --style, and add --chords "C | G7".', place
        )
    if looks_like_midi(head) or suffix in (*SONG_SUFFIXES, ".syx"):
        return InputKind.SONG
    if suffix in SHEET_SUFFIXES:
        return InputKind.CHART
    if head and (kind := other_kind(head)):
        raise ArrangerError(f"is not a chart, a log or a MIDI file: {kind}.", place)
    from arranger.song.log import looks_like_log

    return InputKind.LOG if suffix == LOG_SUFFIX or looks_like_log(head) else InputKind.CHART


def _head(path: Path) -> bytes:
    """A pipe can be read only once, and a file that cannot be read is for its reader to explain."""
    if not os.path.isfile(path):
        return b""
    try:
        with path.open("rb") as file:
            return file.read(_HEAD_BYTES)
    except OSError:
        return b""
