"""Plays the right hand's keys as an echo, a trill or an arpeggio, in time."""

from collections.abc import Callable, Mapping
from random import Random
from typing import NamedTuple

from arranger.engine.keyboard.held_key import WHOLE_RANGE, HeldKey
from arranger.engine.mixing.router import Router
from arranger.engine.mixing.switches import Switches
from arranger.engine.timing.pulse import Pulse
from arranger.style.model.figures import Figure, FigureKind
from arranger.style.model.pitches import fold

_ECHO_LEVELS = (0.7, 0.5, 0.35, 0.25)
_SOUNDING_SHARE = 0.85
# A chord's keys land this far apart, and an arpeggio must know them all to choose its first note.
_LANDING_US = 20_000
_LATE_KEY_US = 60_000


class _Stroke(NamedTuple):
    notes: Mapping[str, int]
    """The key that each part sounds."""
    velocity: int


class FigurePlayer:
    def __init__(self, router: Router, switches: Switches, pulse: Pulse) -> None:
        self.figure: Figure | None = None
        self._router, self._switches, self._pulse = router, switches, pulse
        self._held: dict[HeldKey, Callable[[], Mapping[str, int]]] = {}
        """Each key's notes are asked for at every stroke, so that they follow a change of key or of parts."""
        self._echoes: list[tuple[int, _Stroke]] = []
        self._ends: list[tuple[int | None, str, int]] = []
        """Each sounding note, with the tick at which it ends. A trill's lone key has none."""
        self._step_tick: int | None = None
        self._due_tick = 0
        """Later than the step's own tick while a chord is landing."""
        self._count = 0

    def choose(self, figure: Figure | None) -> None:
        """Keys that are down carry on through a change of speed or order."""
        if not (figure and self.figure and figure.kind is self.figure.kind):
            self.release_all()
        self.figure = figure

    def press(self, held: HeldKey, notes: Callable[[], Mapping[str, int]]) -> bool:
        """Returns whether the figure takes the place of the key's own notes."""
        figure = self.figure
        if figure is None:
            return False
        if figure.kind is FigureKind.ECHO:
            self._add_echoes(_Stroke(notes(), held.velocity), figure.step_ticks)
        else:
            self._held[held] = notes
            if figure.kind is FigureKind.TRILL and len(self._held) == 1:
                self._end_notes(None)
                self._strike(self._stroke_of(held), None)
            elif self._step_tick is None:
                self._begin(figure)
        self._wait()
        return figure.kind is not FigureKind.ECHO

    def release(self, held: HeldKey) -> None:
        if self._held.pop(held, None) is None or self.figure is None:
            return
        if self.figure.kind is FigureKind.TRILL and len(self._held) < 2:
            self._close_trill()
        elif not self._held:
            last_tick = self._pulse.now_tick() + self._pulse.ticks_in(_LATE_KEY_US)
            self._ends = [(min(tick or last_tick, last_tick), part, key) for tick, part, key in self._ends]
            self._step_tick = None
        self._wait()

    def release_all(self) -> None:
        self._held, self._echoes, self._step_tick = {}, [], None
        self._end_notes(None)
        self._wait()

    def follow_switches(self) -> None:
        for note in [note for note in self._ends if not self._switches.audible[note[1]]]:
            self._ends.remove(note)
            self._router.note_off(*note[1:])

    def _add_echoes(self, stroke: _Stroke, step_ticks: int) -> None:
        tick = self._pulse.now_tick()
        for count, level in enumerate(_ECHO_LEVELS, 1):
            echo = stroke._replace(velocity=max(1, round(stroke.velocity * level)))
            self._echoes.append((tick + count * step_ticks, echo))

    def _begin(self, figure: Figure) -> None:
        pulse, is_trill = self._pulse, figure.kind is FigureKind.TRILL
        self._count = 0
        # A trill's second key is a note of the melody, and cannot wait. The steps after it find the beat.
        late_ticks = min(pulse.ticks_in(_LATE_KEY_US), figure.step_ticks // 2)
        self._step_tick = pulse.now_tick() if is_trill else pulse.step_for(figure.step_ticks, late_ticks)
        self._due_tick = self._step_tick
        if self._step_tick <= pulse.now_tick() and not is_trill:
            self._due_tick = pulse.now_tick() + min(pulse.ticks_in(_LANDING_US), figure.step_ticks // 4)

    def _close_trill(self) -> None:
        """The key that is still down sounds on, and is not struck again if it is the one sounding."""
        self._step_tick = None
        last = next(map(self._stroke_of, self._held), None)
        if last and {note[1:] for note in self._ends} == set(last.notes.items()):
            self._ends = [(None, part, key) for _, part, key in self._ends]
            return
        self._end_notes(None)
        if last:
            self._strike(last, None)

    def _play(self) -> None:
        tick, figure = self._pulse.now_tick(), self.figure
        self._end_notes(tick)
        if figure is None:
            return
        end_tick = tick + round(figure.step_ticks * _SOUNDING_SHARE)
        due, self._echoes = self._echoes, [echo for echo in self._echoes if echo[0] > tick]
        for echo_tick, stroke in due:
            if echo_tick <= tick:
                self._strike(stroke, end_tick)
        if self._step_tick is not None and self._due_tick <= tick:
            self._end_notes(None)
            self._strike(self._next_stroke(figure), end_tick)
            self._count += 1
            self._step_tick = self._due_tick = self._step_after(self._step_tick, figure.step_ticks, tick)
        self._wait()

    def _step_after(self, step_tick: int, step_ticks: int, now_tick: int) -> int:
        zero_tick = self._pulse.zero_tick()
        origin_tick = step_tick if zero_tick is None else zero_tick
        soonest_tick = max(step_tick + step_ticks // 2, now_tick + 1)
        return soonest_tick + (origin_tick - soonest_tick) % step_ticks

    def _next_stroke(self, figure: Figure) -> _Stroke:
        if figure.kind is FigureKind.TRILL:
            return self._stroke_of(list(self._held)[-1 - self._count % 2])
        keys = list(self._held) if figure.order == "played" else sorted(self._held, key=lambda held: held.key)
        run = [(held, octave) for octave in range(figure.octaves) for held in keys]
        if figure.order == "random":
            # Seeded by the count, so that a log replays. Each note comes once in every round.
            Random(self._count // len(run)).shuffle(run)
        elif figure.order == "down":
            run.reverse()
        elif figure.order == "up-down":
            run += run[-2:0:-1]
        return self._stroke_of(*run[self._count % len(run)])

    def _stroke_of(self, held: HeldKey, octaves: int = 0) -> _Stroke:
        notes = {part: fold(key + 12 * octaves, *WHOLE_RANGE) for part, key in self._held[held]().items()}
        return _Stroke(notes, held.velocity)

    def _strike(self, stroke: _Stroke, end_tick: int | None) -> None:
        for part, key in stroke.notes.items():
            if self._switches.audible[part]:
                self._router.note_on(part, key, stroke.velocity)
                self._ends.append((end_tick, part, key))

    def _end_notes(self, tick: int | None) -> None:
        """With no tick, all of them."""
        notes, self._ends = self._ends, []
        for end_tick, part, key in notes:
            if tick is None or (end_tick is not None and end_tick <= tick):
                self._router.note_off(part, key)
            else:
                self._ends.append((end_tick, part, key))

    def _wait(self) -> None:
        ticks = [tick for tick, _, _ in self._ends if tick is not None] + [tick for tick, _ in self._echoes]
        if self._step_tick is not None:
            ticks.append(self._due_tick)
        self._pulse.schedule(self._play, min(ticks, default=None))
