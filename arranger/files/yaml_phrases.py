"""YAML that stands for lines of words, such as commands, however it is nested."""

import re
from collections.abc import Iterator

from arranger.errors import ArrangerError, Place
from arranger.files.yaml_tree import Items, Node, Pairs, Text

# Every value under a key gets a copy of it.
MAX_KEY_CHARACTERS = 200
_LIST_MARKER = r"^(?:- *|[0-9]+[.)] +)"
_SHARP_AFTER_A_ROOT = r" #(?:m|maj|min|dim|aug|sus|add|[0-9]|/[A-G][b#]?)+(?!\S).*?(?= +# |$)"


def typed_text(node: Node) -> str:
    """As it was typed, since a port or a file may have any sign in its name."""
    if not isinstance(node, Text):
        raise ArrangerError("a single name belongs here. If it has a colon, put it in quotes.", node.place)
    text = node.with_number_signs.strip()
    return text[1:-1] if text[:1] + text[-1:] in ("“”", "‘’", "„“") else text


def members(node: Node) -> list[Node]:
    """A list's members, or a lone value as a list of one. Empty ones are left out."""
    found = node.items if isinstance(node, Items) else [node]
    return [member for member in found if not (isinstance(member, Text) and not member.value)]


def names(node: Node) -> Iterator[str]:
    """Of a list, though its dashes may be missing, numbers in their place, or out of line."""
    for member in members(node):
        lines = (member.block or member.typed_lines or []) if isinstance(member, Text) else []
        first, *rest = [line.strip() for line in lines if line.strip()] or [""]
        is_misaligned = isinstance(node, Items) and all(line.startswith("-") for line in rest)
        has_no_dashes = not isinstance(node, Items) and isinstance(member, Text) and _has_own_lines(member)
        if rest and (is_misaligned or has_no_dashes):
            yield from filter(None, (re.sub(_LIST_MARKER, "", line).strip() for line in (first, *rest)))
        else:
            yield typed_text(member)


def lines_as_typed(node: Node) -> str:
    """Lines of chords, though YAML's `|` was left out. The `#m` of `F #m` is no comment here."""
    if isinstance(node, Text) and node.typed_lines and _has_own_lines(node):
        return "\n".join(line.strip() for line in node.typed_lines)
    if isinstance(node, Text) and re.search(r"(?<![^\s|])[A-G]$", node.value):
        sharp = re.match(_SHARP_AFTER_A_ROOT, node.after)
        return node.value + sharp[0] if sharp else typed_text(node)
    return typed_text(node)


def _has_own_lines(text: Text) -> bool:
    """It begins below its key."""
    return bool(
        text.block or (text.typed_lines and not text.typed_lines[0][: (text.place.column or 1) - 1].strip())
    )


def phrases(node: Node, keys: str = "") -> Iterator[tuple[str, Place]]:
    """`- bass 3`, `- bass: 3` and `bass: 3` all say the same."""
    for member in members(node):
        if isinstance(member, Pairs):
            for key, value in member.pairs:
                if len(keys) + len(key.value) > MAX_KEY_CHARACTERS:
                    cause = f"the keys up to here are over {MAX_KEY_CHARACTERS} characters. Check the colons."
                    raise ArrangerError(cause, key.place)
                yield from phrases(value, f"{keys}{key.value} ")
        else:
            yield keys + typed_text(member), member.place


def quoted(text: str) -> str:
    """A value that reads back as this text, in quotes only if it needs them."""
    if re.fullmatch(r"-?[\w/~](?:[\w ./\\()@~+-]|[:#](?=\S))*(?<! )", text) and " #" not in text:
        return text
    return '"' + "".join(map(_escaped, text)) + '"'


def _escaped(character: str) -> str:
    """Half of a character has no escape. It is left for the writing of the file to refuse."""
    if character.isprintable() or "\ud800" <= character <= "\udfff":
        return "\\" * (character in '"\\') + character
    return f"\\U{ord(character):08X}" if character > "\uffff" else f"\\u{ord(character):04X}"
