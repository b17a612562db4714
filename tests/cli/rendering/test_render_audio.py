import io
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import soundfile

from arranger.cli import compiling
from arranger.midi.parts import PARTS, PLAYER_PARTS
from arranger.sound.banks.bank_search import installed_banks
from tests.cli.running import refusal, render, run, save_notes


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    bundled = next(path for path in installed_banks() if path.stem == "TimGM6mb")
    monkeypatch.setenv("ARRANGER_SOUNDFONT", str(bundled))


def audio(path):
    return soundfile.read(path)[0]


def test_a_chart_gives_the_same_bytes_every_time_and_dies_away():
    for name in ("first.wav", "second.wav", "third.flac"):
        render("--chords", "C | G7", "--tempo", "240", "-o", name)
    assert Path("first.wav").read_bytes() == Path("second.wav").read_bytes()
    info, samples = soundfile.info("first.wav"), audio("first.wav")
    assert (info.samplerate, info.channels, info.subtype) == (44_100, 2, "PCM_16")
    assert np.array_equal(audio("third.flac"), samples)
    assert 2 < info.duration < 12
    assert 0.05 < abs(samples).max() < 1
    assert abs(samples[-1000:]).max() < 0.001


@pytest.mark.parametrize(("transpose", "expected_hz"), [("0", 440), ("-12", 220)])
def test_a_note_sounds_on_time_and_in_tune(transpose, expected_hz):
    save_notes("a.mid", [(0.5, 1.5, 0, 69)])
    render("a.mid", "--transpose", transpose, "--rate", "48000", "--bits", "24", "-o", "a.wav")
    samples = audio("a.wav").sum(axis=1)
    assert soundfile.info("a.wav").subtype == "PCM_24"
    # The bank's piano sample opens with a few milliseconds of silence.
    assert 24_000 <= np.flatnonzero(samples)[0] < 24_400
    spectrum = abs(np.fft.rfft(samples[24_000:72_000]))
    assert spectrum[: expected_hz * 3 // 2].argmax() == pytest.approx(expected_hz, abs=2)


def test_silence_at_the_end_of_a_log_is_kept_and_is_true_silence():
    Path("quiet.log").write_text("2.0 panel stop\n")
    render("quiet.log", "-o", "quiet.wav")
    assert len(audio("quiet.wav")) >= 88_200
    assert not audio("quiet.wav").any()


def test_a_flood_of_messages_at_one_moment_loses_no_note():
    Path("flood.log").write_text(
        "0 in B3 07 64\n0 in B3 07 65\n" * 5000 + "0 keys 90 48 64\n1 keys 80 48 00\n"
    )
    assert not render("flood.log", "-o", "flood.wav").stderr
    assert abs(audio("flood.wav")[:4410]).max() > 0.01


def test_stems_are_named_by_part_and_as_long_as_the_mix():
    Path("late.log").write_text("0 panel start\n1.5 keys 90 48 64\n2 panel stop\n")
    render("late.log", "-o", "mix.wav", "--stems", "parts")
    assert sorted(path.name for path in Path("parts").iterdir()) == ["drums.wav", "upper1.wav"]
    melody = audio("parts/upper1.wav")
    assert len(melody) == len(audio("mix.wav")) == len(audio("parts/drums.wav"))
    assert np.flatnonzero(melody[:, 0])[0] == pytest.approx(66_150, abs=200)


def test_a_songs_stems_are_named_by_channel_beside_any_output():
    save_notes("song.mid", [(0, 0.3, 1, 60), (0, 0.3, 9, 38)])
    render("song.mid", "-o", "copy.mid", "--stems", "parts")
    assert sorted(path.name for path in Path("parts").iterdir()) == ["song-02.wav", "song-10.wav"]
    assert Path("copy.mid").exists()


def test_all_23_parts_sound_at_once():
    keyboard_channels = [PARTS[name].channel for name in PLAYER_PARTS if name != "manual-drums"]
    steps = [f"0 panel part {name} on" for name in PLAYER_PARTS]
    steps += [f"0 in 9{channel:X} 3C 64" for channel in keyboard_channels]
    steps += ["0.1 in F0 7E 7F 09 01 F7", *(f"0.2 in 9{channel:X} 3C 64" for channel in range(16))]
    Path("all.log").write_text("\n".join([*steps, "0.6 panel stop\n"]))
    render("all.log", "--stems", "parts")
    assert [abs(audio(path)).max() > 0.001 for path in Path("parts").iterdir()] == [True] * 23


@pytest.mark.skipif(not shutil.which("fluidsynth"), reason="FluidSynth is not installed")
def test_an_exported_midi_file_plays_in_fluidsynth():
    render("--chords", "C | G7", "--tempo", "120", "-o", "band.mid")
    command = ["fluidsynth", "-ni", "-F", "band.wav", os.environ["ARRANGER_SOUNDFONT"], "band.mid"]
    subprocess.run(command, check=True, capture_output=True, timeout=60)
    loudest_by_second = abs(audio("band.wav")[: 4 * 44_100]).reshape(4, -1).max(axis=1)
    assert loudest_by_second.min() > 0.01


def test_the_first_run_says_that_it_is_compiling(monkeypatch):
    monkeypatch.setattr("arranger.cli.compiling.is_compiled", lambda: False)
    assert "Compiling" in render("--chords", "C", "-o", "c.wav").stderr


def test_a_terminal_shows_a_clock_while_the_kernels_compile(monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    terminal, shown_meanwhile = Terminal(), []
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", terminal)
    monkeypatch.setattr(compiling, "is_compiled", lambda: False)
    monkeypatch.setattr(compiling, "machine_code", lambda: shown_meanwhile.append(terminal.getvalue()))
    compiling.compile_in_view()
    assert "0:00:00" in shown_meanwhile[0]


def test_a_file_that_is_no_soundfont_is_refused():
    Path("bank.sf2").write_text("not a bank")
    assert "SoundFont" in refusal("--chords", "C", "--soundfont", "bank.sf2", "-o", "c.wav")
    assert [path.name for path in Path().iterdir()] == ["bank.sf2"]


def test_with_no_speakers_the_demo_is_written_and_overwrites_nothing(monkeypatch):
    monkeypatch.setitem(sys.modules, "sounddevice", None)
    Path("demo.wav").write_text("my own demo")
    assert "Wrote demo-2.wav" in run("demo").output
    assert Path("demo.wav").read_text() == "my own demo"
    assert 30 < soundfile.info("demo-2.wav").duration < 75
    assert abs(audio("demo-2.wav")).max() > 0.1


@pytest.mark.parametrize(("bass_delay_ms", "is_joined"), [(300, True), (200, False)])
def test_a_part_that_is_in_anothers_stem_is_named(tmp_path, bass_delay_ms, is_joined):
    chart = f"[effect acc1 delay left=300] [effect bass delay left={bass_delay_ms}] C"
    said = render("--style", "bossa", "--tempo", 240, "--chords", chart, "--stems", tmp_path).stderr
    assert ("bass shares its effect with acc1, so it is heard in acc1.wav" in said) == is_joined
    assert (tmp_path / "bass.wav").exists() != is_joined
