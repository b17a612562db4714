"""Styles and songs that were read beforehand, so that the real-time thread only has to pick one up."""

import gc
import os
from collections import deque
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from arranger.engine.commands.long_arguments import applied_commands, typed_chart
from arranger.engine.commands.table import Command, parse_command
from arranger.errors import ArrangerError, suggestion
from arranger.live.stored.folder_watch import FolderWatch
from arranger.song.song import Song
from arranger.song.song_chart import load_charted_song
from arranger.style.library.formats import SUFFIXES
from arranger.style.library.index import Entry, Stamp, stamp_of
from arranger.style.library.library import StyleLibrary
from arranger.style.library.pad_banks import DEFAULT_PAD_BANK
from arranger.style.model.style import PadBank, Style

# With more styles than this, the rest are read when they are first asked for.
_MOST_READ_AHEAD = 120
_MOST_KEPT = 200


class LoadedStyle(NamedTuple):
    name: str
    path: Path
    stamp: Stamp | None
    style: Style


class PreloadedLibrary(StyleLibrary):
    """The engine calls `load`, `id_for_bank` and `song`; the rest is for a thread that may wait on a disk."""

    def __init__(self) -> None:
        super().__init__()
        self.known: list[Entry] = []
        self.in_use: dict[str, LoadedStyle] = {}
        """By id, the style as the engine last took it."""
        self._shelved: dict[str, LoadedStyle] = {}
        self._song: tuple[Path, Song] | None = None
        self._round: deque[str] = deque()
        self._banks: dict[tuple[int, int], str] | None = None
        self._watch: FolderWatch | None = None
        self._ahead: list[str] = []
        self._is_newly_listed = False

    @property
    def is_filling(self) -> bool:
        """The style that `tidy` comes to next has not been read yet."""
        return bool(self._round) and self._round[0] not in self._shelved

    def load(self, name_or_path: str | Path) -> Style:
        loaded = self._shelved.get(str(name_or_path)) or self.shelve(str(name_or_path))
        self.in_use[loaded.style.id] = loaded
        return loaded.style

    def id_for_bank(self, msb: int, lsb: int) -> str | None:
        return super().id_for_bank(msb, lsb) if self._banks is None else self._banks.get((msb, lsb))

    def pad_bank(self, name: str) -> PadBank:
        return self.pad_banks.as_last_read(name)

    def song(self, path: Path) -> Song:
        ready, self._song = self._song, None
        return ready[1] if ready and ready[0] == path else load_charted_song(path)

    def entry_named(self, name: str) -> Entry:
        """By its id or its own name, never by a path. The folders are read only for a style that is new."""
        if entry := _named(self.known, name) or _named(self.entries(), name):
            return entry
        hint = suggestion(name[:80], (entry.id for entry in self.known))
        raise ArrangerError(f"'{name[:80]}' is not a style of your library. {hint}")

    def prepare(self, command: Command) -> None:
        """Reads the files that a command needs. Raises ArrangerError if one is missing or broken."""
        if command.name == "style":
            self.shelve(command.values[0])
        elif command.name == "pads" and command.values[0]:
            self.pad_banks.load(command.values[0])
        elif command.name == "song" and command.values[0]:
            path = Path(os.path.expanduser(command.values[0]))
            self._song = (path, load_charted_song(path))
            gc.freeze()
        elif command.name == "apply":
            for inner in applied_commands(command.values[0]):
                if inner.name in ("style", "pads"):
                    self.prepare(inner)
        elif command.name == "chart" and command.values[0]:
            chart = typed_chart(command.values[0])
            for text in {bracket.text for bar in chart.bars for bracket in bar.commands}:
                with suppress(ArrangerError):  # The engine reports it, with its place in the chart.
                    if (inner := parse_command(text)).name in ("style", "pads"):
                        self.prepare(inner)

    def shelve(self, name: str) -> LoadedStyle:
        path = self.path_of(name)
        stamp, previous = stamp_of(path), self._shelved.get(name)
        if previous and stamp and (previous.path, previous.stamp) == (path, stamp):
            return previous
        loaded = self._shelved[name] = LoadedStyle(name, path, stamp, super().load(path))
        loaded.style.work_out_ahead()
        if isinstance(pads := loaded.style.pads or DEFAULT_PAD_BANK, str):
            with suppress(ArrangerError):  # The engine reports it, if the style is played.
                self.pad_banks.load(pads)
        if len(self._shelved) > _MOST_KEPT:
            self._shelved.pop(next(iter(self._shelved)), None)
        # A style is thousands of objects, and a collection that visits them all delays the band.
        gc.freeze()
        return loaded

    def tidy(self) -> None:
        """Reads, or reads again, one more style: a pedal or a sequence may call for any at no notice."""
        if self._watch:
            self._watch.look()
        if not self._round:
            self._begin_round()
        if self._round and not self._is_up_to_date(name := self._round.popleft()):
            with suppress(ArrangerError):
                self.shelve(name)

    def _is_up_to_date(self, name: str) -> bool:
        """After a change to the library, the name may stand for another file."""
        loaded = None if self._is_newly_listed else self._shelved.get(name)
        return loaded is not None and stamp_of(loaded.path) == loaded.stamp

    def _begin_round(self) -> None:
        """A large library takes long to list, so that is done only when something in it has changed."""
        for name in self.pad_banks.paths():
            with suppress(ArrangerError):
                self.pad_banks.load(name)
        self._is_newly_listed = self._watch is None or self._watch.has_changed
        if self._is_newly_listed:
            self._watch = FolderWatch(self._folders, SUFFIXES)
            known = self.entries()
            self._banks, self.known = self.ids_by_bank(known), known
            # Those with bank numbers come first, since MIDI can call for them.
            self._ahead = [e.id for e in sorted(known, key=lambda e: e.bank is None)[:_MOST_READ_AHEAD]]
            gc.freeze()
        self._round.extend(dict.fromkeys([*self._ahead, *self._shelved]))


def _named(entries: list[Entry], name: str) -> Entry | None:
    wanted = name.casefold()
    by_id = (entry for entry in reversed(entries) if entry.id.casefold() == wanted)
    by_name = (entry for entry in reversed(entries) if entry.name.casefold() == wanted)
    return next(by_id, None) or next(by_name, None)
