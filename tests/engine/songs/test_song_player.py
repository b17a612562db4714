import mido
import pytest

from arranger.errors import ArrangerError
from arranger.midi.exclusive.resets import Reset
from arranger.midi.messages import Port
from tests.engine.rig import Rig, save_song

BAR = 4 * 480
RESET = Reset.GS_RESET.value.hex(" ").upper()


@pytest.fixture
def song(tmp_path):
    """Four bars at 120, the last at 60. Each has a note of its own, a kick and a word."""
    events = [
        (0, mido.Message("program_change", program=10)),
        (BAR + 5, mido.Message("program_change", program=20)),
        (BAR + 5, mido.Message("control_change", control=7, value=55)),
        (2 * BAR + 5, mido.Message("pitchwheel", pitch=1024)),
        (2 * BAR + 5, mido.Message("control_change", control=64, value=127)),
        (3 * BAR, mido.MetaMessage("set_tempo", tempo=1_000_000)),
    ]
    for bar, word in enumerate(["Ca", "fé ", "\nau ", "lait"]):
        events.append((bar * BAR, mido.MetaMessage("lyrics", text=word)))
        for channel, key in ((0, 60 + bar), (9, 36)):
            events.append((bar * BAR, mido.Message("note_on", channel=channel, note=key)))
            events.append((bar * BAR + 1440, mido.Message("note_off", channel=channel, note=key)))
    save_song(tmp_path / "my song.mid", events)
    return Rig(f"song {tmp_path / 'my song.mid'}").at(1)


def melody(rig):
    return [(round(note.start, 3), note.key) for note in rig.notes(1)]


def test_a_song_plays_to_its_own_tempo_map_and_stops(song):
    song.do("start").at(20)
    assert melody(song) == [(1, 60), (3, 61), (5, 62), (7, 63)]
    assert (song.states("running")[-1], song.hanging()) == ((11, "off"), [])


def test_the_player_has_the_whole_keyboard_over_it_and_chords_start_no_band(song):
    song.press("C2 E2 G2").at(2)
    assert (song.names("upper1"), song.engine.running) == ("C2 E2 G2", False)


def test_pause_releases_and_continue_goes_on(song):
    song.do("start").at(4).do("pause").at(10)
    assert song.hanging() == []
    assert melody(song.do("continue").at(11.1))[-1] == (11, 62)
    assert [data for data in song.hexes(10) if data[:2] in ("F2", "FB")] == ["F2 18 00", "FB"]


def test_after_a_jump_forward_every_program_and_controller_is_what_it_would_have_been(song):
    heard = song.do("jump 4", "continue").at(1.1).heard(Port.SONG, 1)
    assert heard[:5] == ["C0 14", "B0 07 37", "E0 00 48", "B0 40 7F", "90 3F 40"]


def test_after_a_jump_back_what_came_later_is_undone(song):
    heard = song.do("start").at(6).do("jump 2").at(6.001).heard(Port.SONG, 6)
    assert heard[2:] == ["B0 40 00", "B0 07 64", "E0 00 40", "C0 0A", "90 3D 40", "99 24 40"]


def test_a_loop_repeats_its_bars_in_time(song):
    assert melody(song.do("loop 2 3", "start").at(10)) == [(1, 60), (3, 61), (5, 62), (7, 61), (9, 62)]
    assert melody(song.do("loop off").at(20))[-1] == (11, 63)


def test_tempo_scales_the_songs_own_changes(song):
    assert song.do("tempo 240", "start").at(9).states("running")[-1] == (6, "off")


def test_transpose_moves_the_song_but_not_its_drums_and_ends_what_it_began(song):
    song.do("start").at(1.5).do("transpose 5").at(20)
    assert [key for _, key in melody(song)] == [60, 66, 67, 68]
    assert ({note.key for note in song.notes(10)}, song.hanging()) == ({36}, [])


def test_a_muted_channel_falls_silent_at_once(song):
    song.do("start").at(1.5).do("mute 1 on").at(4).do("mute 1 off").at(6)
    assert [note[:3] for note in song.notes(1)] == [(1, 1.5, 60), (5, None, 62)]


def test_a_song_follows_a_masters_position_and_clock(song):
    assert melody(song.midi("F2 10 00", "FB").clocks(200, 60)) == [(1, 61), (5, 62), (9, 63)]
    assert song.midi("FC").hanging() == []


def test_lyrics_show_in_time_and_go_out_as_nibbles_low_first(song):
    assert song.do("start").at(1.1).engine.status().song.lyrics == ("Ca", "fé ", "au lait")
    lyrics = [(time, data[15:-6]) for time, data in song.at(3.1).sent() if data.startswith("F0 41 10 41 12")]
    assert lyrics[0] == (1, "7F 00 00 03 04 01 06 06 06 09 0E 00 02")
    assert lyrics[3:] == [(1, "7F 08 00 03 04 01 06"), (3, "7F 08 00 03 04 01 06 06 06 09 0E 00 02")]


def test_song_select_is_sent(song):
    assert song.do("send-song-select 3").hexes(1) == ["F3 02"]


def test_the_band_gets_its_sounds_back_after_the_song(song):
    heard = song.do("start").at(4).do("song off", "chord C").at(4.1).heard(Port.SONG, 4)
    assert heard.index(RESET) < heard.index("C1 20") < [data[:2] for data in heard].index("91")


@pytest.mark.parametrize(
    ("command", "cause"),
    [("jump 5", "only 4 bars"), ("loop 3 2", "comes before"), ("song none.mid", "no such file")],
)
def test_mistakes_are_named(song, command, cause):
    with pytest.raises(ArrangerError, match=cause):
        song.do(command)


def test_song_commands_need_a_song():
    with pytest.raises(ArrangerError, match="no song is loaded"):
        Rig("mute 1 on")


def test_the_effects_are_told_the_songs_tempo_as_it_changes_and_the_players_when_it_stops(song):
    song.do("start").at(7.2).do("tempo 100").at(9).do("stop")
    assert song.values("song-tempo") == ["60.0", "50.0", "100.0"]
