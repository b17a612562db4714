import re

import pytest

from tests.frozen.played import FOLDER, frozen, played, render

LOGS = FOLDER / "logs"


@pytest.fixture(autouse=True)
def frozen_styles(monkeypatch):
    monkeypatch.setenv("ARRANGER_STYLES", str(LOGS))


@pytest.mark.parametrize("name", ["typed", "slaved", "chart", "hands"])
def test_a_log_of_format_1_plays_as_it_always_did(name, tmp_path):
    """To a tenth of a second, which leaves room to read keys and follow a clock better."""
    assert played(LOGS / f"{name}.log", tmp_path, digits=1) == frozen(LOGS / f"{name}.log")


def test_a_log_with_a_songs_own_tempos_replays_its_notes_and_those_lines(tmp_path, monkeypatch):
    monkeypatch.chdir(LOGS)
    assert render("slowing.log", tmp_path / "out.log").exit_code == 0
    stored, replayed = (
        re.findall(r"(?m)^(\S+) +(state +song-tempo .+|out +90 .+)$", path.read_text("utf-8"))
        for path in (LOGS / "slowing.log", tmp_path / "out.log")
    )
    assert (replayed, len(stored)) == (stored, 5)


def test_a_log_that_we_write_states_its_format_in_a_comment(tmp_path):
    render(LOGS / "typed.log", tmp_path / "out.log")
    assert "# format: 1" in (tmp_path / "out.log").read_text("utf-8").splitlines()[:3]


def test_a_newer_log_is_refused_before_its_new_lines_are(tmp_path):
    (tmp_path / "new.log").write_text("# arranger 9.0\n# format: 999\n1:1 pedal down\n")
    result = render(tmp_path / "new.log", tmp_path / "out.log")
    assert result.exit_code == 2
    assert "new.log:2: this file is in format 999" in result.stderr
    assert not (tmp_path / "out.log").exists()
