"""A MIDI song, ready to play: its tracks merged and timed, with its tempos, metres and words."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from operator import attrgetter
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from arranger.harmony.chord import Chord
from arranger.harmony.tonality import key_of_signature
from arranger.midi.exclusive.sysex import with_right_checksum
from arranger.midi.files.events import DEFAULT_US_PER_QUARTER, META, FileEvent, Meta, metas_of
from arranger.midi.files.reader import MidiFile, read_midi_file
from arranger.midi.messages import NOTE_ON, SYSEX, is_note_on
from arranger.midi.meter import TICKS_PER_QUARTER, Meter
from arranger.midi.song_level import TAKE_DEVICE_NAME
from arranger.song.lyrics import encoding_doubts, lyric_events, read_syllables, read_title
from arranger.song.song_ports import on_one_port

if TYPE_CHECKING:
    from arranger.song.charts.chart_model import Chart

_BY_TICK = attrgetter("tick")


class SongEvent(NamedTuple):
    tick: int
    time_us: int
    data: bytes
    """One whole channel message or SysEx."""


class TempoChange(NamedTuple):
    tick: int
    time_us: int
    us_per_quarter: int

    @property
    def tempo_bpm(self) -> float:
        return 60_000_000 / self.us_per_quarter


class MeterChange(NamedTuple):
    tick: int
    meter: Meter


class KeyChange(NamedTuple):
    tick: int
    key: Chord
    """As its home chord."""


class TimedText(NamedTuple):
    tick: int
    time_us: int
    text: str


class Song(NamedTuple):
    """Ticks are 1920 to a quarter. `tempos` and `meters` each have an entry at tick 0."""

    title: str
    events: tuple[SongEvent, ...]
    tempos: tuple[TempoChange, ...]
    meters: tuple[MeterChange, ...]
    lyrics: tuple[TimedText, ...]
    """Syllables, with their spaces; a new line of the words is a line feed."""
    markers: tuple[TimedText, ...]
    end_tick: int
    end_us: int
    warnings: tuple[str, ...]
    is_take: bool = False
    """We wrote it, at the band's own level."""
    keys: tuple[KeyChange, ...] = ()
    bank: Path | None = None
    """Its own file, if that has a sound bank inside."""
    texts: tuple[FileEvent, ...] = ()
    """The events of its words and markers as the file has them, on our ticks, for a copy."""
    encoding: str = "cp1252"
    """Of those events."""
    chart: "Chart | None" = None
    """Its chords, bar for bar, if they have been worked out."""
    channels: frozenset[int] = frozenset(range(16))
    """Those that have notes. Many songs set up all sixteen."""

    @property
    def tempo_bpm(self) -> float:
        """The tempo at the first note: a silent bar of set-up often has one of its own."""
        first_tick = next((event.tick for event in self.events if is_note_on(event.data)), 0)
        return self.tempos[bisect_right(self.tempos, first_tick, key=_BY_TICK) - 1].tempo_bpm


def load_song(path: Path) -> Song:
    return song_from(read_midi_file(path), str(path))


def song_from(midi_file: MidiFile, source: str) -> Song:
    tracks, crowded_parts = on_one_port(
        _one_after_another(midi_file.tracks) if midi_file.format == 2 else midi_file.tracks
    )
    words = lyric_events(midi_file, tracks)
    # The sort is stable, so events at one tick keep the order of their tracks.
    merged = sorted(chain.from_iterable(tracks), key=_BY_TICK)
    metas = [event for event in merged if event.data[0] == META]
    clock = _FileClock(midi_file.ticks_per_quarter, (event for event in metas if event.meta == Meta.TEMPO))
    messages = [event for event in merged if event.data[0] != META]
    meters = {0: Meter(4, 4)} | {clock.at(e.tick)[0]: e.meter for e in metas if e.meta == Meta.TIME_SIGNATURE}
    keys = {
        clock.at(e.tick)[0]: key_of_signature(int.from_bytes(e.payload[:1], signed=True), any(e.payload[1:2]))
        for e in metas
        if e.meta == Meta.KEY_SIGNATURE
    }
    end_tick, end_us = clock.at(merged[-1].tick)
    title = read_title(midi_file)
    lyrics = tuple(TimedText(*clock.at(tick), text) for tick, text in read_syllables(midi_file, words))
    markers = tuple(TimedText(*clock.at(e.tick), midi_file.text(e)) for e in metas if e.meta == Meta.MARKER)
    shown = (title, *"".join(each.text for each in lyrics).split("\n"), *(each.text for each in markers))
    statuses = {event.data[0] for event in messages}
    return Song(
        title=title,
        events=tuple(_timed(messages, clock)),
        tempos=clock.tempos(),
        meters=tuple(MeterChange(*change) for change in meters.items()),
        lyrics=lyrics,
        markers=markers,
        end_tick=end_tick,
        end_us=end_us,
        warnings=(
            *midi_file.warnings,
            *(f"{source}: {fault}." for fault in _faults(messages, crowded_parts)),
            *(f"{source}: {doubt}" for doubt in encoding_doubts(midi_file, words, shown)),
        ),
        bank=Path(source) if midi_file.has_bank else None,
        is_take=any(e.meta == Meta.DEVICE_NAME and e.payload == TAKE_DEVICE_NAME.encode() for e in metas),
        keys=tuple(KeyChange(*change) for change in keys.items()),
        texts=tuple(e._replace(tick=clock.at(e.tick)[0]) for e in (*metas_of(metas, Meta.MARKER), *words)),
        encoding=midi_file.encoding,
        channels=frozenset(status & 0x0F for status in statuses if status & 0xF0 == NOTE_ON),
    )


def bar_starts(song: Song) -> Iterator[tuple[int, Meter]]:
    """Each bar's first tick and metre. A time signature in mid-bar begins a new bar."""
    ends = [*(change.tick for change in song.meters[1:]), max(song.end_tick, 1)]
    for (tick, meter), end_tick in zip(song.meters, ends, strict=True):
        yield from ((start_tick, meter) for start_tick in range(tick, end_tick, meter.bar_ticks))


def _timed(messages: Iterable[FileEvent], clock: "_FileClock") -> Iterator[SongEvent]:
    last_file_tick = tick = time_us = 0
    for file_tick, data in messages:
        if file_tick != last_file_tick:
            last_file_tick = file_tick
            tick, time_us = clock.at(file_tick)
        yield SongEvent(tick, time_us, with_right_checksum(data) if data[0] == SYSEX else data)


def _faults(messages: Sequence[FileEvent], crowded_parts: int) -> Iterable[str]:
    if any(with_right_checksum(data) != data for _, data in messages if data[0] == SYSEX):
        yield "Roland SysEx with a wrong checksum was applied anyway"
    if crowded_parts:
        yield f"it uses several MIDI ports and over 16 parts, so {crowded_parts} of them must share a sound"


def _one_after_another(tracks: Sequence[Sequence[FileEvent]]) -> list[list[FileEvent]]:
    """The tracks of format 2 as a single track."""
    joined: list[FileEvent] = []
    for track in tracks:
        start_tick = joined[-1].tick if joined else 0
        joined += [FileEvent(start_tick + tick, data) for tick, data in track]
    return [joined]


class _FileClock:
    """Turns a file's own ticks into ours and into time, with no rounding that adds up."""

    def __init__(self, ticks_per_quarter: int, tempo_events: Iterable[FileEvent]) -> None:
        self._division = ticks_per_quarter
        tempos = {0: DEFAULT_US_PER_QUARTER} | {event.tick: event.us_per_quarter for event in tempo_events}
        self._file_ticks = list(tempos)
        self._us_per_quarter = list(tempos.values())
        self._elapsed = [0]
        """At each change of tempo, in microseconds times the division."""
        for index, tick in enumerate(self._file_ticks[1:]):
            self._elapsed.append(self._elapsed_at(tick, index))

    def at(self, file_tick: int) -> tuple[int, int]:
        """Our tick, and the time in microseconds."""
        elapsed = self._elapsed_at(file_tick, bisect_right(self._file_ticks, file_tick) - 1)
        half = self._division // 2
        return (file_tick * TICKS_PER_QUARTER + half) // self._division, (elapsed + half) // self._division

    def tempos(self) -> tuple[TempoChange, ...]:
        changes = zip(self._file_ticks, self._us_per_quarter, strict=True)
        return tuple(TempoChange(*self.at(tick), us_per_quarter) for tick, us_per_quarter in changes)

    def _elapsed_at(self, file_tick: int, index: int) -> int:
        return self._elapsed[index] + (file_tick - self._file_ticks[index]) * self._us_per_quarter[index]
