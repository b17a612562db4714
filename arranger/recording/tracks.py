"""The tracks of an exported MIDI file: a first for tempo, metre, text and SysEx, then one for each part."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from operator import itemgetter
from pathlib import Path

from arranger.engine.mixing.part_receiver import selected_patch
from arranger.files.atomic import replacing
from arranger.harmony.chord import Chord
from arranger.midi.files.events import Meta, text_event
from arranger.midi.files.writer import TrackSpool, write_midi_file
from arranger.midi.messages import (
    BANK_CONTROLS,
    CONTROL_CHANGE,
    DRUM_CHANNEL,
    PROGRAM_CHANGE,
    SYSEX,
    Port,
    is_note_on,
)
from arranger.midi.meter import TICKS_PER_QUARTER
from arranger.midi.song_level import TAKE_DEVICE_NAME
from arranger.midi.sounds.patches import Patch, named_patches, patch_name
from arranger.recording.chord_events import NOTATION_TICKS_PER_QUARTER, chord_events

Part = tuple[Port, int]

SONG_PARTS = tuple((Port.SONG, channel) for channel in range(16))
_BY_TICK = itemgetter(0)


class Tracks:
    def __init__(self, title: str, is_take: bool, is_for_notation: bool) -> None:
        self._coarseness = TICKS_PER_QUARTER // NOTATION_TICKS_PER_QUARTER if is_for_notation else 1
        self._note_ticks: set[int] | None = set() if is_for_notation else None
        self._chords: list[tuple[int, Chord]] = []
        self._title = title
        self._conductor = [(0, text_event(Meta.DEVICE_NAME, TAKE_DEVICE_NAME))] if is_take else []
        """In any order, since a master's tempo and the key are known only afterwards."""
        self._parts: dict[Part, TrackSpool] = defaultdict(lambda: TrackSpool(""))
        self._playing: set[Part] = set()
        self._banks: dict[tuple[Part, int], int] = {}
        self._patches: dict[Part, Patch] = {}
        """Each part's sound at its first note."""

    @property
    def song_channels(self) -> set[int]:
        return {channel for port, channel in self._playing if port == Port.SONG}

    def conduct(self, tick: int, data: bytes) -> None:
        self._conductor.append((tick, data))

    def drop_sysex(self, is_unwanted: Callable[[bytes], bool]) -> None:
        self._conductor = [
            (tick, data) for tick, data in self._conductor if not (data[0] == SYSEX and is_unwanted(data))
        ]

    def name_chord(self, tick: int, chord: Chord) -> None:
        self._chords.append((tick, chord))

    @property
    def chords(self) -> list[Chord]:
        return [chord for _, chord in self._chords]

    def add(self, tick: int, data: bytes) -> None:
        if data[0] >= SYSEX:
            self.conduct(tick, data)
        else:
            self.add_to(SONG_PARTS[data[0] & 0x0F], tick, data)

    def add_to(self, part: Part, tick: int, data: bytes) -> None:
        self._parts[part].add(tick // self._coarseness, data)
        if self._note_ticks is not None and is_note_on(data):
            self._note_ticks.add(tick)
        if part in self._playing:
            return
        if is_note_on(data):
            self._playing.add(part)
        elif data[0] & 0xF0 == CONTROL_CHANGE and data[1] in BANK_CONTROLS:
            self._banks[part, data[1]] = data[2]
        elif data[0] & 0xF0 == PROGRAM_CHANGE:
            self._patches[part] = selected_patch(
                data[1], *(self._banks.get((part, half), 0) for half in BANK_CONTROLS)
            )

    def save(self, path: Path, end_tick: int, names: Mapping[Part, str], is_stems: bool) -> list[Path]:
        """`names` gives the tracks' order too. With `is_stems`, `path` is a folder for a file a part."""
        playing = [part for part in names if part in self._playing]
        files = {path / f"{names[part]}.mid": [part] for part in playing} if is_stems else {path: playing}
        if self._note_ticks:
            self._conductor += chord_events(self._chords, sorted(self._note_ticks))
        self._conductor.sort(key=_BY_TICK)
        for part in playing:
            self._parts[part].name = f"{names[part]} ({self._instrument(part)})"
        try:
            for file, parts in files.items():
                self._write(file, [self._parts[part] for part in parts], end_tick)
        finally:
            for track in self._parts.values():
                track.close()
        return list(files)

    def _instrument(self, part: Part) -> str:
        """A variation that we have no name for goes by its program's."""
        program, msb, lsb, is_kit = self._patches.get(part, Patch(0))
        is_kit |= part == SONG_PARTS[DRUM_CHANNEL]
        msb = 0 if is_kit else msb
        named = named_patches(is_kit).values()
        for bank in ((msb, lsb), (msb, 0), (0, 0)):
            if (relative := Patch(program, *bank, is_kit)) in named:
                return patch_name(relative) + " Kit" * is_kit
        return "Drum Kit"

    def _write(self, path: Path, tracks: Sequence[TrackSpool], end_tick: int) -> None:
        conductor = TrackSpool(self._title)
        try:
            for tick, data in self._conductor:
                conductor.add(tick // self._coarseness, data)
            with replacing(path) as scratch, scratch.open("wb") as file:
                ticks_per_quarter = TICKS_PER_QUARTER // self._coarseness
                write_midi_file(file, [conductor, *tracks], ticks_per_quarter, end_tick // self._coarseness)
        finally:
            conductor.close()
