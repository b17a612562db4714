"""Mono, portamento, bend range, tunings and the three volumes, on MIDI out and in the module."""

import pytest

from arranger.engine.outputs import Sound
from arranger.gs.module.gs_module import GsModule
from arranger.gs.module.state import Listener
from arranger.midi.messages import Port
from tests.engine.rig import Rig, save_song


def sent_by(*commands, keys=(), before=()):
    return Rig(*before).at(1).do(*commands).keys(*keys).at(2).hexes(since=1)


@pytest.mark.parametrize(
    ("command", "sent"),
    [
        ("mono upper1 on", ["B3 7E 01"]),
        ("portamento upper1 30", ["B3 05 1E", "B3 41 7F"]),
        ("bend-range upper1 12", ["B3 65 00", "B3 64 00", "B3 06 0C", "B3 65 7F", "B3 64 7F"]),
        ("master-tune 442", ["F0 41 10 42 12 40 00 00 00 04 04 0F 29 F7"]),
        ("scale-tuning E=-50", ["F0 41 10 42 12 40 14 40 40 40 40 40 0E 40 40 40 40 40 40 40 1E F7"]),
        ("volume master 64", ["F0 7F 7F 04 01 00 40 F7"]),
        ("volume keys 64", ["B3 07 38"]),
        ("volume band 64", ["B9 07 32", "B1 07 32", "B0 07 32"]),
    ],
)
def test_what_each_sends(command, sent):
    assert sent_by(command) == sent


def test_switching_off_is_sent_even_if_the_part_was_off_meanwhile():
    before = ("part upper2 on", "mono upper2 on", "portamento upper2 9")
    rig = Rig(*before).at(1).do("part upper2 off").at(2).do("mono upper2 off", "portamento upper2 off").at(3)
    assert {"B5 7F 00", "B5 41 00"} <= set(rig.do("part upper2 on").at(4).hexes(since=3))


def test_a_fade_works_within_the_master_volume():
    levels = [int(data.split()[-2], 16) for data in sent_by("fade out 1", before=["volume master 64"])]
    assert (max(levels), levels[-1]) == (63, 0)


def test_a_song_keeps_to_the_bands_volume_and_cannot_undo_the_masters(tmp_path):
    events = [
        (0, "F0 7E 7F 09 01 F7"),
        (5, "F0 7F 7F 04 01 00 7F F7"),
        (9, "B0 07 50"),
        (20, "90 3C 40"),
        (20, "91 3C 40"),
        (480, "80 3C 40"),
    ]
    song = save_song(tmp_path / "song.mid", events)
    heard = Rig("volume master 64", "volume band 64", f"song {song}", "start").at(0.3).heard(Port.SONG)
    for head, last in (
        ("F0 7F 7F 04 01", "F0 7F 7F 04 01 00 40 F7"),
        ("B0 07", "B0 07 28"),
        ("B1 07", "B1 07 32"),
    ):
        assert [data for data in heard if data.startswith(head)][-1] == last


def upper1_in_module(rig):
    module = GsModule(Listener())
    for output in rig.at(rig.now + 0.1).outputs:
        if isinstance(output, Sound):
            module.receive(output.port, output.data)
    (part,) = module.state.receivers[Port.KEYBOARD, 3]
    return part.values


def test_mono_poly_and_tone_nrpns_from_the_keys_reach_the_module():
    rig = Rig().keys("B0 7E 01", "B0 63 01", "B0 62 20", "B0 06 10")
    assert [upper1_in_module(rig)[name] for name in ("poly", "cutoff")] == [0, 0x10]
    assert upper1_in_module(rig.keys("B0 7F 00"))["poly"] == 1


def test_all_sound_off_from_the_keys_cuts_even_pedalled_notes():
    rig = Rig("echo on").keys("B0 40 7F").press("C5").at(0.1).keys("B0 78 00").at(2)
    assert ("B3 78 00" in rig.heard(Port.KEYBOARD), rig.names("upper1"), rig.sounding("upper1")) == (
        True,
        "C5",
        "",
    )


def test_reset_controllers_from_the_keys_leaves_the_tone_and_the_panels_portamento():
    rig = Rig("portamento upper1 9").keys("E0 00 70", "B0 4A 20").at(1).keys("B0 79 00")
    assert rig.hexes(since=1) == ["E3 00 40", "B3 79 00", "B3 41 7F"]
