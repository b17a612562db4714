"""The SoundFont voice: its generators and modulators, and the fast loop against a plain one."""

import numpy as np
import pytest

from arranger.midi.messages import pitch_bend
from arranger.sound.effects.system_settings import OUTPUT_GAIN
from arranger.sound.performer import SONG_GAIN
from tests.sound.bank_files import (
    LONG_SINE,
    NOISE,
    SAMPLE_RATE_HZ,
    SAW,
    SINE,
    Sample,
    cutoff_cents,
    looped,
    timecents,
    write_bank,
    zone,
)
from tests.sound.listening import (
    RATE_HZ,
    balance_db,
    between,
    brightness_hz,
    click_db,
    is_heard,
    key_level_db,
    level_db,
    onset_frame,
    pitch,
    pitch_track,
    spectrum,
    track,
    wobble_hz,
)
from tests.sound.playing import DRUMS, cc, off, on, play, raw

CONTROLLER, FALLING, BIPOLAR, CONCAVE, CONVEX, SWITCH = 0x80, 0x100, 0x200, 0x400, 0x800, 0xC00
VELOCITY, KEY, KEY_PRESSURE, PRESSURE, BEND, BEND_RANGE, LINK = 2, 3, 10, 13, 14, 16, 127
BREATH = CONTROLLER | 2


@pytest.fixture
def sound(tmp_path):
    """Plays a bank of one instrument, which is both the first tone and the first kit."""
    names = (tmp_path / f"{number}.sf2" for number in range(100))

    def play_zones(zones, *score, overlay=None, seconds=0.5):
        overlays = {(0, 0): overlay} if overlay else None
        path = write_bank(next(names), {(0, 0): zones, (128, 0): zones}, preset_zones=overlays)
        return play(*(score or [on()]), banks=[path], seconds=seconds)

    return play_zones


def reference_voice(sample, key, cutoff, resonance_cb, attack_seconds, frames):
    """One looped voice, a frame at a time, in double precision and with a textbook biquad."""
    (loop_start, loop_end), step = sample.loop, 2 ** ((key - 69) / 12) * SAMPLE_RATE_HZ / RATE_HZ
    turn, q = 2 * np.pi * 8.1757989 * 2 ** (cutoff / 1200) / RATE_HZ, 10 ** ((resonance_cb - 30.1) / 200)
    alpha = np.sin(turn) / (2 * q)
    b0, a1, a2 = (value / (1 + alpha) for value in ((1 - np.cos(turn)) / 2, -2 * np.cos(turn), 1 - alpha))

    def tap(index):
        at = index if index < loop_end else loop_start + (index - loop_start) % (loop_end - loop_start)
        return int(sample.frames[at]) / 32768 if index >= 0 else 0

    output, x1, x2, y1, y2 = [], 0, 0, 0, 0
    for frame in range(frames):
        index, t = divmod(frame * step, 1)
        p0, p1, p2, p3 = (tap(int(index) + offset) for offset in (-1, 0, 1, 2))
        x = p1 + t / 2 * (p2 - p0 + t * (2 * p0 - 5 * p1 + 4 * p2 - p3 + t * (3 * (p1 - p2) + p3 - p0)))
        y = b0 * (x + 2 * x1 + x2) - a1 * y1 - a2 * y2
        x1, x2, y1, y2 = x, x1, y, y1
        output.append(y * min((frame + 1) / (attack_seconds * RATE_HZ), 1))
    return np.array(output) / np.sqrt(q) * (100 / 127) ** 2 * np.sqrt(0.5) * OUTPUT_GAIN * SONG_GAIN


ROUGH = Sample(NOISE.frames[:300], (37, 251))
TINY_LOOP = Sample(NOISE.frames[:20], (9, 12))
# Away from its ends, a sample may be read in another way, whose speed limit these keys cross.
LONG_LOOP = Sample(NOISE.frames[:900], (100, 890))


@pytest.mark.parametrize(
    "sample", [ROUGH, TINY_LOOP, SAW, LONG_LOOP], ids=["rough", "tiny loop", "saw", "long loop"]
)
@pytest.mark.parametrize(("cutoff", "resonance_cb"), [(13400, 0), (9000, 150), (5000, 30)])
def test_the_fast_loop_is_the_plain_voice(sound, sample, cutoff, resonance_cb):
    keys, frames = range(30, 110, 4), 1500
    zones = [looped(sample, cutoff=cutoff, resonance=resonance_cb, vol_env_attack=-7200, attenuation=500)]
    # Twenty voices fill every lane and part of a second group, each starting on another frame.
    score = [step for number, key in enumerate(keys) for step in (7 * number / RATE_HZ, on(key))]
    expected = np.zeros(frames)
    for number, key in enumerate(keys):
        expected[7 * number :] += (
            reference_voice(sample, key, cutoff, resonance_cb, 2**-6, frames - 7 * number) / 10
        )
    error = sound(zones, *score)[:frames, 0] - expected
    assert level_db(error) < level_db(expected) - 90


@pytest.mark.parametrize("step", [1.0, 1.8, 1.849, 1.851, 1.9, 2.1])
def test_no_tap_is_lost_around_the_fastest_step_that_a_window_holds(sound, step):
    cents = round(1200 * np.log2(step * RATE_HZ / SAMPLE_RATE_HZ))
    zones = [
        looped(LONG_LOOP, cutoff=13400, vol_env_attack=-7200, coarse_tune=cents // 100, fine_tune=cents % 100)
    ]
    expected = reference_voice(LONG_LOOP, 69 + cents / 100, 13400, 0, 2**-6, 3000)
    assert level_db(sound(zones)[:3000, 0] - expected) < level_db(expected) - 90


@pytest.mark.parametrize("key", [45, 68, 93])
def test_a_resampled_sine_is_clean(sound, key):
    hz, magnitudes = spectrum(between(sound([looped()], on(key), seconds=1), 0.1))
    others = np.abs(hz - hz[magnitudes.argmax()]) > 60
    assert 20 * np.log10(magnitudes[others].max() / magnitudes.max()) < -90


def test_the_volume_envelope_has_six_stages(sound):
    stages = {f"vol_env_{stage}": timecents(0.25) for stage in ("delay", "attack", "hold")}
    zones = [looped(**stages, vol_env_decay=0, vol_env_sustain=240, vol_env_release=0)]
    audio = sound(zones, on(), 1.25, off(), seconds=1.6)
    levels = track(level_db, audio) - level_db(between(audio, 0.55, 0.7))
    assert onset_frame(audio) == pytest.approx(0.25 * RATE_HZ, abs=5)
    for seconds, db in ((0.3875, -5.2), (0.7125, 0), (0.8875, -13.1), (1.1125, -24), (1.5125, -49.1)):
        assert levels[int(seconds * 40)] == pytest.approx(db, abs=0.3)


def test_a_note_released_in_its_attack_fades_from_where_it_is(sound):
    levels = track(level_db, sound([looped(vol_env_attack=0, vol_env_release=1200)], on(), 0.2, off()))
    assert levels.argmax() in (7, 8)


def test_the_modulation_envelope_moves_pitch_and_cutoff(sound):
    stages = {
        "mod_env_delay": timecents(0.1),
        "mod_env_attack": timecents(0.2),
        "mod_env_hold": timecents(0.1),
    }
    stages |= {"mod_env_decay": timecents(0.4), "mod_env_sustain": 500, "mod_env_release": timecents(0.4)}
    audio = sound(
        [looped(mod_env_to_pitch=1200, vol_env_release=4000, **stages)], on(), 0.8, off(), seconds=1.2
    )
    expected = [69, 69 + 12 * 0.875, 81, 78, 75, 72, 69]
    assert pitch_track(audio)[[50, 200, 350, 500, 700, 900, 1100]] == pytest.approx(expected, abs=0.1)
    swept = track(brightness_hz, sound([looped(SAW, cutoff=7000, mod_env_to_cutoff=3600, **stages)]), 0.05)
    assert swept[7] > 1.3 * swept[1]


@pytest.mark.parametrize("stage", ["hold", "decay"])
def test_higher_keys_have_shorter_stages(sound, stage):
    volume = {f"vol_env_{stage}": timecents(0.4), f"key_to_vol_env_{stage}": 100, "vol_env_sustain": 1000}
    lengths = [np.flatnonzero(sound([looped(**volume)], on(key))[:, 0])[-1] / RATE_HZ for key in (60, 72)]
    assert lengths == pytest.approx([0.4, 0.2], abs=0.01)
    contour = {f"mod_env_{stage}": timecents(0.4), f"key_to_mod_env_{stage}": 100, "mod_env_sustain": 1000}
    bends = [
        pitch_track(sound([looped(mod_env_to_pitch=1200, **contour)], on(key))) - key for key in (60, 72)
    ]
    assert [np.argmax(bend[20:] < 0.1) + 20 for bend in bends] == pytest.approx([400, 200], abs=10)


@pytest.mark.parametrize("lfo", ["vib_lfo", "mod_lfo"])
def test_an_lfo_waits_and_then_rises_first(sound, lfo):
    shape = {f"{lfo}_to_pitch": 100, f"{lfo}_delay": timecents(0.2), f"{lfo}_frequency": cutoff_cents(4)}
    bend = pitch_track(sound([looped(**shape)], seconds=1.5)) - 69
    assert bend[[150, 262, 387]] == pytest.approx([0, 1, -1], abs=0.04)
    assert wobble_hz(bend[200:]) == pytest.approx(4, abs=0.05)


def test_the_modulation_lfo_moves_volume_and_cutoff(sound):
    slow = {"mod_lfo_frequency": cutoff_cents(1)}
    levels = track(level_db, sound([looped(mod_lfo_to_volume=60, **slow)], seconds=1))
    assert levels[10] - levels[30] == pytest.approx(11.4, abs=0.2)
    swept = track(brightness_hz, sound([looped(SAW, cutoff=8400, mod_lfo_to_cutoff=1800, **slow)], seconds=1))
    assert swept[10] > 1.3 * swept[30]


def test_a_violent_filter_sweep_does_not_click(sound):
    zones = [looped(cutoff=6000, resonance=60, modulators=[(BREATH, "cutoff", 7000)])]
    jumps = [step for number in range(1, 20) for step in (number / 50, cc(2, 127 * (number % 2)))]
    assert click_db(between(sound(zones, on(), *jumps), 0.01)) < -35


@pytest.mark.parametrize(
    ("generators", "key", "heard"),
    [
        ({"coarse_tune": -12, "fine_tune": 30}, 69, 57.3),
        ({"root_key": 57}, 69, 81),
        ({"scale_tuning": 50}, 73, 71),
        ({"fixed_key": 60}, 90, 60),
    ],
)
def test_tuning_generators(sound, generators, key, heard):
    assert pitch(sound([looped(**generators)], on(key))) == pytest.approx(heard, abs=0.002)


def test_a_sample_has_its_own_root_and_correction(sound):
    assert pitch(sound([looped(SINE._replace(root_key=57, correction_cents=-20))])) == pytest.approx(
        80.8, abs=0.002
    )


def test_attenuation_counts_four_tenths_and_never_amplifies(sound):
    full = level_db(sound([looped()]))
    assert level_db(sound([looped(attenuation=100)])) == pytest.approx(full - 4, abs=0.01)
    assert level_db(sound([looped(attenuation=-900)])) == pytest.approx(full + 4.15, abs=0.01)
    assert level_db(sound([looped(fixed_velocity=64)])) == pytest.approx(full - 11.9, abs=0.02)


@pytest.mark.parametrize(
    ("offsets", "frames"),
    [
        ({}, 88000),
        ({"start_offset": 8000, "start_coarse_offset": 1}, 47232),
        ({"end_offset": -464, "end_coarse_offset": -2}, 22000),
    ],
)
def test_offsets_shorten_a_sample(sound, offsets, frames):
    audio = sound([zone(LONG_SINE, **offsets)], seconds=2.1)
    assert np.flatnonzero(np.abs(audio[:, 0]) > 1e-3)[-1] / RATE_HZ == pytest.approx(
        frames / 44000, abs=0.001
    )


def test_offsets_move_a_loop(sound):
    halves = Sample(np.concatenate([np.zeros(33000, "<i2"), SINE.frames]), (0, 100))
    moved = {
        "loop_start_offset": 432,
        "loop_end_offset": 432,
        "loop_start_coarse_offset": 1,
        "loop_end_coarse_offset": 1,
    }
    assert pitch(between(sound([looped(halves, **moved)], seconds=1.5), 1)) == pytest.approx(69, abs=0.002)


def test_one_kind_of_loop_plays_on_to_the_end_after_release(sound):
    for mode, rings in ((1, True), (3, False)):
        audio = sound([zone(SINE, sample_mode=mode, vol_env_release=4000)], on(), 0.2, off())
        assert is_heard(between(audio, 0.15, 0.2))
        assert is_heard(between(audio, 0.3)) == rings


def test_a_looped_drum_obeys_its_note_off(sound):
    assert not is_heard(between(sound([looped()], on(channel=DRUMS), 0.1, off(channel=DRUMS)), 0.2))


def test_a_stereo_pair_plays_on_both_sides_and_spares_itself_from_its_class(sound):
    pair = [looped(pan=-500, exclusive_class=1), looped(pan=500, coarse_tune=12, exclusive_class=1)]
    audio = between(sound(pair, on(60), 0.1, on(69)), 0.12)
    assert [round(pitch(audio[:, side])) for side in (0, 1)] == [69, 81]
    assert key_level_db(audio, 60) < -100


def test_zones_split_by_key_and_velocity_and_inherit_the_global_zone(sound):
    zones = [
        zone(coarse_tune=1, sample_mode=1),
        zone(SINE, keys=(0, 59)),
        zone(SINE, keys=(60, 127), velocities=(0, 63), coarse_tune=2),
        zone(SINE, keys=(60, 127), velocities=(64, 127), coarse_tune=3),
    ]
    heard = [round(pitch(between(sound(zones, on(*note)), 0.2))) for note in ((59, 99), (60, 63), (60, 64))]
    assert heard == [60, 62, 63]


def test_a_preset_adds_to_its_instrument_except_where_it_may_not(sound):
    overlay = zone(coarse_tune=2, pan=500, root_key=5, keys=(60, 70), modulators=[(KEY, "fine_tune", 127)])
    audio = sound([looped(coarse_tune=3, modulators=[(KEY, "fine_tune", 127)])], overlay=overlay)
    assert pitch(audio) == pytest.approx(74 + 2 * 0.69, abs=0.002)
    assert balance_db(audio) > 100
    assert not sound([looped()], on(71), overlay=overlay).any()


@pytest.mark.parametrize(
    ("modulators", "score", "cents"),
    [
        ([(BREATH, "fine_tune", 1270)], [cc(2, 32)], 320),
        ([(BREATH | FALLING, "fine_tune", 1270)], [cc(2, 32)], 950),
        ([(BREATH | BIPOLAR, "fine_tune", 1000)], [cc(2, 32)], -500),
        ([(BREATH | BIPOLAR | FALLING, "fine_tune", 1000)], [cc(2, 127)], -1000),
        ([(BREATH | CONCAVE, "fine_tune", 960)], [cc(2, 63)], 119),
        ([(BREATH | CONVEX, "fine_tune", 960)], [cc(2, 64)], 841),
        ([(BREATH | SWITCH, "fine_tune", 500)], [cc(2, 63)], 0),
        ([(BREATH | SWITCH, "fine_tune", 500)], [cc(2, 64)], 500),
        ([(BREATH | SWITCH | BIPOLAR, "fine_tune", 500)], [cc(2, 63)], -500),
        ([(BREATH | BIPOLAR, "fine_tune", 1000, 0, 2)], [cc(2, 32)], 500),
        ([(BREATH, "coarse_tune", 4, PRESSURE)], [cc(2, 127), raw("D0 7F")], 400),
        (
            [(KEY_PRESSURE, "fine_tune", 300), (VELOCITY, "fine_tune", 100), (0, "fine_tune", 7)],
            [raw("A0 45 7F")],
            407,
        ),
        ([(BREATH, "fine_tune", 900), (BREATH, "fine_tune", 200)], [cc(2, 127)], 200),
        ([(LINK, "fine_tune", 800), (BREATH, 0x8000, 16384)], [cc(2, 127)], 400),
        (
            [
                (BREATH, 0x8002, 8192),
                (LINK, "fine_tune", 800),
                (LINK, 0x8001, 16384),
                (PRESSURE, 0x8002, 8192),
            ],
            [cc(2, 127), raw("D0 7F")],
            200,
        ),
        ([(LINK, 0x8001, 900), (LINK, 0x8000, 900), (BREATH, 0x8009, 900)], [cc(2, 127)], 0),
        (
            [(CONTROLLER | 6, "fine_tune", 900), (5, "fine_tune", 900), (BREATH, 99, 900)],
            [cc(6, 127), cc(2, 127)],
            0,
        ),
        ([(BEND | BIPOLAR, "fine_tune", 0, BEND_RANGE)], [pitch_bend(0, 0)], 0),
        ([(BEND | BIPOLAR, "fine_tune", -12700, BEND_RANGE)], [pitch_bend(0, 0)], 200),
        ([(CONTROLLER | 1, "vib_lfo_to_pitch", 0)], [cc(1, 127)], 0),
    ],
)
def test_modulators_follow_their_sources_while_a_note_sounds(sound, modulators, score, cents):
    bend = pitch_track(between(sound([looped(modulators=modulators)], on(), 0.05, *score), 0.1)) - 69
    assert [bend.min() * 100, bend.max() * 100] == pytest.approx([cents, cents], abs=0.5)


def test_a_zone_overrides_the_default_and_the_global_modulators(sound):
    default = (VELOCITY | FALLING | CONCAVE, "attenuation")
    soft, full = on(velocity=64), level_db(sound([looped()]))
    assert level_db(sound([zone(modulators=[(*default, 480)]), looped()], soft)) == pytest.approx(
        full - 5.95, abs=0.02
    )
    zones = [zone(modulators=[(*default, 480)]), looped(modulators=[(*default, 0)])]
    assert level_db(sound(zones, soft)) == pytest.approx(full, abs=0.02)


@pytest.mark.parametrize("send", ["reverb_send", "chorus_send"])
def test_a_zone_has_sends_of_its_own(sound, send):
    half, full = (level_db(sound([looped(pan=-500, **{send: amount})])[:, 1]) for amount in (500, 1000))
    assert full - half == pytest.approx(6.02, abs=0.05)
