"""The scratch folder and the engine that the fuzzers share."""

from contextlib import contextmanager, suppress
from itertools import takewhile
from pathlib import Path

from arranger.engine.engine import Engine
from arranger.errors import ArrangerError
from arranger.recording.midi_export import export_performance
from arranger.style.library.library import StyleLibrary
from tests.engine.rig import PLAIN, Rig, save_style
from tests.fuzz import seeds

_PLAYED_US = 12_000_000


class Bench(Rig):
    """A rig that keeps its library, so that a style is not read again for every input."""

    library = None

    def __init__(self, style="plain"):
        self.engine, self.now, self._outputs = Engine(self.library), 0.0, []
        self.do(f"style {style}")

    def attempt(self, commands, seconds_apart=0.4):
        """One that is refused must leave the engine fit for the next."""
        for command in commands:
            with suppress(ArrangerError):
                self.at(self.now + seconds_apart).do(command)
        return self

    def wind_up(self):
        self.at(self.now + 2).engine.status()
        self.engine.settings_commands()
        self.engine.panel_commands()
        assert self.finish().hanging() == []


def furnish():
    """Puts into the scratch folder what the seeds refer to."""
    save_style("plain", PLAIN)
    saved("song.mid", seeds.song_with_words())
    Bench.library = StyleLibrary()


def saved(name, data):
    path = Path(name).absolute()
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return path


def export_opening(performance):
    steps = takewhile(lambda step: step.time_us < _PLAYED_US, performance.steps)
    export_performance(performance._replace(steps=steps), Path("out.mid"))


@contextmanager
def never_refused(what):
    try:
        yield
    except ArrangerError as error:
        raise AssertionError(f"{what} is refused: {error}") from error
