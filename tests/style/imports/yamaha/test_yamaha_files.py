"""Other people's Yamaha styles."""

import csv

import pytest

from arranger.harmony.symbols import parse_chord
from arranger.midi.sounds.patches import bare_name
from arranger.style.authoring.importer import import_style, save_import
from arranger.style.fitting.fit import PartFitter
from arranger.style.imports.yamaha.outline import section_names
from arranger.style.library.formats import read_for_listing, read_style_file
from arranger.style.model.pitches import fold
from arranger.style.model.rules import Table, Transpose
from tests.sampling import sample
from tests.style.imports.files import everything
from tests.style.imports.playing import messages, tour

TRIADS = [parse_chord(symbol) for symbol in ("C", "F#", "Bb", "Am", "Ebm")]


@pytest.fixture(scope="module", params=sample(range(45), 5))
def row(request, outside_data):
    with (outside_data / "yamaha" / "index.tsv").open(encoding="utf-8") as index:
        row = list(csv.DictReader(index, delimiter="\t"))[request.param]
    path = outside_data / "yamaha" / row["file"]
    return row | {"path": path, "imported": import_style(path)}


def pitched_notes(style):
    tracks = (track for section in style.sections.values() for track in section.tracks if not track.is_kit)
    return [(track, note) for track in tracks for note in {note.pitch: note for note in track.notes}.values()]


def test_tempo_metre_and_section_lengths_are_those_of_the_index(row):
    style, listed = row["imported"].style, read_for_listing(row["path"])
    bars = {
        bare_name(name): int(count)
        for name, count in (item.split("=") for item in row["section_bars"].split(";"))
    }
    names = section_names(bars)
    assert {name: section.bars for name, section in style.sections.items()} == {
        names[m]: n for m, n in bars.items()
    }
    assert (str(style.meter), style.tempo_bpm) == (row["metre"], pytest.approx(float(row["bpm"]), abs=0.05))
    assert (listed.meter, listed.tempo_bpm, list(listed.sections)) == (
        style.meter,
        style.tempo_bpm,
        list(style.sections),
    )


def test_the_source_chord_gives_back_the_notes_and_no_seventh_leaks_onto_a_triad(row):
    strike = PartFitter().strike
    for track, note in pitched_notes(row["imported"].style):
        rule = track.rule_for(note)
        if rule.transpose is not Transpose.GUITAR:
            assert strike(track, note, track.source, track.source) == fold(
                note.pitch, rule.low_key, rule.high_key
            )
        if rule.table is Table.CHORD or rule.transpose is Transpose.GUITAR:
            for triad in TRIADS:
                key = strike(track, note, triad, triad)
                assert key is None or (key - triad.root) % 12 < 10


def test_every_section_plays_every_chord_type_with_no_note_hanging(row):
    rig = tour(row["path"], row["imported"].style)
    assert rig.hanging() == []
    assert len(rig.notes("bass")) > 50


def test_the_import_is_the_same_style(row, tmp_path):
    style, saved = row["imported"].style, tmp_path / "saved.yaml"
    save_import(row["imported"], row["path"], saved)
    assert everything(read_style_file(saved)) == everything(style)
    # Equal styles play alike, so only the newer format's files go through the engine as well.
    if row["sff"] == "SFF2":
        chords = ["Am7", "F#/A#", "Gsus4"]
        assert messages(tour(saved, style, chords)) == messages(tour(row["path"], style, chords))
