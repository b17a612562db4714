"""What the stages of an insertion effect share: LFOs, noise and the pool of delay lines."""

import math
from typing import Any

from arranger.sound.kernels.blocks import warped
from arranger.sound.kernels.jit import kernel
from arranger.sound.memory.layout import BLOCK_FRAMES
from arranger.sound.memory.records import Record
from arranger.sound.memory.stage_layout import POOL_FRAMES, Wave

PER_FRAME = 1 / BLOCK_FRAMES


@kernel
def sine(phase: Any) -> Any:
    """Of a phase from 0 to 1, or of sixteen, to within -90 dB."""
    x = 1 - phase * 2
    square = x * x
    return x * (1 - square) * (3.1415191 + square * (-2.0247721 + square * (0.5174913 - square * 0.0636898)))


@kernel
def wrapped(phase: float) -> float:
    return phase - int(phase)


@kernel
def wave_at(wave: float, phase: float) -> float:
    """From -1 to 1."""
    phase = wrapped(phase)
    if wave == Wave.SINE.value:
        return float(sine(phase))
    if wave == Wave.SQUARE.value:
        return 1.0 if phase < 0.5 else -1.0
    if wave == Wave.SAW_UP.value or wave == Wave.SAW_DOWN.value:
        return 2 * phase - 1 if wave == Wave.SAW_UP.value else 1 - 2 * phase
    rise = 1 - abs(2 * phase - 1)
    return 2 * (rise if wave == Wave.TRIANGLE.value else rise * rise * rise) - 1


@kernel
def advance(stage: Record) -> float:
    """The LFO's phase at the end of the block. With a step rate it moves in jumps."""
    memory = stage.memory
    memory.phase = wrapped(memory.phase + stage.now.rate * BLOCK_FRAMES)
    memory.step_phase += stage.now.step_rate * BLOCK_FRAMES
    if memory.step_phase >= 1 or stage.now.step_rate == 0:
        memory.held_phase, memory.step_phase = memory.phase, wrapped(memory.step_phase)
    return float(memory.held_phase)


@kernel
def between(start: float, end: float, frame: int) -> float:
    return start + (end - start) * (frame * PER_FRAME)


@kernel
def warped_octave(octave: float) -> float:
    return float(warped(math.exp(octave * math.log(2.0))))


@kernel
def white(owner: Record) -> float:
    """From -1 to 1."""
    owner.seed = (owner.seed * 1664525 + 1013904223) & 0xFFFFFFFF
    return float(owner.seed * 2.0**-31 - 1)


@kernel
def fader(slot: Record) -> float:
    return float(max((slot.mix.left_fader + slot.mix.right_fader) / 2, 1e-4))


@kernel
def place(line: int, mask: int, frame: int) -> int:
    return (line + (frame & mask)) & (POOL_FRAMES - 1)


@kernel
def read(slot: Record, line: int, mask: int, frame: int, delay_frames: float) -> float:
    whole = int(delay_frames)
    newer, older = (
        slot.pool[place(line, mask, frame - whole)],
        slot.pool[place(line, mask, frame - whole - 1)],
    )
    return float(newer + (older - newer) * (delay_frames - whole))
