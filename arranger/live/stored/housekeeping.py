"""Renaming and deleting the player's songs, memories, set lists and takes, with all that refers to them."""

import os
import re
from collections.abc import Callable
from pathlib import Path

from arranger.engine.commands.table import split_commands
from arranger.errors import ArrangerError
from arranger.files.atomic import write_text
from arranger.files.names import check_plain_name
from arranger.files.suffixes import AUDIO_SUFFIXES, CHART_SUFFIXES, MIDI_SUFFIXES
from arranger.files.text import read_text
from arranger.live.stored import memory_files, trash
from arranger.live.stored.memory_files import MEMORIES, SET_LISTS
from arranger.live.stored.repertoire import Repertoire
from arranger.live.stored.song_files import in_songbook, song_title, songs_folder
from arranger.live.stored.song_memories import free_memory_name, memories_of, own_memory, redirect
from arranger.live.system.notices import Notices


class Housekeeping:
    def __init__(self, repertoire: Repertoire, takes_folder: Callable[[], Path], notices: Notices) -> None:
        self.deleted: tuple[str, ...] = ()
        """What has been deleted in this run and not brought back, the latest last."""
        self._repertoire, self._set_list = repertoire, repertoire.set_list
        self._takes_folder, self._notices = takes_folder, notices
        self.actions: dict[str, Callable[..., None]] = {
            "rename": self.rename,
            "delete": self.delete,
            "undelete": self.undelete,
        }

    def rename(self, kind: str, names: str) -> None:
        if len(pair := split_commands(names)) != 2:
            raise ArrangerError(f"put a semicolon between the two names, as in: rename {kind} Old; New")
        renamers = {
            "song": self._rename_song,
            "memory": self._rename_memory,
            "set-list": self._rename_set_list,
            "take": self._rename_take,
        }
        renamers[kind](*pair)
        self._notices.tell(f"Renamed it to '{pair[1]}'.")

    def delete(self, kind: str, name: str) -> None:
        """A set list keeps its step for a deleted memory, so that bringing that back puts all as it was."""
        if kind == "song":
            song = _song(name)
            memory = own_memory(song)
            paths = [songs_folder() / song, *([MEMORIES.get(memory)[1]] if memory else [])]
            name = song_title(song)
        elif kind == "take":
            paths = self._take_files(name)
        else:
            name, path = (MEMORIES if kind == "memory" else SET_LISTS).get(name)
            paths = [path]
        trash.throw_away(paths)
        if kind == "set-list" and name == self._set_list.status.name:
            self._set_list.close()
        self._repertoire.forget_missing_memory()
        self.deleted += (name,)
        self._notices.tell(f"Deleted '{name}'. Undo on the panel, or 'undelete', brings it back.")

    def undelete(self) -> None:
        restored = trash.bring_back()
        self.deleted = self.deleted[:-1]
        for name, path in SET_LISTS.paths().items():
            if path in restored and not self._set_list.status.name:
                self._set_list.open(name)
        self._notices.tell(f"Brought back {' and '.join(path.name for path in restored)}.")

    def _rename_song(self, name: str, wanted: str) -> None:
        """A name with slashes in it moves the song to that folder."""
        old = _song(name)
        path, memory = songs_folder() / old, own_memory(old)
        parts = [part.strip() for part in wanted.removesuffix(path.suffix).split("/")]
        # A name that the song has already may be one that we would not give.
        for part in set(parts) - set(old.removesuffix(path.suffix).split("/")):
            check_plain_name(part)
        new = "/".join(parts) + path.suffix
        self._move_song(old, new)
        if song_title(old) != song_title(new):
            _retitle(songs_folder() / new)
            if memory:
                self._rename_memory(memory, free_memory_name(new))

    def _move_song(self, old: str, new: str) -> None:
        """Both are worded as a memory's `load`, which is a whole path outside the songs folder."""
        memories = memories_of(old)
        _move_to_free_name(songs_folder() / old, songs_folder() / new)
        redirect(memories, old, new)
        self._repertoire.follow_song_name(old, new)

    def _rename_memory(self, name: str, wanted: str) -> None:
        old, path = MEMORIES.get(name)
        lists = {known: memory_files.read_set_list(known) for known in SET_LISTS.names()}
        trash.move(path, MEMORIES.new_path(wanted, path))
        for known, steps in lists.items():
            renamed = [wanted if memory_files.is_same_name(step, old) else step for step in steps]
            if renamed != steps:
                memory_files.write_set_list(known, renamed)
        self._set_list.refresh()
        self._repertoire.follow_memory_name(old, wanted)

    def _rename_set_list(self, name: str, wanted: str) -> None:
        old, path = SET_LISTS.get(name)
        trash.move(path, SET_LISTS.new_path(wanted, path))
        if old == self._set_list.status.name:
            self._set_list.refresh(wanted)

    def _rename_take(self, name: str, wanted: str) -> None:
        check_plain_name(wanted)
        paths = self._take_files(name)
        if any(path.stem == wanted and path not in paths for path in self._takes_folder().iterdir()):
            raise ArrangerError(f"there is a take named '{wanted}' already. Choose another name.")
        for path in paths:
            self._move_song(os.path.abspath(path), os.path.abspath(path.with_name(wanted + path.suffix)))

    def _take_files(self, name: str) -> list[Path]:
        """A take's MIDI file and its audio go together."""
        folder, suffixes = self._takes_folder(), (*MIDI_SUFFIXES, *AUDIO_SUFFIXES)
        paths = sorted(folder.iterdir()) if folder.is_dir() else []
        if any(path.name.startswith(f"{name}.") and path.suffix == ".unfinished" for path in paths):
            raise ArrangerError(f"'{name}' is still being recorded. Stop the recording first.")
        if found := [path for path in paths if path.stem == name and path.suffix.lower() in suffixes]:
            return found
        raise ArrangerError(f"there is no take '{name[:80]}' in {folder}.")


def _song(name: str) -> str:
    file, title = in_songbook(name)
    if title:
        raise ArrangerError(
            f"'{title}' is one of the songs in {file}. Only the whole playlist can be changed."
        )
    return file


def _move_to_free_name(path: Path, target: Path) -> None:
    """Where file names have no case, a name that differs only in that is the file's own."""
    if os.path.lexists(target) and not (target.exists() and target.samefile(path)):
        raise ArrangerError(f"there is a file named '{target.name}' already. Choose another name.")
    trash.move(path, target)


def _retitle(path: Path) -> None:
    """The stand shows a chart's own title, which would otherwise stay the old name."""
    if path.suffix.lower() == CHART_SUFFIXES[0] and not path.is_symlink():
        title = f'"{path.stem}"' if "#" in path.stem else path.stem
        text, found = re.subn(r"(?im)^title *:.*", lambda _: f"title: {title}", read_text(path), count=1)
        if found:
            write_text(path, text)
