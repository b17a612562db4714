"""Our JACK clients beside someone else's, on a real server."""

import time

import pytest

from arranger.live.ports.jack.callbacks import MAX_MESSAGE_BYTES, RING_BYTES
from arranger.live.ports.jack.system import JackSystem
from arranger.live.ports.midi_system import Health, PortError
from arranger.live.system.waker import Waker
from tests.live.jack import PATIENCE_S, PERIOD_FRAMES, RATE_HZ, Listener, Sender, until


@pytest.fixture
def waker():
    return Waker()


@pytest.fixture
def system(opened, waker):
    return opened(JackSystem(waker))


def test_a_message_wakes_the_sleeper_and_comes_with_its_frame(system, waker, opened):
    sender = opened(Sender("sequencer"))
    socket = system.open_input("In", "sequencer:out")
    sender.send_at((10, "F8"), (58, "F8"), (202, "90 3C 40"))
    began_s = time.monotonic()
    waker.sleep(PATIENCE_S)
    assert time.monotonic() - began_s < PATIENCE_S / 2
    arrivals = list(iter(socket.read, None))
    assert [(arrival.frame, arrival.data) for arrival in arrivals] == sender.sent
    # In proportion only, since a busy server's cycles are longer than their frames say.
    first_ns, second_ns, third_ns = (arrival.time_ns for arrival in arrivals)
    assert (third_ns - first_ns) / (second_ns - first_ns) == pytest.approx(4, rel=0.05)


def test_a_message_leaves_on_the_frame_of_its_time_and_one_without_goes_first_thing(system, opened):
    module = opened(Listener("module"))
    socket = system.open_output("Out", "module:in")

    def is_spaced():
        """A busy server stretches its cycles, so gaps are compared within one. It may take some tries."""
        already, time_ns = len(module.heard), time.perf_counter_ns() + 50_000_000
        for step in (0, 1, 4):
            socket.write(b"\xf8", time_ns + round(step * 20e9 / RATE_HZ))
        until(lambda: len(module.heard) == already + 3, "three clocks")
        first, second, third = module.frames[already:]
        return 4 < second - first < 40 and abs(third - first - 4 * (second - first)) <= 4

    until(is_spaced, "clocks that keep their spacing")
    socket.write(b"\xfa", time.perf_counter_ns() + 10**8)
    socket.write(b"\x90\x3c\x40")
    until(lambda: module.heard[-2:] == [b"\xfa", b"\x90\x3c\x40"], "both, in order")
    assert module.frames[-1] % PERIOD_FRAMES == 0


def test_nothing_is_sent_in_a_late_cycle_since_the_next_would_wipe_it_out(jack, system, opened):
    module = opened(Listener("module"))
    socket = system.open_output("Out", "module:in")

    def waits_one_cycle():
        """No message waits twice, so on a busy server it may take some tries."""
        jack.freeze()
        time.sleep(0.05)
        already, frozen_frame = len(module.heard), module.cycle_frame
        socket.write(b"\xfa")
        jack.thaw()
        until(lambda: len(module.heard) > already, "the message")
        return module.frames[-1] == frozen_frame + 2 * PERIOD_FRAMES

    until(waits_one_cycle, "a message that skips the late cycle")


def test_more_than_the_rings_hold_passes_through_whole_and_in_order(system):
    import jack

    out, back = system.open_output("Out"), system.open_input("In")
    with jack.Client("patchbay") as patchbay:
        patchbay.connect("arranger-out:Out", "arranger-in:In")
        until(lambda: out.write(b"\xfe") or back.read(), "the cable")
    dumps = [b"\xf0" + bytes([size % 128]) * size + b"\xf7" for size in range(3000, 3400)]
    assert sum(map(len, dumps)) > RING_BYTES
    for first in range(0, len(dumps), 100):
        for dump in dumps[first : first + 100]:
            out.write(dump)
        for dump in dumps[first : first + 100]:
            while (data := (back.read() or until(back.read, "a SysEx")).data) == b"\xfe":
                pass
            assert data == dump
    with pytest.raises(PortError, match="no SysEx of over"):
        out.write(bytes(MAX_MESSAGE_BYTES + 1))


def test_the_transport_is_read_with_its_bars_tempo_and_metre(system):
    import jack

    def timebase(_state, _frames, position, _is_new):
        position.valid, position.bar, position.beat, position.tick = jack.POSITION_BBT, 5, 3, 480
        position.bar_start_tick, position.beats_per_bar, position.beat_type = 46080, 6, 8
        position.ticks_per_beat, position.beats_per_minute = 1920, 132.5

    def next_that(condition):
        return until(lambda: next(filter(condition, iter(system.transport.read, None)), None), "a position")

    system.transport.follow(True)
    assert next_that(bool)[1:] == (False, 0, RATE_HZ, None)
    with jack.Client("daw") as daw:
        daw.set_timebase_callback(timebase)
        daw.transport_frame = 96_000
        daw.transport_start()
        rolling = next_that(lambda position: position.is_rolling and position.bars)
        assert rolling.bars == (5, 3, 480, 46080, 6, 8, 1920, 132.5)
        assert rolling.frame >= 96_000
        assert until(system.transport.read).frame == rolling.frame + PERIOD_FRAMES
        daw.transport_stop()
        assert next_that(lambda position: not position.is_rolling).frame > rolling.frame
    assert system.check() is Health.ALIVE


def test_a_device_that_comes_back_under_its_name_is_known_to_be_disconnected(system, opened):
    piano = opened(Sender("piano"))
    socket = system.open_input("Keys", "piano:out")
    assert socket.is_connected
    piano.close()
    opened(Sender("piano"))
    until(lambda: system.inputs() == ["piano:out"] and not socket.is_connected, "the cable to be missed")
