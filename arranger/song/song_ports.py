"""Songs for two or more MIDI ports. We have one, so a later port's tracks move to free channels."""

from collections.abc import Sequence

from arranger.midi.exclusive.resets import reset_kind
from arranger.midi.exclusive.sysex import data_set
from arranger.midi.files.events import META, FileEvent, Meta, metas_of
from arranger.midi.messages import PROGRAM_CHANGE, SYSEX, is_note_on

Track = Sequence[FileEvent]

_CHANNELS = 16
_DRUMS = 9
_GS_PART_HEADS = (b"\x42\x12\x40\x10", b"\x42\x12\x40\x20")
_USE_FOR_RHYTHM, _SECOND_DRUM_MAP = 0x15, 2
# GS numbers its blocks from the drums.
_CHANNEL_OF_BLOCK = (_DRUMS, *range(_DRUMS), *range(_DRUMS + 1, _CHANNELS))


def on_one_port(tracks: Sequence[Track]) -> tuple[Sequence[Track], int]:
    """The tracks, and how many of their parts found no channel free and share one with another sound."""
    names = [_port_of(track) for track in tracks]
    if len(set(names)) < 2:
        return tracks, 0
    ports = {
        name: [t for t, own in zip(tracks, names, strict=True) if own == name] for name in sorted(set(names))
    }
    sounds = {name: found for name, own in ports.items() if (found := _sounds(own))}
    if len(sounds) < 2:
        return tracks, 0
    first, *later = sounds
    taken = dict(sounds[first])
    moves = {name: {c: c for c in sounds[name] if taken.setdefault(c, (name,)) == (name,)} for name in later}
    crowded = 0
    for name in later:
        for channel, sound in sounds[name].items():
            if channel not in moves[name]:
                free = [other for other in range(_CHANNELS) if other not in taken and other != _DRUMS]
                alike = [other for other, its in taken.items() if its == sound]
                moves[name][channel] = moved = [*free, *alike, channel][0]
                crowded += not (free or alike)
                taken.setdefault(moved, sound)
    drums = {moves[name].get(_DRUMS, _DRUMS) for name in later} - {_DRUMS, *sounds[first]}
    moved_tracks = [
        _moved(track, moves[name]) if name in moves else _with_drums_kept(track, drums)
        for track, name in zip(tracks, names, strict=True)
    ]
    return moved_tracks, crowded


def _port_of(track: Track) -> bytes:
    return next((event.payload[:1] for event in metas_of(track, Meta.PORT)), b"\0")


def _sounds(tracks: Sequence[Track]) -> dict[int, tuple[object, ...]]:
    """For each channel that has notes: whether it is the drums, and its programs."""
    messages = [event.data for track in tracks for event in track]
    channels = sorted({data[0] & 0x0F for data in messages if is_note_on(data)})
    programs = {data for data in messages if data[0] & 0xF0 == PROGRAM_CHANGE}
    return {c: (c == _DRUMS, {data[1] for data in programs if data[0] & 0x0F == c} or {0}) for c in channels}


def _moved(track: Track, moves: dict[int, int]) -> list[FileEvent]:
    """What the track says to its whole module is left out, since it would undo the first port's setup."""
    events = []
    needs_drums = moves.get(_DRUMS, _DRUMS) != _DRUMS
    for tick, data in track:
        if data[0] == META:
            events.append(FileEvent(tick, data))
        elif data[0] < SYSEX and (channel := moves.get(data[0] & 0x0F)) is not None:
            if needs_drums and data[0] & 0x0F == _DRUMS:
                events.append(FileEvent(tick, _as_drums(channel)))
                needs_drums = False
            events.append(FileEvent(tick, bytes((data[0] & 0xF0 | channel,)) + data[1:]))
        elif len(data) > 10 and data[3:6] + bytes((data[6] & 0xF0,)) in _GS_PART_HEADS:
            channel = moves.get(_CHANNEL_OF_BLOCK[data[6] & 0x0F])
            if channel is not None:
                address = bytes((data[5], data[6] & 0xF0 | _CHANNEL_OF_BLOCK.index(channel), data[7]))
                events.append(FileEvent(tick, data_set(address, data[8:-2])))
    return events


def _with_drums_kept(track: Track, drums: set[int]) -> list[FileEvent]:
    """A reset would give the moved drums a piano."""
    events = []
    for event in track:
        events.append(event)
        if event.data[0] == SYSEX and reset_kind(event.data):
            events += [FileEvent(event.tick, _as_drums(channel)) for channel in sorted(drums)]
    return events


def _as_drums(channel: int) -> bytes:
    address = bytes((0x40, 0x10 | _CHANNEL_OF_BLOCK.index(channel), _USE_FOR_RHYTHM))
    return data_set(address, bytes((_SECOND_DRUM_MAP,)))
