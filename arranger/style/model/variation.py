"""What a track plays in one bar, once its alternatives and optional notes have been drawn.

Every draw is seeded by the place in the song, so a log replays and a DAW's loop repeats.
"""

from collections.abc import Sequence
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from arranger.midi.meter import Meter
from arranger.style.model.pitches import Walk
from arranger.style.model.style import PITCHED, Alternative, Choice, ControlEvent, Note, OptionalNotes, Track

PHRASE_BARS = 8
TWO_SIDE, THREE_SIDE = -2, -3
"""The sides of the clave, as places for an alternative."""

# A flam's grace note comes this much before its beat, and a strum has landed this long after.
_GRACE_TICKS, _STRUM_TICKS = 150, 300
_MASK = (1 << 64) - 1
_BY_TICK = itemgetter(0)


class BarPlace(NamedTuple):
    """Bars count from 0."""

    song_bar: int
    section_bar: int
    phrase_bar: int
    side: int = 0
    """TWO_SIDE or THREE_SIDE, in a style with a clave."""
    varies: bool = True

    def moved(self, bars: int, section_bars: int) -> "BarPlace":
        side = TWO_SIDE + THREE_SIDE - self.side if self.side and bars % 2 else self.side
        section_bar = (self.section_bar + bars) % section_bars
        return BarPlace(self.song_bar + bars, section_bar, self.phrase_bar + bars, side, self.varies)


class Drawn(NamedTuple):
    """A note in its bar."""

    tick: int
    end_tick: int
    note: Note
    is_plain: bool


class DrawnBar(NamedTuple):
    notes: tuple[Drawn, ...]
    controls: tuple[ControlEvent, ...]
    """Those that the alternatives bring."""
    replaced_beats: frozenset[int]
    """Of a pitched track."""


def dice(seed: int, place: int) -> float:
    """From 0 up to 1, and the same on every machine. This is the mixing step of SplitMix64."""
    value = (seed * 0x9E3779B97F4A7C15 + place * 0xD1B54A32D192ED03) & _MASK
    value = ((value ^ value >> 30) * 0xBF58476D1CE4E5B9) & _MASK
    value = ((value ^ value >> 27) * 0x94D049BB133111EB) & _MASK
    return (value >> 11) / (1 << 53)


def played_bar(track: Track, place: BarPlace, section_bars: int, meter: Meter, is_first: bool) -> DrawnBar:
    """The bar with its ties settled. `is_first` says that the bar before it was not played."""
    bar = drawn_bar(track, place, meter)
    if track.is_kit:
        return bar
    before = () if is_first else drawn_bar(track, place.moved(-1, section_bars), meter).notes
    notes = _after(before, bar, track, place, meter)
    if notes and notes[-1].end_tick > meter.bar_ticks and place.varies:
        notes = _before(notes, drawn_bar(track, place.moved(1, section_bars), meter).notes, meter.bar_ticks)
    return bar if notes is bar.notes else bar._replace(notes=notes)


@lru_cache(maxsize=256)
def drawn_bar(track: Track, place: BarPlace, meter: Meter) -> DrawnBar:
    loop_bar = place.section_bar % max(track.length_ticks // meter.bar_ticks, 1)
    picks = tuple([_pick(choice, place, loop_bar) for choice in track.choices])
    bar, optional = _laid_over(track, loop_bar, picks, meter)
    if not place.varies:
        return bar
    extra = [
        Drawn(start + note.tick, start + note.tick + note.length_ticks, note, False)
        for start, (seed, chance, notes) in optional
        if dice(seed, place.song_bar) < chance
        for note in notes
    ]
    return bar._replace(notes=_merged(bar.notes, extra, track.is_kit)) if extra else bar


def _pick(choice: Choice, place: BarPlace, loop_bar: int) -> int:
    """The index of the alternative to play, or -1 for the plain bar."""
    seed, bars, first_bar, every_bars, alternatives = choice
    into = (loop_bar - first_bar) % every_bars
    if into >= bars:
        return -1
    offered: Sequence[int] = range(len(alternatives) * place.varies)
    is_placed = bool(alternatives[0].places)
    if is_placed:
        here = {(place.phrase_bar - into + bar) % PHRASE_BARS for bar in range(bars) if place.varies}
        here.add(place.moved(-into, 1).side if into else place.side or -1)
        offered = [index for index, other in enumerate(alternatives) if not here.isdisjoint(other.places)]
    if not offered:
        return -1
    roll, rest, equals = dice(seed, place.song_bar - into), 1.0, [] if is_placed else [-1]
    for index in offered:
        if (chance := alternatives[index].chance) is None:
            equals.append(index)
        elif roll >= (rest := rest - chance):
            return index
    return equals[int(roll / rest * len(equals))] if equals else -1


@lru_cache(maxsize=512)
def _laid_over(
    track: Track, loop_bar: int, picks: tuple[int, ...], meter: Meter
) -> tuple[DrawnBar, list[tuple[int, OptionalNotes]]]:
    """The plain bar under the alternatives that were picked, and the optional notes with their offsets."""
    notes, optional = _in_bar(track, loop_bar, meter, is_plain=True)
    controls: list[ControlEvent] = []
    replaced_beats: set[int] = set()
    for choice, pick in zip(track.choices, picks, strict=True):
        if pick < 0:
            continue
        other, bar = choice.alternatives[pick], (loop_bar - choice.first_bar) % choice.every_bars
        replaced = {(key, beat - bar * meter.beats) for key, beat in other.replaced}
        kept = [own for own in notes if cell_of(track, own.note, own.tick, meter) not in replaced]
        optional = [
            (start, group)
            for start, group in optional
            if cell_of(track, group.notes[0], start + group.notes[0].tick, meter) not in replaced
        ]
        new_notes, new_optional = _in_bar(other, bar, meter, is_plain=False)
        notes, optional = _merged(kept, new_notes, track.is_kit), optional + new_optional
        beats, start = {beat for key, beat in replaced if key == PITCHED}, bar * meter.bar_ticks
        controls = [event for event in controls if event.tick // meter.beat_ticks not in beats]
        controls += [
            ControlEvent(tick - start, data)
            for tick, data in other.controls
            if tick // meter.bar_ticks == bar
        ]
        replaced_beats |= beats
    return DrawnBar(notes, tuple(controls), frozenset(replaced_beats)), optional


def cell_of(track: Track, note: Note, tick: int, meter: Meter) -> tuple[int, int]:
    """The row and the beat that a note at this tick belongs to."""
    if track.is_kit and isinstance(note.pitch, int):
        return note.pitch, min(tick + _GRACE_TICKS, tick - tick % meter.bar_ticks + meter.bar_ticks - 1) // (
            meter.beat_ticks
        )
    return PITCHED, tick // meter.beat_ticks


def _in_bar(
    source: Track | Alternative, bar: int, meter: Meter, is_plain: bool
) -> tuple[tuple[Drawn, ...], list[tuple[int, OptionalNotes]]]:
    bar_ticks = meter.bar_ticks
    start = bar * bar_ticks
    notes = tuple(
        Drawn(note.tick - start, note.tick - start + max(note.length_ticks, 1), note, is_plain)
        for note in source.notes
        if note.tick // bar_ticks == bar
    )
    return notes, [(-start, group) for group in source.optional if group.notes[0].tick // bar_ticks == bar]


def _merged(old: Sequence[Drawn], new: Sequence[Drawn], is_kit: bool) -> tuple[Drawn, ...]:
    """A pitched stroke is held only until the other side's next one."""
    if not is_kit:
        old, new = _cut_at(old, new), _cut_at(new, old)
    return tuple(sorted((*old, *new), key=_BY_TICK))


def _cut_at(notes: Sequence[Drawn], others: Sequence[Drawn]) -> Sequence[Drawn]:
    # A walker may leave a pickup out, so the note before it is cut only when it is played.
    ticks = sorted({other.tick for other in others if other.note.pitch != Walk(is_pickup=True)})
    for tick in ticks:
        latest = max((own.tick for own in notes if own.tick < tick), default=0)
        notes = [
            own._replace(end_tick=tick) if latest - _STRUM_TICKS < own.tick < tick < own.end_tick else own
            for own in notes
        ]
    return notes


def _tied_over(notes: Sequence[Drawn], meter: Meter) -> list[Drawn]:
    """The bar's last stroke, if it is held well over the bar line."""
    least_end_tick = meter.bar_ticks + meter.beat_ticks // 4
    if not notes or notes[-1].end_tick < least_end_tick:
        return []
    return [
        own for own in notes if own.tick > notes[-1].tick - _STRUM_TICKS and own.end_tick >= least_end_tick
    ]


def _is_early(drawn: Drawn) -> bool:
    return not isinstance(drawn.note.pitch, int) and drawn.note.pitch.is_early


def _after(
    before: Sequence[Drawn], bar: DrawnBar, track: Track, place: BarPlace, meter: Meter
) -> tuple[Drawn, ...]:
    """An anticipation stands for the downbeat. Where a tie has lost its note, that note is struck here."""
    notes, tied = bar.notes, _tied_over(before, meter)
    if notes and notes[0].tick < _GRACE_TICKS:
        if tied and _is_early(tied[-1]) and not (tied[-1].is_plain and notes[0].is_plain):
            return tuple(own for own in notes if own.tick >= _STRUM_TICKS)
        return notes
    if tied or 0 in bar.replaced_beats:
        return notes
    loop_bar = (place.section_bar - 1) % max(track.length_ticks // meter.bar_ticks, 1)
    lost = _tied_over(_laid_over(track, loop_bar, (-1,) * len(track.choices), meter)[0].notes, meter)
    struck = [
        Drawn(own.tick - lost[0].tick, own.end_tick - meter.bar_ticks, _on_time(own.note), False)
        for own in lost
    ]
    return (*_cut_at(struck, notes), *notes) if lost else notes


def _on_time(note: Note) -> Note:
    return note if isinstance(note.pitch, int) else note._replace(pitch=note.pitch._replace(is_early=False))


def _before(notes: tuple[Drawn, ...], after: Sequence[Drawn], bar_ticks: int) -> tuple[Drawn, ...]:
    """The last stroke is held until the next bar's first, or through it if it stands for that one."""
    last = notes[-1]
    if not after or (last.is_plain and after[0].is_plain):
        return notes
    is_push = _is_early(last) and after[0].tick < _GRACE_TICKS
    end_tick = bar_ticks + (after[0].end_tick if is_push else after[0].tick)
    return tuple(
        own._replace(end_tick=end_tick if is_push else min(end_tick, own.end_tick))
        if own.tick > last.tick - _STRUM_TICKS and own.end_tick > bar_ticks
        else own
        for own in notes
    )
