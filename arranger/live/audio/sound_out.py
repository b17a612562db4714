"""The built-in sound: the synth, kept playing through an audio device that may come and go."""

import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from arranger.engine.outputs import Beat, Sound
from arranger.errors import ArrangerError
from arranger.gs.harmonist.director import Cue
from arranger.live.audio.audio_clock import AudioClock
from arranger.live.audio.audio_device import AudioSystem, StreamPlan
from arranger.live.audio.audio_tap import CALLBACK, AudioTap
from arranger.live.audio.bank_cache import TURN_S, BankCache
from arranger.live.audio.device_survey import does_sound_server_answer
from arranger.live.audio.devices import DEFAULT, AudioError, Device, RateError
from arranger.live.audio.part_outputs import PAIR_NAMES, JackPorts, Spread, Stems
from arranger.live.system.notices import Notices
from arranger.live.system.worker import Worker
from arranger.sound.audio_defaults import DEFAULT_POLYPHONY
from arranger.sound.banks.bank_search import Layer
from arranger.sound.levels.matcher import matched_synth
from arranger.sound.synth import Synth

if TYPE_CHECKING:
    from arranger.live.audio.microphone import Microphone

_CHECK_PERIOD_S = 0.25
_STALLED_CHECKS = 12
# A stalled ALSA device is a dead one, and until it is closed its thread spins.
_STALLED_ALSA_CHECKS = 4
# The count jumps as one device hands over to another.
_SETTLING_CHECKS = 4
_CHECKS_BETWEEN_RETRIES = 4
_STAND_IN_PERIOD_S = 0.005
_STAND_IN_FRAMES = 128
# A callback that takes longer has been ended in mid-block, as JACK may do to a client's thread.
_LONGEST_BLOCK_S = 0.5
# Long enough for the last notes' releases, so that quitting does not click.
_TAIL_S = 0.25


def stage_synth(
    banks: Sequence[Layer | Path],
    rate_hz: int,
    polyphony: int | None,
    song_bank: Path | None = None,
    show_share: Callable[[float], None] = lambda _share: None,
    has_part_outputs: bool = False,
) -> Synth:
    """One that has decoded its samples beforehand, so that no note is late or lost."""
    synth = matched_synth(banks, rate_hz, polyphony or DEFAULT_POLYPHONY, has_part_outputs)
    synth.set_song_bank(song_bank)
    synth.samples.prepare_all(show_share)
    return synth


class _StandIn:
    """Runs the synth in place of a lost device, so that its state and an audio take keep up with the band."""

    def __init__(self, tap: AudioTap, notices: Notices) -> None:
        self._tap = tap
        self._plug = tap.plug()
        self._callback = CALLBACK(tap.callback_address)
        self._block = np.zeros((_STAND_IN_FRAMES, 2), np.float32)
        self._done_until_s = time.perf_counter()
        self._waits_until_s = self._done_until_s + _LONGEST_BLOCK_S
        self.worker = Worker("rendering with no audio device", self._catch_up, _STAND_IN_PERIOD_S, notices)
        self.worker.start()

    def _catch_up(self) -> None:
        now_s = time.perf_counter()
        if now_s < self._waits_until_s and self._tap.is_finishing_a_block:
            return
        self._done_until_s = max(self._done_until_s, now_s - 1)
        while self._done_until_s < now_s:
            self._callback(None, self._block.ctypes.data, _STAND_IN_FRAMES, None, 0, self._plug.address)
            self._done_until_s += _STAND_IN_FRAMES / self._tap.rate_hz


class SoundOut:
    """`observe`, `play`, `mark_beat` and the setters are for the real-time thread."""

    def __init__(
        self,
        system: AudioSystem,
        wanted_device: str | None,
        synth: Synth,
        notices: Notices,
        buffer_ms: int | None = None,
        has_part_outputs: bool = False,
    ) -> None:
        self.device: Device | None = None
        self.needs_another_rate = False
        """The device is there, but does not run at this synth's rate."""
        self.microphone: Microphone | None = None
        self.system = system
        self.wanted_device = wanted_device
        self._buffer_ms = buffer_ms
        self.banks = tuple(synth.samples.banks.layers)
        self._notices = notices
        self._synth, rate_hz = synth, synth.rate_hz
        self.tap = AudioTap(self._synth.callback_address, self._synth.userdata_address, rate_hz)
        self._stems = Stems(synth) if has_part_outputs else None
        self._clock = AudioClock(rate_hz)
        self._last_frame = 0
        self._stand_in: _StandIn | None = None
        self._jack_ports: JackPorts | None = None
        self._lost: Device | None = None
        self._has_server_answered = self._is_closed = False
        self._checked_frames = self._idle_checks = self._moving_checks = 0
        self._seen_slips = self._unreported_dropouts = 0
        self._watch = Worker("watching the audio device", self._check, _CHECK_PERIOD_S, notices)
        self._reader = Worker("reading the banks", BankCache(synth.samples.files).refresh, TURN_S, notices)

    @property
    def dropouts(self) -> int:
        return self._synth.underflows + self._unreported_dropouts

    def open(self) -> None:
        with self.system.in_use:
            self._connect_or_warn()
        self._watch.start()
        self._reader.start()

    def reopen(self, wanted_device: str | None, buffer_ms: int | None) -> None:
        """The synth plays on meanwhile, so held notes and an audio take are kept."""
        with self.system.in_use:
            if self._is_closed:
                return
            self._let_go()
            self.wanted_device, self._buffer_ms = wanted_device, buffer_ms
            self._connect_or_warn()

    def listen_to(self, wanted: str | None) -> None:
        """From the next `open` or `reopen`. The harmonist is loaded, and compiled, only here."""
        from arranger.live.audio.microphone import Microphone

        # A stream may still be calling the harmonist, so it lasts as long as the synth does.
        self.microphone = self.microphone or (Microphone(self._synth) if wanted else None)
        if self.microphone:
            # Not while the watcher is looking for the last one, which it would then open after all.
            with self.system.in_use:
                self.microphone.wanted = wanted

    def follow_cue(self, cue: Cue) -> None:
        if microphone := self.microphone:
            microphone.harmonist.follow(cue)

    def observe(self, now_us: int, now_ns: int) -> None:
        """The same moment by the engine's time and by `time.perf_counter_ns`."""
        self._clock.observe(now_us, self.tap.frames_by(now_ns))

    def frame_at(self, time_us: int) -> int:
        """The tap's frame on which the band's notes of about the present time sound. For any thread."""
        return self._clock.frame_at(time_us)

    def play(self, sound: Sound) -> None:
        if not sound.at_once:
            self._last_frame = max(self._last_frame, self._clock.frame_at(sound.time_us))
        self._synth.send(self._last_frame, sound.port, sound.data, sound.at_once)

    def mark_beat(self, beat: Beat) -> None:
        self._last_frame = max(self._last_frame, self._clock.frame_at(beat.time_us))
        self._synth.keep_time(self._last_frame, quarters=beat.quarters)

    def set_tempo(self, tempo_bpm: float) -> None:
        self._synth.keep_time(self._last_frame, tempo_bpm)

    def set_model(self, name: str) -> None:
        self._synth.set_model(name)

    def set_song_playing(self, is_playing: bool) -> None:
        self._synth.set_song_playing(is_playing)

    def set_levels_matched(self, are_matched: bool) -> None:
        self._synth.set_levels_matched(are_matched)

    def wait_for_samples(self) -> None:
        self._synth.wait_for_samples()

    def part_peaks(self) -> Sequence[float]:
        """After the parts comes the microphone, if there is one."""
        peaks, microphone = self._synth.part_peaks(), self.microphone
        return [*peaks, microphone.harmonist.input_peak() if microphone else 0.0]

    def ring_out(self) -> None:
        if self.device:
            time.sleep(_TAIL_S)

    def close(self) -> None:
        # First, because a device that is stuck may call back long after the synth has gone.
        self._is_closed = True
        self.tap.plug()
        self._reader.stop(patience_s=0)
        if self._watch.stop():
            with self.system.in_use:
                self._stop_stream()
        if self._stand_in:
            self._stand_in.worker.stop()

    def _connect_or_warn(self) -> None:
        try:
            self._connect()
        except ArrangerError as error:
            self._notices.warn(f"No sound: {error}")

    def _connect(self) -> None:
        tap = self.tap
        try:
            device = self.system.find(self.wanted_device)
            self.system.check_rate(device, tap.rate_hz)
            if self._is_closed:
                return
            if self._stand_in:
                self._stand_in.worker.stop()
                self._stand_in = None
            latency_s = self._start_listening(device)
        except ArrangerError as error:
            self.needs_another_rate = isinstance(error, RateError)
            self._let_go()
            raise
        self.needs_another_rate = False
        self.device, self._lost, self._idle_checks, self._moving_checks = device, None, 0, 0
        # If it goes, we wait for it. Another would be the laptop's speakers, or a card that JACK needs back.
        if (self.wanted_device or DEFAULT).casefold() == DEFAULT:
            self.wanted_device = device.name
        latency = f", {latency_s * 1000:.0f} ms" if latency_s else ""
        self._notices.tell(f"Audio: {device.name}, {tap.rate_hz} Hz{latency}")
        if self._buffer_ms and device.is_on("JACK"):
            self._notices.tell(
                "On JACK the server's period sets the buffer, so the buffer setting is not used."
            )

    def _start_listening(self, output: Device) -> float | None:
        """If the microphone cannot be had, the band plays without it."""
        if (microphone := self.microphone) and microphone.wanted:
            try:
                device, harmonist = microphone.find(self.system.all_devices(), output), microphone.harmonist
                source = (harmonist.callback_address, harmonist.userdata_address)
                latency_s = self._start_stream(self._plan(output, source)._replace(input=device))
            except AudioError as error:
                self._notices.warn(f"No microphone: {error} To try again, type 'microphone' and its name.")
                self._stop_stream()
                output = self.system.find(output.name)
            else:
                microphone.device = device
                self._notices.tell(f"Microphone: {device.name}")
                return latency_s
        return self._start_stream(self._plan(output))

    def _plan(self, output: Device, source: tuple[int, int] | None = None) -> StreamPlan:
        tap = self.tap
        addresses = (tap.callback_address, tap.plug(source).address, tap.frame_count_address)
        return StreamPlan(output, tap.rate_hz, *addresses, self._buffer_ms)

    def _let_go(self) -> None:
        self.device, self._idle_checks = None, 0
        if self.microphone:
            self.microphone.device = None
        if not self._is_closed:
            self._stand_in = self._stand_in or _StandIn(self.tap, self._notices)
        self._stop_stream()

    def _start_stream(self, plan: StreamPlan) -> float | None:
        """Returns the output's latency in seconds, if the system knows it."""
        device, stems = plan.output, self._stems
        if stems is None:
            return self.system.start(plan)
        channels = 2 * len(PAIR_NAMES) if device.is_on("JACK") else device.output_channels
        spread = Spread(plan.callback_address, plan.userdata_address, stems.address, channels)
        if device.is_on("JACK"):
            self._jack_ports = JackPorts(
                spread, device.bare_name, plan.input.bare_name if plan.input else None
            )
            self._notices.tell("Each part has a pair of JACK ports, under the name arranger-audio.")
            return None
        # A sound server offers any number of channels, and would mix them all into its two speakers.
        if len(spread.pair_names) < 2 or device.is_sound_server:
            self._notices.warn(f"{device.name} has no extra outputs, so the parts get none of their own.")
            return self.system.start(plan)
        latency_s = self.system.start(
            plan._replace(
                callback_address=spread.callback_address,
                userdata_address=spread.address,
                output_channels=2 * len(spread.pair_names),
            )
        )
        pairs = (f"{2 * n + 1}-{2 * n + 2} {name}" for n, name in enumerate(spread.pair_names))
        self._notices.tell(f"Outputs: {', '.join(pairs)}")
        return latency_s

    def _stop_stream(self) -> None:
        ports, self._jack_ports = self._jack_ports, None
        if ports:
            ports.close()
        self.system.stop()

    def _check(self) -> None:
        while self._synth.warnings:
            self._notices.warn(self._synth.warnings.pop(0))
        with self.system.in_use:
            self._check_device()

    def _check_device(self) -> None:
        is_moving = self.device is not None and self.tap.frames != self._checked_frames
        self._checked_frames = self.tap.frames
        self._idle_checks = 0 if is_moving else self._idle_checks + 1
        self._moving_checks += is_moving
        if self.device is None:
            if self._idle_checks >= _CHECKS_BETWEEN_RETRIES:
                self._retry()
        elif not self._idle_checks:
            self._count_dropouts(self.device)
        elif (
            self._idle_checks >= self._patience_checks(self.device)
            or not (self._jack_ports or self.system).is_playing
        ):
            self._notices.warn(
                "The audio device has gone. MIDI and recording go on. Sound returns when it is back."
            )
            self._lost, self._has_server_answered = self.device, False
            self._let_go()

    def _patience_checks(self, device: Device) -> int:
        has_played = self._moving_checks >= _SETTLING_CHECKS
        return _STALLED_ALSA_CHECKS if has_played and device.is_on("ALSA") else _STALLED_CHECKS

    def _retry(self) -> None:
        """A sound server that has just come back is given a second to take its cards."""
        self._idle_checks = 0
        had_answered = self._has_server_answered
        self._has_server_answered = self._lost is None or does_sound_server_answer(self._lost)
        if self._lost is None or (had_answered and self._has_server_answered):
            with suppress(ArrangerError):
                self._connect()

    def _count_dropouts(self, device: Device) -> None:
        """WASAPI reports none, but each leaves the count of frames behind the clock."""
        slips, self._seen_slips = self._clock.slips - self._seen_slips, self._clock.slips
        if device.is_on("WASAPI") and self._moving_checks > _SETTLING_CHECKS:
            self._unreported_dropouts += slips
