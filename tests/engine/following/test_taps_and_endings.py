from itertools import pairwise

import pytest

from tests.engine.rig import Rig, one_main


def tapped(rig, *times):
    for seconds in times:
        rig.at(seconds).do("tap")
    return rig


def test_a_bar_of_taps_starts_the_band_on_the_next_beat_at_that_tempo():
    rig = tapped(Rig("tap-start on", "count-in on"), 1, 1.6, 2.2, 2.8).at(3.3).press("C3 E3 G3").at(4.1)
    assert (rig.states("running"), rig.beats()) == ([(3.4, "on")], [(3.4, 1, 1), (4.0, 1, 2)])
    assert rig.names("bass") == "C2 C2"


@pytest.mark.parametrize(("meter", "beats", "start"), [("3/4", "1 1 1", 2.5), ("6/8", "1 1", 2)])
def test_the_metre_says_how_many_taps(meter, beats, start):
    rig = Rig("tap-start on", style=one_main(f"bass: {beats}", meter=meter))
    assert tapped(rig, *(1, 1.5, 2)[: len(beats.split())]).at(4).states("running") == [(start, "on")]


def test_too_few_taps_a_broken_count_or_a_stop_start_nothing():
    assert not tapped(Rig("tap-start on"), 1, 1.5, 2, 6, 6.5).at(12).engine.running
    assert not tapped(Rig("tap-start on"), 1, 1.5, 2, 2.5).do("stop").at(5).engine.running
    assert not tapped(Rig(), 1, 1.5, 2, 2.5).at(5).engine.running


@pytest.mark.parametrize("again", [1.5, 2.3])
def test_a_second_ending_slows_it_down_and_the_next_song_has_its_tempo_back(again):
    rig = Rig("chord C").at(1).do("ending b").at(again).do("ending b").at(10)
    gaps = [later[0] - beat[0] for beat, later in pairwise(rig.beats())]
    assert (len(gaps), gaps[:4]) == (11, [0.5] * 4)
    assert all(gap < later for gap, later in pairwise(gaps[4:]))
    assert 0.7 < gaps[-1] < 0.8
    assert [beat[0] for beat in rig.do("start").at(11).beats()[-2:]] == [10, 10.5]


def test_a_main_calls_off_the_slowing_with_the_ending():
    rig = Rig("chord C", "ending b").at(0.5).do("ending b", "ending b").at(3).do("main a").at(7)
    assert rig.beats()[-1][0] - rig.beats()[-2][0] == pytest.approx(0.5)


@pytest.mark.parametrize("again", [1.5, 2.1])
def test_an_ending_with_no_letter_slows_down_whichever_was_chosen(again):
    plain, lettered = (
        Rig("chord C").at(1).do("ending b").at(again).do(press).at(10) for press in ("ending", "ending b")
    )
    assert plain.beats() == lettered.beats()
    assert plain.beats()[-1][0] > 6


def test_taps_count_the_metre_of_the_charts_first_bar():
    rig = tapped(Rig("tap-start on", "chart [3/4] C | [3/4] G"), 1, 1.5, 2).at(3)
    assert rig.states("running") == [(2.5, "on")]
