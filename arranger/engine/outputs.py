"""What the engine hands to its driver. Times are microseconds since power-on, and never run backwards."""

from typing import TYPE_CHECKING, NamedTuple

from arranger.midi.messages import Port
from arranger.midi.meter import TICKS_PER_QUARTER, Meter

if TYPE_CHECKING:
    from arranger.gs.harmonist.director import Cue

SONG_TEMPO = "song-tempo"
"""The state of a song's tempo, for the effects. A render adds the quarter notes at which it begins."""


class Sound(NamedTuple):
    """A message for the built-in sound module."""

    time_us: int
    port: Port
    data: bytes
    at_once: bool = False
    """It answers an input, so a live driver plays it as soon as it can instead of at its exact time."""


class Unheard(NamedTuple):
    """What the player's hands send while Local Control is off. It is kept from the module, but recorded."""

    time_us: int
    port: Port
    data: bytes


class Out(NamedTuple):
    """A message for MIDI out."""

    time_us: int
    data: bytes


class State(NamedTuple):
    """A change of `running`, `chord`, `section`, `style`, `tempo`, `model` or the like, as in a log."""

    time_us: int
    name: str
    value: str


class Beat(NamedTuple):
    """A beat of the running band. It comes before the notes on that beat. Bars and beats count from 0."""

    time_us: int
    bar: int
    beat: int
    meter: Meter
    tempo_bpm: float

    @property
    def quarters(self) -> float:
        """From the start, as if every bar had been in this metre."""
        return (self.bar * self.meter.bar_ticks + self.beat * self.meter.beat_ticks) / TICKS_PER_QUARTER


class Singing(NamedTuple):
    """What the vocal harmonist is to do from now on."""

    time_us: int
    cue: "Cue"


class Notice(NamedTuple):
    """Something the player should be told, such as a style that a sequence asked for and we lack."""

    time_us: int
    text: str


class News(Notice):
    """A notice that something has gone well."""


class Request(NamedTuple):
    """A command that needs files or devices, and so is the live driver's to carry out."""

    time_us: int
    text: str

    @property
    def passed_over(self) -> str:
        """What any other driver says of it."""
        return f"'{self.text}' works only when you play live, and was skipped."


class Wish(NamedTuple):
    """For the live driver to ask of a shared transport. Any other passes it over: the answer is an input."""

    time_us: int
    what: str
    """`start`, `stop` or `tempo`."""
    value: float
    """The quarter note to start from, or the tempo."""


Output = Sound | Unheard | Out | State | Beat | Singing | Notice | Request | Wish
