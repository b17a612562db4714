"""A MIDI song's chords, worked out from its notes, as a chart with its words and markers."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby, islice, zip_longest
from operator import itemgetter
from pathlib import Path
from typing import TypeVar

from arranger.errors import ArrangerError, Place
from arranger.harmony.chord import Chord
from arranger.harmony.tonality import likeliest_key, spelled_in
from arranger.midi.files.events import FileEvent
from arranger.midi.messages import CONTROL_CHANGE, SWITCH_ON_FROM, Control, is_note_off, is_note_on
from arranger.midi.meter import MAX_TEMPO_BPM, MIN_TEMPO_BPM, TICKS_PER_SIXTEENTH, Meter
from arranger.song.chart_style import with_style
from arranger.song.charts.chart_bars import lyric_text
from arranger.song.charts.chart_model import Bar, Chart
from arranger.song.charts.chart_sections import main_of_section, with_section_mains
from arranger.song.charts.timed_bars import cells_of, in_lines, with_syllables
from arranger.song.song import Song, bar_starts, load_song
from arranger.style.imports.assembly import playable_meter
from arranger.style.imports.lanes import Stroke
from arranger.style.imports.midi.harmony import find_chords
from arranger.style.imports.midi.parts import rhythm_channels

MAX_CHARTED_BARS = 1000

# A note or a syllable this far ahead of a beat belongs to it.
_EARLY_TICKS = TICKS_PER_SIXTEENTH // 2
_MOST_NAME_CHARACTERS = 60
_BY_TICK = itemgetter(0)
_Timed = TypeVar("_Timed")


def load_charted_song(path: Path) -> Song:
    song = load_song(path)
    return song._replace(chart=_chart(song, Place(str(path))))


def song_as_chart(song: Song, place: Place) -> Chart:
    """For the band to play: without the empty bars at its ends, and with a style and mains."""
    chart = _chart(song, place)
    if chart is None:
        raise ArrangerError("no chords were found in its notes, so it cannot be saved as a chart.", place)
    played = [number for number, bar in enumerate(chart.bars) if any(isinstance(c, Chord) for c in bar.cells)]
    last = max((n for n, bar in enumerate(chart.bars) if bar.cells[0] is not None), default=played[-1])
    warnings = [f"{place}: the chords are worked out from its notes, so some may need correcting."]
    if len(chart.bars) == MAX_CHARTED_BARS:
        warnings.append(f"{place}: only its first {MAX_CHARTED_BARS:,} bars are saved, which is the limit.")
    chart = chart._replace(bars=chart.bars[played[0] : max(last, played[-1]) + 1], warnings=tuple(warnings))
    return with_section_mains(with_style(chart, ""))


def _chart(song: Song, place: Place) -> Chart | None:
    """Bar for bar with the song. None if it has no pitched notes, or a metre that no chart can have."""
    starts = list(islice(bar_starts(song), MAX_CHARTED_BARS))
    if any(playable_meter(meter) != meter for _, meter in starts):
        return None
    changes = sorted(_changes(_strokes(song), starts), key=_BY_TICK)
    chords = [chord for _, chord in changes if chord]
    if not chords:
        return None
    key = likeliest_key(chords)
    changes = [(tick, chord and spelled_in(key, chord)) for tick, chord in changes]
    syllables = list(_syllables(song))
    markers = [
        (text.tick + _EARLY_TICKS, text.text) for text in song.markers if main_of_section(text.text.strip())
    ]
    bars = []
    for tick, meter in starts:
        before = changes[max(bisect_right(changes, tick, key=_BY_TICK) - 1, 0)][1]
        cells = cells_of({0: before} | dict(_within(changes, tick, meter)), meter)
        section = "".join(text for _, text in _within(markers, tick, meter)[:1])[:_MOST_NAME_CHARACTERS]
        bar = Bar((), cells, meter, place=place, section=lyric_text(section))
        bars.append(with_syllables(bar, _within(syllables, tick, meter), meter))
    meter = Counter(meter for _, meter in starts).most_common(1)[0][0]
    tempo_bpm = round(min(max(song.tempo_bpm, MIN_TEMPO_BPM), MAX_TEMPO_BPM), 1)
    return Chart(song.title, None, tempo_bpm, tuple(in_lines(bars)), key=key, meter=meter)


def _syllables(song: Song) -> Iterator[tuple[int, str]]:
    """Each ends in a space unless its word goes on. Karaoke files put that space before the next word."""
    for text, following in zip_longest(song.lyrics, song.lyrics[1:]):
        ends_word = following is None or following.text[:1].isspace()
        yield text.tick + _EARLY_TICKS, text.text + " " * ends_word


def _within(timed: Sequence[tuple[int, _Timed]], start: int, meter: Meter) -> list[tuple[int, _Timed]]:
    first, after = (bisect_left(timed, tick, key=_BY_TICK) for tick in (start, start + meter.bar_ticks))
    return [(tick - start, value) for tick, value in timed[first:after]]


def _changes(
    strokes: Sequence[Stroke], starts: Sequence[tuple[int, Meter]]
) -> Iterator[tuple[int, Chord | None]]:
    """There is no chord before the bar of the first note, nor after that of the last."""
    if not strokes:
        return
    end_tick = max(stroke.tick + stroke.length_ticks for stroke in strokes) - _EARLY_TICKS
    sounding = [
        (t, meter)
        for t, meter in starts
        if strokes[0].tick + _EARLY_TICKS < t + meter.bar_ticks and t < end_tick
    ]
    if sounding and sounding[0] != starts[0]:
        yield 0, None
    for meter, run in groupby(sounding, key=itemgetter(1)):
        ticks = [tick for tick, _ in run]
        start, end = ticks[0], ticks[-1] + meter.bar_ticks
        first, after = (bisect_left(strokes, tick - _EARLY_TICKS, key=_BY_TICK) for tick in (start, end))
        own = [stroke._replace(tick=max(stroke.tick - start, 0)) for stroke in strokes[first:after]]
        yield from (
            (start + tick, chord) for tick, chord in find_chords(own, end - start, meter, is_song=True)
        )
    if sounding:
        yield sounding[-1][0] + sounding[-1][1].bar_ticks, None


def _strokes(song: Song) -> list[Stroke]:
    """The pitched notes in order, each as long as it sounds: a pedal makes a chord of an arpeggio."""
    drums = rhythm_channels([FileEvent(event.tick, event.data) for event in song.events])
    sounding: dict[int, dict[int, Stroke]] = defaultdict(dict)
    lifted: dict[int, set[int]] = {}
    """For each channel whose pedal is down, the keys that only the pedal holds."""
    strokes = []

    def end(channel: int, key: int, tick: int) -> None:
        if begun := sounding[channel].pop(key, None):
            strokes.append(begun._replace(length_ticks=max(tick - begun.tick, 1)))

    for tick, _, data in song.events:
        channel = data[0] & 0x0F
        if channel in drums:
            continue
        if is_note_on(data):
            end(channel, data[1], tick)
            lifted.get(channel, set()).discard(data[1])
            sounding[channel][data[1]] = Stroke(tick, TICKS_PER_SIXTEENTH, data[2], data[1])
        elif is_note_off(data) and channel in lifted:
            lifted[channel].add(data[1])
        elif is_note_off(data):
            end(channel, data[1], tick)
        elif data[0] & 0xF0 == CONTROL_CHANGE and data[1] == Control.HOLD and data[2] >= SWITCH_ON_FROM:
            lifted.setdefault(channel, set())
        elif data[0] & 0xF0 == CONTROL_CHANGE and data[1] == Control.HOLD:
            for key in lifted.pop(channel, ()):
                end(channel, key, tick)
    return sorted([*strokes, *(stroke for keys in sounding.values() for stroke in keys.values())])
