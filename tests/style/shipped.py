"""The styles that ship. Quick checks take all of them, and slow ones a sample that does not grow."""

import random
from functools import cache

import pytest

from arranger.style.library.library import StyleLibrary, shipped_folder
from arranger.style.model.style import LETTERS
from tests.sampling import sample

PATHS = {path.stem: path for path in sorted(shipped_folder().glob("*.yaml"))}
MAINS = [f"main-{letter}" for letter in LETTERS]
SAMPLE_SIZE = 8

every_style = pytest.mark.parametrize("style_id", PATHS)


def sampled_styles(purpose):
    """Drawn for each purpose, and anew after any edit of a style."""
    seed = b"".join([purpose.encode(), *(path.read_bytes() for path in PATHS.values())])
    shuffled = random.Random(seed).sample(list(PATHS), len(PATHS))
    return pytest.mark.parametrize("style_id", sorted(sample(shuffled, SAMPLE_SIZE)))


@cache
def shipped(style_id):
    return StyleLibrary().load(PATHS[style_id])


def parts_of(section):
    return {track.part for track in section.tracks if track.notes}
