"""Styles and banks of pads, in our notation and in the keyboards'."""

from contextlib import redirect_stdout, suppress
from io import StringIO
from pathlib import Path
from random import Random

from arranger.cli.style import show
from arranger.errors import ArrangerError
from arranger.files.text import decode, read_text
from arranger.style.authoring.check import check_style
from arranger.style.authoring.importer import import_style, save_import
from arranger.style.imports.keyboard_styles import read_keyboard_style
from arranger.style.library.formats import MAX_STYLE_BYTES, read_for_listing, read_style_file
from arranger.style.notation.pads import parse_pad_bank
from arranger.style.notation.reader import parse_style
from tests.fuzz.harnesses.bench import Bench, never_refused, saved
from tests.style.imports.files import everything
from tests.style.imports.odd_files import odd_choices

_CHORDS = ("C", "F#m7b5/A", "Bb13", "N.C.", "Ebsus4")


def style(data):
    path = saved("fuzzed.yaml", data)
    parse_style(read_text(path, MAX_STYLE_BYTES), str(path))
    yield
    if errors := check_style(path).errors:
        raise errors[0]
    _play(path)


def pads(data):
    parse_pad_bank(decode(data, "fuzzed.yaml"), "fuzzed.yaml")
    yield
    saved("pads/fuzzed.yaml", data)
    bench = Bench().do("send-clock off", "pads fuzzed", "chord C", "start")
    bench.attempt([*(f"pad {number}" for number in "1234"), *(f"chord {chord}" for chord in _CHORDS)])
    bench.wind_up()


def keyboard_style(name, data):
    path = saved(name, data)
    with suppress(ArrangerError):
        read_for_listing(path)
    read_keyboard_style(data, path)
    yield
    _play_import(import_style(path), path)


def midi_style(data):
    path = saved("fuzzed.mid", data)
    imported = import_style(path, odd_choices(Random(data)))
    yield
    _play_import(imported, path)


def _play_import(imported, source):
    path = Path("imported.yaml").absolute()
    save_import(imported, source, path)
    with never_refused("the import"):
        assert everything(read_style_file(path)) == everything(imported.style)
        assert check_style(path).errors == []
    _play(path)


def _play(path):
    bench = Bench(path).do("send-clock off", "one-touch on", "chord C")
    for name in list(Bench.library.load(path).sections)[:6]:
        command = name.replace("-", " ")
        bench.attempt(["stop", command, "start", command], 0).attempt(f"chord {chord}" for chord in _CHORDS)
    bench.wind_up()
    with redirect_stdout(StringIO()):
        show.callback(str(path), (), "C F#m7b5/A", None)
        show.callback(str(path), (), "Bb13", Path("out.svg"))
