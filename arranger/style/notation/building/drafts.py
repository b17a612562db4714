"""Reads what a section says for a part into drafts: tracks that are not yet set in a section."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from arranger.errors import ArrangerError, Place
from arranger.files.yaml_fields import key_name, read_fields
from arranger.files.yaml_tree import Items, Node, Pairs, Text
from arranger.style.notation.grids.curves import read_curve
from arranger.style.notation.grids.events import read_events
from arranger.style.notation.grids.grid import Context
from arranger.style.notation.grids.patterns import Pattern, read_drums, read_pitched, read_walk
from arranger.style.notation.keys.fields import PATTERN_FIELDS, TRACK_FIELDS
from arranger.style.notation.values import parse_expression, parse_share

MAX_TRACKS = 64
"""Of one part in one section."""

Values = dict[str, Any]

SILENCE = ("", "off", "no", "false", "none", "null", "~")
_REFERENCE = re.compile(r"(?:like )?([a-z]{3,}[ _-]?[a-z]?)(?:[ ,]+([a-z]{3,}[0-9]?))?")

# The keys that would do nothing for each form of track.
KEYBOARD_KEYS = {"tensions", "keep-clear"}
_CHORDAL = {"voices", "voicing", "strum", "octave", "approach"} | KEYBOARD_KEYS
_WRITTEN = {"source", "transpose", "table", "highest-root", "zones"}
_GRID = {"velocity", "length", "swing"}
NOT_FOR_KITS = _CHORDAL | _WRITTEN | {"range", "length", "on-change", "follows-bass", "roots-on-change"}
ONLY_FOR_KITS = {"drum-pitch"}
_NOT_FOR = {"play": _WRITTEN, "melody": _CHORDAL, "events": _CHORDAL | _GRID}
NO_GUITAR_VOICES = "'voices' does nothing with 'voicing: guitar', whose shapes have their own. Delete one."
NO_GUITAR_COLOURS = "'tensions' and 'keep-clear' do nothing with 'voicing: guitar', whose shapes are fixed."
_CURVES = {"dynamics": parse_share, "expression": parse_expression}


class Draft(NamedTuple):
    form: str
    """`play`, `melody` or `events`."""
    pattern: Pattern
    values: Values
    is_kit: bool
    place: Place
    is_borrowed: bool = False
    changes: tuple[Values, Place] | None = None
    """What the borrower wrote itself, and where."""

    @property
    def bars(self) -> int:
        return int(self.values.get("bars", self.pattern.bars))


Lender = Callable[[str, str | None, Place], list[Draft]]
"""Gives the drafts of a section, for the part named or else the one that is being read."""


def read_drafts(node: Node, is_kit: bool, lend: Lender, context: Context) -> list[Draft]:
    if isinstance(node, Text) and node.with_number_signs.strip().lower() in SILENCE:
        return []
    drafts: list[Draft] = []
    for item in node.items if isinstance(node, Items) else [node]:
        with context.problems.noting(item.place):
            drafts += _read_track(item, is_kit, lend, context)
        if len(drafts) > MAX_TRACKS:
            raise ArrangerError(f"{context.label}: a part may have {MAX_TRACKS} tracks at most.", item.place)
    return drafts


def refuse_keys(node: Node, useless: set[str], owner: str, context: Context) -> None:
    for key, _ in node.pairs if isinstance(node, Pairs) else ():
        if key_name(key.value) in useless:
            context.problems.add(
                f"{context.label}: '{key.value}' does nothing for {owner}. Delete it.", key.place
            )


def refuse_both(node: Node, values: Values, names: tuple[str, ...], context: Context) -> None:
    given = [name for name in names if name in values]
    if len(given) > 1:
        context.problems.add(f"{context.label}: write '{given[0]}' or '{given[1]}', not both.", node.place)


def _read_track(node: Node, is_kit: bool, lend: Lender, context: Context) -> list[Draft]:
    problems_before = len(context.problems)
    if isinstance(node, Text):
        if re.fullmatch(r"(?i)walk(?:ing)?(?: \w+)?", node.value.strip()):
            raise ArrangerError(
                f"{context.label}: for a walking line, write {{walk: four}} or {{walk: two}}."
            )
        values: Values = {"like" if reference_in(node) else "play": node}
    else:
        values = read_fields(node, TRACK_FIELDS, context.problems)
    for names in (("sound", "kit"), ("when", "only"), tuple(PATTERN_FIELDS)):
        refuse_both(node, values, names, context)
    for name, parse in _CURVES.items():
        if curve := values.pop(name, None):
            with context.problems.noting(curve.place):
                values[name] = read_curve(curve, parse, context._replace(label=f"{context.label}, {name}"))
    form = next((name for name in PATTERN_FIELDS if name in values), None)
    if form is None and len(context.problems) > problems_before and _names_walk(node):
        return []
    if form is None:
        raise ArrangerError(f"{context.label}: a track needs 'play', 'walk', 'melody', 'events' or 'like'.")
    written = values.pop(form)
    if form == "like":
        drafts = [_borrowed(draft, values, node.place, is_kit, context) for draft in _lent(written, lend)]
    elif form == "walk":
        if _is_kit(values, is_kit):
            raise ArrangerError(f"{context.label}: a kit cannot walk. Write its rows under 'play'.")
        values = {name: value for name, value in values.items() if name not in _CHORDAL}
        drafts = [Draft("play", read_walk(written, node.place, context), values, False, node.place)]
        refuse_keys(node, _CHORDAL, "a walking line", context)
    else:
        is_kit = _is_kit(values, is_kit)
        drafts = [Draft(form, _pattern(form, written, is_kit, context), values, is_kit, node.place)]
    for draft in drafts[:1]:
        owner = "a kit" if draft.is_kit else f"a '{draft.form}' track"
        useless = _NOT_FOR[draft.form] | (NOT_FOR_KITS if draft.is_kit else ONLY_FOR_KITS)
        refuse_keys(node, useless, owner, context)
    return drafts


def _names_walk(node: Node) -> bool:
    return isinstance(node, Pairs) and any(key_name(key.value) == "walk" for key, _ in node.pairs)


def _is_kit(values: Values, part_is_kit: bool) -> bool:
    return "kit" in values or (part_is_kit and "sound" not in values)


def _pattern(form: str, node: Node, is_kit: bool, context: Context) -> Pattern:
    if form == "events":
        return read_events(node, is_kit, context)
    if is_kit and form == "melody":
        raise ArrangerError(f"{context.label}: a kit has no melody. Write its rows under 'play'.", node.place)
    pattern = read_drums(node, context) if is_kit else read_pitched(node, form == "melody", context)
    if not pattern.bars:
        raise ArrangerError(
            f"{context.label}: the pattern is empty. Write its bars, as in | 1 . 5 . |", node.place
        )
    return pattern


def reference_in(node: Node) -> re.Match[str] | None:
    return (
        _REFERENCE.fullmatch(key_name(node.value[:80]).replace("-", " ")) if isinstance(node, Text) else None
    )


def _lent(node: Node, lend: Lender) -> list[Draft]:
    reference = reference_in(node)
    if not reference:
        raise ArrangerError(
            "'like' names a section, and may name a part: main-a, or main-a acc2.", node.place
        )
    return lend(key_name(reference[1]), reference[2], node.place)


def _borrowed(draft: Draft, changes: Values, place: Place, part_is_kit: bool, context: Context) -> Draft:
    values = dict(draft.values)
    for names in (("sound", "kit"), ("when", "only")):
        if any(name in changes for name in names):
            values = {name: value for name, value in values.items() if name not in names}
    values |= changes
    if isinstance(changes.get("velocity"), float) and "velocity" in draft.values:
        scaled = draft.values["velocity"] * changes["velocity"]
        values["velocity"] = type(draft.values["velocity"])(scaled)
    if _is_kit(values, part_is_kit) != draft.is_kit:
        raise ArrangerError(f"{context.label}: a kit and a pitched part cannot share a pattern.")
    return draft._replace(values=values, is_borrowed=True, changes=(changes, place))
