"""Following D.C., D.S., Fine and codas, once the repeats are written out."""

import re
from collections.abc import Iterable, Sequence

from arranger.errors import ArrangerError
from arranger.song.charts.chart_model import Bar, Bracket

SEGNO, CODA, TO_CODA, FINE = "segno", "coda", "to coda", "fine"
DA_CAPO, DAL_SEGNO = "D.C.", "D.S."

SIGN_PATTERN = (
    r"(?: (?: d\.[ ]?[cs]\.? | d[cs](?=[ ]al[ ]) | da[ ]capo | dal[ ]segno ) (?: [ ]?al[ ]?(?:coda|fine) )?"
    r" | (?:to|al)[ ](?:coda|𝄌) | coda | segno | fine | 𝄋 | 𝄌 )"
)
"""For a verbose pattern that ignores case."""
_MOST_JUMPS = 16

Played = Bar | Bracket


def sign_named(text: str) -> str | None:
    """A sign as we spell it, from any usual spelling. None for other text."""
    if not re.fullmatch(SIGN_PATTERN, text, re.VERBOSE | re.IGNORECASE):
        return None
    text = text.lower().replace("𝄌", CODA).replace("𝄋", SEGNO)
    if not text.startswith("d"):
        return text.replace("al ", "to ")
    goal = next((f" al {goal}" for goal in (CODA, FINE) if text.endswith(goal)), "")
    return (DAL_SEGNO if "s" in text else DA_CAPO) + goal


def with_jumps_taken(played: Sequence[Played]) -> list[Played]:
    """After a jump, as musicians play it, repeats are not taken again and each takes its last ending."""
    signs = {
        index: item.text
        for index, item in enumerate(played)
        if isinstance(item, Bracket) and sign_named(item.text) == item.text
    }
    if not signs:
        return list(played)
    last_passes = _last_passes(played, signs)
    jumps = sorted(index for index in last_passes.values() if signs[index].startswith((DA_CAPO, DAL_SEGNO)))
    if len(jumps) > _MOST_JUMPS:
        raise ArrangerError(f"a chart may have up to {_MOST_JUMPS} of D.C. and D.S.", played[jumps[-1]].place)
    route: list[int] = []
    position = 0
    for jump in jumps:
        if jump >= position:
            route += range(position, jump)
            again, position = _after_jump(played, signs, jump)
            route += again
    route += range(position, len(played))
    return [played[index] for index in route if index not in signs]


def _after_jump(played: Sequence[Played], signs: dict[int, str], jump: int) -> tuple[list[int], int]:
    """What is played again, and where the music then goes on."""
    text, place = signs[jump], played[jump].place
    start = 0
    if text.startswith(DAL_SEGNO):
        start = max((index for index, sign in signs.items() if sign == SEGNO and index < jump), default=-1)
        if start < 0:
            raise ArrangerError("this D.S. has no sign to go back to. Put [segno] before that bar.", place)
    coda = next((index for index, sign in signs.items() if sign in (CODA, TO_CODA) and index > jump), None)
    is_to_coda = text.endswith(CODA) or (coda is not None and not text.endswith(FINE))
    goals = (CODA, TO_CODA) if is_to_coda else (FINE,)
    found = _last_passes(
        played, (index for index in signs if start <= index < jump and signs[index] in goals)
    )
    if text.endswith(FINE) and not found and FINE not in (signs[index] for index in signs if index > jump):
        raise ArrangerError(f"this {text} has no Fine. Put [fine] after the last bar to be played.", place)
    if text.endswith(CODA) and (not found or coda is None):
        raise ArrangerError(
            f"this {text} lacks a coda sign. Put [to coda] where the music leaves, "
            "and [coda] where it arrives.",
            place,
        )
    end = min(found.values(), default=jump)
    last_passes = _last_passes(played, range(end))
    again: list[int] = []
    start = _with_its_brackets(played, signs, start)
    while start < end:
        again.append(last_passes[id(played[start].place)])
        start = again[-1] + 1
    again = [index for index in again if not _starts_the_song(played[index])]
    if not found:
        return again, jump
    return again, _with_its_brackets(played, signs, coda) if is_to_coda and coda else _closing(played)


def _starts_the_song(item: Played) -> bool:
    return isinstance(item, Bracket) and item.starts_the_song


def _with_its_brackets(played: Sequence[Played], signs: dict[int, str], sign: int) -> int:
    """A section's name and the commands just before a segno or a coda belong to the bar after it."""
    while sign and isinstance(played[sign - 1], Bracket) and sign - 1 not in signs:
        sign -= 1
    return sign


def _last_passes(played: Sequence[Played], indexes: Iterable[int]) -> dict[int, int]:
    """Where each written bar or sign is last played. Its passes share the one object that is its place."""
    return {id(played[index].place): index for index in indexes}


def _closing(played: Sequence[Played]) -> int:
    """Where the brackets after the last bar begin: an ending written there also follows a Fine."""
    return max((index + 1 for index, item in enumerate(played) if isinstance(item, Bar)), default=0)
