"""The style editor's work: opening, checking, drawing and saving."""

import os
import re
from functools import lru_cache
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Any

from arranger.errors import ArrangerError, Place
from arranger.files.atomic import keep_backup, write_text
from arranger.files.folders import made_folder
from arranger.files.names import MAX_NAME_CHARACTERS, check_plain_name, safe_name
from arranger.files.text import decode, read_text
from arranger.files.yaml_format import refuse_newer
from arranger.harmony.symbols import parse_chord
from arranger.midi.sounds.drums import drum_name
from arranger.panel.access.permissions import is_inside, style_file
from arranger.style.authoring.check import check_text
from arranger.style.authoring.importer import import_style, import_text
from arranger.style.authoring.starter import starter_text
from arranger.style.fitting.audition import audition
from arranger.style.library.formats import SUFFIXES, is_notation
from arranger.style.library.library import StyleLibrary, shipped_folder, user_folder
from arranger.style.model.style import Style
from arranger.style.notation.keys.fields import FORMAT

MAX_EDITED_BYTES = 900 << 10

_MOST_PROBLEMS = 100
_MOST_CHORDS = 16
_MOST_NOTES_DRAWN = 10_000

Problem = dict[str, Any]


class Editor:
    def __init__(self, library: StyleLibrary) -> None:
        self._library = library

    def open(self, style_id: str) -> dict[str, str]:
        """A style that is not the user's own comes with a new name to be saved under."""
        path = style_file(self._library, style_id)
        if not is_notation(path):
            return self._imported(path)
        if not is_inside(path, path.parent) and not is_inside(path, user_folder()):
            raise ArrangerError(
                "this is a link that leads out of its folder, so the panel will not open it.",
                Place(str(path)),
            )
        text = read_text(path, MAX_EDITED_BYTES)
        if _is_users(path):
            return {"name": path.stem, "text": text, "version": _version(text)}
        if is_inside(path, shipped_folder()):
            text = _as_a_copy(text)
        return {"name": self._free_name(f"my-{path.stem}"), "text": text, "version": ""}

    def begin(self) -> dict[str, str]:
        """What `arranger style new` writes, whose comments teach the notation. It is not saved yet."""
        name = self._free_name("my-style")
        return {"name": name, "text": starter_text(name), "version": ""}

    def check(self, text: str, section: str, chords: str) -> dict[str, Any]:
        """With errors there is no roll."""
        style, problems = _read(text)
        if style is None:
            return {"problems": problems}
        try:
            roll = _roll(style, section, chords)
        except ArrangerError as error:
            return {"problems": [_problem(None, f"Chords: {error}", is_error=False), *problems]}
        return {"problems": problems, "sections": list(style.sections), "roll": roll}

    def save(self, name: str, text: str, version: str) -> dict[str, str]:
        """`version` is that of the file as it was opened, so nothing unseen is ever replaced."""
        name = re.sub(r"(?i)\.ya?ml$", "", name.strip()).strip()
        style, problems = _read(text)
        if style is None:
            raise ArrangerError(f"not saved. Line {problems[0]['line'] or 1}: {problems[0]['text']}")
        if path := self._existing(name):
            _check_replaceable(path, version)
            keep_backup(path)
        else:
            path = _new_path(name)
        write_text(path, text := clean_text(text))
        return {"name": path.stem, "version": _version(text), "path": str(path)}

    def _imported(self, path: Path) -> dict[str, str]:
        """A keyboard's style in our notation. Its own file stays as it is."""
        text = import_text(import_style(path), path)
        name = self._free_name(f"my-{safe_name(path.stem)}"[: MAX_NAME_CHARACTERS - 4])
        return {"name": name, "text": clean_text(_as_a_copy(text)), "version": ""}

    def _free_name(self, wanted: str) -> str:
        names = (f"{wanted}-{number}" if number > 1 else wanted for number in count(1))
        return next(name for name in names if not self._existing(name))

    def _existing(self, name: str) -> Path | None:
        try:
            path = style_file(self._library, name)
        except ArrangerError:
            return None
        # The library also finds a style by the name that it gives itself.
        return path if path.stem.casefold() == name.casefold() else None


def _as_a_copy(text: str) -> str:
    """A copy must not take the original's name or bank numbers, and has no schema beside it."""
    text = re.sub(r"(?m)^(?:bank:|# yaml-language-server:).*\n", "", text)
    return re.sub(r"(?m)^name: [\"']?", r"\g<0>My ", text)


def _is_users(path: Path) -> bool:
    return is_inside(path, user_folder()) and not is_inside(path, shipped_folder())


def _check_replaceable(path: Path, version: str) -> None:
    if not _is_users(path) or not is_notation(path):
        raise ArrangerError(f"'{path.stem}' is already in the library. Choose another name.")
    text = read_text(path)
    try:
        refuse_newer(text, str(path), FORMAT)
    except ArrangerError as error:
        raise ArrangerError(f"not saved: {error.cause} Or choose another name.", Place(path.name)) from None
    if _version(text) != version:
        raise ArrangerError(
            f"{path.name} is not the file that you opened, or has changed since. Choose another name."
        )
    # Writing would follow it, perhaps out of the folder.
    if (backup := path.with_name(f"{path.name}.bak")).is_symlink():
        raise ArrangerError("this is a link, so the panel will not write to it.", Place(str(backup)))


def _new_path(name: str) -> Path:
    check_plain_name(name)
    path = user_folder() / f"{name}.yaml"
    # The library would take a name with a style's suffix for a path.
    if os.path.lexists(path) or not _is_users(path) or name.lower().endswith(SUFFIXES):
        raise ArrangerError("this name cannot be used. Choose another.", Place(str(path)))
    made_folder(path.parent)
    return path


def _version(text: str) -> str:
    return sha256(text.encode()).hexdigest()


def clean_text(text: str) -> str:
    data = text.encode(errors="replace")
    if len(data) > MAX_EDITED_BYTES:
        raise ArrangerError(f"the editor takes up to {MAX_EDITED_BYTES >> 10} kB. Use a text editor.")
    return decode(data, "style")


@lru_cache(maxsize=2)
def _read(text: str) -> tuple[Style | None, list[Problem]]:
    style, (errors, warnings) = check_text(clean_text(text), "style.yaml")
    problems = [_problem(error.place, error.cause, is_error=True) for error in errors]
    problems += [_problem(place, message, is_error=False) for place, message in warnings]
    return style, problems[:_MOST_PROBLEMS]


def _problem(place: Place | None, text: str, is_error: bool) -> Problem:
    return {
        "line": place and place.line,
        "column": place and place.column,
        "text": text,
        "is_error": is_error,
    }


def _roll(style: Style, name: str, symbols: str) -> dict[str, Any]:
    chords = [parse_chord(symbol) for symbol in symbols.replace("|", " ").split()[:_MOST_CHORDS] or ["C"]]
    take = audition(style, style.sections.get(name) or style.sections["main-a"], chords)
    notes = take.notes[:_MOST_NOTES_DRAWN]
    return {
        "section": take.name,
        "ticks": take.bars * take.meter.bar_ticks,
        "bar_ticks": take.meter.bar_ticks,
        "beat_ticks": take.meter.beat_ticks,
        "chords": [(tick, chord.symbol) for tick, chord in take.chords],
        "drums": {note.key: drum_name(note.key) for note in notes if note.track.is_kit},
        "notes": [(*note[:4], note.track.part, note.track.is_kit) for note in notes],
    }
