"""MIDI out: the same messages to every output, with Active Sensing. For the real-time thread only."""

from collections import deque
from collections.abc import Iterable, Sequence
from contextlib import suppress

from arranger.gs.chase import Chase
from arranger.live.ports.input_guard import ECHO_WITHIN_A_LOOP_US
from arranger.live.ports.lost_endings import LostEndings
from arranger.live.ports.midi_system import OutputSocket, PortError, Timed
from arranger.live.ports.ports import Cable, Wiring
from arranger.live.system.notices import Notices
from arranger.midi.messages import (
    ACTIVE_SENSING,
    CONTROL_CHANGE,
    STOP,
    SYSEX,
    Control,
    control_change,
    is_note_off,
)

SENSING_PERIOD_US = 250_000
MAX_WAITING = 8192
# Beyond this, messages wait here, where they can still be thinned.
MAX_BACKLOG_BYTES = 32_768
# A new output is told hundreds of settings. They go a few at a time, so that they hold up no other output.
_MESSAGES_PER_DRAIN = 24
_SENSING = bytes((ACTIVE_SENSING,))
_RELEASING_CONTROLS = (Control.HOLD, Control.SOSTENUTO, Control.ALL_SOUND_OFF, Control.ALL_NOTES_OFF)
_SILENCING_CONTROLS = (Control.HOLD, Control.SOSTENUTO, Control.ALL_NOTES_OFF)


class _Line:
    """One output and what waits for it, so that a stalled output does not hold up the others."""

    def __init__(self, cable: Cable[OutputSocket], notices: Notices) -> None:
        self.waiting: deque[Timed] = deque()
        self.socket = cable.socket
        self._name = cable.name
        self._notices = notices

    def send(self, messages: Sequence[Timed]) -> None:
        if not self.waiting and self.has_room():
            self._write(messages)
            return
        for message in messages:
            if len(self.waiting) >= MAX_WAITING:
                self._shed()
            self.waiting.append(message)
        # One for one, so that a bar line's messages do not bring a new output's settings along all at once.
        self.drain(len(messages))

    def has_room(self) -> bool:
        return self.socket.backlog_bytes < MAX_BACKLOG_BYTES

    def drain(self, most: int) -> None:
        for _ in range(min(len(self.waiting), most)):
            if not self.has_room():
                return
            self._write((self.waiting.popleft(),))

    def silence(self) -> None:
        """A module that is left in mid-song would never get its note-offs."""
        with suppress(PortError):
            for channel in range(16):
                for control in _SILENCING_CONTROLS:
                    self.socket.write(control_change(channel, control, 0))

    def _write(self, messages: Iterable[Timed]) -> None:
        for data, time_ns in messages:
            try:
                self.socket.write(data, time_ns)
            except PortError as error:
                self._notices.warn(f"{self._name} does not take MIDI ({error}).")

    def _shed(self) -> None:
        """Keeps only what ends a sound, once for each note or pedal."""
        self._notices.warn("MIDI out cannot keep up, so notes are being left out. None is left hanging.")
        kept = {entry[0][:2]: entry for entry in self.waiting if _may_end_sound(entry[0])}
        self.waiting = deque(kept.values())


class MidiOut:
    def __init__(self, notices: Notices) -> None:
        self.sent_at_us: dict[bytes, int] = {}
        """When each recent message last went out, for recognising its echo."""
        self.sensing_due_us = 0
        self.is_behind = False
        """Whether the last `tick` left any messages waiting."""
        self._notices = notices
        self._lines: dict[Cable[OutputSocket], _Line] = {}
        self._lost_endings = LostEndings()
        self._chase = Chase()
        self._unchased: deque[bytes] = deque()
        """Settings that have gone out. The chase takes them in a few at a time, to keep a bar line short."""

    @property
    def is_drained(self) -> bool:
        return not any(line.waiting or line.socket.backlog_bytes for line in self._lines.values())

    @property
    def has_more(self) -> bool:
        """Messages are waiting that `tick` could send now."""
        return self.is_behind and any(line.waiting and line.has_room() for line in self._lines.values())

    def rewire(self, wiring: Wiring) -> None:
        """An output that has just been plugged in is first told the sounds that it missed."""
        for cable in [cable for cable in self._lines if cable not in wiring.outputs]:
            self._lines.pop(cable).silence()
        for cable in wiring.outputs:
            if cable not in self._lines:
                line = self._lines[cable] = _Line(cable, self._notices)
                self._chase_some(len(self._unchased))
                line.waiting.extend((data, None) for data in self._chase.messages())

    def send(self, now_us: int, messages: Sequence[Timed]) -> None:
        for line in self._lines.values():
            line.send(messages)
        self._lost_endings.note(now_us, messages)
        for data, _ in messages:
            self.sent_at_us[data] = now_us
            if CONTROL_CHANGE <= data[0] <= SYSEX:
                self._unchased.append(data)

    def tick(self, now_us: int, now_ns: int) -> None:
        if now_us >= self.sensing_due_us:
            self.sensing_due_us = max(
                self.sensing_due_us + SENSING_PERIOD_US, now_us + SENSING_PERIOD_US // 2
            )
            for line in self._lines.values():
                line.send(((_SENSING, now_ns),))
            recent = {data: at for data, at in self.sent_at_us.items() if now_us - at < ECHO_WITHIN_A_LOOP_US}
            self.sent_at_us = recent | {_SENSING: now_us}
        if now_us >= self._lost_endings.due_us:
            self._repeat_lost_endings(now_us, now_ns)
        if self._unchased:
            self._chase_some(len(self._unchased) // 8 + 1)
        self.is_behind = False
        for line in self._lines.values():
            if line.waiting:
                line.drain(_MESSAGES_PER_DRAIN)
                self.is_behind |= bool(line.waiting)

    def _repeat_lost_endings(self, now_us: int, now_ns: int) -> None:
        dropouts = max((line.socket.dropouts for line in self._lines.values()), default=0)
        if endings := self._lost_endings.look(now_us, dropouts):
            for line in self._lines.values():
                line.send([(data, now_ns) for data in endings])
            self.sent_at_us |= dict.fromkeys(endings, now_us)

    def _chase_some(self, count: int) -> None:
        for _ in range(count):
            self._chase.see(self._unchased.popleft())


def _may_end_sound(data: bytes) -> bool:
    is_releasing_control = data[0] & 0xF0 == CONTROL_CHANGE and data[1] in _RELEASING_CONTROLS
    return is_note_off(data) or is_releasing_control or data[0] == STOP
