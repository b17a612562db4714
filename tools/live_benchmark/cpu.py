"""The share of one core that the instrument takes, and its panel's server."""

import time
from collections import Counter
from pathlib import Path

import numpy as np

from live_benchmark.stage import Stage

_BUSIEST_THREADS = 6


def cpu(options):
    runs = np.array([_percentages(options, options.seconds or 20) for _ in range(options.runs)])
    own, panel, *threads = np.median(runs, axis=0)
    print(f"CPU, the median of {options.runs} runs: {own:.1f}% of one core")
    print(f"  each run: {' '.join(f'{share:.1f}' for share in runs[:, 0])}")
    print(f"  the busiest threads: {' '.join(f'{share:.1f}' for share in threads)}")
    print(f"The panel's server: {panel:.1f}%")


def _percentages(options, seconds):
    readings = []
    with Stage(options) as stage:
        stage.play()
        pid = stage.player.pid
        children = (path.read_text() for path in Path(f"/proc/{pid}/task").glob("*/children"))
        (server,) = " ".join(children).split()

        def read(second):
            if second in (0, seconds):
                readings.append((time.perf_counter(), _cpu_seconds(pid), _cpu_seconds(server)))

        stage.perform(seconds, stage.hands(seconds), read)
    elapsed_s, own, panel = (after - before for before, after in zip(*readings, strict=True))
    spent_s = (own.total(), panel.total(), *(spent for _, spent in own.most_common(_BUSIEST_THREADS)))
    return [100 * spent / elapsed_s for spent in spent_s]


def _cpu_seconds(pid):
    """Of each thread, by its id."""
    threads = Path(f"/proc/{pid}/task").iterdir()
    return Counter({path.name: int((path / "schedstat").read_text().split()[0]) / 1e9 for path in threads})
