"""The names in a zip. Most zips do not say how theirs are encoded, and each system has its own way."""

import re
from collections.abc import Sequence
from contextlib import suppress
from zipfile import ZipInfo

from arranger.files.code_page_guess import guess_code_page

_SAYS_UTF_8 = 0x800
_CAPITAL, _SMALL = rb"[\x80-\x9f\xf0\xf2\xf4]", rb"[\xa0-\xaf\xe0-\xef\xf1\xf3\xf5]"
_DOS_CYRILLIC = rb"(?:[\x00-\x7f]|(?<![A-Za-z])(?:%b?%b++|%b++)(?![A-Za-z\x80-\xff]))*+" % (
    _CAPITAL,
    _SMALL,
    _CAPITAL,
)
_EAST_ASIAN = r"[\u3040-\u9fff\uac00-\ud7a3\uff66-\uff9f]{2}"


def member_names(members: Sequence[ZipInfo]) -> list[str]:
    """With `/` between the folders. They are decoded together, since one name is too short to judge by."""
    unsaid: dict[int, bytes] = {}
    for index, member in enumerate(members):
        if not member.flag_bits & _SAYS_UTF_8:
            # That is how zipfile has read it.
            with suppress(UnicodeEncodeError):
                unsaid[index] = member.filename.encode("cp437")
    decoded = dict(zip(unsaid, _decoded(b"\0".join(unsaid.values())).split("\0"), strict=False))
    return [decoded.get(index, member.filename).replace("\\", "/") for index, member in enumerate(members)]


def _decoded(names: bytes) -> str:
    """A Mac writes UTF-8, and Windows the code page that MS-DOS had in its country."""
    with suppress(UnicodeDecodeError):
        return names.decode()
    if re.fullmatch(_DOS_CYRILLIC, names) and re.search(rb"[\x80-\xff]{3}", names):
        return names.decode("cp866")
    text = names.decode(guess_code_page(names).page.codec, "replace")
    return text if re.search(_EAST_ASIAN, text) else names.decode("cp850")
