"""A chart or song is started, or goes on, after the player has changed something."""

import pytest
from mido import MetaMessage

from tests.engine.rig import PLAIN, Rig, one_main, save_song, save_style
from tests.engine.timing.test_shared_transport import Follower, link


def played_once(chart):
    return Rig(f"chart {chart}", "start").at(9)


@pytest.mark.parametrize(
    ("bracket", "choice"),
    [
        ("tempo 60", "tempo 100"),
        ("transpose 1", "transpose -2"),
        ("main b", "main c"),
        ("style waltz", "style swing"),
        ("volume bass 20", "volume bass 70"),
    ],
)
def test_what_the_player_chooses_after_a_chart_has_changed_it_is_kept_for_the_next_start(bracket, choice):
    rig = played_once(f"C | [{bracket}] F").do(choice)
    assert choice in rig.engine.song_commands()
    assert choice in rig.do("start").at(9.1).engine.panel_commands()


def test_a_tempo_that_is_tapped_or_chosen_for_practice_is_kept_too():
    tapped = played_once("C | [tempo 60] F").do("tap").at(9.6).do("tap", "start").at(9.7)
    paused = Rig("chart C | [tempo 60] F", "start").at(3).do("pause", "loop 2 2", "tempo 70", "start-loop")
    assert [rig.engine.status().tempo_bpm for rig in (tapped, paused)] == [100, 70]


def test_what_the_player_has_left_alone_is_put_back():
    status = played_once("C | [tempo 60] [transpose 1] F").do("tempo 100", "start").engine.status()
    assert (status.tempo_bpm, status.transpose) == (100, 0)


@pytest.mark.parametrize(
    ("chart", "clicks"),
    [("C | [style waltz] F", [0, 0.5, 1, 1.5]), ("[style waltz] [tempo 60] C | F", [0, 1, 2])],
)
def test_every_count_in_has_the_metre_and_tempo_of_the_first_bar(chart, clicks):
    rig = Rig("count-in on", f"chart {chart}")
    for begun in (0, 20):
        rig.at(begun).do("start").at(begun + 15)
        assert [seconds - begun for seconds, bar, _ in rig.beats() if bar == 0 and seconds >= begun] == clicks


@pytest.mark.parametrize("order", ["apply style long; chart", "chart; apply style long"])
def test_a_song_that_is_stepped_to_without_a_stop_has_the_intro_of_its_own_style(order):
    save_style("long", PLAIN.replace("56 | x x x x |", "56 | x x x x | x x x x | x x x x |"))
    commands = order.replace("chart", "chart [intro] |: D | G :|").split("; ")
    assert Rig("chord C").at(1).do(*commands).at(13).states("chord")[1:] == [(2, "D"), (12, "G")]


@pytest.mark.parametrize("change", ["style waltz", "arrange on", "vary off"])
@pytest.mark.parametrize("loaded_at", [0, 3])
def test_a_paused_chart_keeps_its_bar(change, loaded_at):
    rig = Rig("chord C", "tutor next").at(loaded_at).do("chart C | D | E | F | G | A | B")
    rig.at(10.5 if loaded_at else 6.5).do("pause", change)
    status = rig.engine.status()
    assert (status.chart_bar[0], status.hands.lesson.chord) == (4, "F")
    assert rig.do("continue").at(rig.now + 0.1).values("chord")[-1] == "F"


def test_a_jump_in_a_chart_that_was_loaded_on_the_way_counts_from_its_first_bar():
    rig = Rig("chord C").at(3).do("chart C | D | E | F | G | A | B").at(6.05).do("jump 4").at(6.2)
    assert rig.values("chord")[-1] == "F"


def test_a_song_that_is_loaded_goes_on_from_where_the_daw_stands(tmp_path):
    notes = [(1920 * bar, f"90 {60 + bar:02x} 40") for bar in range(4)]
    rig = Rig().midi("F2 20 00").at(1).do(f"song {save_song(tmp_path / 'song.mid', notes)}")
    assert rig.midi("FB").clocks(6).names(1) == "D4"


def test_a_chart_that_is_loaded_while_links_peers_play_begins_at_its_first_bar():
    rig = link().told("rolling at 0 tempo 120 peers 1").at(10).do("chart D | E").at(11.5)
    assert (rig.values("chord")[-1], rig.engine.running) == ("D", True)


def test_a_chord_loop_keeps_the_metre_that_jack_gives():
    rig = Follower("jack", "stopped at 0 tempo 120 bar 1 of 3/4 from 0", "looper record")
    rig.told("rolling at 0 tempo 120 bar 1 of 3/4 from 0").at(2).do("chord F").at(2.5).do("chord G")
    rig.at(3).do("looper play").at(7.1)
    assert rig.states("chord")[3:] == [(4, "C"), (5, "F"), (5.5, "G"), (7, "C")]


def test_the_last_looped_bar_leads_to_the_first():
    style = one_main('bass: "| 1 . . <1 |"')
    rig = Rig("chart C | F | A", "loop 1 2", "tutor next", "start", style=style).at(3.9)
    assert (rig.engine.status().hands.lesson.chord, rig.names("bass", 3)[:-1]) == ("C", "B")


def six_eight_song(tmp_path, *events):
    meter = (0, MetaMessage("time_signature", numerator=6, denominator=8))
    return save_song(tmp_path / "song.mid", [meter, (0, "90 3C 40"), (14400, "80 3C 40"), *events])


@pytest.mark.parametrize("is_playing", [False, True])
@pytest.mark.parametrize("load", ["song SONG", "chart [6/8] C | [6/8] F"])
def test_taps_and_the_display_have_the_metre_of_the_song(tmp_path, load, is_playing):
    rig = Rig(load.replace("SONG", str(six_eight_song(tmp_path))), *["start"] * is_playing)
    status = rig.at(0.1).do("tap").at(1.1).do("tap").engine.status()
    assert (status.tempo_bpm, str(status.meter)) == (90, "6/8")


def test_taps_set_the_tempo_that_is_heard_where_a_song_has_slowed_down(tmp_path):
    song = six_eight_song(tmp_path, (1440, MetaMessage("set_tempo", tempo=1_000_000)))
    beats = Rig(f"song {song}", "start").at(2).do("tap").at(3).do("tap").at(6).beats()
    assert beats[-1][0] - beats[-2][0] == pytest.approx(1, abs=0.002)


def test_a_jump_to_the_bar_after_the_looped_ones_goes_there():
    rig = Rig("chart C | D | E | F", "loop 1 2", "speed-up 10", "start").at(1).do("jump 3").at(1.5)
    assert (rig.values("chord")[-1], rig.values("tempo")) == ("E", ["120.0"])


@pytest.mark.parametrize(("load", "clicks"), [("song SONG", [0, 1, 2]), ("chart C | [3/4] F", [0, 0.5, 1])])
def test_looped_bars_are_counted_in_with_their_own_metre_and_tempo(tmp_path, load, clicks):
    changes = [MetaMessage("time_signature", numerator=3), MetaMessage("set_tempo", tempo=1_000_000)]
    events = [(0, "90 3C 40"), (4000, "80 3C 40"), *((1920, change) for change in changes)]
    load = load.replace("SONG", str(save_song(tmp_path / "song.mid", events)))
    beats = Rig("count-in on", load, "loop 2 2", "start-loop").at(4).beats()
    assert beats[:4] == [*((at, 0, n + 1) for n, at in enumerate(clicks)), (1.5 * clicks[2], 2, 1)]


@pytest.mark.parametrize("load", ["song SONG", "chart D | A"])
def test_a_recording_of_chords_ends_when_a_song_takes_the_chords_over(tmp_path, load):
    rig = Rig("looper record", "chord C").at(2).do("chord F").at(3)
    rig.do(load.replace("SONG", str(six_eight_song(tmp_path)))).at(7)
    assert (rig.engine.status().looper, [bar.words for bar in rig.engine.looped_chart().bars]) == (
        "off",
        [["C"], ["F"]],
    )


def test_a_chart_that_is_paused_in_its_intro_begins_again_in_another_metre():
    rig = Rig("chord C").at(3).do("chart [intro] |: D | E | F | G :|").at(7).do("pause", "style waltz")
    assert rig.do("continue").at(7.1).values("section")[-1] == "intro-a"


@pytest.mark.parametrize(
    ("commands", "section"),
    [
        (["auto-fill on", "chart C | [main b] F"], "main-b"),
        (["chart [auto-fill on] C | [main b] F"], "fill-b"),
    ],
)
def test_the_players_auto_fill_does_not_put_a_charts_main_off_by_a_bar(commands, section):
    assert Rig(*commands, "start").at(3).states("section")[-1] == (2, section)
