"""The organ's voice: sixteen sine wheels side by side, in place of a sample."""

import math

import numpy as np

from arranger.sound.kernels.jit import clamp, kernel
from arranger.sound.kernels.lanes import FIRST_PHASE, load, next_phases, store, total
from arranger.sound.kernels.stage_tools import sine, white
from arranger.sound.memory.layout import BLOCK_FRAMES
from arranger.sound.memory.records import Record
from arranger.sound.memory.stage_layout import PARTIAL_SEMITONES, PERCUSSION_PARTIALS
from arranger.sound.memory.state import LANES

_SEMITONES = np.array(PARTIAL_SEMITONES)
# A tonewheel organ has 91 wheels. Partials beyond them fold back by octaves.
_LOWEST_WHEEL, _HIGHEST_WHEEL = 24, 114
_WIDEST = 144
_RATIOS = 2.0 ** (np.arange(-_WIDEST, _WIDEST + 1) / 12)
_HIGHEST_STEP = 0.45 * 2**32
_CLICK_SECONDS = 0.003
_FULL = 32767


@kernel
def _tune_wheels(state: Record, voice: Record) -> None:
    organ, wheels, key = state.parts[voice.part].settings.organ, voice.wheels, voice.note.sound_key
    age_seconds = (state.block_frame - state.parts[voice.part].struck_frame) / state.rate_hz
    percussion = math.exp(-min(age_seconds / max(organ.percussion_seconds, 0.01), 30.0))
    for lane in range(LANES):
        wheel = key + _SEMITONES[lane]
        wheel += 12 * (
            (max(_LOWEST_WHEEL - wheel, 0) + 11) // 12 - (max(wheel - _HIGHEST_WHEEL, 0) + 11) // 12
        )
        step = voice.oscillator.step * _RATIOS[clamp(_WIDEST + wheel - key, 0, 2 * _WIDEST)]
        wanted = organ.partials[lane] * _FULL if step < _HIGHEST_STEP else 0.0
        if PERCUSSION_PARTIALS[0] <= lane <= PERCUSSION_PARTIALS[1]:
            wanted *= percussion
        wheels.steps[lane] = int(min(step, _HIGHEST_STEP))
        if voice.is_new:
            # The wheels never stop, so keys that share one are in phase.
            wheels.phases[lane] = FIRST_PHASE + wheels.steps[lane] * state.block_frame
            wheels.gains[lane] = wanted
        gap = wanted - wheels.gains[lane]
        wheels.slopes[lane] = gap * state.smoothing / BLOCK_FRAMES if abs(gap) > 1e-3 else 0.0


@kernel
def play_wheels(state: Record, voice: Record, lane: int, first: int) -> None:
    """The organ sounds from frame `first` of the block on."""
    wheels, click = voice.wheels, state.parts[voice.part].settings.organ.click * _FULL
    _tune_wheels(state, voice)
    if voice.is_new or voice.is_released != wheels.is_released:
        wheels.click, wheels.is_released = click / 2 if voice.is_released else click, voice.is_released
    gains, slopes, decay = (
        load(wheels.gains, 0),
        load(wheels.slopes, 0),
        1 - 1 / (_CLICK_SECONDS * state.rate_hz),
    )
    for frame in range(BLOCK_FRAMES):
        sound = total(sine(next_phases(wheels.phases, wheels.steps) + 0.5) * (gains + slopes * frame))
        if wheels.click > 1 and frame >= first:
            sound += white(state) * wheels.click
            wheels.click *= decay
        place = (frame - frame % LANES + lane) * LANES + frame % LANES
        state.group.signal[place] = clamp(sound, -1.0 * _FULL, 1.0 * _FULL) if frame >= first else 0.0
    store(wheels.gains, 0, gains + slopes * BLOCK_FRAMES)
