"""The words under a line of chords: cutting them at each chord, and counting their syllables."""

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise
from unicodedata import combining, east_asian_width, normalize

from arranger.song.charts.chart_bars import lyric_text

_VOWELS = re.compile(r"[aeiouyæøœаеиоуыэюяіαεηιουω]+")
_SILENT_E = re.compile(r"(?<=[aeiouy][^aeiouy\W])e[sd]?\b")
_LETTERS_TO_A_SYLLABLE = 2.5


def syllables(words: str) -> int:
    """Near enough in most languages, which is all that a guess at the bars needs."""
    wide = sum(map(_is_wide, words))
    bare = "".join(c for c in normalize("NFKD", words.lower()) if not combining(c))
    counted = len(_VOWELS.findall(_SILENT_E.sub("", bare))) + wide
    return counted or round(sum(map(str.isalpha, words)) / _LETTERS_TO_A_SYLLABLE)


def cut_at_columns(words: str, columns: Sequence[int]) -> list[str]:
    """What stands before the first column, and then what stands from each column on."""
    starts = list(accumulate((0 if combining(c) else 1 + _is_wide(c) for c in words), initial=0))
    cuts = [next((n for n, start in enumerate(starts) if start >= column), len(words)) for column in columns]
    return cut_at(words, cuts)


def cut_at(words: str, cuts: Sequence[int]) -> list[str]:
    """The same, by characters. A word is cut only between syllables, and then gains a hyphen."""
    moved = list(accumulate((_between_syllables(words, cut) for cut in cuts), max))
    pieces = []
    for start, end in pairwise([0, *moved, len(words)]):
        is_cut = start < end < len(words) and words[end - 1 : end + 1].isalpha() and not _is_wide(words[end])
        piece = lyric_text(words[start:end])
        pieces.append(piece + "-" * is_cut if any(map(str.isalnum, piece)) else "")
    return pieces


def shared_like(words: str, model: Sequence[str]) -> list[str]:
    """Cut into as many pieces as another verse's words are, and in the same proportions."""
    wanted = list(accumulate(map(syllables, model)))
    starts = [*(word.start() for word in re.finditer(r"\S+", words)), len(words)]
    sung = list(accumulate((syllables(words[a:b]) for a, b in pairwise(starts)), initial=0))
    scale = sung[-1] / (wanted[-1] or 1)
    nearest = (min(range(len(starts)), key=lambda n: abs(sung[n] - count * scale)) for count in wanted[:-1])
    return cut_at(words, [starts[index] for index in nearest])


def _between_syllables(words: str, cut: int) -> int:
    if not 0 < cut < len(words) or _is_wide(words[cut]) or words[cut - 1].isspace():
        return cut
    start = words.rfind(" ", 0, cut) + 1
    end = (words + " ").find(" ", cut)
    if not _VOWELS.search(normalize("NFKD", words[start:cut].lower())):
        return cut if _is_wide(words[cut - 1]) else start
    rest = normalize("NFKD", words[cut:end].lower())
    if not _VOWELS.search(rest) or re.fullmatch(r"[^aeiouy]?e[sd]?\W*", rest):
        return end if syllables(words[start:end]) > 1 or end - cut < cut - start else start
    is_in_one_vowel = _VOWELS.fullmatch(words[cut - 1 : cut + 1].lower()) and syllables(words[start:end]) == 1
    return start if is_in_one_vowel else cut


def _is_wide(character: str) -> bool:
    return east_asian_width(character) in "WF"
