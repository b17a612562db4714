"""Reads YAML into a tree that knows where everything stands.

Every scalar stays text, so `on`, `no`, `6/8` and `1:2` mean what the key that holds them says they mean.
The tree is built from libyaml's events, so that a file past a limit is refused before it is all read.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from arranger.errors import ArrangerError, Place
from arranger.files.yaml_source import clean_lines, syntax_error

MAX_DEPTH = 32
MAX_VALUES = 200_000
MAX_CHARACTERS = 16 << 20
"""This and MAX_VALUES count an alias as a copy of what it names."""

_TOO_DEEP = f"this is nested over {MAX_DEPTH} deep, which is the limit."
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NUMBER_SIGN = re.compile(r" +#[0-9].*?(?= +#(?![0-9])|$)")


@dataclass(eq=False, slots=True)
class Text:
    place: Place
    value: str
    block: list[str] | None = None
    """The lines under a `|` or `>`, as they stand in the file."""
    after: str = ""
    """The rest of an unquoted value's line."""
    typed_lines: list[str] | None = None
    """The lines of an unquoted value that has several, which YAML joins with spaces."""

    @property
    def with_number_signs(self) -> str:
        """The value with a tail such as `#2` or `#4 5`, which YAML took for a comment."""
        tail = _NUMBER_SIGN.match(self.after)
        return self.value + tail[0] if tail else self.value

    def lines(self) -> Iterator[tuple[str, Place]]:
        """Each line, with the place of its first character."""
        if self.block is None:
            yield from ((line, self.place) for line in self.with_number_signs.split("\n"))
            return
        for number, line in enumerate(self.block, (self.place.line or 0) + 1):
            yield line, Place(self.place.source, number, 1)


@dataclass(eq=False, slots=True)
class Items:
    place: Place
    items: list["Node"] = field(default_factory=list)


@dataclass(eq=False, slots=True)
class Pairs:
    place: Place
    pairs: list[tuple[Text, "Node"]] = field(default_factory=list)
    """In the file's order, with any key that it repeats."""


Node = Text | Items | Pairs


def parse_yaml(text: str, source: str) -> Node:
    """The tree of a text that `files.text` has decoded. An empty file gives empty text."""
    lines = clean_lines(text, source)
    try:
        return _Composer(lines, source).document()
    except yaml.MarkedYAMLError as error:
        place = _place(source, error.problem_mark) if error.problem_mark else Place(source)
        if "nesting" in (error.problem or ""):
            raise ArrangerError(_TOO_DEEP, place) from None
        opened = _place(source, error.context_mark) if error.context_mark else None
        raise syntax_error(error.problem or "", place, opened, lines) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise ArrangerError("has characters that YAML forbids. Save it as UTF-8.", Place(source)) from error


def _place(source: str, mark: Any) -> Place:
    return Place(source, mark.line + 1, mark.column + 1)


class _Composer:
    def __init__(self, lines: list[str], source: str) -> None:
        self._lines, self._source = lines, source
        self._events: Iterator[Any] = yaml.parse("\n".join(lines) + "\n", Loader=_LOADER)
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        self._values = self._characters = 0

    def document(self) -> Node:
        roots = []
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                root = self._node(next(self._events), 0)
                if not isinstance(root, Text) or root.value:
                    roots.append(root)
            if len(roots) > 1:
                raise ArrangerError("a '---' above starts a second document. Delete it.", roots[1].place)
        return roots[0] if roots else Text(Place(self._source, 1, 1), "")

    def _node(self, event: Any, depth: int) -> Node:
        place = _place(self._source, event.start_mark)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), place)
        if event.tag:
            raise ArrangerError("text that starts with '!' is read as a YAML tag. Put it in quotes.", place)
        if depth > MAX_DEPTH:
            raise ArrangerError(_TOO_DEEP, place)
        values, characters = self._values, self._characters
        self._count(1, len(getattr(event, "value", "")), place)
        node = (
            self._text(event, place)
            if isinstance(event, yaml.ScalarEvent)
            else self._group(event, place, depth)
        )
        if event.anchor:
            self._anchors[event.anchor] = (node, self._values - values, self._characters - characters)
        return node

    def _alias(self, anchor: str, place: Place) -> Node:
        if anchor not in self._anchors:
            raise ArrangerError(
                f"'*{anchor}' needs an '&{anchor}' above it. If it is text, put it in quotes.", place
            )
        node, values, characters = self._anchors[anchor]
        self._count(values, characters, place)
        return node

    def _count(self, values: int, characters: int, place: Place) -> None:
        self._values += values
        self._characters += characters
        if self._values > MAX_VALUES or self._characters > MAX_CHARACTERS:
            limit = f"{MAX_VALUES:,} values or {MAX_CHARACTERS >> 20} MB"
            raise ArrangerError(f"with its aliases copied out, the file is over the limit of {limit}.", place)

    def _text(self, event: Any, place: Place) -> Text:
        start, end = event.start_mark, event.end_mark
        if event.style in ("|", ">"):
            return Text(place, event.value, block=self._lines[start.line + 1 : end.line])
        if event.style:
            return Text(Place(place.source, place.line, start.column + 2), event.value)
        line = self._lines[end.line] if end.line < len(self._lines) else ""
        is_commented = line.startswith((" #", "  "), end.column)
        text = Text(place, event.value, after=line[end.column : end.column + 2000] if is_commented else "")
        if end.line > start.line:
            text.typed_lines = [*self._lines[start.line : end.line], line[: end.column]]
        return text

    def _group(self, start: Any, place: Place, depth: int) -> Node:
        children = []
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            children.append(self._node(event, depth + 1))
        if isinstance(start, yaml.SequenceStartEvent):
            return Items(place, children)
        pairs, merged = [], []
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Text):
                raise ArrangerError("a key must be a word. Check the brackets and colons.", key.place)
            if key.value == "<<" and isinstance(value, Pairs):
                merged += value.pairs
            else:
                pairs.append((key, value))
        own = {key.value for key, _ in pairs}
        return Pairs(place, [pair for pair in merged if pair[0].value not in own] + pairs)
