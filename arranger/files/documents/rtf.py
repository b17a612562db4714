"""The text of an RTF file, which is what TextEdit and WordPad save unless told otherwise."""

import codecs
import re
from typing import NamedTuple

from arranger.errors import ArrangerError, Place

MAX_DEPTH = 200
MAX_CONTROLS = 500_000

_PIECE = re.compile(
    rb"\\(?P<word>[a-zA-Z]{1,32})(?P<number>-?[0-9]{1,9})? ?|(?P<codes>(?:\\'[0-9a-fA-F]{2})++)"
    rb"|\\(?P<sign>\r\n|.)|(?P<brace>[{}])|(?P<text>[^\\{}\r\n]+)",
    re.DOTALL,
)
_UNSEEN = re.compile(
    r"\*|(?:font|color|rev)tbl|stylesheet|info|pict|object|fldinst|(?:header|footer)[lrf]?"
    r"|footnote|list\w*table"
)
_CHARACTERS = dict.fromkeys(("par", "line", "row", "sect", "page", "\n", "\r", "\r\n"), "\n") | {
    "tab": "\t", "cell": "\t", "~": " ", "emspace": " ", "enspace": " ", "_": "-", "emdash": "—",
    "endash": "–", "lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”", "bullet": "•",
    "\\": "\\", "{": "{", "}": "}",
}  # fmt: skip
_CODE_PAGES = {0: 1252, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 177: 1255, 178: 1256,
               186: 1257, 204: 1251, 222: 874, 238: 1250}  # fmt: skip


class _Group(NamedTuple):
    is_seen: bool = True
    font: int = 0
    stand_ins: int = 1
    """How many characters follow each Unicode one, for readers that do not know Unicode."""


def rtf_text(data: bytes, source: str) -> str:
    reader = _Reader(is_utf8=data.decode(errors="ignore").encode() == data)
    position = 0
    for _ in range(MAX_CONTROLS):
        piece = _PIECE.search(data, position)
        if piece is None or not reader.groups:
            # A character beyond 16 bits is written as its two halves.
            return "".join(reader.text).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        position = piece.end() + (max(int(piece["number"] or 0), 0) if piece["word"] == b"bin" else 0)
        reader.read(piece)
        if len(reader.groups) > MAX_DEPTH:
            break
    cause = f"this RTF is over the limit of {MAX_CONTROLS:,} pieces, {MAX_DEPTH} deep. Save it as plain text."
    raise ArrangerError(cause, Place(source))


class _Reader:
    def __init__(self, is_utf8: bool) -> None:
        """RTF has no UTF-8, but a text editor or a script may have put some in."""
        self._is_utf8 = is_utf8
        self.text: list[str] = []
        self.groups = [_Group()]
        self._code_page, self._font_pages = 1252, dict[int, int]()
        self._to_skip = 0
        self._first_half = b""
        """Of an East Asian character. Its second may be on the next line, or be written as a plain letter."""

    def read(self, piece: re.Match[bytes]) -> None:
        if piece["brace"] == b"{":
            self.groups.append(self.groups[-1])
        elif piece["brace"]:
            self.groups.pop()
        elif self._first_half and piece["sign"] in (b"\\", b"{", b"}"):
            self._add(self._decoded(piece["sign"]))
        elif piece["word"] or piece["sign"]:
            self._control((piece["word"] or piece["sign"]).decode("latin-1"), int(piece["number"] or 0))
        elif piece["text"] and self._is_utf8 and not self._first_half:
            text = piece["text"].decode(errors="replace")
            self._add(text[self._to_skip :])
            self._to_skip = max(self._to_skip - len(text), 0)
        else:
            codes = piece["text"] or bytes.fromhex(piece["codes"].replace(b"\\'", b"").decode())
            self._add(self._decoded(codes[self._to_skip :]))
            self._to_skip = max(self._to_skip - len(codes), 0)

    def _control(self, word: str, number: int) -> None:
        group = self.groups[-1]
        if _UNSEEN.fullmatch(word):
            self.groups[-1] = group._replace(is_seen=False)
        elif word == "f":
            self.groups[-1] = group._replace(font=number)
        elif word == "uc":
            self.groups[-1] = group._replace(stand_ins=max(number, 0))
        elif word == "ansicpg":
            self._code_page = number
        elif word == "fcharset" and number in _CODE_PAGES:
            self._font_pages[group.font] = _CODE_PAGES[number]
        elif word == "u":
            self._add(chr(number % 0x10000))
            self._to_skip = group.stand_ins
        elif word in _CHARACTERS:
            self._add(_CHARACTERS[word])

    def _decoded(self, codes: bytes) -> str:
        number = self._font_pages.get(self.groups[-1].font, self._code_page)
        try:
            decoder = codecs.getincrementaldecoder(f"cp{number}")("replace")
        except LookupError:
            return codes.decode("cp1252", "replace")
        text = decoder.decode(self._first_half + codes)
        self._first_half = decoder.getstate()[0]
        return text

    def _add(self, text: str) -> None:
        if self.groups[-1].is_seen:
            self.text.append(text)
