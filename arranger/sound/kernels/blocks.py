"""What the effects are built from: operations on a block of frames, and delay lines.

A line is written at the engine's frame count, so it needs no position of its own.
"""

import math
from typing import Any

import numpy as np

from arranger.sound.kernels.jit import Array, kernel
from arranger.sound.kernels.lanes import Lanes, lane_numbers, largest_magnitude, load, store
from arranger.sound.memory.layout import BLOCK_FRAMES
from arranger.sound.memory.records import Record
from arranger.sound.memory.state import LANES, LINE_OVERLAP

# Under half the last bit of a 16-bit file.
SILENT = 1e-5
# Added to an effect's input, so that nothing in it decays into the slow denormal numbers.
DENORMAL_GUARD = 1e-15
_HIGHEST_CYCLES = 0.45


@kernel
def peak(block: Array, first: int, stop: int) -> float:
    largest = np.float32(0)
    for frame in range(first, stop, LANES):
        largest = max(largest, largest_magnitude(load(block, frame)))
    return float(largest)


@kernel
def ramp(start: float, end: float, frame: int) -> Lanes:
    """Sixteen frames of a line that runs from `start` to `end` over the block."""
    return (lane_numbers() + frame) * ((end - start) / BLOCK_FRAMES) + start


@kernel
def add_into(target: Array, source: Array, start_gain: float, end_gain: float) -> None:
    for frame in range(0, BLOCK_FRAMES, LANES):
        store(target, frame, load(target, frame) + load(source, frame) * ramp(start_gain, end_gain, frame))


@kernel
def eased(gain: float, wanted: float, share: float) -> float:
    """One block's move of a gain towards its setting."""
    return wanted if abs(wanted - gain) < 1e-3 else gain + (wanted - gain) * share


@kernel
def warped(cycles: Any) -> Any:
    """tan(pi * cycles), by which a filter is tuned to so many cycles a frame. It is good to seven digits."""
    angle = math.pi * min(cycles, _HIGHEST_CYCLES)
    square = angle * angle
    above = 135135 + square * (square * (378 - square) - 17325)
    return angle * above / (135135 + square * (square * (3150 - square * 28) - 62370))


@kernel
def soften(block: Array, low: float, brightness: float) -> float:
    """A one-pole low-pass, in place, open at a brightness of 1. Takes and returns its state."""
    if brightness == 1:
        for frame in range(0, BLOCK_FRAMES, LANES):
            store(block, frame, load(block, frame) + DENORMAL_GUARD)
        return float(block[BLOCK_FRAMES - 1])
    for frame in range(BLOCK_FRAMES):
        low = low * (1 - brightness) + (block[frame] + DENORMAL_GUARD) * brightness
        block[frame] = low
    return low


@kernel
def stays_awake(effect: Record, level: float, span_frames: float) -> bool:
    """Sound at `level` may come out of the effect's lines for another `span_frames`."""
    if level > SILENT:
        effect.awake_frames = int(span_frames) + 2 * BLOCK_FRAMES
    return bool(effect.awake_frames > 0)


@kernel
def falls_asleep(effect: Record, span_frames: float) -> bool:
    """Counts one block towards sleep, unless the effect still rings."""
    effect.awake_frames = max(effect.awake_frames - BLOCK_FRAMES, 0)
    level = max(peak(effect.left, 0, BLOCK_FRAMES), peak(effect.right, 0, BLOCK_FRAMES))
    return not stays_awake(effect, level, span_frames)


@kernel
def mask_of(line: Array) -> int:
    """For going round the whole of a line with an overlap."""
    return len(line) - LINE_OVERLAP - 1


@kernel
def write_line(line: Array, mask: int, frame: int, lanes: Lanes) -> None:
    """A block and a little more can then be read from any `frame & mask`."""
    place = frame & mask
    store(line, place, lanes)
    if place < LINE_OVERLAP:
        store(line, mask + 1 + place, lanes)


@kernel
def run_echo(effect: Record, line: Array, settings: Record, block: Array, now: int) -> None:
    """A tap for each side. The right one, which is never the shorter, feeds back."""
    mask = len(line) - 1
    for frame in range(BLOCK_FRAMES):
        effect.left[frame] = line[(now + frame - int(settings.left_frames)) & mask]
        effect.right[frame] = line[(now + frame - int(settings.right_frames)) & mask]
        line[(now + frame) & mask] = block[frame] + effect.right[frame] * settings.feedback + DENORMAL_GUARD
