"""The E-80's effects as text and as System Exclusive."""

import random

import pytest

from arranger.errors import ArrangerError
from arranger.gs.chase import Chase
from arranger.gs.effects.e80_blocks import FAMILIES, block_message, effect_messages, slot_count
from arranger.gs.effects.e80_numbers import TYPE_NAMES
from arranger.gs.effects.e80_types import e80_type, e80_types
from arranger.gs.effects.effect_rows import Family
from arranger.gs.effects.effect_types import Effect, parse_any_effect, parse_effect
from arranger.gs.module.gs_module import GsModule
from arranger.gs.module.state import Listener

MFX = 3


def held(messages, slot=MFX):
    module = GsModule(Listener())
    for data in messages:
        module.receive(0, data)
    return module.state.blocks[slot].effect()


def nibbles(*values):
    return bytes((value + 0x8000) >> shift & 15 for value in values for shift in (12, 8, 4, 0))


def test_each_number_has_a_row_and_each_row_a_number():
    assert [list(names) for names in TYPE_NAMES.values()] == [list(range(count)) for count in (84, 4, 6)]
    for family, names in TYPE_NAMES.items():
        rows = [kind.name for kind in e80_types().values() if kind.family is family]
        assert sorted(e80_type(name).name for name in names.values()) == sorted(rows)
    assert max(sum(map(slot_count, kind.parameters)) for kind in e80_types().values()) <= 32


def test_every_setting_survives_its_text_and_its_messages():
    chance = random.Random(80)

    def any_data(scale):
        is_note = scale.has_notes and chance.random() < 0.5
        return ~chance.randrange(22) if is_note else chance.randint(scale.low, scale.high)

    for kind in (kind for kind in e80_types().values() if kind.family is not Family.STANDARD):
        assert len({row.name for row in kind.parameters}) == len(kind.parameters), kind.name
        slot = FAMILIES.index(kind.family)
        for _ in range(2):
            effect = Effect(kind.number, tuple(any_data(r.scale) for r in kind.parameters))
            assert held(effect_messages(slot, effect), slot) == effect, kind.name
            assert str(parse_any_effect(str(effect))) == str(effect)
        assert held(effect_messages(slot, effect)[:1], slot).data == kind.defaults()


@pytest.mark.parametrize(
    ("type_number", "first_slot", "values", "text"),
    [
        (17, 1, (0, 1234), "e80-delay left=1234"),
        (17, 4, (0,), "e80-delay right=600"),
        (17, 3, (11,), "e80-delay left=1/8."),
        (17, 2, (-20000, 20000, 20000), "e80-delay left=2/1"),
        (14, 4, (1,), "e80-chorus rate=1/1"),
        (14, 3, (61, 0, 200), "e80-chorus pre-delay=11 rate=10"),
        (3, 1, (-5,), "e80-distortion drive=0"),
        (80, 29, (50, 99), "e80-step-pitch-shifter balance=50 level=99"),
        (84, 1, (1,), "e80-thru"),
    ],
)
def test_a_slot_holds_its_value_plus_32768(type_number, first_slot, values, text):
    """The last slots are on the block's second page."""
    written = block_message(MFX, 0x11 + 4 * (first_slot - 1), nibbles(*values))
    assert str(held([block_message(MFX, 0, bytes((type_number,))), written])) == text


def test_a_jump_in_a_song_undoes_and_redoes_a_block():
    early = [block_message(0, 0, b"\x03")]
    late = [block_message(0, 0x11, nibbles(5)), *effect_messages(8, parse_any_effect("room time=3"))]
    before, after = Chase(), Chase()
    for chase, messages in ((before, early), (after, early + late)):
        for data in messages:
            chase.see(data)
    back, forth = early + late + before.changes_from(after), early + after.changes_from(before)
    assert [str(held(back, slot)) for slot in (0, 8)] == ["e80-distortion", "standard"]
    assert [str(held(forth, slot)) for slot in (0, 8)] == ["e80-distortion drive=5", "e80-room time=3"]


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("delay", "delay"),
        ("E-80 Delay  Left = 301ms, right=1/8T", "e80-delay left=301 right=1/8t"),
        ("Tape Echo", "e80-tape-echo"),
        ("e80 Chorus / Delay", "e80-chorus-beside-delay"),
        ("slicer rate=2,5Hz CC1=Attack:\u221210", "e80-slicer rate=2.5 cc1=attack:-10"),
        ("e80-tremolo rate=\u00bc", "e80-tremolo rate=1/4"),
        ("e80-delay damp=2000 damp=off", "e80-delay"),
    ],
)
def test_an_effect_as_people_type_it(typed, shown):
    assert str(parse_effect(typed)) == shown


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("sliser", "slicer"),
        ("e80-dealy", "e80-delay"),
        ("e80-delay left=1/5", "1 to 1300 ms, or a note"),
        ("e80-rotary cc1=separation", "speed, level"),
        ("e80-rotary cc1=speed:64", "-63 to 63"),
        ("e80-rotary cc1=speed cc2=speed cc3=speed cc4=speed cc5=speed", "room for 4"),
        ("rotary cc1=speed", "no setting"),
    ],
)
def test_a_mistake_is_told_its_fix(text, advice):
    with pytest.raises(ArrangerError, match=advice):
        parse_effect(text)
