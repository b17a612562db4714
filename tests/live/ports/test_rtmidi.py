"""Windows' MIDI, with a library that fails as RtMidi and the system do there."""

import threading
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from arranger.live.ports.ports import KEYS, ROLES, Ports
from arranger.live.ports.rtmidi import alsa_port, port, system
from arranger.live.ports.rtmidi.system import RtMidiSystem
from arranger.live.ports.rtmidi.windows_output import WindowsOutput
from arranger.live.system.notices import Notices
from arranger.live.system.waker import Waker
from tests.live.jack import PATIENCE_S, until


@pytest.fixture
def windows(monkeypatch):
    """`devices` are those plugged in, each an object of its own. `opened` are RtMidi's objects, in order."""
    world = SimpleNamespace(devices=[], opened=[])

    class MidiIn:
        device = callback = None
        is_half_closed = False

        def __init__(self, *_):
            self.ignore_types = lambda **_: None

        def set_error_callback(self, report):
            self.report = report

        def set_callback(self, callback):
            self.callback = callback

        def cancel_callback(self):
            self.callback = None

        def get_port_count(self):
            return len(world.devices)

        def get_port_name(self, index, encoding="latin1"):
            return f"{world.devices[index].name} {index}".encode().decode(encoding)

        def open_port(self, index, _name):
            assert self.device is None
            self.device = world.devices[index]
            world.opened.append(self)

        def close_port(self):
            assert not self.is_half_closed, "RtMidi frees a buffer twice"
            assert self.callback is None, "it would wait for its own thread with the GIL held"
            if self.device and not any(self.device is device for device in world.devices):
                self.is_half_closed = True
                self.report(0, "MidiInWinMM::openPort: error closing Windows MM MIDI input port.", None)

        delete = close_port

    library = SimpleNamespace(MidiIn=MidiIn, MidiOut=MidiIn, API_WINDOWS_MM=4, RtMidiError=OSError)
    monkeypatch.setattr(port, "_library", lambda: library)
    return world


def device(name):
    return SimpleNamespace(name=name)


def windows_ports():
    ports = Ports(
        None, dict.fromkeys(ROLES, ()), Notices(), Waker(), lambda _, waker: RtMidiSystem("winmm", waker)
    )
    ports.open()
    return ports


def test_names_keep_their_accents_and_twins_are_told_apart(windows):
    windows.devices = [device("Clavier numérique"), device("Keystation 49"), device("Keystation 49")]
    midi = RtMidiSystem("winmm", Waker())
    assert not midi.has_virtual_ports
    assert midi.inputs() == ["Clavier numérique", "Keystation 49", "Keystation 49 #2"]
    midi.open_input("Keys", "Keystation 49 #2")
    assert windows.opened[0].device is windows.devices[2]


def test_a_sysex_that_windows_cuts_into_kilobytes_is_read_whole(windows):
    windows.devices = [device("Keystation")]
    socket, dump = (
        RtMidiSystem("winmm", Waker()).open_input("In", "Keystation"),
        b"\xf0" + bytes(3000) + b"\xf7",
    )
    for start in range(0, len(dump), 1024):
        windows.opened[0].callback((list(dump[start : start + 1024]), 0.0), None)
    assert socket.read().data == dump


def test_a_keyboard_plays_after_every_replug_and_a_broken_port_is_never_touched_again(windows):
    ports = windows_ports()
    for key in (60, 62, 64):
        windows.devices = [device("Keystation")]
        ports.scan()
        windows.opened[-1].callback(([0x90, key, 100], 0.0), None)
        assert ports.wiring.inputs[0].socket.read().data[1] == key
        windows.devices = []
        ports.scan()
    ports.close()
    assert [opened.is_half_closed for opened in windows.opened] == [True] * 3


def test_after_the_computer_has_slept_a_keyboard_of_the_same_name_is_opened_anew(windows, monkeypatch):
    windows.devices = [device("Keystation")]
    ports = windows_ports()
    windows.devices = [device("Keystation")]
    monkeypatch.setattr(system, "UNWATCHED_S", -1)
    ports.scan()
    assert [cable.role for cable in ports.wiring.inputs] == [KEYS]
    assert windows.opened[-1].device is windows.devices[0]


def test_a_slow_sysex_holds_up_only_its_own_output_and_a_lost_device_is_noticed():
    sent, has_left, failure = [], threading.Event(), [0]

    def send_long(_handle, header, _size):
        assert has_left.wait(PATIENCE_S)
        sent.append(header.contents.data[: header.contents.length])
        return 0

    def succeed(*_):
        return 0

    winmm = SimpleNamespace(
        **dict.fromkeys(
            ("midiOutOpen", "midiOutClose", "midiOutPrepareHeader", "midiOutUnprepareHeader"), succeed
        ),
        midiOutLongMsg=send_long,
        midiOutShortMsg=lambda _, packed: failure[0] or sent.append(packed) or 0,
    )
    output = WindowsOutput(winmm, 0)
    output.write(b"\xf0\x41\x10\xf7")
    output.write(b"\x90\x3c\x40")
    assert output.backlog_bytes == 7
    has_left.set()
    until(lambda: not output.backlog_bytes, "both")
    assert sent == [b"\xf0\x41\x10\xf7", 0x403C90]
    assert output.is_connected
    failure[0] = 6
    output.write(b"\xfe")
    until(lambda: not output.is_connected, "the loss")
    output.close()


def test_on_alsa_a_lost_subscription_is_seen_though_the_library_opened_a_second_client(monkeypatch):
    names, looks = {20: b"arranger-device", 23: b"RtMidi hotplug"}, iter((set(), {20, 23}))

    def kernel(alsa, request, record):
        """Only the library's own client is subscribed to anything."""
        if request == alsa_port._GET_CLIENT_INFO:
            record[8 : 8 + len(names[alsa._descriptor])] = names[alsa._descriptor]
        elif request == alsa_port._GET_PORT_INFO:
            record[88] = alsa._descriptor == 23
        return record

    monkeypatch.setattr(alsa_port.AlsaPort, "_ask", kernel)
    monkeypatch.setattr(system, "sequencer_descriptors", lambda: next(looks))
    monkeypatch.setattr(system, "RtMidiPort", Mock())
    assert not RtMidiSystem("alsa", Waker()).open_input("Keys", "Keystation").is_connected
