"""Controllers as they really behave. A gesture is milliseconds and messages."""

import pytest

from arranger.errors import ArrangerError
from tests.engine.rig import Rig

PEDAL = "0 B0407F, 300 B04000"
BOUNCING = "0 B0407F, 3 B04000, 6 B0407F, 300 B04000, 304 B0407F, 309 B04000"
INVERTED = "0 B04000, 2 B0407F, 5 B04000, 300 B0407F"
HALF_PEDAL = "0 B04010, 20 B04041, 70 B0403E, 120 B04044, 170 B0407F, 400 B04030, 420 B04000"
NO_RELEASE = "0 B0507F, 2 B0507F"
PREFIXED_KEY = "0 B05825, 0 902450, 200 B05800, 200 802440"
DOUBLE_PAD = "0 992450, 8 892400, 12 992430, 20 B9107F, 90 892400"
PROGRAM_BUTTON = "0 B00000, 1 B02001, 2 B00764, 3 C005"


def make(rig, seconds, gesture):
    for step in gesture.split(","):
        ms, data = step.split()
        rig.at(seconds + int(ms) / 1000).keys(data)
    return rig


def tempo(rig):
    return rig.engine.status().tempo_bpm


@pytest.mark.parametrize(
    ("gesture", "name"),
    [
        (PEDAL, "cc:64@1"), (BOUNCING, "cc:64@1"), (INVERTED, "cc:64@1/inverted"), (HALF_PEDAL, "cc:64@1"),
        (NO_RELEASE, "cc:80@1/latching"), (PREFIXED_KEY, "note:C2@1"), (DOUBLE_PAD, "note:C2@10"),
        (PROGRAM_BUTTON, "program:6@1"),
    ],
)  # fmt: skip
def test_learn_finds_the_control_and_then_one_press_is_one_command(gesture, name):
    rig = make(Rig("learn tempo-by 1"), 1, gesture).at(3)
    assert (rig.engine.status().mappings, tempo(rig)) == (((name, "tempo-by 1"),), 120)
    restarted = Rig(*rig.engine.settings_commands())
    for each in (rig, restarted):
        make(make(each, 4, gesture), 6, gesture).at(8)
        assert each.states("tempo")[1:] == [
            (pytest.approx(4, abs=0.03), "121.0"),
            (pytest.approx(6, abs=0.03), "122.0"),
        ]
        assert each.hanging() == []


def test_a_velocity_prefix_is_not_learned_and_melody_goes_on_as_before():
    rig = make(make(Rig("learn start-stop"), 1, PREFIXED_KEY), 2, PREFIXED_KEY.replace("24", "48"))
    assert (rig.at(3).engine.running, rig.names("upper1")) == (False, "C5")


def test_letting_go_of_the_sustain_pedal_is_not_the_gesture():
    rig = Rig().keys("B0 40 7F").do("learn fill").at(0.5).keys("B0 40 00")
    assert make(rig, 3, "0 B0507F, 99 B05000").at(4).engine.status().mappings == (("cc:80@1", "fill"),)
    assert rig.hanging() == []


def test_a_latching_footswitch_acts_at_every_press():
    rig = make(Rig("learn tempo-by 1"), 1, "0 B0507F")
    assert tempo(make(rig, 3, "0 B05000, 4 B0507F, 7 B05000, 900 B0507F, 1800 B05000").at(6)) == 123


def test_a_pedal_that_repeats_itself_while_it_is_down_acts_once():
    rig = make(Rig("map cc:64 tempo-by 1"), 0, PEDAL)
    assert tempo(make(rig, 1, "0 B0407F, 100 B0407F, 200 B0407F, 300 B04000")) == 122


def test_a_switch_that_is_held_ends_where_a_very_short_press_leaves_it():
    rig = make(Rig("map cc:80 metronome"), 1, "0 B0507F, 10 B05000")
    assert rig.engine.status().switches["metronome"]
    assert not rig.at(1.1).engine.status().switches["metronome"]


@pytest.mark.parametrize(
    ("right", "left", "two_left"), [("01", "7F", "7E"), ("01", "41", "42"), ("41", "3F", "3E")]
)
def test_an_endless_knob_in_each_encoding(right, left, two_left):
    turns = ", ".join(
        f"{50 * at} B015{value}" for at, value in enumerate([right, right, left, two_left, left])
    )
    assert make(Rig("map cc:21 tempo-by"), 1, turns).values("tempo")[1:] == [
        "121.0",
        "122.0",
        "121.0",
        "119.0",
        "118.0",
    ]
    rig = make(Rig("learn volume bass"), 1, f"0 B015{right}, 60 B015{right}, 99 B015{right}")
    assert make(rig, 3, turns).engine.status().parts["bass"].volume == 98


def test_a_fader_is_learned_and_not_its_touch_note_or_its_fine_half():
    rig = make(
        Rig("learn volume keys"),
        1,
        "0 906840, 20 B03500, 20 B01540, 40 B03510, 40 B01541, 60 B01543, 99 806800",
    )
    assert rig.at(2).engine.status().mappings == (("cc:21@1", "volume keys"),)


def test_a_sustain_pedal_of_the_other_polarity():
    rig = Rig("sustain-pedal inverted").at(1).keys("B0 40 00").at(2).keys("B0 40 7F")
    assert rig.sent(since=1) == [(1, "B3 40 7F"), (2, "B3 40 00")]


@pytest.mark.parametrize(("setting", "status"), [("auto", "9"), ("3", "2")])
def test_drum_pads_play_drums_and_leave_the_chord_alone(setting, status):
    rig = Rig(f"drum-pads {setting}").press("C3 E3 G3").at(0.5).lift()
    make(rig, 1.5, f"0 9{status}2650, 99 8{status}2600").at(2)
    assert (rig.values("chord"), rig.names("manual-drums"), rig.sounding("manual-drums")) == (["C"], "D2", "")


def test_a_keyboard_that_sends_only_on_channel_10_still_plays_chords():
    assert Rig().keys("99 26 50").at(1).values("chord") == ["D"]
    assert Rig("drum-pads off").press("C5").keys("99 26 50").at(1).values("chord") == ["D"]


def nrpn(*entries):
    """Each entry follows the number 300, and is followed by RPN Null."""
    steps = (
        f"{40 * at} B0{data}"
        for at, entry in enumerate(entries)
        for data in ("6302", "622C", *entry.split(), "657F", "647F")
    )
    return ", ".join(steps)


@pytest.mark.parametrize(
    ("gesture", "name", "move", "volume"),
    [
        (nrpn("0620", "0621", "0622"), "nrpn:300@1", nrpn("0633"), 51),
        (nrpn("0641 2600", "0641 2640", "0642 2600"), "nrpn:300@1", nrpn("0633 267F"), 51),
        (nrpn("0600 2620", "0600 2621"), "nrpn:300@1/fine", nrpn("0600 2633"), 51),
        (nrpn("6000", "6000"), "nrpn:300@1/endless", nrpn("6100", "6100", "6100", "6000"), 98),
        ("0 906A7F, 20 E20020, 40 E24020, 60 E20021, 99 906A00", "bend@3", "0 E27F33", 51),
    ],
)
def test_nrpn_knobs_and_pitch_bend_faders_are_learned(gesture, name, move, volume):
    rig = make(Rig("learn volume bass"), 1, gesture).at(3)
    assert rig.engine.status().mappings == ((name, "volume bass"),)
    for each in (rig, Rig(*rig.engine.settings_commands())):
        assert make(each, 4, move).engine.status().parts["bass"].volume == volume
        assert [data for _, data in each.sent(since=4) if data[:2] in ("B3", "E3")] == []


def test_an_nrpn_button_is_learned():
    press = nrpn("067F", "0600")
    assert tempo(make(make(Rig("learn tempo-by 1"), 1, press), 3, press)) == 121


def test_other_parameters_still_reach_the_parts_and_a_mapped_data_slider_still_works():
    other = nrpn("0633").replace("622C", "622D")
    rig = make(Rig("map nrpn:300 volume bass"), 1, other)
    assert (rig.engine.status().parts["bass"].volume, (1, "B3 06 33") in rig.sent(since=1)) == (100, True)
    assert make(Rig("map cc:6 volume bass"), 1, other).engine.status().parts["bass"].volume == 51


def test_a_fader_that_bent_the_melody_before_it_was_learned_leaves_it_in_tune():
    rig = make(Rig().keys("E0 00 20").do("learn volume bass"), 1, "0 E00021, 20 E00022").at(3)
    assert [data for _, data in rig.sent(since=1) if data[0] == "E"] == ["E3 00 40"]


def test_a_bend_cannot_press_a_button_and_learn_says_so_once_and_waits():
    rig = make(Rig("learn fill"), 1, "0 E00050, 20 E00060, 40 E00040")
    assert ["can only set a number" in notice for notice in rig.notices()] == [True]
    assert make(rig, 3, PEDAL).at(5).engine.status().mappings == (("cc:64@1", "fill"),)
    with pytest.raises(ArrangerError, match="can only set a number"):
        Rig("map bend fill")
