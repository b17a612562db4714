"""Under a master a take's MIDI lies on the DAW's bars. This moves its audio to the same places."""

import wave
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from arranger.errors import ArrangerError, Place
from arranger.files.atomic import replacing
from arranger.files.free_name import free_name
from arranger.live.audio.audio_tap import RING_FRAMES
from arranger.live.takes.audio_take import MAX_FRAMES

_FADE_S = 0.005
# A loop that comes round this nearly on time needs no splice.
_UNNOTICED_S = 0.002
# Less than this is no loss: a sliver at a splice, or a sound under -60 dB.
_SLIVER_S, _SILENT_PEAK = 0.05, 32
_CHUNK_FRAMES = 1 << 15


class Entrance(NamedTuple):
    """The first beat after the master started or jumped."""

    frame: int
    """Where it is in the recording."""
    lead_us: int
    """How long before it the master started."""
    due_us: float
    """Where the MIDI file has it."""


class _Entry(NamedTuple):
    """From `first_frame` of the recording on, the sound belongs `shift_frames` later in the file."""

    first_frame: int
    shift_frames: int


class _Piece(NamedTuple):
    start_frame: int
    end_frame: int
    shift_frames: int


def align_audio(path: Path, entrances: Sequence[Entrance]) -> Path | None:
    """If that leaves out anything that can be heard, the recording is kept too, and its path returned."""
    try:
        with wave.open(str(path)) as recording:
            channels, sample_bytes, rate_hz, frames, *_ = recording.getparams()
    except (OSError, EOFError, wave.Error):
        raise ArrangerError("this file is gone or damaged.", Place(str(path))) from None
    if (channels, sample_bytes) != (2, 2):
        raise ArrangerError("this file has been changed since it was recorded.", Place(str(path)))
    # One that is as full as this may go on in a second file.
    if frames > MAX_FRAMES - RING_FRAMES:
        return None
    pieces = _pieces(entrances, frames, rate_hz)
    if not pieces or pieces[-1].end_frame + pieces[-1].shift_frames > MAX_FRAMES:
        return None
    with replacing(path) as scratch:
        with wave.open(str(path)) as recording, wave.open(str(scratch), "wb") as aligned:
            aligned.setparams(recording.getparams()._replace(nframes=0))
            for piece in pieces:
                _copy(recording, aligned, piece)
            loses_sound = _has_sound_between(recording, pieces)
        return path.rename(free_name(path.with_stem(f"{path.stem} as played"))) if loses_sound else None


def _pieces(entrances: Sequence[Entrance], frames: int, rate_hz: int) -> list[_Piece]:
    """Each ends where the next begins, in the recording or in the file, whichever comes first."""
    kept: list[_Entry] = []
    for frame, lead_us, due_us in entrances:
        first_frame, shift = frame - round(lead_us * rate_hz / 1e6), round(due_us * rate_hz / 1e6) - frame
        if not kept or abs(shift - kept[-1].shift_frames) > _UNNOTICED_S * rate_hz:
            kept.append(_Entry(max(first_frame - round(_FADE_S * rate_hz), -shift, 0), shift))
    pieces = (
        _Piece(start, min(next_start, next_start + next_shift - shift, frames), shift)
        for (start, shift), (next_start, next_shift) in pairwise([*kept, _Entry(frames, MAX_FRAMES)])
    )
    return [piece for piece in pieces if piece.start_frame < piece.end_frame]


def _copy(recording: wave.Wave_read, aligned: wave.Wave_write, piece: _Piece) -> None:
    start, end, shift = piece
    while (missing := start + shift - aligned.getnframes()) > 0:
        aligned.writeframes(np.zeros((min(missing, _CHUNK_FRAMES), 2), np.int16).tobytes())
    fade_frames = _FADE_S * recording.getframerate()
    # The file's first downbeat has nothing before it to fade in over.
    fade_from = start if start + shift else start - fade_frames
    for first, chunk in _chunks(recording, start, end):
        frames = np.arange(first, first + len(chunk))
        gains = np.minimum(np.minimum(frames - fade_from, end - frames) / fade_frames, 1)
        aligned.writeframes(np.rint(chunk * gains[:, None]).astype(np.int16).tobytes())


def _has_sound_between(recording: wave.Wave_read, pieces: list[_Piece]) -> bool:
    starts = [*(piece.start_frame for piece in pieces), recording.getnframes()]
    gaps = zip([0, *(piece.end_frame for piece in pieces)], starts, strict=True)
    return any(
        np.abs(chunk).max() > _SILENT_PEAK
        for start, end in gaps
        if end - start > _SLIVER_S * recording.getframerate()
        for _, chunk in _chunks(recording, start, end)
    )


def _chunks(recording: wave.Wave_read, start: int, end: int) -> Iterator[tuple[int, NDArray[np.int16]]]:
    recording.setpos(start)
    for first in range(start, end, _CHUNK_FRAMES):
        data = recording.readframes(min(_CHUNK_FRAMES, end - first))
        yield first, np.frombuffer(data, np.int16).reshape(-1, 2)
