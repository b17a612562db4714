"""Files as editors and people really leave them are read, or the message names the real cause."""

import codecs

import pytest

from arranger.errors import ArrangerError
from arranger.files.text import decode
from arranger.files.yaml_phrases import names, quoted
from arranger.files.yaml_tree import parse_yaml
from arranger.live.stored.memory_files import read_memory


def test_a_byte_order_mark_before_windows_1252():
    assert decode(codecs.BOM_UTF8 + "name: Café “x”".encode("cp1252"), "a") == "name: Café “x”"


def test_rich_text_is_named():
    with pytest.raises(ArrangerError, match="is rich text"):
        decode(rb"{\rtf1 name: x}", "a")


@pytest.mark.parametrize(
    "path", [r"C:\Users\me\x.sf2", r"D:\new\table.yaml", r"..\banks\tiny.sf2", r"\\pc\new\a.sf2"]
)
def test_a_windows_path_in_double_quotes(path):
    for typed in (f'bank: "{path}"', f'bank: "{path}"  # mine', f"bank: {quoted(path + ' #1')}"):
        assert parse_yaml(typed, "a").pairs[0][1].value.removesuffix(" #1") == path


@pytest.mark.parametrize(
    "typed",
    [
        "\n  Slow one\n  Fast\n",
        "\n  1. Slow one\n  2) Fast",
        "\n  -Slow one\n  -Fast\n  -",
        "\n  - Slow one\n    - Fast",
        " |\n  Slow one\n\n  Fast\n",
        "\n  - Slow\n    one\n  -\n  - Fast",
    ],
)
def test_a_list_of_names_however_its_lines_begin(typed):
    assert list(names(parse_yaml(f"memories:{typed}", "a").pairs[0][1])) == ["Slow one", "Fast"]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (" Stage\n  Piano", ["Stage Piano"]),
        ("\n  1. Slow", ["1. Slow"]),
        ("\n  - #9 is gone\n  - # gone\n  - Fast", ["Fast"]),
        ("\n  - Blues in C #my best", ["Blues in C"]),
    ],
)
def test_one_name_stays_one(typed, expected):
    assert list(names(parse_yaml(f"memories:{typed}", "a").pairs[0][1])) == expected


@pytest.mark.parametrize(
    ("typed", "chart"), [("\n  C G\n  Am F\n", "C G\nAm F"), (" C | F #m7 | G # slow", "C | F #m7 | G")]
)
def test_a_memorys_chart_keeps_its_lines_and_its_sharps(typed, chart, user_home):
    (user_home / "memories").mkdir()
    (user_home / "memories" / "a.yaml").write_text(f"chart:{typed}")
    assert read_memory("a").chart == chart


def test_other_escapes_still_work():
    assert (
        parse_yaml(r'name: "Caf\xe9\tnoir"' + "\n" + r'file: "caf\u00e9.yaml"', "a").pairs[1][1].value
        == "café.yaml"
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# mine\nMy groove\n\nname: x\n", "a:2:1: this line has no key and colon. If it is a title"),
        (
            'name: "Night\ngenre: Pop\nparts:\n  bass: "Slap"\n',
            "a:1:7: the quote that opens here is not closed",
        ),
        ("tempo: 90\nname: 'Round Midnight\ngenre: Pop\n", "a:2:7: the quote that opens here is not closed"),
    ],
)
def test_the_real_cause_is_named(text, message):
    with pytest.raises(ArrangerError, match=f"^{message}"):
        parse_yaml(text, "a")
