"""Finding a YAML file's format number, even where a later version's YAML cannot be read as a whole."""

import re
from contextlib import suppress

from arranger.errors import ArrangerError
from arranger.files.format_number import refuse_newer_number
from arranger.files.text import plain
from arranger.files.yaml_fields import key_name
from arranger.files.yaml_tree import Node, Pairs, Text, parse_yaml


def refuse_newer(text: str, source: str, newest: int) -> None:
    """Before reading, so that what is new is not taken for a mistake, and before writing over a file."""
    value = lone_value("format", text, source)
    if isinstance(value, Text):
        # What is no number at all is left for the reader to name among the file's other mistakes.
        refuse_newer_number(plain(value.value).strip(" \"'"), newest, value.place)


def lone_value(key: str, text: str, source: str) -> Node | None:
    """A top-level key's value, from its own line if it has one. None if it lacks or cannot be read."""
    if line := re.search(rf"(?im)^{key} *: +[^\s#].*", text):
        text = "\n" * text.count("\n", 0, line.start()) + line[0]
    with suppress(ArrangerError):
        root = parse_yaml(text, source) if key in text.casefold() else None
        if isinstance(root, Pairs):
            return next((value for name, value in root.pairs if key_name(name.value) == key), None)
    return None
