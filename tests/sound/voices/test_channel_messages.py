import numpy as np
import pytest

from arranger.gs.module.drum_origins import PLAIN_KIT, STANDARD_KIT
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import data_set, to_nibbles
from arranger.midi.messages import Port, pitch_bend
from tests.sound import bank_files as bank
from tests.sound.listening import (
    balance_db,
    between,
    click_db,
    is_heard,
    key_level_db,
    level_db,
    pitch,
    pitch_track,
    track,
)
from tests.sound.playing import DRUMS, GS_RESET, cc, gs, new_synth, nrpn, off, on, play, program, raw, rpn

# A reset turns the reverb send up again.
RESET = [GS_RESET, gs("reverb_level", 0)]


def keys_heard(audio, keys=(60, 64, 67, 69, 72)):
    return [key for key in keys if key_level_db(audio, key) > -70]


def test_bank_select_waits_for_the_program_change():
    audio = play(cc(0, 8), on(), 0.2, off(), program(0), on())
    assert [round(pitch(between(audio, *span))) for span in ((0, 0.2), (0.25, 0.5))] == [69, 81]


@pytest.mark.parametrize(
    ("msb", "lsb", "heard"),
    [
        (8, 0, 81),
        (11, 0, 81),
        (24, 0, 69),
        (127, 0, 69),
        (8, 2, 81),
        (8, 0x40, 69),
        (121, 1, 81),
        (121, 9, 69),
    ],
)
def test_a_missing_variation_falls_back(msb, lsb, heard):
    assert round(pitch(play(cc(0, msb), cc(32, lsb), program(0), on()))) == heard


def test_a_missing_program_plays_the_first_sound_with_one_warning():
    synth = new_synth()
    assert round(pitch(play(program(50), on(), on(), synth=synth))) == 69
    assert synth.warnings == ["the sound bank has no program 51 in bank 0, so its first sound plays instead."]


def test_the_e_600_hears_only_its_own_bank_lsbs():
    synth = new_synth()
    synth.set_model("e-600")
    assert round(pitch(play(cc(0, 121), cc(32, 1), program(0), on(), synth=synth))) == 69


@pytest.mark.parametrize(
    ("score", "channel", "is_kit"),
    [
        ([cc(0, 120), program(0)], 0, True),
        ([cc(0, 120), program(0), cc(0, 121), program(0)], 0, False),
        ([cc(0, 120), program(0), cc(0, 0), program(0)], 0, False),
        ([cc(0, 0, DRUMS), cc(32, 0, DRUMS), program(0, DRUMS)], DRUMS, True),
        ([cc(0, 121, DRUMS), program(0, DRUMS)], DRUMS, False),
        ([program(bank.SAW_PROGRAM), gs("rhythm", 2)], 0, True),
        ([gs("rhythm", 2), cc(0, 0), program(0)], 0, True),
        ([gs("rhythm", 0, channel=DRUMS)], DRUMS, False),
        ([Reset.GM_ON.value, cc(0, 120), program(0)], 0, False),
        ([Reset.GM2_ON.value, cc(0, 120), program(0)], 0, True),
        ([Reset.GM_ON.value, Reset.XG_ON.value, cc(0, 127), program(0)], 0, True),
        ([Reset.XG_ON.value, cc(0, 127), program(0), cc(0, 0), program(0)], 0, False),
        ([Reset.XG_ON.value, raw("F0 43 10 4C 08 00 07 02 F7")], 0, True),
        ([Reset.XG_ON.value, raw("F0 43 10 4C 08 09 07 00 F7")], DRUMS, False),
        ([GS_RESET, cc(0, 127), program(0)], 0, False),
        ([gs("rhythm", 1), GS_RESET], 0, False),
    ],
)
def test_which_parts_are_kits(score, channel, is_kit):
    audio = play(*score, gs("reverb_level", 0), on(channel=channel), 0.1, off(channel=channel))
    assert is_heard(between(audio, 0, 0.1))
    assert is_heard(between(audio, 0.2)) == is_kit


@pytest.mark.parametrize(("kit", "heard"), [(8, 81), (11, 81), (40, 69)])
def test_a_missing_kit_falls_back(kit, heard):
    assert round(pitch(play(program(kit, DRUMS), on(channel=DRUMS)))) == heard


def test_xg_sound_effects_are_the_sfx_kit_or_silence_but_never_a_piano():
    assert round(pitch(play(Reset.XG_ON.value, cc(0, 126), program(0), on()))) == 76
    assert not play(Reset.XG_ON.value, cc(0, 64), program(0), on()).any()


@pytest.mark.parametrize("quiet", [cc(7, 0), cc(11, 0)])
def test_a_volume_of_0_is_silence_and_the_note_outlives_it(quiet):
    audio = play(on(), 0.1, quiet, 0.3, cc(7, 100), cc(11, 127))
    assert not between(audio, 0.2, 0.29).any()
    assert is_heard(between(audio, 0.35))
    assert click_db(between(audio, 0.05)) < -35


def test_pan_keeps_the_power_and_reaches_both_ends():
    sounds = [play(cc(10, pan), on()) for pan in (0, 32, 64, 127)]
    assert np.ptp([level_db(audio) for audio in sounds]) < 0.01
    assert [np.sign(round(balance_db(audio), 3)) for audio in sounds] == [-1, -1, 0, 1]
    assert not is_heard(sounds[0][:, 1])
    assert not is_heard(sounds[3][:, 0])


def test_random_pan_moves_from_note_to_note():
    score = [step for number in range(8) for step in (number / 10, on(), number / 10 + 0.05, off())]
    assert np.ptp(track(balance_db, play(gs("pan", 0), *score, seconds=0.8), 0.1)) > 10


def test_hold_keeps_notes_until_it_is_lifted():
    audio = play(on(60), cc(64, 127), on(64), 0.1, off(60), off(64), 0.3, on(67), cc(64, 0))
    assert keys_heard(between(audio, 0.15, 0.3)) == [60, 64]
    assert keys_heard(between(audio, 0.35)) == [67]


def test_a_quick_change_of_pedal_clears_the_old_notes():
    audio = play(cc(64, 127), on(60), 0.1, off(60), 0.2, cc(64, 0), cc(64, 127), on(64))
    assert keys_heard(between(audio, 0.3)) == [64]


def test_sostenuto_keeps_only_the_keys_that_were_down():
    audio = play(on(60), 0.05, cc(66, 127), on(64), 0.1, off(60), off(64), 0.3, cc(66, 0))
    assert keys_heard(between(audio, 0.15, 0.3)) == [60]
    assert not is_heard(between(audio, 0.35))


def test_hold_2_freezes_a_dying_note():
    audio = play(program(bank.PLUCK_PROGRAM), on(), 0.1, cc(69, 127), off(), 0.4, cc(69, 0))
    assert level_db(between(audio, 0.3, 0.4)) == pytest.approx(level_db(between(audio, 0.1, 0.2)), abs=0.1)
    assert not is_heard(between(audio, 0.45))


@pytest.mark.parametrize("control", [123, 124, 125])
def test_all_notes_off_leaves_pedalled_notes(control):
    audio = play(on(60), cc(66, 127), on(64), 0.1, cc(control, 0))
    assert keys_heard(between(audio, 0.2)) == [60]


@pytest.mark.parametrize("control", [120, 126, 127])
def test_all_sound_off_ends_even_pedalled_notes_with_no_click(control):
    audio = play(program(bank.PAD_PROGRAM), cc(64, 127), on(), 0.1, cc(control, 0))
    assert not between(audio, 0.115).any()
    assert click_db(between(audio, 0.05)) < -40


def test_reset_all_controllers_resets_the_documented_list():
    routes = [gs("channel_pressure_pitch", 0x45), gs("key_pressure_pitch", 0x45), cc(5, 100)]
    moved = [pitch_bend(0, 0), raw("A0 45 7F"), raw("D0 7F"), cc(1, 127), cc(11, 9), rpn(1, 0x40)]
    pedals = [cc(control, 127) for control in (64, 65, 66, 67)]
    played = (0.1, on(60), off(60), 0.2, on(), 0.4, off())
    assert np.array_equal(play(routes, *moved, pedals, cc(121, 0), cc(6, 0), *played), play(routes, *played))


def test_reset_all_controllers_leaves_the_rest():
    kept = [
        program(bank.SAW_PROGRAM),
        cc(7, 60),
        cc(10, 20),
        cc(91, 90),
        cc(93, 50),
        cc(74, 40),
        rpn(1, 0x50),
    ]
    assert np.array_equal(play(*kept, cc(121, 0), on()), play(*kept, on()))


@pytest.mark.parametrize("pedal", [64, 66, 69])
@pytest.mark.parametrize("ending", [[cc(121, 0)], [gs("rx_channel", 5)], RESET])
def test_no_pedalled_note_is_left_hanging(pedal, ending):
    assert not is_heard(between(play(on(), 0.05, cc(pedal, 127), off(), 0.1, ending), 0.2))


def test_notes_and_pedals_are_released_after_their_switches_go_off():
    switches = [gs(name, 0) for name in ("rx_note", "rx_hold", "rx_control", "high_key")]
    assert not is_heard(between(play(cc(64, 127), on(), 0.1, switches, off(), cc(64, 0)), 0.2))


def test_mono_returns_to_the_key_that_is_still_down():
    audio = play(cc(126, 1), on(60), 0.1, on(64), 0.3, off(64), 0.5, off(60), seconds=0.7)
    assert [keys_heard(between(audio, start, start + 0.15)) for start in (0.13, 0.33, 0.53)] == [
        [64],
        [60],
        [],
    ]


def test_mono_with_portamento_slurs_without_a_new_attack():
    audio = play(program(bank.PLUCK_PROGRAM), cc(126, 1), cc(65, 127), cc(5, 40), on(60), 0.2, on(67))
    assert (np.diff(track(level_db, audio, 0.05)) < 0).all()
    assert pitch(between(audio, 0.35)) == pytest.approx(67, abs=0.01)


def test_portamento_glides_from_the_last_key_at_a_steady_speed():
    glide = pitch_track(play(cc(65, 127), cc(5, 64), on(60), 0.1, off(60), 0.2, on(72), seconds=1))
    assert glide[[303, 509, 900]] == pytest.approx([62, 66, 72], abs=0.06)


@pytest.mark.parametrize(
    ("score", "heard"),
    [
        ([rpn(0, 12), pitch_bend(0, 0)], 57),
        ([rpn(0, 99), pitch_bend(0, 0)], 45),
        ([rpn(1, 0)], 68),
        ([rpn(2, 0x47)], 76),
        ([rpn(2, 0x47), rpn(1, 0x60), gs("master_tune", 0x400 - 200)], 76.3),
        ([raw("F0 7F 7F 04 03 00 60 F7")], 69.5),
        ([raw("F0 7F 7F 04 04 00 3E F7")], 67),
        ([raw("F0 7E 7F 08 08 00 00 01" + " 40" * 9 + " 54 40 40 F7")], 69.2),
        ([raw("F0 7E 7F 08 08 03 7F 7E" + " 54" * 12 + " F7")], 69),
        ([raw("F0 7F 7F 09 01 00 00 42 F7"), raw("D0 7F")], 71),
        ([raw("F0 7F 7F 09 03 00 04 00 3C F7"), cc(4, 127)], 65),
        ([raw("F0 41 11 42 12 40 00 05 45 76 F7")], 69),
        ([raw("F0 41 7F 42 12 40 00 05 45 76 F7")], 74),
        ([raw("F0 41 10 42 12 40 00 05 45 77 F7")], 69),
    ],
)
def test_tunings(score, heard):
    assert pitch(play(*score, on())) == pytest.approx(heard, abs=0.01)


def test_rpn_5_sets_the_depth_of_the_wheel():
    assert np.ptp(pitch_track(play(rpn(5, 1, 64), cc(1, 127), on()))) / 2 == pytest.approx(1.5, abs=0.08)


def test_a_note_ends_although_the_key_shift_has_changed():
    assert not is_heard(between(play(on(), 0.1, gs("key_shift", 0x45), off()), 0.2))


def test_key_pressure_moves_only_its_own_key():
    audio = play(gs("key_pressure_pitch", 0x43), on(60), on(64), raw("A0 40 7F"))
    assert keys_heard(between(audio, 0.1)) == [60, 67]


@pytest.mark.parametrize(
    ("name", "control", "lsb"),
    [
        ("vibrato_rate", 76, 0x08),
        ("vibrato_depth", 77, 0x09),
        ("vibrato_delay", 78, 0x0A),
        ("cutoff", 74, 0x20),
        ("resonance", 71, 0x21),
        ("attack", 73, 0x63),
        ("decay", 75, 0x64),
        ("release", 72, 0x66),
    ],
)
def test_a_tone_controller_and_its_nrpn_are_the_gs_parameter(name, control, lsb):
    def sound(*change):
        setup = [*RESET, program(bank.PLUCK_PROGRAM), cc(1, 60), cc(74, 20)]
        return play(setup, *change, on(), 0.3, off())

    assert not np.array_equal(sound(gs(name, 100)), sound())
    assert np.array_equal(sound(cc(control, 100)), sound(gs(name, 100)))
    assert np.array_equal(sound(nrpn(1, lsb, 100)), sound(gs(name, 100)))


@pytest.mark.parametrize(
    ("msb", "name", "value"),
    [
        (0x18, "drum_play_note", 66),
        (0x1A, "drum_level", 70),
        (0x1C, "drum_pan", 70),
        (0x1D, "drum_reverb", 70),
        (0x1E, "drum_chorus", 70),
    ],
)
def test_a_drum_nrpn_is_the_gs_parameter_until_the_kit_changes(msb, name, value):
    def sound(*change):
        return play(GS_RESET, cc(93, 90, DRUMS), *change, on(channel=DRUMS))

    assert not np.array_equal(sound(gs(name, value, key=69)), sound())
    assert np.array_equal(sound(nrpn(msb, 69, 70, DRUMS)), sound(gs(name, value, key=69)))
    assert np.array_equal(sound(nrpn(msb, 69, 70, DRUMS), program(0, DRUMS)), sound())


@pytest.mark.parametrize(
    ("message", "name", "value"),
    [
        ("04 01 00 50", "master_volume", 0x50),
        ("04 05 01 01 01 01 01 00 08", "reverb_macro", 5),
        ("04 05 01 01 01 01 01 01 20", "reverb_time", 0x20),
        ("04 05 01 01 01 01 02 00 05", "chorus_macro", 5),
        ("04 05 01 01 01 01 02 01 30", "chorus_rate", 0x30),
        ("04 05 01 01 01 01 02 02 30", "chorus_depth", 0x30),
        ("04 05 01 01 01 01 02 03 30", "chorus_feedback", 0x30),
        ("04 05 01 01 01 01 02 04 30", "chorus_to_reverb", 0x30),
        *(
            (f"09 01 00 0{number} 50", f"channel_pressure_{to}", 0x50)
            for number, to in enumerate(
                ("pitch", "cutoff", "amplitude", "lfo1_pitch", "lfo1_cutoff", "lfo1_amplitude")
            )
        ),
    ],
)
def test_a_gm2_message_is_the_gs_parameter(message, name, value):
    def sound(*change):
        return play(program(bank.SAW_PROGRAM), cc(91, 90), cc(93, 90), raw("D0 7F"), *change, on())

    assert not np.array_equal(sound(gs(name, value)), sound())
    assert np.array_equal(sound(raw(f"F0 7F 7F {message} F7")), sound(gs(name, value)))


@pytest.mark.parametrize("reset", Reset)
def test_a_reset_stops_the_song_parts_and_leaves_the_keyboard_parts(reset):
    synth = new_synth()
    synth.send(0, Port.KEYBOARD, gs("key_shift", 0x43, channel=3, port=Port.KEYBOARD))
    synth.send(0, Port.KEYBOARD, on(64, channel=3))
    audio = play(gs("key_shift", 0x44), on(60), 0.1, reset.value, cc(91, 0), 0.2, on(72), synth=synth)
    assert keys_heard(between(audio, 0.25)) == [67, 72]


def test_two_parts_can_share_a_channel():
    assert keys_heard(play(gs("rx_channel", 0, channel=1), gs("key_shift", 0x44, channel=1), on(60))) == [
        60,
        64,
    ]


def test_a_closed_hi_hat_chokes_the_open_one_at_once_with_no_click():
    audio = play(gs("drum_level", 0, key=42), on(46, channel=DRUMS), 0.1, on(42, channel=DRUMS))
    assert not between(audio, 0.11).any()
    assert click_db(between(audio, 0.05)) < -40


def test_a_group_acts_within_one_part():
    audio = play(gs("rhythm", 1), gs("drum_level", 0, key=42), on(46, channel=DRUMS), 0.1, on(42))
    assert is_heard(between(audio, 0.2))


def test_a_cymbal_rings_on_under_its_next_stroke():
    audio = play(on(49, channel=DRUMS), 0.1, on(49, 10, DRUMS))
    assert level_db(between(audio, 0.2)) == pytest.approx(level_db(between(audio, 0, 0.1)), abs=0.5)


def test_the_sfx_kit_obeys_note_offs():
    assert not is_heard(between(play(program(56, DRUMS), on(channel=DRUMS), 0.1, off(channel=DRUMS)), 0.2))


def test_a_note_whose_off_comes_with_its_on_is_heard():
    assert is_heard(play(on(), off()))


@pytest.mark.parametrize("assign_mode", [0, 1, 2])
def test_a_note_off_ends_only_the_oldest_stroke_of_its_key(assign_mode):
    overlapped = play(gs("assign_mode", assign_mode), on(), 0.2, on(velocity=64), 0.201, off(), 0.4, off())
    alone = play(0.2, on(velocity=64), 0.4, off())
    assert level_db(between(overlapped, 0.3, 0.4)) == pytest.approx(
        level_db(between(alone, 0.3, 0.4)), abs=0.1
    )
    assert not between(overlapped, 0.45).any()


def test_the_end_of_a_stroke_that_has_died_away_spares_the_next_one():
    audio = play(program(4), on(), 0.2, program(0), on(), 0.21, off())
    assert is_heard(between(audio, 0.4))


@pytest.mark.parametrize(("key", "note", "semitones"), [(41, 48, 0), (41, 50, 2), (58, 84, 0), (29, 0, 0)])
def test_a_dumped_play_note_counts_from_the_one_that_a_real_kit_has(key, note, semitones):
    def sound(*change):
        return play(GS_RESET, *change, on(key, channel=DRUMS))

    dumped = sound(data_set(bytes((0x49, 0, 2 * key)), bytes(divmod(note, 16))))
    assert np.array_equal(dumped, sound(nrpn(0x18, key, 64 + semitones, DRUMS)))
    assert np.array_equal(dumped, sound()) == (semitones == 0)


def dumped_kit(kit, **changes):
    """The packets of its play notes, levels and pans, with the changes made to key 69."""
    for page, name in ((0, "drum_play_note"), (2, "drum_level"), (6, "drum_pan")):
        table = bytearray(kit[name])
        table[69] = changes.get(name, table[69])
        yield data_set(bytes((0x49, page, 0)), to_nibbles(table[:64]))
        yield data_set(bytes((0x49, page + 1, 0)), to_nibbles(table[64:]))


@pytest.mark.parametrize("kit", [STANDARD_KIT, PLAIN_KIT], ids=["a real module's", "the first release's"])
def test_a_dump_of_an_unedited_kit_changes_no_drum(kit):
    strokes = [on(key, channel=DRUMS) for key in (41, 44, 55, 69, 71)]
    assert np.array_equal(play(GS_RESET, *dumped_kit(kit), *strokes), play(GS_RESET, *strokes))


def test_a_dumped_level_and_pan_count_from_a_real_kits_until_the_kit_changes():
    def sound(*change):
        return play(GS_RESET, cc(91, 0, DRUMS), *change, on(69, channel=DRUMS))

    # A real cabasa is at level 95 and pan 29.
    for level, change_db in ((48, -11.9), (127, 5.0)):
        edited = sound(*dumped_kit(STANDARD_KIT, drum_level=level))
        assert level_db(edited) - level_db(sound()) == pytest.approx(change_db, abs=0.1)
    for pan, plain_pan in ((1, 1), (127, 127), (43, 73)):
        edited = sound(*dumped_kit(STANDARD_KIT, drum_pan=pan))
        assert np.allclose(edited, sound(nrpn(0x1C, 69, plain_pan, DRUMS)))
    softer = nrpn(0x1A, 69, 95, DRUMS)
    assert level_db(sound(softer)) - level_db(sound()) == pytest.approx(-5.0, abs=0.1)
    assert np.array_equal(sound(*dumped_kit(STANDARD_KIT), program(0, DRUMS), softer), sound(softer))
