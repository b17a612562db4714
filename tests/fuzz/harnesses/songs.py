"""Charts, all that can be read as one, MIDI songs and logs."""

from collections import Counter
from contextlib import suppress
from pathlib import Path

import mido

from arranger.errors import ArrangerError, Place
from arranger.midi.files.reader import read_midi_file
from arranger.midi.messages import SYSEX, is_note_on
from arranger.midi.note_ledger import _MOST_OF_ONE_KEY
from arranger.offline.band_sources import chart_performance, keys_performance, log_performance
from arranger.offline.input_kind import input_kind
from arranger.recording.midi_export import export_song
from arranger.song.chart_source import open_chart
from arranger.song.charts.chart import chart_line, chart_text, parse_chart
from arranger.song.charts.chart_changes import transposed_chart
from arranger.song.song import load_song
from arranger.song.song_changes import at_tempo, ended_cleanly, transposed
from arranger.song.song_chart import song_as_chart
from tests.fuzz.harnesses.bench import Bench, export_opening, never_refused, saved

_SET_UP = ["style plain", "send-clock off"]
_MOVES = ("start", "jump 2", "transpose 3", "jump 1", "pause", "jump 3", "continue", "loop 1 2", "tempo 250")


def chart(data):
    path = saved("fuzzed.chart", data)
    with suppress(ArrangerError):
        input_kind(path)
    opened = open_chart(str(path))
    _check_saved(opened)
    yield
    export_opening(chart_performance(opened, _SET_UP))
    transposed_chart(opened, len(data))
    export_opening(chart_performance(open_chart(str(path), choruses=2, style="plain"), _SET_UP))


def log(data):
    """It is read as it is played."""
    export_opening(log_performance(saved("fuzzed.log", data), [], lambda _: None))
    yield


def midi_file(data):
    path = saved("fuzzed.mid", data)
    song = load_song(path)
    yield
    export_song(at_tempo(song, 250), Path("out.mid"))
    _check_copy(ended_cleanly(transposed(song, 7)))
    with suppress(ArrangerError):
        _check_saved(song_as_chart(song, Place(str(path))))
    bench = Bench().do("send-clock off").attempt([f"song {path}", *_MOVES], seconds_apart=0.2)
    # A key that is struck again and again and never lifted is not given an end for every stroke.
    strokes = Counter(event.data[:2] for event in song.events if is_note_on(event.data))
    if max(strokes.values(), default=0) <= _MOST_OF_ONE_KEY:
        bench.wind_up()
    with suppress(ArrangerError):
        export_opening(keys_performance(song, _SET_UP, Place(str(path))))


def _check_saved(opened):
    with never_refused("the saved copy"):
        assert chart_line(parse_chart(chart_text(opened), "saved")) == chart_line(opened)


def _check_copy(song):
    """Whatever was wrong with a song, the file that we write of it is clean, for mido too."""
    export_song(song, Path("out.mid"))
    mido.MidiFile("out.mid")
    assert read_midi_file(Path("out.mid")).warnings == ()
    copied = load_song(Path("out.mid")).events
    playing = {event.data[0] & 0x0F for event in song.events if is_note_on(event.data)}
    kept = [event for event in song.events if event.data[0] == SYSEX or event.data[0] & 0x0F in playing]
    assert sorted((e.tick, e.data) for e in copied) == sorted((e.tick, e.data) for e in kept)
