"""Every type and parameter of the insertion effects, and the slots that hold them."""

import random

import numpy as np
import pytest

from arranger.gs.effects import effect_memory as memory
from arranger.gs.effects.effect_types import Effect, effect_types, parse_effect
from arranger.gs.effects.equalizer import Gains
from arranger.gs.module.effect_addresses import output_message, routing_message, slot_message
from arranger.gs.module.replies import GsResponder
from arranger.midi.exclusive.sysex import E80_MODEL, data_set
from arranger.midi.messages import Port, pitch_bend
from arranger.sound.effects.effect_wiring import effect_words
from arranger.sound.memory.layout import MAX_RATE_HZ
from arranger.sound.memory.records import word_of
from arranger.sound.memory.stage_layout import POOL_FRAMES, SLOT_SETTINGS
from arranger.sound.synth import Synth
from tests.midi.requests import data_request
from tests.sound.bank_files import NOISE_PROGRAM, SAW_PROGRAM
from tests.sound.effect_playing import band_synth, inserted, through
from tests.sound.listening import between, click_db, denormals, is_heard, level_db
from tests.sound.playing import GS_RESET, cc, off, on, play, program, raw, standard_bank

TYPES = list(effect_types().values())
NAMES = [kind.name for kind in TYPES]
# Switches on whatever is off at first, and puts it within earshot.
AWAKE = {
    "filter": 1,
    "cutoff": 64,
    "radio-detune": 64,
    "cf-type": 1,
    "cf-feedback": 90,
    "sense": 64,
    "dly-time": 40,
    "high-gain": 70,
}
FAST = {"speed": 127, "rt-speed": 127}
QUIET_EFFECT = "tremolo depth=0 level=32"


def with_data(kind, settings):
    data = bytearray(kind.defaults())
    for row in kind.parameters:
        data[row.number - 1] = settings.get(row.name, data[row.number - 1])
    return Effect(kind.number, bytes(data))


def slot_level_db(*score, **options):
    wet, dry = (
        between(play(*steps, on(channel=3), synth=band_synth(), **options), 0.1) for steps in (score, ())
    )
    return level_db(wet) - level_db(dry)


def test_there_are_54_types_and_each_fits_its_slot():
    assert len(set(NAMES)) == 54
    for kind in TYPES:
        words = effect_words(Effect(kind.number, kind.defaults()), MAX_RATE_HZ)
        assert words[1] <= POOL_FRAMES
        assert len(words) + word_of(SLOT_SETTINGS, "ring_frames") == SLOT_SETTINGS.itemsize // 8


@pytest.mark.parametrize("kind", TYPES, ids=NAMES)
def test_every_parameter_changes_the_audio(kind):
    """The second half moves whatever an acceleration acts on."""

    def heard(settings):
        moved = {"speed": 127, "rt-speed": 127, "vowel": 2, "time": 40} if "accel" in str(settings) else {}
        score = (
            program(SAW_PROGRAM),
            on(45),
            on(88),
            0.15,
            off(45),
            inserted(with_data(kind, settings | moved))[1],
        )
        synth = Synth([standard_bank()], 22050, polyphony=4)
        return play(
            cc(91, 0), cc(10, 40), inserted(with_data(kind, settings)), *score, synth=synth, seconds=0.95
        )

    usual = heard(AWAKE)
    for row in kind.parameters:
        context = AWAKE | (FAST if "fast" in row.name else {})
        context |= {row.name: context.get(row.name, row.default)}
        other = row.scale.low if context[row.name] > (row.scale.low + row.scale.high) / 2 else row.scale.high
        base = heard(context) if "fast" in row.name or "accel" in row.name else usual
        assert level_db(heard(context | {row.name: other}) - base) > level_db(base) - 50, row.name


@pytest.mark.parametrize("rate_hz", [8000, 96000])
def test_no_setting_blows_up(rate_hz):
    chance, synth = random.Random(rate_hz), Synth([standard_bank()], rate_hz, stems=True)
    play(program(NOISE_PROGRAM), cc(7, 8), on(), synth=synth, seconds=0)
    for kind in TYPES:
        for choices in ((0,), (127,), (0, 127), range(128)):
            effect = Effect(kind.number, bytes(chance.choice(choices) for _ in range(20)))
            audio = play(inserted(effect), off(), on(), synth=synth, seconds=0.1)
            assert np.abs(audio).max() < 0.5, str(effect)
    play(off(), inserted("delay feedback=0"), synth=synth, seconds=8)
    assert synth.is_silent


@pytest.mark.parametrize("kind", TYPES, ids=NAMES)
def test_no_effect_holds_a_denormal_number_when_its_part_falls_silent(kind):
    """The key stays down, so the effect cannot go to sleep."""
    synth, equalizer = (
        Synth([standard_bank()], 8000),
        output_message(Port.SONG, 0, 0x32, Gains(9, -9, 9).data),
    )
    play(inserted(with_data(kind, AWAKE)), equalizer, cc(91, 0), on(), 0.2, cc(11, 0), synth=synth)
    for seconds in (0.25, 2, 12):
        synth.render(int(seconds * synth.rate_hz))
        assert not denormals(synth._state["slots"][0, 0])
        assert not denormals(synth._state["voices"][0, 0])


SMOOTH = [name for name in NAMES if not any(word in name for word in ("lo-fi", "dist", "drive", "step"))]
SMOOTH += ["super-filter", "e80-tremolo", "e80-delay", "infinite-phaser", "e80-auto-wah"]


@pytest.mark.parametrize("name", SMOOTH)
def test_a_change_of_type_does_not_click(name):
    audio = through("equalizer", on(57), 0.1003, inserted(name), 0.4003, inserted("equalizer"))
    assert click_db(between(audio, 0.05)) < -40


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("equalizer", "mid1-freq=200 mid1-gain=15 low-gain=-15 level=30"),
        ("delay balance=64 left=20 right=20", "left=300 mode=normal feedback=-80"),
        ("chorus", "pre-delay=100 depth=127 filter=high-pass"),
        ("tremolo", "wave=sine depth=127 rate=10"),
        ("phaser", "manual=8000 resonance=0"),
        ("reverb", "type=room1 time=0.2"),
        ("overdrive drive=0", "amp=off pan=60"),
    ],
)
def test_a_change_of_parameter_does_not_click(name, change):
    audio = through(name, on(57), 0.2003, inserted(f"{name} {change}")[1])
    assert click_db(between(audio, 0.1)) < -50


def test_a_part_joins_by_naming_the_slots_type():
    quiet = inserted(QUIET_EFFECT)[:2]
    assert slot_level_db(quiet, data_set(raw("40 44 23"), raw("01 25"))) == pytest.approx(-12, abs=0.1)
    assert slot_level_db(data_set(raw("40 44 23"), raw("01 25")), quiet) == pytest.approx(-12, abs=0.1)
    assert slot_level_db(quiet, data_set(raw("40 44 23"), raw("01 26"))) == 0


@pytest.mark.parametrize(
    ("slot", "choice", "switch"),
    [(0, 3, 0x35), (1, 4, 0x36), (2, 5, 0x37), (3, 0, 0x0A), (4, 1, 0x0B), (3, 2, 0x0A)],
)
def test_the_e80_routes_to_each_slot_and_switches_it(slot, choice, switch):
    score = [inserted(QUIET_EFFECT, slot)[:2], output_message(Port.SONG, 3, 0x20, bytes((0, choice)))]
    assert slot_level_db(*score) == pytest.approx(-12, abs=0.1)
    assert slot_level_db(*score, data_set(bytes((1, 0, 0, switch)), b"\0", E80_MODEL)) == pytest.approx(
        0, abs=0.01
    )


def test_a_disabled_output_is_silent():
    assert not is_heard(play(output_message(Port.SONG, 0, 0x20, b"\x02"), on()))


@pytest.mark.parametrize(
    ("port", "switch", "send"), [(0, 0x34, 91), (0, 0x33, 93), (1, 0x0E, 91), (1, 0x0D, 93)]
)
def test_the_e80_switches_each_groups_sends(port, switch, send):
    closed, note = data_set(bytes((1, 0, 0, switch)), b"\0", E80_MODEL), on(channel=3)
    assert np.array_equal(play(closed, cc(send, 127, 3), note, port=port), play(note, port=port))
    assert not np.allclose(play(cc(send, 127, 3), note, port=1 - port), play(note, port=port), atol=1e-3)


def test_depth_blends_and_sends_follow_the_effect():
    assert slot_level_db(
        inserted("tremolo level=0", channel=3), slot_message(0, memory.DEPTH, b"\x40")
    ) == pytest.approx(-6.1, abs=0.1)
    note = (on(), 0.1, off())
    for send in (slot_message(0, memory.REVERB_SEND, b"\x7f"), cc(91, 127)):
        assert is_heard(between(through("equalizer", send, *note), 0.3))
        assert not is_heard(through("equalizer level=0", send, *note))
    assert not is_heard(between(through("equalizer", *note), 0.3))
    assert not np.allclose(
        through("equalizer", slot_message(0, memory.CHORUS_SEND, b"\x7f"), *note),
        through("equalizer", *note),
        atol=0.01,
    )


@pytest.mark.parametrize(
    ("source", "move"), [(16, cc(16, 127, 3)), (0x71, raw("D3 7F")), (0x72, pitch_bend(3, 16383))]
)
def test_a_control_source_moves_its_parameter(source, move):
    setup = [
        inserted("rotary level=32", channel=3),
        slot_message(0, memory.CONTROLS + 2, bytes((source, 0x50))),
    ]
    assert slot_level_db(*setup, move) - slot_level_db(*setup) == pytest.approx(6, abs=0.7)


def test_a_reset_spares_only_the_keyboards_slot():
    assert slot_level_db(inserted(QUIET_EFFECT, channel=3), GS_RESET, cc(91, 0, 3)) == pytest.approx(
        0, abs=0.01
    )
    keys = inserted(QUIET_EFFECT, 3, 3, Port.KEYBOARD)
    assert slot_level_db(keys, GS_RESET, port=Port.KEYBOARD) == pytest.approx(-12, abs=0.1)


@pytest.mark.parametrize(("model", "drive"), [("e-600", 0x30), ("e-500", 0x4C)])
def test_a_type_brings_its_models_defaults(model, drive):
    module = GsResponder()
    module.set_model(model)
    module.receive(0, data_set(raw("40 03 00"), raw("01 11")))
    assert module.receive(0, data_request(raw("40 03 03"), 1)) == [
        (0, data_set(raw("40 03 03"), bytes((drive,))))
    ]


def test_an_unknown_type_passes_the_sound_on():
    assert slot_level_db(
        slot_message(0, 0, raw("7F 7F")), routing_message(Port.SONG, 3, 0x22, b"\x01")
    ) == pytest.approx(0, abs=0.01)


def test_a_stem_has_its_parts_effect():
    synth = band_synth(stems=True)
    for data in (*inserted(parse_effect("delay"), channel=2), on(channel=2)):
        synth.send(0, 0, data)
    mix, stems, _ = synth.render_stems(20000)
    assert is_heard(mix)
    assert np.allclose(stems[2], mix, atol=1e-6)
