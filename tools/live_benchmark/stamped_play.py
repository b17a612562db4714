"""Runs the real program, and notes when each tune note and clock passes through it.

JACK moves MIDI once a period, which would hide anything shorter. The first argument is the notes' file.
"""

import sys

from arranger.cli.main import main
from arranger.engine.engine import Engine
from arranger.engine.outputs import Out
from arranger.live.audio.sound_out import SoundOut
from arranger.live.system.stopwatch import Stopwatch
from arranger.midi.parts import PARTS
from live_benchmark.stamps import CLOCK, save, stamp_note, stamp_the_ports, stamps

_TUNE = PARTS["upper1"]

origin_ns = 0
take, start, play = Engine.take, Stopwatch.start, SoundOut.play


def stamped_take(engine):
    outputs = take(engine)
    for out in outputs:
        if type(out) is Out and out.data[0] == CLOCK:
            stamps["due"].extend((origin_ns + out.time_us * 1000, CLOCK))
    return outputs


def stamped_start(stopwatch):
    global origin_ns
    start(stopwatch)
    origin_ns = stopwatch.to_clock_ns(0)


def stamped_play(sound_out, sound):
    play(sound_out, sound)
    if sound.port is _TUNE.port:
        stamp_note("played", sound.data, _TUNE.channel)


if __name__ == "__main__":
    path = sys.argv.pop(1)
    Engine.take, Stopwatch.start, SoundOut.play = stamped_take, stamped_start, stamped_play
    stamp_the_ports()
    try:
        main()
    finally:
        save(path)
