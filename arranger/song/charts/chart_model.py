"""A chord chart as it is played: one bar after another, with its repeats written out."""

from collections.abc import Iterable
from enum import Enum
from typing import Final, NamedTuple

from arranger.errors import Place
from arranger.harmony.chord import Chord
from arranger.midi.meter import Meter


class Hold(Enum):
    HOLD = "."


HOLD: Final = Hold.HOLD

Cell = Chord | None | Hold
"""A chord, None for N.C., or HOLD."""


class Mark(NamedTuple):
    """How the band arrives at a chord."""

    is_pushed: bool = False
    """`^G`: an eighth early."""
    hit: str = ""
    """`!` is one short hit by the whole band, and `!!` one that is held. Either lasts to the next chord."""


PLAIN: Final = Mark()
SECTION = "section "
"""A bracket that begins so names the section that starts at the next bar."""


class Bracket(NamedTuple):
    """A command, without its square brackets."""

    text: str
    place: Place

    @property
    def words(self) -> list[str]:
        """In small letters. `main-b` is the same command as `main b`."""
        return self.text.lower().replace("-", " ").split() or [""]

    @property
    def starts_the_song(self) -> bool:
        """It is not used again when the music goes back to the top."""
        return self.words[0] == "intro" or self.words[:2] == ["fade", "in"]


class MelodyNote(NamedTuple):
    tick: int
    """From the start of its bar. A tied note lasts beyond the bar's end."""
    key: int
    length_ticks: int


class Bar(NamedTuple):
    commands: tuple[Bracket, ...]
    cells: tuple[Cell, ...]
    meter: Meter | None = None
    """For a bar that is shorter or longer than the style's."""
    opens_repeat: bool = False
    """True on the first pass through a `|:`."""
    place: Place = Place("chart")
    marks: tuple[Mark, ...] = ()
    """One for each cell, or none at all if no cell has a mark."""
    section: str = ""
    """The name of the section that begins here, such as `Verse 1`."""
    lyrics: tuple[str, ...] = ()
    """The words sung from each cell on, or none at all. A word that the next chord cuts ends in a hyphen."""
    lead_in: str = ""
    """Words that are sung before the bar's first cell."""
    starts_line: bool = False
    """A line of the words begins here."""
    melody: tuple[MelodyNote, ...] = ()

    @property
    def words(self) -> list[str]:
        """Its cells as they are written."""
        names = ("." if cell is HOLD else cell.symbol if cell else "N.C." for cell in self.cells)
        marks = self.marks or [PLAIN] * len(self.cells)
        return [f"{'^' * mark.is_pushed}{name}{mark.hit}" for name, mark in zip(names, marks, strict=True)]

    def marked_changes(self, meter: Meter) -> list[tuple[int, Chord | None, Mark]]:
        """As `changes`, with each chord's mark. A pushed chord still has the tick that it is written on."""
        marks = self.marks or [PLAIN] * len(self.cells)
        kept = (mark for cell, mark in zip(self.cells, marks, strict=True) if cell is not HOLD)
        return [(*change, mark) for change, mark in zip(self.changes(meter), kept, strict=True)]

    def changes(self, meter: Meter) -> tuple[tuple[int, Chord | None], ...]:
        """Each chord with its tick in the bar. `meter` is the style's; the bar's own wins over it."""
        meter, shares = (self.meter or meter).grouped_like(meter), len(self.cells)
        if HOLD in self.cells:
            shares = next(
                (count for count in (len(meter.pulse_ticks), meter.beats) if shares <= count), shares
            )
        starts = zip(meter.share_ticks(shares), self.cells, strict=False)
        return tuple((tick, cell) for tick, cell in starts if cell is not HOLD)


class Chart(NamedTuple):
    title: str = ""
    style: str | None = None
    tempo_bpm: float | None = None
    bars: tuple[Bar, ...] = ()
    closing_commands: tuple[Bracket, ...] = ()
    """The brackets after the last bar."""
    warnings: tuple[str, ...] = ()
    """What had to be guessed or changed in bringing it from another format."""
    wants_arranging: bool = False
    """It says `arrange: on`, and has not been given its mains, fills and ending yet."""
    artist: str = ""
    key: Chord | None = None
    """As its home chord."""
    meter: Meter | None = None
    """If the chart states one, every bar has a metre: this one, or another of its own."""
    is_guess: bool = False
    """Its source did not say how long the chords last, so the bars are a guess."""

    @property
    def chords(self) -> list[Chord]:
        return [cell for bar in self.bars for cell in bar.cells if isinstance(cell, Chord)]

    def with_bars(self, bars: Iterable[Bar]) -> "Chart":
        """Those with no metre of their own take the chart's."""
        if self.meter:
            bars = (bar if bar.meter else bar._replace(meter=self.meter) for bar in bars)
        return self._replace(bars=tuple(bars))
