"""The open set list, a memory with its own chart, and the trash. Never edit a sample to pass a test."""

import shutil
from pathlib import Path

import pytest

from arranger.live.live_instrument import LiveInstrument
from arranger.live.stored.settings import EngineSetting, Settings
from arranger.live.system.notices import Notices
from arranger.panel.access.kept_token import kept_token
from tests.engine.rig import save_song
from tests.live.fake_midi import FakeSystem
from tests.live.test_live_instrument import give


@pytest.fixture
def live(user_home):
    shutil.copytree(Path(__file__).parent / "gig", user_home, dirs_exist_ok=True)
    settings = Settings(engine=(EngineSetting("style 8beat1"),))
    instrument = LiveInstrument(settings, Notices(), FakeSystem().opener)
    with instrument.playing():
        yield instrument


def test_the_set_list_is_open_again_and_its_memory_has_its_chart(live):
    give(live, "step next")
    band = live.status().band
    assert ([bar.words for bar in band.chart], band.tempo_bpm) == ([["Dm7", "G7"], ["C"]], 101)


def test_what_was_deleted_comes_back(live):
    give(live, "undelete", "load Jazz/gone")
    assert [bar.words for bar in live.status().band.chart] == [["Eb"], ["Bb7"]]


def test_a_remembered_tablet_is_still_let_in(user_home):
    shutil.copy(Path(__file__).parent / "settings" / "panel-token", user_home)
    assert kept_token() == "aGVyZS1pcy1hLXNhbXBsZQ"


def test_a_memory_mutes_the_same_channels_of_its_song(live, user_home):
    (user_home / "songs").mkdir(exist_ok=True)
    save_song(user_home / "songs" / "tune.mid", [(0, "93 3C 40"), (480, "83 3C 40")])
    give(live, "memory Minus one")
    assert live.status().band.song.muted_channels == (4, 16)
