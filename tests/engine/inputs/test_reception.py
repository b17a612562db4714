"""What MIDI in lets through. Whatever it refuses, the keys and the band play on."""

import pytest

from arranger.engine.inputs.reception import numbered_parts
from arranger.midi.exclusive.resets import Reset
from arranger.midi.messages import Port
from arranger.midi.models import MODELS
from tests.engine.inputs.asking import asked, audio_of, dt1, last_note
from tests.engine.rig import Rig, one_main
from tests.sound.listening import between, is_heard, level_db, pitch

GS_RESET = Reset.GS_RESET.value


@pytest.mark.parametrize(("model", "address"), [("e-80", "50 14 08"), ("e-96", "40 14 08")])
def test_rx_note_stops_midi_in_and_not_the_keys(model, address):
    rig = Rig(f"model {model}").midi(dt1(address, "00"))
    assert asked(rig, address) == "00"
    assert not is_heard(last_note(rig, channel=4))
    assert is_heard(last_note(rig))


@pytest.mark.parametrize(("model", "address"), [("e-80", "50 14 02"), ("e-96", "40 14 02")])
def test_rx_channel_moves_upper1_and_the_keys_still_play_it(model, address):
    rig = Rig(f"model {model}").midi("93 3C 40", dt1(address, "00")).at(1).midi("90 45 64", "93 47 64")
    assert rig.heard(Port.KEYBOARD, since=1) == ["93 45 64"]
    assert (rig.midi("80 45 00").hanging(), asked(rig, address)) == ([], "00")
    assert is_heard(last_note(rig))


def test_a_bass_with_no_receive_channel_still_plays_in_the_band():
    rig = Rig("model e-96", "part accompaniment off", "part drums off").midi(dt1("40 12 02", "10"))
    assert rig.at(1).midi("91 30 64").heard(Port.SONG, since=1) == []
    assert is_heard(between(audio_of(rig.do("chord C", "start").at(1.3)), 1.1))


def test_two_song_parts_can_share_a_channel_until_a_reset():
    rig = Rig().midi(GS_RESET, dt1("40 12 02", "00")).at(1).midi("90 45 64", "91 47 64")
    assert rig.heard(Port.SONG, since=1) == ["90 45 64", "91 45 64"]
    assert rig.midi(GS_RESET).at(2).midi("91 47 64").heard(Port.SONG, since=2) == ["91 47 64"]


def test_a_refused_message_is_not_applied_later():
    rig = Rig().midi(dt1("50 14 05", "00"), "C3 49", dt1("50 14 05", "01"))
    rig.midi(dt1("50 14 0C", "00"), "B3 07 10", dt1("50 14 0C", "01")).do("chord C", "start").at(0.5)
    assert (asked(rig, "50 14 00", 2), asked(rig, "50 14 19")) == ("00 00", "70")
    assert not {"C3 49", "B3 07 10"} & set(rig.hexes())


def test_the_panel_sets_what_midi_in_may_not():
    rig = Rig().midi(dt1("50 14 0C", "00"))
    loud = level_db(last_note(rig))
    assert level_db(last_note(rig.do("volume upper1 56"))) == pytest.approx(loud - 12, abs=0.2)
    assert asked(rig, "50 14 19") == "38"


def test_a_style_tunes_its_drums_although_nrpns_are_off_at_power_on():
    rig = Rig("start", style=one_main('drums: {play: "69 | x . . . |", drum-pitch: {69: 3}}')).at(0.3)
    assert pitch(between(audio_of(rig), 0.05)) == pytest.approx(72, abs=0.1)


def test_nrpns_reach_a_part_once_they_are_switched_on():
    cutoff = ("B3 63 01", "B3 62 20", "B3 06 20")
    assert asked(Rig().midi(*cutoff), "50 14 32") == "40"
    assert asked(Rig().midi(dt1("50 14 0A", "01"), *cutoff), "50 14 32") == "20"


@pytest.mark.parametrize(("model", "kit"), [("e-96", "00"), ("e-500", "00"), ("e-600", "00"), ("e-80", "19")])
def test_an_older_models_drums_ignore_a_program_outside_bank_0(model, kit):
    rig = Rig(f"model {model}").midi(GS_RESET, "B9 00 01", "B9 20 00", "C9 19")
    assert asked(rig, "40 10 00", 2)[3:] == kit
    assert asked(rig.midi("B9 00 00", "C9 20"), "40 10 00", 2) == "00 20"


def test_the_e_15_has_mono_parts_only_in_gs_mode():
    rig = Rig("model e-15").at(1).midi("B3 7E 01")
    assert (rig.heard(Port.KEYBOARD, since=1), asked(rig, "40 14 13")) == (["B3 7B 00"], "01")
    assert asked(rig.midi(GS_RESET, "B3 7E 01"), "40 14 13") == "00"


@pytest.mark.parametrize(("model", "key"), [("e-15", 67), ("e-96", 69)])
def test_the_e_15_keeps_the_bend_through_reset_all_controllers(model, key):
    rig = Rig(f"model {model}").midi("E3 00 00", "B3 40 7F", "B3 79 00")
    assert pitch(last_note(rig, channel=4)) == pytest.approx(key, abs=0.02)
    assert rig.hanging() == []


@pytest.mark.parametrize(("control", "glides"), [("50", True), ("54", False)])
def test_the_e_15_moves_portamento_control_to_another_controller(control, glides):
    rig = Rig("model e-15").midi(GS_RESET, dt1("40 00 7E", "50"), "B0 05 7F", f"B0 {control} 39")
    assert pitch(last_note(rig, channel=1)) == pytest.approx(57 if glides else 69, abs=0.1)


@pytest.mark.parametrize(("source", "note"), [("in", "93 45 64"), ("keys", "90 45 64")])
def test_a_lost_input_is_cut_off_and_not_left_to_ring(source, note):
    rig = Rig().midi("B3 48 7F", "FE", note, "B3 40 7F", source=source).at(0.6)
    assert is_heard(between(audio_of(rig), 0.3, 0.4))
    assert not is_heard(between(audio_of(rig), 0.45))


def test_the_e_15_gives_up_on_an_input_after_400_ms():
    rig = Rig("model e-15").midi("FE", "93 45 64")
    assert (bool(rig.at(0.399).hanging()), rig.at(0.401).hanging()) == (True, [])


def test_the_keys_own_mode_messages_and_fine_tuning_act_and_go_out():
    rig = Rig().at(1).keys("B0 7E 01", "B0 78 00", "B0 79 00", "B0 65 00", "B0 64 01", "B0 06 45", "B0 26 03")
    assert (asked(rig, "50 14 13"), asked(rig, "50 14 2A", 2)) == ("00", "45 03")
    assert {"B3 7E 01", "B3 78 00", "B3 79 00", "B3 26 03"} <= set(rig.hexes(1))


def test_all_sound_off_from_the_keys_ends_a_pedalled_note():
    rig = Rig().keys("B0 40 7F", "90 45 64").at(0.2).keys("B0 78 00").at(0.4)
    assert not is_heard(between(audio_of(rig), 0.25))


def test_a_tone_nrpn_from_the_keys_edits_upper1():
    assert asked(Rig().keys("B0 63 01", "B0 62 20", "B0 06 20"), "50 14 32") == "20"


@pytest.mark.parametrize("model", MODELS)
def test_no_two_part_numbers_share_a_part(model):
    assert len(set(numbered_parts(model))) == 16
