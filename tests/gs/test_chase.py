import pytest

from arranger.gs.chase import Chase
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import data_set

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
