"""Importing is half of a short render's time, so each kind of render leaves out what it does not need."""

import subprocess
import sys
from importlib.util import find_spec

import pytest

from tests.cli.running import render

NOT_FOR_A_CHART_TO_MIDI = (
    "numba numpy rich mido soundfile yaml statistics fractions decimal",
    "arranger.song.song arranger.song.lyrics arranger.midi.files.reader arranger.engine.songs.song_player",
    "arranger.engine.reports.status arranger.engine.reports.snapshot arranger.engine.reports.hands",
    "arranger.song.sheets arranger.song.musicxml arranger.style.imports arranger.style.notation",
    "arranger.recording.log_export arranger.sound.synth",
)
NOT_FOR_A_SONG_TO_AUDIO = (
    "numba yaml rich statistics fractions",
    "arranger.engine.commands arranger.style.model arranger.song.charts arranger.song.log",
    "arranger.gs.harmonist",
)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def imported_by(*arguments):
    """The first render fills the caches."""
    render(*arguments)
    script = (
        "import sys; from arranger.cli.main import main\n"
        "main.main(standalone_mode=False); print(*sys.modules)"
    )
    command = [sys.executable, "-c", script, "render", *arguments]
    return set(subprocess.run(command, capture_output=True, text=True, check=True).stdout.split())


def test_a_chart_becomes_midi_without_the_slow_imports():
    imported = imported_by("--chords", "C | G7", "--style", "bossa", "-o", "c.mid")
    assert "arranger.engine.engine" in imported
    assert not imported & set(" ".join(NOT_FOR_A_CHART_TO_MIDI).split())


def test_a_song_becomes_audio_without_the_band():
    render("--chords", "C", "-o", "c.mid")
    imported = imported_by("c.mid", "-o", "c.wav")
    assert "numpy" in imported
    assert not imported & set(" ".join(NOT_FOR_A_SONG_TO_AUDIO).split())


def test_the_modules_that_are_named_here_exist():
    names = " ".join(NOT_FOR_A_CHART_TO_MIDI + NOT_FOR_A_SONG_TO_AUDIO).split()
    assert [name for name in names if not find_spec(name)] == []
