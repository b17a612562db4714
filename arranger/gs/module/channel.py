"""What one part does with a channel message."""

from arranger.gs.effects import equalizer
from arranger.gs.module.edits import change_program, set_part
from arranger.gs.module.parameters import CENTRE
from arranger.gs.module.state import GsState, PartState
from arranger.midi import messages
from arranger.midi.controllers import PEDALS, RESET_CONTROLS
from arranger.midi.messages import BEND_CENTRE, SWITCH_ON_FROM, Control
from arranger.midi.parameters import ParameterSelection

# Controllers that are another way to set a parameter.
MIXER_CONTROLS: dict[int, str] = {
    Control.VOLUME: "level",
    Control.PAN: "pan",
    Control.REVERB: "reverb_send",
    Control.CHORUS: "chorus_send",
}
_TONE_CONTROLS: dict[int, str] = {
    Control.RESONANCE: "resonance",
    Control.RELEASE_TIME: "release",
    Control.ATTACK_TIME: "attack",
    Control.CUTOFF: "cutoff",
    Control.DECAY_TIME: "decay",
    Control.VIBRATO_RATE: "vibrato_rate",
    Control.VIBRATO_DEPTH: "vibrato_depth",
    Control.VIBRATO_DELAY: "vibrato_delay",
}
_KIND_SWITCHES = {
    messages.NOTE_ON: "rx_note",
    messages.KEY_PRESSURE: "rx_key_pressure",
    messages.PROGRAM_CHANGE: "rx_program",
    messages.CHANNEL_PRESSURE: "rx_channel_pressure",
    messages.PITCH_BEND: "rx_bend",
}
_CONTROL_SWITCHES: dict[int, str] = {
    Control.BANK_MSB: "rx_bank",
    Control.BANK_LSB: "rx_bank",
    Control.MODULATION: "rx_modulation",
    Control.VOLUME: "rx_volume",
    Control.PAN: "rx_pan",
    Control.EXPRESSION: "rx_expression",
    Control.HOLD: "rx_hold",
    Control.HOLD_2: "rx_hold",
    Control.PORTAMENTO: "rx_portamento",
    Control.SOSTENUTO: "rx_sostenuto",
    Control.SOFT: "rx_soft",
}

_TONE_NRPN_MSB = 0x01
_TONE_NRPNS = {
    0x08: "vibrato_rate",
    0x09: "vibrato_depth",
    0x0A: "vibrato_delay",
    0x20: "cutoff",
    0x21: "resonance",
    0x63: "attack",
    0x64: "decay",
    0x66: "release",
}
_DRUM_PITCH_NRPN = 0x18
_DRUM_NRPNS = {0x1A: "drum_level", 0x1C: "drum_pan", 0x1D: "drum_reverb", 0x1E: "drum_chorus"}
_DRUM_EQUALIZER_NRPNS = range(0x60, 0x68)
_BEND_RANGE, _FINE_TUNE, _COARSE_TUNE, _WHEEL_RANGE = 0, 1, 2, 5
_WIDEST_SEMITONES = 24
_WIDEST_WHEEL_SEMITONES = 4


def is_received(data: bytes, values: dict[str, int], selection: ParameterSelection) -> bool:
    """Whether a part's receive switches let it in. What ends a note or lifts a pedal always gets in."""
    kind = data[0] & 0xF0
    if kind != messages.CONTROL_CHANGE:
        return messages.is_note_off(data) or bool(values[_KIND_SWITCHES[kind]])
    control = data[1]
    if control >= Control.ALL_SOUND_OFF or (control in PEDALS and data[2] < SWITCH_ON_FROM):
        return True
    switch = _CONTROL_SWITCHES.get(control, "rx_control")
    if control in (Control.DATA_MSB, Control.DATA_LSB) and (number := selection.number):
        switch = "rx_rpn" if number.registered else "rx_nrpn"
    return bool(values["rx_control"] and values[switch])


def play_channel_message(state: GsState, part: PartState, data: bytes) -> None:
    kind, listener = data[0] & 0xF0, state.listener
    if kind == messages.NOTE_ON and data[2]:
        _note_on(state, part, data[1], data[2])
    elif kind in (messages.NOTE_ON, messages.NOTE_OFF):
        listener.note_off(part, data[1])
    elif kind == messages.CONTROL_CHANGE:
        (_control if data[1] < Control.ALL_SOUND_OFF else _channel_mode)(state, part, data[1], data[2])
    elif kind == messages.PITCH_BEND:
        part.bend = data[2] << 7 | data[1]
        listener.bend_moved(part)
    elif kind == messages.PROGRAM_CHANGE:
        change_program(state, part, data[1])
    elif kind == messages.CHANNEL_PRESSURE:
        part.channel_pressure = data[1]
        listener.pressure_moved(part, None)
    elif kind == messages.KEY_PRESSURE:
        part.key_pressures[data[1]] = data[2]
        listener.pressure_moved(part, data[1])


def _note_on(state: GsState, part: PartState, key: int, velocity: int) -> None:
    values = part.values
    if values["low_key"] <= key <= values["high_key"]:
        sensed = velocity * values["velocity_depth"] // CENTRE + 2 * (values["velocity_offset"] - CENTRE)
        state.listener.note_on(part, key, 1 if sensed < 1 else 127 if sensed > 127 else sensed)
    part.glide_from_key = None


def _control(state: GsState, part: PartState, control: int, value: int) -> None:
    part.controllers[control] = value
    if control in MIXER_CONTROLS:
        # As a parameter, pan 0 means random. As a controller it is hard left.
        part.values[MIXER_CONTROLS[control]] = max(value, 1) if control == Control.PAN else value
    elif control in _TONE_CONTROLS:
        set_part(state, part, _TONE_CONTROLS[control], value)
    elif control in (Control.PORTAMENTO_CONTROL, state.system["portamento_control_number"]):
        # The band slides with CC 84, wherever an E-15's song has moved that.
        part.glide_from_key = value
    elif control in (Control.DATA_MSB, Control.DATA_LSB):
        _data_entry(state, part, control == Control.DATA_MSB, value)
    else:
        part.selection.receive(control, value)
    state.listener.controller_moved(part, control)


def _channel_mode(state: GsState, part: PartState, control: int, _value: int) -> None:
    if control == Control.RESET_CONTROLLERS:
        _reset_controllers(state, part)
    elif control in (Control.ALL_NOTES_OFF, Control.OMNI_OFF, Control.OMNI_ON):
        state.listener.all_notes_off(part)
    elif control != Control.LOCAL_CONTROL:
        state.listener.all_sound_off(part)
    if control in (Control.MONO, Control.POLY):
        set_part(state, part, "poly", int(control == Control.POLY))


def _reset_controllers(state: GsState, part: PartState) -> None:
    for control, value in RESET_CONTROLS.items():
        part.controllers[control] = value
    part.bend, part.channel_pressure, part.key_pressures = BEND_CENTRE, 0, {}
    part.selection.clear()
    state.listener.part_changed(part)


def _data_entry(state: GsState, part: PartState, is_msb: bool, value: int) -> None:
    number = part.selection.number
    if number is None:
        return
    if number.registered and number.msb == 0:
        (_registered_msb if is_msb else _registered_lsb)(state, part, number.lsb, value)
    elif not number.registered and is_msb:
        _non_registered(state, part, number.msb, number.lsb, value)


def _registered_msb(state: GsState, part: PartState, number: int, value: int) -> None:
    if number == _BEND_RANGE:
        set_part(state, part, "bend_pitch", CENTRE + value)
    elif number == _FINE_TUNE:
        set_part(state, part, "fine_tune", value << 7)
    elif number == _COARSE_TUNE:
        part.coarse_tune_semitones = min(max(value - CENTRE, -_WIDEST_SEMITONES), _WIDEST_SEMITONES)
    elif number == _WHEEL_RANGE:
        part.wheel_range = (min(value, _WIDEST_WHEEL_SEMITONES), 0)
        state.listener.part_changed(part)


def _registered_lsb(state: GsState, part: PartState, number: int, value: int) -> None:
    if number == _FINE_TUNE:
        set_part(state, part, "fine_tune", part.values["fine_tune"] & ~0x7F | value)
    elif number == _WHEEL_RANGE:
        part.wheel_range = (part.wheel_range[0] if part.wheel_range else 0, value)
        state.listener.part_changed(part)


def _non_registered(state: GsState, part: PartState, msb: int, lsb: int, value: int) -> None:
    drum_map = state.drum_map_of(part)
    if msb == _TONE_NRPN_MSB and lsb in _TONE_NRPNS:
        set_part(state, part, _TONE_NRPNS[lsb], value)
    elif drum_map and msb == _DRUM_PITCH_NRPN:
        drum_map.tune(lsb, value - CENTRE)
    elif drum_map and msb in _DRUM_NRPNS:
        drum_map.keys[_DRUM_NRPNS[msb]][lsb] = value
    elif drum_map and msb in _DRUM_EQUALIZER_NRPNS:
        bands = drum_map.equalizers.setdefault(lsb, bytearray(equalizer.DEFAULT_DATA))
        bands[_DRUM_EQUALIZER_NRPNS.index(msb)] = value
