"""The stages that have delay lines. Each reads `source` and fills its slot's `wet`."""

import math

import numpy as np

from arranger.sound.kernels.jit import clamp, clear, kernel
from arranger.sound.kernels.lanes import load, store
from arranger.sound.kernels.stage_tools import advance, between, place, read, wave_at
from arranger.sound.memory.layout import BLOCK_FRAMES
from arranger.sound.memory.records import Record
from arranger.sound.memory.stage_layout import POOL_FRAMES, REVERB_RATIOS, Block
from arranger.sound.memory.state import LANES

_RATIOS = np.array(REVERB_RATIOS)
_LINES = len(REVERB_RATIOS)
_BURST_TAPS = 48
_SCATTER = np.random.default_rng(56).uniform(-1, 1, (3, _BURST_TAPS))
_SPLICE_TRIES, _SPLICE_POINTS = 128, 24


@kernel
def run_delay(slot: Record, stage: Record, source: Record, time: int) -> None:
    """A line for each side, swept by the LFO. With `tremolo` it is a turning speaker, louder when nearer."""
    now, before, memory, cells = stage.now, stage.before, stage.memory, stage.memory.cells
    phase, mask = advance(stage), int(stage.plan.mask)
    left_line = int(stage.plan.line)
    # A long line is mono, and `cross` is then below 0.
    right_line = left_line if now.cross < 0 else left_line + mask + 1
    left_lfo, right_lfo = wave_at(stage.plan.option, phase), wave_at(stage.plan.option, phase + now.spread)
    left_delay = max(now.left_frames + now.depth * (1 + left_lfo), 1.0)
    right_delay = max(now.right_frames + now.depth * (1 + right_lfo), 1.0)
    left_gain, right_gain = 1 - now.tremolo * left_lfo, 1 - now.tremolo * right_lfo
    if slot.is_fresh:
        cells[0], cells[1], cells[2], cells[3] = left_delay, right_delay, left_gain, right_gain
    left_low, right_low, writes = memory.left, memory.right, stage.plan.block == Block.DELAY.value
    for frame in range(BLOCK_FRAMES):
        left = read(slot, left_line, mask, time + frame, between(cells[0], left_delay, frame))
        right = read(slot, right_line, mask, time + frame, between(cells[1], right_delay, frame))
        slot.wet.left[frame] = left * between(cells[2], left_gain, frame)
        slot.wet.right[frame] = right * between(cells[3], right_gain, frame)
        if writes:
            left_low += (left - left_low) * now.damping
            right_low += (right - right_low) * now.damping
            feedback = between(before.feedback, now.feedback, frame)
            swap = (right_low - left_low) * max(between(before.cross, now.cross, frame), 0.0)
            slot.pool[place(right_line, mask, time + frame)] = (
                source.right[frame] + (right_low - swap) * feedback
            )
            slot.pool[place(left_line, mask, time + frame)] = (
                source.left[frame] + (left_low + swap) * feedback
            )
    memory.left, memory.right = left_low, right_low
    cells[0], cells[1], cells[2], cells[3] = left_delay, right_delay, left_gain, right_gain


@kernel
def _start_delay(stage: Record) -> float:
    """A head that reads faster than the line is written needs a whole window before it catches up."""
    return float(stage.now.left_frames + 2 + (stage.plan.option if stage.now.slope > 1 else 0.0))


@kernel
def _splice(slot: Record, stage: Record, time: int, other_delay: float) -> float:
    """The delay at which a head starts again: where the sound is in step with the other head's."""
    line, mask, window = int(stage.plan.line), int(stage.plan.mask), stage.plan.option
    stride, best, best_match = max(int(window / 4 / _SPLICE_TRIES), 1), 0, -1e30
    first = int(_start_delay(stage)) + other_delay - int(other_delay)
    for offset in range(0, _SPLICE_TRIES * stride, stride):
        match = 0.0
        for back in range(0, _SPLICE_POINTS * 5 * stride, 5 * stride):
            here = slot.pool[place(line, mask, time - int(first) - offset - back)]
            match += here * slot.pool[place(line, mask, time - int(other_delay) - back)]
        if match > best_match:
            best, best_match = offset, match
    return float(first + best)


@kernel
def run_pitch(slot: Record, stage: Record, source: Record, time: int) -> None:
    """Two heads read a mono line at `slope` times its speed, and take turns."""
    line, mask, memory, heads = int(stage.plan.line), int(stage.plan.mask), stage.memory, stage.memory.cells
    drift = 1 - stage.now.slope
    turn = max(abs(drift), 0.1) / max(stage.plan.option, 1.0)
    if slot.is_fresh:
        heads[0] = heads[1] = _start_delay(stage)
    for frame in range(BLOCK_FRAMES):
        earlier, memory.phase = memory.phase, memory.phase + turn
        if memory.phase >= 1 or earlier < 0.5 <= memory.phase:
            head = 0 if memory.phase >= 1 else 1
            heads[head] = _splice(slot, stage, time + frame, heads[1 - head])
            memory.phase -= 1 - head
        share, sound = 1 - abs(2 * memory.phase - 1), 0.0
        for head in range(2):
            heads[head] = max(heads[head] + drift, 1.0)
            sound += read(slot, line, mask, time + frame, heads[head]) * (1 - share if head else share)
        fed_back = sound * between(stage.before.feedback, stage.now.feedback, frame)
        slot.pool[place(line, mask, time + frame)] = (source.left[frame] + source.right[frame]) / 2 + fed_back
        slot.wet.left[frame] = slot.wet.right[frame] = sound


@kernel
def run_reverb_stage(slot: Record, stage: Record, source: Record, time: int) -> None:
    """Eight lines that each feed all the others. They lose `release` nepers a frame.

    On each trip they keep `thru` of what is above `damping`, and lose `low` of what is below `band`.
    """
    mask, lows, shared = int(stage.plan.mask), stage.memory.cells, stage.history
    clear(slot.wet.both)
    for frame in range(BLOCK_FRAMES):
        shared[frame] = 0
    for number in range(_LINES):
        line, frames = (
            int(stage.plan.line) + number * (mask + 1),
            int(stage.plan.option * _RATIOS[number]) | 1,
        )
        gain, low = math.exp(-stage.now.release * frames), lows[number]
        earlier_gain, side = math.exp(-stage.before.release * frames), (number & 1) * BLOCK_FRAMES
        bass = lows[_LINES + number]
        for frame in range(BLOCK_FRAMES):
            echo = slot.pool[place(line, mask, time + frame - frames)]
            low += (echo - low) * stage.now.damping
            echo = low + (echo - low) * stage.now.thru
            bass += (echo - bass) * stage.now.band
            echo -= bass * stage.now.low
            kept = echo * between(earlier_gain, gain, frame)
            shared[frame] += kept * (2 / _LINES)
            slot.wet.both[side + frame] += echo if number & 2 else -echo
            slot.pool[place(line, mask, time + frame)] = kept + source.both[side + frame] * (
                1 - (number & 4) / 2
            )
        lows[number], lows[_LINES + number] = low, bass
    for number in range(_LINES):
        for frame in range(BLOCK_FRAMES):
            slot.pool[place(int(stage.plan.line) + number * (mask + 1), mask, time + frame)] -= shared[frame]


@kernel
def run_burst(slot: Record, stage: Record, source: Record, time: int) -> None:
    """Echoes scattered over the gate's time, which swell by `slope` and cross over by `cross`."""
    line, mask = int(stage.plan.line), int(stage.plan.mask)
    clear(slot.wet.both)
    for frame in range(BLOCK_FRAMES):
        slot.pool[place(line, mask, time + frame)] = (source.left[frame] + source.right[frame]) / 2
    # The line's start is repeated after its end, so that sixteen frames can be read at once.
    store(
        slot.pool, min(line + mask + 1, POOL_FRAMES - LANES), load(slot.pool, min(line, POOL_FRAMES - LANES))
    )
    for tap in range(_BURST_TAPS):
        share = (tap + 0.5 + _SCATTER[0, tap] / 2) / _BURST_TAPS
        gain = math.copysign(1 + stage.now.slope * (2 * share - 1), _SCATTER[1, tap])
        pan = clamp(
            stage.now.cross * (2 * share - 1) + _SCATTER[2, tap] * (1 - abs(stage.now.cross)), -1.0, 1.0
        )
        start = time - int(share * stage.plan.option)
        for frame in range(0, BLOCK_FRAMES, LANES):
            echo = load(slot.pool, min(place(line, mask, start + frame), POOL_FRAMES - LANES)) * gain
            store(slot.wet.left, frame, load(slot.wet.left, frame) + echo * (1 - pan))
            store(slot.wet.right, frame, load(slot.wet.right, frame) + echo * (1 + pan))
