"""Timing and dynamics as people play them: all drift together, and each limb and player is a little apart.

Two things are never early. One is a bar's first beat, since the bar's section is not known before its bar
line. The other is a pitched note, since the player may give its chord exactly on the beat.
"""

from functools import cache
from itertools import accumulate
from operator import itemgetter
from random import Random
from typing import NamedTuple

from arranger.engine.band.score import Hit, Written
from arranger.midi.meter import TICKS_PER_QUARTER, TICKS_PER_SIXTEENTH, Meter
from arranger.style.model.style import Feel, Humanize
from arranger.style.model.variation import PHRASE_BARS

FEELS = {"tight": 0.0, "natural": 1.0, "loose": 1.5}

# Of the spread in time, the parts that the band shares and that a limb has alone. Their squares add to 1.
_TOGETHER, _APART = 0.78, 0.63
# In units of the spread. Bassists play a little behind the drummer, and pianists further still.
_BASS_LAG, _CHORD_LAG, _DOWNBEAT_LAG = 0.6, 1.1, 0.4
# Under a master, the parts that cannot be early are late by less.
_LED_PITCHED_SHARE = 0.4
_MOST_SPREADS = 2.6
# The level at each bar line of a phrase: a small wave to its fourth bar, and a larger one to its end.
_PHRASE = (0.1, -0.6, -0.4, 0.1, 0.3, -0.4, 0.0, 0.6, 1.1)
# As shares of the style's dynamics: the whole band's drift, and each stroke's own.
_LEVEL_DRIFT, _DRUM_TOUCH, _PITCHED_TOUCH = 0.3, 0.7, 0.3
_GRACE_TICKS, _HALF_STEP_TICKS = 150, TICKS_PER_SIXTEENTH // 2
_BEATS, _PULL_BACK_BEATS, _MEMORY = 1021, 32, 0.85
_STROKES = 2039
_KICK, _LEFT_FOOT, _LEFT_HAND, _RIGHT_HAND, _PERCUSSION = range(5)
_LIMBS = (
    dict.fromkeys((35, 36), _KICK)
    | {44: _LEFT_FOOT}
    | dict.fromkeys((37, 38, 39, 40, 41, 43, 45, 47, 48, 50), _LEFT_HAND)
    | dict.fromkeys((42, 46, 49, 51, 52, 53, 55, 57, 59), _RIGHT_HAND)
)
_PLAYERS = {
    part: 5 * number for number, part in enumerate(("drums", "bass", *(f"acc{n}" for n in range(1, 7))))
}
_BY_TICK = itemgetter(0)


class Occasion(NamedTuple):
    """One bar, as it is being played."""

    start_tick: int
    ticks: int
    meter: Meter
    tempo_bpm: int
    phrase_bar: int | None
    """None outside a main, where the dynamics are the writer's."""
    amount: float
    is_led: bool
    """Under a master's clock, whose bar lines are met exactly."""
    entry_tick: int | None
    """Where in the bar the band comes in, if it does. That beat is on time."""


def felt(written: list[Written], feel: Feel, humanize: Humanize, occasion: Occasion) -> list[Hit]:
    start_tick, ticks, meter, tempo_bpm, phrase_bar, amount, is_led, entry_tick = occasion
    beat_ticks, drift, noise = meter.beat_ticks, _drift(), _noise()
    spread = feel.timing_ms * amount * tempo_bpm * TICKS_PER_QUARTER / 60_000
    depth = feel.dynamics * (1 + amount) / 2
    first_beat, beats = start_tick // beat_ticks, range(ticks // beat_ticks + 2)
    levels = [
        1
        + depth
        * (
            _swell(phrase_bar, beat * beat_ticks / ticks)
            + _LEVEL_DRIFT * drift[(first_beat + beat + 500) % _BEATS]
        )
        for beat in beats
    ]
    exact_beats = {0 if is_led else None, None if entry_tick is None else entry_tick // beat_ticks}
    offsets: list[dict[int, float]] = [{} for _ in beats]
    hits: list[Hit] = []
    stroke, most_velocity, most_ticks = 131 * first_beat, humanize.velocity / 3, humanize.timing_ticks / 3
    for due, end, track, note in written:
        is_kit, pitch, velocity = track.is_kit, note.pitch, note.velocity
        player = _PLAYERS[track.part] + (_LIMBS.get(pitch, _PERCUSSION) if is_kit else 0)  # type: ignore[arg-type]
        beat = (due + _GRACE_TICKS) // beat_ticks
        if (offset := offsets[beat].get(player)) is None:
            offset = _TOGETHER * drift[(first_beat + beat) % _BEATS]
            offset += _APART * noise[(41 * (first_beat + beat) + player) % _STROKES]
            if is_led:
                offset *= 1 if is_kit else _LED_PITCHED_SHARE
            elif is_kit:
                offset += _DOWNBEAT_LAG * (beat == 0)
            else:
                offset += _BASS_LAG if track.part == "bass" else _CHORD_LAG
            offset = 0 if beat in exact_beats else max(-_MOST_SPREADS, min(offset, _MOST_SPREADS)) * spread
            offsets[beat][player] = offset
        step = (due + _HALF_STEP_TICKS) // TICKS_PER_SIXTEENTH
        if step * TICKS_PER_SIXTEENTH % beat_ticks:
            offset += most_ticks * noise[(577 * first_beat + 43 * step + player) % _STROKES]
        tick = due + round(offset) if is_kit or offset > 0 else due
        if not 0 <= tick < ticks:
            tick = 0 if tick < 0 else ticks - 1
        # A short note keeps its length. A long one keeps its end, so that a line never overlaps.
        if end - due < _HALF_STEP_TICKS or end <= tick:
            end += tick - due
        stroke += 1
        touch = velocity * depth * (_DRUM_TOUCH if is_kit else _PITCHED_TOUCH) + most_velocity
        velocity = round(velocity * levels[beat] + touch * noise[stroke % _STROKES])
        if not 1 <= velocity <= 127:
            velocity = 1 if velocity < 1 else 127
        hits.append((start_tick + tick, start_tick + end, velocity, track, note, start_tick + due))
    hits.sort(key=_BY_TICK)
    return hits


def _swell(phrase_bar: int | None, share: float) -> float:
    if phrase_bar is None:
        return 0.0
    bar = phrase_bar % PHRASE_BARS
    return _PHRASE[bar] + min(share, 1) * (_PHRASE[bar + 1] - _PHRASE[bar])


@cache
def _noise() -> list[float]:
    """A bell curve with a spread of 1, and nothing beyond 3."""
    random = Random(1).random
    return [2 * (random() + random() + random()) - 3 for _ in range(_STROKES)]


@cache
def _drift() -> list[float]:
    """By beat, with a spread of 1. Each is much like the last, and the band is pulled back to the grid."""
    wander = list(accumulate(_noise()[: _BEATS + _PULL_BACK_BEATS], lambda last, push: _MEMORY * last + push))
    drift = [
        wander[beat + _PULL_BACK_BEATS // 2] - sum(wander[beat : beat + _PULL_BACK_BEATS]) / _PULL_BACK_BEATS
        for beat in range(_BEATS)
    ]
    spread = (sum(value * value for value in drift) / _BEATS) ** 0.5
    return [value / spread for value in drift]
