"""Writing a file whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from stat import S_IMODE, S_ISREG, S_IWUSR

from arranger.errors import ArrangerError, Place


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a scratch path to write, which becomes `path` only if the block ends well."""
    target = _target(path)
    # File systems count a name in bytes, of which a character may take four.
    scratch = target.with_name(f".{target.stem[:40]}.{os.getpid()}.part{target.suffix[:16]}")
    try:
        yield scratch
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        with suppress(OSError):
            scratch.chmod(S_IMODE(target.stat().st_mode) | S_IWUSR)  # A private file stays private.
        scratch.replace(target)
    except OSError as error:
        raise _unwritable(path, error) from error
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_text(path: Path, text: str) -> None:
    try:
        data = text.encode()
    except UnicodeEncodeError:
        cause = "cannot be saved: it names a file or folder whose name is not in UTF-8. Rename that one."
        raise ArrangerError(cause, Place(str(path))) from None
    with replacing(path) as scratch:
        scratch.write_bytes(data)


def _target(path: Path) -> Path:
    try:
        target = Path(os.path.realpath(path))
        if not target.parent.is_dir():
            raise ArrangerError(f"there is no folder {path.parent}. Create it first.", Place(str(path)))
        with suppress(FileNotFoundError):
            if not S_ISREG(target.stat().st_mode):
                raise ArrangerError("this is not a file. Name a file to write.", Place(str(path)))
    except (OSError, ValueError) as error:
        raise _unwritable(path, error) from error
    return target


def _unwritable(path: Path, error: Exception) -> ArrangerError:
    return ArrangerError(f"cannot be written: {getattr(error, 'strerror', None) or error}.", Place(str(path)))


def keep_backup(path: Path) -> None:
    """Copies a file that is about to be replaced to `NAME.bak` beside it."""
    with replacing(path.with_name(f"{path.name}.bak")) as scratch:
        scratch.write_bytes(path.read_bytes())
