import pytest

from arranger.style.authoring.check import check_text
from arranger.style.library.packing import pack, unpack
from arranger.style.model.style import Style
from arranger.style.notation.pads import read_pad_bank
from arranger.style.notation.reader import parse_style, read_style
from tests.engine.rig import one_main


def block(part, *lines):
    return f"{part}: |\n" + "\n".join(f"      {line}" for line in lines)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("bass: 1 . 5 . or 1 5", "bar 1: it has 2 beats"),
        ("bass: 1 . 5 . or", "it is empty"),
        ("bass: 1 = 5 .", "belongs after 'or'"),
        ("bass: 1 . 5 . or 1 [= 3] 5 .", "keeps a whole beat"),
        ("bass: 1 . . . or 60% 3 . . . or 50% 5 . . .", "add up to 110%"),
        ("bass: 1 . . . or 10% 20% 3 . . .", "one chance"),
        ("bass: 1 . . . or 0% 3 . . .", "from 1% to 100%"),
        ("bass: 1 . . . or @9 3 . . .", "'@9' is not a place"),
        ("bass: 1 . . . or @2-side 3 . . .", "a side needs 'clave"),
        ("bass: 1 . . . or 50% @2-side 3 . . .", "stands alone"),
        ("bass: 1 . . ." + " or 3 . . ." * 33, "32 alternatives"),
        ("bass: (1 5) . .", "one optional note"),
        ("bass: 1 (/5) . .", "cannot slide"),
        ("bass: ^w w w w", "takes no '^'"),
        ("bass: {walk: three}", "not a choice"),
        ("bass: {walk: four, approach: 50%}", "does nothing for a walking line"),
        ("bass: walk four", "write {walk: four}"),
        ("acc1: {play: x . . ., voices: 2, tensions: 50%}", "needs three voices"),
        ("drums: {walk: four}", "a kit cannot walk"),
        ("drums: 36 | x (xx) . . |", "one optional note"),
        ("acc1: {play: d . . ., voicing: guitar, tensions: on}", "shapes are fixed"),
        (block("bass", "or | 1 . . . |"), "one is missing"),
        (block("drums", "36 | x . . . |", "or 20%"), "one is missing"),
        (block("bass", "| 1 . . . |", "or | 3 . . . or 5 . . . |"), "no 'or' inside its bars"),
    ],
)
def test_a_mistake_is_named_with_its_line(line, cause):
    errors = read_style(one_main(line), "mine.yaml").errors
    assert cause in errors[0].cause
    assert errors[0].place.line >= 11


def test_a_clave_needs_mains_of_an_even_length():
    errors = read_style("clave: 3-2\n" + one_main("bass: 1 . . . | % | %"), "mine.yaml").errors
    assert "a clave takes two" in errors[0].cause


def test_a_pad_cannot_vary():
    errors = read_pad_bank("pads:\n  1: {play: x . . . or . x . .}\n", "mine.yaml")[1]
    assert "plays the same each time" in errors[0].cause


@pytest.mark.parametrize(
    "lines",
    [
        "play: x . . .\n    keep-clear: on",
        "tracks:\n      - {play: x . . ., keep-clear: on}",
        "events: |\n      1:1 tempo 80%\n      1:1 C3 90 960",
    ],
)
def test_what_a_pad_cannot_do_is_refused_at_its_line(lines):
    (error,) = read_pad_bank(f"pads:\n  1:\n    {lines}\n", "mine.yaml")[1]
    assert (error.place.line, "for a pad" in error.cause) == (4, True)


def test_check_looks_at_the_alternatives_too():
    warnings = check_text(
        one_main("bass: 1 _ _ _", "acc1: x _ _ _", "acc2: 5 _ _ _ or b2' _ _ _"), "mine.yaml"
    )[1].warnings
    assert "main-a as it varies, acc2" in warnings[0][1]


def test_variation_survives_the_cache():
    style = parse_style("feel: {timing: 5}\n" + one_main("bass: {walk: two}"))
    track, again = style.sections["main-a"].tracks[0], unpack(pack(style), Style)
    assert (again.feel, again.learns) == ((5, 0.07), True)
    assert again.sections["main-a"].tracks[0].choices == track.choices != ()
    assert again.sections["main-a"].tracks[0].optional == track.optional != ()
