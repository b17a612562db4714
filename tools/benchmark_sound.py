"""Measures the sound engine's CPU time beside FluidSynth's. Runs alternate, and each figure is a median.

python tools/benchmark_sound.py voices BANK         256 held voices, start-up subtracted
python tools/benchmark_sound.py songs BANK SONG...  whole songs to WAV, whole process
python tools/benchmark_sound.py effects BANK        four effects and 23 equalizers, against none
python tools/benchmark_sound.py cores BANK          1,200 bars to WAV by the clock, on one core and on two
"""

import hashlib
import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from fluidsynth_peer import RATE_HZ, arranger_command, fluidsynth_command, write_song

from arranger.gs.effects import effect_memory
from arranger.gs.effects.e80_blocks import effect_messages
from arranger.gs.effects.effect_rows import Family
from arranger.gs.effects.effect_types import parse_any_effect
from arranger.gs.effects.equalizer import Gains
from arranger.gs.module.effect_addresses import output_message, routing_message, slot_message
from arranger.gs.module.state import PART_PLACES
from arranger.midi.exclusive.sysex import to_septets
from arranger.sound.synth import Synth

VOICES = 256
SHORT_SECONDS, LONG_SECONDS = 2, 42
STRINGS = 48
RACKS = {
    "usual": ("overdrive", "delay", "chorus", "rotary"),
    "heavy": ("lo-fi-2", "band-pass-delay", "keyboard-multi", "gate-reverb"),
    "usual E-80": ("e80-overdrive", "e80-delay", "e80-chorus", "e80-rotary"),
    "heavy E-80": ("sympathetic-resonance", "guitar-amp", "infinite-phaser", "lo-fi-noise"),
    "E-80 choruses and reverbs": ("send-chorus", "hall", "send-chorus", "hall"),
}


def cpu_seconds(command):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime - before.ru_utime + after.ru_stime - before.ru_stime


def alternating_rounds(commands, runs):
    return [[cpu_seconds(command) for command in commands] for _ in range(runs)]


def medians(rounds):
    return [median(times) for times in zip(*rounds, strict=True)]


def held_chord(bank):
    """Strings on every melodic channel, with both sends up, until exactly 256 voices sound."""
    channels = [channel for channel in range(16) if channel != 9]
    setup = ((0xC0, STRINGS), (0xB0, 7, 40), (0xB0, 91, 64), (0xB0, 93, 64))
    messages = [bytes((status | channel, *data)) for channel in channels for status, *data in setup]
    notes = (bytes((0x90 | channel, key, 90)) for key in range(40, 100, 2) for channel in channels)
    synth = Synth([bank], RATE_HZ, polyphony=2 * VOICES)
    for data in messages:
        synth.send(0, 0, data)
    while synth.voice_count < VOICES:
        messages.append(next(notes))
        synth.send(0, 0, messages[-1])
        synth.render(128)
    synth.render(LONG_SECONDS * RATE_HZ)
    if synth.voice_count != VOICES:
        sys.exit(f"This bank's strings give {synth.voice_count} held voices, not {VOICES}.")
    return [(0, data) for data in messages]


def voices(folder, bank):
    chord, commands = held_chord(bank), []
    for seconds in (SHORT_SECONDS, LONG_SECONDS):
        song = folder / f"{seconds}.mid"
        write_song(song, chord, seconds)
        commands += [make(bank, song, folder / "out.wav") for make in (arranger_command, fluidsynth_command)]
    ns_per_second = 1e9 / (VOICES * (LONG_SECONDS - SHORT_SECONDS) * RATE_HZ)
    rounds = [
        ((our_long - our_short) * ns_per_second, (their_long - their_short) * ns_per_second)
        for our_short, their_short, our_long, their_long in alternating_rounds(commands, runs=9)
    ]
    # A shared machine's speed drifts, so each run is set against the peer's next to it.
    ratios = [theirs / ours for ours, theirs in rounds]
    print("ns per voice and frame: arranger {:.2f}, FluidSynth {:.2f}".format(*medians(rounds)))
    print(f"{median(ratios):.2f} times, from {min(ratios):.2f} to {max(ratios):.2f}")


def songs(folder, bank, *paths):
    # The first run of each may have to compile, or to read the bank from the disk.
    for make in (arranger_command, fluidsynth_command):
        cpu_seconds(make(bank, paths[0], folder / "out.wav"))
    times = []
    for path in paths:
        commands = [make(bank, path, folder / "out.wav") for make in (arranger_command, fluidsynth_command)]
        times.append(medians(alternating_rounds(commands, runs=3)))
        print(f"{path.name}: arranger {times[-1][0]:.2f} s, FluidSynth {times[-1][1]:.2f} s", flush=True)
    ours, theirs = (sum(column) for column in zip(*times, strict=True))
    ratios = [their_time / our_time for our_time, their_time in times]
    print(f"all: {ours:.1f} s against {theirs:.1f} s: {theirs / ours:.2f} times")
    print(f"the median song: {median(ratios):.2f} times, and the worst: {min(ratios):.2f}")


def cores(folder, bank):
    """Linux only, which can keep a process to some of its cores."""
    chart, output, digests = folder / "long.txt", folder / "out.wav", set()
    chart.write_text("C | Am | Dm7 | G7 | Em | A7 | F | G7\n" * 150)
    command = [*arranger_command(bank, chart, output), "--style", "bossa"]
    usable, rounds = sorted(os.sched_getaffinity(0)), {1: [], 2: []}
    cpu_seconds(command)
    for count in (1, 2) * 3:
        os.sched_setaffinity(0, usable[:count])
        began = time.perf_counter()
        rounds[count].append((cpu_seconds(command), time.perf_counter() - began))
        with output.open("rb") as file:
            digests.add(hashlib.file_digest(file, "sha256").digest())
    for count, runs in rounds.items():
        cpu, clock = medians(runs)
        print(f"{count} of the cores: {clock:.2f} s by the clock, {clock / cpu:.2f} of {cpu:.2f} s of CPU")
    print("every file is the same" if len(digests) == 1 else "THE FILES DIFFER")


def racked_synth(bank, names, voice_count):
    """Strings on all 23 parts. With `names`, every part has its equalizer on and four have an effect."""
    synth = Synth([bank], RATE_HZ, polyphony=2 * VOICES)
    for slot, effect in enumerate(map(parse_any_effect, names)):
        if effect.kind.family is not Family.GS:
            block = slot if effect.kind.is_insertion else effect_memory.SLOT_COUNT + slot
            for data in effect_messages(block, effect):
                synth.send(0, 0, data)
        else:
            synth.send(0, 0, slot_message(slot, effect_memory.TYPE, to_septets(effect.type_number, 2)))
        if effect.kind.is_insertion:
            synth.send(0, 0, routing_message(*PART_PLACES[slot], effect_memory.PART_SLOT, bytes((slot + 1,))))
    for port, channel in PART_PLACES:
        for status, *data in ((0xB0, 0, 121), (0xC0, STRINGS), (0xB0, 7, 40), (0xB0, 93, 64)):
            synth.send(0, port, bytes((status | channel, *data)))
        if names:
            synth.send(0, 0, output_message(port, channel, effect_memory.EQUALIZER, Gains(3, -2, 4).data))
    notes = (
        (port, bytes((0x90 | channel, key, 90))) for key in range(40, 100) for port, channel in PART_PLACES
    )
    while synth.voice_count < voice_count:
        synth.send(0, *next(notes))
        synth.render(128)
    return synth


def effects(_folder, bank):
    def render_seconds(synth):
        before = time.process_time()
        synth.render(2 * RATE_HZ)
        return (time.process_time() - before) / 2

    for voice_count in (VOICES, VOICES // 4):
        synths = [racked_synth(bank, names, voice_count) for names in ((), *RACKS.values())]
        rounds = [[render_seconds(synth) for synth in synths] for _ in range(15)]
        plain, *racked = medians(rounds)
        for name, seconds in zip(RACKS, racked, strict=True):
            print(f"{voice_count} voices, {name}: {seconds:.2%} CPU, {seconds / plain:.2f} times {plain:.2%}")


if __name__ == "__main__":
    measures = {measure.__name__: measure for measure in (voices, songs, effects, cores)}
    if len(sys.argv) < 3 + ("songs" in sys.argv[1:2]) or sys.argv[1] not in measures:
        sys.exit(__doc__)
    # An installed copy has its bytecode.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as scratch:
        measures[sys.argv[1]](Path(scratch), *map(Path, sys.argv[2:]))
