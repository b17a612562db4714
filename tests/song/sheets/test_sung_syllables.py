"""Words that are also chords in Do Re Mi names."""

import pytest

from tests.song.reading import chords, read


def sung(text):
    return " ".join(words for bar in read(text).bars for words in bar.lyrics).split()


@pytest.mark.parametrize(
    "words",
    [
        "la la la la",
        "La La La La",
        "LA LA LA LA",
        "la  la  la  la",
        "do re mi fa",
        "Do Re Mi Fa",
        "do do do do",
    ],
)
def test_syllables_under_letters_are_sung(words):
    text = f"[Verse]\nC     G\n{words}\nF     C\n{words}\n"
    assert chords(text) == "C G F C"
    assert sung(text) == 2 * words.split()


@pytest.mark.parametrize("text", ["[C]la la la [G]la la", "[C]Do re mi [G]fa sol", "(C)La La La (G)La La"])
def test_syllables_among_letters_are_sung(text):
    assert (chords(text), len(sung(text))) == ("C G", 5)


@pytest.mark.parametrize(
    "text", ["Do Sol\nLa Re", "[A] Do Sol\n[B] La Re", "[Do]la la [Sol]la [La]la [Re]la"]
)
def test_syllables_with_no_letters_to_play_are_chords(text):
    assert chords(text) == "C G A D"


def test_a_chart_keeps_its_diminished_chords_and_says_how_to_have_them_sung():
    text = "C G\ndo do\n"
    assert chords(text) == "C G Ddim Ddim"
    (warning,) = read(text).warnings
    assert warning.startswith("song:2: 'do' is read as the chord D diminished")
    assert read("C G | Do").warnings == ()
