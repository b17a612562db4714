"""The chorus: one delay line, and a tap for each side that a triangle sweeps in opposite directions."""

import numpy as np

from arranger.sound.kernels.blocks import eased, falls_asleep, peak, soften, stays_awake
from arranger.sound.kernels.jit import Array, clamp, clear, kernel
from arranger.sound.kernels.voices.envelopes import triangle
from arranger.sound.kernels.voices.taps import FRACTION_BITS
from arranger.sound.memory.layout import BLOCK_FRAMES
from arranger.sound.memory.records import Record

_ONE_FRAME = 1 << FRACTION_BITS
# A new delay time is reached by sliding there, since a jump would click.
_FASTEST_SLIDE = 0.5 * _ONE_FRAME


@kernel
def _tap(line: Array, now: int, delay: int) -> float:
    """`delay` is in frames, with 32 bits of fraction."""
    place, mask = now - (delay >> FRACTION_BITS), len(line) - 1
    newer, older = line[place & mask], line[(place - 1) & mask]
    return float(newer + (older - newer) * np.float32(delay & _ONE_FRAME - 1) * np.float32(1 / _ONE_FRAME))


@kernel
def _slide(delay: int, wanted_frames: float) -> int:
    """The change of delay in each frame of this block."""
    return int(clamp((wanted_frames * _ONE_FRAME - delay) / BLOCK_FRAMES, -_FASTEST_SLIDE, _FASTEST_SLIDE))


@kernel
def _sweep(chorus: Record, block: Array, now: int, feedback: float, ends: tuple[float, float]) -> None:
    left_delay, right_delay, line = chorus.left_delay, chorus.right_delay, chorus.line
    left_step, right_step = _slide(left_delay, ends[0]), _slide(right_delay, ends[1])
    for frame in range(BLOCK_FRAMES):
        left, right = _tap(line, now + frame, left_delay), _tap(line, now + frame, right_delay)
        line[(now + frame) & (len(line) - 1)] = block[frame] + left * np.float32(feedback)
        chorus.left[frame], chorus.right[frame] = left, right
        left_delay += left_step
        right_delay += right_step
    chorus.left_delay, chorus.right_delay = left_delay, right_delay


@kernel
def run_chorus(state: Record, block: Array) -> bool:
    """Uses up `block` and fills the chorus's left and right. Returns False, doing neither, while asleep."""
    chorus, settings = state.chorus, state.settings.chorus
    chorus.phase += settings.rate_hz * BLOCK_FRAMES / state.rate_hz
    # At phase 0 the taps are furthest apart, so that the delay macros, which do not sweep, are in stereo.
    sweep = 0.5 + 0.5 * triangle(chorus.phase + 0.25)
    left_frames = settings.delay_frames + settings.depth_frames * sweep
    right_frames = settings.delay_frames + settings.depth_frames * (1 - sweep)
    if not chorus.awake_frames:
        chorus.left_delay, chorus.right_delay = left_frames * _ONE_FRAME, right_frames * _ONE_FRAME
        chorus.level = settings.level
    chorus.level = eased(chorus.level, settings.level, state.smoothing)
    span_frames = settings.delay_frames + settings.depth_frames
    if not stays_awake(chorus, peak(block, 0, BLOCK_FRAMES), span_frames):
        return False
    chorus.low = soften(block, chorus.low, settings.brightness)
    _sweep(chorus, block, state.block_frame, settings.feedback, (left_frames, right_frames))
    if falls_asleep(chorus, span_frames):
        clear(chorus.line)
    return True
