"""The whole instrument, played through real ports on a JACK server."""

import os
import signal
import subprocess
import sys
from itertools import groupby

import numpy as np

from arranger.harmony.notes import note_name
from arranger.midi.controllers import AT_REST
from arranger.midi.messages import ACTIVE_SENSING, CLOCK, START, STOP, is_note_off, on_channel
from tests.cli.running import lines, render
from tests.live.jack import RATE_HZ, Listener, Recorder, Sender, audio_so_far, need, until, wait_for_cable
from tests.live.player import (
    BASS,
    C_MAJOR,
    DRUM_OF_BEAT,
    DRUMS,
    F_MAJOR,
    G_MAJOR,
    IN,
    KEYS,
    OUT,
    UPPER,
    Player,
    bass_line,
    hanging,
    struck,
)


def bass_notes_heard(path):
    """The notes from C2 to B2 that, with their overtones, are the loudest for at least 0.4 s on end."""
    audio, rate_hz = audio_so_far(path), RATE_HZ // 16
    audio = audio[: len(audio) // 16 * 16].reshape(-1, 32).mean(axis=1)
    window, keys = rate_hz // 4, np.arange(36, 48)
    # With its padding, the spectrum has a line for every hertz.
    lines_hz = np.rint(np.outer((1, 2, 4), 440 * 2 ** ((keys - 69) / 12))).astype(int)
    loudest = []
    for first in range(0, len(audio) - window, rate_hz // 10):
        piece = audio[first : first + window] * np.hanning(window)
        if np.abs(piece).max() > 0.005:
            loudest.append(keys[np.abs(np.fft.rfft(piece, rate_hz))[lines_hz].sum(axis=0).argmax()])
    held = [key for key, run in groupby(loudest) if len(list(run)) >= 4]
    return [note_name(int(key)) for key, _ in groupby(held)]


def play_chords(keyboard, module, recordings=()):
    """Each is held until it is heard, for a busy server drops cycles and so shortens the audio."""
    for chord, root in ((C_MAJOR, "C2"), (F_MAJOR, "F2"), (G_MAJOR, "G2")):
        keyboard.press(*chord)
        until(lambda root=root: root in bass_line(module.heard), root)
        for path in recordings:
            until(lambda path=path, root=root: root in bass_notes_heard(path), f"{root} in {path.name}")
        keyboard.release(*chord)


def test_the_bass_follows_the_chords_in_midi_out_and_in_the_audio(jack, play, opened, tmp_path):
    player = play("--record", tmp_path / "take.wav")
    module, keyboard = opened(Listener("module", OUT)), opened(Sender("keyboard", KEYS))
    opened(Recorder(tmp_path / "speakers.wav", jack.speakers()))
    play_chords(keyboard, module, (tmp_path / "speakers.wav", tmp_path / "take.wav"))
    player.end()

    assert bass_line(module.heard) == ["C2", "F2", "G2"]
    assert bass_notes_heard(tmp_path / "speakers.wav") == ["C2", "F2", "G2"]
    assert bass_notes_heard(tmp_path / "take.wav") == ["C2", "F2", "G2"]
    assert not hanging(module.heard)


def without_repeated_endings(heard, sent):
    """They follow a dropout, which a busy machine may have at any time."""
    kept = []
    for data in heard:
        is_ending = is_note_off(data) or on_channel(0, data) in AT_REST.values()
        if [data] == sent[len(kept) : len(kept) + 1] or not (is_ending and data in kept):
            kept.append(data)
    return kept


def test_the_log_renders_to_the_messages_that_were_sent(play, opened, user_home, tmp_path):
    (user_home / "settings.yaml").write_text("split: A3\nchannel: [acc1 off, acc2 16]\nmidi-out: module\n")
    module = opened(Listener("module"))
    player = play("--no-audio", "--tempo", "230")
    keyboard = opened(Sender("keyboard", KEYS))
    play_chords(keyboard, module)
    player.give("style 8beat1", "fill b", "no such command", "transpose 2", "chord F#m7")
    keyboard.press(72)
    keyboard.send("B0 40 7F", "E0 00 50")
    player.wait_for(lambda: "chord F#m7" in player.logged("panel") and "E0 00 50" in player.logged("keys"))
    player.wait_for(lambda: "style 8beat1" in player.logged("state"))
    player.wait_for_notes(DRUMS, 6)
    player.end()
    (user_home / "settings.yaml").unlink()

    render(player.log, "-o", tmp_path / "again.log")
    assert lines(tmp_path / "again.log", "out") == lines(player.log, "out")
    on_the_wire = [data for data in module.heard if data[0] != ACTIVE_SENSING]
    assert without_repeated_endings(on_the_wire, player.sent) == player.sent
    assert {START, CLOCK, STOP} <= {data[0] for data in on_the_wire}
    assert ACTIVE_SENSING in {data[0] for data in module.heard}


def test_ctrl_c_releases_every_note(play, opened):
    """The next test leaves by SIGHUP, and most others by SIGTERM or `quit`."""
    player = play("--no-audio")
    module, keyboard = opened(Listener("module", OUT)), opened(Sender("keyboard", KEYS))
    keyboard.press(*C_MAJOR, 72)
    until(lambda: struck(module.heard, BASS) and struck(module.heard, UPPER), "the band")
    player.end(signal.SIGINT)
    assert not hanging(module.heard)


def test_the_end_of_standard_input_does_not_stop_it(play):
    player = play("--no-audio")
    player.process.stdin.write(b"\xef\xbb\xbfCHORD Dm\r\n\r\n# a comment\nstart")
    player.process.stdin.close()
    player.wait_for_notes(BASS, 2)
    player.end(signal.SIGHUP)
    assert not hanging(player.sent)
    assert bass_line(player.sent) == ["D2"]
    assert "Dm  main-a  bar 1" in player.said


def test_it_follows_jack_midi_clock_through_play_stop_locate_and_continue(play, opened):
    need("jack_midi_clock", "jack_transport")
    player = play("--no-audio", "--sync", "midi", "--tempo", "60")
    module = opened(Listener("module", OUT))
    player.give("sync-start off", "chord C")
    player.wait_for(lambda: "chord C" in player.logged("panel"))
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    clock = subprocess.Popen(["jack_midi_clock", "-d", "0.05", IN], **quiet)
    transport = subprocess.Popen(["jack_transport"], stdin=subprocess.PIPE, text=True, bufsize=1, **quiet)

    def roll(beats):
        already = len(struck(module.heard, DRUMS))
        stops = player.logged("state").count("running off")
        print("play", file=transport.stdin)
        until(lambda: len(struck(module.heard, DRUMS)) >= already + beats, "the drums")
        print("stop", file=transport.stdin)
        player.wait_for(lambda: player.logged("state").count("running off") > stops)
        # The log knows of the stop before the server has carried its messages.
        until(lambda: struck(module.heard, DRUMS) == struck(player.sent, DRUMS), "the last drums")
        until(lambda: not hanging(module.heard), "the note-offs")
        return [DRUM_OF_BEAT.index(key) for key in struck(module.heard, DRUMS)[already:]]

    try:
        print("tempo 240\nmaster", file=transport.stdin)
        wait_for_cable(IN, "jack_midi_clock")
        from_the_top = roll(4)
        # Bar 4 at 240 BPM. The clock then points a sixteenth later, so its second beat comes first.
        print(f"locate {3 * RATE_HZ}", file=transport.stdin)
        player.wait_for(lambda: {"F2 30 00", "F2 31 00"} & set(player.logged("in")))
        from_bar_four = roll(5)
    finally:
        transport.communicate("quit\n", timeout=20)
        clock.send_signal(signal.SIGINT)
        clock.wait(20)
    player.end()

    assert from_the_top[:4] == [0, 1, 2, 3]
    assert from_bar_four[:5] == [5, 6, 7, 0, 1]
    assert [text for text in player.logged("in") if text in ("FA", "FB", "FC")] == ["FA", "FC", "FB", "FC"]
    # The band took the master's beat, not its own 60 BPM: 24 clocks came between any two drums.
    assert abs(player.logged("in").count("F8") / 24 - len(from_the_top + from_bar_four)) < 2


def test_doctor_lists_the_servers_ports_and_its_audio_output(opened):
    opened(Sender("piano"))
    opened(Listener("module"))
    command = [sys.executable, "-m", "arranger", "doctor"]
    report = subprocess.run(command, capture_output=True, text=True, env=os.environ, timeout=60)
    assert (report.returncode, report.stderr) == (0, "")
    for finding in ("jack works", "input   piano:out", "output  module:in", f"Kit), {RATE_HZ} Hz"):
        assert finding in report.stdout


def test_the_demo_comes_out_of_the_speakers_until_ctrl_c(jack, opened, tmp_path):
    demo = opened(Player(tmp_path, command="demo"))
    demo.wait_until_said("Playing '", patience_s=300)
    opened(Recorder(tmp_path / "speakers.wav", until(jack.speakers, "its ports")))
    until(lambda: (abs(audio_so_far(tmp_path / "speakers.wav")) > 0.01).any(), "sound")
    demo.end(signal.SIGINT)
    assert not (tmp_path / "demo.wav").exists()
