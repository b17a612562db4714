"""At 120 BPM a beat is half a second."""

import pytest

from arranger.errors import ArrangerError
from arranger.files.folders import data_folder
from arranger.midi.messages import Port
from arranger.style.library.library import StyleLibrary
from tests.engine.rig import PLAIN, Rig, save_song

PADS = """
pads:
  1: {name: Lick, sound: Flute, range: C4..C6, length: 100%, play: 1 3 5 _}
  2: {name: Clave, kit: Standard, loop: on, play: "claves | x . . x | . x . . |"}
  3: {name: Roots, sound: Tuba, range: C3..C4, loop: on, length: 100%, play: 1 _ 1 _}
"""
LICK, CLAVE, ROOTS = 13, 14, 15
BANKS = list(StyleLibrary().pad_banks.paths())


def padded(*commands):
    return Rig("channel pad1 13", "channel pad2 14", "channel pad3 15", *commands, style=PADS + PLAIN)


def test_a_pad_plays_once_on_the_chord_and_at_the_tempo_with_the_band_stopped():
    rig = padded("sync-start off", "tempo 60", "chord Dm").at(0.3).do("pad 1").at(9)
    assert (rig.names(LICK), rig.starts(LICK)) == ("D4 F4 A4", [0.3, 1.3, 2.3])
    assert (rig.hanging(), rig.engine.next_due_us) == ([], None)
    assert "CB 49" in rig.heard(Port.SONG)


def test_before_any_chord_it_plays_in_c():
    assert padded("pad 1").at(3).names(LICK) == "C4 E4 G4"


@pytest.mark.parametrize(("pressed", "starts"), [(0.95, [1.0, 1.5, 2.0]), (1.06, [1.06, 1.5, 2.0])])
def test_a_phrase_takes_the_bands_nearest_eighth(pressed, starts):
    assert padded("chord C").at(pressed).do("pad 1").at(4).starts(LICK) == starts


def test_a_phrase_follows_a_change_of_chord_and_of_tempo():
    rig = padded("chord C", "pad 1").at(0.25).do("chord F").at(0.5).do("tempo 60").at(5)
    assert rig.names(LICK) == "C4 A4 C5"
    assert rig.starts(LICK) == [0, 0.5, 1.5]


def test_a_loop_joins_at_the_bands_place_and_stops_at_a_second_press():
    rig = padded("chord C").at(1.2).do("pad 2").at(6.2).do("pad 2").at(9)
    assert rig.starts(CLAVE) == [1.5, 2.5, 4.0, 5.5]


def test_a_loop_falls_in_with_a_band_that_starts_and_stops_with_its_ending():
    rig = padded("pad 2").at(1.7).do("chord C").at(3).do("ending").at(12)
    assert rig.starts(CLAVE) == [0, 1.5, 1.7, 3.2, 3.7, 5.2]
    assert rig.hanging() == []


def test_a_loop_has_a_charts_chord_on_the_beat_and_rests_on_no_chord():
    rig = padded("pad 3", "chart | C F | N.C. | G |", "start").at(7)
    assert rig.names(ROOTS) == "C3 F3 G3 G3"


def test_a_loop_keeps_to_a_daws_clock_and_ends_its_notes_when_the_clock_is_lost():
    rig = padded("sync midi", "chord C", "pad 3 loop").midi("FA").clocks(24 * 5, tempo_bpm=100)
    assert rig.starts(ROOTS)[-2:] == pytest.approx([1.2, 2.4], abs=0.003)
    assert rig.at(9).sounding(ROOTS) == ""


def test_the_player_may_loop_a_phrase_or_play_a_loop_once():
    rig = padded("pad 1 loop", "pad 2 once").at(7.9)
    assert (len(rig.notes(LICK)), rig.starts(CLAVE)) == (12, [0, 1.5, 2.5])
    assert [pad.is_playing for pad in rig.engine.status().hands.pads] == [True, False, False, False]
    assert rig.do("pad off").hanging() == []


def test_a_style_names_a_bank_and_the_player_may_choose_another():
    rig = Rig(style="pads: Guitar Strums\n" + PLAIN)
    assert (rig.engine.status().hands.pad_bank, "pads default" in rig.engine.panel_commands()) == (
        "guitar-strums",
        True,
    )
    assert "pads brass" in rig.do("pads brass").engine.panel_commands()
    assert rig.do("pads default").engine.status().hands.pads[0].name == "One strum"


def test_a_users_bank_is_found_and_a_missing_one_does_not_stop_the_style():
    (data_folder() / "pads").mkdir()
    (data_folder() / "pads" / "mine.yaml").write_text(PADS)
    assert Rig("pads mine").engine.status().hands.pads[1].name == "Clave"
    (notice,) = Rig(style="pads: mien\n" + PLAIN).notices()
    assert ".yaml:1:7: there is no bank of pads 'mien'" in notice


def test_an_empty_pad_and_a_pad_over_a_song_say_why_they_are_silent(tmp_path):
    with pytest.raises(ArrangerError, match="pad 4 is empty"):
        padded("pad 4")
    with pytest.raises(ArrangerError, match="song off"):
        padded(f"song {save_song(tmp_path / 'a.mid', [(0, '90 3C 40'), (480, '80 3C 40')])}", "pad 1")


@pytest.mark.parametrize("bank", BANKS)
def test_every_shipped_pad_sounds_and_ends(bank):
    rig = Rig(
        f"pads {bank}", "sync-start off", "tempo 250", "chord F#m7", *(f"channel pad{n} {n}" for n in "1234")
    )
    rig.do("pad 1", "pad 2", "pad 3", "pad 4").at(2).do("pad off")
    assert all(rig.notes(channel) for channel in (1, 2, 3, 4))
    assert rig.hanging() == []


@pytest.mark.parametrize(("bank", "plays_on"), [("shakers", True), ("brass", False)])
def test_a_loop_plays_on_through_a_memory_that_has_its_bank(bank, plays_on):
    rig = Rig("pads shakers", "chord C", "pad 1 loop").at(1).do(f"apply style plain; pads {bank}; pad 2 loop")
    assert [pad.is_playing for pad in rig.at(3).engine.status().hands.pads[:2]] == [plays_on, True]
