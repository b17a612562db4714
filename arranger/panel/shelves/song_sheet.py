"""The song that is being typed or pasted: how it was understood, correcting it, and saving it as a chart."""

import os
import re
from contextlib import suppress
from hashlib import sha256
from itertools import takewhile
from pathlib import Path
from typing import Any

from arranger.errors import ArrangerError, Place
from arranger.files.atomic import keep_backup, write_text
from arranger.files.folders import made_folder
from arranger.files.format_number import refuse_to_replace_newer
from arranger.files.names import MAX_NAME_CHARACTERS, check_plain_name, safe_name
from arranger.files.suffixes import CHART_SUFFIXES, SONG_SUFFIXES
from arranger.files.text import decode, printable, read_text
from arranger.live.stored.memory_files import read_memory
from arranger.live.stored.song_files import songbook_name, songbook_names, songs_folder
from arranger.live.stored.song_memories import free_memory_name, memories_of, own_memory, redirect
from arranger.panel import view
from arranger.panel.access.permissions import check_chart, is_inside, song_file
from arranger.panel.shelves.bar_edits import corrected
from arranger.panel.shelves.style_finder import StyleFinder
from arranger.song.chart_source import open_chart, read_chart
from arranger.song.charts.chart import FORMAT, chart_line, chart_text, parse_chart
from arranger.song.charts.chart_header import FIELD_LINE
from arranger.song.charts.chart_model import Chart
from arranger.song.ireal.links import find_links
from arranger.song.ireal.playlist import TitleNeededError
from arranger.song.song import load_song
from arranger.song.song_chart import song_as_chart

MAX_SHEET_CHARACTERS = 200_000

_SOURCE = "song"
_SUFFIX = CHART_SUFFIXES[0]
# The page says this in its own words.
_GUESS = "the bars are a guess"
_PASTED = "# The sheet as it was pasted. These lines are not played, and you can delete them."
# The words and the brackets are passed over, since they may hold a #.
_COMMENT = re.compile(r'"(?:[^"\\]|\\.)*+"?|\[[^\[\]]*\]|(^(?:#|//).*|(?<![^\s|\]])#(?![0-9]).*)')
_ARRANGE_ON = r"(?im)^ *arrange *[:=] *(?:on|yes|true)\b"


class SongSheet:
    def __init__(self, finder: StyleFinder) -> None:
        self._finder = finder

    def read(self, text: str, style: str) -> dict[str, Any]:
        """`style` is the one that has been chosen, or empty. A mistake comes back with its line."""
        try:
            chart = _as_written(text, style)
        except TitleNeededError as playlist:
            return {"playlist_songs": len(playlist.titles)}
        except ArrangerError as error:
            return {"error": error.cause, "line": error.place and error.place.line}
        return {
            "title": chart.title,
            "artist": chart.artist,
            "key": chart.key and chart.key.symbol,
            "meter": chart.meter and str(chart.meter),
            "tempo": chart.tempo_bpm,
            "is_guess": chart.is_guess,
            "is_arranged": bool(re.search(_ARRANGE_ON, text)),
            "warnings": [_without_source(each) for each in chart.warnings if _GUESS not in each][:20],
            "bars": view.bars(chart.bars),
            "suggestions": self._finder.suggest(chart),
        }

    def correct(self, text: str, style: str, bar: int, action: str, chords: str) -> str:
        """The whole song as a chart, with that bar changed. The action `confirm` says that all are right."""
        chart = _as_written(text, style)
        chart = (
            chart._replace(is_guess=False) if action == "confirm" else corrected(chart, bar, action, chords)
        )
        return _rewritten(text, chart._replace(wants_arranging=bool(re.search(_ARRANGE_ON, text))))

    def to_try(self, text: str, style: str, is_arranged: bool) -> str:
        """The bars, as the `chart` command takes them."""
        return chart_line(read_chart(_finished(text, style, {"arrange": "on" * is_arranged}), _SOURCE))

    def open(self, name: str) -> dict[str, str]:
        """One that is not a chart file of ours comes as a chart, and will be saved beside its `original`."""
        path, title = song_file(name)
        song, folder = _song_name(name), songbook_name(path).rpartition("/")[0]
        if path.suffix.lower() == _SUFFIX and not title:
            text = read_text(path)
            shown = self._as_remembered(text, song)
            return {"name": path.stem, "folder": folder, "text": shown, "version": _version(text)}
        is_midi = path.suffix.lower() in SONG_SUFFIXES
        chart = song_as_chart(load_song(path), Place(name)) if is_midi else open_chart(str(path), title)
        name = safe_name(chart.title or path.stem)[:MAX_NAME_CHARACTERS]
        opened = {"name": name, "folder": folder, "text": chart_text(chart), "version": ""}
        # The chords of a MIDI song are another song, and no correction of it.
        if not is_midi:
            opened |= {"text": self._as_remembered(opened["text"], song), "original": song}
        return opened

    def save(
        self, name: str, folder: str, text: str, version: str, style: str, tempo: int, is_arranged: bool
    ) -> dict[str, str]:
        """`version` is that of the file as it was opened, so nothing unseen is ever replaced."""
        if not name.strip():
            raise ArrangerError("type a title for the song first.")
        title = " ".join(printable(name).split())[:MAX_NAME_CHARACTERS]
        fields = {"arrange": "on" * is_arranged, "tempo": str(tempo), "style": style}
        # A file may go by a shorter name than the title inside it.
        fields |= {} if version else {"title": title}
        text = _finished(text, style, fields)
        check_chart(read_chart(text, _SOURCE))
        path = (_opened_file(folder, name) if version else None) or _new_file(folder, title)
        backup = path.with_name(f"{path.name}.bak")
        if path.is_symlink() or backup.is_symlink() or not is_inside(path, songs_folder()):
            raise ArrangerError("that name is a link, so the panel will not write to it. Choose another.")
        if os.path.lexists(path):
            refuse_to_replace_newer(path, FORMAT)
            if _version(read_text(path)) != version:
                cause = (
                    "'{}' has changed since you opened it" if version else "there is another song named '{}'"
                )
                raise ArrangerError(f"{cause.format(path.stem)}. Choose another title or folder.")
            keep_backup(path)
        made_folder(path.parent)
        write_text(path, text)
        return {"song": songbook_name(path), "text": text, "version": _version(text)}

    def pass_memories_on(self, original: str, chart: str) -> tuple[str, str] | None:
        """A corrected sheet plays wherever its original did.

        Returns the name that its own memory has and the one that it needs, if those differ.
        """
        old, new = _song_name(original), _song_name(chart)
        memory = own_memory(old)
        redirect(memories_of(old), old, new)
        return (memory, free_memory_name(new)) if memory and not own_memory(new) else None

    def _as_remembered(self, text: str, song: str) -> str:
        """The style and tempo in its memory outrank its own, and saving the song must not lose them."""
        with suppress(ArrangerError):
            if (memory := own_memory(song)) and _is_chart(text):
                kept = dict(command.split(" ", 1) for command in read_memory(memory).commands)
                if not self._finder.entry(kept.get("style")):
                    kept.pop("style", None)
                return _with_fields(text, {name: kept[name] for name in ("tempo", "style") if name in kept})
        return text


def _song_name(name: str) -> str:
    """As a memory's `load` words it."""
    path, title = song_file(name)
    return songbook_name(path) + (f"#{title}" if title else "")


def _opened_file(folder: str, name: str) -> Path | None:
    """It may have a name that we would not give to a new one."""
    stem = f"{folder}/{name}".lstrip("/")
    files = (file for file in songbook_names() if file[len(stem) :].lower() == _SUFFIX)
    return next((songs_folder() / file for file in files if file.startswith(stem)), None)


def _new_file(folder: str, title: str) -> Path:
    folders = [part.strip() for part in folder.split("/") if part.strip()]
    for part in folders:
        check_plain_name(part)
    return songs_folder().joinpath(*folders, safe_name(title) + _SUFFIX)


def _rewritten(text: str, chart: Chart) -> str:
    """`chart` in our notation, with the comments of the text that it was read from.

    A sheet's remarks and tablature have no place in the bars, so the whole sheet is kept as comments.
    """
    lines = _clean(text).strip("\n").split("\n")
    heading = list(takewhile(lambda line: not _has_bars(line), lines))
    if _is_chart(text):
        above, below = _comments(heading), _comments(lines[len(heading) :])
    elif any(find_links(text)) or text.lstrip().startswith("<"):
        above, below = [], []
    else:
        above, below = [], [_PASTED, *(f"# {line}".rstrip() for line in lines)]
    advice = chart_text(chart._replace(is_guess=True, bars=chart.bars[:1])).split("\n")
    written = [*(line for line in above if line not in advice), chart_text(chart)]
    return "\n".join(written) + "".join(f"\n{line}" for line in below) + "\n" * bool(below)


def _has_bars(line: str) -> bool:
    return not re.match(r"\s*(?:#|//|$)", line) and not FIELD_LINE.fullmatch(line.strip())


def _comments(lines: list[str]) -> list[str]:
    return [found[1] for line in lines for found in _COMMENT.finditer(line.strip()) if found[1]]


def _as_written(text: str, style: str) -> Chart:
    """Before any arranging, so that its bars are those of the text."""
    chart = read_chart(re.sub(_ARRANGE_ON, "arrange: off", _clean(text)), _SOURCE, style=style or None)
    # The reader gives a style that fits the metre to a sheet that names none, but that is no choice.
    return chart if re.search(r"(?i)style|genre|irealb", text) else chart._replace(style=None)


def _finished(text: str, style: str, fields: dict[str, str]) -> str:
    """A chart of ours keeps its comments and repeats."""
    text = _clean(text) if _is_chart(text) else _rewritten(text, _as_written(text, style))
    return _with_fields(text, fields)


def _with_fields(text: str, fields: dict[str, str]) -> str:
    """A field with no value is taken out. A comment beside one stays."""
    for name, value in fields.items():
        needs_quotes = "#" in value or value != value.strip("\"'“”‘’")
        field = (f'{name}: "{value}"' if needs_quotes else f"{name}: {value}") if value else ""
        found = re.search(rf"(?im)^ *{name} *[:=].*\n?", text)
        line = " ".join([field, *_comments([found[0]] if found else [])]).strip()
        line += "\n" * bool(line)
        text = text[: found.start()] + line + text[found.end() :] if found else line + text
    return text.rstrip("\n") + "\n"


def _without_source(warning: str) -> str:
    return re.sub(rf"^{_SOURCE}:(?:(\d+):(?:\d+:)?)? ", lambda m: f"Line {m[1]}: " if m[1] else "", warning)


def _is_chart(text: str) -> bool:
    try:
        readings = parse_chart(_clean(text), _SOURCE), _as_written(text, "")
    except ArrangerError:
        return False
    ours, understood = ([(bar.cells, bar.section) for bar in chart.bars] for chart in readings)
    return ours == understood


def _clean(text: str) -> str:
    if len(text) > MAX_SHEET_CHARACTERS:
        raise ArrangerError(f"this is over {MAX_SHEET_CHARACTERS:,} characters. Add it as a file instead.")
    return decode(text.encode(errors="replace"), _SOURCE)


def _version(text: str) -> str:
    return sha256(text.encode()).hexdigest()
