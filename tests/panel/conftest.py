import shutil
from contextlib import ExitStack, closing
from itertools import count

import pytest

from tests.live.conftest import jack  # noqa: F401
from tests.panel.served import STYLE, Served

# The first is Chromium without its own windows and menus, and opens a page in a third of the time.
_BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
_QUIET_CHROMIUM = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def furnish(home, patch):
    """A home with one style, on a computer with no MIDI system."""
    for folder in ("styles", "songs"):
        (home / folder).mkdir()
    (home / "styles" / "plain.yaml").write_text(STYLE)
    patch.setenv("ARRANGER_HOME", str(home))
    patch.setenv("JACK_DEFAULT_SERVER", "arranger-none")
    patch.setenv("JACK_NO_START_SERVER", "1")
    return home


@pytest.fixture
def home(user_home, monkeypatch):
    return furnish(user_home, monkeypatch)


@pytest.fixture
def serve(home, tmp_path):
    numbers = count()
    with ExitStack() as stack:
        yield lambda *arguments, **options: stack.enter_context(
            closing(Served(tmp_path / f"run{next(numbers)}", *arguments, **options))
        )


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    """One instrument for all of a file's tests, since starting one takes a second."""
    folder = tmp_path_factory.mktemp("served")
    with pytest.MonkeyPatch.context() as patch:
        furnish(folder, patch)
        player = Served(folder / "run")
    player.home = folder
    with closing(player):
        yield player
        player.end()


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, _BROWSERS)), None)
    if path is None:
        pytest.skip("Chromium is not installed (Debian: chromium-headless-shell)")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=_QUIET_CHROMIUM)
