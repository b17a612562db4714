import pytest

from arranger.errors import ArrangerError
from arranger.song.charts.chart import chart_text, parse_chart
from tests.engine.rig import Rig, one_main


def played(bars, seconds=60, **style):
    return Rig(f"chart {bars}", "start", **style).at(seconds)


def test_a_chart_plays_what_is_written_and_no_more():
    rig = played("| C Am | F . . G7 | N.C. |")
    assert rig.states("chord") == [(0, "C"), (1, "Am"), (2, "F"), (3.5, "G7"), (4, "none")]
    assert rig.states("running") == [(0, "on"), (6, "off")]
    assert (rig.names("bass", 4), len(rig.notes("drums", 4))) == ("", 5)


def test_a_bracket_acts_at_its_bar():
    rig = played("| C | [fill b] C | C | [tempo 60] [break] C | C |")
    assert rig.states("section")[1:] == [(2, "fill-b"), (4, "main-b"), (6, "break"), (10, "main-b")]


def test_an_intro_takes_the_bars_after_it():
    assert played("[intro] | C | G | F |").states("section")[1:] == [(0, "intro-a"), (4, "main-a")]


@pytest.mark.parametrize("bars", ["[intro] |: D | G :|", "[intro] [main a] | D | G | D | G |"])
def test_an_intro_with_no_bars_of_its_own_brings_them(bars):
    assert played(bars).states("chord")[:2] == [(0, "D"), (6, "G")]


def test_written_chords_outrank_an_intros_own():
    assert played("[intro b] | D | Em |").names("bass") == "D2 E1"
    assert played("[intro b] | D | D |").names("bass") == "D2 A1"


@pytest.mark.parametrize(("bars", "last"), [("| C | F |", "F1"), ("| C | G7 |", "C2")])
def test_a_closing_ending_is_on_the_last_chord_unless_that_is_the_dominant(bars, last):
    rig = played(f"{bars} [ending]")
    assert (rig.names("bass", 4), rig.states("running")[-1]) == (last, (6, "off"))


def test_bars_left_over_after_an_ending_are_reported():
    assert "the ending is over" in played("| C | [ending] C | F |").notices()[0]


def test_an_approach_leads_to_the_next_root_in_a_chart_and_to_the_held_one_live():
    style = one_main('bass: "| 1 . . <1 |"')
    assert played("| C | F |", 2.1, style=style).names("bass") == "C2 E1 F1"
    assert Rig("chord C", style=style).at(2.1).names("bass") == "C2 B1 C2"


def test_a_bar_may_have_a_metre_of_its_own():
    assert played("| C | [2/4] F | [4/4] G |").states("chord") == [(0, "C"), (2, "F"), (3, "G")]


@pytest.mark.parametrize(
    ("bracket", "cause"), [("mian b", "Did you mean 'main'"), ("jump 1", "used in a chart")]
)
def test_a_bad_bracket_is_reported_at_its_line_before_anything_plays(bracket, cause):
    rig = Rig()
    with pytest.raises(ArrangerError, match=f"song.txt:2.*{cause}"):
        rig.engine.play_chart(0, parse_chart(f"| C |\n[{bracket}] | F |", "song.txt"))
    assert not rig.engine.running


def test_a_live_chart_frees_both_hands_and_leaves_fills_live():
    rig = played("| C | F | G |", 0.5).press("D2 F2 A2").do("fill b").at(2.5)
    assert (rig.sounding("upper1"), rig.values("chord")) == ("D2 F2 A2", ["C", "F"])
    assert rig.values("section")[-2:] == ["fill-b", "main-b"]


def test_a_chart_loaded_while_playing_begins_at_the_next_bar():
    rig = Rig("chord D").at(2.5).do("chart | C | F |").at(9)
    assert rig.states("chord") == [(0, "D"), (4, "C"), (6, "F")]


def test_a_chart_follows_song_position_with_its_commands_caught_up_and_undone():
    rig = Rig("chart | C | [main b] F | % | G |").midi("F2 28 00", "FB").clocks(30)
    assert (rig.values("chord")[-1], rig.values("section")[-1], rig.beats()[0][1:]) == ("F", "main-b", (3, 3))
    rig.midi("F2 00 00").clocks(10)
    assert (rig.values("chord")[-1], rig.values("section")[-1]) == ("C", "main-a")


def test_jump_goes_to_a_written_bar():
    rig = played("[intro] |: C | F | G :|", 1).do("jump 3").at(1.1)
    assert rig.values("chord")[-1] == "G"
    with pytest.raises(ArrangerError, match="no bar 7"):
        rig.do("jump 7")


def looped():
    """Two bars, played a little early and late, with the last chord pushed."""
    rig = Rig().press("G2 B2 D3").at(1).lift().do("looper record")
    for seconds, keys in ((1.96, "C3 E3 G3"), (3.07, "A2 C3 E3"), (4.0, "F2 A2 C3"), (4.77, "G2 B2 D3 F3")):
        rig.at(seconds).press(keys).at(seconds + 0.3).lift()
    return rig.do("looper play")


def test_the_looper_repeats_what_was_played_from_the_bar_line():
    rig = looped().at(11)
    assert [(round(time - 0.018, 3), chord) for time, chord in rig.states("chord")[5:]] == [
        (6, "C"), (7, "Am"), (8, "F"), (8.75, "G7"), (10, "C"),
    ]  # fmt: skip
    assert rig.engine.status().looper == "playing"


def test_the_looper_frees_both_hands_until_it_is_switched_off():
    rig = looped().at(6.5).press("D2").do("main b").at(7).lift().do("looper off").at(8.5).press("D2").at(12)
    assert rig.names("upper1") == "D2"
    assert rig.values("chord")[-2:] == ["Am", "D"]
    assert rig.values("section")[-1] == "main-b"


def test_a_loop_saved_as_a_chart_plays_the_same_chords():
    text = chart_text(looped().at(7).engine.looped_chart())
    rig = Rig()
    rig.engine.play_chart(0, parse_chart(text, "loop"))
    assert rig.at(9).states("chord") == [(0, "C"), (1, "Am"), (2, "F"), (2.75, "G7")]


def test_the_looper_cannot_play_before_it_has_recorded():
    with pytest.raises(ArrangerError, match="looper record"):
        Rig("looper play")


def test_a_count_in_at_the_top_of_a_chart_is_in_the_first_bars_tempo():
    rig = played("[count-in on] [tempo 60] | C |")
    assert (rig.starts("drums", 76), rig.starts("bass")[0]) == ([0], 4)


def test_a_count_in_is_in_the_first_bars_metre():
    assert Rig("count-in on", "chart | [3/4] C |", "start").at(2).starts("bass")[0] == 1.5


def test_a_new_key_and_a_new_chord_on_one_bar_line_are_one_change():
    rig = played("| C | [transpose 2] F |", style=one_main('acc1: "| x _ _ _ | _ _ _ _ |"'))
    assert sorted(rig.names("acc1", 2).split()) == ["B4", "D4"]


def test_a_held_note_that_gives_way_to_the_next_is_not_moved_first():
    style = one_main('acc1: "| . . . 3 | _ _ . . |"') + '  main-b: {acc1: "| 1 _ _ _ |"}\n'
    assert played("| C | [main b] D |", style=style).names("acc1") == "E4 D4"


@pytest.mark.parametrize(
    "text",
    ['"Oh" C | G "say"', '"Oh " C | G "say"', "“Oh” C | G “say”", '"C | G"', '"C "oh" | G "say""', "'C | G'"],
)
def test_a_typed_chart_may_begin_and_end_with_words_or_stand_in_quotes(text):
    assert [chord for _, chord in Rig(f"chart {text}", "start").at(3).states("chord")][-2:] == ["C", "G"]
