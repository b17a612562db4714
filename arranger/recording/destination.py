"""Finding out early whether a file can be written."""

from contextlib import suppress
from pathlib import Path

from arranger.files.atomic import replacing


class _JustAskingError(Exception):
    pass


def check_destination(path: Path) -> None:
    """Raises now what writing `path` would raise after a long performance, and changes nothing."""
    with suppress(_JustAskingError), replacing(path) as scratch:
        scratch.touch()
        raise _JustAskingError
