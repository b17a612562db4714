"""Under a master a take begins at the DAW's first bar, so what was played before that moves to its end."""

from collections.abc import Iterator

from arranger.engine.outputs import Beat, Sound, State
from arranger.gs.chase import Chase
from arranger.midi.messages import Port, is_note_off, is_note_on
from arranger.midi.note_ledger import with_releases
from arranger.recording.performance import Step

MARK = "prelude"
"""The name of the state that heads the moved notes."""
# About a quarter of an hour of the whole band. A longer prelude is a performance, and stays where it is.
MOST_STEPS = 50_000
_GAP_US = 4_000_000


class Prelude:
    def __init__(self, may_have_master: bool) -> None:
        self.is_over = not may_have_master
        self.latest_us = 0
        """Of all that it was given, whether kept or not."""
        self._steps: list[Sound | State | Beat] = []
        self._moved: list[Sound] = []
        self._last_beat: Beat | None = None
        self._is_masters = False
        self._start_index: int | None = None
        """Where the band was started, if it has not played a beat since."""

    def hold(self, steps: Iterator[Step]) -> list[Sound | State | Beat]:
        """Takes steps, and gives none back, until it is known whether a master starts the band."""
        for step in steps:
            if step.time_us > self.latest_us:
                self.latest_us = step.time_us
            if isinstance(step, Sound):
                self._steps.append(step)
            elif isinstance(step, State):
                self._hold_state(step)
            elif isinstance(step, Beat):
                self._hold_beat(step)
            if self.is_over or len(self._steps) >= MOST_STEPS:
                return self.end()
        return []

    def end(self) -> list[Sound | State | Beat]:
        steps, self._steps, self.is_over = self._steps, [], True
        return steps

    def moved(self, after_us: int) -> Iterator[Sound | State]:
        first_us = next((sound.time_us for sound in self._moved if is_note_on(sound.data)), None)
        if first_us is None:
            return
        start_us, end_us = after_us + _GAP_US, self._moved[-1].time_us
        yield State(start_us, MARK, "Played before the DAW started")
        for sound in with_releases(
            self._moved,
            lambda sound: (sound.port, sound.data),
            lambda port, data: Sound(end_us, port, data),
        ):
            yield sound._replace(time_us=start_us + max(0, sound.time_us - first_us))

    def _hold_state(self, state: State) -> None:
        self._steps.append(state)
        if state.name == "grid":
            self._is_masters = state.value == "master"
        elif state.name == "running":
            self._start_index, self._last_beat = len(self._steps) - 1, None

    def _hold_beat(self, beat: Beat) -> None:
        self._steps.append(beat)
        if self._is_masters and not (self._last_beat and is_next_beat(self._last_beat, beat)):
            self._set_aside(len(self._steps) - 1 if self._start_index is None else self._start_index)
        self._start_index, self._last_beat, self.is_over = None, beat, self._is_masters

    def _set_aside(self, count: int) -> None:
        """The sounds, the states and the player's keys that are in force stay at the start."""
        before, start_us = self._steps[:count], self._steps[count].time_us
        states = {step.name: step for step in before if isinstance(step, State)}
        sounds = [step for step in before if isinstance(step, Sound)]
        chases = {port: Chase() for port in Port}
        held: dict[bytes, Sound] = {}
        for sound in sounds:
            chases[sound.port].see(sound.data)
            if sound.port == Port.KEYBOARD and is_note_on(sound.data):
                held[bytes((sound.data[0] & 0x0F, sound.data[1]))] = sound
            elif sound.port == Port.KEYBOARD and is_note_off(sound.data):
                held.pop(bytes((sound.data[0] & 0x0F, sound.data[1])), None)
        self._moved = [sound for sound in sounds if sound not in held.values()]
        self._steps[:count] = [
            *(state._replace(time_us=start_us) for state in states.values()),
            *(Sound(start_us, port, data) for port, chase in chases.items() for data in chase.messages()),
            *(sound._replace(time_us=start_us) for sound in held.values()),
        ]


def is_next_beat(last: Beat, beat: Beat) -> bool:
    bars, number = divmod(last.beat + 1, last.meter.beats)
    return (beat.bar, beat.beat) == (last.bar + bars, number) and beat.time_us > last.time_us
