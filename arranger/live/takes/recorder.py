"""Writes the log and the takes, on a thread of its own so that no disk can delay a note."""

import threading
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple

from arranger.engine.outputs import Sound, State
from arranger.errors import ArrangerError, Place
from arranger.gs.chase import Chase
from arranger.live.system.notices import Notices
from arranger.live.system.worker import Worker
from arranger.live.takes.take import Take
from arranger.live.takes.take_journal import write_all
from arranger.midi.messages import Port
from arranger.recording.local_off import UnheardNotes
from arranger.recording.log_export import output_lines
from arranger.recording.performance import End, Step
from arranger.song.log import LOG_HEADER
from arranger.version import __version__

_PERIOD_S = 0.2
# Minutes of playing, should the disk stall.
MAX_WAITING = 200_000


class _Cut(NamedTuple):
    """The take in progress ends here, and `take` begins."""

    time_us: int
    take: Take | None


class Recorder:
    def __init__(self, now_us: Callable[[], int], notices: Notices) -> None:
        self.recording: Path | None = None
        self._now_us = now_us
        self._notices = notices
        self._waiting: deque[Sequence[Step] | str | _Cut] = deque()
        self._log: BinaryIO | None = None
        self._take: Take | None = None
        self._chases = {port: Chase() for port in Port}
        self._unheard = UnheardNotes()
        self._states: dict[str, State] = {}
        self._savers: list[threading.Thread] = []
        self._worker = Worker("writing to disk", self._write_waiting, _PERIOD_S, notices, is_brief=True)

    def open_log(self, path: Path) -> None:
        try:
            self._log = path.open("wb", buffering=0)
        except OSError as error:
            cause = f"cannot be written: {error.strerror or error}. Check its folder."
            raise ArrangerError(cause, Place(str(path))) from error
        self._write_log([f"# arranger {__version__}", LOG_HEADER])

    def start(self) -> None:
        self._worker.start()

    def note(self, steps: Sequence[Step] | str) -> None:
        """Safe for the real-time thread. Text becomes a comment in the log."""
        if len(self._waiting) < MAX_WAITING:
            self._waiting.append(steps)
        else:
            self._notices.warn("The disk is not keeping up, so the log and the take have a gap.")

    def record(self, take: Take | None) -> None:
        self.recording = take.path if take else None
        self._waiting.append(_Cut(self._now_us(), take))
        self._worker.wake()

    def close(self) -> None:
        if not self._worker.stop(patience_s=10):
            self._notices.warn("The disk does not answer. The next `arranger play` recovers any take.")
            return
        self.record(None)
        self._write_waiting()
        self._close_log()
        for saver in self._savers:
            saver.join()

    def _write_waiting(self) -> None:
        steps: list[Step] = []
        for _ in range(len(self._waiting)):
            item = self._waiting.popleft()
            if isinstance(item, _Cut):
                self._write([*steps, End(item.time_us)])
                self._cut(item)
                steps = []
            elif isinstance(item, str):
                self._write(steps)
                self._write_log([f"# {line}" for line in item.splitlines()])
                steps = []
            else:
                steps += self._unheard.recorded(item)
        self._write([*steps, End(self._now_us())])

    def _write(self, steps: list[Step]) -> None:
        for step in steps:
            if isinstance(step, Sound):
                self._chases[step.port].see(step.data)
            elif isinstance(step, State):
                self._states[step.name] = step
        if self._log:
            self._write_log(list(output_lines(steps)))
        self._write_take(steps)

    def _write_log(self, lines: list[str]) -> None:
        try:
            if self._log:
                write_all(self._log, "".join(f"{line}\n" for line in lines).encode(errors="replace"))
        except OSError as error:
            self._notices.warn(f"The log has stopped: {error.strerror or error}. The band plays on.")
            self._close_log()

    def _close_log(self) -> None:
        log, self._log = self._log, None
        if log:
            with suppress(OSError):
                log.close()

    def _write_take(self, steps: list[Step]) -> None:
        if self._take is None:
            return
        try:
            self._take.write(steps)
        except OSError as error:
            self._notices.warn(f"Recording has stopped: {error.strerror or error}. The band plays on.")
            if self.recording == self._take.path:
                self.recording = None
            self._end_take()

    def _cut(self, cut: _Cut) -> None:
        self._end_take()
        self._take = cut.take
        if cut.take:
            cut.take.start_us = cut.time_us
            sounds = [
                Sound(0, port, data) for port, chase in self._chases.items() for data in chase.messages()
            ]
            self._write_take([*self._states.values(), *sounds])

    def _end_take(self) -> None:
        take, self._take = self._take, None
        if take:
            take.end_audio()
            # An hour's take needs some seconds, during which the next must already be safe on disk.
            saver = threading.Thread(target=take.save, name="saving a take")
            saver.start()
            self._savers = [*(earlier for earlier in self._savers if earlier.is_alive()), saver]
