import pytest

from arranger.errors import ArrangerError
from arranger.harmony.melody_harmony import Voicing
from arranger.midi.messages import Port
from tests.engine.rig import PLAIN, Rig, one_main

ALL_ON = [f"part {part} on" for part in ("upper2", "upper3", "lower1", "lower2", "manual-bass", "harmony")]


def stopped(*commands, **style):
    return Rig("sync-start off", *commands, **style).at(1)


def test_three_uppers_layer_each_in_its_own_octave():
    rig = stopped("part upper2 on", "part upper3 on", "octave upper2 -1", "octave upper3 1").press("E5")
    assert [rig.sounding(part) for part in ("upper1", "upper2", "upper3")] == ["E5", "E4", "E6"]


def test_uppers_split_by_range():
    rig = stopped("part upper3 on", "range upper1 C4..B5", "range upper3 C6..C8").press("B5 C6")
    assert (rig.names("upper1"), rig.names("upper3")) == ("B5", "C6")


def test_the_lowers_play_the_chord_zone_and_manual_bass_its_lowest_key():
    rig = stopped("part lower1 on", "part lower2 on", "part manual-bass on").press("E3 C3 G3 C5", gap=0.01)
    assert [rig.sounding(part) for part in ("lower1", "lower2", "manual-bass")] == ["C3 E3 G3"] * 2 + ["C2"]


def test_manual_drums_cover_the_whole_keyboard_untransposed_and_as_a_kit():
    rig = stopped("part manual-drums on", "transpose 3").press("C2 D5")
    assert rig.names("manual-drums") == "C2 D5"
    assert "BF 00 78" in rig.hexes()


@pytest.mark.parametrize(
    ("command", "data"),
    [
        ("sound upper2 flute", "C5 49"), ("volume upper2 17", "B5 07 11"), ("pan upper2 -20", "B5 0A 2C"),
        ("reverb upper2 3", "B5 5B 03"), ("chorus upper2 4", "B5 5D 04"),
    ],
)  # fmt: skip
def test_a_parts_sound_and_levels_reach_the_module_and_midi_out(command, data):
    rig = stopped("part upper2 on").do(command).at(2)
    assert rig.hexes(1)[-1] == rig.heard(Port.KEYBOARD, 1)[-1] == data


def test_the_players_mix_of_the_band_lasts_until_the_style_changes():
    rig = stopped("sound bass tuba", "start").do("stop", "start").at(2)
    assert [data for data in rig.hexes() if data.startswith("C1")][-1] == "C1 3A"
    assert "C1 21" in rig.do("stop", "style 8beat1").at(3).hexes(2)


def test_an_unknown_sound_gets_a_suggestion():
    with pytest.raises(ArrangerError, match="Flute"):
        stopped("sound upper1 floot")


@pytest.mark.parametrize(
    ("data", "channels"),
    [
        *((data, {4, 6, 13, 15}) for data in ("B0 40 7F", "B0 42 7F", "E0 00 60", "B0 01 40", "D0 30")),
        *((data, {4, 6, 13, 15, 11, 14, 12}) for data in ("B0 0B 30", "B0 43 7F")),
    ],
)
def test_pedals_and_wheels_reach_the_parts_they_should(data, channels):
    assert {int(sent[1], 16) + 1 for sent in stopped(*ALL_ON).keys(data).hexes(1)} == channels


def test_key_pressure_follows_its_note_through_a_transposition():
    assert stopped("transpose 2").press("C5").keys("A0 48 30").hexes(1)[-1] == "A3 4A 30"


def test_a_part_switched_under_the_pedal_takes_it_up_and_lets_it_go():
    rig = stopped().keys("B0 40 7F").do("part upper2 on").at(2).do("part upper2 off")
    assert [data for data in rig.hexes(1) if data.startswith("B5 40")] == ["B5 40 7F", "B5 40 00"]


def test_the_keyboards_own_program_change_chooses_the_melody_sound():
    assert stopped().keys("B0 00 08", "C0 18").at(2).hexes(1) == ["B3 00 08", "B3 20 00", "C3 18"]


@pytest.mark.parametrize("voicing", Voicing)
def test_harmony_puts_chord_notes_under_the_top_note_and_never_a_semitone(voicing):
    rig = stopped("part harmony on", f"voicing {voicing}", "chord C").press("F5")
    keys = [note.key for note in rig.notes("harmony")]
    assert keys
    assert all(key < 76 and key % 12 in (0, 4, 5, 7) for key in keys)
    assert rig.lift().hanging() == []


def test_harmony_follows_the_top_note_and_the_chord_under_it():
    rig = stopped("part harmony on", "chord C").press("E5").press("G4")
    assert rig.sounding("harmony") == "C5"
    assert rig.at(2).do("chord Em").sounding("harmony") == "G4"


def test_harmony_follows_a_legato_line_downwards():
    rig = stopped("part harmony on", "chord C").press("G5").at(2).press("E5").at(2.03).lift("G5")
    assert rig.names("harmony") == "E5 C5"


def test_harmony_has_the_melodys_sound_until_it_is_given_its_own():
    rig = stopped("part harmony on", "sound upper1 flute")
    assert rig.engine.status().parts["harmony"].patch.program == 73
    assert (
        rig.do("sound harmony oboe", "sound upper1 tuba").engine.status().parts["harmony"].patch.program == 68
    )


def test_the_dynamic_arranger_plays_as_hard_as_the_chord_is_struck():
    def bass(velocity, *commands):
        return Rig(*commands).press("C3 E3 G3", velocity=velocity).at(1).notes("bass")[0].velocity

    assert (
        bass(30, "dynamics on") < bass(80, "dynamics on") == bass(30) == bass(120) < bass(120, "dynamics on")
    )


def test_a_count_in_clicks_one_bar_and_start_is_sent_after_it():
    rig = stopped("count-in on", "chord C").do("start").at(3.2)
    assert [(note.start, note.key) for note in rig.notes("drums", until=3)] == [
        (1, 76),
        (1.5, 77),
        (2, 77),
        (2.5, 77),
    ]
    assert (rig.starts("bass"), (3, "FA") in rig.sent()) == ([3], True)


def test_the_metronome_clicks_every_beat_even_with_the_drums_off():
    rig = stopped("metronome on", "part drums off", style=one_main('bass: "| 1 . . |"', meter="3/4"))
    assert [note.key for note in rig.do("start").at(2.6).notes("drums")] == [76, 77, 77, 76]


def master_volumes(rig):
    return [(time, int(data[18:20], 16)) for time, data in rig.sent() if data.startswith("F0 7F 7F 04 01")]


def test_a_fade_out_ends_in_a_stop_and_the_volume_returns_after_the_tail():
    rig = Rig("chord C").at(1).do("fade out 4").at(9)
    assert [volume for _, volume in master_volumes(rig)] == [*range(126, -1, -1), 127]
    assert rig.states("running")[-1] == (5, "off")
    assert master_volumes(rig)[-1][0] == pytest.approx(7, abs=0.01)


def test_a_fade_in_waits_for_the_start():
    volumes = master_volumes(stopped("fade in 2").at(5).do("start").at(9))
    assert [volume for _, volume in volumes] == list(range(128))
    assert (volumes[1][0], volumes[-1][0]) == pytest.approx((5, 7), abs=0.02)


def test_a_second_fade_in_goes_on_from_where_the_first_has_got_to():
    rig = stopped("fade in 4", "start").at(2).do("fade in 1").at(3)
    assert [volume for _, volume in master_volumes(rig)] == list(range(128))


def test_one_touch_gives_each_main_its_right_hand_sound_at_the_bar_line():
    style = "one-touch: {a: Flute, b: Trumpet}\n" + PLAIN
    rig = Rig("one-touch on", "chord C", style=style).at(0.5).do("main b").at(3)
    assert [sent for sent in rig.sent() if sent[1].startswith("C3")] == [(0, "C3 49"), (2, "C3 38")]
    assert "C3 38" not in Rig("chord C", "main b", style=style).at(3).hexes()


def test_a_styles_scale_tuning_reaches_band_and_melody_and_leaves_with_it():
    rig = Rig(style="scale-tuning: Arabian\n" + PLAIN).at(1)
    assert [data for data in rig.heard(Port.KEYBOARD) if data.startswith("F0 41 10 42 12 50 14 40")]
    assert [data for data in rig.hexes() if data.startswith("F0 41 10 42 12 40 12 40")]
    assert [data for data in rig.do("style 8beat1").at(2).hexes(1) if "40 12 40" + " 40" * 12 in data]


def test_panic_ends_every_note_and_the_band_plays_on():
    rig = Rig().press("C3 E3 G3 C5").keys("B0 40 7F").midi("95 50 40").at(0.7).do("panic")
    assert rig.hanging() == []
    assert {f"B{channel:X} 7B 00" for channel in range(16)} <= set(rig.hexes(0.7))
    assert rig.at(2).notes("bass", 0.7)
