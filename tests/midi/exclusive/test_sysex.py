import pytest

from arranger.midi.exclusive.resets import Reset, reset_kind
from arranger.midi.exclusive.sysex import (
    DT1,
    E80_MODEL,
    RQ1,
    data_set,
    parse_roland,
    parse_universal,
    with_right_checksum,
)
from tests.midi.requests import data_request

ROOM_3 = bytes.fromhex("F0 41 10 42 12 40 01 30 02 0D F7")


def test_rolands_own_examples_are_framed_byte_for_byte():
    assert data_set(bytes.fromhex("40 01 30"), b"\x02") == ROOM_3
    assert (
        data_request(bytes.fromhex("00 78 10"), 0x1C, b"\x40").hex(" ")
        == "f0 41 10 40 11 00 78 10 00 00 1c 5c f7"
    )


def test_a_checksum_can_be_0_and_is_never_128():
    assert data_set(bytes.fromhex("40 00 04"), b"\x3c")[-2] == 0


def test_a_long_model_id_is_read_back():
    message = parse_roland(data_request(b"\x10\x00\x00\x01", 300, E80_MODEL, device=3))
    assert message == (3, E80_MODEL, RQ1, bytes.fromhex("10 00 00 01 00 00 02 2C"), True)


def test_a_wrong_checksum_is_noticed_and_can_be_mended():
    wrong = ROOM_3[:-2] + b"\x80\xf7"
    assert parse_roland(wrong)[2:] == (DT1, bytes.fromhex("40 01 30 02"), False)
    assert with_right_checksum(wrong) == ROOM_3


@pytest.mark.parametrize(
    "text", ["", "F0 F7", "F0 41 10 42 12 F7", "F0 41 10 00 00 00 00 00 F7", "F0 7E 7F F7", "90 3C 40"]
)
def test_scraps_are_no_message(text):
    data = bytes.fromhex(text)
    assert (parse_roland(data), parse_universal(data), reset_kind(data)) == (None, None, None)


@pytest.mark.parametrize("reset", Reset)
def test_each_reset_is_recognised(reset):
    assert reset_kind(reset.value) is reset


def test_a_gs_reset_must_be_for_this_device_and_intact():
    for_another = data_set(bytes.fromhex("40 00 7F"), b"\0", device=0x11)
    assert reset_kind(for_another) is None
    assert reset_kind(for_another, device=0x11) is Reset.GS_RESET
    assert reset_kind(Reset.GS_RESET.value[:-2] + b"\x40\xf7") is None
