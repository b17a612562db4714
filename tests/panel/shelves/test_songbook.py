from urllib.parse import quote

import pytest

from arranger.errors import ArrangerError
from arranger.live.stored.memory_files import Memory, read_memory, write_memory
from arranger.panel.shelves import songbook
from arranger.panel.shelves.song_sheet import SongSheet
from arranger.panel.shelves.songbook import Songbook
from arranger.panel.shelves.style_finder import StyleFinder
from arranger.song.chart_source import open_chart
from arranger.style.library.library import StyleLibrary

TUNES = ("Solo, The=Me=Pop=C=n=[C   |F   Z", "Two in F#=Me=Bossa Nova=C=n=[Bb7   |Eb   Z")
PLAYLIST = f"irealbook://{quote('='.join(TUNES))}"
SUNG = '# my note\nC "Hel-" G "lo" | Am "there" | F "now" |'


@pytest.fixture
def sheet(home):
    finder = StyleFinder(StyleLibrary())
    finder.survey()
    return SongSheet(finder)


def names(book, words="", folder=""):
    return [song["name"] for song in book.find(words, folder, 0)["songs"]]


def test_songs_are_found_in_subfolders_and_inside_playlists_and_read_only_once(home, monkeypatch):
    (home / "songs" / "Jazz").mkdir()
    (home / "songs" / "Jazz" / "book.html").write_text(f'<a href="{PLAYLIST}">book</a>')
    (home / "songs" / "dv.cho").write_text("{title: Déjà Vu}\n{artist: Nobody}\n[C]La")
    (home / "songs" / "broken.chart").write_bytes(b"\0\xff")
    Songbook().survey()
    monkeypatch.delattr(songbook, "_songs_in")
    assert (book := Songbook()).survey()["count"] == 4
    assert names(book, "deja") == names(book, "nobod") == ["dv.cho"]
    assert names(book, "bossa") == ["Jazz/book.html#Two in F#"]
    assert names(book, folder="Jazz") == ["Jazz/book.html#The Solo", "Jazz/book.html#Two in F#"]


def test_pasted_lines_stay_apart_and_a_comment_ends_with_its_line(sheet):
    text = "C | F  # verse\r\nG | C\r\n" + "| Am | Dm | E7 | Am |\r\n" * 200
    assert [bar["chords"] for bar in sheet.read(text, "")["bars"]][:4] == [["C"], ["F"], ["G"], ["C"]]
    assert len(sheet.read(text, "")["bars"]) == 804


def test_a_mistake_comes_with_its_line_and_a_playlist_with_its_size(sheet):
    assert sheet.read("| C | F |\n| G | Qm7 |", "")["line"] == 2
    assert sheet.read(PLAYLIST, "") == {"playlist_songs": 2}


@pytest.mark.parametrize(
    ("bar", "action", "chords", "bars"),
    [
        (0, "split", "", 'C "Hel-" | G "lo" | Am "there" | F "now"'),
        (1, "join", "", 'C "Hel-" G "lo" | Am "there" F "now"'),
        (1, "longer", "", 'C "Hel-" G "lo" | Am "there" | . | F "now"'),
        (1, "delete", "", 'C "Hel-" G "lo" | "there" F "now"'),
        (2, "delete", "", 'C "Hel-" G "lo" | Am "there now"'),
        (0, "chords", "D7", 'D7 "Hello" | Am "there" | F "now"'),
        (0, "chords", "D | ^E", 'D "Hel-" | ^E "lo" | Am "there" | F "now"'),
    ],
)
def test_a_bar_is_corrected_and_no_word_or_comment_is_lost(sheet, bar, action, chords, bars):
    assert sheet.correct(SUNG, "", bar, action, chords) == f"# my note\n| {bars} |\n"


def test_a_sheet_is_saved_as_a_chart_with_its_words_its_style_and_its_tempo(sheet, home):
    text = "Lamp\n\n[Verse]\nC       G\nLight the lamp\n"
    assert sheet.read(text, "")["is_guess"]
    saved = sheet.save(
        "Lamp: live?", "Folk", sheet.correct(text, "", 0, "confirm", ""), "", "bossa", 99, False
    )
    chart = open_chart(str(home / "songs" / saved["song"]))
    assert (saved["song"], chart.title) == ("Folk/Lamp live.chart", "Lamp: live?")
    assert (chart.style, chart.tempo_bpm, chart.is_guess) == ("bossa", 99, False)
    assert "Light" in chart.bars[0].lyrics[0]


def test_a_correction_does_not_settle_the_style(sheet):
    text = "Lamp\nTime: 3/4\n\nC       G\nLight the lamp\n"
    corrected = sheet.correct(text, "", 0, "longer", "")
    assert sheet.read(corrected, "")["suggestions"] == sheet.read(text, "")["suggestions"]


def test_a_typed_chart_keeps_its_text_and_is_replaced_only_as_it_was_opened(sheet):
    typed = "# mine\n|: C | F :| x3\n"
    assert sheet.save("One", "", typed, "", "bossa", 99, True)["text"].endswith("arrange: on\n" + typed)
    with pytest.raises(ArrangerError, match="another song named 'One'"):
        sheet.save("One", "", "G", "", "bossa", 99, False)
    opened = sheet.open("One.chart")
    again = sheet.save("One", "", opened["text"], opened["version"], "swing", 120, False)
    assert again["text"] == "title: One\nstyle: swing\ntempo: 120\n" + typed


@pytest.mark.parametrize(
    ("folder", "text", "style"),
    [("..", "C", "bossa"), ("a/../..", "C", "bossa"), ("", "C", "../x.yaml"),
     ("", "[style ~/x] C | F", "bossa"), ("", "[map cc:1 record x.mid] C | F", "bossa")],
)  # fmt: skip
def test_a_song_that_would_reach_other_files_is_not_saved(sheet, home, folder, text, style):
    with pytest.raises(ArrangerError):
        sheet.save("x", folder, text, "", style, 99, False)
    assert list(home.parent.rglob("x.chart")) == []


def test_a_correction_keeps_the_comments_beside_and_between_the_bars(sheet):
    typed = '#mine\ntempo: 90 # or less\nC "a # b" | F#m # softly\n// bridge\nG\n'
    assert sheet.correct(typed, "", 2, "chords", "G7") == (
        '#mine\n# or less\ntempo: 90\n\n| C "a # b" | F#m | G7 |\n\n# softly\n// bridge\n'
    )


@pytest.mark.parametrize("corrections", [0, 2])
def test_what_a_sheet_says_beside_its_chords_and_words_is_saved_too(sheet, home, corrections):
    text = pasted = "Lamp\n\ne|--0--2--|\n\nC       G\nLight the lamp\n(slow down here)\n"
    for _ in range(corrections):
        text = sheet.correct(text, "", 0, "longer", "")
    saved = sheet.save("Lamp", "", text, "", "bossa", 99, False)["text"]
    assert saved.endswith("".join(f"# {line}".rstrip() + "\n" for line in pasted.splitlines()))
    assert saved.count("as it was pasted") == 1
    assert len(open_chart(str(home / "songs" / "Lamp.chart")).bars) == len(sheet.read(text, "")["bars"])


@pytest.mark.parametrize("file", ["Long " * 20 + "one.chart", "UP.CHART", "'Tis  So/Two  spaces.chart"])
def test_a_song_is_saved_to_the_file_that_it_was_opened_from(sheet, home, file):
    (path := home / "songs" / file).parent.mkdir(exist_ok=True)
    path.write_text("C | F\n")
    opened = sheet.open(file)
    saved = sheet.save(opened["name"], opened["folder"], "C | G", opened["version"], "bossa", 99, False)
    assert (saved["song"], path.read_text().splitlines()[-1]) == (file, "C | G")


@pytest.mark.parametrize(
    ("text", "bar", "action", "chords", "written"),
    [
        ("C | [section Chorus] G | F", 0, "join", "", "[section Chorus] [main c]\n| C G | F |"),
        ('C "a" | D "b"\nG "c" | F "d"', 1, "join", "", '| C "a" |\n| D "b" G "c" | F "d" |'),
        ("C | G | [ending] F", 2, "delete", "", "| C | G |\n[ending]"),
        ("C | G", 0, "chords", "D [main b]", "| D | [main b] G |"),
        ("C | G", 1, "chords", "D [ending]", "| C | D |\n[ending]"),
        ("C | G", 0, "chords", '[section A] "Oh" D [notes D4]', '[section A]\n| "Oh" D [notes D4:1] | G |'),
        ('C "a" G "b" | F', 0, "chords", 'D "oh" E', '| D "oh" E "a b" | F |'),
        ("C G [notes C4:4] | F", 0, "longer", "", "| C G [notes C4:4] | . | F |"),
    ],
)
def test_a_correction_keeps_sections_lines_commands_and_melody(sheet, text, bar, action, chords, written):
    assert sheet.correct(text, "", bar, action, chords).strip() == written


@pytest.mark.parametrize(
    ("text", "action", "cause"),
    [
        ("C | G [notes G4:4]", "join", "melody"),
        ("C G [notes C4:2 G4:2] | F", "split", "melody"),
        ("[section Intro] C | [section Verse] G", "join", "Intro.*Verse"),
    ],
)
def test_a_correction_that_would_spoil_something_is_refused(sheet, text, action, cause):
    with pytest.raises(ArrangerError, match=cause):
        sheet.correct(text, "", 0, action, "")


@pytest.mark.parametrize("title", ['Say "Yes" #2', 'The "B" Side'])
def test_a_title_with_quotes_in_it_is_listed_whole(sheet, title):
    sheet.save(title, "", "C | F", "", "bossa", 99, False)
    (book := Songbook()).survey()
    assert book.find("", "", 0)["songs"][0]["about"] == title


@pytest.mark.parametrize(
    ("file", "text"),
    [("Lamp.chart", "style: bossa\ntempo: 120\nC | F"), ("Lamp.txt", "C       G\nLight the lamp\n")],
)
def test_a_song_opens_with_the_style_and_tempo_that_it_is_played_with(sheet, home, file, text):
    (home / "songs" / file).write_text(text)
    write_memory("Lamp", Memory(("style plain", "tempo 71"), load=file))
    opened = sheet.open(file)
    understood = sheet.read(opened["text"], "")
    assert (understood["suggestions"][0]["id"], understood["tempo"]) == ("plain", 71)
    assert (
        sheet.save("Lamp", "", opened["text"], opened["version"], "plain", 71, False)["song"] == "Lamp.chart"
    )


@pytest.mark.parametrize(("title", "renaming"), [("The Solo", None), ("Alone", ("The Solo", "Alone"))])
def test_a_chart_takes_over_the_memories_of_the_song_that_it_was_made_of(sheet, home, title, renaming):
    (home / "songs" / "book.html").write_text(f'<a href="{PLAYLIST}">book</a>')
    songs = {"The Solo": "book.html#The Solo", "Encore": "book.html#The Solo", "Two": "book.html#Two in F#"}
    for name, song in songs.items():
        write_memory(name, Memory(("transpose 2",), load=song))
    opened = sheet.open("book.html#The Solo")
    saved = sheet.save(title, "", opened["text"], "", "plain", 71, False)["song"]
    assert sheet.pass_memories_on(opened["original"], saved) == renaming
    assert [read_memory(name).load for name in songs] == [saved, saved, songs["Two"]]


def test_saving_keeps_the_comment_beside_a_tempo(sheet):
    saved = sheet.save("One", "", "tempo: 90 # or less\nC | F", "", "bossa", 99, False)
    assert "\ntempo: 99 # or less\n" in saved["text"]


def test_a_song_that_another_panel_has_saved_meanwhile_is_not_replaced(sheet):
    version = sheet.save("One", "", "C | F", "", "bossa", 99, False)["version"]
    sheet.save("One", "", "C | G", version, "bossa", 99, False)
    with pytest.raises(ArrangerError, match="has changed since you opened it"):
        sheet.save("One", "", "C | D", version, "bossa", 99, False)
