import pytest

from arranger.errors import ArrangerError
from arranger.live.stored.style_marks import read_marks
from tests.live.test_live_instrument import give, said


def test_a_command_marks_the_present_style_or_a_named_one(instrument):
    with instrument.playing():
        give(instrument, "style waltz", "favourite on", "favourite toggle BOSSA", "favourite on Open Road")
        assert read_marks()["favourites"] == ["waltz", "bossa", "8beat1"]
        give(instrument, "favourite toggle", "favourite off 8beat1")
        for name in ("bosa", "../bossa.yaml"):
            with pytest.raises(ArrangerError, match="is not a style of your library"):
                give(instrument, f"favourite on {name}")
    assert read_marks()["favourites"] == ["bossa"]
    assert "Open Road is no longer one of your favourite styles." in said(instrument)
