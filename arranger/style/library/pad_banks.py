"""The banks of pads at hand: those that ship, and the user's own."""

import os
from pathlib import Path
from unicodedata import normalize

from arranger.errors import ArrangerError, suggestion
from arranger.files.folders import data_folder
from arranger.files.text import decode, read_bytes
from arranger.midi.sounds.patches import bare_name
from arranger.style.library import cache
from arranger.style.library.formats import MAX_STYLE_BYTES, YAML_SUFFIXES
from arranger.style.library.index import Stamp, stamp_of
from arranger.style.library.packing import pack, unpack
from arranger.style.model.style import PadBank

DEFAULT_PAD_BANK = "hits"


class PadBanks:
    """A bank's id is its file's name without the suffix. The user's hides a shipped one with the same id."""

    def __init__(self, shipped_folder: Path) -> None:
        self._folders = (shipped_folder, data_folder() / "pads")
        self._loaded: dict[str, tuple[Stamp | None, PadBank]] = {}

    def paths(self) -> dict[str, Path]:
        """By id, in order."""
        found = {
            path.stem: path
            for folder in self._folders
            if os.path.isdir(folder)
            for path in folder.iterdir()
            if path.suffix.lower() in YAML_SUFFIXES and not path.name.startswith(".")
        }
        return dict(sorted(found.items()))

    def load(self, name: str) -> PadBank:
        """The same object until the bank's file changes."""
        paths = self.paths()
        path = next((path for known, path in paths.items() if _folded(known) == _folded(name)), None)
        if path is None:
            raise ArrangerError(f"there is no bank of pads {name[:80]!r}. {suggestion(name[:80], paths)}")
        stamp, loaded = stamp_of(path), self._loaded.get(_folded(name))
        if not (loaded and stamp and loaded[0] == stamp):
            loaded = self._loaded[_folded(name)] = (stamp, _read(path))
        return loaded[1]

    def as_last_read(self, name: str) -> PadBank:
        """With no look at the disk, if it has been read before."""
        loaded = self._loaded.get(_folded(name))
        return loaded[1] if loaded else self.load(name)


def _folded(name: str) -> str:
    return bare_name(name) if name.isascii() else normalize("NFC", name).casefold()


def _read(path: Path) -> PadBank:
    data = read_bytes(path, MAX_STYLE_BYTES)
    key = b"pads\0" + os.fsencode(path) + b"\0" + data
    if (bank := unpack(cache.recall(key), PadBank)) is None:
        from arranger.style.notation.pads import parse_pad_bank

        bank = parse_pad_bank(decode(data, str(path)), str(path))
        cache.keep(key, pack(bank))
    return bank
