"""What the conductor asks of those above it. They are passed in, so the band imports none of them."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from arranger.engine.agenda import Task
from arranger.engine.band.form import Form
from arranger.harmony.chord import Chord
from arranger.midi.meter import TICKS_PER_QUARTER, Meter
from arranger.style.model.style import Section

PUSH_TICKS = TICKS_PER_QUARTER // 2

Forecast = Callable[[Form], float | None]
"""Changes a copy of the form as the next bar line is likely to, and returns any new tempo."""


class Accent(NamedTuple):
    """A chart's chord, with its marks."""

    tick: int
    """Where it is written. That is past the bar's end for a chord that is pushed from the next."""
    is_pushed: bool
    hit: str
    write: Task


class Guide(Protocol):
    """A chart or a loop, which knows the chords and commands of the bars ahead."""

    @property
    def loops(self) -> bool: ...

    @property
    def count_in_meter(self) -> Meter | None:
        """If it leads into another bar than the first."""

    def meter(self, bar_number: int) -> Meter | None: ...

    def is_over(self, bar_number: int) -> bool: ...

    def has_changes(self, bar_number: int, bars: int) -> bool: ...

    def count_in(self) -> None:
        """Gives the count-in the first bar's metre and tempo."""

    def finish(self, bar_number: int) -> bool:
        """The band stops before this bar. True if that is as written, and not for the player's ending."""

    def give_commands(self, bar_number: int) -> None: ...

    def foresee(self, bar_number: int, form: Form) -> float | None:
        """The `Forecast` of that bar's commands."""

    def chord_cues(self, bar_number: int) -> list[tuple[int, Task]]: ...

    def accents(self, bar_number: int) -> tuple[list[Accent], bool] | None:
        """The bar's chords, and whether it opens in the silence after a hit. None if it is a plain bar."""

    def chord_at(self, bar_number: int, offset: int) -> Chord | None: ...

    def locate(self, tick: int) -> tuple[int, int]: ...


class LandingHand(Protocol):
    """Chord keys that are still coming down."""

    def preview(self, is_beat: bool) -> None:
        """Notes are due: gives the chord that the keys spell so far."""


class PlaceListener(Protocol):
    """Told where the band comes in and where it is halted, in bars from the top."""

    def enter(self, bars: float) -> None: ...

    def leave(self, bars: float) -> None: ...


class ChordListener(Protocol):
    def follow_chord(self, chord: Chord | None) -> None:
        """The chord that the band is on, which in an intro is not the one that is held."""


class ChordListeners(NamedTuple):
    listeners: tuple[ChordListener, ...]

    def follow_chord(self, chord: Chord | None) -> None:
        for listener in self.listeners:
            listener.follow_chord(chord)


class SectionListener(Protocol):
    def follow_section(self, section: Section) -> None:
        """Told before each bar, and when a fill cuts in. One section may stand in for several mains."""
