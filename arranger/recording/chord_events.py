"""Chords and keys as a notation program reads them from a MIDI file."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import nearest_shape
from arranger.harmony.notes import LETTERS
from arranger.midi.files.events import Meta, meta_event
from arranger.midi.meter import TICKS_PER_SIXTEENTH

# At any other resolution, MuseScore shows the chord names over the wrong bars.
NOTATION_TICKS_PER_QUARTER = 480
_EIGHTH_TICKS = 2 * TICKS_PER_SIXTEENTH
# Yamaha's XF chord name, which is the only kind that MuseScore takes from a MIDI file.
_XF_CHORD = bytes((0x43, 0x7B, 0x01))
_NATURAL, _NO_BASS = 3, 0x7F
_FIFTHS = "FCGDAEB"


def chord_events(
    chords: Iterable[tuple[int, Chord]], note_ticks: Sequence[int]
) -> Iterator[tuple[int, bytes]]:
    """A name is shown only where a note begins, so each moves to the first note of its half beat."""
    at_notes = {}
    for tick, chord in chords:
        meant_tick = round(tick / _EIGHTH_TICKS) * _EIGHTH_TICKS
        index = bisect_left(note_ticks, meant_tick - TICKS_PER_SIXTEENTH // 2)
        if index < len(note_ticks):
            at_notes[note_ticks[index]] = chord
    return ((tick, _chord_event(chord)) for tick, chord in at_notes.items())


@cache
def _type_numbers() -> dict[str, int]:
    from arranger.style.imports.yamaha.chords import CHORD_TYPES

    return {suffix: number for number, row in enumerate(CHORD_TYPES) for suffix in row}


def _chord_event(chord: Chord) -> bytes:
    numbers = _type_numbers()
    kind = numbers.get(chord.type.suffix, numbers.get(nearest_shape(chord.type).suffix, 0))
    bass = (_NO_BASS, _NO_BASS) if chord.bass == chord.root else (_note_byte(chord.bass_name), _NO_BASS)
    return meta_event(
        Meta.SEQUENCER_SPECIFIC, _XF_CHORD + bytes((_note_byte(chord.note_names[0]), kind, *bass))
    )


def key_event(key: Chord) -> bytes:
    """A key is named as its home chord is."""
    name, is_minor = key.note_names[0], key.type.mode == "minor"
    sharps = _FIFTHS.index(name[0]) - 1 + 7 * _signs(name) - 3 * is_minor
    if abs(sharps) > 7:
        sharps = (sharps + 6) % 12 - 6
    return meta_event(Meta.KEY_SIGNATURE, bytes((sharps & 0xFF, is_minor)))


def _note_byte(name: str) -> int:
    return (_NATURAL + _signs(name)) << 4 | LETTERS.index(name[0]) + 1


def _signs(name: str) -> int:
    return name.count("#") - name[1:].count("b")
