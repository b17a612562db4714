"""A key of the player's keyboard while it is down."""

from dataclasses import dataclass, field

WHOLE_RANGE = (0, 127)


@dataclass(slots=True, eq=False, repr=False)
class HeldKey:
    """A key that is down, with the zone and transposition that it found."""

    key: int
    velocity: int
    transpose: int
    is_left: bool
    is_chord_key: bool
    landed_us: int
    notes: dict[str, int] = field(default_factory=dict)
    """The key that each part sounds for it."""
    figure_key: int | None = None
    """The key of upper1's trill or arpeggio, which sounds in place of its note."""
    sent_on_channel: int | None = None
