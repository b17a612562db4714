import numpy as np
import pytest

from arranger.gs.effects.organ import parse_drawbars
from arranger.gs.module.effect_addresses import routing_message
from arranger.midi.exclusive.sysex import E80_MODEL, data_set
from arranger.midi.messages import Port
from tests.sound.listening import between, click_db, is_heard, key_level_db, level_db, pitch
from tests.sound.playing import cc, off, on, play, program

ORGAN = 16


def bars(offset, *data):
    return data_set(bytes((0x10, 0, 0x70, offset)), bytes(data), E80_MODEL)


def drawn(text):
    return routing_message(Port.SONG, 0, 0x51, parse_drawbars(text).footage)


def organ(text, *score, **options):
    return play(bars(0x18, 0, 0), program(ORGAN), drawn(text), *score, **options)


@pytest.mark.parametrize(("bar", "semitones"), list(enumerate((-12, 7, 0, 12, 19, 24, 28, 31, 36))))
def test_each_drawbar_has_its_partial(bar, semitones):
    assert pitch(organ(("0" * bar + "8").ljust(9, "0"), on(60))) == pytest.approx(60 + semitones, abs=0.01)


def test_each_step_is_three_db_and_touch_is_nothing():
    levels = [level_db(organ(f"00{step}000000", on(60, velocity=15 * step))) for step in range(1, 9)]
    assert np.diff(levels) == pytest.approx([3] * 7, abs=0.05)
    assert not is_heard(organ("000000000", on()))


def test_the_top_wheels_fold_back():
    assert pitch(organ("000000008", on(84))) == pytest.approx(108, abs=0.01)


@pytest.mark.parametrize(("harmonic", "key"), [("second", 72), ("third", 79)])
def test_percussion_dies_away_and_is_not_struck_legato(harmonic, key):
    fast, slow = (
        organ(f"008000000 {harmonic} {speed}", on(60), 0.8, on(62), seconds=1) for speed in ("fast", "slow")
    )
    struck = key_level_db(between(fast, 0, 0.2), key)
    assert struck > key_level_db(between(fast, 0.8), key + 2) + 30
    assert (
        struck > key_level_db(between(slow, 0.5, 0.7), key) > key_level_db(between(fast, 0.5, 0.7), key) + 15
    )


def test_key_click_and_leakage():
    clean, clicky, leaky = (
        organ("008000000", bars(0x18, *data), on(60)) for data in ((0, 0), (127, 0), (0, 127))
    )
    assert click_db(between(clicky, 0, 0.02)) > click_db(between(clean, 0, 0.02)) + 20
    assert np.allclose(between(clicky, 0.1), between(clean, 0.1), atol=1e-4)
    assert key_level_db(leaky, 108) > key_level_db(clean, 108) + 30


def test_a_bar_moves_under_a_held_note_and_the_pedal_holds_it():
    audio = organ(
        "008000000", cc(64, 127), on(48), off(48), 0.2003, drawn("000800000"), 0.5, cc(64, 0), seconds=0.7
    )
    assert click_db(between(audio, 0.1, 0.45)) < -45
    assert pitch(between(audio, 0.3, 0.5)) == pytest.approx(60, abs=0.02)
    assert not is_heard(between(audio, 0.6))


@pytest.mark.parametrize(("channel", "key"), [(3, 72), (10, 67), (11, 48)])
def test_the_harmonic_bars_reach_upper_lower_and_bass(channel, key):
    score = (bars(0x03, 8), bars(0x0A, 8), bars(0x12, 8), program(ORGAN, channel), on(60, channel=channel))
    assert pitch(play(*score, port=Port.KEYBOARD)) == pytest.approx(key, abs=0.01)


def test_the_harmonic_bars_have_a_hard_and_a_soft_percussion():
    hard, soft = (
        play(bars(0x14, 1, 0, level, 0), program(ORGAN, 3), on(60, channel=3), port=1) for level in (0, 1)
    )
    assert key_level_db(hard, 79) - key_level_db(soft, 79) == pytest.approx(8, abs=0.2)


def test_another_sound_is_not_an_organ():
    assert np.array_equal(organ("888888888", program(0), on()), play(on()))
