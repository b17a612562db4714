"""What the engine has for the built-in sound, passed on a little at a time.

A change of style is well over a hundred settings, and the synth has work to do for each. They wait here,
so that the real-time thread can answer a key between any two of them.
"""

from collections import deque
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, NamedTuple

from arranger.engine.outputs import SONG_TEMPO, Beat, Singing, Sound, State
from arranger.gs.chase import Chase
from arranger.gs.harmonist.director import Cue
from arranger.midi.messages import CONTROL_CHANGE, KEY_PRESSURE, SYSEX, Port
from arranger.midi.models import DEFAULT_MODEL

if TYPE_CHECKING:
    from arranger.live.audio.sound_out import SoundOut

Heard = Sound | Beat | Singing | State

# With more than this waiting, the sound would fall behind for good, so it comes first.
MAX_WAITING = 4096
# A key's sound goes in the next audio block, so the two clocks are compared only for the band's sake.
_OBSERVING_PERIOD_US = 25_000
_KEYBOARD = Port.KEYBOARD


class InForce(NamedTuple):
    """All that a new synth has to be told."""

    states: tuple[State, ...]
    chases: dict[Port, Chase]

    def tell(self, sound: "SoundOut") -> None:
        for state in self.states:
            _follow_state(sound, state)
        for port, chase in self.chases.items():
            for data in chase.messages():
                sound.play(Sound(0, port, data, at_once=True))


class SoundFeed:
    """For the real-time thread only."""

    def __init__(self, now_us: Callable[[], int], report: Callable[[str, Exception], None]) -> None:
        self.sound: SoundOut | None = None
        self.waiting: deque[Heard] = deque([State(0, "model", DEFAULT_MODEL)])
        self._now_us, self._report = now_us, report
        self._states: dict[str, State] = {}
        self._chases = {port: Chase() for port in Port}
        self._cue: Cue | None = None
        self._missed: list[Heard] | None = None
        """The settings that have changed while a new synth is being made ready."""
        self._observing_due_us = 0

    def observe(self, now_us: int, now_ns: int) -> None:
        if now_us >= self._observing_due_us and self.sound:
            self._observing_due_us = now_us + _OBSERVING_PERIOD_US
            self.sound.observe(now_us, now_ns)

    def hurry_keyboard_parts(self) -> None:
        """They pass what waits for the band, and keep their own order, so that a key finds its sound set.

        No setting passes, or is passed by, one that may reach both. So the module ends up the same.
        """
        steps = list(self.waiting)
        shared_count = fixed_count = 0
        for count, step in enumerate(steps, 1):
            if isinstance(step, State) or (isinstance(step, Sound) and step.data[0] == SYSEX):
                shared_count = count
            if isinstance(step, Sound) and step.port is _KEYBOARD and step.data[0] >= KEY_PRESSURE:
                fixed_count = shared_count
        self.waiting = deque([*steps[:fixed_count], *sorted(steps[fixed_count:], key=_is_for_band)])

    def play(self, until_us: float) -> None:
        """At least one, if any is waiting."""
        waiting = self.waiting
        while waiting:
            try:
                self._play(waiting.popleft())
            except Exception as error:
                self._report("making a sound", error)
            if 0 < len(waiting) <= MAX_WAITING and self._now_us() >= until_us:
                return

    def repeat_cue(self) -> None:
        if self.sound and self._cue:
            self.sound.follow_cue(self._cue)

    def begin_hand_over(self) -> InForce:
        self._missed = []
        return InForce(tuple(self._states.values()), {port: c.copy() for port, c in self._chases.items()})

    def finish_hand_over(self, sound: "SoundOut") -> None:
        missed, self._missed = self._missed or [], None
        self.sound, self._observing_due_us = sound, 0
        self.repeat_cue()
        self.waiting.extendleft(_at_once(reversed(missed)))

    def call_off_hand_over(self) -> None:
        self._missed = None

    def _play(self, step: Heard) -> None:
        sound = self.sound
        if isinstance(step, Sound):
            if step.data[0] >= CONTROL_CHANGE:
                self._chases[step.port].see(step.data)
                self._note_missed(step)
            if sound:
                sound.play(step)
        elif isinstance(step, State):
            # A song's tempo and the player's replace each other.
            self._states["tempo" if step.name == SONG_TEMPO else step.name] = step
            self._note_missed(step)
            if sound:
                _follow_state(sound, step)
        elif isinstance(step, Singing):
            self._cue = step.cue
            self.repeat_cue()
        elif sound:
            sound.mark_beat(step)

    def _note_missed(self, setting: Heard) -> None:
        if (missed := self._missed) is not None:
            missed.append(setting)


def _is_for_band(step: Heard) -> bool:
    return not (isinstance(step, Sound) and step.port is _KEYBOARD)


def _at_once(steps: Iterable[Heard]) -> Iterable[Heard]:
    return (step._replace(at_once=True) if isinstance(step, Sound) else step for step in steps)


def _follow_state(sound: "SoundOut", state: State) -> None:
    if state.name in ("tempo", SONG_TEMPO):
        sound.set_tempo(float(state.value))
    elif state.name == "model":
        sound.set_model(state.value)
    elif state.name == "song":
        sound.set_song_playing(state.value == "on")
    elif state.name == "match-levels":
        sound.set_levels_matched(state.value == "on")
