"""SFZ's text, its includes and its limits."""

import os

import pytest

from arranger.errors import ArrangerError
from arranger.sound.banks.sfz import text as sfz_text
from arranger.sound.banks.sfz.instrument import SfzInstrument
from tests.sound.listening import is_heard
from tests.sound.playing import off, on, play
from tests.sound.sfz_files import sfz_synth, write_sfz


def spans(path):
    return [
        (layered.region.when.keys, layered.region.when.velocities) for layered in SfzInstrument(path).regions
    ]


def test_includes_and_defines_anywhere_in_a_line(tmp_path):
    write_sfz(tmp_path / "Data", "<region> key=$KEY sample=$NAME.$E // 69.wav\n", "one note.txt")
    main = """#define $E wav
        #define $KEYS 1
        #define $NAME 69
        <control> default_path=data\\ /* a remark
        <region> sample=none.wav */
        <group> #define $KEY c4 hivel=60 #include "DATA/One Note.txt"
        <group> #define $KEY 62 lovel=6$KEYS #include "Data\\one note.txt"
    """
    assert spans(write_sfz(tmp_path, main)) == [((60, 60), (0, 60)), ((62, 62), (61, 127))]


def test_each_header_inherits_from_those_above_it(tmp_path):
    text = """<global> sample=69.wav hivel=100 <master> lovel=5 <group> key=40 <region> <region> hikey=50
        <group> <region> <master> <region> key=3
        <control> octave_offset=1 <global> <region> sample=69.wav key=3"""
    assert spans(write_sfz(tmp_path, text)) == [
        ((40, 40), (5, 100)),
        ((40, 50), (5, 100)),
        ((0, 127), (5, 100)),
        ((3, 3), (0, 100)),
        ((15, 15), (0, 127)),
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_windows_with_spaces_and_accents_in_a_name(tmp_path, encoding):
    path = write_sfz(tmp_path, "69.wav")
    (tmp_path / "69.wav").rename(tmp_path / "flûte A#4.wav")
    path.write_bytes("<REGION>Sample=flûte A#4.wav LoKey=A#4\r\n".encode(encoding))
    assert spans(path) == [((70, 127), (0, 127))]


def test_what_is_lacking_is_named_once(tmp_path):
    regions = (
        "<region> sample=69.wav eq1_gain=3 eq1_gaincc4=1 eq1_gain_oncc5=1 fil_type=bpf_2p region_label=a\n"
    )
    synth = sfz_synth(write_sfz(tmp_path, regions * 3 + "<effect> type=reverb <region> sample=gone.wav"))
    assert is_heard(play(on(), synth=synth))
    lost, lacking = synth.warnings
    assert "test.sfz:4: the sample 'gone.wav' is missing" in lost
    assert lacking.endswith(": <effect>, eq1_gain, eq1_gain_oncc, fil_type=bpf_2p.")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no <region>"),
        ("<region> sample=gone.wav", r":1: no sample of this instrument can be read, such as 'gone.wav'"),
        ("<region> sample=test.sfz", "no sample of this instrument"),
        ('\n#include "gone.txt"', r":2: the included file 'gone.txt' is missing"),
        ("#include gone.txt", "Write it as #include"),
        ('#include "test.sfz"', "Does a file include itself"),
        ('#include "../../../outside.txt"', "leads outside"),
        ("<region> sample=..\\..\\..\\69.wav", "leads outside"),
        ("<region> sample={top}/69.wav", "leads outside"),
        ("#define $A aaaa\n" + "#define $A $A$A\n" * 20, "over 1,000 characters"),
        ("<region> " + " ".join(f"a{number}=1" for number in range(501)), "over 500 opcodes"),
    ],
    ids=range(11),
)
def test_what_cannot_be_played_is_refused_with_its_place(tmp_path, text, cause):
    write_sfz(tmp_path, "<region> sample=69.wav", "outside.txt")
    with pytest.raises(ArrangerError, match=f"test.sfz.*{cause}"):
        SfzInstrument(write_sfz(tmp_path / "a" / "b" / "c", text.replace("{top}", str(tmp_path))))


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs links and pipes")
def test_a_link_out_of_the_folder_is_refused_and_a_pipe_is_not_opened(tmp_path):
    write_sfz(tmp_path, "69.wav")
    path = write_sfz(tmp_path / "a" / "b" / "c", "<region> sample=pipe.wav <region> sample=link.wav")
    os.mkfifo(path.with_name("pipe.wav"))
    path.with_name("link.wav").symlink_to(tmp_path / "69.wav")
    with pytest.raises(ArrangerError, match=r"'link\.wav' leads outside"):
        SfzInstrument(path)


def test_includes_that_multiply_are_stopped(tmp_path, monkeypatch):
    monkeypatch.setattr(sfz_text, "MAX_INCLUDES", 500)
    for depth in range(12):
        write_sfz(tmp_path, f'#include "{depth + 1}.sfz"\n' * 9 * (depth < 11), f"{depth}.sfz")
    with pytest.raises(ArrangerError, match="over 500 includes"):
        SfzInstrument(tmp_path / "0.sfz")


def test_the_formats_own_suite_plays_or_is_refused(outside_data):
    paths = sorted((outside_data / "sfz-tests").rglob("*.sfz"))[::8]
    heard = 0
    for path in paths:
        try:
            synth = sfz_synth(path)
        except ArrangerError as error:
            assert "sample" in error.cause, error  # noqa: PT017
        else:
            heard += is_heard(play(on(60), 0.1, off(60), synth=synth, seconds=0.2))
    assert heard > 0.6 * len(paths)


def test_programs_that_do_not_play_are_mentioned(tmp_path):
    path = write_sfz(tmp_path, "<global> sample=69.wav output=1 <region> hiprog=0 <region> loprog=1")
    (warning,) = SfzInstrument(path).warnings
    assert "several programs, and only the first plays" in warning
