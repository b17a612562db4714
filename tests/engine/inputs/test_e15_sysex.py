import pytest

from arranger.harmony.chord import Chord
from arranger.harmony.shapes import SHAPES
from arranger.midi.exclusive import e15
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import E15_MODEL, data_set
from arranger.midi.messages import Port
from tests.engine.rig import Rig

ENABLE, DISABLE = "F0 41 10 40 12 08 00 00 7F 79 F7", "F0 41 10 40 12 08 00 00 00 78 F7"
REQUEST = "F0 41 10 40 11 00 78 10 00 00 1C 5C F7"
# Every byte differs from our own settings: volumes, voices, style, tempo, channels, flags, tune, transpose.
BLOCK = bytes.fromhex(
    "E4 D0 50 BC C6 28  49 30 21 28  85  80 81 82 00 84 85 86 87 88 8A 8B 8C 8D 8E  35  F6 FD"
)


def chord_data(root, name, lowest=0):
    return data_set(b"\x09\0\0", bytes((0, 0, 0, 0, lowest, root)) + name.encode(), E15_MODEL)


def globals_data(block):
    return data_set(
        b"\x00\x78\x10", bytes(nibble for byte in block for nibble in divmod(byte, 16)), E15_MODEL
    )


@pytest.mark.parametrize(
    ("root", "name", "symbol"),
    [
        (2, "m7", "Dm7"),
        (2, "Dm7", "Dm7"),
        (10, "Bb 7", "Bb7"),
        (5, "", "F"),
        (9, "dim", "Adim"),
        (0, "aug", "Caug"),
    ],
)
def test_a_chord_is_received_by_root_and_name_once_enabled(root, name, symbol):
    assert Rig().midi(chord_data(root, name)).values("chord") == []
    assert Rig().midi(ENABLE, chord_data(root, name)).values("chord") == [symbol]


def test_a_played_chord_is_sent_while_enabled_and_a_received_one_is_not():
    rig = Rig("sync-start off").midi(ENABLE).at(1).press("D3 F3 A3").at(2).midi(chord_data(7, "7"), DISABLE)
    assert rig.do("chord E").hexes(1) == ["F0 41 10 40 12 09 00 00 00 00 08 09 02 02 44 6D 31 F7"]


def test_every_shape_survives_the_trip():
    for shape in SHAPES:
        for root in range(12):
            chord = Chord(root, shape.type, root + 7)
            assert e15.read_chord(e15.chord_message(chord)[8:-2], with_bass=True) == chord


def test_a_bad_chord_name_is_reported_and_a_bad_checksum_ignored():
    rig = Rig().midi(ENABLE, chord_data(0, "??"), chord_data(2, "m")[:-2] + b"\x00\xf7")
    assert (rig.values("chord"), len(rig.notices())) == ([], 1)


def test_the_global_block_is_set_and_comes_back_on_request():
    rig = Rig("model e-15").midi(globals_data(BLOCK)).at(1).midi(REQUEST)
    assert rig.hexes(1)[0] == globals_data(BLOCK).hex(" ").upper()
    status = rig.engine.status()
    assert (status.style, status.main, status.tempo_bpm, status.transpose) == ("8beat1", "c", 133, -3)
    assert (status.sync, status.parts["bass"].on, status.parts["upper1"].volume) == ("midi", False, 100)
    assert "F0 41 10 42 12 40 00 00 00 03 09 0C 28 F7" in rig.heard(Port.SONG)
    assert rig.press("C5").names(1) == "A4"


def test_a_block_of_the_wrong_size_is_reported():
    assert "56 nibbles" in Rig().midi(globals_data(BLOCK[:5])).notices()[0]


def test_the_return_from_gs_mode():
    rig = Rig("model e-15").midi(Reset.GS_RESET.value, "F0 41 10 40 12 40 00 7F 00 41 F7")
    assert rig.midi("90 30 40").at(1).values("chord") == ["C"]
