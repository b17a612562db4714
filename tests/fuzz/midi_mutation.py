"""Changes to a MIDI file's events. It is framed anew, so that they get past the lengths of its chunks."""

from arranger.errors import ArrangerError
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import E80_MODEL, GS_MODEL, data_set
from arranger.midi.files.events import META, FileEvent, Meta
from arranger.midi.files.reader import parse_midi_file
from arranger.midi.messages import SYSEX, Control, message_length
from tests.fuzz.mutation import mutated_bytes
from tests.sound.song_bank_files import rmi_bytes
from tests.style.imports.files import _number, chunk, header

_VALUES = (0, 0, 1, 2, 5, 6, 32, 63, 64, 120, 121, 126, 127)
_TICKS = (0, 1, 2, 119, 480, 1919, 1920, 7680, 100_000, 0x0FFFFFFF)
_DIVISIONS = (0, 1, 7, 96, 480, 0x7FFF, 0x8001, 0xE300, 0xE364, 0xE728, 0xFFFF)
_BANK = b"RIFF\4\0\0\0sfbk"
_PAGES = "4000 4001 4003 4010 4011 4021 4041 4101 4112 4800 4801 4900 5014".split()  # noqa: SIM905
_PAYLOADS = {
    Meta.TEMPO: ("001770", "001771", "07A120", "FFFFFF", "000000", "07A1"),
    Meta.TIME_SIGNATURE: ("0100", "0106", "FF00", "FF06", "03021808", "0603", "2102", "0002", "04"),
    Meta.KEY_SIGNATURE: ("0000", "F901", "0802"),
    Meta.PORT: ("00", "01", ""),
}
_TEXTS = (
    b"", b" ", b"\r", b"/", b"\\", b"@K", b"@T", b"{@LATIN}", b"\x1b[2J", b"\0", b"la " * 200,
    b"\xc3", b"\xab", b"\x83\x89", b"\xff\xfe", b"\xed\xa0\x80",
    b"Intro", b"Main A", b"Fill In AA", b"Ending B", b"arranger",
)  # fmt: skip


def mutated_midi(data, seeds, chance):
    try:
        song = parse_midi_file(data, "seed")
    except ArrangerError:
        song = parse_midi_file(chance.choice(seeds), "seed")
    tracks = [list(track[:-1]) for track in song.tracks]
    for _ in range(chance.choice((1, 2, 4, 12))):
        change_track(chance.choice(tracks), chance)
    if chance.random() < 0.1:
        tracks = chance.choices([*tracks, []], k=chance.randint(1, 4))
    bodies = [track_body(track, chance) for track in tracks]
    if chance.random() < 0.15:
        bodies[-1] = mutated_bytes(bodies[-1], seeds, chance)
    division = chance.choice(_DIVISIONS) if chance.random() < 0.15 else song.ticks_per_quarter
    framed = header(chance.choice((1, 1, 1, 2)), len(tracks), division)
    framed += b"".join(chunk(b"MTrk", body) for body in bodies)
    framed += b"".join(chunk(tag, mutated_bytes(body, seeds, chance)) for tag, body in song.other_chunks)
    if chance.random() < 0.15:
        framed = chance.choice((bytes(128) + framed, rmi_bytes(_BANK, song=framed), framed[:-4], framed[1:]))
    return mutated_bytes(framed, seeds, chance) if chance.random() < 0.1 else framed


def change_track(track, chance):
    at = chance.randrange(len(track) + 1)
    run, roll = slice(at, at + chance.choice((1, 1, 4, 100))), chance.random()
    if roll < 0.6:
        tick = track[at].tick if track[at:] else chance.choice(_TICKS)
        new = chance.choice((_message, _message, _parameter, _sysex, _meta))(chance)
        track[at:at] = [FileEvent(tick, data) for data in new]
    elif roll < 0.75:
        shift = chance.choice(_TICKS) * chance.choice((1, 1, -1))
        track[run] = [FileEvent(max(tick + shift, 0), data) for tick, data in track[run]]
    else:
        track[run] = track[run] * chance.choice((0, 0, 2, 8))


def _values(chance, count):
    return bytes(
        chance.choice(_VALUES) if chance.random() < 0.7 else chance.randrange(128) for _ in range(count)
    )


def _channel(chance):
    return chance.choice((0, 0, 1, 9, 12, chance.randrange(16)))


def _message(chance):
    status = chance.choice((0x80, 0x90, 0x90, 0xA0, 0xB0, 0xB0, 0xB0, 0xC0, 0xD0, 0xE0)) | _channel(chance)
    data = bytes((status, *_values(chance, message_length(status) - 1)))
    return [bytes((status, chance.choice(list(Control)), data[2])) if status >> 4 == 0xB else data]


def _parameter(chance):
    """An RPN, an NRPN or a bank and its program, of which some may be missing."""
    channel = _channel(chance)
    controls = chance.choice(((101, 100, 6, 38), (99, 98, 6), (0, 32)))
    values = (chance.choice((0, 0, 1, 0x18, 0x4F, 0x60, 120, 127)), *_values(chance, 3))
    said = [bytes((0xB0 | channel, *pair)) for pair in zip(controls, values, strict=False)]
    return [data for data in (*said, bytes((0xC0 | channel, values[-1]))) if chance.random() < 0.85]


def _sysex(chance):
    tail = _values(chance, chance.choice((0, 1, 2, 2, 3, 5, 30)))
    head = chance.choice(("", "41", "411042", "7F7F0401", "7F7F0405", "7E7F0808", "7F7F0903", "43104C08"))
    messages = (
        chance.choice(list(Reset)).value,
        data_set(bytes.fromhex(chance.choice(_PAGES)), tail, GS_MODEL),
        data_set(bytes.fromhex(chance.choice(("010000", "100020", "100070"))), tail, E80_MODEL),
        b"\xf0" + bytes.fromhex(head) + tail + b"\xf7",
    )
    return chance.choices(messages, (1, 3, 1, 2))


def _meta(chance):
    kind = chance.choice([*Meta, Meta.TEMPO, Meta.TIME_SIGNATURE, Meta.LYRIC, 0x7F])
    payload = bytes.fromhex(chance.choice(_PAYLOADS[kind])) if kind in _PAYLOADS else chance.choice(_TEXTS)
    return [bytes((META, kind)) + payload]


def track_body(track, chance):
    body, now, status, runs_on = b"", 0, None, chance.random() < 0.5
    for tick, data in sorted(track, key=lambda event: event.tick):
        if data[0] >= SYSEX:
            head = 2 if data[0] == META else 1
            data = data[:head] + _number(len(data) - head) + data[head:]
        body += _number(min(tick - now, 0x0FFFFFFF)) + data[runs_on and status == data[0] < SYSEX :]
        now, status = tick, data[0]
    return body + _number(chance.choice((0, 0, 0, 1, 7680))) + b"\xff\x2f\0"
