"""Guessing the encoding of a MIDI file's text, which the file does not state."""

import re
from collections.abc import Iterable

from arranger.files.code_pages import CodePage, Guess, plain_code_page
from arranger.files.text import may_be_utf8_by_chance
from arranger.midi.files.events import FileEvent, Meta, meta_event

UTF_8 = Guess(CodePage("utf-8", "UTF-8"), True)

_LONGEST_SYLLABLE_BYTES = 6


def guess_encoding(events: Iterable[FileEvent]) -> Guess:
    """One encoding for all of a file's text, because a single syllable is too little to judge by."""
    events = list(events)
    # Joined, since some programs cut a character in two between syllables.
    foreign = b"".join(event.payload for event in events if not event.payload.isascii())
    text = _decoded(foreign, "utf-8")
    if text is not None and not may_be_utf8_by_chance(foreign, text):
        return UTF_8
    words = b"".join(_as_evidence(event, keeps_utf8=text is not None) for event in events)
    if text is None and (page := plain_code_page(words)):
        return Guess(page, True)
    from arranger.files.code_page_guess import guess_code_page, is_utf8_by_chance

    return guess_code_page(words) if text is None or is_utf8_by_chance(words) else UTF_8


def guess_encoding_of_names(names: Iterable[bytes]) -> Guess:
    return guess_encoding(FileEvent(0, meta_event(Meta.TRACK_NAME, name)) for name in names)


def encode_text(text: str, encoding: str) -> bytes:
    try:
        return text.encode(encoding)
    except UnicodeEncodeError:
        return text.encode("utf-8", errors="replace")


def decode_text(text: bytes, encoding: str) -> str:
    """Control characters other than line ends are left out, so that the text is safe to print."""
    decoded = _decoded(text, "utf-8") if encoding == "cp1252" else None
    decoded = text.decode(encoding, errors="replace") if decoded is None else decoded
    return re.sub("[\x00-\x09\x0b-\x1f\x7f-\x9f\ufeff]", "", re.sub("\r\n?", "\n", decoded))


def _decoded(text: bytes, encoding: str) -> str | None:
    try:
        return text.decode(encoding)
    except UnicodeDecodeError:
        return None


def _as_evidence(event: FileEvent, keeps_utf8: bool) -> bytes:
    """Syllables join up into words. A name that a later program added in UTF-8 says nothing of the rest."""
    if event.meta in (Meta.TEXT, Meta.LYRIC) and len(event.payload) <= _LONGEST_SYLLABLE_BYTES:
        return event.payload
    is_added = not keeps_utf8 and _decoded(event.payload, "utf-8") is not None
    return b" " if is_added and len(event.payload) > _LONGEST_SYLLABLE_BYTES else b" %b " % event.payload
