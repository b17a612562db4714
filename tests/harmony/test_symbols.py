import csv

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from arranger.errors import ArrangerError
from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import chord_type
from arranger.harmony.suffix_grammar import suffix_intervals
from arranger.harmony.symbols import is_no_chord, parse_chord, parse_chord_type


@pytest.mark.parametrize(
    ("spellings", "notes"),
    [
        ("C c CM Cmaj Cmajor", "C E G"),
        ("Cm C- C– Cmi Cmin CMIN cm Cminor", "C Eb G"),
        ("Cmaj7 CM7 C^7 CΔ C∆7 C△ Cma7 CMAJ7 C7M Cj7", "C E G B"),
        ("C7 C⁷ Cdom7 C7th C(7)", "C E G Bb"),
        ("Cø Cø7 CØ Ch7 Cm7b5 Cm7♭5 C-7(b5) Cm7-5 Cm7/b5", "C Eb Gb Bb"),
        ("C° Cº Co Cdim Cm(b5)", "C Eb Gb"),
        ("Cdim7 C°7 Co7", "C Eb Gb A"),
        ("CoM7 Co^7 Cdim7M CmMaj7b5", "C Eb Gb B"),
        ("Co7M7 Cdim7(addM7)", "C Eb Gb A B"),
        ("C+ Caug C(#5) C+5", "C E G#"),
        ("C7#5 C+7 C7+ Caug7 C7(b13)", "C E G# Bb"),
        ("C6/9 C69 C6add9 C6(9)", "C E G A D"),
        ("C2 Cadd9 Cadd2 C(9) CMadd9", "C E G D"),
        ("Cmadd9 Cm(9) Cm(add9) Cm2", "C Eb G D"),
        ("C5 C(no3) C1+5", "C G"),
        ("Csus Csus4 C4", "C F G"),
        ("C11 C9sus Csus9 C9sus4", "C F G Bb D"),
        ("Cm11", "C Eb G Bb D F"),
        ("C13 C7(9,13) C9add13", "C E G Bb D A"),
        ("C13b9", "C E G Bb Db A"),
        ("C7alt Calt C7#9#5", "C E G# Bb D#"),
        ("CmM7 Cm(maj7) C-^7 C-Δ Cm#7 CminMaj7", "C Eb G B"),
        ("B♭ bb", "Bb D F"),
        ("Bb5", "Bb F"),
        ("F♯m7", "F# A C# E"),
    ],
)
def test_symbols_are_read_as_people_write_them(spellings, notes):
    assert {text: " ".join(parse_chord(text).note_names) for text in spellings.split()} == dict.fromkeys(
        spellings.split(), notes
    )


@pytest.mark.parametrize(
    ("text", "symbol"),
    [
        ("Cm/eb", "Cm/Eb"),
        ("C6/9/E", "C6/9/E"),
        ("C/bb", "C/Bb"),
        ("C / G", "C/G"),
        ("C/C", "C"),
        ("C#-7/G#", "C#m7/G#"),
    ],
)
def test_slash_chords(text, symbol):
    assert parse_chord(text).symbol == symbol


def test_every_possible_chord_has_a_symbol_that_reads_back():
    for mask in range(1, 4096, 2):
        chord = Chord(mask % 13, chord_type(step for step in range(12) if mask >> step & 1), mask % 17)
        assert parse_chord(chord.symbol) == chord
        assert suffix_intervals(chord.type.suffix) == set(chord.type.intervals)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("", "must begin with a letter"),
        ("Hm", "Write B for H"),
        ("Cmja7", "'ja7' cannot be read"),
        ("C7(b9", "brackets"),
        ("C77", "7 twice"),
        ("C8", "'8' cannot be read"),
        ("C/X", "'/X' cannot be read"),
        ("C7/", "cannot be read"),
        ("C7#13", "not a note that chords alter"),
        ("Cmm", "cannot be read"),
        ("C\x1b[2J", r"\\x1b"),
        ("C" + "7" * 100_000, "limit is 64"),
    ],
    ids=lambda value: repr(value[:12]),
)
def test_mistakes_are_named(text, complaint):
    with pytest.raises(ArrangerError, match=complaint):
        parse_chord(text)


@settings(derandomize=True, max_examples=400)
@given(
    st.lists(
        st.sampled_from([*"mM-+b#^ø°o()/, 0123456789Eİſ²", "maj", "add", "sus", "no", "dim", "alt"]),
        max_size=6,
    )
)
def test_any_text_is_a_chord_or_a_clear_error(words):
    try:
        chord = parse_chord("C" + "".join(words))
    except ArrangerError:
        return
    assert parse_chord(chord.symbol) == chord


def test_a_type_alone():
    assert parse_chord_type("-7").suffix == "m7"
    assert parse_chord_type("").intervals == (0, 4, 7)
    with pytest.raises(ArrangerError, match="not a chord type"):
        parse_chord_type("seventh-ish")


def test_no_chord():
    assert all(map(is_no_chord, ["N.C.", "NC", "n.c", "N/C", "no chord", "none"]))
    assert not any(map(is_no_chord, ["C", "", "N"]))


def rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.reader(file, delimiter="\t"))[1:]


def test_every_meaning_that_other_programs_agree_on(outside_data):
    agreed = {
        row[0]: max(row[1:5]) for row in rows(outside_data / "chords/meanings.tsv") if row[-1] == "agree"
    }
    print(f"\n{len(agreed)} agreed spellings")
    assert len(agreed) > 100
    assert {text: " ".join(map(str, sorted(parse_chord(text).pitch_classes))) for text in agreed} == agreed


def test_every_symbol_in_the_ireal_charts(outside_data):
    symbols = [row[0] for row in rows(outside_data / "chords/symbols-ireal.tsv")]
    assert len(symbols) > 1000
    for chord in map(parse_chord, symbols):
        assert parse_chord(chord.symbol) == chord
