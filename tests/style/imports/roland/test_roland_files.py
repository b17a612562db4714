"""Other people's Roland styles, held against a plain reading of their tables."""

import struct
from itertools import product

import pytest

from arranger.harmony.symbols import parse_chord
from arranger.style.authoring.importer import import_style, save_import
from arranger.style.fitting.fit import PartFitter
from arranger.style.library.formats import read_for_listing, read_style_file
from tests.sampling import sample
from tests.style.imports.files import everything
from tests.style.imports.playing import tour

DIVISIONS = {"intro-a": 0, "main-a": 1, "main-b": 2, "fill-a": 4, "fill-b": 5, "ending-a": 7}
DIVISIONS |= {"intro-b": 8, "main-c": 9, "main-d": 10, "fill-c": 12, "fill-d": 13, "ending-b": 15}
CHORDS = [parse_chord(symbol) for symbol in ("D", "Dm", "D7")]
DAMAGED = {"%MALFOUF", "2%4A____", "E40_ST11", "RUPK____"}
UNUSUAL = {*DAMAGED, "7_8_7_16", "ELENINO_"}
TICKS_PER_PULSE = 16


def written_drums(data, division, mode):
    """The strokes and the length of a pattern, or None if it is empty or does not add up."""
    slot = 3 * division + mode
    (offset,), (pulses,), (size,) = (
        struct.unpack_from(form, data, table + slot * struct.calcsize(form))
        for form, table in (("<I", 0x3A), (">H", 0x63A), ("<H", 0x93A))
    )
    strokes, pulse = [], 0
    for wait, kind, _, velocity, _, _ in struct.iter_unpack("6B", data[offset : offset + size // 6 * 6]):
        if kind == 0x8F:
            return (strokes, pulses * TICKS_PER_PULSE) if strokes and pulse == pulses else None
        if kind < 0x80 and 0 < velocity < 0x80:
            strokes.append((pulse * TICKS_PER_PULSE, kind, velocity))
        pulse += wait
    return None


@pytest.fixture(scope="module")
def imports(outside_data):
    paths = sorted((outside_data / "roland-styles").glob("*.STL"))
    assert len(paths) > 100
    chosen = sample(paths, 24)
    return {path: import_style(path) for path in paths if path in chosen or path.stem in UNUSUAL}


def test_only_the_damaged_files_warn(imports):
    assert {path.stem for path, (style, _) in imports.items() if style.warnings} == DAMAGED


def test_the_drums_strike_when_the_tables_say(imports):
    compared = 0
    for path, (style, _) in imports.items():
        data = path.read_bytes()
        for (name, division), (mode, chord) in product(DIVISIONS.items(), enumerate(CHORDS)):
            if written := written_drums(data, division, mode):
                (strokes, ticks), section = written, style.sections[name]
                drums = [track for track in section.tracks if track.part == "drums" and track.plays_on(chord)]
                played = [(note.tick, note.pitch, note.velocity) for track in drums for note in track.notes]
                assert sorted(played) == sorted(strokes), (path.name, name)
                if name.startswith("main"):
                    assert {track.length_ticks for track in drums} == {ticks}, (path.name, name)
                compared += 1
    assert compared / len(imports) > 3000 / 111


def test_every_section_sounds_on_every_mode(imports):
    for path, (style, _) in imports.items():
        for section, chord in product(style.sections.values(), CHORDS):
            assert any(track.plays_on(chord) for track in section.tracks), (path.name, section.name)


def clashing_share(styles):
    """Of the mains' notes that last a beat or more, those a semitone from the chord and not in it."""
    long_notes = clashes = 0
    mains = (section for style in styles for name, section in style.sections.items() if "main" in name)
    tracks = (track for section in mains for track in section.tracks if not track.is_kit)
    for track, chord in product(tracks, CHORDS):
        for note in track.notes if track.plays_on(chord) else ():
            if note.length_ticks >= 1920 and (key := PartFitter().strike(track, note, chord, chord)):
                below, own, above = ((key + step) % 12 in chord.pitch_classes for step in (-1, 0, 1))
                long_notes, clashes = long_notes + 1, clashes + (not own and (below or above))
    return clashes / long_notes


def test_long_notes_clash_no_more_than_in_yamahas_styles(imports, outside_data):
    yamahas = map(read_style_file, sample(sorted((outside_data / "yamaha").glob("*.*[yYs]")), 9))
    assert clashing_share([style for style, _ in imports.values()]) <= clashing_share(yamahas)


def test_a_sample_plays_with_no_note_hanging_and_imports_as_the_same_style(imports, tmp_path):
    chosen = list(imports)[::12]
    for path, imported in imports.items():
        if path in chosen or path.stem in UNUSUAL:
            style, listed = imported.style, read_for_listing(path)
            assert (listed.meter, list(listed.sections)) == (style.meter, list(style.sections))
            save_import(imported, path, tmp_path / "saved.yaml")
            assert everything(read_style_file(tmp_path / "saved.yaml")) == everything(style)
            assert tour(path, style, ["Am", "F7", "Bb"]).hanging() == []
