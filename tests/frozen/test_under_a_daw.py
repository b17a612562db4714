"""Logs, settings and takes of playing under a master. Never edit a sample to pass a test."""

import shutil

import numpy as np
import soundfile

from arranger.live.stored.settings import read_settings
from arranger.live.system.notices import Notices
from arranger.live.takes.take import recover_takes
from tests.frozen.played import FOLDER, frozen, played
from tests.recording.midi_reading import conductor, note_ticks


def test_a_log_with_links_and_jacks_reports_plays_as_it_always_did(tmp_path, monkeypatch):
    log = FOLDER / "logs" / "masters.log"
    monkeypatch.setenv("ARRANGER_STYLES", str(log.parent))
    assert played(log, tmp_path, digits=1) == frozen(log)


def test_the_settings_for_a_daw_read_as_they_always_did():
    settings = read_settings(FOLDER / "settings" / "daw.yaml")
    commands = {setting.command for setting in settings.engine}
    assert (settings.part_outputs, commands) == (
        True,
        {"sync jack", "in-mode arranger", "transmit start-sounds off"},
    )


def test_an_unfinished_take_keeps_its_masters_bars(user_home):
    shutil.copytree(FOLDER / "takes", user_home / "takes")
    recover_takes(Notices())
    take = user_home / "takes" / "under-a-master.mid"
    assert note_ticks(take, "bass") == [2 * 7680, 2 * 7680 + 1920]
    assert [(tick, event.tempo) for tick, event in conductor(take, "set_tempo")] == [(0, 600_000)]


def test_the_audio_of_an_unfinished_take_is_moved_to_its_masters_bars(user_home):
    takes, clicks = shutil.copytree(FOLDER / "takes", user_home / "takes"), np.zeros((17_600, 2))
    clicks[[8077, 12_077]] = 0.5
    soundfile.write(takes / "with-audio.wav", clicks, 8000, "PCM_16")
    recover_takes(Notices())
    assert note_ticks(takes / "with-audio.mid", "bass") == [7680, 7680 + 1920]
    assert np.flatnonzero(soundfile.read(takes / "with-audio.wav")[0][:, 0]).tolist() == [16_000, 20_000]
