"""A private JACK server with no sound card, and MIDI ports on it for a test to play through."""

import os
import shutil
import signal
import subprocess
import tempfile
import time
from collections import deque
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest

from tools.processes import end_process

RATE_HZ, PERIOD_FRAMES = 48_000, 256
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
    def __init__(self, is_real_time=False, is_synchronous=True):
        self._priority = "--realtime -P 80" if is_real_time else "--no-realtime"
        # In synchronous mode a late client delays the cycle instead of losing its MIDI.
        self._mode = "--sync -t 2000" if is_synchronous else ""
        need("jackd", "jack_lsp")
        self.name, self._claim = until(_claim_a_name, "a free name for the server")
        self._is_frozen = False
        self._output = tempfile.TemporaryFile()  # noqa: SIM115 (lives until `stop`)
        self._earlier_bytes = 0
        self.restart()

    @property
    def variables(self):
        return _variables(self.name)

    def ports(self):
        return self.run("jack_lsp").stdout.splitlines()

    def speakers(self):
        return [port for port in self.ports() if port.startswith("PortAudio") and ":out" in port]

    def has_given_up_on_a_client(self):
        """In this test, as it does after a long wait for one that went without closing."""
        self.ports()
        return b"ProcessGraphSync" in os.pread(self._output.fileno(), 1 << 20, self._earlier_bytes)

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
        try:
            is_as_new = not self._is_frozen and {port.partition(":")[0] for port in self.ports()} == {
                "system"
            }
        except subprocess.TimeoutExpired:
            is_as_new = False
        if not is_as_new:
            self.kill()
            self.restart()
        self._earlier_bytes = os.fstat(self._output.fileno()).st_size

    def freeze(self):
        self._process.send_signal(signal.SIGSTOP)
        self._is_frozen = True

    def thaw(self):
        self._process.send_signal(signal.SIGCONT)
        self._is_frozen = False

    def stop(self):
        if self._is_frozen:
            self.kill()
        if self._process.poll() is not None:
            self.restart()  # Only a server that ends well clears up its shared memory.
        end_process(self._process)
        self._claim.close()
        self._output.close()

    def _start(self):
        command = f"jackd -n {self.name} {self._priority} {self._mode} -d dummy".split()
        command += ["-r", str(RATE_HZ), "-p", str(PERIOD_FRAMES)]
        noted = {"stdout": self._output, "stderr": self._output}
        self._process = subprocess.Popen(command, env=os.environ | self.variables, **noted)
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
        end_process(self._process)


def audio_so_far(path):
    """The frames of a 16-bit stereo WAV file that is still being written, whatever its header says."""
    samples = path.read_bytes().partition(b"data")[2][4:]
    return np.frombuffer(samples, "<i2", len(samples) // 4 * 2).reshape(-1, 2) / 32768


class _Peer:
    """A client made with another library than ours. The server waits for its callback, so none is missed."""

    def __init__(self, name):
        import jack

        def joined():
            """A busy server may turn a client away."""
            with suppress(jack.JackOpenError):
                return jack.Client(name, no_start_server=True)

        self._client = until(joined, "the server to take a client")
        self._client.set_process_callback(self._process)

    def _start(self, port, peer):
        self._client.activate()
        if peer:
            until(lambda: peer in [other.name for other in self._client.get_ports()], peer)
            port.connect(peer)
            wait_for_cable(peer, self._client.name)

    def close(self):
        if self._client:
            # The last messages may still be on their way.
            time.sleep(0.1)
            self._client.deactivate()
            self._client.close()
            self._client = None


class Sender(_Peer):
    """Connected to `peer`, or else offered as `name:out` for arranger to connect to."""

    def __init__(self, name, peer=None):
        super().__init__(name)
        self.sent = []
        """The frame and the bytes of each."""
        self._cycles = deque()
        self._port = self._client.midi_outports.register("out")
        self._start(self._port, peer)

    def _process(self, _frames):
        self._port.clear_buffer()
        for offset, data in self._cycles.popleft() if self._cycles else ():
            self.sent.append((self._client.last_frame_time + offset, data))
            self._port.write_midi_event(offset, data)

    def send_at(self, *events):
        """Each is an offset and a message, and all are sent in one cycle."""
        self._cycles.append(
            [(at, bytes.fromhex(data) if isinstance(data, str) else data) for at, data in events]
        )

    def send(self, *messages):
        self.send_at(*((0, message) for message in messages))

    def press(self, *keys):
        self.send(*(bytes((0x90, key, 100)) for key in keys))

    def release(self, *keys):
        self.send(*(bytes((0x80, key, 64)) for key in keys))


class Listener(_Peer):
    """Connected to `peer`, or else offered as `name:in`."""

    def __init__(self, name, peer=None):
        super().__init__(name)
        self.heard, self.frames, self.cycle_frame = [], [], 0
        self._port = self._client.midi_inports.register("in")
        self._start(self._port, peer)

    def _process(self, _frames):
        self.cycle_frame = self._client.last_frame_time
        for offset, data in self._port.incoming_midi_events():
            self.frames.append(self._client.last_frame_time + offset)
            self.heard.append(bytes(data))
