"""Sends each part's messages to the sound module and, on the part's channel, to MIDI out."""

from collections import deque
from collections.abc import Callable, Iterable

from arranger.engine.agenda import Agenda
from arranger.engine.outputs import Out, Sound, Unheard
from arranger.gs.module.replies import GsResponder
from arranger.midi.controllers import AT_REST, subject_of
from arranger.midi.exclusive.sysex import DEFAULT_DEVICE, ROLAND, for_device
from arranger.midi.filters import Filter
from arranger.midi.messages import (
    KEY_PRESSURE,
    NOTE_OFF,
    NOTE_ON,
    SYSEX,
    Control,
    Port,
    control_change,
    on_channel,
)
from arranger.midi.models import CHANNEL_USERS, DEFAULT_MODEL, MODELS, Model
from arranger.midi.parts import PARTS, PLAYER_PARTS

_PLAYED_BY_HAND = frozenset(PLAYER_PARTS)
_PLACES = {name: (part.port, part.channel, name in _PLAYED_BY_HAND) for name, part in PARTS.items()}
_RELEASE_VELOCITY = 64
_MOST_WAITING_REPLIES = 1024
_PACKET_GAP_US = 40_000
_FROM_USUAL_DEVICE = bytes((SYSEX, ROLAND, DEFAULT_DEVICE))

ChannelPlan = dict[str, int | None]


def channel_plan(model: Model) -> ChannelPlan:
    return {name: model.channels[name] - 1 if name in model.channels else None for name in CHANNEL_USERS}


class Router:
    def __init__(self, agenda: Agenda) -> None:
        self.local_control = True
        self.device = DEFAULT_DEVICE
        """Our id on the MIDI sockets. Inside, every message has the usual one."""
        self.responder = GsResponder()
        self.receive_filter = Filter(is_transmit=False)
        self.transmit_filter = Filter(is_transmit=True)
        self.sysex_listeners: list[Callable[[bytes], None]] = []
        """Told of each System Exclusive message that reaches the module."""
        self.route_listeners: list[Callable[[], None]] = []
        """Told when the keyboard parts reach a place that may not know where the pedals stand."""
        self._agenda = agenda
        self._replies: deque[tuple[int, bytes]] = deque()
        self._sounding: dict[tuple[str, int], tuple[int, bool, int | None]] = {}
        """How many hold each part's key, and where it went: its note-off goes to the same places."""
        self._held_over: dict[tuple[str, int], None] = {}
        self._unrested: dict[tuple[str, int, bytes], None] = {}
        agenda.assume("model", DEFAULT_MODEL)
        self.set_model(DEFAULT_MODEL)

    def set_model(self, name: str) -> None:
        self.model_name, self.model = name, MODELS[name]
        self.responder.set_model(name)
        self._agenda.state("model", name)
        self.channels_in, self.channels_out = channel_plan(self.model), channel_plan(self.model)

    def set_local_control(self, on: bool) -> None:
        was_on, self.local_control = self.local_control, on
        if on and not was_on:
            self._tell_of_new_route()

    def note_on(self, part: str, key: int, velocity: int) -> None:
        holders = 0
        if sounding := self._sounding.get((part, key)):
            if (part, key) in self._held_over:
                del self._held_over[part, key]
                return
            holders = sounding[0]
            self._note(part, NOTE_OFF, key, _RELEASE_VELOCITY, *sounding[1:])
        is_local = self.local_control or part not in _PLAYED_BY_HAND
        channel = self.channels_out[part] if self.transmit_filter.allows("notes", part) else None
        self._sounding[part, key] = (holders + 1, is_local, channel)
        self._note(part, NOTE_ON, key, velocity, is_local, channel)

    def note_off(self, part: str, key: int) -> None:
        holders, is_local, channel = self._sounding.pop((part, key))
        if holders > 1:
            self._sounding[part, key] = (holders - 1, is_local, channel)
        else:
            self._note(part, NOTE_OFF, key, _RELEASE_VELOCITY, is_local, channel)

    def slide(self, part: str, from_key: int, key: int, velocity: int) -> None:
        """Portamento Control has a GS module hand a sounding voice to the next note, with no new attack."""
        if (part, key) not in self._held_over:
            self.send(part, control_change(0, Control.PORTAMENTO_CONTROL, from_key))
        self.note_on(part, key, velocity)
        self.note_off(part, from_key)

    def hold_over(self, part: str, key: int) -> None:
        """Keeps a sounding note past its end. The next note on its key takes it over, and is not struck."""
        if (sounding := self._sounding.get((part, key))) and (part, key) not in self._held_over:
            self._sounding[part, key] = (sounding[0] + 1, *sounding[1:])
            self._held_over[part, key] = None

    def end_held_over(self) -> None:
        while self._held_over:
            self.note_off(*self._held_over.popitem()[0])

    def send(self, part: str, data: bytes, is_played: bool = False) -> None:
        """Any other channel message of a part. Local Control stops those that the player's hands make."""
        own = on_channel(PARTS[part].channel, data)
        if self.local_control or not is_played:
            self.part_to_module(part, own)
        else:
            self._agenda.outputs.append(Unheard(self._agenda.now_us, PARTS[part].port, own))
        if (channel := self.channels_out[part]) is not None:
            self.part_out(part, on_channel(channel, data))
            if (rest := AT_REST.get(subject_of(data))) == data:
                self._unrested.pop((part, channel, rest), None)
            elif rest:
                self._unrested[part, channel, rest] = None

    def follow_channels(self) -> None:
        """A pedal that went down on a part's old channel must come up there, and go down on its new one."""
        for part, channel, rest in tuple(self._unrested):
            if self.channels_out[part] != channel:
                del self._unrested[part, channel, rest]
                self.part_out(part, on_channel(channel, rest))
        self._tell_of_new_route()

    def _tell_of_new_route(self) -> None:
        for listener in self.route_listeners:
            listener()

    def part_to_module(self, part: str, data: bytes) -> None:
        self.to_module(PARTS[part].port, data, at_once=part in _PLAYED_BY_HAND)

    def part_out(self, part: str | None, data: bytes) -> None:
        if data[0] >= 0xF0:
            self.transmit("sysex", data)
        elif self.transmit_filter.passes(data, part):
            self.out(data)

    def set_up_in_module(self, part: str, settings: Iterable[bytes]) -> None:
        """As `part_to_module` for each. A change of style has a hundred, and holds up the keys meanwhile."""
        (port, _, at_once), now_us, outputs = _PLACES[part], self._agenda.now_us, self._agenda.outputs
        for data in settings:
            if data[0] == SYSEX:
                self.to_module(port, data, at_once)
            else:
                outputs.append(Sound(now_us, port, data, at_once))
                self.responder.receive(port, data)

    def set_up_outside(self, part: str, settings: Iterable[bytes]) -> None:
        """As `part_out` for each."""
        passes, now_us, outputs = self.transmit_filter.passes, self._agenda.now_us, self._agenda.outputs
        for data in settings:
            if data[0] == SYSEX:
                self.transmit("sysex", data)
            elif passes(data, part):
                outputs.append(Out(now_us, data))

    def send_edit(self, data: bytes) -> None:
        if self.transmit_filter.allows("effects"):
            self.transmit("sysex", data)

    def to_module(self, port: Port, data: bytes, at_once: bool) -> None:
        self._agenda.outputs.append(Sound(self._agenda.now_us, port, data, at_once))
        if data[0] >= KEY_PRESSURE and (replies := self.responder.receive(port, data)):
            self.reply(replies)
        if data[0] == SYSEX:
            for listener in self.sysex_listeners:
                listener(data)

    def transmit(self, kind: str, data: bytes) -> None:
        if self.transmit_filter.switches[kind]:
            self.out(for_device(data, self.device) if data.startswith(_FROM_USUAL_DEVICE) else data)

    def out(self, data: bytes) -> None:
        self._agenda.outputs.append(Out(self._agenda.now_us, data))

    def _note(
        self, part: str, status: int, key: int, value: int, is_local: bool, channel: int | None
    ) -> None:
        now_us, outputs = self._agenda.now_us, self._agenda.outputs
        port, own_channel, at_once = _PLACES[part]
        data = bytes((status | own_channel, key, value))
        outputs.append(Sound(now_us, port, data, at_once) if is_local else Unheard(now_us, port, data))
        if channel is not None:
            if status == NOTE_OFF and self.model.ends_notes_with_note_on:
                data = bytes((NOTE_ON | own_channel, key, 0))
            outputs.append(Out(now_us, data if channel == own_channel else on_channel(channel, data)))

    def reply(self, replies: list[tuple[int, bytes]]) -> None:
        """A dump's packets keep their pace behind any that are still waiting."""
        if not replies:
            return
        if len(self._replies) > _MOST_WAITING_REPLIES:
            self._agenda.notice("Data requests are coming faster than MIDI can answer: one was ignored.")
            return
        start_us = self._replies[-1][0] + _PACKET_GAP_US if self._replies else self._agenda.now_us
        self._replies.extend((start_us + delay_us, data) for delay_us, data in replies)
        self._send_replies()

    def _send_replies(self) -> None:
        while self._replies and self._replies[0][0] <= self._agenda.now_us:
            self.transmit("sysex", self._replies.popleft()[1])
        self._agenda.schedule(self._send_replies, self._replies[0][0] if self._replies else None)
