"""Musical time: ticks, metres and the range of tempos."""

import re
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
    numerator: int
    denominator: int

    @property
    def is_compound(self) -> bool:
        return self.denominator == 8 and self.numerator in (6, 9, 12)

    @property
    def beats(self) -> int:
        return self.numerator // 3 if self.is_compound else self.numerator

    @property
    def bar_ticks(self) -> int:
        return self.numerator * 4 * TICKS_PER_QUARTER // self.denominator

    @property
    def beat_ticks(self) -> int:
        return (12 if self.is_compound else 4) * TICKS_PER_QUARTER // self.denominator

    def __str__(self) -> str:
        return f"{self.numerator}/{self.denominator}"


def parse_meter(text: str) -> Meter:
    match = re.fullmatch(r"\s*([0-9]{1,2})\s*/\s*(1|2|4|8|16|32)\s*", text)
    if not match or not 1 <= int(match[1]) <= 32:
        raise ArrangerError(f"'{text}' is not a metre. Write one such as 4/4, 6/8 or 7/8.")
    return Meter(int(match[1]), int(match[2]))


def parse_tempo(text: str) -> float:
    """Reads `104`, `104.5`, `104,5` and `104 bpm`."""
    match = re.fullmatch(r"([0-9]+(?:[.,][0-9]*)?)\s*(?:bpm)?", text.strip(), re.IGNORECASE)
    tempo_bpm = float(match[1].replace(",", ".")) if match else 0.0
    if not MIN_TEMPO_BPM <= tempo_bpm <= MAX_TEMPO_BPM:
        raise ArrangerError(f"'{text}' is not a tempo. Give {MIN_TEMPO_BPM} to {MAX_TEMPO_BPM} BPM.")
    return tempo_bpm
