import re
import shlex
import subprocess
import sys
import time
from pathlib import Path

import mido
import pytest

from tests.cli.running import hanging_notes, has_bytes, lines, refusal, render, run, save_notes, states
from tests.midi.file_bytes import TWO_NOTES, midi_bytes
from tests.recording.midi_reading import conductor, markers, note_seconds, note_ticks, ticked

BAR = 7680
TAKE = """
0.500  keys   90 30 64
0.510  keys   90 33 64
1.700  keys   90 48 64
2.400  panel  fill b
3.000  in     F8
5.250  keys   90 35 64
6.100  state  running on
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("take.log").write_text(TAKE)
    Path("song.mid").write_bytes(midi_bytes(TWO_NOTES, "00 99 24 64 60 89 24 00"))


def test_a_chart_opens_in_a_daw():
    Path("tune.txt").write_text("title: Tune\ntempo: 97\nC Am | [main b] F | N.C. | G7")
    render("tune.txt", "-o", "tune.mid")
    tracks = mido.MidiFile("tune.mid").tracks
    assert [track.name.split()[0] for track in tracks[:3]] == ["Tune", "drums", "bass"]
    assert markers("tune.mid") == [
        (0, "main-a"), (0, "C"), (3840, "Am"), (BAR, "main-b"), (BAR, "F"),
        (2 * BAR, "N.C."), (3 * BAR, "G7"),
    ]  # fmt: skip
    assert [(tick, m.tempo) for tick, m in conductor("tune.mid", "set_tempo")] == [(0, 618_557)]
    assert [tick for tick, _ in conductor("tune.mid", "end_of_track")] == [4 * BAR]
    bass = {round(tick / 960): note.note % 12 for tick, note in ticked(tracks[2], "note_on") if note.velocity}
    assert [bass[0], bass[8], bass[24]] == [0, 5, 7]


def test_options_override_the_header():
    Path("tune.txt").write_text("style: no-such-style\ntempo: 97\nC | G")
    render("tune.txt", "--style", "waltz", "--tempo", "150", "--transpose", "2", "-o", "tune.mid")
    assert [m.tempo for _, m in conductor("tune.mid", "set_tempo")] == [400_000]
    assert [m.numerator for _, m in conductor("tune.mid", "time_signature")] == [3]
    assert markers("tune.mid")[1:] == [(0, "D"), (5760, "A")]


def test_a_short_bar_is_a_change_of_metre():
    render("--chords", "C | [2/4] F | G", "-o", "tune.mid")
    signatures = [(tick, m.numerator) for tick, m in conductor("tune.mid", "time_signature")]
    assert signatures == [(0, 4), (BAR, 2), (BAR + 3840, 4)]
    assert markers("tune.mid")[-1] == (BAR + 3840, "G")


@pytest.mark.parametrize(
    "given",
    [
        ["--chords", "[intro] |: C# | F#m . . G#7 | [2/4] N.C. :| [ending]", "--tempo", "133.3"],
        ["--chords", "C | G", "--style", "bossa", "--model", "e-15"],
        ["take.log"],
        ["--keys", "song.mid", "--split", "C5"],
    ],
)
def test_a_rendered_log_replays_to_the_same_messages(given):
    render(*given, "-o", "first.log")
    render("first.log", "-o", "second.log")
    assert len(lines(Path("first.log"), "out")) > 50
    assert Path("second.log").read_text() == Path("first.log").read_text()
    assert not hanging_notes(Path("first.log"))


def test_a_log_runs_until_its_last_line_in_the_default_style():
    render("take.log", "-o", "out.log")
    assert states(Path("out.log"), "style") == [(0, "8beat1")]
    assert lines(Path("out.log"), "out")[-1][0] == 6_100_000


def test_options_act_at_the_start_of_a_log_and_win():
    Path("take.log").write_text("0 panel style bossa\n0 panel tempo 80\n0 panel start\n1 panel tempo 70\n")
    render("take.log", "--style", "waltz", "--tempo", "150", "-o", "out.log")
    assert states(Path("out.log"), "style") == [(0, "waltz")]
    assert states(Path("out.log"), "tempo")[-2:] == [(0, "150.0"), (1_000_000, "70.0")]


def test_a_log_is_known_by_its_lines_whatever_its_name():
    Path("report.txt").write_text(TAKE, "utf-16")
    render("report.txt", "-o", "out.mid")
    assert note_ticks("out.mid", "upper1")


@pytest.mark.parametrize("rest", ["7.0 keys 90 3", "7.0 panel sty", "7.0 panel tempo 1"])
def test_a_crashed_log_renders_with_a_warning(rest):
    Path("take.log").write_text(TAKE + rest)
    assert render("take.log", "-o", "out.mid").stderr.count("take.log:9: the last line is cut off") == 1


def test_keys_set_the_bands_tempo_unless_it_is_given():
    save_notes("keys.mid", [(0, 4, 5, 48), (1, 2, 11, 72)], tempo_bpm=90)
    for given, tempo in ([], "90.0"), (["--tempo", "140"], "140.0"):
        render("--keys", "keys.mid", *given, "-o", "out.log")
        assert states(Path("out.log"), "tempo")[-1] == (0, tempo)
        assert states(Path("out.log"), "chord")[-1][1] == "C"
        melody = [time_us for time_us, data in lines(Path("out.log"), "out") if data.startswith("93 48")]
        assert melody == [pytest.approx(1_000_000, abs=2)]


def test_a_song_goes_to_the_song_parts_in_another_key_and_tempo():
    render("song.mid", "--transpose", "-2", "--tempo", "60", "-o", "out.log")
    assert lines(Path("out.log"), "out") == [
        (0, "90 3A 64"), (0, "99 24 64"),
        (10**6, "80 3A 40"), (10**6, "90 3C 64"), (10**6, "89 24 00"), (2 * 10**6, "80 3C 40"),
    ]  # fmt: skip


def test_a_damaged_song_is_copied_into_one_that_mido_reads():
    Path("song.mid").write_bytes(midi_bytes("00 FF 59 02 0C 05" + TWO_NOTES)[:-7])
    assert "impossible key signature" in render("song.mid", "--tempo", "60", "-o", "out.mid").stderr
    assert (note_ticks("out.mid", "song-01"), note_seconds("out.mid")) == ([0, 1920], [0, 1])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("-o out.mid", "one thing to render"),
        ("song.mid --chords C -o out.mid", "one thing to render"),
        ("song.mid", "where to write"),
        ("song.mid -o out.mp3", "out.mp3: .*.wav, .flac"),
        ("song.mid -o ./song.mid", "this is the input"),
        ("song.mid -o lost/out.wav", "no folder"),
        ("lost.txt -o out.mid", "lost.txt: there is no such file"),
        (". -o out.mid", "cannot be read"),
        ("mine.yaml -o out.mid", "this is a style"),
        ("--keys take.log -o out.mid", "take.log: is not a MIDI file"),
        ("song.mid --style bossa -o out.mid", "--style does not apply to a MIDI song"),
        ("song.mid --arrange -o out.mid", "--arrange does not apply to a MIDI song"),
        ("--keys song.mid --arrange -o out.mid", "--arrange does not apply"),
        ("--chords C --split C3 -o out.mid", "--split does not apply to a chart"),
        ("--chords C --tempo 900 -o out.mid", "--tempo: .*20 to 250"),
        ("--chords C --style bosa -o out.mid", "--style: .*bossa"),
        ("--chords '' -o out.mid", "--chords: there are no bars"),
        ("--chords 'C | [mian b] F' -o out.log", "--chords:1:5: .*main"),
        ("--chords '|: |: C :| x999 :| x20' --tempo 20 -o out.mid", "over 12 hours"),
        ("--chords '|: |: C :| x999 :| x15' --tempo 120 -o out.wav", "over 4 GB"),
    ],
)
def test_a_mistake_gets_one_message_and_writes_nothing(arguments, message):
    assert re.match(f"Error: .*{message}.*\n$", refusal(*shlex.split(arguments)))
    assert sorted(path.name for path in Path().iterdir()) == ["song.mid", "take.log"]


@pytest.mark.parametrize(
    ("rest", "message"), [("7.0 panel dance", "take.log:9: "), ("99999 panel stop", "take.log:9: .*12 hours")]
)
def test_a_failed_render_leaves_the_old_file(rest, message):
    Path("take.log").write_text(TAKE + rest)
    Path("out.log").write_text("precious")
    assert re.search(message, refusal("take.log", "-o", "out.log"))
    assert Path("out.log").read_text() == "precious"
    assert len(list(Path().iterdir())) == 3


def test_a_command_for_live_playing_is_pointed_out():
    Path("take.log").write_text("0 panel save-memory verse\n")
    assert "'save-memory verse' works only when you play live" in render("take.log", "-o", "out.mid").stderr


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM to catch")
def test_a_terminated_render_leaves_nothing_behind():
    Path("take.log").write_text("0 panel start\n40000 panel stop\n")
    with subprocess.Popen(
        [sys.executable, "-m", "arranger", "render", "take.log", "-o", "out.log"]
    ) as process:
        while process.poll() is None and not any(map(has_bytes, Path().glob(".out.*"))):
            time.sleep(0.01)
        process.terminate()
    assert process.returncode == 143
    assert sorted(path.name for path in Path().iterdir()) == ["song.mid", "take.log"]


def test_an_audio_option_with_no_audio_is_pointed_out():
    assert "--rate changes only audio" in render("song.mid", "--rate", "48000", "-o", "out.mid").stderr


def test_other_peoples_files_render_or_are_refused_truly(outside_data):
    folders = ("midi-files", "gs-songs", "karaoke")
    paths = [path for name in folders for path in (outside_data / name).iterdir()]
    songs = [path for path in paths if path.suffix not in (".md", ".txt")]
    results = {path.name: run("render", path, "-o", "out.mid") for path in songs}
    assert len(results) > 80
    assert {
        name: result.stderr.split("is not a MIDI file: ")[1]
        for name, result in results.items()
        if result.exit_code
    } == {
        "test-empty-file.mid": "it is empty.\n",
        "test-not-a-midi-file.mid": "it does not begin as one does.\n",
        "test-syx-7e-06-01-id-request.syx": "it is a raw SysEx dump, with no music in it.\n",
    }


@pytest.mark.parametrize(("name", "line"), [("a.log", "# format: 2"), ("a.chart", "Format: 2")])
def test_a_file_from_a_later_version_is_not_written_over(name, line):
    render("--chords", "C", "-o", name)
    render("--chords", "D", "-o", name)
    Path(name).write_text(text := f"# Kept\n{line}\nnew things\n")
    assert f"{name}:2: this file is in format 2" in refusal("--chords", "C", "-o", name)
    assert Path(name).read_text() == text
