"""Changing the ports, the audio device and the sound banks while the instrument plays."""

import gc
import math
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from arranger.engine.actions.base import Switch, switched
from arranger.engine.commands.table import split_commands
from arranger.errors import ArrangerError
from arranger.live.audio.audio_device import AudioSystem
from arranger.live.audio.default_output import DefaultOutput
from arranger.live.audio.devices import AudioError, Device, choose_output
from arranger.live.ports.ports import IN, KEYS, OUT, Ports, Role
from arranger.live.real_time import RealTime
from arranger.live.stored.settings import Settings
from arranger.live.system import port_names
from arranger.live.system.notices import Notices
from arranger.sound.banks.bank_search import Layer
from arranger.sound.collection.stack import find_banks, known_bank

if TYPE_CHECKING:
    from arranger.live.audio.sound_out import SoundOut

_MOST_NAMES = 32
_COMPILING_NEWS = "Compiling the sound engine for this computer, once. Sound follows in about ten seconds."


class RigStatus(NamedTuple):
    """What has been asked for, and what there is to choose from."""

    keyboard: tuple[str, ...] = ()
    midi_in: tuple[str, ...] = ()
    midi_out: tuple[str, ...] = ()
    audio: str | None = None
    soundfont: tuple[Path, ...] = ()
    inputs: tuple[str, ...] = ()
    outputs: tuple[str, ...] = ()
    audio_devices: tuple[str, ...] = ()
    banks: tuple[Path, ...] = ()
    """Those that are playing."""
    buffer: int | None = None
    part_outputs: bool = False


def wanted_ports(settings: Settings) -> dict[Role, tuple[str, ...]]:
    return {KEYS: settings.keyboard, IN: settings.midi_in, OUT: settings.midi_out}


class Rig:
    def __init__(
        self,
        settings: Settings,
        ports: Ports,
        real_time: RealTime,
        notices: Notices,
        is_recording_audio: Callable[[], bool],
        microphone: str | None = None,
    ) -> None:
        # It is no part of the settings, so that no later start opens it unasked.
        self._microphone = microphone
        self.settings = settings
        self._ports, self._real_time, self._notices = ports, real_time, notices
        self._is_recording_audio = is_recording_audio
        self._system: AudioSystem | None = None
        self._awaits_audio = self._has_seen_audio = self.is_compiling = self._is_ready_for_takes = False
        self._song_bank: Path | None = None
        self._changing_sound = threading.Lock()
        self._default_output = DefaultOutput()
        self.actions: dict[str, Callable[..., None]] = {
            "keyboard": lambda names: self._connect(KEYS, self.settings._replace(keyboard=_listed(names))),
            "midi-in": lambda names: self._connect(IN, self.settings._replace(midi_in=_listed(names))),
            "midi-out": lambda names: self._connect(OUT, self.settings._replace(midi_out=_listed(names))),
            "audio": self._choose_device,
            "microphone": self._choose_microphone,
            "buffer": self._choose_buffer,
            "part-outputs": self._choose_part_outputs,
            "soundfont": self._choose_banks,
        }

    @property
    def status(self) -> RigStatus:
        settings, sound = self.settings, self._real_time.sound
        system = sound.system if sound else self._system
        return RigStatus(
            settings.keyboard,
            settings.midi_in,
            settings.midi_out,
            settings.audio,
            settings.soundfont,
            self._ports.input_names,
            self._ports.output_names,
            tuple(device.name for device in system.known) if system else (),
            tuple(layer.path for layer in self.playing_banks()),
            buffer=settings.buffer,
            part_outputs=settings.part_outputs,
        )

    def playing_banks(self) -> tuple[Layer, ...]:
        return sound.banks if (sound := self._real_time.sound) else ()

    def follow_song_bank(self) -> None:
        """A song that brings its own bank needs a new synth, and so does the one after it."""
        wanted, sound = self._real_time.status.song_bank, self._real_time.sound
        if sound and wanted != self._song_bank:
            self._song_bank = wanted
            try:
                self._replace_sound(self.settings, sound.wanted_device)
            except ArrangerError as error:
                self._notices.warn(f"The song plays on the same bank as before: {error}")

    def await_audio(self, system: AudioSystem) -> None:
        """Sound is wanted, but there is no output yet."""
        self._system, self._awaits_audio = system, True

    def look_for_audio(self, submit: Callable[[str], object]) -> None:
        """Asks for a new synth when an output turns up that has none: the first, or one at another rate."""
        was_there, self._has_seen_audio = self._has_seen_audio, self._needs_a_synth()
        if self._has_seen_audio and not was_there:
            try:
                self._compile()
            except ArrangerError as error:
                self._notices.warn(f"No sound: {error} Everything else still works.")
                return
            submit(f"audio {self.settings.audio or 'default'}")
        elif (
            (sound := self._real_time.sound)
            and self._default_output.has_moved(sound)
            and not self.settings.audio
        ):
            sound.reopen(None, self.settings.buffer)

    def prepare_for_audio_takes(self) -> None:
        """Compiles what a take needs, once all that the sound itself needs is ready."""
        if self._real_time.sound and not self._is_ready_for_takes:
            from arranger.sound.machine_code import EFFECTS, QUANTIZER, is_compiled, kernel_build

            if is_compiled(EFFECTS):
                self._is_ready_for_takes = True
                with suppress(ArrangerError):  # A take reports it.
                    kernel_build(program=QUANTIZER)

    def ring_out(self) -> None:
        if sound := self._real_time.sound:
            sound.ring_out()

    def close_sound(self) -> None:
        with self._changing_sound:
            if self._real_time.sound:
                # It stops its system itself, which is not to be waited for twice.
                self._system = None
                self._real_time.sound.close()

    def close_unused_system(self) -> None:
        """Listing the outputs makes us JACK's client, and JACK holds up all the others if one vanishes."""
        self._awaits_audio = False
        if system := self._system:
            with system.in_use:
                system.stop()

    def _compile(self) -> None:
        """Beforehand, and not on the thread that obeys commands, so that those go on working."""
        from arranger.sound.harmonist.program import HARMONIST
        from arranger.sound.machine_code import is_compiled, kernel_build

        if not is_compiled():
            self._notices.tell(_COMPILING_NEWS)
            self.is_compiling = True
            try:
                kernel_build()
            finally:
                self.is_compiling = False
        if self._microphone:
            kernel_build(program=HARMONIST)

    def _connect(self, role: Role, settings: Settings) -> None:
        self.settings = settings
        self._ports.wanted = wanted = wanted_ports(settings)
        there = self._ports.output_names if role is OUT else self._ports.input_names
        for name in wanted[role]:
            if not port_names.find(name, there):
                self._notices.tell(f"Waiting for a port named '{name}' ({role.noun}).")

    def _choose_device(self, name: str | None) -> None:
        self._replace_sound(self.settings._replace(audio=name), name)

    def _choose_microphone(self, name: str | None) -> None:
        if (sound := self._real_time.sound) is None:
            if name:
                raise ArrangerError(
                    "there is no sound, so no microphone can be heard. Choose an audio output first."
                )
        else:
            self._listen(sound, name)
            self._real_time.call(self._real_time.repeat_cue)
            sound.reopen(sound.wanted_device, self.settings.buffer)
        self._microphone = name

    def _listen(self, sound: "SoundOut", microphone: str | None) -> None:
        from arranger.sound.harmonist.program import COMPILING_NEWS, HARMONIST
        from arranger.sound.machine_code import is_compiled

        if microphone and not is_compiled(HARMONIST):
            self._notices.tell(COMPILING_NEWS)
        sound.listen_to(microphone)

    def _choose_buffer(self, buffer_ms: int | None) -> None:
        self.settings = self.settings._replace(buffer=buffer_ms)
        if sound := self._real_time.sound:
            sound.reopen(sound.wanted_device, buffer_ms)

    def _choose_part_outputs(self, on: Switch) -> None:
        settings = self.settings._replace(part_outputs=switched(on, self.settings.part_outputs))
        if (sound := self._real_time.sound) is None:
            raise ArrangerError(
                "there is no sound, so the parts can have no outputs. Choose an audio output first."
            )
        if settings != self.settings:
            self._replace_sound(settings, sound.wanted_device)

    def _choose_banks(self, names: str | None) -> None:
        banks = tuple(known_bank(name) or Path(name) for name in _listed(names))
        settings, sound = self.settings._replace(soundfont=banks), self._real_time.sound
        if sound is None:
            raise ArrangerError("there is no sound, so no bank is in use. Choose an audio output first.")
        self._replace_sound(settings, sound.wanted_device)

    def _replace_sound(self, settings: Settings, device: str | None) -> None:
        """A device may need another rate, so both take a new synth. The old plays on until that is ready."""
        from arranger.live.audio.sound_out import SoundOut, stage_synth
        from arranger.sound.machine_code import is_compiled

        if self._is_recording_audio():
            raise ArrangerError("the sound cannot be changed during an audio take. Send 'record off' first.")
        banks, old = find_banks(settings.soundfont, self._notices.warn), self._real_time.sound
        system = self._system = old.system if old else self._system or AudioSystem()
        with system.in_use:
            if old is None:
                system.stop()
            rate_hz = _rate_of(device, settings.rate, system, old.device if old else None)
        if not is_compiled():
            self._notices.tell(_COMPILING_NEWS)
        self._song_bank = self._real_time.status.song_bank
        synth = stage_synth(
            banks,
            rate_hz,
            settings.polyphony,
            self._song_bank,
            self._telling_if_slow(),
            settings.part_outputs,
        )
        new = SoundOut(system, device, synth, self._notices, settings.buffer, settings.part_outputs)
        if microphone := old.microphone.wanted if old and old.microphone else self._microphone:
            self._listen(new, microphone)
        gc.freeze()
        with self._changing_sound:
            self._real_time.take_sound(new)
            if old:
                old.close()
            new.open()
        self.settings = settings

    def _telling_if_slow(self) -> Callable[[float], None]:
        due_s = time.monotonic() + 1

        def tell(_share: float) -> None:
            nonlocal due_s
            if time.monotonic() > due_s:
                due_s = math.inf
                self._notices.tell("Unpacking the bank's samples. Commands wait until that is done.")

        return tell

    def _needs_a_synth(self) -> bool:
        if sound := self._real_time.sound:
            return sound.needs_another_rate and not self._is_recording_audio()
        if not (self._awaits_audio and self._system):
            return False
        with self._system.in_use, suppress(AudioError):
            if self._real_time.sound is None:
                # PortAudio sees a device that was plugged in only when it starts again.
                self._system.stop()
                return bool(self._system.devices())
        return False


def _rate_of(wanted: str | None, rate_hz: int | None, system: AudioSystem, playing: Device | None) -> int:
    """Raises AudioError if there is no such output, not even one that was plugged in a moment ago."""
    try:
        system.find(wanted)
    except AudioError:
        system.look_again(playing)
        device = choose_output(wanted, system.known)
        return rate_hz or device.rate_hz
    return system.choose_rate(wanted, rate_hz)


def _listed(text: str | None) -> tuple[str, ...]:
    names = tuple(split_commands(text or ""))
    if len(names) > _MOST_NAMES:
        raise ArrangerError(f"up to {_MOST_NAMES} may be named at once.")
    return names
