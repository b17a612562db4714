"""Finding the files that an SFZ instrument names, and keeping it from reaching any others."""

import os
from pathlib import Path
from unicodedata import normalize

from arranger.errors import ArrangerError

# Libraries keep their programs a folder or two below the one that also holds the samples.
MOST_FOLDERS_UP = 2
_MAX_PATH_CHARACTERS = 1000


class InstrumentFolder:
    def __init__(self, instrument: Path) -> None:
        self._base = self._root = Path(os.path.realpath(instrument)).parent
        home = Path(os.path.realpath(os.path.expanduser("~")))
        for parent in self._base.parents[:MOST_FOLDERS_UP]:
            if parent != parent.parent and parent not in home.parents:
                self._root = parent
        self._listings: dict[str, dict[str, str]] = {}
        self._found: dict[str, Path | None] = {}

    def find(self, name: str) -> Path | None:
        """None if there is no such file. Names are often typed on Windows, with its slashes and any case."""
        if name not in self._found:
            self._found[name] = self._find(name)
        return self._found[name]

    def _find(self, name: str) -> Path | None:
        if len(name) > _MAX_PATH_CHARACTERS:
            raise ArrangerError(f"a file's name is over {_MAX_PATH_CHARACTERS:,} characters long, the limit.")
        path = os.path.normpath(os.path.join(self._base, name.replace("\\", "/")))
        self._refuse_outside(path, name)
        if not os.path.isfile(path):
            path = self._in_any_case(path)
        self._refuse_outside(real := os.path.realpath(path), name)
        return Path(real) if os.path.isfile(real) else None

    def _refuse_outside(self, path: str, name: str) -> None:
        if not Path(path).is_relative_to(self._root):
            raise ArrangerError(
                f"'{name[:200]}' leads outside {self._root}. An instrument may only use files up to "
                f"{MOST_FOLDERS_UP} folders above its own. Move the file closer, and correct its name here."
            )

    def _in_any_case(self, path: str) -> str:
        found = str(self._root)
        for step in Path(path).relative_to(self._root).parts:
            if not os.path.exists(os.path.join(found, step)):
                step = self._listing(found).get(_folded(step), step)
            found = os.path.join(found, step)
        return found

    def _listing(self, folder: str) -> dict[str, str]:
        if folder not in self._listings:
            try:
                self._listings[folder] = {_folded(name): name for name in sorted(os.listdir(folder))}
            except OSError:
                return {}
        return self._listings[folder]


def _folded(name: str) -> str:
    """A Mac stores an accent apart from its letter."""
    return normalize("NFC", name).casefold()
