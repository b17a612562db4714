"""The songbook's commands, through the running instrument."""

import mido
import pytest

from arranger.errors import ArrangerError
from arranger.live.stored.memory_files import MEMORIES, read_memory, read_set_list
from arranger.live.stored.set_list import OpenSetList
from arranger.live.system.notices import Notices
from tests.live.jack import until
from tests.live.stored.test_repertoire import live, songs  # noqa: F401
from tests.live.test_live_instrument import give, said


@pytest.fixture
def gig(live, songs):  # noqa: F811
    (songs / "Jazz").mkdir()
    (songs / "Jazz" / "blues.chart").write_text("| Eb7 | Ab7 |")
    give(
        live,
        "load blues",
        "tempo 71",
        "save-song blues",
        "load Jazz/blues",
        "tempo 72",
        "save-song Jazz/blues",
    )
    give(live, "set-list Gig", "set-list-add blues", "set-list-add blues 2", "set-list-add hello.mid")
    return live


def chords(instrument):
    return [word for bar in instrument.status().band.chart for word in bar.words]


def test_a_memory_keeps_a_read_chart_and_one_with_no_chart_clears_it(live):  # noqa: F811
    give(
        live,
        "save-memory Bare",
        'chart Dm7 "a: #1" | G7',
        "save-memory One",
        "chart A | E",
        "save-memory Two",
    )
    give(live, "memory One")
    assert (chords(live), live.status().repertoire.title) == (["Dm7", "G7"], "One")
    give(live, "save-memory One", "memory Two", "memory One")
    assert chords(live) == ["Dm7", "G7"]
    give(live, "memory Bare")
    assert chords(live) == []


def test_a_memory_keeps_a_song_that_was_named_by_its_path(live, songs):  # noqa: F811
    give(live, f"song {songs / 'hello.mid'}", "save-memory Hello")
    assert read_memory("Hello").load == "hello.mid"


def test_songs_of_one_name_each_have_a_memory_of_their_own(gig):
    give(gig, "recall-song blues.chart")
    assert (gig.status().band.tempo_bpm, chords(gig)) == (71, ["F7", "Bb7"])
    give(gig, "recall-song Jazz/blues.chart")
    assert (gig.status().band.tempo_bpm, chords(gig)) == (72, ["Eb7", "Ab7"])


def test_next_follows_the_step_that_was_chosen_and_a_moved_step_stays_the_present_one(gig):
    give(gig, "step 2", "step next")
    assert gig.status().band.song
    give(gig, "set-list-move 3 1", "step next")
    assert read_set_list("Gig") == ["hello", "blues", "blues 2"]
    assert gig.status().band.tempo_bpm == 71


def test_the_open_set_list_is_found_again(gig):
    give(gig, "rename set-list Gig; Friday")
    next_run = OpenSetList(Notices())
    next_run.reopen()
    assert next_run.status == ("Friday", ("blues", "blues 2", "hello"), 0)


def test_a_renamed_song_takes_its_title_its_memory_and_its_steps_along(gig, songs):  # noqa: F811
    give(gig, "rename song blues.chart; Slow/Blue in F#", "step 1")
    assert (songs / "Slow" / "Blue in F#.chart").exists()
    status = gig.status()
    assert (status.repertoire.title, status.band.tempo_bpm) == ("Blue in F#", 71)
    assert status.repertoire.steps == ("Blue in F#", "blues 2", "hello")


def test_a_deleted_song_comes_back_with_its_memory(gig, songs):  # noqa: F811
    give(gig, "delete song Jazz/blues.chart", "delete set-list Gig")
    assert (MEMORIES.names(), gig.status().repertoire.set_list) == (["blues", "hello"], None)
    give(gig, "undelete", "undelete", "set-list Gig", "step 2")
    assert chords(gig) == ["Eb7", "Ab7"]


def test_what_the_finder_left_in_the_trash_is_not_brought_back(gig, user_home):
    give(gig, "delete memory hello", "delete set-list Gig")
    (emptied,) = user_home.glob("trash/*/set-lists/Gig.yaml")
    emptied.rename(emptied.with_name(".DS_Store"))
    give(gig, "undelete")
    assert "hello" in MEMORIES.names()
    assert list(user_home.rglob(".DS_Store*")) == []


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("rename song Jazz/blues.chart; blues", "already"), ("rename memory blues; HELLO", "already"),
        ("rename song blues; ../out", "plain name"), ("rename song blues", "semicolon"),
        ("delete song ../memories/blues.yaml", "is not in"), ("delete take ../songs/hello", "no take"),
        ("undelete", "nothing has been deleted"), ("step 4", "only 3 steps"), ("export x.mp3", "ends with"),
    ],
)  # fmt: skip
def test_mistakes_change_nothing(gig, user_home, command, cause):
    before = sorted(user_home.rglob("*"))
    with pytest.raises(ArrangerError, match=cause):
        give(gig, command)
    assert sorted(user_home.rglob("*")) == before


def test_the_chart_is_exported_as_the_panel_is_set(live, user_home):  # noqa: F811
    give(live, "chart C | F", "tempo 90", "transpose 2", "part drums off", "count-in on", "export midi")
    until(lambda: live.status().export.saved, lambda: said(live))
    messages = list(mido.MidiFile(user_home / "takes" / "Chart.mid"))
    assert {m.note for m in messages if m.type == "note_on"} == {38, 43}
    assert [round(mido.tempo2bpm(m.tempo)) for m in messages if m.type == "set_tempo"] == [90]
    give(live, "rename take Chart; Demo", "play-take Demo")
    assert live.status().band.song


def test_a_song_whose_name_is_too_long_to_type_can_still_be_moved(live, songs):  # noqa: F811
    name = "Long " * 15 + "one"
    (songs / f"{name}.chart").write_text("C | F")
    give(live, f"rename song {name}; Jazz/{name}")
    assert (songs / "Jazz" / f"{name}.chart").read_text() == "C | F"


def test_a_take_that_is_renamed_while_it_is_loaded_can_be_downloaded_and_recalled(live, songs, user_home):  # noqa: F811
    (user_home / "takes").mkdir()
    (user_home / "takes" / "One.mid").write_bytes((songs / "hello.mid").read_bytes())
    give(live, "play-take One", "save-memory Demo", "rename take One; Two", "export midi")
    until(lambda: not live.status().export.is_busy)
    assert live.status().export.saved.name == "Two-2.mid"
    give(live, "song off", "memory Demo")
    assert live.status().repertoire.title == "Two"


def test_a_set_list_that_is_brought_back_is_open_again(gig):
    give(gig, "delete set-list Gig", "undelete")
    assert gig.status().repertoire.set_list == "Gig"


def test_a_song_that_was_only_added_to_the_set_list_is_not_led_by_hand_because_the_last_one_was(gig):
    give(gig, "lead hand", "step 3")
    assert gig.status().band.sheet.lead == "chart"


@pytest.mark.parametrize("other", ["load hello", "chart C | G"])
def test_a_songs_memory_is_not_offered_for_updating_once_another_song_is_loaded(gig, other):
    give(gig, "step 1", other)
    assert gig.status().repertoire.memory is None


def test_a_take_is_played_in_the_key_that_it_was_heard_in(live, songs, user_home):  # noqa: F811
    (user_home / "takes").mkdir()
    (user_home / "takes" / "One.mid").write_bytes((songs / "hello.mid").read_bytes())
    give(live, "transpose 2", "play-take One")
    assert live.status().band.transpose == 0


def test_the_title_is_that_of_the_song_that_plays_until_the_next_one_begins(gig):
    give(gig, "step 1", "tempo 20", "start", "fade out 60", "step 2", "step 3")
    assert (gig.status().repertoire.title, chords(gig)) == ("Some Blues", ["F7", "Bb7"])
    give(gig, "stop")
    assert (gig.status().repertoire.title, bool(gig.status().band.song)) == ("hello", True)
    give(gig, "step 1", "tempo 20", "start", "fade out 60", "style plain")
    assert gig.status().repertoire.title == "Some Blues"
