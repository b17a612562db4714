"""The running instrument: the engine with its ports, its sound and its files.

`submit`, `play_keys`, `status`, `part_peaks`, `notices` and `quit` are safe from any thread, and are all
that a display needs.
"""

import os
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from arranger.engine.actions.base import Switch
from arranger.engine.commands.table import COMMANDS, Command, parse_command
from arranger.engine.engine import Engine
from arranger.engine.preloading import import_late_modules
from arranger.engine.reports.status import Status
from arranger.errors import ArrangerError
from arranger.files.suffixes import MIDI_SUFFIXES
from arranger.live.audio.audio_device import AudioSystem
from arranger.live.audio.note_levels import NoteLevels
from arranger.live.bank_desk import BankDesk, BankStatus
from arranger.live.masters.link_master import link_library
from arranger.live.masters.masters import Masters
from arranger.live.ports.ports import IN, KEYS, OUT, SCAN_PERIOD_S, Opener, Ports, Role
from arranger.live.ports.systems import open_system
from arranger.live.real_time import RealTime, Result
from arranger.live.rig import Rig, RigStatus, wanted_ports
from arranger.live.stored.housekeeping import Housekeeping
from arranger.live.stored.learned_controls import LearnedControls
from arranger.live.stored.preloaded_library import PreloadedLibrary
from arranger.live.stored.repertoire import Repertoire, RepertoireStatus
from arranger.live.stored.settings import EngineSetting, Settings, write_settings
from arranger.live.stored.song_files import SongFile
from arranger.live.stored.style_marks import mark_favourite
from arranger.live.stored.style_watch import StyleWatch
from arranger.live.system.collector import short_collections, without_frames
from arranger.live.system.keep_awake import keeping_awake
from arranger.live.system.notices import Notices, bug_report
from arranger.live.system.stopwatch import Stopwatch
from arranger.live.system.waker import Waker
from arranger.live.system.worker import Worker, finish_within
from arranger.live.takes.export import Exporter, ExportStatus
from arranger.live.takes.recorder import Recorder
from arranger.live.takes.take import AUDIO_SUFFIX, Take, dated_take, recover_takes, saved_take, wants_audio
from arranger.live.takes.take_journal import takes_folder
from arranger.live.warm_up import warm_up
from arranger.recording.performance import Input, Step

if TYPE_CHECKING:
    from arranger.live.audio.sound_out import SoundOut

MAX_WAITING_COMMANDS = 1000
MAX_COMMAND_CHARACTERS = 100_000
_DESK_PERIOD_S = 0.15
_LOOKOUT_PERIOD_S = 1.0
_READ_AHEAD_PERIOD_S = 0.25
# With the rest of the shutdown, this keeps `quit` within two seconds whatever a device does.
_CLOSING_PATIENCE_S = 0.6


class LiveStatus(NamedTuple):
    band: Status
    keyboards: tuple[str, ...]
    midi_ins: tuple[str, ...]
    midi_outs: tuple[str, ...]
    audio: str | None
    dropouts: int
    recording: Path | None
    repertoire: RepertoireStatus
    rig: RigStatus = RigStatus()
    bank_desk: BankStatus = BankStatus()
    export: ExportStatus = ExportStatus()
    microphone: str | None = None
    """The one that is open."""
    deleted: tuple[str, ...] = ()
    """What `undelete` can bring back, the latest last."""


def _check_extras(command: Command) -> None:
    if command.name in ("sync", "song-sync") and command.values == ("link",):
        link_library()


class LiveInstrument:
    def __init__(
        self,
        settings: Settings,
        notices: Notices,
        opener: Opener = open_system,
        song_file: SongFile | None = None,
        microphone: str | None = None,
    ) -> None:
        """Opens nothing yet, so a mistake in the settings, which begin with a style, is refused at once."""
        self.notices = notices
        self.is_quitting = False
        self._library = PreloadedLibrary()
        import_late_modules()
        self._engine = Engine(self._library, self._library.song)
        self._learned = LearnedControls(notices)
        self._opening = list(self._power_on(settings, song_file))
        self._warm_up_commands = self._engine.panel_commands()
        self._stopwatch, waker = Stopwatch(), Waker()
        self._ports = Ports(settings.midi_api, wanted_ports(settings), notices, waker, opener)
        self._recorder = Recorder(self._stopwatch.now_us, notices)
        self._masters = Masters(self._stopwatch, waker, self._ports, notices, opener)
        self._real_time = RealTime(
            self._engine,
            self._stopwatch,
            waker,
            self._ports,
            self._masters,
            self._recorder,
            notices,
            self.submit,
        )
        self._waiting: deque[tuple[str, Future[None]]] = deque()
        self._desk = Worker("obeying commands", self._work, _DESK_PERIOD_S, notices)
        self._style_watch = StyleWatch(self._library, self._obey, notices)
        self._watch_due_us = 0
        self._repertoire = Repertoire(self._obey, self._ask_engine, notices, song_file)
        self._housekeeping = Housekeeping(self._repertoire, takes_folder, notices)
        self._exporter = Exporter(notices)
        self._take_has_audio = False
        self._rig = Rig(settings, self._ports, self._real_time, notices, self._is_recording_audio, microphone)
        self._bank_desk = BankDesk(
            notices, self._rig.playing_banks, partial(self.submit, "soundfont default")
        )
        # The rows of the vocabulary that the engine leaves to its driver.
        self._actions: dict[str, Callable[..., None]] = {
            "record": self._record,
            "play-take": self._play_take,
            "export": self._export,
            "favourite": self._favourite,
            "save-settings": self._save_settings,
            "quit": self.quit,
            **self._repertoire.actions,
            **self._housekeeping.actions,
            **self._rig.actions,
            "bank": self._bank_desk.obey,
        }

    def submit(self, text: str) -> Future[None]:
        """Never waits. Commands act in order; one that fails says why in `notices` and in its result."""
        result: Future[None] = Future()
        if self.is_quitting:
            result.set_exception(ArrangerError("the instrument has stopped."))
        elif len(self._waiting) >= MAX_WAITING_COMMANDS:
            result.set_exception(ArrangerError("too many commands are waiting, so some were left out."))
            self.notices.warn(str(result.exception()))
        else:
            self._waiting.append((text, result))
            self._desk.wake()
        return result

    def play_keys(self, data: bytes) -> None:
        """One MIDI message, as if from a keyboard. It passes the commands that are waiting."""
        self._real_time.play_keys(data)

    def part_peaks(self) -> Sequence[float]:
        """Each part's level, by its index in the sound module. For one caller."""
        real_time = self._real_time
        if sound := real_time.sound:
            return sound.part_peaks()
        levels = real_time.note_levels = real_time.note_levels or NoteLevels()
        return levels.part_peaks()

    def forget_peaks(self) -> None:
        """Notes are then no longer looked at, until `part_peaks` is next called."""
        self._real_time.note_levels = None

    def status(self) -> LiveStatus:
        wiring, sound = self._ports.wiring, self._real_time.sound
        microphone = sound.microphone.device if sound and sound.microphone else None

        def connected(role: Role) -> tuple[str, ...]:
            cables = wiring.outputs if role is OUT else wiring.inputs
            return tuple(cable.name for cable in cables if cable.role is role and not cable.is_virtual)

        return LiveStatus(
            band := self._real_time.status,
            connected(KEYS),
            connected(IN),
            connected(OUT),
            sound.device.name if sound and sound.device else None,
            sound.dropouts if sound else 0,
            self._recorder.recording,
            self._repertoire.status_beside(band),
            self._rig.status,
            self._bank_desk.status,
            export=self._exporter.status,
            microphone=microphone.name if microphone else None,
            deleted=self._housekeeping.deleted,
        )

    def style_ids(self) -> list[str]:
        return [entry.id for entry in self._library.known]

    def await_audio(self, system: AudioSystem) -> None:
        """Before `playing` with no sound: it then starts as soon as there is an output."""
        self._rig.await_audio(system)

    def close(self) -> None:
        """Last of all, whether it has played or not."""
        finish_within(_CLOSING_PATIENCE_S, self._rig.close_unused_system)

    def quit(self) -> None:
        """Asks the thread that is in `playing` to leave it. Takes no lock, so a signal may call it."""
        self.is_quitting = True

    @contextmanager
    def playing(
        self, sound: "SoundOut | None" = None, log: Path | None = None, take: Path | None = None
    ) -> Iterator[None]:
        """However the block ends, every note is released and every file is finished."""
        with ExitStack() as stack:
            self._real_time.sound = sound
            recover_takes(self.notices)
            self._repertoire.set_list.reopen()
            # Closed after the files, so that no driver's fault can cost a take.
            devices = stack.enter_context(ExitStack())
            stack.callback(self._recorder.close)
            if log:
                self._recorder.open_log(log)
            if take:
                self._begin_take(take)
            stack.enter_context(keeping_awake())
            self._open_devices(devices, sound)
            stack.callback(self._rig.ring_out)
            self._real_time.power_on(self._opening)
            self._start_threads(stack)
            yield

    def _power_on(self, settings: Settings, song_file: SongFile | None) -> Iterator[Step]:
        loading = map(EngineSetting, song_file.commands if song_file else ())
        for command, place in (*settings.engine, *self._learned.read(), *loading):
            try:
                _check_extras(parse_command(command))
                self._engine.command(0, command)
            except ArrangerError as error:
                raise (error.at(place) if place else error) from None
            yield Input(0, "panel", command)
            yield from self._engine.take()

    def _open_devices(self, stack: ExitStack, sound: "SoundOut | None") -> None:
        scanner = Worker(
            "watching the MIDI ports", self._ports.scan, SCAN_PERIOD_S, self.notices, is_brief=True
        )
        stack.callback(
            finish_within, _CLOSING_PATIENCE_S, scanner.stop, self._masters.stop, self._rig.close_sound
        )
        if sound:
            sound.open()
        # CoreMIDI tells of a new device only on the thread that first spoke to it.
        scanner.start(first=self._ports.open, last=self._ports.close)

    def _start_threads(self, stack: ExitStack) -> None:
        stack.callback(sys.setswitchinterval, sys.getswitchinterval())
        stack.enter_context(short_collections())
        self._stopwatch.start()
        self._masters.start()
        stack.callback(self._real_time.stop)
        self._real_time.start()
        self._recorder.start()
        stack.callback(self._close_desk)
        self._desk.start()
        stack.callback(self._bank_desk.stop)
        self._bank_desk.start()
        librarian = Worker("reading the styles", self._read_ahead, _READ_AHEAD_PERIOD_S, self.notices)
        stack.callback(librarian.stop, patience_s=0)
        librarian.start()
        lookout = Worker("looking for an audio output", self._look_out, _LOOKOUT_PERIOD_S, self.notices)
        stack.callback(lookout.stop, patience_s=0)
        lookout.start()
        if self._real_time.sound is None:
            lookout.wake()

    def _look_out(self) -> None:
        self._rig.look_for_audio(self.submit)
        self._rig.prepare_for_audio_takes()

    def _read_ahead(self) -> None:
        """A style at a time while the band plays, but otherwise all of them, to be done before it starts.

        At the first start the sound comes first, and the compiler needs every core.
        """
        library, commands, self._warm_up_commands = self._library, self._warm_up_commands, []
        if commands:
            warm_up(library, commands)
        while not (self._rig.is_compiling and library.known):
            library.tidy()
            if not library.is_filling or self._real_time.status.running or self.is_quitting:
                return

    def _close_desk(self) -> None:
        self.quit()
        self._desk.stop(patience_s=0.2)
        while self._waiting:
            self._waiting.popleft()[1].cancel()
        self._learned.follow(self._real_time.status)

    def _work(self) -> None:
        while self._waiting and not self.is_quitting:
            self._rig.follow_song_bank()
            self._serve(*self._waiting.popleft())
        self._rig.follow_song_bank()
        if (now_us := self._stopwatch.now_us()) >= self._watch_due_us and not self.is_quitting:
            self._watch_due_us = now_us + round(_DESK_PERIOD_S * 1e6)
            self._style_watch.check(self._real_time.status)
            self._learned.follow(self._real_time.status)

    def _serve(self, text: str, result: Future[None]) -> None:
        if not result.set_running_or_notify_cancel():
            return
        try:
            self._obey(text)
        except Exception as error:
            is_mistake = isinstance(error, ArrangerError)
            self.notices.refuse(str(error) if is_mistake else bug_report(f"obeying '{text[:60]}'", error))
            result.set_exception(without_frames(error) if is_mistake else error)
        else:
            result.set_result(None)

    def _obey(self, text: str) -> None:
        if len(text) > MAX_COMMAND_CHARACTERS:
            raise ArrangerError(f"a command may have up to {MAX_COMMAND_CHARACTERS:,} characters.")
        command = parse_command(text)
        if not COMMANDS[command.name].needs_driver:
            _check_extras(command)
            self._library.prepare(command)
            before = self._real_time.status
            self._real_time.command(command.text)
            if command.name in ("chart", "song"):
                self._repertoire.note_loading(command, before)
        else:
            self._actions[command.name](*command.values)

    def _ask_engine(self, job: Callable[[Engine], Result]) -> Result:
        return self._real_time.call(lambda: job(self._engine))

    def _record(self, what: str | None) -> None:
        word = (what or "toggle").lower()
        if word == "off" or (word == "toggle" and self._recorder.recording):
            self._recorder.record(None)
        elif word == "audio":
            self._begin_take(dated_take(AUDIO_SUFFIX))
        elif what and word not in ("on", "toggle"):
            self._begin_take(Path(os.path.expanduser(what)))
        elif not self._recorder.recording:
            self._begin_take(dated_take(MIDI_SUFFIXES[0]))

    def _play_take(self, name: str) -> None:
        """Its notes were transposed as they were recorded."""
        for command in ("stop", "transpose 0", f"song {saved_take(name)}", "start"):
            self._obey(command)

    def _export(self, where: str) -> None:
        title, commands = self._repertoire.status.title or "Chart", self._ask_engine(Engine.song_commands)
        self._exporter.export(
            where, self._repertoire.loading_command, title, commands, self._rig.status.banks
        )

    def _favourite(self, on: Switch, name: str | None) -> None:
        entry = self._library.entry_named(name or self._real_time.status.style)
        verb = "is now" if mark_favourite(entry.id, on) else "is no longer"
        self.notices.tell(f"{entry.name} {verb} one of your favourite styles.")

    def _begin_take(self, path: Path) -> None:
        self._recorder.record(Take(path, self._real_time.sound, self.notices))
        self._take_has_audio = wants_audio(path)

    def _is_recording_audio(self) -> bool:
        return self._take_has_audio and self._recorder.recording is not None

    def _save_settings(self) -> None:
        commands = self._ask_engine(Engine.settings_commands)
        path = write_settings(self._rig.settings._replace(engine=tuple(map(EngineSetting, commands))))
        self._learned.hand_over(self._ask_engine(Engine.status))
        self.notices.tell(f"Saved the settings in {path}")
