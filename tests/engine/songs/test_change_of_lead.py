"""The chords pass from a chart to the hand, and back."""

import pytest

from tests.engine.rig import PLAIN, Rig, save_style

CHART = "chart C | D | E | F | G | A"


def bar_shown(rig):
    return rig.engine.status().chart_bar[0]


def test_a_chord_that_lands_just_before_the_hand_takes_over_is_heard():
    rig = Rig(CHART, "start").at(1).do("lead hand").at(1.95).press("Bb2 D3 F3").at(2.2)
    assert (rig.values("chord")[-1], rig.names("upper1")) == ("Bb", "")


@pytest.mark.parametrize(("chart", "section"), [("D | E", "main-a"), ("[intro] |: D | E :|", "intro-a")])
def test_a_song_that_follows_a_hand_led_one_without_a_stop_begins_at_its_top(chart, section):
    rig = Rig("lead hand", "chord C").at(1).do(f"chart {chart}", "apply lead chart").at(2.5)
    assert (rig.values("chord"), rig.values("section")[-1]) == (["C", "D"], section)


@pytest.mark.parametrize(("move", "seconds"), [("jump 2", 1), ("chord D", 1.9)])
def test_the_chart_does_not_skip_a_bar_that_the_hand_has_only_reached(move, seconds):
    rig = Rig("lead hand", CHART, "chord C").at(seconds).do(move, "lead chart").at(2.5)
    assert bar_shown(rig) == 2


def test_the_place_is_kept_when_the_lead_changes_in_a_pause():
    assert bar_shown(Rig(CHART, "start").at(4.5).do("pause", "lead hand")) == 3
    rig = Rig("lead hand", CHART, "chord C").at(1).do("jump 5", "pause", "lead chart")
    assert bar_shown(rig) == 5
    assert rig.do("continue").at(1.5).values("chord")[-1] == "G"


def test_the_hand_takes_over_at_the_bands_bar_in_a_style_that_was_chosen_after_the_chart():
    save_style("long", PLAIN.replace("56 | x x x x |", "56 | x x x x | x x x x | x x x x |"))
    rig = Rig("chart [intro] |: C | D | E | F :|", "style long", "start").at(9).do("lead hand")
    assert bar_shown(rig.at(10.1)) == 2


def test_a_sheet_waits_for_the_intro():
    rig = Rig("lead hand", "chart C | C | C | C | F", "intro", "chord C")
    assert [bar_shown(rig.at(seconds)) for seconds in (1, 3, 5, 7)] == [1, 1, 1, 2]
