"""A GS and GM2 module without its sound: it keeps the state, and tells a listener what to play."""

from arranger.gs.effects.effect_memory import CONTROLS, new_slot
from arranger.gs.module.addresses import write_parameters
from arranger.gs.module.bulk import is_bulk, write_bulk
from arranger.gs.module.channel import is_received, play_channel_message
from arranger.gs.module.edits import set_part
from arranger.gs.module.effect_addresses import ADDRESS_LENGTHS, write_effects
from arranger.gs.module.state import GsState, Listener, profile_of
from arranger.gs.module.universal import receive_universal
from arranger.midi.exclusive.resets import reset_kind
from arranger.midi.exclusive.sysex import (
    ALL_DEVICES,
    DEFAULT_DEVICE,
    DT1,
    from_septets,
    parse_roland,
    parse_universal,
    parse_xg,
)
from arranger.midi.messages import SYSEX, is_whole

ADDRESS_BYTES = 3
_XG_PART_MODE = (0x08, 0x07)
# A whole bulk dump in one message is under a tenth of this.
MAX_SYSEX_BYTES = 1 << 16


class GsModule:
    def __init__(self, listener: Listener, device: int = DEFAULT_DEVICE) -> None:
        self.state = GsState(listener)
        self.device = device

    def set_model(self, name: str) -> None:
        profile = profile_of(name)
        if profile != self.state.profile:
            self.state.profile = profile
            fresh = new_slot(profile.has_e500_effects)
            for slot in self.state.slots:
                slot |= {depth: fresh[depth] for depth in (CONTROLS + 1, CONTROLS + 3) if not slot[depth - 1]}
            for part in self.state.parts:
                part.profile, part.values["rx_bank_lsb"] = profile, profile.rx_bank_lsb

    def receive(self, port: int, data: bytes) -> None:
        """Whatever is malformed, or meant for another device, is ignored."""
        if len(data) > MAX_SYSEX_BYTES or not is_whole(data):
            return
        if data[0] < SYSEX:
            for part in self.state.receivers.get((port, data[0] & 0xF), ()):
                if is_received(data, part.values, part.selection):
                    play_channel_message(self.state, part, data)
        elif reset := reset_kind(data, self.device):
            self.state.reset(reset)
        elif (effects := self.request(data, DT1)) and write_effects(self.state, *effects):
            return
        elif request := self.gs_request(data, DT1):
            (write_bulk if is_bulk(request[0]) else write_parameters)(self.state, *request)
        elif (universal := parse_universal(data)) and self.is_addressed(universal.device):
            receive_universal(self.state, port, universal.body)
        elif xg := parse_xg(data):
            self._xg_parameter(xg)

    def _xg_parameter(self, body: bytes) -> None:
        """Of XG's parameters, only the one that makes a part a kit is received."""
        block, channel, parameter, mode = body[:4]
        if (block, parameter) == _XG_PART_MODE and channel < 16:
            set_part(self.state, self.state.parts[channel], "rhythm", 2 if mode > 2 else min(mode, 1))

    def is_addressed(self, device: int) -> bool:
        return device in (self.device, ALL_DEVICES)

    def gs_request(self, data: bytes, command: int) -> tuple[int, bytes] | None:
        request = self.request(data, command)
        return (
            (from_septets(request[0]), request[1]) if request and len(request[0]) == ADDRESS_BYTES else None
        )

    def request(self, data: bytes, command: int) -> tuple[bytes, bytes] | None:
        """The GS or E-80 address, and what follows it, if `data` is that command for this module."""
        message = parse_roland(data)
        if not message or not message.checksum_ok or not self.is_addressed(message.device):
            return None
        length = ADDRESS_LENGTHS.get(message.model)
        if not length or message.command != command or len(message.body) <= length:
            return None
        return message.body[:length], message.body[length:]
