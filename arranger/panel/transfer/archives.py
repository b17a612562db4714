"""A zip of styles, songs and sound banks, unpacked one file at a time and within limits."""

import lzma
import re
import shutil
import zlib
from collections.abc import Iterator
from itertools import filterfalse
from pathlib import Path
from typing import NamedTuple
from zipfile import BadZipFile, ZipFile, ZipInfo

from arranger.errors import ArrangerError
from arranger.files.folders import made_folder
from arranger.files.names import DEVICE_NAME, FORBIDDEN_CHARACTER, safe_name
from arranger.panel.transfer.file_kinds import ARCHIVE_SUFFIX, check_size, kind_of
from arranger.panel.transfer.sfz_folders import shelve_instruments
from arranger.panel.transfer.shelver import Outcome, Shelver, refusal, safe_path
from arranger.panel.transfer.zip_names import member_names

MAX_MEMBERS = 20_000
MAX_UNPACKED_BYTES = 8 << 30
MAX_SWELLING = 200
"""How many times its own size a zip may unpack to, beyond the first few megabytes."""

_HARMLESS_BYTES = 16 << 20
# Beside an SFZ instrument, these are its notes and its settings for other players, not songs or styles.
_PAPERS = (".txt", ".html", ".htm", ".xml", ".rtf", ".docx")
_MOST_SFZ_FOLDERS = 10
_UNKEEPABLE = re.compile(rf"{FORBIDDEN_CHARACTER}|^{DEVICE_NAME}|[. ]$", re.IGNORECASE)
_DAMAGE = (BadZipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError, ValueError, OSError)


class _Member(NamedTuple):
    name: str
    entry: ZipInfo


def unpack(archive: Path, shelver: Shelver) -> list[Outcome]:
    """Its files go into a folder of its name. Their scratch copies are made beside it."""
    try:
        with ZipFile(archive) as zipped:
            entries = zipped.infolist()
            members = list(filter(_is_content, map(_Member, member_names(entries), entries)))
            _check_limits(archive, members)
            if not any(member.name.lower().endswith(".sfz") for member in members):
                return list(_each(zipped, members, archive, shelver))
            instrument = _instrument(zipped, list(filterfalse(_stands_alone, members)), archive)
            return [instrument, *_each(zipped, list(filter(_stands_alone, members)), archive, shelver)]
    except _DAMAGE as error:
        raise _damaged(error) from error


def check_room(folder: Path, size_bytes: int) -> None:
    if size_bytes > shutil.disk_usage(folder).free:
        raise ArrangerError(f"the disk has no room for its {size_bytes >> 20:,} MB.")


def _is_content(member: _Member) -> bool:
    """A Mac adds a hidden twin of each file, and a zip from GitHub has hidden folders."""
    parts = member.name.split("/")
    is_hidden = any(part == "__MACOSX" or (part.startswith(".") and part.strip(".")) for part in parts)
    return bool(parts[-1].strip(". ")) and not is_hidden


def _stands_alone(member: _Member) -> bool:
    """Whether it is a style, a song or a bank of its own, though it came with an SFZ instrument."""
    try:
        kind_of(member.name.rpartition("/")[2])
    except ArrangerError:
        return False
    return not member.name.lower().endswith(_PAPERS)


def _check_limits(archive: Path, members: list[_Member]) -> None:
    size_bytes = sum(member.entry.file_size for member in members)
    if not 0 < len(members) <= MAX_MEMBERS:
        raise ArrangerError(f"a zip must hold from 1 to {MAX_MEMBERS:,} files.")
    if size_bytes > min(MAX_UNPACKED_BYTES, _HARMLESS_BYTES + MAX_SWELLING * archive.stat().st_size):
        raise ArrangerError(
            f"it would unpack to {size_bytes >> 20:,} MB, which is too much for a zip of its size."
        )
    check_room(archive.parent, size_bytes)


def _each(zipped: ZipFile, members: list[_Member], archive: Path, shelver: Shelver) -> Iterator[Outcome]:
    paths = [safe_path(member.name) for member in members]
    has_own_folder = len({path[0] for path in paths}) == 1 and all(path[1:] for path in paths)
    scratch = made_folder(archive.parent / "unpacked")
    for member, (*folders, name) in zip(members, paths, strict=True):
        try:
            if name.lower().endswith(ARCHIVE_SUFFIX):
                raise ArrangerError("a zip inside a zip is not opened. Unpack the outer one first.")
            check_size(name, member.entry.file_size)
            _extract(zipped, member.entry, scratch / name)
            yield shelver.shelve(scratch / name, folders if has_own_folder else [archive.stem, *folders])
        except ArrangerError as error:
            yield refusal(name, error)
        (scratch / name).unlink(missing_ok=True)


def _instrument(zipped: ZipFile, members: list[_Member], archive: Path) -> Outcome:
    scratch = archive.parent / "instrument"
    try:
        for name, entry in members:
            path = scratch.joinpath(*_exact_path(name))
            _extract(zipped, entry, made_folder(path.parent) / path.name)
        return shelve_instruments(scratch, archive)
    except ArrangerError as error:
        return refusal(archive.name, error)


def _exact_path(name: str) -> list[str]:
    """An instrument finds its samples by name, so only a name that a system could not keep is changed."""
    *folders, file = [part for part in name.split("/") if part.strip(". ")]
    return [safe_name(p) if _UNKEEPABLE.search(p) else p for p in (*folders[:_MOST_SFZ_FOLDERS], file)]


def _extract(zipped: ZipFile, member: ZipInfo, path: Path) -> None:
    """No more is read than the size that the zip states."""
    if member.flag_bits & 1:
        raise ArrangerError("it is locked with a password. Unpack the zip yourself first.")
    try:
        with zipped.open(member) as packed, path.open("wb") as file:
            shutil.copyfileobj(packed, file)
    except _DAMAGE as error:
        raise _damaged(error) from error


def _damaged(error: Exception) -> ArrangerError:
    return ArrangerError(f"the zip cannot be unpacked ({error}).")
