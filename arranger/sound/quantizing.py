"""Samples as the whole numbers of an audio file, for a render and a live take alike."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from arranger.sound.machine_code import QUANTIZER, machine_code


def quantized(frames: NDArray[np.float32], bits: int, first_frame: int) -> NDArray[np.signedinteger[Any]]:
    """To 16 bits with a dither that depends on the place in the file, or to 24 at the top of 32."""
    source = np.ascontiguousarray(frames, np.float32)
    steps = np.empty(source.shape, np.int16 if bits == 16 else np.int32)
    quantize = machine_code(QUANTIZER).callback
    quantize(source.ctypes.data, steps.ctypes.data, source.size, None, bits, 2 * first_frame)
    return steps
