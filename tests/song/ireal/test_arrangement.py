import pytest

from arranger.midi.meter import parse_meter
from arranger.song.chart_source import open_chart
from arranger.song.charts.chart import chart_line
from arranger.song.ireal.genres import GENRES, nearest_style
from arranger.style.library.library import StyleLibrary
from tests.song.ireal.sharing import bars, chart, form, link


@pytest.mark.parametrize(
    ("genre", "groove", "meter", "tempo", "style", "our_tempo"),
    [
        ("Medium Swing", "", "44", 0, "swing", None),
        ("Medium Up Swing", "", "44", 0, "swing", 160),
        ("Medium Swing", "", "34", 140, "jazz-waltz", 140),
        ("Medium Swing", "", "54", 170, "take-five", 170),
        ("Waltz", "", "34", 0, "jazz-waltz", None),
        ("Waltz", "Pop-Country", "34", 90, "slow-waltz", 90),
        ("Folk", "", "34", 170, "waltz", 170),
        ("Bossa Nova", "", "22", 131, "bossa", 131),
        ("Baião", "", "24", 100, "samba", 100),
        ("Samba", "", "44", 200, "samba", 100),
        ("Pop", "Latin-Cuba: Cha Cha Cha", "44", 0, "chacha", None),
        ("Pop", "Pop-Rock", "44", 0, "8beat1", None),
        ("Blues", "Pop-Rock", "44", 0, "rock1", None),
        ("Rock'n'Roll", "", "44", 0, "twist", None),
        ("R'n'B", "", "44", 0, "modern-rnb", None),
        ("Pop Ballad", "", "44", 66, "ballad1", 66),
        ("Blues", "Pop-Shuffle", "12", 60, "slow-blues", 90),
        ("Rock", "Pop-Rock 12/8", "12", 60, "slow-rock", 60),
        ("Gospel", "", "12", 60, "gospel", 90),
        ("Folk", "", "68", 116, "jig", 174),
        ("Folk", "", "78", 180, "balkan", 180),
        ("Balkan", "", "98", 0, "karsilama", None),
        ("Karşılama", "", "98", 90, "karsilama", 135),
        ("Ballad", "", "44", 0, "jazz-ballad", 60),
        ("Ballad", "Pop-Rock", "44", 0, "ballad1", None),
        ("Pop Ballad", "", "68", 50, "ballad-6-8", 75),
        ("Slow Blues", "", "44", 0, "slow-blues", 90),
        ("Up Tempo Swing", "", "44", 0, "bebop", 220),
        ("Swing", "Jazz-Gypsy Jazz", "44", 0, "gypsy-swing", None),
        ("Gypsy Waltz", "", "34", 190, "musette", 190),
        ("Viennese Waltz", "", "34", 170, "viennese-waltz", 170),
        ("Latin", "Latin-Cuba: Bolero", "44", 0, "bolero", None),
        ("Pop", "Pop-Soul", "44", 0, "motown", None),
        ("Cumbia", "", "44", 180, "cumbia", 90),
        ("Unheard of", "Likewise", "44", 0, "8beat1", None),
    ],
)
def test_genre_and_metre_choose_the_style(genre, groove, meter, tempo, style, our_tempo):
    played = chart(f"T{meter}C   |G   Z", genre=genre, groove=groove, tempo=tempo)
    assert (played.style, played.tempo_bpm, played.warnings) == (style, our_tempo, ())


def test_the_genres_lead_to_every_style_of_the_library_and_no_other():
    meters = {entry.id: str(entry.meter) for entry in StyleLibrary().entries()}
    chosen = {
        nearest_style(genre, parse_meter(meter), None)
        for genre in GENRES
        for meter in ("4/4", "3/4", "5/4", "6/8", "7/8", "9/8", "12/8")
    }
    assert chosen == meters.keys()
    assert {meters[genre.waltz] for genre in GENRES} == {"3/4"}


@pytest.mark.parametrize(
    ("music", "genre", "expected"),
    [
        ("T68C |D |E F |G |A Z", "Ballad", "C | D | E F | G | A"),
        ("T68C |D |E F |G |A Z", "Gospel", "C D | E F G . | [6/8] A"),
        ("T12C  G|F G |T68D Z", "Gospel", "C . . G | F G | [6/8] D"),
        ("T64C G |F   Z", "Folk", "C | G | F | F"),
        ("T44C |x |D G7 |C Z", "Samba", "C | D G7 C ."),
        ("T74C   |G   Z", "Rock", "[7/4] C | [7/4] G"),
        ("T38C,D,E|G Z", "Waltz", "C D E | G"),
        ("T44C |D |T12E Z", "Shuffle", "C | D | E"),
    ],
)
def test_bars_are_fitted_to_the_styles_metre(music, genre, expected):
    assert bars(chart(music, genre=genre)) == expected


def test_a_chosen_style_keeps_the_charts_pulse_and_metre():
    slow = open_chart(link("T12C G Z", tempo=60), style="gospel")
    assert (slow.style, slow.tempo_bpm, bars(slow)) == ("gospel", 90, "C G")
    assert bars(open_chart(link("T34C  G|F Z"), style="rock1")) == "[3/4] C . G | [3/4] F"


def test_a_tempo_beyond_the_band_is_brought_in_with_a_warning():
    played = chart("C Z", tempo=300)
    assert played.tempo_bpm == 250
    assert "300 quarter notes a minute" in played.warnings[0]


def test_letters_change_the_main_with_a_fill():
    assert chart_line(chart("[*iF |G ][*AC |D ][*BE |F ][*CG |A ][*AD |C Z")) == (
        "[key C] [main a] F | [fill a] G | C | [fill b] D | E | [fill c] F | G | "
        "[fill a] A | D | C | [ending a] C"
    )


def test_the_band_builds_over_choruses_and_the_bridge_still_stands_out():
    played = chart("[*AC |D ][*BE |F Z", choruses=3)
    assert "".join(c.text[-1] for bar in played.bars[:-1] for c in bar.commands) == "abbccd"


def test_a_short_vamp_gets_a_fill_only_every_eight_bars():
    played = chart("{*AC |D<8x> }")
    assert [n for n, bar in enumerate(played.bars) if bar.commands] == [0, 7, 16]


@pytest.mark.parametrize(
    ("music", "key", "last"),
    [
        ("D-7 |C6 |D-7 G7 Z", "C", "C6"),
        ("A-6 |Bh7 E7 Z", "A-", "Am6"),
        ("C |F^7 Z", "C", "Fmaj7"),
        ("C |F n Z", "C", "F"),
        ("C |UA-7 D7 |G7 Z", "C", "Am7"),
    ],
)
def test_the_last_chord(music, key, last):
    assert chart_line(chart(music, key=key)).endswith(f"[ending a] {last}")


@pytest.mark.parametrize(
    ("key", "played_key", "expected"),
    [("C", 0, "C Am F/A"), ("C", 3, "Eb Cm Ab/C"), ("A-", 0, "C Am F/A"), ("A-", 4, "E C#m A/C#")],
)
def test_the_links_transposition_names_a_key(key, played_key, expected):
    assert form("C |A- |F/A Z", key=key, played_key=played_key) == expected


@pytest.mark.parametrize(
    ("key", "played_key", "expected"), [("Eb", "", "Eb"), ("A-", "5", "Dm"), ("?", "", "None")]
)
def test_the_chart_has_the_key_that_it_is_played_in(key, played_key, expected):
    assert str(chart("A-   |E7   Z", key=key, played_key=played_key).key) == expected
