"""What a render consumes: everything that happened in a run, in order of time and made on demand."""

from collections.abc import Iterator
from typing import NamedTuple

from arranger.engine.outputs import Output
from arranger.errors import ArrangerError, Place
from arranger.harmony.chord import Chord

MAX_HOURS = 12
MAX_LENGTH_US = MAX_HOURS * 3600 * 1_000_000


class Input(NamedTuple):
    """What the engine was given, worded as in a log."""

    time_us: int
    source: str
    data: str


class End(NamedTuple):
    """The last step of every performance. It may come long after the last note."""

    time_us: int


Step = Output | Input | End


class Performance(NamedTuple):
    title: str
    steps: Iterator[Step]
    length_us: int
    """For a chart this is an estimate, which leaves out intros, endings and changes of tempo."""
    is_song: bool = False
    """Its channels are a MIDI song's, not the band's."""
    key: Chord | None = None
    """As its home chord, if it is stated."""
    may_have_master: bool = True


def check_length(length_us: int, place: Place) -> None:
    if length_us > MAX_LENGTH_US:
        raise ArrangerError(f"this would play for over {MAX_HOURS} hours, the limit. Shorten it.", place)
