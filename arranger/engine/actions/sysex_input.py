"""System Exclusive from either input: the device id, the identity request and the E-15's own messages."""

from collections.abc import Callable

from arranger.engine.actions.gs_input import GsInput
from arranger.engine.instrument import Instrument
from arranger.errors import ArrangerError
from arranger.gs.module.replies import paced
from arranger.midi.exclusive import e15, sysex
from arranger.midi.exclusive.e15_composer import ComposerDump, is_composer_address
from arranger.midi.exclusive.resets import Reset, reset_kind
from arranger.midi.messages import SYSEX, SYSEX_END, Control, Port, control_change
from arranger.midi.meter import MAX_TEMPO_BPM, MIN_TEMPO_BPM
from arranger.midi.models import GROUPS, RECEIVE_ONLY
from arranger.midi.sounds.patches import Patch

_IDENTITY_REQUEST, _IDENTITY_REPLY = b"\x06\x01", b"\x06\x02"
_MODELS = (sysex.GS_MODEL, sysex.E80_MODEL, sysex.E15_MODEL)
_MASTER_TUNE_ADDRESS = bytes.fromhex("40 00 00")
_MASTER_TUNE_CENTRE = 0x400
_ADVANCED = len(e15.STYLE_BANKS)
_AT_LEVEL = ({"c": "a", "d": "b"}, {"a": "c", "b": "d"})


class SysexInput:
    def __init__(self, instrument: Instrument, module: GsInput, give: Callable[[str], None]) -> None:
        self._it, self._module, self._give = instrument, module, give
        self._composer = ComposerDump()
        self._reported_ids: set[tuple[int, int]] = set()
        self._tune_cents = 0
        self._effect_volume = 100

    def receive(self, data: bytes) -> None:
        router = self._it.router
        if not router.receive_filter.allows("sysex"):
            return
        message, universal = sysex.parse_roland(data), sysex.parse_universal(data)
        if message and message.model in _MODELS:
            if self._is_for_us(message.device) and message.checksum_ok:
                self._receive_roland(message, sysex.for_device(data, sysex.DEFAULT_DEVICE))
        elif not universal or reset_kind(data):
            self._module.receive(data)
        elif self._is_for_us(universal.device):
            if universal.body != _IDENTITY_REQUEST:
                self._module.receive(sysex.for_device(data, sysex.ALL_DEVICES))
            elif router.model.identity:
                header = bytes((SYSEX, sysex.NON_REAL_TIME, router.device, *_IDENTITY_REPLY, sysex.ROLAND))
                router.transmit("sysex", header + router.model.identity + bytes((SYSEX_END,)))

    def _is_for_us(self, device: int) -> bool:
        own = self._it.router.device
        if device in (own, sysex.ALL_DEVICES):
            return True
        if (own, device) not in self._reported_ids:
            self._reported_ids.add((own, device))
            cure = f" To receive it, use 'device-id {device + 1}'." if device < sysex.DEVICE_COUNT else ""
            cause = f"System Exclusive for device {device + 1} was ignored, because this is device {own + 1}."
            self._it.agenda.notice(cause + cure)
        return False

    def _receive_roland(self, message: sysex.RolandMessage, data: bytes) -> None:
        if message.model == sysex.E15_MODEL:
            self._receive_e15(message)
        else:
            self._module.receive(data)

    def _receive_e15(self, message: sysex.RolandMessage) -> None:
        address, data = message.body[:3], message.body[3:]
        try:
            if message.command == sysex.RQ1:
                if address == e15.GLOBALS_ADDRESS:
                    self._it.router.transmit("sysex", e15.globals_message(self._globals()))
                elif is_composer_address(address):
                    self._it.router.reply(paced(self._composer.messages(address, data)))
            elif is_composer_address(address) and data:
                self._composer.store(address, data)
            elif address == e15.GLOBALS_ADDRESS:
                self._set_globals(e15.read_globals(data))
            elif address == e15.CHORD_SWITCH_ADDRESS and data:
                self._it.chord_exchange.is_on = data[0] >= 0x40
            elif address == e15.CHORD_ADDRESS and self._it.chord_exchange.is_on:
                self._receive_chord(data)
            elif address == e15.EXIT_GS_ADDRESS:
                self._module.receive(Reset.EXIT_GS.value)
        except ArrangerError as error:
            self._it.agenda.notice(str(error))

    def _receive_chord(self, data: bytes) -> None:
        chord = e15.read_chord(data, with_bass=self._it.left_hand.reader.bass_inversion)
        self._it.chord_exchange.is_receiving = True
        self._it.left_hand.name(chord)
        self._it.chord_exchange.is_receiving = False

    def _globals(self) -> e15.Globals:
        it = self._it
        levels = {name: it.mixer.setup_of(name).volume for name in ("upper1", "lower1", "bass", "drums")}
        levels |= {"accompaniment": it.mixer.setup_of("acc1").volume, "rx2": self._effect_volume}
        bank = it.form.style.bank
        return e15.Globals(
            volumes={name: (it.switches.own[name], levels[name]) for name in e15.VOLUME_ORDER},
            programs={name: it.mixer.setup_of(name).patch.program for name in e15.SOUND_ORDER},
            style_number=(e15.STYLE_BANKS.index(bank) if bank in e15.STYLE_BANKS else 0)
            + _ADVANCED * it.form.is_advanced,
            tempo_bpm=round(it.transport.tempo_bpm),
            channels={name: it.router.channels_in[name] for name in e15.CHANNEL_ORDER},
            sync=it.sync_choice.for_style,
            filters={kind: it.router.receive_filter.allows(kind) for kind in e15.FILTER_BITS},
            tune_cents=self._tune_cents,
            transpose=it.chord.transpose,
        )

    def _set_globals(self, block: e15.Globals) -> None:
        it = self._it
        level, number = divmod(block.style_number, _ADVANCED)
        it.style_select.choose_style(*e15.STYLE_BANKS[number])
        it.transport.at_bar_line(lambda: self._set_mix(block))
        commands = [
            f"main {_AT_LEVEL[level].get(it.form.main, it.form.main)}",
            f"sync {block.sync}",
            f"tempo {min(max(block.tempo_bpm, MIN_TEMPO_BPM), MAX_TEMPO_BPM)}",
            f"transpose {min(max(block.transpose, -12), 12)}",
            *(f"channel {name} {'off' if n is None else n + 1}" for name, n in block.channels.items()),
            *(f"{way} {kind} {on}" for way in ("receive", "transmit") for kind, on in block.filters.items()),
        ]
        for command in commands:
            self._give(command)
        self._tune_cents = min(max(block.tune_cents, -99), 99)
        tenths = _MASTER_TUNE_CENTRE + 10 * self._tune_cents
        nibbles = bytes(tenths >> shift & 0xF for shift in (12, 8, 4, 0))
        self._module.receive(sysex.data_set(_MASTER_TUNE_ADDRESS, nibbles))

    def _set_mix(self, block: e15.Globals) -> None:
        mixer, switches = self._it.mixer, self._it.switches
        for name, (on, volume) in block.volumes.items():
            if switches.own[name] != on:
                switches.switch(name, on)
            if name == "rx2":
                self._effect_volume = volume
                level = control_change(RECEIVE_ONLY[name], Control.VOLUME, volume)
                self._it.router.to_module(Port.SONG, level, at_once=True)
            elif name == "accompaniment":
                # One fader for all six, with acc1 as its measure, so that the style's balance holds.
                scale = volume / max(mixer.setup_of("acc1").volume, 1)
                for part in GROUPS[name]:
                    mixer.choose(part, volume=min(127, round(mixer.setup_of(part).volume * scale)))
                mixer.choose("acc1", volume=volume)
            else:
                mixer.choose(name, volume=volume)
        for name, program in block.programs.items():
            mixer.choose(name, patch=Patch(program))
