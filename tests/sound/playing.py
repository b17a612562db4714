"""Plays scores into a Synth. A score is messages, with a number wherever the time moves on to that second."""

import atexit
import ctypes
import functools
import shutil
import tempfile
from pathlib import Path

import numpy as np

from arranger.gs.module.parameters import BLOCK_CHANNELS, PARAMETERS
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import data_set
from arranger.midi.messages import Port, control_change, note_off, note_on, program_change
from arranger.sound.synth import Synth
from tests.sound.bank_files import STANDARD, write_bank
from tests.sound.listening import RATE_HZ

DRUMS = 9
GS_RESET = Reset.GS_RESET.value
_ADDRESS, _LONG = ctypes.c_void_p, ctypes.c_ulong
_CALLBACK = ctypes.CFUNCTYPE(ctypes.c_int, _ADDRESS, _ADDRESS, _LONG, _ADDRESS, _LONG, _ADDRESS)


@functools.cache
def standard_bank():
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return write_bank(Path(folder, "standard.sf2"), STANDARD)


def on(key=69, velocity=127, channel=0):
    return note_on(channel, key, velocity)


def off(key=69, channel=0):
    return note_off(channel, key)


def cc(control, value, channel=0):
    return control_change(channel, control, value)


def program(number, channel=0):
    return program_change(channel, number)


def rpn(number, msb, lsb=None, channel=0):
    fine = [] if lsb is None else [cc(38, lsb, channel)]
    return [cc(101, 0, channel), cc(100, number, channel), cc(6, msb, channel), *fine]


def nrpn(msb, lsb, value, channel=0):
    return [cc(99, msb, channel), cc(98, lsb, channel), cc(6, value, channel)]


def raw(text):
    return bytes.fromhex(text)


def address_of(name, channel=0, port=Port.SONG, drum_map=0, key=0):
    text = PARAMETERS[name].address.replace("x", f"{BLOCK_CHANNELS.index(channel):X}")
    address = bytes.fromhex(text.replace("m", str(drum_map)).replace("rr", f"{key:02X}"))
    return bytes((address[0] + 0x10 * port, *address[1:]))


def gs(name, value, **owner):
    return data_set(address_of(name, **owner), PARAMETERS[name].encode(value))


def new_synth(banks=None, dry=True, **options):
    synth = Synth(banks or [standard_bank()], RATE_HZ, **options)
    synth.set_song_playing(True)
    for part in [(port, channel) for port in Port for channel in range(16)] if dry else ():
        synth.send(0, part[0], cc(91, 0, part[1]))
    return synth


def send_score(synth, score, port=Port.SONG):
    frame = 0
    for step in score:
        if isinstance(step, int | float):
            frame = round(step * synth.rate_hz)
        else:
            for data in step if isinstance(step, list) else [step]:
                synth.send(frame, port, data)


def play(*score, seconds=0.5, port=Port.SONG, synth=None, **options):
    """With the reverb sends at 0, unless `dry` is False, and with the latency taken out."""
    synth = synth or new_synth(**options)
    send_score(synth, score, port)
    return synth.render(round(seconds * synth.rate_hz) + synth.latency_frames)[synth.latency_frames :]


def pull(synth, frames, flags=0):
    """Calls the callback as PortAudio would."""
    audio, callback = np.full((frames, 2), np.nan, np.float32), _CALLBACK(synth.callback_address)
    assert callback(None, audio.ctypes.data, frames, None, flags, synth.userdata_address) == 0
    return audio
