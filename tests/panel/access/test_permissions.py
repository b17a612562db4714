import pytest

from arranger.engine.commands.table import COMMANDS, Row
from arranger.errors import ArrangerError
from arranger.panel.access.permissions import Permissions
from arranger.style.library.library import StyleLibrary
from tests.live.player import small_bank


@pytest.fixture
def vetted(home, tmp_path, monkeypatch):
    """The current folder holds a file of every kind, none of which a browser may reach."""
    monkeypatch.chdir(tmp_path)
    for name in ("here", "here.yaml", "here.mid", "here.sf2", "tune.chart"):
        (tmp_path / name).touch()
    for name in ("tune.chart", "list.html", "in F#.mid"):
        (home / "songs" / name).touch()
    (home / "songs" / "linked.mid").symlink_to(tmp_path / "here.mid")
    return Permissions(StyleLibrary()).vetted


OUTSIDE = [
    "style here",
    "style here.yaml",
    "style ./here",
    "style '{here}/here.yaml'",
    "style ~/here.yaml",
    "song here.mid",
    "song {here}/here.mid",
    "load ../here.mid",
    "load linked.mid",
    "load list.html#/../../../here.mid",
    "load list.html#/../../../here.mid#/../home/songs/x",
    "load list.html#\\..\\..\\here.mid",
    "save-loop aux",
    "save-loop ../loop",
    "save-loop {here}/loop",
    "save-loop ..\\loop",
    "save-loop C:loop",
    "save-loop ~root",
    "record here.mid",
    "export here.mid",
    "recall-song linked.mid",
    "save-song ../here.mid",
    "set-list-add linked.mid",
    "soundfont here.sf2",
    "soundfont {bank}; {here}/here.sf2",
    "quit",
]


@pytest.mark.parametrize(
    "form",
    ["{}", "apply tempo 90; {}", "learn {}", "map cc:80 {}", "chart C | [{}] F", "chart C | [map cc:1 {}]"],
)
def test_no_file_outside_the_users_folders_can_be_named(vetted, tmp_path, form):
    assert vetted(form.format("style bossa"))
    for text in OUTSIDE:
        with pytest.raises(ArrangerError):
            vetted(
                form.format(
                    text.format(here=tmp_path, bank=small_bank().name).replace(
                        ";", ";;" if "apply" in form else ";"
                    )
                )
            )


@pytest.mark.parametrize(
    "text",
    [
        "STYLE Plain",
        "song off",
        "record",
        "record audio",
        "save-loop My loop",
        "save-memory a/../b",
        "learn volume drums",
        "learn off",
        "map cc:67 hold",
        "apply style bossa; tempo 90",
        "chart [style bossa] C | [fill] F",
        "soundfont default",
    ],
)
def test_what_stays_inside_passes_unchanged(vetted, text):
    assert vetted(text) == text


def test_a_song_is_the_folders_and_never_its_namesake_in_the_current_one(vetted, home):
    assert vetted("load tune.chart") == f"load {home / 'songs' / 'tune.chart'}"
    assert vetted("map cc:1 load TUNE") == f"map cc:1 load {home / 'songs' / 'tune.chart'}"
    assert vetted("load in F#.mid") == f"load {home / 'songs' / 'in F#.mid'}"
    assert vetted("load list.html#6/8 in F#") == f"load {home / 'songs' / 'list.html'}#6/8 in F#"


def test_a_new_command_is_refused_until_it_is_listed(vetted, monkeypatch):
    monkeypatch.setitem(COMMANDS, "brand-new", Row("brand-new", (), "New."))
    with pytest.raises(ArrangerError, match="cannot be sent from the panel"):
        vetted("brand-new")


@pytest.mark.parametrize(
    ("text", "cause"), [("learn " * 99 + "fill", "deep"), ("chart " + "C | " * 30_000, "up to")]
)
def test_limits(vetted, text, cause):
    with pytest.raises(ArrangerError, match=cause):
        vetted(text)
