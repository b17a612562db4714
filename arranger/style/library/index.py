"""What each style file holds, kept in the cache folder so that a large library lists quickly."""

import os
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from stat import S_ISREG
from typing import Any, NamedTuple

from arranger.errors import ArrangerError
from arranger.midi.meter import Meter
from arranger.style.library import cache
from arranger.style.library.formats import read_for_listing
from arranger.style.library.genres import likely_genre

Stamp = tuple[int, int, int]

_KEY = b"index"


class Entry(NamedTuple):
    id: str
    name: str
    genre: str
    meter: Meter
    tempo: float
    sections: tuple[str, ...]
    bank: tuple[int, int] | None
    file: str
    search_words: tuple[str, ...] = ()

    @property
    def path(self) -> Path:
        return Path(self.file)


def stamp_of(path: str | Path) -> Stamp | None:
    """Changes whenever the file does. None if it is not a file."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return (status.st_mtime_ns, status.st_ctime_ns, status.st_size) if S_ISREG(status.st_mode) else None


class StyleIndex:
    """A library may have tens of thousands of files, so they go by plain text and their rows are flat."""

    def __init__(self, shipped_folder: Path) -> None:
        self._shipped_folder = shipped_folder
        self._rows: dict[str, list[Any]] = {}

    def look_up(self, files: Iterable[str]) -> tuple[list[Entry], list[str]]:
        """The entries of the files that can be read, and the errors of the others."""
        rows = self._rows = self._rows or cache.recall(_KEY, cache.LISTS) or {}
        entries, errors, seen, has_changed = [], [], set(), False
        for file in files:
            if (stamp := stamp_of(file)) is None:
                continue
            seen.add(key := file if os.path.isabs(file) else os.path.abspath(file))
            row = rows.get(key)
            if row is None or tuple(row[:3]) != stamp:
                row = rows[key] = [*stamp, *self._fields(Path(file))]
                has_changed = True
            if len(row) == 4:
                errors.append(row[3])
            else:
                entries.append(_entry(row, file))
        if has_changed:
            self._rows = {key: row for key, row in rows.items() if key in seen or os.path.exists(key)}
            cache.keep(_KEY, self._rows, cache.LISTS)
        return entries, errors

    def _fields(self, path: Path) -> list[Any]:
        """The file's error, or what its entry is made from."""
        from arranger.style.library.shipped_outline import read_shipped_outline

        is_shipped = path.parent == self._shipped_folder
        try:
            style = (read_shipped_outline(path) if is_shipped else None) or read_for_listing(path)
        except ArrangerError as error:
            return [str(error)]
        numbers = (style.meter.numerator, style.meter.denominator, *style.meter.groups)
        return [
            style.id,
            style.name,
            style.genre or likely_genre(path),
            " ".join(map(str, numbers)),
            style.tempo_bpm,
            " ".join(style.sections),
            style.bank,
            *style.search_words,
        ]


def _entry(row: list[Any], file: str) -> Entry:
    style_id, name, genre, meter, tempo, sections, bank = row[3:10]
    bank = bank and tuple(bank)
    return Entry(
        style_id, name, genre, _meter(meter), tempo, _sections(sections), bank, file, tuple(row[10:])
    )


@lru_cache(maxsize=64)
def _meter(text: str) -> Meter:
    numerator, denominator, *groups = map(int, text.split())
    return Meter(numerator, denominator, tuple(groups))


@lru_cache(maxsize=256)
def _sections(text: str) -> tuple[str, ...]:
    return tuple(text.split())
