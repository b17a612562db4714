"""Lines that only a guitarist needs: tablature, tunings, fingerings and strumming."""

import re

_TABLATURE = re.compile(r"-[-0-9|hpbrsxv/\\~()^*.<>=]{7}")
_FINGERING = re.compile(r"(?<![\w/#])(?:[0-9xX]{6}|[0-9xX]{1,2}(?:[- ][0-9xX]{1,2}){5})(?![\w/])")
_STRUMMING = re.compile(r"(?=.*[Uu↑])[DUduxX↓↑\s,|/.-]+")
_EMPTY_STRING = re.compile(r"\W*[A-Ga-g][b#]?-{16,}\W*")
_TUNING = re.compile(r"(?i)\W*(?:[ED] A D G [BH] E|D A D G A D|[ED]b Ab Db Gb Bb Eb|D# G# C# F# A# D#)\W*")
_FEWEST_DASHES = 6


def is_tablature(line: str) -> bool:
    """`C ---- G ---- Am` has more chords than a string's name, and `Verse --------` has words."""
    if line.count("-") < _FEWEST_DASHES or not _TABLATURE.search(line):
        return False
    staff = line[: line.rfind("-")]
    is_ruled = bool(re.match(r"\s*[A-Za-z#]{0,2}\s*[|:]+[-0-9]", line))
    has_frets = bool(re.search(r"-[0-9x]|\|", staff))
    return (
        is_ruled
        or bool(_EMPTY_STRING.fullmatch(line))
        or (has_frets and len(re.findall(r"(?<![a-z])[A-G]", staff)) < 2)
    )


def is_for_guitar(line: str, has_numbered_chords: bool) -> bool:
    is_fingering = not has_numbered_chords and _lists_fingerings(line)
    is_tuning = bool(_TUNING.fullmatch(re.sub("[-, ]+", " ", line)))
    return is_tablature(line) or is_fingering or is_tuning or bool(_STRUMMING.fullmatch(line))


def _lists_fingerings(line: str) -> bool:
    """`G 320003  C x32010`. In the song itself, a chord may have its fingering after it in round brackets."""
    shapes, chords = len(_FINGERING.findall(line)), len(re.findall(r"(?<![\w/])[A-G]", line))
    if _FINGERING.search(re.sub(r"\([^()]*\)", "", line)):
        return chords <= 2 * shapes
    return 0 < shapes <= 2 and chords <= shapes


def left_of_tablature(line: str) -> str:
    """What stands in the margin of a line of tablature, where a sheet prints a riff beside its verse."""
    gap = re.search(r"(?<=\S) {3,}+[A-Ga-g][b#]?\|[-0-9]", line)
    margin = line[: gap.start()] if gap and is_tablature(line[gap.start() :]) else ""
    return "" if "|" in margin else margin
