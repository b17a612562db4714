import pytest

from arranger.harmony.symbols import parse_chord
from arranger.style.fitting.voicing import Register, lead
from tests.engine.rig import Rig, one_main


@pytest.mark.parametrize("voices", [3, 4, None])
@pytest.mark.parametrize("suffix", ["7#9", "7alt", "7#9b13"])
@pytest.mark.parametrize("span", [(55, 67), (52, 70), (52, 79)])
def test_a_sharp_ninth_is_never_a_semitone_under_the_third(voices, suffix, span):
    voicing = ()
    for root in ("C", "F", "Bb", "Eb", "Ab", "Db", "F#", "B", "E", "A", "D", "G"):
        chord = parse_chord(root + suffix)
        voicing = lead(voicing, chord, Register(*span, voices, avoids_clusters=True))
        tones = {(key - chord.root) % 12: key for key in voicing}
        assert {4, 10} <= set(tones)
        assert tones.get(3, 0) + 1 not in voicing


@pytest.mark.parametrize(
    ("feel", "keys", "notes"),
    [
        ("", "G3..G4", "Bb3 Eb4 E4"),
        ("feel: {timing: 0}", "G3..G4", "Bb3 C4 E4"),
        ("feel: {timing: 0}", "E3..E4", "E3 Bb3 Eb4"),
    ],
)
def test_only_a_style_with_feel_gives_up_the_cluster(feel, keys, notes):
    style = feel + one_main(f"acc1: {{play: x _ _ _, voices: 3, range: {keys}}}")
    assert Rig("chord C7#9", style=style).at(1).sounding("acc1") == notes
