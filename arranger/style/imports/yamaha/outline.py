"""A Yamaha style's name, metre, tempo and sections, found without reading its notes."""

import os
import re
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from arranger.errors import ArrangerError, Place
from arranger.files.text import printable
from arranger.midi.files.events import DEFAULT_US_PER_QUARTER
from arranger.midi.files.signatures import looks_like_midi
from arranger.midi.files.text_encoding import UTF_8, decode_text, guess_encoding_of_names
from arranger.midi.meter import Meter
from arranger.midi.sounds.patches import bare_name
from arranger.style.imports.assembly import COMMON_TIME, playable_meter, playable_tempo_bpm
from arranger.style.imports.foreign import refusal
from arranger.style.imports.yamaha.music_finder import finder_words
from arranger.style.model.style import LETTERS, SECTION_NAMES, Section, Style

HEAD_BYTES = 4096
SET_UP_MARKERS = ("sff1", "sff2", "sint")

_SECTIONS = {
    **{f"{kind}{letter}": f"{kind}-{letter}" for kind in ("intro", "main", "ending") for letter in LETTERS},
    **{f"fillin{letter * 2}": f"fill-{letter}" for letter in LETTERS},
}
_A_TO_B, _B_TO_A = "fillinab", "fillinba"
_MARKER = re.compile(rb"\xff\x06([\x04-\x20])(?=[ -~]{4})")
_TEMPO = re.compile(rb"\xff\x51\x03(?!\0\0\0)(...)", re.DOTALL)
_METER = re.compile(rb"\xff\x58[\x02-\x04]([^\0])([\0-\x06])")
_ICON_CODE = re.compile(r"\.[A-Za-z][0-9]{3}$")


def section_names(markers: Collection[str]) -> dict[str, str]:
    """Our name for each bare marker that opens a section."""
    names = {marker: _SECTIONS[marker] for marker in markers if marker in _SECTIONS}
    # Models with two mains had a fill each way between them. Later ones made one of those the break.
    is_two_way = _A_TO_B in markers and not {"mainc", "maind"} & set(markers)
    for marker, choices in (
        (_A_TO_B, ("fill-b", "fill-d")),
        (_B_TO_A, ("fill-a", "fill-c") if is_two_way else ("break",)),
    ):
        free = [name for name in choices if name not in names.values()]
        if marker in markers and free:
            names[marker] = free[0]
    return names


def raw_markers(data: bytes) -> set[str]:
    texts = (data[found.end() : found.end() + found[1][0]] for found in _MARKER.finditer(data))
    return {bare_name(text.partition(b"\0")[0].decode("latin-1")) for text in texts}


def no_sections(path: Path) -> ArrangerError:
    return ArrangerError(
        "is a MIDI file with none of a Yamaha style's sections, such as Main A."
        " 'arranger style import' makes a style of a MIDI file.",
        Place(str(path)),
    )


def named_after(path: Path, meter: Meter, us_per_quarter: int) -> Style:
    """A keyboard shows the file's name, less its icon's code. The name inside is often an older file's."""
    stem = printable(path.stem.encode(errors="replace").decode())
    # A keyboard's memory stick, or an old archive, may have left the name in a code page.
    guess = UTF_8 if stem == printable(path.stem) else guess_encoding_of_names([os.fsencode(path.stem)])
    text = stem if guess is UTF_8 else decode_text(os.fsencode(path.stem), guess.page.codec)
    name = " ".join(_ICON_CODE.sub("", text).split())[:60].strip() or "Style"
    warnings = () if guess.is_sure else (f"{path}: {guess.doubt(name)} rename the file.",)
    return Style(
        stem, name, playable_meter(meter), playable_tempo_bpm(us_per_quarter), {}, {}, warnings=warnings
    )


def read_outline(data: bytes, path: Path) -> Style:
    """The style with no parts, and with sections that are only names."""
    if not looks_like_midi(data):
        raise refusal(data[:HEAD_BYTES], path)
    names = set(section_names(raw_markers(data)).values())
    if not names:
        raise no_sections(path)
    tempo, meter = _TEMPO.search(data), _METER.search(data)
    outline = named_after(
        path,
        Meter(meter[1][0], 1 << meter[2][0]) if meter else COMMON_TIME,
        int.from_bytes(tempo[1]) if tempo else DEFAULT_US_PER_QUARTER,
    )
    sections = {name: Section(name, 0, ()) for name in SECTION_NAMES if name in names or name == "main-a"}
    return replace(outline, sections=sections, search_words=finder_words(data))
