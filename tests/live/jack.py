"""A private JACK server with no sound card, and MIDI ports on it for a test to play through."""

import os
import shutil
import signal
import subprocess
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest

RATE_HZ = 48_000
# Generous, because a wait ends as soon as its condition holds, and the machine may be busy.
PATIENCE_S = 40
# JACK has room for eight servers, and gives a crashed one's place only to another of the same name.
_NAMES = [f"arranger-test-{number}" for number in range(4)]


def until(condition, what="", patience_s=PATIENCE_S):
    deadline = time.monotonic() + patience_s
    while not (result := condition()):
        assert time.monotonic() < deadline, f"waited in vain: {what() if callable(what) else what}"
        time.sleep(0.02)
    return result


def need(*programs):
    for program in programs:
        if not shutil.which(program):
            pytest.skip(f"{program} is not installed (Debian: jackd2 and jack-midi-clock)")


class Server:
    def __init__(self):
        need("jackd", "jack_lsp")
        self.name, self._claim = until(_claim_a_name, "a free name for the server")
        self._is_frozen = False
        self.restart()

    @property
    def variables(self):
        return _variables(self.name)

    def ports(self):
        return self.run("jack_lsp").stdout.splitlines()

    def speakers(self):
        return [port for port in self.ports() if port.startswith("PortAudio") and ":out" in port]

    def run(self, *command):
        environment = os.environ | self.variables
        return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=PATIENCE_S)

    def restart(self):
        until(self._start, "jackd to start")

    def kill(self):
        self._process.kill()
        self._process.wait()
        self._is_frozen = False

    def make_as_new(self):
        if self._is_frozen or {port.partition(":")[0] for port in self.ports()} != {"system"}:
            self.kill()
            self.restart()

    def freeze(self):
        self._process.send_signal(signal.SIGSTOP)
        self._is_frozen = True

    def stop(self):
        if self._is_frozen:
            self.kill()
        if self._process.poll() is not None:
            self.restart()  # Only a server that ends well clears up its shared memory.
        self._process.terminate()
        try:
            self._process.wait(10)
        except subprocess.TimeoutExpired:
            self.kill()
        self._claim.close()

    def _start(self):
        # In synchronous mode a late client delays the cycle instead of losing its MIDI.
        command = f"jackd -n {self.name} --no-realtime --sync -t 2000 -d dummy -r {RATE_HZ} -p 256".split()
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self._process = subprocess.Popen(command, env=os.environ | self.variables, **quiet)
        until(lambda: self._process.poll() is not None or self.run("jack_lsp").returncode == 0, "jackd")
        return self._process.poll() is None


def _claim_a_name():
    """One that neither a test run beside this one nor a stray server has."""
    fcntl = pytest.importorskip("fcntl")
    for name in _NAMES:
        claim = Path(tempfile.gettempdir(), f"{name}-{os.getuid()}.lock").open("w")  # noqa: SIM115
        # A stray server that is frozen would never answer.
        with suppress(BlockingIOError, subprocess.TimeoutExpired):
            fcntl.flock(claim, fcntl.LOCK_EX | fcntl.LOCK_NB)
            environment = os.environ | _variables(name)
            if subprocess.run(["jack_lsp"], env=environment, capture_output=True, timeout=5).returncode:
                return name, claim
        claim.close()
    return None


def _variables(name):
    return {"JACK_DEFAULT_SERVER": name, "JACK_NO_START_SERVER": "1", "JACK_NO_AUDIO_RESERVATION": "1"}


def wait_for_cable(port, other):
    """A connection carries nothing until the server's next cycle, and is not listed before it either."""

    def cables():
        listing = subprocess.run(["jack_lsp", "-c", port], capture_output=True, text=True, timeout=PATIENCE_S)
        return listing.stdout

    until(lambda: f"   {other}" in cables(), f"a cable between {port} and {other}")


class Recorder:
    """Records audio ports until it is closed, and can be listened to meanwhile."""

    def __init__(self, path, ports):
        need("jack_rec")
        command = ["jack_rec", "-f", path, "-d", "3600", "-b", "16", "-B", "1000000", *ports]
        self._process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        wait_for_cable(ports[-1], "jackrec")

    def close(self):
        self._process.terminate()
        try:
            self._process.wait(10)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()


def audio_so_far(path):
    """The frames of a 16-bit stereo WAV file that is still being written, whatever its header says."""
    samples = path.read_bytes().partition(b"data")[2][4:]
    return np.frombuffer(samples, "<i2", len(samples) // 4 * 2).reshape(-1, 2) / 32768


def _open(port, label, peer):
    if peer is None:
        port.open_virtual_port(label)
    else:
        port.open_port(until(lambda: peer in port.get_ports() and [port.get_ports().index(peer)], peer)[0])
    return port


def _close(port):
    # JACK's library can crash if a port goes while it is being told of the last change of wiring.
    time.sleep(0.1)
    port.close_port()
    port.delete()


class Sender:
    """Connected to `peer`, or else offered as `name:out` for arranger to connect to."""

    def __init__(self, name, peer=None):
        import rtmidi

        self._port = _open(rtmidi.MidiOut(rtmidi.API_UNIX_JACK, name), "out", peer)
        if peer:
            wait_for_cable(peer, name)

    def send(self, *messages):
        for message in messages:
            self._port.send_message(bytes.fromhex(message) if isinstance(message, str) else message)

    def press(self, *keys):
        self.send(*(bytes((0x90, key, 100)) for key in keys))

    def release(self, *keys):
        self.send(*(bytes((0x80, key, 64)) for key in keys))

    def close(self):
        if self._port:
            _close(self._port)
            self._port = None


class Listener:
    """Connected to `peer`, or else offered as `name:in`."""

    def __init__(self, name, peer=None):
        import rtmidi

        self._port = _open(rtmidi.MidiIn(rtmidi.API_UNIX_JACK, name, 1 << 17), "in", peer)
        self._port.ignore_types(False, False, False)
        self._heard = []
        if peer:
            wait_for_cable(peer, name)

    @property
    def heard(self):
        while self._port and (arrived := self._port.get_message()):
            self._heard.append(bytes(arrived[0]))
        return self._heard

    def close(self):
        if self._port:
            self._heard = self.heard
            _close(self._port)
            self._port = None
