"""The user's folders. `ARRANGER_HOME` puts the data and the settings in one place of their choosing."""

import os
from pathlib import Path

import platformdirs

from arranger.errors import ArrangerError, Place

_APP = "arranger"


def data_folder() -> Path:
    """Holds the user's styles, sound banks, memories and takes."""
    return _named_by("ARRANGER_HOME") or platformdirs.user_data_path(_APP, appauthor=False)


def config_folder() -> Path:
    return _named_by("ARRANGER_HOME") or platformdirs.user_config_path(_APP, appauthor=False)


def cache_folder() -> Path:
    """Stays with the machine wherever `ARRANGER_HOME` goes: what it holds is named by its content."""
    return _named_by("ARRANGER_CACHE") or platformdirs.user_cache_path(_APP, appauthor=False)


def made_folder(folder: Path, advice: str = "Set ARRANGER_HOME to a folder that can be written.") -> Path:
    """Makes it when it is first needed. The usual advice is for one of the user's own folders."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = f"this folder cannot be made: {error.strerror or error}. {advice}"
        raise ArrangerError(cause, Place(str(folder))) from error
    return folder


def _named_by(variable: str) -> Path | None:
    folder = os.environ.get(variable)
    return Path(os.path.expanduser(folder)) if folder else None
