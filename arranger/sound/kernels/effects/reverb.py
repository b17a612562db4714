"""The reverb: a low-pass, a pre-delay, four diffusers and a network of sixteen delay lines.

Every delay is longer than a block, so each stage works on sixteen frames at a time.
"""

import math

import numpy as np

from arranger.sound.kernels.blocks import (
    eased,
    falls_asleep,
    mask_of,
    peak,
    run_echo,
    soften,
    stays_awake,
    write_line,
)
from arranger.sound.kernels.jit import Array, clear, copy_words, kernel, prefetch
from arranger.sound.kernels.lanes import Lanes, lane_numbers, load, store
from arranger.sound.kernels.voices.envelopes import triangle
from arranger.sound.memory.layout import BLOCK_FRAMES, DIFFUSERS, REVERB_LINES
from arranger.sound.memory.records import Record
from arranger.sound.memory.state import LANES

_DIFFUSION = 0.62
# A bit for each line that takes the input inverted. The pattern favours no row of the mixing matrix.
_INVERTED_INPUTS = 0b0111_1000_1000_1000
_LEFT_ROW, _RIGHT_ROW = 5, 10
# The lines' lengths wander, each at its own slow rate, so that no resonance rings out of the tail.
_WANDER_HZ = 0.31 + 0.047 * np.arange(REVERB_LINES)
_MIXING_GAIN = 1 / math.sqrt(REVERB_LINES)


@kernel
def _predelay(line: Array, delay_frames: int, block: Array, now: int) -> None:
    for frame in range(0, BLOCK_FRAMES, LANES):
        write_line(line, mask_of(line), now + frame, load(block, frame))
        store(block, frame, load(line, (now + frame - delay_frames) & mask_of(line)))


@kernel
def _diffuse(line: Array, delay_frames: int, block: Array, now: int) -> None:
    """An all-pass, which smears a click into a burst."""
    for frame in range(0, BLOCK_FRAMES, LANES):
        delayed = load(line, (now + frame - delay_frames) & mask_of(line))
        inner = load(block, frame) + delayed * _DIFFUSION
        write_line(line, mask_of(line), now + frame, inner)
        store(block, frame, delayed - inner * _DIFFUSION)


@kernel
def _plan_reads(reverb: Record, now: int, rate_hz: float) -> None:
    """Where each line is read in this block, as it wanders from its own length, and how it is damped."""
    settings, reads = reverb.settings, reverb.reads
    seconds, depth_frames = now / rate_hz, settings.wander_frames
    for number in range(REVERB_LINES):
        start = depth_frames * triangle(_WANDER_HZ[number] * seconds)
        end = depth_frames * triangle(_WANDER_HZ[number] * (seconds + BLOCK_FRAMES / rate_hz))
        whole = np.floor(start)
        reads.masks[number] = mask = np.int32(settings.line_masks[number])
        reads.firsts[number] = (now + np.int32(whole - settings.line_frames[number]) - 1) & mask
        reads.fractions[number], reads.steps[number] = start - whole, (end - start) / BLOCK_FRAMES
        gain, damping = settings.line_gains[number] * _MIXING_GAIN, settings.line_damping[number]
        reads.sides[number], reads.centres[number] = gain * damping, gain * (1 - 2 * damping)


@kernel
def _read_line(reverb: Record, number: int) -> None:
    """Reads between frames, through a three-point low-pass that makes the treble die first."""
    reads, line, row = reverb.reads, reverb.lines[number], reverb.mixing[number]
    first, side, centre = reads.firsts[number], reads.sides[number], reads.centres[number]
    step = reads.steps[number]
    fraction = lane_numbers() * step + reads.fractions[number]
    for frame in range(0, BLOCK_FRAMES, LANES):
        at = first + frame
        here, after = load(line, at + 1), load(line, at + 2)
        early = (load(line, at) + after) * side + here * centre
        late = (here + load(line, at + 3)) * side + after * centre
        store(row, frame, early + (late - early) * fraction)
        fraction = fraction + step * np.float32(LANES)
        # Sixteen lines are more streams than the processor follows by itself.
        prefetch(line, at + BLOCK_FRAMES + LANES)


@kernel
def _mixed(rows: Array, first: int, stride: int, frame: int) -> tuple[Lanes, ...]:
    """Two rounds of these make a Hadamard transform: each line feeds all, and no energy is gained or lost."""
    a, b = load(rows[first], frame), load(rows[first + stride], frame)
    c, d = load(rows[first + 2 * stride], frame), load(rows[first + 3 * stride], frame)
    upper_sum, upper_gap, lower_sum, lower_gap = a + b, a - b, c + d, c - d
    return upper_sum + lower_sum, upper_gap + lower_gap, upper_sum - lower_sum, upper_gap - lower_gap


@kernel
def _mix_and_write(reverb: Record, frame: int, now: int, sound: Lanes) -> None:
    for first in range(0, REVERB_LINES, 4):
        mixed = _mixed(reverb.mixing, first, 1, frame)
        for row in range(4):
            store(reverb.mixing[first + row], frame, mixed[row])
    for first in range(4):
        mixed = _mixed(reverb.mixing, first, 4, frame)
        for row in range(4):
            number = first + 4 * row
            fed = mixed[row] - sound if _INVERTED_INPUTS >> number & 1 else mixed[row] + sound
            write_line(reverb.lines[number], reverb.reads.masks[number], now + frame, fed)
            if number == _LEFT_ROW:
                store(reverb.left, frame, mixed[row])
            if number == _RIGHT_ROW:
                store(reverb.right, frame, mixed[row])


@kernel
def _reverberate(reverb: Record, block: Array, now: int, rate_hz: float) -> None:
    settings = reverb.settings
    _plan_reads(reverb, now, rate_hz)
    for number in range(DIFFUSERS):
        _diffuse(reverb.diffusers[number], int(settings.diffuser_frames[number]), block, now)
    for number in range(REVERB_LINES):
        _read_line(reverb, number)
    for frame in range(0, BLOCK_FRAMES, LANES):
        _mix_and_write(reverb, frame, now, load(block, frame) * settings.input_gain)


@kernel
def _empty(reverb: Record) -> None:
    clear(reverb.predelay)
    clear(reverb.echo_line)
    for number in range(DIFFUSERS):
        clear(reverb.diffusers[number])
    for number in range(REVERB_LINES):
        clear(reverb.lines[number])
    reverb.awake_frames = 0


@kernel
def _follow_settings(reverb: Record, wanted: Record, smoothing: float) -> None:
    if reverb.awake_frames and wanted.geometry != reverb.settings.geometry:
        if reverb.level > 0:
            reverb.level = eased(reverb.level, 0.0, smoothing)
            return
        _empty(reverb)
    copy_words(wanted.words, reverb.settings.words)
    reverb.level = eased(reverb.level, wanted.level, smoothing if reverb.awake_frames else 1.0)


@kernel
def run_reverb(state: Record, block: Array) -> bool:
    """Uses up `block` and fills the reverb's left and right. Returns False, doing neither, while asleep."""
    reverb, settings, now = state.reverb, state.reverb.settings, state.block_frame
    _follow_settings(reverb, state.settings.reverb, state.smoothing)
    longest = settings.echo.right_frames if settings.is_echo else 2 * settings.line_frames[REVERB_LINES - 1]
    span_frames = settings.predelay_frames + longest
    if not stays_awake(reverb, peak(block, 0, BLOCK_FRAMES) * reverb.level, span_frames):
        return False
    reverb.low = soften(block, reverb.low, settings.brightness)
    _predelay(reverb.predelay, int(settings.predelay_frames), block, now)
    if settings.is_echo:
        run_echo(reverb, reverb.echo_line, settings.echo, block, now)
    else:
        _reverberate(reverb, block, now, state.rate_hz)
    if falls_asleep(reverb, span_frames):
        _empty(reverb)
    return True
