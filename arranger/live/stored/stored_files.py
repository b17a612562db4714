"""What the settings, memories and set lists share: YAML with a format number, and a backup when replaced."""

import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from arranger.errors import ArrangerError
from arranger.files import yaml_fields
from arranger.files.atomic import keep_backup, write_text
from arranger.files.folders import made_folder
from arranger.files.text import read_text
from arranger.files.yaml_fields import Field, Kind, Problems
from arranger.files.yaml_format import lone_value, refuse_newer
from arranger.files.yaml_phrases import lines_as_typed, members, names, typed_text
from arranger.files.yaml_tree import Pairs, parse_yaml

_MAX_BYTES = 1 << 20

NAME = Kind(lambda node, _: typed_text(node), {})
LINES = Kind(lambda node, _: lines_as_typed(node), {})
NAMES = Kind(lambda node, _: tuple(names(node)), {})


def read_stored(
    path: Path, newest_format: int, kinds: Mapping[str, Kind], noun: str = "key"
) -> dict[str, Any]:
    """The values by key. A key with no value is as good as absent. Every mistake is named in one error."""
    text = read_text(path, _MAX_BYTES)
    refuse_newer(text, str(path), newest_format)
    root = parse_yaml(text, str(path))
    if isinstance(root, Pairs):
        root = Pairs(root.place, [(key, value) for key, value in root.pairs if members(value)])
    kinds = {"format": yaml_fields.integer(1, newest_format), **kinds}
    problems = Problems()
    values = yaml_fields.read_fields(
        root, {key: Field(kind, "") for key, kind in kinds.items()}, problems, noun
    )
    if problems:
        raise ArrangerError("\n".join(map(str, problems.in_order())))
    values.pop("format", None)
    return values


def peek(path: Path, key: str, kind: Kind) -> Any:
    """One value, or None: quickly, and even if the rest of the file is broken or from a later version."""
    with suppress(ArrangerError):
        if value := lone_value(key, read_text(path, _MAX_BYTES), str(path)):
            return kind.read(value, Problems())
    return None


def write_stored(path: Path, newest_format: int, text: str, keeps_backup: bool = True) -> None:
    """What it replaces is kept as a .bak file. A file that may be from a later version is left alone."""
    made_folder(path.parent)
    if os.path.isfile(path):
        refuse_newer(read_text(path, _MAX_BYTES), str(path), newest_format)
        if keeps_backup:
            keep_backup(path)
    write_text(path, text)
