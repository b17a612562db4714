"""Everything that is wrong with a style's file, found in one pass."""

from pathlib import Path
from typing import NamedTuple

from arranger.errors import ArrangerError, Place
from arranger.files.text import read_text
from arranger.style.formats import MAX_STYLE_BYTES, is_notation, read_style_file
from arranger.style.notation.reader import read_style
from arranger.style.review import review
from arranger.style.review_writing import review_writing


class Report(NamedTuple):
    errors: list[ArrangerError]
    warnings: list[tuple[Place, str]]
    """Musical faults, looked for once there are no errors. For a Yamaha style, damage to its file."""


def check_style(path: Path) -> Report:
    try:
        if not is_notation(path):
            damage = read_style_file(path).warnings
            return Report([], [(Place(str(path)), text.removeprefix(f"{path}: ")) for text in damage])
        style, errors, places = read_style(read_text(path, MAX_STYLE_BYTES), str(path))
    except ArrangerError as error:
        return Report([error], [])
    if style is None:
        return Report(errors, [])
    # A pattern that several sections borrow is reported once.
    warnings: dict[tuple[Place, str], tuple[Place, str]] = {}
    for section, track, message in (*review_writing(style), *review(style)):
        warnings.setdefault((places[track], message.removeprefix(section)), (places[track], message))
    return Report([], sorted(warnings.values()))
