"""Keys and pedals that stay down while the panel or the song changes."""

import pytest

from arranger.midi.messages import Port
from tests.engine.rig import Rig

LEFT_HOLD = ("left-hold on", "part lower1 on")


@pytest.mark.parametrize("finish", ["ending", "stop"])
def test_a_chord_that_is_lifted_after_the_band_has_stopped_does_not_ring_on(finish):
    rig = Rig(*LEFT_HOLD).press("C3 E3 G3").at(1).do(finish).at(5)
    assert (rig.sounding("lower1"), rig.lift().at(6).sounding("lower1")) == ("C3 E3 G3", "")


@pytest.mark.parametrize(("fingering", "ringing"), [("intelligent", ""), ("single-finger", "Bb2 B2 C3")])
def test_the_keys_that_cancel_the_chord_do_not_ring_on(fingering, ringing):
    rig = Rig(*LEFT_HOLD, f"fingering {fingering}").press("C3 E3 G3").at(0.5).lift().at(1)
    assert rig.press("Bb2 B2 C3").at(1.2).lift().at(2).sounding("lower1") == ringing


@pytest.mark.parametrize("figure", ["trill 1/8", "arpeggio up 1/8"])
def test_the_harmony_stays_under_a_figure_that_is_an_octave_down(figure):
    rig = Rig("chord C", "part harmony on", "octave upper1 -1", figure).press("E5").at(0.1)
    assert (rig.sounding("upper1"), rig.sounding("harmony")) == ("E4", "C4")


@pytest.mark.parametrize("figure", ["trill 1/4", "arpeggio up 1/4"])
@pytest.mark.parametrize(
    ("change", "part", "names"),
    [
        ("transpose 2", "upper1", {"D5", "A5"}),
        ("octave upper1 1", "upper1", {"C6", "G6"}),
        ("part upper2 on", "upper2", {"C5", "G5"}),
    ],
)
def test_a_figure_takes_its_next_notes_from_the_panel_as_it_is_now(figure, change, part, names):
    rig = Rig("chord C", figure).press("C5 G5").at(0.9).do(change).at(2.2)
    assert set(rig.names(part, 0.9).split()) == names
    assert rig.lift().do("stop").at(3).hanging() == []


def test_the_module_finds_the_pedals_where_they_are_when_local_control_comes_back():
    for way_back in (lambda rig: rig.do("local on"), lambda rig: rig.midi("BC 7A 7F")):
        rig = way_back(Rig("local off").keys("B0 40 7F", "B0 0B 28").at(1))
        assert {"B3 40 7F", "B3 0B 28"} <= set(rig.heard(Port.KEYBOARD, 1))


def test_a_layer_that_comes_on_has_the_tuning_that_the_keyboard_sent_earlier():
    rig = Rig().keys("B0 65 00", "B0 64 01", "B0 06 4A", "B0 26 10").at(1).do("part upper2 on").at(2)
    assert "B5 65 00 B5 64 01 B5 06 4A B5 26 10" in " ".join(rig.heard(Port.KEYBOARD, 1))


@pytest.mark.parametrize("fingering", ["intelligent", "standard"])
def test_a_melody_key_is_no_part_of_the_chord_once_piano_fingering_is_left(fingering):
    rig = Rig("fingering piano").press("C3 E3 G3").at(0.5).press("E5").at(1).do(f"fingering {fingering}")
    rig.lift("C3 E3 G3").at(1.5).press("F2 A2 C3").at(2.5)
    assert rig.values("chord") == ["C", "F"]


@pytest.mark.parametrize("sound", ["default", "17"])
def test_a_memory_takes_back_drawbars_that_the_harmony_was_given_since(sound):
    memory = Rig("drawbars upper1 888000000", f"sound harmony {sound}").engine
    recalled = Rig("drawbars harmony gospel", *memory.panel_commands()).engine
    assert recalled.status().parts["harmony"] == memory.status().parts["harmony"]


@pytest.mark.parametrize(
    ("first", "second", "bass"), [("C3", "E3", "C2 E2"), ("C2 E2 G2", "F2 A2 C3", "C1 F1")]
)
def test_the_manual_bass_goes_up_to_keys_that_overlap_the_last(first, second, bass):
    rig = Rig("part manual-bass on").press(first).at(1).press(second).at(1.05).lift(first).at(2)
    assert (rig.names("manual-bass"), rig.lift().do("stop").hanging()) == (bass, [])


@pytest.mark.parametrize(("added", "lifted"), [(0.05, 0.15), (0.5, 1.5)])
def test_the_manual_bass_does_not_climb_a_chord_that_is_let_go(added, lifted):
    rig = Rig("part manual-bass on").press("C3").at(added).press("E3 G3").at(lifted).lift()
    assert rig.names("manual-bass") == "C2"


def test_pressing_on_a_drum_pad_or_choosing_its_kit_leaves_the_melody_alone():
    rig = Rig().press("C5").at(1).keys("99 24 40", "D9 50", "C9 05").at(2)
    assert rig.heard(Port.KEYBOARD, 1) == []
