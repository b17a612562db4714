"""Lines that could be words, a field or a label, and verses that share their chords."""

import pytest

from tests.song.reading import bars, chords, read, sections, words

VERSE = "Verse 1\nG    C\nOne two three\n\n"
STACKED = (
    "   G         C\n{}Paper sky above\n{}Silver moon below\n{}Golden sun ahead\n{}"
    "D        G\nDrifting home\nShining bright\nRising high\n"
)
SUNG = "Paper sky above Drifting home Silver moon below Shining bright Golden sun ahead Rising high"


def warnings(text):
    return [warning for warning in read(text).warnings if "are a guess" not in warning]


def sung(text):
    return " ".join(words(read(text))).replace("- ", "")


@pytest.mark.parametrize("number", ["{}. ", "{}) ", "{}: ", "{}  ", "{}.", "({}) ", "V{} "])
@pytest.mark.parametrize("gap", ["", "\n"])
def test_numbered_verses_share_the_chords_over_them(number, gap):
    text = STACKED.format(*(number.format(n) for n in (1, 2, 3)), gap)
    assert bars(text) == " | ".join(["G | C | D | G"] * 3)
    assert (sung(text), sections(read(text)), warnings(text)) == (SUNG, ["Verse 1", "Verse 2", "Verse 3"], [])


def test_three_verses_need_no_numbers_but_the_guess_is_told():
    text = STACKED.format("   ", "   ", "   ", "")
    assert (chords(text), sung(text)) == (" ".join(["G C D G"] * 3), SUNG)
    assert [warning[:19] for warning in warnings(text)] == ["song:1: the 3 lines"]


@pytest.mark.parametrize("gap", ["", "\n"])
def test_two_verses_need_no_numbers_either(gap):
    text = f"G     C\nPaper sky\nSilver moon\n{gap}D     G\nDrift away\nShine on me\n"
    assert (chords(text), sung(text)) == ("G C D G G C D G", "Paper sky Drift away Silver moon Shine on me")
    assert [warning[:19] for warning in warnings(text)] == ["song:1: the 2 lines"]


def test_unnumbered_verses_may_differ_in_length_and_close_with_a_refrain():
    text = STACKED.format("   ", "   ", "   Ever ", "").replace("D        G", "D") + "F   C\nAmen amen\n"
    assert chords(text) == " ".join(["G C D F C"] * 3)
    assert sung(text).startswith("Paper sky above Drifting home Amen amen Silver moon")


def test_the_second_line_of_a_couplet_takes_the_chords_of_the_first():
    text = "G     C\nPaper day\nDrift away\nD     G\nShine on me\nOver me\n"
    assert (chords(text), sung(text)) == ("G C G C D G D G", "Paper day Drift away Shine on me Over me")
    assert [warning[:34] for warning in warnings(text)] == ["song:3: these words have no chords"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("G     C\nPaper sky\nSilver moon\nGolden sun\n", "G C G C G C"),
        ("G     C\nPaper sky\nD     G\nDrift away\nSilver moon\nShine on me\n", "G C D G G C D G"),
        (
            "G  C\nOne two\nD  G\nSix ten\n\nEm Am\nRed sun\nF  C\nNew day\nOne two\nSix ten\n",
            "G C D G Em Am F C G C D G",
        ),
    ],
)
def test_lines_with_no_chords_take_those_of_the_lines_that_they_are_sung_like(text, expected):
    assert chords(text) == expected
    assert ["take those of earlier lines" in warning for warning in warnings(text)] == [True]


def test_a_chord_that_is_held_through_several_lines_is_told():
    text = "G\nPaper sky\nSilver moon\nGolden sun\n"
    assert chords(text) == "G"
    assert [warning[:34] for warning in warnings(text)] == ["song:3: these lines have no chords"]


@pytest.mark.parametrize(("chorus", "names"), [("\nChorus:\n", ["Chorus"]), ("", [])])
def test_a_chorus_or_a_refrain_follows_each_stacked_verse(chorus, names):
    text = f"Intro: Am D\n   G     C\n1. Paper sky\n2. Silver moon\n{chorus}Em   D\nSail away\n"
    assert (chords(text), sung(text)) == (
        "Am D G C Em D G C Em D",
        "Paper sky Sail away Silver moon Sail away",
    )
    assert sections(read(text)) == ["Intro", "Verse 1", *names, "Verse 2", *names]


def test_verses_stack_under_chords_in_brackets_too():
    assert chords("1. [G]Paper [C]sky\n2. Silver moon\n") == "G C G C"


@pytest.mark.parametrize("name", ["Music", "Note", "Time", "Key", "Song", "Style", "By", "Year"])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("G      C\n{}: sweet to hear\n", "{}: sweet to hear"),
        ("{}: [G]sweet to [C]hear\n", "{}: sweet to hear"),
        (VERSE + "Verse 2\n{}: so sweet\nTo hear it\n", "One two three {}: so sweet To hear it"),
        (VERSE + "Verse 2\nTo hear it\n{}: so sweet\n", "One two three To hear it {}: so sweet"),
    ],
)
def test_words_that_begin_as_a_field_does_are_sung(name, text, expected):
    text = text.format(name)
    assert (sung(text), warnings(text)) == (expected.format(name), [])
    assert (read(text).title, read(text).artist) == ("", "")


def test_real_fields_are_still_fields():
    text = "Music: A Writer\nNote: slowly\nG   C\nKey: G\nTempo: 90\nOne two three\n\nNote: from a book\n"
    assert (sung(text), read(text).artist, warnings(text)) == ("One two three", "A Writer", [])


def test_a_remark_inside_a_verse_is_not_dropped_in_silence():
    text = "G   C\nOne two three\nNote: softly now\nD   G\nFour five six\n"
    assert sung(text) == "One two three Four five six"
    assert [warning[:38] for warning in warnings(text)] == ["song:3: this line is taken as a remark"]


@pytest.mark.parametrize(
    ("label", "name", "main"),
    [
        ("Paper Sky Chorus:", "Chorus (Paper Sky)", "c"),
        ("[Paper Sky Chorus]", "Chorus (Paper Sky)", "c"),
        ("Sail on to the sea - Bridge 2:", "Bridge 2 (Sail on to the sea)", "d"),
        ("PAPER SKY PRE-CHORUS:", "PRE-CHORUS (PAPER SKY)", "b"),
    ],
)
def test_a_medley_label_starts_a_section_of_its_kind(label, name, main):
    text = f"{VERSE}{label}\nD    Em\nFour five six\n"
    assert (sung(text), sections(read(text))) == ("One two three Four five six", ["Verse 1", name])
    assert [command.text for bar in read(text).bars for command in bar.commands][-1] == f"main {main}"


def test_a_medley_calls_for_the_chorus_that_it_names():
    text = (
        "Paper Sky Chorus:\nG  C\nOne two\n\nBlue Sea Chorus:\nD  Em\nSix ten\n\nRepeat Paper Sky Chorus:\n"
    )
    assert chords(text) == "G C D Em G C"


@pytest.mark.parametrize("line", ["And we sang the chorus:", "Over London Bridge"])
def test_words_that_end_in_a_sections_name_are_sung(line):
    assert sung(f"G   C\nOne two three\n{line}\n") == f"One two three {line}"


def test_lines_of_unlike_lengths_under_few_chords_are_one_verse():
    lines = "A paper sky is drifting far away\nAnd so am I\nThe silver moon is on the bay\n"
    assert chords(f"G     C\n{lines}D     G\n{lines}") == "G C D G"


def test_a_stacked_verse_may_begin_as_a_field_does():
    text = "G    C\n1. Paper sky\n2. Silver moon\nD    G\nMusic: drift\nNote: shine\n"
    assert (sung(text), warnings(text)) == ("Paper sky Music: drift Silver moon Note: shine", [])


def test_a_stack_that_lacks_a_verse_is_told():
    text = STACKED.format("1. ", "2. ", "3. ", "").removesuffix("Rising high\n")
    assert [warning[:29] for warning in warnings(text)] == ["song:5: the words here do not"]
