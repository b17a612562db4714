"""Shares the built-in module's five effect slots among the parts, and sets their equalizers and drawbars.

A style's effects stay in the built-in module. Only the player's own edits also go to MIDI out.
"""

from collections.abc import Iterator, Mapping
from functools import lru_cache

from arranger.gs.effects import effect_memory as memory
from arranger.gs.effects.e80_blocks import effect_messages
from arranger.gs.effects.effect_rows import Family
from arranger.gs.effects.effect_types import Effect
from arranger.gs.effects.equalizer import DEFAULT_DATA, Gains
from arranger.gs.effects.organ import Registration
from arranger.gs.module.effect_addresses import output_message, routing_message, slot_message
from arranger.midi.exclusive.sysex import to_septets
from arranger.midi.messages import Port
from arranger.midi.parts import PARTS
from arranger.style.model.style import PartSetup

_SLOTS = {
    Port.SONG: range(memory.KEYBOARD_SLOT),
    Port.KEYBOARD: range(memory.KEYBOARD_SLOT, memory.SLOT_COUNT),
}
_ROOM = {
    Port.SONG: "the band has three effects at a time",
    Port.KEYBOARD: "the keyboard parts have two effects at a time",
}


@lru_cache(maxsize=256)
def _part_messages(
    part: str, slot: int | None = None, drawbars: Registration | None = None, equalizer: Gains | None = None
) -> tuple[bytes, ...]:
    _, port, channel = PARTS[part]
    footage = drawbars.footage if drawbars else bytes(memory.FOOTAGE_END - memory.FOOTAGE)
    bands = equalizer.data if equalizer else DEFAULT_DATA
    return (
        routing_message(port, channel, memory.PART_SLOT, bytes((0 if slot is None else slot + 1, 0, 0))),
        routing_message(port, channel, memory.FOOTAGE, footage),
        output_message(port, channel, memory.EQUALIZER, bands),
    )


def block_changes(slot: int, effect: Effect, told: Effect | None) -> list[bytes]:
    """What takes an E-80 block from one effect to another. Choosing a type again would undo its settings."""
    said = effect_messages(slot, told) if told and told.type_number == effect.type_number else ()
    return [message for message in effect_messages(slot, effect) if message not in said]


class Rack:
    def __init__(self) -> None:
        self._places: dict[str, tuple[int, Effect]] = {}

    def place_of(self, part: str) -> tuple[int, Effect] | None:
        return self._places.get(part)

    def effect_of(self, part: str) -> Effect | None:
        return self._places[part][1] if part in self._places else None

    def share_out(self, wishes: Mapping[str, Effect | None]) -> dict[str, str]:
        """Parts with the same effect share a slot. Returns why not, for each part that finds no room."""
        earlier = self._places
        self._places = {part: place for part, place in earlier.items() if wishes[part] == place[1]}
        refusals = {}
        unplaced = [part for part, effect in wishes.items() if effect and part not in self._places]
        # A part that only changes its effect keeps its slot, so that a rotary speaker can gather speed.
        for part in sorted(unplaced, key=lambda part: part not in earlier):
            effect = wishes[part]
            if effect and not self._place(part, effect, earlier.get(part)):
                refusals[part] = self._refusal(part, effect)
                if part in earlier:
                    self._place(part, earlier[part][1], earlier[part])
        return refusals

    def _place(self, part: str, effect: Effect, earlier: tuple[int, Effect] | None) -> bool:
        taken = dict(self._places.values())
        fitting = [slot for slot in _SLOTS[PARTS[part].port] if taken.get(slot, effect) == effect]
        if fitting:
            own = earlier[0] if earlier else None
            self._places[part] = min(fitting, key=lambda slot: (slot not in taken, slot != own)), effect
        return bool(fitting)

    def _refusal(self, part: str, effect: Effect) -> str:
        port = PARTS[part].port
        users = (f"{name} has {place[1]}" for name, place in self._places.items() if PARTS[name].port == port)
        return (
            f"There is no room for {effect} on {part}: {_ROOM[port]}, and {', '.join(users)}. "
            "Switch one off with `effect PART off`, or choose the same."
        )


class RackReceiver:
    """One module, and what we have told it of the rack."""

    def __init__(self, rack: Rack) -> None:
        self._rack = rack
        self._told_slots: dict[int, Effect] = {}
        self._told: dict[str, tuple[bytes | None, ...]] = {}
        """A part that is not here is as at power-on. None stands for what is not known."""

    def assume_the_worst(self, part: str) -> None:
        """A song or a sequence has had the part, and the band's slots."""
        self._told[part] = (None, None, None)
        for slot in _SLOTS[Port.SONG]:
            self.forget_slot(slot)

    def forget_slot(self, slot: int) -> None:
        self._told_slots.pop(slot, None)

    def update(self, part: str, setup: PartSetup) -> Iterator[bytes]:
        slot, effect = self._rack.place_of(part) or (None, None)
        if slot is None and not (setup.drawbars or setup.equalizer or part in self._told):
            return
        if slot is not None and effect:
            yield from self._load(slot, effect)
        told = self._told.get(part) or _part_messages(part)
        self._told[part] = messages = _part_messages(part, slot, setup.drawbars, setup.equalizer)
        if messages != told:
            yield from (
                message for message, earlier in zip(messages, told, strict=True) if message != earlier
            )

    def _load(self, slot: int, effect: Effect) -> Iterator[bytes]:
        told, self._told_slots[slot] = self._told_slots.get(slot), effect
        if told == effect:
            return
        if effect.kind.family is not Family.GS:
            yield from block_changes(slot, effect, told)
            return
        if told is None or told.type_number != effect.type_number:
            yield slot_message(slot, memory.TYPE, to_septets(effect.type_number, 2))
            yield slot_message(slot, memory.DEPTH, bytes((0x7F, 0, 0x7F, 0, 0x7F)))
        yield slot_message(slot, memory.PARAMETERS, bytes(effect.data))
