"""A line that minds its own last notes: it walks, keeps to the nearest octave, and leads into changes."""

from functools import lru_cache
from typing import NamedTuple

from arranger.harmony.chord import Chord
from arranger.style.fitting.degrees import degree_interval, degree_key
from arranger.style.fitting.outlook import Outlook, Weight, scale_between
from arranger.style.fitting.walking import Ground, first_key, leads_in, next_key
from arranger.style.model.pitches import Degree, Walk, fold, nearest_key
from arranger.style.model.rules import Rule
from arranger.style.model.style import Track
from arranger.style.model.variation import dice

_WALKING, _PICKING_UP, _APPROACHING = 1, 2, 3
# How often a walker plays a pickup: when it is the only way to step into a change, and otherwise.
_NEEDED_PICKUPS, _GUESSED_PICKUPS, _IDLE_PICKUPS = 0.88, 0.5, 0.22
# Roots go no higher than this above the bottom of the range, and each semitone up costs a little.
_HIGHEST_ROOT, _GRAVITY = 19, 0.3
_OCTAVE = 12
_PLAIN_LOWEST, _PLAIN_SPAN = 3, 13


class _Struck(NamedTuple):
    tick: int
    key: int
    chord: Chord
    root_key: int
    """The root that the note was counted from. That of an approach is the next chord's."""


class BassLine:
    def __init__(self) -> None:
        self._struck: list[_Struck] = []
        self._chord_before: Chord | None = None

    def walk(self, pitch: Walk, rule: Rule, chord: Chord, outlook: Outlook) -> int | None:
        """None for a pickup that is left out."""
        last = self._last_before(outlook.tick)
        is_new = last is None or last.chord != chord
        ground = self._ground(rule, chord, outlook, last)
        if last is None or is_new or (outlook.weights[0] is Weight.DOWNBEAT and not outlook.varies):
            key = first_key(ground, outlook.weights, last.key if last and outlook.varies else None)
        elif pitch.is_pickup and dice(_PICKING_UP, outlook.seed) >= _pickup_chance(last.key, ground):
            return None
        else:
            earlier = self._struck[-2].key if len(self._struck) > 1 and outlook.varies else last.key
            roll, must_lead = dice(_WALKING, outlook.seed), pitch.is_pickup and len(outlook.weights) == 1
            key = next_key(ground, outlook.weights, earlier, last.key, roll, must_lead)
        return self._keep(_Struck(outlook.tick, key, chord, nearest_key(ground.bass, key)))

    def degree(self, degree: Degree, track: Track, chord: Chord, aim: Chord, outlook: Outlook) -> int:
        """`aim` is the chord that the degree is counted on: the next one, for an approach or a push."""
        rule, last = track.rule, self._last_before(outlook.tick)
        if track.keeps_near and last:
            key, root_key = _near(degree, track, aim, last.key, last.root_key)
        else:
            key, root_key = degree_key(degree, aim, rule), degree_key(Degree(1), aim, rule)
        may_lead = last and last.chord == chord and not (degree.approach or degree.is_early)
        if last and may_lead and outlook.next_chord and _leads_now(track, outlook):
            goal = _bass_of(outlook.next_chord, rule)
            scale = scale_between(self._chord_before, chord, outlook.next_chord)
            if goal != _bass_of(chord, rule):
                key, root_key = _step_to(goal, scale, track, key, last.key) or (key, root_key)
        return self._keep(_Struck(outlook.tick, key, chord, root_key))

    def follow(self, key: int) -> None:
        """The sounding note has moved to a new chord's root."""
        if self._struck:
            self._struck[-1] = self._struck[-1]._replace(key=key, root_key=key)

    def _last_before(self, tick: int) -> _Struck | None:
        """A note that is fitted again, to a late chord, takes its own place."""
        while self._struck and self._struck[-1].tick >= tick:
            self._struck.pop()
        return self._struck[-1] if self._struck else None

    def _keep(self, struck: _Struck) -> int:
        if self._struck and self._struck[-1].chord != struck.chord:
            self._chord_before = self._struck[-1].chord
        self._struck = [*self._struck[-3:], struck]
        return struck.key

    def _ground(self, rule: Rule, chord: Chord, outlook: Outlook, last: _Struck | None) -> Ground:
        coming = outlook.next_chord if outlook.next_chord != chord else None
        before = last.chord if last and last.chord != chord else self._chord_before
        low_key, high_key = rule.low_key, rule.high_key
        if not outlook.varies:
            # Each bar starts afresh, so the line keeps to one octave, where no join is a wide leap.
            low_key = min(low_key + _PLAIN_LOWEST, max(high_key - _PLAIN_SPAN, low_key))
            high_key, before = min(low_key + _PLAIN_SPAN - 1, high_key), None
        scale, goal = scale_between(before, chord, coming), _bass_of(coming, rule) if coming else None
        return Ground(chord, _bass_of(chord, rule), scale, low_key, high_key, goal, outlook.is_sure)


def _bass_of(chord: Chord, rule: Rule) -> int:
    return chord.bass if rule.follows_bass else chord.root


def _pickup_chance(key: int, ground: Ground) -> float:
    if ground.goal in (None, ground.bass) or leads_in(key, ground):
        return _IDLE_PICKUPS
    return _NEEDED_PICKUPS if ground.is_sure else _GUESSED_PICKUPS


def _leads_now(track: Track, outlook: Outlook) -> bool:
    """Only a short last note before the change may become a passing note."""
    if not outlook.varies or outlook.weights not in ((Weight.WEAK,), (Weight.SKIP,)):
        return False
    return dice(_APPROACHING, outlook.seed) < track.approach_chance * (1 if outlook.is_sure else 0.5)


def _step_to(
    goal: int, scale: frozenset[int], track: Track, key: int, last_key: int
) -> tuple[int, int] | None:
    """A note of the scale beside the coming root, near to what was written, and that root."""
    rule = track.rule
    steps = [
        (root + step, root)
        for root in _roots(rule.low_key + (goal - rule.low_key) % 12, track)
        for step in (-1, 1, -2, 2)
        if (root + step) % 12 in scale
        and rule.low_key <= root + step <= rule.high_key
        and abs(root + step - last_key) < _OCTAVE
    ]
    return min(steps, key=lambda pair: abs(pair[0] - last_key) + abs(pair[0] - key) / 2, default=None)


@lru_cache(maxsize=1 << 10)
def _near(degree: Degree, track: Track, chord: Chord, last_key: int, last_root: int) -> tuple[int, int]:
    """The figure keeps its shape over one root, and each new root takes the octave nearest the last note."""
    rule = track.rule
    interval = degree_interval(degree, chord, rule) + degree.approach
    roots = _roots(degree_key(Degree(1), chord, rule), track)

    def cost(root: int) -> float:
        key = fold(root + interval, rule.low_key, rule.high_key)
        is_torn = degree.approach and key != root + interval
        return abs(key - last_key) + _GRAVITY * (root - roots[0]) + _OCTAVE * is_torn

    root = last_root if last_root in roots and not degree.approach else min(roots, key=cost)
    key = fold(root + interval, rule.low_key, rule.high_key)
    near_key = fold(key, last_key - _OCTAVE, last_key + _OCTAVE)
    return fold(near_key, rule.low_key, rule.high_key), root


def _roots(lowest: int, track: Track) -> range:
    rule = track.rule
    highest = min(rule.high_key - _reach(track), rule.low_key + _HIGHEST_ROOT) if track.keeps_near else lowest
    return range(lowest, max(highest, lowest) + 1, _OCTAVE)


@lru_cache(maxsize=256)
def _reach(track: Track) -> int:
    """How far the figure rises above its root, up to an octave."""
    degrees = (note.pitch for note in track.notes if isinstance(note.pitch, Degree))
    return min(max((degree_interval(degree, Chord(0), track.rule) for degree in degrees), default=0), _OCTAVE)
