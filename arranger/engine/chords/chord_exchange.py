"""The E-15's chord messages, by which two keyboards keep each other on one chord."""

from arranger.engine.mixing.router import Router
from arranger.harmony.chord import Chord
from arranger.midi.exclusive import e15


class ChordExchange:
    def __init__(self, router: Router) -> None:
        self.is_on = False
        self.is_receiving = False
        """A chord that has just come in is not sent back."""
        self._router = router

    def send(self, chord: Chord | None, _began_us: int) -> None:
        if chord and self.is_on and not self.is_receiving:
            self._router.transmit("sysex", e15.chord_message(chord))
