"""The samples stand for what people have on disk: never edit one to pass a test."""

import shutil

from arranger.live.stored.memory_files import Memory, read_memory, write_memory
from arranger.live.stored.settings import read_settings
from tests.engine.rig import Rig
from tests.frozen.played import FOLDER


def test_a_memory_brings_back_the_hands_settings_also_when_it_is_saved_again(user_home):
    (user_home / "memories").mkdir()
    shutil.copy(FOLDER / "hands" / "Solo.yaml", user_home / "memories")
    first = Rig(*read_memory("Solo").commands)
    write_memory("Again", Memory(tuple(first.engine.panel_commands())))
    for rig in (first, Rig(*read_memory("Again").commands)):
        status = rig.engine.status()
        hands = status.hands
        assert all(status.switches[name] for name in ("left-hold", "bass-hold", "tap-start", "follow-tempo"))
        assert (status.fingering, hands.tutor, hands.figures["arpeggio"]) == (
            "rootless",
            "next",
            "up-down 1/8t 2",
        )
        assert (hands.pad_bank, status.parts["pad1"].volume, hands.main_mutes["acc3"]) == ("swing", 70, "ab")
        assert (hands.master_tune_hz, hands.scale_tuning) == (442.5, "E=-50 B=-50")
        assert (hands.volumes, hands.manners["upper1"]) == (
            {"master": 100, "band": 90, "keys": 80},
            (True, 25, 12),
        )


def test_the_settings_bring_back_the_controllers_habits():
    commands = [setting.command for setting in read_settings(FOLDER / "hands" / "settings.yaml").engine]
    status = Rig(*commands).engine.status()
    assert (status.hands.master_tune_hz, status.hands.drum_pad_port, status.hands.sustain_pedal) == (
        442,
        "nanoPAD2",
        "inverted",
    )
    assert status.mappings == (("cc:80@1/latching", "fill-up"), ("cc:21/endless", "volume band"))


def test_the_settings_bring_back_nrpn_knobs_and_pitch_bend_faders():
    rig = Rig(*(setting.command for setting in read_settings(FOLDER / "hands" / "faders.yaml").engine))
    rig.keys("B0 63 02", "B0 62 2C", "B0 06 10", "B1 63 00", "B1 62 05", "B1 06 00", "B1 26 20")
    parts = rig.midi("E2 00 0F").at(1).engine.status().parts
    assert [parts[part].volume for part in ("bass", "drums", "acc1")] == [16, 32, 112]
