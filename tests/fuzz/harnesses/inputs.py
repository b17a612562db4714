"""What is typed, and what comes over MIDI."""

from contextlib import suppress

from arranger.engine.commands.table import parse_command
from arranger.errors import ArrangerError
from arranger.files.text import decode
from arranger.harmony.naming import identify
from arranger.harmony.symbols import parse_chord
from arranger.live.terminal.key_reader import key_names
from arranger.midi.exclusive.sysex import with_right_checksum
from tests.fuzz.harnesses.bench import Bench, never_refused


def symbol(data):
    chord = identify(decode(data, "symbol"))
    assert parse_chord(chord.symbol).pitch_classes == chord.pitch_classes
    yield
    Bench().do(f"chord {chord.symbol}", "start").wind_up()


def commands(data):
    assert all(key.isprintable() for key in key_names(data.decode(errors="ignore")))
    lines = data.decode(errors="surrogateescape").split("\n")[:60]
    for line in lines:
        with suppress(ArrangerError):
            parse_command(line)
    yield
    bench = Bench()
    for index, line in enumerate(lines):
        bench.attempt([line]).keys(f"90 {0x30 + index:02X} 50", f"B0 50 {index % 2 * 127:02X}")
    bench.wind_up()


def sysex(data):
    """Few mutations would get past a checksum, so each message goes in as it is and then corrected."""
    bench = Bench().do(f"model {('e-80', 'e-15', 'e-96', 'e-500')[len(data) % 4]}", "chord C", "start")
    for piece in data.split(b"\xf7")[:20]:
        corrected = with_right_checksum(b"\xf0" + bytes(byte & 0x7F for byte in piece[1:]) + b"\xf7")
        with never_refused("MIDI input"):
            bench.at(bench.now + 0.1).keys(piece, piece + b"\xf7").midi(corrected)
    yield
    bench.wind_up()
