"""An iReal song as one of our charts: its style, tempo, key and bars, with mains, fills and an ending."""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from arranger.errors import ArrangerError, Place
from arranger.harmony.chord import Chord
from arranger.harmony.symbols import parse_chord
from arranger.midi.meter import MAX_TEMPO_BPM, MIN_TEMPO_BPM
from arranger.song.charts.chart_changes import MAX_CHORUSES, transposed_chart
from arranger.song.charts.chart_model import Bar, Bracket, Chart
from arranger.song.charts.chart_repeats import MAX_BARS, too_long
from arranger.song.ireal.beats import placed
from arranger.song.ireal.fitting import Fit, Measure
from arranger.song.ireal.genres import find_genre, nearest_style
from arranger.song.ireal.passages import Passage, passages
from arranger.song.ireal.playlist import Tune
from arranger.song.ireal.route import route
from arranger.song.ireal.sheet import WrittenBar, read_sheet
from arranger.style.library.library import StyleLibrary
from arranger.style.model.style import Style

_KEY = re.compile(r"\s*([A-G][b#]?)(-|m)?\s*")
_DOMINANT_SEMITONES = 7
_RELATIVE_MAJOR_SEMITONES = 3


def arrange(tune: Tune, place: Place, choruses: int | None, style: str | None) -> Chart:
    """`choruses` and `style` stand in for the link's own."""
    warnings: list[str] = []
    band = StyleLibrary().load(style) if style else None
    try:
        chart = _arranged(tune, place, choruses, band, warnings.append)
    except ArrangerError as error:
        cut = " The link seems to be cut off." if tune.may_be_cut else ""
        raise (
            error if error.place else ArrangerError(f"'{tune.title}', {error.cause}{cut}", place)
        ) from None
    return chart._replace(
        style=style or chart.style, warnings=tuple(f"{place}: '{tune.title}', {text}" for text in warnings)
    )


def _arranged(
    tune: Tune, place: Place, choruses: int | None, band: Style | None, warn: Callable[[str], None]
) -> Chart:
    text = tune.text
    written = read_sheet(text)
    if tune.may_be_cut and not text.rstrip().endswith(("Z", "]", "}")):
        raise ArrangerError(f"bar {len(written)}: the chart stops here, with no closing bar line.")
    played = route(written, choruses or min(tune.choruses, MAX_CHORUSES) or 1, warn)
    meter = Counter(written[number].meter for number in played[0]).most_common(1)[0][0]
    genre = find_genre(tune.genre, tune.groove)
    tempo_bpm = tune.tempo_bpm or (genre.tempo_bpm if meter.numerator in (2, 4, 12) else None)
    band = band or StyleLibrary().load(nearest_style(genre, meter, tempo_bpm))
    fit = Fit(meter, band.id, band.meter, tempo_bpm)
    bars = _bars(passages(written, played), _measures(written, fit), fit, place)
    key = _key(tune)
    bars = _with_ending(bars, key, written[played[-1][-1]].has_end)
    if len(bars) > MAX_BARS:
        raise too_long(place)
    tempo = _playable(fit.quarters_bpm(tempo_bpm), warn) if tempo_bpm else None
    return transposed_chart(
        Chart(tune.title, band.id, tempo, tuple(bars), key=key), _semitones_moved(tune, key)
    )


def _measures(written: Sequence[WrittenBar], fit: Fit) -> list[Measure]:
    measures = []
    for number, bar in enumerate(written, 1):
        try:
            measures.append(fit.measure(bar.meter, placed(bar.slots, bar.meter)))
        except ArrangerError as error:
            raise ArrangerError(f"bar {number}: {error.cause}") from None
    return measures


def _bars(played: Sequence[Passage], measures: Sequence[Measure], fit: Fit, place: Place) -> list[Bar]:
    bars: list[Bar] = []
    for passage in played:
        fitted = fit.in_style_bars([measures[number] for number in passage.bars])
        new = [Bar((), *fit.written(measure), place=place) for measure in fitted]
        if bars:
            bars[-1] = _with_command(bars[-1], f"fill {passage.main}")
        else:
            new[0] = _with_command(new[0], f"main {passage.main}")
        bars += new
    return bars


def _with_ending(bars: list[Bar], key: Chord | None, is_marked: bool) -> list[Bar]:
    """The band ends in the bar that is marked END, or else after the last, at home if that turns around."""
    chords = [cell for bar in bars for cell in bar.cells if isinstance(cell, Chord)]
    if not chords:
        return bars
    last = bars[-1]
    if is_marked and isinstance(last.cells[0], Chord):
        return [*bars[:-1], _with_command(last._replace(cells=last.cells[:1], meter=None), "ending a")]
    return [*bars, _with_command(Bar((), (_final_chord(chords, key),), place=last.place), "ending a")]


def _final_chord(chords: Sequence[Chord], tonic: Chord | None) -> Chord:
    last = chords[-1]
    if tonic is None or last.type.mode == "minor":
        return last
    if _DOMINANT_SEMITONES not in ((last.root - tonic.root) % 12, (last.bass - tonic.root) % 12):
        return last
    at_home = Counter(
        c for c in chords if c.root == c.bass == tonic.root and c.type.third == tonic.type.third
    )
    return at_home.most_common(1)[0][0] if at_home else last


def _with_command(bar: Bar, text: str) -> Bar:
    return bar._replace(commands=(*bar.commands, Bracket(text, bar.place)))


def _playable(tempo_bpm: float, warn: Callable[[str], None]) -> float:
    playable = float(min(max(tempo_bpm, MIN_TEMPO_BPM), MAX_TEMPO_BPM))
    if playable != tempo_bpm:
        warn(
            f"{tempo_bpm:g} quarter notes a minute is outside the band's range, so it plays at {playable:g}."
        )
    return playable


def _key(tune: Tune) -> Chord | None:
    named = _KEY.fullmatch(tune.key)
    return parse_chord(named[1] + ("m" if named[2] else "")) if named else None


def _semitones_moved(tune: Tune, key: Chord | None) -> int:
    if tune.played_key is None or key is None:
        return 0
    return tune.played_key - key.root - _RELATIVE_MAJOR_SEMITONES * (key.type.mode == "minor")
