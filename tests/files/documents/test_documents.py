from random import Random

import pytest

from arranger.errors import ArrangerError
from arranger.files.documents.rtf import rtf_text
from tests.song.musicxml.scores import LEAD_SHEET, packed
from tests.song.reading import chords, read, word_file, words, zipped


def run(text):
    return f"<w:r><w:t>{text}</w:t></w:r>"


@pytest.mark.parametrize(
    ("body", "text"),
    [
        (r"{\fonttbl\f0 Helvetica;}{\*\colors;;}\f0\fs24 one" "\\\ntwo", "one\ntwo"),
        (r"Caf\'e9\par\tab\{t\}\line a\~b\rquote s", "Café\n\t{t}\na b’s"),
        (r"\uc1\u9837?\u-10180?\u-8263\'3f!", "♭🎹!"),
        (r"{\fonttbl{\f1\fcharset204 Arial;}}{\f1\'c4\'e0}\'e9", "Даé"),
        (r"\ansicpg1251{\fonttbl{\f1\fcharset0 Arial;}}\'c4\'e0{\f1 Caf\'e9}", "ДаCafé"),
        (r"\ansicpg932\'83" "\r\n" r"\'41\'83C\'83\\ G", "アイソ G"),
        (r"{\field{\*\fldinst HYPERLINK x}{\fldrslt Am}}{\pict\bin3 }}}} G", "Am G"),
    ],
)
def test_the_text_of_rtf(body, text):
    assert rtf_text(rb"{\rtf1\ansi " + body.encode() + b"}", "song") == text


def test_any_text_comes_out_of_rtf_as_it_went_in():
    for seed in range(50):
        text = "".join(Random(seed).choices("aZ 9|{}\\é♭紙", k=20))
        body = "".join(f"\\{c}" if c in "{}\\" else c if c.isascii() else f"\\u{ord(c)}?" for c in text)
        assert rtf_text(rf"{{\rtf1 {body}}}".encode(), "song") == text


def test_a_sheet_in_rtf():
    assert words(read(rb"{\rtf1 C    G\par Caf\'e9 sky}")) == ["Café", "sky"]


@pytest.mark.parametrize(
    ("before", "encoding"), [("", "utf-8"), ("", "utf-8-sig"), ("", "utf-16"), ("\n", "utf-8")]
)
def test_rtf_that_a_text_editor_has_saved_again(before, encoding):
    saved = (before + r"{\rtf1 C    G\par Caf\'e9 небо}").encode(encoding)
    assert words(read(saved)) == ["Café", "небо"]


@pytest.mark.parametrize(
    ("declared", "encoding"), [("Shift_JIS", "cp932"), ("GBK", "gbk"), ("Big5", "cp950"), ("GBK", "utf-8")]
)
def test_a_score_in_the_east_asian_code_page_that_it_declares(declared, encoding):
    xml = LEAD_SHEET.replace('"1.0"', f'"1.0" encoding="{declared}"').replace("Paper Sky", "月光")
    assert read(xml.encode(encoding)).title == read(packed(xml.encode(encoding))).title == "月光"


def test_a_sheet_in_a_word_file():
    deleted = "<w:del><w:r><w:t>Dm</w:t></w:r></w:del>"
    saved = word_file(run("C") + deleted + "<w:r><w:tab/></w:r>" + run("G") + run("7"), run("Walking down"))
    assert (chords(saved), words(read(saved))) == ("C G7", ["Walking", "down"])


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (rb"{\rtf1" + b"{" * 300, "200 deep"),
        (word_file(run(" " * (17 << 20))), "over 16 MB"),
        (zipped({"word/document.xml": '<!DOCTYPE d [<!ENTITY a "aa">]><d/>'}), "entities"),
        (zipped({"a.txt": "C | G"}), "is an archive"),
        (b"\xd0\xcf\x11\xe0\0\0", "old .doc format"),
        (b"%PDF-1.4", "is a PDF file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(data, message):
    with pytest.raises(ArrangerError, match=message):
        read(data)
