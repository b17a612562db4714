"""The real synth behind a make-believe device, whose blocks the test asks for on a simulated clock."""

import ctypes
import gc
import threading
import weakref

import numpy as np
import pytest

from arranger.engine.outputs import Beat, Sound
from arranger.errors import ArrangerError
from arranger.live import live_instrument as instrument_module
from arranger.live.audio import audio_tap, sound_out
from arranger.live.audio.audio_clock import MARGIN_S
from arranger.live.audio.audio_tap import CALLBACK
from arranger.live.audio.devices import Device, RateError
from arranger.live.stored.settings import read_settings
from arranger.live.system.notices import Notices
from arranger.midi.messages import Port
from arranger.midi.meter import Meter
from arranger.sound import machine_code
from tests.live.jack import PATIENCE_S, RATE_HZ, until
from tests.live.player import small_bank
from tests.live.test_live_instrument import give, said
from tests.sound.effect_playing import inserted

BLOCK_FRAMES = 256
RIM_SHOT = b"\x99\x25\x7f"


class FakeAudio:
    is_playing = is_plugged_in = True
    in_use = threading.Lock()
    known, name, rate_hz, now_ns = (), "card", RATE_HZ, 0

    def devices(self):
        return [self.find(None)] if self.is_plugged_in else []

    def choose_rate(self, _wanted, _rate_hz):
        return self.rate_hz

    def find(self, _wanted):
        if not self.is_plugged_in:
            raise ArrangerError("unplugged.")
        return Device(0, self.name, self.rate_hz, True)

    def check_rate(self, _device, rate_hz):
        if rate_hz != self.rate_hz:
            raise RateError("not at that rate.")

    def start(self, plan):
        self.plan = plan
        self._callback, self._userdata = CALLBACK(plan.callback_address), plan.userdata_address

    def stop(self):
        pass

    def pull_block(self):
        block = np.empty((BLOCK_FRAMES, 2), np.float32)
        self._callback(None, block.ctypes.data, BLOCK_FRAMES, None, 0, self._userdata)


@pytest.fixture
def rig(monkeypatch):
    card, notices = FakeAudio(), Notices()
    clock = ctypes.CFUNCTYPE(ctypes.c_int64)(lambda: card.now_ns)
    monkeypatch.setattr(audio_tap, "clock_address", lambda: ctypes.cast(clock, ctypes.c_void_p).value)
    sound = sound_out.SoundOut(card, None, sound_out.stage_synth([small_bank()], RATE_HZ, 64), notices)
    yield card, sound, lambda: [message.text for message in notices.after()]
    sound.close()


def onsets(rig, times_us, at_once):
    """Each hit is handed over at the first poll after its time, as the real-time thread does."""
    card, sound, _ = rig
    sound.open()
    sound.play(Sound(0, Port.SONG, b"\xb9\x5b\x00", at_once=True))
    waiting = list(times_us)
    for now_us in range(0, times_us[-1] + 100_000, 557):
        card.now_ns = now_us * 1000
        if sound.tap.frames <= now_us * RATE_HZ / 1e6:
            card.pull_block()
        sound.observe(now_us, card.now_ns)
        if waiting and waiting[0] < now_us:
            sound.play(Sound(waiting.pop(0), Port.SONG, RIM_SHOT, at_once))
    level = abs(sound.tap.read(0)[:, 0])
    loud = np.flatnonzero(level > 0.3 * level.max())
    struck_at = loud[np.diff(loud, prepend=-RATE_HZ) > RATE_HZ // 10]
    assert len(struck_at) == len(times_us)
    return struck_at - np.array(times_us) * RATE_HZ / 1e6


def test_scheduled_notes_keep_their_spacing_whatever_the_blocks(rig):
    delays = onsets(rig, range(1_000_000, 5_000_000, 487_805), at_once=False)
    assert np.ptp(delays) <= 4


def test_a_key_sounds_in_the_very_next_block(rig):
    delays = onsets(rig, range(1_000_000, 5_000_000, 487_805), at_once=True)
    # A poll, the limiter's look-ahead and the sample's attack come on top of the block, but no margin.
    assert delays.max() < BLOCK_FRAMES + RATE_HZ * MARGIN_S


@pytest.mark.parametrize(("system", "dropouts"), [("Windows WASAPI", 2), ("Core Audio", 0)])
def test_dropouts_that_wasapi_does_not_report_are_counted_by_the_clock(rig, system, dropouts):
    card, sound, _ = rig
    card.name = f"Speakers ({system})"
    sound._connect()
    for now_us in range(0, 6_000_000, 2000):
        card.now_ns = now_us * 1000
        lost_us = 10_000 * ((now_us > 3_000_000) + (now_us > 4_500_000))
        if sound.tap.frames <= (now_us - lost_us) * RATE_HZ / 1e6:
            card.pull_block()
        sound.observe(now_us, card.now_ns)
        if now_us % 250_000 == 0:
            sound._check()
    assert sound.dropouts == dropouts


def test_the_effects_are_told_the_tempo_and_the_beat(rig):
    card, sound, _ = rig
    sound.open()
    for data in inserted("slicer"):
        sound.play(Sound(0, Port.SONG, data, at_once=True))
    card.pull_block()
    sound.observe(0, card.now_ns)
    sound.set_tempo(60)
    sound.mark_beat(Beat(0, 1, 2, Meter(3, 4), 60))
    for _ in range(20):
        card.pull_block()
    settings = sound._synth._state["slots"]["settings"][0, 0]
    assert settings["origin_frame"] == sound._last_frame - 5 * RATE_HZ
    assert settings["values"][0]["rate"] * RATE_HZ == pytest.approx(1 / 4)


def test_a_replaced_synth_is_let_go_without_the_collector():
    sound = sound_out.SoundOut(
        FakeAudio(), None, sound_out.stage_synth([small_bank()], RATE_HZ, 64), Notices()
    )
    held = [weakref.ref(part) for part in (sound._synth, sound._synth._state, sound._synth._banks, sound.tap)]
    gc.disable()
    try:
        sound.open()
        sound.close()
        del sound
        until(lambda: all(part() is None for part in held), lambda: [type(part()) for part in held])
    finally:
        gc.enable()


def test_a_device_that_falls_silent_is_replaced_and_then_taken_back(rig, monkeypatch):
    card, sound, told = rig
    monkeypatch.setattr(sound_out, "_STALLED_CHECKS", 2)
    sound.open()
    card.is_plugged_in = False
    until(lambda: sound.tap.frames > 0, "the stand-in")
    assert sound.device is None
    assert "audio device has gone" in told()[-1]
    card.is_plugged_in = True
    until(lambda: sum(text.startswith("Audio: card") for text in told()) > 1, "the device")


def test_the_stand_in_keeps_out_of_the_synth_until_the_device_has_finished_its_block(monkeypatch):
    monkeypatch.setattr(sound_out.Worker, "start", lambda _worker: None)
    monkeypatch.setattr(sound_out, "_LONGEST_BLOCK_S", PATIENCE_S)
    callers, may_finish = [], threading.Event()

    def render(*_):
        callers.append(threading.current_thread().name)
        if callers == ["device"]:
            may_finish.wait(PATIENCE_S)
        return 0

    synth, block = CALLBACK(render), np.zeros((BLOCK_FRAMES, 2), np.float32)
    tap = audio_tap.AudioTap(ctypes.cast(synth, ctypes.c_void_p).value, 0, RATE_HZ)
    arguments = (None, block.ctypes.data, BLOCK_FRAMES, None, 0, tap.plug().address)
    device = threading.Thread(target=CALLBACK(tap.callback_address), args=arguments, name="device")
    device.start()
    try:
        until(lambda: callers, "the device's block")
        stand_in = sound_out._StandIn(tap, Notices())
        stand_in._catch_up()
        assert callers == ["device"]
    finally:
        may_finish.set()
        device.join()
    stand_in._catch_up()
    assert len(callers) > 1


def test_commands_are_obeyed_while_the_first_start_compiles(instrument, monkeypatch):
    monkeypatch.setenv("ARRANGER_SOUNDFONT", str(small_bank()))
    machine_code.machine_code()
    is_done, build = threading.Event(), machine_code.kernel_build
    monkeypatch.setattr(machine_code, "is_compiled", lambda: is_done.is_set())
    monkeypatch.setattr(machine_code, "kernel_build", lambda **which: is_done.wait() and build(**which))
    instrument.await_audio(FakeAudio())
    with instrument.playing():
        try:
            until(lambda: "Compiling" in said(instrument), "the news")
            give(instrument, "start")
            until(lambda: instrument.status().band.running, "the band")
            until(instrument.style_ids, "the list of styles")
            assert instrument.status().audio is None
        finally:
            is_done.set()
        until(lambda: f"Audio: card, {RATE_HZ} Hz" in said(instrument), "sound")


def test_sound_starts_when_the_first_output_turns_up_and_follows_it_to_another_rate(instrument, monkeypatch):
    monkeypatch.setenv("ARRANGER_SOUNDFONT", str(small_bank()))
    monkeypatch.setattr(instrument_module, "_LOOKOUT_PERIOD_S", 0.02)
    monkeypatch.setattr(sound_out, "_CHECK_PERIOD_S", 0.02)
    card = FakeAudio()
    card.is_plugged_in = False
    instrument.await_audio(card)
    with instrument.playing():
        give(instrument, "start")
        assert instrument.status().audio is None
        card.is_plugged_in = True
        until(lambda: f"Audio: card, {RATE_HZ} Hz" in said(instrument), "sound")
        # Nobody asks this card for blocks, so it is soon given up and tried again.
        card.rate_hz = 44_100
        until(lambda: "Audio: card, 44100 Hz" in said(instrument), "sound at the new rate")
        assert instrument.status().band.running
        give(instrument, "buffer 40", "save-settings")
        assert card.plan.buffer_ms == instrument.status().rig.buffer == read_settings().buffer == 40
