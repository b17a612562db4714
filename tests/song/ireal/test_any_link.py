"""Whatever a link holds, it plays or is refused with a message, and a saved copy is the same chart."""

import random
import re

import pytest

from arranger.engine.engine import Engine
from arranger.engine.outputs import Notice
from arranger.errors import ArrangerError, Place
from arranger.files.text import read_text
from arranger.song.chart_source import open_chart
from arranger.song.charts.chart import chart_line, chart_text, parse_chart
from arranger.song.ireal.arrangement import arrange
from arranger.song.ireal.links import find_links
from arranger.song.ireal.playlist import read_tunes
from arranger.style.library.library import StyleLibrary
from tests.sampling import sample
from tests.song.ireal.sharing import link

PIECES = [
    *["C", "F#-7", "Bb7/D", "G7 ", "A-   ", " ", "|", "|", "|E |"] * 3,
    *"{}[]ZxrnpslSQQUfY,",
    *["N1", "N2", "N3", "N0", "*A", "*B", "*D", "*i", "W/E", "W", "(D7)", "<3x>", "<0x>", "<Fine>", "<D.C.>"],
    *[f"T{meter}" for meter in (44, 34, 24, 54, 64, 74, 22, 32, 38, 58, 68, 78, 98, 12, 14, 94, 18, 42, 91)],
    *[f"<D.{to}. al {goal}>" for to in "CS" for goal in ("Coda", "Fine", "1st End.", "2nd End.", "3rd End.")],
]
GENRE_NAMES = ["Samba", "Reggae", "Gospel", "Jig", "Balkan", "Waltz", "Polka", "Shuffle", "Rock", ""]


def random_link(dice):
    text = link(
        "C" + "".join(dice.choices(PIECES, k=dice.randrange(70))),
        genre=dice.choice(GENRE_NAMES),
        key=dice.choice(["C", "F#-", "?", ""]),
        played_key=dice.choice(["", 0, 7, 99, "x"]),
        tempo=dice.choice([0, 1, 60, 200, 9999, ""]),
        repeats=dice.choice([0, 1, 3, ""]),
    )
    if dice.random() < 0.25:
        at = dice.randrange(9, len(text))
        text = (
            text[:at]
            + dice.choice(["", "=", "%", "%00", "%ff", "\n", "<", '"'])
            + text[at + dice.randrange(9) :]
        )
    return text


def check_saved_copy(chart):
    saved = parse_chart(chart_text(chart), "saved")
    assert (saved[:3], chart_line(saved)) == (chart[:3], chart_line(chart))


def with_one_note_band(chart, library, folder):
    """The same bars and commands take a fraction of the time to play."""
    meter = library.load(chart.style).meter
    path = folder / f"{meter.numerator}-{meter.denominator}.yaml"
    if not path.exists():
        bar = "1" + " _" * (meter.beats - 1)
        path.write_text(f"name: One\nmeter: {meter}\ntempo: 100\nsections:\n  main-a:\n    bass: {bar}\n")
    return chart._replace(style=str(path))


def check_plays(chart, library):
    engine = Engine(library)
    for command in (f"style {chart.style}", "send-clock off"):
        engine.command(0, command)
    engine.play_chart(0, chart)
    engine.advance(86_400_000_000)
    assert not engine.running
    assert [output for output in engine.take() if isinstance(output, Notice)] == []


def try_random_links(seeds, folder):
    library, refusals = StyleLibrary(), {}
    for seed in seeds:
        try:
            chart = open_chart(random_link(random.Random(seed)))
        except ArrangerError as error:
            refusals[seed] = str(error)
            continue
        check_saved_copy(chart)
        if seed % 10 == 0:
            check_plays(with_one_note_band(chart, library, folder), library)
    assert [s for s, text in refusals.items() if not re.search(r"bar \d+: |holds no song", text)] == []
    return len(seeds) - len(refusals)


def test_random_links(tmp_path):
    assert try_random_links(range(120), tmp_path) > 40


@pytest.mark.parametrize("name", ["blues50.txt", "pop400.txt"])
def test_other_peoples_charts_play(name, outside_data, tmp_path):
    place, library, refusals = Place(name), StyleLibrary(), []
    tunes = read_tunes(find_links(read_text(outside_data / "chords" / "ireal" / name)), place)
    assert len(tunes) >= 50
    tunes = sample(tunes, 25)
    for number, tune in enumerate(tunes):
        try:
            chart = arrange(tune, place, None, None)
        except ArrangerError as error:
            refusals.append(str(error))
            continue
        check_saved_copy(chart)
        check_plays(with_one_note_band(chart, library, tmp_path) if number % 40 else chart, library)
    assert len(refusals) <= len(tunes) // 100
    assert all(re.search(r"bar \d+: ", refusal) for refusal in refusals)
