import pytest

from arranger.gs.chase import Chase
from arranger.gs.harmonist.director import Director
from arranger.gs.module.gs_module import GsModule
from arranger.gs.module.state import Listener
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import data_set
from arranger.midi.parameters import ParameterNumber, parameter_messages
from arranger.sound.effects.slot_settings import slot_effect
from tests.sound.effect_playing import inserted
from tests.sound.playing import DRUMS, cc, gs, nrpn, program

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


def heard_after(*messages):
    module = GsModule(Listener())
    for data in messages:
        module.receive(0, data)
    state = module.state
    drums = state.drum_map_of(state.parts[DRUMS])
    return slot_effect(state, 0, []), state.system, state.parts[0].values, drums.keys


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        (inserted("rotary"), inserted("e80-delay")),
        ([program(8, DRUMS), *nrpn(0x1A, 38, 40, DRUMS)], [program(16, DRUMS)]),
        ([cc(74, 9)], nrpn(1, 0x20, 79)),
        (nrpn(0x1A, 38, 40, DRUMS), [program(0, DRUMS)]),
        ([gs("chorus_depth", 99)], [gs("chorus_macro", 2)]),
        ([program(8, DRUMS), *nrpn(0x1A, 38, 40, DRUMS)], [program(8, DRUMS)]),
        ([gs("chorus_macro", 3), gs("chorus_depth", 99)], [gs("chorus_macro", 3)]),
    ],
    ids=["effect", "drum", "cutoff", "usual kit", "usual macro", "same kit", "same macro"],
)
def test_a_jump_back_restores_what_a_later_message_of_another_kind_replaced(earlier, later):
    earlier = [Reset.GS_RESET.value, *earlier]
    changes = chased(*earlier).changes_from(chased(*earlier, *later))
    assert heard_after(*earlier, *later, *changes) == heard_after(*earlier)


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ([], [program(48, DRUMS), gs("rhythm", 2, channel=DRUMS)]),
        ([program(16), gs("rhythm", 1, channel=0)], [gs("reverb_time", 9)]),
    ],
)
def test_a_jump_restores_the_kits_of_a_song_with_two_drum_parts(earlier, later):
    earlier = [Reset.GS_RESET.value, *earlier]
    changes = chased(*earlier).changes_from(chased(*earlier, *later))
    said = chased(*earlier).changes_after_reset() if changes is None else changes
    assert heard_after(*earlier, *later, *said) == heard_after(*earlier)


def test_a_loop_over_a_second_drum_parts_levels_needs_no_reset():
    earlier = [gs("rhythm", 2, channel=0), program(8), cc(7, 90)]
    assert chased(*earlier).changes_from(chased(*earlier, cc(7, 50))) == [cc(7, 90)]
