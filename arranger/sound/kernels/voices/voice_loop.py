"""Renders the voices, sixteen at a time, into their parts' buses. It is a program of its own."""

import numpy as np

from arranger.sound.kernels.jit import kernel, prefetch
from arranger.sound.kernels.lanes import lane_numbers, load, store, transpose
from arranger.sound.kernels.programs import state_at
from arranger.sound.kernels.tables import frames_address, frames_at, sample_at
from arranger.sound.kernels.voices.allocation import free_voice
from arranger.sound.kernels.voices.equalizer import equalize
from arranger.sound.kernels.voices.low_pass import run_low_passes
from arranger.sound.kernels.voices.voice import has_died, load_lane
from arranger.sound.memory.layout import BLOCK_FRAMES
from arranger.sound.memory.records import Record
from arranger.sound.memory.state import LANES, NO_VOICE

# A note waits this long for its sample to be decoded. Any later, it would be a wrong note.
_LONGEST_WAIT_SECONDS = 0.25
# A filter that has rung down this far is stopped, before it reaches the slow denormal numbers.
_FILTER_AT_REST = 1e-3


@kernel
def _turn_squares(group: Record) -> None:
    for frame in range(0, BLOCK_FRAMES, LANES):
        transpose(group.signal, frame * LANES)


@kernel
def _apply_attacks(group: Record) -> None:
    """By the frame, so that a note has the same attack wherever in a block it starts."""
    for frame in range(BLOCK_FRAMES):
        gain = min(load(group.attack.start, 0) + load(group.attack.step, 0) * frame, 1.0)
        store(group.signal, frame * LANES, load(group.signal, frame * LANES) * gain)
    group.has_attack = False


@kernel
def _send(group: Record, lanes_used: int, bus: Record) -> None:
    """All four in one loop, where none has to wait for its last sum."""
    for frame in range(0, BLOCK_FRAMES, LANES):
        time = lane_numbers() + frame
        left, right = load(bus.left, frame), load(bus.right, frame)
        reverb, chorus = load(bus.reverb, frame), load(bus.chorus, frame)
        for lane in range(lanes_used):
            signal, ramps = load(group.signal, (frame + lane) * LANES), group.sends[np.uintp(lane)]
            start, step = ramps.start, ramps.step
            left = left + signal * (time * step[0] + start[0])
            right = right + signal * (time * step[1] + start[1])
            reverb = reverb + signal * (time * step[2] + start[2])
            chorus = chorus + signal * (time * step[3] + start[3])
        store(bus.left, frame, left)
        store(bus.right, frame, right)
        store(bus.reverb, frame, reverb)
        store(bus.chorus, frame, chorus)


@kernel
def _empty_lane(group: Record, lane: int) -> None:
    """What was left in it would go round the filter for ever, and grow or become denormal."""
    group.band[lane] = group.low[lane] = 0
    for frame in range(0, BLOCK_FRAMES, LANES):
        store(group.signal, (frame + lane) * LANES, lane_numbers() * 0)


@kernel
def _render_group(state: Record, lanes_used: int, bus: Record) -> None:
    group = state.group
    for lane in range(lanes_used, LANES):
        _empty_lane(group, lane)
    _turn_squares(group)
    run_low_passes(group, state.rate_hz)
    if group.has_attack:
        _apply_attacks(group)
    if group.has_equalizer:
        equalize(state, lanes_used)
    _turn_squares(group)
    _send(group, lanes_used, bus)
    for lane in range(lanes_used):
        voice = state.voices[group.slots[lane]]
        voice.filter.band = group.band[lane] if abs(group.band[lane]) > _FILTER_AT_REST else 0.0
        voice.filter.low = group.low[lane] if abs(group.low[lane]) > _FILTER_AT_REST else 0.0
        if has_died(voice):
            free_voice(state, voice)


@kernel
def _wait_for_sample(state: Record, voice: Record) -> None:
    voice.waited_frames += BLOCK_FRAMES
    if voice.waited_frames > _LONGEST_WAIT_SECONDS * state.rate_hz:
        free_voice(state, voice)


@kernel
def render_bus(number: int, state_address: int) -> None:
    """Adds its voices to a bus."""
    state = state_at(state_address)
    lane, slot = 0, state.first_on_bus[number]
    while slot != NO_VOICE:
        voice = state.voices[slot]
        prefetch(state.voices, voice.next_on_bus)
        address = frames_address(state, voice.sample)
        if address:
            load_lane(state, lane, voice, frames_at(address, sample_at(state, voice.sample).frames))
            state.group.slots[lane] = slot
            lane += 1
        else:
            _wait_for_sample(state, voice)
        slot = voice.next_on_bus
        if lane == LANES or (slot == NO_VOICE and lane):
            _render_group(state, lane, state.buses[number])
            lane = 0
