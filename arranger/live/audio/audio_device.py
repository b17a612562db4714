"""Streams on audio devices, through PortAudio."""

import atexit
import ctypes
import math
import shutil
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from arranger.engine.commands.audio_buffer import DEFAULT_BUFFER_MS
from arranger.live.audio.device_survey import survey
from arranger.live.audio.devices import (
    AudioError,
    Device,
    RateError,
    choose_output,
    list_devices,
    stereo_outputs,
)
from arranger.live.system.install_advice import to_get_portaudio, to_start_portaudio
from arranger.live.system.libjack import jack_losses
from arranger.live.system.worker import finish_within
from arranger.sound.lifetime import keep_for_good

if TYPE_CHECKING:
    from arranger.live.audio.alsa_thread import AlsaThread

_BLOCKS_PER_BUFFER = 4
_SMALLEST_BLOCK_FRAMES, _LARGEST_BLOCK_FRAMES = 32, 1024
_CLOSE_PATIENCE_S = 1.5
_INTERRUPT_AFTER_S = 0.2
_POLL_S = 0.05
_USUAL_RATE_HZ = 48_000
# PipeWire's JACK library can report a latency of a day.
_LONGEST_LATENCY_S = 5
_INVALID_RATE = -9997


class StreamPlan(NamedTuple):
    """Both directions carry interleaved float32. The callback is C code, which never takes the GIL."""

    output: Device
    rate_hz: int
    callback_address: int
    userdata_address: int
    frame_count_address: int
    """Of a 64-bit count that the callback raises. It must last for good."""
    buffer_ms: int | None = None
    output_channels: int = 2
    input: Device | None = None
    """With one, the stream is duplex. It must be on the same audio system as the output."""
    input_channels: int = 1


def block_frames(buffer_ms: int, rate_hz: int) -> int:
    """The power of two that is nearest to a quarter of the buffer."""
    frames = 1 << round(math.log2(max(buffer_ms * rate_hz / 1000 / _BLOCKS_PER_BUFFER, 1)))
    return min(max(frames, _SMALLEST_BLOCK_FRAMES), _LARGEST_BLOCK_FRAMES)


class AudioSystem:
    """Every method raises AudioError, with the fix, when PortAudio refuses."""

    def __init__(self) -> None:
        try:
            import sounddevice
        except OSError as error:
            raise AudioError(f"the PortAudio library is missing. {to_get_portaudio()}") from error
        except Exception as error:
            raise AudioError(to_start_portaudio(error)) from error
        self.known: list[Device] = []
        """The stereo outputs as last listed, by this process or by a survey."""
        self.in_use = threading.Lock()
        """For threads that share this to hold."""
        self._library: Any = sounddevice
        self._stream: Any = None
        self._alsa_thread: AlsaThread | None = None
        self._is_wedged = self._uses_jack = self._is_stream_on_jack = False
        self._jack_losses = jack_losses()
        # Python unloads it at the exit, while a JACK client that could not be closed may still call it.
        keep_for_good(sounddevice._lib)
        # Its tidying up waits for ever on a server that has died.
        atexit.unregister(sounddevice._exit_handler)

    def all_devices(self) -> list[Device]:
        """As they were when PortAudio started. `stop` makes it look again."""
        try:
            self._wake()
            devices = list_devices(self._library)
        except self._library.PortAudioError as error:
            raise AudioError(to_start_portaudio(error)) from error
        self._uses_jack = any("JACK" in host["name"] for host in self._library.query_hostapis())
        if self._stream is None:
            self.known = stereo_outputs(devices)
        return devices

    def devices(self) -> list[Device]:
        """The stereo outputs."""
        return stereo_outputs(self.all_devices())

    def find(self, wanted: str | None) -> Device:
        return choose_output(wanted, self.devices())

    def look_again(self, playing: Device | None) -> None:
        """Brings `known` up to date without disturbing the stream. It takes a good part of a second."""
        if (found := survey()) is not None:
            outputs = stereo_outputs(found)
            # A card that we hold cannot be opened to be listed.
            is_hidden = playing and playing.is_on("ALSA") and all(d.name != playing.name for d in outputs)
            self.known = [*outputs, playing] if playing and is_hidden else outputs

    def choose_rate(self, wanted: str | None, rate_hz: int | None) -> int:
        """`rate_hz` if the device can run at it, or else the device's own."""
        try:
            device = self.find(wanted)
        except AudioError:
            if wanted is None:
                raise
            return rate_hz or _USUAL_RATE_HZ
        try:
            self.check_rate(device, rate_hz or device.rate_hz)
        except AudioError:
            return device.rate_hz
        return rate_hz or device.rate_hz

    def check_rate(self, device: Device, rate_hz: int) -> None:
        try:
            self._library.check_output_settings(device.number, 2, "float32", self._extras(device), rate_hz)
        except self._library.PortAudioError as error:
            if _INVALID_RATE in error.args:
                raise RateError(f"{device.name} does not run at {rate_hz} Hz.") from error
            raise AudioError(f"{_refusal(device, error)} Or choose another with --audio.") from error

    def start(self, plan: StreamPlan) -> float | None:
        """Returns the output's latency in seconds, if the system knows it."""
        output, buffer_ms = plan.output, plan.buffer_ms or DEFAULT_BUFFER_MS
        self._is_stream_on_jack = is_jack = output.is_on("JACK")

        def each_way(of_input: object, of_output: object) -> object:
            return (of_input, of_output) if plan.input else of_output

        try:
            self._stream = stream = self._library._StreamBase(
                "duplex" if plan.input else "output",
                device=each_way(plan.input and plan.input.number, output.number),
                samplerate=plan.rate_hz,
                channels=each_way(plan.input_channels, plan.output_channels),
                dtype="float32",
                # JACK's own period; any other size would add a buffer.
                blocksize=0 if is_jack else block_frames(buffer_ms, plan.rate_hz),
                latency="low" if is_jack else buffer_ms / 1000,
                extra_settings=self._extras(output),
                callback=plan.callback_address,
                wrap_callback=None,
                userdata=self._library._ffi.cast("void*", plan.userdata_address),
            )
            if output.is_on("ALSA"):
                from arranger.live.audio import alsa_thread

                self._alsa_thread = alsa_thread.AlsaThread(stream.start, plan.frame_count_address)
            else:
                stream.start()
        except self._library.PortAudioError as error:
            if plan.input:
                raise AudioError(_refusal(plan.input, error)) from error
            raise AudioError(f"{_refusal(output, error)} Or choose another with --audio.") from error
        latency_s = float(stream.latency[1] if plan.input else stream.latency)
        return latency_s if 0 < latency_s < _LONGEST_LATENCY_S else None

    def play(self, device: Device, audio: Any) -> None:
        """A whole recording, at the device's rate. It polls, since Windows lets no Ctrl-C into a wait."""
        try:
            self._library.play(
                audio, device.rate_hz, device=device.number, extra_settings=self._extras(device)
            )
        except self._library.PortAudioError as error:
            raise AudioError(_refusal(device, error)) from error
        self._stream, self._is_stream_on_jack = self._library.get_stream(), device.is_on("JACK")
        # A frozen server would leave the stream active for ever.
        deadline_s = time.monotonic() + len(audio) / device.rate_hz + _CLOSE_PATIENCE_S
        while self.is_playing and time.monotonic() < deadline_s:
            time.sleep(_POLL_S)

    @property
    def is_playing(self) -> bool:
        try:
            return self._stream is not None and bool(self._stream.active)
        except self._library.PortAudioError:
            return False

    def stop(self) -> None:
        """Lets go of everything, so that the next use sees the devices afresh. Never waits for long."""
        has_lost_jack = self._uses_jack and self._jack_losses != jack_losses()
        has_died = self._stream is not None and not self.is_playing
        stream, self._stream = self._stream, None
        thread, self._alsa_thread = self._alsa_thread, None
        if self._is_wedged or (
            self._is_stream_on_jack and stream is not None and (has_died or has_lost_jack)
        ):
            self._is_wedged = True
            return
        loaded, is_closed = self._library._lib, threading.Event()

        def close() -> None:
            if stream is not None:
                stream.close()
            is_closed.set()
            # By the time a frozen server lets go, a fresh copy may have taken over.
            while not has_lost_jack and self._library._lib is loaded and self._library._initialized:
                self._library._terminate()

        def interrupt() -> None:
            if thread and not is_closed.wait(_INTERRUPT_AFTER_S):
                thread.interrupt()

        if thread:
            thread.let_go()
        self._is_wedged = not finish_within(_CLOSE_PATIENCE_S, close, interrupt) or has_lost_jack

    def _extras(self, device: Device) -> object:
        """Without this, WASAPI refuses stereo on a 5.1 output, and any rate but its own."""
        return self._library.WasapiSettings(auto_convert=True) if device.is_on("WASAPI") else None

    def _wake(self) -> None:
        if self._is_wedged:
            self._load_afresh()
        if not self._library._initialized:
            self._jack_losses = jack_losses()
            self._library._initialize()

    def _load_afresh(self) -> None:
        """PortAudio can neither close nor forget a dead JACK server, so a new copy of it takes over."""
        try:
            with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
                copy = shutil.copy(_library_file(self._library._libname), folder)
                self._library._lib = self._library._ffi.dlopen(str(copy))
                keep_for_good(self._library._lib)
        except OSError as error:
            raise AudioError(f"PortAudio cannot be restarted ({error}). Restart arranger.") from error
        self._library._initialized = 0
        self._is_wedged = False


def _refusal(device: Device, error: Exception) -> str:
    return f"{device.name} will not open ({error}). Close any other program that uses it."


def _library_file(name: str) -> Path:
    if Path(name).is_absolute() or sys.platform == "win32":
        return Path(name)
    # A Dl_info is four pointers, the file's name first.
    info = (ctypes.c_char_p * 4)()
    ctypes.CDLL(None).dladdr(ctypes.CDLL(name).Pa_Initialize, info)
    return Path((info[0] or b"").decode(sys.getfilesystemencoding()))
