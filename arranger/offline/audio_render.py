"""Playing a performance on the sound module, a block of audio at a time.

The kernels make each block on a second core, while this thread writes out the last and plays the next.
"""

import threading
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from arranger.engine.outputs import SONG_TEMPO, Beat, Singing, Sound, State
from arranger.recording.performance import End, Step
from arranger.sound.synth import Synth

if TYPE_CHECKING:
    from arranger.offline.voice_render import VoiceRender

BLOCK_FRAMES = 8192
# Long enough that handing a block to another thread costs next to nothing. Stems take more memory.
LONG_BLOCK_FRAMES, _LONG_STEM_FRAMES = 16 * BLOCK_FRAMES, 2 * BLOCK_FRAMES
# The tail ends when the module is silent. A sound with no end, such as a stuck delay, is faded out here.
MAX_TAIL_SECONDS = 30

Samples = NDArray[np.float32]


class Block(NamedTuple):
    mix: Samples
    """(frames, 2)"""
    stems: Samples | None = None
    """(23, frames, 2), and with a singer two more"""


class _Rendering(threading.Thread):
    """One block. This is no Future, since importing those takes as long as rendering seconds of music."""

    def __init__(self, job: Callable[[], tuple[Samples, Samples | None]]) -> None:
        super().__init__(name="rendering")
        self._job = job
        self._outcome: Block | Exception

    def run(self) -> None:
        try:
            self._outcome = Block(*self._job())
        except Exception as error:
            self._outcome = error

    def result(self) -> Block:
        self.join()
        if isinstance(self._outcome, Exception):
            raise self._outcome
        return self._outcome


class AudioRender:
    def __init__(
        self,
        synth: Synth,
        rate_hz: int,
        with_stems: bool,
        warn: Callable[[str], None],
        voice: "VoiceRender | None" = None,
        prepare_effects: Callable[[], None] = lambda: None,
    ) -> None:
        self._voice = voice
        self._synth = synth
        self._rate_hz = rate_hz
        self._long_frames = _LONG_STEM_FRAMES if with_stems else LONG_BLOCK_FRAMES
        self._prepare_effects = prepare_effects
        self._rendering: _Rendering | None = None
        self._warn = warn
        self._frame = 0

    def blocks(self, steps: Iterable[Step]) -> Iterator[Block]:
        """The module's delay is left off the front, so that the audio lines up with the MIDI export."""
        unwanted = self._synth.latency_frames
        for mix, stems in self._delayed_blocks(steps):
            yield Block(mix[unwanted:], None if stems is None else stems[:, unwanted:])
            unwanted = max(unwanted - len(mix), 0)

    def _delayed_blocks(self, steps: Iterable[Step]) -> Iterator[Block]:
        frame = 0
        for step in steps:
            frame = (step.time_us * self._rate_hz + 500_000) // 1_000_000
            while frame - self._frame >= self._long_frames:
                yield from self._render_aside(self._long_frames)
            if isinstance(step, Sound):
                self._synth.send(frame, step.port, step.data)
            elif isinstance(step, Singing) and self._voice:
                self._voice.follow(frame, step.cue)
            elif isinstance(step, Beat):
                self._synth.keep_time(frame, quarters=step.quarters)
            elif isinstance(step, State) and step.name in ("tempo", SONG_TEMPO):
                self._synth.keep_time(frame, *map(float, step.value.split()))
            elif isinstance(step, State) and step.name == "model":
                self._synth.set_model(step.value)
            elif isinstance(step, State) and step.name == "song":
                self._synth.set_song_playing(step.value == "on")
            elif isinstance(step, State) and step.name == "song-bank":
                # This moves the tables that the kernels read.
                yield from self._collect()
                self._synth.set_song_bank(None if step.value == "off" else Path(step.value))
            elif isinstance(step, State) and step.name == "match-levels":
                self._synth.set_levels_matched(step.value == "on")
            elif isinstance(step, End):
                yield from self._catch_up(frame)
                # The last messages must be heard before silence is judged.
                yield self._render(BLOCK_FRAMES)
                yield self._render(self._synth.latency_frames + 1)
        yield from self._catch_up(frame)
        yield from self._tail()

    def _catch_up(self, frame: int) -> Iterator[Block]:
        yield from self._collect()
        while frame - self._frame >= BLOCK_FRAMES:
            yield self._render(BLOCK_FRAMES)

    def _tail(self) -> Iterator[Block]:
        while self._voice and self._voice.is_singing:
            yield self._render(BLOCK_FRAMES)
        last_frame = self._frame + MAX_TAIL_SECONDS * self._rate_hz
        while not self._synth.is_silent or (self._voice and self._voice.is_ringing):
            block = self._render(BLOCK_FRAMES)
            if self._frame < last_frame:
                yield block
                continue
            fade = np.linspace(1, 0, BLOCK_FRAMES, dtype=np.float32)[:, None]
            yield Block(block.mix * fade, None if block.stems is None else block.stems * fade)
            return

    def _render(self, frames: int) -> Block:
        return self._finished(Block(*self._plan(frames)()))

    def _render_aside(self, frames: int) -> Iterator[Block]:
        """Begins a block, and yields the one before it."""
        earlier = self._rendering.result() if self._rendering else None
        self._rendering = _Rendering(self._plan(frames))
        self._rendering.start()
        if earlier:
            yield self._finished(earlier)

    def _collect(self) -> Iterator[Block]:
        rendering, self._rendering = self._rendering, None
        if rendering:
            yield self._finished(rendering.result())

    def _plan(self, frames: int) -> Callable[[], tuple[Samples, Samples | None]]:
        if self._synth.lacks_effects:
            self._prepare_effects()
        self._frame += frames
        return self._synth.plan_render(frames)

    def _finished(self, block: Block) -> Block:
        if self._voice:
            block = Block(block.mix, self._voice.add_to(*block))
        while self._synth.warnings:
            self._warn(self._synth.warnings.pop(0))
        return block
