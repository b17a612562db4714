"""What the scripts that measure the sound engine beside FluidSynth have in common."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import mido
import soundfile

from arranger.midi.exclusive.sysex import data_set
from arranger.sound.synth import Synth

RATE_HZ = 44100
_TICKS_PER_SECOND = 960
# Reverb level and chorus level to 0, and a master volume that leaves the limiter idle.
_DRY = {"40 01 33": 0, "40 01 3A": 0, "40 00 04": 56}


def write_song(path, timed_messages, length_seconds):
    """`timed_messages` are (seconds, bytes) in order."""
    track, last_tick = mido.MidiTrack(), 0
    # FluidSynth goes on rendering for as long as any note is held.
    ending = [(length_seconds, bytes((0xB0 | channel, 123, 0))) for channel in range(16)]
    for seconds, data in [*timed_messages, *ending]:
        tick = round(seconds * _TICKS_PER_SECOND)
        track.append(mido.Message.from_bytes(data, time=tick - last_tick))
        last_tick = tick
    mido.MidiFile(type=0, ticks_per_beat=_TICKS_PER_SECOND // 2, tracks=[track]).save(path)


def fluidsynth_command(bank, song, output, effects=True, sample_format="s16"):
    if not shutil.which("fluidsynth"):
        sys.exit("This needs FluidSynth: apt-get install fluidsynth")
    switch = str(int(effects))
    options = ["-ni", "-q", "-r", RATE_HZ, "-R", switch, "-C", switch, "-o", "synth.polyphony=256"]
    # Or it would also load the system's bank.
    options += ["-o", "synth.default-soundfont=", "-O", sample_format, "-T", "wav", "-F", output]
    return [str(word) for word in ("fluidsynth", *options, bank, song)]


def arranger_command(bank, song, output):
    program = Path(sys.executable).with_name("arranger")
    return [str(word) for word in (program, "render", song, "--soundfont", bank, "-o", output)]


def render_dry_here(bank, timed_messages, length_seconds):
    synth = Synth([bank], RATE_HZ)
    for address, value in _DRY.items():
        synth.send(0, 0, data_set(bytes.fromhex(address), bytes([value])))
    for seconds, data in timed_messages:
        synth.send(round(seconds * RATE_HZ), 0, data)
    return synth.render(round(length_seconds * RATE_HZ))[synth.latency_frames :]


def render_dry_in_fluidsynth(bank, timed_messages, length_seconds):
    with tempfile.TemporaryDirectory() as folder:
        song, output = Path(folder, "song.mid"), Path(folder, "song.wav")
        write_song(song, timed_messages, length_seconds)
        command = fluidsynth_command(bank, song, output, effects=False, sample_format="float")
        subprocess.run(command, check=True, capture_output=True, timeout=300)
        return soundfile.read(output, dtype="float32")[0]
