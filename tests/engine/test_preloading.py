"""Whatever the engine imports late must be there before it plays in real time."""

import ast
import sys
from pathlib import Path

import pytest

import arranger
from arranger.engine import preloading
from arranger.live.live_instrument import LiveInstrument
from arranger.live.stored.settings import read_settings
from arranger.live.system.notices import Notices

RUN_IN_REAL_TIME = (
    "errors.py",
    "midi/*.py",
    "midi/sounds/*.py",
    *(
        f"{folder}/**/*.py"
        for folder in ("engine", "gs", "harmony", "song/charts", "style/fitting", "style/model")
    ),
)
# It reads a file, so the live driver gives the engine songs that another thread has read.
SONG_READER = "arranger.song.song_chart"


def late_imports(path):
    functions = (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.FunctionDef))
    for node in (node for function in functions for node in ast.walk(function)):
        if isinstance(node, ast.ImportFrom):
            yield node.module
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_every_late_import_is_listed():
    package = Path(arranger.__file__).parent
    paths = [path for pattern in RUN_IN_REAL_TIME for path in package.glob(pattern)]
    assert {name for path in paths for name in late_imports(path)} == {*preloading.LATE_MODULES, SONG_READER}


@pytest.mark.parametrize("driver", [arranger.Engine, lambda: LiveInstrument(read_settings(), Notices())])
def test_a_real_time_driver_imports_them_first(driver, tmp_path, monkeypatch):
    (tmp_path / "late_module.py").touch()
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(preloading, "LATE_MODULES", ("late_module",))
    driver()
    assert sys.modules.pop("late_module", None)
