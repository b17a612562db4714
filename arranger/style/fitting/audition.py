"""Plays one section over some chords with no engine, for looking at."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby
from math import inf
from typing import NamedTuple

from arranger.gs.module.kit_layouts import KIT_LAYOUTS
from arranger.harmony.chord import Chord
from arranger.midi.meter import Meter
from arranger.midi.parts import STYLE_PARTS
from arranger.midi.sounds.drums import drum_name
from arranger.style.fitting.fit import PartFitter
from arranger.style.fitting.outlook import Outlook, weights_of
from arranger.style.model.style import Note, Progression, Section, Style, Track


class Played(NamedTuple):
    tick: int
    end_tick: int
    key: int
    velocity: int
    track: Track


class Take(NamedTuple):
    name: str
    bars: int
    chords: Progression
    notes: list[Played]
    drum_names: dict[int, str]
    meter: Meter


def looped_notes(track: Track, ticks: int) -> Iterator[Note]:
    """A track's notes as they come round in that many ticks."""
    for start in range(0, ticks, track.length_ticks):
        yield from (
            note._replace(tick=start + note.tick) for note in track.notes if start + note.tick < ticks
        )


def chord_at(chords: Progression, tick: int) -> Chord:
    return chords[bisect_right(chords, tick, key=lambda change: change[0]) - 1][1]


def audition(style: Style, section: Section, chords: Sequence[Chord]) -> Take:
    """The chords last a bar each. A section with its own progression takes its key from the first."""
    meter, own = style.meter_of(section), section.progression(chords[0])
    bar_ticks, bars = meter.bar_ticks, section.bars_on(chords[0])
    if section.name.startswith("main") and not own:
        bars = max(bars, len(chords))
    changes = own or tuple((bar * bar_ticks, chords[bar % len(chords)]) for bar in range(bars))
    changes = tuple(next(same) for _, same in groupby(changes, key=lambda change: change[1]))
    notes = []
    for part in STYLE_PARTS:
        fitter = PartFitter()
        for track in (track for track in section.tracks if track.part == part):
            written = [
                note._replace(tick=start + note.tick)
                for start in range(0, bars * bar_ticks, section.bars * bar_ticks)
                for note in looped_notes(track, min(section.bars * bar_ticks, bars * bar_ticks - start))
            ]
            heard = ((0, chords[0]),) if track.follows_key else changes
            notes += _play(track, written, heard, fitter, meter)
    kits = {
        note.key: note.track.patch or style.parts[note.track.part].patch
        for note in notes
        if note.track.is_kit
    }
    drum_names = {key: _drum_label(key, kit.program) for key, kit in kits.items()}
    # The major or the minor version may be shorter than its written chords.
    reached = tuple(change for change in changes if change[0] < bars * bar_ticks)
    return Take(section.name, bars, reached, sorted(notes, key=lambda note: note[:3]), drum_names, meter)


def _drum_label(key: int, kit_program: int) -> str:
    """General MIDI's names would be wrong for a kit with keys of its own."""
    return f"key {key}" if kit_program in KIT_LAYOUTS else drum_name(key, kit_program)


def _play(
    track: Track, notes: list[Note], chords: Progression, fitter: PartFitter, meter: Meter
) -> list[Played]:
    minds_its_line = track.walks or track.keeps_near
    played: list[Played] = []
    held: list[tuple[Note, Played]] = []
    is_root_due = False
    for index, (start, chord) in enumerate(chords):
        if index:
            old = chords[index - 1][1]
            held = _moved(held, played, start, old, chord, fitter)
            # Plain `roots-on-change` is for a player's change in mid-bar, and there is none here.
            is_root_due |= track.roots_on_bar_line and old.bass != chord.bass
            # A held note that has moved was the new bass note.
            is_root_due &= not any(sound.tick == start for _, sound in held)
        end = chords[index + 1][0] if index + 1 < len(chords) else inf
        for note in (note for note in notes if start <= note.tick < end and track.plays_on(chord)):
            next_chord = chord_at(chords, meter.next_pulse_tick(note.tick))
            outlook = _outlook(note, notes, chords, meter) if minds_its_line else None
            if track.is_kit:
                key: object = note.pitch
            elif is_root_due:
                key, is_root_due = fitter.strike_root(track, note, chord, outlook), False
            else:
                key = fitter.strike(track, note, chord, next_chord, outlook)
            if isinstance(key, int):
                held.append(
                    (note, Played(note.tick, note.tick + note.length_ticks, key, note.velocity, track))
                )
    return played + [sound for _, sound in held]


def _outlook(note: Note, notes: list[Note], chords: Progression, meter: Meter) -> Outlook:
    start = note.tick - note.tick % meter.bar_ticks
    ahead = (change for change in chords if note.tick < change[0] <= start + meter.bar_ticks)
    end, next_chord = next(ahead, (start + meter.bar_ticks, None))
    ticks = sorted({other.tick - start for other in notes if note.tick <= other.tick < end})
    return Outlook(
        note.tick, note.tick, weights_of(tuple(ticks), end - start, meter), next_chord, True, varies=False
    )


def _moved(
    held: list[tuple[Note, Played]],
    played: list[Played],
    tick: int,
    old: Chord,
    new: Chord,
    fitter: PartFitter,
) -> list[tuple[Note, Played]]:
    """The notes that sound on after a chord change. Those that are over go to `played`."""
    lasting = [(note, sound) for note, sound in held if sound.end_tick > tick and not sound.track.is_kit]
    played += [sound for _, sound in held if sound.end_tick <= tick or sound.track.is_kit]
    if not lasting:
        return []
    keys = fitter.move(lasting[0][1].track, [(note, sound.key) for note, sound in lasting], old, new)
    pairs = list(zip(lasting, keys, strict=True))
    played += [sound._replace(end_tick=tick) for (_, sound), key in pairs if key != sound.key]
    return [
        (note, sound if key == sound.key else sound._replace(tick=tick, key=key))
        for (note, sound), key in pairs
        if key is not None
    ]
