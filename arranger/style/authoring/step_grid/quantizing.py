"""Notes that were played over a C chord, as the lines of a pattern."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from arranger.errors import ArrangerError
from arranger.midi.meter import Meter
from arranger.midi.sounds.drums import drum_name
from arranger.style.authoring.step_grid.steps import beat_text
from arranger.style.notation.grids.beats import REST, TIE, can_swing
from arranger.style.notation.grids.symbols import MAX_STACKED_NOTES

# A plain 7 would be the root again on a triad, so a B that was played is written as a natural.
_DEGREES = ("1", "b2", "2", "b3", "3", "4", "#4", "5", "b6", "6", "b7", "n7")
_TRIAD = {0, 4, 7}
_LOUD_FROM, _SOFT_BELOW = 106, 52
_BARS_PER_LINE = 4


class PlayedNote(NamedTuple):
    tick: int
    end_tick: int
    key: int
    velocity: int


class Quantizer:
    def __init__(self, meter: Meter, bars: int, steps_per_beat: int, swing: tuple[float, int] | None) -> None:
        """`swing` is what the pattern will be played with, as a track has it."""
        self._swing = swing if can_swing(steps_per_beat, meter) else None
        self._meter, self._steps_per_beat = meter, steps_per_beat
        self._count = bars * meter.beats * steps_per_beat

    def drum_lines(self, notes: Iterable[PlayedNote]) -> list[str]:
        rows: dict[int, list[str]] = {}
        for step, struck in self._by_step(notes).items():
            for note in struck:
                stroke = "X" if note.velocity >= _LOUD_FROM else "g" if note.velocity < _SOFT_BELOW else "x"
                rows.setdefault(note.key, [REST] * self._count)[step] = stroke
        width = max(len(drum_name(key)) for key in rows)
        return [
            f"{drum_name(key) if not number else '':{width}} {line}"
            for key in sorted(rows, reverse=True)
            for number, line in enumerate(self._lines(rows[key], is_kit=True))
        ]

    def degree_lines(self, notes: Iterable[PlayedNote], lowest_key: int) -> list[str]:
        """`1` is the lowest C of the part's range, which begins at `lowest_key`."""
        steps, root_key = [REST] * self._count, lowest_key + -lowest_key % 12
        for step, struck in self._by_step(notes).items():
            end = min(max(self._step_of(note.end_tick) for note in struck), self._count)
            velocity = max(note.velocity for note in struck)
            mark = "!" if velocity >= _LOUD_FROM else "?" if velocity < _SOFT_BELOW else ""
            held = [TIE] * (end - step - 1)
            steps[step:] = [_symbol({note.key for note in struck}, root_key) + mark, *held]
            steps += [REST] * (self._count - len(steps))
        return self._lines(steps, is_kit=False)

    def _by_step(self, notes: Iterable[PlayedNote]) -> dict[int, list[PlayedNote]]:
        found: dict[int, list[PlayedNote]] = {}
        for note in sorted(notes):
            if 0 <= (step := self._step_of(note.tick)) < self._count:
                found.setdefault(step, []).append(note)
        if not found:
            raise ArrangerError("no notes were played, so the pattern stays as it was.")
        return found

    def _step_of(self, tick: int) -> int:
        return round(self._straightened(tick) * self._steps_per_beat / self._meter.beat_ticks)

    def _straightened(self, tick: int) -> float:
        """A note that is played with the band's swing is written straight, or it would be swung twice."""
        if self._swing is None:
            return tick
        share, pair = self._swing
        into = tick % self._meter.bar_ticks % pair
        straight = into / (2 * share) if into <= share * pair else pair - (pair - into) / (2 * (1 - share))
        return tick - into + straight

    def _lines(self, steps: Sequence[str], is_kit: bool) -> list[str]:
        beats = [beat_text(beat, is_kit) for beat in _cut(steps, self._steps_per_beat)]
        bars = [" ".join(bar) for bar in _cut(beats, self._meter.beats)]
        return [f"| {' | '.join(line)} |" for line in _cut(bars, _BARS_PER_LINE)]


def _symbol(keys: set[int], root_key: int) -> str:
    if {key % 12 for key in keys} == _TRIAD:
        return "x"
    shifts = (divmod(key - root_key, 12) for key in sorted(keys)[:MAX_STACKED_NOTES])
    return "+".join(_DEGREES[semitones] + "'" * octaves + "," * -octaves for octaves, semitones in shifts)


def _cut(items: Sequence[str], size: int) -> list[Sequence[str]]:
    return [items[start : start + size] for start in range(0, len(items), size)]
