import random

import pytest

from arranger.errors import ArrangerError
from arranger.harmony.notes import note_name
from arranger.harmony.symbols import parse_chord
from arranger.style.authoring.step_grid.grid import Grid, Spot
from arranger.style.authoring.step_grid.parts import PartEdits
from arranger.style.authoring.step_grid.quantizing import PlayedNote
from arranger.style.authoring.step_grid.style_text import COMMENT, StyleText
from arranger.style.fitting.audition import audition
from arranger.style.library.library import shipped_folder
from arranger.style.notation.reader import parse_style

TEXT = """\
name: Mine   # my first
parts:
  bass: {range: C2..C4}
  acc1: Piano 1   # bright
sections:
  main-a:
    drums: |
      # the backbeat
      snare | .    X    .    X    | % | - |   # crack
      kick  | x.x.x.x.x.x.x.x. . x . |
    bass: 1 . [5 [3 1]] .  # walks
    acc1: {play: x _ . ., velocity: 80%}
    acc2: {melody: C4 D4 E4 F4}
  fill-a:
    like: main-a
"""
DRUMS, BASS, ACC1 = (Spot("main-a", part) for part in ("drums", "bass", "acc1"))


def grid(spot, text=TEXT):
    return Grid(StyleText(text), parse_style(text), spot)


def edits(spot, text=TEXT):
    return PartEdits(text, parse_style(text), spot)


def changed_lines(text, before=TEXT):
    parse_style(text)
    return [line.strip() for line in text.split("\n") if line not in before.split("\n")]


def heard(text, section, part):
    style = parse_style(text)
    notes = audition(style, style.sections[section], [parse_chord("C")]).notes
    return [(note.tick // 480, note.key) for note in notes if note.track.part == part]


def test_beats_are_shown_in_equal_steps_and_one_that_is_too_fine_is_not_shown():
    assert grid(BASS).view().rows[0].bars == [[list("1___"), list("...."), list("5_31"), list("....")]]
    snare, kick = grid(DRUMS).view().rows
    assert snare.bars[1] == snare.bars[0]
    assert (kick.bars[2][0], kick.bars[2][2]) == (None, list("x..."))
    with pytest.raises(ArrangerError, match="left as it is"):
        grid(DRUMS).paint(1, 0, 0, 0, "", "note")


def test_a_stroke_changes_its_own_beat_and_the_bar_that_repeated_it_plays_as_before():
    text = grid(DRUMS).paint(0, 0, 1, 3, "", "soft")
    assert changed_lines(text) == ["snare | .    X..g .    X    | .    X    .    X | - |   # crack"]


def test_a_row_that_loops_is_written_out_before_one_of_its_later_bars_changes():
    text = grid(DRUMS).paint(1, 2, 3, 0, "", "note")
    assert set(heard(text, "main-a", "drums")) ^ set(heard(TEXT, "main-a", "drums")) == {(44, 36)}


@pytest.mark.parametrize(
    ("spot", "stroke", "lines"),
    [
        (BASS, (1, 2, "5,", "loud"), ["bass: 1 [. . 5,! .] [5 [3 1]] .  # walks"]),
        (BASS, (0, 0, "1", "note"), ["bass: . . [5 [3 1]] .  # walks"]),
        (BASS, (1, 1, "1", "hold"), ["bass: 1 [_ .] [5 [3 1]] .  # walks"]),
        (BASS, (0, 2, "3", "note"), ["bass: |  # walks", "[1 3] . [5 [3 1]] ."]),
        (ACC1, (0, 0, "x", "note"), ['acc1: {play: ". . . .", velocity: 80%}']),
    ],
)
def test_notes_are_put_in_held_and_taken_out(spot, stroke, lines):
    assert changed_lines(grid(spot).paint(0, 0, *stroke)) == lines


def test_alternatives_and_optional_notes_stay_as_they_are():
    rows = ["hat | x .(g) x x or 25% xx xx xx xx | - or x . . . |", "or @4", "hat | = = = X |"]
    before = "sections:\n  main-a:\n    bass: {walk: four}\n    drums: |\n" + "".join(
        f"      {r}\n" for r in rows
    )
    view = grid(DRUMS, before).view()
    assert (len(view.rows), view.rows[0].bars[0][1], view.has_alternatives) == (
        1,
        [".", ".", "(g)", "."],
        True,
    )
    text = grid(DRUMS, grid(DRUMS, before).paint(0, 0, 1, 0, "", "loud")).paint(0, 1, 3, 0, "", "note")
    assert changed_lines(text, before) == ["hat | x X(g) x x or 25% xx xx xx xx | . . . x or x . . . |"]
    assert grid(BASS, before).view().form == "text"


def test_rows_and_bars_are_added_and_taken_away():
    assert changed_lines(grid(DRUMS).add_drum("Cowbell")) == ["cowbell | . . . . | . . . . | . . . . |"]
    assert changed_lines(grid(DRUMS).set_bars(1)) == ["snare | .    X    .    X    |   # crack"]
    assert len(grid(BASS, grid(BASS).set_bars(2)).view().rows[0].bars) == 2


def test_sounds_and_headings_change_in_place():
    assert changed_lines(edits(ACC1).set_sound("flute")) == ["acc1: Flute   # bright"]
    assert changed_lines(edits(BASS).set_sound("Tuba")) == ["bass: {sound: Tuba, range: C2..C4}"]
    assert changed_lines(edits(DRUMS).set_sound("Brush")) == ["drums: Brush"]
    assert changed_lines(edits(BASS).set_heading("name", "A: #1")) == ['name: "A: #1"   # my first']


def test_a_borrowed_part_is_copied_and_sounds_the_same():
    fill = Spot("fill-a", "drums")
    assert grid(fill).view()[::4] == ("borrowed", "main-a")
    text = edits(fill).own_copy()
    assert grid(fill, text).view().form == "steps"
    assert heard(text, "fill-a", "drums") == heard(TEXT, "fill-a", "drums")


def test_a_melody_is_left_to_the_text_until_it_is_turned_into_steps():
    spot = Spot("main-a", "acc2")
    assert grid(spot).view().form == "text"
    text = edits(spot).into_steps()
    assert grid(spot, text).view().form == "steps"
    assert heard(text, "main-a", "acc2") == heard(TEXT, "main-a", "acc2")


def test_what_was_played_loosely_lands_on_the_steps_and_the_comment_stays():
    played = [(-60, 1800, 36, 115), (1990, 2800, 43, 80), (2850, 3300, 46, 40), (5800, 7680, 48, 80)]
    text = edits(BASS).write_played([PlayedNote(*note) for note in played], 1)
    assert changed_lines(text) == ["# walks", "bass: |", "| 1! [5 _ b7? .] . 1' |"]
    assert [note_name(key) for _, key in heard(text, "main-a", "bass")[:4]] == ["C2", "G2", "Bb2", "C3"]


def test_a_part_is_taken_from_another_style_with_its_sound():
    other = "parts: {acc3: {sound: Flute, range: C5..C7}}\n"
    other += "sections:\n  main-b: {acc3: 5 3 1 .}\n  main-a: {like: main-b}"
    text = edits(ACC1).take_part(other, parse_style(other), "acc3")
    assert heard(text, "fill-a", "acc1") == heard(other, "main-a", "acc3")
    assert (parse_style(text).parts["acc1"].patch.program, "# bright" in text) == (73, True)


def test_drums_that_are_written_for_a_clave_bring_it_along():
    other = "clave: 2-3\nsections:\n  main-a:\n    drums: |\n      claves | x . . . or @2-side . x . . |\n"
    assert parse_style(edits(DRUMS).take_part(other, parse_style(other), "drums")).clave == "2-3"


@pytest.mark.parametrize("name", ["bossa", "swing", "jig", "salsa", "funk1"])
def test_any_stroke_in_a_shipped_style_changes_one_step_and_keeps_every_comment(name):
    text, rng = (shipped_folder() / f"{name}.yaml").read_text("utf-8"), random.Random(name)
    style, parsed, painted = parse_style(text), StyleText(text), 0
    spots = [Spot(section, part) for section in style.sections for part in style.parts]
    for spot in rng.sample(spots, len(spots)):
        view = Grid(parsed, style, spot).view()
        rests = [
            (row, bar, beat, step)
            for row, (_, bars) in enumerate(view.rows)
            for bar, beats in enumerate(bars)
            for beat, steps in enumerate(beats)
            for step, symbol in enumerate(steps or ())
            if symbol == "." and len(steps) == 4
        ]
        if rests and (painted := painted + 1) <= 3:
            row, bar, beat, step = place = rng.choice(rests)
            after = Grid(parsed, style, spot).paint(*place, "1", "note")
            view.rows[row].bars[bar][beat][step] = "x" if view.is_kit else "1"
            assert grid(spot, after).view().rows == view.rows
            assert COMMENT.findall(after) == COMMENT.findall(text)
    assert painted


LENDING = """\
parts: {bass: Fingered Bs., acc1: Piano 1}
sections:
  main-a:
    drums: |
      kick | x . x . | x . . . | x x . . | x . . x |
    bass: {melody: C2 D2 E2 G2 | A2 G2 E2 D2, velocity: 80%}
  fill-a:
    like: main-a
"""


@pytest.mark.parametrize(
    ("section", "lines"),
    [
        ("main-b", ["bass: main-a"]),
        ("main-b", ["bass: {like: main-a, velocity: 50%}"]),
        ("main-b", ["acc1: main-a bass"]),
        ("main-b", ["bass: fill-a"]),
        ("fill-b", ["bass: main-a"]),
        ("intro-a", ["bass: main-a", "drums: main-a"]),
        ("intro-a", ["bass: main-a", "bars: 1"]),
    ],
)
def test_a_part_rests_and_a_section_that_borrowed_it_plays_as_before(section, lines):
    def played(text):
        style = parse_style(text)
        take = audition(style, style.sections[section], [parse_chord("C")])
        return take.bars, [note[:4] for note in take.notes]

    text = "\n    ".join([f"{LENDING}  {section}:", *lines])
    rested = edits(BASS, text).silence()
    assert heard(rested, "main-a", "bass") == heard(rested, "fill-a", "bass") == []
    assert played(rested) == played(text)


def test_a_part_whose_borrower_cannot_have_a_copy_says_what_to_do():
    text = LENDING + "  fill-b:\n    bass: [main-a, 1 . . .]\n"
    with pytest.raises(ArrangerError, match="First change that part in fill-b"):
        edits(BASS, text).silence()


@pytest.mark.parametrize(("steps_per_beat", "beat"), [(4, "xx"), (2, "xx"), (3, "x.x")])
def test_a_swung_note_that_is_played_in_lands_on_the_step_that_the_style_swings(steps_per_beat, beat):
    played = [PlayedNote(tick, tick + 99, 51, 80) for tick in (0, 1300)]
    text = edits(DRUMS._replace(steps_per_beat=steps_per_beat), f"swing: 67%\n{TEXT}").write_played(played, 1)
    assert f"| {beat} . . . |" in text


@pytest.mark.parametrize("swing", ["67%", "66% 16ths"])
def test_a_swung_part_keeps_its_rhythm_when_it_is_turned_into_steps(swing):
    before = f"swing: {swing}\n" + TEXT.replace("C4 D4 E4 F4", '"[C4 D4] [C4 D4 E4 F4] E4 F4"')
    text = edits(Spot("main-a", "acc2"), before).into_steps()
    assert heard(text, "main-a", "acc2") == heard(before, "main-a", "acc2")


def test_a_part_too_long_for_the_grid_is_not_cut_and_a_short_one_beside_it_is_turned_into_steps():
    before = TEXT.replace("C4 D4 E4 F4", "C4 . . . | " * 19 + "D4 . . .")
    with pytest.raises(ArrangerError, match="20 bars"):
        edits(Spot("main-a", "acc2"), before).into_steps()
    assert heard(edits(BASS, before).into_steps(), "main-a", "bass") == heard(before, "main-a", "bass")


@pytest.mark.parametrize(
    "track", ["sound: Flute, pan: -20, melody: C4 . . .", "kit: Jazz, events: 1:1 38 90 9"]
)
def test_a_part_that_is_turned_into_steps_keeps_the_sound_that_it_has_in_this_section(track):
    before = TEXT.replace("melody: C4 D4 E4 F4", track)
    after = edits(Spot("main-a", "acc2"), before).into_steps()
    old, new = (parse_style(text).sections["main-a"].tracks[-1] for text in (before, after))
    assert (new.patch, new.pan, new.part) == (old.patch, old.pan, "acc2")
