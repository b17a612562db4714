"""The lines of a sheet that look like music, but only describe the song. Most stand at its top."""

import re
from collections.abc import Iterator, Sequence

from arranger.song.charts.chart_bars import as_notation
from arranger.song.sheets.chordpro import Row
from arranger.song.sheets.lines.chord_lines import Kind, is_chord_line, read_tokens
from arranger.song.sheets.lines.chord_names import ChordNames, Naming
from arranger.song.sheets.lines.labels import read_label
from arranger.song.sheets.lines.sheet_fields import Field

KEY_CHANGE = "change of key"

_TAG = re.compile(r"\s*([^\W\d_][\w ()#./'-]{0,30}?)\s*:(?![|/])\s*(.*)")
# Song apps keep a key for each singer or band: `Church Key: A`, `Recommended Key(s): D, E`.
_ANOTHER_KEY = re.compile(r"(?i:\b(?:keys?|capo)\b)|[a-z]Key$")
_KEYS = re.compile(r"(?:\W*[A-H][b#]?m?\b)*\W*(?:\(.*\)\W*)?")
_LIST_OF_CHORDS = re.compile(
    r"(?i)\W*(?:chords (?:used|needed)|acordes (?:usados|utilizados)|accords utilisés|accordi usati"
    r"|verwendete akkorde)\W*"
)
_KEY_CHANGE = re.compile(
    r"(?i)\W*(?:key change|modulat(?:e|ion)|up an? (?:(?:half|whole)[ -])?(?:step|tone|semitone))"
    r"(?:\W+(?:up|down|a|half|whole|steps?|tone|semitones?|here|[0-9]))*\W*"
)
_NAMES = [ChordNames(naming) for naming in (Naming.GERMAN, Naming.SOLFEGE)]


def with_heading_as_fields(rows: Sequence[tuple[int, Row]]) -> Iterator[tuple[int, Row]]:
    """A tag of any name is a remark if it follows one that we know, and no music has come before it."""
    is_after_field = is_in_list = has_music = False
    for number, row in rows:
        if isinstance(row, Field):
            is_after_field, is_in_list = True, row.name == "chords used" and not row.value
        elif not isinstance(row, str):
            is_after_field, is_in_list, has_music = False, False, True
        elif _LIST_OF_CHORDS.fullmatch(row) or (is_in_list and _chord_count(row)):
            row, is_in_list = Field("other", row), True
        elif _KEY_CHANGE.fullmatch(row):
            row = Field(KEY_CHANGE, row)
        elif _is_remark(row, is_after_field and not has_music):
            row = Field("other", row)
        else:
            is_after_field = is_in_list = False
            has_music = has_music or "[" in row or bool(_chord_count(row))
        yield number, row


def _is_remark(line: str, is_in_heading: bool) -> bool:
    if not (tag := _TAG.fullmatch(line)) or ((label := read_label(line)) and label.is_known):
        return False
    name, value = tag.groups()
    if _ANOTHER_KEY.search(name) and _KEYS.fullmatch(value) and (value or is_in_heading):
        return True
    is_sung = re.search(r"\]\s?[^\W\d]|\|", value)
    # One letter and a chord is the first bar of a section: `A: C`.
    is_music = _chord_count(re.sub(r"[\[\]]", " ", value)) > (len(name) > 1)
    return is_in_heading and bool(value) and not is_sung and not is_music


def _chord_count(text: str) -> int:
    """0 unless it is a line of chords."""
    for names in _NAMES:
        if is_chord_line(tokens := read_tokens(as_notation(text), names), names):
            return sum(token.kind is Kind.CHORD for token in tokens)
    return 0
