"""Puts a file that has come from a browser where it belongs, and never in the place of another."""

import filecmp
import os
import re
from collections.abc import Sequence
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import NamedTuple

from arranger.errors import ArrangerError
from arranger.files.folders import made_folder
from arranger.files.names import safe_name
from arranger.live.stored.trash import move
from arranger.panel.access.permissions import is_inside
from arranger.panel.transfer.file_kinds import BANK, STYLE, FileKind, kind_of
from arranger.style.library.library import library_folders, style_files

MAX_FOLDER_DEPTH = 4


class Outcome(NamedTuple):
    name: str
    result: str
    """`added`, `renamed`, `known` or `refused`."""
    text: str
    banks: tuple[str, ...] = ()
    """The sound banks that it brought, by their paths from the folder of banks."""


def safe_path(name: str, most_folders: int = MAX_FOLDER_DEPTH) -> list[str]:
    """The folders and the name in a path from outside, with every step up or to a drive left out."""
    *folders, file = [part for part in re.split(r"[/\\]", name) if part.strip(". ")] or [""]
    stem, suffix = os.path.splitext(file.strip())
    ending = f".{safe_name(suffix)[:16]}" if suffix[1:] else ""
    return [*map(safe_name, folders[:most_folders]), safe_name(stem) + ending]


def refusal(name: str, error: ArrangerError) -> Outcome:
    line = f"line {error.place.line}: " if error.place and error.place.line else ""
    return Outcome(name, "refused", f"Not added: {line}{error.cause}")


class Shelver:
    """For the files of one upload."""

    def shelve(self, arrived: Path, folders: Sequence[str]) -> Outcome:
        """`arrived` is in a scratch folder, under its own safe name."""
        try:
            kind = kind_of(arrived.name)
            kind.check(arrived)
            return self._place(arrived, kind, folders if kind.keeps_subfolders else ())
        except ArrangerError as error:
            return refusal(arrived.name, error)

    def _place(self, arrived: Path, kind: FileKind, folders: Sequence[str]) -> Outcome:
        folder = kind.folder().joinpath(*folders)
        if not is_inside(folder, kind.folder()):
            raise ArrangerError(f"the folder '{folders[0]}' is a link to somewhere else.")
        stems = (f"{arrived.stem}-{number}" if number > 1 else arrived.stem for number in count(1))
        for path in (folder / (stem + arrived.suffix) for stem in stems):
            banks = (path.name,) if kind is BANK else ()
            # A style goes by its name alone, so it would hide one of that name in any other folder.
            other = self._styles.get(path.stem.casefold(), path) if kind is STYLE else path
            if not os.path.lexists(other) and not os.path.lexists(path):
                break
            if other.is_file() and filecmp.cmp(other, arrived, shallow=False):
                return Outcome(arrived.name, "known", f"You have this {kind.noun} already.", banks)
        move(arrived, made_folder(folder) / path.name)
        if kind is STYLE:
            self._styles[path.stem.casefold()] = path
        if path.name == arrived.name:
            return Outcome(path.name, "added", f"Added to your {kind.noun}s.", banks)
        text = f"Another {kind.noun} has that name, so this one was added as {path.name}."
        return Outcome(arrived.name, "renamed", text, banks)

    @cached_property
    def _styles(self) -> dict[str, Path]:
        return {path.stem.casefold(): path for folder in library_folders() for path in style_files(folder)}
