"""`arranger play` as a process of its own, and what its output amounts to."""

import os
import re
import signal
import subprocess
import sys
from collections import Counter
from itertools import groupby

from arranger.engine.outputs import Out
from arranger.harmony.notes import note_name
from arranger.midi.messages import is_note_off, is_note_on
from arranger.offline.band_sources import log_performance
from arranger.song.log import read_log
from arranger.sound.banks.bank_search import installed_banks
from tests.live.jack import PATIENCE_S, until
from tools.processes import end_process

KEYS, IN, OUT = "arranger-keys:Keys", "arranger-in:In", "arranger-out:Out"
BASS, UPPER, DRUMS = 1, 3, 9
C_MAJOR, F_MAJOR, G_MAJOR = (48, 52, 55), (53, 57, 48), (43, 47, 50)

# Each beat of its two bars has a drum of its own, so a note tells the place. Only the bass is loud.
PLAIN_STYLE = """\
name: Plain
tempo: 200
parts:
  drums: {kit: Standard, volume: 0}
  bass: {sound: Fingered Bass, range: C2..B2, volume: 120, reverb: 0}
sections:
  main-a:
    drums: |
      kick     | x . . . | . . . . |
      snare    | . x . . | . . . . |
      hat      | . . x . | . . . . |
      open-hat | . . . x | . . . . |
      crash    | . . . . | x . . . |
      ride     | . . . . | . x . . |
      cowbell  | . . . . | . . x . |
      clap     | . . . . | . . . x |
    bass: |
      | 1 1 1 1 | 1 1 1 1 |
"""
DRUM_OF_BEAT = (36, 38, 42, 46, 49, 51, 56, 39)


def small_bank():
    """The one that every installation has, so that the sound is the same on every machine."""
    return next(bank for bank in installed_banks() if "TimGM" in bank.name)


class Player:
    def __init__(self, folder, *arguments, panel=("--no-panel",), command="play", prefix=()):
        folder.mkdir(exist_ok=True)
        self.log = folder / "play.log"
        self._output = folder / "output.txt"
        options = ("--log", self.log, *panel) if command == "play" else ()
        with self._output.open("wb") as output:
            self.process = subprocess.Popen(
                list(map(str, (*prefix, sys.executable, "-m", "arranger", command, *options, *arguments))),
                cwd=folder,
                env=os.environ | {"ARRANGER_SOUNDFONT": str(small_bank())},
                stdin=subprocess.PIPE,
                stdout=output,
                stderr=output,
                # A test run in the background would pass on its deafness to Ctrl-C.
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            )

    @property
    def said(self):
        return self._output.read_text(encoding="utf-8")

    def wait_until_said(self, text, times=1, patience_s=PATIENCE_S):
        until(
            lambda: self.said.count(text) >= times or self.process.poll() is not None, self._why, patience_s
        )
        assert self.said.count(text) >= times, self.said

    def give(self, *commands):
        self.process.stdin.write("".join(f"{command}\n" for command in commands).encode())
        self.process.stdin.flush()

    def logged(self, source):
        return [line.data for line in read_log(self.log) if line.source == source]

    @property
    def sent(self):
        """This is asked fifty times a second, so it spares itself the whole reader."""
        return [
            bytes.fromhex(text) for text in re.findall(r"(?m)^\S+ +out +(.*)\n", self.log.read_text("utf-8"))
        ]

    def wait_for(self, condition):
        return until(condition, self._why)

    def wait_for_notes(self, channel, count):
        """That many more than there are now."""
        target = len(struck(self.sent, channel)) + count
        self.wait_for(lambda: len(struck(self.sent, channel)) >= target)

    def end(self, how=signal.SIGTERM):
        if how:
            self.process.send_signal(how)
        assert self.process.wait(PATIENCE_S) == 0, f"status {self.process.returncode}: {self.said}"
        assert "Traceback" not in self.said
        assert "A fault in arranger" not in self.said

    def close(self):
        end_process(self.process)
        self.process.stdin.close()

    def _why(self):
        return self.said


def replayed(log):
    """What rendering the log sends."""
    steps = log_performance(log, (), print).steps
    return [step.data for step in steps if isinstance(step, Out)]


def struck(messages, channel):
    return [data[1] for data in messages if is_note_on(data) and data[0] & 15 == channel]


def bass_line(messages):
    return [note_name(key) for key, _ in groupby(struck(messages, BASS))]


def hanging(messages):
    sounding = Counter()
    for data in messages:
        if is_note_on(data):
            sounding[data[0] & 15, data[1]] += 1
        elif is_note_off(data) and sounding[data[0] & 15, data[1]]:
            sounding[data[0] & 15, data[1]] -= 1
    return set(+sounding)
