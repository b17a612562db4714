"""Each block of the insertion effects does what defines it."""

import numpy as np
import pytest

from arranger.gs.effects.effect_types import parse_effect
from tests.sound.bank_files import SAW_PROGRAM
from tests.sound.effect_playing import CLICK, NOISE, inserted, through
from tests.sound.listening import (
    RATE_HZ,
    balance_db,
    between,
    decay_seconds,
    key_level_db,
    key_of,
    level_db,
    pitch,
    pitch_track,
    spectrum,
    track,
    wobble_hz,
)
from tests.sound.playing import cc, on, program


def echo_ms(audio, side):
    return (
        (np.abs(audio[:, side]).argmax() - np.abs(through(None, *CLICK)[:, side]).argmax()) * 1000 / RATE_HZ
    )


def gain_db(effect, key, *score):
    wet, dry = (between(through(each, *score, on(key, 64), seconds=0.3), 0.15) for each in (effect, None))
    return level_db(wet) - level_db(dry)


@pytest.mark.parametrize(
    ("name", "number", "data", "ms"),
    [("delay", 1, 0x3F, 6.3), ("delay", 1, 0x40, 14), ("delay", 1, 0x60, 110), ("delay", 1, 0x7E, 520),
     ("triple-delay centre-level=0", 2, 0x5F, 675), ("triple-delay centre-level=0", 2, 0x73, 1000),
     ("time-control-delay", 1, 0x14, 300)],
)  # fmt: skip
def test_an_echo_comes_when_rolands_table_says(name, number, data, ms):
    effect = parse_effect(f"{name} balance=127")
    effect = effect._replace(data=effect.data[: number - 1] + bytes((data,)) + effect.data[number:])
    assert echo_ms(through(effect, *CLICK, seconds=1.1), 0) == pytest.approx(ms, abs=0.05)


def test_crossed_feedback_sends_each_repeat_to_the_other_side():
    audio = through("delay left=200 right=200 feedback=50 damp=20000 balance=127", cc(10, 0), *CLICK)
    first, second = between(audio, 0.19, 0.3), between(audio, 0.39)
    assert balance_db(first) < -40 < 40 < balance_db(second)
    assert np.abs(second).max() / np.abs(first).max() == pytest.approx(0.5, abs=0.01)


@pytest.mark.parametrize(("band", "hz"), [(1, 200), (3, 1000), (6, 3150)])
def test_a_band_has_its_gain_at_its_frequency(band, hz):
    flat = " ".join(f"band{number}={12 * (number == band)}" for number in range(1, 9))
    assert gain_db(f"spectrum {flat}", key_of(hz)) == pytest.approx(12, abs=0.3)
    assert abs(gain_db(f"spectrum {flat}", key_of(hz / 5))) < 0.6


def test_shelves_reach_their_gains():
    effect = "tremolo depth=0 low-gain=9 high-gain=-6"
    assert [gain_db(effect, key) for key in (36, key_of(4000))] == pytest.approx([9, -3], abs=0.4)


@pytest.mark.parametrize(
    "effect", ["tremolo rate=4", "phaser rate=4 manual=300 depth=15", "auto-wah rate=4 depth=30"]
)
def test_the_level_moves_at_the_rate(effect):
    levels = track(level_db, through(effect, on(), seconds=2))
    assert wobble_hz(levels, per_second=40) == pytest.approx(4, abs=0.1)


@pytest.mark.parametrize(
    ("effect", "hz"), [("chorus rate=3 balance=127", 3), ("rotary speed=fast high-level=0 separation=0", 6.4)]
)
def test_the_pitch_moves_at_the_rate(effect, hz):
    assert wobble_hz(pitch_track(between(through(effect, on(), seconds=2), 0.1)[:, 0])) == pytest.approx(
        hz, abs=0.1
    )


def test_a_rotary_horn_gathers_speed():
    audio = through(
        "rotary low-level=0", on(96), 0.1, inserted("rotary low-level=0 speed=fast")[1], seconds=4
    )
    early, late = (
        wobble_hz(track(level_db, between(audio, *span)[:, 0]), 40) for span in ((0.1, 0.8), (3, 4))
    )
    assert early < 6 < late == pytest.approx(7.5, abs=0.2)


def test_auto_pan_crosses_from_side_to_side():
    sides = track(balance_db, through("auto-pan rate=2 depth=100", on(), seconds=1))
    assert sides.min() < -12 < 12 < sides.max()


def test_drive_adds_harmonics():
    def third(effect):
        audio = between(through(effect and f"{effect} amp=off", on(57, 80)), 0.1)
        return key_level_db(audio, 76) - key_level_db(audio, 57)

    assert third(None) < -70 < third("overdrive drive=0") < third("overdrive") < third("distortion")
    assert third("distortion") > -16


def test_overdrive_is_oversampled():
    hz, magnitudes = spectrum(between(through("overdrive drive=80 amp=off", on(105)), 0.2))
    between_harmonics = (np.abs(hz / 3520 - np.round(hz / 3520)) > 0.03) & (hz < 15000)
    assert 20 * np.log10(magnitudes[between_harmonics].max() / magnitudes.max()) < -50


def test_a_parts_volume_and_pan_come_after_its_overdrive():
    loud, quiet = (through("distortion", cc(7, volume), cc(10, 20), on()) for volume in (100, 50))
    assert np.allclose(quiet * 4, loud, atol=0.005)
    assert balance_db(loud) == pytest.approx(balance_db(through(None, cc(10, 20), on())), abs=0.5)


@pytest.mark.parametrize(
    ("effect", "ratio"), [("compressor sustain=127", 4), ("limiter threshold=0 ratio=2", 2)]
)
def test_dynamics_narrow_the_range_by_their_ratio(effect, ratio):
    loud, quiet = (level_db(between(through(effect, on(velocity=velocity)), 0.3)) for velocity in (127, 64))
    assert loud - quiet == pytest.approx(11.9 / ratio, abs=0.3)


@pytest.mark.parametrize(("coarse", "fine"), [(7, 0), (-12, 0), (12, 0), (0, 40), (-5, -20)])
def test_the_pitch_shifter_has_its_ratio(coarse, fine):
    effect = f"feedback-pitch-shifter coarse={coarse} fine={fine} feedback=0 balance=127"
    assert pitch(between(through(effect, on(), seconds=1), 0.3)) == pytest.approx(
        69 + coarse + fine / 100, abs=0.05
    )


@pytest.mark.parametrize("coarse", [4, 7, 12, -5])
def test_the_pitch_shifter_shifts_its_first_note_from_the_start(coarse):
    effect = f"feedback-pitch-shifter coarse={coarse} fine=0 mode=5 pre-delay=0 feedback=0 balance=127"
    audio = through(effect, on(), seconds=0.5)
    for start in np.arange(0.1, 0.4, 0.04):
        piece = between(audio, start, start + 0.04)
        assert pitch(piece) == pytest.approx(69 + coarse, abs=0.3), start


@pytest.mark.parametrize("seconds", [0.6, 1.5])
def test_the_reverb_decays_in_its_time(seconds):
    audio = through(f"reverb time={seconds} damp=20000 balance=127", *CLICK, seconds=2)
    assert decay_seconds(audio) == pytest.approx(seconds, rel=0.15)


def test_a_gate_cuts_its_reverb_off():
    audio = through("gate-reverb time=300 balance=127", *CLICK, seconds=0.6)
    held = level_db(between(audio, 0.2, 0.3))
    assert level_db(between(audio, 0.05, 0.15)) - 6 < held > level_db(between(audio, 0.45)) + 40


def test_lo_fi_holds_its_samples_and_has_few_steps():
    wave = through("lo-fi-1 type=9 pre-filter=0 post-filter=0", *NOISE, seconds=1)[:, 0]
    assert 2000 < np.count_nonzero(np.abs(np.diff(wave)) > 1e-4) <= 2500
    assert len(np.unique(wave.round(4))) < 64


def test_hum_has_the_mains_frequency_and_ends_after_the_music():
    audio = through("lo-fi-2 hum-type=60 hum-level=127 noise-level=0 disc-level=0", *CLICK, seconds=1.5)
    assert pitch(between(audio, 0.1, 0.8)) == pytest.approx(69 + 12 * np.log2(60 / 440), abs=0.1)
    assert level_db(between(audio, 1.3)) < -100


def test_a_ring_modulator_gives_sum_and_difference():
    effect = "keyboard-multi rm-freq=220 rm-balance=127 ps-balance=0 ph-mix=0 dly-level=0"
    audio = between(through(effect, on()), 0.1)
    assert min(key_level_db(audio, 57), key_level_db(audio, 76)) > key_level_db(audio, 69) + 40


def test_a_vowel_has_its_formant():
    a, i = (through(f"humanizer vowel={v} drive-type=off", program(SAW_PROGRAM), on(45)) for v in "ai")
    assert key_level_db(a, key_of(770)) > key_level_db(i, key_of(770)) + 12
    assert key_level_db(i, key_of(330)) > key_level_db(a, key_of(330)) + 12
