from arranger.live.ports.midi_out import MAX_BACKLOG_BYTES, MAX_WAITING, MidiOut
from arranger.live.ports.ports import OUT, Cable, Wiring
from arranger.live.system.notices import Notices
from arranger.midi.messages import note_off, note_on
from tests.live.fake_midi import FakeSocket
from tests.live.player import hanging


def cable():
    return Cable(OUT, "module", FakeSocket(None, "Out"))


def test_active_sensing_goes_out_every_250_ms():
    out, module, times_us = MidiOut(Notices()), cable(), []
    out.rewire(Wiring(outputs=(module,)))
    for time_us in range(0, 1_100_000, 1000):
        out.tick(time_us, 0)
        times_us += [time_us] * (len(module.socket.written) - len(times_us))
    assert times_us == [0, 250_000, 500_000, 750_000, 1_000_000]
    assert set(module.socket.written) == {b"\xfe"}


def test_a_module_plugged_in_late_is_told_the_last_sounds_and_no_notes():
    out, module = MidiOut(Notices()), cable()
    history = "B10708, C105, B10764, 913C40, B10008, C121, B10000, B16500, B16400, B1060C, FA"
    for text in history.split(", "):
        out.send(0, [(bytes.fromhex(text), None)])
    out.rewire(Wiring(outputs=(module,)))
    out.send(0, [(b"\xf8", None)])
    out.tick(0, 0)
    told = ", ".join(data.hex().upper() for data in module.socket.written)
    assert told == "B10764, B10008, C121, B16500, B16400, B1060C, B1657F, B1647F, F8, FE"


def test_a_stalled_output_holds_up_no_other_and_later_gets_every_note_off():
    out, module, other = MidiOut(Notices()), cable(), cable()
    module.socket.backlog_bytes = MAX_BACKLOG_BYTES
    out.rewire(Wiring(outputs=(module, other)))
    keys = [(channel, key) for channel in range(16) for key in range(128)]
    for _ in range(10):
        for data in (*(note_on(*key, 100) for key in keys), *(note_off(*key) for key in keys)):
            out.send(0, [(data, None)])
    assert (len(module.socket.written), len(other.socket.written)) == (0, 20 * len(keys))
    module.socket.backlog_bytes = 0
    out.tick(0, 0)
    assert 0 < len(module.socket.written) < 100
    while out.is_behind:
        out.tick(0, 0)
    assert out.is_drained
    assert len(keys) <= len(module.socket.written) < 2 * MAX_WAITING
    last_word = {(data[0] & 15, data[1]): data for data in module.socket.written if len(data) == 3}
    assert not hanging(last_word.values())


def after_a_dropout(history):
    """What is sent again. The history is messages by their time in ms, and the dropout comes at 1,010."""
    out, module = MidiOut(Notices()), cable()
    out.rewire(Wiring(outputs=(module,)))
    for time_ms in range(0, 2000, 10):
        module.socket.dropouts = int(time_ms >= 1010)
        out.send(time_ms * 1000, [(bytes.fromhex(text), None) for text in history.get(time_ms, "").split()])
        out.tick(time_ms * 1000, 0)
    sent = [data.hex().upper() for data in module.socket.written if data != b"\xfe"]
    return sent[len(" ".join(history.values()).split()) :]


def test_after_a_dropout_the_notes_pedals_and_wheels_that_had_just_been_let_go_are_let_go_again():
    history = {500: "903040 803040 913C40 923C40 B3407F", 1000: "813C40 923C00 B34000 E30040 B30764 C305 FC"}
    assert after_a_dropout(history) == ["813C40", "923C00", "B34000", "E30040"]


def test_what_has_been_pressed_again_since_the_dropout_is_left_alone():
    history = {1000: "813C40 813E40 B34000 E30040", 1020: "913C40 A13E20 B3407F E30050"}
    assert after_a_dropout(history) == ["813E40"]
