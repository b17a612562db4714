"""Seeing devices come and go while one is playing.

PortAudio lists them only as it starts, and cannot start again under a stream. So another process, which is
this module as a program, lists them whenever a cheap sign from the system has changed.
"""

import ctypes
import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from arranger.live.audio.devices import Device, list_devices
from arranger.live.system.worker import finish_within

_PATIENCE_S = 20
_CLOSE_PATIENCE_S = 1.5
_LIST_MARK = "arranger devices: "
_ALSA_PLAYBACK, _ALSA_NO_WAITING = 0, 1


def survey() -> list[Device] | None:
    """None if the devices cannot be listed. Their numbers mean nothing in this process."""
    paths = (str(Path(__file__).parents[3]), os.environ.get("PYTHONPATH"))
    with suppress(OSError, subprocess.TimeoutExpired):
        listing = subprocess.run(
            [sys.executable, "-P", "-m", __name__],
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, paths))},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_PATIENCE_S,
        )
        for line in listing.stdout.decode(errors="replace").splitlines():
            if line.startswith(_LIST_MARK):
                return [Device(*fields) for fields in json.loads(line.removeprefix(_LIST_MARK))]
    return None


def hardware_sign() -> bytes:
    """It changes when a device is plugged in or out and, on Windows and macOS, when the default changes."""
    with suppress(OSError):
        if sys.platform == "win32":
            return _windows_outputs(ctypes.WinDLL("winmm"))
        if sys.platform == "darwin":
            return _macos_devices(ctypes.CDLL("/System/Library/Frameworks/CoreAudio.framework/CoreAudio"))
        return Path("/proc/asound/pcm").read_bytes()
    return b""


def does_sound_server_answer(device: Device) -> bool:
    """True of anything that is not a sound server behind ALSA.

    PortAudio opens every card as it starts, and could take one from under a server that is starting too.
    """
    if not (device.is_on("ALSA") and device.bare_name in ("default", "pipewire", "pulse")):
        return True
    alsa, pcm = ctypes.CDLL("libasound.so.2"), ctypes.c_void_p()
    if alsa.snd_pcm_open(ctypes.byref(pcm), device.bare_name.encode(), _ALSA_PLAYBACK, _ALSA_NO_WAITING) < 0:
        return False
    alsa.snd_pcm_close(pcm)
    return True


def _windows_outputs(winmm: ctypes.CDLL) -> bytes:
    """Each one's WAVEOUTCAPS. Windows puts its default first."""
    found = b""
    for index in range(winmm.waveOutGetNumDevs()):
        capabilities = ctypes.create_string_buffer(84)
        winmm.waveOutGetDevCapsW(ctypes.c_void_p(index), capabilities, len(capabilities))
        found += capabilities.raw
    return found


def _macos_devices(core_audio: ctypes.CDLL) -> bytes:
    """The system object's list of devices, and its default output."""
    found = b""
    for selector in (b"dev#", b"dOut"):
        address = (ctypes.c_uint32 * 3)(int.from_bytes(selector), int.from_bytes(b"glob"), 0)
        value, size = ctypes.create_string_buffer(1024), ctypes.c_uint32(1024)
        core_audio.AudioObjectGetPropertyData(1, address, 0, None, ctypes.byref(size), value)
        found += value.raw
    return found


if __name__ == "__main__":
    import sounddevice

    print(f"\n{_LIST_MARK}{json.dumps(list_devices(sounddevice))}", flush=True)
    # JACK holds up all its clients for one that vanishes. But closing can wait for ever on a dead server.
    finish_within(_CLOSE_PATIENCE_S, sounddevice._terminate)
    os._exit(0)
