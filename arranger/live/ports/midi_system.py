"""What every MIDI system offers, whether it is reached through RtMidi or through JACK's own library."""

from enum import Enum, auto
from typing import NamedTuple, Protocol

Timed = tuple[bytes, int | None]
"""A message, and its time as for `OutputSocket.write`."""


class PortError(Exception):
    """The MIDI system refused, as when another program holds the port or the server has gone."""


class Health(Enum):
    ALIVE = auto()
    FROZEN = auto()
    DEAD = auto()


class Arrival(NamedTuple):
    data: bytes
    time_ns: int
    """By `time.perf_counter_ns`. On JACK it is the time of the message's frame, up to a period from now."""
    frame: int | None = None
    """On JACK, the server's count of frames, which wraps at 2**32."""


class Socket(Protocol):
    """One of our ports. It is connected once, and never used again after it is closed."""

    @property
    def is_connected(self) -> bool:
        """False once the system has dropped the cable, even if a device of the same name is back."""

    def close(self) -> None: ...


class InputSocket(Socket, Protocol):
    def peek(self) -> Arrival | None:
        """The next message, which stays until it is read. Each new one wakes the real-time thread."""

    def read(self) -> Arrival | None: ...


class OutputSocket(Socket, Protocol):
    @property
    def backlog_bytes(self) -> int:
        """How much has been written and has not left yet."""

    @property
    def dropouts(self) -> int:
        """It rises whenever the system may have lost what was written a moment before."""

    def write(self, data: bytes, time_ns: int | None = None) -> None:
        """Never waits. On JACK, a message with a time goes out a fixed delay after it, to the frame.

        One without a time goes out as soon as it can, and takes those that were written before it along.
        """


class BarPosition(NamedTuple):
    """Bars and beats count from 1, as JACK counts them."""

    bar: int
    beat: int
    tick: int
    bar_start_tick: float
    beats_per_bar: float
    beat_type: float
    ticks_per_beat: float
    beats_per_minute: float
    """In beats of `beat_type`, which need not be quarter notes."""


class TransportPosition(NamedTuple):
    time_ns: int
    """When the transport is here, on the same clock as `Arrival.time_ns`."""
    is_rolling: bool
    frame: int
    """From the start of the song."""
    rate_hz: int
    bars: BarPosition | None
    """None unless some program is the timebase master."""


class SharedTransport(Protocol):
    """JACK transport. For the real-time thread."""

    def follow(self, is_wanted: bool) -> None:
        """While it is wanted, there is a position for every cycle in which the transport rolls or changes.

        The first comes at once. A start, a stop or a jump wakes the real-time thread; plain rolling does not.
        """

    def read(self) -> TransportPosition | None: ...


class MidiSystem(Protocol):
    """For one thread, which is never the real-time one. Its methods raise PortError."""

    api: str
    has_virtual_ports: bool

    @property
    def transport(self) -> SharedTransport | None: ...

    def inputs(self) -> list[str]:
        """Other programs' and devices' ports that send."""

    def outputs(self) -> list[str]: ...

    def open_input(self, label: str, peer: str | None = None) -> InputSocket:
        """Connected to `peer`, or with none, offered as a virtual port for other programs to connect to."""

    def open_output(self, label: str, peer: str | None = None) -> OutputSocket: ...

    def check(self) -> Health:
        """Asked a few times a second."""

    def close(self) -> None:
        """After its sockets."""
