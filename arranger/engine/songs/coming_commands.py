"""What commands that wait for a bar line will do to that bar, so that it can be worked out beforehand."""

from collections.abc import Callable, Iterable

from arranger.engine.band.form import Form
from arranger.engine.commands.table import Command
from arranger.style.model.style import CLAVES, Style


def foresee(commands: Iterable[Command], load_style: Callable[[str], Style], form: Form) -> float | None:
    """Changes `form`, which is a copy, and returns any new tempo. A wrong guess only costs time."""
    tempo_bpm = None
    for name, values, _ in commands:
        if name == "style":
            form.change_style(load_style(values[0]), values[0])
        elif name in ("main", "fill"):
            form.choose_main(values[0] or form.main)
        elif name == "tempo":
            tempo_bpm = values[0]
        elif name == "feel":
            form.feel = values[0]
        elif name == "clave":
            form.clave = values[0] if values[0] in CLAVES else None
        elif name == "vary":
            form.varies = values[0] is True
        if name in ("intro", "ending", "fill", "break"):
            form.queued = form.section_for(name, *values)
    return tempo_bpm
