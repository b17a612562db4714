import json
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from PIL import Image

from arranger.cli.main import main
from arranger.midi.sounds.patches import parse_kit, parse_sound
from tests.style.imports.files import midi_file, notes
from tests.style.writing import style_text


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(main, ["style", *arguments], catch_exceptions=False)


def test_a_new_style_joins_the_library_and_is_clean(run):
    assert run("new", "my-groove").exit_code == 0
    assert run("check", "my-groove").output.endswith("my-groove.yaml: ok\n")
    listed = {entry["id"]: entry for entry in json.loads(run("list", "--json").stdout)}
    assert [listed["my-groove"][key] for key in ("name", "meter", "tempo")] == ["My Groove", "4/4", 108]
    assert "main-d" in listed["8beat1"]["sections"]
    assert "My Groove" in run("list").output


def test_new_never_overwrites(run, tmp_path):
    (tmp_path / "mine.yaml").write_text("precious")
    assert run("new", "mine.yaml").exit_code == 2
    assert (tmp_path / "mine.yaml").read_text() == "precious"


def test_check_fails_on_errors_but_not_on_warnings(run, tmp_path):
    (tmp_path / "muddy.yaml").write_text(style_text("bass: 1+3 . . ."))
    result = run("check", "muddy.yaml")
    assert (result.exit_code, result.output[:26]) == (0, "muddy.yaml:3:11: warning: ")
    (tmp_path / "wrong.yaml").write_text(style_text("bass: 1 . q"))
    result = run("check", ".")
    assert (result.exit_code, result.output.count(": error: "), result.output.count(": warning: ")) == (
        2,
        2,
        1,
    )


def test_show_prints_note_names(run, tmp_path):
    band = "drums: 'snare | . f .g xxX |'\nbass: 1 _ [. 5] [3 <1]\nacc1: x . d _\nacc2: x . . ."
    (tmp_path / "s.yaml").write_text(style_text(band))
    lines = run("show", "s.yaml", "drums", "bass", "acc1", "--chords", "C G").output.splitlines()
    assert [" ".join(line.split()) for line in lines[-4:]] == [
        "| C | G |",
        "snare | . x .g xxX | . x .g xxX |",
        "bass | C2 _ [. G2] [E2 F#1] | G1 _ [. D2] [B1 F#1] |",
        "acc1 | C4+E4+G4 . C4>G4 _ | B3+D4+G4 . B3>G4 _ |",
    ]


def test_show_leaves_out_the_chords_that_a_shorter_version_does_not_reach(run, tmp_path):
    (tmp_path / "short.yaml").write_text("""\
name: Short
tempo: 120
sections:
  main-a:
    bass: "| 1 . 5 . |"
  intro-a:
    bars: {major: 1, minor: 2}
    chords: {major: C | F7, minor: Cm | G7}
    bass: "| 1 . 5 . |"
""")
    assert "G7" in run("show", "short.yaml", "intro-a", "--chords", "Cm").output
    major = run("show", "short.yaml", "intro-a")
    assert (major.exit_code, "F7" in major.output) == (0, False)


def test_show_draws_piano_rolls(run, tmp_path):
    (tmp_path / "s.yaml").write_text(style_text("bass: 1@9 . 5@9 .", "name: R&B <live>"))
    run("show", "s.yaml", "-o", "roll.svg")
    shapes = list(ElementTree.parse(tmp_path / "roll.svg").getroot())
    assert shapes[1].text.startswith("R&B <live>")
    root, fifth = shapes[-2:]
    assert float(fifth.get("x")) > float(root.get("x"))
    assert float(fifth.get("y")) < float(root.get("y"))
    run("show", "s.yaml", "-o", "roll.png")
    with Image.open(tmp_path / "roll.png") as image:
        pixel = image.getpixel((round(float(root.get("x"))) + 2, round(float(root.get("y"))) + 1))
    assert "#" + bytes(pixel).hex() == root.get("fill")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["show", "8beat1", "-o", "roll.gif"], ".png or .svg"),
        (["show", "8beat1", "mian-a"], "'main-a'"),
        (["show", "8beat1", "--chords", ""], "--chords"),
        (["check", "absent"], "no style"),
        (["list", "absent"], "no such folder"),
    ],
)
def test_mistakes_get_a_message(run, arguments, message):
    result = run(*arguments)
    assert result.exit_code == 2
    assert message in result.output


def test_the_brush_kits_rows_have_its_own_names(run):
    assert "brush-tap" in run("show", "swing", "drums").output
    assert "brush-" not in run("show", "rock1", "drums").output


def test_a_style_from_a_later_version_is_named_as_such_and_left_alone(run, tmp_path):
    later = style_text("bass: 1 . . .", "novelty: 1\nformat: 2")
    (tmp_path / "later.yaml").write_text(later)
    (tmp_path / "loop.mid").write_bytes(midi_file(notes(0, "C2 G2", step=1920)))
    listing = run("list", ".")
    assert (listing.exit_code, "8beat1" in listing.stdout) == (0, True)
    refusals = [
        run("check", "later.yaml"),
        run("show", "later.yaml"),
        run("import", "loop.mid", "-o", "later.yaml"),
    ]
    assert [result.exit_code for result in refusals] == [2, 2, 2]
    for result in (listing, *refusals):
        (line,) = result.stderr.splitlines()
        assert "later.yaml:2:9: " in line
        assert "in format 2, and this version reads up to 1" in line
    assert (tmp_path / "later.yaml").read_text() == later


def test_checking_a_folder_passes_over_what_the_library_does(run, tmp_path):
    (tmp_path / "mine.yaml").write_text(style_text("bass: 1 . . ."))
    (tmp_path / "._mine.yaml").write_bytes(b"\0\5\x16\7")
    (tmp_path / "old.sty").mkdir()
    assert run("check", ".").output == "mine.yaml: ok\n"


@pytest.mark.parametrize(("platform", "typed"), [("linux", "'my own.yaml'"), ("win32", '"my own.yaml"')])
def test_the_command_that_plays_a_new_style_is_quoted_for_the_systems_shell(
    run, monkeypatch, platform, typed
):
    monkeypatch.setattr("arranger.cli.style.sys", SimpleNamespace(platform=platform))
    assert run("new", "my own.yaml").output.endswith(f"arranger play {typed}\n")


def test_sounds_are_listed_by_names_and_numbers_that_a_style_takes(run):
    columns = (line.split("  ", 1) for line in run("sounds").stdout.splitlines())
    rows = [(number, names.strip().split(", ")) for number, names in columns]
    assert len(rows) > 128
    for number, names in rows:
        parse = parse_kit if number.startswith("kit") else parse_sound
        assert {parse(name) for name in names} == {parse(number.removeprefix("kit "))}
    assert run("sounds", "RHODES").stdout.startswith("5       Electric Piano 1, ")
    assert run("sounds", "brush", "kit").stdout == "kit 41  Brush, GS Brush\n"
    assert run("sounds", "kazoo").exit_code == 2


def test_the_list_is_searched_by_words(run):
    found = [entry["id"] for entry in json.loads(run("list", "--search", "BOSSA nova", "--json").stdout)]
    assert "bossa" in found
    assert "waltz" not in found
    assert "no style matches 'zzzz'" in run("list", "--search", "zzzz").stderr
