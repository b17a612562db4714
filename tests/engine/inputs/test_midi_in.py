from itertools import pairwise

import pytest

from arranger.errors import ArrangerError
from arranger.midi.exclusive.resets import Reset
from arranger.midi.messages import Port
from tests.engine.rig import PLAIN, Rig, one_main, save_style
from tests.midi.requests import data_request

FULL_BAND = one_main(
    'drums: "hat | x x x x |"',
    *(f'{part}: "| 1 _ _ _ |"' for part in ("bass", "acc1", "acc2", "acc3", "acc4", "acc5", "acc6")),
    parts="".join(f"  acc{number}: {{sound: Piano 1}}\n" for number in range(2, 7)),
)
KEYBOARD_PARTS = ("upper2", "upper3", "lower1", "lower2", "manual-bass", "harmony", "manual-drums")

# As the documents print them: the NRPN's LSB, the name, and the channels that it silences.
E96 = [
    (0x10, "upper1", {4}), (0x11, "lower1", {11}), (0x12, "manual-bass", {12}), (0x13, "upper2", {6}),
    (0x14, "manual-drums", {16}), (0x18, "acc5", {8}), (0x19, "acc6", {9}), (0x1A, "drums", {10}),
    (0x1B, "bass", {2}), (0x1C, "acc1", {1}), (0x1D, "acc2", {3}), (0x1E, "acc3", {5}), (0x1F, "acc4", {7}),
    (0x20, "accompaniment", {1, 3, 5, 7, 8, 9}),
]  # fmt: skip
E80 = [
    *E96, (0x21, "uppers", {4, 6, 13}), (0x22, "lowers", {11, 14}), (0x23, "basses", {2, 12}),
    (0x24, "rhythm", {10}), (0x25, "upper3", {13}), (0x26, "harmony", {15}), (0x27, "lower2", {14}),
]  # fmt: skip
E15 = [
    (0x10, "upper1", {4}), (0x11, "lower1", {3}), (0x12, "manual-bass", {2}), (0x19, "manual-drums", {16}),
    (0x1A, "drums", {10}), (0x1B, "bass", {8}), (0x1C, "acc1", {5}), (0x1D, "acc2", {6}), (0x1E, "acc3", {7}),
]  # fmt: skip
ROWS = [(model, *row) for model, rows in (("e-80", E80), ("e-96", E96), ("e-15", E15)) for row in rows]
BASIC = {"e-80": 12, "e-96": 12, "e-15": 0}


def nrpn(lsb, value, channel=12):
    return [bytes((0xB0 | channel, *pair)) for pair in ((99, 0x4F), (98, lsb), (6, value))]


def channels_playing(rig):
    """Plays both hands for a bar."""
    start = rig.now
    rig.press("C3 E3 G3").at(start + 0.1).press("E5").at(start + 2.1).lift()
    return {channel for channel in range(1, 17) if rig.notes(channel, since=start)}


@pytest.mark.parametrize(("model", "lsb", "name", "channels"), ROWS)
def test_each_part_switch_is_received(model, lsb, name, channels):
    all_on = (f"part {part} on" for part in KEYBOARD_PARTS)
    rig = Rig(f"model {model}", "channel manual-drums 16", *all_on, style=FULL_BAND)
    everything = channels_playing(rig)
    assert everything - channels_playing(rig.midi(*nrpn(lsb, 0x3F, BASIC[model]))) == channels
    assert channels_playing(rig.midi(*nrpn(lsb, 0x40, BASIC[model]))) == everything


@pytest.mark.parametrize(
    ("model", "lsb", "name"),
    [*(row[:3] for row in ROWS), ("e-96", 0x15, "rx1"), ("e-96", 0x17, "rx3"), ("e-15", 0x14, "rx2")],
)
def test_each_part_switch_is_sent_on_the_basic_channel(model, lsb, name):
    for word, value in (("off", 0), ("on", 0x7F)):
        sent = Rig(f"model {model}").at(1).do(f"part {name} {word}").hexes(1)
        assert sent[:3] == [data.hex(" ").upper() for data in nrpn(lsb, value, BASIC[model])]


@pytest.mark.parametrize(
    ("model", "lsb", "channel"),
    [("e-96", 0x15, 12), ("e-96", 0x16, 13), ("e-96", 0x17, 14), ("e-15", 0x14, 10)],
)
def test_the_receive_only_parts_are_switched(model, lsb, channel):
    note = bytes((0x90 | channel, 60, 100))
    rig = Rig(f"model {model}", "channel nta1 off", "channel nta2 off").at(1).midi(note)
    assert rig.hanging()
    assert rig.midi(*nrpn(lsb, 0, BASIC[model])).midi(note).hanging() == []


def test_off_releases_at_once_and_on_joins_the_pattern_where_it_is():
    rig = Rig("chord C").at(0.2).midi(*nrpn(0x1B, 0)).at(0.9).midi(*nrpn(0x1B, 127)).at(1.2)
    assert [note[:2] for note in rig.notes("bass")] == [(0, 0.2), (1, None)]
    assert rig.sounding("bass") == "G2"


def test_a_group_masks_its_parts_without_changing_their_switches():
    rig = Rig("part acc2 off", "part accompaniment off", "part accompaniment on", style=FULL_BAND)
    assert channels_playing(rig) >= {1, 5}
    assert rig.notes("acc2") == []


def test_the_halves_of_the_number_may_come_in_either_order_and_null_ends_it():
    rig = Rig().midi("BC 62 1B", "BC 63 4F", "BC 06 00", "BC 65 7F", "BC 64 7F", "BC 06 7F")
    assert not rig.engine.status().parts["bass"].on


def test_each_channel_keeps_its_own_parameter_number():
    rig = Rig().midi("BC 63 4F", "B0 63 01", "B0 62 20", "BC 62 1B", "B0 06 7F", "BC 06 00")
    assert not rig.engine.status().parts["bass"].on


def test_switches_count_only_on_the_basic_channel_of_midi_in_but_on_any_of_keys():
    assert Rig().midi(*nrpn(0x1B, 0, channel=3)).engine.status().parts["bass"].on
    assert not Rig().keys(*nrpn(0x1B, 0, channel=3)).engine.status().parts["bass"].on


def test_switches_still_work_after_gm_on_and_are_not_echoed():
    rig = Rig().at(1).midi(Reset.GM_ON.value, *nrpn(0x1B, 0)).at(2)
    assert (rig.engine.status().parts["bass"].on, rig.hexes(1)) == (False, [])


@pytest.mark.parametrize("channel", [13, 14])
def test_notes_on_a_note_to_arranger_channel_are_silent_chord_keys_whatever_their_pitch(channel):
    rig = Rig().midi(*(bytes((0x90 | channel, key, 90)) for key in (77, 81, 84))).at(0.3)
    assert (rig.values("chord"), rig.sounding("bass")) == (["F"], "F1")
    assert not [data for data in rig.heard(Port.KEYBOARD) if data[0] == "9"]


def test_in_arranger_mode_seven_channels_reach_the_keyboard_parts():
    rig = Rig("part lower2 on", "part harmony on", "sync-start off").at(1)
    rig.midi(*(bytes((0x90 | channel, 60, 90)) for channel in range(16)))
    assert [int(data[1], 16) + 1 for data in rig.heard(Port.KEYBOARD, 1)] == [4, 6, 11, 12, 13, 14, 15]
    assert len(rig.heard(Port.SONG, 1)) == 9


@pytest.mark.parametrize("reset", [Reset.GM_ON, Reset.GM2_ON, Reset.GS_RESET])
@pytest.mark.parametrize("back", [Reset.GM_OFF, Reset.EXIT_GS])
def test_after_a_reset_all_channels_reach_the_song_parts_until_the_return(reset, back):
    rig = Rig().midi(reset.value).at(1).midi("93 3C 40", "9D 3C 40").press("C5").at(2)
    assert (rig.heard(Port.SONG, 1), rig.heard(Port.KEYBOARD, 1)) == (["93 3C 40", "9D 3C 40"], ["93 48 50"])
    assert rig.values("chord") == []
    assert rig.midi(back.value).at(3).midi("93 3E 40").heard(Port.KEYBOARD, 3) == ["93 3E 40"]


@pytest.mark.parametrize("meddling", [[Reset.GS_RESET.value], ["C1 50"]])
def test_starting_the_style_restores_its_sounds(meddling):
    rig = Rig("start").at(1).do("stop").midi(*meddling).at(2)
    assert "C1 20" not in rig.heard(Port.SONG, 1)
    heard = rig.do("chord C", "start").at(2.1).heard(Port.SONG, 2)
    assert heard.index("C1 20") < [data[:2] for data in heard].index("91")


def test_a_daws_volume_automation_survives_its_loop():
    rig = Rig().midi("FA").clocks(5).midi("B1 07 20", "FC", "FA").clocks(5)
    assert [data for data in rig.heard(Port.SONG) if data.startswith("B1 07")][-1] == "B1 07 20"


def test_a_part_can_move_to_another_channel_or_off():
    rig = Rig("channel bass 16", "channel acc1 off", "chord C").at(0.1).midi("9F 30 40")
    assert (rig.names(16), rig.notes(2), rig.notes(1)) == ("C2", [], [])
    assert "CF 20" in rig.hexes()
    assert "91 30 40" in rig.heard(Port.SONG, 0.1)


def test_a_kit_away_from_channel_ten_is_announced_to_gs_and_gm2_modules():
    sent = Rig("channel drums 3").at(1).hexes()
    assert {"F0 41 10 42 12 40 13 15 02 16 F7", "B2 00 78"} <= set(sent)


@pytest.mark.parametrize(
    ("kind", "data"),
    [
        ("notes", "93 3C 40"), ("pressure", "D3 40"), ("bend", "E3 00 50"), ("program", "C3 05"),
        ("modulation", "B3 01 40"), ("volume", "B3 07 40"), ("pan", "B3 0A 10"), ("expression", "B3 0B 40"),
        ("c1", "B3 10 40"), ("sustain", "B3 40 7F"), ("sostenuto", "B3 42 7F"), ("soft", "B3 43 7F"),
        ("portamento", "B3 41 7F"), ("reverb", "B3 5B 10"), ("chorus", "B3 5D 10"),
    ],
)  # fmt: skip
def test_each_filter_works_both_ways_and_for_one_part(kind, data):
    data_on_keys = data.replace("3C", "48")
    for setting, passes in (("on", True), ("off", False), ("off upper1", False), ("off bass", True)):
        rig = Rig(f"receive {kind} {setting}").at(1).midi(data)
        assert (data in rig.heard(Port.KEYBOARD, 1)) == passes
        rig = Rig(f"transmit {kind} {setting}").at(1).keys(data_on_keys).at(2)
        assert (data_on_keys in rig.hexes(1)) == passes
        assert data_on_keys in rig.heard(Port.KEYBOARD, 1)


def test_data_entry_is_filtered_with_the_kind_of_parameter_it_belongs_to():
    rig = (
        Rig("receive nrpn off")
        .at(1)
        .midi("B3 63 01", "B3 62 20", "B3 06 10", "B3 65 00", "B3 64 00", "B3 06 0C")
    )
    assert rig.heard(Port.KEYBOARD, 1) == ["B3 65 00", "B3 64 00", "B3 06 0C"]


def test_the_filters_that_belong_to_no_part():
    rig = Rig(
        "receive sysex off", "receive part-switches off", "receive position off", "receive chord-keys off"
    )
    rig.at(1).midi("F0 7E 7F 06 01 F7", *nrpn(0x1B, 0), "F2 20 00", "9D 30 40", "FB").clocks(3)
    assert (rig.engine.status().parts["bass"].on, rig.beats()[0][1:], rig.values("chord")) == (
        True,
        (1, 1),
        [],
    )
    assert not [data for data in rig.hexes() if data.startswith("F0 7E")]
    with pytest.raises(ArrangerError, match="for one part"):
        rig.do("receive sysex on bass")


def test_with_local_control_off_the_keys_sound_only_through_midi_out():
    rig = Rig().at(1).midi("BC 7A 00").press("C5").at(2)
    assert (rig.names("upper1"), rig.heard(Port.KEYBOARD, 1)) == ("C5", [])
    assert rig.do("local on").hexes(2) == ["BC 7A 7F"]


def test_chord_keys_are_sent_only_on_request():
    assert Rig().press("C3").notes(14) == []
    assert Rig("transmit chord-keys on").press("C3").at(1).lift().notes(14)[0][:3] == (0, 1, 48)


@pytest.mark.parametrize(
    ("program", "section"),
    [
        (0x08, "main-b"), (0x01, "main-c"), (0x09, "main-d"), (0x58, "fill-a"), (0x60, "fill-b"),
        (0x59, "fill-c"), (0x61, "fill-d"), (0x40, "intro-a"), (0x41, "intro-b"), (0x48, "ending-a"),
        (0x49, "ending-b"), (0x70, "break"), (0x54, "break"),
    ],
)  # fmt: skip
def test_a_program_on_the_style_channel_chooses_the_section(program, section):
    assert Rig("chord C").at(0.3).midi(bytes((0xC9, program))).at(2.1).values("section")[1] == section


@pytest.mark.parametrize(
    ("program", "basic", "advanced"),
    [
        (0x50, "fill-b", "fill-d"),
        (0x51, "fill-a", "fill-c"),
        (0x52, "intro-a", "intro-b"),
        (0x53, "ending-a", "ending-b"),
    ],
)
def test_older_models_programs_act_at_the_present_level(program, basic, advanced):
    for main, section in (("a", basic), ("d", advanced)):
        rig = Rig(f"main {main}", "chord C").at(0.3).midi(bytes((0xC9, program))).at(2.1)
        assert section in rig.values("section")


def test_the_bank_chooses_the_style_and_bank_zero_the_kit():
    save_style("mine", f"bank: 99/7\n{PLAIN}")
    rig = Rig().midi("B9 00 63", "B9 20 07", "C9 09").at(1)
    assert (rig.values("style")[-1], rig.values("section")[-1]) == ("mine", "main-d")
    rig.midi("B9 00 00", "C9 08")
    assert (rig.heard(Port.SONG, 1), rig.values("section")[-1]) == (["B9 00 00", "C9 08"], "main-d")
    assert "bank 99, 8" in rig.midi("B9 00 63", "B9 20 08", "C9 00").notices()[0]


def test_style_and_section_are_sent_only_on_request_and_drive_another_arranger():
    save_style("mine", f"bank: 99/7\n{PLAIN}")
    assert Rig().at(1).do("main b").hexes(1) == []
    sent = Rig("transmit style-select on", style="mine").at(1).do("main b").hexes(1)
    assert sent == ["B9 00 63", "B9 20 07", "C9 08"]
    assert Rig().midi(*sent).engine.status().style == "mine"


@pytest.mark.parametrize("source", ["keys", "in"])
def test_silence_after_active_sensing_resets_that_input(source):
    rig = Rig().midi("FE", "93 48 40", "B3 40 7F", source=source).at(0.3).midi("FE", source=source).at(0.719)
    assert rig.hanging()
    assert rig.at(0.721).hanging() == []
    assert rig.midi("93 48 40", source=source).at(9).hanging()


@pytest.mark.parametrize("request_", ["F0 7E 7F 06 01 F7", "F0 7E 10 06 01 F7", "F0 7F 10 06 01 F7"])
def test_the_identity_reply(request_):
    assert Rig().at(1).midi(request_).hexes(1) == ["F0 7E 10 06 02 41 42 00 01 03 00 01 00 00 F7"]


@pytest.mark.parametrize(
    ("model", "request_"), [("e-80", "F0 7E 11 06 01 F7"), ("e-96", "F0 7E 7F 06 01 F7")]
)
def test_no_identity_reply_for_another_device_or_from_a_model_that_has_none(model, request_):
    assert Rig(f"model {model}").at(1).midi(request_).hexes(1) == []


@pytest.mark.parametrize("model", ["e-500", "e-600"])
def test_the_e500_and_e600_are_plain_modules_whose_keyboard_sends_on_channel_one(model):
    rig = Rig(f"model {model}").at(1).press("C5").midi("9D 3C 40")
    assert (rig.names(1), rig.heard(Port.SONG, 1)) == ("C5", ["9D 3C 40"])


@pytest.mark.parametrize("data", ["", "3C", "90 3C", "90 3C 80", "F0 41", "F2 00", "F4", "FF", "F0 F7"])
def test_broken_messages_are_ignored(data):
    rig = Rig().at(1).keys(data).midi(data).at(2)
    assert (rig.hexes(1), rig.heard(Port.KEYBOARD, 1)) == ([], [])


def test_a_data_request_is_answered_on_midi_out_with_what_the_band_set():
    rig = Rig("volume bass 33").at(1).midi(data_request(bytes.fromhex("40 12 19"), 1))
    assert rig.hexes(1) == ["F0 41 10 42 12 40 12 19 21 74 F7"]


def test_a_bulk_dump_goes_out_in_paced_packets():
    rig = Rig().at(1).midi(data_request(bytes.fromhex("48 00 00"), 0x1D * 128 + 16)).at(9)
    times = [time for time, _ in rig.sent(1)]
    assert len(times) == 30
    assert min(later - earlier for earlier, later in pairwise(times)) > 0.0399


def test_after_a_reset_the_bands_very_next_note_has_its_own_sound():
    heard = Rig("chord C").at(0.2).midi(Reset.GS_RESET.value).at(0.6).heard(Port.SONG, 0.2)
    assert heard.index("C1 20") < [data[:2] for data in heard].index("91")


def test_a_bend_that_was_let_through_comes_back_to_the_centre():
    rig = (
        Rig()
        .at(1)
        .keys("E0 00 60")
        .do("transmit bend off")
        .keys("E0 00 50", "E0 00 40", "E0 00 60", "E0 00 40")
    )
    assert rig.hexes(1) == ["E3 00 60", "E3 00 40"]


def test_leaving_in_mid_fade_gives_an_outside_module_its_volume_back():
    assert Rig("chord C", "fade out").at(2).finish().hexes()[-1] == "F0 7F 7F 04 01 00 7F F7"
