import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

from arranger.cli.chord import chord
from arranger.cli.main import main
from arranger.errors import ArrangerError


def run(*arguments, typed=None):
    return CliRunner().invoke(main, ["chord", *arguments], input=typed)


@pytest.mark.parametrize(
    ("arguments", "lines"),
    [
        (["C3", "E3", "G3"], ["C: C E G"]),
        (["C3, Eb3, G3"], ["Cm: C Eb G"]),
        (["e", "g", "c"], ["C/E: C E G over E"]),
        (["C3", "Eb3"], ["Cm: C Eb G"]),
        (["C2", "C3"], ["C1+8: C"]),
        (["F3"], ["F: F A C"]),
        (["Cm7/Bb"], ["Cm7/Bb: C Eb G Bb over Bb"]),
        (["C7"], ["C7: C E G Bb"]),
        (["C", "maj7"], ["Cmaj7: C E G B"]),
        (["Am", "G7"], ["Am: A C E", "G7: G B D F"]),
        (["C3 E3 G3", "E7"], ["C: C E G", "E7: E G# B D"]),
        (["N.C."], ["N.C.: no chord"]),
    ],
)
def test_it_names_notes_and_spells_symbols(arguments, lines):
    result = run(*arguments)
    assert (result.exit_code, result.stdout.splitlines()) == (0, lines)


def test_json_pitch_classes_include_a_slash_bass():
    assert json.loads(run("--json", "D/C").stdout) == {
        "symbol": "D/C",
        "root": 2,
        "bass": 0,
        "pitch_classes": [0, 2, 6, 9],
    }


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_lines_are_read_from_standard_input(encoding):
    result = run("-", typed="B♭Δ\r\n\r\n A2\tC3 E3 \r\n".encode(encoding))
    assert result.stdout.splitlines() == ["Bbmaj7: Bb D F A", "Am: A C E"]


def test_a_bad_line_gets_its_own_answer_and_the_rest_are_read():
    result = run("--json", "-", typed="C\nCxyz\nG\n")
    answers = [json.loads(line) for line in result.stdout.splitlines()]
    assert [answer.get("symbol") for answer in answers] == ["C", None, "G"]
    assert list(answers[1]) == ["error"]
    assert result.exit_code == 2
    assert "standard input:2: 'Cxyz'" in result.stderr


@pytest.mark.parametrize(
    ("text", "complaint"),
    [("C3 X3 G3", "'X3' is not a note"), ("C3 C#3 D3", "make no chord"), ("Hm", "Write B")],
)
def test_a_mistake_gets_one_message(text, complaint):
    result = run(*text.split())
    assert (result.exit_code, result.stdout, len(result.stderr.splitlines())) == (2, "", 1)
    assert complaint in result.stderr


def test_it_starts_without_the_heavy_libraries():
    script = (
        "import sys, arranger.cli.chord; print({'numpy', 'numba', 'mido', 'rich', 'yaml'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


def test_a_closed_input_is_named(monkeypatch):
    monkeypatch.setattr(sys, "stdin", None)
    with pytest.raises(ArrangerError, match="standard input: is closed"):
        chord.callback(("-",), as_json=False)
