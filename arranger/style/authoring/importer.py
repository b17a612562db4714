"""Turns a Roland or Yamaha style or a MIDI file into our notation."""

from pathlib import Path

from arranger.errors import ArrangerError, Place
from arranger.files.atomic import write_text
from arranger.files.text import read_bytes, read_text
from arranger.files.yaml_format import refuse_newer
from arranger.midi.files.reader import parse_midi_file
from arranger.midi.files.signatures import looks_like_midi
from arranger.style.imports.assembly import Imported
from arranger.style.imports.foreign import refusal
from arranger.style.imports.midi.choices import Choices
from arranger.style.imports.midi.reader import style_from_midi
from arranger.style.imports.roland.layout import is_roland_style
from arranger.style.imports.roland.reader import read_roland_style
from arranger.style.imports.yamaha.outline import HEAD_BYTES, SET_UP_MARKERS, raw_markers, section_names
from arranger.style.imports.yamaha.reader import read_yamaha_style
from arranger.style.library.formats import MAX_IMPORT_BYTES, MAX_STYLE_BYTES, YAMAHA_SUFFIXES, YAML_SUFFIXES
from arranger.style.notation.keys.fields import FORMAT
from arranger.style.notation.writer import style_yaml

NO_CHOICES = Choices()


def import_style(path: Path, choices: Choices = NO_CHOICES) -> Imported:
    if path.suffix.lower() in YAML_SUFFIXES:
        raise ArrangerError("is in our own notation, and plays as it is.", Place(str(path)))
    data = read_bytes(path, MAX_IMPORT_BYTES)
    if is_roland_style(data, path):
        _refuse_choices(choices, "Roland", path)
        return read_roland_style(data, path)
    if not looks_like_midi(data):
        raise refusal(data[:HEAD_BYTES], path)
    markers = raw_markers(data)
    is_marked = path.suffix.lower() in YAMAHA_SUFFIXES or not markers.isdisjoint(SET_UP_MARKERS)
    if not (is_marked and section_names(markers)):
        return style_from_midi(parse_midi_file(data, str(path)), path, choices)
    _refuse_choices(choices, "Yamaha", path)
    return read_yamaha_style(data, path)


def _refuse_choices(choices: Choices, maker: str, path: Path) -> None:
    if any(choices):
        raise ArrangerError(
            f"is a {maker} style, which names its own sections, parts and chords. Leave those options out.",
            Place(str(path)),
        )


def import_text(imported: Imported, source: Path) -> str:
    """The warnings and the report go at the head of the text."""
    title = f"Imported from {source.name.encode(errors='replace').decode()}"
    warnings = (f"Warning: {each.removeprefix(f'{source}: ')}" for each in imported.style.warnings)
    return style_yaml(imported.style, [title, *warnings, *imported.report])


def save_import(imported: Imported, source: Path, output: Path) -> None:
    _refuse_newer(output)
    text = import_text(imported, source)
    if len(text.encode()) > MAX_STYLE_BYTES:
        raise ArrangerError(
            f"would be over {MAX_STYLE_BYTES >> 20} MB, the limit for a style.", Place(str(output))
        )
    write_text(output, text)


def _refuse_newer(path: Path) -> None:
    """A later version's file may hold what this one could not write back."""
    if not path.is_file():
        return
    try:
        text = read_text(path, MAX_STYLE_BYTES)
    except ArrangerError:
        return
    refuse_newer(text, str(path), FORMAT)
