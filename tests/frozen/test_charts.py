import mido
import pytest

from tests.frozen.played import FOLDER, frozen, played, render

CHARTS = FOLDER / "charts"


@pytest.mark.parametrize(
    "name", ["bars", "symbols", "repeats", "brackets", "own-bars", "sung", "marks", "signs"]
)
def test_a_chart_of_format_1_plays_as_it_always_did(name, tmp_path):
    assert played(CHARTS / f"{name}.chart", tmp_path) == frozen(CHARTS / f"{name}.chart")


def test_the_title_names_the_first_track(tmp_path):
    render(CHARTS / "bars.chart", tmp_path / "bars.mid")
    assert mido.MidiFile(tmp_path / "bars.mid").tracks[0].name == "Bars # and beats"


@pytest.mark.parametrize("new", ["key: C", "{D.S.}", "source: irealb://x", "<verse>"])
@pytest.mark.parametrize("line", ["format: 999", 'FORMAT = "999" # new'])
def test_a_newer_chart_is_refused_before_its_new_notation_is(new, line, tmp_path):
    (tmp_path / "new.chart").write_text(f"{new}\n{line}\nC | G\n")
    result = render(tmp_path / "new.chart", tmp_path / "out.chart")
    assert result.exit_code == 2
    assert "new.chart:2: this file is in format 999" in result.stderr
    assert "Upgrade arranger" in result.stderr
    assert not (tmp_path / "out.chart").exists()
