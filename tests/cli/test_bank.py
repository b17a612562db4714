"""`arranger bank`. Downloads come only from a server that the test starts."""

import json

import pytest
from click.testing import CliRunner

from arranger.cli import bank as bank_command
from arranger.cli.main import main
from arranger.sound.banks import bank_search
from arranger.sound.collection import download
from arranger.sound.collection.changes import get_bank
from arranger.sound.collection.stack import find_banks
from tests.cli.running import run
from tests.sound.bank_files import GENERAL_MIDI, LONG_SINE, looped, write_bank, zone
from tests.sound.collection.publisher import BANK, publishing
from tests.sound.listening import is_heard, pitch
from tests.sound.playing import DRUMS, on, play, program
from tests.sound.sfz_files import write_sfz

A_FIFTH_UP = {(0, 0): [looped(coarse_tune=7)]}


@pytest.fixture(autouse=True)
def server(monkeypatch):
    monkeypatch.setattr(bank_search, "_system_folders", list)
    # Measuring a whole bank takes seconds.
    monkeypatch.setattr(bank_command, "make_ready", lambda *_: None)
    with publishing(monkeypatch) as server:
        yield server


def said(*arguments, status=0):
    result = run("bank", *arguments)
    assert result.exit_code == status, result.output
    return result.output


def in_use():
    rows = json.loads(said("list", "--json"))
    return [
        (row["file"].replace("\\", "/").rpartition("/")[2], row["plays"]) for row in rows if row["in_use"]
    ]


def files(home):
    return sorted(path.name for path in home.rglob("*") if path.is_file())


def test_get_shows_the_size_and_licence_and_asks_first(server, user_home):
    assert "arranger bank get" in said("list")
    declined = CliRunner().invoke(main, ["bank", "get"], input="n\n")
    assert " MB" in declined.output
    assert "MIT licence" in declined.output
    assert "add --yes" in said("get", status=2)
    assert (server.asked, files(user_home)) == ([], [])
    assert CliRunner().invoke(main, ["bank", "get"], input="y\n").exit_code == 0
    assert (user_home / "soundfonts" / "MuseScore_General.sf3").read_bytes() == BANK
    assert in_use() == [("MuseScore_General.sf3", "all the sounds")]
    said("get")
    assert server.asked == ["/MuseScore_General.sf3"]
    said("remove", "musescore_general")
    assert files(user_home) == ["added.json"]


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        (BANK[:999], 200, "broke off"),
        (BANK[:-1] + b"!", 200, "checksum"),
        (BANK + b"more", 200, "checksum"),
        (b"", 404, "Not Found"),
    ],
    ids=range(4),
)
def test_a_download_that_goes_wrong_leaves_nothing(server, user_home, body, status, cause):
    server.body, server.status = body, status
    assert cause in said("get", "--yes", status=2)
    assert files(user_home) == []


def test_nor_does_one_that_is_interrupted(user_home):
    def interrupt(_share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        get_bank(download.RECOMMENDED, interrupt)
    assert files(user_home) == []


def test_a_piano_in_the_folder_leaves_the_drums_and_the_bass_alone(user_home):
    before = play(program(33), on(40), on(38, channel=DRUMS), banks=find_banks())
    (user_home / "soundfonts").mkdir()
    piano = write_bank(user_home / "soundfonts" / "piano.sf2", A_FIFTH_UP)
    for chosen in ([], [piano]):
        assert (play(program(33), on(40), on(38, channel=DRUMS), banks=find_banks(chosen)) == before).all()
        assert round(pitch(play(on(60), banks=find_banks(chosen)))) == 67


def test_an_instrument_stands_for_the_sound_that_is_named(tmp_path):
    source = write_bank(tmp_path / "thing.sf2", {(3, 77): A_FIFTH_UP[0, 0]})
    assert "now plays as Tenor Sax" in said("add", source, "--as", "tenor sax")
    source.unlink()
    assert round(pitch(play(program(66), on(60), banks=find_banks()))) == 67
    said("add", write_bank(tmp_path / "whole.sf2", GENERAL_MIDI))
    assert in_use() == [("thing.sf2", "Tenor Sax"), ("whole.sf2", "all the sounds")]
    assert "Did you mean 'Tenor Sax'" in said("add", tmp_path / "whole.sf2", "--as", "tenor sux", status=2)


def test_the_drums_that_a_kit_lacks_come_from_the_one_beneath(tmp_path):
    conga = play(on(63, channel=DRUMS), banks=find_banks())
    kit = write_bank(tmp_path / "a.sf2", {(0, 0): [zone(LONG_SINE, keys=(36, 36), fixed_key=69)]})
    assert "Standard kit" in said("add", kit, "--as", "drums")
    assert round(pitch(play(on(36, channel=DRUMS), banks=find_banks()))) == 69
    assert is_heard(conga)
    assert (play(on(63, channel=DRUMS), banks=find_banks()) == conga).all()


@pytest.mark.parametrize(
    ("name", "regions", "sound"),
    [
        ("Old Upright Piano.sfz", "<region>", "Acoustic Grand Piano"),
        ("jRhodes3.sfz", "<region>", "Electric Piano 1"),
        ("Pianet T.sfz", "<region>", "Electric Piano 1"),
        ("E-Pianos/CP80.sfz", "<region>", "Electric Grand Piano"),
        ("046-Pizzicato Strings.sfz", "<region>", "Pizzicato Strings"),
        ("Snare3_14x6-brass.sfz", "<region>", "Standard kit"),
        ("Meatbass/04_pizz.sfz", "<region>", "Acoustic Bass"),
        ("Bass Clarinet.sfz", "<region>", "Clarinet"),
        ("Bass Flute.sfz", "<region>", "Flute"),
        ("Concert Grand Harp.sfz", "<region>", "Orchestral Harp"),
        ("Piano Accordion.sfz", "<region>", "Accordion"),
        ("Old Tubular Bells v2.sfz", "<region>", "Tubular Bells"),
        ("OverdrivenGuitar_DI.sfz", "<region>", "Overdriven Guitar"),
        ("Hand Taiko Drum.sfz", "<region>", "Taiko Drum"),
        ("Bass 5 Strings.sfz", "<region>", "Electric Bass (finger)"),
        ("Rhodes Piano 1.sfz", "<region>", "Electric Piano 1"),
        ("Crystal Upright.sfz", "<region>", "Acoustic Grand Piano"),
        ("Chamber Orchestra Oboe.sfz", "<region>", "Oboe"),
        ("Growler.sfz", "<region> lokey=28 hikey=60", "Electric Bass (finger)"),
        ("Black Pearl.sfz", "<region> key=36 <region> key=38 <region> key=42", "Standard kit"),
    ],
)
def test_without_a_sound_it_guesses_and_says_so(tmp_path_factory, name, regions, sound):
    path = tmp_path_factory.mktemp("x") / name
    words = said("add", write_sfz(path.parent, f"<global> sample=69.wav {regions}", path.name))
    assert f"plays as {sound}. That is a guess" in words


def test_removing_loses_no_file_and_a_missing_one_is_told(tmp_path, user_home):
    said("add", write_bank(tmp_path / "a.sf2", A_FIFTH_UP))
    said("add", sfz := write_sfz(tmp_path, "<region> sample=69.wav"))
    sfz.unlink()
    assert "test.sfz is missing" in said("list")
    assert "Did you mean 'a.sf2'" in said("remove", "aa.sf2", status=2)
    assert "not added by you" in said("remove", "TimGM6mb", status=2)
    said("remove", "test.sfz")
    said("remove", "a")
    assert in_use() == [("TimGM6mb.sf2", "all the sounds")]
    assert (user_home / "soundfonts" / "removed" / "a.sf2").read_bytes() == (tmp_path / "a.sf2").read_bytes()


def test_what_is_no_bank_is_not_added(tmp_path, user_home):
    (tmp_path / "a.sf2").write_bytes(b"PK\x03\x04")
    assert "unpack it first" in said("add", tmp_path / "a.sf2", status=2)
    assert files(user_home) == []


def test_an_instrument_in_the_data_folder_moves_with_it(user_home):
    path = write_sfz(user_home / "soundfonts" / "Grand", "<region> sample=69.wav")
    assert "do not move" not in said("add", path)
    (entry,) = json.loads((user_home / "soundfonts" / "added.json").read_text())["banks"]
    assert entry["file"] == "Grand/test.sfz"
    assert find_banks()[-1].path == path
