import shutil
from pathlib import Path

import pytest

from arranger.live.stored.style_marks import mark_favourite, mark_played, read_marks
from arranger.panel.shelves.style_finder import StyleFinder
from arranger.song.charts.chart import parse_chart
from arranger.style.library.library import StyleLibrary
from tests.style.imports.files import chunk, notes, sty

BODY = "sections: {main-a: {bass: 1 1 1}}\nmeter: 3/4\n"


@pytest.fixture
def finder(home):
    (folder := home / "styles" / "Tyros" / "Latin").mkdir(parents=True)
    (folder / "CoolBossa2.yaml").write_text(f"{BODY}tempo: 70\nsearch-words: [Café Nights]")
    (folder / "Rhumba9.yaml").write_text(f"{BODY}tempo: 150")
    finder = StyleFinder(StyleLibrary())
    finder.survey()
    return finder


def found(finder, words="", shelf="", folder="", meter="", tempos=(0, 999)):
    return [style["id"] for style in finder.find(words, shelf, folder, meter, *tempos, 0)["styles"]]


@pytest.mark.parametrize(
    ("words", "best", "also"),
    [("Bossa Nova", "bossa", "CoolBossa2"), ("rumba", "rhumba", "Rhumba9"), ("hip-hop", "rap", "rap"),
     ("cha cha cha", "chacha", "chacha"), ("cafe ni", "CoolBossa2", "CoolBossa2"),
     ("bossa 3/4", "CoolBossa2", "CoolBossa2")],
)  # fmt: skip
def test_styles_are_found_by_the_names_that_people_use(finder, words, best, also):
    assert best in found(finder, words)[:3]
    assert also in found(finder, words)


def test_the_library_is_narrowed_by_folder_genre_metre_and_tempo(finder):
    assert "My styles/Tyros" in finder.survey()["folders"]
    assert found(finder, folder="My styles/Tyros") == ["CoolBossa2", "Rhumba9"]
    assert found(finder, shelf="Latin", folder="My styles", meter="3/4", tempos=(140, 180)) == ["Rhumba9"]


def test_favourites_and_recent_styles_are_kept_on_disk(finder):
    for style_id, is_favourite in (("bossa", True), ("plain", True), ("bossa", False)):
        mark_favourite(style_id, is_favourite)
    for style_id in ("swing", "bossa", "swing"):
        mark_played(style_id)
    assert (found(finder, shelf="favourites"), found(finder, shelf="recent")) == (
        ["plain"],
        ["swing", "bossa"],
    )


def test_favourites_of_format_1_are_read(home):
    shutil.copy(Path(__file__).parents[2] / "frozen" / "gig" / "favourites.yaml", home)
    assert read_marks() == {"favourites": ["bossa", "8Beat.T160"], "recent": ["swing", "bossa"]}


def test_a_large_library_comes_a_page_at_a_time(finder, monkeypatch):
    monkeypatch.setattr("arranger.panel.shelves.style_finder.PAGE_STYLES", 5)
    pages = [finder.find("", "", "", "", 0, 999, first) for first in (0, 5)]
    assert pages[0]["count"] > 10
    assert len({style["id"] for page in pages for style in page["styles"]}) == 10


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("Dm7 | G7 | Cmaj7", "genre", "Jazz"), ("C7 | F7 | C7 | G7", "genre", "Blues"),
        ("time: 6/8\nC | F", "meter", "/8"), ("title: Cafe nights\ntime: 3/4\nC | F", "id", "CoolBossa2"),
        ("style: bossa\nC | F", "id", "bossa"),
    ],
)  # fmt: skip
def test_the_first_suggestion_suits_the_song(finder, text, field, value):
    assert finder.suggest(parse_chart(text, "song"))[0][field].endswith(value)


def test_a_yamaha_style_is_found_by_its_music_finder_title(finder, home):
    record = chunk(b"FNRP", b"\x07\xa1\x20\x04\x04" + chunk(b"Mnam", b"Harbour Lights"))
    data = sty({"Main A": notes(11, "C4")}, after=chunk(b"FNRc", record))
    (home / "styles" / "X1.sty").write_bytes(data)
    finder.survey()
    assert found(finder, "harbour lights") == ["X1"]


def test_most_yamaha_styles_tell_their_genre_by_their_name(home, outside_data):
    entries = StyleLibrary([outside_data / "yamaha"]).entries()
    theirs = [entry for entry in entries if entry.path.parent.name == "yamaha"]
    assert sum(bool(entry.genre) for entry in theirs) >= 0.9 * len(theirs) > 0
