"""A chord: a root, a type and a bass note."""

from arranger.harmony.chord_types import MAJOR, ChordType
from arranger.harmony.notes import name_above
from arranger.harmony.spelling import degree_of, frame_of

# Each root as the key signature with fewer signs spells it.
_MAJOR_ROOTS = ("C", "Db", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B")
_MINOR_ROOTS = ("C", "C#", "D", "Eb", "E", "F", "F#", "G", "G#", "A", "Bb", "B")


class Chord:
    """Immutable. Chords are equal when root, intervals and bass are, however they are spelled."""

    __slots__ = ("_bass_name", "_identity", "_root_name", "bass", "pitch_classes", "root", "type")

    root: int
    type: ChordType
    bass: int
    pitch_classes: frozenset[int]  # the chord's own tones, without a foreign slash bass
    _identity: tuple[int, tuple[int, ...], int]
    _root_name: str
    _bass_name: str

    def __init__(
        self,
        root: int,
        type: ChordType = MAJOR,
        bass: int | None = None,
        root_name: str = "",
        bass_name: str = "",
    ) -> None:
        root %= 12
        bass = root if bass is None else bass % 12
        fix = super().__setattr__
        fix("root", root)
        fix("type", type)
        fix("bass", bass)
        fix("pitch_classes", frozenset((root + step) % 12 for step in type.intervals))
        fix("_identity", (root, type.intervals, bass))
        fix("_root_name", root_name or (_MINOR_ROOTS if type.mode == "minor" else _MAJOR_ROOTS)[root])
        fix("_bass_name", bass_name)

    @property
    def symbol(self) -> str:
        """As in `Cm7/G`. It parses back to the same chord."""
        slash = "" if self.bass == self.root else f"/{self.bass_name}"
        return f"{self._root_name}{self.type.suffix}{slash}"

    @property
    def bass_name(self) -> str:
        return self._bass_name or self._name_of((self.bass - self.root) % 12)

    @property
    def note_names(self) -> tuple[str, ...]:
        """The chord's own tones in the order they stack: root, third, fifth, seventh, then colours."""
        frame = frame_of(self.type.intervals)
        colours = sorted(frame.colours, key=lambda step: (step != 9 or frame.seventh is not None, step))
        steps = [step for step in (frame.third, frame.fifth, frame.seventh, *colours) if step]
        return (self._root_name, *map(self._name_of, steps))

    def transposed(self, semitones: int) -> "Chord":
        return Chord(self.root + semitones, self.type, self.bass + semitones) if semitones % 12 else self

    def over(self, bass: int) -> "Chord":
        """The same chord on another bass note, given as a key or a pitch class."""
        return self if bass % 12 == self.bass else Chord(self.root, self.type, bass, self._root_name)

    def _name_of(self, step: int) -> str:
        return name_above(self._root_name, step, degree_of(frame_of(self.type.intervals), step))

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Chord) and self._identity == other._identity)

    def __hash__(self) -> int:
        return hash(self._identity)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a Chord is immutable")

    def __reduce__(self) -> tuple[object, ...]:
        return Chord, (self.root, self.type, self.bass, self._root_name, self._bass_name)

    def __str__(self) -> str:
        return self.symbol

    def __repr__(self) -> str:
        return f"Chord({self.symbol!r})"
