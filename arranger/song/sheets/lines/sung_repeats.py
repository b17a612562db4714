"""Signs around words that are sung again: `//words//`, `/: words :/` and `|: words :|`."""

import re
from typing import NamedTuple

_OPENING = re.compile(r"\s*(/{2,4}(?=\s?(?:[^\W\d]|[¡¿\[]))|[/|\[]:)")
_CLOSING = re.compile(r"(?<![/:])(/{2,4}|:[/|\]])\s*$")
_WORD = re.compile(r"[^\W\d]{2}")


class Signs(NamedTuple):
    words: str
    """The line without them, in its own columns."""
    opens: bool
    times: int
    """How often the passage that ends here is sung. 0 if none ends here."""


def repeat_signs(line: str, is_inside: bool) -> Signs | None:
    """Of a line that is not all chords. With `is_inside`, an earlier line has opened a repeat."""
    opening, closing = _OPENING.match(line), _CLOSING.search(line)
    closing = closing if opening or is_inside else None
    if not (opening or closing):
        return None
    start, end = opening.end() if opening else 0, closing.start() if closing else len(line)
    words = line[start:end]
    # Beside chords in brackets, `|:` is a bar line like any other.
    has_bar_lines = "|" in (line if "[" in words else words)
    if has_bar_lines or not _WORD.search(re.sub(r"\[[^\[\]]*\]", "", words)):
        return None
    times = 0 if not closing else 2 if ":" in closing[1] else len(closing[1])
    return Signs(" " * start + words, bool(opening), times)
