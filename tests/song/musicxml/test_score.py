from random import Random

import pytest

from arranger.errors import ArrangerError
from arranger.harmony.symbols import parse_chord
from arranger.midi.meter import Meter
from arranger.song.chart_source import read_chart
from tests.song.musicxml.scores import (
    CLOSE,
    LEAD_SHEET,
    OPEN,
    degree,
    direction,
    ending,
    harmony,
    note,
    packed,
    score,
    whole,
)
from tests.song.reading import bars, chords, meaning, read, sections, words, zipped


def said(text):
    return direction(f"<words>{text}</words>")


def test_a_lead_sheet_with_a_pickup_endings_and_a_coda():
    chart = read(LEAD_SHEET)
    assert bars(LEAD_SHEET) == "N.C. | C Am9 | F | C Am9 | G | E | C Am9 | G | C"
    assert (chart.title, chart.tempo_bpm, str(chart.key), chart.warnings) == ("Paper Sky", 96, "C", ())
    assert words(chart) == ["A-", "long", "the", "Down", "a", "Down", "a"]
    assert sections(chart) == ["Verse"] * 3
    beats = [[(n.tick / 1920, n.key, n.length_ticks / 1920) for n in bar.melody] for bar in chart.bars[:3]]
    assert beats == [[(3, 67, 1)], [(0, 72, 2), (2, 76, 6)], []]


@pytest.mark.parametrize(
    "saved",
    [
        packed(LEAD_SHEET),
        zipped({"a.musicxml": LEAD_SHEET}),
        LEAD_SHEET.replace('"1.0"', '"1.0" encoding="UTF-16"').encode("utf-16"),
        LEAD_SHEET.replace("\n", ""),
        "\n " + LEAD_SHEET,
    ],
    ids=["mxl", "no container", "utf-16", "one line", "pasted"],
)
def test_however_it_is_saved(saved):
    assert meaning(read(saved)) == meaning(read(LEAD_SHEET))


@pytest.mark.parametrize(
    ("kind", "more", "symbol"),
    [
        ("half-diminished", "", "Bbm7b5"),
        ("dominant", degree("alter", 5, 1) + degree("add", 9, -1), "Bb7#5b9"),
        ("dominant-13th", degree("subtract", 3) + degree("add", 4), "Bb13sus4"),
        ("suspended-fourth", degree("add", 7), "Bb7sus4"),
        ("minor", degree("add", 7, 1), "BbmMaj7"),
        ("major-sixth", degree("add", 9) + "<bass><bass-step>F</bass-step></bass>", "Bb6/9/F"),
    ],
)
def test_harmony(kind, more, symbol):
    assert read(score(harmony("Bb", kind, more))).chords == [parse_chord(symbol)]


@pytest.mark.parametrize(
    ("measure", "cells"),
    [
        (harmony("C") + note("", 6) + harmony("G") + note("", 2), "C . . G"),
        (harmony("C") + note("", 3) + harmony("G") + note("", 5), "C . . G . . . ."),
        (harmony("C") + harmony("G", more="<offset>6</offset>") + note("", 8), "C . . G"),
        (harmony("C") + harmony("G") + note("", 8), "C G"),
        (harmony("C") + note("", 4) + harmony("C", "none") + note("", 4), "C N.C."),
    ],
)
def test_where_chords_fall(measure, cells):
    assert bars(score(measure)) == cells


@pytest.mark.parametrize(
    ("measures", "played"),
    [
        ([whole("C", CLOSE), whole("D", CLOSE)], "CCDD"),
        ([whole("C"), OPEN + whole("D", CLOSE.replace("/>", ' times="3"/>'))], "CDDD"),
        ([OPEN + whole("C", said("Play 3 times") + CLOSE)], "CCC"),
        ([OPEN + whole("C"), whole("D")], "CD"),
        ([whole("C"), ending("1, 2", whole("D"), True), ending("3", whole("E"), False)], "CDCDCE"),
        ([whole("C", said("Fine")), whole("D", CLOSE), whole("E", said("D.C. al Fine"))], "CDCDEC"),
        (
            [whole("C"), direction("<segno/>") + whole("D"), whole("E", direction("", 'dalsegno="s"'))],
            "CDEDE",
        ),
        ([whole("C"), whole("D", said("D.S. al Coda"))], "CD"),
    ],
)
def test_the_order_of_the_measures(measures, played):
    assert chords(score(*measures)) == " ".join(played)


def test_a_jump_that_leads_nowhere_is_reported():
    (warning,) = read(score(whole("C"), whole("D", said("D.S. al Coda")))).warnings[-1:]
    assert warning.startswith("song:4:1: this D.S. has no sign")


def test_metre_key_and_tempo():
    marked = "<beat-unit>quarter</beat-unit><beat-unit-dot/><per-minute>c. 60</per-minute>"
    first = direction(f"<metronome>{marked}</metronome>") + harmony("G", "minor") + note("", 6)
    other = "<attributes><time><beats>3+2</beats><beat-type>8</beat-type></time></attributes>"
    last = other + direction("", 'tempo="70"') + harmony("G", "minor")
    chart = read(score(first, harmony("D") + note("", 6), last, time="6/8", fifths=-2))
    assert (chart.meter, chart.style, str(chart.key), chart.tempo_bpm) == (Meter(6, 8), "jig", "Gm", 90)
    assert (chart.bars[2].meter, chart.bars[2].commands[0].text) == (Meter(5, 8), "tempo 70")


def test_a_part_for_a_trumpet_plays_as_it_sounds():
    in_b_flat = "<transpose><chromatic>-2</chromatic></transpose>"
    chart = read(score(harmony("D") + note("D5", 8), fifths=2, attributes=in_b_flat))
    assert (str(chart.key), str(chart.chords[0]), chart.bars[0].melody[0].key) == ("C", "C", 72)


def test_the_melody_is_the_top_note_of_the_first_voice():
    second_voice = "<backup><duration>8</duration></backup>" + note("B5", 8, more="<voice>2</voice>")
    chart = read(score(harmony("C") + note("E4", 8) + note("G4", 8, more="<chord/>") + second_voice))
    assert [played.key for played in chart.bars[0].melody] == [67]


def test_a_score_with_no_chords_says_so():
    assert "no chord symbols" in read(score(note("C4", 8))).warnings[0]


def test_any_run_of_chords_falls_on_its_own_eighths():
    for seed in range(60):
        chance = Random(seed)
        starts = [0, *sorted(chance.sample(range(1, 8), chance.randint(0, 4)))]
        roots = chance.choices(["C", "Eb", "F#", "A"], k=len(starts))
        lengths = [end - start for start, end in zip(starts, [*starts[1:], 8], strict=True)]
        (bar,) = read(
            score("".join(harmony(r) + note("C4", n) for r, n in zip(roots, lengths, strict=True)))
        ).bars
        assert [(tick // 960, str(chord)) for tick, chord in bar.changes(Meter(4, 4))] == list(
            zip(starts, roots, strict=True)
        )
        assert [played.tick // 960 for played in bar.melody] == starts


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('<?xml version="1.0"?>\n<!DOCTYPE s [<!ENTITY a "aa">]><score-partwise/>', "song:2: .*entities"),
        ('<?xml version="1.0"?><!DOCTYPE s [<!ENTITY a SYSTEM "other.xml">]><s>&a;</s>', "entities"),
        ("<score-partwise>" + "<a>" * 100, "64 deep"),
        (LEAD_SHEET[:400], "song:4:.*cut off"),
        ('<?xml version="1.0"?><playlist/>', "not a MusicXML score"),
        (score(note("C4", "x")), "song:3:.*'x', which is not a number"),
        (score(*[""] * 5001), "5,000 measures"),
        (packed(" " * (17 << 20)), "over 16 MB"),
        (packed(LEAD_SHEET)[:-30], "damaged"),
        (zipped({str(number): "" for number in range(1001)}), "1,000 files"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_refusals(content, message):
    with pytest.raises(ArrangerError, match=message):
        read_chart(content, "song")


def test_other_peoples_lead_sheets(outside_data):
    charts = {path.name: read(path.read_bytes()) for path in (outside_data / "chords/musicxml").iterdir()}
    assert meaning(charts["take-five.mxl"]) == meaning(charts["take-five.musicxml"])
    take_five = charts["take-five.mxl"]
    assert (len(take_five.bars), take_five.bars[0].words) == (24, ["Ebm", ".", ".", "Bbm7", "."])
    assert len(charts["repeats.musicxml"].bars) == 48
    assert sections(charts["salma-ya-salama.musicxml"])[-4:] == ["Bridge", "Bridge", "Verse", "Chorus"]
    assert [name for name, chart in charts.items() if chart.warnings] == ["repeats.musicxml"]


@pytest.mark.parametrize(
    ("measures", "expected", "warning"),
    [
        ((ending(1, whole("D"), False), whole("E", CLOSE), ending(2, whole("F"), False)), "C D E C F", ""),
        ((ending(1, whole("D"), False), whole("E", CLOSE), whole("F")), "C D E C F", ""),
        ((ending(1, whole("D"), False), ending(2, whole("F"), False)), "C D C F", ""),
        ((ending(1, whole("D"), True), ending(3, whole("F"), False)), "C D C D C F", "played 3 times"),
        ((ending(1, whole("D"), True), ending(1, whole("F"), False)), "C D C F", "played 2 times"),
        ((ending(2, whole("D"), True), ending(2, whole("F"), False)), "C D C F", "played 2 times"),
        ((whole("D", CLOSE), ending(2, whole("F"), False)), "C D C D F", ""),
        ((whole("D", CLOSE), ending(1, whole("F"), False)), "C D C D F", "straight through"),
        (
            (whole("D", said("To Coda")), whole("E", CLOSE), direction("<coda/>") + whole("F")),
            "C D E C D F",
            "",
        ),
        ((whole("D", said("(Fine)")), whole("E", said("D.C.al Fine"))), "C D E C D", ""),
        ((whole("D", said("Fine.")), whole("E", said("then DC al fine (no repeat)"))), "C D E C D", ""),
        ((whole("D", said("Washington DC blues")), whole("E", said("a fine day"))), "C D E", ""),
    ],
)
def test_endings_and_signs_that_are_drawn_loosely(measures, expected, warning):
    xml = score(whole("C"), *measures)
    assert chords(xml) == expected
    assert [warning in text for text in read(xml).warnings] == [True] * bool(warning)


def test_a_packed_score_whose_index_is_spoilt():
    index = "<container><rootfiles><rootfile full-path='It's Me.xml'/></rootfiles></container>"
    assert chords(zipped({"META-INF/container.xml": index, "It's Me.xml": score(whole("C"))})) == "C"
