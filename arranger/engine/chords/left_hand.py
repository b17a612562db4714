"""The chords that the player gives, on the keys or by name. They also start and stop the band."""

from collections import Counter
from collections.abc import Callable

from arranger.engine.agenda import Agenda, Task
from arranger.engine.band.band import Band
from arranger.engine.band.conductor import Conductor
from arranger.engine.chords.chord_reader import ChordReader, Reading
from arranger.engine.chords.current_chord import CurrentChord
from arranger.engine.timing.transport import Transport
from arranger.harmony.chord import Chord

# With the Dynamic Arranger on, a chord struck at this velocity leaves the band as written.
_NEUTRAL_VELOCITY = 80
_SCALE_PER_VELOCITY = 0.007


PlayedChordListener = Callable[[Chord | None, int], None]
"""Told of each chord that is played, and when its first key landed."""


class LeftHand:
    def __init__(
        self,
        agenda: Agenda,
        transport: Transport,
        conductor: Conductor,
        band: Band,
        chord: CurrentChord,
        start_band: Task,
        listeners: tuple[PlayedChordListener, ...],
    ) -> None:
        self.reader = ChordReader()
        self.hold = self.sync_start = True
        self.sync_stop = self.is_dynamic = False
        self.is_between_chords = False
        """Sync stop has stopped the band, so the next start is no new song."""
        self.is_in_charge = True
        """False while a song plays: chords then only feed the melody's harmony."""
        self._chord, self._start_band, self._listeners = chord, start_band, listeners
        self._agenda, self._transport, self._conductor, self._band = agenda, transport, conductor, band
        self._keys: Counter[int] = Counter()
        self._velocities: list[int] = []
        self._was_armed = False
        self._is_block = self._is_on_time = False
        self._overruled: Reading | None = None
        """What the keys last spelled while a chart or loop had the chords."""

    @property
    def starts_by_chord(self) -> bool:
        """Sync start as the player set it, though the band has since disarmed it."""
        return self.sync_start or (self._was_armed and self._transport.running)

    def arm(self, is_armed: bool) -> None:
        self.sync_start, self._was_armed = is_armed, False

    def disarm(self) -> None:
        self.is_between_chords = False
        self._was_armed, self.sync_start = self._was_armed or self.sync_start, False

    def follow_guide(self) -> None:
        """A hand that lands just before the bar line at which it gets the chords back is heard there."""
        reading, self._overruled = self._overruled, None
        if reading and self.reader.is_held and self._transport.running and not self._conductor.guide:
            self._chord.is_from_keys = True
            self._play(reading.chord, None)

    def press(self, key: int, velocity: int) -> None:
        self._keys[key] += 1
        self._velocities.append(velocity)
        self._is_block = self._is_on_time = False
        is_awaited = self.sync_start and not self._transport.running
        self.reader.press(self._agenda.now_us, key, hurry=is_awaited or self._conductor.changes.is_chord_late)
        self._conductor.expect_chord(self)
        self._agenda.schedule(self._settle, self.reader.deadline_us)

    def release(self, key: int) -> None:
        self._keys[key] -= 1
        if self._keys[key] <= 0:
            del self._keys[key]
            self.reader.release(self._agenda.now_us, key)
            self._agenda.schedule(self._settle, self.reader.deadline_us)
            self.check_held()

    def expect_block(self, is_on_time: bool = False) -> None:
        """The keys are a sequencer's, so no more are to come. `is_on_time` if notes are due with them."""
        self._is_block, self._is_on_time = True, is_on_time
        self._conductor.expect_chord(self)
        self._agenda.schedule(self._settle, self.reader.deadline_us or self._agenda.now_us + 1)

    def read_block(self) -> None:
        if self._is_block:
            self.reader.deadline_us = self._agenda.now_us
            self._settle()

    def pedal(self, is_down: bool) -> None:
        self.reader.pedal(self._agenda.now_us, is_down)
        self.check_held()

    def name(self, chord: Chord | None) -> None:
        """A chord given by name. It counts as held until another comes."""
        self._chord.is_from_keys = False
        self._play(chord, self._agenda.now_us)

    def set_dynamic(self, on: bool) -> None:
        self.is_dynamic = on
        if not on:
            self._band.velocity_scale = 1.0

    def check_held(self) -> None:
        if self.reader.is_held or self._conductor.expects_chord or not self._chord.is_from_keys:
            return
        if self.sync_stop and self._transport.running and self.is_in_charge:
            if not self._conductor.is_ending:
                self.is_between_chords = True
                self._transport.stop()
            self.sync_start = True
        if not self.hold:
            self._play(None, None)

    def preview(self, is_beat: bool) -> None:
        """Notes are due while keys are landing: play what they spell so far, or wait for the rest."""
        if self._is_block and self.reader.is_held and (self._is_on_time or self._transport.is_following):
            self.read_block()
            return
        if is_beat:
            self.reader.hurry(self._agenda.now_us)
            self._agenda.schedule(self._settle, self.reader.deadline_us)
        if self._conductor.guide:
            return
        reading = self.reader.preview()
        if reading and reading.chord:
            self._conductor.change_chord(self._chord.as_sounded(reading.chord), self.reader.began_us)
        elif self._chord.played and self.reader.in_doubt_about(self._chord.played):
            self._band.is_in_doubt = True

    def _settle(self) -> None:
        reading = self.reader.settle()
        began_us = None if self._is_on_time else self.reader.began_us
        self._is_block = self._is_on_time = False
        self._conductor.expect_chord(None)
        self._agenda.schedule(self._settle, self.reader.deadline_us)
        velocities, self._velocities = self._velocities, []
        if reading and self.is_dynamic and velocities:
            velocity = sum(velocities) / len(velocities)
            self._band.velocity_scale = 1 + (velocity - _NEUTRAL_VELOCITY) * _SCALE_PER_VELOCITY
        if reading and not self._conductor.guide:
            self._chord.is_from_keys = True
            self._play(reading.chord, began_us)
        else:
            self._overruled = reading or self._overruled
            self._chord.set(self._chord.played, began_us)
        self.check_held()

    def _play(self, chord: Chord | None, began_us: int | None) -> None:
        is_change = chord != self._chord.played
        self._chord.set(chord, began_us)
        if chord and self.sync_start and self.is_in_charge and not self._transport.running:
            self._start_band()
        if is_change:
            for listener in self._listeners:
                listener(chord, self._agenda.now_us if began_us is None else began_us)
