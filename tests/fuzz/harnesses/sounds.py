"""Sound banks, their samples, and a singer's recording."""

from contextlib import closing
from pathlib import Path

import numpy as np

from arranger.errors import ArrangerError
from arranger.offline.voice_file import VoiceFile
from arranger.sound.banks.bank_file import BankFile
from arranger.sound.banks.sfz.audio_files import describe
from arranger.sound.synth import Synth
from tests.fuzz.harnesses.bench import saved
from tests.sound.playing import standard_bank
from tests.sound.sfz_files import write_sfz

_RATE_HZ, _VOICES = 22_050, 16
_MESSAGES = ("90 00 7F", "90 3C 40", "90 7F 01", "99 24 7F", "B0 01 7F", "B0 40 7F", "80 3C 00")


def soundfont(data):
    yield from _bank(saved("fuzzed.sf2", data))


def sfz(data):
    if not Path("69.wav").exists():
        write_sfz(Path(), "<region> sample=69.wav key=$KEY", "more.txt")
    yield from _bank(saved("fuzzed.sfz", data))


def sample(data):
    if not describe(saved("fuzzed.wav", data)):
        raise ArrangerError("this sample cannot be played.")
    yield from _bank(saved("sample.sfz", b"<region> sample=fuzzed.wav pitch_keycenter=sample"))


def song_bank(data):
    synth = Synth([standard_bank()], _RATE_HZ, _VOICES)
    synth.set_song_playing(True)
    synth.set_song_bank(saved("fuzzed.rmi", data))
    yield
    _play(synth)


def voice(data):
    with closing(VoiceFile(saved("voice.wav", data), _RATE_HZ)) as file:
        for first in range(-100, 1000, 256):
            block = file.read(first, 256)
            assert len(block) == 256
            assert np.isfinite(block).all()
    yield


def _bank(path):
    BankFile(path, [])
    yield
    _play(Synth([path], _RATE_HZ, _VOICES))


def _play(synth):
    for frame, message in enumerate(_MESSAGES):
        synth.send(frame * 100, 0, bytes.fromhex(message))
    assert abs(synth.render(1024)).max() <= 1
