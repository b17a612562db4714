"""Driving the engine with mido messages."""

import math
import os
from typing import Literal, NamedTuple

import mido

from arranger.api.chords import Chord, public_chord
from arranger.api.reporting import warn
from arranger.api.styles import Style, style_source
from arranger.engine import engine as pure
from arranger.engine.commands.table import COMMANDS, parse_command
from arranger.engine.outputs import Notice, Out, Request
from arranger.engine.preloading import import_late_modules
from arranger.errors import ArrangerError
from arranger.harmony.symbols import parse_chord
from arranger.style.library.library import DEFAULT_STYLE, StyleLibrary

_US_PER_SECOND = 1_000_000


class TimedMessage(NamedTuple):
    """A message for MIDI out. `seconds` counts from the engine's making; the message's own `time` is 0."""

    seconds: float
    message: mido.Message


class Engine:
    """The instrument with no clock, port or sound of its own: the same inputs always give the same messages.

    Time moves only in `advance_to`, and every input acts at the time reached. Use it from one thread.
    """

    def __init__(self, style: Style | str | os.PathLike[str] = DEFAULT_STYLE) -> None:
        import_late_modules()
        self._engine = pure.Engine(StyleLibrary())
        self._now_us = 0
        self._waiting: list[TimedMessage] = []
        self.command(f"style {style_source(style)}")

    @property
    def seconds(self) -> float:
        """The time reached."""
        return self._now_us / _US_PER_SECOND

    @property
    def running(self) -> bool:
        return self._engine.running

    @property
    def chord(self) -> Chord | None:
        """The chord that the band is given, after transposing."""
        symbol = self._engine.status().chord
        return public_chord(parse_chord(symbol)) if symbol else None

    @property
    def section(self) -> str:
        """As in `main-a` or `fill-b`."""
        return self._engine.status().section

    @property
    def tempo_bpm(self) -> float:
        """The tempo that is set, or that of the clock being followed."""
        return self._engine.status().tempo_bpm

    def receive(self, message: mido.Message, source: Literal["keys", "in"] = "keys") -> None:
        """Takes a message from the player's keyboard or from MIDI in. Meta messages are passed over."""
        if source not in pure.SOURCES:
            raise ArrangerError(f"'{source}' is not a source. Use 'keys' or 'in'.")
        if not isinstance(message, mido.Message | mido.MetaMessage):
            raise TypeError(
                f"receive takes a mido message, not {type(message).__name__}. See Message.from_bytes."
            )
        if not message.is_meta:
            self._engine.receive(self._now_us, source, bytes(message.bytes()))
            self._collect()

    def command(self, text: str) -> None:
        """Obeys a command such as `fill b`. Raises ArrangerError, having changed nothing, if it is bad."""
        name = parse_command(text).name
        if COMMANDS[name].needs_driver:
            raise ArrangerError(f"'{name}' works only in 'arranger play'.")
        self._engine.command(self._now_us, text)
        self._collect()

    def advance_to(self, seconds: float) -> list[TimedMessage]:
        """Plays up to that time, and returns all that has gone to MIDI out since the last call, in order."""
        if not math.isfinite(seconds) or round(seconds * _US_PER_SECOND) < self._now_us:
            raise ArrangerError(f"time cannot go from {self.seconds} to {seconds} seconds.")
        self._now_us = round(seconds * _US_PER_SECOND)
        self._engine.advance(self._now_us)
        return self._take()

    def finish(self) -> list[TimedMessage]:
        """Stops the band, ends every note and lifts every pedal. Returns the last messages."""
        self._engine.finish(self._now_us)
        return self._take()

    def _take(self) -> list[TimedMessage]:
        self._collect()
        messages, self._waiting = self._waiting, []
        return messages

    def _collect(self) -> None:
        """Messages are kept first: a program that makes warnings into errors must lose no note-off."""
        outputs = self._engine.take()
        self._waiting += [
            TimedMessage(output.time_us / _US_PER_SECOND, mido.Message.from_bytes(output.data))
            for output in outputs
            if isinstance(output, Out)
        ]
        for output in outputs:
            if isinstance(output, Notice):
                warn(output.text)
            elif isinstance(output, Request):
                warn(output.passed_over)
