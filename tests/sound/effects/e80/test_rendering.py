"""The E-80's effects from a log or a song to a WAV file, which is where they must be told the tempo."""

import mido
import numpy as np
import pytest
import soundfile
from click.testing import CliRunner

from arranger.cli.main import main
from tests.sound.bank_files import CLICK_PROGRAM
from tests.sound.effect_playing import inserted
from tests.sound.listening import RATE_HZ, between, is_heard, level_db
from tests.sound.playing import standard_bank

E80 = "in F0 41 10 00 00 08 12"
ECHO = "e80-delay left=1/8 feedback=0 balance=100"


def rendered(source):
    output = source.with_suffix(".wav")
    result = CliRunner().invoke(
        main, ["render", str(source), "-o", str(output), "--soundfont", str(standard_bank())]
    )
    assert result.exit_code == 0, result.output
    return soundfile.read(output)[0]


def from_log(folder, *lines):
    (folder / "in.log").write_text("\n".join(("0 panel sync-start off", "0 in B3 5B 00", *lines)))
    return rendered(folder / "in.log")


@pytest.mark.parametrize(
    ("send", "messages"),
    [
        ("5B 00", ("10 00 02 00 03 6B", "10 00 34 20 00 1C", "10 00 34 21 00 1B", "01 00 00 0A 01 74")),
        ("5D 40", ("10 00 04 00 01 6B", "10 00 04 01 7F 6C")),
        ("5B 40", ("10 00 06 00 03 67", "10 00 06 01 7F 6A")),
    ],
    ids=["mfx", "chorus", "reverb"],
)
def test_midi_in_sets_upper1s_effects(tmp_path, send, messages):
    note = (f"0.1 in B3 {send}", "0.1 in 93 45 64", "0.4 in 83 45 00")
    plain, changed = (
        between(from_log(tmp_path, *setup, *note), 0.1, 0.4)
        for setup in ((), [f"0 {E80} {m} F7" for m in messages])
    )
    assert level_db(changed - plain) > level_db(plain) - 10


def test_a_delay_follows_the_bands_tempo(tmp_path):
    setup = ("0 panel tempo 75", f"0 panel sound upper1 {CLICK_PROGRAM + 1}", f"0 panel effect upper1 {ECHO}")
    audio = from_log(tmp_path, *setup, "0.1 panel reverb upper1 0", "0.2 keys 90 45 64", "0.21 keys 80 45 00")
    assert np.abs(audio[:, 0]).argmax() / RATE_HZ == pytest.approx(0.2 + 0.4, abs=0.003)


def test_a_slicer_begins_with_the_band_whenever_that_starts(tmp_path):
    only_third = " ".join(f"step{number}={127 * (number == 3)}" for number in range(1, 17))
    silence = (f"0 panel part {part} off" for part in ("drums", "bass"))
    audio = from_log(
        tmp_path,
        *silence,
        "0 panel tempo 100",
        f"0 panel effect upper1 slicer attack=127 {only_third}",
        "0.1 panel reverb upper1 0",
        "0.77 panel start",
        "0.8 keys 90 45 64",
        "1.5 panel stop",
    )
    assert is_heard(between(audio, 0.77 + 0.3, 0.77 + 0.31))
    assert not is_heard(between(audio, 0.8, 0.77 + 0.295))
    assert not is_heard(between(audio, 0.77 + 0.47, 1.5))


@pytest.mark.parametrize("is_loaded", [False, True])
def test_a_delay_follows_a_songs_tempo_changes(tmp_path, is_loaded):
    song, setup = (
        mido.MidiFile(ticks_per_beat=100),
        [b"\xb0\x5b\x00", bytes((0xC0, CLICK_PROGRAM)), *inserted(ECHO)],
    )
    track = song.add_track()
    track.extend(map(mido.Message.from_bytes, setup))
    track.extend(mido.Message(kind, channel=1, note=1, velocity=1) for kind in ("note_on", "note_off"))
    track.append(mido.MetaMessage("set_tempo", tempo=600_000, time=100))
    track.extend(
        mido.Message(kind, note=69, time=ticks) for kind, ticks in (("note_on", 50), ("note_off", 2))
    )
    song.save(tmp_path / "song.mid")
    commands = (f"0 panel song {tmp_path / 'song.mid'}", "0 panel start", "2 panel stop")
    audio = from_log(tmp_path, *commands) if is_loaded else rendered(tmp_path / "song.mid")
    assert np.abs(audio[:, 0]).argmax() / RATE_HZ == pytest.approx(0.5 + 0.3 + 0.3, abs=0.003)
