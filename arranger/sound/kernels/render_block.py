"""One block, in signal order: events, voices, buses, slots, send effects, master gain, limiter."""

from arranger.sound.kernels.blocks import (
    SILENT,
    add_into,
    eased,
    falls_asleep,
    peak,
    ramp,
    run_echo,
    stays_awake,
)
from arranger.sound.kernels.effects.chorus import run_chorus
from arranger.sound.kernels.effects.limiter import plan_gains
from arranger.sound.kernels.effects.reverb import run_reverb
from arranger.sound.kernels.jit import Array, clear, copy_words, kernel, load_acquire
from arranger.sound.kernels.lanes import load, store, store_pairs
from arranger.sound.kernels.programs import address_of, call_program
from arranger.sound.memory.layout import BLOCK_FRAMES, LOOKAHEAD_FRAMES
from arranger.sound.memory.records import Record
from arranger.sound.memory.stage_layout import KEYBOARD_SENDS_SLOT, SONG_SENDS_SLOT
from arranger.sound.memory.state import BUS_COUNT, FIRST_SLOT_BUS, LANES, MAIN_BUS, NO_VOICE


@kernel
def _clear_bus(bus: Record) -> None:
    for channel in (bus.left, bus.right, bus.reverb, bus.chorus):
        clear(channel)


@kernel
def _join(target: Record, bus: Record) -> None:
    add_into(target.left, bus.left, 1.0, 1.0)
    add_into(target.right, bus.right, 1.0, 1.0)
    add_into(target.reverb, bus.reverb, 1.0, 1.0)
    add_into(target.chorus, bus.chorus, 1.0, 1.0)


@kernel
def _sort_voices_by_bus(state: Record) -> int:
    """The voices of one group must share a bus, so each gets a chain. Returns the highest bus with one."""
    highest = MAIN_BUS
    for number in range(BUS_COUNT):
        state.first_on_bus[number] = NO_VOICE
    while state.slots_used and not state.voices[state.slots_used - 1].is_active:
        state.slots_used -= 1
    for slot in range(state.slots_used - 1, -1, -1):
        voice = state.voices[slot]
        if voice.is_active:
            voice.next_on_bus, state.first_on_bus[voice.bus] = state.first_on_bus[voice.bus], slot
            highest = max(highest, voice.bus)
    return highest


@kernel
def _run_slot(state: Record, number: int, is_fed: bool) -> None:
    """Until the effects are compiled, the slot's bus passes as it is."""
    program = load_acquire(state.effects_program)
    if program:
        call_program(program, 0, number, is_fed, address_of(state))


@kernel
def _fill_buses(state: Record) -> None:
    """Each slot has a bus, and for stems so has each part. A slot's sound is in its first part's stem."""
    bus_count = max(_sort_voices_by_bus(state) + 1, state.output_count)
    if load_acquire(state.effects_program):
        bus_count = FIRST_SLOT_BUS + KEYBOARD_SENDS_SLOT
    _clear_bus(state.keyboard_bus)
    for number in range(bus_count):
        bus, is_fed = state.buses[number], state.first_on_bus[number] != NO_VOICE
        slot = state.slots[max(number - FIRST_SLOT_BUS, 0)]
        has_effect = number >= FIRST_SLOT_BUS and (is_fed or slot.awake_frames > 0)
        if is_fed or has_effect or number < state.output_count:
            _clear_bus(bus)
        if is_fed:
            call_program(state.voices_program, 0, 0, number, address_of(state))
        if has_effect:
            _run_slot(state, number - FIRST_SLOT_BUS, is_fed)
            if slot.settings.bus != MAIN_BUS:
                _join(state.buses[int(slot.settings.bus)], bus)
        if has_effect or (is_fed and number != MAIN_BUS):
            if has_effect:
                is_apart = slot.settings.has_keyboard_sends > 0
            else:
                is_apart = state.parts[number - 1].settings.has_keyboard_sends > 0
            _join(state.keyboard_bus if is_apart else state.buses[MAIN_BUS], bus)


@kernel
def _run_send_slots(state: Record, group: Record, chorus_slot: int) -> None:
    """A group's own chorus and reverb. A send that neither takes goes on to the GS effects."""
    for number in range(chorus_slot, chorus_slot + 2):
        slot, bus = state.slots[number], state.buses[FIRST_SLOT_BUS + number]
        if slot.settings.takes_send or slot.awake_frames:
            send = group.chorus if number == chorus_slot else group.reverb
            _clear_bus(bus)
            if slot.settings.takes_send:
                copy_words(send, bus.left)
                copy_words(send, bus.right)
                clear(send)
            is_fed = peak(bus.left, 0, BLOCK_FRAMES) > SILENT
            if is_fed or slot.awake_frames:
                _run_slot(state, number, is_fed)
                _join(group, bus)


@kernel
def _return_to(bus: Record, effect: Record, earlier_level: float) -> None:
    add_into(bus.left, effect.left, earlier_level, effect.level)
    add_into(bus.right, effect.right, earlier_level, effect.level)


@kernel
def _pass_on(effect: Record, send: Array, gain: float) -> None:
    if gain > 0 and effect.awake_frames:
        add_into(send, effect.left, gain / 2, gain / 2)
        add_into(send, effect.right, gain / 2, gain / 2)


@kernel
def _run_delay(state: Record, block: Array) -> bool:
    delay, settings = state.delay, state.settings.delay
    if not stays_awake(delay, peak(block, 0, BLOCK_FRAMES), settings.right_frames):
        return False
    delay.level = 1.0
    run_echo(delay, delay.line, settings, block, state.block_frame)
    if falls_asleep(delay, settings.right_frames):
        clear(delay.line)
    return True


@kernel
def _add_effects(state: Record, main: Record) -> None:
    settings, chorus_level, reverb_level = state.settings, state.chorus.level, state.reverb.level
    _pass_on(state.reverb, main.chorus, settings.reverb_to_chorus)
    if run_chorus(state, main.chorus):
        _return_to(main, state.chorus, chorus_level)
    _pass_on(state.chorus, main.reverb, settings.chorus_to_reverb)
    if run_reverb(state, main.reverb):
        _return_to(main, state.reverb, reverb_level)
    # The chorus has used up its send, which now carries the delay's input.
    clear(main.chorus)
    _pass_on(state.chorus, main.chorus, settings.chorus_to_delay)
    if _run_delay(state, main.chorus):
        _return_to(main, state.delay, 1.0)


@kernel
def _queue_for_limiter(waiting: Array, channel: Array, start_gain: float, end_gain: float) -> None:
    for frame in range(0, LOOKAHEAD_FRAMES, LANES):
        store(waiting, frame, load(waiting, BLOCK_FRAMES + frame))
    for frame in range(0, BLOCK_FRAMES, LANES):
        store(waiting, LOOKAHEAD_FRAMES + frame, load(channel, frame) * ramp(start_gain, end_gain, frame))


@kernel
def _master(state: Record) -> None:
    """Stems get the mix's gains and its delay, so that they add up to it."""
    if state.block_frame == 0:
        state.left_gain, state.right_gain = state.settings.left_gain, state.settings.right_gain
    left_gain = eased(state.left_gain, state.settings.left_gain, state.smoothing)
    right_gain = eased(state.right_gain, state.settings.right_gain, state.smoothing)
    for number in range(state.output_count):
        bus, output = state.buses[number], state.outputs[number]
        _queue_for_limiter(output.left, bus.left, state.left_gain, left_gain)
        _queue_for_limiter(output.right, bus.right, state.right_gain, right_gain)
        if number == MAIN_BUS:
            plan_gains(state, output)
        for frame in range(0, BLOCK_FRAMES, LANES):
            gains = load(state.limiter.gains, frame)
            store_pairs(
                output.frames, 2 * frame, load(output.left, frame) * gains, load(output.right, frame) * gains
            )
    state.left_gain, state.right_gain = left_gain, right_gain


@kernel
def render_block(state: Record) -> None:
    call_program(state.notes_program, 0, 0, 0, address_of(state))
    _fill_buses(state)
    if load_acquire(state.effects_program):
        _run_send_slots(state, state.keyboard_bus, KEYBOARD_SENDS_SLOT)
        _run_send_slots(state, state.buses[MAIN_BUS], SONG_SENDS_SLOT)
    _join(state.buses[MAIN_BUS], state.keyboard_bus)
    _add_effects(state, state.buses[MAIN_BUS])
    _master(state)
    state.block_frame += BLOCK_FRAMES
