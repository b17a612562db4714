"""Hears chords in two-handed playing, where most notes are not a new chord.

A chord that is struck whole is read from the table, less any melody note above it. Broken chords are gathered
from one bass note to the next, and the likeliest plain chord is inferred once it is likely enough. Melody may
complete a chord, but never changes a complete one.
"""

from typing import NamedTuple

from arranger.engine.chords.alberti import Alberti, Figure
from arranger.engine.chords.chord_legato import Keys, likeliest_keys, spells_chord
from arranger.engine.chords.song_habits import SongHabits
from arranger.harmony.chord import Chord
from arranger.harmony.fingering import Fingering, note_count
from arranger.harmony.inference import Evidence, likeliest_triad, triad_of, with_seventh
from arranger.harmony.notes import MIDDLE_C
from arranger.harmony.shapes import exact_chord

_FEWEST_KEYS = 3
_LOWEST_MELODY_KEY = 55  # from G3 up, a lone key may be the tune's as well as a bass note
_STACKED_SEMITONES = 4  # a key further than this above a whole chord is melody
_DETACHED_SEMITONES = 9  # and further than this above anything, it is the other hand's
_MELODY_STEP_US = 800_000  # a step this soon after a melody note continues the tune, even below middle C
_PHRASE_US = 2_000_000  # this soon after a melody note, so does any key above a held chord
_HALF_LIFE_US = 700_000  # of a note that no finger holds
_ARPEGGIO_US = 200_000  # with neither finger nor pedal on the bass, a longer silence ends its arpeggio
_ARPEGGIO_LEAP = 7  # a key this far above the bass is the next of an arpeggio, not the next bass
_KEY_FADE = 0.97  # a gesture at a time, the sense of key forgets old notes
_KEY_GAIN = 0.3
_FLOOR_US = 1_200_000  # how long a low note stays the floor under higher bass notes
_FLOOR_DEPTH = 5
_SURE_CHANCE = 0.75
_FAIR_CHANCE = 0.45  # enough when the left hand strikes three keys at once, and so expects an answer
_KNOWN_COUNT = 0.5  # a change that the song has made this often needs no third key
_PLAIN_SUFFIXES = ("", "m", "7")


class _Note(NamedTuple):
    key: int
    time_us: int
    is_melody: bool


class Touch(NamedTuple):
    """One gesture, and what was sounding under it."""

    time_us: int
    struck: Keys
    held: Keys  # down from before
    pedalled: Keys


class PianoMemory(NamedTuple):
    """What has been heard. Immutable, so that a gesture can be tried, or heard again, from the same start."""

    chord: Chord | None = None
    bass: int | None = None
    notes: tuple[_Note, ...] = ()  # since that bass note; the latest of each key
    is_decided: bool = False  # a chord has been found on that bass note, and its third was no guess
    melody: _Note | None = None
    familiarity: tuple[float, ...] = (0.0,) * 12
    floor: _Note | None = None
    states_chords: bool = True  # the last chord was a shape under the fingers, and not inferred
    habits: SongHabits = SongHabits()
    alberti: Alberti = Alberti()

    def is_melody(self, key: int) -> bool:
        return any(note.key == key and note.is_melody for note in self.notes)


def hear(memory: PianoMemory, touch: Touch) -> tuple[PianoMemory, Chord | None]:
    """The memory after this gesture, and the chord that it makes, if any, over its lowest note."""
    harmony = harmony_keys(memory, touch)
    held = _held_harmony(memory, touch)
    if len(harmony) > 1 or spells_chord(held):
        memory = memory._replace(alberti=Alberti())
    else:
        alberti, figure = memory.alberti.after(touch.time_us, min(touch.struck))
        if (
            figure
            and figure.keys <= touch.held | touch.struck
            and not memory.alberti.is_playing(touch.time_us)
        ):
            # The fingers hold the whole chord, which is heard as any other is.
            alberti, figure = Alberti(), None
        memory = memory._replace(alberti=alberti)
        if figure:
            return _after_figure(_noting(memory, touch, figure.keys), touch, figure)
        if alberti.is_playing(touch.time_us):
            # Its upper notes are no new bass notes, so the chord waits for the figure.
            return _noting(memory, touch, harmony), None
    if harmony and _is_new_bass(memory, touch, harmony):
        if memory.bass is not None and memory.chord:
            memory = memory._replace(habits=memory.habits.after_bass(memory.bass, triad_of(memory.chord)))
        kept = tuple(note for note in memory.notes if note.key in touch.held)
        memory = memory._replace(bass=min(harmony), notes=kept, is_decided=False)
        memory = memory._replace(floor=_floor(memory.floor, _Note(min(harmony), touch.time_us, False)))
    memory = _noting(memory, touch, harmony)
    if (bass := memory.bass) is None or (memory.is_decided and not harmony):
        return memory, None
    played = _played_chord(harmony, held, bass)
    is_stated = played is not None and _is_stated(memory, played, harmony, held)
    chord = played if is_stated else _inferred_chord(memory, touch, bass, played)
    if chord is None:
        return memory, None
    heard = {(note.key - chord.root) % 12 for note in memory.notes}
    is_decided = chord.type.third in heard or chord is played
    if chord != memory.chord or is_stated:
        memory = memory._replace(states_chords=chord is played)
    return _changed_to(memory, chord, bass)._replace(is_decided=is_decided), chord


def _after_figure(memory: PianoMemory, touch: Touch, figure: Figure) -> tuple[PianoMemory, Chord]:
    notes = tuple(_Note(key, touch.time_us, False) for key in sorted(figure.keys))
    memory = memory._replace(bass=min(figure.keys), notes=notes, is_decided=True, states_chords=False)
    return _changed_to(memory, figure.chord, min(figure.keys)), figure.chord


def harmony_keys(memory: PianoMemory, touch: Touch) -> Keys:
    """The keys of a gesture that are accompaniment, not melody."""
    lowest = min(touch.struck)
    held = _held_harmony(memory, touch)
    is_mid_phrase = memory.melody is not None and touch.time_us - memory.melody.time_us < _PHRASE_US
    reach = 0 if is_mid_phrase or lowest >= MIDDLE_C else _STACKED_SEMITONES
    if spells_chord(held) and lowest > max(held) + reach:
        return frozenset()
    if note_count(touch.struck) >= 3:
        keys = _without_melody(touch.struck)
        is_ornament = lowest >= MIDDLE_C and not spells_chord(keys)
        return frozenset() if is_ornament else keys
    if len(touch.struck) == 1 and _is_melody_note(memory, touch.time_us, lowest):
        return frozenset()
    return frozenset(key for key in touch.struck if key < MIDDLE_C)


def _is_melody_note(memory: PianoMemory, time_us: int, key: int) -> bool:
    last = memory.melody
    if last and time_us - last.time_us < _MELODY_STEP_US and abs(key - last.key) <= 2:
        return True
    top = max((note.key for note in memory.notes if not note.is_melody), default=key)
    return memory.is_decided and key - top > _DETACHED_SEMITONES


def _without_melody(keys: Keys) -> Keys:
    while len(keys) > 1 and max(keys) >= MIDDLE_C:
        under = keys - {max(keys)}
        gap = max(keys) - max(under)
        adds_nothing = not spells_chord(keys) or note_count(keys) == note_count(under)
        tops_a_chord = note_count(under) >= 3 and (gap > _STACKED_SEMITONES or adds_nothing)
        if not tops_a_chord and gap <= _DETACHED_SEMITONES:
            break
        keys = under
    return keys


def _held_harmony(memory: PianoMemory, touch: Touch) -> Keys:
    return frozenset(note.key for note in memory.notes if not note.is_melody and note.key in touch.held)


def _is_new_bass(memory: PianoMemory, touch: Touch, harmony: Keys) -> bool:
    bass, key = memory.bass, min(harmony)
    if bass is None or key <= bass:
        return True
    if bass in touch.held:
        return spells_chord(harmony) and note_count(_held_harmony(memory, touch)) >= 3
    is_pedalled = bass in touch.pedalled
    if spells_chord(harmony):
        # The chord that follows a lone bass note, as in a stride or a waltz, stands on it.
        return memory.is_decided and not (is_pedalled and bass % 12 in {key % 12 for key in harmony})
    is_foreign = memory.is_decided and memory.chord and key % 12 not in memory.chord.pitch_classes
    if is_pedalled:
        return key - bass <= 2 or bool(is_foreign and key - bass < _ARPEGGIO_LEAP)
    last_us = max((note.time_us for note in memory.notes if not note.is_melody), default=0)
    return key - bass < _ARPEGGIO_LEAP or touch.time_us - last_us > _ARPEGGIO_US


def _noting(memory: PianoMemory, touch: Touch, harmony: Keys) -> PianoMemory:
    fresh = [_Note(key, touch.time_us, key not in harmony) for key in sorted(touch.struck)]
    familiarity = [level * _KEY_FADE for level in memory.familiarity]
    for pitch in {key % 12 for key in touch.struck}:
        familiarity[pitch] += (1 - familiarity[pitch]) * _KEY_GAIN
    return memory._replace(
        notes=(*(note for note in memory.notes if note.key not in touch.struck), *fresh),
        melody=fresh[-1] if fresh[-1].is_melody else memory.melody,
        familiarity=tuple(familiarity),
    )


def _played_chord(harmony: Keys, held: Keys, bass: int) -> Chord | None:
    """The shape under the fingers, if it was struck whole or lies within one hand."""
    if not harmony:
        return None
    if spells_chord(harmony):
        hand = harmony | {bass} if spells_chord(harmony | {bass}) else harmony
    else:
        hand = likeliest_keys(harmony, held, Fingering.STANDARD, _FEWEST_KEYS)
        if max(hand) - min(hand) >= 12:
            return None
    chord = exact_chord(hand) if note_count(hand) >= 3 else None
    return chord.over(min(hand)) if chord else None


def _is_stated(memory: PianoMemory, played: Chord, harmony: Keys, held: Keys) -> bool:
    """Whether to take a shape at its word. Amid broken chords, an unusual one is more often passing notes."""
    if not spells_chord(harmony):
        return memory.states_chords and bool(
            held if memory.is_decided else held - {memory.bass}
        )  # A legato change.
    if not memory.states_chords:
        return not memory.is_decided and played.type.suffix in _PLAIN_SUFFIXES and played.bass == played.root
    if memory.is_decided:
        return held == {memory.bass} and played.type.suffix in _PLAIN_SUFFIXES
    return (
        played.bass == played.root
        or played.type.suffix in _PLAIN_SUFFIXES
        or max(harmony) - min(harmony) < 12
    )


def _is_broken_chord(keys: Keys) -> bool:
    """A chord moves by leaps, where a tune moves by steps."""
    return spells_chord(keys) and not any(key + 1 in keys or key + 2 in keys for key in keys)


def _floor(floor: _Note | None, bass: _Note) -> _Note:
    is_under = floor and bass.time_us - floor.time_us < _FLOOR_US and bass.key - floor.key >= _FLOOR_DEPTH
    return floor if floor and is_under else bass


def _changed_to(memory: PianoMemory, chord: Chord, bass: int) -> PianoMemory:
    old, new = triad_of(memory.chord) if memory.chord else None, triad_of(chord)
    habits = memory.habits if old == new else memory.habits.after_change(old, new, bass)
    return memory._replace(chord=chord, habits=habits)


def _inferred_chord(memory: PianoMemory, touch: Touch, bass: int, played: Chord | None) -> Chord | None:
    """None while the notes leave room for doubt. The band is better off on the old chord than on a guess."""
    sounding = (touch.struck | touch.held | touch.pedalled).intersection(note.key for note in memory.notes)
    is_tune = bass >= _LOWEST_MELODY_KEY and not _is_broken_chord(sounding)
    is_early = not played and len(sounding) < _FEWEST_KEYS
    if not played and is_tune:
        return None
    evidence = _evidence(memory, touch, bass, played)
    triad, chance = likeliest_triad(evidence)
    is_deliberate = memory.states_chords and sum(key < MIDDLE_C for key in touch.struck) >= _FEWEST_KEYS
    if memory.chord and chance < (_FAIR_CHANCE if is_deliberate else _SURE_CHANCE):
        return None
    change = (triad_of(memory.chord) if memory.chord else None, triad_of(triad))
    if is_early and memory.habits.changes.get(change, 0) < _KNOWN_COUNT:
        return None
    if played and triad_of(played) == triad_of(triad):
        return played
    chord, present = with_seventh(triad, evidence), memory.chord
    # A chord keeps its colour while it lasts, though not every figure plays the seventh again.
    if (
        present
        and chord is triad
        and triad.root == present.root
        and triad.pitch_classes <= present.pitch_classes
    ):
        chord = present.over(present.root)
    return chord.over(bass) if bass % 12 in chord.pitch_classes else chord


def _evidence(memory: PianoMemory, touch: Touch, bass: int, played: Chord | None) -> Evidence:
    harmony, melody = [0.0] * 12, [0.0] * 12
    for note in memory.notes:
        age_us = 0 if note.key in touch.held else touch.time_us - note.time_us
        weights = melody if note.is_melody else harmony
        weights[note.key % 12] = max(weights[note.key % 12], 0.5 ** (age_us / _HALF_LIFE_US))
    floor = memory.floor.key if memory.floor else bass
    habits = memory.habits
    on_this_bass = {triad: count for (key, triad), count in habits.chords_on_bass.items() if key == bass}
    return Evidence(
        harmony,
        melody,
        memory.familiarity,
        bass % 12,
        floor % 12,
        habits.height_of(bass),
        played,
        memory.chord,
        habits.changes,
        on_this_bass,
    )
