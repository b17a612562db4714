"""Keeps what was worked out from style files in the user's cache folder, as JSON.

An entry is named by its key and by the code that made it. One that is missing, damaged, half written or
cannot be written costs time and nothing else.

It is a list or a dict, kept a few items to a line: JSON holds the GIL, and a large library in one piece
would stop the band for a fifth of a second. Each line begins with a checksum of all so far. The last is null.
"""

import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from importlib.util import source_hash
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

from arranger.files.code_pages import CODE_PAGE_VARIABLE, users_code_page
from arranger.files.folders import cache_folder
from arranger.version import __version__

# The readers of styles, and every package that they may import.
_PACKAGES = ("style", "gs", "midi", "harmony", "files")
_ITEMS_PER_LINE = 100


class Shelf(NamedTuple):
    folder: str
    most_entries: int
    most_bytes: float


STYLES = Shelf("styles", 400, 32 << 20)
# The list of a library grows with it, and is needed most when it is largest.
LISTS = Shelf("lists", 16, float("inf"))


def recall(key: bytes, shelf: Shelf = STYLES) -> Any:
    """What was kept under this key, or None."""
    path = _path(key, shelf)
    try:
        with path.open("rb") as file:
            value = _joined(file, path.name.encode())
    except (OSError, ValueError, RecursionError):
        return None
    with suppress(OSError):
        os.utime(path)
    return value


def keep(key: bytes, value: list[Any] | dict[str, Any], shelf: Shelf = STYLES) -> None:
    path = _path(key, shelf)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with path.open("wb") as file:
                file.writelines(_lines(value, path.name.encode()))
        except OSError:
            path.unlink()  # The disk is full enough without a torn entry.
        _drop_longest_unused(path.parent, shelf)


def _lines(value: list[Any] | dict[str, Any], checksum: bytes) -> Iterator[bytes]:
    items = iter(value.items() if isinstance(value, dict) else value)
    pieces = (type(value)(islice(items, _ITEMS_PER_LINE)) for _ in range(len(value) // _ITEMS_PER_LINE + 1))
    for piece in chain(pieces, [None]):
        data = json.dumps(piece, separators=(",", ":")).encode() + b"\n"
        checksum = _checksum(checksum, data)
        yield checksum + b" " + data


def _joined(lines: Iterable[bytes], checksum: bytes) -> Any:
    value: Any = None
    for line in lines:
        stated, _, data = line.partition(b" ")
        if stated != (checksum := _checksum(checksum, data)):
            break
        if (piece := json.loads(data)) is None:
            return value
        if value is None:
            value = piece
        elif isinstance(value, dict):
            value |= piece
        else:
            value += piece
    return None


def _path(key: bytes, shelf: Shelf) -> Path:
    return cache_folder() / shelf.folder / source_hash(_code_stamp() + source_hash(key)).hex()


def _checksum(earlier: bytes, data: bytes) -> bytes:
    return source_hash(earlier + data).hex().encode()


@cache
def _code_stamp() -> bytes:
    """The version is not enough: an install from git changes its code and keeps its number."""
    stamps = []
    for package in _PACKAGES:
        for folder, subfolders, names in os.walk(Path(__file__).parents[2] / package):
            subfolders[:] = [name for name in subfolders if name != "__pycache__"]
            for name in names:
                with suppress(OSError):
                    status = os.stat(os.path.join(folder, name))
                    stamps.append((name, status.st_mtime_ns, status.st_size))
    # Text that is not Unicode is read by the user's language, or in the code page that they name.
    language = (users_code_page(), os.environ.get(CODE_PAGE_VARIABLE))
    return source_hash(ascii((__version__, sys.version, language, sorted(stamps))).encode())


def _drop_longest_unused(folder: Path, shelf: Shelf) -> None:
    with os.scandir(folder) as listing:
        entries = [(entry.stat(), entry.path) for entry in listing]
    entries.sort(key=lambda entry: -entry[0].st_mtime_ns)
    total_bytes = 0
    for count, (status, path) in enumerate(entries, 1):
        total_bytes += status.st_size
        if count > shelf.most_entries or total_bytes > shelf.most_bytes:
            with suppress(OSError):
                os.unlink(path)
