"""Undoing what web pages, word processors and phones do to a sheet's lines."""

import re
from itertools import groupby, pairwise

_LINE_BREAK = re.compile("[\n\v\x85\u2028\u2029]")
# Soft hyphens, marks of direction, joiners, and what makes an emoji of a sharp or a flat.
_INVISIBLE = dict.fromkeys(
    (0xAD, 0x200E, 0x200F, *range(0x202A, 0x202F), 0x2060, *range(0x2066, 0x206A), 0x20E3, 0xFE0E, 0xFE0F)
)
_IN_WIDE_BRACKETS = re.compile(r"[【［]([^【［】］]{1,30})[】］]|（([A-H][!-~♭♯]{0,12})）")
_AS_CODE = re.compile(r"`([A-H][^`\s]{0,12})`")
_FOOT_OF_THE_PAGE = re.compile(
    r"(?i)\W*(?:(?:page|seite|p[aá]gina) [0-9]{1,3}|parte [0-9]{1,3}(?= de))"
    r"(?: ?(?:of|von|de|sur|di|/) ?[0-9]{1,3})?\W*"
    r"|\s*(?:©|(?:copyright |\(c\) )+©? ?[0-9]{4}|ccli (?:song|licen[sc]e)|for use solely with).*"
)


def clean_lines(text: str, most_characters: int) -> list[str]:
    """A line that is longer than `most_characters` is cut just beyond that."""
    return [_clean(line[: most_characters + 1], most_characters) for line in _LINE_BREAK.split(text)]


def single_spaced(lines: list[tuple[int, str]]) -> list[tuple[int, str]]:
    """Text that is copied from a web page often comes with an empty line after every line."""
    filled = sum(bool(line) for _, line in lines)
    touching = sum(bool(first and second) for (_, first), (_, second) in pairwise(lines))
    if filled < 4 or 10 * touching > filled:
        return lines
    runs = ((is_filled, list(run)) for is_filled, run in groupby(lines, key=lambda line: bool(line[1])))
    return [line for is_filled, run in runs for line in (run if is_filled else run[1:])]


def _clean(line: str, most_characters: int) -> str:
    if len(line) > most_characters:
        return line
    if _FOOT_OF_THE_PAGE.fullmatch(line):
        return ""
    line = _AS_CODE.sub(r" \1 ", line.translate(_INVISIBLE))
    return _IN_WIDE_BRACKETS.sub(lambda match: f"[{match[1]}]" if match[1] else f"({match[2]})", line)
