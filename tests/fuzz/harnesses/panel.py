"""What a browser sends: the panel's messages, and files."""

import json
import os
import shutil
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from arranger.errors import ArrangerError
from arranger.panel.hub import Hub, _parsed
from arranger.panel.transfer.file_kinds import check_size
from arranger.panel.transfer.shelver import safe_path
from arranger.panel.transfer.uploads import _shelve
from arranger.panel.visitor import Visitor
from tests.engine.rig import PLAIN, save_style
from tests.fuzz.harnesses.bench import Bench, saved

_SHELVES = ("styles", "songs", "soundfonts")


class _DirectHub(Hub):
    """It answers at once, and lets a fault through, where the real one would report it to the browser."""

    def __init__(self):
        self.told = []
        super().__init__(lambda kind, value: self.told.append((kind, value)), [])
        self._finder.survey()

    def hear(self, text):
        self.told.clear()
        self._obey(Visitor(None, is_local=True), _parsed(text))

    def _ask(self, visitor, number, job, worker):
        json.dumps(job(), allow_nan=False)


@cache
def _hub(folder):
    return _DirectHub()


@contextmanager
def _only_shelves_change():
    """Afterwards they are as they were, so that one input has no bearing on the next."""
    before = set(os.listdir())
    try:
        yield
    finally:
        for shelf in _SHELVES:
            shutil.rmtree(shelf, ignore_errors=True)
        save_style("plain", PLAIN)
    assert set(os.listdir()) <= before


def message(data):
    hub = _hub(os.getcwd())
    with _only_shelves_change():
        saved("songs/Lamp.chart", b"C | G")
        hub.hear(data.decode(errors="replace"))
    yield
    bench = Bench().do("chord C", "start")
    for kind, value in hub.told:
        bench.attempt([value]) if kind == "command" else bench.keys(bytes(value))
    bench.wind_up()


def upload(data):
    """Its first line is the file's name."""
    line, _, content = data.partition(b"\n")
    *folders, name = safe_path(line.decode(errors="replace"))
    check_size(name, len(content))
    shutil.rmtree("arriving", ignore_errors=True)
    arrived = saved(Path("arriving", name), content)
    with _only_shelves_change():
        outcomes = _shelve(arrived, folders)
    json.dumps([outcome._asdict() for outcome in outcomes])
    if all(outcome.result == "refused" for outcome in outcomes):
        raise ArrangerError(outcomes[0].text)
    yield
