"""The audio callback: the synth's own, which it follows by keeping each block and its time.

It is a few instructions of LLVM assembly, which is ready in milliseconds and needs neither the GIL nor numba.
"""

import ctypes
import functools
import math

import numpy as np
from numpy.typing import NDArray

from arranger.live.system.native_code import assemble, clock_address
from arranger.sound.lifetime import keep_for_good

# Eleven seconds at 48 kHz: a disk may stall that long before a take has a gap.
RING_FRAMES = 1 << 19

# A frame of two floats is moved as one i64. `%plug` is the words of a Plug.
_ASSEMBLY = f"""
define i32 @tap(ptr %input, ptr %output, LONG %length, ptr %times, LONG %flags, ptr %plug) {{
entry:
  %frames = WIDEN LONG %length to i64
  %busy_at = getelementptr ptr, ptr %plug, i64 7
  store atomic i64 1, ptr %busy_at seq_cst, align 8
  %live = load atomic i64, ptr %plug seq_cst, align 8
  %is_live = icmp ne i64 %live, 0
  %has_frames = icmp ne i64 %frames, 0
  br i1 %has_frames, label %choose, label %done
choose:
  br i1 %is_live, label %render, label %silence
silence:
  %zeroed = phi i64 [0, %choose], [%next_zeroed, %silence]
  %zero_at = getelementptr i64, ptr %output, i64 %zeroed
  store volatile i64 0, ptr %zero_at, align 4
  %next_zeroed = add i64 %zeroed, 1
  %more_zeros = icmp ult i64 %next_zeroed, %frames
  br i1 %more_zeros, label %silence, label %done
render:
  %fill_at = getelementptr ptr, ptr %plug, i64 1
  %state_at = getelementptr ptr, ptr %plug, i64 2
  %ring_at = getelementptr ptr, ptr %plug, i64 3
  %count_at = getelementptr ptr, ptr %plug, i64 4
  %clock_at = getelementptr ptr, ptr %plug, i64 5
  %pace_at = getelementptr ptr, ptr %plug, i64 6
  %clock = load ptr, ptr %clock_at
  %now_ns = call i64 %clock()
  %fill = load ptr, ptr %fill_at
  %state = load ptr, ptr %state_at
  %ring = load ptr, ptr %ring_at
  %count = load ptr, ptr %count_at
  call i32 %fill(ptr %input, ptr %output, LONG %length, ptr %times, LONG %flags, ptr %state)
  %first = load i64, ptr %count
  br label %copy
copy:
  %copied = phi i64 [0, %render], [%next_copied, %copy]
  %from = getelementptr i64, ptr %output, i64 %copied
  %frame = load i64, ptr %from, align 4
  %number = add i64 %first, %copied
  %slot = and i64 %number, {RING_FRAMES - 1}
  %to = getelementptr i64, ptr %ring, i64 %slot
  store i64 %frame, ptr %to, align 4
  %next_copied = add i64 %copied, 1
  %more_frames = icmp ult i64 %next_copied, %frames
  br i1 %more_frames, label %copy, label %publish
publish:
  %last = add i64 %first, %frames
  store atomic i64 %last, ptr %count release, align 8
  %pace = load ptr, ptr %pace_at
  %peak_at = getelementptr double, ptr %pace, i64 1
  %frames_per_ns = load double, ptr %pace
  %now = sitofp i64 %now_ns to double
  %elapsed = fmul double %now, %frames_per_ns
  %rendered = sitofp i64 %last to double
  %lead = fsub double %rendered, %elapsed
  %peak = load volatile double, ptr %peak_at
  %is_peak = fcmp ogt double %lead, %peak
  br i1 %is_peak, label %keep_peak, label %done
keep_peak:
  store volatile double %lead, ptr %peak_at
  br label %done
done:
  store atomic i64 0, ptr %busy_at release, align 8
  ret i32 0
}}
"""
_POINTER, _LONG = ctypes.c_void_p, ctypes.c_ulong
CALLBACK = ctypes.CFUNCTYPE(ctypes.c_int, _POINTER, _POINTER, _LONG, _POINTER, _LONG, _POINTER)


@functools.cache
def _tap_address() -> int:
    long_bits = 8 * ctypes.sizeof(_LONG)
    widen = "bitcast" if long_bits == 64 else "zext"
    return assemble(_ASSEMBLY.replace("LONG", f"i{long_bits}").replace("WIDEN", widen))("tap")


class Plug:
    """One device's connection to the synth. Once pulled, a device that wakes up again gets only silence."""

    def __init__(self, addresses: tuple[int, ...]) -> None:
        self._words = np.array([1, *addresses, 0], np.uint64)
        self.address: int = self._words.ctypes.data
        # A device that was given up may still hold this address, even after the tap has gone.
        keep_for_good(self)

    @property
    def is_in_callback(self) -> bool:
        return bool(self._words[-1])

    def pull(self) -> None:
        self._words[0] = 0


class AudioTap:
    def __init__(self, fill_address: int, state_address: int, rate_hz: int) -> None:
        self.rate_hz = rate_hz
        self.callback_address = _tap_address()
        # Filled rather than left blank, so that the callback never waits for a page of memory.
        self._ring = np.full((RING_FRAMES, 2), 0, np.float32)
        self._count = np.zeros(1, np.int64)
        self._counted = self._count.data
        keep_for_good(self._count)
        self.frame_count_address: int = self._count.ctypes.data
        # Frames per nanosecond, and the most that the count has been ahead of the clock.
        self._pace = (ctypes.c_double * 2)(rate_hz / 1e9, -math.inf)
        self._addresses = (
            fill_address,
            state_address,
            self._ring.ctypes.data,
            self.frame_count_address,
            clock_address(),
            ctypes.addressof(self._pace),
        )
        self._plug: Plug | None = None
        self._pulled: Plug | None = None

    @property
    def frames(self) -> int:
        return self._counted[0]

    @property
    def is_finishing_a_block(self) -> bool:
        """For the plug that was pulled last. Until it has, nobody else may call the synth."""
        return self._pulled is not None and self._pulled.is_in_callback

    def frames_by(self, now_ns: int) -> float:
        """The frame count at that time, going by the most punctual block since this was last asked."""
        frames = self.frames
        frames_per_ns, peak = self._pace
        if peak == -math.inf:
            return frames
        self._pace[1] = -math.inf
        return float(peak + now_ns * frames_per_ns)

    def plug(self, source: tuple[int, int] | None = None) -> Plug:
        """Pulls the one before: the synth must have only one caller.

        `source` is a callback and its state that call the synth themselves, and add to its sound.
        """
        if self._plug:
            self._plug.pull()
        self._pulled = self._plug
        self._plug = Plug((*source, *self._addresses[2:]) if source else self._addresses)
        return self._plug

    def read(self, first_frame: int) -> NDArray[np.float32]:
        """Everything played from that frame on. What the ring no longer holds is silence."""
        end_frame = self.frames
        block = self._ring.take(np.arange(first_frame, end_frame), axis=0, mode="wrap")
        overwritten = self.frames + self.rate_hz // 4 - RING_FRAMES - first_frame
        block[: max(overwritten, 0)] = 0
        return block
