"""The player's favourite styles, and those played lately. They are kept on disk, so every screen has them."""

import os
from contextlib import suppress
from pathlib import Path

from arranger.engine.actions.base import Switch, switched
from arranger.errors import ArrangerError
from arranger.files.folders import data_folder
from arranger.files.yaml_phrases import quoted
from arranger.live.stored.stored_files import NAMES, read_stored, write_stored

FORMAT = 1
MOST_RECENT = 20


def read_marks() -> dict[str, list[str]]:
    """Style ids under `favourites`, and under `recent` with the latest first."""
    kinds = {"favourites": NAMES, "recent": NAMES}
    values = read_stored(_path(), FORMAT, kinds) if os.path.isfile(_path()) else {}
    return {key: list(values.get(key, ())) for key in kinds}


def shown_marks() -> dict[str, list[str]]:
    """A broken file hides the favourites, and says why when one is next marked."""
    with suppress(ArrangerError):
        return read_marks()
    return {"favourites": [], "recent": []}


def mark_favourite(style_id: str, on: Switch) -> bool:
    """Returns whether it is one now."""
    marks = read_marks()
    is_favourite = switched(on, style_id in marks["favourites"])
    others = [other for other in marks["favourites"] if other != style_id]
    _write(marks | {"favourites": others + [style_id] * is_favourite})
    return is_favourite


def mark_played(style_id: str) -> None:
    """This is no reason to trouble a player in the middle of a song, so a failure is passed over."""
    with suppress(ArrangerError):
        marks = read_marks()
        if marks["recent"][:1] != [style_id]:
            _write(marks | {"recent": list(dict.fromkeys([style_id, *marks["recent"]]))[:MOST_RECENT]})


def _write(marks: dict[str, list[str]]) -> None:
    lists = "".join(
        f"{key}:\n" + "".join(f"  - {quoted(each)}\n" for each in ids) for key, ids in marks.items()
    )
    write_stored(_path(), FORMAT, f"format: {FORMAT}\n{lists}", keeps_backup=False)


def _path() -> Path:
    return data_folder() / "favourites.yaml"
