"""Checking an SFZ instrument that has been unpacked, and moving its folder to the sound banks."""

import filecmp
import os
from itertools import count
from pathlib import Path

from arranger.errors import ArrangerError
from arranger.live.stored.trash import move
from arranger.panel.transfer.shelver import Outcome
from arranger.sound.banks.bank_search import REMOVED_FOLDER, is_sfz, user_bank_folder

# Any other file is kept only if an instrument reads it.
_USUAL_SUFFIXES = (".sfz", ".sfzh", ".inc", ".txt", ".wav", ".flac", ".ogg", ".aif", ".aiff")
_MOST_READ = 200
_MOST_OFFERED = 24


def shelve_instruments(unpacked: Path, archive: Path) -> Outcome:
    """An SFZ file names its samples by their paths, so the folder is kept whole or not at all."""
    unpacked = Path(os.path.realpath(unpacked))
    programs, used = _playable(unpacked)
    for path in _files_in(unpacked):
        if path not in used and path.suffix.lower() not in _USUAL_SUFFIXES:
            path.unlink()
    inside = {path.relative_to(unpacked).parts[0] for path in _files_in(unpacked)}
    whole = unpacked / min(inside) if len(inside) == 1 else unpacked
    folder, is_known = _folder_for(whole, archive.stem)
    banks = tuple(f"{folder.name}/{path.relative_to(whole).as_posix()}" for path in programs)[:_MOST_OFFERED]
    if is_known:
        return Outcome(archive.name, "known", "You have this instrument already.", banks)
    move(whole, folder)
    if folder.name == archive.stem:
        return Outcome(archive.name, "added", "Added to your sound banks.", banks)
    text = f"Another folder has that name, so this one was added as {folder.name}."
    return Outcome(archive.name, "renamed", text, banks)


def _playable(folder: Path) -> tuple[list[Path], set[Path]]:
    """The files that play and are no piece of another, and all the files that they read."""
    # The panel's server should not have to wait for numpy when it starts.
    from arranger.sound.banks.sfz.instrument import SfzInstrument

    programs: list[Path] = []
    used: set[Path] = set()
    faults: list[ArrangerError] = []
    for path in sorted(filter(is_sfz, _files_in(folder)), key=lambda path: len(path.parts))[:_MOST_READ]:
        try:
            if path not in used:
                used.update(file for file in SfzInstrument(path).files if file != path)
                programs.append(path)
        except ArrangerError as error:
            line = f", line {error.place.line}" if error.place and error.place.line else ""
            name = Path(error.place.source).name if error.place else path.name
            faults.append(ArrangerError(f"{name}{line}: {error.cause}"))
    if not programs:
        raise faults[0]
    return [path for path in programs if path not in used] or programs, used


def _folder_for(whole: Path, name: str) -> tuple[Path, bool]:
    """A free one, or else the one that has these very files already."""
    files = [path.relative_to(whole) for path in _files_in(whole)]

    def has_them(folder: Path) -> bool:
        return len(filecmp.cmpfiles(whole, folder, files, shallow=False)[0]) == len(files)

    numbers = count(2 if name.casefold() == REMOVED_FOLDER else 1)
    folders = (user_bank_folder() / (f"{name}-{number}" if number > 1 else name) for number in numbers)
    folder = next(folder for folder in folders if not os.path.lexists(folder) or has_them(folder))
    return folder, folder.exists()


def _files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())
