"""Each family of the E-80's effects does what defines it: its times, rates, slopes and pitches."""

import numpy as np
import pytest

from tests.sound.bank_files import SAW_PROGRAM
from tests.sound.effect_playing import CLICK, NOISE, band_synth, inserted, through
from tests.sound.listening import (
    RATE_HZ,
    balance_db,
    between,
    brightness_hz,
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
from tests.sound.playing import cc, off, on, play, program

LEFT, RIGHT = 0, 1


def at_tempo(effect, tempo_bpm, *score, seconds, quarters=0):
    synth = band_synth()
    synth.keep_time(0, tempo_bpm, quarters)
    return play(inserted(effect), *score, seconds=seconds, synth=synth)


def echoes_ms(audio, side):
    """When each copy of the click comes, counted from the click itself."""
    wave, click = np.abs(audio[:, side]), np.abs(through(None, *CLICK)[:, side]).argmax()
    loud = np.flatnonzero(wave > 0.3 * wave.max())
    groups = np.split(loud, np.flatnonzero(np.diff(loud) > RATE_HZ // 50) + 1)
    return [(group[wave[group].argmax()] - click) * 1000 / RATE_HZ for group in groups]


def gain_db(effect, hz, *score):
    wet, dry = (between(through(e, *score, on(key_of(hz), 50), seconds=0.3), 0.15) for e in (effect, None))
    return level_db(wet) - level_db(dry)


def by_step(measure, audio, step_seconds, count):
    return [
        measure(between(audio, (n + 0.35) * step_seconds, (n + 0.7) * step_seconds)) for n in range(count)
    ]


def steps(*values):
    return " ".join(f"step{number + 1}={values[number % len(values)]}" for number in range(16))


@pytest.mark.parametrize(
    ("effect", "tempo_bpm", "left_ms", "right_ms"),
    [
        ("e80-delay left=1300 right=7", 120, [1300], [7]),
        ("e80-delay left=1/4 right=1/8.", 100, [600], [450]),
        ("e80-delay left=1/8t right=1/1", 80, [250], [750]),
        ("e80-modulation-delay depth=0 left=1/8", 150, [200], [400]),
        ("long-delay time=2600", 120, [2600], [2600]),
        ("e80-time-control-delay", 90, [600], [600]),
        ("long-time-control-delay time=1/2", 200, [600], [600]),
        ("three-tap-delay", 120, [1000 / 3, 1000], [2000 / 3, 1000]),
        ("four-tap-delay level1=0 level2=0", 120, [500], [250]),
        ("multi-tap-delay pan3=63 pan4=-64", 120, [250, 1000], [500, 750]),
        ("shuffle-delay time=600 shuffle=75", 120, [600], [450]),
    ],
)
def test_an_echo_comes_at_its_time_or_on_its_note(effect, tempo_bpm, left_ms, right_ms):
    audio = at_tempo(
        f"{effect} feedback=0 balance=100", tempo_bpm, *CLICK, seconds=max(left_ms + right_ms) / 1000 + 0.3
    )
    assert echoes_ms(audio, LEFT) == pytest.approx(left_ms, abs=0.1)
    assert echoes_ms(audio, RIGHT) == pytest.approx(right_ms, abs=0.1)


@pytest.mark.parametrize(
    ("effect", "ms"),
    [
        ("serial-delay first-feedback=0 second-feedback=0 balance=100", [625]),
        ("e80-chorus-delay cho-balance=0 dly-time=1/8 dly-feedback=60 dly-balance=100", [250, 500, 750]),
        ("tape-echo heads=s+l repeat-rate=0 intensity=0 wow-depth=0 direct-level=0", [300, 900]),
    ],
)
def test_delays_in_a_row_repeats_and_tape_heads(effect, ms):
    assert echoes_ms(through(effect, *CLICK, seconds=0.95), LEFT) == pytest.approx(ms, abs=0.1)


def test_a_delay_follows_a_new_tempo_but_not_a_wavering_one():
    def echo_after(tempo_bpm):
        synth = band_synth()
        play(inserted("e80-delay left=1/8 feedback=0 balance=100"), synth=synth, seconds=0)
        synth.keep_time(0, tempo_bpm)
        return echoes_ms(play(0.1, *CLICK[:2], 0.11, off(), synth=synth, seconds=0.7), LEFT)[0]

    assert echo_after(120.2) == echo_after(120)
    assert echo_after(60) - echo_after(120) == pytest.approx(250, abs=0.1)


def test_a_reverse_delay_plays_each_stretch_backwards_at_its_own_pitch():
    score = (0.15, on(60), 0.25, off(60), on(72), 0.35, off(72))
    audio = through("reverse-delay reverse-time=1/4 balance=100", *score, seconds=1)
    assert pitch(between(audio, 0.67, 0.73)) == pytest.approx(72, abs=0.05)
    assert pitch(between(audio, 0.77, 0.83)) == pytest.approx(60, abs=0.05)


@pytest.mark.parametrize(
    ("effect", "measure", "hz"),
    [
        ("e80-tremolo rate=7", level_db, 7),
        ("e80-tremolo rate=1/8t wave=sine", level_db, 5),
        ("e80-auto-pan rate=1/8", balance_db, 10 / 3),
        ("e80-auto-wah rate=1/8 manual=10 depth=30", level_db, 10 / 3),
        ("e80-humanizer rate=1/4", brightness_hz, 5 / 3),
        ("super-filter modulation=on rate=1/8 cutoff=70 depth=20", level_db, 10 / 3),
        ("e80-phaser mode=4-stage manual=30 depth=10 rate=1/8", level_db, 10 / 3),
        ("e80-tremolo-chorus depth=0 tremolo-rate=1/16 balance=100", balance_db, 20 / 3),
    ],
)
def test_a_rate_is_in_hertz_or_a_note_at_the_tempo(effect, measure, hz):
    values = track(measure, between(at_tempo(effect, 100, on(), seconds=2), 0.1), 0.01)
    assert wobble_hz(values, 100) == pytest.approx(hz, abs=0.06)


@pytest.mark.parametrize(
    ("effect", "hz"),
    [
        ("e80-chorus rate=1/8 filter=off balance=100", 4),
        ("e80-flanger rate=3 feedback=0 filter=off balance=100", 3),
        ("e80-two-band-chorus crossover=8000 low-rate=2 high-rate=5 balance=100", 2),
        ("two-band-flanger crossover=200 high-rate=5 high-feedback=0 low-feedback=0 balance=100", 5),
        ("e80-rotary speed=fast low-level=0 high-fast=6.5", 6.5),
        ("vk-rotary speed=fast high-level=0 low-fast=4", 4),
        ("phonograph disc=sp flutter=0 random=0 distortion=0", 1.3),
        ("vibrato-overdrive-rotary vib-type=v3 od-drive-type=off low-slow=0.05 high-slow=0.05", 6.9),
    ],
)
def test_a_swept_delay_bends_the_pitch_at_its_rate(effect, hz):
    audio = between(through(effect, on(81), seconds=2.2), 0.2)
    assert wobble_hz(pitch_track(audio[:, LEFT])) == pytest.approx(hz, abs=0.08)


def test_the_brake_stops_the_rotors():
    turning, braked = (
        np.ptp(pitch_track(between(through(f"vk-rotary speed=fast brake={brake}", on(81)), 0.2)[:, LEFT]))
        for brake in ("off", "on")
    )
    assert braked < 0.01 < 0.1 < turning


@pytest.mark.parametrize("slope", [12, 24, 36])
@pytest.mark.parametrize(
    ("shape", "cutoff", "near_hz", "far_hz"), [("low", 16, 220, 440), ("high", 80, 880, 440)]
)
def test_the_super_filter_has_its_slope(slope, shape, cutoff, near_hz, far_hz):
    effect = f"super-filter filter={shape}-pass slope={slope} cutoff={cutoff} resonance=0"
    assert gain_db(effect, near_hz) - gain_db(effect, far_hz) == pytest.approx(slope, abs=1)


@pytest.mark.parametrize(
    ("effect", "hz", "db"),
    [
        ("e80-equalizer mid1-freq=500 mid1-gain=-9 mid1-q=2", 500, -9),
        ("e80-spectrum band1=12", 250, 12),
        ("e80-spectrum band8=-12", 8000, -12),
        ("low-boost freq=100 gain=9", 100, 9),
        ("isolator", 440, 0),
        ("isolator low=-20", 55, -20),
        ("isolator high=-20", 10000, -20),
        ("isolator mid=4", 800, 4),
        ("super-filter filter=low-pass slope=12 cutoff=46 resonance=127", 440, 15),
        ("e80-chorus balance=0 low-gain=9", 33, 9),
        ("e80-limiter threshold=127 post-gain=12", 440, 12),
    ],
)
def test_a_gain_is_reached_at_its_frequency(effect, hz, db):
    assert gain_db(effect, hz) == pytest.approx(db, abs=0.6)


@pytest.mark.parametrize(
    ("effect", "kept_hz", "lost_hz"),
    [
        ("telephone quality=15", 1000, (100, 9000)),
        ("speaker-simulator", 1000, (30, 12000)),
        ("phonograph range=0 distortion=0", 800, (100, 7000)),
        ("centre-canceller low-limit=250 high-limit=800", 10000, (440,)),
        ("isolator anti-low=on", 800, (55,)),
        ("super-filter filter=notch cutoff=46", 5000, (440,)),
    ],
)
def test_a_band_is_kept_and_the_rest_is_lost(effect, kept_hz, lost_hz):
    assert gain_db(effect, kept_hz) > -3
    assert max(gain_db(effect, hz) for hz in lost_hz) < -18


@pytest.mark.parametrize("stages", [4, 8, 12, 24])
def test_a_phaser_has_a_notch_for_each_two_stages(stages):
    wet, dry = (
        np.abs(np.fft.rfft(through(effect, *CLICK)[:, LEFT]))
        for effect in (f"multi-stage-phaser mode={stages}-stage manual=50 depth=0 resonance=0", None)
    )
    is_notch = (wet / dry)[: len(dry) * 3 // 4] < 0.3
    assert np.count_nonzero(is_notch[1:] & ~is_notch[:-1]) == stages // 2


@pytest.mark.parametrize("speed", [100, -100])
def test_the_infinite_phasers_notches_keep_going_one_way(speed):
    wet, dry = (
        through(e, *NOISE, seconds=1.2) for e in (f"infinite-phaser mode=1 resonance=0 speed={speed}", None)
    )

    def notch_hz(seconds):
        (hz, after), (_, before) = (
            spectrum(between(audio, seconds - 0.05, seconds + 0.05)) for audio in (wet, dry)
        )
        return hz[10 + (after / before)[10:90].argmin()]

    assert np.sign(notch_hz(1.1) - notch_hz(0.9)) == np.sign(speed)


def test_a_slicer_plays_its_steps_from_the_bar_line():
    effect = f"slicer {steps(127, 0, 32, 64)} attack=127"
    for quarters, expected in ((0, [0, -90, -12, -6]), (4.5, [-12, -6, 0, -90])):
        audio = at_tempo(effect, 100, on(), seconds=0.6, quarters=quarters)
        levels = np.array(by_step(level_db, audio, 0.15, 4)) - level_db(between(through(None, on()), 0.1))
        assert np.maximum(levels, -90) == pytest.approx(expected, abs=0.3)


def test_shuffle_delays_every_second_step():
    audio = at_tempo(f"slicer {steps(0, 127)} attack=127 shuffle=127", 60, on(), seconds=0.5)
    assert np.argmax(np.abs(audio[:, LEFT]) > 0.01) / RATE_HZ == pytest.approx(0.375, abs=0.003)


@pytest.mark.parametrize(
    ("setting", "score"),
    [
        ("retrigger=on", (0.3, on())),
        ("cc1=reset", (on(), 0.29, cc(1, 127), 0.3, cc(1, 0))),
        ("reset=on cc1=reset:-63", (on(), 0.3, cc(1, 127))),
    ],
)
def test_a_note_or_a_controller_starts_the_steps_again(setting, score):
    audio = through(f"slicer {steps(127, *[0] * 15)} attack=127 {setting}", *score, seconds=0.6)
    assert level_db(between(audio, 0.32, 0.41)) > level_db(between(audio, 0.45)) + 60


def test_steps_of_pan_filter_and_pitch():
    def measured(effect, measure, *score):
        return by_step(measure, through(f"{effect} rate=2/1 attack=127", *score, seconds=0.75), 0.25, 3)

    left, centre, right = measured(f"step-pan {steps(-64, 0, 63)}", balance_db, on())
    assert (left < -40, round(centre), right > 40) == (True, 0, True)
    centres_hz = measured(
        f"step-filter {steps(48, 80, 64)} filter=band-pass resonance=127", brightness_hz, *NOISE
    )
    assert centres_hz == pytest.approx([488, 1973, 981], rel=0.12)
    assert measured(f"step-pitch-shifter {steps(3, -12, 7)} gate=127", pitch, on()) == pytest.approx(
        [72, 57, 76], abs=0.1
    )


@pytest.mark.parametrize(
    ("effect", "keys"),
    [
        ("pitch-shifter coarse=-24 fine=0", (45, 45)),
        ("pitch-shifter coarse=5 fine=50", (74.5, 74.5)),
        ("e80-two-voice-pitch-shifter first-pan=-64 second-pan=63 first-time=1 second-time=1", (73, 76)),
    ],
)
def test_a_pitch_shifter_reaches_its_interval(effect, keys):
    audio = between(through(f"{effect} balance=100", on(), seconds=0.8), 0.2)
    assert (pitch(audio[:, LEFT]), pitch(audio[:, RIGHT])) == pytest.approx(keys, abs=0.05)


@pytest.mark.parametrize("effect", ["ring-modulator frequency=0", f"step-ring-modulator {steps(0)}"])
def test_a_ring_modulator_leaves_the_sum_and_the_difference(effect):
    hz, magnitudes = spectrum(between(through(f"{effect} balance=100", on(), seconds=0.6), 0.1))
    assert sorted(hz[np.argsort(magnitudes)[-2:]]) == pytest.approx([410, 470], abs=1)


def test_a_gate_shuts_out_quiet_sound_and_a_duck_loud():
    def levels(effect):
        return [
            level_db(between(through(effect, on(69, velocity), seconds=0.2), 0.1)) for velocity in (20, 127)
        ]

    (quiet, loud), gated, ducked = levels(None), levels("gate"), levels("gate mode=duck")
    assert (gated[1], ducked[0]) == pytest.approx((loud, quiet), abs=0.1)
    assert max(gated[0], ducked[1]) < -100


def test_the_compressor_is_four_to_one():
    def rise_db(effect):
        quiet, loud = (level_db(between(through(effect, on(69, velocity)), 0.3)) for velocity in (60, 120))
        return loud - quiet

    assert rise_db(None) / rise_db("e80-compressor threshold=20") == pytest.approx(4, abs=0.1)


@pytest.mark.parametrize(
    ("clean", "driven"),
    [
        ("e80-overdrive drive=0", "e80-overdrive"),
        ("vs-overdrive drive=0", "vs-distortion"),
        ("guitar-amp type=jazz volume=30", "guitar-amp type=metal"),
    ],
)
def test_drive_adds_overtones(clean, driven):
    def third_harmonic_db(effect):
        audio = between(through(effect, on(57, 80)), 0.2)
        return key_level_db(audio, 76) - key_level_db(audio, 57)

    assert third_harmonic_db(driven) > max(third_harmonic_db(clean) + 15, -15)


def test_the_humanizer_holds_a_vowels_first_formant():
    def strongest_key(vowel):
        effect = f"e80-humanizer overdrive=off vowel1={vowel} vowel2={vowel}"
        return pitch(between(through(effect, program(SAW_PROGRAM), on(33)), 0.2))

    assert (strongest_key("a"), strongest_key("i")) == pytest.approx((key_of(750), key_of(290)), abs=1.5)


@pytest.mark.parametrize(
    "effect", ["lo-fi-noise", "lo-fi-compress pre-filter=1", "lo-fi-radio noise-level=0"]
)
def test_lo_fi_folds_a_tone_about_its_sample_rate(effect):
    audio = between(through(f"{effect} type=9 filter=off", on(81)), 0.1)
    assert key_level_db(audio, 69 + 12 * np.log2((2500 - 880) / 440)) > key_level_db(audio, 81) - 8


def test_a_reverb_rings_for_its_time_and_a_gated_one_stops():
    ringing = through("e80-reverb time=1 balance=100", *CLICK, seconds=1.5)
    assert decay_seconds(ringing) == pytest.approx(1, rel=0.15)
    gated = through("e80-gate-reverb time=200 balance=100", *CLICK, seconds=0.6)
    assert level_db(between(gated, 0.15, 0.2)) > level_db(between(gated, 0.4)) + 50


def test_open_strings_ring_on_only_while_the_pedal_is_down():
    lifted, damped = (
        between(
            through(
                "sympathetic-resonance damper=0 cc64=damper",
                cc(64, pedal),
                on(60),
                0.3,
                cc(120, 0),
                seconds=0.7,
            ),
            0.45,
        )
        for pedal in (127, 0)
    )
    assert pitch(lifted) == pytest.approx(60, abs=0.1)
    assert level_db(lifted) > max(level_db(damped) + 40, -60)


def test_3d_widens_more_for_speakers_than_for_phones():
    def width_db(effect):
        audio = through(effect, *NOISE)
        return level_db(audio[:, LEFT] - audio[:, RIGHT]) - level_db(audio[:, LEFT] + audio[:, RIGHT])

    plain = width_db("e80-chorus")
    assert width_db("chorus-3d") - plain == pytest.approx(3.5, abs=0.1)
    assert width_db("chorus-3d listener=phones") - plain == pytest.approx(1.2, abs=0.1)
