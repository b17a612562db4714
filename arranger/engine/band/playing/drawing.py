"""Lays a bar out with its alternatives drawn. Tracks that have none are laid out once and kept."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from operator import itemgetter

from arranger.engine.band.score import ControlCue, Written, controls_in_bar, written_hits
from arranger.midi.messages import BEND_CENTRE, PITCH_BEND, pitch_bend
from arranger.midi.meter import Meter
from arranger.style.model.style import Section, Track
from arranger.style.model.variation import BarPlace, played_bar

_BY_TICK = itemgetter(0)
_NO_BEND = pitch_bend(0, BEND_CENTRE)


def drawn(
    section: Section, place: BarPlace, meter: Meter, ticks: int, is_first: bool
) -> tuple[list[Written], list[ControlCue]]:
    """`ticks` may differ from the metre's, for an odd bar in a chart. The lists are not to be changed."""
    bar_ticks = meter.bar_ticks
    plain, varied = _sorted_out(section, bool(place.side))
    written = written_hits(plain, place.section_bar * bar_ticks, ticks, bar_ticks)
    controls = controls_in_bar(section, place.section_bar * bar_ticks, ticks, bar_ticks)
    if not varied:
        return written, controls
    written = written.copy()
    for track in varied:
        notes, bends, replaced_beats = played_bar(track, place, section.bars, meter, is_first)
        written += [
            (offset + tick, offset + end, track, note)
            for offset in range(0, ticks, bar_ticks)
            for tick, end, note, _ in notes
            if offset + tick < ticks
        ]
        if bends or (replaced_beats and track.controls):
            controls = [
                cue
                for cue in controls
                if not (cue[1] is track and is_slide(cue) and cue[0] // meter.beat_ticks in replaced_beats)
            ]
            controls += [(min(tick, ticks - 1), track, data) for tick, data in bends]
    written.sort(key=_BY_TICK)
    return written, controls


def draw_ahead(section: Section, place: BarPlace, meter: Meter, ticks: int, is_first: bool) -> Iterator[bool]:
    """Fills the caches that `drawn` is about to use, and pauses after each."""
    bar_ticks = meter.bar_ticks
    plain, varied = _sorted_out(section, bool(place.side))
    written_hits(plain, place.section_bar * bar_ticks, ticks, bar_ticks)
    yield True
    controls_in_bar(section, place.section_bar * bar_ticks, ticks, bar_ticks)
    for track in varied:
        yield True
        played_bar(track, place, section.bars, meter, is_first)
    yield True


def is_slide(cue: ControlCue) -> bool:
    """A bend that belongs to a note, and goes when the note does. The way back to rest always stays."""
    return cue[2][0] == PITCH_BEND and cue[2] != _NO_BEND


@lru_cache(maxsize=64)
def _sorted_out(section: Section, has_clave: bool) -> tuple[Section, tuple[Track, ...]]:
    """With a clave, a main may be entered at its second bar, on a tie that needs its note."""
    varied = tuple(
        track
        for track in section.tracks
        if track.choices or track.optional or (has_clave and not track.is_kit)
    )
    plain = tuple(track for track in section.tracks if track not in varied)
    return (replace(section, tracks=plain) if varied else section), varied
