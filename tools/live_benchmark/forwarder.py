"""The baseline: a thread that only forwards keys and sends a clock, on arranger's ports and at its priority.

Its arguments are a file for the same notes as `stamped_play.py` keeps, and the tempo.
"""

import signal
import sys
import time

from arranger.live.ports.jack.system import JackSystem
from arranger.live.system.thread_priority import ask_for_real_time
from arranger.live.system.waker import Waker
from live_benchmark.stamps import CLOCK, TUNE_CHANNEL, save, stamp_the_ports, stamps


def forward(keys, out, waker, clock_period_ns):
    due_ns = time.perf_counter_ns()
    while True:
        waker.sleep(max(due_ns - time.perf_counter_ns(), 1) / 1e9)
        if time.perf_counter_ns() >= due_ns:
            out.write(bytes([CLOCK]), due_ns)
            stamps["due"].extend((due_ns, CLOCK))
            due_ns += clock_period_ns
        while arrived := keys.read():
            status, *data = arrived.data
            out.write(bytes([status | TUNE_CHANNEL, *data]))


def main(path, tempo_bpm):
    stamp_the_ports()
    system = JackSystem(waker := Waker())
    keys, out = system.open_input("Keys"), system.open_output("Out")
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    ask_for_real_time()
    print("Ready.", flush=True)
    try:
        forward(keys, out, waker, round(60e9 / 24 / float(tempo_bpm)))
    finally:
        save(path)


if __name__ == "__main__":
    main(*sys.argv[1:])
