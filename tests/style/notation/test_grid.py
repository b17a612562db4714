import pytest

from arranger.midi.messages import BEND_CENTRE
from tests.style.writing import errors_in, main_of, style_text, ticks, track_of


def drums(*rows, head=""):
    return track_of("drums: |\n" + "".join(f"  {row}\n" for row in rows), head)


def bends(track):
    return [(tick, (data[1] | data[2] << 7) - BEND_CENTRE) for tick, data in track.controls]


@pytest.mark.parametrize(
    ("head", "bars", "expected"),
    [
        ("", "1 [1 1] [1 1 1] [. [1 1]]", [0, 1920, 2880, 3840, 4480, 5120, 6720, 7200]),
        ("meter: 6/8", "1 [1 . 1]", [0, 2880, 4800]),
        ("meter: 7/8", "1 . 1 . 1 . . | 1 . . . . . .", [0, 1920, 3840, 6720]),
        ("meter: 2/4", "1 . | % | - | . 1", [0, 3840, 13440]),
        ("swing: 62,5%", ". [1 1] [. 1 .] [. . . 1 . .]", [1920, 3120, 4480, 6720]),
        ("swing: 60% 16ths", ". [1 1 1 1] . .", [1920, 2496, 2880, 3456]),
        ("meter: 6/8\nswing: 60%", "1 [1 1 1 . . .]", [0, 2880, 3456, 3840]),
    ],
)
def test_where_steps_fall(head, bars, expected):
    assert ticks(track_of(f"bass: {bars}", head)) == expected


@pytest.mark.parametrize(
    ("track", "lengths"),
    [
        ("{play: 1 _ 1* 1=}", [3744, 768, 1920]),
        ("{play: 1 _ 1 ., length: 50%}", [2880, 960]),
        ("{play: 1 1 . 1**, length: ring}", [7680, 5760, 134]),
        ("{play: . . . 1= | _ . . .}", [3840]),
        ("{play: _ _ . 1=}", [5760]),
        ("{play: _ _ _ _}", []),
    ],
)
def test_lengths_and_ties(track, lengths):
    assert [note.length_ticks for note in track_of(f"bass: {track}").notes] == lengths


def test_accents_scale_the_velocity_of_the_track():
    track = track_of(
        "bass: {play: '1 1! [1!! 1?] [1?? 1@1]', velocity: 50%}", "parts: {bass: {velocity: 100}}"
    )
    assert [note.velocity for note in track.notes] == [50, 60, 70, 38, 26, 7]


def test_drum_strokes_and_row_levels():
    track = drums("snare | Xx g5 . . |", "Closed Hi-Hat 50% | . . . x |")
    assert [(note.pitch, note.velocity) for note in track.notes] == [
        (38, 113),
        (38, 88),
        (38, 38),
        (38, 63),
        (42, 44),
    ]
    assert track.is_kit
    assert track.plays_on(None)


def test_short_rows_loop_and_long_ones_carry_on():
    track = drums("kick | x . . . |", "75 | . x . . |  # clave", "   | . . x[.x] . |")
    assert [(note.tick, note.pitch) for note in track.notes] == [
        (0, 36),
        (1920, 75),
        (7680, 36),
        (11520, 75),
        (12960, 75),
    ]


def test_a_flam_has_a_soft_stroke_just_before_its_beat():
    first_grace, first, grace, main = drums("snare | f f . . |").notes
    assert (first_grace.tick, first.tick, grace.tick, main.tick) == (0, 96, 1824, 1920)
    assert grace.velocity * 2 == main.velocity
    assert grace.tick + grace.length_ticks <= main.tick


def test_a_roll_fills_its_steps_at_a_drummers_speed():
    assert ticks(drums("snare | r _ . . |")) == list(range(0, 3840, 240))
    assert ticks(drums("snare | r . . . |", head="tempo: 240")) == list(range(0, 1920, 480))


def test_a_strum_spreads_its_strings_and_ends_them_together():
    notes = track_of("acc1: {play: d= . . ., strum: 10 ms}").notes
    assert [note.tick for note in notes] == [0, 38, 76, 114]
    assert {note.tick + note.length_ticks for note in notes} == {1920}


def test_slides_bend_and_come_back():
    slide_in = bends(track_of("bass: . /1 . ."))
    assert (slide_in[0], slide_in[-1]) == ((1920, -4096), (2304, 0))
    fall = bends(track_of(r"bass: 1\\ 1 . ."))
    assert (fall[-2][1], fall[-1]) == (-8192, (1919, 0))
    assert "bend-range: 3" in errors_in(style_text("bass: ///1 . . ."))[0]


def test_curves():
    assert [note.velocity for note in track_of("bass: {play: 1 1 1 1, dynamics: 50% 100%}").notes] == [
        44,
        55,
        66,
        77,
    ]
    swell = track_of("acc1: {play: x _ _ _, expression: 0% . 100% .}").controls
    assert (swell[0], swell[-1]) == ((0, b"\xb0\x0b\x00"), (3840, b"\xb0\x0b\x7f"))
    slowing = main_of("bass: 1 . . .\nbars: 2\ntempo: '| - | 100% . . 70% |'").tempo_changes
    assert (*slowing[:2], slowing[-1]) == ((0, 1.0), (8160, 0.975), (13440, 0.7))


def test_a_sections_dynamics_run_across_a_loop():
    track = track_of("bass: 1 . . .\nbars: 2\ndynamics: 50% 150%")
    assert [(note.tick, note.velocity) for note in track.notes] == [(0, 44), (7680, 88)]
