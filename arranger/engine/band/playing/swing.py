"""Swing narrows as the tempo rises, because a player's short note can get no shorter."""

from bisect import bisect
from functools import lru_cache

from arranger.engine.band.score import ControlCue, Written
from arranger.midi.meter import TICKS_PER_QUARTER
from arranger.style.model.style import Style, Track

# Pairs of notes a minute, and how far past half way the off-beat lies. The middle three are measured
# on the drummers of the Jazz Trio Database.
_TEMPOS = (0, 60, 147, 200, 260, 400, 10_000)
_DELAYS = (0.22, 0.22, 0.20, 0.17, 0.10, 0.03, 0.03)
_WIDEST = 0.8
_EIGHTH_TICKS = TICKS_PER_QUARTER // 2


def reswung(
    written: list[Written], controls: list[ControlCue], style: Style, tempo_bpm: int, bar_ticks: int
) -> tuple[list[Written], list[ControlCue]]:
    """The style's own swing holds at its own tempo."""
    if tempo_bpm == round(style.tempo_bpm):
        return written, controls

    def moved(tick: int, track: Track) -> int:
        if track.swing is None:
            return tick
        share, pair_ticks = track.swing
        into = tick % bar_ticks % pair_ticks
        return tick - into + _moved(into, share, pair_ticks, style.tempo_bpm, tempo_bpm)

    return (
        [(moved(tick, track), moved(end, track), track, note) for tick, end, track, note in written],
        [(moved(tick, track), track, data) for tick, track, data in controls],
    )


def swung_eighth(style: Style, tempo_bpm: int) -> int:
    """How many ticks into a quarter note the style plays its off-beat."""
    ticks = _usual_off_beat(style)
    if style.feel is None or not any(track.swing for track in style.sections["main-a"].tracks):
        return ticks
    return _moved(ticks, ticks / TICKS_PER_QUARTER, TICKS_PER_QUARTER, style.tempo_bpm, tempo_bpm)


@lru_cache(maxsize=16)
def _usual_off_beat(style: Style) -> int:
    """Found from the notes, since imported styles and written triplets name no swing."""
    if style.meter.beat_ticks != TICKS_PER_QUARTER:
        return _EIGHTH_TICKS
    mains = (section for name, section in style.sections.items() if name.startswith("main"))
    places = (
        note.tick % TICKS_PER_QUARTER for main in mains for track in main.tracks for note in track.notes
    )
    off_beats = sorted(tick for tick in places if 900 <= tick < 1400) or [_EIGHTH_TICKS]
    middle = off_beats[(len(off_beats) - 1) // 2]
    return middle if middle > _EIGHTH_TICKS + 30 else _EIGHTH_TICKS


@lru_cache(maxsize=1 << 10)
def _moved(into: int, share: float, pair_ticks: int, own_bpm: float, tempo_bpm: int) -> int:
    """The first third of the pair stays, so that a triplet's second note does."""
    pairs = TICKS_PER_QUARTER / pair_ticks
    new_share = min(0.5 + (share - 0.5) * _delay(tempo_bpm * pairs) / _delay(own_bpm * pairs), _WIDEST)
    third, old, new = pair_ticks / 3, share * pair_ticks, new_share * pair_ticks
    if into <= third:
        return into
    if into <= old:
        return round(third + (into - third) * (new - third) / (old - third))
    return round(new + (into - old) * (pair_ticks - new) / (pair_ticks - old))


def _delay(pairs_a_minute: float) -> float:
    above = bisect(_TEMPOS, pairs_a_minute, hi=len(_TEMPOS) - 1)
    share = (pairs_a_minute - _TEMPOS[above - 1]) / (_TEMPOS[above] - _TEMPOS[above - 1])
    return _DELAYS[above - 1] + share * (_DELAYS[above] - _DELAYS[above - 1])
