"""The ways of naming a chord's root: letters, German letters, Do Re Mi, Nashville numbers, Roman numerals."""

import re
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple
from unicodedata import normalize

from arranger.errors import ArrangerError, suggestion
from arranger.harmony.chord import Chord
from arranger.harmony.notes import name_above, pitch_class
from arranger.harmony.symbols import MAX_SYMBOL_LENGTH, parse_chord
from arranger.harmony.tonality import MAJOR_SCALE, MINOR_SCALE


class Naming(StrEnum):
    ENGLISH = "english"
    GERMAN = "german"
    SOLFEGE = "do re mi"
    NASHVILLE = "nashville"
    ROMAN = "roman"

    @property
    def needs_key(self) -> bool:
        return self in (Naming.NASHVILLE, Naming.ROMAN)


SMALL_MINOR, SMALL_MAJOR = "small minor", "small major"
BRAZILIAN = "brazilian"

_OTHER_WORDS = {
    "letters": Naming.ENGLISH,
    "deutsch": Naming.GERMAN,
    "solfege": Naming.SOLFEGE,
    "solfège": Naming.SOLFEGE,
    "latin": Naming.SOLFEGE,
    "numbers": Naming.NASHVILLE,
    "roman numerals": Naming.ROMAN,
}
_SYLLABLES = {"do": "C", "ut": "C", "re": "D", "mi": "E", "fa": "F", "sol": "G", "la": "A", "si": "B"}
_NUMERALS = ("i", "ii", "iii", "iv", "v", "vi", "vii")
_ROOTS = {
    Naming.ENGLISH: r"[A-Ga-g](?:bb?|##?)?",
    # The Dutch write Bes, and the Swedes Fiss and Ess.
    Naming.GERMAN: r"(?:[A-Ha-h]is(?:s(?!us))?|[BCDGbcdg]es(?:s(?!us))?|[AEae]s(?!us)(?:s(?!us))?"
    r"|[A-Ha-h][b#]?)",
    # Fadd9 and Faug are chords on F.
    Naming.SOLFEGE: r"(?i:d[oó]|ut|r[eé]|mi|f[aá](?!dd|ug)|sol|l[aá]|si)[b#]?",
    Naming.NASHVILLE: r"[b#]?[1-7]",
    Naming.ROMAN: r"[b#]?(?:VII|VI|V|IV|III|II|I|vii|vi|v|iv|iii|ii|i)",
}
_SYMBOLS = {
    naming: re.compile(rf"({root})(.*?)(?:/({root}{'|[b#]?[1-7]' * (naming is Naming.ROMAN)}))?")
    for naming, root in _ROOTS.items()
}
_MINOR_WORDS, _MAJOR_WORDS = "moll|menor|mineur|minore", "dur|mayor|maior|majeur|maggiore"
_MODE_WORDS = {rf"(?i)^-?(?:{_MINOR_WORDS})": "m", rf"(?i)^-?(?:{_MAJOR_WORDS})": ""}
MODE_WORD = rf"(?i:{_MINOR_WORDS}|{_MAJOR_WORDS})$"
# Cyrillic and Greek capitals that look like ours.
_LOOKALIKES = str.maketrans("АВСЕНΑΒΕ\\", "ABCEHABE/")
# Japan's GonB and G(onB), and the Cm# and Am5 of Russian sheets.
_OTHER_SPELLINGS = {
    r"\(on([A-H][b#]?)\)$|on([A-H][b#]?)$": r"/\1\2",
    r"^([A-H])m#$": r"\1#m",
    r"(?<=^[A-H])([b#]?m)5$": r"\1",
}
_SAYS_ITS_THIRD = re.compile(r"m(?!aj)|-|dim|[°ºoø+]|aug|sus|5$")
# The figures of a harmony textbook: the chord that they stand for, and which of its notes is in the bass.
_INVERSIONS = {"64": ("", 2), "65": ("7", 1), "43": ("7", 2), "42": ("7", 3)}


class ChordNames(NamedTuple):
    naming: Naming = Naming.ENGLISH
    small_is_minor: bool = False
    key: Chord = Chord(0)
    """What the numbers count from."""
    counts_in_minor: bool = False
    """3, 6 and 7 are those of the minor scale, and need no flat."""
    b_is_natural: bool = False
    """Beside Fis and Bes, as in Dutch."""
    is_brazilian: bool = False
    """C9 is an added ninth, and C7+ a major seventh."""
    capital_m_is_minor: bool = False
    """In a sheet that is typed in capitals: `LAM`."""

    def read(self, word: str) -> Chord | None:
        return _read(self, word) if len(word) <= MAX_SYMBOL_LENGTH else None


class DeclaredNames(NamedTuple):
    naming: Naming | None = None
    small_is_minor: bool | None = None
    is_brazilian: bool = False


def parse_names(text: str) -> DeclaredNames:
    """Of a header such as `names: german, small minor`."""
    known = {naming.value: naming for naming in Naming} | _OTHER_WORDS
    declared = DeclaredNames()
    for words in (" ".join(piece.lower().replace("-", " ").split()) for piece in text.split(",")):
        if words in (SMALL_MINOR, SMALL_MAJOR):
            declared = declared._replace(small_is_minor=words == SMALL_MINOR)
        elif words == BRAZILIAN:
            declared = declared._replace(naming=Naming.ENGLISH, is_brazilian=True)
        elif words in known:
            declared = declared._replace(naming=known[words])
        else:
            choices = [*Naming, BRAZILIAN, SMALL_MINOR, SMALL_MAJOR]
            raise ArrangerError(f"'{words[:40]}' is not a way of naming chords. {suggestion(words, choices)}")
    return declared


@lru_cache(maxsize=4096)
def _read(names: ChordNames, word: str) -> Chord | None:
    # Raised, bold and wide letters are plain ones.
    word = (word if word.isascii() else normalize("NFKC", word.replace("º", "°"))).translate(_LOOKALIKES)
    for pattern, spelling in _OTHER_SPELLINGS.items():
        word = re.sub(pattern, spelling, word)
    match = _SYMBOLS[names.naming].fullmatch(word)
    if not match:
        return None
    root, suffix, bass = match.groups("")
    for pattern, sign in _MODE_WORDS.items():
        suffix = re.sub(pattern, sign, suffix)
    if names.naming is Naming.SOLFEGE or names.is_brazilian:
        # In Italy and Brazil, 7+ is the major seventh.
        suffix = re.sub(r"7\+(?![0-9])", "maj7", suffix)
    if names.is_brazilian:
        suffix = re.sub(r"^(m?)(?:9|\(9\))$", r"\1add9", suffix)
    if names.capital_m_is_minor:
        suffix = re.sub(r"^M(?![Aa])", "m", suffix)
    if suffix.startswith("♮"):
        names = names._replace(b_is_natural=True)
    is_small = root.lstrip("b#").islower() if names.naming is Naming.ROMAN else root.islower()
    if is_small and (names.small_is_minor or names.naming is Naming.ROMAN):
        suffix = suffix if _SAYS_ITS_THIRD.match(suffix) else f"m{suffix}"
    try:
        if names.naming is Naming.ROMAN:
            return _numeral(names, root, suffix, bass)
        return _chord(_letter(names, root), suffix, bass and _letter(names, bass))
    except ArrangerError:
        return None


def _chord(root: str, suffix: str, bass: str) -> Chord:
    kind = parse_chord(f"C {suffix}").type
    return Chord(pitch_class(root), kind, pitch_class(bass) if bass else None, root, bass)


def _numeral(names: ChordNames, root: str, suffix: str, below: str) -> Chord:
    if below and not below[-1].isdigit():
        # V7/ii is the dominant of the second degree, not a chord over a bass note.
        names, below = ChordNames(names.naming, key=parse_chord(_letter(names, below))), ""
    if root == "vii" and suffix[:1] in ("°", "º", "o", "d", "ø"):
        names = names._replace(counts_in_minor=False)
    if suffix[-2:] in _INVERSIONS:
        seventh, note = _INVERSIONS[suffix[-2:]]
        chord = _chord(_letter(names, root), suffix[:-2] + seventh, "")
        return chord.over(pitch_class(chord.note_names[note % len(chord.note_names)]))
    return _chord(_letter(names, root), suffix, below and _letter(names, below))


def _letter(names: ChordNames, root: str) -> str:
    """A root or a bass note as we spell it."""
    if names.naming.needs_key:
        figure = root.lstrip("b#").lower()
        degree = int(figure) if figure.isdigit() else _NUMERALS.index(figure) + 1
        shift = {"b": -1, "#": 1}.get(root[0], 0)
        scale = MINOR_SCALE if names.counts_in_minor else MAJOR_SCALE
        return name_above(names.key.note_names[0], scale[degree - 1] + shift, degree)
    if names.naming is Naming.SOLFEGE:
        syllable = root.rstrip("b#")
        return (
            _SYLLABLES[syllable.casefold().translate(str.maketrans("óéáİı", "oeaii", "\u0307"))]
            + root[len(syllable) :]
        )
    letter, sign = root[0].upper(), root[1:]
    if names.naming is Naming.GERMAN:
        sign = {"is": "#", "iss": "#", "es": "b", "ess": "b", "s": "b", "ss": "b"}.get(sign, sign)
        return "Bb" if letter == "B" and not (sign or names.b_is_natural) else letter.replace("H", "B") + sign
    return letter + sign
