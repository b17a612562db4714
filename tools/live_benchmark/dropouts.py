"""Late audio while styles and sounds change and Chromium shows the panel, beside a silent client.

The server wakes its clients in the order in which they joined. The first is sent to another core, and is late
whenever that core stalls; the rest stay on the server's, where a stall counts as the server's own. So there
are two silent clients, one before arranger and one after, and they take turns.
"""

import re
from collections import Counter
from itertools import pairwise
from pathlib import Path

from live_benchmark.music import changes_of_style_and_sound
from live_benchmark.probes import AUDIO, OUTPUT, play_silence
from live_benchmark.stage import Stage

_TURN_S = 15
_MEMORY_READINGS = 10
_SPEAKERS = ("system:playback_1", "system:playback_2")
_LATE_CLIENT = re.compile(r"XRun: client (?:= )?(\S+) (?:was not finished|finished after)")
_OURS, _FIRST, _LAST = "PortAudio", "silent-first", "silent-last"


def dropouts(options):
    seconds, changes = options.seconds or 600, changes_of_style_and_sound()
    # The server's log up to the start of each turn, and to the end.
    logs, memory_mb, disk_waits = [], [], []
    with Stage(options) as stage:
        silent = [stage.probe(_FIRST, play_silence, AUDIO, OUTPUT, _SPEAKERS)]
        stage.play()
        silent.append(stage.probe(_LAST, play_silence, AUDIO, OUTPUT, _SPEAKERS))

        def each_second(second):
            if second % _TURN_S == 0 or second == seconds:
                silent[1 - len(logs) % 2].stop()
                silent[len(logs) % 2].start()
                logs.append(stage.server_log.read_text())
            if second % max(seconds // _MEMORY_READINGS, 1) == 0:
                memory_mb.append(_private_mb(stage.player.pid))
            if second in (0, seconds):
                disk_waits.append(_disk_waits(stage.player.pid))
            return next(changes)

        stage.perform(seconds, stage.hands(seconds), each_second, has_browser=True)
    print(f"Of {sum(probe.cycles for probe in silent)} cycles, the server found these clients late:")
    _report([after[len(before) :] for before, after in pairwise(logs)])
    if not options.no_realtime:
        print(f"arranger's real-time threads waited for the disk {disk_waits[1] - disk_waits[0]} times.")
    print(f"Memory in MB, mapped files aside, at even steps: {' '.join(f'{mb:.1f}' for mb in memory_mb)}")


def _report(turns):
    first, last = (Counter(_LATE_CLIENT.findall("".join(turns[start::2]))) for start in (0, 1))
    late = first + last
    print(f"  arranger's audio {late[_OURS]}, the silent client {late[_FIRST] + late[_LAST]}")
    print(f"    with the silent client woken first: {first[_OURS]} and {late[_FIRST]}")
    print(f"    with arranger woken first: {last[_OURS]} and {late[_LAST]}")
    print(f"  others: { {name: n for name, n in late.items() if name not in (_OURS, _FIRST, _LAST)} }")
    woke_late = sum(turn.count("Process XRun") for turn in turns)
    print(f"The server itself woke late {woke_late} times, which every client suffers alike.")


def _private_mb(pid):
    return int(re.search(r"RssAnon:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024


def _disk_waits(pid):
    """Major page faults. proc(5) numbers the fields: 12 counts those, and 40 is the real-time priority."""
    threads = (
        path.read_text().rpartition(")")[2].split() for path in Path(f"/proc/{pid}/task").glob("*/stat")
    )
    return sum(int(fields[12 - 3]) for fields in threads if fields[40 - 3] != "0")
