"""A text file that is not Unicode, or is only partly so."""

import re
from collections.abc import Callable

from arranger.errors import Place
from arranger.files.code_page_guess import fits, guess_code_page, is_utf8_by_chance, system_code_page
from arranger.files.code_pages import WESTERN, oddness, oddness_of_text, plain_code_page, sample_of, slips_in

# In Windows-1252, a word's last letter and the quotes, dashes or dots after it: „Gruß“, « voilà ».
_WESTERN_UTF8_BY_CHANCE = rb"[\xc9\xdf-\xef][\x85\x91-\x94\x96\x97\xa0\xab\xbb]+"
_BYTES_OF_UTF8_TO_A_STRAY = 8


def old_text(data: bytes, source: str, warn: Callable[[str], None] | None) -> str:
    is_utf8 = data.decode(errors="ignore").encode() == data
    if is_utf8 and not is_utf8_by_chance(data):
        return data.decode()
    own = system_code_page()
    usual = own if own and fits(data, own) else WESTERN
    mixed = None if is_utf8 else _damaged_utf8(data)
    if mixed and _is_western(mixed):
        return mixed
    if not (warn or mixed) and usual is WESTERN and (page := plain_code_page(data)):
        return data.decode(page.codec, "replace")
    guess = guess_code_page(data, usual)
    if mixed:
        sample = sample_of(data)
        strays = sample.decode(errors="replace").count("\ufffd")
        is_mostly_utf8 = sum(byte >= 0x80 for byte in sample) > _BYTES_OF_UTF8_TO_A_STRAY * strays
        odd = oddness_of_text(_damaged_utf8(sample) or "", WESTERN.alphabets)
        # In an East Asian word some pairs of bytes are UTF-8 by chance, right beside others that are not.
        rival = oddness(sample, guess.page)
        if (
            is_mostly_utf8
            or guess.page is WESTERN
            or (odd <= rival and (rival or not guess.page.everyday_pairs))
        ):
            return mixed
    if warn and not guess.is_sure:
        number, line = next(pair for pair in enumerate(data.splitlines(), 1) if not pair[1].isascii())
        doubt = guess.doubt(line.decode(guess.page.codec, "replace"))
        warn(f"{Place(source, number)}: {doubt} save the file as UTF-8.")
    return data.decode(guess.page.codec, "replace")


def _is_western(text: str) -> bool:
    try:
        sample = sample_of(text.encode(WESTERN.codec))
    except UnicodeEncodeError:
        return False
    return slips_in(sample, WESTERN).are_few(sample)


def _damaged_utf8(data: bytes) -> str | None:
    """UTF-8 into which an older editor has put some Windows-1252. None if none of it is UTF-8."""
    if re.sub(_WESTERN_UTF8_BY_CHANCE, b" ", data).decode("utf-8", errors="ignore").isascii():
        return None
    text = data.decode("utf-8-sig", errors="surrogateescape")
    strays = {letter for letter in set(text) if "\udc80" <= letter <= "\udcff"}
    return text.translate({ord(s): bytes((ord(s) & 0xFF,)).decode("cp1252", "replace") for s in strays})
