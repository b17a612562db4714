"""System Exclusive for the sound module, from an input: which parts it edits, and which it reports."""

from collections import defaultdict
from collections.abc import Iterable
from copy import copy

from arranger.engine.inputs.reception import RECEIVE_SETTINGS, Address, numbered_parts
from arranger.engine.instrument import Instrument
from arranger.engine.mixing.part_receiver import CONTROL_LEVELS, manner_of, selected_patch
from arranger.gs.module.addresses import edits_in, parameter_messages
from arranger.gs.module.bulk import is_bulk, nibbles_before_parts, write_bulk
from arranger.gs.module.channel import MIXER_CONTROLS
from arranger.gs.module.effect_addresses import routing_message, routing_place
from arranger.gs.module.parameters import MASTERS, PARAMETERS, Scope
from arranger.gs.module.state import PART_INDEXES, PART_PLACES, GsState
from arranger.gs.module.universal import part_edits, system_edits
from arranger.midi.exclusive.resets import Reset, reset_kind
from arranger.midi.exclusive.sysex import DT1, RQ1, data_set, parse_universal, to_septets
from arranger.midi.messages import Port
from arranger.midi.parts import PARTS_AT

# The sound module shuts these two by itself, so it must be told when they are opened.
_SHUT_BY_RESETS = ("rx_nrpn", "rx_bank")
_LEVELS = {name: CONTROL_LEVELS[control] for control, name in MIXER_CONTROLS.items()}
_WAYS_BACK = (Reset.GM_OFF, Reset.EXIT_GS)


class GsInput:
    def __init__(self, instrument: Instrument) -> None:
        self._it, self._router = instrument, instrument.router
        self._responder = self._router.responder
        self._has_had_reset = False
        self._shared_masters: set[str] = set()
        self._router.sysex_listeners.append(self._hear)

    @property
    def _state(self) -> GsState:
        return self._responder.state

    def receive(self, data: bytes) -> None:
        if reset := reset_kind(data):
            self._send(Port.SONG, [data])
            self._it.set_module_mode(reset not in _WAYS_BACK)
        elif self._responder.module.gs_request(data, RQ1):
            self._router.reply(self._responder.answer(data, self._as_addressed()))
        elif request := self._responder.module.gs_request(data, DT1):
            (self._load_dump if is_bulk(request[0]) else self._write)(*request)
        elif universal := parse_universal(data):
            self._receive_universal(data, universal.body)
        else:
            self._send(Port.SONG, [data])

    def _write(self, address: int, data: bytes) -> None:
        if place := routing_place(to_septets(address)):
            for port, channel in self._parts_edited_as(place):
                self._send(port, [routing_message(port, channel, address & 0x7F, data)])
            return
        edits = dict(edits_in(self._state, address, data))
        parts: defaultdict[Address, dict[str, int]] = defaultdict(dict)
        for slot, value in edits.items():
            if slot.row.scope is Scope.PART:
                parts[PART_PLACES[slot.owner]][slot.row.name] = value
        for place, values in parts.items():
            self._edit(place, values)
        if not parts:
            self._send(Port.SONG, [data_set(to_septets(address), data)])
            self._share((slot.row.name, value) for slot, value in edits.items() if slot.port is Port.SONG)

    def _load_dump(self, address: int, nibbles: bytes) -> None:
        """The parts' share of a dump goes on as the edits that it comes to."""
        own_size = nibbles_before_parts(self._state, address)
        if own_size != 0:
            masters = {name: self._state.system[name] for name in MASTERS}
            self._send(Port.SONG, [data_set(to_septets(address), nibbles[:own_size])])
            self._share((name, now) for name in MASTERS if (now := self._state.system[name]) != masters[name])
        if own_size is None:
            return
        before, after = self._as_addressed(), self._as_addressed()
        write_bulk(after, address, nibbles)
        for old, new in zip(before.parts[:16], after.parts, strict=False):
            changes = {name: value for name, value in new.values.items() if value != old.values[name]}
            if "rhythm" in changes:
                # A change to or from a kit chooses a tone, so the dump's own must come after it.
                changes = {"rhythm": changes["rhythm"], "tone": new.values["tone"]} | changes
            self._edit((Port.SONG, old.channel), changes)

    def _receive_universal(self, data: bytes, body: bytes) -> None:
        channels, values = part_edits(body)
        listeners = [address for channel in channels for address in self._it.midi_input.parts_on(channel)]
        if listeners == [(Port.SONG, channel) for channel in channels]:
            self._send(Port.SONG, [data])
        else:
            for address in listeners:
                self._send(address[0], parameter_messages(*address, values))
        self._share(system_edits(body))

    def _edit(self, place: Address, values: dict[str, int]) -> None:
        receiving = {name: value for name, value in values.items() if name in RECEIVE_SETTINGS}
        if "rx_channel" in receiving:
            self._it.midi_input.release_notes()
        sounding = {
            name: value
            for name, value in values.items()
            if name not in receiving or (name in _SHUT_BY_RESETS and value)
        }
        for address in self._parts_edited_as(place):
            # A song would leave the player's part a drum kit for good, since no reset reaches it.
            is_twin = address != place and self._it.midi_input.is_module
            own = {name: value for name, value in sounding.items() if not (is_twin and name == "rhythm")}
            self._send(address[0], parameter_messages(*address, own))
            if address[0] is Port.KEYBOARD:
                self._show_on_panel(address, own)
        for data in parameter_messages(*place, receiving):
            self._responder.receive(Port.SONG, data)

    def _parts_edited_as(self, place: Address) -> list[Address]:
        """In module mode a model with 16 parts has both the song part and the one that the keys play."""
        if place[0] is Port.KEYBOARD:
            return [place]
        numbered = numbered_parts(self._router.model_name)[place[1]]
        if not self._it.midi_input.is_module:
            return [numbered]
        return [place, numbered] if numbered[0] is Port.KEYBOARD else [place]

    def _as_addressed(self) -> GsState:
        """A copy of the module in which each song part's address holds the part that answers to it."""
        state = copy(self._state)
        state.system, state.parts = dict(state.system), list(state.parts)
        for channel, gate in enumerate(self._state.parts[:16]):
            address = self._parts_edited_as((Port.SONG, channel))[0]
            part = state.parts[channel] = copy(self._state.parts[PART_INDEXES[address]])
            part.values = part.values | {name: gate.values[name] for name in RECEIVE_SETTINGS}
            part.channel, part.controllers = channel, bytearray(part.controllers)
        return state

    def _show_on_panel(self, address: Address, names: Iterable[str]) -> None:
        part = self._state.parts[PART_INDEXES[address]]
        fields: dict[str, object] = {_LEVELS[name]: part.values[name] for name in names if name in _LEVELS}
        if "tone" in names and not part.values["rhythm"]:
            fields["patch"] = selected_patch(part.program, part.bank_msb, part.bank_lsb)
        if "poly" in names or "bend_pitch" in names:
            fields |= manner_of(part)
        if fields:
            self._it.mixer.adopt(PARTS_AT[address], **fields)

    def _share(self, edits: Iterable[tuple[str, int]]) -> None:
        """A master setting is the whole instrument's, unless a song has the song parts."""
        if self._it.song or (self._it.midi_input.is_module and self._has_had_reset):
            return
        for name, value in edits:
            if name in MASTERS:
                self._shared_masters.add(name)
                self._send(Port.KEYBOARD, parameter_messages(Port.KEYBOARD, 0, {name: value}))

    def _hear(self, data: bytes) -> None:
        """A reset leaves the keys in tune, but not silenced or shifted by what was played before it."""
        if reset := reset_kind(data):
            self._has_had_reset = reset not in _WAYS_BACK
            shared, self._shared_masters = sorted(self._shared_masters - {"master_tune"}), set()
            for name in shared:
                values = {name: PARAMETERS[name].default}
                self._send(Port.KEYBOARD, parameter_messages(Port.KEYBOARD, 0, values))

    def _send(self, port: Port, messages: Iterable[bytes]) -> None:
        for data in messages:
            self._router.to_module(port, data, at_once=True)
