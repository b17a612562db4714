"""Times each second of a chord dying away. Denormal numbers would make a late second slower than the first.

python tools/benchmark_tails.py BANK

Then each insertion effect, behind an equalizer, is timed with sound in it and after its part is turned down.
"""

import sys
import time
from pathlib import Path
from statistics import median

from arranger.gs.effects import effect_memory
from arranger.gs.effects.effect_types import effect_types
from arranger.gs.effects.equalizer import Gains
from arranger.gs.module.effect_addresses import output_message, routing_message, slot_message
from arranger.midi.exclusive.sysex import data_set, to_septets
from arranger.midi.messages import Port
from arranger.sound.synth import Synth

RATE_HZ, RUNS, MOST_SECONDS = 44100, 9, 120
# The longest reverb, darkened, and a chorus that feeds both itself and the delay.
EFFECTS = {"40 01 32": 7, "40 01 34": 127, "40 01 39": 7, "40 01 3B": 100, "40 01 40": 127}
# A closed filter, and both sends up.
CONTROLS = {74: 0, 91: 127, 93: 127}
KEYS = range(36, 96, 2)
ORGAN, EFFECT_SECONDS = 19, 12


def second_ms(synth):
    began = time.thread_time()
    synth.render(RATE_HZ)
    return (time.thread_time() - began) * 1000


def tail_ms(bank, is_released):
    """The CPU time of each second of a piano chord, until all is silent."""
    synth = Synth([bank], RATE_HZ)
    messages = [data_set(bytes.fromhex(address), bytes([value])) for address, value in EFFECTS.items()]
    messages += [bytes((0xB0, *control)) for control in CONTROLS.items()]
    for data in [*messages, *(bytes((0x90, key, 100)) for key in KEYS)]:
        synth.send(0, 0, data)
    # Reading the samples from disk must not count towards the first second.
    synth.render(RATE_HZ)
    if is_released:
        synth.send(2 * RATE_HZ, 0, bytes((0xB0, 123, 0)))
    times = []
    while not synth.is_silent and len(times) < MOST_SECONDS:
        times.append(second_ms(synth))
    return times


def effect_ms(bank, kind):
    """The CPU time of a second of sound, then of each silent one. The key stays down, so nothing sleeps."""
    synth = Synth([bank], RATE_HZ)
    for data in (
        slot_message(0, effect_memory.TYPE, to_septets(kind.number, 2)),
        routing_message(Port.SONG, 0, effect_memory.PART_SLOT, bytes((1,))),
        output_message(Port.SONG, 0, effect_memory.EQUALIZER, Gains(9, -9, 9).data),
        *map(bytes, ((0xC0, ORGAN), (0xB0, 91, 0), (0x90, 60, 100))),
    ):
        synth.send(0, 0, data)
    synth.send(2 * RATE_HZ, 0, bytes((0xB0, 11, 0)))
    synth.render(RATE_HZ)
    return [second_ms(synth) for _ in range(1 + EFFECT_SECONDS)]


def slowdown(bank, kind):
    """Of the slowest silent second. Each run is set against its own second of sound."""
    runs = [effect_ms(bank, kind) for _ in range(RUNS)]
    return max(map(median, zip(*([ms / first for ms in later] for first, *later in runs), strict=True)))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    for name, is_released in (("held", False), ("released", True)):
        runs = [tail_ms(Path(sys.argv[1]), is_released) for _ in range(RUNS)]
        first, *later = map(median, zip(*runs, strict=True))
        print(f"{name}: {first:.1f} ms for the first second, and then", *(f"{ms:.1f}" for ms in later))
    slowdowns = {kind.name: slowdown(Path(sys.argv[1]), kind) for kind in effect_types().values()}
    worst = max(slowdowns, key=slowdowns.get)
    print(
        f"insertion effects: the slowest silent second takes {median(slowdowns.values()):.2f} times",
        f"one of sound at the median, and {slowdowns[worst]:.2f} times at worst ({worst})",
    )
