"""The voices' filters, sixteen side by side, since each frame of one filter must wait for the last."""

import math

from arranger.sound.kernels.blocks import warped
from arranger.sound.kernels.jit import kernel
from arranger.sound.kernels.lanes import Lanes, load, store
from arranger.sound.kernels.voices.articulation import LOWEST_KEY_HZ
from arranger.sound.memory.layout import BLOCK_FRAMES
from arranger.sound.memory.records import Record
from arranger.sound.memory.state import LANES

LOWEST_CUTOFF_CENTS, HIGHEST_CUTOFF_CENTS = 1500.0, 13500.0
_MIDDLE_CENTS = (LOWEST_CUTOFF_CENTS + HIGHEST_CUTOFF_CENTS) / 2
_MIDDLE_HZ = LOWEST_KEY_HZ * 2 ** (_MIDDLE_CENTS / 1200)
_SQUARINGS = 3


@kernel
def _coefficients(tuning: Record, rate_hz: float) -> tuple[Lanes, Lanes, Lanes]:
    # A short series gives a root of the frequency, and squaring it is then right to a fiftieth of a cent.
    x = (load(tuning.cutoff_cents, 0) - _MIDDLE_CENTS) * (math.log(2.0) / 1200 / 2**_SQUARINGS)
    ratio = 1 + x * (1 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x * (1 / 720))))))
    for _ in range(_SQUARINGS):
        ratio = ratio * ratio
    cutoff = warped(ratio * (_MIDDLE_HZ / rate_hz))
    scale = 2 / (1 + cutoff * (cutoff + load(tuning.damping, 0)))
    return scale - 1, cutoff * scale, cutoff * cutoff * scale


@kernel
def run_low_passes(group: Record, rate_hz: float) -> None:
    """A trapezoidal state-variable low-pass, which stays calm however fast it is swept."""
    a1, a2, a3 = _coefficients(group.tuning_before, rate_hz)
    end1, end2, end3 = _coefficients(group.tuning, rate_hz)
    step1, step2, step3 = (end1 - a1) / BLOCK_FRAMES, (end2 - a2) / BLOCK_FRAMES, (end3 - a3) / BLOCK_FRAMES
    band, low = load(group.band, 0), load(group.low, 0)
    for index in range(0, BLOCK_FRAMES * LANES, LANES):
        high = load(group.signal, index) - low
        next_low = low + a2 * band + a3 * high
        store(group.signal, index, low + next_low)
        band, low = a1 * band + a2 * high, next_low
        a1, a2, a3 = a1 + step1, a2 + step2, a3 + step3
    store(group.band, 0, band)
    store(group.low, 0, low)
