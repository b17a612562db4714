"""A take while it is being played.

A MIDI file can only be written whole, at the end. Until then each event is appended to a journal beside
it, from which the file is made: when recording stops, or at the next start if the program was killed.
"""

import hashlib
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from arranger.engine.outputs import Sound, State
from arranger.errors import ArrangerError, Place
from arranger.files.folders import data_folder
from arranger.files.free_name import free_name
from arranger.live.takes.journal_format import AUDIO_FRAME, HEADER, journal_lines, read_journal
from arranger.midi.messages import Port
from arranger.midi.note_ledger import with_releases
from arranger.recording.bar_grid import MasterEntry
from arranger.recording.midi_export import MidiExport
from arranger.recording.performance import Step

SUFFIX = ".unfinished"


def takes_folder() -> Path:
    return data_folder() / "takes"


def free_take(path: Path, *companions: str) -> Path:
    """A name that neither a take nor the journal of one has."""
    return free_name(path, (path.suffix + SUFFIX, *companions))


class Journal:
    def __init__(self, path: Path, mode: str) -> None:
        """Raises OSError, also if a running arranger has the journal open."""
        self.path = path
        self.master_entries: list[MasterEntry] = []
        self.beat_frames: dict[int, int] = {}
        """Where each beat is in the audio, by its time in the take. Both are known once it is finished."""
        self._file: BinaryIO = open(path, mode, buffering=0)  # type: ignore[assignment]  # noqa: SIM115
        try:
            _lock(self._file)
        except OSError:
            self._file.close()
            raise

    @classmethod
    def begin(cls, take: Path) -> "Journal":
        journal = cls(take.with_name(take.name + SUFFIX), "xb+")
        try:
            write_all(journal._file, HEADER)
        except OSError:
            journal._discard()
            raise
        # Only so that a take outside the usual folders is found again; it can do without.
        with suppress(OSError):
            reminder = _reminder(journal.path)
            reminder.parent.mkdir(parents=True, exist_ok=True)
            reminder.write_bytes(os.fsencode(journal.path.absolute()))
        return journal

    def append(self, steps: Iterable[Step], start_us: int) -> None:
        write_all(self._file, journal_lines(steps, start_us))
        os.fsync(self._file.fileno())

    def finish(self) -> Path:
        """Writes the MIDI file and gives its path. If that fails, the journal stays for another try."""
        take = self.path.with_suffix("")
        take = free_take(take) if os.path.lexists(take) else take
        try:
            export = MidiExport(take, title=take.stem)
            export.write(_ended_cleanly(self._steps()))
            export.close()
        except OSError as error:
            self._file.close()
            raise ArrangerError(f"cannot be written: {error.strerror or error}.", Place(str(take))) from error
        except ArrangerError:
            self._file.close()
            raise
        self.master_entries = export.master_entries
        self._discard()
        return take

    def _steps(self) -> Iterator[Step]:
        with open(self._file.fileno(), "rb", closefd=False) as file:
            file.seek(0)
            for step in read_journal(file, Place(str(self.path))):
                if isinstance(step, State) and step.name == AUDIO_FRAME:
                    self.beat_frames[step.time_us] = int(step.value)
                else:
                    yield step

    def _discard(self) -> None:
        self._file.close()
        for path in (self.path, _reminder(self.path)):
            with suppress(OSError):
                path.unlink()


def abandoned_journals() -> Iterator[Journal]:
    """Those that no running arranger is writing."""
    pattern = f"*.[mM][iI][dD]*{SUFFIX}"
    paths: list[Path] = []
    for folder in (takes_folder(), Path()):
        with suppress(OSError):
            paths += folder.glob(pattern)
    with suppress(OSError):
        paths += (Path(os.fsdecode(reminder.read_bytes())) for reminder in _reminders_folder().iterdir())
    for path in dict.fromkeys(os.path.abspath(path) for path in paths if path.match(pattern)):
        with suppress(OSError):
            # An empty one has nothing to recover, and another arranger may be just about to lock it.
            if os.path.isfile(path) and os.path.getsize(path):
                yield Journal(Path(path), "rb+")


def write_all(file: BinaryIO, data: bytes) -> None:
    """An unbuffered file takes only what fits on the disk, and raises OSError at the next try."""
    while data:
        data = data[file.write(data) :]


def _reminders_folder() -> Path:
    return takes_folder() / ".recording"


def _reminder(journal: Path) -> Path:
    return _reminders_folder() / hashlib.sha256(os.fsencode(os.path.abspath(journal))).hexdigest()[:16]


def _lock(file: BinaryIO) -> None:
    """The system lifts the lock when the process ends, however it ends."""
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise
        except OSError:
            pass  # A network drive may have no locks, and must still take a recording.


def _ended_cleanly(steps: Iterable[Step]) -> Iterator[Step]:
    """A note that went down before the take began has no end in it either."""
    end_us = 0

    def message_of(step: Step) -> tuple[Port, bytes] | None:
        nonlocal end_us
        end_us = max(end_us, step.time_us)
        return (step.port, step.data) if isinstance(step, Sound) else None

    return with_releases(steps, message_of, lambda port, data: Sound(end_us, port, data))
