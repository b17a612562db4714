"""Reads a Yamaha style, SFF1 or SFF2: a MIDI track whose markers open its sections, and chunks after it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from arranger.midi import messages
from arranger.midi.files.events import DEFAULT_US_PER_QUARTER, Meta
from arranger.midi.files.reader import parse_midi_file
from arranger.midi.files.signatures import looks_like_midi
from arranger.midi.messages import BANK_CONTROLS
from arranger.midi.meter import TICKS_PER_SIXTEENTH
from arranger.midi.sounds.patches import bare_name
from arranger.style.imports.assembly import (
    COMMON_TIME,
    Imported,
    RawSection,
    assemble,
    tempo_changes,
)
from arranger.style.imports.clips import Span, cut, strokes_in, voice_after
from arranger.style.imports.foreign import refusal
from arranger.style.imports.lanes import Lane, of_kind, read_lanes, rescaled, text_of
from arranger.style.imports.yamaha.casm import PARTS, Record, read_casm, usual_record
from arranger.style.imports.yamaha.chords import EVERY_TYPE
from arranger.style.imports.yamaha.music_finder import finder_words
from arranger.style.imports.yamaha.one_touch import read_one_touch
from arranger.style.imports.yamaha.outline import (
    HEAD_BYTES,
    SET_UP_MARKERS,
    named_after,
    no_sections,
    section_names,
)
from arranger.style.imports.yamaha.tracks import Source, TrackMaker, marking_changes
from arranger.style.model.style import MAX_BARS, ControlEvent

# A section that runs this far past a bar line has a late marker, not another bar.
_OVERRUN_TICKS = TICKS_PER_SIXTEENTH // 2
_MOST_WARNINGS = 20
_AUDIO_CHUNKS = (b"AASM", b"AFil", b"AWav")
_XG_PARAMETER = re.compile(rb"\xf0\x43[\x10-\x1f]\x4c[\x02\x03\x08\x30-\x3f]")


class _Stretch(NamedTuple):
    """From one marker to the next."""

    marker: str
    span: Span


def read_yamaha_style(data: bytes, path: Path) -> Imported:
    if not looks_like_midi(data):
        raise refusal(data[:HEAD_BYTES], path)
    return _Reader(data, path).read()


class _Reader:
    def __init__(self, data: bytes, path: Path) -> None:
        self._data, self._path = data, path
        self._file = file = parse_midi_file(data, str(path))
        self._faults: dict[str, None] = {}
        # If the One Touch chunk is damaged, the tracks inside it pass for more of the style's.
        tracks = file.tracks[: max(1, int.from_bytes(data[data.index(b"MThd") + 10 :][:2]))]
        events = (event for track in tracks for event in rescaled(track, file.ticks_per_quarter))
        self._events = sorted(events, key=itemgetter(0))
        self._lanes = read_lanes(self._events)
        self._tempos = of_kind(self._events, Meta.TEMPO)
        self._us_per_quarter = self._tempos[0].us_per_quarter if self._tempos else DEFAULT_US_PER_QUARTER
        self._meters = [event.meter for event in of_kind(self._events, Meta.TIME_SIGNATURE)] or [COMMON_TIME]
        self._outline = named_after(path, self._meters[0], self._us_per_quarter)
        self._casm = read_casm(data, self._warn)

    def read(self) -> Imported:
        stretches = self._stretches()
        if any(name in _AUDIO_CHUNKS for name, _ in self._file.other_chunks):
            self._warn("the recorded audio of this audio style is left out, so its drums may be missing")
        set_up = self._set_up({stretch.marker for stretch in stretches.values()})
        sources = {name: list(self._sources(stretch, set_up)) for name, stretch in stretches.items()}
        maker = TrackMaker(source for section in sources.values() for source in section)
        sections = {}
        for name, (_, span) in stretches.items():
            bars = self._bars(span)
            tracks = maker.tracks(sources[name], bars * self._outline.meter.bar_ticks)
            if not name.startswith(("intro", "ending")):
                tracks = [raw._replace(track=marking_changes(raw.track)) for raw in tracks]
            changes = tempo_changes(self._tempos, self._heard(span), self._us_per_quarter)
            sections[name] = RawSection(bars, tracks, changes)
        style = assemble(self._outline, sections, str(self._path))
        if "main-a" not in sections or not sections["main-a"].tracks:
            self._warn("it has nothing in Main A, so another section stands in")
        self._check_time()
        faults = (f"{self._path}: {fault}." for fault in islice(self._faults, _MOST_WARNINGS))
        style = replace(
            style,
            one_touch=read_one_touch(self._data),
            search_words=finder_words(self._data),
            warnings=(*self._outline.warnings, *self._file.warnings, *faults),
        )
        return Imported(style, [*maker.report(), *self._remarks(stretches)])

    def _warn(self, fault: str) -> None:
        self._faults[fault] = None

    def _stretches(self) -> dict[str, _Stretch]:
        """Bars count from each marker, since the set-up before them is not whole bars."""
        markers = [(event.tick, text_of(event, self._file)) for event in of_kind(self._events, Meta.MARKER)]
        ends = [tick for tick, _ in markers[1:]] + [self._events[-1].tick]
        found = [
            _Stretch(text, Span(tick, end - tick))
            for (tick, text), end in zip(markers, ends, strict=False)
            if end > tick and bare_name(text) not in SET_UP_MARKERS
        ]
        names = section_names(dict.fromkeys(bare_name(stretch.marker) for stretch in found))
        stretches: dict[str, _Stretch] = {}
        for stretch in found:
            name = names.get(bare_name(stretch.marker))
            if name is None:
                self._warn(f"the section '{stretch.marker[:40]}' is not one that we know, and is left out")
            elif stretches.setdefault(name, stretch) is not stretch:
                self._warn(f"there is a second {stretch.marker}, which is left out")
        if not stretches:
            raise no_sections(self._path)
        return stretches

    def _bars(self, span: Span) -> int:
        bars = max(1, -((_OVERRUN_TICKS - span.ticks) // self._outline.meter.bar_ticks))
        if bars > MAX_BARS:
            self._warn(f"a section is cut to {MAX_BARS} bars, the limit")
        return min(bars, MAX_BARS)

    def _heard(self, span: Span) -> Span:
        return span._replace(ticks=min(span.ticks, self._bars(span) * self._outline.meter.bar_ticks))

    def _set_up(self, markers: set[str]) -> dict[int, list[ControlEvent]]:
        """Each channel's messages before the first section. Every section starts from them afresh."""
        end = next(
            index
            for index, event in enumerate(self._events)
            if event.meta == Meta.MARKER and text_of(event, self._file) in markers
        )
        set_up = {channel: lane.controls for channel, lane in read_lanes(self._events[:end]).items()}
        for channel, lane in self._lanes.items():
            if voice_after(set_up.get(channel, ())).program is None:
                changes = (
                    i for i, (_, data) in enumerate(lane.controls) if data[0] == messages.PROGRAM_CHANGE
                )
                if (first := next(changes, None)) is not None:
                    set_up[channel] = [*set_up.get(channel, ()), *_voice_messages(lane.controls[: first + 1])]
        return set_up

    def _sources(self, stretch: _Stretch, set_up: dict[int, list[ControlEvent]]) -> Iterator[Source]:
        span = self._heard(stretch.span)
        played = {lane: strokes for lane in self._lanes.values() if (strokes := strokes_in(lane, span))}
        for lane, record in self._records(stretch.marker, list(played)):
            # A record for no chord at all is there only to name the chord-cancel cymbal.
            if record.type_mask & EVERY_TYPE and record.root_mask:
                before = set_up.get(lane.channel, [])
                if voice_after(before).program is None:
                    before = [*set_up.get(record.destination, ()), *before]
                for clip in cut(lane, played[lane], span, before):
                    yield Source(lane.channel, record, clip)

    def _records(self, marker: str, lanes: list[Lane]) -> Iterator[tuple[Lane, Record]]:
        records = self._casm.get(bare_name(marker), {})
        if self._casm and lanes and not records:
            self._warn(f"{marker} has no chord rules; the usual ones stand in")
        fed = {records[lane.channel].destination for lane in lanes if lane.channel in records}
        for lane in lanes:
            if lane.channel in records:
                yield lane, records[lane.channel]
            elif lane.channel in PARTS and lane.channel not in fed:
                if records:
                    self._warn(
                        f"channel {lane.channel + 1} has notes but no chord rule; the usual one stands in"
                    )
                yield lane, usual_record(lane.channel)
            else:
                self._warn(f"channel {lane.channel + 1} has notes that go to no part; they are left out")

    def _check_time(self) -> None:
        outline = self._outline
        if any(meter != outline.meter for meter in self._meters):
            self._warn(f"not all of it is in {outline.meter}, but it is counted so")
        if abs(60e6 / self._us_per_quarter - outline.tempo_bpm) > 0.01:
            self._warn(f"its tempo is out of range, and is now {outline.tempo_bpm:g}")

    def _remarks(self, stretches: dict[str, _Stretch]) -> Iterator[str]:
        for name, (marker, _) in stretches.items():
            if bare_name(marker) in ("fillinab", "fillinba") and name != "break":
                yield f"{marker} is {name}."
        if not self._casm:
            yield "It has no chord rules (CASM), so channels 9 to 16 play by the usual ones, from Cmaj7."
        if any(record.has_cancel_cymbal for records in self._casm.values() for record in records.values()):
            yield "The cymbal that marks a chord cancel is left out."
        if any(_XG_PARAMETER.match(event.data) for event in self._events):
            yield "Yamaha's effects, and its edits to sounds and to single drums, are left out."


def _voice_messages(controls: Sequence[ControlEvent]) -> list[ControlEvent]:
    banks = (bytes((messages.CONTROL_CHANGE, bank)) for bank in BANK_CONTROLS)
    wanted = (*banks, bytes((messages.PROGRAM_CHANGE,)))
    return [event for event in controls if event.data.startswith(wanted)]
