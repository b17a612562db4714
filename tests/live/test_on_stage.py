"""Nothing stops the music: mishaps with real ports, a real server and real files."""

import sys
import time
from contextlib import closing

import mido
import pytest
import soundfile

from tests.live.jack import Listener, Recorder, Sender, audio_so_far, until, wait_for_cable
from tests.live.player import BASS, C_MAJOR, F_MAJOR, G_MAJOR, KEYS, OUT, UPPER, bass_line, hanging, struck

# Its buffer has 16 KB, at 4 bytes over each message. On a dead server, filling it would freeze the process.
MORE_THAN_RTMIDI_HOLDS = ["panic"] * 50


def messages_in(take):
    return [bytes(message.bytes()) for message in mido.MidiFile(take) if not message.is_meta]


def test_an_unplugged_keyboard_lets_go_and_is_taken_back_by_name(jack, play, opened):
    keyboard = opened(Sender("Stage Piano"))
    player = play("--no-audio", "--keyboard", "stage pi")
    # A cable that is pulled from the monitor meanwhile is not taken for a dead server.
    assert jack.run("jack_disconnect", OUT, "arranger-monitor:Monitor").returncode == 0
    wait_for_cable("Stage Piano:out", "arranger-keys")
    keyboard.press(*C_MAJOR, 72)
    player.wait_for(lambda: struck(player.sent, UPPER))
    keyboard.close()
    player.wait_for(lambda: (UPPER, 72) not in hanging(player.sent))
    player.wait_for_notes(BASS, 2)

    keyboard = opened(Sender("Stage Piano"))
    player.wait_until_said("Keyboard: Stage Piano:out", times=2)
    wait_for_cable("Stage Piano:out", "arranger-keys")
    keyboard.press(*F_MAJOR)
    player.wait_for(lambda: bass_line(player.sent) == ["C2", "F2"])
    wait_for_cable(OUT, "arranger-monitor")
    player.end()
    assert "Keyboard unplugged" in player.said
    assert "has gone" not in player.said


def test_no_input_reads_a_lone_senders_buffer_which_a_dropout_would_empty_under_it(jack, play, opened):
    opened(Sender("Stage Piano"))
    play("--no-audio", "--keyboard", "Stage Piano")
    inputs = [port for port in jack.ports() if port.endswith((":Keys", ":In", ":Monitor"))]
    assert len(inputs) == 4
    for port in inputs:
        until(lambda port=port: jack.run("jack_lsp", "-c", port).stdout.count("\n   ") == 2, port)


def test_the_band_and_the_take_outlive_the_server_and_all_returns_with_it(jack, play, tmp_path):
    player = play("--record", tmp_path / "take.wav")
    player.give("chord C", "start")
    player.wait_for_notes(BASS, 1)
    jack.kill()
    player.give(*MORE_THAN_RTMIDI_HOLDS, "chord F")
    player.wait_until_said("audio device has gone")
    player.wait_until_said("JACK server has gone")
    player.wait_for(lambda: bass_line(player.sent) == ["C2", "F2"])
    assert sum(len(data) + 4 for data in player.sent) > 1 << 14
    lost_at = len(audio_so_far(tmp_path / "take.wav"))
    until(lambda: (abs(audio_so_far(tmp_path / "take.wav")[lost_at:]) > 0.01).any(), "sound in the take")

    jack.restart()
    player.wait_until_said("Audio: system", times=2)
    player.wait_until_said("MIDI is working")
    with closing(Listener("module", OUT)) as module, closing(Sender("keyboard", KEYS)) as keyboard:
        keyboard.press(*G_MAJOR)
        until(lambda: "G2" in bass_line(module.heard), "the new chord")
    with closing(Recorder(tmp_path / "speakers.wav", jack.speakers())):
        until(lambda: (abs(audio_so_far(tmp_path / "speakers.wav")) > 0.01).any(), "sound")

    # Nor does the exit wait for a dead server.
    jack.kill()
    player.end()
    assert bass_line(messages_in(tmp_path / "take.mid")) == ["C2", "F2", "G2"]


def test_a_frozen_server_stops_neither_the_band_nor_the_exit(jack, play):
    player = play()
    player.give("chord C", "start")
    player.wait_for_notes(BASS, 1)
    jack.freeze()
    player.give(*MORE_THAN_RTMIDI_HOLDS)
    player.wait_until_said("JACK server does not answer")
    player.wait_for_notes(BASS, 2)
    player.end()


def test_a_flood_is_thinned_and_leaves_no_note_hanging(play, opened):
    player = play()
    module, flooder = opened(Listener("module", OUT)), opened(Sender("flooder", KEYS))
    player.give("chord C", "start")
    bursts = 0
    while bursts < 40 or "messages a second" not in player.said:
        bursts += 1
        assert bursts < 1000
        keys = [60 + (bursts + step) % 48 for step in range(40)]
        for _ in range(4):
            flooder.press(*keys)
            flooder.release(*keys)
        time.sleep(0.02)
    player.wait_for_notes(BASS, 2)
    until(lambda: all(channel != UPPER for channel, _ in hanging(module.heard)), "the flood's notes to end")
    player.end()
    assert 1000 < len(struck(module.heard, UPPER)) < bursts * 160


def test_a_bad_sysex_swallows_no_note_off(play, opened):
    player = play("--no-audio")
    keyboard = opened(Sender("keyboard", KEYS))
    for count, sysex in enumerate((b"\xf0" + bytes(9000) + b"\xf7", b"\xf0\x41\x10"), 1):
        keyboard.send("90 48 64", sysex, "80 48 40")
        player.wait_for(lambda count=count: player.logged("keys") == ["90 48 64", "80 48 40"] * count)
    player.wait_until_said("of over 4096 bytes")
    player.wait_until_said("cut short")
    player.end()


def test_a_feedback_loop_is_recognised_and_dies_out(jack, play, opened):
    player = play("--no-audio")
    jack.run("jack_connect", OUT, KEYS)
    keyboard = opened(Sender("keyboard", KEYS))
    keyboard.press(72)
    keyboard.release(72)
    player.wait_until_said("feedback loop")
    player.give("chord C", "start")
    player.wait_for_notes(BASS, 2)
    melody = struck(player.sent, UPPER)
    keyboard.press(74)
    keyboard.release(74)
    player.wait_for(lambda: "80 4A 40" in player.logged("keys"))
    player.wait_for_notes(BASS, 2)
    player.end()
    assert struck(player.sent, UPPER) == [*melody, 74]
    assert bass_line(player.sent) == ["C2"]
    assert not hanging(player.sent)


def test_a_killed_take_is_recovered_at_the_next_start_and_never_overwritten(jack, play, opened, tmp_path):
    take = tmp_path / "take.mid"
    player = play("--record", tmp_path / "take.wav")
    keyboard = opened(Sender("keyboard", KEYS))
    keyboard.press(*C_MAJOR, 72)
    player.wait_for_notes(BASS, 2)
    until(lambda: (abs(audio_so_far(tmp_path / "take.wav")) > 0.01).any(), "sound in the take")
    keyboard.close()
    played = struck(player.sent, BASS)
    # The journal is written with the log, so a later note in the log shows that these are on the disk.
    player.wait_for_notes(BASS, 1)
    player.process.kill()
    player.process.wait()
    assert not take.exists()
    audio = (tmp_path / "take.wav").read_bytes()
    assert abs(soundfile.read(tmp_path / "take.wav")[0]).max() > 0.01

    # A synchronous server would wait minutes for the clients that were killed.
    jack.kill()
    jack.restart()
    second = play("--no-audio", "--record", take)
    assert f"Recovered an unfinished take as {take}" in second.said
    second.end()
    recovered = messages_in(take)
    assert struck(recovered, BASS)[: len(played)] == played
    assert struck(recovered, UPPER) == [72]
    assert not hanging(recovered)
    assert (tmp_path / "take.wav").read_bytes() == audio
    assert sorted(path.name for path in tmp_path.glob("take*")) == ["take-2.mid", "take.mid", "take.wav"]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux limits another process's files")
def test_a_full_disk_ends_the_files_but_not_the_music(play, opened, tmp_path):
    import resource

    player = play("--record", tmp_path / "take.wav")
    module = opened(Listener("module", OUT))
    player.give("chord C", "start")
    player.wait_for_notes(BASS, 1)
    # To a program, a limit on the size of its files is a full disk.
    resource.prlimit(player.process.pid, resource.RLIMIT_FSIZE, (200_000, 200_000))
    player.wait_until_said("audio recording has stopped")
    assert player.said.count("has stopped") == 1
    resource.prlimit(player.process.pid, resource.RLIMIT_FSIZE, (9000, 9000))
    player.give(*MORE_THAN_RTMIDI_HOLDS)
    for words in ("Recording has stopped", "The log has stopped"):
        player.wait_until_said(words)
    target = len(struck(module.heard, BASS)) + 2
    until(lambda: len(struck(module.heard, BASS)) >= target, "the band to play on")
    player.end()
    assert bass_line(messages_in(tmp_path / "take.mid")) == ["C2"]
    assert not hanging(module.heard)
