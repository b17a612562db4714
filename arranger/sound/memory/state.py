"""The whole state of the sound engine: one record, allocated once, whose address the callback is given."""

import numpy as np

from arranger.sound.memory.generators import GENERATORS
from arranger.sound.memory.layout import (
    BLOCK_FRAMES,
    CURVE_COUNT,
    DIFFUSERS,
    LOOKAHEAD_FRAMES,
    MAX_POLYPHONY,
    MAX_ZONE_MODULATORS,
    NOTE,
    PART_COUNT,
    PART_SETTINGS,
    REVERB_LINES,
    REVERB_SETTINGS,
    RING,
    ROUTING,
    SYSTEM_SETTINGS,
    TABLE,
)
from arranger.sound.memory.records import Layout, numbers, offset_of, record
from arranger.sound.memory.stage_layout import (
    EQUALIZER,
    EQUALIZER_WORDS,
    MAX_ALL_PASSES,
    MAX_STAGES,
    PLAN,
    POOL_FRAMES,
    REGISTERS,
    SLOT_COUNT,
    SLOT_MIX,
    SLOT_SETTINGS,
    VALUES,
)

LANES = 16
# The voice loop works in the steps of 16-bit samples, and its filter doubles them.
FULL_SCALE = 32768 * 2
MAIN_BUS, NO_VOICE = 0, -1
OUTPUT_COUNT = FIRST_SLOT_BUS = 1 + PART_COUNT
BUS_COUNT = FIRST_SLOT_BUS + SLOT_COUNT
EQUALIZER_CELLS = 4
OVERSAMPLING = 4
HISTORY_FRAMES = LANES + BLOCK_FRAMES
# A stolen voice needs its slot for a few more milliseconds, to fade out.
VOICE_SLOTS = 2 * MAX_POLYPHONY
# A delay line repeats its start after its end, so that a block can be read without wrapping.
LINE_OVERLAP = 2 * BLOCK_FRAMES

_BLOCK = (np.float32, BLOCK_FRAMES)
_PER_LANE = (np.float32, LANES)

# --- One voice

# Positions are in frames of the sample, with 32 bits of fraction.
OSCILLATOR = record(
    position=np.int64,
    step=np.int64,
    end=np.int64,
    loop_start=np.int64,
    loop_end=np.int64,
    is_looping=np.bool_,
    has_looped=np.bool_,
    loop_ends_on_release=np.bool_,
    has_ended=np.bool_,
)
# Stages end at so many frames after the note's start. `decay` and `release` are changes per block.
ENVELOPE = numbers("level", "delay_end", "attack_end", "hold_end", "decay", "sustain", "release")
LFO = numbers("phase", "delay_end", "step", "pitch_cents", "cutoff_cents", "volume_cb", "gain", "depth")
FILTER = numbers("cutoff_cents", "damping", "band", "low")
SENDS = numbers("left", "right", "reverb", "chorus")

WHEELS = record(
    phases=(np.uint32, LANES),
    steps=(np.uint32, LANES),
    gains=_PER_LANE,
    slopes=_PER_LANE,
    click=np.float64,
    is_released=np.bool_,
)

VOICE = record(
    is_active=np.bool_,
    is_new=np.bool_,
    is_released=np.bool_,
    is_fading=np.bool_,
    is_one_shot=np.bool_,
    is_settling=np.bool_,
    is_equalized=np.bool_,
    is_equalizer_moving=np.bool_,
    part=np.int32,
    bus=np.int32,
    next_on_bus=np.int32,
    key=np.int32,
    holders=np.int32,
    repeats=np.int32,
    exclusive_class=np.int32,
    preset_zone=np.int32,
    instrument_zone=np.int32,
    sample=np.int32,
    note_id=np.int64,
    revision=np.int64,
    age_frames=np.int64,
    waited_frames=np.int64,
    oscillator=OSCILLATOR,
    volume_envelope=ENVELOPE,
    mod_envelope=ENVELOPE,
    vibrato=LFO,
    mod_lfo=LFO,
    filter=FILTER,
    base_step=np.float64,
    pitch_cents=np.float64,
    played_cents=np.float64,
    glide_cents=np.float64,
    legato_cents=np.float64,
    envelope_pitch_cents=np.float64,
    envelope_cutoff_cents=np.float64,
    cutoff_cents=np.float64,
    wanted_cutoff_cents=np.float64,
    wanted_damping=np.float64,
    attack_reached=np.float64,
    fade=np.float64,
    wanted_sends=SENDS,
    sends=SENDS,
    played_sends=SENDS,
    note=NOTE,
    equalizer=EQUALIZER,
    equalizer_cells=(np.float32, EQUALIZER_CELLS),
    wheels=WHEELS,
)
# Every block reads this much of a voice, as far as its note's flags. The rest is seldom wanted.
BUSY_VOICE_BYTES = offset_of(VOICE, "note") + offset_of(NOTE, "flags") + 1

# --- Sixteen voices side by side, for one block

RAMP = record(start=_PER_LANE, step=_PER_LANE)
TUNING = record(cutoff_cents=_PER_LANE, damping=_PER_LANE)
SEND_RAMPS = record(start=(np.float32, 4), step=(np.float32, 4))
GROUP = record(
    # Four squares of sixteen frames by sixteen voices. A row is a voice, until it is turned for the filters.
    signal=(np.float32, BLOCK_FRAMES * LANES),
    taps=(np.int64, BLOCK_FRAMES),
    tuning_before=TUNING,
    tuning=TUNING,
    band=_PER_LANE,
    low=_PER_LANE,
    attack=RAMP,
    sends=(SEND_RAMPS, LANES),
    slots=(np.int32, LANES),
    equalizer=(np.float32, (EQUALIZER_WORDS + 3 + EQUALIZER_CELLS) * LANES),
    has_attack=np.bool_,
    has_equalizer=np.bool_,
    is_equalizer_moving=np.bool_,
    padding=(np.uint8, 61),
)
BUS = record(left=_BLOCK, right=_BLOCK, reverb=_BLOCK, chorus=_BLOCK)

# --- Effects. The lines are long enough for MAX_RATE_HZ.


def _effect(**fields: object) -> Layout:
    """An effect sleeps, and costs nothing, once `awake_frames` has run out."""
    return record(left=_BLOCK, right=_BLOCK, **fields, level=np.float64, awake_frames=np.int64)


ECHO = _effect(line=(np.float32, 1 << 17))
LINE_READS = record(
    **dict.fromkeys(("firsts", "masks"), (np.int32, REVERB_LINES)),
    **dict.fromkeys(("fractions", "steps", "sides", "centres"), (np.float32, REVERB_LINES)),
)
REVERB = _effect(
    mixing=(np.float32, (REVERB_LINES, BLOCK_FRAMES)),
    reads=LINE_READS,
    predelay=(np.float32, (1 << 15) + LINE_OVERLAP),
    diffusers=(np.float32, (DIFFUSERS, (1 << 12) + LINE_OVERLAP)),
    lines=(np.float32, (REVERB_LINES, (1 << 14) + LINE_OVERLAP)),
    echo_line=(np.float32, 1 << 17),
    settings=REVERB_SETTINGS,
    low=np.float64,
)
CHORUS = _effect(
    line=(np.float32, 1 << 14),
    low=np.float64,
    phase=np.float64,
    left_delay=np.int64,
    right_delay=np.int64,
)
LIMITER = record(gains=_BLOCK, gain=np.float64, waiting_peak=np.float64, hold_frames=np.int64)
# Output 0 is the mix; the others are the stems.
OUTPUT = record(
    left=(np.float32, LOOKAHEAD_FRAMES + BLOCK_FRAMES),
    right=(np.float32, LOOKAHEAD_FRAMES + BLOCK_FRAMES),
    frames=(np.float32, 2 * BLOCK_FRAMES),
)

# --- Insertion effects

STEREO = np.dtype(
    {
        "names": ["left", "right", "both"],
        "formats": [_BLOCK, _BLOCK, (np.float32, 2 * BLOCK_FRAMES)],
        "offsets": [0, 4 * BLOCK_FRAMES, 0],
        "aligned": True,
    }
)
STAGE = record(
    plan=PLAN,
    before=VALUES,
    now=VALUES,
    memory=numbers(
        "phase",
        "step_phase",
        "held_phase",
        "level",
        "right_level",
        "left",
        "right",
        cells=(np.float64, 2 * MAX_ALL_PASSES),
    ),
    history=(np.float32, (1 + OVERSAMPLING) * HISTORY_FRAMES),
    is_moving=np.bool_,
)
# A stale slot is fading out, to take up a new plan. `presence` dies away after the last note.
SLOT = record(
    registers=(STEREO, REGISTERS),
    wet=STEREO,
    pool=(np.float32, POOL_FRAMES),
    stages=(STAGE, MAX_STAGES),
    settings=SLOT_SETTINGS,
    mix_before=SLOT_MIX,
    mix=SLOT_MIX,
    fade_before=np.float64,
    fade=np.float64,
    presence=np.float64,
    control=np.float64,
    seed=np.int64,
    awake_frames=np.int64,
    has_changed=np.bool_,
    is_stale=np.bool_,
    is_fresh=np.bool_,
)

PART = record(
    settings=PART_SETTINGS,
    revision=np.int64,
    voice_count=np.int64,
    has_sounded=np.int64,
    struck_frame=np.int64,
    peak=np.float64,
)

STATE = record(
    group=GROUP,
    buses=(BUS, BUS_COUNT),
    keyboard_bus=BUS,
    outputs=(OUTPUT, OUTPUT_COUNT),
    scheduled=RING,
    at_once=RING,
    reverb=REVERB,
    chorus=CHORUS,
    delay=ECHO,
    slots=(SLOT, SLOT_COUNT),
    limiter=LIMITER,
    settings=SYSTEM_SETTINGS,
    parts=(PART, PART_COUNT),
    voices=(VOICE, VOICE_SLOTS),
    first_on_bus=(np.int32, BUS_COUNT),
    # Scratch for the voice whose modulators are being summed.
    generators=numbers(*(generator.name for generator in GENERATORS)),
    links=(np.float64, MAX_ZONE_MODULATORS),
    routed=ROUTING,
    curves=(np.float64, (CURVE_COUNT, 129)),
    zones=TABLE,
    modulators=TABLE,
    samples=TABLE,
    stems=TABLE,
    # The addresses of the other programs. That of the effects is 0 until they are compiled.
    notes_program=np.int64,
    voices_program=np.int64,
    effects_program=(np.int64, 1),
    rate_hz=np.float64,
    smoothing=np.float64,
    left_gain=np.float64,
    right_gain=np.float64,
    polyphony=np.int64,
    output_count=np.int64,
    events_per_block=np.int64,
    slots_used=np.int64,
    voice_count=np.int64,
    note_count=np.int64,
    seed=np.int64,
    block_frame=np.int64,
    unread_frames=np.int64,
    silent_frames=np.int64,
    limited_frames=np.int64,
    frames_rendered=np.int64,
    underflows=np.int64,
)
