"""Takes one setting of a GS module back to where a reset leaves it, without the reset."""

from functools import cache

from arranger.gs.module.addresses import read_parameters
from arranger.gs.module.channel import MIXER_CONTROLS
from arranger.gs.module.effect_addresses import read_effects
from arranger.gs.module.parameters import CENTRE, PARAMETERS
from arranger.gs.module.state import GsState, Listener
from arranger.gs.module.tones import GM2_KIT_BANK
from arranger.midi import messages
from arranger.midi.controllers import AT_REST, subject_of
from arranger.midi.exclusive import sysex
from arranger.midi.exclusive.resets import Reset
from arranger.midi.messages import Control, control_change, on_channel

Setting = tuple[bytes, ...]
"""The messages that make one setting, such as a bank and its program."""

_LEVELS = {control: PARAMETERS[name].default for control, name in MIXER_CONTROLS.items()}
_REGISTERED = {(0, 0): 2, (0, 1): CENTRE, (0, 2): CENTRE}
_TONE_NRPN_MSB = 1
_MASTER_VOLUME = b"\x04\x01"


def as_after_reset(setting: Setting, reset: Reset) -> Setting | None:
    """None if we cannot tell. Empty if the setting changed nothing that can be heard."""
    first, last = setting[0], setting[-1]
    channel = last[0] & 0x0F
    if first[0] == messages.SYSEX:
        return _sysex(first, _fresh_module(reset))
    if last[0] & 0xF0 == messages.PROGRAM_CHANGE:
        if any(data[2] >= GM2_KIT_BANK for data in setting[:-1]):
            return None
        return *(data[:2] + b"\0" for data in setting[:-1]), messages.program_change(channel, 0)
    if len(setting) > 1:
        return _parameter(setting)
    if rest := AT_REST.get(subject_of(on_channel(0, first))):
        return (on_channel(channel, rest),)
    if first[1] >= Control.ALL_SOUND_OFF:
        return (control_change(channel, Control.POLY, 0),) if first[1] == Control.MONO else ()
    return (control_change(channel, first[1], _LEVELS.get(first[1], 0)),)


def _parameter(setting: Setting) -> Setting | None:
    """Its selectors, its data entry and the two halves of RPN Null."""
    entries = [data for data in setting if data[1] in (Control.DATA_MSB, Control.DATA_LSB)]
    selectors, null = setting[: -2 - len(entries)], setting[-2:]
    number = tuple(data[2] for data in selectors)
    if len(number) < 2 or number == (127, 127):
        return ()
    if selectors[0][1] == Control.RPN_MSB:
        value = _REGISTERED.get((number[0], number[1]))
    else:
        value = CENTRE if number[0] == _TONE_NRPN_MSB else None
    if value is None:
        return None
    undone = (data[:2] + bytes((value if data[1] == Control.DATA_MSB else 0,)) for data in entries)
    return *selectors, *undone, *null


def _sysex(data: bytes, fresh: GsState) -> Setting | None:
    if universal := sysex.parse_universal(data):
        is_volume = universal.real_time and universal.body.startswith(_MASTER_VOLUME)
        return (data[:5] + bytes((0x7F, 0x7F, messages.SYSEX_END)),) if is_volume else None
    message = sysex.parse_roland(data)
    if message is None:
        return None
    if (message.model, message.command) == (sysex.E80_MODEL, sysex.DT1) and len(message.body) > 4:
        values = read_effects(fresh, message.body[:4], len(message.body) - 4)
        return (sysex.data_set(message.body[:4], values, sysex.E80_MODEL),) if values else ()
    # Other models are displays, for words and pictures.
    if (message.model, message.command) != (sysex.GS_MODEL, sysex.DT1) or len(message.body) <= 3:
        return ()
    address, size = message.body[:3], len(message.body) - 3
    values = read_parameters(fresh, sysex.from_septets(address), size)
    return (sysex.data_set(address, values),) if len(values) == size else None


@cache
def _fresh_module(reset: Reset) -> GsState:
    state = GsState(Listener())
    state.reset(reset)
    return state
