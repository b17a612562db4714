"""Following each press and release of the tune from place to place, to say where any went missing.

A JACK port holds its messages only until its own client is next run. Unless the server is synchronous, a
period that overruns is abandoned, so a sender may be run twice with no run of its receiver in between.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np

from live_benchmark.probes import CYCLES_PER_S
from live_benchmark.stamps import NOTE_ON

# The tune comes back to a key after more than a second, so the key and the time tell which message it is.
_EARLIEST_NS, _LATEST_NS = -50_000_000, 900_000_000


class Trace(NamedTuple):
    """The messages that passed one place."""

    times_ns: np.ndarray
    messages: np.ndarray
    frames: np.ndarray | None = None

    def copies_of(self, sent):
        """For each message that was sent, the places that it has here: none if it was lost."""
        return [
            np.flatnonzero(
                (self.messages == message)
                & (self.times_ns > time_ns + _EARLIEST_NS)
                & (self.times_ns < time_ns + _LATEST_NS)
            )
            for time_ns, message in zip(sent.times_ns, sent.messages, strict=True)
        ]


def midi_faults(traces, calls_ns):
    """How many messages met with each fate, other than arriving once. `calls_ns` is by JACK client."""
    sent, faults, down = traces["sent"], Counter(), set()
    copies = {place: trace.copies_of(sent) for place, trace in traces.items()}
    for number, (sent_ns, message) in enumerate(zip(sent.times_ns, sent.messages, strict=True)):
        found = {place: traces[place].times_ns[each[number]] for place, each in copies.items()}
        key, is_press = message >> 8, message & 0xFF == NOTE_ON
        kind = "press" if is_press else "release"
        if len(found["received"]) != 1:
            fate = _fate_in_jack(found["received"], sent_ns, calls_ns["hands"], calls_ns["keys"])
            faults[f"{kind} on its way to the Keys port: {fate}"] += 1
        # A key that never went down has no note to end.
        if len(found["received"]) and (is_press or key in down):
            (down.add if is_press else down.discard)(key)
            for place, goal in (("written", "MIDI out"), ("played", "the synthesizer")):
                if place in found and not len(found[place]):
                    faults[f"{kind} on its way to {goal}: LOST INSIDE THE PROGRAM"] += 1
        if len(found["written"]) and not _is_heard_at_first(found["written"], found["heard"]):
            fate = _fate_in_jack((), found["written"][0], calls_ns["out"], calls_ns["wire"])
            repair = ", but it was sent again" if len(found["heard"]) else ""
            faults[f"{kind} on its way from the Out port: {fate}{repair}"] += 1
    return faults


def sound_faults(presses, played, has_onset, sounds_frames):
    """The presses that reached the synthesizer, and were not heard to begin."""
    faults = Counter()
    for frame, copies, is_heard in zip(presses.frames, played.copies_of(presses), has_onset, strict=True):
        if len(copies) and not is_heard:
            is_covered = any(first <= frame <= last for first, last in sounds_frames)
            why = "an earlier note hid its beginning" if is_covered else "NO SOUND WAS HEARD"
            faults[f"press that the synthesizer was given: {why}"] += 1
    return faults


def _is_heard_at_first(written_ns, heard_ns):
    return len(heard_ns) and (len(heard_ns) >= len(written_ns) or heard_ns[0] < written_ns[1])


def _fate_in_jack(arrivals, ready_ns, sender_ns, receiver_ns):
    """The sender's first call after `ready_ns` took the message, unless it had begun by then, or was late."""
    if len(arrivals):
        return "JACK gave it to the receiver twice"
    call = np.searchsorted(sender_ns[:, 1], ready_ns)
    last = call + (sender_ns[call, 0] < ready_ns)
    last += sender_ns[last, 0] - sender_ns[last - 1, 0] > 1.5e9 / CYCLES_PER_S
    for taker in range(call, last + 1):
        written_ns, cleared_ns = sender_ns[taker, 1], sender_ns[taker + 1, 0]
        if not np.any((receiver_ns[:, 0] > written_ns) & (receiver_ns[:, 1] < cleared_ns)):
            return "lost, since JACK ran the sender twice and the receiver not in between"
    return "LOST, THOUGH THE RECEIVER WAS RUN"
