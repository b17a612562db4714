"""The list of banks that `bank add` and `bank get` have put to use, with the sound that each stands for."""

import json
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from arranger.errors import ArrangerError, Place
from arranger.files.atomic import write_text
from arranger.files.folders import made_folder
from arranger.files.format_number import check_format_number
from arranger.files.text import read_text
from arranger.midi.sounds.patches import parse_kit, parse_sound, patch_name
from arranger.sound.banks.bank_search import Layer, user_bank_folder

FORMAT = 1
_MAX_BYTES = 1 << 20


def list_path() -> Path:
    return user_bank_folder() / "added.json"


def read_added() -> list[Layer]:
    """The oldest first."""
    path = list_path()
    if not os.path.lexists(path):
        return []
    place, text = Place(str(path)), read_text(path, _MAX_BYTES)
    try:
        stored = json.loads(text)
        check_format_number(str(stored["format"]), FORMAT, place)
        return [_layer(entry) for entry in stored["banks"]]
    except ArrangerError as error:
        raise error.at(place) from None
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        raise ArrangerError("this list is damaged. Delete it, and add your banks again.", place) from None


def write_added(layers: Sequence[Layer]) -> None:
    made_folder(user_bank_folder())
    write_text(
        list_path(), json.dumps({"format": FORMAT, "banks": list(map(_entry, layers))}, indent=2) + "\n"
    )


def _layer(entry: dict[str, Any]) -> Layer:
    if "\0" in entry["file"]:
        raise ValueError(entry["file"])
    kit, sound = entry.get("kit"), entry.get("sound")
    patch = parse_kit(kit) if kit else parse_sound(sound) if sound else None
    return Layer(user_bank_folder() / entry["file"], patch, is_added=True)


def _entry(layer: Layer) -> dict[str, str]:
    """A file in the folder goes by its path from there, so that the folder can move to another computer."""
    path, folder = layer.path, user_bank_folder()
    entry = {"file": path.relative_to(folder).as_posix() if path.is_relative_to(folder) else str(path)}
    if patch := layer.stands_for:
        entry["kit" if patch.is_kit else "sound"] = patch_name(patch)
    return entry
