import numpy as np
import pytest
import soundfile

from arranger.engine.outputs import Sound
from arranger.midi.messages import Port
from arranger.offline.audio_export import AudioFormat, export_audio
from arranger.offline.audio_render import (
    BLOCK_FRAMES,
    LONG_BLOCK_FRAMES,
    MAX_TAIL_SECONDS,
    AudioRender,
    Block,
)
from arranger.recording.performance import End
from arranger.sound.banks.bank_search import installed_banks
from arranger.sound.memory.layout import RING_EVENTS
from arranger.sound.synth import Synth
from tests.cli.running import refusal
from tests.sound.playing import cc, off, on, standard_bank

RATE_HZ = 8000


def test_a_sound_that_never_ends_is_faded_out():
    bank = next(path for path in installed_banks() if path.stem == "TimGM6mb")
    organ = [Sound(0, Port.SONG, bytes(data)) for data in ([0xC0, 16], [0x90, 60, 100])]
    blocks = AudioRender(Synth([bank], RATE_HZ), RATE_HZ, False, print).blocks([*organ, End(0)])
    samples = np.concatenate([block.mix for block in blocks])
    assert MAX_TAIL_SECONDS < len(samples) / RATE_HZ < MAX_TAIL_SECONDS + 3
    assert abs(samples[-20:]).max() < abs(samples[-2 * RATE_HZ :]).max() / 100


@pytest.mark.parametrize("with_stems", [False, True])
@pytest.mark.parametrize("flood", [0, RING_EVENTS + 1000])
def test_two_threads_make_the_same_samples_as_one(with_stems, flood):
    frames = 3 * LONG_BLOCK_FRAMES + 1000
    score = [(at, (off if at % 3000 else on)(50 + at // 3000 % 20)) for at in range(0, frames, 1500)]
    score += [(LONG_BLOCK_FRAMES + at // 4, cc(11, 60 + at % 60)) for at in range(flood)]
    score.sort(key=lambda event: event[0])
    alone, aside = (Synth([standard_bank()], RATE_HZ, stems=with_stems) for _ in range(2))
    for frame, data in score:
        alone.send(frame, Port.SONG, data)
    mix, stems, _ = alone.render_stems(frames) if with_stems else (alone.render(frames), None, None)
    steps = [*(Sound(frame * 125, Port.SONG, data) for frame, data in score), End(frames * 125)]
    blocks = list(AudioRender(aside, RATE_HZ, with_stems, print).blocks(steps))
    wanted = mix[alone.latency_frames :]
    assert wanted[-3000:].any()
    assert np.array_equal(np.concatenate([block.mix for block in blocks])[: len(wanted)], wanted)
    if with_stems:
        made = np.concatenate([block.stems[0] for block in blocks])
        assert np.array_equal(made[: len(wanted)], stems[0, alone.latency_frames :])


def exported(tmp_path, levels, bits):
    """A block at each level, in steps of the file."""
    path, full_scale = tmp_path / "out.wav", 1 << bits - 1
    mix = np.repeat(np.array(levels, np.float32), 2 * BLOCK_FRAMES).reshape(-1, 2)
    # The first block is short, so that the others each hold two levels.
    blocks = np.split(mix, range(100, len(mix), BLOCK_FRAMES))
    export_audio(map(Block, blocks), path, None, AudioFormat(RATE_HZ, bits))
    return soundfile.read(path)[0].reshape(len(levels), -1) * full_scale


def test_dither_keeps_a_level_under_one_step_and_leaves_silence_silent(tmp_path):
    faint, silent = exported(tmp_path, [0.25 / 32768, 0], bits=16)
    assert (faint.mean(), faint.std()) == pytest.approx((0.25, 0.5), abs=0.02)
    assert not silent.any()


def test_dither_is_white_and_not_the_same_on_both_sides(tmp_path):
    noise = exported(tmp_path, [100 / 32768], bits=16)[0] - 100
    power = abs(np.fft.rfft(noise)[1:]) ** 2
    assert power.max() < 15 * power.mean()
    assert power.reshape(8, -1).mean(axis=1) == pytest.approx(power.mean(), rel=0.15)
    assert abs(np.corrcoef(noise[::2], noise[1::2])[0, 1]) < 0.04


@pytest.mark.parametrize("bits", [16, 24])
def test_a_stem_over_full_scale_is_clipped_and_does_not_wrap(tmp_path, bits):
    high, low = exported(tmp_path, [1.5, -1.5], bits)
    assert (set(high), set(low)) == ({2 ** (bits - 1) - 1}, {-(2 ** (bits - 1))})


@pytest.mark.parametrize("name", ["bass.wav", "Bass.wav"])
def test_the_mix_may_not_have_a_stems_name_in_any_case(tmp_path, name):
    said = refusal("--chords", "C", "-o", str(tmp_path / name), "--stems", str(tmp_path))
    assert "a stem may take this name" in said
