"""What the chord tutor shows: the keys for the chord on display, or for a chart's next."""

from collections.abc import Iterator
from typing import NamedTuple

from arranger.engine.instrument import Instrument
from arranger.harmony.chord import Chord
from arranger.harmony.tutor import lesson_for

_BARS_AHEAD = 16


class TutorStatus(NamedTuple):
    chord: str
    """This and `gives` are named as they sound. The keys are those to press, before any transposing."""
    keys: tuple[int, ...]
    gives: str
    is_next: bool


def tutor_status(it: Instrument) -> TutorStatus | None:
    if it.tutor == "off":
        return None
    coming = next(_coming_chords(it), None) if it.tutor == "next" else None
    if (chord := coming or it.chord.played) is None:
        return None
    reader, semitones = it.left_hand.reader, it.chord.transpose
    keys, gives = lesson_for(chord, reader.fingering, it.keyboard.split_key, reader.bass_inversion)
    return TutorStatus(
        chord.transposed(semitones).symbol, keys, gives.transposed(semitones).symbol, bool(coming)
    )


def _coming_chords(it: Instrument) -> Iterator[Chord]:
    if it.guide is None:
        held = it.chord.played if it.transport.running else None
        if it.sheet.is_following and (coming := it.sheet.coming_chord(held)):
            yield coming
        return
    run, bar, is_running = (
        it.guide.run,
        it.conductor.bar,
        it.transport.running and it.conductor.bar.number >= 0,
    )
    number = bar.number if is_running else it.place.paused_bar or run.first_bar
    past_ticks = it.transport.position_tick - bar.start_tick if is_running else -1
    for _ in range(_BARS_AHEAD):
        for tick, chord in run.changes(number, it.guide.meter(number) or it.form.meter):
            if chord and tick > past_ticks and not (is_running and chord == it.chord.played):
                yield chord
        number, past_ticks = it.guide.bar_after(number), -1
