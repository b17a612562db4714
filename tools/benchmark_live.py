"""Measures `arranger play` on a private JACK dummy server, at 128 frames and 48 kHz. Linux only.

python tools/benchmark_live.py latency    key to MIDI out and to sound, and the clock, beside a bare forwarder
python tools/benchmark_live.py cpu        waiting, beside FluidSynth, and with the fullest style playing
python tools/benchmark_live.py steps      the longest step of the real-time thread, through changes
python tools/benchmark_live.py dropouts   ten minutes with a singer, pads and effects, beside a silent client

In each, two hands play through a JACK port, and a WebSocket client follows the panel. For the dropouts,
Chromium shows the panel's page as well. The latency measure also says where any key went missing.
"""

import argparse
import os
import signal

from live_benchmark.cpu import cpu
from live_benchmark.dropouts import dropouts
from live_benchmark.latency import latency
from live_benchmark.music import fill_style_cache, fullest_style
from live_benchmark.steps import steps


def main():
    measures = {measure.__name__: measure for measure in (latency, cpu, steps, dropouts)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("measure", choices=measures)
    parser.add_argument("--runs", type=int, help="or changes of each kind, instead of 5")
    parser.add_argument("--seconds", type=int, help="in each run, instead of 20, or 600 for dropouts")
    parser.add_argument("--style", help="instead of the one whose main D has most notes a second")
    parser.add_argument("--no-realtime", action="store_true", help="run JACK at ordinary priority")
    parser.add_argument("--sync", action="store_true", help="have JACK wait for a client that is late")
    parser.add_argument("--keep-awake", action="store_true", help="spin on idle cores, so that none sleeps")
    parser.add_argument("--stalls", action="store_true", help="for latency: force five dropouts a second")
    options = parser.parse_args()
    if options.stalls and options.measure != "latency":
        parser.error("only latency follows the keys through --stalls")
    if options.runs and options.measure == "dropouts":
        parser.error("dropouts are counted in one run, beside their baseline")
    if options.seconds and options.measure == "steps":
        parser.error("the steps take as long as their changes do: give --runs")
    # So that the JACK server is stopped too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    fill_style_cache()
    options.runs, options.style = options.runs or 5, options.style or fullest_style()
    measures[options.measure](options)
    print(f"Style {options.style}. Load average {' '.join(f'{load:.2f}' for load in os.getloadavg())}")


if __name__ == "__main__":
    main()
