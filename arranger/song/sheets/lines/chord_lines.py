"""Reading one line as chords, and telling such a line from words."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from arranger.harmony.symbols import is_no_chord
from arranger.song.charts.chart_jumps import SIGN_PATTERN
from arranger.song.sheets.lines.chord_names import MODE_WORD, ChordNames, Naming


class Kind(Enum):
    CHORD = auto()
    HOLD = auto()
    BAR_LINE = auto()
    COUNT = auto()
    NOTATION = auto()
    """What a chart reads as it stands: a bracket, a sign, a numbered ending or quoted words."""
    UNKNOWN = auto()


class Token(NamedTuple):
    kind: Kind
    text: str
    """In a chart's notation."""
    column: int
    """From 0."""
    typed: str = ""
    words: str = ""
    """What is sung from here on."""
    shares_bar: bool = False
    """With the chord before it, as in Nashville's split bars: `(1 5)` and `1_5`."""


COUNT = (
    r"(?i:[(\[]?(?:(?:repeat|play) )?"
    r"(?:[x×х] ?([0-9]{1,3})"
    r"|([0-9]{1,3}) ?(?:[x×х]'?s?|times|vezes|veces|volte|fois|mal|keer|razy|раза?)|twice|(?<=\()bis)[)\]]?)"
)
_TOKEN = re.compile(
    rf"""
      (?P<comment> (?<!\S) \#(?:\s.*|[a-z]{{4}}.*|$) )
    | (?P<bar_line> (?::[ ]?)? \[?\|+\]? (?::(?!\|))? | :: )
    | (?P<count> {COUNT.replace(" ", "[ ]")} (?![^\s|:,.]) )
    | (?P<notation> (?i:{SIGN_PATTERN}) (?![^\s|:]) | \[ [^\[\]]* \] | "[^"]*" )
    | (?P<group> \( [^()|]* \) (?![^\s|:,]) )
    | (?P<word> (?: \( [^()|\s]* (?:,[ ][^()|\s]*)* \) | [^\s|:] )+ )
    """,
    re.VERBOSE,
)
_SEPARATOR = re.compile(r"[-,;>~*_=+→()•◦▪]+")
_DRESSED = re.compile(r"[(*]*(\^?)(.*?)(!{0,2})([./]*)[,;*?~'†]*")
_COUNTED_CHORD = re.compile(r"(.+)\((?:x([2-8])|([2-8])x)\)")
_ENDING = re.compile(r"[1-9](?:[,-][1-9])*[.)]")
_LOOKS_LIKE_A_CHORD = re.compile(r"[A-Z][b#]?m?|\(?[A-Z][b#]?[a-zA-Z]{0,4}[0-9#/+°]\S*")
# Each is also a chord by some naming: Go is G diminished, and Ah is A half-diminished.
_ALSO_WORDS = frozenset((
    "a", "e", "am", "em", "ah", "eh", "go", "bo", "as", "es", "des", "dis", "i",
    "do", "re", "mi", "fa", "sol", "la", "si", "а", "в", "с", "е",
))  # fmt: skip
_NEVER_CHORDS_ALONE = frozenset(("ah", "eh", "go", "bo"))


def times_of(count: str) -> int:
    digits = re.search(r"[0-9]+", count)
    return int(digits[0]) if digits else 2


def read_tokens(line: str, names: ChordNames, offset: int = 0) -> list[Token]:
    """`line` has had its typography undone. Dashes, commas and remarks in round brackets are left out."""
    tokens: list[Token] = []
    if re.match(r"\s*\.+[A-H]", line):
        # Dots that lead up to the first chord only keep the chords over their syllables.
        line = line.replace(".", " ")
    # In `C- Am- F` the dashes part the chords. In `C- F-` they mean minor.
    dashes_part = any(not names.read(word) for word in re.findall(r"(?<!\S)\w\S*-(?!\S)", line))
    for match in _TOKEN.finditer(line):
        text, column = match[0], offset + match.start()
        if match["group"]:
            inner = read_tokens(text[1:-1], names, column + 1)
            if all(token.kind is not Kind.UNKNOWN for token in inner):
                tokens += _in_one_bar(inner) if names.naming is Naming.NASHVILLE else inner
        elif match["word"]:
            _add_word(tokens, text.rstrip("-") or text if dashes_part else text, column, names)
        elif not match["comment"]:
            kind = Kind.BAR_LINE if match["bar_line"] else Kind.COUNT if match["count"] else Kind.NOTATION
            tokens.append(Token(kind, text, column, text))
    return tokens


def is_chord_line(tokens: Sequence[Token], names: ChordNames) -> bool:
    """A line that is mostly chords is one, so that a slip in it is reported and not sung."""
    chords = [token for token in tokens if token.kind is Kind.CHORD]
    unknown = [token for token in tokens if token.kind is Kind.UNKNOWN]
    sure = [token for token in chords if token.typed.lower().strip(",.!?") not in _ALSO_WORDS]
    if has_bar_lines(tokens):
        return len(unknown) <= 2 * len(chords) or all(map(_may_be_meant_as_chord, unknown))
    if len(sure) < len(chords) and any(token.typed.islower() and len(token.typed) > 2 for token in unknown):
        chords = sure
    if not unknown:
        is_call = all(token.typed.lower().strip(",.!?") in _NEVER_CHORDS_ALONE for token in chords)
        return bool(chords) and not is_call and (bool(sure) or not _is_chant(chords, names))
    if all(map(_may_be_meant_as_chord, unknown)):
        return bool(sure) or any(len(token.typed) > 1 and token.typed[0] in "ABCDEFGX" for token in unknown)
    is_spaced = any(b.column - a.column - len(a.typed) > 2 for a, b in pairwise(tokens))
    return len(sure) >= (1 if is_spaced else 2) and len(chords) >= len(unknown) + (not is_spaced)


def may_be_words(tokens: Sequence[Token]) -> bool:
    """As `La la` or `A` may, directly under a line of chords."""
    is_close = all(b.column - a.column - len(a.typed) < 2 for a, b in pairwise(tokens))
    words = [token.typed.strip(",.!?") for token in tokens]
    return is_close and all(word.lower() in _ALSO_WORDS for word in words) and any(map(str.islower, words))


def has_bar_lines(tokens: Sequence[Token]) -> bool:
    return any(token.kind is Kind.BAR_LINE for token in tokens)


def _is_chant(chords: Sequence[Token], names: ChordNames) -> bool:
    """`La la la`, or `Do` where it can only be a word."""
    words = {token.typed.lower().strip(",.!?") for token in chords}
    if words == {"do"} and names.naming is not Naming.SOLFEGE:
        return True
    return len(words) == 1 and len(chords) > 1 and may_be_words(chords)


def _may_be_meant_as_chord(token: Token) -> bool:
    return bool(_LOOKS_LIKE_A_CHORD.fullmatch(token.typed)) and token.typed not in ("I", "O")


def _add_word(tokens: list[Token], word: str, column: int, names: ChordNames) -> None:
    last = tokens[-1] if tokens else None
    opens_bar = last is not None and last.kind is Kind.BAR_LINE
    is_numbers = names.naming is Naming.NASHVILLE
    if opens_bar and (_ENDING.fullmatch(word) or (word in tuple("1234") and not is_numbers)):
        tokens.append(Token(Kind.NOTATION, word, column, word))
    elif word == "%" or not word.strip("./\\"):
        tokens += [Token(Kind.HOLD, sign.replace("\\", "/"), column, sign) for sign in word]
    elif _SEPARATOR.fullmatch(word):
        return
    elif found := _chords_in(word, column, names):
        tokens += _in_one_bar(found) if is_numbers and "_" in word else found
    elif (
        last
        and last.kind is Kind.CHORD
        and column == last.column + len(last.typed) + 1
        and re.match(r"[#0-9]|(?:m|min|maj|dim|aug|sus|add)(?![a-z])|" + MODE_WORD, word)
        and (joined := _chord(last.typed + word, last.column, names))
    ):
        tokens[-1:] = joined
    else:
        tokens.append(Token(Kind.UNKNOWN, word, column, word))


def _in_one_bar(tokens: Sequence[Token]) -> list[Token]:
    return [token._replace(shares_bar=index > 0) for index, token in enumerate(tokens)]


def _chords_in(word: str, column: int, names: ChordNames) -> list[Token]:
    """One chord, or several with only dashes, commas, slashes or dots between them."""
    is_run_of_numbers = names.naming is Naming.NASHVILLE and re.search(r"-[1-6]|-.*-", word)
    if not is_run_of_numbers and (whole := _chord(word, column, names)):
        return whole
    if (counted := _COUNTED_CHORD.fullmatch(word)) and (once := _chord(counted[1], column, names)):
        return once * int(counted[2] or counted[3])
    for between in (r"[^_]+", r"[^-,;>→_]+", r"[^-,>→_/\\]+", r"[^()]+", r"[^.]+"):
        pieces = [_chord(piece[0], column + piece.start(), names) for piece in re.finditer(between, word)]
        if pieces and all(pieces) and (len(pieces) > 1 or word[0] in "->_" or word[-1] in "->_"):
            is_sung = word[1:].islower() and all(piece[0].typed.lower() in _ALSO_WORDS for piece in pieces)
            return [] if is_sung else [token for piece in pieces for token in piece]
    return []


def _chord(word: str, column: int, names: ChordNames) -> list[Token]:
    """With the holds that are typed against it, as in `C///`."""
    if is_no_chord(word.strip("(),")) and word.lower() != "none":
        return [Token(Kind.CHORD, "N.C.", column, word)]
    # Nashville's diamond is a chord that is struck and held.
    marked = re.sub(r"^<(.+)>$", r"\1!!", word) if names.naming is Naming.NASHVILLE else word
    for bare in _without_brackets(marked):
        dressed = _DRESSED.fullmatch(bare)
        if dressed and (chord := names.read(dressed[2])):
            holds = [Token(Kind.HOLD, ".", column, "")] * len(dressed[4])
            return [Token(Kind.CHORD, f"{dressed[1]}{chord}{dressed[3]}", column, word), *holds]
    return []


def _without_brackets(word: str) -> Iterator[str]:
    """A round bracket may be the chord's own, or may close a group, or may hold a remark."""
    yield word
    if ")" in word:
        yield word.rstrip(",.").removesuffix(")")
        yield re.sub(r"\((?:[a-z]{3,}|[IVX]+)\)$", "", word)
