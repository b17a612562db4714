"""The evening's material: memories, set lists, songs and charts. It works away from the real-time thread."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple, Protocol, TypeVar

from arranger.engine.commands.table import Command, joined
from arranger.engine.engine import Engine
from arranger.engine.reports.status import Status
from arranger.errors import ArrangerError
from arranger.files.atomic import write_text
from arranger.files.folders import made_folder
from arranger.files.free_name import free_name
from arranger.files.suffixes import CHART_SUFFIXES
from arranger.live.stored import memory_files
from arranger.live.stored.memory_files import MEMORIES, PROGRAMS, Memory, memories_by_program
from arranger.live.stored.set_list import OpenSetList
from arranger.live.stored.song_files import (
    SongFile,
    in_songbook,
    in_songs_folder,
    is_in_songbook,
    open_song_file,
    song_names,
    song_title,
    songbook_name,
    songs_folder,
)
from arranger.live.stored.song_memories import free_memory_name, own_memory
from arranger.live.system.notices import Notices
from arranger.song.charts.chart import chart_text

Result = TypeVar("Result")

# A song with no panel of its own must not take over the key or the lead of the one before it.
_AS_WRITTEN = ("transpose 0", "lead chart")


class EngineCall(Protocol):
    def __call__(self, job: Callable[[Engine], Result]) -> Result: ...


class RepertoireStatus(NamedTuple):
    memory: str | None = None
    set_list: str | None = None
    steps: tuple[str, ...] = ()
    step: int = 0
    """From 1. It is 0 before the first."""
    loaded: str | None = None
    """The chart or song, as `load` takes it."""
    title: str = ""


class _Loaded(NamedTuple):
    command: str
    """The `chart` or `song` command that put it into the engine."""
    name: str | None = None
    """What `load` takes to find it again. A chart that was typed has none."""
    title: str = ""


class Repertoire:
    def __init__(
        self, give: Callable[[str], None], call: EngineCall, notices: Notices, song_file: SongFile | None
    ) -> None:
        self.set_list = OpenSetList(notices)
        self._give, self._call, self._notices = give, call, notices
        self._memory: str | None = None
        self._last_loaded = self._outgoing = _Loaded("")
        if song_file:
            self._show(song_file)
        self.actions: dict[str, Callable[..., None]] = {
            "load": self.load,
            "select-song": self.select_song,
            "save-loop": self.save_loop,
            "memory": self.recall,
            "save-memory": self.save_memory,
            "recall-song": self.recall_song,
            "save-song": self.save_song,
            "set-list": self.set_list.open,
            "set-list-add": self.add_step,
            "set-list-remove": self.set_list.remove,
            "set-list-move": self.set_list.move,
            "step": self.step,
        }

    @property
    def status(self) -> RepertoireStatus:
        return RepertoireStatus(self._memory, *self.set_list.status, *self._last_loaded[1:])

    def status_beside(self, band: Status) -> RepertoireStatus:
        """For a display, on which the next song's title must not stand over the bars of the last."""
        if _is_changing_song(band):
            return self.status._replace(loaded=self._outgoing.name, title=self._outgoing.title)
        return self.status

    @property
    def loading_command(self) -> str | None:
        """The one that loaded the song or chart which the engine has now."""
        loaded = self._loaded()
        return loaded.command if loaded else None

    def load(self, name: str, announces: bool = True) -> None:
        song_file = open_song_file(name)
        for command in song_file.commands:
            self._give(command)
        self._show(song_file)
        if announces and song_file.number:
            self._give(f"send-song-select {song_file.number}")

    def note_loading(self, command: Command, before: Status) -> None:
        """A `chart` or `song` command has been obeyed, so a memory must be able to give it again."""
        if not _is_changing_song(before):
            self._outgoing = self._last_loaded
        if not command.values[0]:
            return
        # Updating the last song's memory now would put this song into it.
        self._memory = None
        if command.name == "chart":
            self._last_loaded = _Loaded(command.text)
        else:
            path = Path(os.path.abspath(os.path.expanduser(command.values[0])))
            self._last_loaded = _Loaded(f"song {path}", songbook_name(path), path.stem)

    def follow_song_name(self, old: str, new: str) -> None:
        command, name, title = self._last_loaded
        if name and (name == old or name.startswith(f"{old}#")):
            command = f"song {songs_folder() / new}" if command.startswith("song ") else command
            self._last_loaded = _Loaded(
                command, new + name[len(old) :], song_title(new) if name == old else title
            )

    def follow_memory_name(self, old: str, new: str) -> None:
        if self._memory == old:
            self._memory = new

    def forget_missing_memory(self) -> None:
        if self._memory and not MEMORIES.find(self._memory):
            self._memory = None

    def select_song(self, number: int) -> None:
        names = song_names()
        if number > len(names):
            raise ArrangerError(f"there is no song {number}: {songs_folder()} has {len(names)}.")
        self.load(str(songs_folder() / names[number - 1]), announces=False)

    def save_loop(self, name: str) -> None:
        """A bare name goes to the songs folder."""
        chart = self._call(Engine.looped_chart)
        if chart is None:
            raise ArrangerError("no chords have been recorded. Send 'looper record' first.")
        path = Path(os.path.expanduser(name))
        if path.suffix.lower() not in CHART_SUFFIXES:
            path = Path(f"{path}{CHART_SUFFIXES[0]}")
        if not os.path.dirname(name):
            path = made_folder(songs_folder()) / path
        write_text(path := free_name(path), chart_text(chart._replace(title=path.stem)))
        self._notices.tell(f"Saved the loop as {path}")

    def recall(self, name: str) -> None:
        """`#5` is the memory for program 5."""
        if name[:1] == "#" and name[1:].isdecimal():
            programs = memories_by_program()
            # A sequence may be changing only the sound of the part that shares the basic channel.
            if not programs:
                return
            if int(name[1:]) not in programs:
                raise ArrangerError(f"no memory has program {name[1:]}.")
            name = programs[int(name[1:])]
        memory = memory_files.read_memory(name)
        name = _known_name(name)
        self._load_for(memory, name)
        if memory.commands:
            self._give(f"apply {joined(list(memory.commands))}")
        self._memory = name

    def save_memory(self, name: str, panel: Callable[[Engine], list[str]] = Engine.panel_commands) -> None:
        name, loaded = _known_name(name), self._loaded()
        commands = tuple(map(_with_full_path, self._call(panel)))
        typed = loaded.command.split(maxsplit=1)[1] if loaded and not loaded.name else None
        program = _program_for(name)
        memory_files.write_memory(name, Memory(commands, program, loaded.name if loaded else None, typed))
        self._memory = name
        self._notices.tell(f"Saved the memory '{name}'{f', program {program}' if program else ''}.")

    def recall_song(self, name: str) -> None:
        song = _songbook_name(name)
        if memory := own_memory(song):
            self.recall(memory)
        else:
            self.load(in_songs_folder(song))
            self._memory = None

    def save_song(self, name: str) -> None:
        """The song is loaded anew, but its style and tempo give way to those that the player has chosen."""
        song = _songbook_name(name)
        song_file = open_song_file(in_songs_folder(song), style=self._call(Engine.status).style)
        loaded = self._loaded()
        if not loaded or loaded.command != _loading_command(song_file):
            self._give("song off")
            self._give(_loading_command(song_file))
        self._show(song_file._replace(warnings=()))
        self.save_memory(own_memory(song) or free_memory_name(song), Engine.song_commands)

    def add_step(self, name: str) -> None:
        """A song with no memory gets one that only loads it, so that the band need not stop for this."""
        self.set_list.check_open()
        if not MEMORIES.find(name) and is_in_songbook(name):
            song = _songbook_name(name)
            name = own_memory(song) or free_memory_name(song)
            if not MEMORIES.find(name):
                memory_files.write_memory(name, Memory(_AS_WRITTEN, _program_for(name), song))
        memory_files.read_memory(name)
        self.set_list.add(name := _known_name(name))
        self._notices.tell(f"Added '{name}' to the set list '{self.set_list.status.name}'.")

    def step(self, where: str | int) -> None:
        """A step that fails is still taken, so that one broken memory does not hold up the evening."""
        self.recall(self.set_list.go_to(where))

    def _load_for(self, memory: Memory, name: str) -> None:
        band, loaded = self._call(Engine.status), self._loaded()
        # In the middle of a song, a memory may be changing only the sounds.
        is_closing = band.fade < 0 or (band.queued_section or band.section).startswith("ending")
        is_in_song = band.running and not is_closing
        if memory.load:
            sets_tempo = any(command.startswith("tempo ") for command in memory.commands)
            if not (loaded and memory.load == loaded.name and (is_in_song or (band.song and sets_tempo))):
                self.load(in_songs_folder(memory.load))
        elif memory.chart:
            if not (is_in_song and loaded and loaded.command == f"chart {memory.chart}"):
                self._give(f"chart {memory.chart}")
            self._last_loaded = _Loaded(f"chart {memory.chart}", title=name)
        elif (loaded or band.looper == "playing") and not is_in_song:
            self._give("song off")
            self._give("chart off")

    def _show(self, song_file: SongFile) -> None:
        self._last_loaded = _Loaded(_loading_command(song_file), song_file.name, song_file.title)
        for warning in song_file.warnings:
            self._notices.warn(warning)

    def _loaded(self) -> _Loaded | None:
        band = self._call(Engine.status)
        is_loaded = band.song or (band.chart_bar and band.looper != "playing")
        return self._last_loaded if is_loaded and self._last_loaded.command else None


def _is_changing_song(band: Status) -> bool:
    return bool(band.sheet and band.sheet.is_outgoing)


def _loading_command(song_file: SongFile) -> str:
    return [command for command in song_file.commands if command.startswith(("song ", "chart "))][-1]


def _songbook_name(name: str) -> str:
    file, title = in_songbook(name)
    return f"{file}#{title}" if title else file


def _program_for(name: str) -> int | None:
    """A memory keeps its program number, and a new one gets the lowest that is free."""
    programs = memories_by_program()
    own = next((program for program, known in programs.items() if known == name), None)
    return own or next((program for program in PROGRAMS if program not in programs), None)


def _known_name(name: str) -> str:
    found = MEMORIES.find(name)
    return found[0] if found else name


def _with_full_path(command: str) -> str:
    """A memory is recalled from any folder."""
    name, _, value = command.partition(" ")
    is_file = name == "style" and Path(value).suffix and os.path.isfile(value)
    return f"style {os.path.abspath(value)}" if is_file else command
