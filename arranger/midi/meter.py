"""Musical time: ticks, metres and the range of tempos."""

import re
from bisect import bisect_right
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from arranger.errors import ArrangerError

# Divides by MIDI clocks, triplets and quintuplets, and is what Yamaha's styles use.
TICKS_PER_QUARTER = 1920
TICKS_PER_CLOCK = TICKS_PER_QUARTER // 24
TICKS_PER_SIXTEENTH = TICKS_PER_QUARTER // 4

# Tempo counts quarter notes in every metre, as MIDI clock and DAWs do.
MIN_TEMPO_BPM = 20
MAX_TEMPO_BPM = 250


class Meter(NamedTuple):
    """Beats are the even units that patterns are written in. Pulses are what a player counts.

    They are the same, except in a metre with groups: 2+2+2+3/8 has nine beats and four uneven pulses.
    """

    numerator: int
    denominator: int
    groups: tuple[int, ...] = ()

    @property
    def is_compound(self) -> bool:
        return self.denominator == 8 and self.numerator in (6, 9, 12) and not self.groups

    @property
    def beats(self) -> int:
        return self.numerator // 3 if self.is_compound else self.numerator

    @property
    def bar_ticks(self) -> int:
        return self.numerator * 4 * TICKS_PER_QUARTER // self.denominator

    @property
    def beat_ticks(self) -> int:
        ticks = 4 * TICKS_PER_QUARTER // self.denominator
        return 3 * ticks if self.denominator == 8 and self.is_compound else ticks

    @property
    def pulse_beats(self) -> tuple[int, ...]:
        """How many beats each pulse lasts."""
        return self.groups or (1,) * self.beats

    @property
    def pulse_ticks(self) -> tuple[int, ...]:
        """Where each pulse starts in the bar."""
        return _pulse_ticks(self)

    def pulse_of(self, beat: int) -> int:
        """The pulse that this beat of the bar lies in. Both count from 0."""
        return bisect_right(self.pulse_ticks, beat * self.beat_ticks) - 1

    def next_pulse_tick(self, tick: int) -> int:
        """The first pulse after this tick. Both count from a bar line, and may lie beyond the next one."""
        in_bar = tick % self.bar_ticks
        return tick - in_bar + next((start for start in self.pulse_ticks if start > in_bar), self.bar_ticks)

    def share_ticks(self, count: int) -> tuple[int, ...]:
        """Where each of so many chords starts when they share a bar: on pulses, if those go round evenly."""
        if count and len(self.pulse_ticks) % count == 0:
            return self.pulse_ticks[:: len(self.pulse_ticks) // count]
        return tuple(index * self.bar_ticks // count for index in range(count))

    def grouped_like(self, other: "Meter") -> "Meter":
        """A chart or a DAW that says only 9/8 leaves the counting to a style in 2+2+2+3/8."""
        return other if not self.groups and self[:2] == other[:2] else self

    @property
    def signature(self) -> str:
        return f"{self.numerator}/{self.denominator}"

    def __str__(self) -> str:
        return f"{'+'.join(map(str, self.groups))}/{self.denominator}" if self.groups else self.signature


@lru_cache(maxsize=64)
def _pulse_ticks(meter: Meter) -> tuple[int, ...]:
    return tuple(beat * meter.beat_ticks for beat in accumulate(meter.pulse_beats[:-1], initial=0))


def parse_meter(text: str) -> Meter:
    """Reads `6/8`, `2+2+2+3/8` and `(2 + 2 + 3)/8`."""
    top, _, bottom = (side.strip() for side in text.partition("/"))
    terms = [term.strip() for term in (top[1:-1] if top[:1] + top[-1:] == "()" else top).split("+")]
    groups = tuple(int(term) if re.fullmatch("[0-9]{1,2}", term) else 0 for term in terms)
    if not all(groups) or sum(groups) > 32 or bottom not in ("1", "2", "4", "8", "16", "32"):
        raise ArrangerError(f"'{text}' is not a metre. Write one such as 4/4, 6/8, 7/8 or 2+2+2+3/8.")
    return Meter(sum(groups), int(bottom), groups if len(groups) > 1 else ())


def parse_tempo(text: str) -> float:
    """Reads `104`, `104.5`, `104,5` and `104 bpm`."""
    match = re.fullmatch(r"([0-9]+(?:[.,][0-9]*)?)\s*(?:bpm)?", text.strip(), re.IGNORECASE)
    tempo_bpm = float(match[1].replace(",", ".")) if match else 0.0
    if not MIN_TEMPO_BPM <= tempo_bpm <= MAX_TEMPO_BPM:
        raise ArrangerError(f"'{text}' is not a tempo. Use {MIN_TEMPO_BPM} to {MAX_TEMPO_BPM} BPM.")
    return tempo_bpm
