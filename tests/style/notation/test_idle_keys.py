import pytest

from arranger.style.authoring.check import check_text
from arranger.style.notation.reader import read_style

STYLE = "name: Mine\nparts:\n  acc1:\n    {}\nsections:\n  main-a:\n    acc1: {}\n  main-b:\n    acc1: {}\n"


def errors(part, first, second="main-a"):
    found = read_style(STYLE.format(part, first, second), "mine.yaml").errors
    return [(error.place.line, error.cause.partition(" does nothing")[0].split()[-1]) for error in found]


@pytest.mark.parametrize(
    ("key", "value", "idle", "useful"),
    [
        ("tensions", "50%", "1 . 5 .", "x . x ."),
        ("keep-clear", "on", "1 . 5 .", "x . x ."),
        ("approach", "50%", "x . x .", "1 . 5 ."),
    ],
)
def test_a_key_that_has_no_notes_to_act_on_is_refused_at_its_line(key, value, idle, useful):
    setting = f"{key}: {value}"
    assert errors("pan: 0", f"{{play: {idle}, {setting}}}", useful) == [(7, f"'{key}'")]
    assert errors("pan: 0", idle, f"{{like: main-a, {setting}}}") == [(9, f"'{key}'")]
    assert errors(setting, idle) == [(4, f"'{key}'")]
    assert errors(setting, idle, useful) == []
    assert errors("pan: 0", f"{{play: {idle} or {useful}, {setting}}}") == []


def test_a_bank_of_pads_that_does_not_exist_is_named_with_its_line():
    (error,) = check_text(STYLE.format("pan: 0", "x . . .", "main-a") + "pads: bras\n", "mine.yaml")[1].errors
    assert str(error).startswith("mine.yaml:10:7: there is no bank of pads 'bras'. Did you mean 'brass'?")
