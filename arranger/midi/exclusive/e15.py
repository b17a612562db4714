"""The E-15's own System Exclusive (model 40H): chords and the global parameter block."""

from contextlib import suppress
from typing import NamedTuple

from arranger.errors import ArrangerError
from arranger.harmony.chord import Chord
from arranger.harmony.notes import PITCH_NAMES
from arranger.harmony.symbols import parse_chord
from arranger.midi.exclusive.sysex import E15_MODEL, data_set, from_nibbles, to_nibbles

GLOBALS_ADDRESS = bytes.fromhex("00 78 10")
CHORD_SWITCH_ADDRESS = bytes.fromhex("08 00 00")
CHORD_ADDRESS = bytes.fromhex("09 00 00")
EXIT_GS_ADDRESS = bytes.fromhex("40 00 7F")

# Bank MSB and LSB of the 32 styles, in the order of the panel's buttons.
STYLE_BANKS = (
    (0x01, 5), (0x01, 6), (0x21, 1), (0x02, 4), (0x03, 3), (0x03, 4), (0x04, 3), (0x05, 3),
    (0x06, 3), (0x06, 4), (0x07, 4), (0x07, 5), (0x08, 3), (0x09, 2), (0x0A, 4), (0x0B, 1),
    (0x0C, 2), (0x0E, 1), (0x0F, 2), (0x10, 2), (0x12, 2), (0x11, 5), (0x13, 3), (0x14, 2),
    (0x15, 1), (0x16, 3), (0x17, 1), (0x18, 1), (0x19, 1), (0x1A, 2), (0x1B, 3), (0x16, 4),
)  # fmt: skip

# What each byte of the block's lists stands for. The sound effect part is our rx2.
VOLUME_ORDER = ("upper1", "lower1", "bass", "accompaniment", "drums", "rx2")
SOUND_ORDER = ("upper1", "lower1", "manual-bass")
CHANNEL_ORDER = (
    "upper1", "lower1", "manual-bass", "manual-drums", "acc1", "acc2", "acc3", "bass", "drums",
    "rx2", "rx1", "nta1", "style-select", "basic",
)  # fmt: skip
SYNC_BITS = {"internal": 0x80, "auto": 0x40, "midi": 0x20}
FILTER_BITS = {"sustain": 0x10, "modulation": 0x08, "bend": 0x04, "program": 0x02, "volume": 0x01}
GLOBALS_SIZE = 0x1C

_ON = 0x80
_CHORD_HEADER_SIZE = 6


class Globals(NamedTuple):
    volumes: dict[str, tuple[bool, int]]
    """Each with its part's switch."""
    programs: dict[str, int]
    style_number: int
    """An index of STYLE_BANKS, plus 32 at the Advanced level."""
    tempo_bpm: int
    channels: dict[str, int | None]
    sync: str
    filters: dict[str, bool]
    tune_cents: int
    transpose: int


def globals_message(block: Globals) -> bytes:
    """The block's bytes have eight bits, so each goes as two nibbles, high first, as in a GS dump."""
    channels = (block.channels[name] for name in CHANNEL_ORDER)
    values = (
        *(_ON * block.volumes[name][0] | block.volumes[name][1] for name in VOLUME_ORDER),
        *(block.programs[name] for name in SOUND_ORDER),
        block.style_number,
        block.tempo_bpm,
        *(0 if channel is None else _ON | channel for channel in channels),
        SYNC_BITS.get(block.sync, 0) | sum(bit for kind, bit in FILTER_BITS.items() if block.filters[kind]),
        block.tune_cents & 0xFF,
        block.transpose & 0xFF,
    )
    return data_set(GLOBALS_ADDRESS, to_nibbles(values), E15_MODEL)


def read_globals(nibbles: bytes) -> Globals:
    if len(nibbles) != 2 * GLOBALS_SIZE or max(nibbles) > 0x0F:
        raise ArrangerError(f"an E-15 global block was ignored: it must be {2 * GLOBALS_SIZE} nibbles.")
    data = from_nibbles(nibbles)
    flags = data[0x19]
    return Globals(
        volumes={name: (data[at] >= _ON, data[at] & 0x7F) for at, name in enumerate(VOLUME_ORDER)},
        programs={name: data[at] & 0x7F for at, name in enumerate(SOUND_ORDER, 0x06)},
        style_number=data[0x09] & 0x3F,
        tempo_bpm=data[0x0A],
        channels={
            name: data[at] & 0x0F if data[at] & _ON else None for at, name in enumerate(CHANNEL_ORDER, 0x0B)
        },
        # The E-15 has no Remote mode: no bit set stands for it.
        sync=next((mode for mode, bit in SYNC_BITS.items() if flags & bit), "remote"),
        filters={kind: bool(flags & bit) for kind, bit in FILTER_BITS.items()},
        tune_cents=int.from_bytes(data[0x1A:0x1B], signed=True),
        transpose=int.from_bytes(data[0x1B:0x1C], signed=True),
    )


def chord_message(chord: Chord) -> bytes:
    """The document leaves the chord number unexplained. Ours has bit n set for the note n semitones up."""
    number = sum(1 << interval for interval in chord.type.intervals)
    name = f"{PITCH_NAMES[chord.root]}{chord.type.suffix}".encode("ascii", errors="replace")
    data = to_nibbles(divmod(number, 0x100)) + bytes((chord.bass, chord.root)) + name
    return data_set(CHORD_ADDRESS, data, E15_MODEL)


def read_chord(data: bytes, with_bass: bool) -> Chord:
    """Goes by the root and the name, which may be a whole symbol or only what follows the root."""
    if len(data) < _CHORD_HEADER_SIZE:
        raise ArrangerError("an E-15 chord message was ignored: it is too short.")
    lowest, root = (PITCH_NAMES[value % 12] for value in data[4:6])
    name = data[_CHORD_HEADER_SIZE:].decode("ascii").replace("\0", "").replace(" ", "")
    # The brackets keep a name such as b5 from flattening the root.
    suffix_only = f"C({name})" if name[:1] in ("b", "#") else f"C{name}"
    for symbol in (name, suffix_only) if name[:1] in tuple("ABCDEFG") else (suffix_only, name):
        with suppress(ArrangerError):
            chord = parse_chord(symbol)
            chord = chord.transposed(data[5] - chord.root)
            return parse_chord(f"{root}{chord.type.suffix}/{lowest}") if with_bass else chord
    raise ArrangerError(f"an E-15 chord message was ignored: {name!r} is not a chord name.")
