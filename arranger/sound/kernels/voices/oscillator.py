"""Steps through a sample, and interpolates a block of it into a voice's rows of the group."""

from arranger.sound.kernels.jit import Array, clamp, kernel, prefetch
from arranger.sound.kernels.lanes import Lanes, store
from arranger.sound.kernels.voices.taps import (
    FRACTION_BITS,
    HAS_WINDOWS,
    WINDOW_FRAMES,
    copied_taps,
    copy_taps,
    window_taps,
)
from arranger.sound.memory.layout import BLOCK_FRAMES
from arranger.sound.memory.records import Record
from arranger.sound.memory.state import LANES

# At up to this speed, the taps of sixteen frames lie within one window.
_FASTEST_WINDOW_STEP = int(1.85 * 2**FRACTION_BITS)
_COARSE_FRAMES = 32768
_LOOP = 1
_LOOP_UNTIL_RELEASE = 3
_SHORTEST_LOOP_FRAMES = 2
_PREFETCHED_LINES, _FRAMES_PER_CACHE_LINE = 3, 32


@kernel
def _moved(frame: int, fine: float, coarse: float, sample: Record) -> int:
    return int(clamp(frame + int(fine) + int(coarse) * _COARSE_FRAMES, 0, sample.frames))


@kernel
def start_oscillator(oscillator: Record, sample: Record, generators: Record) -> None:
    """Whatever the bank says, every point ends up inside the sample."""
    start = _moved(0, generators.start_offset, generators.start_coarse_offset, sample)
    oscillator.end = _moved(sample.frames, generators.end_offset, generators.end_coarse_offset, sample)
    oscillator.loop_start = _moved(
        sample.loop_start, generators.loop_start_offset, generators.loop_start_coarse_offset, sample
    )
    oscillator.loop_end = _moved(
        sample.loop_end, generators.loop_end_offset, generators.loop_end_coarse_offset, sample
    )
    mode = int(generators.sample_mode) & 3
    has_loop = oscillator.loop_end - oscillator.loop_start >= _SHORTEST_LOOP_FRAMES
    oscillator.is_looping = has_loop and mode & _LOOP != 0
    oscillator.loop_ends_on_release = mode == _LOOP_UNTIL_RELEASE
    oscillator.has_looped = oscillator.has_ended = False
    oscillator.position = start << FRACTION_BITS


@kernel
def _edge_taps(oscillator: Record, frames: Array, index: int, low: int, high: int) -> int:
    """Next to an end, a neighbour comes from the other end of the loop, or is silence."""
    taps = 0
    for tap in range(4):
        at = index - 1 + tap
        if oscillator.is_looping and at >= high:
            at -= high - oscillator.loop_start
        elif oscillator.has_looped and at < low:
            at += high - low
        if low <= at < high:
            taps |= (frames[at] & 0xFFFF) << 16 * tap
    return taps


@kernel
def _copy_run(frames: Array, position: int, step: int, taps: Array, first: int, count: int) -> None:
    """Eight frames at a time, since a loop of that length is unrolled."""
    index, stop = first, first + count
    for _ in range(count >> 3):
        for frame in range(8):
            copy_taps(frames, (position >> FRACTION_BITS) - 1, taps, index + frame)
            position += step
        index += 8
    while index < stop:
        copy_taps(frames, (position >> FRACTION_BITS) - 1, taps, index)
        position += step
        index += 1


@kernel
def _wrapped(oscillator: Record, position: int) -> int:
    start = oscillator.loop_start << FRACTION_BITS
    return int(start + (position - start) % ((oscillator.loop_end << FRACTION_BITS) - start))


@kernel
def _bounds(oscillator: Record) -> tuple[int, int]:
    """The first frame that may be played now, and the one after the last."""
    low = oscillator.loop_start if oscillator.has_looped else 0
    return low, oscillator.loop_end if oscillator.is_looping else oscillator.end


@kernel
def _silence(taps: Array, first: int, stop: int) -> None:
    for frame in range(first, stop):
        taps[frame] = 0


@kernel
def _gather_taps(oscillator: Record, frames: Array, taps: Array, first: int) -> None:
    """Fills `taps`, which is silent before frame `first` of the block and after the sample's end."""
    position, step, frame = oscillator.position, oscillator.step, first
    low, high = _bounds(oscillator)
    _silence(taps, 0, first)
    while frame < BLOCK_FRAMES:
        if position >> FRACTION_BITS >= high:
            if not oscillator.is_looping:
                oscillator.has_ended = True
                _silence(taps, frame, BLOCK_FRAMES)
                break
            position, oscillator.has_looped = _wrapped(oscillator, position), True
            low, high = _bounds(oscillator)
        index, count = position >> FRACTION_BITS, 1
        if low < index < high - 2:
            room, count = ((high - 2) << FRACTION_BITS) - position, BLOCK_FRAMES - frame
            if step * (count - 1) >= room:
                count = (room - 1) // step + 1
            _copy_run(frames, position, step, taps, frame, count)
        else:
            taps[frame] = _edge_taps(oscillator, frames, index, low, high)
        position += step * count
        frame += count
    oscillator.position = position


@kernel
def _interpolated(taps: tuple[Lanes, ...]) -> Lanes:
    """A Catmull-Rom spline through four frames of the sample, in a form with no long chain of operations."""
    before, here, after, beyond, fraction = taps
    slope, bend, twist = after - before, before + after - here * 2, beyond - before + (here - after) * 3
    return here + fraction * 0.5 * (slope + fraction * (bend + (fraction - 1) * twist))


@kernel
def _fits_windows(oscillator: Record, frames: Array) -> bool:
    """Whether the whole block is slow enough, and clear of the ends of the sample and its loop."""
    low, high = _bounds(oscillator)
    last = (oscillator.position + oscillator.step * BLOCK_FRAMES) >> FRACTION_BITS
    is_clear = (oscillator.position >> FRACTION_BITS > low) & (
        last < min(high - 3, len(frames) - WINDOW_FRAMES)
    )
    return bool(HAS_WINDOWS and is_clear & (oscillator.step <= _FASTEST_WINDOW_STEP))


@kernel
def play_sample(oscillator: Record, frames: Array, group: Record, lane: int, first: int) -> None:
    """The sample sounds from frame `first` of the block on."""
    position, step = oscillator.position, oscillator.step
    if first == 0 and _fits_windows(oscillator, frames):
        for frame in range(0, BLOCK_FRAMES, LANES):
            store(group.signal, (frame + lane) * LANES, _interpolated(window_taps(frames, position, step)))
            position += step * LANES
        oscillator.position = position
    else:
        _gather_taps(oscillator, frames, group.taps, first)
        for frame in range(0, BLOCK_FRAMES, LANES):
            taps = copied_taps(group.taps, frame, position + (frame - first) * step, step)
            store(group.signal, (frame + lane) * LANES, _interpolated(taps))
    for line in range(1, _PREFETCHED_LINES + 1):
        prefetch(frames, (oscillator.position >> FRACTION_BITS) + line * _FRAMES_PER_CACHE_LINE)
