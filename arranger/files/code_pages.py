"""Text that is not Unicode, and so does not say which code page it is in."""

import codecs
import locale
import re
from collections.abc import Callable
from contextlib import suppress

from arranger.errors import Place

# Two kana, or two common kanji that are not Western quotes and dashes with a letter after each.
_JAPANESE_WORD = (
    rb"(?:[\x82\x83][\x40-\xf1]){2}"
    rb"|[\x88-\x90\x98][\x40-\xfc][\x81-\x98][\x40-\xfc]|[\x91-\x97][\x80-\xfc][\x88-\x98]"
)
_SHIFT_JIS_PAIR = rb"[\x81-\x9f\xe0-\xfc][\x40-\xfc]"
# Those pairs that Windows-1252 text has too: a quote, a dash or an accented letter, and what may follow it.
_WESTERN_PAIR = (
    rb"[\x84\x85\x8a-\x8c\x8e\x91-\x97\x99-\x9c\x9e\x9f\xe0-\xfc]"
    rb"[\x40-\x7e\x80\x85\x8a\x8c\x8e\x91-\x97\x99-\x9c\x9e\xa0\xa1\xa3\xa9\xab\xae\xb0\xb4\xbb\xbf-\xfc]"
    rb"|[\x82\x86\x87][\x40-\x7e]"
)
# A pair at home in Western text: an accented letter, it’s, C–G, a row of dashes, or a sign before a word.
_WESTERN_IN_ITS_WORD = re.compile(
    rb"(?<=[A-Za-z0-9])[\x8a\x8c\x8e\x92\x96\x97][A-Za-z\xc0-\xff]|.[A-Za-z\xc0-\xff][A-Za-z'\xe0-\xff]"
    rb"|[\x95-\x97]{2}|[\x88\x96\x97][A-G]|\x92[nst]|[\x8a\x8c\x8e][aeiouy]|[\x99-\x9f\xe0-\xfc][a-z\xe0-\xfc]"
)
_LAST_COMMON_KANJI = 0x98
# A whole line or value of common kanji. In Windows-1252 every other character of it would be a quote or dash.
_KANJI_ALONE = rb"""(?m)(?:^|[:=] *+["']?)((?:[\x88-\x98][\x40-\xfc])++)["']?[ \r]*+(?:$|[,}])"""
_WESTERN_ALONE = rb"[\x96\x97]+|\x95+|\x91\x92|\x93\x94|[\x8a\x8c\x8e][a-z]"
# Two common characters of Big5. In Windows-1252 the first would be a sign that no word begins with.
_CHINESE_WORD = rb"[\xa4-\xa9\xac\xaf\xb1\xb5\xb6\xb8][\x40-\x7e\xa1-\xfe][\xa4-\xc6][\x40-\x7e\xa1-\xfe]"
# Chinese and Korean use the same pairs of bytes, so a short text may be either.
_PAIRS_OF_GBK_OR_KOREAN = rb"(?:[\xb0-\xd7][\xa1-\xfe])+"
# Accented letters of a classic Macintosh, or its ° and ø after a chord's root.
_MAC_ROMAN = rb"[\x81-\x83\x86-\x90\x98-\x9f]|\b[A-G][#b]?[\xa1\xbf]"
_CAPITAL, _SMALL = rb"[\xa8\xaa\xaf\xb2\xc0-\xdf]", rb"[\xb3\xb8\xba\xbf\xe0-\xff]"
_CYRILLIC_WORD = rb"(?:%b?%b++|%b++)(?![A-Za-z\xc0-\xff])" % (_CAPITAL, _SMALL, _CAPITAL)
# Each language's code page, and its everyday letters there. Those that use the fewest bytes come first.
_GUESSES = (
    ("Korean", "cp949", rb"[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]"),
    ("Chinese", "gbk", rb"[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]"),
    ("Chinese", "cp950", rb"[\xa1-\xc6][\x40-\x7e\xa1-\xfe]"),
    ("Japanese", "cp932", rb"[\x81-\x83\x88-\x98][\x40-\xfc]"),
    ("Cyrillic", "cp1251", _CYRILLIC_WORD + rb"|[\x84\x85\x91-\x97\xa0\xab\xb9\xbb]"),
    ("Chinese", "gbk", rb"[\xa1-\xf7][\xa1-\xfe]"),
)


def in_code_page(data: bytes, source: str, warn: Callable[[str], None] | None) -> str:
    """This computer's own if it has one, or else the Western one unless a word is plainly not in it."""

    def guess(language: str, text: str, word_end: int) -> str:
        if warn:
            place = Place(source, len(data[:word_end].splitlines()))
            warn(f"{place}: this line was read as {language}. If it looks wrong, save the file as UTF-8.")
        return text

    if not codecs.lookup(locale.getencoding()).name.startswith(("utf", "ascii")):
        with suppress(UnicodeDecodeError):
            return data.decode(locale.getencoding())
    if (
        b"\r" in data
        and b"\n" not in data
        and re.search(_MAC_ROMAN, data)
        and not re.search(_JAPANESE_WORD, data)
    ):
        return data.decode("mac_roman")
    kanji_values = (word for word in re.findall(_KANJI_ALONE, data) if not re.fullmatch(_WESTERN_ALONE, word))
    if (re.search(_JAPANESE_WORD, data) or any(kanji_values)) and (text := _decoded(data, "cp932")):
        return text
    for word in re.finditer(rb"[\x80-\xff]{4,}", data):
        if len(set(word[0])) > 3 - bool(re.fullmatch(_PAIRS_OF_GBK_OR_KOREAN, word[0])):
            language, text = _guessed(data)
            return guess(language, text, word.end())
    if re.search(_CHINESE_WORD, data) and (text := _decoded(data, "cp950")):
        return text
    if _has_short_japanese_word(data) and (text := _decoded(data, "cp932")):
        return text
    if (start := _first_odd_kanji(data)) is not None and (text := _decoded(data, "cp932")):
        return guess("Japanese", text, start + 1)
    return data.decode("cp1252", errors="replace")


def may_be_japanese(data: bytes) -> bool:
    """Western text seldom is, since a quote or an accent before a space is no character of Shift JIS."""
    return _decoded(data, "cp932") is not None


def _decoded(data: bytes, code_page: str) -> str | None:
    """None if it is not in that code page, as when a closing bracket would become half of a character."""
    try:
        text = data.decode(code_page)
    except UnicodeDecodeError:
        return None
    for opening, closing in (("[", "]"), ("{", "}")):
        was_paired = data.count(opening.encode()) == data.count(closing.encode())
        if was_paired and text.count(opening) != text.count(closing):
            return None
    return text


def _guessed(data: bytes) -> tuple[str, str]:
    """The likeliest language, and the text in it."""
    for language, code_page, letter in _GUESSES:
        if re.fullmatch(rb"(?:[\x00-\x7f]|%b)*+" % letter, data) and (text := _decoded(data, code_page)):
            return language, text
    return "Western European", data.decode("cp1252", errors="replace")


def _has_short_japanese_word(data: bytes) -> bool:
    """A name may be a single kanji, so one pair of bytes that no Western text has must do."""
    pairs = set(re.findall(_SHIFT_JIS_PAIR, data))
    return any(pair[0] <= _LAST_COMMON_KANJI and not re.fullmatch(_WESTERN_PAIR, pair) for pair in pairs)


def _first_odd_kanji(data: bytes) -> int | None:
    """Where most pairs could be Western signs and letters, but do not stand as those do in a word."""
    starts = [pair.start() for pair in re.finditer(_SHIFT_JIS_PAIR, data)]
    odd = [start for start in starts if not _WESTERN_IN_ITS_WORD.match(data, start)]
    common = (start for start in odd if data[start] <= _LAST_COMMON_KANJI)
    return next(common, None) if 2 * len(odd) > len(starts) else None
