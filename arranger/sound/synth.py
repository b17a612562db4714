"""The sound module: timed MIDI goes in, and stereo comes out, to a caller or straight to PortAudio."""

import math
import threading
import weakref
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from arranger.errors import ArrangerError
from arranger.gs.module.state import PART_INDEXES
from arranger.gs.module.tones import Preset
from arranger.midi.files.song_bank import read_song_bank
from arranger.midi.messages import Port
from arranger.sound.banks.bank_search import Layer
from arranger.sound.banks.banks import Banks, Sound
from arranger.sound.banks.modulators import curves
from arranger.sound.banks.sample_loader import SampleLoader, SampleStore
from arranger.sound.event_queue import EventQueue
from arranger.sound.machine_code import EFFECTS, NOTES, VOICES, is_compiled, machine_code
from arranger.sound.memory.layout import (
    BLOCK_FRAMES,
    LOOKAHEAD_FRAMES,
    MAX_POLYPHONY,
    MAX_RATE_HZ,
    MIN_RATE_HZ,
    PART_COUNT,
    RING_EVENTS,
)
from arranger.sound.memory.records import Record, allocate
from arranger.sound.memory.state import FULL_SCALE, OUTPUT_COUNT, STATE
from arranger.sound.performer import Performer
from arranger.sound.voices.sound_chooser import Levels, SoundChooser

Audio = NDArray[np.float32]

_SMOOTHING_SECONDS = 0.004
# Enough for a reset, and few enough that a flood cannot make a block late.
_LIVE_EVENTS_PER_BLOCK = 256


def part_index(port: int, channel: int) -> int:
    """The song parts are 0 to 15, by channel; the keyboard parts are 16 to 22, in the order of theirs."""
    return PART_INDEXES[Port(port), channel]


class _Clock:
    """The time of the message in hand, in seconds. One that is played at once has no frame of its own."""

    def __init__(self, state: Record, rate_hz: int) -> None:
        self.sent_frame = 0
        self._rendered, self._rate_hz = state["frames_rendered"], rate_hz

    def __call__(self) -> float:
        return max(self.sent_frame, int(self._rendered[0])) / self._rate_hz


class Synth:
    """One thread calls `send`. The audio comes either from `render` or from the callback, never from both."""

    def __init__(
        self,
        banks: Sequence[Layer | Path] | SampleStore,
        rate_hz: int,
        polyphony: int = 256,
        stems: bool = False,
        levels: Levels | None = None,
    ) -> None:
        if not MIN_RATE_HZ <= rate_hz <= MAX_RATE_HZ:
            raise ArrangerError(f"{rate_hz} Hz is not a usable rate. Use {MIN_RATE_HZ} to {MAX_RATE_HZ}.")
        if not 1 <= polyphony <= MAX_POLYPHONY:
            raise ArrangerError(f"{polyphony} is not a usable polyphony. Use 1 to {MAX_POLYPHONY}.")
        self.rate_hz = rate_hz
        self.samples = banks if isinstance(banks, SampleStore) else SampleStore(Banks(banks))
        self._banks, self._levels = self.samples.banks, levels
        self._code, self._notes, self._voices = machine_code(), machine_code(NOTES), machine_code(VOICES)
        self.warnings: list[str] = self._banks.warnings
        """Each is given once. The driver shows and removes them."""
        self.latency_frames = BLOCK_FRAMES + LOOKAHEAD_FRAMES
        """A message for frame n is heard at frame n plus this."""
        self._state = self._new_state(polyphony, stems)
        self.userdata_address: int = self._state.ctypes.data
        """The callback's state, which lasts as long as this Synth does."""
        self._queue = EventQueue(self._state, self._banks.warn)
        self._loader = SampleLoader(self.samples)
        self._clock = _Clock(self._state, rate_hz)
        self._chooser = SoundChooser(self._banks, levels)
        self._song_banks: dict[Path, dict[Preset, Sound]] = {}
        self._performer = Performer(self._chooser, self._loader, self._queue, self._clock, rate_hz, stems)
        # The performer and its module refer to each other, and a live driver keeps the collector away.
        weakref.finalize(self, vars(self._performer).clear)
        self._queue.commit(0, at_once=False)

    def send(self, frame: int, port: int, data: bytes, at_once: bool = False) -> None:
        """Queues one message, in order of frames. `at_once` plays it in the next block instead."""
        self._clock.sent_frame = frame
        self._performer.receive(port, data)
        self._queue.commit(frame, at_once)

    def keep_time(self, frame: int, tempo_bpm: float | None = None, quarters: float | None = None) -> None:
        """Tells the effects the tempo, or how far the music is from its start. It is in order with `send`."""
        self._performer.keep_time(frame, tempo_bpm, quarters)
        self._queue.commit(frame, at_once=False)

    def set_model(self, name: str) -> None:
        self._performer.module.set_model(name)

    def set_song_playing(self, is_playing: bool) -> None:
        """While a song and not a style has the song parts, their new notes are quieter and untrimmed."""
        if is_playing != self._chooser.is_song_playing:
            self._performer.set_song_playing(is_playing)

    def set_levels_matched(self, are_matched: bool) -> None:
        if are_matched != self._chooser.matches_levels:
            self._chooser.matches_levels = are_matched
            self._performer.choose_sounds()

    def set_song_bank(self, song: Path | None) -> None:
        """Songs then play on the bank that is inside this .rmi file. Not once the Synth is live."""
        if song and song not in self._song_banks:
            self._song_banks[song] = {}
            try:
                self._song_banks[song] = self._banks.add_song_bank(song, *read_song_bank(song))
            except ArrangerError as error:
                self._banks.warn(f"{error} The song plays on the usual bank instead.")
            self._point_at_tables(self._state)
            self._loader.has_undecoded = self.samples.has_undecoded
        self._chooser.song_sounds = self._song_banks[song] if song else {}
        self._performer.choose_sounds()

    def audition(self, part: int, sound: Sound) -> None:
        """The part plays this sound until it is told anything but notes and controllers."""
        self._performer.audition(part, sound)

    def render(self, frames: int) -> Audio:
        """The next (frames, 2) of the mix. Every message for an earlier frame must have been sent."""
        mix = np.empty((frames, 2), np.float32)
        self._render(mix, None)
        return mix

    def plan_render(self, frames: int) -> Callable[[], tuple[Audio, Audio | None]]:
        """Returns the job of making the next mix, and stems if there are any.

        Another thread may do it, while this one goes on to `send` the messages for later frames.
        """
        mix, stems = np.empty((frames, 2), np.float32), None
        if self._read("output_count") == OUTPUT_COUNT:
            stems = np.empty((PART_COUNT, frames, 2), np.float32)
        self._get_ready()
        if self._queue.refill() is not None:
            # The ring is too small for all the events, and only this thread may top it up.
            self._render(mix, stems)
            return lambda: (mix, stems)

        def job() -> tuple[Audio, Audio | None]:
            self._fill(mix, stems)
            return mix, stems

        return job

    @property
    def lacks_effects(self) -> bool:
        """An effect has been asked for, and its kernels are not loaded. A render would compile them."""
        return self._performer.has_used_effects and not self._state["effects_program"].item()

    def render_stems(self, frames: int) -> tuple[Audio, Audio, NDArray[np.bool_]]:
        """The mix; each part without reverb and chorus, as (23, frames, 2); and which have sounded so far."""
        if self._read("output_count") != OUTPUT_COUNT:
            raise ValueError("stems need a Synth that was made with stems=True")
        mix, stems = np.empty((frames, 2), np.float32), np.empty((PART_COUNT, frames, 2), np.float32)
        self._render(mix, stems)
        return mix, stems, self._state["parts"]["has_sounded"][0] != 0

    @property
    def joined_stems(self) -> list[tuple[int, int]]:
        """Each part that has sounded in another's stem because they share an effect, and that other."""
        return sorted(self._performer.joined_buses)

    @property
    def is_silent(self) -> bool:
        """Nothing sounds, rings on or waits to be played."""
        state = self._state
        is_ringing = any(state[effect]["awake_frames"][0] for effect in ("reverb", "chorus", "delay"))
        is_ringing |= bool(state["slots"]["awake_frames"].any())
        has_drained = self._read("silent_frames") >= min(2 * BLOCK_FRAMES, self._read("block_frame"))
        return (
            has_drained and not is_ringing and not state["voices"]["is_active"].any() and self._queue.is_empty
        )

    @property
    def callback_address(self) -> int:
        """A PortAudio callback for float32 stereo. Asking for it makes this a live Synth."""
        if not self._queue.is_live:
            self._queue.go_live()
            self._state["events_per_block"], self._state["unread_frames"] = _LIVE_EVENTS_PER_BLOCK, 0
            self.latency_frames = LOOKAHEAD_FRAMES
            # Writing to every page now keeps page faults out of the audio thread.
            self._state.view(np.uint8)[::1024] |= 0
            if is_compiled(EFFECTS):
                self._load_effects()
            else:
                threading.Thread(target=self._compile_effects, name="compiling effects", daemon=True).start()
            self._performer.go_live()
            self._loader.go_live()
            weakref.finalize(self, self._loader.stop)
            if self._levels:
                self._levels.go_live()
                weakref.finalize(self, self._levels.stop)
                self._performer.choose_sounds()
        return self._code.callback_address

    def wait_for_samples(self) -> None:
        """Returns when a live Synth has read in, and measured, every sound that has been chosen."""
        self._loader.wait()
        if self._levels:
            self._levels.wait()

    @property
    def frames_rendered(self) -> int:
        return self._read("frames_rendered")

    @property
    def underflows(self) -> int:
        return self._read("underflows")

    @property
    def voice_count(self) -> int:
        return self._read("voice_count")

    @property
    def limited_frames(self) -> int:
        """For how many frames the limiter has had to turn the mix down."""
        return self._read("limited_frames")

    def part_peaks(self) -> list[float]:
        """Each part's peak since the last call, by `part_index`, from its voices' gains. For any thread."""
        peaks = self._state["parts"]["peak"][0]
        found, peaks[:] = (peaks * FULL_SCALE).tolist(), 0
        return list(found)

    def _read(self, field: str) -> int:
        return int(self._state[field][0])

    def _new_state(self, polyphony: int, stems: bool) -> Record:
        state = allocate(STATE)
        state["rate_hz"], state["polyphony"] = self.rate_hz, polyphony
        state["output_count"] = OUTPUT_COUNT if stems else 1
        state["smoothing"] = 1 - math.exp(-BLOCK_FRAMES / (_SMOOTHING_SECONDS * self.rate_hz))
        state["notes_program"] = self._notes.callback_address
        state["voices_program"] = self._voices.callback_address
        state["curves"] = curves()
        state["limiter"]["gain"] = 1
        state["events_per_block"] = 2 * RING_EVENTS
        # Output lags by a block, so that no block is made before all of its messages can have been sent.
        state["unread_frames"] = BLOCK_FRAMES
        self._point_at_tables(state)
        return state

    def _point_at_tables(self, state: Record) -> None:
        for name in ("zones", "modulators", "samples"):
            table = getattr(self._banks, name)
            state[name] = (table.ctypes.data, len(table))

    def _compile_effects(self) -> None:
        """The band plays on meanwhile, without them."""
        try:
            self._load_effects()
        except ArrangerError as error:
            self._banks.warn(f"the insertion effects stay off: {error}")

    def _load_effects(self) -> None:
        self._effects = machine_code(EFFECTS)
        self._code.store_release(self._state["effects_program"].ctypes.data, self._effects.callback_address)

    def _get_ready(self) -> None:
        self._loader.wait()
        if self.lacks_effects:
            self._load_effects()

    def _render(self, mix: Audio, stems: Audio | None) -> None:
        self._get_ready()
        done = 0
        while done < len(mix):
            count = len(mix) - done
            if (waiting_frame := self._queue.refill()) is not None:
                count = min(count, max(waiting_frame - self.frames_rendered, 1))
            piece = None if stems is None else np.empty((PART_COUNT, count, 2), np.float32)
            self._fill(mix[done : done + count], piece)
            if stems is not None:
                stems[:, done : done + count] = piece
            done += count

    def _fill(self, mix: Audio, stems: Audio | None) -> None:
        """Both are contiguous. The kernels run without the GIL."""
        if stems is not None:
            self._state["stems"] = (stems.ctypes.data, stems.size)
        has_failed = self._code.callback(None, mix.ctypes.data, len(mix), None, 0, self.userdata_address)
        if stems is not None:
            self._state["stems"] = (0, 0)
        if has_failed:
            raise IndexError("a sound kernel went outside one of its arrays")
