"""Refuses a key that would do nothing, because no note is of the kind that it acts on."""

from collections.abc import Collection, Iterator

from arranger.errors import ArrangerError, Place
from arranger.files.yaml_fields import Problems, key_name
from arranger.files.yaml_tree import Node, Pairs
from arranger.style.model.pitches import Degree, VoicingNote
from arranger.style.model.rules import Transpose
from arranger.style.model.style import Track
from arranger.style.notation.building.drafts import Values

_NEEDS = {
    "tensions": "chords of three voices or more, such as x, in a keyboard voicing",
    "keep-clear": "chords, such as x, in a keyboard voicing",
    "approach": "a line of numbered notes, such as 1 and 5",
}


def refuse_idle_track_keys(track: Track, own: Values, place: Place) -> None:
    for key in _idle(own, [track]):
        cause = f"'{key}' does nothing for this track, since it needs {_NEEDS[key]}. Delete it."
        raise ArrangerError(cause, place)


def refuse_idle_part_keys(
    node: Node | None, parts: dict[str, Values], tracks: Collection[Track], problems: Problems
) -> None:
    """`node` is the style's `parts`. A part's key need only act on one of its tracks."""
    for name, written in node.pairs if isinstance(node, Pairs) else ():
        part = key_name(name.value)
        own = [track for track in tracks if track.part == part]
        places = {key_name(k.value): k.place for k, _ in written.pairs} if isinstance(written, Pairs) else {}
        for key in _idle(parts[part], own) if own else ():
            cause = f"{part}: '{key}' does nothing for this part, since it needs {_NEEDS[key]}. Delete it."
            problems.add(cause, places.get(key, name.place))


def _idle(values: Values, tracks: Collection[Track]) -> Iterator[str]:
    return (key for key in _NEEDS if values.get(key) and not any(_acts(key, track) for track in tracks))


def _acts(key: str, track: Track) -> bool:
    kinds = {type(note.pitch) for note in track.every_note()}
    if key == "approach":
        return Degree in kinds
    has_room = key != "tensions" or (track.voices or 3) >= 3
    return VoicingNote in kinds and track.rule.transpose is not Transpose.GUITAR and has_room
