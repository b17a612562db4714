"""Rounds samples to the steps of an audio file. It is a small program of its own, which only renders need."""

import numpy as np

from arranger.sound.kernels.jit import array_maker, clamp, kernel

_floats_at, _shorts_at, _longs_at = array_maker(np.float32), array_maker(np.int16), array_maker(np.int32)
_STEPS_16, _STEPS_24 = np.float32(1 << 15), np.float32(1 << 23)
_ONE = np.float32(1)


@kernel
def _dither(number: int) -> np.float32:
    """Triangular noise of one step each way, from the sample's number, so every render is the same."""
    bits = np.uint32(number * 0x9E3779B1)
    bits = np.uint32((bits ^ bits >> 16) * 0x85EBCA6B)
    bits = np.uint32((bits ^ bits >> 13) * 0xC2B2AE35)
    return np.float32(np.int32((bits >> 16) - ((bits ^ bits >> 16) & 0xFFFF))) * np.float32(2**-16)


@kernel
def quantize(source_address: int, target_address: int, count: int, bits: int, first_number: int) -> None:
    """To 16 bits, or to 24 at the top of 32. Only a stem can be loud enough to be clipped."""
    source = _floats_at(source_address, count)
    if bits == 16:
        target = _shorts_at(target_address, count)
        for index in range(count):
            # Dither keeps a fading tail from distorting; true silence is left silent.
            noise = _dither(first_number + index) * np.float32(source[index] != 0)
            target[index] = np.int32(
                np.rint(clamp(source[index] * _STEPS_16 + noise, -_STEPS_16, _STEPS_16 - _ONE))
            )
    else:
        wide = _longs_at(target_address, count)
        for index in range(count):
            wide[index] = (
                np.int32(np.rint(clamp(source[index] * _STEPS_24, -_STEPS_24, _STEPS_24 - _ONE))) << 8
            )
