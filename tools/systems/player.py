"""`arranger play` as a process, and the checks that every system makes of it."""

import os
import subprocess
import threading
import time
import wave
from array import array
from contextlib import contextmanager
from pathlib import Path

from processes import end_process

# A wait ends as soon as its condition holds, so this only has to outlast a busy or emulated machine.
PATIENCE_S = 90
COMPILING_PATIENCE_S = 3600
CHORDS = {"Am": (45, 48, 52), "F": (41, 45, 48), "G": (43, 47, 50), "Dm": (50, 53, 57)}
_AUDIBLE = 0.01


def check(holds, claim, evidence=""):
    assert holds, f"not so: {claim}\n{evidence}"
    saw(claim)


def saw(claim):
    """After waits that would have failed if it were not so."""
    print(f"  ok  {claim}", flush=True)


def until(condition, what, patience_s=PATIENCE_S):
    deadline_s = time.monotonic() + patience_s
    while not (result := condition()):
        assert time.monotonic() < deadline_s, f"waited in vain for {what() if callable(what) else what}"
        time.sleep(0.1)
    return result


@contextmanager
def running(*command, **options):
    quiet = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen(list(map(str, command)), **(quiet | options))
    try:
        yield process
    finally:
        end_process(process)


def peak_of(samples):
    """Of 16-bit audio, with full scale as 1."""
    return max(map(abs, array("h", samples[: len(samples) // 2 * 2])), default=0) / 32768


def is_audible(samples):
    return peak_of(samples) > _AUDIBLE


def check_take(path, chords):
    with wave.open(str(path)) as take:
        samples = take.readframes(take.getnframes())
    marks = path.with_suffix(".mid").read_bytes()
    has_chords = all(bytes((0xFF, 6, len(chord))) + chord.encode() in marks for chord in chords)
    is_finished = marks.endswith(b"\xff\x2f\x00") and not list(path.parent.glob("*.unfinished"))
    facts = f"peak {peak_of(samples):.3f}, chords {has_chords}, finished {is_finished}"
    check(is_audible(samples) and has_chords and is_finished, "the take is whole, with its sound", facts)


class Player:
    """`launcher` is the command that stands for `arranger`."""

    def __init__(self, launcher, *arguments, env=None):
        self.said = ""
        self.process = subprocess.Popen(
            list(map(str, (*launcher, "play", "bossa", "--no-panel", *arguments))),
            env=env,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        self._read_up_to = 0
        threading.Thread(target=self._listen, daemon=True).start()

    def __enter__(self):
        return self

    def __exit__(self, failure, *_):
        end_process(self.process)
        if failure:
            print(f"arranger said:\n{self.said}", flush=True)

    def give(self, command):
        self.process.stdin.write(f"{command}\n".encode())
        self.process.stdin.flush()

    def expect(self, *texts, patience_s=PATIENCE_S):
        """Waits until it has said them all, in any order, since the last that were expected."""

        def has_said():
            assert self.process.poll() is None, f"it ended with status {self.process.returncode}"
            return all(text in self.said[self._read_up_to :] for text in texts)

        until(has_said, f"it to say {texts}", patience_s)
        self._read_up_to = max(self.said.index(text, self._read_up_to) + len(text) for text in texts)

    def expect_chord(self, chord):
        self.expect(f"\n{chord}  main-a  bar")

    def check_nothing_spins(self):
        """A thread that spins is always on a core or waiting for one. Real work comes to an end."""

        def demands_ns():
            threads = Path(f"/proc/{self.process.pid}/task").iterdir()
            return {path.name: sum(map(int, _read(path / "schedstat").split()[:2])) for path in threads}

        def is_calm():
            before, _, after = demands_ns(), time.sleep(1), demands_ns()
            return all(after[thread] - before.get(thread, 0) < 0.9e9 for thread in after)

        until(is_calm, "every thread to rest")
        saw("no thread is left spinning")

    def quit(self, within_s=PATIENCE_S):
        began_s = time.monotonic()
        self.give("quit")
        status = self.process.wait(PATIENCE_S)
        taken_s = time.monotonic() - began_s
        is_clean = status == 0 and "Traceback" not in self.said and "A fault in" not in self.said
        check(
            is_clean and taken_s < within_s, f"quit ends it cleanly, in {taken_s:.1f} s", f"status {status}"
        )

    def _listen(self):
        while chunk := os.read(self.process.stdout.fileno(), 4096):
            self.said += chunk.decode(errors="replace").replace("\r", "")


def _read(path):
    try:
        return path.read_text()
    except OSError:
        return ""
