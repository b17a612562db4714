"""Where two features of a song meet: jumps, sections, commands, verses, pickups, keys and choruses."""

import pytest

from arranger.midi.meter import Meter
from arranger.song.charts.chart import chart_text
from tests.song.musicxml.scores import CLOSE, OPEN, direction, harmony, note, score, whole
from tests.song.reading import chords, read, words


def played(content, **choices):
    chart = read(content, **choices)
    bars = (" ".join([*(f"[{c.text}]" for c in bar.commands), *bar.words]) for bar in chart.bars)
    return " ".join([" | ".join(bars), *(f"[{c.text}]" for c in chart.closing_commands)])


def beats(content, **choices):
    return [bar.meter.numerator for bar in read(content, **choices).bars]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("C To Coda | E D.C. al Coda | [ending] Coda F", "C | E | C | [ending] F"),
        ("C To Coda | E D.C. al Coda\n[main d] [tempo 80] Coda F", "C | E | C | [main d] [tempo 80] F"),
        ("[intro] |: C :| G D.C.", "[intro] C | C | G | C | G"),
        ("[fade in 4] [main b] C Fine | G D.C. al Fine", "[fade in 4] [main b] C | G | [main b] C"),
        (
            "C | [section Chorus] [tempo 90] Segno D | [section Bridge] E D.S.",
            "C | [tempo 90] [main c] D | [main d] E | [tempo 90] [main c] D | [main d] E",
        ),
    ],
)
def test_commands_and_jumps(typed, expected):
    assert played(typed) == expected


def test_a_sections_name_does_not_move_or_cut_the_intro():
    typed = "[section Intro] [intro] C | G | Am | F | [section Chorus] C"
    assert played(typed) == "[intro] C | G | Am | F | [main c] C"
    assert played("[intro] |: [section Chorus] C :|") == "[intro] [main c] C | [main c] C"


@pytest.mark.parametrize(
    "typed",
    ["[main c] C | G | F | C | D | E | F | [fill b] G | A | B | C | D [ending a]", "C | [ending b] G"],
)
def test_arranging_knows_a_command_that_is_written_with_a_dash(typed):
    dashed = typed.replace("main ", "main-").replace("fill ", "fill-").replace("ending ", "ending-")
    assert played(f"arrange: on\n{dashed}").replace("-", " ") == played(f"arrange: on\n{typed}")


def test_an_artist_with_a_bar_line_is_saved():
    chart = read(score(whole("C")))._replace(artist="Ann | Bob")
    assert read(chart_text(chart)).artist == "Ann | Bob"


PICKUP, SHORT_LAST_BAR = note("G4", 2), harmony("G") + note("G4", 6)


def test_a_short_last_bar_and_the_pickup_make_one_bar():
    assert beats(score(PICKUP, whole("C"), SHORT_LAST_BAR + CLOSE)) == [4, 4, 3, 1, 4, 4]
    assert beats(score(PICKUP, whole("C"), SHORT_LAST_BAR), choruses=2) == [4, 4, 3, 1, 4, 4]
    assert beats(score(PICKUP, whole("C")), choruses=2) == [4, 4, 4, 4]
    assert beats(score(PICKUP, OPEN + whole("C"), SHORT_LAST_BAR + CLOSE)) == [4] * 5


def test_a_bar_of_a_score_has_its_own_tempo_each_time():
    first, faster = direction("", 'tempo="90"') + whole("C"), direction("", 'tempo="120"') + whole("G")
    assert played(score(first, OPEN + whole("F"), faster + CLOSE)) == (
        "C | F | [tempo 120] G | [tempo 90] F | [tempo 120] G"
    )


def test_each_chorus_of_a_score_has_the_next_verse():
    hymn = score(harmony("C") + note("C5", 8, "one", "two", "three"), note("C5", 8, "all"))
    assert words(read(hymn, choruses=4)) == ["one", "all", "two", "all", "three", "all", "one", "all"]
    twice = score(harmony("C") + note("C5", 8, "one", "two") + CLOSE)
    assert words(read(twice, choruses=2)) == ["one", "two", "one", "two"]


def test_a_verse_that_holds_a_note_does_not_borrow_the_other_verses_words():
    both, only_second = note("C5", 8, "a", "b"), note("C5", 8, "late").replace('number="1"', 'number="2"')
    measures = (harmony("C") + both, note("C5", 8, "early"), both, only_second, note("C5", 8, "all") + CLOSE)
    assert words(read(score(*measures))) == ["a", "early", "a", "all", "b", "b", "late", "all"]


def test_a_chorus_in_numbers_is_repeated_in_the_new_key():
    sheet = "Key: C\n\nChorus:\n| 1 | 4 | 5 | 6m |\n\nKey: D\n\nVerse:\n| 1 | 5 |\n\nRepeat chorus"
    assert chords(sheet) == "C F G Am D A D G A Bm"


def test_a_later_tempo_in_six_eight_counts_as_the_first_does():
    chart = read("{time: 6/8}\n{tempo: 60}\n[C]Row the [G]boat\n{tempo: 70}\n[F]Down the [C]stream")
    later = [c.text for bar in chart.bars for c in bar.commands if c.text.startswith("tempo")]
    assert (chart.meter, chart.tempo_bpm, later) == (Meter(6, 8), 90, ["tempo 105"])


def test_a_second_capo_keeps_the_transposition():
    assert chords("{transpose: 2}\n{capo: 1}\n[C]Row the boat\n{capo: 3}\n[C]Down the stream") == "Eb F"


def test_a_second_ending_sings_its_words_from_the_second_line():
    second_line = note("C5", 8, "end").replace('number="1"', 'number="2"')
    assert words(read(score(harmony("C") + note("C5", 8, "a", "b") + CLOSE, second_line))) == [
        "a",
        "b",
        "end",
    ]
