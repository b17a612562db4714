import pytest

from arranger.engine.outputs import Singing
from arranger.midi.exclusive.sysex import E80_MODEL, data_set
from tests.engine.rig import Rig, save_song

C, F = {0, 4, 7}, {5, 9, 0}


def cues(rig):
    return [(output.time_us / 1e6, output.cue) for output in rig.outputs if isinstance(output, Singing)]


def cue(rig):
    return cues(rig.at(rig.now + 0.1))[-1][1]


def mode(rig):
    return " ".join(rig.engine.status().harmonist["mode"].values())


def test_a_player_who_does_not_sing_causes_no_cues():
    assert cues(Rig().press("C3 E3 G3 C5").at(3)) == []


def test_the_harmony_has_the_chord_that_sounds():
    rig = Rig("harmonist small", "transpose 5").press("C3 E3 G3").at(0.2).lift()
    assert cue(rig).chord == F


def test_it_follows_a_chart_on_the_bar_line_and_an_intros_own_chords():
    rig = Rig("chart [harmonist ensemble] C | F", "start").at(3)
    assert [(at, cue.chord) for at, cue in cues(rig) if cue.chord] == [(0, C), (2, F)]
    assert cue(Rig("harmonist small", "intro b").press("C3 E3 G3").at(2.5)).chord == {7, 11, 2, 5}


@pytest.mark.parametrize(("source", "chord"), [("left", C), ("right", {2, 5}), ("keyboard", C | {2, 5})])
def test_the_source_of_the_chord(source, chord):
    rig = Rig("harmonist small", f"vocal-edit small source={source}").press("C3").at(0.2).press("D5 F5")
    assert cue(rig).chord == chord


def test_the_vocoder_has_the_last_four_keys_and_each_keeps_its_voice():
    rig = Rig("harmonist vocoder").press("C3 E4 G4")
    assert cue(rig).keys == (48, 64, 67, 0)
    assert cue(rig.lift("E4").press("A4 B4 D5")).keys == (74, 69, 67, 71)
    assert cue(rig.lift()).keys == (0, 0, 0, 0)
    assert cue(rig.do("vocal-edit vocoder hands=right").press("C3 C5")).keys == (72, 0, 0, 0)


def test_auto_pitch_takes_the_last_key_or_a_track():
    rig = Rig("voice-mode auto-pitch").press("C3 C5 E4")
    assert cue(rig).melody_key == 64
    assert cue(rig.lift().do("vocal-edit auto-pitch track=4").midi("93 45 64")).melody_key == 69
    assert cue(rig.do("release in")).melody_key == 0


def test_the_mode_nrpn_is_taken_and_not_echoed_and_does_not_reach_a_part():
    rig = Rig().at(1).midi("BC 63 5F", "BC 62 00", "BC 06 41")
    assert mode(rig) == "singer small"
    assert rig.hexes(since=1) == []
    assert not any(getattr(output, "data", b"")[1:] == b"\x06\x41" for output in rig.outputs)
    assert mode(rig.do("receive nrpn off").midi("BC 06 21")) == "singer small"


def test_msb_60_on_a_drum_channel_is_not_for_the_harmonist():
    rig = Rig().midi("B9 63 60", "B9 62 18", "B9 06 7F")
    assert rig.engine.status().harmonist["small"]["reverb"] == "48"
    assert rig.midi("BC 63 60", "BC 62 18", "BC 06 7F").engine.status().harmonist["small"]["reverb"] == "127"


def test_commands_are_sent_and_talk_sets_the_harmony_aside():
    def values(*commands):
        sent = rig.at(rig.now + 1).do(*commands).hexes(since=rig.now)
        return [data[3:] for data in sent if data[:2] == "BC" and data[3:5] not in ("64", "65")]

    rig = Rig()
    assert values("harmonist ensemble") == ["63 5F", "62 00", "06 21"]
    assert values("voice-mode talk")[2:] == ["06 08"]
    assert values("voice-mode singer")[2:] == ["06 21"]
    assert values("vocal-edit voice-fx cents=-5") == ["63 5F", "62 09", "06 01", "26 05"]
    assert values("transmit nrpn off", "harmonist off") == []


def test_line_in_is_received_sent_and_kept_with_the_rig():
    rig = Rig().midi(data_set(bytes.fromhex("01 00 00 30"), bytes((0, 90, 6)), E80_MODEL))
    assert cue(rig).settings["line-in"] == {"switch": "off", "level": "90", "gain": "12"}
    assert {"line-in off", "line-in-level 90", "line-in-gain 12"} <= set(rig.engine.settings_commands())
    assert rig.at(1).do("line-in-gain -6 dB").hexes(since=1) == ["F0 41 10 00 00 08 12 01 00 00 32 03 4A F7"]


def test_a_song_sets_the_harmonist_and_has_a_harmony_track(tmp_path):
    events = [(0, "B4 63 5F"), (0, "B4 62 00"), (0, "B4 06 11"), (0, "90 30 64"), (960, "80 30 00")]
    events += [(480, "94 3C 64"), (480, "94 40 64"), (1440, "84 3C 00"), (1440, "84 40 00")]
    rig = Rig(f"song {save_song(tmp_path / 'a.mid', events)}", "start").at(1.9)
    assert [(at, cue.keys) for at, cue in cues(rig)][-2:] == [(0.5, (60, 64, 0, 0)), (1.5, (0, 0, 0, 0))]


def test_the_panels_commands_bring_it_all_back():
    rig = Rig("harmonist vocoder", "voice-mode voice-fx", "vocal-edit voice-fx preset=mouse gender=3")
    other = Rig("vocal-edit small preset=solo reverb=1").do(*rig.engine.panel_commands())
    assert other.engine.status().harmonist == rig.engine.status().harmonist


def test_going_back_in_a_chart_undoes_what_later_bars_set():
    rig = Rig("chart C | [harmonist small] [vocal-edit small preset=solo] F | G", "start").at(3)
    assert cue(rig).settings["small"]["preset"] == "solo"
    assert cue(rig.do("stop", "start")).settings == Rig().engine.status().harmonist


def test_a_track_that_is_muted_still_guides_the_voice(tmp_path):
    song = save_song(tmp_path / "a.mid", [(480, "93 3C 64"), (960, "83 3C 00"), (1440, "93 3E 64")])
    rig = Rig(f"song {song}", "mute 4 on", "voice-mode auto-pitch", "vocal-edit auto-pitch track=4", "start")
    keys = [(at, cue.melody_key) for at, cue in cues(rig.at(1.7).do("stop").at(2)) if at]
    assert (keys, rig.notes(4)) == ([(0.5, 60), (1, 0), (1.5, 62), (1.7, 0)], [])
