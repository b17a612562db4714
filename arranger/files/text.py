"""The one place where users' files become bytes and text."""

import codecs
import os
import re
from collections.abc import Callable
from pathlib import Path

from arranger.errors import ArrangerError, Place
from arranger.files.code_pages import in_code_page, may_be_japanese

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
# In Windows-1252, a word's last letter and the quotes, dashes or dots after it: „Gruß“, « voilà ».
_UTF8_BY_CHANCE = rb"[\xc9\xdf-\xef][\x85\x91-\x94\x96\x97\xa0\xab\xbb]+"
_STRAY, _FOREIGN = r"[\udc80-\udcff]", r"[\x80-\xbf\u0100-\u1fff\u3000-\ud7ff]"
_STRAY_INSIDE_A_WORD = f"{_STRAY}{_FOREIGN}|{_FOREIGN}{_STRAY}|{_STRAY}{{4}}"
_STRAY_NEAR_ANY_LETTER = rf"{_STRAY}[@-~]?[^\0-\x7f]|[^\0-\x7f][@-~]?{_STRAY}"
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
        text = data.decode(_encoding(data))
    except UnicodeDecodeError:
        # An editor that knows no Unicode keeps the mark, and saves the rest in its code page.
        data = data.removeprefix(codecs.BOM_UTF8)
        text = _damaged_utf8(data) or in_code_page(data, source, warn)
    if "\0" in text:
        raise ArrangerError("is not a text file. Save it as plain text, in UTF-8.", Place(source))
    return text.replace("\r\n", "\n").replace("\r", "\n").translate(_INVISIBLE)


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


def _damaged_utf8(data: bytes) -> str | None:
    """UTF-8 into which an older editor has put some Windows-1252. None if none of it is UTF-8."""
    if re.sub(_UTF8_BY_CHANCE, b" ", data).decode("utf-8", errors="ignore").isascii():
        return None
    text = data.decode("utf-8-sig", errors="surrogateescape")
    # In an East Asian word some pairs of bytes are UTF-8 by chance, right beside others that are not.
    is_mostly_utf8 = len(re.findall(_FOREIGN, text)) > 4 * len(re.findall(_STRAY, text))
    is_japanese = re.search(_STRAY_NEAR_ANY_LETTER, text) and may_be_japanese(data)
    if (re.search(_STRAY_INSIDE_A_WORD, text) or is_japanese) and not is_mostly_utf8:
        return None
    strays = {letter for letter in set(text) if "\udc80" <= letter <= "\udcff"}
    return text.translate({ord(s): bytes((ord(s) & 0xFF,)).decode("cp1252", "replace") for s in strays})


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
