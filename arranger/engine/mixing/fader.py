"""Fading the whole instrument in and out, by master volume."""

from collections.abc import Callable

from arranger.engine.agenda import Agenda
from arranger.engine.mixing.master import FULL_VOLUME, Master

DEFAULT_FADE_SECONDS = 8

# Cymbals and reverb must die before the volume comes back.
_SILENCE_US = 2_000_000


class Fader:
    def __init__(self, agenda: Agenda, master: Master, stop: Callable[[], None]) -> None:
        self.direction = 0
        """1 while fading in, or waiting to, and -1 while fading out."""
        self._agenda, self._master, self._stop = agenda, master, stop
        self._volume = FULL_VOLUME
        self._step_us = 0

    def fade(self, direction: int, seconds: int, is_playing: bool) -> None:
        """A fade in that is asked for before the start waits for it."""
        is_under_way = self.direction < 0 or (self.direction > 0 and is_playing)
        if direction > 0 and not is_under_way:
            self._send(0)
        self.direction, self._step_us = direction, seconds * 1_000_000 // FULL_VOLUME
        self._agenda.schedule(self.restore, None)
        is_waiting = direction > 0 and not is_playing
        self._agenda.schedule(self._step, None if is_waiting else self._agenda.now_us + self._step_us)

    def follow_start(self) -> None:
        if self.direction > 0:
            self._agenda.schedule(self._step, self._agenda.now_us + self._step_us)
        elif self.direction == 0:
            self.restore()

    def restore(self) -> None:
        self.direction = 0
        self._agenda.schedule(self._step, None)
        self._agenda.schedule(self.restore, None)
        self._send(FULL_VOLUME)

    def _step(self) -> None:
        self._send(min(max(self._volume + self.direction, 0), FULL_VOLUME))
        if 0 < self._volume < FULL_VOLUME:
            self._agenda.schedule(self._step, self._agenda.now_us + self._step_us)
            return
        self.direction = 0
        if self._volume == 0:
            self._stop()
            self._agenda.schedule(self.restore, self._agenda.now_us + _SILENCE_US)

    def _send(self, volume: int) -> None:
        self._volume = volume
        self._master.fade_to(volume)
