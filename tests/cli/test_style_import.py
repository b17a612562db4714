import pytest
from click.testing import CliRunner

from arranger.cli.main import main
from arranger.midi.files.reader import read_midi_file
from tests.style.imports.files import BEAT, control, midi_file, notes, sty, voice

STYLE = sty({"Main A": notes(10, "C2") + notes(8, "54")}, set_up=voice(10, 17, 8) + voice(8, 0, 127), bpm=96)


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "Foo.S123.PRS").write_bytes(STYLE)
    (tmp_path / "groove.mid").write_bytes(midi_file(notes(1, "A1 C2 E2 A1", step=BEAT)))
    return lambda *arguments: CliRunner().invoke(main, arguments, catch_exceptions=False)


def test_a_yamaha_style_and_its_import_export_the_same_midi(run, tmp_path):
    result = run("style", "import", "Foo.S123.PRS", "-o", "foo.yaml")
    assert "Foo, 4/4 at 96 BPM: main-a\n" in result.stdout
    assert "bass: MegaVoice 18/8/0 is Electric Bass (finger)" in result.stdout
    exports = []
    for style in ("Foo.S123.PRS", "foo.yaml"):
        assert run("render", "--style", style, "--chords", "C | Am", "-o", "out.mid").exit_code == 0
        exports.append(
            [e for track in read_midi_file(tmp_path / "out.mid").tracks for e in track if not e.meta]
        )
    assert exports[0] == exports[1]
    assert b"\xb8\x00\x78" in [event.data for event in exports[0]], "the second rhythm part is a kit"


def test_without_an_output_it_joins_the_library_and_never_overwrites(run):
    result = run("style", "import", "groove.mid")
    assert "bass: channel 2 (a low line)" in result.stdout
    assert "over Am." in result.stdout
    assert result.stdout.endswith("arranger play groove\n")
    assert run("style", "show", "groove").exit_code == 0
    again = run("style", "import", "groove.mid")
    assert (again.exit_code, "exists already" in again.stderr) == (2, True)


def test_check_and_import_report_damage(run, tmp_path):
    (tmp_path / "hurt.sty").write_bytes(sty({"Main A": notes(10, "C2") + control(10, 11, 200)}))
    assert run("style", "check", "Foo.S123.PRS").stdout == "Foo.S123.PRS: ok\n"
    assert "hurt.sty: warning: data bytes over 127" in run("style", "check", "hurt.sty").stdout
    assert "Warning: hurt.sty: data bytes over 127" in run("style", "import", "hurt.sty").stderr


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("missing.sty",), "no such file"),
        (("groove.mid", "-o", "groove.mid"), "must end in .yaml"),
        (("groove.mid", "-o", "nowhere/a.yaml"), "no folder"),
        (("Foo.S123.PRS", "--chord", "C"), "names its own"),
        (("mine.yaml",), "plays as it is"),
    ],
)
def test_refusals(run, arguments, said):
    result = run("style", "import", *arguments)
    assert (result.exit_code, said in result.stderr) == (2, True)
