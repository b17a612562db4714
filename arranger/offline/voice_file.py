"""A recording of a singer, read a block at a time as one channel at the render's rate."""

import math
from pathlib import Path

import numpy as np
import soundfile
from numpy.typing import NDArray

from arranger.errors import ArrangerError, Place
from arranger.recording.performance import check_length

LOWEST_RATE_HZ, HIGHEST_RATE_HZ = 4_000, 384_000
MOST_CHANNELS = 8

_ZERO_CROSSINGS, _PHASES, _KEPT_BAND = 12, 1024, 0.94


class _Stream(soundfile.SoundFile):  # type: ignore[misc]
    def seekable(self) -> bool:
        """Otherwise soundfile seeks after every read, which garbles an MP3."""
        return False


class VoiceFile:
    def __init__(self, path: Path, rate_hz: int) -> None:
        self._place = place = Place(str(path))
        try:
            # For the system's own words on a file that is missing or locked.
            path.open("rb").close()
            self._file = file = _Stream(path)
        except OSError as error:
            raise ArrangerError(f"cannot be read: {error.strerror or error}.", place) from error
        except (soundfile.LibsndfileError, TypeError) as error:
            raise ArrangerError(
                "this is not audio that can be read. Save it as a WAV file.", place
            ) from error
        if not LOWEST_RATE_HZ <= file.samplerate <= HIGHEST_RATE_HZ or file.channels > MOST_CHANNELS:
            limits = f"{MOST_CHANNELS} channels, and a rate of {LOWEST_RATE_HZ} to {HIGHEST_RATE_HZ} Hz"
            raise ArrangerError(f"a voice may have up to {limits}.", place)
        if not file.frames:
            raise ArrangerError("this recording is empty.", place)
        check_length(file.frames * 1_000_000 // file.samplerate, place)
        self._step = file.samplerate / rate_hz
        self.frames = math.ceil(file.frames / self._step)
        band = _KEPT_BAND * min(1, 1 / self._step)
        self._reach = reach = math.ceil(_ZERO_CROSSINGS / band)
        distances = np.arange(1 - reach, reach + 1) - np.arange(_PHASES)[:, None] / _PHASES
        window = np.cos(np.pi / 2 * distances / reach) ** 4
        self._weights = (band * np.sinc(band * distances) * window).astype(np.float32)
        self._read_frames, self._kept = 0, np.zeros(0, np.float32)

    def read(self, first: int, count: int) -> NDArray[np.float32]:
        """Each call begins no earlier than the last. Before the start and after the end there is silence."""
        if self._step == 1:
            return self._own_frames(first, first + count)
        whole, phases = np.divmod(
            (np.arange(first, first + count) * self._step * _PHASES).astype(int), _PHASES
        )
        own = self._own_frames(int(whole[0]) + 1 - self._reach, int(whole[-1]) + 1 + self._reach)
        around = np.lib.stride_tricks.sliding_window_view(own, 2 * self._reach)[whole - whole[0]]
        return np.einsum("ij,ij->i", around, self._weights[phases])  # type: ignore[no-any-return]

    def close(self) -> None:
        self._file.close()

    def _own_frames(self, first: int, stop: int) -> NDArray[np.float32]:
        if (count := stop - self._read_frames) > 0:
            try:
                fresh = self._file.read(count, "float32", always_2d=True, fill_value=0)
            except soundfile.LibsndfileError as error:
                raise ArrangerError(
                    f"this recording is damaged: {error.error_string}", self._place
                ) from error
            mono = np.nan_to_num(fresh, posinf=0, neginf=0).clip(-8, 8).mean(axis=1)
            self._kept, self._read_frames = np.concatenate((self._kept, mono)), stop
        wanted = self._read_frames - first
        self._kept = np.pad(self._kept[-wanted:], (max(wanted - len(self._kept), 0), 0))
        return self._kept[: stop - first]
