"""A recording of what the speakers played, as a WAV file that is whole after every write."""

import os
import wave
from contextlib import suppress
from pathlib import Path

from arranger.files.free_name import free_name
from arranger.live.audio.audio_tap import AudioTap
from arranger.sound.machine_code import QUANTIZER, machine_code
from arranger.sound.quantizing import quantized

_SAMPLE_BYTES = 2
# Many programs read a WAV's sizes as signed. Past this, three hours at 48 kHz, a second file takes over.
MAX_FRAMES = (2**31 - 2**24) // (2 * _SAMPLE_BYTES)


class AudioTake:
    def __init__(self, path: Path, tap: AudioTap) -> None:
        # Should it have to be compiled, the take begins afterwards, and the disk thread is not held up.
        machine_code(QUANTIZER)
        self.paths: list[Path] = []
        self._tap = tap
        self.first_frame = self._next_frame = tap.frames
        self._begin(path)

    def catch_up(self) -> None:
        block = self._tap.read(self._next_frame)
        self._next_frame += len(block)
        if self._wave.getnframes() + len(block) > MAX_FRAMES:
            self.close()
            self._begin(free_name(self.paths[0]))
        # This also corrects the sizes in the header.
        self._wave.writeframes(quantized(block, 8 * _SAMPLE_BYTES, self._wave.getnframes()).tobytes())
        self._file.flush()
        os.fsync(self._file.fileno())

    def close(self) -> None:
        for opened in (self._wave, self._file):
            with suppress(OSError):
                opened.close()

    def _begin(self, path: Path) -> None:
        self._file = path.open("xb")
        self.paths.append(path)
        self._wave = wave.Wave_write(self._file)
        self._wave.setparams((2, _SAMPLE_BYTES, self._tap.rate_hz, 0, "NONE", ""))
