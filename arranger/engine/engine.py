"""The engine as its drivers see it.

It has no thread, clock or port. Each input comes with its time, and acts before anything else that is due
at that time. The output depends on the inputs alone, not on how often `advance` is called.
"""

import keyword
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from arranger.engine.actions.channel_input import ChannelInput
from arranger.engine.actions.gs_input import GsInput
from arranger.engine.actions.hands import HandActions
from arranger.engine.actions.midi import MidiActions
from arranger.engine.actions.parts import KeyActions, PartActions
from arranger.engine.actions.playing import BandActions, TransportActions
from arranger.engine.actions.practice import PracticeActions
from arranger.engine.actions.singing import SingingActions
from arranger.engine.actions.songs import SongActions
from arranger.engine.actions.sysex_input import SysexInput
from arranger.engine.actions.transport_buttons import TransportButtons
from arranger.engine.agenda import NEVER, Task
from arranger.engine.commands.table import COMMANDS, Command, parse_command
from arranger.engine.instrument import Instrument
from arranger.engine.outputs import Output
from arranger.engine.reports.undo import inverse_of, panel_of
from arranger.engine.timing.sync import SYNC_STATUSES
from arranger.errors import ArrangerError
from arranger.midi import messages
from arranger.midi.exclusive.machine_control import buttons_in
from arranger.midi.exclusive.sysex import ALL_DEVICES
from arranger.midi.master_report import MasterReport
from arranger.song.charts.chart import Chart
from arranger.style.library.library import StyleLibrary

if TYPE_CHECKING:
    from arranger.engine.reports.status import Status
    from arranger.song.song import Song

SOURCES = ("keys", "in")


def _load_song(path: Path) -> "Song":
    # Finding a song's chords takes the MIDI importer and YAML, which a chart's render can do without.
    from arranger.song.song_chart import load_charted_song

    return load_charted_song(path)


class Engine:
    def __init__(self, library: StyleLibrary, load_song: Callable[[Path], "Song"] = _load_song) -> None:
        """It powers on at time 0, silent until it is given a style."""
        self._it = it = Instrument(library, self._give, self._present_value)
        self._agenda = it.agenda
        self._sysex = SysexInput(it, GsInput(it), self._give)
        self._channels = ChannelInput(it)
        self._buttons = TransportButtons(it)
        self._songs = SongActions(it, self._obey_or_report, load_song)
        kinds = (
            TransportActions,
            PracticeActions,
            BandActions,
            KeyActions,
            PartActions,
            HandActions,
            SingingActions,
            MidiActions,
        )
        groups = (self._songs, *(kind(it, self._obey_or_report) for kind in kinds))
        self._actions = {
            name: _action(name, groups) for name, row in COMMANDS.items() if not row.needs_driver
        }
        self._silence_watches = {source: partial(self._lose, source) for source in SOURCES}
        self._sensed: set[str] = set()

    @property
    def running(self) -> bool:
        return self._it.transport.running

    @property
    def next_due_us(self) -> int | None:
        due_us = min(self._agenda.next_task_us, self._it.transport.due_us())
        return None if due_us == NEVER else due_us

    def advance(self, time_us: int) -> None:
        """Does everything that is due before `time_us`."""
        agenda, transport = self._agenda, self._it.transport
        while True:
            tick_us = transport.due_us()
            if agenda.next_task_us <= tick_us:
                if agenda.next_task_us >= time_us:
                    break
                agenda.run_next_task()
            elif tick_us < time_us:
                agenda.now_us = tick_us
                transport.step()
            else:
                break
        agenda.now_us = max(agenda.now_us, time_us)

    def next_chore(self) -> Task | None:
        """A short piece of work for a spare moment, which keeps bar lines quick. No output depends on it."""
        conductor, responder = self._it.conductor, self._it.router.responder
        if conductor.needs_rehearsal:
            return conductor.rehearse
        return responder.read_some if responder.is_behind else None

    def command(self, time_us: int, text: str) -> None:
        """Raises ArrangerError, having changed nothing, if the command is bad."""
        command = parse_command(text)
        self.advance(time_us)
        self._obey(command)

    def receive(self, time_us: int, source: str, data: bytes) -> None:
        """One whole MIDI message from `keys` or `in`. Anything else is ignored, as a keyboard would."""
        self.advance(time_us)
        if not messages.is_whole(data):
            return
        if data[0] == messages.ACTIVE_SENSING:
            self._sensed.add(source)
        if source in self._sensed:
            timeout_us = self._it.router.model.sensing_timeout_us
            self._agenda.schedule(self._silence_watches[source], self._agenda.now_us + timeout_us)
        self._route(source, data)

    def follow(self, time_us: int, report: MasterReport | None) -> None:
        """Where the shared transport that `sync` names is at this moment. None if it has gone."""
        self.advance(time_us)
        self._it.sync.receive_report(report)

    def take(self) -> list[Output]:
        outputs, self._agenda.outputs = self._agenda.outputs, []
        return outputs

    def finish(self, time_us: int) -> None:
        """Stops, and ends every note."""
        self.advance(time_us)
        if self.running:
            self._it.transport.stop()
        self._it.release_everything()
        self._it.master.leave()
        self._it.mixer.flush()
        self._agenda.cancel_all()

    def play_chart(self, time_us: int, chart: Chart) -> None:
        """As the commands `chart` and `start`, but a mistake is reported at its place in the chart's file."""
        self.advance(time_us)
        self._songs.load_chart(chart)
        self._it.start()

    def status(self) -> "Status":
        from arranger.engine.reports.status import status_of

        return status_of(self._it)

    def settings_commands(self) -> list[str]:
        from arranger.engine.reports.snapshot import settings_commands

        return list(settings_commands(self._it))

    def panel_commands(self) -> list[str]:
        return list(panel_of(self._it))

    def song_commands(self) -> list[str]:
        """The panel without what the chart's brackets have changed so far, such as a last chorus's key."""
        return self._songs.undo.panel_at_top()

    def looped_chart(self) -> Chart | None:
        """What the chord looper last recorded, with the style and tempo."""
        chart, it = self._it.looper.chart, self._it
        return chart and chart._replace(
            style=it.form.style_source, tempo_bpm=round(it.transport.tempo_bpm, 1)
        )

    def _route(self, source: str, data: bytes) -> None:
        it, status = self._it, data[0]
        if status in SYNC_STATUSES:
            if status != messages.SONG_POSITION or it.router.receive_filter.allows("position"):
                it.sync.receive(source, data)
            return
        it.mixer.flush()
        if status == messages.SYSEX:
            # Roland prints the identity request with the bytes of a Stop for our own device number.
            if (buttons := buttons_in(data, it.router.device)) is None or data[2] != ALL_DEVICES:
                self._sysex.receive(data)
            for button in buttons or ():
                self._buttons.press(button)
        elif status == messages.SONG_SELECT:
            if it.router.receive_filter.allows("song-select"):
                self._agenda.request(f"select-song {data[1] + 1}")
        elif source == "keys" and it.track_recorder.receive(data) and not messages.is_note_off(data):
            # A key that was down before the recording began must still come up.
            return
        elif status < messages.SYSEX:
            self._channels.receive(source, data)

    def _obey(self, command: Command) -> None:
        if action := self._actions.get(command.name):
            self._channels.note_command(command)
            was_running = self._it.transport.running
            action(*command.values)
            if not was_running:
                self._songs.undo.forget(command)
            self._it.harmonist.refresh()
        else:
            self._agenda.request(command.text)

    def _obey_or_report(self, command: Command) -> None:
        """For a command that nobody is waiting on: the music must not stop for it."""
        try:
            self._obey(command)
        except ArrangerError as error:
            self._agenda.notice(f"{command.text}: {error}")

    def _give(self, text: str) -> None:
        self._obey_or_report(parse_command(text))

    def _present_value(self, text: str) -> float | None:
        undo = inverse_of(self._it, parse_command(text))
        value = undo.values[-1] if undo else None
        return value if isinstance(value, int | float) else None

    def _lose(self, source: str) -> None:
        self._sensed.discard(source)
        self._agenda.notice(f"Active Sensing stopped on '{source}', so its notes were silenced.")
        if source == "keys":
            self._it.keys_input.receive(messages.control_change(0, messages.Control.ALL_SOUND_OFF, 0))
        else:
            self._it.midi_input.silence()
        self._give(f"release {source}")


def _action(name: str, groups: tuple[object, ...]) -> Callable[..., None]:
    method = f"{name}_" if keyword.iskeyword(name) else name.replace("-", "_")
    action: Callable[..., None] = next(getattr(group, method) for group in groups if hasattr(group, method))
    return action
