"""Changes to whole parts and sections of a style's text: their sounds, and where their patterns come from."""

from collections.abc import Sequence
from itertools import product
from math import lcm

from arranger.errors import ArrangerError
from arranger.files.yaml_tree import Items, Node, Pairs, Text
from arranger.harmony.symbols import parse_chord
from arranger.midi.parts import STYLE_PARTS
from arranger.midi.sounds.patches import parse_kit, parse_sound, patch_name
from arranger.style.authoring.step_grid.borrowing import (
    borrows_from,
    own_tracks,
    played_tracks,
    tracks_of,
    with_bars,
)
from arranger.style.authoring.step_grid.grid import MAX_GRID_BARS, Grid, Spot
from arranger.style.authoring.step_grid.quantizing import PlayedNote, Quantizer
from arranger.style.authoring.step_grid.style_text import INDENT, StyleText, member, written
from arranger.style.fitting.audition import audition
from arranger.style.model.style import BASS_RANGE, CHORD_RANGE, SECTION_NAMES, Style
from arranger.style.notation.grids.beats import REST
from arranger.style.notation.keys.fields import SOUND_FIELDS
from arranger.style.notation.reader import read_style


class PartEdits:
    """Each method returns the whole new text."""

    def __init__(self, text: str, style: Style, spot: Spot) -> None:
        self._text, self._style, self._spot = StyleText(text), style, spot
        self._grid = Grid(self._text, style, spot)
        self._path = ("sections", spot.section, spot.part)

    def set_heading(self, key: str, value: str) -> str:
        if key not in ("name", "genre", "tempo", "swing"):
            raise ArrangerError(f"'{key[:40]}' can be changed only in the text.")
        return self._text.with_value((key,), value)

    def set_sound(self, name: str) -> str:
        part, text = self._spot.part, self._text
        is_kit = self._style.parts[part].patch.is_kit if part in self._style.parts else part == "drums"
        name = patch_name(parse_kit(name) if is_kit else parse_sound(name))
        if isinstance(text.node("parts", part), Pairs):
            return text.with_value(("parts", part, "kit" if is_kit else "sound"), name)
        return text.with_value(("parts", part), name)

    def add_section(self, name: str) -> str:
        """It begins as the section that stood in for it, or else as main A."""
        if name not in SECTION_NAMES or name in self._style.sections:
            raise ArrangerError(f"'{name[:40]}' is not a section that can be added.")
        relative = self._style.resolve(name)
        like = relative.name if relative and relative.name in self._style.sections else "main-a"
        return self._text.with_entry(("sections", name), ["", f"like: {like}"])

    def begin_pattern(self) -> str:
        rests = f"| {' '.join(REST * self._grid.meter.beats)} |"
        lines = [f"{drum:5} {rests}" for drum in ("hat", "snare", "kick")] if self._grid.is_kit else [rests]
        return self._text.with_entry(self._path, ["|", *lines])

    def silence(self) -> str:
        return _with_rest(self._text, self._style, self._spot.section, self._spot.part)

    def own_copy(self) -> str:
        """What the part borrows, written out here so that it can be changed."""
        section, part, *_ = self._spot
        return _with_tracks(self._text, self._style, section, part, played_tracks(self._text, section, part))

    def write_played(self, notes: Sequence[PlayedNote], bars: int) -> str:
        """Notes over a C chord take the place of the part's tracks, and keep the sound of the one shown."""
        lines = ["|", *self._lines(notes, bars)]
        tracks = played_tracks(self._text, self._spot.section, self._spot.part)
        shown = tracks[self._spot.track] if 0 <= self._spot.track < len(tracks) else None
        kept = [f"{key}: {written(value)[0]}" for key in SOUND_FIELDS if (value := member(shown, key))]
        if kept:
            lines = ["", *kept, "play: |", *(INDENT + line for line in lines[1:])]
        return self._text.with_entry(self._path, lines)

    def into_steps(self) -> str:
        """What the part plays on a C chord, however it is written, as a pattern that the grid can show."""
        section = self._style.sections[self._spot.section]
        if section.major_chords:
            raise ArrangerError("this section has chords of its own, so it can be changed only in the text.")
        take = audition(self._style, section, [parse_chord("C")])
        notes = [PlayedNote(*note[:4]) for note in take.notes if note.track.part == self._spot.part]
        bars = take.bars
        if bars > MAX_GRID_BARS:
            loops = (track.length_ticks for track in section.tracks if track.part == self._spot.part)
            bars = min(bars, lcm(take.meter.bar_ticks, *loops) // take.meter.bar_ticks)
        if bars > MAX_GRID_BARS:
            raise ArrangerError(
                f"this part is {bars} bars long, and the grid takes up to {MAX_GRID_BARS}. "
                "Nothing was changed. You can change it in the text."
            )
        return self.write_played(notes, bars)

    def take_part(self, other_text: str, other: Style, other_part: str) -> str:
        """The other style's sound and patterns, in each main and fill of this one."""
        part, source, text = self._spot.part, StyleText(other_text), self._text
        if other.meter != self._style.meter:
            raise ArrangerError(f"that style is in {other.meter}, and this one in {self._style.meter}.")
        if other_part not in other.parts:
            raise ArrangerError(f"that style has no {other_part[:40]}. It has {', '.join(other.parts)}.")
        if other.parts[other_part].patch.is_kit != self._grid.is_kit:
            raise ArrangerError("drums can take the place only of drums, and notes only of notes.")
        for name in (name for name in self._style.sections if name.startswith(("main", "fill"))):
            lent = other.resolve(name)
            lent_name = lent.name if lent and lent.name in other.sections else "main-a"
            tracks = played_tracks(source, lent_name, other_part)
            changed = _with_tracks(text, self._style, name, part, tracks)
            # A bar for one side of the clave cannot be read in a style that has none.
            if other.clave and not text.node("clave") and "-side" in changed:
                changed = StyleText(changed).with_value(("clave",), other.clave)
            text = StyleText(changed)
        setup = source.node("parts", other_part)
        if isinstance(setup, Pairs) and (member(setup, "sound") or member(setup, "kit")):
            return text.with_entry(("parts", part), written(setup))
        patch = other.parts[other_part].patch
        levels = written(setup)[1:] if isinstance(setup, Pairs) else []
        sound = written(Text(source.root.place, patch_name(patch)))[0]
        return text.with_entry(
            ("parts", part), ["", f"{'kit' if patch.is_kit else 'sound'}: {sound}", *levels]
        )

    def _lines(self, notes: Sequence[PlayedNote], bars: int) -> list[str]:
        part, meter = self._spot.part, self._grid.meter
        quantizer = Quantizer(
            meter, min(max(bars, 1), MAX_GRID_BARS), self._spot.steps_per_beat, self._new_swing()
        )
        if self._grid.is_kit:
            return quantizer.drum_lines(notes)
        usual_key = (BASS_RANGE if part == "bass" else CHORD_RANGE)[0]
        lowest_key = (self._style.parts[part].low_key if part in self._style.parts else 0) or usual_key
        return quantizer.degree_lines(notes, lowest_key)

    def _new_swing(self) -> tuple[float, int] | None:
        """That of a new pattern here, which the part, the section or the style may set."""
        style = read_style(self.begin_pattern(), "style.yaml").style or self._style
        tracks = style.sections[self._spot.section].tracks
        return next((track.swing for track in tracks if track.part == self._spot.part), None)


def _with_tracks(text: StyleText, style: Style, section: str, part: str, tracks: list[Node]) -> str:
    if not tracks:
        return _with_rest(text, style, section, part)
    node = tracks[0] if len(tracks) == 1 else Items(text.root.place, tracks)
    changed = text.with_entry(("sections", section, part), written(node))
    if section.startswith("main"):
        return changed
    # A fill cuts a pattern that it borrows to its own length, but would grow to the length of its own.
    return _cut(changed, style, Spot(section, part), len(tracks))


def _with_rest(text: StyleText, style: Style, section: str, part: str) -> str:
    """Each part that borrows the pattern by name gets a copy, so that it goes on playing."""
    for name, borrower in product(style.sections, STYLE_PARTS):
        own = own_tracks(text, name, borrower)
        losing = [track for track in own if borrows_from(text, track, borrower, (section, part))]
        if losing:
            tracks = [
                each
                for track in own
                for each in (tracks_of(text, track, borrower) if track in losing else [track])
            ]
            text = StyleText(_with_copies(text, style, name, borrower, tracks))
    return text.with_entry(("sections", section, part), ["off"])


def _with_copies(text: StyleText, style: Style, section: str, part: str, tracks: list[Node]) -> str:
    """A section's own patterns set its length, where borrowed ones did not, so that may have to be stated."""
    bars = style.sections[section].bars

    def bars_in(changed: str) -> int | None:
        read = read_style(changed, "style.yaml").style
        return read.sections[section].bars if read else None

    changed = _with_tracks(text, style, section, part, tracks)
    if section.startswith("main") or (new_bars := bars_in(changed)) == bars:
        return changed
    if new_bars and new_bars < bars:
        return StyleText(changed).with_value(("sections", section, "bars"), str(bars))
    changed = _with_tracks(text, style, section, part, [with_bars(tracks[0], bars)])
    if len(tracks) > 1 or bars_in(changed) != bars:
        raise ArrangerError(
            f"{section} plays this pattern as its {part}, and a copy of it does not fit there. "
            f"First change that part in {section}, or let it rest."
        )
    return changed


def _cut(text: str, style: Style, spot: Spot, track_count: int) -> str:
    bars = style.sections[spot.section].bars
    for track in range(track_count):
        grid = Grid(StyleText(text), style, spot._replace(track=track))
        if (rows := grid.view().rows) and len(rows[0].bars) > bars:
            text = grid.set_bars(bars)
    return text
