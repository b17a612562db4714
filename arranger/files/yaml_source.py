"""The text of a YAML file before it is parsed, and what its syntax errors mean to the person who typed it."""

import re
from itertools import pairwise

from arranger.errors import ArrangerError, Place

_OTHER_LINE_ENDS = re.compile("[\x85\u2028\u2029]")
_CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
_TYPESET_LIST_DASH = re.compile(r"^( *)[‐‑‒–—−•](?= )", re.MULTILINE)
_KEY = r"\s*(?:- +)?[\w -]+"
_IN_DOUBLE_QUOTES = re.compile(r'(?:(?<=[:,-] )|(?<=  )|(?<=\[))"([^"]*)"(?= *(?:$|[,\]}#]))')
# Rows of a drum grid, with `\n` between them, may end in a dot and strokes too.
_FILE_SUFFIX = r"(?i)^(?!.*(?:\||\.\.[^\\])).*\.(?![xo0-9]+$)\w{2,4}$"
_NOT_A_CHARACTER_CODE = r"\\(?!x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[/ ])"
_OPEN_QUOTE = re.compile(r"""(\s*(?:- +)?(?:[\w -]+: +|(?<=- )))(?:"(?:[^"\\]|\\.)*+|'(?:[^']|'')*+)$""")

# The first pattern that matches the line at fault, or the one before it, names the cause.
_CAUSES = {
    _KEY + r":\s+\|\s*[^\s#]": "nothing may follow ': |'. Move the rest to the next line, indented.",
    _KEY + r":\s+\[[^\]]*\]\s*[^\s#,}]": "text that starts with '[' is read as a list. Put it in quotes.",
    r".*[{,] *[\w-]+: +[^\s\[{,\"'][^,:}]*\[": "inside { }, text with a '[' in it needs quotes.",
    _KEY + r":\s+[*&!%@`?>-]": "text that starts with this sign has a meaning in YAML. Put it in quotes.",
    _KEY + r":\s+[^\s{\"'][^#]*:(\s|$)": "there is a second colon on this line. Put the text in quotes.",
    r"\s*(?:- +)?[A-Za-z][\w-]*:[^\s]": "a colon needs a space after it.",
    r"\s*[\w %-]*\|": "this row is out of line. Put '|' after the colon above, and indent all rows alike.",
}


def clean_lines(text: str, source: str) -> list[str]:
    """The file's lines, without the differences that an editor or a word processor makes."""
    text = _TYPESET_LIST_DASH.sub(r"\1-", _OTHER_LINE_ENDS.sub("\n", text))
    # A file that was copied from a web page or a chat may still have its Markdown fence.
    lines = ["" if line.startswith("```") else line.rstrip() for line in text.split("\n")]
    if "\t" in text or _CONTROL_CHARACTER.search(text):
        for number, line in enumerate(lines, 1):
            _check_characters(line, source, number)
    return [_with_paths_as_typed(line.replace("\t", " ")) for line in lines]


def _with_paths_as_typed(line: str) -> str:
    """In double quotes YAML would read the `\\n` of `C:\\new` as a new line."""
    if "\\" not in line:
        return line

    def kept(quoted: re.Match[str]) -> str:
        lone = re.sub(r"\\\\", "", quoted[1])
        is_path = re.search(r"(?<!\w)[A-Za-z]:\\(?!\\)", quoted[1]) or (
            re.search(_FILE_SUFFIX, lone) and re.search(_NOT_A_CHARACTER_CODE, lone)
        )
        return quoted[0].replace("\\", "\\\\") if is_path else quoted[0]

    return _IN_DOUBLE_QUOTES.sub(kept, line)


def _check_characters(line: str, source: str, number: int) -> None:
    if line.lstrip(" ").startswith("\t") and not line.lstrip().startswith("#"):
        place = Place(source, number, line.index("\t") + 1)
        raise ArrangerError("this line is indented with a tab, which YAML forbids. Use spaces.", place)
    if control := _CONTROL_CHARACTER.search(line):
        cause = f"there is a control character here (U+{ord(control[0]):04X}). Delete it."
        raise ArrangerError(cause, Place(source, number, control.start() + 1))


def syntax_error(problem: str, place: Place, opened: Place | None, lines: list[str]) -> ArrangerError:
    """`opened` is where the thing that the parser was reading began."""
    if plain_cause := _title_line(place, lines) or _open_quote(place, lines):
        return plain_cause
    if opened and ("',' or" in problem or "end of stream" in problem or "expected ':'" in problem):
        place, fallback = opened, "a bracket or quote that opens here is not closed"
        if "':'" in problem:
            fallback = "this line needs a key, a colon and a space"
    else:
        fallback = f"this is not valid YAML ({problem}). Check the indentation here and on the line above"
    number = min(place.line or 1, len(lines))
    for suspect in (number, number - 1):
        for pattern, cause in _CAUSES.items():
            if suspect and re.match(pattern, lines[suspect - 1][:500]):
                return ArrangerError(cause, place if suspect == number else Place(place.source, suspect, 1))
        if opened is place:
            break
    return ArrangerError(f"{fallback}.", place)


def _title_line(place: Place, lines: list[str]) -> ArrangerError | None:
    filled = (
        n for n, line in enumerate(lines) if line.strip() and not line.lstrip().startswith(("#", "---"))
    )
    first = next(filled, None)
    if first is None or not re.fullmatch(r"[^\W_][^:]*", lines[first].strip()):
        return None
    cause = "this line has no key and colon. If it is a title, start it with # or delete it."
    return ArrangerError(cause, Place(place.source, first + 1, 1))


def _open_quote(place: Place, lines: list[str]) -> ArrangerError | None:
    """The parser notices only at the next quote, which may be far below."""
    for number, (line, following) in enumerate(pairwise([*lines[: (place.line or 0) + 1], ""]), 1):
        quote = _OPEN_QUOTE.match(line[:200]) if len(line) <= 200 and ("'" in line or '"' in line) else None
        if quote and (not following or re.match(rf"{_KEY}:( |$)|\s*- ", following[:200])):
            cause = "the quote that opens here is not closed. Put another at the end of the line."
            return ArrangerError(cause, Place(place.source, number, quote.end(1) + 1))
    return None
