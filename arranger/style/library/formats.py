"""The kinds of file that hold a style. Readers are imported late: a style from the cache needs none."""

import os
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from arranger.files.text import decode, read_bytes

if TYPE_CHECKING:
    from arranger.style.model.style import Style

YAML_SUFFIXES = (".yaml", ".yml")
YAMAHA_SUFFIXES = (".sty", ".prs", ".sst", ".bcs", ".pcs", ".pst", ".fps")
ROLAND_SUFFIXES = (".stl",)
SUFFIXES = YAML_SUFFIXES + YAMAHA_SUFFIXES + ROLAND_SUFFIXES

MAX_STYLE_BYTES = 8 << 20
# Audio styles hold recordings after their notes.
MAX_IMPORT_BYTES = 64 << 20

_HEAD_BYTES = 4096
_OUTLINE_BYTES = 2 << 20


def read_style_file(path: Path) -> "Style":
    from arranger.style.library import cache
    from arranger.style.library.packing import pack, unpack
    from arranger.style.model.style import Style

    is_ours = is_notation(path)
    data = read_bytes(path, MAX_STYLE_BYTES if is_ours else MAX_IMPORT_BYTES)
    # A style's id and its warnings come from its path.
    key = os.fsencode(path) + b"\0" + data
    if (style := unpack(cache.recall(key), Style)) is None:
        style = _compile(data, path, is_ours)
        cache.keep(key, pack(style))
    return style


def _compile(data: bytes, path: Path, is_ours: bool) -> "Style":
    if is_ours:
        from dataclasses import replace

        from arranger.style.notation.reader import parse_style

        warnings: list[str] = []
        style = parse_style(decode(data, str(path), warnings.append), str(path))
        return replace(style, warnings=tuple(warnings)) if warnings else style
    from arranger.style.imports.keyboard_styles import read_keyboard_style

    return read_keyboard_style(data, path).style


def read_for_listing(path: Path) -> "Style":
    """The style, or as much of it as a list shows: its parts and its sections' tracks may be missing."""
    if is_notation(path):
        return read_style_file(path)
    from arranger.style.imports.keyboard_styles import read_keyboard_outline

    return read_keyboard_outline(_head(path, _OUTLINE_BYTES) or read_bytes(path, MAX_IMPORT_BYTES), path)


def is_notation(path: Path) -> bool:
    """A file with neither our suffix nor a keyboard's is ours unless it is plainly something else."""
    if path.suffix.lower() in SUFFIXES:
        return path.suffix.lower() in YAML_SUFFIXES
    from arranger.midi.files.signatures import looks_like_midi
    from arranger.style.imports.foreign import foreign_kind
    from arranger.style.imports.roland.layout import is_roland_style

    head = _head(path, _HEAD_BYTES)
    return not head or not (looks_like_midi(head) or is_roland_style(head, path) or foreign_kind(head, path))


def _head(path: Path, size_bytes: int) -> bytes:
    """Nothing from a pipe, which can be read only once, or from a file whose reader will complain."""
    with suppress(OSError, ValueError):
        if os.path.isfile(path):
            with path.open("rb") as file:
                return file.read(min(size_bytes, os.fstat(file.fileno()).st_size))
    return b""
