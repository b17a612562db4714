"""The real-time thread's work, on a simulated clock."""

import gc
import weakref
from itertools import cycle
from unittest.mock import Mock

from arranger.engine.engine import Engine
from arranger.live.masters.masters import Masters
from arranger.live.ports.midi_system import Arrival
from arranger.live.ports.ports import ROLES, Ports
from arranger.live.real_time import PAUSE_US, STEP_US, RealTime
from arranger.live.stored.preloaded_library import PreloadedLibrary
from arranger.live.system import stopwatch as stopwatch_module
from arranger.live.system.notices import Notices
from arranger.live.system.stopwatch import Stopwatch
from arranger.live.system.waker import Waker
from arranger.live.takes.recorder import Recorder
from arranger.midi.messages import Port, is_note_on, note_off, note_on
from tests.engine.test_endurance import size_in_bytes
from tests.live.fake_midi import FakeSystem
from tests.live.player import C_MAJOR, DRUM_OF_BEAT, DRUMS, F_MAJOR, G_MAJOR, UPPER, hanging, struck

HOUR_S, TICK_S, TEMPO_BPM = 3600, 20, 21


def simulated():
    """The last is a list that holds the time in microseconds."""
    time_us, notices, engine, waker = [0], Notices(), Engine(PreloadedLibrary()), Waker()
    midi = FakeSystem(inputs=["Piano 20:0"], clock_ns=lambda: time_us[0] * 1000)
    stopwatch = Stopwatch(midi.clock_ns)
    ports = Ports(None, dict.fromkeys(ROLES, ()), notices, waker, midi.opener)
    recorder = Recorder(stopwatch.now_us, notices)
    masters = Masters(stopwatch, waker, ports, notices, None)
    real_time = RealTime(engine, stopwatch, waker, ports, masters, recorder, notices, print)
    ports.open()
    stopwatch.start()
    return midi, engine, ports, recorder, real_time, time_us


def test_a_sequencers_note_waits_for_its_frame_and_a_players_key_does_not(plain_style):
    midi, engine, _, _, real_time, time_us = simulated()
    engine.command(0, "style plain")
    real_time.power_on(engine.take())
    midi["In"].arriving.append(Arrival(note_on(UPPER, 72, 100), 15_000_000))
    midi["Keys"].arriving.append(Arrival(note_on(0, 74, 100), 15_000_000))
    time_us[0] = 1000
    assert real_time.tick() == 15_000
    assert struck(midi["Out"].written, UPPER) == [74]
    assert not midi["Keys"].arriving
    assert midi["In"].arriving


def test_a_key_whose_release_never_came_is_cleared_by_playing_it_again(plain_style):
    midi, engine, _, _, real_time, time_us = simulated()
    engine.command(0, "style plain")
    real_time.power_on(engine.take())

    def play(pressed, released):
        for messages in ([note_on(0, key, 90) for key in pressed], [note_off(0, key) for key in released]):
            midi["Keys"].arriving.extend(messages)
            for _ in range(2):
                real_time.tick()
                time_us[0] += 200_000

    play((*C_MAJOR, 72), released=C_MAJOR[:2])
    assert (UPPER, 72) in hanging(midi["Out"].written)
    play((C_MAJOR[2], 72), released=(C_MAJOR[2], 72))
    play(F_MAJOR, released=())
    assert (UPPER, 72) not in hanging(midi["Out"].written)
    assert (engine.status().chord, engine.status().held_keys) == ("F", tuple(sorted(F_MAJOR)))


def test_the_band_goes_out_at_its_own_times_however_late_the_thread_wakes(plain_style):
    midi, engine, _, _, real_time, time_us = simulated()
    for command in ("style plain", "tempo 125", "start"):
        engine.command(0, command)
    real_time.power_on(engine.take())
    time_us[0] = 65_432
    real_time.tick()
    out = midi["Out"]
    timed = zip(reversed(out.written), reversed(out.times_ns), strict=False)
    assert sorted(time_ns for data, time_ns in timed if data == b"\xf8") == [0, 20e6, 40e6, 60e6]


def test_while_it_waits_for_a_chord_only_active_sensing_wakes_it(plain_style):
    _, engine, _, _, real_time, time_us = simulated()
    engine.command(0, "style plain")
    real_time.power_on(engine.take())
    wakes_us = []
    while time_us[0] < 2_000_000:
        time_us[0] = real_time.tick()
        wakes_us += [time_us[0]] * (time_us[0] > 1_000_000)
    assert wakes_us == [1_250_000, 1_500_000, 1_750_000, 2_000_000]


def test_after_the_computer_has_slept_the_band_goes_on_from_where_it_was(plain_style):
    midi, engine, _, _, real_time, time_us = simulated()
    for command in ("style plain", "start"):
        engine.command(0, command)
    real_time.power_on(engine.take())
    for time_us[0] in (100_000, HOUR_S * 10**6, HOUR_S * 10**6 + 250_000):
        real_time.tick()
    assert struck(midi["Out"].written, DRUMS) == list(DRUM_OF_BEAT[:2])


def test_a_new_synth_is_told_what_changes_while_it_is_made_ready(plain_style, monkeypatch):
    _, engine, _, _, real_time, _ = simulated()
    for command in ("style plain", "volume bass 11"):
        engine.command(0, command)
    engine.advance(1)
    real_time.power_on(engine.take())
    monkeypatch.setattr(real_time, "call", lambda job: job())
    sound = Mock()

    def change_meanwhile(_model):
        engine.command(1, "volume bass 22")
        engine.advance(2)
        real_time._dispatch(engine.take())
        real_time.tick()

    sound.set_model.side_effect = change_meanwhile
    real_time.take_sound(sound)
    real_time.tick()
    told = [call.args[0].data for call in sound.play.call_args_list]
    assert [data[2] for data in told if data[:2] == b"\xb1\x07"] == [11, 22]
    assert real_time.sound is sound


def test_it_collects_new_garbage_when_it_has_nothing_else_to_do(plain_style):
    _, engine, _, _, real_time, time_us = simulated()
    engine.command(0, "style plain")
    real_time.power_on(engine.take())
    gc.disable()
    try:
        looped = Mock()
        looped.itself, is_alive = looped, weakref.ref(looped)
        del looped
        real_time.tick()
        assert is_alive()
        time_us[0] = 250_000
        real_time.tick()
        assert not is_alive()
    finally:
        gc.enable()


def slow_sound(time_us):
    """Each message takes it 100 microseconds."""
    sound, told = Mock(), []

    def play(step):
        told.append(step)
        time_us[0] += 100

    sound.play = play
    return sound, told


def through_a_change_of_style(key):
    """What the synth is told from the bar line on, how long each step takes, and when the key goes out."""
    midi, engine, _, _, real_time, time_us = simulated()
    real_time.sound, told = slow_sound(time_us)
    for command in ("style salsa", "tempo 120", "one-touch on", "chord C", "start"):
        engine.command(0, command)
    real_time.power_on(engine.take())
    engine.command(1_000_000, "style swing")
    time_us[0] = 1_990_000
    while real_time.tick() - time_us[0] == PAUSE_US:
        pass
    told.clear()
    time_us[0], steps_us, answered = 2_000_001, [], []
    while time_us[0] < 2_050_000:
        if key and len(steps_us) == 1:
            midi["Keys"].arriving.append(Arrival(note_on(0, key, 100), time_us[0] * 1000))
        began_us, due_us = time_us[0], real_time.tick()
        steps_us.append(time_us[0] - began_us)
        answered.append(bool(struck(midi["Out"].written, UPPER)))
        time_us[0] = max(due_us, time_us[0])
    return told, steps_us, answered


def test_a_key_is_answered_in_the_middle_of_a_change_of_style():
    told, steps_us, answered = through_a_change_of_style(key=84)
    assert len(told) > 60
    assert max(steps_us) <= STEP_US
    assert answered[:2] == [False, True]
    keyboard = [step for step in told if step.port is Port.KEYBOARD]
    key_at = told.index(next(step for step in keyboard if is_note_on(step.data)))
    # The key's own sound is set before it plays.
    assert any(step.data[0] & 0xF0 == 0xC0 for step in keyboard)
    assert all(step.time_us > 2_000_000 for step in told[key_at:] if step.port is Port.KEYBOARD)


def test_the_band_is_set_up_and_plays_the_same_whether_or_not_a_key_passes_it():
    with_key, without = (through_a_change_of_style(key)[0] for key in (84, None))
    assert [s for s in with_key if s.port is Port.SONG] == [s for s in without if s.port is Port.SONG]


def test_the_sound_keeps_up_with_a_flood_that_fills_every_step(plain_style, monkeypatch):
    midi, engine, _, _, real_time, time_us = simulated()
    real_time.sound, told = slow_sound(time_us)
    engine.command(0, "style plain")
    real_time.power_on(engine.take())
    receive = engine.receive

    def slow_receive(*arguments):
        receive(*arguments)
        time_us[0] += 200

    monkeypatch.setattr(engine, "receive", slow_receive)
    midi["Keys"].arriving.extend([note_on(0, 72, 100), note_off(0, 72)] * 1000)
    told.clear()
    while midi["Keys"].arriving:
        real_time.tick()
    assert len(told) > 1700


def test_eight_hours_with_a_loose_cable_leave_no_growth_no_drift_and_no_note(plain_style, monkeypatch):
    monkeypatch.setattr(stopwatch_module, "SUSPENDED_NS", 2 * TICK_S * 10**9)
    midi, engine, ports, recorder, real_time, time_us = simulated()
    for command in ("style plain", f"tempo {TEMPO_BPM}", "send-clock off", "chord C", "start"):
        engine.command(0, command)
    real_time.power_on(engine.take())
    out, sent, sizes, held, chords = midi["Out"], [], [], (), cycle((C_MAJOR, F_MAJOR, G_MAJOR))

    for second in range(TICK_S, 8 * HOUR_S + 1, TICK_S):
        # Every two minutes the cable comes out with keys down. The last time, it stays out.
        midi.input_names = ["Piano 20:0"] if second % 120 else []
        ports.scan()
        time_us[0] = second * 1_000_000
        if midi.input_names:
            piano, released, held = midi["Piano 20:0"], held, (*next(chords), 72 + second % 23)
            piano.arriving.extend([note_off(0, key) for key in released])
            piano.arriving.extend([note_on(0, key, 1 + second % 127) for key in held])
        real_time.tick()
        recorder._write_waiting()
        if second % HOUR_S == 0:
            sent += out.written
            out.written.clear()
            sizes.append(size_in_bytes(real_time))

    # The list of notices is full in the fourth hour.
    assert max(sizes[4:]) < sizes[3] + 4000
    # The next beat falls on the very end of the eighth hour.
    assert len(struck(sent, DRUMS)) == 8 * 60 * TEMPO_BPM
    assert engine.running
    assert len(struck(sent, UPPER)) == 8 * HOUR_S // TICK_S * 5 // 6
    assert UPPER not in {channel for channel, _ in hanging(sent)}
    assert len(hanging(sent)) <= 2
