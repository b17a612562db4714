"""Files as editors and people really leave them are read, or the message names the real cause."""

import codecs

import pytest

from arranger.errors import ArrangerError, Place
from arranger.files.text import decode
from arranger.files.yaml_phrases import quoted
from arranger.files.yaml_tree import parse_yaml
from arranger.song.chart_source import read_chart
from arranger.style.authoring.check import check_style
from arranger.style.library.formats import read_style_file


@pytest.fixture(autouse=True)
def computer_with_no_code_page(monkeypatch):
    monkeypatch.setattr("locale.getencoding", lambda: "utf-8")


def test_a_byte_order_mark_before_windows_1252():
    assert decode(codecs.BOM_UTF8 + "name: Café “x”".encode("cp1252"), "a") == "name: Café “x”"


@pytest.mark.parametrize(
    ("text", "code_page"),
    [
        ("title: Café\rBø | G°", "mac_roman"),
        ("title: ‘Rock’n’roll’ à l’été\rC", "cp1252"),
        ("name: ボサノバ", "cp932"),
        ("name: 東京", "cp932"),
        ("name: 芝茂表キカカォ", "cp932"),
        *(
            (f"pads:\n  - name: {name}\n", "cp932")
            for name in ("鐘", "鈴", "笛", "波音", "前奏", "Pad鐘", "鐘1")
        ),
        ("pads: [{name: 風, loop: on}]", "cp932"),
        *((f"title: {title}\n", "cp1252") for title in ("——", "Že", "ça", "Rock ’n Roll", "“I’m”", "C–G")),
        *((f"title: {title}\n", "cp1252") for title in ("jusqu’à", "d’équipe", "öö", "C –G", "Šal")),
        # Parts of these are UTF-8 by chance.
        *((f"name: {name}\n", "cp932") for name in ("酒東京", "酒風東", "酒町東")),
        ("| C ˆG |", "cp1252"),
        ("a: {name: ©k«}", "cp1252"),
        ("name: 月亮", "cp950"),
    ],
)
def test_a_code_page_that_can_be_told(text, code_page):
    assert decode(text.encode(code_page), "a") == text.replace("\r", "\n")


GUESSED = [
    ("小星星", "gbk", "Chinese"),
    ("茉莉花", "gbk", "Chinese"),
    ("아리랑", "cp949", "Korean"),
    ("고향의 봄", "cp949", "Korean"),
    ("Катюша", "cp1251", "Cyrillic"),
    ("蔦 Rock", "cp932", "Japanese"),
    ("My 拝 2", "cp932", "Japanese"),
    ("«Ой, у лузі»", "cp1251", "Cyrillic"),
]


@pytest.mark.parametrize(("name", "code_page", "language"), GUESSED)
def test_one_that_cannot_is_guessed_with_a_warning(name, code_page, language, tmp_path):
    said = f"this line was read as {language}. If it looks wrong, save the file as UTF-8."
    path = tmp_path / "a.yaml"
    path.write_bytes(f"genre: Pop\nname: {name}\nsections: {{main-a: {{bass: 1 . 5 .}}}}".encode(code_page))
    style = read_style_file(path)
    assert (style.name, style.warnings) == (name, (f"{path}:2: {said}",))
    assert check_style(path) == ([], [(Place(str(path), 2), said)])
    chart = read_chart(f"title: {name}\nC | G".encode(code_page), "b")
    assert (chart.title, chart.warnings) == (name, (f"b:1: {said}",))


def test_utf8_with_one_stray_byte_beside_a_foreign_letter():
    assert decode("name: Катюша".encode() + "…".encode("cp1252"), "a") == "name: Катюша…"


def test_rich_text_is_named():
    with pytest.raises(ArrangerError, match="is rich text"):
        decode(rb"{\rtf1 name: x}", "a")


@pytest.mark.parametrize(
    "path", [r"C:\Users\me\x.sf2", r"D:\new\table.yaml", r"..\banks\tiny.sf2", r"\\pc\new\a.sf2"]
)
def test_a_windows_path_in_double_quotes(path):
    for typed in (f'bank: "{path}"', f'bank: "{path}"  # mine', f"bank: {quoted(path + ' #1')}"):
        assert parse_yaml(typed, "a").pairs[0][1].value.removesuffix(" #1") == path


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
