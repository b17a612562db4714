"""A Yamaha style's Music Finder records: the songs that it was made for, with their genres and keywords."""

import re

from arranger.files.text import printable
from arranger.midi.files.text_encoding import guess_encoding_of_names
from arranger.style.model.style import MAX_SEARCH_WORD_CHARACTERS, MAX_SEARCH_WORDS

_TEXT_CHUNK = re.compile(rb"(Mnam|Gnam|Kwd1|Kwd2)\0\0\0(.)", re.DOTALL)


def finder_words(data: bytes) -> tuple[str, ...]:
    start = data.rfind(b"FNRc")
    if start < 0:
        return ()
    records = data[start + 8 : start + 8 + int.from_bytes(data[start + 4 : start + 8])]
    found: dict[str, None] = {}
    texts = [
        (chunk[1], records[chunk.end() : chunk.end() + chunk[2][0]].partition(b"\0")[0])
        for chunk in _TEXT_CHUNK.finditer(records)
    ]
    encoding = guess_encoding_of_names(text for _, text in texts).page.codec
    for kind, text in texts:
        words = printable(text.decode(encoding, errors="replace"))
        for phrase in [words] if kind == b"Mnam" else words.split(","):
            found[" ".join(phrase[:MAX_SEARCH_WORD_CHARACTERS].split())] = None
    return tuple(filter(None, found))[:MAX_SEARCH_WORDS]
