"""Finding a song or a chart by name, and the commands that load it."""

import os
import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from arranger.engine.commands.table import joined
from arranger.errors import ArrangerError, Place, suggestion
from arranger.files.folders import data_folder
from arranger.files.suffixes import CHART_SUFFIXES, PLAYLIST_SUFFIXES, SHEET_SUFFIXES, SONG_SUFFIXES
from arranger.song.chart_source import open_chart
from arranger.song.charts.chart import chart_line
from arranger.song.ireal.links import is_link

_SUFFIXES = (*SONG_SUFFIXES, *CHART_SUFFIXES, *PLAYLIST_SUFFIXES, *SHEET_SUFFIXES)
_MOST_SELECTABLE = 128
_MOST_SHARPS = 8


class SongFile(NamedTuple):
    commands: tuple[str, ...]
    name: str
    """What `load` takes to find it again."""
    title: str
    number: int | None
    """Its Song Select number, from 1, if it is in the songs folder."""
    warnings: tuple[str, ...]


def songs_folder() -> Path:
    return data_folder().absolute() / "songs"


def song_names() -> list[str]:
    """The songs and charts in the user's folder. Song Select counts them in this order."""
    try:
        names = os.listdir(songs_folder())
    except OSError:
        return []
    return sorted(filter(is_song_name, names), key=lambda name: (_is_sheet(name), name.casefold()))


def songbook_names() -> list[str]:
    """Those of the subfolders too, each by its path from the songs folder with `/` between the names."""
    root = str(songs_folder())
    found: list[str] = []
    for parent, subfolders, names in os.walk(root):
        subfolders[:] = [name for name in subfolders if not name.startswith(".")]
        prefix = f"{parent}{os.sep}"[len(root) + 1 :].replace(os.sep, "/")
        found += (prefix + name for name in names if is_song_name(name))
    return sorted(found, key=str.casefold)


def is_song_name(name: str) -> bool:
    return name.lower().endswith(_SUFFIXES) and not name.startswith(".")


def in_songbook(name: str) -> tuple[str, str | None]:
    """A file of `songbook_names`, which may be named without its suffix, and any title after a #."""
    if found := _find_in_songbook(name):
        return found
    raise ArrangerError(f"'{name[:80]}' is not in {songs_folder()}.")


def is_in_songbook(name: str) -> bool:
    return _find_in_songbook(name) is not None


def song_title(name: str) -> str:
    """What a song is called, from the name that `load` takes."""
    titled = re.fullmatch(rf"(?is).*?(?:{'|'.join(map(re.escape, _SUFFIXES))})#(.+)", name)
    return titled[1] if titled else Path(name).stem


def songbook_name(path: Path) -> str:
    """A file of the songs folder goes by its path from there, so that the folder can be moved."""
    return path.relative_to(songs_folder()).as_posix() if path.is_relative_to(songs_folder()) else str(path)


def open_song_file(
    name: str, title: str | None = None, style: str | None = None, tempo: str | None = None
) -> SongFile:
    """A title may also follow a #, as in `standards.html#Solar`. `style` and `tempo` outrank the file's."""
    source, named_title = _source(name)
    title, path = title or named_title, Path(source)
    warnings: tuple[str, ...] = ()
    if source.lower().endswith(SONG_SUFFIXES):
        if title:
            raise ArrangerError("a MIDI file holds one song, so it takes no title.", Place(name))
        commands, shown = [f"song {source}", *([f"tempo {tempo}"] if tempo else [])], path.stem
    else:
        chart = open_chart(source, title, style=style)
        header = {"style": style or chart.style, "tempo": tempo or chart.tempo_bpm}
        settings = joined([f"{command} {value}" for command, value in header.items() if value])
        commands = ["song off", *([f"apply {settings}"] if settings else []), f"chart {chart_line(chart)}"]
        shown, warnings = chart.title or path.stem, chart.warnings
    names = song_names() if path.parent == songs_folder() else []
    number = names.index(path.name) + 1 if path.name in names[:_MOST_SELECTABLE] else None
    found_again = (source if is_link(source) else songbook_name(path)) + (f"#{title}" if title else "")
    return SongFile(tuple(commands), found_again, shown, number, warnings)


def in_songs_folder(name: str) -> str:
    """A memory's song must be the same wherever arranger was started, so the songs folder comes first."""
    found = _find_in_songbook(name)
    is_there = found and (name == found[0] or name.startswith(f"{found[0]}#"))
    return f"{songs_folder()}{os.sep}{name}" if is_there else name


def _find_in_songbook(name: str) -> tuple[str, str | None] | None:
    names = songbook_names()
    return next(((file, title) for text, title in _readings(name) if (file := _named(text, names))), None)


def _named(text: str, names: list[str]) -> str | None:
    if text in names:
        return text
    wanted = text.casefold()
    alike = (name for name in names if wanted in (name.casefold(), name.rpartition(".")[0].casefold()))
    return min(alike, key=_is_sheet, default=None)


def _is_sheet(name: str) -> bool:
    """Such a file comes after the others, whose numbers and names people's sequences already use."""
    return name.lower().endswith(SHEET_SUFFIXES)


def _readings(name: str) -> list[tuple[str, str | None]]:
    """Each way to part it into a file and a title. Both of those may have a sharp in them."""
    cuts = [place for place, letter in enumerate(name) if letter == "#"][:_MOST_SHARPS]
    return [(name, None), *((name[:cut], name[cut + 1 :] or None) for cut in reversed(cuts))]


def _source(name: str) -> tuple[str, str | None]:
    """A link, a path, or a file of the songs folder with or without its suffix; and a title in it."""
    if is_link(name):
        link, _, title = name.rpartition("#")
        # An unescaped link has sharps in it, but its fields are parted by a sign that no title has.
        return (link, title) if link and "=" not in title else (name, None)
    names = cache(songbook_names)
    for text, named_title in _readings(name):
        if text and os.path.isfile(path := os.path.expanduser(text)):
            return os.path.abspath(path), named_title
        if known := _named(text, names()):
            return str(songs_folder() / known), named_title
    if os.path.isdir(os.path.expanduser(name)):
        raise ArrangerError("this is a folder. Name a song or a chart in it.", Place(name))
    hint = suggestion(name, names()) if names() else "Check its name and folder."
    raise ArrangerError(f"there is no such file. {hint}", Place(name))
