"""The running instrument in this process, on a MIDI system in memory."""

import threading
from itertools import groupby

import mido
import pytest

from arranger.engine.engine import Engine
from arranger.errors import ArrangerError
from arranger.files.atomic import write_text
from arranger.live.stored.settings import read_settings
from arranger.live.takes.take_journal import takes_folder
from arranger.offline.band_sources import log_performance
from arranger.recording.midi_export import export_performance
from arranger.style.library import library
from tests.live.jack import PATIENCE_S, until
from tests.live.player import BASS, UPPER, bass_line, hanging, struck


def give(instrument, *commands):
    for command in commands:
        instrument.submit(command).result(PATIENCE_S)


def said(instrument):
    return "\n".join(message.text for message in instrument.notices.after())


def wait_for_bass(midi, notes):
    target = len(struck(midi["Out"].written, BASS)) + notes
    until(lambda: len(struck(midi["Out"].written, BASS)) >= target, "the bass")


def test_commands_act_in_order_and_a_bad_one_is_only_reported(instrument):
    with instrument.playing():
        results = [instrument.submit(text) for text in ("style 8beat1", "tempo 999", "tempo 77", "start")]
        results[-1].result(PATIENCE_S)
        band = instrument.status().band
    assert (band.style, band.tempo_bpm, band.running) == ("8beat1", 77, True)
    assert isinstance(results[1].exception(), ArrangerError)
    assert "'999' is not a tempo" in said(instrument)
    assert "has stopped" in str(instrument.submit("start").exception(0))


def test_ports_are_opened_on_the_thread_that_looks_for_new_ones(instrument, midi, monkeypatch):
    """CoreMIDI would tell no other of them."""
    threads = []
    monkeypatch.setattr(midi, "inputs", lambda: threads.append(threading.get_ident()) or [])
    with instrument.playing():
        at_opening = len(threads)
        until(lambda: len(threads) > at_opening, "a scan")
    assert len(set(threads)) == 1


def test_a_fault_in_handling_one_input_is_reported_and_the_band_plays_on(
    instrument, midi, monkeypatch, tmp_path
):
    receive = Engine.receive

    def faulty(engine, time_us, source, data):
        receive(engine, time_us, source, data) if data[1] != 73 else 1 / 0

    monkeypatch.setattr(Engine, "receive", faulty)
    with instrument.playing(log=tmp_path / "a.log"):
        give(instrument, "chord C", "start")
        midi["Keys"].arriving.extend([b"\x90\x49\x64", b"\x90\x4a\x64"])
        wait_for_bass(midi, 1)
        until(lambda: struck(midi["Out"].written, UPPER), "the good key")
        wait_for_bass(midi, 1)
        output = midi["Out"].written
    assert struck(output, UPPER) == [74]
    assert not hanging(output)
    assert "while handling MIDI from Keys: ZeroDivisionError" in said(instrument)
    assert "# Traceback" in (tmp_path / "a.log").read_text()


def test_no_style_is_parsed_on_the_real_time_thread(instrument, midi, plain_style, monkeypatch):
    threads, read = [], library.read_style_file

    def spy(path):
        style = read(path)
        threads.append((path.stem, threading.current_thread().name))
        return style

    for name, extra in (("a", ""), ("b", ""), ("0", "bank: 99/1\n")):
        plain_style.with_stem(name).write_text(plain_style.read_text() + extra)
    monkeypatch.setattr(library, "read_style_file", spy)
    with instrument.playing():
        give(instrument, "style a", "apply style b; tempo 90")
        until(lambda: "0" in dict(threads), "the library to be read ahead")
        midi["In"].arriving.extend([b"\xb9\x00\x63", b"\xb9\x20\x01", b"\xc9\x00"])
        until(lambda: instrument.status().band.style == "0", "the style chosen by bank")
    assert "real time" not in [thread for _, thread in threads]


def test_a_saved_style_is_heard_and_a_broken_one_changes_nothing(instrument, midi, plain_style):
    fifths = plain_style.read_text().replace("| 1 1 1 1 | 1 1 1 1 |", "| 5 5 5 5 | 5 5 5 5 |")
    with instrument.playing():
        sent = midi["Out"].written
        give(instrument, "tempo 250", "chord C", "start")
        write_text(plain_style, fifths)
        until(lambda: len(bass_line(sent)) == 2, "the fifths")
        write_text(plain_style, fifths.replace("5 5 5 5", "3 3 3", 1))
        until(lambda: "plays on" in said(instrument), "the error")
        wait_for_bass(midi, 5)

    bass = [key % 12 for key in struck(sent, BASS)]
    assert [pitch for pitch, _ in groupby(bass)] == [0, 7]
    assert bass.count(0) % 4 == 0
    assert "plain.yaml:18" in said(instrument)
    assert said(instrument).count("plays on") == 1


def test_saving_a_style_while_stopped_keeps_the_players_tempo_unless_the_files_changed(
    instrument, plain_style
):
    with instrument.playing():
        give(instrument, "tempo 90")
        for times, (old, new, tempo_bpm) in enumerate((("Plain", "Other", 90), ("200", "150", 150)), 1):
            plain_style.write_text(plain_style.read_text().replace(old, new))
            until(lambda times=times: said(instrument).count("Reloaded plain.yaml") == times, "the reload")
            assert (instrument.status().band.style_name, instrument.status().band.tempo_bpm) == (
                "Other",
                tempo_bpm,
            )


def test_a_take_begun_by_a_pedal_in_mid_song_has_the_sounds_and_the_bars(instrument, midi):
    with instrument.playing():
        give(instrument, "map cc:80 record", "sound upper1 Flute", "chord C", "start")
        wait_for_bass(midi, 2)
        midi["Keys"].arriving.extend([b"\xb0\x50\x7f", b"\xb0\x50\x00"])
        take = until(lambda: instrument.status().recording, "recording")
        midi["Keys"].arriving.append(b"\x90\x48\x64")
        wait_for_bass(midi, 3)
        give(instrument, "record")
        assert instrument.status().recording is None
        until(take.exists, "the take")
    assert take.parent == takes_folder()
    file = mido.MidiFile(take)
    messages = [bytes(message.bytes()) for message in file if not message.is_meta]
    assert {b"\xc3\x49", b"\xc1\x21", b"\x93\x48\x64"} <= set(messages)
    assert not hanging(messages)
    tick, bass_ticks = 0, []
    for message in next(track for track in file.tracks if track.name.startswith("bass (")):
        tick += message.time
        bass_ticks += [tick] * (message.type == "note_on")
    assert {tick % file.ticks_per_beat for tick in bass_ticks} == {0}


def test_with_local_off_a_take_and_its_log_still_have_the_players_notes(instrument, midi, tmp_path):
    take, log, replayed = tmp_path / "take.mid", tmp_path / "take.log", tmp_path / "replayed.mid"
    with instrument.playing(log=log, take=take):
        give(instrument, "local off")
        midi["Keys"].arriving.extend([b"\xb0\x40\x7f", b"\x90\x48\x64", b"\x90\x30\x64"])
        until(lambda: instrument.status().band.chord == "C", "the keys")
    export_performance(log_performance(log, [], print), replayed)
    for path in (take, replayed):
        messages = [bytes(message.bytes()) for message in mido.MidiFile(path) if not message.is_meta]
        assert {b"\xb3\x40\x7f", b"\x93\x48\x64"} <= set(messages)
        assert not hanging(messages)


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("record audio", "no audio to record"),
        ("record a.mp3", "ends with .mid"),
        ("record /no/such/a.mid", "folder"),
    ],
)
def test_a_take_that_cannot_begin_says_why(instrument, command, cause):
    with instrument.playing(), pytest.raises(ArrangerError, match=cause):
        give(instrument, command)


def test_save_settings_keeps_the_present_ones(instrument):
    with instrument.playing():
        give(instrument, "split G3", "channel bass 3", "save-settings")
    assert {"split G3", "channel bass 3"} <= {setting.command for setting in read_settings().engine}


def test_folders_that_cannot_be_written_stop_nothing(instrument, user_home, monkeypatch, tmp_path):
    (user_home / "file").touch()
    monkeypatch.setenv("ARRANGER_HOME", str(user_home / "file" / "folder"))
    with instrument.playing(take=tmp_path / "take.mid"):
        with pytest.raises(ArrangerError, match="ARRANGER_HOME"):
            give(instrument, "save-settings")
        give(instrument, "start")
    assert (tmp_path / "take.mid").exists()
