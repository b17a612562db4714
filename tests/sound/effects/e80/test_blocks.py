"""The E-80's effect blocks: every type, the routing and controls, and the choruses and reverbs."""

import random

import numpy as np
import pytest

from arranger.gs.effects.e80_blocks import SEND_SLOTS, block_message, effect_messages
from arranger.gs.effects.e80_types import e80_types
from arranger.gs.effects.effect_types import Effect, parse_any_effect
from arranger.gs.module.effect_addresses import output_message
from arranger.midi.exclusive.sysex import E80_MODEL, data_set
from arranger.midi.messages import Port, pitch_bend
from arranger.sound.effects.effect_wiring import effect_words
from arranger.sound.effects.slot_settings import send_words
from arranger.sound.memory.layout import MAX_RATE_HZ
from arranger.sound.memory.records import word_of
from arranger.sound.memory.stage_layout import POOL_FRAMES, SLOT_SETTINGS
from arranger.sound.synth import Synth
from tests.sound.bank_files import CLICK_PROGRAM, NOISE_PROGRAM, SAW_PROGRAM
from tests.sound.effect_playing import band_synth, inserted, through
from tests.sound.listening import (
    RATE_HZ,
    between,
    brightness_hz,
    decay_seconds,
    denormals,
    is_heard,
    level_db,
    onset_frame,
    pitch_track,
    wobble_hz,
)
from tests.sound.playing import GS_RESET, cc, off, on, play, program, raw, standard_bank

TYPES = [kind for kind in e80_types().values() if kind.parameters]
CHANNEL = 3
NOTE = on(channel=CHANNEL)
CLICK = (program(CLICK_PROGRAM, CHANNEL), NOTE, 0.01, off(channel=CHANNEL))
QUIET = "e80-equalizer level=32"


def e80(text):
    data = raw(text)
    return data_set(data[:4], data[4:], E80_MODEL)


def usual(kind):
    return Effect(kind.number, kind.defaults())


def loaded(effect):
    if effect.kind.is_insertion:
        return inserted(effect)
    return list(effect_messages(SEND_SLOTS[f"band-{effect.kind.family}"], effect))


def shared(place, text):
    return list(effect_messages(SEND_SLOTS[place], parse_any_effect(text)))


def heard(*score, port=Port.KEYBOARD, seconds=0.3):
    return play(*score, port=port, synth=band_synth(), seconds=seconds)


def change_db(*score, port=Port.KEYBOARD):
    return level_db(between(heard(*score, NOTE, port=port), 0.1)) - level_db(
        between(heard(NOTE, port=port), 0.1)
    )


def returned(place, text, *score, seconds=1.0):
    """What the chorus or reverb adds to the sound."""
    send, port = 91 if "reverb" in place else 93, Port.KEYBOARD if "keys" in place else Port.SONG
    wet = heard(shared(place, text), cc(send, 127, CHANNEL), *score, port=port, seconds=seconds)
    return wet - heard(*score, port=port, seconds=seconds)


def test_each_type_fits_its_slot_at_the_highest_rate():
    for kind in TYPES:
        words = effect_words(usual(kind), MAX_RATE_HZ)
        assert words[1] <= POOL_FRAMES, kind.name
        assert word_of(SLOT_SETTINGS, "ring_frames") + len(words) == SLOT_SETTINGS.itemsize // 8, kind.name


def test_every_parameter_reaches_the_stages():
    """With all that is off at first switched on, or else as it is. No audio is needed for this."""

    class Block:
        def __init__(self, effect):
            self.effect = lambda: effect

    def words(kind, data):
        effect = Effect(kind.number, tuple(data))
        return effect_words(effect, RATE_HZ) if kind.is_insertion else send_words(Block(effect), RATE_HZ, 120)

    def matters(kind, row, data):
        ends = (
            [*data[: row.number - 1], end, *data[row.number :]] for end in (row.scale.low, row.scale.high)
        )
        return words(kind, next(ends)) != words(kind, next(ends))

    for kind in TYPES:
        highest = [row.scale.high * (row.name != "brake") for row in kind.parameters]
        idle = [
            r.name
            for r in kind.parameters
            if not (matters(kind, r, kind.defaults()) or matters(kind, r, highest))
        ]
        assert not idle, kind.name


def test_every_insertion_type_is_heard_at_about_the_level_of_its_part():
    def played(*setup):
        synth = Synth([standard_bank()], 16000, polyphony=4)
        synth.keep_time(0, 250)
        return play(*setup, program(SAW_PROGRAM), cc(91, 0), on(48, 90), on(64, 90), synth=synth, seconds=0.6)

    dry, flat = played(), ("e80-equalizer", "e80-spectrum", "e80-gate")
    for kind in (kind for kind in TYPES if kind.is_insertion):
        wet = played(inserted(kind.name + " time=1/8" * ("time-control" in kind.name)))
        assert -12 < level_db(wet) - level_db(dry) < 7, kind.name
        assert kind.name in flat or level_db(wet - dry) > level_db(dry) - 35, kind.name


@pytest.mark.parametrize("rate_hz", [8000, 48000])
def test_no_setting_blows_up(rate_hz):
    chance, synth = random.Random(rate_hz), Synth([standard_bank()], rate_hz, stems=True)
    play(program(NOISE_PROGRAM), cc(7, 8), cc(93, 127), on(), synth=synth, seconds=0)
    for kind in TYPES:
        for tempo_bpm, pick in ((20, min), (250, max), (120, chance.choice)):
            synth.keep_time(0, tempo_bpm)
            ends = (
                (r.scale.low, r.scale.high, -22 if r.scale.has_notes else r.default) for r in kind.parameters
            )
            effect = Effect(kind.number, tuple(map(pick, ends)))
            assert np.abs(play(loaded(effect), off(), on(), synth=synth, seconds=0.04)).max() < 0.7, str(
                effect
            )
    play(off(), GS_RESET, synth=synth, seconds=0)
    assert not np.isnan(synth.render(rate_hz // 10)).any()


@pytest.mark.parametrize("name", ["gate", "slicer", "infinite-phaser", "sympathetic-resonance", "hall"])
def test_no_new_stage_holds_a_denormal_number_when_its_part_falls_silent(name):
    effect, synth = parse_any_effect(name), Synth([standard_bank()], 8000)
    play(loaded(effect), on(), 0.2, cc(11, 0), synth=synth, seconds=30)
    assert not denormals(
        synth._state["slots"][0, 0 if effect.kind.is_insertion else SEND_SLOTS["band-reverb"]]
    )


@pytest.mark.parametrize(
    ("page", "choice", "switch", "port"),
    [("02", 0, "0A", 1), ("08", 1, "0B", 1), ("72", 3, "35", 0), ("74", 4, "36", 0), ("76", 5, "37", 0)],
)
def test_each_block_by_its_own_messages(page, choice, switch, port):
    """Type 1 is the equalizer, and its eleventh slot the level."""
    routed = output_message(Port(port), CHANNEL, 0x20, bytes((0, choice)))
    score = [e80(f"10 00 {page} 00 01"), e80(f"10 00 {page} 39 08 00 02 00"), routed]
    assert change_db(score, port=port) == pytest.approx(-12, abs=0.1)
    assert change_db(score, e80(f"01 00 00 {switch} 00"), port=port) == pytest.approx(0, abs=0.01)
    assert change_db(score, GS_RESET, routed, cc(91, 0, CHANNEL), port=port) == pytest.approx(
        -12 * port, abs=0.1
    )


def test_a_ring_modulator_that_is_turned_down_while_a_note_holds_it_down_stays_calm():
    held, lowered = (f"ring-modulator sense=127 polarity=down frequency={data}" for data in (127, 0))
    audio = through(held, on(), 0.1, inserted(lowered)[2])
    assert np.abs(audio).max() < 2.1 * np.abs(through(None, on())).max()


def test_a_slot_has_the_type_that_was_chosen_last():
    gs_type, e80_type = (inserted(name, channel=CHANNEL) for name in ("tremolo depth=0 level=64", QUIET))
    assert change_db(gs_type, e80_type, port=Port.SONG) == pytest.approx(-12, abs=0.1)
    assert change_db(e80_type, gs_type, port=Port.SONG) == pytest.approx(-6, abs=0.1)
    assert change_db(gs_type, e80("10 00 72 00 00"), port=Port.SONG) == pytest.approx(0, abs=0.01)


def test_the_dry_level_leaves_the_sends_as_they_are():
    setup = inserted("e80-equalizer", 3, CHANNEL, Port.KEYBOARD)
    assert change_db(setup, e80("10 00 02 01 20")) == pytest.approx(-12, abs=0.1)
    assert not is_heard(heard(setup, e80("10 00 02 01 00"), NOTE))
    for sends in ("7F 00", "00 7F"):
        assert is_heard(heard(setup, e80(f"10 00 02 01 00 {sends}"), NOTE))


@pytest.mark.parametrize(
    ("source", "move"),
    [(16, cc(16, 127, 3)), (32, cc(33, 127, 3)), (95, pitch_bend(3, 16383)), (96, raw("D3 7F")),
     (97, cc(1, 127, 3)), (100, cc(4, 127, 3))],
)  # fmt: skip
def test_a_control_source_moves_its_target(source, move):
    """The fourth control, a quarter of the way up, on the equalizer's third target, which is its level."""
    setup = [
        *inserted(QUIET, 3, CHANNEL, Port.KEYBOARD),
        block_message(3, 0x0B, bytes((source, 0x50, 0, 0, 0, 3))),
    ]
    assert change_db(setup, move) - change_db(setup) == pytest.approx(6, abs=0.2)


def test_a_pedal_switches_the_rotary_speaker_by_name():
    audio = through("e80-rotary low-level=0 high-accel=15 cc67=speed", cc(67, 127), on(81), seconds=2)
    assert wobble_hz(pitch_track(between(audio, 0.7)[:, 0])) == pytest.approx(7, abs=0.1)


@pytest.mark.parametrize("place", SEND_SLOTS)
def test_a_chorus_or_reverb_is_only_for_its_own_group(place):
    effect = "hall" if "reverb" in place else "send-delay left=20"
    own = Port.KEYBOARD if "keys" in place else Port.SONG
    for port in Port:
        score = (cc(91, 127, CHANNEL), cc(93, 127, CHANNEL), *CLICK)
        difference = heard(shared(place, effect), *score, port=port) - heard(*score, port=port)
        assert (level_db(difference) > -120) == (port is own)


def test_a_part_can_take_the_other_groups_reverb():
    score = (shared("keys-reverb", "no-reverb"), cc(91, 127, CHANNEL), *CLICK)
    assert not is_heard(between(heard(*score), 0.05))
    assert is_heard(between(heard(output_message(Port.KEYBOARD, CHANNEL, 0x20, b"\x03"), *score), 0.05))
    to_keys = output_message(Port.SONG, CHANNEL, 0x20, b"\x01")
    assert not is_heard(between(heard(to_keys, *score, port=Port.SONG), 0.05))


def test_a_part_in_a_slot_has_its_groups_reverb():
    score = (inserted("e80-equalizer", 3, CHANNEL, Port.KEYBOARD), cc(91, 127, CHANNEL), *CLICK)
    assert is_heard(between(heard(shared("band-reverb", "no-reverb"), *score), 0.05))
    assert not is_heard(between(heard(shared("keys-reverb", "no-reverb"), *score), 0.05))


@pytest.mark.parametrize(
    ("text", "seconds"), [("hall time=40", 1), ("plate time=68", 1.61), ("room time=40", 0.45)]
)
def test_a_reverb_has_its_decay_time(text, seconds):
    tail = returned("keys-reverb", f"{text} high-damp-gain=0", *CLICK, seconds=1.5 * seconds)
    assert decay_seconds(tail) == pytest.approx(seconds, rel=0.12)


def test_a_reverbs_pre_delay_damping_and_level():
    def tail(settings):
        return returned("band-reverb", f"hall {settings}", *CLICK, seconds=0.6)

    assert (onset_frame(tail("pre-delay=90")) - onset_frame(tail("pre-delay=10"))) / RATE_HZ == pytest.approx(
        0.08, abs=0.001
    )
    plain, dull, thin = (
        brightness_hz(between(tail(text), 0.4))
        for text in (
            "high-damp-gain=0",
            "high-damp-gain=-36",
            "high-damp-gain=0 low-damp-gain=-36 low-damp-freq=4000",
        )
    )
    assert 1.2 * dull < plain < thin / 1.2
    assert level_db(tail("level=64")) - level_db(tail("level=32")) == pytest.approx(6, abs=0.1)


@pytest.mark.parametrize("text", ["hall", "room", "plate", "send-reverb", "gm2-reverb"])
def test_each_reverb_is_about_as_loud_as_the_gs_one(text):
    score = (program(SAW_PROGRAM, CHANNEL), *(on(key, 80, CHANNEL) for key in (48, 57, 64)))
    ours, standard = (level_db(returned("keys-reverb", each, *score)) for each in (text, "standard"))
    assert ours == pytest.approx(standard, abs=4)


def test_the_choruses_rates_and_the_delays_notes():
    for text, hz in (("send-chorus rate=1/4 feedback=0", 2), ("gm2-chorus rate=25 feedback=0", 3.05)):
        audio = between(returned("keys-chorus", text, NOTE, seconds=2), 0.2)
        assert wobble_hz(pitch_track(audio[:, 0])) == pytest.approx(hz, abs=0.06)
    echo, click = returned("band-chorus", "send-delay centre-level=0", *CLICK), heard(*CLICK)
    assert (np.abs(echo).argmax(axis=0) - np.abs(click).argmax(axis=0)) / RATE_HZ == pytest.approx(
        [1 / 6, 1 / 3], abs=0.0001
    )


def test_a_chorus_goes_to_the_mix_to_the_reverb_or_to_both():
    main, reverb, both = (
        returned("keys-chorus", f"send-chorus output={output}", *CLICK, seconds=0.5)
        for output in ("main", "reverb", "both")
    )
    assert not is_heard(between(main, 0.2))
    assert is_heard(between(reverb, 0.1))
    assert np.allclose(main + reverb, both, atol=1e-5)


def test_a_level_alone_brings_the_usual_type_and_a_reset_spares_the_keyboards():
    score = (cc(91, 127, CHANNEL), *CLICK)
    assert np.array_equal(
        heard(e80("10 00 06 01 7F"), *score), heard(shared("keys-reverb", "hall level=127"), *score)
    )
    silenced = shared("keys-reverb", "no-reverb") + shared("band-reverb", "no-reverb") + [GS_RESET]
    assert not is_heard(between(heard(silenced, *score), 0.05))
    assert is_heard(between(heard(silenced, *score, port=Port.SONG), 0.05))


def test_the_blocks_go_to_sleep():
    synth = band_synth()
    setup = shared("band-reverb", "room time=20") + shared("band-chorus", "send-chorus") + inserted("slicer")
    play(setup, cc(91, 127), cc(93, 127), on(), 0.1, off(), synth=synth, seconds=1.5)
    assert synth.is_silent
