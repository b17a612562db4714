"""What people in different countries and programs really type."""

import pytest

from tests.song.reading import bars, chords, read, sections, words

VERSE = "Verse 1\nG    C\nOne two three\n\n"
CHORUS = "Chorus\nD    Em\nFour five six\n\n"


def warnings(text):
    return [warning for warning in read(text).warnings if "are a guess" not in warning]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("Аm    Н7    С    Еm", "Am B7 C Em"),
        ("Ｃ　　Ｇ／Ｂ　　Ａｍ７", "C G/B Am7"),
        ("C    GonB    Am7(onG)", "C G/B Am7/G"),
        ("Cm#    F#m5    Am#5", "C#m F#m Am#5"),
        ("G\\B    G\\Am", "G/B G Am"),
        (".C    G", "C G"),
        ("......C#m.........Bm", "C#m Bm"),
        ("C#m.........Bm", "C#m Bm"),
        ("Gm_______ D_A", "Gm D A"),
        ("Gm(x2)    D", "Gm Gm D"),
        ("Am&nbsp;&nbsp;F", "Am F"),
        ("Am    F    2 раза", "Am F Am F"),
    ],
)
def test_ways_of_typing_a_line_of_chords(line, expected):
    text = f"{line}\nSinging down the road\n"
    assert (chords(text), warnings(text)) == (expected, [])


def test_russian_words_that_look_like_chords_are_sung():
    assert words(read("Am\nА в небе\nDm\nС тобой\nЕ е е\n")) == ["А в небе", "С тобой", "Е е е"]


def test_backslashes_count_beats():
    assert bars("Intro: C \\ \\ \\ G \\ D \\\n") == "C . . . | G . D ."
    assert bars("Intro: C G Am Em \\ F C G\n") == "C | G | Am | Em | F | C | G"


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ("Verse 2 (same as verse 1)\nTen nine eight", "G C"),
        ("Verse 2 (softly)\nTen nine eight", "G C"),
        ("[Solo] (same as verse)", "G C"),
        ("Solo: verse chords", "G C"),
        ("[Solo - over the chorus]", "D Em"),
        ("Outro (like chorus)\nTen nine eight", "D Em"),
        ("(Repeat Verse 1 & Chorus)", "G C D Em"),
        ("Repeat chorus, then verse 1 x2", "D Em G C G C"),
        ("(repeat)", "D Em"),
        ("_(x2)_", "D Em"),
        ("[Chorus]\n(repeat)", "D Em"),
    ],
)
def test_ways_of_asking_for_a_section_again(more, expected):
    text = VERSE + CHORUS + more
    assert (chords(text), warnings(text)) == (f"G C D Em {expected}", [])
    assert not {"Verse", "same", "(softly)"} & set(" ".join(words(read(text))).split())


def test_a_line_that_ends_in_repeat():
    assert chords("[G]One two [C]three (Repeat)\n[D]Four") == "G C G C D"


def test_a_label_in_the_margin_of_its_words():
    chart = read(VERSE + "         D    Em\nChorus:  Four five six\n")
    assert (sections(chart), chart.bars[2].section) == (["Verse 1", "Chorus"], "Chorus")
    assert [bar.lyrics for bar in chart.bars[2:]] == [("Four",), ("five six",)]
    assert sections(read("Chorus:  D  Em\nIntro: piano\nG  C\n")) == ["Chorus", "Intro"]


def test_letters_name_sections_unless_chords_are_in_brackets():
    lettered = "[A]\nG    C\nOne two three\n[B]\nD    Em\nFour five six\n"
    assert (chords(lettered), sections(read(lettered))) == ("G C D Em", ["A", "B"])
    assert chords("[A]\n[G]One two [C]three\n[B]\n") == "A G C B"


def test_a_backing_singers_line_is_shown_and_takes_no_time():
    text = "G    C\nOne two three\n(one two three, oh yes)\nD    Em\nFour five six\n"
    assert bars(text) == "G | C | D | Em"
    assert words(read(text))[1] == "two three (one two three, oh yes)"


def test_a_riff_beside_the_verse_takes_nothing_away():
    text = "G    C           e|--3--5--7----|\nOne two three    B|-------------|\n"
    assert (chords(text), words(read(text)), warnings(text)) == ("G C", ["One", "two three"], [])


def test_a_row_of_fingerings_is_not_played():
    assert chords("G 320003   Em 022000   D/F# 2x0232\n\n" + VERSE) == "G C"
    assert chords("G (320003)\n\nG    C (x32010)\nOne two three\n") == "G C"


def test_a_chorus_that_is_called_after_a_change_of_key_moves():
    assert chords("{soc}\n[G]Sing [C]it\n{eoc}\n{transpose: 2}\n{chorus}\n") == "G C A D"


def test_a_capo_that_moves():
    assert chords("Capo 2\n" + VERSE + "Capo 3\n" + VERSE + "No capo\n" + VERSE) == "A D Bb Eb G C"


@pytest.mark.parametrize("line", ["Key change: D", "Key change to D", "New key: D"])
def test_a_change_of_key_is_not_a_chord(line):
    assert chords(f"| C | G |\n{line}\n| D | A |\n") == "C G D A"
    assert chords(f"Key: C\n| 1 | 5 |\n{line}\n| 1 | 5 |\n") == "C G D A"


def test_a_key_in_brackets_and_a_subtitle():
    chart = read("{t: Paper Sky}\n{st: Nobody}\nKey: [D]\n[D]One [G]two\n")
    assert (chart.artist, str(chart.key), len(chart.warnings)) == ("Nobody", "D", 1)


@pytest.mark.parametrize("slip", ["[Am three", "[Am} three", "[Am[three"])
def test_an_unclosed_chord_is_reported(slip):
    (warning,) = warnings(f"[G]One two {slip} [C]four\n")
    assert warning.startswith("song:1:12: '[Am")
    assert "has no ] to close it" in warning


def test_a_verse_above_the_first_chord_is_reported():
    (warning,) = warnings("Paper Sky\n\n" + "Spoken words come first\n" * 4 + "\n" + VERSE)
    assert warning == "song:3: no chords were found for the words here, so they are left out."


def test_nashvilles_split_bars_and_diamonds():
    assert bars("Key: E\n1 (4 5) 6-_5 <1>\n") == "E | A B | C#m B | E!!"


def test_seven_plus_is_a_major_seventh_in_italy_and_doubtful_elsewhere():
    italian, other = "Do7+    Sol7\nUno due tre\n", "C7+    G7\nOne two three\n"
    assert (chords(italian), warnings(italian)) == ("Cmaj7 G7", [])
    assert chords(other) == "C7#5 G7"
    assert "'C7+' is played with a raised fifth" in warnings(other)[0]


@pytest.mark.parametrize("sign", ["D.C.al Fine", "D.C. alFine", "da capo al fine"])
def test_a_sign_with_or_without_its_spaces(sign):
    assert chords(f"C Fine | G {sign}") == "C G C"


@pytest.mark.parametrize(("top", "key"), [("Capo 2\n", "A"), ("", "G")])
def test_the_key_is_the_one_that_the_song_begins_in(top, key):
    assert str(read(f"Key: G\n{top}{VERSE}{CHORUS}{{transpose: 1}}\n" + (VERSE + CHORUS) * 2).key) == key


@pytest.mark.parametrize("call", [".[Chorus]", " (Refrain)"])
def test_a_chorus_that_is_called_at_the_end_of_a_line(call):
    text = f"{CHORUS}Verse\n[G]One two [C]three{call}\n[A]Four\n"
    assert (chords(text), sections(read(text))[-1]) == ("D Em G C D Em A", "Verse")


def test_words_that_begin_like_a_label_are_sung():
    assert words(read("G     C\nBreak (my heart)\n")) == ["Break", "(my heart)"]
