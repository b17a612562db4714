"""A sheet or score in the songbook is read anew each time, so its bars must never come out otherwise.

The samples and their `.chart` results stand for what people have on disk: never edit one to pass a test.
"""

import pytest

from arranger.song.chart_source import open_chart
from arranger.song.charts.chart import chart_text
from tests.frozen.played import FOLDER

SAMPLES = sorted(path for path in (FOLDER / "songbook").iterdir() if path.suffix != ".chart")


def understood(path):
    """The choice of a style is left out, since the library may gain a better one."""
    return chart_text(open_chart(str(path))._replace(style=None))


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.name)
def test_a_song_has_the_bars_and_words_that_it_always_had(path):
    assert understood(path) == understood(path.with_suffix(".chart"))
