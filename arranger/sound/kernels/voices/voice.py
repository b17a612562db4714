"""One voice's work for one block: it moves on, and loads its lane of the group with ramps to where it got."""

from arranger.sound.kernels.jit import Array, clamp, copy_words, kernel
from arranger.sound.kernels.voices.articulation import cb_to_gain, cents_to_ratio
from arranger.sound.kernels.voices.envelopes import (
    attack_progress,
    step_lfo,
    step_mod_envelope,
    step_volume_envelope,
)
from arranger.sound.kernels.voices.equalizer import load_equalizer
from arranger.sound.kernels.voices.low_pass import HIGHEST_CUTOFF_CENTS, LOWEST_CUTOFF_CENTS
from arranger.sound.kernels.voices.oscillator import play_sample
from arranger.sound.kernels.voices.taps import FRACTION_BITS
from arranger.sound.kernels.voices.tonewheels import play_wheels
from arranger.sound.memory.layout import BLOCK_FRAMES, Holder, NoteFlag
from arranger.sound.memory.records import Record
from arranger.sound.memory.state import FULL_SCALE

# Long enough not to click, and short enough for a hi-hat to close.
_FADE_SECONDS = 0.006
# A note whose off comes with its on is still heard.
_SHORTEST_NOTE_SECONDS = 0.01
_ENVELOPE_FLOOR = 10 ** (-96 / 20)
# In its release, a voice stops when even a full-scale sample would come out this quiet.
_INAUDIBLE = 10 ** (-90 / 20) / FULL_SCALE
_MAX_STEP = 1024.0


@kernel
def _release_if_free(state: Record, voice: Record) -> None:
    is_free = voice.holders == 0 and not voice.is_one_shot and not voice.is_released
    if is_free and voice.age_frames >= _SHORTEST_NOTE_SECONDS * state.rate_hz:
        voice.is_released = True
        voice.attack_reached = clamp(attack_progress(voice.volume_envelope, voice.age_frames), 0.0, 1.0)
        if voice.oscillator.loop_ends_on_release:
            voice.oscillator.is_looping = voice.oscillator.has_looped = False


@kernel
def _approach(value: float, wanted: float, share: float, near: float) -> float:
    """Controllers move in steps, which would be heard as a zip."""
    return wanted if abs(wanted - value) <= near else value + (wanted - value) * share


@kernel
def _set_ramp(ramp: Record, lane: int, start: float, end: float) -> None:
    ramp.start[lane] = start
    ramp.step[lane] = (end - start) * (1 / BLOCK_FRAMES)


@kernel
def _step_glide(state: Record, voice: Record) -> float:
    if voice.glide_cents != 0:
        stride = state.parts[voice.part].settings.glide_cents_per_second * BLOCK_FRAMES / state.rate_hz
        voice.glide_cents -= clamp(voice.glide_cents, -stride, stride)
    return float(voice.glide_cents)


@kernel
def _load_oscillator(state: Record, lane: int, voice: Record, frames: Array, cents: float) -> None:
    oscillator = voice.oscillator
    if cents != voice.played_cents or voice.is_new:
        step = min(voice.base_step * cents_to_ratio(clamp(cents, -24000.0, 24000.0)), _MAX_STEP)
        oscillator.step, voice.played_cents = max(int(step * 2.0**FRACTION_BITS), 1), cents
    first = clamp(int(voice.volume_envelope.delay_end) - voice.age_frames, 0, BLOCK_FRAMES)
    if voice.note.flags & NoteFlag.TONEWHEELS.value:
        play_wheels(state, voice, lane, first)
    else:
        play_sample(oscillator, frames, state.group, lane, first)


@kernel
def _load_filter(state: Record, lane: int, voice: Record, sweep_cents: float) -> None:
    group, low_pass = state.group, voice.filter
    share = 1.0 if voice.is_new else state.smoothing
    voice.cutoff_cents = _approach(voice.cutoff_cents, voice.wanted_cutoff_cents, share, 0.5)
    cutoff_cents = clamp(voice.cutoff_cents + sweep_cents, LOWEST_CUTOFF_CENTS, HIGHEST_CUTOFF_CENTS)
    group.tuning_before.cutoff_cents[lane] = cutoff_cents if voice.is_new else low_pass.cutoff_cents
    group.tuning_before.damping[lane] = voice.wanted_damping if voice.is_new else low_pass.damping
    group.tuning.cutoff_cents[lane] = low_pass.cutoff_cents = cutoff_cents
    group.tuning.damping[lane] = low_pass.damping = voice.wanted_damping
    group.band[lane], group.low[lane] = low_pass.band, low_pass.low


@kernel
def _load_attack(group: Record, lane: int, voice: Record) -> None:
    envelope, age = voice.volume_envelope, voice.age_frames
    if voice.is_released and voice.attack_reached < 1:
        _set_ramp(group.attack, lane, voice.attack_reached, voice.attack_reached)
        group.has_attack = True
    elif age < envelope.attack_end:
        start = attack_progress(envelope, age + 1)
        _set_ramp(group.attack, lane, start, attack_progress(envelope, age + 1 + BLOCK_FRAMES))
        group.has_attack = True
    else:
        _set_ramp(group.attack, lane, 1.0, 1.0)


@kernel
def _settle_sends(state: Record, voice: Record) -> None:
    sends, wanted = voice.sends.words, voice.wanted_sends.words
    voice.is_settling = False
    for index in range(len(sends)):
        sends[index] = _approach(sends[index], wanted[index], state.smoothing, _INAUDIBLE / 10)
        voice.is_settling |= sends[index] != wanted[index]


@kernel
def _load_sends(state: Record, lane: int, voice: Record, level: float) -> None:
    ramps, sends, played = state.group.sends[lane], voice.sends, voice.played_sends
    if voice.is_new:
        copy_words(voice.wanted_sends.words, sends.words)
        copy_words(sends.words, played.words)
    if voice.is_settling:
        _settle_sends(state, voice)
    # All is read before anything is written, which lets the compiler do the four at once.
    starts = played.left, played.right, played.reverb, played.chorus
    ends = sends.left * level, sends.right * level, sends.reverb * level, sends.chorus * level
    for index in range(len(ends)):
        played.words[index] = ends[index]
    for index in range(len(ends)):
        ramps.start[index], ramps.step[index] = starts[index], (ends[index] - starts[index]) / BLOCK_FRAMES
    part = state.parts[voice.part]
    part.peak = max(part.peak, ends[0], ends[1])


@kernel
def _step_level(state: Record, voice: Record, vibrato: float, wobble: float) -> float:
    """The gain at the end of the block from the envelope, both LFOs and any fade."""
    if voice.is_fading or voice.oscillator.has_ended:
        voice.fade = max(voice.fade - BLOCK_FRAMES / (_FADE_SECONDS * state.rate_hz), 0.0)
    tremolo = (1 + voice.vibrato.gain * vibrato) * (1 + voice.mod_lfo.gain * wobble)
    if voice.mod_lfo.volume_cb != 0:
        tremolo *= cb_to_gain(voice.mod_lfo.volume_cb * wobble)
    return float(voice.volume_envelope.level * voice.fade * tremolo)


@kernel
def load_lane(state: Record, lane: int, voice: Record, frames: Array) -> None:
    _release_if_free(state, voice)
    age = voice.age_frames + BLOCK_FRAMES
    if not voice.holders & Holder.FREEZE.value:
        step_volume_envelope(voice.volume_envelope, age, voice.is_released)
        step_mod_envelope(state, voice.mod_envelope, age, voice.is_released)
    vibrato, wobble, contour = (
        step_lfo(voice.vibrato, age),
        step_lfo(voice.mod_lfo, age),
        voice.mod_envelope.level,
    )

    cents = voice.pitch_cents + _step_glide(state, voice) + contour * voice.envelope_pitch_cents
    cents += vibrato * voice.vibrato.pitch_cents + wobble * voice.mod_lfo.pitch_cents
    _load_oscillator(state, lane, voice, frames, cents)
    sweep_cents = vibrato * voice.vibrato.cutoff_cents + wobble * voice.mod_lfo.cutoff_cents
    _load_filter(state, lane, voice, sweep_cents + contour * voice.envelope_cutoff_cents)
    _load_attack(state.group, lane, voice)
    if voice.is_equalized or voice.is_equalizer_moving:
        load_equalizer(state, lane, voice)
    _load_sends(state, lane, voice, _step_level(state, voice, vibrato, wobble))
    voice.age_frames, voice.is_new = age, False


@kernel
def loudness(voice: Record) -> float:
    sends = voice.wanted_sends
    return float(voice.volume_envelope.level * voice.fade * max(sends.left, sends.right))


@kernel
def has_died(voice: Record) -> bool:
    if voice.fade == 0 or voice.volume_envelope.level < _ENVELOPE_FLOOR:
        return True
    sends = voice.sends
    level = voice.volume_envelope.level * voice.attack_reached * max(sends.left, sends.right)
    return bool(voice.is_released and level < _INAUDIBLE)
