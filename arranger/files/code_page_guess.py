"""Choosing the code page of text that does not name one.

The usual reading stands whenever it is plausible word by word: stored files have always been read that way,
and chardet alone misreads one short Western title in seven. Among the other readings, the evidence is how odd
each looks, the user's own language, and chardet's statistics.
"""

import codecs
import locale
import os
import re
from collections.abc import Iterable

from arranger.errors import ArrangerError
from arranger.files.code_pages import (
    CODE_PAGE_VARIABLE,
    CODE_PAGES,
    JAPANESE,
    MACINTOSH,
    WESTERN,
    CodePage,
    Guess,
    oddness,
    oddness_of_text,
    sample_of,
    slips_in,
    users_code_page,
)

_BYTES_THAT_CONVINCE = 40
_BYTES_TO_A_SLIP = 25
_DOUBT_OF_A_RARE_PAGE = 1
_SHARE_FOR_AN_ODDITY = 0.1
_LEAD_THAT_RAISES_DOUBT = 1.1
_LEAST_SCORE = 0.001
_SCORE_OF_LONE_KANJI = 0.1
_SCORE_OF_HALF_WIDTH_KATAKANA = 0.15
# The voicing marks count double.
_COMMONEST_KATAKANA = "ﾞﾞﾟﾟｰﾝｯｨｬｱｲｸｼｽﾀﾄﾌﾗﾘﾙ"
_CHARDET_NAMES = {"gbk": "gb18030", "cp950": "big5hkscs", "euc_jp": "euc_jis_2004"}


def guess_code_page(data: bytes, usual: CodePage = WESTERN) -> Guess:
    """`usual` is the one to take if the text looks right in it."""
    if (chosen := _chosen_code_page()) and fits(data, chosen):
        return Guess(chosen, True)
    sample, own = sample_of(data), _own_code_pages(data)
    slips = slips_in(sample, usual)
    if not any(slips):
        # Words of several languages, or of one that has another code page.
        rival = _likeliest(data, sample, usual, own).page if oddness(sample, usual) else usual
        rivals = [*own, rival] if rival.alphabets else own
        has_rival = any(_is_as_good(sample, page, usual) for page in rivals)
        return Guess(usual, usual in own or not has_rival)
    guess = _likeliest(data, sample, usual, own)
    if not slips.are_few(sample):
        return guess
    # What plausibly is in the usual code page has always been read in it, so a rival only raises a doubt.
    return Guess(usual, guess == (usual, True))


def _is_as_good(sample: bytes, page: CodePage, usual: CodePage) -> bool:
    is_another = sample.decode(page.codec, "replace") != sample.decode(usual.codec, "replace")
    return is_another and not oddness(sample, page)


def _likeliest(data: bytes, sample: bytes, usual: CodePage, own: list[CodePage]) -> Guess:
    size = sum(byte >= 0x80 for byte in sample)
    pages = [page for page in dict.fromkeys((usual, *own, *CODE_PAGES)) if _keeps_brackets(data, page)]
    odd = {page: oddness(sample, page, weighs_rarity=page not in own) for page in (usual, *pages)}
    # Nearly any bytes pass for text in one of the rare pages, so those must fit better than the others.
    odd |= {page: odd[page] + _DOUBT_OF_A_RARE_PAGE for page in pages if page.is_rare and page not in own}
    least = min(odd.values())
    readings: dict[str, CodePage] = {}
    for page in odd:
        if odd[page] < least + 1 + size // _BYTES_TO_A_SLIP:
            readings.setdefault(sample.decode(page.codec, "replace"), page)
    likely = list(readings.values())
    if len(likely) == 1:
        # Latin alphabets differ from one another in too few letters to be sure.
        is_distinct = likely[0] is usual or not likely[0].alphabets or size >= _BYTES_THAT_CONVINCE
        return Guess(likely[0], is_distinct and odd[likely[0]] < 1 + size // _BYTES_TO_A_SLIP)
    scores = _scores(sample, likely)
    share_for_each = _SHARE_FOR_AN_ODDITY ** (1 / (1 + size / _BYTES_TO_A_SLIP))
    weighed = {page: scores[page] * share_for_each ** odd[page] for page in likely}
    best = max(likely, key=weighed.__getitem__)
    mine = next((page for page in own if page in likely), None)
    if usual in likely and odd[usual] - odd[best] < _lead_needed(best, usual, scores, size):
        has_rival = mine or weighed[best] > _LEAD_THAT_RAISES_DOUBT * weighed[usual]
        return Guess(usual, usual is mine or (size >= _BYTES_THAT_CONVINCE and not has_rival))
    if mine and size < _BYTES_THAT_CONVINCE:
        return Guess(mine, mine is best)
    return Guess(best, size >= _BYTES_THAT_CONVINCE)


def is_utf8_by_chance(data: bytes) -> bool:
    """Of valid UTF-8: whether it is nonsense as that, and everyday words of Chinese, Japanese or Korean."""
    sample = sample_of(data)
    if re.search(rb"[0-9A-Za-z]", sample):  # A rare sign in a Latin word, as in Hawaiʻi.
        return False
    is_nonsense = oddness_of_text(sample.decode(errors="replace"), "") >= 1
    return is_nonsense and any(page.everyday_pairs and not oddness(sample, page) for page in CODE_PAGES)


def system_code_page() -> CodePage | None:
    """The one that this computer's older programs save in, which Windows still has."""
    codec = codecs.lookup(locale.getencoding()).name
    return None if codec.startswith(("utf", "ascii")) else _page_of(codec)


def _lead_needed(rival: CodePage, usual: CodePage, scores: dict[CodePage, float], size: int) -> float:
    """How much less odd than the usual reading it must be. Latin alphabets differ in only a few letters."""
    if rival.alphabets:
        return 1 if scores[rival] > scores[usual] else 1.5
    return 1 if size < (2 if rival is JAPANESE else 3) else 0.5


def _own_code_pages(data: bytes) -> list[CodePage]:
    is_from_a_mac = b"\r" in data and b"\n" not in data
    return [page for page in (system_code_page() or users_code_page(), is_from_a_mac and MACINTOSH) if page]


def _chosen_code_page() -> CodePage | None:
    if not (name := os.environ.get(CODE_PAGE_VARIABLE, "").strip()):
        return None
    for page in CODE_PAGES:
        if name.casefold() == page.script.casefold():
            return page
    try:
        if b"a 1".decode(name, "replace") == "a 1":
            return _page_of(codecs.lookup(name).name)
    except (LookupError, ValueError):
        pass
    raise ArrangerError(
        f"{CODE_PAGE_VARIABLE} is '{name[:40]}', which is not a code page. "
        "Use a name such as Japanese or cp1250."
    )


def _page_of(codec: str) -> CodePage:
    known = (page for page in CODE_PAGES if codecs.lookup(page.codec).name == codec)
    return next(known, CodePage(codec, codec))


def fits(data: bytes, page: CodePage) -> bool:
    return "\ufffd" not in data.decode(page.codec, "replace")


def _keeps_brackets(data: bytes, page: CodePage) -> bool:
    """False if a closing bracket would become the second half of a character."""
    if not page.everyday_pairs:
        return True
    text = data.decode(page.codec, "replace")
    return all(
        text.count(opening) == text.count(closing) or data.count(ord(opening)) != data.count(ord(closing))
        for opening, closing in ("[]", "{}")
    )


def _scores(sample: bytes, pages: Iterable[CodePage]) -> dict[CodePage, float]:
    """How like some language each reading is, from 0 to 1."""
    import chardet

    names = {page: _CHARDET_NAMES.get(page.codec, page.codec) for page in pages}
    known = [name for page, name in names.items() if page in CODE_PAGES]
    results = chardet.detect_all(
        sample,
        ignore_threshold=True,
        compat_names=False,
        include_encodings=[*known, "ascii"],
        no_match_encoding="ascii",
    )
    found = {codecs.lookup(each["encoding"]).name: each["confidence"] for each in results if each["encoding"]}
    scores = {page: found.get(codecs.lookup(name).name, 0) + _LEAST_SCORE for page, name in names.items()}
    # chardet's statistics have none of these letters, which keyboards and old sequencers use for names.
    if JAPANESE in scores:
        letters = [letter for letter in sample.decode(JAPANESE.codec, "replace") if not letter.isascii()]
        share = sum(map(_COMMONEST_KATAKANA.count, letters)) / max(len(letters), 1)
        scores[JAPANESE] += _SCORE_OF_HALF_WIDTH_KATAKANA * share**2
        # Nor do they score one or two kanji, though other pages seldom have these bytes in a word.
        if len(letters) <= 2 and re.search(rb"[\x88-\x9f].|[\xe0-\xea][@-Z]", sample):
            scores[JAPANESE] += _SCORE_OF_LONE_KANJI
    return scores
