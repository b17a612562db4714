"""Which parts hear a message on MIDI in, by their GS receive settings and the model's ways.

This is decided before the sound module, so that the keys and the band play whatever a part receives.
"""

from functools import cache

from arranger.engine.mixing.router import Router
from arranger.gs.module.channel import is_received
from arranger.gs.module.parameters import RX_SWITCHES
from arranger.gs.module.state import PART_INDEXES, GsState, PartState
from arranger.gs.module.tones import GM2_KIT_BANK, GM2_TONE_BANK
from arranger.midi import messages
from arranger.midi.controllers import PEDALS
from arranger.midi.messages import Control, Port, control_change
from arranger.midi.models import MODELS, RECEIVE_ONLY
from arranger.midi.parts import PARTS

Address = tuple[Port, int]
"""A part of the sound module, by its port and its own channel."""

RECEIVE_SETTINGS = frozenset(("rx_channel", "rx_bank", *(row.name for row in RX_SWITCHES)))
_SWITCH_PEDALS = (*PEDALS, Control.PORTAMENTO, Control.SOFT)


@cache
def numbered_parts(model_name: str) -> tuple[Address, ...]:
    """Our part for each of a model's parts 1 to 16. A model numbers its parts by their usual channels."""
    model = MODELS[model_name]
    if model.module.has_keyboard_parts:
        return tuple((Port.SONG, channel) for channel in range(16))
    ours = {name: (part.port, part.channel) for name, part in PARTS.items()}
    ours |= {name: (Port.SONG, channel) for name, channel in RECEIVE_ONLY.items()}
    named = {model.channels[name] - 1: ours[name] for name in reversed(ours) if name in model.channels}
    spare = [(Port.SONG, channel) for channel in range(16) if (Port.SONG, channel) not in named.values()]
    return tuple(named.get(channel) or spare.pop() for channel in range(16))


class Reception:
    def __init__(self, router: Router) -> None:
        self._router = router

    @property
    def _state(self) -> GsState:
        return self._router.responder.state

    def is_moved(self, address: Address, is_module: bool) -> bool:
        """Whether SysEx has taken the part off its usual channel."""
        gate = self._gate_of(address, is_module)
        return gate.values["rx_channel"] != gate.channel

    def moved_to(self, channel: int, is_module: bool) -> list[Address]:
        receivers, numbered = self._state.receivers, numbered_parts(self._router.model_name)
        moved = [
            (Port.SONG, gate.channel) if is_module else numbered[gate.channel]
            for gate in receivers.get((Port.SONG, channel), ())
            if gate.channel != channel
        ]
        if not is_module and self._state.profile.has_keyboard_parts:
            keyboard = receivers.get((Port.KEYBOARD, channel), ())
            moved += [(gate.port, gate.channel) for gate in keyboard if gate.channel != channel]
        return moved

    def admitted(self, address: Address, data: bytes, is_module: bool) -> list[bytes]:
        """What the part is to be told for this message."""
        part, gate = self._state.parts[PART_INDEXES[address]], self._gate_of(address, is_module)
        if not is_received(data, gate.values, part.selection):
            return []
        model, kind = self._router.model, data[0] & 0xF0
        if kind == messages.PROGRAM_CHANGE and model.kits_need_bank_0 and _is_kit_in_other_bank(part):
            return []
        if kind != messages.CONTROL_CHANGE:
            return [data]
        if data[1] == Control.PORTAMENTO_CONTROL != self._state.system["portamento_control_number"]:
            return []
        return _as_plain_control(part, data) if model.has_plain_arranger_mode and not is_module else [data]

    def _gate_of(self, address: Address, is_module: bool) -> PartState:
        """Where a part's receive settings are kept: with the song part that has its number."""
        numbered = numbered_parts(self._router.model_name)
        if not is_module and address in numbered:
            address = Port.SONG, numbered.index(address)
        return self._state.parts[PART_INDEXES[address]]


def _is_kit_in_other_bank(part: PartState) -> bool:
    """GM2 and XG choose their kits by bank, and are let through."""
    is_gs_kit = bool(part.values["rhythm"]) and not (part.is_xg or part.is_kit_by_bank)
    return is_gs_kit and part.controllers[Control.BANK_MSB] not in (0, GM2_KIT_BANK, GM2_TONE_BANK)


def _as_plain_control(part: PartState, data: bytes) -> list[bytes]:
    if data[1] in (Control.MONO, Control.POLY):
        return [control_change(0, Control.ALL_NOTES_OFF, 0)]
    if data[1] != Control.RESET_CONTROLLERS:
        return [data]
    return [
        *(control_change(0, pedal, 0) for pedal in _SWITCH_PEDALS),
        bytes((messages.CHANNEL_PRESSURE, 0)),
        *(bytes((messages.KEY_PRESSURE, key, 0)) for key, pressure in part.key_pressures.items() if pressure),
    ]
