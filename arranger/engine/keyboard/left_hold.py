"""Left hold: the lower parts ring on after their keys come up, until the next chord."""

from arranger.engine.agenda import NEVER, Agenda
from arranger.engine.chords.chord_keys import ROLL_US
from arranger.engine.chords.chord_reader import LEGATO_US
from arranger.engine.keyboard.held_key import HeldKey
from arranger.engine.mixing.router import Router
from arranger.engine.mixing.switches import Switches
from arranger.harmony.chord import Chord
from arranger.harmony.fingering import Fingering, is_cancel
from arranger.midi.models import GROUPS


class LeftHold:
    def __init__(self, agenda: Agenda, router: Router, switches: Switches) -> None:
        self.is_on = False
        self._agenda, self._router, self._switches = agenda, router, switches
        self._ringing: list[tuple[str, int]] = []
        self._landed_us: dict[HeldKey, int] = {}
        self._last_landed_us = -NEVER
        self._chord: Chord | None = None

    def switch(self, on: bool) -> None:
        self.is_on = on
        if not on:
            self.release()

    def press(self, held: HeldKey) -> None:
        """For a key below the split, before it sounds."""
        if self._agenda.now_us - self._last_landed_us > ROLL_US:
            self.release()
        self._landed_us[held] = self._last_landed_us = self._agenda.now_us

    def take_over(self, held: HeldKey, fingering: Fingering) -> None:
        """The key is coming up. The notes that are to ring on are taken from it."""
        if self.is_on and is_cancel([down.key for down in self._landed_us if down.is_chord_key], fingering):
            self.let_go()
        landed_us = self._landed_us.pop(held, None)
        if not self.is_on or landed_us is None:
            return
        # In a legato change, the old chord's keys come up after the new one's have landed.
        is_old = self._last_landed_us - landed_us > ROLL_US
        is_leaving = self._agenda.now_us - self._last_landed_us <= LEGATO_US
        for part in GROUPS["lowers"]:
            if part in held.notes and not (is_old and (is_leaving or self._is_foreign(held.notes[part]))):
                self._ringing.append((part, held.notes.pop(part)))

    def follow_chord(self, chord: Chord | None) -> None:
        """A chart, an intro or a command may bring a chord that the ringing notes would spoil."""
        is_change, self._chord = chord != self._chord, chord
        if is_change and self._agenda.now_us - self._last_landed_us > LEGATO_US:
            self._end([note for note in self._ringing if self._is_foreign(note[1])])

    def follow_switches(self) -> None:
        self._end([note for note in self._ringing if not self._switches.audible[note[0]]])

    def release(self) -> None:
        self._end(list(self._ringing))

    def let_go(self) -> None:
        """The keys that are still down will not ring on either."""
        self._landed_us.clear()
        self.release()

    def _is_foreign(self, key: int) -> bool:
        return self._chord is not None and key % 12 not in (*self._chord.pitch_classes, self._chord.bass)

    def _end(self, notes: list[tuple[str, int]]) -> None:
        for note in notes:
            self._ringing.remove(note)
            self._router.note_off(*note)
