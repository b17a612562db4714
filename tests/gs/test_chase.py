import pytest

from arranger.gs.chase import Chase
from arranger.gs.harmonist.director import Director
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import data_set
from arranger.midi.parameters import ParameterNumber, parameter_messages

RX_NRPN, RX_BANK = bytes.fromhex("40 11 0A"), bytes.fromhex("40 11 23")


@pytest.mark.parametrize(
    ("reset", "address", "value"),
    [
        (Reset.GS_RESET, RX_NRPN, 1),
        (Reset.GM_ON, RX_NRPN, 0),
        (Reset.GS_RESET, RX_BANK, 1),
        (Reset.GM_ON, RX_BANK, 0),
    ],
)
def test_a_jump_back_leaves_a_switch_as_the_songs_own_reset_did(reset, address, value):
    earlier = Chase()
    earlier.see(reset.value)
    later = earlier.copy()
    later.see(data_set(address, bytes([1 - value])))
    assert earlier.changes_from(later) == [data_set(address, bytes([value]))]


def chased(*messages):
    chase = Chase()
    for data in messages:
        chase.see(data)
    return chase


def test_a_jump_keeps_both_halves_of_a_harmonists_value():
    director = Director()
    for data in chased(*parameter_messages(0, ParameterNumber(False, 0x60, 0x3B), 1, 2)).messages():
        director.receive("song", data, own_channel=0)
    assert director.settings["vocoder"]["octave"] == "-2"


def test_a_jump_keeps_both_halves_of_a_fine_tuning_and_can_undo_them():
    low, high, usual = (
        parameter_messages(0, ParameterNumber(True, 0, 1), *each) for each in ((60, 9), (70, 9), (64, 0))
    )
    assert chased(*low).changes_from(chased(*low, *high)) == low
    assert Chase().changes_from(chased(*low)) == usual
