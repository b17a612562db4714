"""An evening's playing leaves the engine no larger than it began."""

import gc
import random
import sys
from types import FunctionType, ModuleType

from arranger.engine.engine import Engine
from arranger.midi.messages import Port
from arranger.style.library.library import StyleLibrary
from arranger.style.model.style import Style
from tests.engine.rig import Rig

CHORDS = ["C3 E3 G3", "F2 A2 C3", "G2 B2 D3 F3", "A2 C3 E3"]
COMMANDS = ["fill a", "fill b", "main c", "break", "intro", "tap", "part bass toggle", "volume acc1 80"]


def size_in_bytes(engine):
    seen, waiting, size = set(), [engine], 0
    while waiting:
        thing = waiting.pop()
        if id(thing) not in seen and not isinstance(thing, type | ModuleType | FunctionType | Style):
            seen.add(id(thing))
            size += sys.getsizeof(thing)
            waiting += gc.get_referents(thing)
    return size


def hourly_sizes(rig, tempo_bpm, is_slaved, clocks_per_chord):
    """Chords, a melody, a pedal, pads that never end their notes, and a DAW that loops."""
    rng, sizes = random.Random(0), []
    rig.do("part harmony on").midi("FA")
    while len(sizes) < 8:
        rig.lift().press(f"{rng.choice(CHORDS)} E5").keys("B0 40 00", "B0 40 7F").midi("9F 24 40")
        rig.do(rng.choice(COMMANDS), f"tempo {tempo_bpm}")
        if is_slaved:
            rig.clocks(clocks_per_chord, tempo_bpm).midi(*["FC", "F2 10 00", "FB"] * (rng.random() < 0.2))
        else:
            rig.at(rig.now + clocks_per_chord * 2.5 / tempo_bpm)
        rig.engine.take()
        if rig.now >= 3600 * (len(sizes) + 1):
            sizes.append(size_in_bytes(rig.engine))
    return sizes


def test_eight_hours_take_no_more_memory_than_two():
    rig = Rig("send-clock off")
    sizes = hourly_sizes(rig, 20, is_slaved=False, clocks_per_chord=96)
    assert rig.engine.running
    assert max(sizes[2:]) < sizes[1] + 12_000


def test_what_the_band_keeps_of_its_voicings_and_bass_lines_soon_stops_growing():
    """Those caches belong to no engine, so they are measured by the whole program's count of blocks."""
    for name, module in tuple(sys.modules.items()):
        for thing in vars(module).values() if name.startswith("arranger.style.fitting") else ():
            getattr(thing, "cache_clear", bool)()
    rng, engine, blocks = random.Random(0), Engine(StyleLibrary()), []
    for command in ("style swing", "tempo 240", "main d", "start"):
        engine.command(0, command)
    for beat in range(1500):
        root, kind = (
            rng.choice("CDEFGAB") + rng.choice(("", "b")),
            rng.choice(("", "m", "7", "m7", "maj7", "9")),
        )
        engine.command(beat * 250_000, f"chord {root}{kind}")
        engine.take()
        if beat % 500 == 499:
            gc.collect()
            blocks.append(sys.getallocatedblocks())
    assert blocks[2] < blocks[1] + 5000


def test_pads_that_never_end_their_notes_leave_no_flood_of_ends():
    rig = Rig().midi(*["9F 24 40"] * 1000).at(1).finish()
    assert 0 < rig.heard(Port.SONG, 1).count("8F 24 40") <= 32
