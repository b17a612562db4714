"""Keeps the place in a sheet while the player's left hand leads the band."""

from bisect import bisect_right
from collections import deque
from collections.abc import Callable
from operator import itemgetter
from typing import NamedTuple

from arranger.engine.agenda import NEVER, Agenda
from arranger.engine.band.bar import BandBar
from arranger.engine.band.form import kind_of
from arranger.engine.songs.chart_run import ChartRun
from arranger.harmony.chord import Chord
from arranger.style.model.style import Section

# Two chords in a row find the place a little way on. Three find it anywhere near, as in an extra chorus.
_STEPS_ON_BY_TWO_CHORDS = 6
_STEPS_EITHER_WAY_BY_THREE = 200


class _Step(NamedTuple):
    """A change of chord. A hand cannot show that a chord is written twice."""

    chord: Chord
    bar: int
    cell: int
    is_passing: bool
    """It shares its bar, so a player may well leave it out."""


class SheetFollower:
    def __init__(self, agenda: Agenda, band_bar: BandBar, choose_main: Callable[[str], None]) -> None:
        self.is_hand_leading = False
        self.run: ChartRun | None = None
        """The chart that is loaded, whoever leads."""
        self.has_melody = False
        self.bar = self.cell = 0
        self._agenda, self._band_bar, self._choose_main = agenda, band_bar, choose_main
        self._steps: list[_Step] = []
        self._mains: list[str | None] = []
        """For each bar, the main that the chart has chosen by then."""
        self._step = 0
        self._played: deque[Chord] = deque(maxlen=3)
        self._entered_in: int | None = None
        """The band's bar in which the sheet's present bar began."""

    @property
    def is_following(self) -> bool:
        return self.is_hand_leading and self.run is not None

    @property
    def coming_bar(self) -> int:
        """At one of the band's bar lines, the next bar of the sheet that has not been played."""
        is_played = self._entered_in is not None and self._entered_in < self._band_bar.number
        return min(self.bar + is_played, len(self._mains) - 1)

    def load(self, run: ChartRun | None) -> None:
        self.rearrange(run)
        self.jump(0)

    def rearrange(self, run: ChartRun | None) -> None:
        """The same bars with other sections, so the place is kept."""
        self.run, self._steps, self._mains = run, [], []
        self.has_melody = run is not None and any(bar.melody for bar in run.chart.bars)
        main = coming = None
        for played in run.bars if run else ():
            main, coming = coming or main, None
            for name, values, _ in played.commands:
                main = values[0] if name == "main" else main
                coming = values[0] if name == "fill" else coming
            if played.number is not None:
                self._mains.append(main)
                cells = [(n, cell) for n, cell in enumerate(played.written.cells) if isinstance(cell, Chord)]
                for index, chord in cells:
                    if not self._steps or self._steps[-1].chord != chord:
                        self._steps.append(_Step(chord, played.number, index, len(cells) > 1))

    def jump(self, bar: int, chooses_main: bool = True) -> None:
        self._step = max(bisect_right(self._steps, (bar, 0), key=itemgetter(1, 2)) - 1, 0)
        self.bar, self.cell, self._entered_in = bar, 0, None
        self._played.clear()
        if chooses_main and self.is_following and (main := self._mains[bar]):
            self._choose_main(main)

    def hear(self, chord: Chord | None, began_us: int) -> None:
        """A chord that fits nowhere is taken for a slip, and the sheet waits."""
        if not (self.is_following and chord and self._steps):
            return
        self._played.append(chord)
        step = self._next_step(chord)
        if step is not None:
            self._step = step
            bar = self._band_bar
            # A chord that lands just ahead of a bar line is meant for the bar after it.
            is_early = bar.next_beat_tick == NEVER and self._steps[step].cell == 0
            self._move(self._steps[step].bar, self._steps[step].cell, bar.number + is_early)

    def coming_chord(self, held: Chord | None) -> Chord | None:
        """The one that the hand is to play next. At the top, or after a jump, that may be this bar's own."""
        if not self._steps:
            return None
        here = self._steps[self._step].chord
        is_reached = any(chord and _is_like(chord, here) for chord in (held, *self._played))
        return self._steps[(self._step + is_reached) % len(self._steps)].chord

    def follow_section(self, section: Section) -> None:
        """At each of the band's bar lines the sheet moves on a bar, as far as the held chord lasts."""
        number = self._band_bar.number
        if kind_of(section) == "intro":
            self._entered_in = number + 1
        elif self._entered_in is None or number < self._entered_in - 1:
            self._entered_in = number
        if self.is_following and number > self._entered_in:
            self._agenda.schedule(self._hold_on, self._agenda.now_us)

    def _hold_on(self) -> None:
        coming = self._steps[self._step + 1 : self._step + 2]
        end = (coming[0].bar, coming[0].cell) if coming else (len(self._mains), 0)
        if (self.bar + 1, 0) < end:
            self._move(self.bar + 1, 0, self._band_bar.number)

    def _move(self, bar: int, cell: int, band_bar: int) -> None:
        main = self._mains[bar]
        is_new_main = main != self._mains[self.bar]
        if bar != self.bar:
            self._entered_in = band_bar
        self.bar, self.cell = bar, cell
        if main and is_new_main:
            self._choose_main(main)

    def _next_step(self, chord: Chord) -> int | None:
        steps, count = self._steps, len(self._steps)
        here, coming, after = (steps[(self._step + ahead) % count] for ahead in range(3))
        if chord == here.chord:
            return None
        if chord == coming.chord or (_is_like(chord, coming.chord) and not _is_like(chord, here.chord)):
            return (self._step + 1) % count
        if _is_like(chord, here.chord):
            return None
        if _is_like(chord, after.chord) and (coming.is_passing or _is_like(coming.chord, here.chord)):
            return (self._step + 2) % count
        ahead = range(self._step + 2, self._step + 1 + _STEPS_ON_BY_TWO_CHORDS)
        around = (self._step + way * far for far in range(_STEPS_EITHER_WAY_BY_THREE) for way in (1, -1))
        found = next((step for step in ahead if self._ends_at(step, 2)), None)
        return next((step for step in around if self._ends_at(step, 3)), None) if found is None else found

    def _ends_at(self, step: int, chords: int) -> bool:
        """Whether the last so many chords that were played are the sheet's up to this step."""
        if len(self._played) < chords or not chords - 1 <= step < len(self._steps):
            return False
        return all(
            _is_like(self._played[-1 - back], self._steps[step - back].chord) for back in range(chords)
        )


def _is_like(played: Chord, written: Chord) -> bool:
    """Players simplify and embellish, so the root and major or minor are enough."""
    thirds = {played.type.third, written.type.third}
    return played.root == written.root and thirds != {3, 4}
