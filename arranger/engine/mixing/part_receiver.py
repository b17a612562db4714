"""The messages that take one part of a module from one setup to another."""

from collections.abc import Iterator
from copy import copy
from typing import Any

from arranger.gs.module.parameters import BLOCK_CHANNELS, CENTRE
from arranger.gs.module.state import PartState
from arranger.gs.module.tones import GM2_KIT_BANK
from arranger.midi.exclusive.sysex import data_set
from arranger.midi.messages import DRUM_CHANNEL, SWITCH_ON_FROM, Control, Port, control_change, program_change
from arranger.midi.parameters import ParameterNumber, parameter_messages
from arranger.midi.sounds.patches import Patch
from arranger.style.model.style import EQUAL_TEMPERAMENT, PartSetup

LEVEL_CONTROLS = {
    "volume": Control.VOLUME,
    "pan": Control.PAN,
    "reverb": Control.REVERB,
    "chorus": Control.CHORUS,
}
CONTROL_LEVELS: dict[int | None, str] = {control: level for level, control in LEVEL_CONTROLS.items()}
RACK_FIELDS = ("effect", "equalizer", "drawbars")

BEND_RANGE, _USUAL_BEND_RANGE = ParameterNumber(True, 0, 0), 2
_DRUM_PITCH_NRPN, _UNTUNED = 0x18, 64
_RX_NRPN, _USE_FOR_RHYTHM, _RX_BANK_SELECT, _SCALE_TUNING = 0x0A, 0x15, 0x23, 0x40


def selected_patch(program: int, bank_msb: int, bank_lsb: int) -> Patch:
    """What a bank and program choose on a keyboard part."""
    is_kit = bank_msb == GM2_KIT_BANK
    return Patch(program, 0 if is_kit else bank_msb, bank_lsb, is_kit)


def manner_of(part: PartState) -> dict[str, Any]:
    """Its mono, glide and bend range, as fields of a setup."""
    is_gliding = part.controllers[Control.PORTAMENTO] >= SWITCH_ON_FROM
    return {
        "is_mono": not part.values["poly"],
        "portamento_time": part.controllers[Control.PORTAMENTO_TIME] if is_gliding else None,
        "bend_range": max(part.values["bend_pitch"] - CENTRE, 0),
    }


class Receiver:
    """One part of one module, and what we have told it."""

    def __init__(self, port: Port, channel: int) -> None:
        self.port, self.channel = port, channel
        self._told: PartSetup | None = None
        self._is_kit: bool | None = channel == DRUM_CHANNEL
        self._tuning_cents: tuple[int, ...] | None = EQUAL_TEMPERAMENT
        self._drum_pitches: dict[int, int] = {}
        self._bend_range, self._is_mono = _USUAL_BEND_RANGE, False
        self._portamento_time: int | None = None
        self._was_reset = False

    def forget(self) -> None:
        """It may have missed what we said, or been told something else since."""
        self._told = None

    def assume(self, **fields: Any) -> None:
        self._told = self._told and self._told._replace(**fields)
        self._is_mono = fields.get("is_mono", self._is_mono)
        self._portamento_time = fields.get("portamento_time", self._portamento_time)
        self._bend_range = fields.get("bend_range", self._bend_range)

    def successor(self) -> "Receiver":
        """For the next part on this channel, which must undo what this one has left there."""
        other = copy(self)
        other.forget()
        return other

    def assume_the_worst(self) -> None:
        """A song or a sequence has had the part, and may have changed anything about it."""
        self._told, self._is_kit, self._tuning_cents, self._was_reset = None, None, None, True

    def update(self, setup: PartSetup) -> Iterator[bytes]:
        told, self._told = self._told, setup
        if told == setup and not self._was_reset:
            return
        if self._was_reset:
            self._was_reset = False
            yield control_change(self.channel, Control.RESET_CONTROLLERS, 0)
            yield self._parameter(_RX_BANK_SELECT, b"\x01")
        tuned, self._drum_pitches = self._drum_pitches, dict(setup.drum_pitches if setup.patch.is_kit else ())
        for key in sorted(tuned.keys() - self._drum_pitches.keys()) if tuned else ():
            yield from self._tune_drum(key, 0)
        if told is None or told.patch != setup.patch:
            yield from self._select(setup.patch, is_forgotten=told is None)
            tuned = {}  # Choosing a kit undoes its edits.
        if self._drum_pitches and not tuned:
            # A GS module ignores NRPNs from power-on.
            yield self._parameter(_RX_NRPN, b"\x01")
        for key, semitones in self._drum_pitches.items():
            if tuned.get(key) != semitones:
                yield from self._tune_drum(key, semitones)
        for level, control in LEVEL_CONTROLS.items():
            if told is None or getattr(told, level) != getattr(setup, level):
                yield control_change(self.channel, control, getattr(setup, level))
        yield from self._set_manner(setup, is_forgotten=told is None)
        if setup.tuning_cents != self._tuning_cents or (told is None and any(setup.tuning_cents)):
            self._tuning_cents = setup.tuning_cents
            yield self._parameter(_SCALE_TUNING, bytes(cents + 64 for cents in setup.tuning_cents))

    def _set_manner(self, setup: PartSetup, is_forgotten: bool) -> Iterator[bytes]:
        is_in_doubt = is_forgotten and (setup.bend_range != _USUAL_BEND_RANGE or self._tuning_cents is None)
        if setup.bend_range != self._bend_range or is_in_doubt:
            yield from parameter_messages(self.channel, BEND_RANGE, setup.bend_range)
        # A change of mode ends the part's notes, so it is never repeated just in case.
        if setup.is_mono != self._is_mono:
            yield control_change(self.channel, Control.MONO if setup.is_mono else Control.POLY, setup.is_mono)
        time = setup.portamento_time
        if time != self._portamento_time or (is_forgotten and time is not None):
            if time is not None:
                yield control_change(self.channel, Control.PORTAMENTO_TIME, time)
            yield control_change(self.channel, Control.PORTAMENTO, 0 if time is None else 127)
        self._bend_range, self._is_mono, self._portamento_time = setup.bend_range, setup.is_mono, time

    def _select(self, patch: Patch, is_forgotten: bool) -> Iterator[bytes]:
        """Away from channel 10, GS modules need SysEx to play a kit and GM2 modules need its bank."""
        is_drum_channel = self.channel == DRUM_CHANNEL
        if patch.is_kit != self._is_kit or (is_forgotten and patch.is_kit != is_drum_channel):
            self._is_kit = patch.is_kit
            drum_map = 0 if not patch.is_kit else 1 if is_drum_channel else 2
            yield self._parameter(_USE_FOR_RHYTHM, bytes((drum_map,)))
        bank_msb = GM2_KIT_BANK if patch.is_kit and not is_drum_channel else patch.bank_msb
        yield control_change(self.channel, Control.BANK_MSB, bank_msb)
        yield control_change(self.channel, Control.BANK_LSB, patch.bank_lsb)
        yield program_change(self.channel, patch.program)

    def _tune_drum(self, key: int, semitones: int) -> Iterator[bytes]:
        number = ParameterNumber(False, _DRUM_PITCH_NRPN, key)
        yield from parameter_messages(self.channel, number, _UNTUNED + semitones)

    def _parameter(self, offset: int, data: bytes) -> bytes:
        block = BLOCK_CHANNELS.index(self.channel)
        return data_set(bytes((0x50 if self.port == Port.KEYBOARD else 0x40, 0x10 | block, offset)), data)
