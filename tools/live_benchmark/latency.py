"""Key to MIDI out, key to sound and the clock's lateness, in turns with a bare forwarding client."""

import pickle
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import numpy as np

from arranger.midi.parts import STYLE_PARTS
from arranger.style.library.library import StyleLibrary
from live_benchmark import probes
from live_benchmark.losses import Trace, midi_faults, sound_faults
from live_benchmark.music import LOWEST_TUNE_KEY, SETTLING_S
from live_benchmark.probes import (
    CYCLES_PER_S,
    FRAME,
    INPUT,
    LAST_FRAME,
    MESSAGE,
    NANOSECONDS,
    RATE_HZ,
    SECONDS,
)
from live_benchmark.stage import OUT_PORT, Stage
from live_benchmark.stamps import NOTE_OFF, NOTE_ON

_MOST_MESSAGES_PER_S = 100
# The band plays at no volume, and the tune on a sound that stops at once, so that each onset is plain.
_OPENING = (*(f"volume {part} 0" for part in STYLE_PARTS), "sound upper1 Square Wave")
# The shortest release, and no reverb or chorus in the mix.
_NO_TAILS = ("B0 48 00", "F0 41 10 42 12 40 01 33 00 0C F7", "F0 41 10 42 12 40 01 3A 00 05 F7")


class Run(NamedTuple):
    delays_ms: dict[str, np.ndarray]
    messages: int
    faults: Counter


def latency(options):
    runs = {"arranger": [], "forwarder": []}
    with tempfile.TemporaryDirectory() as folder:
        for _ in range(options.runs):
            for name, measure in zip(runs, (_arranger, _forwarder), strict=True):
                runs[name].append(measure(options, options.seconds or 20, Path(folder, "stamps")))
    print(f"In ms: the median of {options.runs} runs, and then each run's 99th percentile.")
    for row in runs["arranger"][0].delays_ms:
        print(row)
        for name, found in runs.items():
            if row in found[0].delays_ms:
                _report(name, [run.delays_ms[row] for run in found])
    print("What went missing is not among those figures. In all the runs together:")
    for name, found in runs.items():
        print(f"{name}, of {sum(run.messages for run in found)} presses and releases:")
        faults = sum((run.faults for run in found), Counter())
        print("\n".join(f"  {n} x {fault}" for fault, n in sorted(faults.items())) or "  Nothing was lost.")


def _report(name, runs_ms):
    figures = np.array([np.percentile(times_ms, (50, 99, 100)) for times_ms in runs_ms])
    middle, high, worst = np.median(figures, axis=0)
    each = " ".join(f"{figure:.2f}" for figure in figures[:, 1])
    print(f"  {name:10} median {middle:.2f}, 99% {high:.2f}, worst {worst:.2f}, of {len(runs_ms[0])}: {each}")


def _arranger(options, seconds, path):
    with Stage(options) as stage:
        stage.play(("-m", "live_benchmark.stamped_play", path))
        wire, rows = _wire(stage, seconds), _MOST_MESSAGES_PER_S * seconds
        ear = stage.probe("ear", probes.hear_onsets, probes.AUDIO, INPUT, ["PortAudio:out_0"], rows).start()
        hands = stage.hands(seconds, [(CYCLES_PER_S, *bytes.fromhex(text)) for text in _NO_TAILS])
        with stage.stalling():
            stage.perform(seconds + 1, hands, lambda _: None, _OPENING)
        _finish(hands)
    traces, calls_ns = _findings(hands, wire, path)
    run, presses = _midi_run(traces, calls_ns), _presses(traces["sent"])
    frames = _onset_delays_frames(presses.frames, ear.rows[:, FRAME])
    run.delays_ms["Key to sound"] = frames[frames >= 0] * 1000 / RATE_HZ
    run.faults.update(sound_faults(presses, traces["played"], frames >= 0, ear.rows[:, [FRAME, LAST_FRAME]]))
    return run


def _forwarder(options, seconds, path):
    with Stage(options) as stage:
        tempo_bpm = StyleLibrary().load(options.style).tempo_bpm
        stage.launch(("-m", "live_benchmark.forwarder", path, tempo_bpm), "Ready")
        wire, hands = _wire(stage, seconds), stage.hands(seconds).start()
        with stage.stalling():
            time.sleep(SETTLING_S + seconds + 1)
        _finish(hands)
    return _midi_run(*_findings(hands, wire, path))


def _finish(hands):
    """They count periods, so dropouts put them behind the clock. What they have played must still arrive."""
    hands.stop()
    time.sleep(1)


def _wire(stage, seconds):
    rows = _MOST_MESSAGES_PER_S * seconds
    return stage.probe("wire", probes.hear_notes, probes.MIDI, INPUT, [OUT_PORT], rows).start()


def _findings(hands, wire, path):
    """What passed each place, and when JACK ran each client."""
    stamps, calls_ns = pickle.loads(path.read_bytes())
    traces = {place: Trace(*np.reshape(each, (-1, 2)).T) for place, each in stamps.items()}
    return (
        traces | {"sent": _tune(hands), "heard": _tune(wire)},
        calls_ns | {"hands": hands.log.calls_ns, "wire": wire.log.calls_ns},
    )


def _tune(probe):
    status, key, velocity = (probe.rows[:, MESSAGE] >> shift & 0xFF for shift in (0, 8, 16))
    messages = key << 8 | np.where((status >= NOTE_ON) & (velocity > 0), NOTE_ON, NOTE_OFF)
    times_ns = probe.rows[:, SECONDS] * 10**9 + probe.rows[:, NANOSECONDS]
    is_tune = (status < NOTE_ON + 16) & (key >= LOWEST_TUNE_KEY)
    return Trace(times_ns[is_tune], messages[is_tune], probe.rows[is_tune, FRAME])


def _presses(trace):
    return Trace(*(column[trace.messages & 0xFF == NOTE_ON] for column in trace))


def _midi_run(traces, calls_ns):
    due_ns, clocks_ns = traces.pop("due").times_ns, traces.pop("clocks").times_ns
    keys, written, heard = _presses(traces["sent"]), traces["written"], traces["heard"]
    is_measured = (keys.times_ns[0] <= due_ns) & (due_ns <= keys.times_ns[-1])
    to_out_ns = _delays(keys.times_ns, written.times_ns, written.copies_of(keys))
    to_port_frames = _delays(keys.frames, heard.frames, heard.copies_of(keys))
    delays_ms = {
        "Key to MIDI out, as handed to JACK": to_out_ns / 1e6,
        "Key to MIDI out, port to port": to_port_frames * 1000 / RATE_HZ,
        "The clock's lateness": (clocks_ns - due_ns)[is_measured] / 1e6,
    }
    return Run(delays_ms, len(traces["sent"].messages), midi_faults(traces, calls_ns))


def _delays(sent, arrived, copies):
    return np.array([arrived[found[0]] - at for at, found in zip(sent, copies, strict=True) if len(found)])


def _onset_delays_frames(presses, onsets):
    """It is -1 for a key that had no onset before the next was pressed."""
    first = np.append(onsets, np.inf)[np.searchsorted(onsets, presses)]
    return np.where(first < np.append(presses[1:], np.inf), first - presses, -1)
