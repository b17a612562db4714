"""A take has the player's own parts even when, with Local Control off, something else has sounded them."""

from collections.abc import Iterable, Iterator

from arranger.engine.outputs import Sound, Unheard
from arranger.midi.messages import Port, is_note_on
from arranger.recording.performance import Step

# Longer than a DAW takes to pass a note through, at its largest buffer.
_ECHO_WITHIN_US = 200_000


class UnheardNotes:
    def __init__(self) -> None:
        self._struck_us: dict[tuple[Port, bytes], int] = {}
        """By the port, and the status and key of the note."""

    def recorded(self, steps: Iterable[Step]) -> Iterator[Step]:
        """A note that a DAW sends back to its part is there only once, at the time that it was played."""
        struck_us = self._struck_us
        for step in steps:
            if type(step) is Unheard:
                if is_note_on(step.data):
                    struck_us[step.port, step.data[:2]] = step.time_us
                yield Sound(*step)
            elif not (struck_us and type(step) is Sound and self._is_echo(step)):
                yield step

    def _is_echo(self, sound: Sound) -> bool:
        time_us = self._struck_us.pop((sound.port, sound.data[:2]), None) if is_note_on(sound.data) else None
        return time_us is not None and sound.time_us - time_us < _ECHO_WITHIN_US
