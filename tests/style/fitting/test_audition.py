"""`style show` prints what the band plays."""

import pytest

from arranger.harmony.notes import note_name
from arranger.harmony.symbols import parse_chord
from arranger.style.fitting.audition import audition
from arranger.style.notation.reader import parse_style
from tests.engine.rig import Rig, one_main


def shown(text, *symbols, section="main-a"):
    style = parse_style(text, "plain.yaml")
    take = audition(style, style.sections[section], [parse_chord(symbol) for symbol in symbols])
    return " ".join(note_name(note.key) for note in take.notes if note.track.part == "bass")


@pytest.mark.parametrize(
    ("bass", "notes"),
    [
        ("{play: 5 . 3 ., roots-on-change: always}", "G2 E2 F1 A1 C2 A1 G1 B1"),
        ("{play: 5 . 3 ., roots-on-change: on}", "G2 E2 C2 A1 C2 A1 D2 B1"),
        ("{play: _ 5 3 1, roots-on-change: always}", "G2 E2 C2 F1 C2 A1 F1 C2 A1 F1 G1 D2 B1 G1"),
    ],
)
def test_the_root_comes_at_a_bar_line_only_where_the_band_plays_it(bass, notes):
    style = one_main(f"bass: {bass}")
    assert shown(style, "C", "F", "F", "G") == notes
    assert Rig("chart C | F | F | G", "start", style=style).at(7.9).names("bass") == notes


@pytest.mark.parametrize(("rule", "notes"), [("always", "C2 G2 F1 A1"), ("on", "C2 G2 C2 A1")])
def test_an_intros_own_change_brings_the_root_only_with_always(rule, notes):
    bass = f"{{play: 1 5 5 3, roots-on-change: {rule}}}"
    style = one_main("bass: 1 . . .") + f"  intro-a: {{chords: {{major: C F, minor: Cm Fm}}, bass: {bass}}}\n"
    assert shown(style, "C", section="intro-a") == notes
    assert Rig("intro a", "chord C", style=style).at(1.9).names("bass") == notes
