"""The real-time thread: the only one that touches the engine. It reads no file and waits on no device.

It works in short steps. Each first answers the inputs and sends what is due to MIDI out. What is left of
the step goes to the built-in sound, and then to chores. Whatever does not fit waits for the next step.
"""

import math
import threading
import traceback
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from operator import attrgetter
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from arranger.engine.engine import Engine
from arranger.engine.outputs import Beat, News, Notice, Out, Request, Singing, Sound, State, Wish
from arranger.engine.timing.sync import SYNC_STATUSES
from arranger.errors import ArrangerError
from arranger.live.audio.note_levels import NoteLevels
from arranger.live.audio.sound_feed import SoundFeed
from arranger.live.masters.master import Reading
from arranger.live.masters.masters import Masters
from arranger.live.ports.input_guard import InputGuard
from arranger.live.ports.midi_out import MidiOut
from arranger.live.ports.midi_system import Arrival, InputSocket, Timed
from arranger.live.ports.ports import KEYS, Cable, Ports, Wiring
from arranger.live.system.collector import COLLECTING_PERIOD_US, collect_new_objects
from arranger.live.system.notices import Notices, bug_report
from arranger.live.system.port_names import find
from arranger.live.system.stopwatch import Stopwatch
from arranger.live.system.thread_priority import ask_for_real_time, rest
from arranger.live.system.waker import Waker
from arranger.live.takes.recorder import Recorder
from arranger.midi.master_report import GONE, parse_report
from arranger.midi.messages import CONTROL_CHANGE, DRUM_CHANNEL, on_channel
from arranger.recording.performance import Input, Step
from arranger.song.log import format_message

if TYPE_CHECKING:
    from arranger.live.audio.sound_out import SoundOut

Result = TypeVar("Result")

# How soon an output that is full, or an input that floods, is tried again.
_RETRY_US = 2000
# The status is dear to make. It is made this often while there is news, and seldom while notes only play on.
_STATUS_PERIOD_US, _QUIET_STATUS_PERIOD_US = 40_000, 240_000
# A flooded input gives way to the band after this many messages.
_MESSAGES_PER_TICK = 64
# More than a change of style or a memory leaves waiting.
_FLOOD_OF_SOUNDS = 256
# Longer than any JACK period. A message that seems further ahead has a wrong time.
_FURTHEST_AHEAD_US = 200_000
# No new piece of work is begun this far into a step.
STEP_US = 600
# Between two steps with work left. RtMidi's thread needs the GIL to bring a key in.
PAUSE_US = 50
# Time enough for a piece of the next bar, or a collection.
_SPARE_US = 1000
_DRAIN_PATIENCE_US = 300_000
_PATIENCE_S = 5.0
_BY_TIME = attrgetter("time_us")


class _Message(NamedTuple):
    time_us: int
    cable: Cable[InputSocket]
    data: bytes


class RealTime:
    def __init__(
        self,
        engine: Engine,
        stopwatch: Stopwatch,
        waker: Waker,
        ports: Ports,
        masters: Masters,
        recorder: Recorder,
        notices: Notices,
        request: Callable[[str], object],
    ) -> None:
        self.status = engine.status()
        self.note_levels: NoteLevels | None = None
        self._played_keys: deque[bytes] = deque()
        self._engine = engine
        self._stopwatch = stopwatch
        self._waker = waker
        self._ports = ports
        self._masters = masters
        self._recorder = recorder
        self._notices = notices
        self._request = request
        self._out = MidiOut(notices)
        self._feed = SoundFeed(stopwatch.now_us, self._report)
        self._wiring = Wiring()
        self._guards: dict[Cable[InputSocket], InputGuard] = {}
        self._calls: deque[tuple[Callable[[], Any], Future[Any]]] = deque()
        self._time_us = self._status_at_us = self._collected_at_us = 0
        self._reported_faults: set[str] = set()
        self._is_stopping = self._is_song_playing = self._has_news = False
        self._has_played_key = self._owes_a_chore = self._is_status_stale = False
        self._thread = threading.Thread(target=self._run, name="real time", daemon=True)

    @property
    def sound(self) -> "SoundOut | None":
        return self._feed.sound

    @sound.setter
    def sound(self, sound: "SoundOut | None") -> None:
        """Before `power_on`. From then on, use `take_sound`."""
        self._feed.sound = sound

    def power_on(self, opening: Sequence[Step]) -> None:
        """`opening` is what the engine was given, and gave back, at time 0."""
        self._rewire()
        self._publish_status()
        self._dispatch(opening)
        self._feed.play(math.inf)
        if self.sound:
            self.sound.wait_for_samples()

    def start(self) -> None:
        self._thread.start()

    def play_keys(self, data: bytes) -> None:
        """A message for the Keys input that comes from another thread instead of a port."""
        self._played_keys.append(data)
        self._waker.wake()

    def command(self, text: str) -> None:
        """From another thread. Returns once the engine has obeyed, and raises what the engine raised."""
        self.call(lambda: self._command(text))
        if self._is_status_stale:
            self.call(self._publish_status)

    def call(self, job: Callable[[], Result]) -> Result:
        """Runs `job` between two of the engine's inputs."""
        result: Future[Result] = Future()
        self._calls.append((job, result))
        self._waker.wake()
        try:
            return result.result(_PATIENCE_S)
        except TimeoutError:
            result.cancel()
            raise ArrangerError("the instrument is not answering.") from None

    def take_sound(self, sound: "SoundOut") -> None:
        """From another thread, which does the long work of telling the new synth all that is in force."""
        in_force = self.call(self._feed.begin_hand_over)
        try:
            in_force.tell(sound)
            self.call(lambda: self._feed.finish_hand_over(sound))
        finally:
            self._feed.call_off_hand_over()

    def repeat_cue(self) -> None:
        """For `call`, when there is a new harmonist."""
        self._feed.repeat_cue()

    def stop(self) -> None:
        self._is_stopping = True
        self._waker.wake()
        if self._thread.is_alive():
            self._thread.join(_PATIENCE_S)

    def tick(self) -> int:
        """One step. Returns the time of the next, if no input comes before."""
        clock_us, feed = self._stopwatch.now_us, self._feed
        now_us, was_behind = max(clock_us(), self._time_us), bool(feed.waiting)
        self._serve(now_us)
        if feed.waiting:
            self._feed_sound(now_us, was_behind)
        if feed.waiting or self._calls or self._out.has_more:
            return clock_us() + PAUSE_US
        due_us = self._next_due_us()
        while chore := self._next_chore(due_us):
            if not self._owes_a_chore and clock_us() >= now_us + STEP_US:
                self._owes_a_chore = True
                return clock_us() + PAUSE_US
            self._owes_a_chore = False
            chore()
            due_us = self._next_due_us()
        self._owes_a_chore = False
        return due_us

    def _serve(self, now_us: int) -> None:
        now_ns = self._stopwatch.to_clock_ns(now_us)
        if self._ports.wiring is not self._wiring:
            self._move_to(now_us)
            self._rewire()
        readings = self._guarded("following Link or JACK", self._masters.read, now_us) or ()
        # At one moment, a start comes before the first chord.
        for arrived in sorted((*readings, *self._arrived(now_us)), key=_BY_TIME):
            self._move_to(min(arrived.time_us, now_us))
            if isinstance(arrived, Reading):
                self._guarded("following Link or JACK", self._follow, arrived)
            else:
                self._admit(arrived)
        self._move_to(now_us)
        for cable, guard in self._guards.items():
            while data := guard.overdue(now_us):
                self._receive(cable.name, cable.role.source or "", data)
        for _ in range(min(len(self._played_keys), _MESSAGES_PER_TICK)):
            self._receive("the panel", "keys", self._played_keys.popleft())
        if self._calls:
            self._answer(*self._calls.popleft())
        self._out.tick(now_us, now_ns)
        self._feed.observe(now_us, now_ns)

    def _feed_sound(self, began_us: int, was_behind: bool) -> None:
        served_us, has_played_key = self._stopwatch.now_us(), self._has_played_key
        until_us, self._has_played_key = began_us + STEP_US, False
        if has_played_key:
            self._feed.hurry_keyboard_parts()
        if len(self._feed.waiting) > _FLOOD_OF_SOUNDS:
            # The sound keeps up by taking as long as the inputs did.
            until_us = max(until_us, served_us + served_us - began_us)
        if has_played_key or was_behind or served_us < until_us:
            self._feed.play(until_us)

    def _next_chore(self, due_us: int) -> Callable[[], object] | None:
        period_us = _STATUS_PERIOD_US if self._has_news else _QUIET_STATUS_PERIOD_US
        if self._is_status_stale or self._time_us - self._status_at_us >= period_us:
            return self._publish_status
        chore = self._engine.next_chore()
        if chore is None and self._time_us - self._collected_at_us >= COLLECTING_PERIOD_US:
            chore = self._collect
        return chore if chore and due_us - self._stopwatch.now_us() > _SPARE_US else None

    def _collect(self) -> None:
        self._collected_at_us = self._time_us
        collect_new_objects()

    def _run(self) -> None:
        ask_for_real_time()
        while not self._is_stopping:
            due_us = self._guarded("keeping time", self.tick)
            self._rest(_RETRY_US if due_us is None else due_us - self._stopwatch.now_us())
        # The log must end on an input, so that its replay ends at this very moment.
        self._move_to(self._stopwatch.now_us())
        self._guarded("stopping", self._command, "stop")
        self._guarded("stopping", self._engine.finish, self._time_us)
        self._dispatch(self._engine.take())
        self._feed.play(math.inf)
        self._guarded("stopping", self._publish_status)
        while not self._out.is_drained and self._stopwatch.now_us() - self._time_us < _DRAIN_PATIENCE_US:
            self._rest(_RETRY_US)
            self._out.tick(self._time_us, self._stopwatch.to_clock_ns(self._time_us))

    def _rest(self, duration_us: int) -> None:
        """Any input, call or change of wiring ends it early."""
        rest(self._waker.sleep, max(duration_us, 1) / 1e6)

    def _next_due_us(self) -> int:
        times_us = [self._out.sensing_due_us]
        if (engine_due_us := self._engine.next_due_us) is not None:
            times_us.append(engine_due_us + 1)
        if self._masters.due_us is not None:
            times_us.append(self._masters.due_us)
        if self._has_news:
            # A playing band wakes us before this anyway.
            times_us.append(self._status_at_us + 2 * _STATUS_PERIOD_US)
        if self._played_keys or self._out.is_behind:
            times_us.append(self._time_us + _RETRY_US)
        for cable, guard in self._guards.items():
            if arrival := cable.socket.peek():
                times_us.append(self._time_of(arrival, cable, self._time_us))
            if guard.has_overdue:
                times_us.append(self._time_us + _RETRY_US)
        return min(times_us)

    def _arrived(self, now_us: int) -> list[_Message]:
        """What is due from every input."""
        messages = []
        for cable in self._guards:
            for _ in range(_MESSAGES_PER_TICK):
                arrival = cable.socket.peek()
                if arrival is None or (time_us := self._time_of(arrival, cable, now_us)) > now_us:
                    break
                cable.socket.read()
                messages.append(_Message(time_us, cable, arrival.data))
        return messages

    def _time_of(self, arrival: Arrival, cable: Cable[InputSocket], now_us: int) -> int:
        """JACK delivers a whole period ahead. A sequencer's messages wait for their frames. Keys don't."""
        time_us = self._stopwatch.from_clock_ns(arrival.time_ns)
        is_played = cable.role is KEYS and arrival.data[0] not in SYNC_STATUSES
        return min(time_us, now_us) if is_played or time_us > now_us + _FURTHEST_AHEAD_US else time_us

    def _move_to(self, time_us: int) -> None:
        """The engine's time never runs backwards, so an input that is older than it acts now."""
        if time_us > self._time_us:
            self._time_us = time_us
            self._guarded("playing", self._advance)

    def _advance(self) -> None:
        self._engine.advance(self._time_us)
        if outputs := self._engine.take():
            self._dispatch(outputs)

    def _rewire(self) -> None:
        self._wiring = wiring = self._ports.wiring
        self._out.rewire(wiring)
        lost_sources = {cable.role.source for cable in self._guards if cable not in wiring.inputs}
        self._guards = {
            cable: self._guards.get(cable) or InputGuard(cable.name, self._notices.warn)
            for cable in wiring.inputs
        }
        for source in sorted(filter(None, lost_sources)):
            self._command(f"release {source}")

    def _admit(self, message: _Message) -> None:
        cable, guard = message.cable, self._guards[message.cable]
        source, was_looped = cable.role.source or "", guard.is_looped
        if guard.admits(self._time_us, message.data, self._out.sent_at_us):
            self._receive(cable.name, source, message.data)
        if guard.is_looped and not was_looped:
            self._command(f"release {source}")

    def _receive(self, sender: str, source: str, data: bytes) -> None:
        pad_port = self.status.hands and self.status.hands.drum_pad_port
        if pad_port and source == KEYS.source and data[0] < CONTROL_CHANGE and find(pad_port, (sender,)):
            data = on_channel(DRUM_CHANNEL, data)
        self._guarded(f"handling MIDI from {sender}", self._engine.receive, self._time_us, source, data)
        steps = [Input(self._time_us, source, format_message(data)), *self._engine.take()]
        is_played = source == KEYS.source and data[0] not in SYNC_STATUSES
        self._dispatch(steps, at_once=is_played)
        self._has_played_key |= is_played

    def _follow(self, reading: Reading) -> None:
        """The engine gets the report as the log has it, to the last digit, so that a replay is exact."""
        words = str(reading.at(self._time_us).report or GONE)
        self._engine.follow(self._time_us, parse_report(words))
        self._dispatch([Input(self._time_us, "master", words), *self._engine.take()])

    def _command(self, text: str) -> None:
        self._engine.command(self._time_us, text)
        self._dispatch([Input(self._time_us, "panel", text), *self._engine.take()])
        self._is_status_stale = True

    def _answer(self, job: Callable[[], Any], result: Future[Any]) -> None:
        if result.set_running_or_notify_cancel():
            try:
                result.set_result(job())
            except Exception as error:
                result.set_exception(error)

    def _dispatch(self, steps: Sequence[Step], at_once: bool = False) -> None:
        """What answers a player's key goes out `at_once`. All else keeps its exact time, if the port can."""
        origin_ns, for_sound = self._stopwatch.to_clock_ns(0), self._feed.waiting
        for_out: list[Timed] = []
        others: list[Step] = []
        for step in steps:
            if type(step) is Out:
                for_out.append((step.data, None if at_once else origin_ns + 1000 * step.time_us))
            elif type(step) is Sound:
                for_sound.append(step)
            else:
                others.append(step)
                if isinstance(step, (Beat, Singing, State)):
                    for_sound.append(step)
        if for_out:
            self._out.send(self._time_us, for_out)
        # A song's lyrics move on without a word to the driver.
        self._has_news |= self._is_song_playing or bool(others)
        self._recorder.note(steps)
        for step in others:
            self._pass_on(step)
        if levels := self.note_levels:
            levels.see(steps)

    def _pass_on(self, step: Step) -> None:
        if isinstance(step, News):
            self._notices.tell(step.text)
        elif isinstance(step, Notice):
            self._notices.warn(step.text)
        elif isinstance(step, Request):
            self._request(step.text)
        elif isinstance(step, Wish) and not self._is_stopping:
            # When we quit, the others play on.
            self._guarded("leading Link", self._masters.grant, step)
        elif isinstance(step, State) and step.name == "song":
            self._is_song_playing = step.value == "on"

    def _publish_status(self) -> None:
        self._status_at_us, self._has_news, self._is_status_stale = self._time_us, False, False
        self.status = self._engine.status()
        self._masters.follow(self.status)

    def _guarded(self, doing: str, job: Callable[..., Result], *arguments: Any) -> Result | None:
        try:
            return job(*arguments)
        except Exception as error:
            self._report(doing, error)
            return None

    def _report(self, doing: str, error: Exception) -> None:
        self._notices.warn(bug_report(doing, error))
        if (kind := f"{doing} {type(error)}") not in self._reported_faults:
            self._reported_faults.add(kind)
            self._recorder.note("".join(traceback.format_exception(error)))
