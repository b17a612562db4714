"""What the player does while a chart is loaded."""

import pytest

from tests.engine.rig import PLAIN, Rig, one_main, save_style

MMC_STOP = "F0 7F 7F 06 01 F7"


@pytest.mark.parametrize(
    "commands",
    [
        ["chart C | F | G | C"],
        *([f"chart C | F | [{text}] G | C"] for text in ("main b", "fill", "break", "intro", "style swing")),
        ["chart C | F | G | C", "loop 1 2"],
    ],
    ids=", ".join,
)
def test_the_players_ending_is_played_whatever_the_chart_has_next(commands):
    rig = Rig(*commands, "start").at(3).do("ending").at(9)
    assert (rig.states("section")[1], rig.states("running")[-1]) == ((4, "ending-a"), (6, "off"))
    assert (rig.values("style"), rig.notices()) == (["plain"], [])


def test_a_bracket_does_not_cut_the_players_ending_short_but_may_cut_the_charts_own():
    rig = Rig("chart C | F | [main b] [tempo 60] G | C", "start").at(1).do("ending b").at(12)
    assert (rig.values("section")[1:3], rig.states("running")[-1]) == (["ending-b", "main-a"], (8, "off"))
    assert Rig("chart C | [ending b] F | [main b] G", "start").at(5).values("section")[-1] == "main-b"


@pytest.mark.parametrize("seconds", [3.97, 4.03, 4.5])
def test_the_last_chord_of_a_sheet_that_the_hand_leads_does_not_call_the_ending_off(seconds):
    rig = Rig("lead hand", "chart [main a] C | F | [main c] Am | G", "jump 4", "chord G")
    rig.at(3).do("ending a").at(seconds).do("chord C").at(9)
    assert (rig.names("drums", 4), rig.states("running")[-1]) == ("C#3", (6, "off"))


@pytest.mark.parametrize(("button", "section"), [("ending", "ending-a"), ("main c", "main-c")])
def test_a_half_fill_that_waits_for_the_middle_of_the_bar_leads_to_what_is_pressed_after_it(button, section):
    rig = Rig("chart C | F | G", "start").at(0.2).do("half-fill b").at(0.5).do(button).at(3)
    assert [name[:4] for name in rig.values("section")[:2]] == ["main", "fill"]
    assert rig.states("section")[2] == (2, section)


def test_a_fill_does_not_play_the_bars_earlier_chords_again():
    rig = Rig("chart C G | F", "start").at(1.2).do("fill").at(1.3)
    assert (rig.values("chord"), rig.names("acc1", 1.1)) == (["C", "G"], "")


def test_a_fill_does_not_end_a_held_hit():
    assert Rig("chart C!! | F", "start").at(1).do("fill").at(1.3).tones("acc1") == {"C", "E", "G"}


def test_another_chart_does_not_go_on_from_where_the_last_was_paused():
    rig = Rig("chart C | F | G | C", "start").at(4.5).do("pause", "chart D | E | A | B")
    assert not rig.engine.status().is_paused
    assert rig.do("continue").at(5).values("chord")[-1] == "D"


@pytest.mark.parametrize("is_by_stop", [False, True])
def test_a_chart_that_is_loaded_goes_on_from_where_the_daw_stands(is_by_stop):
    rig = Rig().midi("FA").clocks(192).midi("FC") if is_by_stop else Rig().midi("F2 20 00")
    rig.at(rig.now + 1).do("chart D | E | A | B").midi("FB").clocks(6)
    assert rig.values("chord")[-1] == "A"


@pytest.mark.parametrize("way_in", ["start", "jump 2; continue", "loop 2 2; start-loop"])
def test_a_chart_is_laid_out_for_the_style_that_is_chosen_after_it(way_in):
    save_style("long", PLAIN.replace("56 | x x x x |", "56 | x x x x | x x x x | x x x x |"))
    chart, commands = "chart [intro] |: D | G :|", way_in.split("; ")
    after, before = (
        Rig(*order, *commands).at(17) for order in ((chart, "style long"), ("style long", chart))
    )
    assert (after.states("chord"), after.beats()) == (before.states("chord"), before.beats())


def test_the_daw_finds_its_bar_in_a_chart_whose_style_has_another_metre_now():
    rig = Rig("chart C | F | G | Am | Dm", "style waltz").midi("F2 24 00", "FB").clocks(4)
    assert (rig.values("chord")[-1], rig.beats()[0][1:]) == ("Am", (4, 1))


def test_arranging_keeps_the_looped_bars():
    rig = Rig("chart C | F | G", "loop 1 2", "arrange on", "start").at(5)
    assert rig.values("chord") == ["C", "F", "C"]


def test_a_chart_that_the_looper_has_replaced_does_not_come_back():
    rig = Rig("chart C | F", "looper record", "looper off", "lead hand")
    assert rig.engine.status().chart_bar is None


def test_a_held_bass_is_not_led_to_the_root_of_the_charts_next_chord():
    style = one_main('bass: "| 1 . . <1 |"')
    assert Rig("bass-hold on", "chart C | F", "start", style=style).at(2.1).names("bass") == "C2 B1 C2"


def test_stop_takes_a_paused_sheet_back_to_its_top():
    for stop in (lambda rig: rig.do("stop"), lambda rig: rig.midi(MMC_STOP)):
        rig = Rig("lead hand", "chart C | F | G", "chord C").at(2).do("chord F").at(3).do("pause").at(4)
        assert rig.engine.status().chart_bar[0] == 2
        assert stop(rig).engine.status().chart_bar[0] == 1


def test_a_stop_under_the_hands_lead_keeps_the_sound_that_the_player_chose():
    rig = Rig("lead hand", "one-touch on", "chart [main a] C | F", "sound upper1 Flute", style="8beat1")
    assert "sound upper1 Flute" in rig.do("chord C").at(1).do("stop").at(2).engine.panel_commands()


def test_the_tutor_shows_the_next_chord_of_a_sheet_that_the_hand_leads():
    rig = Rig("lead hand", "tutor next", "chart C | Am | F")
    shown = [rig.engine.status().hands.lesson.chord]
    for chord in ("C", "Am", "Eb", "F"):
        shown.append(rig.do(f"chord {chord}").at(rig.now + 2).engine.status().hands.lesson.chord)
    assert shown == ["C", "Am", "F", "F", "C"]


def test_a_break_beside_the_charts_own_ending_does_not_make_it_the_players():
    rig = Rig("chart C | [ending b] [break] F | [main b] G", "start").at(5)
    assert rig.states("section")[-1] == (4, "main-b")
