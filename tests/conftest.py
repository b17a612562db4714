import gc
import os
import shutil
import sys
from pathlib import Path

import pytest


def pytest_configure(config):
    """The tests' own cache outlasts a run, so that the kernels are compiled only when they change."""
    os.environ["ARRANGER_CACHE"] = str(config.rootpath / ".pytest_cache" / "arranger")
    # Many containers set this, and then each program that a test starts would compile all its source.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    sys.dont_write_bytecode = False


def pytest_sessionstart(session):
    """With an empty cache, each of xdist's workers would compile the kernels for itself."""
    if session.config.getoption("numprocesses") and not hasattr(session.config, "workerinput"):
        from arranger.sound.machine_code import EFFECTS, QUANTIZER, machine_code

        machine_code()
        machine_code(EFFECTS)
        machine_code(QUANTIZER)


def pytest_collection_finish():
    """Otherwise every full collection of garbage walks through thousands of tests."""
    gc.freeze()


@pytest.fixture(autouse=True)
def user_home(tmp_path_factory, monkeypatch):
    """No test reads or writes the real user's settings, styles or banks.

    It is emptied and keeps its path, under which the cache knows the styles that many tests save there.
    """
    home = tmp_path_factory.getbasetemp() / "home"
    shutil.rmtree(home, ignore_errors=True)
    home.mkdir()
    monkeypatch.setenv("ARRANGER_HOME", str(home))
    monkeypatch.delenv("ARRANGER_SOUNDFONT", raising=False)
    return home


@pytest.fixture(scope="session")
def outside_data():
    """A folder of other people's files, which are not ours to ship."""
    folder = os.environ.get("ARRANGER_TEST_DATA")
    if not folder:
        pytest.skip("ARRANGER_TEST_DATA does not name a folder of outside test files")
    return Path(folder)
