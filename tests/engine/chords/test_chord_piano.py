import pytest

from arranger.harmony.notes import note_number
from arranger.harmony.symbols import parse_chord
from tests.engine.chord_hands import Hands

TUNE = "E5 D5 C5 B4 A4 F#4 G4 F4 A4 D5 Bb4 Eb4 D4 C4 B3 A3 B3 D4+F4 F4+A4 B4+G5"


def pianist(**options):
    return Hands("piano", **options)


def test_a_melody_does_not_flip_a_held_chord():
    assert pianist().hold("C3 E3 G3").tune(TUNE).heard() == "C"


@pytest.mark.parametrize("pedal", [False, True])
def test_a_melody_does_not_flip_a_chord_that_was_let_go(pedal):
    assert pianist().pedal(pedal).tap("C3 E3 G3").tune(TUNE).heard() == "C"


def test_a_melody_may_leap_down_beside_a_held_chord():
    assert pianist().hold("C3 E3 G3").tune("E4 A3 D4 Bb3", ms=900).heard() == "C"


def test_a_quick_ornament_is_no_chord():
    assert pianist().tap("C3 E3 G3").press("B4 C5 D5", apart_ms=25).heard() == "C"


def test_a_melody_alone_makes_no_chord():
    assert pianist().pedal(True).tune("G3 A3 B3 C4 D4 E4 F4 A4 C5").heard() == ""


def test_a_low_melody_far_above_the_chord_is_still_melody():
    assert pianist().pedal(True).tap("C2 E2 G2").tune("A3 F3 B3 D4").heard() == "C"


def test_overlapping_melody_notes_and_right_hand_triads_leave_a_held_chord():
    assert pianist().hold("C3 E3 G3").press("D5 F5 A5", apart_ms=150).tap("B4 D5 G5").heard() == "C"


@pytest.mark.parametrize("melody", ["D4", "A4", "B4", "F#5", "D5 F5", "A4 A5"])
def test_melody_that_lands_with_the_chord_is_not_part_of_it(melody):
    assert pianist().tap(f"C3 E3 G3 {melody}").heard() == "C"


@pytest.mark.parametrize(
    ("keys", "chord"),
    [
        ("C2 E4 G4 C5", "C"),
        ("A1 A2 C4 E4 G4", "Am7"),
        ("C2 E4 G4 Bb4 D5", "C9"),
        ("G3 B3 D4 F4", "G7"),
        ("D5 F#5 A5", "D"),
        ("C3 G3 Eb4", "Cm"),
        ("F2 C3 A5", "F"),
    ],
)
def test_a_chord_may_lie_anywhere_and_in_both_hands(keys, chord):
    assert pianist().tap(keys).heard() == chord


def test_right_hand_chords_move_over_a_held_bass():
    assert pianist(bass_inversion=True).hold("C2").tap("E4 G4 C5").tap("F4 A4 C5").heard() == "C F/C"


def test_a_legato_change_up_the_keyboard_is_not_melody():
    assert pianist().hold("G3 B3 D4").hold("E4 G4 B4", 80).release("G3 B3 D4").heard() == "G Em"


def test_a_stride_chord_stands_on_its_bass_note():
    assert pianist().tap("A1").wait(200).tap("C3 E3 G3").heard() == "Am7"


@pytest.mark.parametrize("changes_pedal", [True, False])
def test_pedalled_arpeggios_are_chords(changes_pedal):
    hands = pianist()
    for arpeggio in ("C3 E3 G3", "A2 E3 C4", "F2 C3 A3", "G2 D3 B3", "C2 G2 Eb3"):
        hands.pedal(not changes_pedal).pedal(True).tune(arpeggio)
    assert hands.heard() == "C Am F G Cm"


def test_an_arpeggio_needs_the_pedal_or_the_fingers():
    assert pianist().tune("C3 E3 G3").heard() == ""
    assert pianist().press("C3 E3 G3", apart_ms=200).heard() == "C"


def test_an_arpeggio_gains_its_seventh_only_when_it_is_played():
    assert pianist().pedal(True).tune("G2 B2 D3 F3").heard() == "G G7"


def test_a_missing_third_comes_from_the_key_until_one_is_played():
    assert pianist().tap("C3 E3 G3").tap("A1 E2 A2").heard() == "C Am"
    assert pianist().tap("C3 E3 G3").hold("A1 E2 A2").tune("C#5 C5").heard() == "C Am A"


def test_a_crushed_note_in_the_melody_is_no_cancel():
    assert pianist().tap("C3 E3 G3").tap("D5 Eb5 E5").heard() == "C"


def test_melody_never_puts_the_band_in_doubt():
    assert not pianist().tap("C3 E3 G3").press("F#5").reader.in_doubt_about(parse_chord("C"))
    assert pianist().tap("C3 E3 G3").press("F2").reader.in_doubt_about(parse_chord("C"))


def alberti(*chords):
    return " ".join(f"{chord} {chord.split()[1]}" for chord in chords)


@pytest.mark.parametrize("ms", [110, 250, 500])
@pytest.mark.parametrize("pedal", [False, True])
def test_an_alberti_bass_is_its_chords(ms, pedal):
    hands = pianist()
    for chord in ("C3 G3 E3", "C3 A3 F3", "B2 G3 D3", "C3 G3 E3", "D3 G3 F3", "A2 E3 C3", "C3 G3 E3"):
        hands.pedal(False).pedal(pedal).tune(alberti(chord, chord), ms)
    assert hands.heard() == "C F G C G7 Am C"


def test_an_alberti_bass_is_heard_at_its_fourth_note_and_then_at_each_third():
    hands = pianist(bass_inversion=True).tune(alberti("C3 G3 E3", "C3 A3 F3"))
    assert (hands.heard(), [time_us // 200_000 + 1 for time_us, _ in hands.changes]) == ("C F/C", [4, 7])


def test_an_alberti_bass_at_middle_c_under_a_tune():
    hands = pianist().tune("C4+C5 G4 E4+E5 G4 D4+B4 G4 F4+D5 G4 C4+C5 G4 E4 G4 C4+A5 A4 F4 A4")
    assert hands.heard() == "C G7 C F"


def test_a_tune_may_fall_between_the_notes_of_an_alberti_bass():
    assert pianist().tune("A2 E4 E3 D4 C3 C4 E3 B4", ms=150).heard() == "Am"


def test_a_tune_in_the_shape_of_an_alberti_bass_leaves_a_held_chord():
    assert pianist().hold("C3 E3 G3").tune("D4 A4 F4 A4").heard() == "C"


@pytest.mark.parametrize("overlap_ms", [-100, 40])
def test_an_alberti_bass_may_be_staccato_or_legato(overlap_ms):
    names = alberti("C3 G3 E3", "C3 A3 F3", "B2 G3 D3", "C3 G3 E3").split()
    events = [
        (1000 * (200 * step + (0 if is_down else 200 + overlap_ms)), is_down, note_number(name))
        for step, name in enumerate(names)
        for is_down in (True, False)
    ]
    assert pianist().play(events).heard() == "C F G C"
