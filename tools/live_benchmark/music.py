"""What is played while the instrument is measured."""

import itertools
import random

from arranger.engine.engine import Engine
from arranger.engine.outputs import Sound
from arranger.midi.messages import is_note_on
from arranger.midi.sounds.patches import named_patches
from arranger.style.library.library import StyleLibrary
from live_benchmark.probes import CYCLES_PER_S

SETTLING_S = 3
CHORDS = ((48, 52, 55), (45, 48, 52), (41, 45, 48), (43, 47, 50, 53))
LOWEST_TUNE_KEY = 72
EFFECTS = ("rotary", "overdrive", "delay", "chorus", "guitar-amp", "tape-echo", "slicer")


def two_hands(seconds, first=()):
    """About nine short notes a second, at no fixed place in the beat, and a chord every two seconds."""
    chance, events = random.Random(1), list(first)
    cycle, end = SETTLING_S * CYCLES_PER_S, (SETTLING_S + seconds) * CYCLES_PER_S
    for bar, chord in zip(range(cycle, end, 2 * CYCLES_PER_S), itertools.cycle(CHORDS)):
        for key in chord:
            events += [(bar + chance.randrange(6), 0x90, key, 90), (bar + CYCLES_PER_S, 0x80, key, 64)]
    # Round the circle of fourths, so that a message that arrives can be told from those before and after it.
    keys = itertools.cycle(LOWEST_TUNE_KEY + 5 * step % 12 for step in range(12))
    while (cycle := cycle + chance.randrange(34, 50)) < end:
        key = next(keys)
        events += [(cycle, 0x90, key, 100), (cycle + 8, 0x80, key, 64)]
    return sorted(events)


def fill_style_cache():
    """Or the first seconds would measure the reading of every style, which only a first start does."""
    library = StyleLibrary()
    for entry in library.entries():
        library.load(entry.id)


def fullest_style():
    library = StyleLibrary()

    def notes(entry):
        engine = Engine(library)
        for command in (f"style {entry.id}", "main d", "chord C", "start"):
            engine.command(0, command)
        engine.advance(20_000_000)
        return sum(isinstance(output, Sound) and is_note_on(output.data) for output in engine.take())

    return max(library.entries(), key=notes).id


def stage_changes():
    chance, styles = random.Random(2), [entry.id for entry in StyleLibrary().entries()]
    sounds = list(named_patches(False))
    for style in itertools.cycle(styles):
        yield f"style {style}"
        yield f"sound upper1 {chance.choice(sounds)}"
        yield f"fill {chance.choice('abcd')}"
        yield f"pad {chance.randint(1, 4)} loop"
        yield f"effect upper1 {chance.choice(EFFECTS)}"
        yield f"harmonist {chance.choice(('small', 'ensemble'))}"
        yield f"pad {chance.randint(1, 4)} once"
        yield f"effect acc1 {chance.choice(EFFECTS)}"
