"""What a music stand needs to know of the chart or song that is loaded, besides its bars."""

from typing import NamedTuple

from arranger.engine.instrument import Instrument
from arranger.song.charts.chart_model import HOLD, Chart


class SheetStatus(NamedTuple):
    lead: str
    """`chart` or `hand`."""
    melody: str
    """The part that plays a chart's melody, or `off`."""
    cell: int = 0
    """Which of the present bar's cells is sounding, from 0."""
    key: str | None = None
    """As it is written, before transposing."""
    is_guess: bool = False
    has_melody: bool = False
    is_outgoing: bool = False
    """Its replacement is waiting for the bar line, an ending or a fade out."""


def shown_chart(it: Instrument) -> Chart | None:
    if it.song:
        return it.song.song.chart
    run = it.guide.run if it.guide else it.sheet.run if it.sheet.is_following else None
    return run.chart if run else None


def sheet_status(it: Instrument, bar_number: int) -> SheetStatus:
    """`bar_number` counts the chart's bars from 1, and is 0 outside them."""
    status = SheetStatus(lead_word(it), it.melody.part or "off", is_outgoing=it.transport.has_waiting_song)
    if (chart := shown_chart(it)) is None:
        return status
    return status._replace(
        cell=_cell(it, chart, bar_number),
        key=chart.key.symbol if chart.key else None,
        is_guess=chart.is_guess,
        has_melody=it.sheet.has_melody and it.sheet.run is not None and it.sheet.run.chart is chart,
    )


def lead_word(it: Instrument) -> str:
    return "hand" if it.sheet.is_hand_leading else "chart"


def _cell(it: Instrument, chart: Chart, bar_number: int) -> int:
    if not (it.song or it.guide):
        return it.sheet.cell
    if not (bar_number and it.transport.running):
        return 0
    bar = chart.bars[bar_number - 1]
    start_tick = it.song.bars[bar_number - 1][0] if it.song else it.conductor.bar.start_tick
    indexes = (index for index, cell in enumerate(bar.cells) if cell is not HOLD)
    ticks = (start_tick + tick for tick, _ in bar.changes(it.form.meter))
    return max(
        (i for i, tick in zip(indexes, ticks, strict=True) if tick <= it.transport.position_tick), default=0
    )
