"""The one place where users' files become bytes and text."""

import codecs
import os
import re
from collections.abc import Callable
from pathlib import Path

from arranger.errors import ArrangerError, Place

MAX_TEXT_BYTES = 16 << 20
ZIP_MARK = b"PK\x03\x04"
RTF_MARK = b"{\\rtf"

_MOST_SHOWN_CHARACTERS = 1000
_DOCUMENTS = {
    RTF_MARK: "is rich text (RTF). Save it as plain text: in TextEdit, choose Format > Make Plain Text.",
    ZIP_MARK: "is an archive or a word processor's document. Unpack it, or save it as plain text.",
    b"\xd0\xcf\x11\xe0": "is in Word's old .doc format. Save it as plain text.",
    b"%PDF-": "is a PDF file. Copy its text, and paste that or save it in a text file.",
}

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Two bytes of Chinese or Japanese are often UTF-8 by chance, mostly for letters that few languages have.
_SELDOM_MEANT = "[\u0180-\u0217\u021c-\u036f\u03d0-\u03ff\u0460-\u05cf\u05eb-\u061f\u0670-\u07ff]"
_MOST_BYTES_BY_CHANCE = 8
# Control codes, line separators, changes of direction, and the halves of characters.
_UNPRINTABLE = dict.fromkeys(
    (
        *range(0x20),
        *range(0x7F, 0xA0),
        *range(0x2028, 0x202F),
        *range(0x2066, 0x206A),
        *range(0xD800, 0xE000),
    ),
    " ",
)
_INVISIBLE = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ") | dict.fromkeys("\ufeff\u200b\x1a", "")
)
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("‘’′´", "'") | dict.fromkeys("“”„", '"') | dict.fromkeys("‐‑‒–—−", "-")
    | {"…": "...", "♭": "b", "♯": "#"}
)  # fmt: skip


def read_bytes(path: Path, limit_bytes: int) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(limit_bytes + 1)
    except FileNotFoundError:
        raise ArrangerError("there is no such file. Check its name and folder.", place) from None
    except OSError as error:
        cause = "it is a folder. Name a file" if os.path.isdir(path) else error.strerror or error
        raise ArrangerError(f"cannot be read: {cause}.", place) from error
    except ValueError:
        raise ArrangerError("no file on this system can have this name. Check it.", place) from None
    if len(data) > limit_bytes:
        raise ArrangerError(f"is over {limit_bytes >> 20} MB, the limit for this kind of file.", place)
    return data


def read_text(path: Path, limit_bytes: int = MAX_TEXT_BYTES) -> str:
    return decode(read_bytes(path, limit_bytes), str(path))


def decode(data: bytes, source: str, warn: Callable[[str], None] | None = None) -> str:
    """Text with plain line ends and spaces, whichever editor saved it.

    `warn` hears of a guessed code page. Names that are only looked up need none: a wrong one is not found.
    """
    for mark, advice in _DOCUMENTS.items():
        if data.startswith(mark):
            raise ArrangerError(advice, Place(source))
    try:
        text = data.decode(encoding := _encoding(data))
    except UnicodeDecodeError:
        text = None
    if "\0" in text if text is not None else b"\0" in data:
        raise ArrangerError("is not a text file. Save it as plain text, in UTF-8.", Place(source))
    if text is None or (encoding == "utf-8" and may_be_utf8_by_chance(data, text)):
        from arranger.files.old_text import old_text

        # An editor that knows no Unicode keeps the mark, and saves the rest in its code page.
        text = old_text(data.removeprefix(codecs.BOM_UTF8), source, warn)
    return text.replace("\r\n", "\n").replace("\r", "\n").translate(_INVISIBLE)


def may_be_utf8_by_chance(data: bytes, text: str) -> bool:
    return 0 < len(data) - len(text) <= _MOST_BYTES_BY_CHANCE and bool(re.search(_SELDOM_MEANT, text))


def plain(text: str) -> str:
    """Undoes a word processor's quotes, dashes and accidentals. For notation, not for titles."""
    return text if text.isascii() else text.translate(_TYPOGRAPHY)


def to_literal(text: str) -> str:
    """As a JSON string in ASCII, for a place where the text would not read back as it is."""
    import json

    return json.dumps(text)


def from_literal(literal: str) -> str:
    """Of text that begins with a quotation mark."""
    import json

    try:
        return str(json.loads(literal))
    except ValueError:
        raise ArrangerError(f"{literal[:40]} is not a JSON string. Take the quotation marks off.") from None


def printable(text: str) -> str:
    """Names from files and ports must not be able to steer a terminal."""
    return text if text.isprintable() else text.translate(_UNPRINTABLE)


def printable_lines(message: str) -> str:
    """A message may quote anything, at any length. A long line keeps its place and its advice."""
    half = _MOST_SHOWN_CHARACTERS // 2
    lines = (f"{line[:half]}...{line[-half:]}" if line[2 * half :] else line for line in message.split("\n"))
    return "\n".join(map(printable, lines))


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark: mostly-ASCII text has a zero in every other byte, and only there.
    even_zeros, odd_zeros = data[0:400:2].count(0), data[1:400:2].count(0)
    most = len(data[:400]) * 0.4
    if odd_zeros > most > 10 * even_zeros:
        return "utf-16-le"
    if even_zeros > most > 10 * odd_zeros:
        return "utf-16-be"
    return "utf-8"
