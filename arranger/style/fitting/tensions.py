"""The ninths and thirteenths that a comping player adds: Dm7 G7 Cmaj7 may become Dm9 G13 Cmaj9."""

from functools import lru_cache

from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import chord_type
from arranger.style.fitting.outlook import scale_between

_NINTH, _THIRTEENTH = 2, 9
# Only plain sevenths and sixths: a triad stays a triad, and a chord that names its colours has no others.
_OFFERED: dict[tuple[int, ...], tuple[tuple[int, ...], ...]] = {
    (0, 4, 7, 10): ((_NINTH,), (_THIRTEENTH,), (_NINTH, _THIRTEENTH)),
    (0, 5, 7, 10): ((_NINTH,),),
    (0, 3, 7, 10): ((_NINTH,),),
    (0, 4, 7, 11): ((_NINTH,),),
    (0, 4, 7, 9): ((_NINTH,),),
    (0, 3, 7, 9): ((_NINTH,),),
}


def coloured(before: Chord | None, chord: Chord, after: Chord | None, voices: int, roll: float) -> Chord:
    """`roll`, from 0 up to 1, picks among the tensions that agree with the chords on either side."""
    choices = _choices(before, chord, after, voices)
    return choices[int(roll * len(choices))]


@lru_cache(maxsize=256)
def _choices(before: Chord | None, chord: Chord, after: Chord | None, voices: int) -> list[Chord]:
    scale, intervals = scale_between(before, chord, after), chord.type.intervals
    # A dominant that resolves to a minor chord has the flat forms, which it is not for the band to add.
    is_dark = (
        after and chord.type.mode == "seventh" and after.type.mode == "minor" and after.root != chord.root
    )
    return [
        Chord(chord.root, chord_type((*intervals, *added)))
        for added in (() if is_dark else _OFFERED.get(intervals, ()))
        if len(added) + 2 <= voices and all((chord.root + step) % 12 in scale for step in added)
    ] or [chord]
