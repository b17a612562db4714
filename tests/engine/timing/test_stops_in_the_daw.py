"""A DAW stops for a moment to wrap its loop, or stops and goes on from the same place."""

import pytest

from tests.engine.rig import Rig, one_main
from tests.engine.timing.test_shared_transport import BAR_1, jack

PADS = 'pads:\n  1: {sound: Flute, range: C4..B4, loop: on, play: "| 1 1 1 1 |"}\n'


def holding():
    switches = ("left-hold on", "bass-hold on", "part lower1 on", "sync midi", "channel pad1 13")
    rig = Rig(*switches, style=one_main('drums: "hat | x x x x |"', parts=PADS))
    return rig.press("C3 E3 G3").at(1).lift().midi("FA").clocks(6).do("pad 1").clocks(90).midi("FC")


@pytest.mark.parametrize("gap", [0, 0.005, 0.07])
def test_the_holds_and_a_looped_pad_last_through_a_wrap(gap):
    rig = holding().at(3 + gap).midi("F2 00 00", "FB").clocks(90)
    assert (rig.sounding("lower1"), len(rig.notes(13, since=3))) == ("C3 E3 G3", 4)
    assert rig.press("F2 A2 C3").clocks(6).values("chord")[-1] == "F/C"


def test_they_end_when_the_daw_has_really_stopped():
    rig = holding().at(3.3)
    assert (rig.hanging(), rig.engine.status().hands.pads[0].is_playing) == ([], False)
    assert rig.notes(13, since=3.01) == []


def test_a_sheet_that_the_hand_leads_keeps_its_place_when_jack_stops():
    rig = jack("lead hand", "chart [main a] C | [main c] F | G").told(f"rolling at 0 tempo 120 {BAR_1}")
    rig.at(3).do("chord F").at(3.5).told("stopped at 5 tempo 120 bar 2 of 4/4 from 4").at(5)
    status = rig.engine.status()
    assert (status.chart_bar[0], status.main) == (2, "c")
    assert rig.told(f"rolling at 0 tempo 120 {BAR_1}").at(5.1).engine.status().chart_bar[0] == 1
