"""The network's token, kept between runs if the owner chooses, so that a tablet needs no new scan."""

import os
import re
from contextlib import suppress
from pathlib import Path

from arranger.errors import ArrangerError, Place
from arranger.files.folders import config_folder, made_folder


def kept_token() -> str | None:
    with suppress(OSError, UnicodeError):
        if re.fullmatch(r"[\w-]{22,64}", token := _path().read_text("ascii").strip()):
            return token
    return None


def keep_token(token: str | None) -> None:
    """None forgets it, so the next run has a new one. Only this user can read the file."""
    try:
        _path().unlink(missing_ok=True)
        if token:
            made_folder(config_folder())
            with open(os.open(_path(), os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "w") as file:
                file.write(f"{token}\n")
    except OSError as error:
        raise ArrangerError(f"cannot be changed: {error.strerror or error}.", Place(str(_path()))) from error


def _path() -> Path:
    return config_folder() / "panel-token"
