import math
from random import Random
from unittest.mock import Mock

import pytest

from arranger.engine.outputs import Sound, State
from arranger.gs.module.gs_module import GsModule
from arranger.gs.module.state import Listener
from arranger.live.audio.sound_feed import SoundFeed
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import data_set
from arranger.midi.messages import Port, control_change, note_on, program_change

KEY = Sound(0, Port.KEYBOARD, note_on(3, 72, 100), at_once=True)


def hurried(steps):
    feed = SoundFeed(lambda: 0, lambda _doing, error: pytest.fail(repr(error)))
    feed.waiting.clear()
    feed.waiting.extend(steps)
    feed.hurry_keyboard_parts()
    return feed


def any_setting(chance):
    """Either port can reach either set of parts with System Exclusive."""
    port, value = chance.choice(tuple(Port)), chance.randrange(2)
    address = bytes((chance.choice((0x40, 0x50)), 0x14, chance.choice((0x15, 0x19))))
    messages = (
        control_change(3, chance.choice((7, 32)), value),
        program_change(3, value),
        data_set(address, bytes((value,))),
        Reset.GS_RESET.value,
    )
    model = State(0, "model", chance.choice(("e-15", "e-80")))
    return model if chance.random() < 0.05 else Sound(0, port, chance.choices(messages, (9, 5, 3, 1))[0])


def parts_after(feed):
    module = GsModule(Listener())
    feed.sound = Mock(play=lambda sound: module.receive(sound.port, sound.data), set_model=module.set_model)
    feed.play(math.inf)
    return [(part.values, part.bank_lsb, part.controllers) for part in module.state.parts]


def test_a_key_passes_all_of_the_bands_settings():
    band = [Sound(0, Port.SONG, data) for data in (program_change(1, 33), Reset.GS_RESET.value)]
    assert list(hurried([*band, KEY]).waiting) == [KEY, *band]


def test_a_key_takes_its_own_settings_along():
    band, own = (Sound(0, port, program_change(3, 33)) for port in Port)
    assert list(hurried([band, own, KEY]).waiting) == [own, KEY, band]


def test_the_module_ends_up_the_same_whether_or_not_a_key_is_hurried():
    chance = Random(0)
    for _ in range(150):
        steps, unhurried = [*(any_setting(chance) for _ in range(12)), KEY], hurried(())
        unhurried.waiting.extend(steps)
        assert parts_after(hurried(steps)) == parts_after(unhurried)


def test_a_songs_tempo_reaches_the_sound_and_a_new_synth_gets_the_latest():
    feed = hurried([State(0, "tempo", "120.0"), State(0, "song-tempo", "60.0"), State(0, "tempo", "90.0")])
    feed.sound, new = Mock(), Mock()
    feed.play(math.inf)
    feed.begin_hand_over().tell(new)
    assert [call.args[0] for call in feed.sound.set_tempo.call_args_list] == [120, 60, 90]
    new.set_tempo.assert_called_with(90)
