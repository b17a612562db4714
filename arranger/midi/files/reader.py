"""The one reader of MIDI files. It plays what can be played, and says what was wrong.

mido's reader refuses a whole file for a missing last byte, a chunk that is no track (as every Yamaha style
has), an .rmi wrapper or running status after a SysEx. It also takes several times as long.
"""

import re
from pathlib import Path
from typing import NamedTuple

from arranger.errors import ArrangerError, Place
from arranger.files.code_pages import Guess
from arranger.files.text import read_bytes
from arranger.midi.files.events import META, FileEvent, Meta, tempo_event
from arranger.midi.files.signatures import HEADER, looks_like_midi, other_kind
from arranger.midi.files.song_bank import MAX_RMI_BYTES, song_bank_in
from arranger.midi.files.text_encoding import decode_text, guess_encoding
from arranger.midi.files.track_reader import TrackReader

MAX_FILE_BYTES = 32 << 20
MAX_EVENTS = 1_000_000
MAX_CHUNKS = 4096

_TRACK = b"MTrk"
_USUAL_TICKS_PER_QUARTER = 480
_CHUNK_NAME = re.compile(rb"[A-Za-z][ -~]{3}")


class MidiFile(NamedTuple):
    format: int
    """In format 2 the tracks are played one after another, otherwise together."""
    ticks_per_quarter: int
    tracks: tuple[tuple[FileEvent, ...], ...]
    """Each closes with End of Track. A file timed in SMPTE frames is given a tempo of a quarter a second."""
    other_chunks: tuple[tuple[bytes, bytes], ...]
    """The name and body of each chunk that is no track."""
    encoding_guess: Guess
    warnings: tuple[str, ...]
    has_bank: bool = False
    """It is an .rmi file with a sound bank inside."""

    @property
    def encoding(self) -> str:
        return self.encoding_guess.page.codec

    def text(self, event: FileEvent) -> str:
        """Of a text event, such as a name, a marker or a lyric."""
        return decode_text(event.payload, self.encoding)


def read_midi_file(path: Path) -> MidiFile:
    limit_bytes = MAX_RMI_BYTES if path.suffix.lower() == ".rmi" else MAX_FILE_BYTES
    return parse_midi_file(read_bytes(path, limit_bytes), str(path))


def parse_midi_file(data: bytes, source: str) -> MidiFile:
    """`source` names the file in errors and warnings."""
    if not looks_like_midi(data):
        kind = other_kind(data) or "it does not begin as one does"
        raise ArrangerError(f"is not a MIDI file: {kind}.", Place(source))
    if bank := song_bank_in(data):
        data = data.replace(bank.data, b"", 1)
        if len(data) > MAX_FILE_BYTES or not looks_like_midi(data):
            cause = f"beside its bank, it has no music or over {MAX_FILE_BYTES >> 20} MB of it, the limit."
            raise ArrangerError(cause, Place(source))
    return _FileReader(_unwrapped(data), source).read()._replace(has_bank=bank is not None)


def _unwrapped(data: bytes) -> bytes:
    """Takes off an .rmi file's wrapper, or the header that an old Macintosh put in front."""
    start = 0 if data.startswith(HEADER) else data.index(HEADER + b"\0\0\0")
    if data.startswith(b"RIFF") and data[start - 8 : start - 4] == b"data":
        size = int.from_bytes(data[start - 4 : start], "little")
        if _TRACK not in data[start + size :]:
            return data[start : start + size]
    return data[start:]


class _FileReader:
    def __init__(self, data: bytes, source: str) -> None:
        self._data = data
        self._place = Place(source)
        self._faults: dict[str, None] = {}
        self._tracks: list[tuple[FileEvent, ...]] = []
        self._other_chunks: list[tuple[bytes, bytes]] = []
        self._event_count = 0

    def read(self) -> MidiFile:
        length, file_format, track_count, division = (
            int.from_bytes(self._data[start:stop]) for start, stop in ((4, 8), (8, 10), (10, 12), (12, 14))
        )
        self._read_chunks(8 + length if length > 6 and self._is_chunk(8 + length) else 14)
        if not self._tracks:
            raise ArrangerError("has no tracks: it is cut off or damaged. Get another copy.", self._place)
        if track_count != len(self._tracks):
            self._warn(f"the header counts {track_count} tracks, but {len(self._tracks)} were found")
        if file_format > 2 or (file_format == 0 and len(self._tracks) > 1):
            self._warn(f"format {file_format} does not fit its tracks; they are played together")
            file_format = 1
        ticks_per_quarter = self._ticks_per_quarter(division)
        metas = (event for track in self._tracks for event in track if event.data[0] == META)
        texts = (event for event in metas if Meta.TEXT <= event.data[1] <= 0x0F)
        return MidiFile(
            file_format,
            ticks_per_quarter,
            tuple(self._tracks),
            tuple(self._other_chunks),
            guess_encoding(texts),
            tuple(f"{self._place}: {fault}." for fault in self._faults),
        )

    def _warn(self, fault: str) -> None:
        self._faults[fault] = None

    def _read_chunks(self, position: int) -> None:
        for _ in range(MAX_CHUNKS):
            if position >= len(self._data):
                return
            if not self._is_chunk(position):
                self._warn("bytes outside any track were left out")
                position = self._next_track(position + 1)
            elif self._data.startswith(_TRACK, position):
                position = self._read_track(position + 8)
            else:
                stop = self._stated_end(position + 8)
                self._other_chunks.append(
                    (self._data[position : position + 4], self._data[position + 8 : stop])
                )
                position = stop
        raise ArrangerError(f"has over {MAX_CHUNKS} tracks and other chunks, the limit.", self._place)

    def _read_track(self, start: int) -> int:
        """Returns where the next chunk should be. A stated length is believed only if one is there."""
        stated = self._stated_end(start)
        is_believed = stated == len(self._data) or self._is_chunk(stated)
        stop = stated if is_believed else self._next_track(start)
        reader = TrackReader(self._data, min(start, stop), stop, self._warn)
        reader.read(MAX_EVENTS - self._event_count)
        self._event_count += len(reader.events)
        if self._event_count > MAX_EVENTS:
            raise ArrangerError(f"has over {MAX_EVENTS:,} events, the limit. Split it.", self._place)
        self._tracks.append(tuple(reader.events))
        if reader.position != stated and reader.position < len(self._data):
            self._warn("a track is not as long as it says")
        return min(stop, self._next_track(reader.position)) if is_believed else reader.position

    def _stated_end(self, start: int) -> int:
        return start + int.from_bytes(self._data[start - 4 : start])

    def _is_chunk(self, position: int) -> bool:
        if self._data.startswith(_TRACK, position):
            return True
        return bool(_CHUNK_NAME.match(self._data, position)) and self._stated_end(position + 8) <= len(
            self._data
        )

    def _next_track(self, position: int) -> int:
        found = self._data.find(_TRACK, position)
        return found if found >= 0 else len(self._data)

    def _ticks_per_quarter(self, division: int) -> int:
        frames_per_second, ticks_per_frame = 256 - (division >> 8), division & 0xFF
        if 0 < division < 0x8000:
            return division
        if division == 0 or ticks_per_frame == 0:
            self._warn(
                f"the header gives no time base; {_USUAL_TICKS_PER_QUARTER} ticks a quarter is assumed"
            )
            return _USUAL_TICKS_PER_QUARTER
        # SMPTE time is absolute, so tempo events do not count. 29 stands for 29.97 frames a second.
        is_drop_frame = frames_per_second == 29
        tempo = FileEvent(0, tempo_event(1_001_000 if is_drop_frame else 1_000_000))
        self._tracks = [(tempo, *(e for e in track if e.meta != Meta.TEMPO)) for track in self._tracks]
        return (frames_per_second + is_drop_frame) * ticks_per_frame
