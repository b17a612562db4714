"""What a GS module on MIDI out is left with, and what a sequencer on MIDI in leaves ours with."""

import pytest

from arranger.engine.outputs import Out, Sound
from arranger.gs.module.gs_module import GsModule
from arranger.gs.module.state import PART_INDEXES, Listener
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import data_set
from arranger.midi.messages import Control, Port
from arranger.midi.parts import PARTS
from tests.engine.rig import Rig, save_song

LEAD = ("mono upper1 on", "portamento upper1 25", "bend-range upper1 12")
NOTE = [(480, "90 3C 40"), (7000, "80 3C 40")]


def outside(rig, channel):
    module = GsModule(Listener())
    for output in rig.at(rig.now + 0.01).outputs:
        if isinstance(output, Out):
            module.receive(Port.SONG, output.data)
    return module.state.parts[channel - 1]


def inside(rig, part):
    module = GsModule(Listener())
    for output in rig.at(rig.now + 0.01).outputs:
        if isinstance(output, Sound):
            module.receive(output.port, output.data)
    return module.state.parts[PART_INDEXES[PARTS[part][1:]]]


def manner(part):
    """Mono, glide and the bend range."""
    return not part.values["poly"], part.controllers[Control.PORTAMENTO] > 63, part.values["bend_pitch"] - 64


@pytest.mark.parametrize("move", [["model e-500"], ["channel upper1 1", "channel acc1 4"]])
def test_a_part_that_takes_over_a_leads_channel_plays_chords_again(move):
    rig = Rig(*LEAD).at(1).do(*move)
    assert (manner(outside(rig, 4)), manner(outside(rig, 1))) == ((False, False, 2), (True, True, 12))


def test_a_part_that_comes_back_to_a_channel_undoes_what_it_left_there():
    rig = Rig(*LEAD).at(1).do("channel upper1 6").at(2).do("mono upper1 off").at(3).do("channel upper1 4")
    assert manner(outside(rig, 4)) == (False, True, 12)


def test_the_pedals_go_with_a_part_to_its_new_channel():
    rig = Rig().keys("B0 40 7F", "B0 0B 28").at(1).do("channel upper1 6")
    pedals = [[outside(rig, channel).controllers[control] for control in (64, 11)] for channel in (4, 6)]
    assert pedals == [[0, 127], [127, 40]]


def test_a_charts_melody_has_its_sound_on_midi_out():
    assert outside(Rig("chart [notes C5:4] C", "start").at(0.5), 13).program == 73


@pytest.mark.parametrize("reset", [Reset.GS_RESET, Reset.GM_ON])
def test_the_players_sound_and_pedals_outlast_the_reset_that_a_song_begins_with(tmp_path, reset):
    song = save_song(tmp_path / "a.mid", [(0, reset.value.hex()), *NOTE])
    rig = Rig("sound upper1 Flute", *LEAD, f"song {song}").keys("B0 0B 28").at(1).do("start").at(2)
    part = outside(rig, 4)
    assert (part.program, part.controllers[11], manner(part)) == (73, 40, (True, True, 12))


def test_a_song_that_plays_on_the_players_channel_keeps_its_own_sound_there(tmp_path):
    song = save_song(tmp_path / "a.mid", [(0, Reset.GS_RESET.value.hex()), (0, "C3 38"), (0, "93 3C 40")])
    assert outside(Rig(f"song {song}").at(1).do("start").at(1.5), 4).program == 56


def test_a_song_and_its_volume_leave_the_player_a_channel_that_it_does_not_play(tmp_path):
    song = save_song(tmp_path / "a.mid", [(0, "C3 00"), (0, "B3 07 00"), *NOTE])
    rig = Rig("sound upper1 Flute", f"song {song}").at(1).do("start").at(2).do("volume band 64")
    assert (outside(rig, 4).program, outside(rig, 4).values["level"]) == (73, 112)
    assert outside(rig, 1).values["level"] == 50


def test_the_bands_volume_leaves_the_manual_drums_alone_in_a_song(tmp_path):
    rig = Rig("part manual-drums on", f"song {save_song(tmp_path / 'a.mid', NOTE)}", "start").press("C2")
    assert inside(rig.at(1).do("volume band 0"), "manual-drums").values["level"] == 100


def test_the_bands_volume_holds_for_a_level_that_a_song_sets_by_address(tmp_path):
    song = save_song(tmp_path / "a.mid", [(0, data_set(b"\x40\x11\x19", b"\x50").hex()), *NOTE])
    rig = Rig("volume band 64", f"song {song}", "start").at(1)
    assert (outside(rig, 1).values["level"], outside(rig.do("volume band 127"), 1).values["level"]) == (
        40,
        80,
    )


@pytest.mark.parametrize(("group", "part", "status"), [("band", "bass", "B1"), ("keys", "upper1", "B3")])
def test_a_sequencers_volume_works_within_the_overall_volume(group, part, status):
    rig = Rig(f"volume {group} 64", "chord C").at(1).midi(f"{status} 07 50")
    assert (inside(rig, part).values["level"], rig.engine.status().parts[part].volume) == (40, 80)
    assert [data for data in rig.do(f"pan {part} 9").at(1.1).hexes(1) if data[:5] == f"{status} 07"] == []


def test_the_panel_shows_a_lead_that_a_sequencer_sets_up_and_can_take_it_back():
    rig = Rig().midi("B3 7E 01", "B3 05 19", "B3 41 7F", "B3 65 00", "B3 64 00", "B3 06 0C").at(1)
    assert set(LEAD) <= set(rig.engine.panel_commands())
    rig.do("mono upper1 off", "portamento upper1 off", "bend-range upper1 2")
    assert manner(inside(rig, "upper1")) == (False, False, 2)


@pytest.mark.parametrize("reset", [lambda rig: rig.midi("B3 79 00"), lambda rig: rig.do("release in")])
def test_a_sequencers_reset_of_controllers_ends_its_own_glide_but_not_the_panels(reset):
    panels, own = Rig("portamento upper1 25").at(1).midi("B3 01 00"), Rig().at(1).midi("B3 41 7F")
    assert [manner(inside(reset(rig), "upper1"))[1] for rig in (panels, own)] == [True, False]
    assert "portamento upper1 off" in own.engine.panel_commands()


def test_letting_go_of_midi_in_keeps_what_the_panel_set_in_the_same_moment():
    rig = Rig().midi("B3 01 00").at(1).do(*LEAD, "release in")
    assert manner(inside(rig, "upper1")) == (True, True, 12)
