"""Which parts GS System Exclusive edits, and what comes back."""

import random

import pytest

from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import (
    data_set,
    for_device,
    from_nibbles,
    parse_roland,
    to_nibbles,
    to_septets,
)
from arranger.midi.messages import Port
from tests.engine.inputs.asking import asked, dt1, last_note, replies
from tests.engine.rig import Rig, save_song
from tests.midi.requests import data_request
from tests.sound.listening import balance_db, between, is_heard, level_db, pitch, track
from tests.sound.playing import cc, gs, off, on, play, program, raw

GS_RESET = Reset.GS_RESET.value
FLAT = " ".join(["0D"] * 12)
TO_442_HZ = dt1("40 00 00", "00 04 04 0F")


def near(key):
    return pytest.approx(key, abs=0.02)


def test_the_e_96s_part_4_is_upper1():
    rig = Rig("model e-96").midi(dt1("40 14 40", FLAT))
    assert (pitch(last_note(rig)), pitch(last_note(rig, channel=4))) == (near(68.49), near(68.49))
    assert asked(rig.midi("B3 07 20"), "40 14 19") == "20"
    assert not is_heard(last_note(rig.midi(dt1("40 14 19", "00"))))


def test_an_e_96_part_that_has_been_moved_is_set_on_its_new_channel_alone():
    rig = Rig("model e-96").midi(dt1("40 14 02", "00"), "B0 07 20", "B3 07 30")
    assert asked(rig, "40 14 19") == "20"


def test_an_edit_shows_on_the_panel_and_outlasts_the_start():
    rig = Rig("model e-96").midi(dt1("40 14 19", "21"), dt1("40 14 00", "00 49")).do("start").at(0.1)
    upper1 = rig.engine.status().parts["upper1"]
    assert (upper1.volume, upper1.patch.program, asked(rig, "40 14 19")) == (0x21, 0x49, "21")


def test_the_e_80s_song_part_4_is_not_upper1():
    assert pitch(last_note(Rig().midi(dt1("40 14 40", FLAT)))) == near(69)


def test_the_e_500s_arabian_scale_reaches_both_midi_in_and_the_keys():
    rig = Rig("model e-500").midi(dt1("40 11 40", "3A 6D 3E 34 0D 38 6B 3C 6F 40 36 0F"))
    assert (pitch(last_note(rig, "40")), pitch(last_note(rig, "40", channel=1))) == (near(63.49), near(63.49))


def test_the_e_600s_footages_reach_the_keys():
    rig = Rig("model e-600").at(1).midi(dt1("40 41 51", "00 00 0F"))
    assert rig.heard(Port.KEYBOARD, since=1) == [dt1("50 44 51", "00 00 0F").hex(" ").upper()]


def test_a_song_on_midi_in_cannot_turn_the_keys_into_drums():
    rig = Rig("model e-96").midi(GS_RESET, dt1("40 14 15", "02"))
    assert (asked(rig, "40 14 15"), asked(rig, "50 14 15")) == ("02", "00")


def test_gm2_scale_tuning_reaches_the_parts_that_listen_on_its_channels():
    rig = Rig().midi(f"F0 7E 7F 08 08 00 00 09 {FLAT} F7")
    assert [pitch(last_note(rig, channel=channel)) for channel in (4, 1, 3)] == [near(68.49)] * 2 + [near(69)]


def test_a_gm2_controller_destination_reaches_upper1():
    assert asked(Rig().midi("F0 7F 7F 09 01 03 00 4C F7"), "50 24 20") == "4C"


def test_a_reset_leaves_the_keys_in_tune():
    rig = Rig().midi(TO_442_HZ, GS_RESET)
    assert (pitch(last_note(rig)), pitch(last_note(rig, channel=1))) == (near(69.08), near(69))


def test_untuned_keys_follow_a_songs_tuning():
    assert pitch(last_note(Rig().midi(GS_RESET, TO_442_HZ))) == near(69.08)


@pytest.mark.parametrize("is_loaded", [False, True])
def test_a_songs_key_shift_and_volume_spare_the_keys(is_loaded, tmp_path):
    rig, usual_db = Rig(), level_db(last_note(Rig()))
    edits = (GS_RESET, dt1("40 00 05", "42"), raw("F0 7F 7F 04 01 00 00 F7"))
    if is_loaded:
        events = [
            *((tick, data.hex()) for tick, data in enumerate(edits)),
            (9, "90 3C 40"),
            (1900, "80 3C 40"),
        ]
        rig.do(f"song {save_song(tmp_path / 'song.mid', events)}", "start")
    else:
        rig.midi(*edits, "90 3C 40")
    note = last_note(rig)
    assert (pitch(note), level_db(note)) == (near(69), pytest.approx(usual_db, abs=0.1))


def test_with_no_song_a_master_setting_is_the_whole_instruments_until_a_reset():
    rig, usual_db = Rig().midi(dt1("40 00 04", "40 42")), level_db(last_note(Rig()))
    for key, change_db in ((71, -11.9), (69, 0)):
        note = last_note(rig)
        assert (pitch(note), level_db(note) - usual_db) == (near(key), pytest.approx(change_db, abs=0.1))
        rig.midi(GS_RESET)


def test_the_players_master_volume_and_tuning_reach_the_keys_under_a_song():
    rig = Rig("volume master 64", "master-tune 442").midi(GS_RESET, dt1("40 00 04", "00"))
    note = last_note(rig)
    assert pitch(note) == near(69.08)
    assert level_db(note) - level_db(last_note(Rig())) == pytest.approx(-11.9, abs=0.1)


def test_the_keyboard_parts_have_masters_of_their_own():
    rig = Rig().midi(dt1("50 00 05", "45"), GS_RESET)
    assert (pitch(last_note(rig)), pitch(last_note(rig, channel=1))) == (near(74), near(69))
    assert (asked(rig, "50 00 05"), asked(rig, "40 00 05")) == ("45", "40")
    assert not is_heard(last_note(rig.midi(dt1("50 00 04", "00"))))
    assert is_heard(last_note(rig, channel=1))


@pytest.mark.parametrize(("port", "has_tail"), [(Port.KEYBOARD, False), (Port.SONG, True)])
def test_the_keyboard_parts_have_a_reverb_of_their_own(port, has_tail):
    score = (dt1("50 01 33", "00"), cc(91, 127, 3), on(channel=3), 0.1, off(channel=3))
    assert is_heard(between(play(*score, port=port), 0.3)) == has_tail


def test_the_keyboards_reverb_time_and_chorus_level_are_heard():
    def tail_db(time):
        score = (dt1("50 01 34", time), cc(91, 127, 3), on(channel=3), 0.1, off(channel=3))
        return level_db(between(play(*score, port=Port.KEYBOARD, seconds=0.9), 0.7))

    def chorus(level):
        return play(dt1("50 01 3A", level), cc(10, 0, 3), cc(93, 127, 3), on(channel=3), port=Port.KEYBOARD)[
            :, 1
        ]

    assert tail_db("60") > tail_db("10") + 15
    assert (is_heard(chorus("40")), is_heard(chorus("00"))) == (True, False)


def test_pan_0_is_hard_left_on_the_e_80s_keyboard_parts_and_random_in_a_gs_song():
    notes = [step for at in range(6) for step in (at / 10, on(channel=3), at / 10 + 0.05, off(channel=3))]
    assert not is_heard(play(dt1("50 14 1C", "00"), *notes, port=Port.KEYBOARD)[:, 1])
    sides = track(balance_db, play(dt1("40 14 1C", "00"), *notes, seconds=0.6), 0.1)
    assert sides.min() < 0 < sides.max()


@pytest.mark.parametrize(("bank", "key"), [(79, 81), (80, 69), (91, 69), (92, 81)])
def test_the_e_80s_xv_tones_ignore_the_matrix(bank, key):
    assert pitch(play(cc(0, bank), program(0), gs("cc1_pitch", 0x4C), cc(16, 127), on())) == near(key)


@pytest.mark.parametrize(
    ("model", "kept"), [("e-15", ["50", "05", "10", "70", "10"]), ("e-96", ["50", "05", "28", "5F", "28"])]
)
def test_the_e_15s_own_parameters_and_wider_ranges(model, kept):
    edits = {"40 00 7E": "50", "40 01 20": "05", "40 11 16": "10", "40 11 1F": "70", "40 21 00": "10"}
    rig = Rig(f"model {model}").midi(GS_RESET, *(dt1(*edit) for edit in edits.items()))
    assert [asked(rig, address) for address in edits] == kept
    assert pitch(last_note(rig, "5D", channel=1)) == near(45 if model == "e-15" else 69)


@pytest.mark.parametrize(("model", "most"), [("e-15", 24), ("e-96", 28), ("e-600", 64)])
def test_no_more_voices_can_be_reserved_than_the_model_has(model, most):
    def reserve(drums):
        return f"{drums:02X} 04" + " 00" * 14

    rig = Rig(f"model {model}").midi(dt1("40 01 10", reserve(most - 4)), dt1("40 01 10", reserve(most - 3)))
    assert asked(rig, "40 01 10", 16) == reserve(most - 4)


def test_requests_that_a_roland_would_ignore_are_still_answered():
    rig = Rig("model e-96")
    assert (asked(rig, "40 11 41"), asked(rig, "40 01 30", 3), asked(rig, "40 00 01")) == (
        "40",
        "04 04 00",
        "",
    )


def test_a_keyboard_part_can_still_be_given_a_kit_and_a_pitch_offset():
    rig = Rig().midi(dt1("50 14 15", "01"), dt1("50 14 17", "0F 08"))
    assert (asked(rig, "50 14 15"), asked(rig, "50 14 17", 2)) == ("01", "0F 08")


def packets_of(address, nibbles):
    return [data_set(to_septets(address + at), nibbles[at : at + 128]) for at in range(0, len(nibbles), 128)]


def dump_of(rig, address, size):
    answers = replies(rig, data_request(to_septets(address), size), seconds=2)
    return b"".join(parse_roland(data).body[3:] for data in answers)


@pytest.mark.parametrize(
    ("model", "first"), [("e-80", []), ("e-96", []), ("e-15", []), ("e-600", [GS_RESET])]
)
def test_a_dump_comes_back_byte_for_byte(model, first):
    """Every byte is random but each part's bank, which could choose a kit."""
    chance, start = random.Random(model), 8 if model == "e-15" else 0
    image = bytearray(chance.randbytes(1864))
    image[72::112] = bytes(16)
    areas = {0x48 << 14: to_nibbles(image[start:]), 0x49 << 14: to_nibbles(chance.randbytes(908))}
    rig = Rig(f"model {model}").midi(*first, *(data for area in areas.items() for data in packets_of(*area)))
    for address, nibbles in areas.items():
        assert dump_of(rig, address, len(nibbles)) == nibbles


def test_a_later_edit_changes_only_its_own_byte_of_a_dump():
    rig = Rig("model e-96")
    image = bytearray(from_nibbles(dump_of(rig, 0x48 << 14, 3728)))
    level = 72 + 4 * 112 + 8
    image[3:5], image[level] = b"TB", 0x33
    rig.midi(*packets_of(0x48 << 14, to_nibbles(image)))
    assert rig.engine.status().parts["upper1"].volume == 0x33
    image[level] = 0x20
    assert from_nibbles(dump_of(rig.midi("B3 07 20"), 0x48 << 14, 3728)) == image


def test_a_message_for_another_device_is_ignored_with_one_notice():
    rig = Rig().midi(*[for_device(dt1("50 14 19", "05"), 0)] * 3, "F0 7E 00 06 01 F7")
    assert asked(rig, "50 14 19") == "70"
    assert rig.notices() == [
        "System Exclusive for device 1 was ignored, because this is device 17. "
        "To receive it, use 'device-id 1'."
    ]


def test_the_device_id_is_a_setting_for_both_directions():
    rig = Rig("device-id 1").midi(for_device(dt1("50 14 19", "05"), 0), dt1("50 14 19", "06"))
    assert replies(rig, data_request(raw("50 14 19"), 1, device=0)) == [for_device(dt1("50 14 19", "05"), 0)]
    assert replies(rig, "F0 7E 7F 06 01 F7")[0][:5] == raw("F0 7E 00 06 02")
    assert rig.midi(for_device(GS_RESET, 0), "F0 7F 00 06 02 F7").engine.status().is_module
    assert rig.engine.running
    assert "device-id 1" in rig.engine.settings_commands()
