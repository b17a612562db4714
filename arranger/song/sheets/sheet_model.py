"""A sheet as it stands on the page: stanzas of lines, before its form and its bars are worked out."""

from dataclasses import dataclass, field
from typing import NamedTuple

from arranger.midi.meter import Meter
from arranger.song.sheets.lines.chord_lines import Kind, Token


class Line(NamedTuple):
    number: int
    tokens: tuple[Token, ...] = ()
    lead_in: str = ""
    """The words before its first chord, which are all of them in a line that has none."""
    times: int = 1
    meter: Meter | None = None
    """Where the sheet has changed its metre."""
    aside: str = ""
    """Words in round brackets on the line below, such as a backing singer's. They take no time."""

    @property
    def chords(self) -> list[Token]:
        return [token for token in self.tokens if token.kind is Kind.CHORD]

    @property
    def pieces(self) -> list[str]:
        return [self.lead_in, *(token.words for token in self.chords)]

    @property
    def words(self) -> str:
        return " ".join(filter(None, self.pieces))


@dataclass
class Stanza:
    number: int
    """Of its first line."""
    name: str = ""
    times: int = 1
    lines: list[Line] = field(default_factory=list)
    has_tablature: bool = False
    borrows: str = ""
    """The section whose chords it takes, as in `Solo (same as verse)`."""

    @property
    def has_music(self) -> bool:
        return any(line.tokens for line in self.lines)

    @property
    def sung_lines(self) -> list[Line]:
        return [line for line in self.lines if line.words]
