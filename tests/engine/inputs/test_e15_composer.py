import random

import pytest

from arranger.midi.exclusive.sysex import E15_MODEL, data_set, to_septets
from tests.engine.inputs.asking import replies
from tests.engine.rig import Rig

REQUEST = "F0 41 10 40 11 00 40 00 00 28 00 18 F7"


def dump(size, packet_bytes=128, step=128):
    chance = random.Random(size)
    return [
        data_set(to_septets(0x2000 + at), bytes(chance.choices(range(128), k=packet_bytes)), E15_MODEL)
        for at in range(0, size, step)
    ]


@pytest.mark.parametrize("packet_bytes", [128, 256])
def test_a_composer_dump_is_given_back_as_it_came(packet_bytes):
    packets = dump(5120, packet_bytes)
    rig = Rig("model e-15").midi(*packets)
    assert (replies(rig, REQUEST, seconds=3), rig.notices()) == (packets, [])


def test_a_new_dump_replaces_the_whole_of_the_old():
    assert replies(Rig().midi(*dump(5120), *dump(256)), REQUEST, seconds=3) == dump(256)


def test_with_no_dump_nothing_is_sent():
    rig = Rig()
    assert replies(rig, REQUEST) == []
    assert "none has been received" in rig.notices()[0]


def test_a_dump_cannot_grow_without_end():
    assert "too long" in Rig().midi(*dump(100, step=1)).notices()[0]
