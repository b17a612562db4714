"""Text that is not Unicode is read in its own code page, and the user hears of a guess."""

import subprocess
import sys
from itertools import combinations

import pytest

from arranger.errors import ArrangerError, Place
from arranger.files.text import decode
from arranger.midi.files.events import Meta
from arranger.midi.files.reader import parse_midi_file
from arranger.song.chart_source import read_chart
from arranger.song.song import song_from
from arranger.style.authoring.check import check_style
from arranger.style.imports.yamaha.music_finder import finder_words
from arranger.style.library.formats import read_style_file
from tests.midi.files.test_reader import midi_bytes, text


@pytest.fixture(autouse=True)
def computer_with_no_code_page(monkeypatch):
    monkeypatch.setattr("locale.getencoding", lambda: "utf-8")
    for name in ("LC_ALL", "LC_CTYPE", "LANG", "ARRANGER_CODE_PAGE"):
        monkeypatch.delenv(name, raising=False)


def read(words, code_page):
    warnings = []
    return decode(words.encode(code_page), "a", warnings.append), warnings


def song_named(title, code_page, syllables=()):
    events = text(Meta.TRACK_NAME, title.encode(code_page))
    events += "".join(text(Meta.LYRIC, piece.encode(code_page), 24) for piece in syllables)
    return song_from(parse_midi_file(midi_bytes(events), "a.mid"), "a.mid")


@pytest.mark.parametrize(
    ("text", "code_page"),
    [
        ("title: Café\rBø | G°", "mac_roman"),
        ("title: ‘Rock’n’roll’ à l’été\rC", "cp1252"),
        ("name: ボサノバ", "cp932"),
        ("name: 東京", "cp932"),
        ("name: 芝茂表キカカォ", "cp932"),
        *(
            (f"pads:\n  - name: {name}\n", "cp932")
            for name in ("鐘", "鈴", "笛", "波音", "前奏", "Pad鐘", "鐘1")
        ),
        ("pads: [{name: 風, loop: on}]", "cp932"),
        *((f"name: {name}\n", "cp932") for name in ("ﾎﾞｻﾉﾊﾞ", "ﾜﾙﾂ1", "8ﾋﾞｰﾄ", "ｽﾛｰﾛｯｸ", "薔薇", "檸檬")),
        *((f"name: {name}\n", "gbk") for name in ("朋友", "后来", "太平省", "薛之谦")),
        ("title: Żółty liść", "cp1250"),
        ("title: Příliš krásné děvče", "cp1250"),
        ("title: Yağmur yağdı, güneş açtı, kuşlar şarkı söyledi", "cp1254"),
        ("title: Τα παιδιά του Πειραιά", "cp1253"),
        ("title: הבה נגילה ונשמחה", "cp1255"),
        ("title: Café Olé, Müller", "mac_roman"),
        *((f"title: {title}\n", "cp1252") for title in ("——", "Že", "ça", "Rock ’n Roll", "“I’m”", "C–G")),
        *((f"title: {title}\n", "cp1252") for title in ("jusqu’à", "d’équipe", "öö", "C –G", "Šal")),
        # Parts of these are UTF-8 by chance.
        *((f"name: {name}\n", "cp932") for name in ("酒東京", "酒風東", "酒町東")),
        ("| C ˆG |", "cp1252"),
        ("a: {name: ©k«}", "cp1252"),
        ("name: 月亮", "cp950"),
    ],
)
def test_a_code_page_that_can_be_told(text, code_page):
    assert decode(text.encode(code_page), "a") == text.replace("\r", "\n")


@pytest.mark.parametrize(
    "words",
    [
        "Café Olé",
        "Für Élise – “Größe”",
        "C°7 | Bø7 | Cº | C7¹³ ×2",
        "©1997 Roland®",
        "CaféBar, 1ª parte",
        "¡¡Olé!! ¿Qué?",
        "» Refrain",
        *("Café", "Señorita", "Über", "åäö", "ÆØÅ", "Þú", "Það", "Hääyö", "Açaí", "Così", "Où", "Gàmbia"),
        *("Sigur Rós – Ágætis byrjun", "Lýðveldið", "1½x", "Walzer¾", "£5 – 6€", "…É só", "§§ 2"),
    ],
)
def test_western_text_needs_no_warning(words):
    assert read(words, "cp1252") == (words, [])
    assert (song := song_named(words, "cp1252")).title == words
    assert song.warnings == ()


def test_a_list_of_titles_in_many_western_languages_stays_western():
    titles = "Så skön\nSeñor\nSão João\nTrès bien\nBlåbær\nLýðveldið\nCosì è\nNoël"
    assert read(titles, "cp1252")[0] == titles


TITLES = ("Så skön", "Señor", "Ação", "Très", "Blåbær", "Þjóðhátíð", "Così è", "åäö", "Jäääär", "“Für” ½")


@pytest.mark.parametrize("language", ["", "pl_PL", "ru_RU", "ja_JP"])
def test_any_list_of_western_titles_reads_as_it_always_has(language, monkeypatch):
    monkeypatch.setenv("LANG", language)
    for titles in map("\n".join, (*combinations(TITLES, 2), *combinations(TITLES, 8))):
        assert read(titles, "cp1252")[0] == decode(titles.encode("cp1252"), "a") == titles


@pytest.mark.parametrize(("newer", "older"), [("Måneskin", "¿É?"), ("Señorita", "AÇÃO"), ("Fête", "ÄÖÜ")])
def test_western_words_in_utf8_and_in_windows_1252_side_by_side(newer, older):
    assert decode(f"{newer} ".encode() + older.encode("cp1252"), "a") == f"{newer} {older}"


def test_a_windows_computers_own_code_page_stands_for_a_list_in_several_languages(monkeypatch):
    monkeypatch.setattr("locale.getencoding", lambda: "cp1250")
    assert read("Děvče\nŐsz\nPieśń\nĐak", "cp1250") == ("Děvče\nŐsz\nPieśń\nĐak", [])


def test_western_titles_that_a_japanese_windows_computer_cannot_read_as_its_own(monkeypatch):
    monkeypatch.setattr("locale.getencoding", lambda: "cp932")
    for titles in map("\n".join, combinations(TITLES, 3)):
        assert read(f"{titles}\nCafé\n", "cp1252")[0] == f"{titles}\nCafé\n"


def test_turkish_that_could_be_icelandic_stays_western_with_a_warning():
    words, (warning,) = read("Üsküdar’a gider iken aldı da bir yağmur", "cp1254")
    assert (words[-6:], "was read as Western European" in warning) == ("yaðmur", True)


@pytest.mark.parametrize(
    "words", ["Wǒ ài nǐ", "Gəl", "Cafe\u0301", "Հայ", "Қазақ", "CΔ7 ˆ", "שָׁלוֹם", "Hawaiʻi", "Lovinʼ", "70ʼs"]
)
def test_utf8_with_letters_that_few_languages_have_is_still_utf8(words):
    assert read(words, "utf-8") == (words, [])
    assert song_named(words, "utf-8").title == words


@pytest.mark.parametrize(
    ("name", "code_page", "script"),
    [
        ("小星星", "gbk", "Simplified Chinese"),
        ("茉莉花", "gbk", "Simplified Chinese"),
        ("아리랑", "cp949", "Korean"),
        ("고향의 봄", "cp949", "Korean"),
        ("Катюша", "cp1251", "Cyrillic"),
        ("ﾊﾞﾗｰﾄﾞ", "cp932", "Japanese"),
        ("蔦 Rock", "cp932", "Japanese"),
        ("My 拝 2", "cp932", "Japanese"),
    ],
)
def test_one_that_cannot_is_guessed_with_a_warning(name, code_page, script, tmp_path):
    doubt = f"{name}' is not in Unicode, and was read as {script}. If it looks wrong,"
    said = f"{doubt} save the file as UTF-8."
    path = tmp_path / "a.yaml"
    path.write_bytes(f"genre: Pop\nname: {name}\nsections: {{main-a: {{bass: 1 . 5 .}}}}".encode(code_page))
    style = read_style_file(path)
    assert (style.name, style.warnings) == (name, (f"{path}:2: 'name: {said}",))
    assert check_style(path) == ([], [(Place(str(path), 2), f"'name: {said}")])
    chart = read_chart(f"title: {name}\nC | G".encode(code_page), "b")
    assert (chart.title, chart.warnings) == (name, (f"b:1: 'title: {said}",))
    song = song_named(name, code_page)
    assert song.title == name
    assert [warning.partition(" ARRANGER_CODE_PAGE")[0] for warning in song.warnings] == [
        f"a.mid: '{doubt} set the variable"
    ]


@pytest.mark.parametrize(("name", "code_page"), [("Yukarı", "cp1254"), ("Bez reči", "cp1250")])
def test_words_that_pass_for_western_ones_stay_so_with_a_warning(name, code_page, monkeypatch):
    monkeypatch.setenv("LANG", "tr_TR.UTF-8" if code_page == "cp1254" else "hr_HR.UTF-8")
    words, (warning,) = read(name, code_page)
    assert words == name.encode(code_page).decode("cp1252")
    assert "was read as Western European" in warning


@pytest.mark.parametrize(
    ("language", "code_page"), [("ko_KR", "cp949"), ("zh_CN", "gbk"), ("ja_JP", "cp932")]
)
def test_the_users_language_decides_what_the_bytes_cannot(language, code_page, monkeypatch):
    monkeypatch.setenv("LANG", f"{language}.UTF-8")
    name = b"\xc8\xab\xc4\xda\xb0\xb2".decode(code_page)
    assert read(name, code_page)[0] == song_named(name, code_page).title == name


def test_a_western_windows_computer_reads_a_japanese_file(monkeypatch):
    monkeypatch.setattr("locale.getencoding", lambda: "cp1252")
    assert read("name: ボサノバ", "cp932") == ("name: ボサノバ", [])


@pytest.mark.parametrize("named", ["cp1250", "central european", "Windows-1250"])
def test_the_user_can_name_the_code_page(named, monkeypatch):
    monkeypatch.setenv("ARRANGER_CODE_PAGE", named)
    assert read("Bez reči", "cp1250") == read("Bez reči", "utf-8") == ("Bez reči", [])
    assert (song := song_named("Bez reči", "cp1250")).title == "Bez reči"
    assert song.warnings == ()


@pytest.mark.parametrize("named", ["Martian", "hex", "utf-16"])
def test_a_name_that_is_no_code_page_is_refused(named, monkeypatch):
    monkeypatch.setenv("ARRANGER_CODE_PAGE", named)
    with pytest.raises(ArrangerError, match=f"ARRANGER_CODE_PAGE is '{named}', which is not a code page"):
        read("Café", "cp1252")


@pytest.mark.parametrize(
    ("syllables", "code_page"),
    [
        ("Pří|liš |krá|sné |děv|če |ře|klo, |že |mě |zná", "cp1250"),
        ("Co|ra|ção |é |a|ção", "cp1252"),
        ("好|一|朵|美|丽|的|茉|莉|花", "gbk"),
        ("ｻ|ｸ|ﾗ|ﾌﾞ|ﾙ|ｰ|ｽ", "cp932"),
    ],
)
def test_syllables_are_judged_as_the_words_that_they_make(syllables, code_page):
    song = song_named("Song", code_page, syllables.split("|"))
    assert "".join(each.text for each in song.lyrics) == syllables.replace("|", "")


def test_a_name_that_was_cut_off_in_the_middle_of_a_character():
    data = midi_bytes(text(Meta.TRACK_NAME, "さくらさくら変奏曲".encode("cp932")[:-1]))
    assert song_from(parse_midi_file(data, "a"), "a").title == "さくらさくら変奏\ufffd"


def test_a_yamaha_styles_search_words():
    chunk = b"Mnam\0\0\0\x0a" + "川の流れの".encode("cp932")
    assert finder_words(b"FNRc\0\0\0\x12" + chunk) == ("川の流れの",)


@pytest.mark.skipif(sys.platform != "linux", reason="Other systems keep every file's name in Unicode")
def test_a_yamaha_styles_name_from_an_old_archive(tmp_path):
    path = tmp_path / "ボサノバ.S123.sty".encode("cp932").decode(errors="surrogateescape")
    path.write_bytes(midi_bytes(text(Meta.MARKER, b"Main A") + "00 9A 24 50 60 8A 24 00"))
    assert read_style_file(path).name == "ボサノバ"


def test_utf8_with_one_stray_byte_beside_a_foreign_letter():
    assert decode("name: Катюша".encode() + "…".encode("cp1252"), "a") == "name: Катюша…"


@pytest.mark.parametrize("name", ["© Café Noël".encode("cp1252"), "全体設定".encode("cp932")])
def test_plain_files_need_no_guessing_code(name, tmp_path):
    (tmp_path / "a.mid").write_bytes(midi_bytes(text(Meta.TRACK_NAME, name)))
    script = (
        "import sys, pathlib, arranger.files.text as t, arranger.song.song as s;"
        "t.decode('Caf\\xe9'.encode(), 'a'); s.load_song(pathlib.Path(sys.argv[1]));"
        "print([name for name in sys.modules if name.endswith(('chardet', '_guess', 'old_text'))])"
    )
    said = subprocess.check_output([sys.executable, "-c", script, tmp_path / "a.mid"], text=True)
    assert said.strip() == "[]"
