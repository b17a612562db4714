"""A take's audio, recorded under a master, lies where its MIDI does."""

import mido
import numpy as np
import pytest
import soundfile

from arranger.engine.outputs import Beat, Sound, State
from arranger.live.system.notices import Notices
from arranger.live.takes.take import Take, recover_takes
from arranger.midi.messages import is_note_on
from arranger.recording.performance import End
from tests.engine.rig import Rig, one_main

RATE_HZ, DELAY_FRAMES = 8000, 77
STYLE = one_main('drums: "kick | x x x x |"')


class Clicker:
    """Speakers that play a click for each note, a little late, and have been running for a while."""

    rate_hz = RATE_HZ

    def __init__(self, steps):
        self.tap, self.frames = self, 12345
        self._sound = np.zeros((self.frame_at(steps[-1].time_us) + 1, 2), np.float32)
        for step in steps:
            if isinstance(step, Sound) and is_note_on(step.data):
                self._sound[self.frame_at(step.time_us)] = 0.5

    def frame_at(self, time_us):
        return 12345 + DELAY_FRAMES + round(time_us * RATE_HZ / 1e6)

    def read(self, first_frame):
        return self._sound[first_frame:]


def recorded(rig, path, crashes=False):
    steps = [step for step in rig.outputs if isinstance(step, Sound | State | Beat)]
    steps.append(End(round(rig.now * 1e6) + 100_000))
    take = Take(path, Clicker(steps), Notices())
    take.write(steps)
    take.end_audio()
    if crashes:
        take._journal._file.close()
        recover_takes(Notices())
    else:
        take.save()


def clicks_s(path):
    return list(np.flatnonzero(soundfile.read(path)[0][:, 0] > 0.45) / RATE_HZ)


def drums_s(path):
    seconds, found = 0, []
    for message in mido.MidiFile(path):
        seconds += message.time
        if message.type == "note_on" and message.velocity and message.channel == 9:
            found.append(seconds)
    return found


@pytest.mark.parametrize("crashes", [False, True])
@pytest.mark.parametrize(("start", "first_s"), [(["FA"], 0), (["F2 20 00", "FB"], 4)])
def test_the_first_beat_lies_in_the_daws_bar_and_so_does_a_second_pass(start, first_s, crashes, tmp_path):
    rig = Rig("sync midi", style=STYLE).at(1.3).midi(*start).clocks(96 + 40).midi("FC")
    rig.at(rig.now + 3.7).midi("FA").clocks(90).midi("FC")
    recorded(rig, tmp_path / "a.wav", crashes)
    expected = [first_s + beat / 2 for beat in (0, 1, 2, 3, 4, 5, 8, 9, 10, 11)]
    assert drums_s(tmp_path / "a.mid") == pytest.approx(expected, abs=0.002)
    assert clicks_s(tmp_path / "a.wav") == pytest.approx(expected, abs=0.002)
    assert sorted(path.name for path in tmp_path.glob("a*")) == ["a.mid", "a.wav"]


def test_what_was_played_before_the_daw_started_is_kept_in_a_second_file(tmp_path):
    rig = Rig("sync midi", style=STYLE).at(0.5).press("C5").lift().at(2).midi("FA").clocks(40).midi("FC")
    recorded(rig, tmp_path / "a.wav")
    assert clicks_s(tmp_path / "a.wav") == pytest.approx([0, 0.5], abs=0.002)
    assert clicks_s(tmp_path / "a as played.wav") == pytest.approx([0.51, 2.01, 2.51], abs=0.004)


def test_with_no_master_the_audio_stays_as_it_was_played(tmp_path):
    recorded(Rig(style=STYLE).at(1).do("start").at(1.9), tmp_path / "a.wav")
    assert clicks_s(tmp_path / "a.wav") == pytest.approx([1.01, 1.51], abs=0.002)


def test_a_name_with_brackets_and_capitals_is_moved_too(tmp_path):
    recorded(Rig("sync midi", style=STYLE).at(2).midi("FA").clocks(40).midi("FC"), tmp_path / "[a].WAV", True)
    assert clicks_s(tmp_path / "[a].WAV") == pytest.approx([0, 0.5], abs=0.002)
