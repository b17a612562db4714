"""Degrees become keys. With a range from E1, `1 3 5 7` is A1 C2 E2 G2 on Am7 and C2 E2 G2 C3 on C."""

from functools import lru_cache

from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import ChordType
from arranger.style.model.pitches import Degree, fold, nearest_key
from arranger.style.model.rules import Rule

MAJOR_SCALE = (0, 2, 4, 5, 7, 9, 11)
_SIXTH, _OCTAVE = 9, 12


def semitones(step: int, chord_type: ChordType) -> int:
    """How far above the root a step is. A third, fifth or seventh that the chord lacks is never added."""
    if step == 3:
        return chord_type.third or semitones(5, chord_type)
    if step == 5:
        return chord_type.fifth or (7 if len(chord_type.intervals) > 1 else _OCTAVE)
    if step == 7:
        return chord_type.seventh or (_SIXTH if _SIXTH in chord_type.intervals else _OCTAVE)
    return chord_type.scale[step - 1]


def above_bass(interval: int, chord: Chord) -> int:
    """The interval from a slash chord's bass that stands in for this one from its root.

    Root and bass change places, so that `1 5` on C/G alternates G and C as a bassist would.
    """
    if chord.bass == chord.root or interval % 12 == 0:
        return interval
    pitch_class = (chord.root + interval) % 12
    return nearest_key((chord.root if pitch_class == chord.bass else pitch_class) - chord.bass, interval)


def degree_interval(degree: Degree, chord: Chord, rule: Rule) -> int:
    """Semitones above the root, or above the bass note for a rule that follows it."""
    has_own = chord.type.seventh or _SIXTH in chord.type.intervals
    if degree.accidental is None or (degree.gives_way and has_own):
        interval = semitones(degree.step, chord.type)
    else:
        interval = MAJOR_SCALE[degree.step - 1] + degree.accidental
    return (above_bass(interval, chord) if rule.follows_bass else interval) + _OCTAVE * degree.octave


@lru_cache(maxsize=1 << 11)
def degree_key(degree: Degree, chord: Chord, rule: Rule) -> int:
    root = chord.bass if rule.follows_bass else chord.root
    root_key = rule.low_key + (root - rule.low_key) % 12
    target = fold(root_key + degree_interval(degree, chord, rule), rule.low_key, rule.high_key)
    return fold(target + degree.approach, rule.low_key, rule.high_key)
