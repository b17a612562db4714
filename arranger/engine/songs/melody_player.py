"""Plays a chart's melody on one of the keyboard parts."""

from functools import partial
from typing import NamedTuple

from arranger.engine.agenda import Agenda, Task
from arranger.engine.band.bar import BandBar
from arranger.engine.chords.current_chord import CurrentChord
from arranger.engine.keyboard.held_key import WHOLE_RANGE
from arranger.engine.mixing.mixer import Mixer
from arranger.engine.mixing.router import Router
from arranger.engine.timing.transport import Transport
from arranger.midi.meter import TICKS_PER_SIXTEENTH
from arranger.song.charts.chart_model import MelodyNote
from arranger.style.model.pitches import fold

# A flute at power-on, so the player's own piano is told from it.
DEFAULT_MELODY_PART = "upper3"

_VELOCITY = 92
# A small gap lets a repeated note be heard as two.
_GAP_TICKS = TICKS_PER_SIXTEENTH // 8


class _Sounding(NamedTuple):
    part: str
    key: int
    start_tick: int
    end_tick: int


class MelodyPlayer:
    """It sounds whether or not the part is switched on, since that switch is for the player's keys."""

    def __init__(
        self,
        agenda: Agenda,
        router: Router,
        mixer: Mixer,
        transport: Transport,
        bar: BandBar,
        chord: CurrentChord,
        octaves: dict[str, int],
    ) -> None:
        self.part: str | None = DEFAULT_MELODY_PART
        self._agenda, self._router, self._mixer, self._transport = agenda, router, mixer, transport
        self._bar, self._chord, self._octaves = bar, chord, octaves
        self._sounding: _Sounding | None = None

    def choose_part(self, part: str | None) -> None:
        if part != self.part:
            self.release()
        self.part = part

    def cues(self, notes: tuple[MelodyNote, ...]) -> list[tuple[int, Task]]:
        """For the bar that is beginning. A fill lays the bar out again, so a cue may be given twice."""
        cues: list[tuple[int, Task]] = []
        if self._sounding:
            cues.append((max(self._sounding.end_tick - self._bar.start_tick, 0), self._end))
        for note in notes:
            cues += [(note.tick, partial(self._strike, note)), (note.tick + _length(note), self._end)]
        return cues

    def release(self) -> None:
        if sounding := self._sounding:
            self._sounding = None
            self._router.note_off(sounding.part, sounding.key)

    def _strike(self, note: MelodyNote) -> None:
        start_tick = self._bar.start_tick + note.tick
        end_tick = start_tick + _length(note)
        is_struck = self._sounding is not None and self._sounding.start_tick >= start_tick
        if self.part is None or is_struck or end_tick <= self._transport.tick_at(self._agenda.now_us):
            return
        self.release()
        key = fold(note.key + self._chord.transpose + 12 * self._octaves[self.part], *WHOLE_RANGE)
        self._mixer.use(self.part)
        self._router.note_on(self.part, key, _VELOCITY)
        self._sounding = _Sounding(self.part, key, start_tick, end_tick)

    def _end(self) -> None:
        if self._sounding and self._sounding.end_tick <= self._transport.position_tick:
            self.release()


def _length(note: MelodyNote) -> int:
    return max(note.length_ticks - _GAP_TICKS, 1)
