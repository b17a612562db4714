"""What the sound module is told at a song's jumps and loops."""

import random

import pytest

from arranger.engine.outputs import Sound
from arranger.gs.module.gs_module import GsModule
from arranger.gs.module.state import Listener
from arranger.midi.exclusive.resets import Reset, reset_kind
from arranger.midi.exclusive.sysex import data_set
from arranger.midi.messages import Port
from tests.engine.rig import Rig, save_song
from tests.sampling import sample

BAR = 1920
NOTES = [(bar * BAR + tick, data) for bar in range(4) for tick, data in ((10, "90 3C 40"), (900, "80 3C 40"))]


def gs(address, data):
    return data_set(bytes.fromhex(address), bytes.fromhex(data)).hex()


SETTINGS = [
    ["C0 05"], ["B0 00 08", "C0 04"], ["B0 00 08"], ["B0 07 20"], ["B0 07 50"], ["B0 0A 00"], ["B0 0B 30"],
    ["B0 5B 70"], ["B0 4A 10"], ["E0 00 60"], ["D0 30"], ["B0 79 00"], ["B0 7E 01"], ["B0 7F 00"],
    ["B0 65 00", "B0 64 00", "B0 06 0C"], ["B0 63 01", "B0 62 20", "B0 06 10"], ["B0 06 05"],
    [gs("40 01 30", "02")], [gs("40 01 33", "10")], [gs("40 11 19", "11")], [gs("40 12 15", "02")],
    ["F0 7F 7F 04 01 00 50 F7"],
]  # fmt: skip


def module_state(rig):
    module = GsModule(Listener())
    for output in rig.outputs:
        if isinstance(output, Sound):
            module.receive(output.port, output.data)
    parts = module.state.parts[:2]
    played = [(p.bend, p.channel_pressure, p.controllers[0], p.controllers[11]) for p in parts]
    return module.state.system, [part.values for part in parts], played


def resets(rig, since):
    return [data for data in rig.heard(Port.SONG, since) if reset_kind(bytes.fromhex(data))]


@pytest.mark.parametrize("seed", sample(range(60), 20))
def test_after_any_jump_the_module_is_as_playing_through_would_leave_it(seed, tmp_path):
    rng = random.Random(seed)
    events = [(0, Reset.GS_RESET.value.hex()), *NOTES]
    for tick in rng.sample(range(20, 4 * BAR - 200), 12):
        events += [(tick, data) for data in rng.choice(SETTINGS)]
    song = f"song {save_song(tmp_path / 'song.mid', events)}"
    bar, seconds = rng.randint(1, 4), rng.uniform(0.1, 7.9)
    jumped = Rig(song, "start").at(seconds).do(f"jump {bar}").at(seconds + 1.5001)
    assert module_state(jumped) == module_state(Rig(song, "start").at(2 * bar - 0.4999))


@pytest.mark.parametrize("reset", [Reset.GS_RESET, Reset.GM_ON])
@pytest.mark.parametrize("bars", ["1 3", "2 3"])
def test_a_loop_resets_nothing_and_leaves_the_reverb_alone(bars, reset, tmp_path):
    reverb = gs("40 01 30", "02")
    events = [(0, reset.value.hex()), (5, reverb), (5, "C0 05"), *NOTES]
    events += [(2 * BAR, data) for data in ("E0 00 60", "B0 07 20", "C1 09", "B0 79 00", "B0 01 40")]
    rig = Rig(f"song {save_song(tmp_path / 'song.mid', events)}", f"loop {bars}", "start").at(14.5)
    assert rig.names(1) == " ".join(["C4"] * 8)
    assert resets(rig, 1) == []
    assert [data for data in rig.heard(Port.SONG, 1) if data.startswith("F0")] == []


def test_a_jump_in_a_long_song_reads_only_the_last_stretch(tmp_path, monkeypatch):
    events = [(tick, f"B0 0B {tick % 128:02X}") for tick in range(0, 20 * BAR, 3)]
    rig = Rig(f"song {save_song(tmp_path / 'song.mid', events + NOTES)}").at(1)
    seen = []
    monkeypatch.setattr("arranger.gs.chase.Chase._see_control", lambda *call: seen.append(call))
    rig.do("jump 20", "continue")
    assert 0 < len(seen) < 600


def test_a_reset_on_midi_in_does_not_take_a_songs_sounds(tmp_path):
    rig = Rig(f"song {save_song(tmp_path / 'song.mid', [(0, 'C0 05'), *NOTES])}", "start").at(1)
    assert rig.midi(Reset.GM_ON.value).heard(Port.SONG, 1)[-1] == "C0 05"


def test_the_manual_drums_are_a_kit_again_after_a_songs_own_reset(tmp_path):
    song = save_song(tmp_path / "song.mid", [(0, Reset.GS_RESET.value.hex()), *NOTES])
    rig = Rig(f"song {song}", "part manual-drums on").press("D2").lift().at(1).do("start").at(2)
    assert "BF 00 78" in rig.press("D2").heard(Port.SONG, 2)
