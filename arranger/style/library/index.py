"""What each style file holds, kept in the cache folder so that a large library lists quickly."""

import os
from collections.abc import Iterable, Sequence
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


class _Row(NamedTuple):
    """What is kept of one file. A library may have tens of thousands, so it is all plain text and numbers."""

    modified_ns: int
    changed_ns: int
    size_bytes: int
    error: str = ""
    """Why it cannot be read. The fields below then say nothing."""
    id: str = ""
    name: str = ""
    genre: str = ""
    meter: str = ""
    """Its numerator, denominator and groups, with spaces between."""
    tempo_bpm: float = 0
    sections: str = ""
    bank: Sequence[int] | None = None
    search_words: str = ""
    """One to a line."""


class StyleIndex:
    def __init__(self, shipped_folder: Path) -> None:
        self._shipped_folder = shipped_folder
        self._rows: dict[str, _Row] = {}

    def look_up(self, files: Iterable[str]) -> tuple[list[Entry], list[str]]:
        """The entries of the files that can be read, and the errors of the others."""
        rows = self._rows = self._rows or _recalled_rows()
        entries, errors, seen, has_changed = [], [], set(), False
        for file in files:
            if (stamp := stamp_of(file)) is None:
                continue
            seen.add(key := file if os.path.isabs(file) else os.path.abspath(file))
            row = rows.get(key)
            if row is None or (row.modified_ns, row.changed_ns, row.size_bytes) != stamp:
                row = rows[key] = self._read_row(Path(file), stamp)
                has_changed = True
            if row.error:
                errors.append(row.error)
            else:
                entries.append(_entry(row, file))
        if has_changed:
            self._rows = {key: row for key, row in rows.items() if key in seen or os.path.exists(key)}
            cache.keep(_KEY, self._rows, cache.LISTS)
        return entries, errors

    def _read_row(self, path: Path, stamp: Stamp) -> _Row:
        from arranger.style.library.shipped_outline import read_shipped_outline

        is_shipped = path.parent == self._shipped_folder
        try:
            style = (read_shipped_outline(path) if is_shipped else None) or read_for_listing(path)
        except ArrangerError as error:
            return _Row(*stamp, error=str(error))
        numbers = (style.meter.numerator, style.meter.denominator, *style.meter.groups)
        return _Row(
            *stamp,
            id=style.id,
            name=style.name,
            genre=style.genre or likely_genre(path),
            meter=" ".join(map(str, numbers)),
            tempo_bpm=style.tempo_bpm,
            sections=" ".join(style.sections),
            bank=style.bank,
            search_words="\n".join(style.search_words),
        )


def _recalled_rows() -> dict[str, _Row]:
    """They are changed in place, because freeing all the lists at once would hold the band up."""
    rows: dict[str, Any] = cache.recall(_KEY, cache.LISTS) or {}
    for key, fields in rows.items():
        rows[key] = _Row._make(fields)
    return rows


def _entry(row: _Row, file: str) -> Entry:
    bank = (row.bank[0], row.bank[1]) if row.bank else None
    meter, sections = _meter(row.meter), _sections(row.sections)
    words = tuple(row.search_words.split("\n")) if row.search_words else ()
    return Entry(row.id, row.name, row.genre, meter, row.tempo_bpm, sections, bank, file, words)


@lru_cache(maxsize=64)
def _meter(text: str) -> Meter:
    numerator, denominator, *groups = map(int, text.split())
    return Meter(numerator, denominator, tuple(groups))


@lru_cache(maxsize=256)
def _sections(text: str) -> tuple[str, ...]:
    return tuple(text.split())
