import re
from random import Random

import pytest

from arranger.errors import ArrangerError
from arranger.harmony.symbols import parse_chord
from arranger.midi.meter import Meter
from arranger.song.chart_source import read_chart
from arranger.song.ireal.playlist import TitleNeededError
from arranger.style.library.library import StyleLibrary
from tests.song.reading import bars, chords, read, sections, words
from tests.song.sheets.samples import CHORDPRO, OVER_WORDS


def test_chords_over_words():
    chart = read(OVER_WORDS)
    assert chart[:3] == ("Paper Sky", None, 96)
    assert (chart.artist, str(chart.key), chart.meter, chart.is_guess) == ("Nobody", "G", Meter(4, 4), True)
    assert sections(chart) == ["Intro", "Verse 1", "Chorus", "Verse 2", "Chorus", "Chorus"]
    verse, chorus = "G Em C D G C D ", "C G/B Am7 D "
    assert chords(OVER_WORDS) == ("G C G C " + verse + chorus + verse + chorus * 2).strip()
    assert words(chart)[:8] == [
        "Paper sky a-",
        "bove me,",
        "drifting far",
        "away",
        "And",
        "all the",
        "boats go",
        "by",
    ]
    assert [warning[:60] for warning in chart.warnings] == [
        "song: the sheet does not say how long each chord lasts, so t"
    ]


def test_sections_choose_the_mains_and_a_fill_leads_into_each():
    chart = read("Verse:\nC | F | G | C\nChorus:\nF | G | C | C\n[Bridge] Am | E\nVerse 2: C | G")
    given = [(number, command.text) for number, bar in enumerate(chart.bars) for command in bar.commands]
    assert given == [(0, "main a"), (3, "fill c"), (7, "fill d"), (10, "main a")]
    assert not chart.is_guess


def test_a_chart_that_chooses_its_own_mains_keeps_them():
    chart = read("[intro]\nVerse:\n[main b] C | F | G | C\nChorus:\n[part acc1 off] F | G")
    assert [c.text for bar in chart.bars for c in bar.commands] == ["intro", "main b", "part acc1 off"]


def test_chordpro():
    chart = read(CHORDPRO)
    assert (chart.title, chart.artist, str(chart.key)) == ("Paper Sky", "Nobody", "G")
    grid = "G . . . | C . D . | G . . . | C . D . | Em D . . . . . . | C . . . | Em D . . . . . . | D . . ."
    assert bars(CHORDPRO).startswith(f"{grid} | G | Em | C | D | C |")
    assert chords(CHORDPRO).endswith("C G/B G Em C G/B")
    assert sections(chart) == ["Intro", "Chorus", "Verse", "Chorus"]
    assert words(chart)[:2] == ["Paper sky a-", "bove me,"]


def test_a_flow_gives_the_order():
    text = "{flow: Chorus, Verse 2, Verse 1}\n[C]One and [F]two\n\n{soc}\n[G]All\n{eoc}\n[D]Three and [A]four"
    assert chords(text) == "G D A C F"


def test_a_file_of_several_songs_needs_a_title():
    text = "{t: One}\n[C]La [G]di\n{new_song}\n{t: Two}\n[D]La [A]di"
    with pytest.raises(TitleNeededError):
        read(text)
    assert list(map(str, read(text, title="two").chords)) == ["D", "A"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("C - Am - F - G", "C | Am | F | G"),
        ("C-Am-F-G", "C | Am | F | G"),
        ("C- Am- F- G", "C | Am | F | G"),
        ("Intro: C, G/B -> Am (let ring)", "C | G/B | Am"),
        ("Intro: C / / / G / D /", "C . . . | G . D ."),
        ("C | Am | F | G x2", "C | Am | F | G | C | Am | F | G"),
        ("Intro: (C G) x2 Am F 2x", "C | G | C | G | Am | F | Am | F"),
        ("Solo:\nC | G\nF | G\n(x2)", "C | G | F | G | C | G | F | G"),
        ("Solo:\n|: C | G :|\nx3", "C | G | C | G | C | G"),
        ("C | Am (G) | F", "C | Am G | F"),
        ("C | A m | D 7 | F #m7", "C | Am | D7 | F#m7"),
        ("Amazing Grace\n\nG | G7\nC D\nG", "G | G7 | C D | G"),
        ("Verse: C | ^G! Fine | F D.C. al Fine", "C | ^G! | F | C | ^G!"),
        ("[A]\nC | G\n[B]\nF | G", "C | G | F | G"),
        ("[Verse]\nC G Am F", "C | G | Am | F"),
        ("G | Hm | C | H7 | B | Fism/Cis | Es | Asus4", "G | Bm | C | B7 | Bb | F#m/C# | Eb | Asus4"),
        ("G | h | a7 | H", "G | Bm | Am7 | B"),
        ("names: german\nF | B", "F | Bb"),
        ("Title line\nF | B", "F | B"),
        ("names: small minor\nC | a | d | G7", "C | Am | Dm | G7"),
        ("Do | Lam | FA#m7/DO# | Sib | Ré7 | Mi-", "C | Am | F#m7/C# | Bb | D7 | Em"),
        ("names: do re mi\nDo | Do", "C | C"),
        ("Key: Eb\n| 1 | 4 5/7 | 6- | b7 | 2m7 57 |", "Eb | Ab Bb/D | Cm | Db | Fm7 Bb7"),
        ("Key: G\n1-4-5-1", "G | C | D | G"),
        ("Key: Am\n1m | b7 | b6 | 5", "Am | G | F | E"),
        ("Key: Am\n6m | 5 | 4 | 3", "Am | G | F | E"),
        ("Key: C\n1 | 5\nKey: D\n1 | 5", "C | G | D | A"),
        ("Key: D\nI | vi | ii7 V7/V | bVII | I64 vii°", "D | Bm | Em7 E7 | C | D/A C#dim"),
        ("Key: Am\ni | VI | III | VII | vii°", "Am | F | C | G | G#dim"),
        ("Am | E7(9+) | F7M(11+) | Bm7(5-) | A5+", "Am | E7#9 | Fmaj7#11 | Bm7b5 | Aaug"),
    ],
)
def test_the_chords_that_a_musician_reads(text, expected):
    assert bars(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("C        G\nWalking down the road", "C | G"),
        (
            "G       G7       C     G\nPaper boats are on the sea\nG        Em       D\nDrifting by with me",
            "G | G7 | C | G | G | Em | D | .",
        ),
        ("[C]Far across the water, [G]far across the open sea", "C | . | G | ."),
        ("[C]Sail [G]away\nAnd over all the water [F]now", "C | G | . | F"),
        ("{time: 3/4}\n[C]Pa[F]per boats upon the [G]water [C]so [G]blue", "C . F | . | G . C | G"),
        ("| C   G | F     |\n  Paper   boats", "C G | F"),
    ],
)
def test_the_likeliest_bars(text, expected):
    assert bars(text) == expected


@pytest.mark.parametrize("sung", ["La la la", "Go go go", "Ah", "Do do do", "Am I a bad egg"])
def test_words_that_look_like_chords_are_sung(sung):
    assert chords(f"C       G\n{sung}\nF\nAll the way home") == "C G F"


@pytest.mark.parametrize(
    "text",
    [
        "Song\n\n[Verse]\n\nC       G\n\nWalking down\n\nF\n\nThe road",
        "[tab][ch]C[/ch]       [ch]G[/ch]\nWalking down[/tab]\n[ch]F[/ch]\nThe road",
        "C\tG\nWalking\tdown\nF\nThe road",
        "(C)Walking (G)down\n(F)The road",
        "Walking down    C G\nThe road        F",
        "C       G\ne|--0--1--3--|\nWalking down\nD DU UDU\nF\nThe road",
    ],
    ids=["double-spaced", "site markup", "tabs", "round brackets", "beside", "tablature"],
)
def test_other_layouts(text):
    assert (chords(text), words(read(text))) == ("C G F", ["Walking", "down", "The road"])


def test_bar_lines_beside_words_are_not_chords():
    assert chords("[C]Walking [G]down\n\nSnare drum    |    |") == "C G"


def test_wide_characters_take_two_columns():
    assert words(read("C   G\n紙の空へ")) == ["紙の", "空へ"]


@pytest.mark.parametrize("capo", ["Capo 3", "capo: 3rd fret", "Capo on III", "{capo: 3}", "(Capo 3)"])
@pytest.mark.parametrize("key", ["G", "Bb"])
def test_a_capo_moves_the_chords_to_where_they_sound(capo, key):
    chart = read(f"{capo}\nKey: {key}\nG | D/F# | Em | G")
    assert (list(map(str, chart.chords)), str(chart.key)) == (["Bb", "F/A", "Gm", "Bb"], "Bb")
    assert "capo on fret 3" in chart.warnings[0]


def test_a_style_that_only_describes_the_song_gets_the_nearest():
    chart = read("Style: Lazy old-time reggae\n[C]Walking [G]down")
    assert (chart.style, "there is no style" in chart.warnings[-1]) == ("reggae", True)


def test_changes_on_the_way():
    chart = read("{time: 4/4}\n[C]One\n{time: 3/4}\n{tempo: 80}\n{transpose: 2}\n[C]Two")
    last = chart.bars[2]
    assert (str(last.cells[0]), last.meter, last.commands[0].text) == ("D", Meter(3, 4), "tempo 80")
    assert (str(chart.bars[0].cells[0]), chart.bars[0].meter) == ("C", Meter(4, 4))


@pytest.mark.parametrize(
    ("header", "style"),
    [("Style: Bossa Nova", "bossa"), ("Time: 3/4", "waltz"), ("Genre: Country rock", "country")],
)
def test_the_style(header, style):
    assert StyleLibrary().load(read(f"{header}\nG | C").style).id == style


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("C     Xm7    G\nWalking down the road", "song:1:7: 'Xm7' is not a chord, and is ignored."),
        ("[C]Walking [Hx]down", "song:1:12: 'Hx' is not a chord, and is ignored."),
        ("C  a  d  G\nWalking down the road", "song: small letters are read as minor chords."),
        ("| 1 | 4 |", "song: its chords are numbers and it names no key"),
        ("[C]Walking [G]down\n\nSent in by a reader", "song:3: no chords were found for the words here"),
        ("Key: high\n[C]Walking", "song:1: 'high' is not a key"),
    ],
)
def test_nothing_is_passed_over_in_silence(text, warning):
    assert any(given.startswith(warning) for given in read(text).warnings)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Verse:\nC | F\nG | Xm", "song:3:5: 'Xm' is not a chord"),
        ("Verse:\nC | F\nCmja7\nG | C", "song:3:1: 'Cmja7' is not a chord"),
        ("Do | Lam | Sal7", "song:1:12: 'Sal7' is not a chord in Do Re Mi names"),
        ("temp: 90\nC | G", "song:1: .*Did you mean 'tempo'"),
        ("names: germn\nC | G", "song:1: .*Did you mean 'german'"),
        ("Verse:\nC |: G", "song:2:3: this repeat is never closed"),
        ("Only words\nand more words", "song: no chords were found"),
        ("[C]La la\n" * 2001, "2,000 lines"),
        ("Verse x999\n" + "C | G x999\n", "20,000 bars"),
        ("Intro: (C G) x999 F x2", "64 chords"),
    ],
    ids=lambda value: value[:24],
)
def test_a_mistake_is_placed_and_explained(text, message):
    with pytest.raises(ArrangerError, match=message):
        read_chart(text, "song")


def test_any_sheet_plays_its_chords_in_order_and_keeps_its_words():
    symbols = ["C", "Am", "F#m7b5", "Bb/D", "Gsus4", "E7(b9)", "Dmaj7"]
    vocabulary = ["paper", "a", "sky", "drifting", "Émilie's", "go", "I", "away,", "am", "sea"]
    for seed in range(60):
        chance, over, inline, played, sung = Random(seed), [], [], [], ""
        for _ in range(chance.randint(1, 5)):
            line = ["Sailing", *chance.choices(vocabulary, k=chance.randint(2, 9))]
            placed = [
                chance.choice(symbols) if chance.random() < 0.4 or n == 1 else "" for n in range(len(line))
            ]
            pairs = list(zip(placed, line, strict=True))
            over += ["".join(pair[row].ljust(max(map(len, pair)) + 1) for pair in pairs) for row in (0, 1)]
            inline.append(" ".join(f"[{chord}]{word}" if chord else word for chord, word in pairs))
            played += map(parse_chord, filter(None, placed))
            sung += "".join(line)
        for lines in (over, inline):
            chart = read("\n".join(lines))
            assert (chart.chords, "".join(words(chart)).replace(" ", "")) == (played, sung)


def test_other_peoples_chordpro(outside_data):
    for path in (outside_data / "chords/chordpro").iterdir():
        text = path.read_text("utf-8")
        capo = int(re.search(r"\{capo: ?(\d)|$", text)[1] or 0)
        written = [parse_chord(symbol).transposed(capo) for symbol in re.findall(r"\[(.*?)\]", text)]
        if not written:
            with pytest.raises(ArrangerError, match="no chords were found"):
                read(text)
            continue
        played = iter(read(text).chords)
        assert all(chord in played for chord in written), path.name
