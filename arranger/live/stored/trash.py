"""What the player deletes waits in `trash` in the data folder, so that it can be brought back."""

import os
import shutil
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from arranger.errors import ArrangerError, Place
from arranger.files.folders import data_folder, made_folder
from arranger.files.free_name import free_name

# The Finder and File Explorer leave these in a folder that someone has looked into.
_FOLDER_NOTES = (".ds_store", "desktop.ini", "thumbs.db")


def throw_away(paths: Sequence[Path]) -> None:
    """The files of one deletion share a folder, in which each keeps its path from the data folder."""
    earlier = _deletions()
    number = _number(earlier[-1]) + 1 if earlier else 1
    folder = _trash() / f"{number} {time.strftime('%Y-%m-%d')}"
    for path in paths:
        move(path, folder / path.absolute().relative_to(data_folder().absolute()))


def bring_back() -> list[Path]:
    """Undoes the last deletion. A file whose name has been taken since comes back under a free one."""
    for folder in reversed(_deletions()):
        found = (Path(parent, name) for parent, _, names in os.walk(folder) for name in names)
        files = sorted(file for file in found if file.name.lower() not in _FOLDER_NOTES)
        restored = [move(file, free_name(data_folder() / file.relative_to(folder))) for file in files]
        shutil.rmtree(folder, ignore_errors=True)
        if restored:
            return restored
    raise ArrangerError("nothing has been deleted, so there is nothing to bring back.")


def move(path: Path, target: Path) -> Path:
    made_folder(target.parent)
    try:
        shutil.move(path, target)
    except OSError as error:
        raise ArrangerError(f"cannot be moved: {error.strerror or error}.", Place(str(path))) from error
    return target


def _trash() -> Path:
    return data_folder() / "trash"


def _deletions() -> list[Path]:
    with suppress(OSError):
        return sorted((folder for folder in _trash().iterdir() if _number(folder)), key=_number)
    return []


def _number(folder: Path) -> int:
    word = folder.name.partition(" ")[0]
    return int(word) if word.isdecimal() else 0
