"""Endings and fades, and what is chosen around them."""

import pytest

from tests.engine.rig import Rig, save_song
from tests.engine.timing.test_daw_loops import loop


def last_volume(rig):
    """The master volume, from 0 to 127."""
    return int([data for data in rig.hexes() if data.startswith("F0 7F 7F 04 01")][-1].split()[6], 16)


def test_an_ending_that_is_pressed_after_a_memory_is_played_with_that_memory():
    rig = Rig("chord C").at(0.5).do("apply tempo 60; main c").at(1).do("ending a").at(9)
    assert (rig.names("drums", 2), rig.states("running")[-1]) == ("C#3", (6, "off"))


@pytest.mark.parametrize("before", ["looper off", "ending b; apply transpose 0"])
def test_the_next_song_waits_for_an_ending_whatever_else_waits_for_the_bar_line(before):
    rig = Rig("chord C").at(1).do(*before.split("; "), "ending a", "apply style swing; main b").at(5)
    assert (rig.names("drums", 2), rig.states("style")[-1]) == ("C#3", (4, "swing"))


def test_a_style_that_is_chosen_just_after_a_bar_line_of_the_ending_waits_too():
    rig = Rig("chord C").at(1).do("ending b").at(4.05).do("style swing").at(9)
    assert (rig.states("style")[-1], rig.states("running")[-1]) == ((6, "swing"), (6, "off"))


def test_sync_stop_lets_an_ending_play_that_was_pressed_after_a_change_of_style():
    rig = Rig("sync-stop on").press("C3 E3 G3").at(1).do("style plain", "ending").at(1.5).lift().at(9)
    assert rig.names("drums", 2) == "C#3"


@pytest.mark.parametrize("chart", ["C [stop]", "C | [stop] F", "C | [pause] F"])
def test_a_charts_stop_does_not_cut_off_the_players_ending(chart):
    assert Rig(f"chart {chart}", "start").at(1).do("ending").at(9).states("running")[-1] == (4, "off")


def test_the_players_ending_outlasts_a_wrap_of_the_daws_loop():
    rig = loop(Rig("chart C | F | G | C"), 1, 4, 2, actions=[(2, "ending")])
    assert (len(rig.starts("drums", 49)), rig.notes("drums", 5)) == (1, [])


@pytest.mark.parametrize("chart", ["D [stop]", "D [ending]", "[fade out 1] D | D"])
def test_a_chart_comes_back_at_the_wrap_however_it_ends(chart):
    assert len(loop(Rig(f"chart {chart}"), 1, 3, 2).starts("drums", 35)) == 2


@pytest.mark.parametrize("go_back", [["jump 1"], ["loop 1 2"]])
def test_a_charts_fade_is_called_off_by_going_back_before_it(go_back):
    rig = Rig("chart C | [fade out 3] F | G", "start").at(3).do(*go_back).at(4.9)
    assert last_volume(rig) == 127


def test_a_fade_goes_on_through_a_pause_a_jump_within_it_and_the_wraps_of_a_loop():
    paused = Rig("chord C", "fade out 4").at(1).do("pause").at(2).do("continue").at(5)
    jumped = Rig("chart [fade out 4] C | F | G | C", "start").at(1).do("jump 2").at(5)
    looped = Rig("chart C | F", "loop 1 1", "start", "fade out 4").at(5)
    assert [round(rig.states("running")[-1][0]) for rig in (paused, jumped, looped)] == [4, 4, 4]


@pytest.mark.parametrize("way_in", [["FA"], ["F2 10 00", "FB"], "start-loop"])
def test_a_new_start_is_not_faded_out_with_the_song_before(way_in):
    rig = Rig("sync remote", "chart C | F | G", "loop 2 3", "start", "fade out").at(3).do("stop").at(4)
    (rig.do(way_in) if isinstance(way_in, str) else rig.midi(*way_in)).at(9)
    assert (rig.engine.running, last_volume(rig)) == (True, 127)


def test_a_chart_is_a_new_song_after_one_that_sync_stop_ended():
    rig = Rig("sync-stop on", "count-in on", "bass-hold on", "dynamics on").press("C3 E3 G3", velocity=20)
    rig.at(3).lift().at(4).do("chart D | G", "start").at(6.1)
    fresh = Rig("chart D | G", "start").at(0.1)
    assert rig.states("chord")[-1] == (6, "D")
    assert rig.notes("bass", 6)[0].velocity == fresh.notes("bass")[0].velocity


@pytest.mark.parametrize("playing", [["chord C"], ["chart C | F", "loop 1 1", "start"], ["song {}", "start"]])
@pytest.mark.parametrize("chosen", ["song {}", "chart D | A"])
def test_the_next_song_waits_for_a_fade_out(tmp_path, playing, chosen):
    song = save_song(tmp_path / "a.mid", [(0, "90 3C 40"), (9600, "80 3C 40")])
    rig = Rig(*(command.format(song) for command in playing)).at(1).do("fade out 4").at(1.5)
    rig.do("song off", chosen.format(song), "apply style swing; tempo 90").at(6)
    assert rig.states("running") == [(0, "on"), (5, "off")]
    assert (rig.states("style")[-1], rig.states("tempo")[-1]) == ((5, "swing"), (5, "90.0"))
    assert bool(rig.engine.status().song) == chosen.startswith("song")


@pytest.mark.parametrize(
    ("commands", "seconds"),
    [
        (["style swing", "fade out 4"], 2),
        (["fade out 4", "style swing", "fade in"], 2),
        (["fade out 4", "style swing", "fade out 2"], 3),
        (["fade out 4", "style swing", "ending a"], 4),
        (["ending a", "style swing", "fade out 4"], 4),
    ],
)
def test_only_what_is_chosen_during_a_fade_out_waits_for_it(commands, seconds):
    assert Rig("chord C").at(1).do(*commands).at(6).states("style")[-1] == (seconds, "swing")


def test_a_songs_reset_does_not_break_into_a_fade_in(tmp_path):
    song = save_song(tmp_path / "a.mid", [(0, "F0 7F 7F 04 01 00 7F F7"), (0, "90 3C 40")])
    assert last_volume(Rig(f"song {song}", "fade in 30").at(1).do("start").at(1.1)) == 0
