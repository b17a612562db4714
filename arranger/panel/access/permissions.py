"""Which commands a browser may give, and which files they may name.

A command that is in neither table is refused, so a new one is safe until someone has thought about it.
`microphone` is left out on purpose: only the person at the terminal may open one.
"""

import os
import re
from collections.abc import Callable
from pathlib import Path

from arranger.engine.commands.table import Command, joined, parse_command, split_commands
from arranger.engine.controls.mapping import parse_mapping
from arranger.errors import ArrangerError
from arranger.files.names import check_plain_name
from arranger.live.stored.song_files import in_songbook, is_in_songbook, songs_folder
from arranger.song.charts.chart import Chart, parse_chart
from arranger.sound.banks.bank_search import BANK_SUFFIXES, downloaded_banks, user_bank_folder
from arranger.sound.collection.stack import file_and_sound, known_bank
from arranger.style.library.formats import SUFFIXES
from arranger.style.library.library import StyleLibrary

MAX_COMMAND_CHARACTERS = 10_000
MAX_CHART_CHARACTERS = 100_000

# Memories, set lists, takes and the songbook go by names, which are looked up and never become paths.
_NAMING_NO_FILE = frozenset((
    "start", "stop", "start-stop", "pause", "continue", "jump", "sync-start", "sync-stop", "count-in",
    "metronome", "tempo", "tempo-by", "tap", "fade", "panic",
    "main", "fill", "intro", "ending", "break", "auto-fill", "dynamics", "vary", "feel", "clave", "arrange",
    "chord", "fingering", "split", "transpose", "hold", "bass-inversion", "voicing", "one-touch",
    "part", "sound", "volume", "pan", "reverb", "chorus", "octave", "range",
    "effect", "equalizer", "drawbars", "mono", "portamento", "bend-range", "master-tune", "scale-tuning",
    "one-touch-recall", "echo", "trill", "arpeggio", "pad", "pads", "main-mute",
    "left-hold", "bass-hold", "tutor", "follow-tempo", "tap-start", "fill-up", "fill-down", "half-fill",
    "drum-pads", "sustain-pedal",
    "harmonist", "voice-mode", "vocal-edit", "line-in", "line-in-level", "line-in-gain",
    "lead", "melody", "song-sync", "device-id",
    "looper", "send-song-select", "loop", "start-loop", "speed-up", "record-track", "mute",
    "sync", "latency", "in-mode", "send-clock", "model", "channel", "receive", "transmit", "local", "release",
    "memory", "save-memory", "set-list", "set-list-remove", "step", "select-song",
    "set-list-move", "rename", "delete", "undelete", "play-take", "favourite",
    "match-levels", "save-settings", "keyboard", "midi-in", "midi-out", "audio", "buffer", "part-outputs",
))  # fmt: skip
_MOST_NESTED = 4
_TAKE_WORDS = ("on", "off", "toggle", "audio")
_NOT_A_BARE_NAME = re.compile(r"""[/\\:]|^[\s.~'"]|^$""")
# Windows follows these even through a folder that does not exist.
_STEP_UP = re.compile(r"[/\\] *\.\.")


def is_inside(path: Path, folder: Path) -> bool:
    """Wherever its links lead."""
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))


def song_file(name: str) -> tuple[Path, str | None]:
    """A file of the songbook that is no link out of it, and any title after a #."""
    file, title = in_songbook(name)
    if not is_inside(path := songs_folder() / file, songs_folder()):
        raise ArrangerError(
            f"'{name[:80]}' is a link that leads out of {songs_folder()}, so the panel will not open it."
        )
    if title and (_STEP_UP.search(title) or not is_inside(Path(f"{path}#{title}"), songs_folder())):
        raise ArrangerError(f"'{title[:80]}' is not a title.")
    return path, title


def style_file(library: StyleLibrary, name: str) -> Path:
    """The library would also take a path, or a file of the current folder."""
    if not _is_bare(name) or (path := library.path_of(name)) == Path(name.strip()):
        raise ArrangerError(f"the panel takes only a style of your library, and '{name[:80]}' is not one.")
    return path


def check_chart(chart: Chart) -> None:
    """A chart from a browser is kept to be played later, so it may give only commands that name no file."""
    brackets = [*(bracket for bar in chart.bars for bracket in bar.commands), *chart.closing_commands]
    texts = {bracket.text: bracket.place for bracket in brackets}
    for text, place in (*texts.items(), *([(f"style {chart.style}", None)] if chart.style else [])):
        try:
            name, values, _ = parse_command(text)
        except ArrangerError as error:
            raise ArrangerError(error.cause, place) from None
        if name == "style" and (not _is_bare(values[0]) or os.path.lexists(values[0])):
            raise ArrangerError(f"name the style as the library does, not by its file: {text[:80]}", place)
        if name != "style" and name not in _NAMING_NO_FILE:
            raise ArrangerError(f"[{text[:60]}] cannot be used in a chart that comes from the panel.", place)


def _is_bare(style: str) -> bool:
    return not _NOT_A_BARE_NAME.search(style) and not style.strip().lower().endswith(SUFFIXES)


class Permissions:
    def __init__(self, library: StyleLibrary) -> None:
        self._library = library
        self._depth = 0
        self._rules: dict[str, Callable[[Command], str]] = {
            "style": self._style,
            "song": _song,
            "load": _song,
            "recall-song": _songbook_song,
            "save-song": _songbook_song,
            "set-list-add": _add_step,
            "export": _export,
            "save-loop": _save_loop,
            "record": _record,
            "soundfont": _soundfont,
            "bank": _bank,
            "apply": self._apply,
            "chart": self._chart,
            "learn": self._mapping,
            "map": self._mapping,
        }

    def vetted(self, text: str) -> str:
        """The command to pass on, with any file given in full so that no other can be taken for it."""
        most = MAX_CHART_CHARACTERS if text.startswith("chart ") else MAX_COMMAND_CHARACTERS
        if len(text) > most:
            raise ArrangerError(f"this command may have up to {most:,} characters on the panel.")
        if self._depth >= _MOST_NESTED:
            raise ArrangerError(f"commands can go only {_MOST_NESTED} deep inside each other.")
        command = parse_command(text)
        if command.name in _NAMING_NO_FILE:
            return command.text
        if command.name not in self._rules:
            raise ArrangerError(f"'{command.name}' cannot be sent from the panel. Type it in the terminal.")
        self._depth += 1
        try:
            return command.text if command.values[-1] is None else self._rules[command.name](command)
        finally:
            self._depth -= 1

    def _style(self, command: Command) -> str:
        style_file(self._library, command.values[0])
        return command.text

    def _apply(self, command: Command) -> str:
        return f"apply {joined([self.vetted(text) for text in split_commands(command.values[0])])}"

    def _chart(self, command: Command) -> str:
        chart = parse_chart(command.values[0], "chart")
        brackets = {b.text for bar in chart.bars for b in bar.commands}
        for text in brackets | {bracket.text for bracket in chart.closing_commands}:
            if self.vetted(text) != text.strip():
                raise ArrangerError(f"[{text[:60]}] cannot be used in a chart that comes from the panel.")
        return command.text

    def _mapping(self, command: Command) -> str:
        *control, text = command.values
        mapping = parse_mapping(text)
        if mapping.span or mapping.is_momentary:
            whole = f"{text} {mapping.span[0] if mapping.span else 'on'}"
            if parse_command(whole).name not in _NAMING_NO_FILE:
                raise ArrangerError(f"'{text[:60]}' cannot be mapped from the panel.")
        else:
            text = self.vetted(text)
        return " ".join((command.name, *map(str, control), text))


def _song(command: Command) -> str:
    path, title = song_file(command.values[0])
    return f"{command.name} {path}{f'#{title}' if title else ''}"


def _songbook_song(command: Command) -> str:
    song_file(command.values[0])
    return command.text


def _add_step(command: Command) -> str:
    return _songbook_song(command) if is_in_songbook(command.values[0]) else command.text


def _export(command: Command) -> str:
    if command.values[0].lower() not in ("midi", "audio"):
        raise ArrangerError("the panel saves into the takes folder. Write 'export midi' or 'export audio'.")
    return command.text


def _save_loop(command: Command) -> str:
    check_plain_name(command.values[0])
    return command.text


def _record(command: Command) -> str:
    if command.values[0].lower() not in _TAKE_WORDS:
        raise ArrangerError("the panel's takes are named by their date. Send 'record' or 'record audio'.")
    return command.text


def _uploaded_bank(name: str) -> Path | None:
    path = user_bank_folder() / name
    is_bank = path.suffix.lower() in BANK_SUFFIXES and not _STEP_UP.search(f"/{name}")
    return path if is_bank and is_inside(path, user_bank_folder()) and os.path.isfile(path) else None


def _bank(command: Command) -> str:
    action, text = command.values
    if action == "remove" and _NOT_A_BARE_NAME.search(text):
        raise ArrangerError("the panel removes a bank by its name alone.")
    if action != "add":
        return command.text
    name, sound = file_and_sound(text)
    if not (path := downloaded_banks().get(name) or known_bank(name) or _uploaded_bank(name)):
        raise ArrangerError(f"'{name[:80]}' is not in the Downloads folder. The panel adds only from there.")
    vetted = f"{path} as {sound}" if sound else str(path)
    if file_and_sound(vetted) != (str(path), sound):
        raise ArrangerError(f"'{text[:80]}' is not clearly a file and a sound.")
    return f"bank add {vetted}"


def _soundfont(command: Command) -> str:
    names = split_commands(command.values[0])
    if unknown := [name for name in names if not known_bank(name)]:
        raise ArrangerError(f"'{unknown[0][:80]}' is not an installed bank. The panel chooses only those.")
    return command.text
