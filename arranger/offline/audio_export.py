"""Writing audio files as the blocks come, each whole or not at all."""

import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile

from arranger.errors import ArrangerError, Place
from arranger.files.atomic import replacing
from arranger.offline.audio_render import BLOCK_FRAMES, Block, Samples
from arranger.sound.quantizing import quantized

_MAX_WAV_BYTES = (1 << 32) - 4096


class AudioFormat(NamedTuple):
    rate_hz: int
    bits: int


class Stems(NamedTuple):
    folder: Path
    names: Mapping[int, str]
    """By the part's index in a block."""


class _AudioFile:
    def __init__(self, file: soundfile.SoundFile, path: Path, audio_format: AudioFormat) -> None:
        self._file = file
        self._path = path
        self._format = audio_format
        self._frames = 0

    def write(self, samples: Samples) -> None:
        check_wav_size(self._path, self._frames + len(samples), self._format)
        steps = quantized(samples, self._format.bits, self._frames)
        self._file.buffer_write(steps, "int16" if self._format.bits == 16 else "int32")
        self._frames += len(samples)

    def write_silence(self, frames: int) -> None:
        for start in range(0, frames, BLOCK_FRAMES):
            self.write(np.zeros((min(BLOCK_FRAMES, frames - start), 2), np.float32))


def export_audio(
    blocks: Iterable[Block], path: Path | None, stems: Stems | None, audio_format: AudioFormat
) -> list[Path]:
    """Returns the stems that were written: one for each part that sounds, all as long as the mix."""
    with ExitStack() as files:
        mix = files.enter_context(_audio_file(path, audio_format)) if path else None
        parts: dict[int, _AudioFile] = {}
        written: list[Path] = []
        frames = 0
        for block in blocks:
            if mix:
                mix.write(block.mix)
            for index, samples in enumerate(() if block.stems is None else block.stems):
                if stems and index not in parts and samples.any():
                    written.append(stems.folder / f"{stems.names[index]}.wav")
                    parts[index] = files.enter_context(_audio_file(written[-1], audio_format))
                    parts[index].write_silence(frames)
                if index in parts:
                    parts[index].write(samples)
            frames += len(block.mix)
    return written


def check_wav_size(path: Path, frames: int, audio_format: AudioFormat) -> None:
    if frames * audio_format.bits // 4 > _MAX_WAV_BYTES and path.suffix.lower() == ".wav":
        raise ArrangerError("a WAV file cannot be over 4 GB. Write .flac, or lower --rate.", Place(str(path)))


@contextmanager
def _audio_file(path: Path, audio_format: AudioFormat) -> Iterator[_AudioFile]:
    rate_hz, subtype, kind = audio_format.rate_hz, f"PCM_{audio_format.bits}", path.suffix[1:].upper()
    with replacing(path) as scratch, scratch.open("wb+") as raw:
        # On Windows, libsndfile may have a C library of its own, to which our descriptors mean nothing.
        target = str(scratch) if sys.platform == "win32" else raw.fileno()
        try:
            file = soundfile.SoundFile(target, "w", rate_hz, 2, subtype, format=kind, closefd=False)
            try:
                yield _AudioFile(file, path, audio_format)
            except BaseException:
                with suppress(soundfile.LibsndfileError):
                    file.close()
                raise
            file.close()
        except soundfile.LibsndfileError as error:
            cause = f"cannot be written: {error.error_string} Is the disk full?"
            raise ArrangerError(cause, Place(str(path))) from error
