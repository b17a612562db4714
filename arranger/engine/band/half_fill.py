"""A fill that is half a bar long, for the songs that have a short bar before a verse."""

from dataclasses import replace
from functools import lru_cache

from arranger.midi.meter import Meter
from arranger.style.model.style import Section, Track

HALF = " half"
"""Follows a fill's name."""


def half_meter(meter: Meter) -> Meter:
    """Whole pulses, rounded up: two of 4/4 or 3/4, one dotted quarter of 6/8, and the 2+3 of 2+2+2+3/8."""
    if groups := meter.groups[len(meter.groups) // 2 :]:
        return Meter(sum(groups), meter.denominator, groups)
    return Meter(meter.numerator // meter.beats * -(-meter.beats // 2), meter.denominator)


@lru_cache(maxsize=16)
def half_of(fill: Section, meter: Meter) -> Section:
    """The fill's last beats, where it has its best, as a bar of their own."""
    short = half_meter(meter)
    first_tick = fill.bars * meter.bar_ticks - short.bar_ticks
    return Section(
        fill.name, 1, tuple(_from(track, first_tick, short.bar_ticks) for track in fill.tracks), meter=short
    )


def _from(track: Track, first_tick: int, ticks: int) -> Track:
    """A note that is still sounding there is struck afresh, so that a held chord does not drop out.

    The variations are left out, since they count their beats from the start of the whole fill.
    """
    start = first_tick % track.length_ticks
    notes = [
        note._replace(tick=max(note.tick - start, 0), length_ticks=end - max(note.tick, start))
        for note in track.notes
        if (end := min(note.tick + note.length_ticks, start + ticks)) > max(note.tick, start)
        and (note.tick >= start or (not track.is_kit and end - start >= ticks // 4))
    ]
    controls = [
        event._replace(tick=max(event.tick - start, 0))
        for event in track.controls
        if event.tick < start + ticks
    ]
    return replace(
        track, length_ticks=ticks, notes=tuple(notes), controls=tuple(controls), choices=(), optional=()
    )
