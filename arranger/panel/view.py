"""The instrument's status in the form that a browser takes."""

import math
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from textwrap import wrap
from typing import Any

from arranger.harmony.symbols import parse_chord
from arranger.midi.meter import Meter
from arranger.midi.sounds.patches import Patch, named_patches, named_relative, patch_name
from arranger.song.charts.chart_changes import transposed_chart
from arranger.song.charts.chart_model import HOLD, Bar, Cell, Chart

MOST_BARS_SHOWN = 2000

_METER_RANGE_DB = 54
_STRIP_LETTERS = 8


def plain(value: Any) -> Any:
    """Named tuples become objects, so that a new field of the status needs nothing here."""
    match value:
        case Patch():
            return {"name": patch_name(value), "short_name": _short_name(value), "is_kit": value.is_kit}
        case Meter():
            return {"text": str(value), "beats": len(value.pulse_ticks)}
        case Path():
            return value.name
        case tuple() if hasattr(value, "_asdict"):
            return plain(value._asdict())
        case tuple() | list():
            return list(map(plain, value))
        case dict():
            return {name: plain(member) for name, member in value.items()}
    return value


def bars(chart_bars: Sequence[Bar]) -> list[dict[str, Any]]:
    def name(cell: Cell) -> str:
        return "/" if cell is HOLD else cell.symbol if cell else "N.C."

    return [
        {
            "chords": list(map(name, bar.cells)),
            "marks": plain(bar.marks),
            "words": bar.words,
            "commands": [bracket.text for bracket in bar.commands],
            "meter": bar.meter and str(bar.meter),
            "section": bar.section,
            "lyrics": bar.lyrics,
            "lead_in": bar.lead_in,
            "starts_line": bar.starts_line,
        }
        for bar in chart_bars[:MOST_BARS_SHOWN]
    ]


def transposed_sheet(
    written: tuple[Bar, ...], key: str | None, semitones: int, is_fingered: bool
) -> dict[str, Any]:
    """The keys are transposed too, so a hand that fingered the moved chords would move them twice."""
    chart = Chart(bars=written[:MOST_BARS_SHOWN], key=parse_chord(key) if key else None)
    moved = transposed_chart(chart, semitones)
    return {
        "chart": bars(written if is_fingered else moved.bars),
        "chart_key": moved.key and moved.key.symbol,
    }


@cache
def _short_name(patch: Patch) -> str:
    """The first of its names that fits a mixer strip's two lines."""
    patch = named_relative(patch)
    names = [name for name, named in named_patches(patch.is_kit).items() if named == patch]
    fitting = (name for name in names if len(wrap(name, _STRIP_LETTERS, break_long_words=False)) <= 2)
    return next(fitting, patch_name(patch))


def levels(peaks: Sequence[float]) -> list[int]:
    """How much of each meter is lit, in hundredths. The scale is in decibels."""
    shares = (1 + 20 * math.log10(peak) / _METER_RANGE_DB if 0 < peak < math.inf else 0 for peak in peaks)
    return [round(100 * min(max(share, 0), 1)) for share in shares]
