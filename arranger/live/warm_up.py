"""Playing a few bars that nobody hears, so that the first real chord finds every table ready."""

from collections.abc import Sequence

from arranger.engine.commands.table import joined
from arranger.engine.engine import Engine
from arranger.midi.messages import note_off, note_on
from arranger.style.library.library import StyleLibrary

_FINGERINGS = ("standard", "piano", "rootless")
_KEYS = (48, 52, 55, 58, 72)
_CHORD_US = 300_000


def warm_up(library: StyleLibrary, panel_commands: Sequence[str]) -> None:
    """On an engine of its own, so any thread may do it. The tables take several milliseconds to make."""
    engine, time_us = Engine(library), 0
    engine.command(0, f"apply {joined(list(panel_commands))}")
    engine.command(0, "start")
    for fingering in _FINGERINGS:
        engine.command(time_us, f"fingering {fingering}")
        for key in _KEYS:
            engine.receive(time_us, "keys", note_on(0, key, 80))
        time_us += _CHORD_US
        for key in _KEYS:
            engine.receive(time_us, "keys", note_off(0, key))
