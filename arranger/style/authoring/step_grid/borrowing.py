"""A part's tracks with every reference followed, so that they can stand alone in another section or style."""

from arranger.files.yaml_fields import key_name
from arranger.files.yaml_tree import Items, Node, Pairs, Text
from arranger.style.authoring.step_grid.style_text import StyleText, member
from arranger.style.notation.building.drafts import SILENCE, reference_in
from arranger.style.notation.values import parse_velocity

_EXCLUSIVE_KEYS = ({"sound", "kit"}, {"when", "only"})


def own_tracks(text: StyleText, section: str, part: str) -> list[Node]:
    """As they are written under the part. Empty if it rests, or follows the section's `like`."""
    node = text.node("sections", section, part)
    if node is None or (isinstance(node, Text) and node.with_number_signs.strip().lower() in SILENCE):
        return []
    return node.items if isinstance(node, Items) else [node]


def lender(track: Node, part: str) -> tuple[str, str] | None:
    """The section and part that a track borrows."""
    found = reference_in(member(track, "like") or track)
    return (key_name(found[1]), found[2] or part) if found else None


def inherited_from(text: StyleText, section: str, part: str) -> str | None:
    like = text.node("sections", section, "like")
    is_inherited = isinstance(like, Text) and text.node("sections", section, part) is None
    return key_name(like.value) if is_inherited and isinstance(like, Text) else None


def played_tracks(text: StyleText, section: str, part: str) -> list[Node]:
    """The style must have been read without errors, so that no reference goes round in a circle."""
    if parent := inherited_from(text, section, part):
        return played_tracks(text, parent, part)
    return [each for track in own_tracks(text, section, part) for each in tracks_of(text, track, part)]


def borrows_from(text: StyleText, track: Node, part: str, source: tuple[str, str]) -> bool:
    """Whether the track names that section and part, or a section that has the part through its `like`."""
    lent = lender(track, part)
    while lent and lent != source:
        parent = inherited_from(text, *lent)
        lent = (parent, lent[1]) if parent else None
    return lent is not None


def tracks_of(text: StyleText, track: Node, part: str) -> list[Node]:
    source = lender(track, part)
    return [_changed(lent, track) for lent in played_tracks(text, *source)] if source else [track]


def with_bars(track: Node, bars: int) -> Node:
    return _changed(track, Pairs(track.place, [(Text(track.place, "bars"), Text(track.place, str(bars)))]))


def _changed(lent: Node, borrower: Node) -> Node:
    pairs = borrower.pairs if isinstance(borrower, Pairs) else []
    changes = [
        (key, _velocity(member(lent, "velocity"), value) if key_name(key.value) == "velocity" else value)
        for key, value in pairs
        if key_name(key.value) != "like"
    ]
    if not changes:
        return lent
    replaced = {key_name(key.value) for key, _ in changes}
    replaced = replaced.union(*(keys for keys in _EXCLUSIVE_KEYS if keys & replaced))
    own = lent.pairs if isinstance(lent, Pairs) else [(Text(lent.place, "play"), lent)]
    return Pairs(lent.place, [*changes, *(pair for pair in own if key_name(pair[0].value) not in replaced)])


def _velocity(lent: Node | None, own: Node) -> Node:
    """A borrower's percentage is a share of the lender's velocity."""
    if not (isinstance(lent, Text) and isinstance(own, Text) and own.value.endswith("%")):
        return own
    velocity = parse_velocity(lent.value)
    scaled = velocity * parse_velocity(own.value)
    return Text(
        own.place, f"{100 * scaled:g}%" if isinstance(velocity, float) else str(min(max(int(scaled), 1), 127))
    )
