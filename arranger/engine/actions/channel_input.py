"""Channel messages from either input. Those that steer the band go by way of the sequencer's timing."""

from collections import Counter
from functools import partial

from arranger.engine.commands.table import Command
from arranger.engine.instrument import Instrument
from arranger.engine.reports.undo import inverse_of
from arranger.midi import messages

_REWOUND = ("main", "fill", "style", "part", "transpose")
_STEERING = (*_REWOUND, "intro", "ending", "break", "chord")


class ChannelInput:
    def __init__(self, instrument: Instrument) -> None:
        self._it = instrument
        self._on_the_way: Counter[tuple[str, int]] = Counter()
        """How many messages of each input and channel are held back. No later one may pass them."""

    def receive(self, source: str, data: bytes) -> None:
        it, lane = self._it, (source, data[0] & 0x0F)
        data = it.controls.upright(source, data)
        is_behind = self._on_the_way[lane] > 0
        self._on_the_way[lane] += 1
        deliver = partial(self._deliver, source, data)
        if it.controls.is_mapped(source, data):
            it.sequencer.receive_control(source, deliver, is_behind)
        elif self._is_for_chords(source, data):
            it.sequencer.receive_key(source, data, deliver, is_behind)
        elif is_behind or (source == "in" and it.midi_input.may_steer(data)):
            it.sequencer.receive_control(source, deliver, is_behind)
        else:
            deliver()

    def note_command(self, command: Command) -> None:
        """Before each command, whoever gives it."""
        it = self._it
        if command.name not in _STEERING:
            return
        if it.sequencer.is_giving:
            it.sequencer.note_command()
        elif not it.rewind.has_changes:
            return
        if command.name == "chord":
            it.note_chord(it.sequencer.is_giving)
        elif command.name in _REWOUND and (undo := inverse_of(it, command)):
            if it.sequencer.is_giving:
                it.rewind.note(undo.text, it.sync.is_master_rolling)
            else:
                it.rewind.forget(undo.text)

    def _is_for_chords(self, source: str, data: bytes) -> bool:
        if source == "in":
            return self._it.midi_input.carries_chords(data[0] & 0x0F)
        is_key = messages.is_note_on(data) or messages.is_note_off(data)
        return (
            is_key and not self._it.drum_pads.are_on(data[0] & 0x0F) and data[1] < self._it.keyboard.split_key
        )

    def _deliver(self, source: str, data: bytes) -> None:
        it = self._it
        self._on_the_way[source, data[0] & 0x0F] -= 1
        it.mixer.flush()
        if (left := it.controls.left_for_parts(source, data)) is None:
            return
        if not it.harmonist.receive(source, left):
            self._pass_on(source, left)
        it.harmonist.refresh()

    def _pass_on(self, source: str, data: bytes) -> None:
        it = self._it
        switches = dict(it.switches.own) if it.sequencer.is_giving else {}
        (it.keys_input if source == "keys" else it.midi_input).receive(data)
        for name, was_on in switches.items():
            if it.switches.own[name] != was_on:
                it.sequencer.note_command()
                it.rewind.note(f"part {name} {'on' if was_on else 'off'}", it.sync.is_master_rolling)
