"""Plays eight hours through the engine and the synth, on a simulated clock, and looks for what builds up.

    python tools/benchmark_endurance.py BANK [--hours 8] [--rate 8000] [--polyphony 48]

The band never stops. Two hands and a pedal play, while styles, sections, sounds, effects, pads and memories
change. Each quarter of an hour ends in a rest, in which every note must end. One key is then played, to see
whether its sound is still on time. It ends with status 1 if a note hangs or time drifts. Linux only.
"""

import argparse
import re
import sys
from collections import defaultdict
from itertools import cycle
from pathlib import Path
from random import Random

import numpy as np

from arranger.engine.commands.table import joined, parse_command
from arranger.engine.engine import Engine
from arranger.engine.outputs import Beat, Out, Sound
from arranger.live.stored.preloaded_library import PreloadedLibrary
from arranger.live.system.collector import collect_new_objects, short_collections
from arranger.midi.messages import CLOCK, SYSEX, Control, control_change, is_note_on, note_off, note_on
from arranger.midi.note_ledger import NoteLedger
from arranger.midi.parts import STYLE_PARTS
from arranger.sound.synth import Synth

SECOND_US, SET_S, REST_S = 1_000_000, 900, 30
# Its clock is no whole number of microseconds, so an error of rounding would add up.
TEMPO_BPM = 113
CHORDS = ((48, 52, 55), (45, 48, 52), (41, 45, 48), (43, 47, 50, 53), (38, 41, 45, 48))
CHANGES = (
    *(f"{verb} {letter}" for verb in ("main", "fill") for letter in "abcd"),
    *(f"pad {number}" for number in range(1, 5)),
    *(f"sound upper1 {sound}" for sound in ("Strings", "Church Organ", "Flute", "default")),
    *(f"effect upper1 {effect}" for effect in ("rotary", "overdrive", "delay", "off")),
    *(f"{switch} toggle" for switch in ("part harmony", "part lower1", "one-touch", "left-hold")),
    *("break", "half-fill", "transpose 2", "transpose 0", "arpeggio up 1/16", "arpeggio off"),
)
PLAIN_KEYS = (
    *("one-touch off", "transpose 0", "echo off", "trill off", "arpeggio off", "part harmony off"),
    *("part upper2 off", "part upper3 off", "sound upper1 Woodblock", "effect upper1 off"),
    *("equalizer upper1 off", "volume upper1 112", "octave upper1 0"),
)
AUDIBLE = 1e-3
MOST_DRIFT_MS = 1


class Evening:
    def __init__(self, bank, rate_hz, polyphony):
        self.notes = self.hanging = self.clocks = 0
        self.clock_error_us, self.onsets_ms = 0.0, []
        self._library, self._chance = PreloadedLibrary(), Random(1)
        self._engine, self._synth = Engine(self._library), Synth([bank], rate_hz, polyphony)
        # As in live play, they are all read at the start.
        self._styles = cycle([self._library.shelve(entry.id).name for entry in self._library.entries()])
        self._ledgers = defaultdict(NoteLedger)
        self._now_us = 0
        self._give("style 8beat1", f"tempo {TEMPO_BPM}", "chord C", "start")
        self._memory = self._engine.panel_commands()

    def play_a_set(self):
        self._give(*(f"part {part} on" for part in STYLE_PARTS))
        for second in range(0, SET_S - REST_S, 2):
            if second % 300 == 150:
                self._memory, recalled = self._engine.panel_commands(), self._memory
                self._give(f"apply {joined(recalled)}")
            elif second % 20 == 0:
                self._give(f"style {next(self._styles)}")
            else:
                self._give(self._chance.choice(CHANGES))
            self._play_two_seconds()
        self._rest()

    def _play_two_seconds(self):
        chance, chord = self._chance, self._chance.choice(CHORDS)
        self._keys(*(note_on(0, key, 90) for key in chord), control_change(0, Control.HOLD, 127))
        for _ in range(4):
            key, length_us = chance.randrange(66, 90), chance.randrange(50_000, 450_000)
            self._keys(note_on(0, key, chance.randrange(40, 128)))
            self._wait(length_us)
            self._keys(note_off(0, key))
            self._wait(SECOND_US // 2 - length_us)
        self._keys(*(note_off(0, key) for key in chord), control_change(0, Control.HOLD, 0))

    def _rest(self):
        """The parts are only switched off. Stop or Panic would end a note that had been forgotten."""
        self._give(*(f"part {part} off" for part in (*STYLE_PARTS, "lower1", "lower2")))
        self._give("pad off", "left-hold off", *PLAIN_KEYS)
        for _ in range(REST_S - 1):
            self._wait(SECOND_US)
        self.hanging += self._synth.voice_count + sum(len(each.releases()) for each in self._ledgers.values())
        self._keys(note_on(0, 72, 127))
        heard = np.flatnonzero(abs(self._wait(SECOND_US)).max(axis=1) > AUDIBLE)
        self.onsets_ms.append(heard[0] * 1000 / self._synth.rate_hz if len(heard) else np.inf)
        self._keys(note_off(0, 72))

    def _give(self, *commands):
        for text in commands:
            self._library.prepare(parse_command(text))
            self._engine.command(self._now_us, text)

    def _keys(self, *messages):
        for data in messages:
            self._engine.receive(self._now_us, "keys", data)

    def _wait(self, duration_us):
        """Returns the sound of that time."""
        self._now_us += duration_us
        while chore := self._engine.next_chore():
            chore()
        collect_new_objects()
        self._engine.advance(self._now_us)
        for output in self._engine.take():
            if isinstance(output, Sound):
                self._synth.send(self._frame_at(output.time_us), output.port, output.data)
                self.notes += is_note_on(output.data)
            elif isinstance(output, Beat):
                self._synth.keep_time(self._frame_at(output.time_us), output.tempo_bpm, output.quarters)
            elif isinstance(output, Out) and output.data[0] == CLOCK:
                due_us = self.clocks * 60 * SECOND_US / (24 * TEMPO_BPM)
                self.clock_error_us = max(self.clock_error_us, abs(output.time_us - due_us))
                self.clocks += 1
            if isinstance(output, Sound | Out) and output.data[0] < SYSEX:
                self._ledgers[getattr(output, "port", "out")].see(output.data)
        return self._synth.render(self._frame_at(self._now_us) - self._frame_at(self._now_us - duration_us))

    def _frame_at(self, time_us):
        return time_us * self._synth.rate_hz // SECOND_US


def private_mb():
    return int(re.search(r"RssAnon:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


@short_collections()
def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("bank", type=Path)
    parser.add_argument("--hours", type=int, default=8)
    parser.add_argument("--rate", type=int, default=8000)
    parser.add_argument("--polyphony", type=int, default=48)
    options = parser.parse_args()
    evening = Evening(options.bank, options.rate, options.polyphony)
    print("Hour     Notes  Hanging  Clock's worst error  Key to sound  Memory  Python's blocks")
    for hour in range(1, options.hours + 1):
        for _ in range(3600 // SET_S):
            evening.play_a_set()
        print(
            f"{hour:4} {evening.notes:9} {evening.hanging:8} {evening.clock_error_us:17.1f} us"
            f" {evening.onsets_ms[-1]:10.2f} ms {private_mb():4.1f} MB {sys.getallocatedblocks():16}",
            flush=True,
        )
    drift_ms = max(evening.clock_error_us / 1000, np.ptp(evening.onsets_ms))
    print(f"{evening.clocks} clocks. The worst drift was {drift_ms:.3f} ms.")
    sys.exit(int(evening.hanging > 0 or not drift_ms <= MOST_DRIFT_MS))


if __name__ == "__main__":
    main()
