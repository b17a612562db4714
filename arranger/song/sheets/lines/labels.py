"""The lines that name a section: `[Verse 1]`, `Chorus:`, `Intro: C G`, `(Repeat chorus x2)`."""

import re
from typing import NamedTuple

from arranger.song.charts.chart_sections import leading_kind, section_kind
from arranger.song.sheets.lines.chord_lines import COUNT, times_of

MAX_LABEL_CHARACTERS = 60

_ENCLOSED = re.compile(r"\s*(?:\[([^\[\]]+)\]|\(([^()]+)\)|<([^<>]+)>):?")
_WITH_COLON = re.compile(r"\s*([^\W_][^:|\[\]]*?)[*_]*\s*:(?!\|)[*_]*")
_DECORATION = "#*_=-.:~} "
_REPEAT = re.compile(
    r"(?i)(?:repeat|rpt\.?|back to|to|repete|repetir|(?:se )?repite|ripet(?:i|ere)|reprise du|répéter|au)"
    r"(?: the| o| el| il| le)? "
)
_REPEAT_AFTER = re.compile(r"(?i) (?:again|wiederholen|wdh)$")
_LIKE = re.compile(
    r"(?i)(?:\b(?:same(?: chords)? as|as|like|over|repeat|play)(?: in| the)* ([\w -]+?)(?: chords)?"
    r"|([\w -]+?) chords)\W*$"
)
_AND = re.compile(r"(?i)\s*(?:[,&+]|\band\b|\bthen\b)[\s,]*(?:then )?")
# The capital tells a section's name from the last word of a sung line.
_SONG_AND_SECTION = re.compile(r"(.+?),? [ -]*((?:(?i:pre|post)[ -]?)?[^\W\da-zа-я]\w{2,}(?: [0-9]{1,2})?)")
_COUNT_AT_END = re.compile(rf"(?<!\w){COUNT}\W*$")


class Label(NamedTuple):
    name: str
    times: int = 1
    end: int = 0
    """Where the rest of its line begins."""
    is_known: bool = True
    """Its name is one that sections have. Any other may be a chord, a command or words."""
    is_reference: bool = False
    """It says to play that section again, so what follows is not part of it."""


def read_label(line: str) -> Label | None:
    if (whole := _label(line.strip(_DECORATION), len(line))).is_known and section_kind(whole.name):
        is_enclosed = _ENCLOSED.match(line)
        if not is_enclosed and not re.search(r"[:|]\s*\w", _COUNT_AT_END.sub("", line)):
            return whole
    if match := _ENCLOSED.match(line) or _WITH_COLON.match(line):
        label = _label(match[match.lastindex or 0].strip(_DECORATION), match.end())
        if count := re.fullmatch(rf"\s*{COUNT}\W*", line[match.end() :]):
            label = label._replace(times=times_of(count[0]), end=len(line))
        is_remark = match[0].lstrip()[0] in "(<" and not label.is_known
        return label if label.name and len(label.name) <= MAX_LABEL_CHARACTERS and not is_remark else None
    first = re.match(r"\s*(\w{3,}(?: [0-9])?)\.?(?: -)?\s", line)
    return Label(first[1], end=first.end()) if first and section_kind(first[1]) else None


def read_references(line: str) -> list[Label]:
    """Of a line that asks for several sections again: `Repeat verse 2 and chorus`."""
    if len(line) > 2 * MAX_LABEL_CHARACTERS or not _REPEAT.search(line):
        return []
    labels = [_label(piece, len(line)) for piece in _AND.split(line.strip(_DECORATION + "()[]"))]
    if len(labels) > 1 and labels[0].is_reference and all(section_kind(label.name) for label in labels):
        return [label._replace(is_reference=True) for label in labels]
    return []


def medley_label(label: Label) -> Label | None:
    """`Paper Sky Chorus` is a chorus, and is named `Chorus (Paper Sky)`."""
    repeat = _REPEAT.match(label.name)
    match = _SONG_AND_SECTION.fullmatch(label.name, repeat.end() if repeat else 0)
    if label.is_known or not match or not section_kind(match[2]):
        return None
    # `Chorus End` names no song, and which of its words counts is not plain.
    name = label.name if section_kind(match[1]) else f"{match[2]} ({match[1]})"
    return label._replace(name=name, is_known=True, is_reference=bool(repeat))


def section_borrowed(remark: str) -> str:
    """The section whose chords a remark such as `same as verse 1` or `chorus chords` asks for, if any."""
    like = _LIKE.search(remark[-MAX_LABEL_CHARACTERS:])
    name = (like[1] or like[2]).strip("- ") if like else ""
    return name if section_kind(name) else ""


def _label(text: str, end: int) -> Label:
    times = 1
    if count := _COUNT_AT_END.search(text):
        text, times = text[: count.start()].strip(_DECORATION), times_of(count[0])
    repeat = _REPEAT.match(text) or _REPEAT_AFTER.search(text)
    name = text[: repeat.start()] + text[repeat.end() :] if repeat else text
    is_known = leading_kind(name) is not None
    return Label(name if is_known else text, times, end, is_known, is_known and repeat is not None)
