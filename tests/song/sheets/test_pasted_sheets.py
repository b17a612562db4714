"""Sheets as song apps, web pages, phones and other countries have them."""

import pytest

from tests.song.reading import chords, read, sections, words

WORDS = "Paper sky above me now"
SONG = f"Verse 1:\nC     G\n{WORDS}\n\nChorus:\nF     Am\nSilver moon below\n"


def warnings(text):
    return [warning for warning in read(text).warnings if "are a guess" not in warning]


@pytest.mark.parametrize(
    "heading",
    [
        "CANT Key: Bm",
        "CANT Key: G ?\nNotes: Guitar Capo 4",
        "Church Key: [A]\nBook: Graham",
        "\nRecommended Key(s): D, D#/Eb, E",
        "TransposedKey: D\nIn: D",
        "Book: A\nNumber: 12\nKeywords: Love\nScripture Reference(s): Mark 9:37",
        "\nChords used:\nC G F Am",
        "\nAcordes utilizados\nC G F Am",
        "\nE A D G B E",
    ],
)
def test_a_heading_of_any_name_is_not_played(heading):
    text = f"Title: Paper Sky\nKey: C\n{heading}\n\n{SONG}"
    assert read(text)._replace(bars=()) == read(f"Title: Paper Sky\nKey: C\n\n{SONG}")._replace(bars=())
    assert (chords(text), sections(read(text))) == ("C G F Am", ["Verse 1", "Chorus"])
    assert words(read(text)) == words(read(SONG))


@pytest.mark.parametrize("label", ["Opening: D Em", "Intro: D\nEm", "A: D\nEm", "\nKey Change Verse:\nD Em"])
def test_a_section_straight_after_the_heading_is_played(label):
    assert chords(f"Key: C\n{label}\n\n{SONG}") == "D Em C G F Am"


@pytest.mark.parametrize(
    ("flow", "expected"),
    [
        ("V1 C V1", "C G F Am C G"),
        ("c x2 v", "F Am F Am C G"),
        ("Chorus, Verse 1", "F Am C G"),
        ("Verse 1", "C G"),
    ],
)
def test_a_flow_by_names_or_initials(flow, expected):
    assert (chords(text := f"Flow: {flow}\n\n{SONG}"), warnings(text)) == (expected, [])


def test_a_flow_that_cannot_be_followed_is_told():
    assert chords(text := f"Flow: V1 B\n\n{SONG}") == "C G F Am"
    assert warnings(text) == ["song: the flow names 'B', which is no section here, so it is not followed."]


@pytest.mark.parametrize(
    "line",
    [
        "\u202aF#m   C7\u202c",
        "F#m\u200e   C7\u00ad",
        "F#\ufe0f\u20e3m   C⁷",
        "𝐅#𝐦   𝐂𝟕",
        "`F#m`  `C7`",
        "• F#m   C7",
        "2. F#m   C7",
        "F#m;C7",
        "Page 1 of 2\nF#m   C7",
        "E------------------------\nF#m   C7",
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\v", "\u2028"])
def test_a_line_of_chords_as_it_was_pasted(line, line_end):
    text = f"D   G\n{WORDS}\n{line}\n{WORDS}".replace("\n", line_end)
    assert (chords(text), warnings(text)) == ("D G F#m C7", [])
    assert " ".join(words(read(text))).replace("- ", "") == f"{WORDS} {WORDS}"


@pytest.mark.parametrize("brackets", ["【】", "［］", "（）"])
def test_wide_brackets(brackets):
    assert chords("{0}C{1}Paper sky {0}G{1}above".format(*brackets)) == "C G"


@pytest.mark.parametrize(
    ("opening", "closing", "times"),
    [("//", "//", 2), ("///", "///", 3), ("/: ", " :/", 2), ("|: ", " :|", 2)],
)
def test_words_between_repeat_signs_are_sung_again(opening, closing, times):
    assert chords(f"C   G\n{opening}{WORDS}{closing}\nD   Em\n{WORDS}") == "C G " * times + "D Em"
    text = f"A  E\n{WORDS}\nC   G\n{opening}{WORDS}\nD   Em\n{WORDS}{closing}"
    assert chords(text) == "A E" + " C G D Em" * times
    assert not set("/|:") & set("".join(words(read(text))))


@pytest.mark.parametrize(
    ("heading", "line", "expected", "warning"),
    [
        ("", "D  Bm  Fis7", "D Bm F#7", None),
        ("", "Bes  B  Es", "Bb B Eb", None),
        ("", "Es  B  Cm", "Eb Bb Cm", None),
        ("", "Hm  B  Fis", "Bm Bb F#", None),
        ("", "Ciss  Ess  Hm  Esus4  Fissus4", "C# Eb Bm Esus4 F#sus4", None),
        ("", "Ré mineur   Sol majeur", "Dm G", None),
        ("", "H  B♮  B", "B B Bb", None),
        ("", "DO  LAM  MIM7", "C Am Em7", "'LAM' is read as a minor chord"),
        ("", "C  AM  G7", "C Am G7", "'AM' is read as a minor chord"),
        ("", "CM  Am  F", "C Am F", None),
        ("names: english", "C  AM", "C A", None),
        ("", "C   G  х2", "C G C G", None),
        ("", "F   B   C7", "F B C7", "B is played as B natural"),
        ("", "F   B7   Em", "F B7 Em", None),
        ("names: english", "F   B   C7", "F B C7", None),
        ("Tom: C", "C9  Am9  F7+  G7(9)", "Cadd9 Amadd9 Fmaj7 G9", "'C9' is read as in Brazil, as Cadd9"),
        ("names: brazilian", "C9  F7+", "Cadd9 Fmaj7", None),
        ("Tom: C\nnames: english", "C9  F", "C9 F", None),
        ("Key: C", "C9  F", "C9 F", None),
        ("Capo en el segundo traste", "C  G", "D A", "capo on fret 2"),
        ("Capo: troisième case", "C  G", "Eb Bb", "capo on fret 3"),
        ("Capo: -2", "D  A", "C G", "capo on fret -2"),
    ],
)
def test_other_countries_chords(heading, line, expected, warning):
    text = f"{heading}\n{line}\n{WORDS}"
    assert chords(text) == expected
    assert [warning in each for each in warnings(text)] == [True] * bool(warning)


@pytest.mark.parametrize("heading", ["Tempo: 3/4", "Mesure : 3/4", "Time: ¾", "Time: 3⁄4"])
def test_a_time_signature(heading):
    assert str(read(f"{heading}\n{SONG}").meter) == "3/4"


@pytest.mark.parametrize(
    ("verse", "chorus"), [("V1", "Ch"), ("V1:", "R:"), ("Aメロ", "サビ"), ("主歌", "副歌")]
)
def test_short_and_east_asian_names_of_sections(verse, chorus):
    text = SONG.replace("Verse 1:", verse).replace("Chorus:", chorus) + f"\n{chorus}\n"
    assert (chords(text), len(sections(read(text)))) == ("C G F Am F Am", 3)


@pytest.mark.parametrize(
    ("text", "first_bar", "warning"),
    [
        ("C\tG\tAm\nF\tG", ["C", "G", "Am"], "song:1: the chords of each line"),
        ("C / G / F", ["C", ".", "G", ".", "F"], "song:1: a slash"),
        ("B | F | C7", ["B"], "song: B is"),
        ("AM | C", ["A"], "song: a capital M"),
    ],
)
def test_a_chart_keeps_its_meaning_and_warns_of_the_likelier_one(text, first_bar, warning):
    assert list(read(text).bars[0].words) == first_bar
    assert [each[: len(warning)] for each in warnings(text)] == [warning]


@pytest.mark.parametrize("call", ["Refrain wiederholen", "Se repite el coro", "Au refrain", "Chorus again"])
def test_a_call_for_the_chorus_in_other_languages(call):
    assert (chords(text := f"{SONG}\n{call}\n"), warnings(text)) == ("C G F Am F Am", [])


@pytest.mark.parametrize("foot", ["© 2004 A Writer", "\nCCLI Song # 12345\nCopyright 2004 A Writer\nPage 1"])
def test_the_foot_of_the_page_is_not_sung(foot):
    assert read(SONG + foot) == read(SONG)


@pytest.mark.parametrize("remark", ["Key change +2", "(Modulate up a half step)"])
def test_a_change_of_key_that_names_no_key_is_not_sung_and_is_told(remark):
    text = SONG.replace("Chorus:", f"{remark}\nChorus:")
    assert (chords(text), words(read(text))) == ("C G F Am", words(read(SONG)))
    assert [warning[:34] for warning in warnings(text)] == ["song:5: the chords below are playe"]
