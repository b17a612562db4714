"""Telling from a sheet's own text how it names its chords."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from arranger.harmony.chord import Chord
from arranger.harmony.tonality import B_MAY_BE_FLAT, b_may_be_flat
from arranger.song.charts.chart_bars import as_notation
from arranger.song.sheets.lines.chord_lines import Kind, has_bar_lines, is_chord_line, read_tokens
from arranger.song.sheets.lines.chord_names import MODE_WORD, ChordNames, DeclaredNames, Naming
from arranger.song.sheets.lines.guitar_lines import is_tablature, left_of_tablature
from arranger.song.sheets.lines.labels import read_label

_MOST_LINES_JUDGED = 400
_RELATIVE_MAJOR_SEMITONES = 3
_BRACKET = r"\[[^\[\]]+\]|\([A-G][^()\s]*\)"
_ROOT = r"(?:DO|RE|MI|FA|SOL|LA|SI|[A-H])[b#]?"
_MAJOR_SEVENTH_IN_BRAZIL = r".*7\+(?![0-9])"
_BRAZILIAN_HEADING = re.compile(r"(?i)\W*(?:tom ?: ?[A-G][b#]?m?\b(?! \w)|(?:refr[aã]o|primeira parte)\W*$)")
_SYLLABLE = re.compile(r"(?i:d[oó]|r[eé]|mi|f[aá]|sol|l[aá]|si)")


class NamesGuess(NamedTuple):
    names: ChordNames
    typed: list[str]
    """The sheet's chords as it has them."""
    doubts: list[str]


def guess_names(
    declared: DeclaredNames, lines: Sequence[str], has_tablature: bool, is_from_brazil: bool
) -> NamesGuess:
    """What the sheet has not declared is judged from its chords."""
    naming = declared.naming or likeliest_naming(lines, has_tablature)
    typed, doubts = typed_chords(lines, naming), []
    names = ChordNames(naming, bool(declared.small_is_minor), is_brazilian=declared.is_brazilian)

    def first(pattern: str) -> str:
        return next((word for word in typed if re.match(pattern, word)), "")

    if declared.small_is_minor is None and not naming.needs_key and uses_small_for_minor(typed):
        names = names._replace(small_is_minor=True)
        if naming is not Naming.GERMAN:
            doubts.append(
                "small letters are read as minor chords. If they are not, add 'names: small major'."
            )
    has_plain_major = first(rf"{_ROOT}$") and not first(rf"{_ROOT}(?:m(?!aj)|-)")
    if not declared.naming and has_plain_major and (word := first(rf"{_ROOT}M$")):
        names = names._replace(capital_m_is_minor=True)
        doubts.append(f"'{word}' is read as a minor chord. If it is major, add 'names: {naming}'.")
    if not declared.naming and naming is Naming.GERMAN and not first("[Hh]|.*/[Hh]"):
        has_flats = first("[AEae]s(?!us)|[DGdg]es")
        names = names._replace(b_is_natural=bool(first("[Bb](?:es|b)") or not has_flats))
    if not declared.naming and naming is Naming.ENGLISH:
        if is_from_brazil and (word := first(rf"{_MAJOR_SEVENTH_IN_BRAZIL}|[A-G][b#]?m?\(?9\)?(?:/[A-G]|$)")):
            names = names._replace(is_brazilian=True)
            doubts.append(
                f"'{word}' is read as in Brazil, as {names.read(word)}. If not, add 'names: english'."
            )
        if b_may_be_flat(filter(None, map(names.read, typed))):
            doubts.append(B_MAY_BE_FLAT)
    if naming is not Naming.SOLFEGE and not names.is_brazilian and (word := first(_MAJOR_SEVENTH_IN_BRAZIL)):
        doubts.append(
            f"'{word}' is played with a raised fifth. If it means a major seventh, write maj7 for 7+."
        )
    return NamesGuess(names, typed, doubts)


def is_brazilian(lines: Iterable[str]) -> bool:
    """By the words that Brazil's sheets have for their key and their sections."""
    return any(map(_BRAZILIAN_HEADING.match, lines))


def typed_chords(lines: Sequence[str], naming: Naming) -> list[str]:
    """The chords that the lines have if they are named in this way, from the lines that read whole."""
    names, typed = ChordNames(naming), []
    for line in lines[:_MOST_LINES_JUDGED]:
        beside_words = re.findall(r"^\s*[^\W\d]{3,}.*[^\W\d]{2}\W? {3,}(\S.*)", line[:200])
        for text in (line, *re.findall(r"\[([^\[\]]+)\]", line), *beside_words):
            tokens = read_tokens(text, names) if _may_have_chords(text, names) else []
            chords = [token.typed for token in tokens if token.kind is Kind.CHORD]
            unknown = sum(token.kind is Kind.UNKNOWN for token in tokens)
            is_whole = not unknown or (has_bar_lines(tokens) and len(chords) > unknown)
            # A verse's number, a string's name and counted beats are not chords.
            is_lone = text is line and len(tokens) == 1 and (naming.needs_key or text.islower())
            is_count = naming.needs_key and re.match(r"\W*1\W+2\W+3", text)
            if is_whole and is_chord_line(tokens, names) and not (is_lone or is_count):
                typed += chords
    return typed


def lines_to_judge(lines: Iterable[str]) -> list[str]:
    """Without their labels, and without comments and tablature."""
    kept = []
    for line in (left_of_tablature(line) or line for line in lines):
        if line.strip() and not re.match(r"\s*#(?![1-7IViv])", line) and not is_tablature(line):
            label = read_label(line)
            kept.append(as_notation(line[label.end :] if label and label.is_known else line))
    return kept


def likeliest_naming(lines: Sequence[str], has_tablature: bool) -> Naming:
    """The one that reads most chords. English wins a tie, so B is B flat only beside an H or an Es."""
    # Beside tablature, numbers are frets and fingers.
    namings = [naming for naming in Naming if not (naming.needs_key and has_tablature)]
    unsung = [_without_sung_syllables(*pair) for pair in pairwise(("", *lines[:_MOST_LINES_JUDGED]))]
    counts = {naming: len(typed_chords(unsung, naming)) for naming in namings}
    return max(counts, key=counts.__getitem__)


def _without_sung_syllables(above: str, line: str) -> str:
    """`La la la` and `do re mi` are words where chords in letters stand over them or among them."""
    brackets = re.findall(_BRACKET, line)
    syllables = re.findall(r"\w+", re.sub(_BRACKET, " ", line))
    if "|" in line or not syllables or not all(map(_SYLLABLE.fullmatch, syllables)):
        return line
    tokens = read_tokens(" ".join(text[1:-1] for text in brackets) or above, ChordNames())
    if any(token.kind is Kind.UNKNOWN for token in tokens):
        return line
    letters = sum(token.kind is Kind.CHORD and not _SYLLABLE.fullmatch(token.typed) for token in tokens)
    # One letter may be the name of a section, as in `[A] Do Sol`.
    is_chant = len(set(map(str.lower, syllables))) == 1 or any(map(str.islower, syllables))
    return " ".join(brackets) if letters >= (1 if is_chant else 2) else line


def uses_small_for_minor(typed: Sequence[str]) -> bool:
    """Capitals stand beside small letters, and no chord has its minor spelled out."""
    small = [word for word in typed if word[0].islower()]
    spelled = any(
        re.match(r"(?i:do|re|mi|fa|sol|la|si|[a-h](?:is|e?s)?)[b#]?(?:m(?!aj)|-)", w) for w in typed
    )
    return 0 < len(small) < len(typed) and not spelled and 20 * len(small) >= len(typed)


def _may_have_chords(text: str, names: ChordNames) -> bool:
    """A quick look, since most lines are words."""
    first_words = text.split(maxsplit=3)[:3]
    return "|" in text or not any(
        word.isalpha() and len(word) > 3 and not names.read(word) and not re.match(MODE_WORD, word)
        for word in first_words
    )


def counting_from(names: ChordNames, key: Chord, typed: Sequence[str]) -> ChordNames:
    """In a minor key, writers count in one of three ways, and their chords show which."""
    is_minor = key.type.mode == "minor"
    has_minor_home = any(re.match(r"1(?:m(?!aj)|-)|i(?![iv])|Im(?!aj)", word) for word in typed)
    if is_minor and not has_minor_home and any(re.match(r"6(?:m|-)|vi(?!i)", word) for word in typed):
        return names._replace(key=Chord(key.root + _RELATIVE_MAJOR_SEMITONES), counts_in_minor=False)
    has_flats = any(re.match(r"(?i)b(?:[367]|iii|vi)", word) for word in typed)
    return names._replace(key=key, counts_in_minor=is_minor and not has_flats)
