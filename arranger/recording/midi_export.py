"""A performance as a multitrack MIDI file for a DAW."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from arranger.engine.outputs import Beat, Sound, State
from arranger.errors import ArrangerError
from arranger.gs.module.bulk import levels_set_by
from arranger.harmony.chord import Chord
from arranger.harmony.symbols import parse_chord
from arranger.harmony.tonality import likeliest_key
from arranger.midi.exclusive.resets import reset_kind
from arranger.midi.files.events import Meta, meter_event, tempo_event, text_event
from arranger.midi.files.text_encoding import encode_text
from arranger.midi.messages import KEY_PRESSURE, SYSEX, Control, Port, control_change, is_note_on
from arranger.midi.meter import TICKS_PER_QUARTER
from arranger.midi.models import DEFAULT_MODEL, MODELS
from arranger.midi.song_level import SongVolumes
from arranger.recording.bar_grid import BarGrid, MasterEntry
from arranger.recording.chord_events import NOTATION_TICKS_PER_QUARTER, key_event
from arranger.recording.destination import check_destination
from arranger.recording.keyboard_take import KeyboardTake, addressed_channel, is_for_keyboard_part
from arranger.recording.local_off import UnheardNotes
from arranger.recording.part_names import PART_ORDER, part_name, song_part_name
from arranger.recording.performance import End, Performance, Step
from arranger.recording.prelude import MARK, Prelude
from arranger.recording.tracks import SONG_PARTS, Tracks

if TYPE_CHECKING:
    from arranger.song.song import Song

_SONG_PORT = Port.SONG  # An enum's member is slow to look up.
_LEAST_GAP_TICKS = TICKS_PER_QUARTER // NOTATION_TICKS_PER_QUARTER
_SONG_NAMES = {part: song_part_name(*part) for part in SONG_PARTS}


class MidiExport:
    """Nothing is at `path` until `close`. `start_us` is the engine's time at which the file begins.

    With `is_stems`, `path` is a folder, which gets a file for each part.
    """

    def __init__(
        self,
        path: Path,
        title: str = "",
        start_us: int = 0,
        key: Chord | None = None,
        is_stems: bool = False,
        is_for_notation: bool = False,
        may_have_master: bool = True,
    ) -> None:
        check_destination(path / "drums.mid" if is_stems else path)
        self._path, self._key, self._is_stems = path, key, is_stems
        self._prelude = Prelude(may_have_master)
        self._tracks = Tracks(title, is_take=True, is_for_notation=is_for_notation)
        self._placer = _Placer(self._tracks)
        self._has_song = False
        self._grid: BarGrid[Sound | State] = BarGrid(self._placer.place, self._tracks.conduct, _is_note)
        self._start_us = start_us
        self._end_us = 0
        self._markers: dict[str, State] = {}
        """Held back while time stands still, since only the last chord and section of a moment are heard."""
        self._marked = {"chord": "none", "section": ""}

    @property
    def master_entries(self) -> list[MasterEntry]:
        return self._grid.master_entries

    def write(self, outputs: Iterable[Step]) -> None:
        outputs = iter(outputs)
        if not self._prelude.is_over:
            self._write(self._prelude.hold(outputs))
        self._write(outputs)

    def close(self) -> list[Path]:
        """Returns the files that were written."""
        self._write([*self._prelude.end(), End(self._prelude.latest_us)])
        self._write(self._prelude.moved(self._start_us + self._end_us))
        self._add_markers()
        end_tick = self._grid.finish(self._end_us)
        self._placer.add_keyboard_parts()
        self._tracks.conduct(0, key_event(self._key or likeliest_key(self._tracks.chords)))
        names = {part: part_name(*part) for part in PART_ORDER}
        if self._has_song:
            names = _SONG_NAMES | {part: name for part, name in names.items() if part[0] == Port.KEYBOARD}
        return self._tracks.save(self._path, end_tick, names, self._is_stems)

    def _write(self, outputs: Iterable[Step]) -> None:
        for output in outputs:
            time_us = output.time_us - self._start_us
            if time_us < 0:
                time_us = 0
            elif time_us > self._end_us:
                if self._markers:
                    self._add_markers()
                self._end_us = time_us
            if isinstance(output, Sound):
                if output.data[0] <= SYSEX:
                    self._grid.add(time_us, output)
            elif isinstance(output, Beat):
                self._grid.beat(output._replace(time_us=time_us) if self._start_us else output)
            elif isinstance(output, State):
                self._follow(output, time_us)

    def _follow(self, state: State, time_us: int) -> None:
        if state.name in self._marked:
            self._markers[state.name] = state
        elif state.name == "song":
            self._has_song |= state.value != "off"
            self._grid.add(time_us, state)
        elif state.name == MARK:
            self._grid.add(time_us, state)
        elif state.name == "model" and state.value in MODELS:
            self._placer.profile = MODELS[state.value].module
        elif state.name == "grid":
            self._grid.is_masters = state.value == "master"
        elif (state.name, state.value) == ("running", "on"):
            self._grid.start(time_us)
        elif state.name == "tempo":
            self._grid.set_tempo(float(state.value))
        elif (state.name, state.value) == ("running", "off"):
            self._grid.run_free(time_us)
            # The engine returns to a main when it stops, which is not a section that was played.
            self._markers.pop("section", None)

    def _add_markers(self) -> None:
        for name, state in sorted(self._markers.items(), reverse=True):
            if state.value != self._marked[name]:
                self._marked[name] = state.value
                self._grid.add(self._end_us, state)
        self._markers.clear()


class _Placer:
    """Puts each message that has been given its tick on the right track."""

    def __init__(self, tracks: Tracks) -> None:
        self.profile = MODELS[DEFAULT_MODEL].module
        self._tracks = tracks
        self._volumes = SongVolumes()
        self._keyboard = KeyboardTake()
        self._reset_tick = 0
        self._song_message_tick = -1

    def place(self, tick: int, item: Sound | State) -> None:
        if not isinstance(item, Sound):
            self._place_state(tick, item)
            return
        port, data = item.port, item.data
        if tick < self._reset_tick:
            tick = self._reset_tick
        if data[0] < KEY_PRESSURE and port == _SONG_PORT and not self._volumes.is_song:
            self._tracks.add_to(SONG_PARTS[data[0] & 0x0F], tick, data)  # A note of the band: nearly all.
        elif is_for_keyboard_part(data) if data[0] == SYSEX else port == Port.KEYBOARD:
            self._keyboard.add(tick, data)
        elif data[0] != SYSEX:
            self._add_to_song(tick, data)
        elif reset_kind(data):
            # The first track is played first, so on the same tick the reset would overtake what it undoes.
            self._reset_tick = tick + _LEAST_GAP_TICKS * (tick == self._song_message_tick)
            self._add_to_song(self._reset_tick, data)
            self._keyboard.follow_reset(self._reset_tick)
        else:
            self._add_to_song(tick, data)
            self._keyboard.follow_sysex(tick, data)
            for channel, level in levels_set_by(data, self.profile).items() if self._volumes.is_song else ():
                self._add_to_song(tick, control_change(channel, Control.VOLUME, level))

    def add_keyboard_parts(self) -> None:
        """A silent song part gives up its channel, with its settings: it may have been made a drum kit."""
        taken = self._tracks.song_channels
        moves = self._keyboard.channels(taken)
        if given_up := set(moves.values()) - taken:
            self._tracks.drop_sysex(lambda data: addressed_channel(data, _SONG_PORT) in given_up)
        for channel, tick, data in self._keyboard.events(moves):
            self._tracks.add_to((Port.KEYBOARD, channel), tick, data)

    def _add_to_song(self, tick: int, data: bytes) -> None:
        if data[0] != SYSEX:
            self._song_message_tick = tick
        for rewritten in self._volumes.rewritten(data):
            self._tracks.add(tick, rewritten)

    def _place_state(self, tick: int, state: State) -> None:
        if state.name == "song":
            self._volumes.is_song = state.value == "on"
        else:
            text = "N.C." if state.value == "none" else state.value
            self._tracks.conduct(tick, text_event(Meta.MARKER, text))
        if state.name == "chord" and (chord := _chord_of(state.value)):
            self._tracks.name_chord(tick, chord)


def _is_note(item: Sound | State) -> bool:
    return isinstance(item, Sound) and is_note_on(item.data)


@lru_cache(maxsize=256)
def _chord_of(symbol: str) -> Chord | None:
    """None for `none`, and for whatever a damaged journal may hold."""
    try:
        return parse_chord(symbol)
    except ArrangerError:
        return None


def export_performance(
    performance: Performance, path: Path, is_stems: bool = False, is_for_notation: bool = False
) -> list[Path]:
    export = MidiExport(
        path,
        performance.title,
        key=performance.key,
        is_stems=is_stems,
        is_for_notation=is_for_notation,
        may_have_master=performance.may_have_master,
    )
    export.write(UnheardNotes().recorded(performance.steps))
    return export.close()


def export_song(
    song: "Song", path: Path, is_stems: bool = False, is_for_notation: bool = False
) -> list[Path]:
    """A clean format 1 copy of a song, on its own ticks, with a track for each channel that plays."""
    events = [
        *((tempo.tick, tempo_event(tempo.us_per_quarter)) for tempo in song.tempos),
        *((change.tick, meter_event(change.meter)) for change in song.meters),
        *((change.tick, key_event(change.key)) for change in song.keys),
        *song.texts,
        *((event.tick, event.data) for event in song.events),
    ]
    # A file has one encoding, so the title keeps that of the words. Latin-1 carries its bytes unchanged.
    tracks = Tracks(encode_text(song.title, song.encoding).decode("latin-1"), song.is_take, is_for_notation)
    # Someone else's marker `A` is a rehearsal letter.
    for marker in song.markers if song.is_take else ():
        if chord := _chord_of(marker.text):
            tracks.name_chord(marker.tick, chord)
    for tick, data in sorted(events, key=lambda event: event[0]):
        tracks.add(tick, data)
    return tracks.save(path, song.end_tick, _SONG_NAMES, is_stems)
