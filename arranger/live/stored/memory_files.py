"""Performance memories and set lists on disk: one YAML file each, in the user's data folder."""

import os
import re
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple
from unicodedata import normalize
from urllib.parse import unquote

from arranger.engine.commands.table import parse_command
from arranger.errors import ArrangerError, suggestion
from arranger.files import yaml_fields
from arranger.files.folders import data_folder
from arranger.files.names import DEVICE_NAME, FORBIDDEN_CHARACTER, MAX_NAME_CHARACTERS
from arranger.files.text import plain
from arranger.files.yaml_fields import Kind, Problems
from arranger.files.yaml_phrases import phrases, quoted
from arranger.files.yaml_tree import Node
from arranger.live.stored.stored_files import LINES, NAME, NAMES, peek, read_stored, write_stored

FORMAT = 1
PROGRAMS = range(1, 129)

# In the order in which they are recalled: a style loads its own mix, which the rest then changes.
_PANEL_KEYS = (
    "style", "tempo", "main", "transpose", "split", "fingering", "hold", "bass-inversion",
    "sync-start", "sync-stop", "auto-fill", "dynamics", "one-touch", "count-in", "metronome",
    "vary", "feel", "clave", "arrange",
    "lead", "melody", "voicing", "echo", "trill", "arpeggio", "pads", "master-tune", "scale-tuning",
    "left-hold", "bass-hold", "tutor", "tap-start", "follow-tempo", "harmonist", "voice-mode",
)  # fmt: skip
_PART_KEYS = (
    "part", "sound", "volume", "pan", "reverb", "chorus", "effect", "equalizer", "drawbars", "octave",
    "range", "mono", "portamento", "bend-range", "main-mute", "vocal-edit", "mute",
)  # fmt: skip
_KEYS = (*_PANEL_KEYS, *_PART_KEYS)
_PROGRAM = yaml_fields.integer(PROGRAMS[0], PROGRAMS[-1])
_SUFFIX = ".yaml"
# What some system refuses in a file's name, would hide the file for, or takes for a device.
_UNSAFE = re.compile(rf"{FORBIDDEN_CHARACTER}|%|^\.|^(?={DEVICE_NAME}).", re.IGNORECASE)


class Memory(NamedTuple):
    commands: tuple[str, ...]
    program: int | None = None
    """The program change on the basic channel that recalls it, from 1."""
    load: str | None = None
    """The chart or song that goes with it."""
    chart: str | None = None
    """A chart that was typed, and so has no file, as the `chart` command takes it."""


class Drawer:
    """A folder of files that go by their names, in any letter case."""

    def __init__(self, subfolder: str, noun: str) -> None:
        self._subfolder, self._noun = subfolder, noun

    def names(self) -> list[str]:
        return list(self.paths())

    def paths(self) -> dict[str, Path]:
        """By name, in order."""
        folder = data_folder() / self._subfolder
        try:
            names = sorted(os.listdir(folder))
        except OSError:
            return {}
        paths = (folder / name for name in names if not name.startswith("."))
        found = {unquote(path.stem): path for path in paths if path.suffix.lower() in (_SUFFIX, ".yml")}
        return {name: found[name] for name in sorted(found, key=str.casefold)}

    def find(self, name: str) -> tuple[str, Path] | None:
        """Where two files differ only in case, each goes by its own spelling."""
        found = [(known, path) for known, path in self.paths().items() if is_same_name(known, name)]
        return min(found, key=lambda pair: pair[0] != name, default=None)

    def get(self, name: str) -> tuple[str, Path]:
        found = self.find(name)
        if found is None:
            hint = suggestion(name, self.names()) if self.names() else "None has been saved yet."
            raise ArrangerError(f"there is no {self._noun} '{name}'. {hint}")
        return found

    def new_path(self, name: str, own_path: Path | None = None) -> Path:
        """Where a file of that name would go. No file but `own_path` may have the name now."""
        check_name(name)
        if (found := self.find(name)) and found[1] != own_path:
            raise ArrangerError(f"there is a {self._noun} named '{found[0]}' already. Choose another name.")
        return data_folder() / self._subfolder / (_UNSAFE.sub(lambda m: f"%{ord(m[0]):02X}", name) + _SUFFIX)

    def read(self, name: str, kinds: dict[str, Kind]) -> dict[str, Any]:
        return read_stored(self.get(name)[1], FORMAT, kinds)

    def write(self, name: str, lines: Iterable[str]) -> None:
        check_name(name)
        path = found[1] if (found := self.find(name)) else self.new_path(name)
        write_stored(path, FORMAT, "".join(f"{line}\n" for line in (f"format: {FORMAT}", *lines)))


MEMORIES = Drawer("memories", "memory")
SET_LISTS = Drawer("set-lists", "set list")


def check_name(name: str) -> None:
    if len(name) > MAX_NAME_CHARACTERS or re.fullmatch("#[0-9]+", name):
        raise ArrangerError(f"a name has up to {MAX_NAME_CHARACTERS} characters, and cannot be like #5.")


def read_memory(name: str) -> Memory:
    values = MEMORIES.read(
        name, {key: _commands(key) for key in _KEYS} | {"program": _PROGRAM, "load": NAME, "chart": LINES}
    )
    commands = tuple(command for key in _KEYS for command in values.get(key, ()))
    return Memory(commands, values.get("program"), values.get("load") or None, values.get("chart") or None)


def loaded_by(path: Path) -> str | None:
    """The song of the memory in that file."""
    return peek(path, "load", NAME) or None


def memories_by_program() -> dict[int, str]:
    """One that is broken, or from a later version, keeps its number, and says so when it is recalled."""
    programs: dict[int, str] = {}
    for name, path in MEMORIES.paths().items():
        if program := peek(path, "program", _PROGRAM):
            programs.setdefault(program, name)
    return programs


def write_memory(name: str, memory: Memory) -> None:
    lines = [f"program: {memory.program}"] if memory.program else []
    lines += [f"load: {quoted(memory.load)}"] if memory.load else []
    lines += [f"chart: {quoted(memory.chart)}"] if memory.chart else []
    pairs = sorted(
        (command.split(" ", 1) for command in memory.commands), key=lambda pair: _KEYS.index(pair[0])
    )
    for key, group in groupby(pairs, key=lambda pair: pair[0]):
        if key in _PART_KEYS:
            settings = (words.split(" ", 1) for _, words in group)
            lines += [f"{key}:", *(f"  {part}: {quoted(value)}" for part, value in settings)]
        else:
            lines += [f"{key}: {quoted(words)}" for _, words in group]
    MEMORIES.write(name, lines)


def read_set_list(name: str) -> list[str]:
    return list(SET_LISTS.read(name, {"memories": NAMES}).get("memories", ()))


def write_set_list(name: str, memories: Iterable[str]) -> None:
    SET_LISTS.write(name, ("memories:", *(f"  - {quoted(memory)}" for memory in memories)))


def is_same_name(name: str, other: str) -> bool:
    return normalize("NFC", plain(name)).casefold() == normalize("NFC", plain(other)).casefold()


def _commands(key: str) -> Kind:
    def read(node: Node, problems: Problems) -> list[str]:
        found = list(phrases(node))
        for words, place in found:
            with problems.noting(place):
                parse_command(f"{key} {words}")
        return [f"{key} {words}" for words, _ in found]

    return Kind(read, {})
