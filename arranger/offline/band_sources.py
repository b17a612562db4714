"""Performances by the band: of a chart, of a log, and of a MIDI file played as if on the keyboard.

`settings` are the commands that the user's options stand for. They act at time 0, and win over the input.
"""

import heapq
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from arranger.engine.commands.table import COMMANDS, MOST_SEMITONES, parse_command
from arranger.errors import ArrangerError, Place
from arranger.midi.meter import MAX_TEMPO_BPM, MIN_TEMPO_BPM, TICKS_PER_QUARTER, parse_tempo
from arranger.offline.driver import Driver
from arranger.recording.performance import Input, Performance, Step, check_length
from arranger.song.charts.chart import Bracket, Chart
from arranger.song.log import INPUT_SOURCES, LogLine, cut_off_warning, format_message, read_log
from arranger.style.library.library import DEFAULT_STYLE, StyleLibrary
from arranger.style.model.pitches import fold

if TYPE_CHECKING:
    from arranger.song.song import Song

NO_MIDI_OUT = ("send-clock off", "transmit notes off")
"""Settings that spare the engine the making of what only a log would show."""


def chart_performance(chart: Chart, settings: Sequence[str], playing: Iterable[Input] = ()) -> Performance:
    """`playing` is what a player does over the chart."""
    library = StyleLibrary()
    place = Place(chart.bars[0].place.source)
    header = [f"style {chart.style or DEFAULT_STYLE}"]
    header += [f"tempo {chart.tempo_bpm:g}"] if chart.tempo_bpm else []
    opening = _overridden(header, settings)
    try:
        style = library.load(_argument(opening, "style") or DEFAULT_STYLE)
    except ArrangerError as error:
        raise error.at(Place("--style") if _argument(settings, "style") else place) from None
    tempo = _argument(opening, "tempo")
    quarters = sum((bar.meter or style.meter).bar_ticks for bar in chart.bars) / TICKS_PER_QUARTER
    length_us = round(quarters * 60_000_000 / (parse_tempo(tempo) if tempo else style.tempo_bpm))
    check_length(length_us, place)
    semitones = parse_command(f"transpose {_argument(settings, 'transpose') or 0}").values[0]
    if semitones:
        chart = _modulating_from(chart, semitones)
    driver = Driver(library)
    steps = chain(
        _give_all(driver, _at_power_on(opening)),
        driver.start_chart(chart),
        _give_all(driver, playing),
        driver.run_out(place),
    )
    key = chart.key and chart.key.transposed(semitones)
    return Performance(chart.title, steps, length_us, key=key, may_have_master=False)


def keys_performance(song: "Song", settings: Sequence[str], place: Place) -> Performance:
    """The keys keep their timing. The band takes the file's tempos unless a tempo is set."""
    check_length(song.end_us, place)
    tempos = [] if _argument(settings, "tempo") else song.tempos
    inputs = chain(
        _at_power_on(_overridden([f"style {DEFAULT_STYLE}"], settings)),
        heapq.merge(
            (Input(tempo.time_us, "panel", f"tempo {_playable(tempo.tempo_bpm):g}") for tempo in tempos),
            (Input(event.time_us, "keys", format_message(event.data)) for event in song.events),
            key=lambda given: given.time_us,
        ),
        [Input(song.end_us, "panel", "stop")],
    )
    driver = Driver(StyleLibrary())
    return Performance(song.title, chain(_give_all(driver, inputs), driver.finish(song.end_us)), song.end_us)


def log_performance(path: Path, settings: Sequence[str], warn: Callable[[str], None]) -> Performance:
    """The log is read twice: first to find its length and its mistakes, before anything is rendered."""
    last = max(read_log(path, warn), key=lambda line: line.time_us, default=None)
    if last is None:
        raise ArrangerError("this log has no lines. One looks like '0.5 keys 90 30 64'.", Place(str(path)))
    check_length(last.time_us, last.place)
    return Performance("", _replay(path, settings, last.time_us, warn), last.time_us)


def _replay(path: Path, settings: Sequence[str], end_us: int, warn: Callable[[str], None]) -> Iterator[Step]:
    driver = Driver(StyleLibrary())
    lines = (line for line in read_log(path) if line.source in INPUT_SOURCES)
    for line in _with_settings(lines, settings):
        try:
            yield from driver.give(Input(line.time_us, line.source, line.data), line.place)
        except ArrangerError:
            if not (line.is_unfinished and any(name.startswith(_name(line.data)) for name in COMMANDS)):
                raise
            warn(cut_off_warning(line.place))
    yield from driver.finish(end_us)


def _with_settings(lines: Iterator[LogLine], settings: Sequence[str]) -> Iterator[LogLine]:
    """The engine needs a style before anything else, and the settings replace the log's opening ones."""
    opening: list[LogLine] = []
    for line in lines:
        if line.time_us > 0 or line.source != "panel":
            lines = chain([line], lines)
            break
        opening.append(line)
    options = [LogLine(0, "panel", command, Place(f"--{_name(command)}")) for command in settings]
    replaced = {_name(command) for command in settings}
    kept = [line for line in opening if _name(line.data) not in replaced]
    styles = [line for line in (*options, *kept) if _name(line.data) == "style"]
    first = styles[0] if styles else LogLine(0, "panel", f"style {DEFAULT_STYLE}", Place("--style"))
    # Choosing a style loads its tempo, so the settings follow the last such choice.
    after_styles = max((index + 1 for index, line in enumerate(kept) if line in styles[1:]), default=0)
    yield first
    yield from (line for line in (*kept[:after_styles], *options, *kept[after_styles:]) if line != first)
    yield from lines


def _modulating_from(chart: Chart, semitones: int) -> Chart:
    """A chart's own changes of key count from the user's transposition, so that a step up stays one."""

    def moved(bracket: Bracket) -> Bracket:
        try:
            command = parse_command(bracket.text)
        except ArrangerError as error:
            raise error.at(bracket.place) from None
        if command.name != "transpose":
            return bracket
        total = fold(command.values[0] + semitones, -MOST_SEMITONES, MOST_SEMITONES)
        return bracket._replace(text=f"transpose {total}")

    bars = (bar._replace(commands=tuple(map(moved, bar.commands))) for bar in chart.bars)
    return chart._replace(bars=tuple(bars), closing_commands=tuple(map(moved, chart.closing_commands)))


def _give_all(driver: Driver, inputs: Iterable[Input]) -> Iterator[Step]:
    for given in inputs:
        yield from driver.give(given)


def _at_power_on(commands: Iterable[str]) -> list[Input]:
    return [Input(0, "panel", command) for command in commands]


def _overridden(commands: Sequence[str], settings: Sequence[str]) -> list[str]:
    return list({_name(command): command for command in (*commands, *settings)}.values())


def _name(command: str) -> str:
    return command.split()[0].lower()


def _argument(commands: Sequence[str], name: str) -> str | None:
    return next((command.partition(" ")[2] for command in commands if _name(command) == name), None)


def _playable(tempo_bpm: float) -> float:
    """Half or double time, for a tempo outside the band's range."""
    while tempo_bpm > MAX_TEMPO_BPM:
        tempo_bpm /= 2
    while tempo_bpm < MIN_TEMPO_BPM:
        tempo_bpm *= 2
    return tempo_bpm
