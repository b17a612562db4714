import math
import warnings
from collections import Counter

import pytest
from mido import Message, MetaMessage

from arranger import ArrangerError, ArrangerWarning, Engine

BASS_CHANNEL = 1


def holding(*keys, style="8beat1"):
    engine = Engine(style)
    for key in keys:
        engine.receive(Message("note_on", note=key, velocity=80))
    return engine


def struck(played, channel):
    return [(seconds, m.note) for seconds, m in played if m.type == "note_on" and m.channel == channel]


def hanging(played):
    counts = Counter()
    for _, message in played:
        if message.type in ("note_on", "note_off"):
            counts[message.channel, message.note] += 1 if message.type == "note_on" else -1
    return {key for key, count in counts.items() if count}


def test_a_chord_starts_the_band_and_every_note_ends():
    engine = holding(50, 53, 57, 72)
    assert (engine.running, engine.chord) == (False, None)
    played = engine.advance_to(3.01)
    assert (engine.running, engine.chord.symbol, engine.seconds) == (True, "Dm", 3.01)
    assert struck(played, BASS_CHANNEL)[0][1] % 12 == 2
    assert hanging(played)
    played += engine.finish()
    assert not hanging(played)
    assert [seconds for seconds, _ in played] == sorted(seconds for seconds, _ in played)


def test_it_plays_again_after_finishing():
    engine = holding(48, 52, 55)
    engine.advance_to(1)
    engine.finish()
    engine.command("chord G7")
    engine.command("start")
    assert struck(engine.advance_to(2), BASS_CHANNEL)[0][1] % 12 == 7


def test_the_messages_do_not_depend_on_the_steps_of_time():
    stepped = holding(48, 52, 55)
    played = [each for step in range(1, 3001) for each in stepped.advance_to(step / 1000)]
    assert played == holding(48, 52, 55).advance_to(3)


def test_it_follows_a_clock_and_chords_on_midi_in():
    engine, played = Engine("8beat1"), []
    engine.command("sync-start off")
    for key in (53, 57, 60):
        engine.receive(Message("note_on", channel=13, note=key), "in")
    engine.advance_to(1)
    engine.receive(Message("start"), source="in")
    for clock in range(24 * 8):
        played += engine.advance_to(1 + clock / 24 * 60 / 75)
        engine.receive(Message("clock"), "in")
    assert (round(engine.tempo_bpm), engine.chord.symbol) == (75, "F")
    assert any(seconds == pytest.approx(1.003 + 4 * 60 / 75, abs=1e-3) for seconds, _ in struck(played, 9))


def test_system_exclusive_goes_both_ways():
    engine = Engine()
    engine.advance_to(0.1)
    engine.receive(Message("sysex", data=bytes.fromhex("7E 7F 06 01")), "in")
    engine.receive(MetaMessage("end_of_track"))
    ((seconds, reply),) = engine.advance_to(0.1)
    assert (seconds, reply.data[:5]) == (0.1, (0x7E, 0x10, 0x06, 0x02, 0x41))


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda engine: engine.command("mian b"), "Did you mean 'main'"),
        (lambda engine: engine.command("record"), "only in 'arranger play'"),
        (lambda engine: engine.receive(Message("clock"), "out"), "'keys' or 'in'"),
        (lambda engine: engine.advance_to(0.5), "from 1.0 to 0.5"),
        (lambda engine: engine.advance_to(math.nan), "to nan"),
        (lambda engine: engine.advance_to(math.inf), "to inf"),
    ],
)
def test_a_refused_call_changes_nothing(call, cause):
    engine, untouched = holding(48, 52, 55), holding(48, 52, 55)
    assert engine.advance_to(1) == untouched.advance_to(1)
    with pytest.raises(ArrangerError, match=cause):
        call(engine)
    assert engine.advance_to(3) == untouched.advance_to(3)


def test_bytes_are_no_message():
    with pytest.raises(TypeError, match="from_bytes"):
        Engine().receive([0x90, 48, 80])


def test_a_warning_that_is_made_an_error_loses_no_message():
    engine = holding(48, 52, 55)
    engine.command("chart C | [mute 1 on] F | G")
    engine.command("start")
    with warnings.catch_warnings(action="error"), pytest.raises(ArrangerWarning, match="no song"):
        engine.advance_to(4)
    played = engine.finish()
    assert struck(played, BASS_CHANNEL)
    assert not hanging(played)


def test_a_message_that_asks_for_a_memory_is_warned_of():
    with pytest.warns(ArrangerWarning, match="'memory #5' works only when you play live"):
        Engine().receive(Message("program_change", channel=12, program=4), "in")
