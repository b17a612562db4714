"""A style, as the engine plays it. Grids, exact events and imported files all become this."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from arranger.errors import Place
from arranger.gs.effects.effect_types import Effect
from arranger.gs.effects.equalizer import Gains
from arranger.gs.effects.organ import Registration
from arranger.harmony.chord import Chord
from arranger.midi.meter import Meter
from arranger.midi.sounds.patches import Patch
from arranger.style.model.one_touch import OneTouchSetting
from arranger.style.model.pitches import Degree, Pitch, VoicingNote, Walk
from arranger.style.model.rules import Condition, Rule, Zone, holds

LETTERS = "abcd"
SECTION_NAMES = (
    *(f"{kind}-{letter}" for kind in ("intro", "main", "fill", "ending") for letter in LETTERS),
    "break",
)
CLAVES = ("2-3", "3-2")
MAX_BARS = 256
"""Of a pattern or a section."""
MAX_SEARCH_WORDS, MAX_SEARCH_WORD_CHARACTERS = 500, 80

# What a part has unless its style says otherwise.
BASS_SOUND = Patch(33)
BASS_RANGE, CHORD_RANGE = (28, 55), (52, 79)

# A main or fill looks first to its own level (a and b, c and d), and to the sparser before the fuller.
_RELATIVES = {"a": "abcd", "b": "bacd", "c": "cdba", "d": "dcba"}
_KICK, _CRASH = 36, 49

Progression = tuple[tuple[int, Chord], ...]
DrumPitches = tuple[tuple[int, int], ...]
"""Keys of a kit, each with the semitones by which it is tuned up."""


class Note(NamedTuple):
    tick: int
    length_ticks: int
    """May reach past the end of the track: the note is tied into the next time round."""
    velocity: int
    pitch: Pitch


class ControlEvent(NamedTuple):
    tick: int
    data: bytes
    """A bend, controller or program change on channel 0. Bend and expression end with their section."""


PITCHED = -1
"""The one row of a track that is not a kit."""


class OptionalNotes(NamedTuple):
    """One stroke, which is played only some of the time."""

    seed: int
    chance: float
    notes: tuple[Note, ...]


class Alternative(NamedTuple):
    """What may be played in place of some beats of a track. Its ticks count from its own start."""

    notes: tuple[Note, ...]
    controls: tuple[ControlEvent, ...]
    optional: tuple[OptionalNotes, ...]
    replaced: frozenset[tuple[int, int]]
    """Each is a drum's key or PITCHED, with a beat."""
    chance: float | None = None
    """None takes an equal share of what the others leave."""
    places: frozenset[int] = frozenset()
    """Bars of the phrase from 0, or a side of the clave. With none it may come anywhere."""


class Choice(NamedTuple):
    """Alternatives of one length, of which one at most is drawn each time that its bar comes round."""

    seed: int
    bars: int
    first_bar: int
    every_bars: int
    alternatives: tuple[Alternative, ...]


class Feel(NamedTuple):
    timing_ms: float = 0.0
    """The spread of the band's notes about the beat."""
    dynamics: float = 0.0
    """The share by which the velocity rises and falls over a phrase."""


class Humanize(NamedTuple):
    """The most that a note's velocity and time may stray, either way."""

    velocity: int = 0
    timing_ticks: int = 0


EQUAL_TEMPERAMENT = (0,) * 12
# Cents from C to B. The Arabian one is Roland's, from the E-80's MIDI implementation.
SCALE_TUNINGS = {
    "equal": EQUAL_TEMPERAMENT,
    "arabian": (-6, 45, -2, -12, -51, -8, 43, -4, 47, 0, -10, -49),
}


class PartSetup(NamedTuple):
    """One part's sound and levels."""

    patch: Patch
    volume: int = 100
    pan: int = 64
    reverb: int = 40
    chorus: int = 0
    bend_range: int = 2
    low_key: int = 0
    high_key: int = 127
    effect: Effect | None = None
    equalizer: Gains | None = None
    drawbars: Registration | None = None
    tuning_cents: tuple[int, ...] = EQUAL_TEMPERAMENT
    drum_pitches: DrumPitches = ()
    is_mono: bool = False
    portamento_time: int | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Track:
    """What one part plays in a section, on the chords of its condition. It loops."""

    part: str
    length_ticks: int
    notes: tuple[Note, ...]
    controls: tuple[ControlEvent, ...] = ()
    is_kit: bool = False
    patch: Patch | None = None
    """This and the four levels below replace the part's own while the track plays."""
    volume: int | None = None
    pan: int | None = None
    reverb: int | None = None
    chorus: int | None = None
    condition: Condition | None = None
    plays_without_chord: bool = False
    follows_key: bool = False
    """A tune over the section's own progression: it is given the player's chord, not the progression's."""
    roots_on_change: bool = False
    """Its first note after a change in mid-bar is the new bass note."""
    rule: Rule = field(default_factory=Rule)
    zones: tuple[Zone, ...] = ()
    source: Chord | None = None
    """The chord that the track's keys were written over."""
    voices: int | None = None
    """Notes in the voicing. None: three on a triad, four on anything bigger."""
    choices: tuple[Choice, ...] = ()
    """Each is laid over those before it. `notes` are the plain loop."""
    optional: tuple[OptionalNotes, ...] = ()
    swing: tuple[float, int] | None = None
    """The share of a pair that its notes were swung by, and the pair's ticks."""
    keeps_near: bool = False
    """Each root takes the octave nearest the note before."""
    approach_chance: float = 0.0
    """How often its last note before a change becomes a step to the new root."""
    tension_chance: float = 0.0
    """How often a chord gains a ninth or a thirteenth."""
    roots_on_bar_line: bool = False
    """As `roots_on_change`, for a change at a bar line too."""
    keeps_clear: bool = False
    """Its chords keep out of the register of other such parts."""
    drum_pitches: DrumPitches = ()
    avoids_clusters: bool = False
    """It never puts a sharp ninth just under the third. Styles without `feel` always could, and still can."""

    @cached_property
    def walks(self) -> bool:
        return any(type(note.pitch) is Walk for note in self.every_note())

    @property
    def is_lively(self) -> bool:
        """Whether what it plays depends on more than its loop and the chord."""
        minds = self.keeps_near or self.approach_chance or self.tension_chance
        return bool(self.choices or self.optional or minds or self.walks)

    def every_note(self) -> Iterator[Note]:
        """The plain loop's, and all that variation may bring."""
        sources: list[Track | Alternative] = [self]
        for source in sources + [other for choice in self.choices for other in choice.alternatives]:
            yield from source.notes
            yield from (note for group in source.optional for note in group.notes)

    def plays_on(self, chord: Chord | None) -> bool:
        if chord is None:
            return self.plays_without_chord
        return self.condition is None or holds(self.condition, chord)

    def rule_for(self, note: Note) -> Rule:
        if isinstance(note.pitch, int):
            for zone in self.zones:
                if zone.first_key <= note.pitch <= zone.last_key:
                    return zone.rule
        return self.rule


@dataclass(frozen=True, eq=False, repr=False)
class Section:
    """An intro, a main, a fill, an ending or the break."""

    name: str
    bars: int
    tracks: tuple[Track, ...]
    tempo_changes: tuple[tuple[int, float], ...] = ()
    """Ticks, each with a ratio to the player's tempo."""
    major_chords: Progression = ()
    """The section's own chords in C major, and below in C minor. It has both or neither."""
    minor_chords: Progression = ()
    meter: Meter | None = None
    """None is the style's."""
    bars_by_mode: tuple[tuple[str, int], ...] = ()
    """The modes in which it is over before `bars`, as when only the minor intro has a long tune."""

    def bars_on(self, held: Chord | None) -> int:
        """With no chord it is as long as on a major one, whose drums then play."""
        return dict(self.bars_by_mode).get(held.type.mode if held else "major", self.bars)

    def progression(self, held: Chord) -> Progression:
        """The section's own chords, in the key that the held chord gives."""
        chords = self.minor_chords if held.type.mode == "minor" else self.major_chords
        return tuple((tick, chord.transposed(held.root)) for tick, chord in chords)


class Pad(NamedTuple):
    """A phrase or a hit that the player sets off."""

    name: str
    setup: PartSetup
    section: Section
    meter: Meter
    loops: bool


class PadBank(NamedTuple):
    id: str
    """Empty for a style's own pads."""
    name: str
    pads: tuple[Pad | None, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Style:
    """Styles, sections and tracks are equal only to themselves, so they are quick keys for a cache."""

    id: str
    name: str
    meter: Meter
    tempo_bpm: float
    parts: Mapping[str, PartSetup]
    """Every part that has a track, and any others that the style sets up."""
    sections: Mapping[str, Section]
    """Always holds `main-a`."""
    genre: str = ""
    bank: tuple[int, int] | None = None
    humanize: Humanize = field(default_factory=Humanize)
    one_touch: Mapping[str, OneTouchSetting] = field(default_factory=dict)
    scale_tuning_cents: tuple[int, ...] | None = None
    warnings: tuple[str, ...] = ()
    """Damage to an imported file, which was read around."""
    search_words: tuple[str, ...] = ()
    """What people call this kind of music, and songs that it suits."""
    muted_parts: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """By the main's letter."""
    pads: PadBank | str | None = None
    """Its own, or the id of a bank."""
    pads_place: Place | None = None
    """Where its file names that bank, which is looked for only later."""
    feel: Feel | None = None
    learns: bool = False
    """Live, its approaches and pushes go to the chord that the band expects."""
    clave: str | None = None
    """`2-3` or `3-2`, as its mains are written."""
    send_effects: Mapping[str, Effect] = field(default_factory=dict)
    """Its `band-reverb` and `band-chorus`, if it has any but the standard ones."""

    @cached_property
    def is_lively(self) -> bool:
        """Whether what it plays depends on more than its loops and the chords."""
        tracks = (track for section in self.sections.values() for track in section.tracks)
        return bool(self.feel or self.learns) or any(track.is_lively for track in tracks)

    def work_out_ahead(self) -> None:
        """Fills every cached property, which would otherwise take time and memory in mid-performance."""
        tracks = (track for section in self.sections.values() for track in section.tracks)
        _ = self.is_lively, self._resolved, [track.walks for track in tracks]

    def resolve(self, name: str) -> Section | None:
        """That section or its nearest relative. Only an intro or the break can be None."""
        return self._resolved.get(name)

    def meter_of(self, section: Section | None) -> Meter:
        return (section and section.meter) or self.meter

    @cached_property
    def _resolved(self) -> dict[str, Section | None]:
        return {name: self._relative(name) or self._stand_in(name) for name in SECTION_NAMES}

    def _relative(self, name: str) -> Section | None:
        kind, _, letter = name.partition("-")
        names = [f"{kind}-{other}" for other in _RELATIVES[letter]] if letter else [name]
        return next((self.sections[name] for name in names if name in self.sections), None)

    def _stand_in(self, name: str) -> Section | None:
        kind, _, letter = name.partition("-")
        if kind not in ("fill", "ending"):
            return None
        main = self._relative(f"main-{letter}") or self.sections["main-a"]
        if kind == "fill":
            return Section(name, 1, main.tracks, meter=main.meter)
        first_tracks = {track.part: track for track in reversed(main.tracks) if track.notes}
        tracks = (self.last_chord(track, self.meter_of(main)) for track in reversed(first_tracks.values()))
        return Section(name, 1, tuple(track for track in tracks if track.notes), meter=main.meter)

    def last_chord(self, track: Track, meter: Meter) -> Track:
        """What a player of this track does to end: one note or chord, held for the bar."""
        setup, ticks = self.parts[track.part], meter.bar_ticks
        pitches: list[Pitch]
        if track.is_kit:
            pitches = [_KICK, _CRASH] if track.part == "drums" or "drums" not in self.parts else []
        elif track.part == "bass":
            pitches = [Degree(1)]
        else:
            pitches = [VoicingNote(index, in_block=True) for index in range(4)]
        low_key, high_key = BASS_RANGE if track.part == "bass" else CHORD_RANGE
        low_key, high_key = max(low_key, setup.low_key), min(high_key, setup.high_key)
        if track.source is None or high_key - low_key < 11:
            low_key, high_key = track.rule.low_key, track.rule.high_key
        velocity = sum(note.velocity for note in track.notes) // len(track.notes)
        return replace(
            track,
            length_ticks=ticks,
            notes=tuple(Note(0, ticks, velocity, pitch) for pitch in pitches),
            controls=(),
            condition=None,
            follows_key=False,
            rule=Rule(low_key, high_key, follows_bass=track.part == "bass"),
            voices=None,
            choices=(),
            optional=(),
        )
