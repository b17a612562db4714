"""Lays one bar of a section out as a list of things to play."""

from functools import lru_cache
from operator import itemgetter
from random import Random

from arranger.midi.controllers import subject_of
from arranger.midi.meter import TICKS_PER_SIXTEENTH, Meter
from arranger.style.model.style import Humanize, Note, Section, Track

Written = tuple[int, int, Track, Note]
"""Start tick and end tick from the bar line, track and note."""
Hit = tuple[int, int, int, Track, Note, int]
"""Start tick, end tick, velocity, track and note, and the tick that it stands for if the band drifts."""
ControlCue = tuple[int, Track, bytes]

HELD_HIT_TICKS = 1 << 24
"""The length of a chart's held hit, which only the next chord or a stop will end."""

_BY_TICK = itemgetter(0)


def hits_in_bar(
    section: Section, bar: int, meter: Meter, humanize: Humanize, start_tick: int, bar_ticks: int
) -> list[Hit]:
    """`bar_ticks` may differ from the metre's, for an odd bar in a chart."""
    written = written_hits(section, bar * meter.bar_ticks, bar_ticks, meter.bar_ticks)
    return humanized(written, meter, humanize, start_tick, bar_ticks)


def humanized(
    written: list[Written], meter: Meter, humanize: Humanize, start_tick: int, bar_ticks: int
) -> list[Hit]:
    if not any(humanize):
        return [
            (start_tick + tick, start_tick + end, note.velocity, track, note, start_tick + tick)
            for tick, end, track, note in written
        ]
    # Seeded by the place in the song, so that a DAW's loop and a second render play alike.
    random = Random(start_tick).random
    strays: dict[tuple[str, int], int] = {}
    hits, beat_ticks = [], meter.beat_ticks
    most_velocity, most_ticks = humanize.velocity, humanize.timing_ticks
    for tick, end, track, note in written:
        step = (tick + TICKS_PER_SIXTEENTH // 2) // TICKS_PER_SIXTEENTH
        # Notes on a beat keep the grid. A chord strays as one, and only late, so that lines never overlap.
        if step * TICKS_PER_SIXTEENTH % beat_ticks:
            if (track.part, step) not in strays:
                amount = random() * 2 - 1 if track.is_kit else random()
                strays[track.part, step] = round(amount * most_ticks)
            tick += strays[track.part, step]
            if not 0 <= tick < min(end, bar_ticks):
                tick = min(max(tick, 0), bar_ticks - 1)
                end = max(end, tick + 1)
        velocity = note.velocity + round((random() * 2 - 1) * most_velocity)
        if not 1 <= velocity <= 127:
            velocity = min(127, max(1, velocity))
        hits.append((start_tick + tick, start_tick + end, velocity, track, note, start_tick + tick))
    hits.sort(key=_BY_TICK)
    return hits


@lru_cache(maxsize=128)
def controls_in_bar(
    section: Section, first_tick: int, ticks: int, written_bar_ticks: int
) -> list[ControlCue]:
    """They keep to their notes. A bar that is cut short still ends with each controller where it would."""
    written = [
        (offset + tick, track, event.data)
        for offset in range(0, ticks, written_bar_ticks)
        for track in section.tracks
        for event in track.controls
        for tick in _passes(event.tick, track, first_tick, written_bar_ticks)
    ]
    written.sort(key=_BY_TICK)
    cut_off = {(track, subject_of(data)): data for tick, track, data in written if tick >= ticks}
    played = [cue for cue in written if cue[0] < ticks]
    return played + [(ticks - 1, track, data) for (track, _), data in cut_off.items()]


@lru_cache(maxsize=128)
def written_hits(section: Section, first_tick: int, ticks: int, written_bar_ticks: int) -> list[Written]:
    """A bar longer than the written one plays that bar's beginning again."""
    hits = [
        (offset + tick, offset + tick + max(note.length_ticks, 1), track, note)
        for offset in range(0, ticks, written_bar_ticks)
        for track in section.tracks
        for note in track.notes
        for tick in _passes(note.tick, track, first_tick, min(ticks - offset, written_bar_ticks))
    ]
    return sorted(hits, key=_BY_TICK)


def _passes(tick: int, track: Track, first_tick: int, ticks: int) -> range:
    """When in the bar a looping track comes to `tick`."""
    return range((tick - first_tick) % track.length_ticks, ticks, track.length_ticks)
