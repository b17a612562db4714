"""Everything that is wrong with a style's file, found in one pass."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from arranger.errors import ArrangerError, Place
from arranger.files.text import decode, read_bytes
from arranger.style.authoring.review import review
from arranger.style.authoring.review_writing import review_writing
from arranger.style.library.formats import MAX_STYLE_BYTES, is_notation, read_style_file
from arranger.style.library.library import shipped_folder
from arranger.style.library.pad_banks import PadBanks
from arranger.style.model.style import Style
from arranger.style.notation.pads import is_pad_bank, read_pad_bank
from arranger.style.notation.reader import read_style


class Report(NamedTuple):
    errors: list[ArrangerError]
    warnings: list[tuple[Place, str]]
    """Musical faults, looked for once there are no errors. For a keyboard's style, damage to its file."""


def check_style(path: Path) -> Report:
    try:
        if is_notation(path):
            guesses: list[str] = []
            text = decode(read_bytes(path, MAX_STYLE_BYTES), str(path), guesses.append)
            style, report = check_text(text, str(path))
            if style is None and is_pad_bank(text, str(path)):
                return Report(read_pad_bank(text, str(path))[1], [])
            return Report(report.errors, [*_placed(guesses, path), *report.warnings])
        damage = read_style_file(path).warnings
    except ArrangerError as error:
        return Report([error.at(Place(str(path)))], [])
    return Report([], _placed(damage, path))


def _placed(warnings: Iterable[str], path: Path) -> list[tuple[Place, str]]:
    """Each begins with the file's name, and perhaps a line."""
    split = (
        re.fullmatch(r"(?s)(?::([0-9]+))?(?:: )?(.*)", each.removeprefix(str(path))) for each in warnings
    )
    return [(Place(str(path), int(each[1]) if each[1] else None), each[2]) for each in split if each]


def check_text(text: str, source: str) -> tuple[Style | None, Report]:
    """The style is None if there are errors."""
    style, errors, places = read_style(text, source)
    if style is None:
        return None, Report(errors, [])
    try:
        if isinstance(style.pads, str):
            PadBanks(shipped_folder("pads")).load(style.pads)
    except ArrangerError as error:
        return None, Report([error.at(style.pads_place or Place(source))], [])
    # A pattern that several sections borrow is reported once.
    warnings: dict[tuple[Place, str], tuple[Place, str]] = {}
    for section, track, message in (*review_writing(style), *review(style)):
        warnings.setdefault((places[track], message.removeprefix(section)), (places[track], message))
    return style, Report([], sorted(warnings.values()))
