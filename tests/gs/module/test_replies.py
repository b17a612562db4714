import random
from itertools import pairwise

import pytest

from arranger.errors import ArrangerError
from arranger.gs.module.parameters import PARAMETERS, Scope
from arranger.gs.module.replies import GsResponder
from arranger.gs.module.state import PART_PLACES
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import data_set, parse_roland
from arranger.midi.messages import Port
from tests.midi.requests import data_request
from tests.sound.playing import address_of, cc, gs, program, raw, rpn

OWNERS = {
    Scope.SYSTEM: [{}],
    Scope.PART: [{"port": port, "channel": channel} for port, channel in PART_PLACES],
    Scope.DRUM_MAP: [{"port": port, "drum_map": number} for port in Port for number in (0, 1)],
    Scope.DRUM_KEY: [
        {"port": p, "drum_map": m, "key": key} for p in Port for m in (0, 1) for key in (0, 38, 127)
    ],
}
# The bulk layout has no place for these.
NOT_IN_BULK = (
    *("rx_bank", "rx_bank_lsb", "tone_remain", "bank_lsb_from", "bank_lsb_to", "fine_tune"),
    *("portamento_control_number", "assigner_wall"),
)
WHOLE_DUMP = [(raw("48 00 00"), 3728), (raw("49 00 00"), 1816), (raw("49 10 00"), 1816)]


def told(*messages, responder=None):
    responder = responder or GsResponder()
    for message in messages:
        for data in message if isinstance(message, list) else [message]:
            assert responder.receive(Port.SONG, data) == []
    return responder


def asked(responder, address, size):
    return b"".join(
        parse_roland(data).body[3:] for _, data in responder.receive(0, data_request(address, size))
    )


def value(responder, name, **owner):
    row = PARAMETERS[name]
    return row.decode(asked(responder, address_of(name, **owner), row.size))


@pytest.mark.parametrize("name", PARAMETERS)
def test_every_row_round_trips_for_every_owner(name):
    row, responder, chance = PARAMETERS[name], GsResponder(), random.Random(name)
    owners = OWNERS[row.scope]
    for values in (
        [row.low] * len(owners),
        [row.high] * len(owners),
        [chance.randint(row.low, row.high) for _ in owners],
    ):
        messages = [gs(name, number, **owner) for number, owner in zip(values, owners, strict=True)]
        told(messages, responder=responder)
        replies = [
            responder.receive(0, data_request(address_of(name, **owner), row.size)) for owner in owners
        ]
        assert replies == [[(0, message)] for message in messages]


def test_channel_messages_show_in_the_parameters():
    responder = told(
        cc(7, 33), cc(10, 0), cc(74, 70), cc(0, 8), program(5), rpn(0, 12), rpn(1, 0x45, 3), cc(126, 1)
    )
    names = ("level", "pan", "cutoff", "tone", "bend_pitch", "fine_tune", "poly")
    assert [value(responder, name) for name in names] == [33, 1, 70, 8 << 7 | 5, 0x4C, 0x45 << 7 | 3, 0]


def test_a_macro_sets_its_effect_and_an_unknown_one_does_nothing():
    responder = told(gs("reverb_macro", 6), gs("reverb_macro", 9), gs("chorus_macro", 5))
    assert list(asked(responder, raw("40 01 30"), 16)) == [
        6,
        6,
        0,
        64,
        32,
        40,
        0,
        0,
        5,
        0,
        64,
        112,
        127,
        1,
        5,
        0,
    ]


def test_a_value_out_of_range_is_brought_into_it():
    assert value(told(gs("key_shift", 0x7F)), "key_shift") == 0x58


@pytest.mark.parametrize(
    ("reset", "rx_bank", "rx_nrpn"),
    [
        (Reset.GM_ON, 0, 0),
        (Reset.GM2_ON, 1, 1),
        (Reset.GS_RESET, 1, 1),
        (Reset.GM_OFF, 1, 1),
        (Reset.EXIT_GS, 1, 0),
    ],
)
def test_what_each_reset_leaves_switched_on(reset, rx_bank, rx_nrpn):
    responder = told(cc(7, 3), gs("master_volume", 3), gs("drum_level", 3), reset.value)
    names = ("rx_bank", "rx_nrpn", "level", "master_volume", "drum_level")
    assert [value(responder, name) for name in names] == [rx_bank, rx_nrpn, 100, 127, 127]


def test_only_our_device_id_and_real_addresses_are_answered():
    responder = GsResponder(device=0x11)
    assert responder.receive(0, data_request(raw("40 00 04"), 1)) == []
    assert responder.receive(0, data_request(raw("40 00 04"), 1, device=0x11)) == [
        (0, data_set(raw("40 00 04"), b"\x7f", device=0x11))
    ]
    for address in ("40 00 01", "40 00 7F", "50 11 19", "41 21 00", "48 7F 00", "7F 7F 7F"):
        assert asked(GsResponder(), raw(address), 1) == b""


def test_a_dump_is_30_paced_packets_laid_out_as_a_real_modules():
    replies = told(Reset.GS_RESET.value).receive(0, data_request(*WHOLE_DUMP[0]))
    assert [len(data) - 10 for _, data in replies] == [128] * 29 + [16]
    assert all(later - earlier >= 40_000 for (earlier, _), (later, _) in pairwise(replies))
    image = bytes.fromhex(b"".join(data[8:-2] for _, data in replies).hex()[1::2])
    assert image[:3].hex(" ") == "04 00 7f"
    assert image[42:58].hex(" ") == "04 04 00 40 40 00 00 00 02 00 40 08 50 03 13 00"
    assert image[72:88].hex(" ") == "00 00 ff ff 09 b0 40 80 64 40 40 40 00 7f 00 28"
    assert image[184:190].hex(" ") == "00 00 ff ff 00 81"
    assert image[110:125].hex(" ") == "10 11 40 40 40 00 40 0a 00 00 40 00 00 00 42"


def test_a_dump_carries_every_setting_to_another_module():
    chance = random.Random(5)
    settings = [
        (name, owner, chance.randint(row.low, row.high))
        for name, row in PARAMETERS.items()
        for owner in OWNERS[row.scope]
        if name not in NOT_IN_BULK and owner.get("port") is not Port.KEYBOARD
    ]
    source = told([gs(name, number, **owner) for name, owner, number in settings])
    copy = told([data for request in WHOLE_DUMP for _, data in source.receive(0, data_request(*request))])
    for name, owner, _ in settings:
        assert value(copy, name, **owner) == value(source, name, **owner), name


def test_the_e_15s_dump_lies_16_lower():
    older = GsResponder()
    older.set_model("E-15")
    assert asked(older, raw("48 01 00"), 224) == asked(GsResponder(), raw("48 01 10"), 224)
    with pytest.raises(ArrangerError, match="Did you mean 'e-15'"):
        older.set_model("e15")


def test_a_request_is_answered_from_every_message_before_it_however_many():
    responder = told(gs("master_volume", 3), *[cc(10, 70)] * 3000, cc(7, 33))
    responder.read_some()
    assert [value(responder, name) for name in ("master_volume", "pan", "level")] == [3, 70, 33]
