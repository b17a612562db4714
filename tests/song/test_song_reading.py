"""A MIDI song's words, ports and chords."""

from pathlib import Path

import pytest

from arranger.errors import ArrangerError, Place
from arranger.midi.exclusive.resets import Reset
from arranger.midi.files.events import Meta, metas_of
from arranger.midi.files.reader import parse_midi_file, read_midi_file
from arranger.recording.midi_export import export_song
from arranger.song.song import load_song, song_from
from arranger.song.song_chart import song_as_chart
from arranger.style.authoring.importer import import_style
from tests.midi.file_bytes import TWO_NOTES, midi_bytes, text, track
from tests.song.reading import words

C, AM, F, G7 = (48, 64, 67, 72), (45, 64, 69, 72), (41, 65, 69, 72), (43, 65, 71, 74)


def song(*tracks):
    return song_from(parse_midi_file(midi_bytes(*tracks), "song"), "song")


def sung(kind, syllables, encoding="cp1252"):
    return "".join(text(kind, piece.encode(encoding), 24) for piece in syllables.split("|"))


def held(keys, beats, channel=0):
    """At 96 ticks to a quarter."""
    ons = "".join(f" 00 {0x90 + channel:02X} {key:02X} 50" for key in keys)
    wait = " 60 FF 01 00" * beats
    return ons + wait + "".join(f" 00 {0x80 + channel:02X} {key:02X} 00" for key in keys) + " "


def port(number):
    return text(Meta.PORT, bytes((number,)))


@pytest.mark.parametrize(
    ("kind", "syllables", "expected"),
    [
        (Meta.LYRIC, "Pa|per |sky\r|o|ver |me", "Paper sky\nover me"),
        (Meta.TEXT, "\\Pa|per| sky|/o|ver| me", "\nPaper sky\nover me"),
        (Meta.LYRIC, "Paper sky|Over me", "Paper sky\nOver me"),
        (Meta.LYRIC, "Pa-|per|sky|o-|ver|me", "Paper sky over me "),
        (Meta.LYRIC, "<Pa|per^|sky/|o|ver^|me", "\nPaper sky\nover me"),
        (Meta.LYRIC, "{@LATIN}|%Am7|Pa|per |%G|sky\\r", "Paper sky\n"),
        (Meta.TEXT, "Sequenced at home|Verse|Chorus|The end", ""),
        (Meta.TEXT, "|".join(["C", "Am7", "F", "G7"] * 5), ""),
    ],
)
def test_each_convention_for_words(kind, syllables, expected):
    assert "".join(lyric.text for lyric in song(sung(kind, syllables) + TWO_NOTES).lyrics) == expected


def test_words_in_yamahas_own_chunk():
    data = midi_bytes(TWO_NOTES) + track(sung(Meta.LYRIC, "Pa|per^|sky")).replace(b"MTrk", b"XFKM")
    assert [lyric.text for lyric in song_from(parse_midi_file(data, "a"), "a").lyrics] == [
        "Pa",
        "per ",
        "sky",
    ]


@pytest.mark.parametrize(
    ("kind", "syllables", "encoding"),
    [
        (Meta.LYRIC, "l’é|té |déjà\r", "cp1252"),
        (Meta.LYRIC, "さく|ら|咲く", "cp932"),
        (Meta.LYRIC, "Ой |мо|роз, |мо|роз", "cp1251"),
        (Meta.TEXT, "@KMIDI|@TÉté|\\Pa|per| sky", "utf-8"),
    ],
)
def test_a_copy_keeps_the_bytes_of_its_words(kind, syllables, encoding, tmp_path):
    title = syllables.split("|")[1].removeprefix("@T").strip()
    original = song(
        text(Meta.TRACK_NAME, title.encode(encoding)) + sung(kind, syllables, encoding) + TWO_NOTES
    )
    export_song(original, path := tmp_path / "copy.mid")
    copied = [event.payload for event in metas_of(read_midi_file(path).tracks[0], kind)]
    assert copied == [piece.encode(encoding) for piece in syllables.split("|")]
    assert (load_song(path).lyrics, load_song(path).title) == (original.lyrics, title)


def test_a_second_ports_tracks_keep_their_own_parts():
    reset = f"00 F0 0A {Reset.GS_RESET.value[1:].hex(' ')}"
    first = port(0) + reset + " 00 C0 49" + held([72], 1) + held([36], 1, channel=9)
    second = port(1) + reset + " 00 C0 20 00 C9 19" + held([36], 1) + held([40], 1, 9) + held([50], 1, 1)
    loaded = song(first, second)
    messages = [event.data.hex(" ").upper() for event in loaded.events]
    assert [m for m in messages if m[0] == "C"] == ["C0 49", "C2 20", "C3 19"]
    assert {m[:5] for m in messages if m[0] == "9"} == {"90 48", "99 24", "92 24", "93 28", "91 32"}
    assert messages.count(Reset.GS_RESET.value.hex(" ").upper()) == 1
    assert messages[1].startswith("F0 41 10 42 12 40 14 15 02")
    assert loaded.warnings == ()


def test_parts_beyond_sixteen_share_with_a_warning():
    full = "".join(held([60], 1, channel) for channel in range(16))
    loaded = song(port(0) + full, port(1) + "00 C0 20" + held([36], 1) + held([60], 1, 1))
    assert "1 of them must share" in loaded.warnings[0]


def test_a_songs_chords_become_a_chart():
    music = " 60 FF 01 00" * 4 + text(Meta.MARKER, b"Verse") + text(Meta.LYRIC, b"Paper ") + held(C, 4)
    music += held(AM, 4) + held(F, 2) + text(Meta.LYRIC, b"sky ") + held(G7, 2) + held(C, 4)
    chart = song_as_chart(song(music, held([37, 42, 46], 20, channel=9)), Place("song"))
    assert [bar.words for bar in chart.bars] == [["C"], ["Am"], ["F", "G7"], ["C"]]
    assert (str(chart.key), chart.tempo_bpm, chart.bars[0].section) == ("C", 120, "Verse")
    assert (words(chart), chart.bars[2].lyrics) == (["Paper", "sky"], ("", "sky"))


def test_drums_alone_have_no_chords():
    with pytest.raises(ArrangerError, match="no chords were found"):
        song_as_chart(song(held([36], 4, channel=9)), Place("song"))


def test_an_imported_style_takes_the_prevailing_metre(tmp_path):
    meters = "00 FF 58 04 01 02 18 08 60 FF 58 04 04 02 18 08"
    path = Path(tmp_path / "pickup.mid")
    path.write_bytes(midi_bytes(meters, held([31], 1, 1) + held([36], 2, 1) * 8))
    style = import_style(path).style
    assert (str(style.meter), style.sections["main-a"].bars) == ("4/4", 4)


@pytest.mark.parametrize("syllables", ["Pa|per |sky\r|blue", "/Pa|per| sky|/blue"])
def test_a_chart_has_hyphens_only_inside_words(syllables):
    bars = zip(syllables.split("|"), (C, AM, F, C), strict=True)
    music = "".join(text(Meta.LYRIC, syllable.encode()) + held(keys, 4) for syllable, keys in bars)
    assert words(song_as_chart(song(music), Place("song"))) == ["Pa-", "per", "sky", "blue"]
