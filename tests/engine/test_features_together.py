"""Pads, walking lines and sheets in uneven metres and under a DAW."""

import pytest

from tests.engine.rig import Rig, one_main, save_song


@pytest.mark.parametrize(
    ("meter", "walk", "eighths"),
    [
        ("2+2+2+3/8", "four", [0, 2, 4, 6]),
        ("2+2+2+3/8", "two", [0, 4]),
        ("3+2+2/8", "four", [0, 3, 5]),
        ("2+3/8", "two", [0, 2]),
    ],
)
def test_a_bass_walks_on_the_groups_of_an_uneven_metre(meter, walk, eighths):
    rig = Rig("vary off", "chord C", "start", style=one_main(f"bass: {{walk: {walk}}}", meter=meter))
    last_eighth = sum(map(int, meter[:-2].split("+"))) - 1
    starts = rig.at(last_eighth / 4 - 0.05).starts("bass")
    assert [round(start * 4) for start in starts] == eighths


def test_a_looped_pad_of_two_bars_plays_both_over_a_main_of_one():
    pads = 'pads:\n  1: {sound: Flute, range: C4..B4, loop: on, play: "| 1 . . . | 5 . . . |"}\n'
    style = one_main('drums: "hat | x x x x |"', parts=pads)
    rig = Rig("channel pad1 13", "chord C", "start", "pad 1", style=style).at(7)
    assert rig.names(13) == "C4 G4 C4 G4"


def test_a_sheet_that_the_hand_leads_goes_back_to_its_top_with_the_daw():
    rig = Rig("lead hand", "chart [main b] | C | F | [main c] G | Am |", "sync midi")
    rig.press("C3 E3 G3").at(0.2).midi("FA").clocks(96)
    for keys in ("F2 A2 C3", "G2 B2 D3"):
        rig.lift().press(keys).clocks(96)
    assert (rig.engine.status().chart_bar[0], rig.values("section")[-1]) == (3, "main-c")
    rig.lift().midi("FC").at(rig.now + 1).midi("F2 00 00").press("C3 E3 G3").at(rig.now + 1)
    rig.midi("FB").clocks(24)
    assert (rig.engine.status().chart_bar[0], rig.values("section")[-1]) == (1, "main-b")


@pytest.mark.parametrize("finish", ["ending", "stop"])
def test_the_left_hands_holds_last_through_a_sync_stop_but_not_into_the_next_song(finish):
    rig = Rig("sync-stop on", "left-hold on", "bass-hold on", "part lower1 on").press("C3 E3 G3").at(1)
    assert rig.lift().at(1.5).sounding("lower1") == "C3 E3 G3"
    rig.press("F2 A2 C3").at(2).do("ending").at(2.5).lift()
    if finish == "stop":
        rig.do("stop").press("C3 E3 G3").at(3).lift().do("stop")
    assert rig.at(9).sounding("lower1") == ""
    assert [rig.values("chord")[1], rig.press("G2 B2 D3").at(10).values("chord")[-1]] == ["F/C", "G"]


@pytest.mark.parametrize(("setting", "start", "end"), [("line-in-level", 60, 62), ("line-in-gain", -6, 6)])
def test_an_endless_knob_moves_the_microphones_settings_from_where_they_are(setting, start, end):
    rig = Rig(f"map cc:20/endless {setting}", f"{setting} {start}").keys("B0 14 01", "B0 14 01")
    assert f"{setting} {end}" in rig.engine.settings_commands()


def test_a_half_fill_plays_the_end_of_a_fill_that_varies():
    fill = "  fill-a:\n    drums: |\n      45 | . . x x or 100% x x . x |\n      47 | ((x)) (x) . . |\n"
    rig = Rig("chord C", style=one_main('drums: "hat | x x x x |"') + fill)
    for bar in range(4):
        rig.at(3 * bar + 1).do("half-fill")
    assert [note.key for note in rig.at(12).notes("drums") if note.key != 42] == [45] * 8
    assert rig.starts("drums", 45)[:2] == [2, 2.5]


def test_a_midi_song_that_is_chosen_during_an_ending_waits_for_it(tmp_path):
    song = save_song(tmp_path / "next.mid", [(0, "90 3C 40"), (480, "80 3C 40")])
    rig = Rig("chord C").at(1).do("ending").at(2.5).do(f"song {song}", "apply tempo 90; mute 1 on").at(5)
    status = rig.engine.status()
    assert (rig.states("running")[-1], status.tempo_bpm, status.song.muted_channels) == ((4, "off"), 90, (1,))


def test_a_chord_loop_that_ends_on_a_half_fill_keeps_the_second_half_of_its_other_bars():
    rig = Rig("looper record", "chord C").at(1).do("chord F", "half-fill").at(2).do("chord G").at(2.5)
    chart = rig.do("looper play").at(4).engine.looped_chart()
    assert [[cell.symbol for cell in bar.cells] for bar in chart.bars] == [["C", "F"], ["G"]]


@pytest.mark.parametrize(("last", "has_chart"), [("song off", False), ("chart D | A", True)])
def test_of_two_songs_that_are_chosen_during_an_ending_the_last_counts(tmp_path, last, has_chart):
    song = save_song(tmp_path / "next.mid", [(0, "90 3C 40"), (480, "80 3C 40")])
    status = Rig("chord C").at(1).do("ending", f"song {song}", last).at(5).engine.status()
    assert (status.song, bool(status.chart)) == (None, has_chart)


def test_a_chart_that_was_waiting_for_the_bar_line_is_not_paused_where_the_band_was():
    assert not Rig("chord C").at(5).do("chart D | E | A | B", "pause").engine.status().is_paused
