import subprocess
import sys
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
import soundfile

from arranger.offline.voice_file import VoiceFile
from tests.cli.running import refusal, render, save_notes
from tests.live.player import small_bank
from tests.sound.harmonist.singers import alone, pitch_of, sung

RATE_HZ = 44_100
UPPER_VOICE = f"vocal-edit small {alone(1, 2)}"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("ARRANGER_SOUNDFONT", str(small_bank()))
    soundfile.write("me.wav", sung([60], 2, rate_hz=RATE_HZ)[0], RATE_HZ)


def audio(path):
    return soundfile.read(path)[0].mean(axis=1)


def note_at(path, seconds):
    return round(pitch_of(audio(path)[round(seconds * RATE_HZ) :][:4410], RATE_HZ), 1)


def test_the_harmony_follows_a_chart_and_the_stems_line_up_with_the_recording():
    chart = f"[harmonist small] [{UPPER_VOICE} random-tuning=off] C | F"
    render("--chords", chart, "--tempo", 240, "--voice", "me.wav", "-o", "mix.wav", "--stems", "stems")
    assert [note_at("stems/harmonist.wav", seconds) for seconds in (0.85, 1.03)] == [64, 65]
    own, voice = soundfile.read("me.wav")[0], audio("stems/voice.wav")
    assert voice[4410:80_000] == pytest.approx(own[4410:80_000], abs=2e-4)
    assert np.dot(audio("mix.wav")[: len(own)], own) / np.dot(own, own) == pytest.approx(1, abs=0.3)


@pytest.mark.parametrize(("name", "rate_hz"), [("low.flac", 16_000), ("high.wav", 96_000)])
def test_a_stereo_recording_at_another_rate_outlasts_the_log(name, rate_hz):
    tone = 0.2 * np.sin(2 * np.pi * 440 * np.arange(rate_hz) / rate_hz)
    soundfile.write(name, np.stack((tone, tone), axis=1), rate_hz, "PCM_24")
    Path("a.log").write_text("0 panel line-in-gain -6\n0.1 panel stop\n")
    render("a.log", "--voice", name, "--stems", "stems")
    wanted = 0.1 * np.sin(2 * np.pi * 440 * np.arange(RATE_HZ) / RATE_HZ)
    assert audio("stems/voice.wav")[4410:43_000] == pytest.approx(wanted[4410:43_000], abs=1e-3)
    assert [path.name for path in Path("stems").iterdir()] == ["voice.wav"]


def test_a_midi_song_gives_the_harmony_its_notes():
    save_notes("song.mid", [(0, 1, 0, key) for key in (53, 57, 60)])
    render("song.mid", "--voice", "me.wav", "--harmonist", "small", "--stems", "stems")
    power = abs(np.fft.rfft(audio("stems/harmonist.wav")[RATE_HZ // 2 :][:RATE_HZ]))
    assert min(power[218:223].max(), power[347:352].max()) > 10 * power[260:264].max()


def test_mistakes_are_refused_and_the_recording_is_never_lost():
    Path("text.wav").write_text("la la")
    Path("voice.wav").write_bytes(recording := Path("me.wav").read_bytes())
    chart = ("--chords", "C", "--voice")
    assert "none.wav: cannot be read" in refusal(*chart, "none.wav", "-o", "a.wav")
    assert "text.wav: this is not audio" in refusal(*chart, "text.wav", "-o", "a.wav")
    soundfile.write("empty.wav", [], RATE_HZ)
    assert "empty.wav: this recording is empty" in refusal(*chart, "empty.wav", "-o", "a.wav")
    assert "would be lost" in refusal(*chart, "voice.wav", "-o", "voice.wav")
    assert "would replace this recording" in refusal(*chart, "voice.wav", "--stems", ".")
    assert Path("voice.wav").read_bytes() == recording
    assert not Path("a.wav").exists()
    assert "--voice changes only audio" in render(*chart, "me.wav", "-o", "a.mid").stderr


def test_without_a_voice_the_harmonists_sound_is_not_even_imported():
    arguments = ["-m", "arranger", "render", "--chords", "[harmonist small] C", "-o", "c.wav"]
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *arguments], capture_output=True, text=True, check=True
    )
    assert "arranger.sound.synth" in done.stderr
    assert "arranger.sound.harmonist" not in done.stderr


def test_an_mp3_is_whole_though_it_is_read_in_blocks():
    soundfile.write("me.mp3", soundfile.read("me.wav")[0], RATE_HZ)
    with closing(VoiceFile(Path("me.mp3"), RATE_HZ)) as file:
        blocks = np.concatenate([file.read(first, 4096) for first in range(0, 80_000, 4096)])
    assert np.abs(blocks - soundfile.read("me.mp3")[0][: len(blocks)]).max() < 1e-5
