import ctypes
import time

import numpy as np
import pytest
import soundfile

from arranger.live.audio.audio_clock import MARGIN_S, AudioClock
from arranger.live.audio.audio_tap import CALLBACK, RING_FRAMES, AudioTap
from arranger.live.takes import audio_take


class Ramp:
    """A synth whose left channel counts frames, and a device that calls it through the tap."""

    def __init__(self, step=1.0):
        self._step = step
        self._fill = CALLBACK(self._count)
        self.tap = AudioTap(ctypes.cast(self._fill, ctypes.c_void_p).value, 0, 48_000)
        self.plug = self.tap.plug()

    def play(self, frames, plug=None):
        self._block = np.full((frames, 2), 9, np.float32)
        address = (plug or self.plug).address
        assert (
            CALLBACK(self.tap.callback_address)(None, self._block.ctypes.data, frames, None, 0, address) == 0
        )
        return self._block

    def _count(self, _input, _output, frames, *_):
        self._block[:] = np.outer(np.arange(self.tap.frames, self.tap.frames + frames), [self._step, 0])
        return 0


def test_the_recorder_reads_what_the_device_played_across_the_rings_end():
    ramp = Ramp()
    ramp.play(RING_FRAMES - 100)
    played = np.concatenate([ramp.play(frames) for frames in (64, 0, 1, 333)])
    assert played[:, 0].tolist() == list(range(RING_FRAMES - 100, RING_FRAMES + 298))
    assert (ramp.tap.read(RING_FRAMES - 100) == played).all()


def test_a_synth_that_joins_in_mid_song_does_not_put_its_notes_off_by_the_songs_length():
    tap, clock, minute_us = Ramp().tap, AudioClock(48_000), 60_000_000
    assert clock.frame_at(minute_us) == 0
    clock.observe(minute_us, tap.frames_by(time.perf_counter_ns()))
    assert clock.frame_at(minute_us) == MARGIN_S * 48_000


def test_the_count_is_carried_on_from_the_time_of_its_block():
    ramp, before_ns = Ramp(), time.perf_counter_ns()
    ramp.play(128)
    after_ns = time.perf_counter_ns()
    assert 0 <= ramp.tap.frames_by(after_ns + 10**9) - 48_128 <= (after_ns - before_ns) * 48e-6


def test_what_a_stalled_disk_missed_is_silence_of_the_right_length():
    ramp = Ramp()
    ramp.play(RING_FRAMES + 5000)
    kept = ramp.tap.read(0)[:, 0]
    assert len(kept) == RING_FRAMES + 5000
    assert not kept[:5000].any()
    assert kept[-1] == RING_FRAMES + 4999


def test_a_device_that_was_given_up_gets_silence_and_leaves_the_synth_alone():
    ramp = Ramp()
    ramp.tap.plug()
    assert not ramp.play(128).any()
    assert ramp.tap.frames == 0


def test_an_audio_take_is_whole_after_each_write_and_goes_on_in_a_second_file(tmp_path, monkeypatch):
    monkeypatch.setattr(audio_take, "MAX_FRAMES", 250)
    ramp = Ramp(step=1 / 32768)
    take = audio_take.AudioTake(tmp_path / "take.wav", ramp.tap)
    for _ in range(3):
        ramp.play(100)
        take.catch_up()
    for name, frames in (("take.wav", range(200)), ("take-2.wav", range(200, 300))):
        left, right = soundfile.read(tmp_path / name, dtype="int16")[0].T
        # It is dithered as a render is, and silence stays silent.
        assert set(left - frames) == {-1, 0, 1}
        assert not right.any()
    take.close()
    with pytest.raises(FileExistsError):
        audio_take.AudioTake(tmp_path / "take.wav", ramp.tap)
