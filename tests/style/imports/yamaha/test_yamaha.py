"""Yamaha styles that the tests build, played through the engine."""

from itertools import count

import pytest

from arranger.errors import ArrangerError
from arranger.harmony.chord import Chord
from arranger.harmony.chord_types import SHAPES
from arranger.midi.sounds.patches import Patch
from arranger.style.authoring.check import check_style
from arranger.style.authoring.importer import import_style, import_text, save_import
from arranger.style.imports.yamaha.chords import CHORD_TYPES, condition_of
from arranger.style.library.formats import read_for_listing, read_style_file
from arranger.style.library.library import StyleLibrary
from arranger.style.model.rules import holds
from tests.engine.rig import Rig
from tests.style.imports.files import (
    ALWAYS,
    AUTO_START,
    BAR,
    BEAT,
    BYPASS,
    CHORD,
    FIXED,
    GUITAR,
    MELODY,
    MINOR_ONLY,
    NOT_MINOR,
    TRANS,
    bend,
    casm,
    chunk,
    cntt,
    control,
    ctab,
    ctb2,
    everything,
    notes,
    rule,
    sty,
    tempo,
    track,
    voice,
)
from tests.style.imports.playing import messages, tour

TRIAD = notes(11, "C4 E4 G4", length=BAR)


@pytest.fixture
def saved(tmp_path):
    """Saves a style, and checks on the way that its import is the same style."""
    numbers = count()

    def save(*arguments, **options):
        path = tmp_path / f"made{next(numbers)}.sty"
        path.write_bytes(sty(*arguments, **options))
        save_import(import_style(path), path, tmp_path / "import.yaml")
        assert everything(read_style_file(tmp_path / "import.yaml")) == everything(read_style_file(path))
        return path

    return save


def started(path, chord="C"):
    return Rig(f"chord {chord}", "start", style=str(path))


def heard(path, chord, part="acc1"):
    return started(path, chord).at(0.01).sounding(part)


def only_track(path, section="main-a"):
    (own,) = read_style_file(path).sections[section].tracks
    return own


def warnings(path):
    return " ".join(read_style_file(path).warnings)


@pytest.mark.parametrize(
    ("written", "record", "chord", "expected"),
    [
        ("C4 E4 G4", ctab(11, rule(TRANS, CHORD)), "F", "F4 A4 C5"),
        ("C4 E4 G4", ctab(11, rule(FIXED, CHORD), source=(0, 0)), "F", "C4 F4 A4"),
        ("E4 G4 B4", ctab(11, rule(FIXED, CHORD)), "C", "E4 G4 C5"),
        ("C4 E4", ctab(11, rule(FIXED, BYPASS)), "Fm", "C4 E4"),
        ("C4 E4", ctab(11, rule(TRANS, BYPASS)), "Fm", "F4 A4"),
        ("C4", ctab(11, rule(high_key=5)), "F", "F4"),
        ("C4", ctab(11, rule(high_key=5)), "F#", "F#3"),
        ("E4 G4 C5", ctab(11, rule(low=60, high=74)), "Eb", "Eb4 G4 Bb4"),
        ("G3 Bb3 F4", ctab(11, source=(7, 10)), "Gm7", "G3 Bb3 F4"),
        ("G3 Bb3 F4", ctab(11, source=(7, 10)), "C7", "C4 E4 Bb4"),
        ("C3", ctab(11, rule(ntt=3)), "C/E", "E3"),
        ("C3", ctab(11, rule(ntt=MELODY)), "C/E", "C3"),
        ("E4 G4 A4 B4", ctab(11, rule(ntt=4)), "Cdim", "Eb4 G4 A4 B4"),
        ("E4 G4 A4 B4", ctab(11, rule(ntt=5)), "Cdim", "Eb4 G4 Ab4 B4"),
        ("E4 G4 A4 B4", ctb2(11, rule(ntt=4)), "Cdim", "Eb4 F#4 A4 B4"),
        ("E4 G4 A4 B4", ctb2(11, rule(ntt=7)), "Cm", "Eb4 G4 Ab4 Bb4"),
        ("E4 G4 A4 B4", ctb2(11, rule(ntt=10)), "Cdim", "Eb4 F#4 A4 Bb4"),
        ("E4 B4", ctab(11, rule(ntt=BYPASS)) + cntt(11, 9), "Cm", "Eb4 Bb4"),
        ("C3", ctab(11, rule(ntt=BYPASS)) + cntt(11, 0x81), "C/E", "E3"),
        ("D3 E3 F3 G3 A3 B3", ctb2(11, rule(GUITAR, 1)), "Am", "A2 E3 A3 C4 E4"),
        (
            "C2 E4 C7",
            ctb2(11, rule(FIXED, CHORD), rule(TRANS, 0x81, 5, 36, 47), rule(FIXED, BYPASS), keys=(48, 95)),
            "G/B",
            "B2 D4 C7",
        ),
    ],
)
def test_rules_tables_and_zones(saved, written, record, chord, expected):
    path = saved({"Main A": notes(11, written)}, [record], voice(11, 0))
    assert (heard(path, chord), warnings(path)) == (expected, "")


@pytest.mark.parametrize(("retrigger", "expected"), list(enumerate(["", "A4", "F4", "A4", "F4", "A4"])))
def test_retrigger_rules(saved, retrigger, expected):
    path = saved({"Main A": notes(11, "E4", length=BAR)}, [ctab(11, rule(retrigger=retrigger))])
    assert started(path).at(0.75).do("chord F").at(0.8).sounding("acc1") == expected


def test_two_held_notes_that_share_a_key_on_a_triad_part_again_on_a_seventh(saved):
    path = saved({"Main A": notes(11, "B4 C5", length=BAR)}, [ctab(11, rule(TRANS, CHORD))])
    rig = started(path, "Cmaj7").at(0.7).do("chord C").at(1.2).do("chord C7").at(1.3)
    assert (rig.sounding("acc1", 0.8), rig.sounding("acc1")) == ("C5", "Bb4 C5")


def test_masks_choose_the_channel_and_its_sound(saved):
    records = [
        ctab(0, rule(FIXED, BYPASS), to=11, types=NOT_MINOR | 0xF8 << 32),
        ctab(1, rule(FIXED, BYPASS), to=11, types=MINOR_ONLY),
        ctab(2, rule(FIXED, BYPASS), to=12, roots=0xF000 | 1 << 4),
    ]
    events = notes(0, "C4") + notes(1, "D4") + notes(2, "E4")
    path = saved({"Main A": events}, records, voice(0, 4) + voice(1, 48))
    assert [heard(path, chord) for chord in ("C", "G13", "Csus4", "Am", "Bdim", "Dm11")] == ["C4"] * 3 + [
        "D4"
    ] * 3
    assert [heard(path, chord, "acc2") for chord in ("E", "Em7", "C/E")] == ["E4", "E4", ""]
    assert [data for data in started(path, "Am").at(0.1).hexes() if data.startswith("C0")][-1] == "C0 30"


def test_every_shape_is_exactly_one_of_yamahas_types():
    assert len(CHORD_TYPES) == 34
    for shape in SHAPES:
        assert sum(holds(condition_of(1 << bit, 0xFFF), Chord(2, shape.type)) for bit in range(34)) == 1


def test_channels_that_play_together_share_one_sound(saved):
    events = notes(0, "C4 D4 E4", step=BEAT) + notes(1, "G4", tick=960)
    path = saved({"Main A": events}, [ctab(0, to=11), ctab(1, to=11)], voice(0, 4) + voice(1, 48))
    assert "C0 30" not in started(path).at(2).hexes()
    assert "shares its Electric Piano 1" in " ".join(import_style(path).report)


def test_only_auto_start_channels_play_before_a_chord_and_the_cancel_cymbal_never(saved):
    fixed = rule(FIXED, BYPASS)
    records = [
        ctab(9, fixed, types=AUTO_START),
        ctab(8, fixed, types=ALWAYS),
        ctab(15, fixed, types=AUTO_START),
        ctab(0, fixed, to=9, types=1 << 34, tail=bytes.fromhex("0200183150")),
    ]
    events = notes(9, "36") + notes(8, "54") + notes(15, "C5") + notes(0, "49")
    path = saved(
        {"Main A": events}, records, voice(9, 0, 127) + voice(8, 0, 127) + voice(0, 0, 127) + voice(15, 126)
    )
    rig = Rig("start", style=str(path)).at(0.01)
    assert [rig.sounding(part) for part in ("drums", "acc6", "acc5")] == ["C2", "", "C5"]
    assert heard(path, "C", "acc6") == "F#3"
    assert "cymbal" in " ".join(import_style(path).report)


def test_the_second_rhythm_part_is_a_kit_on_midi_out(saved):
    rig = started(saved({"Main A": notes(8, "54")}, set_up=voice(8, 0, 127)), "F").at(0.1)
    assert rig.names("acc6") == "F#3"
    assert "B8 00 78" in rig.hexes()
    assert any(data.startswith("F0 41 10 42 12 40 19 15 02") for data in rig.hexes())


def test_the_bank_and_not_the_channel_makes_a_kit(saved):
    path = saved(
        {"Main A": notes(8, "C4") + notes(14, "38")}, [ctab(8), ctab(14)], voice(8, 11) + voice(14, 8, 127)
    )
    assert (heard(path, "D", "acc6"), heard(path, "D", "acc4")) == ("D4", "D2")
    assert read_style_file(path).parts["acc4"].patch == Patch(8, is_kit=True)


@pytest.mark.parametrize(
    ("msb", "program", "written", "kit", "keys"),
    [
        (127, 0, "13 16 22 31 33 34 42 82 83", 0, [43, 38, 35, 40, 42, 70, 54]),
        (127, 0, "25 26 27 36", 40, [38, 40, 39, 36]),
        (127, 56, "36", 25, [36]),
        (127, 48, "45", 0, [45]),
        (126, 43, "24 31 36 68 74", 0, [63, 64, 60, 54, 69]),
        (120, 56, "27 86", 56, [27, 86]),
    ],
)
def test_kits_and_their_keys(saved, msb, program, written, kit, keys):
    path = saved({"Main A": notes(9, written, step=480)}, set_up=voice(9, program, msb))
    assert [note.pitch for note in only_track(path).notes] == keys
    assert read_style_file(path).parts["drums"].patch == Patch(kit, is_kit=True)


def test_a_megavoice_bass_is_a_bass_at_a_sensible_level(saved):
    layers = [(30, "C2"), (55, "D2"), (78, "E2"), (110, "F2"), (127, "G2"), (90, "C8")]
    events = [e for i, (level, key) in enumerate(layers) for e in notes(10, key, 960 * i, velocity=level)]
    path = saved({"Main A": events}, set_up=voice(10, 17, 8))
    soft, medium, hard, dead, slap = only_track(path).notes
    assert read_style_file(path).parts["bass"].patch == Patch(33)
    assert 55 < soft.velocity < medium.velocity < hard.velocity <= slap.velocity
    assert (dead.velocity < medium.velocity, dead.length_ticks, hard.length_ticks) == (True, 120, 900)


@pytest.mark.parametrize(
    ("numbers", "program", "velocity"),
    [
        ((1, 8, 0), 25, 86),
        ((5, 8, 35), 30, 40),
        ((4, 0, 118), 4, 40),
        ((89, 104, 2), 89, 40),
        ((48, 8, 0), 48, 86),
    ],
)
def test_voices_get_general_midi_stand_ins(saved, numbers, program, velocity):
    path = saved({"Main A": notes(14, "C4", velocity=40)}, set_up=voice(14, *numbers))
    assert read_style_file(path).parts["acc4"].patch == Patch(program)
    assert only_track(path).notes[0].velocity == velocity


def test_sound_effects_are_left_out_and_reported(saved):
    path = saved(
        {"Main A": TRIAD + notes(15, "C4") + notes(8, "40")}, set_up=voice(15, 0, 64) + voice(8, 1, 126)
    )
    assert list(read_style_file(path).parts) == ["acc1"]
    assert "acc5: 1 noises and sound effects are left out." in import_style(path).report


def test_a_sound_that_a_section_sets_lasts_only_for_that_section(saved):
    late = voice(11, 48, tick=BEAT) + control(11, 7, 50) + notes(11, "C4 D4", step=2 * BEAT)
    path = saved({"Main A": late, "Main B": TRIAD}, set_up=voice(11, 4) + control(11, 7, 90))
    sent = started(path).at(1).do("main b").at(2.1).hexes()
    changes = [data for data in sent if data.startswith(("C0", "B0 07", "90 3C", "90 3E"))]
    assert changes[-7:] == ["B0 07 32", "90 3C 50", "C0 30", "90 3E 50", "C0 04", "B0 07 5A", "90 3C 50"]


def test_bends_keep_their_width_and_end_with_the_section(saved):
    octave = control(11, 101, 0) + control(11, 100, 0) + control(11, 6, 12)
    main = TRIAD + bend(11, -4096, BEAT) + control(11, 11, 60, BEAT)
    path = saved({"Main A": main, "Main B": TRIAD}, set_up=octave)
    rig = started(path).at(1).do("main b").at(2.1)
    assert read_style_file(path).parts["acc1"].bend_range == 6
    assert {(0.5, "E0 00 00"), (0.5, "B0 0B 3C"), (2.0, "E0 00 40"), (2.0, "B0 0B 7F")} <= set(rig.sent())


def test_an_ending_slows_down_in_proportion_to_the_players_tempo(saved):
    ending = notes(11, "C4 D4 E4", step=BEAT) + tempo(BEAT, 50)
    rig = (
        started(saved({"Main A": TRIAD, "Ending A": ending}, bpm=100))
        .do("tempo 120")
        .at(1)
        .do("ending a")
        .at(6)
    )
    assert rig.starts("acc1")[-3:] == pytest.approx([2, 2.5, 3.5], abs=0.002)


def test_with_no_casm_the_usual_rules_apply(saved):
    events = notes(9, "36") + notes(10, "C2") + notes(11, "E4 G4 B4") + notes(14, "E5") + notes(3, "C1")
    path = saved({"Main A": events})
    assert [heard(path, "Dm/F", part) for part in ("drums", "bass", "acc1", "acc4")] == [
        "C2",
        "F2",
        "D4 F4 A4",
        "F5",
    ]
    assert "channel 4 has notes that go to no part" in warnings(path)


def test_a_marker_with_no_rules_and_a_channel_with_no_record(saved):
    sections = {"Main A": notes(0, "C4") + notes(11, "G5") + notes(10, "C2"), "Main B": notes(10, "C2")}
    path = saved(sections, {"Main A": [ctab(0, to=11)]})
    assert (heard(path, "D"), heard(path, "D", "bass")) == ("D4", "D2")
    assert only_track(path, "main-b").part == "bass"
    assert all(text in warnings(path) for text in ("Main B has no chord rules", "channel 11", "channel 12"))


@pytest.mark.parametrize("ppq", [96, 480, 1920])
def test_bars_count_from_each_marker_and_a_short_last_section_is_rounded_up(saved, ppq):
    sections = {
        "Intro A": (3 * BEAT + 20, TRIAD[:1] + notes(11, "D4")),
        "Main A": (6 * BEAT - 40, notes(11, "E4", 3 * BEAT)),
    }
    path = saved(sections, beats=3, ppq=ppq)
    assert {name: own.bars for name, own in read_style_file(path).sections.items()} == {
        "intro-a": 1,
        "main-a": 2,
    }
    assert [note[:2] for note in only_track(path).notes] == [(3 * BEAT, 900)]


def test_notes_pair_first_in_first_out_and_stop_at_the_marker(saved):
    stray_off, never_off = notes(11, "G4")[1:], notes(11, "A4")[:1]
    main = notes(11, "C4 C4", length=1000, step=960) + stray_off + notes(11, "D4", 3 * BEAT, BAR)
    main += notes(11, "E4", 3 * BEAT, BEAT)
    path = saved({"Main A": main, "Main B": notes(11, "E4") + never_off})
    assert [note.length_ticks for note in only_track(path).notes] == [1000, 1000, BEAT, BEAT]
    assert [note.length_ticks for note in only_track(path, "main-b").notes] == [900, BAR]


@pytest.mark.parametrize(
    ("markers", "expected"),
    [
        ("Main A,Fill In AA,Fill In BA,Intro D,Ending C", "intro-d main-a fill-a ending-c break"),
        ("Main A,Main B,Fill In AB,Fill In BA", "main-a main-b fill-a fill-b"),
        (
            "Main A,Main B,Fill In AA,Fill In AB,Fill In BA,Fill In BB",
            "main-a main-b fill-a fill-b fill-c fill-d",
        ),
        ("MAIN A,fill in  bb ,Solo", "main-a fill-b"),
        ("Intro A,Main C", "intro-a main-a main-c"),
    ],
)
def test_section_names(saved, markers, expected):
    path = saved(dict.fromkeys(markers.split(","), TRIAD))
    assert list(read_style_file(path).sections) == list(read_for_listing(path).sections) == expected.split()


def test_a_style_with_only_a_main_still_fills_and_ends(saved):
    rig = (
        started(saved({"Main A": TRIAD + notes(10, "C2")})).at(0.4).do("fill b").at(2.2).do("ending c").at(7)
    )
    assert (rig.engine.running, rig.hanging(), rig.names("bass", since=3.9)) == (False, [], "C2")


@pytest.mark.parametrize("extra_length", [-1, 1, 67])
def test_a_wrong_track_length_does_not_hide_the_rules(saved, extra_length):
    path = saved({"Main A": notes(0, "C4")}, [ctab(0, to=11)], extra_length=extra_length)
    assert heard(path, "D") == "D4"


def test_chunks_come_in_any_order_and_hold_the_one_touch_sounds(saved):
    presets = [voice(0, 4, 0, 118) + voice(1, 48), voice(0, 82, 8, 32), voice(0, 0, 127) + voice(1, 11), []]
    after = (
        chunk(b"MHhd", b"\1\2")
        + chunk(b"OTSc", b"".join(map(track, presets)))
        + casm({"Main A": [ctab(0, to=11)]})
    )
    path = saved({"Main A": notes(0, "C4")}, after=after)
    assert {letter: setting.patches for letter, setting in read_style_file(path).one_touch.items()} == {
        "a": [Patch(4)],
        "b": [Patch(66)],
        "c": [Patch(11)],
    }
    assert (heard(path, "D"), warnings(path)) == ("D4", "")


def test_an_audio_style_says_that_its_recording_is_missing_however_it_is_opened(saved):
    path = saved({"Main A": notes(11, "C4")}, after=chunk(b"AWav", bytes(99)))
    missing = "the recorded audio of this audio style is left out"
    assert missing in warnings(path)
    assert [missing in message for _, message in check_style(path).warnings] == [True]
    assert f"# Warning: {missing}" in import_text(import_style(path), path)


def test_an_import_is_still_found_by_its_music_finder_titles(saved):
    record = b"\x07\xa1\x20\4\4" + chunk(b"Mnam", b"No. 1, #2: Caf\xe9") + chunk(b"Kwd1", b"80, yes")
    path = saved({"Main A": notes(11, "C4")}, after=chunk(b"FNRc", chunk(b"FNRP", record)))
    path.with_suffix(".yaml").write_text(import_text(import_style(path), path), encoding="utf-8")
    assert read_style_file(path.with_suffix(".yaml")).search_words == ("No. 1, #2: Café", "80", "yes")


def test_damaged_values_are_read_around_with_a_warning(saved):
    records = [chunk(b"Ctab", b"short"), ctab(11, bytes((9, 99, 40, 90, 30, 77)), source=(0, 99))]
    path = saved({"Main A": TRIAD + control(11, 11, 200, BEAT)}, records, bpm=300)
    assert heard(path, "Dm") == "D4 F4 A4"
    assert all(text in warnings(path) for text in ("over 127", "CASM", "now 250"))


def test_the_import_plays_every_section_as_the_original_does(saved, tmp_path):
    events = (
        TRIAD
        + notes(0, "C2 G2", step=BEAT)
        + notes(1, "C2 Eb2", step=BEAT)
        + notes(9, "33 42")
        + bend(1, 999, 960)
    )
    records = [
        ctab(0, to=10, types=NOT_MINOR),
        ctab(1, to=10, types=MINOR_ONLY, source=(0, 8)),
        ctab(11),
        ctab(9),
    ]
    markers = ("Main A", "Main B", "Fill In AA", "Fill In BA", "Intro A")
    path = saved(
        dict.fromkeys(markers, events) | {"Ending A": events + tempo(BEAT, 97)}, records, voice(9, 0, 127)
    )
    style = read_style_file(path)
    original = tour(path, style)
    assert (original.hanging(), messages(tour(tmp_path / "import.yaml", style))) == ([], messages(original))


def test_styles_in_a_folder_join_the_library(tmp_path):
    for name in ("Cool Bossa.S460.STY", "b.prs", "c.fps"):
        (tmp_path / name).write_bytes(sty({"Main A": TRIAD}, beats=3, bpm=97))
    (tmp_path / "C.yaml").write_text("sections: {main-a: {bass: 1 1 1 1}}")
    (tmp_path / "latex.sty").write_text("\\ProvidesPackage{x}")
    library = StyleLibrary([tmp_path])
    entries, errors = library.survey()
    own = [(entry.name, str(entry.meter), entry.tempo) for entry in entries if entry.path.parent == tmp_path]
    assert own == [("b", "3/4", 97), ("C", "4/4", 120), ("Cool Bossa", "3/4", 97)]
    assert any("LaTeX" in error for error in errors)
    assert library.load("cool bossa").sections["main-a"].tracks


@pytest.mark.parametrize(
    ("name", "data", "said"),
    [
        ("a.sty", bytes(23) + b"KORF" + bytes(40), "a Korg style or style bank, which is not supported"),
        ("a.sty", b"(style\n (name swing)", "an Impro-Visor style, which is not supported"),
        ("a.sty", b"RIFF\1\2\0\0DMST", "DirectMusic"),
        ("a.sty", b"\x07\0\1\0" * 9, "Band-in-a-Box"),
        ("a.sty", b"tempo: 90", "is text"),
        ("a.prs", b"", "it is empty"),
        ("a.prs", b"PK\3\4\0", "unpack it"),
        ("a.sty", sty({"Main A": []}), "no notes"),
        ("a.mid", sty({"Verse": TRIAD}), "arranger style import"),
    ],
)
def test_other_files_are_refused_by_what_they_are(tmp_path, name, data, said):
    (tmp_path / name).write_bytes(data)
    with pytest.raises(ArrangerError, match=said):
        StyleLibrary().load(str(tmp_path / name))
