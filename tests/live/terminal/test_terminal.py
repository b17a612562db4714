import io
import os
import select
import subprocess
import sys
from concurrent.futures import Future

import pytest
from rich.console import Console

from arranger.engine.commands.table import parse_command
from arranger.live.terminal.display import picture
from arranger.live.terminal.key_reader import key_names
from arranger.live.terminal.terminal_keys import KEY_COMMANDS, TerminalKeys
from tests.live.jack import PATIENCE_S, until
from tests.live.test_live_instrument import give


def drawn(status, width=80):
    console = Console(file=io.StringIO(), width=width)
    console.print(picture(status, None, width))
    return console.file.getvalue()


def test_every_key_gives_a_real_command():
    assert all(parse_command(command) for command in KEY_COMMANDS.values())


def test_a_function_key_is_not_taken_for_its_digits():
    assert key_names("a\x1b[15~\x1b[A\x1bOP\x1b[1;5Cé\r\x1b") == ["a", "up", "right", "é", "enter", "escape"]


@pytest.mark.parametrize("code", ["\x1b[[A", "\x1b[[B", "\x1b[[E", "\x1b[7$", "\x1b[23$", "\x1b[11^"])
def test_the_function_keys_of_the_linux_console_and_of_rxvt_do_nothing(code):
    assert key_names(f"{code}f") == ["f"]


def test_quick_presses_of_an_arrow_each_move_on_by_one_style(instrument, monkeypatch):
    given, keys = [], TerminalKeys(instrument)
    monkeypatch.setattr(instrument, "style_ids", lambda: ["plain", "polka", "rock", "swing"])
    monkeypatch.setattr(instrument, "submit", lambda command: given.append(command) or Future())
    for key in ("right", "right", "right", "left"):
        keys.press(key)
    assert given == ["style polka", "style rock", "style swing", "style rock"]


def test_the_arrows_get_past_a_style_that_is_listed_but_will_not_load(instrument, plain_style, monkeypatch):
    plain_style.with_name("broken.yaml").write_text("name: [")
    monkeypatch.setattr(instrument, "style_ids", lambda: ["plain", "broken", "bossa", "swing"])
    keys = TerminalKeys(instrument)

    def style_after(key):
        keys.press(key)
        give(instrument, "stop")
        return instrument.status().band.style

    with instrument.playing():
        assert [style_after("right"), style_after("right")] == ["plain", "bossa"]
        assert style_after("left") == "bossa"
        give(instrument, "style swing")
        assert style_after("left") == "bossa"


def test_the_prompt_edits_completes_and_recalls(instrument, monkeypatch):
    given, keys = [], TerminalKeys(instrument)
    monkeypatch.setattr(instrument, "submit", given.append)
    for key in key_names("2:transp\t-23\x7f\r:\x1b[A\x7f1\r:stop\x1bF:help tap\r"):
        keys.press(key)
    assert given == ["main b", "transpose -2", "transpose -1", "fill"]
    assert "Tap the tempo" in instrument.notices.after()[-1].text


def test_the_picture_shows_what_plays_and_what_comes_next_without_colour(instrument):
    status = instrument.status()
    band = status.band._replace(running=True, bar=12, beat=3, chord="F#m7", queued_section="fill-b")
    text = drawn(status._replace(band=band))
    for shown in ("Plain", "F#m7", "· · ● ·", "bar 12 beat 3", "200 BPM", "main[A]", "fill(B)"):
        assert shown in text


def test_the_picture_says_when_the_clock_is_awaited(instrument):
    status = instrument.status()
    assert "waiting for a chord" in drawn(status)
    assert "waiting for the clock" in drawn(status._replace(band=status.band._replace(awaits_clock=True)))


def test_a_name_from_a_file_stays_text_and_a_narrow_terminal_is_not_overrun(instrument):
    status = instrument.status()
    status = status._replace(
        band=status.band._replace(style_name="[red]\x1b[2J"), keyboards=("\x1b]0;x\x07",)
    )
    text = drawn(status, 40)
    assert "[red] [2J" in text
    assert "\x1b" not in text
    assert max(map(len, text.splitlines())) <= 40


def test_on_a_real_terminal_keys_play_and_the_terminal_is_given_back(plain_style):
    termios = pytest.importorskip("termios")
    ours, theirs = os.openpty()
    before, screen = termios.tcgetattr(theirs), bytearray()
    arguments = ["play", "plain", "--no-audio", "--no-panel", "--midi-api", "jack"]
    command = [sys.executable, "-m", "arranger", *arguments]
    environment = os.environ | {"TERM": "xterm", "JACK_DEFAULT_SERVER": "arranger-none", "COLUMNS": "80"}
    process = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs, env=environment)

    def shows(text):
        while select.select([ours], [], [], 0)[0]:
            screen.extend(os.read(ours, 1 << 16))
        return text.encode() in screen

    try:
        for typed, shown in (("", "waiting for a chord"), (":chord Ebm7\r+", "201 BPM"), ("", "Ebm7")):
            os.write(ours, typed.encode())
            until(lambda shown=shown: shows(shown), screen.decode)
        os.write(ours, b":quit\r")
        until(lambda: shows("") and process.poll() is not None, "the end")
        assert process.wait(PATIENCE_S) == 0
        assert termios.tcgetattr(theirs) == before
    finally:
        process.kill()
        os.close(ours)
        os.close(theirs)


def test_the_picture_shows_module_mode_and_links_peers(instrument):
    status = instrument.status()
    text = drawn(status._replace(band=status.band._replace(sync="link", link_peers=2, is_module=True)), 120)
    assert "sync link  2 peers  MIDI in: module mode" in text
    assert "module" not in drawn(status)
