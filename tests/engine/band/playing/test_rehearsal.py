"""A live driver has the next bar worked out ahead. That saves time at the bar line, and changes nothing."""

from itertools import islice
from random import Random

import pytest

from arranger.engine.band.playing import interpreter
from arranger.engine.engine import Engine
from arranger.style.library.library import StyleLibrary

COMMANDS = (
    *("style swing", "style salsa", "style waltz", "main b", "main d", "fill", "fill a", "half-fill"),
    *("break", "intro", "ending", "start", "start", "tempo 171", "feel loose", "vary toggle", "clave 2-3"),
    *("chord Am", "chord F7", "chart C! . G . | [3/4] F | ^Am | [fill c] G | C", "chart off"),
    *("apply style swing; tempo 90; main b", "apply feel tight; fill c; vary off"),
)


def started(*commands):
    engine = Engine(StyleLibrary())
    for command in ("style salsa", "tempo 220", "chord C", "start", *commands):
        engine.command(0, command)
    return engine


def played(seed, rehearses):
    chance, engine = Random(seed), started()
    for time_us in range(0, 40_000_000, 70_000):
        engine.advance(time_us)
        for chore in islice(iter(engine.next_chore, None), time_us % 11 * rehearses):
            chore()
        if chance.random() < 0.08:
            engine.command(time_us, chance.choice(COMMANDS))
    return engine.take()


@pytest.mark.parametrize("seed", range(3))
def test_the_band_plays_the_same_whatever_is_chosen_after_a_rehearsal(seed):
    assert played(seed, rehearses=True) == played(seed, rehearses=False)


@pytest.mark.parametrize(
    "choice",
    [
        *("vary on", "main c", "ending", "style swing", "chart [style swing] [main c] C | F"),
        "apply style samba; tempo 111; main b; vary off; feel loose; clave style",
    ],
)
def test_a_rehearsed_bar_is_not_worked_out_again(monkeypatch, choice):
    engine = started()
    engine.command(500_000, choice)
    engine.advance(1_000_000)
    while chore := engine.next_chore():
        chore()
    for name in ("drawn", "felt"):
        monkeypatch.setattr(interpreter, name, lambda *_: pytest.fail("it was worked out at the bar line"))
    engine.advance(1_200_000)
    assert engine.status().bar == 2
