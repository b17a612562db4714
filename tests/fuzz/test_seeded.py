"""A short, repeatable run of the fuzzers in tools/fuzz.py."""

from importlib.util import find_spec
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from arranger.engine.commands.table import COMMANDS
from tests.fuzz import seeds
from tests.fuzz.targets import TARGETS
from tests.sampling import sample

ROUNDS = dict.fromkeys(TARGETS, 30) | {
    "style": 120,
    "chart": 150,
    "sheet": 60,
    "musicxml": 40,
    "document": 40,
    "command": 50,
    "log": 100,
    "settings": 200,
    "memory": 150,
    "midi-style": 10,
    "yamaha": 15,
    "sysex": 80,
    "sfz": 60,
    "song-bank": 40,
}


def test_every_command_is_among_the_seeds():
    assert {line.split()[0] for line in seeds.command_lines()} == set(COMMANDS)


@pytest.mark.parametrize("name", TARGETS)
def test_the_seeds_are_sound_enough_to_play(name):
    target = TARGETS[name]
    assert all(find_spec(f"arranger.{module}") for module in target.parser.split())
    outcomes = [target.accepts(seed) for seed in sample(target.seeds(), 3)]
    assert 2 * sum(outcomes) >= len(outcomes)


@pytest.mark.parametrize("name", ROUNDS)
def test_a_spoiled_input_plays_or_is_refused(name):
    target = TARGETS[name]
    sound, played = target.seeds(), 0
    numbers = sample(range(ROUNDS[name]), max(ROUNDS[name] // 3, 10))
    for number in numbers:
        chance = Random(number)
        played += target.accepts(target.mutate(chance.choice(sound), sound, chance))
    assert played >= max(len(numbers) // 20, 1)


def test_a_command_with_any_words_leaves_the_band_playing():
    words = st.sampled_from(sorted({word for line in seeds.command_lines() for word in line.split()}))
    # Listing all of Unicode would take hypothesis longer than the test.
    noise = st.lists(st.sampled_from('a9-.;#[]"\\/ \t\0\x85²İ♭🎹'), max_size=6).map("".join)
    line = st.tuples(st.sampled_from(list(COMMANDS)), words | noise, st.just("") | words)

    @settings(max_examples=20, derandomize=True, deadline=None, database=None)
    @given(st.lists(line.map(" ".join), min_size=6, max_size=12))
    def check(lines):
        assert TARGETS["command"].accepts("\n".join(["chord C", "start", *lines]).encode())

    check()
