"""Memories, set lists, songs and charts, through the running instrument."""

import re
import time
from pathlib import Path
from urllib.parse import quote

import mido
import pytest
from rich.console import Console

from arranger.engine.controls.contact import BOUNCE_US
from arranger.errors import ArrangerError
from arranger.live.stored import stored_files
from arranger.live.stored.memory_files import MEMORIES, Memory, read_memory, read_set_list, write_memory
from arranger.live.terminal.display import picture
from tests.cli.test_play import without_devices
from tests.live.jack import until
from tests.live.test_live_instrument import give, said

PANEL = (
    "style bossa",
    "tempo 97.5",
    "main c",
    "split F#3",
    "part upper2 on",
    "sound upper2 Flute",
    "pan bass -9",
)


@pytest.fixture
def live(instrument):
    with instrument.playing():
        yield instrument


@pytest.fixture
def songs(user_home):
    folder = user_home / "songs"
    folder.mkdir()
    (folder / "blues.chart").write_text("title: Some Blues\nstyle: swing\ntempo: 133\n| F7 | Bb7 |")
    track = [mido.MetaMessage("lyrics", text="[b]Hal"), mido.MetaMessage("lyrics", text="lo", time=9600)]
    mido.MidiFile(tracks=[mido.MidiTrack([mido.Message("note_on"), *track])]).save(folder / "hello.mid")
    return folder


def shown(live):
    console = Console(width=80)
    with console.capture() as capture:
        console.print(picture(live.status(), None, 80))
    return capture.get()


def test_a_memory_brings_back_the_whole_panel(live):
    give(live, *PANEL, "save-memory Ipanema")
    saved = live.status().band
    give(live, "style plain", "main a", "split C4", "part upper2 off", "sound upper1 Tuba", "memory IPANEMA")
    assert live.status().band == saved
    assert "memory Ipanema" in shown(live)


def test_a_program_change_on_the_basic_channel_recalls_a_memory(live, midi):
    give(
        live, "tempo 70", "save-memory Slow", "tempo 170", "save-memory Fast", "save-memory Slow", "tempo 99"
    )
    assert [read_memory(name).program for name in ("Slow", "Fast")] == [1, 2]
    midi["In"].arriving.extend([bytes((0xCC, 1))])
    until(lambda: live.status().band.tempo_bpm == 170, "the recall")


def test_a_pedal_steps_through_a_set_list_and_past_a_broken_memory(live, midi, user_home):
    for tempo in (71, 72, 73):
        give(live, f"tempo {tempo}", f"save-memory Song {tempo}")
    give(
        live,
        "set-list Friday",
        *(f"set-list-add song {tempo}" for tempo in (72, 73, 73, 71)),
        "set-list-remove 2",
    )
    assert read_set_list("friday") == ["Song 72", "Song 73", "Song 71"]
    (user_home / "memories" / "Song 73.yaml").write_text("tempo: 999")
    give(live, "map cc:80 step next")
    for message in (b"\xb0\x50\x7f", b"\xb0\x50\x00") * 4:
        midi["Keys"].arriving.append(message)
        until(lambda: not midi["Keys"].arriving, "the pedal to be read")
        # Any sooner, the next edge would be the contact bouncing.
        time.sleep(2 * BOUNCE_US / 1e6)
    until(lambda: "end of the set list" in said(live), "the last step")
    assert live.status().band.tempo_bpm == 71
    assert re.search(r"Song 73\.yaml:1:8: '999' is not a tempo", said(live))
    give(live, "set-list Friday", "step next")
    assert "set list Friday 1/3" in shown(live)


@pytest.mark.parametrize(
    "name", ["../../up", "AC/DC: live?", ".hidden", "con", "Nul .2", "100% #1", "夜", "on"]
)
def test_any_name_stays_in_the_folder_and_reads_back(user_home, name):
    write_memory(name, Memory(("tempo 99",), 3, "a: b #2.mid"))
    assert (MEMORIES.names(), read_memory(name)) == ([name], Memory(("tempo 99",), 3, "a: b #2.mid"))
    assert [path.parent.name for path in user_home.rglob("*.yaml")] == ["memories"]
    (path,) = user_home.rglob("*.yaml")
    assert not re.search(r'(?i)[<>:"|?*]|^\.|^(con|nul) *\.', path.name), "Windows would refuse it"


def test_saving_over_a_memory_keeps_the_old_one(user_home):
    write_memory("a", Memory(("tempo 99",)))
    write_memory("A", Memory(("tempo 100",)))
    assert "99" in (user_home / "memories" / "a.yaml.bak").read_text()


def test_the_manuals_examples_read(user_home):
    page = (Path(__file__).parents[3] / "docs/guides/playing.md").read_text("utf-8")
    for folder, text in zip(
        ("memories", "set-lists"), re.findall(r"(?s)```yaml\n(.*?)```", page), strict=True
    ):
        (user_home / folder).mkdir()
        (user_home / folder / "x.yaml").write_text(text)
    assert read_memory("x").commands == ("style bossa", "tempo 140", "part upper2 on", "sound upper1 Flute")
    assert read_set_list("x") == ["Blue Bossa", "Last Waltz"]


def test_a_chart_is_loaded_with_its_style_and_tempo_and_goes_with_a_memory(live, songs):
    give(live, "save-memory Plain", "load Blues", "save-memory Blues", "memory Plain")
    assert live.status().band.chart_bar is None
    give(live, "memory Blues", "start")
    until(lambda: "chart Some Blues 1/2" in shown(live), "the first bar")
    band = live.status().band
    assert (band.style, band.tempo_bpm, band.chord) == ("swing", 133, "F7")


def test_a_memorys_song_is_the_one_in_the_songs_folder_wherever_we_are(live, songs, tmp_path, monkeypatch):
    give(live, "load blues", "save-memory Blues", "load hello")
    (tmp_path / "blues.chart").write_text("title: A Stray\n| C |")
    monkeypatch.chdir(tmp_path)
    give(live, "memory Blues")
    assert live.status().repertoire.title == "Some Blues"


def test_a_program_change_reads_only_the_memory_that_it_recalls(live, monkeypatch):
    give(live, "save-memory One", "save-memory Two", "save-memory Three")
    parsed, parse = [], stored_files.parse_yaml
    monkeypatch.setattr(
        stored_files, "parse_yaml", lambda text, name: parsed.append(text) or parse(text, name)
    )
    give(live, "memory #2")
    assert live.status().repertoire.memory == "Two"
    assert sum("tempo" in text for text in parsed) == 1


def test_adding_to_a_set_list_keeps_what_was_edited_into_its_file(live, user_home):
    give(live, "save-memory One", "set-list Gig", "set-list-add One")
    (user_home / "set-lists" / "Gig.yaml").write_text("memories: [Typed, One]")
    give(live, "set-list-add One")
    assert read_set_list("Gig") == ["Typed", "One", "One"]


def test_song_select_is_obeyed_and_sent_and_the_lyrics_show_as_text(live, midi, songs):
    midi["In"].arriving.extend([b"\xf3\x01"])
    until(lambda: live.status().band.song, "the song")
    give(live, "start")
    until(lambda: "[b]Hal▸lo" in shown(live), "the lyrics")
    give(live, "load blues")
    assert [data for data in midi["Out"].written if data[0] == 0xF3] == [b"\xf3\x00"]


def test_a_loop_is_saved_as_a_chart_that_loads_and_never_over_another(live, songs):
    give(live, "looper record", "chord Dm7", "stop", "looper off", "save-loop blues", "load blues-2", "start")
    assert "F7" in (songs / "blues.chart").read_text()
    assert "Dm7" in (songs / "blues-2.chart").read_text()


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("memory nothing", "None has been saved"), ("step next", "no set list is open"),
        ("load bluse.chart", "Did you mean 'blues.chart'"), ("select-song 3", "no song 3"),
        ("load .", "this is a folder"),
        ("save-loop x", "looper record"), ("save-memory #4", "cannot be like #5"),
    ],
)  # fmt: skip
def test_mistakes_are_named(live, songs, command, cause):
    with pytest.raises(ArrangerError, match=cause):
        give(live, command)


@pytest.mark.parametrize(
    ("song", "expected"), [("hello.mid", "out    90 00 40"), ("blues", "state  chord F7")]
)
def test_play_with_a_song(songs, tmp_path, song, expected):
    log = tmp_path / "a.log"
    arguments = ("--midi-api", "jack", "--no-audio", "--song", song, "--tempo", "90", "--log", log)
    assert without_devices("play", *arguments, typed="start\nhold on\nquit\n").returncode == 0
    assert expected in log.read_text()
    assert re.findall(r"state  tempo (.*)", log.read_text())[-1] == "90.0"


def test_a_song_of_an_ireal_playlist_is_loaded_by_title_and_its_faults_are_told(live, songs):
    tunes = ("One=Me=Bossa Nova=C=n=[T44C^7 |G7 Z", "Two=Me=Waltz=F=n=[T34F |C7 <D.S. al Fine> Z")
    (songs / "book.html").write_text(f'<a href="irealbook://{quote("=".join(tunes))}">Book</a>')
    with pytest.raises(ArrangerError, match="One"):
        give(live, "load book")
    give(live, "load book#two")
    assert (str(live.status().band.meter), live.status().repertoire.loaded) == ("3/4", "book.html#two")
    assert "segno" in said(live)


def test_a_document_beside_a_song_takes_neither_its_number_nor_its_name(instrument, user_home):
    (songs := user_home / "songs").mkdir(exist_ok=True)
    (songs / "A.cho").write_text("[Eb]la")
    (songs / "B.rtf").write_text(r"{\rtf1 Only the words}")
    (songs / "B.txt").write_text("C | G")
    loaded = []
    with instrument.playing():
        for command in ("select-song 1", "select-song 2", "load b"):
            give(instrument, command)
            loaded.append(instrument.status().repertoire.loaded)
    assert loaded == ["B.txt", "A.cho", "B.txt"]


@pytest.mark.parametrize("save", ["save-memory hello", "save-song hello"])
def test_a_memory_keeps_the_channels_that_are_muted_in_its_song(live, songs, save):
    give(live, "load hello", "mute 4 on", "mute 9 on", save, "mute 4 off", "mute 1 on", "memory hello")
    assert live.status().band.song.muted_channels == (4, 9)


@pytest.mark.parametrize("close", ["ending", "fade out 30"])
def test_a_memory_with_no_song_closes_the_chart_once_an_ending_or_a_fade_has_been_pressed(live, close):
    give(live, "save-memory Free", "tempo 120", "chart [12/4] C | F | G", "start")
    until(lambda: live.status().band.beat > 1, "the second beat")
    give(live, close, "memory Free", "stop")
    assert live.status().band.chart_bar is None


def test_a_memory_with_no_song_takes_the_chords_back_from_the_last_songs_loop(live):
    give(live, "save-memory Free", "looper record", "chord C", "stop", "looper play", "memory Free")
    assert live.status().band.looper == "off"
