"""Plays random messages on damaged and outlandish banks: `python -m tests.sound.fuzzing FIRST_SEED COUNT`.

With NUMBA_BOUNDSCHECK=1 a kernel that steps outside an array raises IndexError.
"""

import random
import sys
import tempfile
from pathlib import Path

import numpy as np

from arranger.errors import ArrangerError
from arranger.gs.effects.e80_blocks import block_message
from arranger.gs.effects.effect_types import effect_types
from arranger.gs.module.effect_addresses import output_message, routing_message, slot_message
from arranger.gs.module.parameters import PARAMETERS
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import data_set, to_septets
from arranger.midi.messages import Port, program_change
from arranger.sound.memory.generators import GENERATOR_NUMBERS
from arranger.sound.synth import Synth
from tests.sound.bank_files import NOISE, Sample, bank_bytes, zone
from tests.sound.playing import address_of, cc, on, standard_bank

CHANNELS = (0, 3, 9)
EXTREMES = (-32768, -12000, -500, -3, -1, 0, 1, 2, 3, 60, 127, 1200, 13500, 32767)
SOURCES = (0, 2, 3, 10, 13, 14, 16, 127, 0x81, 0x82, 0x87)
FREE_GENERATORS = [
    name for name in GENERATOR_NUMBERS if name not in ("sample", "key_range", "velocity_range")
]


def outlandish_zone(chance):
    length = chance.choice((1, 2, 3, 5, 40, 3000))
    loop = (chance.randrange(length + 3), chance.randrange(length + 3))
    sample = Sample(NOISE.frames[:length], loop, chance.randrange(256), chance.randrange(-128, 128))
    generators = {
        name: chance.choice(EXTREMES) for name in chance.sample(FREE_GENERATORS, chance.randrange(12))
    }

    def source():
        return chance.choice(SOURCES) | chance.randrange(17) << 8

    modulators = [
        (
            source(),
            chance.choice((chance.randrange(62), 0x8000 | chance.randrange(6))),
            chance.choice(EXTREMES),
            source(),
        )
        for _ in range(chance.randrange(8))
    ]
    return zone(sample, modulators, **{"sample_mode": chance.randrange(4)} | generators)


def damaged_bank(chance):
    presets = {preset: [outlandish_zone(chance) for _ in range(5)] for preset in ((0, 0), (0, 1), (128, 0))}
    overlays = {(0, 1): (None, *outlandish_zone(chance)[1:])}
    is_compressed = chance.random() < 0.05
    data = bytearray(bank_bytes(presets, overlays, is_compressed))
    first = 0 if is_compressed or chance.random() < 0.1 else data.index(b"pdta")
    for _ in range(chance.choice((0, 0, 3, 30))):
        data[chance.randrange(first, len(data))] = chance.choice((0, 0xFF, chance.randrange(256)))
    return data[: chance.randrange(len(data))] if chance.random() < 0.05 else data


def random_message(chance):
    def septets(count):
        return bytes(chance.choice((0, 1, 64, 127, chance.randrange(128))) for _ in range(count))

    channel, name = chance.choice(CHANNELS), chance.choice(list(PARAMETERS))
    slot = chance.randrange(5)
    universal = chance.choice(("04", "04 05 01 01 01 01", "08 08", "09 01", "09 03"))
    return chance.choice(
        (
            *[on(*septets(2), channel)] * 5,
            slot_message(slot, 0, to_septets(chance.choice(list(effect_types())), 2) + septets(29)),
            block_message(chance.randrange(9), 0, bytes((chance.randrange(chance.choice((6, 85))),))),
            block_message(chance.randrange(9), chance.randrange(1, 0x91), septets(16)),
            routing_message(Port.SONG, channel, 0x22, bytes((slot + 1,))),
            routing_message(Port.SONG, channel, 0x51, septets(11)),
            output_message(Port.SONG, channel, 0x32, septets(8)),
            program_change(channel, chance.choice((0, 16))),
            cc(
                chance.choice((1, 2, 5, 6, 38, 64, 65, 66, 69, 84, 91, 93, 98, 99, 100, 101)),
                *septets(1),
                channel,
            ),
            bytes((chance.choice((0x80, 0xA0, 0xB0, 0xE0)) | channel, *septets(2))),
            bytes((chance.choice((0xC0, 0xD0)) | channel, *septets(1))),
            data_set(address_of(name, channel, key=chance.randrange(128)), septets(chance.randrange(1, 6))),
            data_set(bytes((0x40, 1, chance.randrange(0x30, 0x41))), septets(2)),
            data_set(
                bytes((chance.choice((0x40, 0x41, 0x48, 0x49, 0x50)), *septets(2))),
                septets(chance.randrange(40)),
            ),
            b"\xf0\x7f\x7f" + bytes.fromhex(universal) + septets(chance.randrange(17)) + b"\xf7",
            chance.randbytes(chance.randrange(5))
            if chance.random() < 0.9
            else chance.choice(list(Reset)).value,
        )
    )


def fuzz(seed, folder):
    """Returns whether anything was heard."""
    chance = random.Random(seed)
    path = folder / f"{seed}.sf2"
    path.write_bytes(damaged_bank(chance))
    rate_hz, polyphony = chance.choice((8000, 44100, 192000)), chance.choice((1, 5, 256, 1024))
    try:
        synth = Synth([standard_bank(), path], rate_hz, polyphony, stems=seed % 4 == 0)
    except ArrangerError:
        return False
    for frame in sorted(chance.randrange(20_000) for _ in range(250)):
        synth.send(frame, chance.random() < 0.2, random_message(chance), at_once=chance.random() < 0.02)
    audio = synth.render_stems(24_000)[0] if seed % 4 == 0 else synth.render(24_000)
    assert np.abs(audio).max() <= 1, f"seed {seed}"
    return audio.any()


def assert_bounds_are_checked():
    synth = Synth([standard_bank()], 44100)
    synth._state["zones"]["length"] = 1
    synth.send(0, 0, on())
    try:
        synth.render(256)
    except IndexError:
        return
    sys.exit("Bounds are not being checked. Set NUMBA_BOUNDSCHECK=1.")


if __name__ == "__main__":
    assert_bounds_are_checked()
    first, count = map(int, sys.argv[1:])
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        print(
            sum(fuzz(seed, Path(scratch)) for seed in range(first, first + count)), "of", count, "were heard"
        )
