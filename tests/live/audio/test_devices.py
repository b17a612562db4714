import subprocess
import sys

import pytest

from arranger.live.audio.default_output import should_follow
from arranger.live.audio.devices import AudioError, Device, choose_output

DUPLEX = """
import ctypes, time
from arranger.live.audio.audio_device import AudioSystem, StreamPlan
from arranger.live.audio.audio_tap import CALLBACK
heard, system = [], AudioSystem()
callback = CALLBACK(lambda source, *_: heard.append(source) or 0)
microphone = next(device for device in system.all_devices() if device.input_channels and device.is_on("JACK"))
address = ctypes.cast(callback, ctypes.c_void_p).value
system.start(StreamPlan(system.find(None), microphone.rate_hz, address, 0, 0, input=microphone))
while not heard:
    time.sleep(0.01)
system.known = []
system.look_again(None)
print(bool(heard[0]), [device.name for device in system.known if device.is_default], flush=True)
system.stop()
"""
CARD = ("HDA Intel: Analog (hw:0,0) (ALSA)", "sysdefault (ALSA)")


def devices(*names):
    """A star marks the default."""
    return [Device(0, name.strip("*"), 48_000, name.startswith("*")) for name in names]


@pytest.mark.parametrize(
    ("wanted", "found"),
    [
        ("default", "default (ALSA)"),
        ("Default (alsa)", "default (ALSA)"),
        ("sysdefault", "sysdefault (ALSA)"),
        ("(hw:0,0) (ALSA)", CARD[0]),
        ("intel", CARD[0]),
        (None, "system (JACK)"),
    ],
)
def test_a_name_finds_its_own_device_before_one_that_only_holds_it(wanted, found):
    assert choose_output(wanted, devices(*CARD, "default (ALSA)", "*system (JACK)")).name == found


def test_the_bare_card_is_not_taken_for_a_sound_server_that_has_stopped():
    with pytest.raises(AudioError, match="no audio output is named"):
        choose_output("default (ALSA)", devices(*CARD))


def test_where_no_device_is_called_default_it_means_the_systems():
    assert choose_output("default", devices("A (MME)", "*B (Windows WASAPI)")).name == "B (Windows WASAPI)"


@pytest.mark.parametrize(
    ("playing", "first", "before", "after", "moves"),
    [
        ("speakers", "speakers", "*speakers", "speakers *phones", True),
        ("phones", "speakers", "speakers *phones", "*speakers", True),
        ("speakers", "speakers", "*speakers hdmi", "speakers *hdmi", True),
        ("speakers", "speakers", "*speakers", "*speakers hdmi", False),
        ("mixer", "mixer", "speakers *mixer", "*speakers", False),
    ],
)
def test_sound_follows_headphones_but_waits_for_the_stage_mixer(playing, first, before, after, moves):
    assert should_follow(playing, first, devices(*before.split()), devices(*after.split())) == moves


def test_a_duplex_stream_gets_input_and_devices_are_listed_while_it_runs(jack):
    done = subprocess.run([sys.executable, "-c", DUPLEX], capture_output=True, text=True, timeout=120)
    assert done.stdout == "True ['system (JACK Audio Connection Kit)']\n", done.stderr


SLOW_EXIT = """
import sys, time
from arranger.live.audio.audio_device import AudioSystem
AudioSystem().devices()
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.3)
sys.last_to_go = Slow()
"""


def test_a_client_that_was_left_open_may_call_portaudio_all_through_the_exit(jack):
    assert subprocess.run([sys.executable, "-c", SLOW_EXIT], capture_output=True, timeout=120).returncode == 0
    jack.kill()


@pytest.mark.parametrize(
    ("arguments", "commands"),
    [
        (("--no-audio",), "audio none\nquit\n"),
        (("--rate", "22050"), ""),
        (("--soundfont", "damaged.sf2"), ""),
        (("--log", "none/a.log"), ""),
    ],
)
def test_no_jack_client_is_left_to_vanish(jack, plain_style, tmp_path, arguments, commands):
    """The server would hold up all its other clients, such as a DAW's."""
    (tmp_path / "damaged.sf2").write_bytes(b"RIFF\0\0\0\0sfbk")
    command = [sys.executable, "-m", "arranger", "play", "plain", "--no-panel", *arguments]
    subprocess.run(command, input=commands, cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert not jack.has_given_up_on_a_client()
