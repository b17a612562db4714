"""A take's journal as text: a header with the format's number, then each event's microseconds and words."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import BinaryIO

from arranger.engine.outputs import Beat, Sound, State
from arranger.errors import ArrangerError, Place
from arranger.files.format_number import check_format_number
from arranger.midi.messages import Port, is_whole
from arranger.midi.meter import parse_meter
from arranger.recording.performance import End, Step

FORMAT = 1
HEADER = b"arranger take %d\n" % FORMAT
AUDIO_FRAME = "audio-frame"
"""The state that says where a beat is in the take's audio. A dropout moves one against the other."""
_MAX_LINE_BYTES = 1 << 16
_MAX_LENGTH_US = 7 * 24 * 3600 * 1_000_000
_TEMPOS_BPM = (1, 10_000)


def journal_lines(steps: Iterable[Step], start_us: int) -> bytes:
    lines = (f"{max(step.time_us - start_us, 0)} {text}\n" for step in steps if (text := _words(step)))
    return "".join(lines).encode(errors="replace")


def read_journal(file: BinaryIO, place: Place) -> Iterator[Step]:
    header = re.fullmatch(rb"arranger take ([0-9]+)\b.*\n", file.readline(_MAX_LINE_BYTES))
    if not header:
        raise ArrangerError("this is not a take that arranger can read.", place)
    check_format_number(header[1].decode(), FORMAT, place)
    # A crash can cut the last line short, and a power cut can leave anything after it.
    while line := file.readline(_MAX_LINE_BYTES):
        with suppress(ValueError, ArrangerError):
            yield _step(line)


def _words(step: Step) -> str | None:
    if isinstance(step, Sound):
        return f"sound {step.port:d} {step.data.hex()}"
    if isinstance(step, Beat):
        return f"beat {step.bar} {step.beat} {step.meter} {step.tempo_bpm!r}"
    if isinstance(step, State):
        return f"state {step.name} {step.value}"
    return "still recording" if isinstance(step, End) else None


def _step(line: bytes) -> Step:
    time, kind, *words = line.decode().split()
    time_us = int(time)
    if not line.endswith(b"\n") or not 0 <= time_us <= _MAX_LENGTH_US:
        raise ValueError(line)
    match kind, words:
        case "sound", [port, data] if is_whole(bytes.fromhex(data)):
            return Sound(time_us, Port(int(port)), bytes.fromhex(data))
        case "beat", [bar, beat, meter, tempo] if _is_tempo(tempo):
            return Beat(
                time_us, int(bar), int(beat) % parse_meter(meter).beats, parse_meter(meter), float(tempo)
            )
        case "state", [name, *value] if name == AUDIO_FRAME:
            return State(time_us, name, str(int(" ".join(value))))
        case "state", [name, *value] if name != "tempo" or _is_tempo(" ".join(value)):
            return State(time_us, name, " ".join(value))
        case "still", _:
            return End(time_us)
    raise ValueError(line)


def _is_tempo(text: str) -> bool:
    return _TEMPOS_BPM[0] <= float(text) <= _TEMPOS_BPM[1]
