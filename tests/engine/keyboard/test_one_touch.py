from pathlib import Path

import pytest

from arranger.errors import ArrangerError
from tests.engine.rig import PLAIN, Rig

SETTINGS = """
one-touch:
  a: Flute
  b:
    upper1: {sound: Trumpet, volume: 90, octave: -1, effect: delay}
    upper2: Strings
    harmony: trio
    lower1: Warm Pad
  c: {upper1: Marimba, echo: 1/4}
"""


def parts_on(rig):
    return [name for name, part in rig.engine.status().parts.items() if part.on and name[:3] in "upp low har"]


def test_a_main_brings_its_layers_octaves_levels_harmony_and_effect_at_the_bar_line():
    rig = Rig("one-touch on", "chord C", style=SETTINGS + PLAIN).at(1).do("main b").press("G5").at(1.5).lift()
    rig.at(2.1).press("G5")
    assert (rig.names("upper1"), rig.names("upper2"), rig.sounding("harmony")) == ("G5 G4", "G5", "C4 E4")
    trumpet = rig.engine.status().parts["upper1"]
    assert (trumpet.patch.program, trumpet.volume, trumpet.effect) == (56, 90, "delay")


def test_the_next_setting_takes_away_what_the_last_one_brought():
    rig = Rig("part lower2 on", "one-touch on", "main b", "main c", style=SETTINGS + PLAIN)
    marimba = rig.engine.status().parts["upper1"]
    assert (parts_on(rig), marimba.volume, marimba.octave, marimba.effect) == (
        ["upper1", "lower2"],
        112,
        0,
        "off",
    )
    assert rig.press("C5").lift().at(0.6).names("upper1") == "C5 C5"
    assert rig.do("main b", "main a").engine.status().parts["upper1"].octave == 0


def test_a_lone_sound_leaves_the_players_own_layers():
    assert parts_on(Rig("part upper3 on", "one-touch on", style=SETTINGS + PLAIN)) == ["upper1", "upper3"]


def test_any_setting_can_be_taken_in_any_main():
    rig = Rig("one-touch-recall b", style=SETTINGS + PLAIN)
    assert parts_on(rig) == ["upper1", "upper2", "lower1", "harmony"]
    with pytest.raises(ArrangerError, match="no one-touch setting for main d"):
        rig.do("one-touch-recall d")


def test_the_panels_commands_bring_everything_back():
    style = (Path(__file__).parents[2] / "frozen" / "styles" / "hands.yaml").read_text()
    rig = Rig("one-touch on", "voicing open", "echo 1/4t", "main-mute drums b d", "pads swing", style=style)
    rig.do("volume band 80", "master-tune 442.5", "scale-tuning E=-50, Bb 10", "bend-range lower1 7")
    assert Rig(*rig.engine.panel_commands(), style=style).engine.status() == rig.engine.status()


@pytest.mark.parametrize("settings", [SETTINGS, "one-touch: {b: Flute, c: Trumpet}\n"])
@pytest.mark.parametrize("way_back", [("jump 1",), ("stop", "start")])
def test_going_back_before_a_charts_one_touch_brings_back_the_players_own_hands(settings, way_back):
    own = ("sound upper1 Tuba", "part upper3 on", "trill 1/8", "volume lower1 33")
    chart = "chart C | [one-touch on] C | [main b] C | [main c] C | [main b] C | C"
    rig = Rig(*own, chart, "start", style=settings + PLAIN)
    first_time = [rig.at(seconds).engine.panel_commands() for seconds in (1, 3, 5, 7, 9)]
    assert first_time[0] != first_time[-1]
    rig.at(9.9).do(*way_back)
    assert [rig.at(10 + seconds).engine.panel_commands() for seconds in (1, 3, 5, 7, 9)] == first_time


def test_a_memory_sends_its_own_sound_and_not_first_that_of_its_one_touch_setting():
    rig = Rig("chord C", style=SETTINGS + PLAIN).at(1)
    rig.do("apply main b; one-touch on; sound upper1 Tuba").at(2.1)
    assert [text for text in rig.hexes(1) if text.startswith("C3")] == ["C3 3A"]
