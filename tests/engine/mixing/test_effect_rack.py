"""Effects, equalizers and drawbars by name, as the sound module comes to hold them."""

from dataclasses import replace

import mido
import pytest

from arranger.engine.outputs import Out, Sound
from arranger.errors import ArrangerError
from arranger.gs.chase import Chase
from arranger.gs.effects import effect_memory as memory
from arranger.gs.effects.e80_blocks import SEND_SLOTS
from arranger.gs.module.effect_addresses import output_message, routing_message, slot_message
from arranger.gs.module.effect_routing import registration_of, slot_of
from arranger.gs.module.gs_module import GsModule
from arranger.gs.module.state import PART_INDEXES, Listener
from arranger.midi.exclusive.resets import Reset
from arranger.midi.exclusive.sysex import data_set
from arranger.midi.messages import Port
from arranger.midi.parts import PARTS
from arranger.recording.midi_export import MidiExport
from arranger.sound.effects.slot_settings import slot_effect
from arranger.style.library.library import StyleLibrary
from arranger.style.notation.writer import style_yaml
from tests.engine.rig import Rig, one_main, save_song, save_style

SET_UP = ("drawbars upper1 jazz", "effect upper1 rotary speed=fast", "equalizer upper1 3 0 -2")
UPPER1 = ("rotary speed=fast", "888000000 third", (1, 18, 15, 13))
PLAIN_PART = (None, None, (0, 15, 15, 15))
THREE = """\
  acc2: {effect: delay}
  acc3: {effect: phaser, equalizer: 3 0 -2}
  acc4: {drawbars: 008000000, effect: rotary}
"""


def module_after(messages):
    module = GsModule(Listener())
    for message in messages:
        module.receive(*message)
    return module.state


def held(messages, port, channel):
    state = module_after(messages)
    part = state.parts[PART_INDEXES[port, channel]]
    slot, bars = slot_of(state, part), registration_of(state, part)
    effect = None if slot is None else str(slot_effect(state, slot, []))
    return effect, bars and str(bars), tuple(part.output[memory.EQUALIZER + at] for at in (0, 2, 4, 7))


def sounds(rig):
    return [(out.port, out.data) for out in rig.at(rig.now + 0.01).outputs if isinstance(out, Sound)]


def part_of(rig, name):
    return held(sounds(rig), *PARTS[name][1:])


def test_commands_reach_the_module_the_status_and_midi_out():
    rig = Rig(*SET_UP)
    assert part_of(rig, "upper1") == UPPER1
    assert rig.engine.status().parts["upper1"][-3:] == ("rotary speed=fast", "3 0 -2", "888000000 third")
    assert [out for out in rig.outputs if isinstance(out, Out) and out.data[0] == 0xF0]
    assert (
        part_of(rig.do("effect upper1 off", "equalizer upper1 off", "sound upper1 Flute"), "upper1")
        == PLAIN_PART
    )


def test_a_style_sets_its_parts_and_the_next_one_clears_them():
    save_style("racked", one_main('bass: "| 1 _ _ _ |"', parts=THREE))
    save_style("bare", one_main('bass: "| 1 _ _ _ |"', parts="  acc4: Drawbar Organ\n"))
    rig = Rig(style="racked")
    assert part_of(rig, "acc4")[:2] == ("rotary", "008000000")
    assert part_of(rig, "acc3") == ("phaser", None, (1, 18, 15, 13))
    assert part_of(rig.do("style bare"), "acc4") == PLAIN_PART
    assert part_of(rig, "acc3") == PLAIN_PART
    save_style(
        "again",
        style_yaml(replace(StyleLibrary().load("racked"), sections={}))
        + "\n  main-a: {drums: 35 | x x x x |}\n",
    )
    assert part_of(rig.do("style again"), "acc4")[:2] == ("rotary", "008000000")


@pytest.mark.parametrize(
    ("line", "mend"),
    [("{effect: chorus}", "room for 3 effects"), ("{sound: Flute, drawbars: full}", "need an organ")],
)
def test_a_style_that_asks_too_much_is_refused(line, mend):
    save_style("greedy", one_main('bass: "| 1 _ _ _ |"', parts=f"{THREE}  acc5: {line}\n"))
    with pytest.raises(ArrangerError, match=mend):
        StyleLibrary().load("greedy")


def test_a_sixth_effect_is_refused_and_the_same_one_shared():
    rig = Rig(*SET_UP, style=one_main('bass: "| 1 _ _ _ |"', parts=THREE)).at(0.1)
    rig.do("effect bass chorus", "effect acc1 delay", "effect upper2 delay", "effect upper3 phaser")
    assert [part_of(rig, name)[0] for name in ("bass", "acc1", "upper2", "upper3")] == [
        None,
        "delay",
        "delay",
        None,
    ]
    band, keys = rig.notices()
    assert "three effects" in band
    assert "upper1 has rotary" in keys
    assert rig.engine.status().parts["bass"].effect == "off"
    assert part_of(rig.do("effect acc3 off", "effect bass chorus"), "bass")[0] == "chorus"


def test_a_memory_replaces_an_effect_that_two_parts_share():
    stored = Rig(*SET_UP, "effect upper2 rotary speed=fast")
    rig = Rig("effect upper1 delay", "effect upper2 delay").at(0.1)
    rig.do("apply " + "; ".join(stored.engine.panel_commands()))
    assert part_of(rig, "upper1") == UPPER1
    assert rig.notices() == []


def test_the_band_takes_its_slots_back_from_a_sequence():
    rig = Rig(*SET_UP, style=one_main('bass: "| 1 _ _ _ |"', parts=THREE)).at(0.1)
    rig.midi(
        Reset.GS_RESET.value, slot_message(0, 0, b"\x01\x11"), routing_message(Port.SONG, 1, 0x22, b"\x01")
    )
    rig.at(0.2).do("start")
    assert [part_of(rig, name)[0] for name in ("bass", "acc2", "upper1")] == [None, "delay", UPPER1[0]]


def test_a_take_that_begins_late_has_them_all():
    chases = {port: Chase() for port in Port}
    rig = Rig("effect upper1 delay left=20").at(0.1).do(*SET_UP, "equalizer upper2 1 1 1")
    for port, data in sounds(rig):
        chases[port].see(data)
    assert (
        held([(port, data) for port in Port for data in chases[port].messages()], Port.KEYBOARD, 3) == UPPER1
    )


def test_an_exported_file_has_them_on_an_ordinary_channel(tmp_path):
    rig = Rig(*SET_UP).at(0.1).press("C6").at(0.5).lift()
    export = MidiExport(tmp_path / "take.mid", "take")
    export.write(rig.outputs)
    export.close()
    played = [
        (0, bytes(message.bytes())) for message in mido.MidiFile(tmp_path / "take.mid") if not message.is_meta
    ]
    assert held(played, Port.SONG, 3) == UPPER1


def test_a_jump_in_a_song_undoes_and_redoes_them():
    early = [slot_message(0, 0, b"\x01\x10"), routing_message(Port.SONG, 0, 0x22, b"\x01")]
    late = [
        slot_message(0, 3, b"\x7f"),
        output_message(Port.SONG, 0, 0x32, b"\x01"),
        output_message(Port.SONG, 0, 0x34, b"\x14"),
    ]
    before, after = Chase(), Chase()
    for chase, messages in ((before, early), (after, early + late)):
        for data in messages:
            chase.see(data)
    back, forth = early + late + before.changes_from(after), early + after.changes_from(before)
    assert held([(0, data) for data in back], Port.SONG, 0) == ("overdrive", *PLAIN_PART[1:])
    assert held([(0, data) for data in forth], Port.SONG, 0) == ("overdrive drive=127", None, (1, 20, 15, 15))


@pytest.mark.parametrize("recorded", ["rotary", "slicer"])
def test_the_players_own_effects_come_back_after_a_take_that_had_others(tmp_path, recorded):
    export = MidiExport(tmp_path / "take.mid")
    take = Rig(f"effect upper1 {recorded}", "effect keys-reverb hall").at(1).press("C6").at(2).finish()
    export.write(take.outputs)
    export.close()
    rig = Rig("effect upper1 phaser").at(1).do(f"song {tmp_path / 'take.mid'}", "start").at(9).do("song off")
    assert part_of(rig, "upper1")[0] == "phaser"
    assert not module_after(sounds(rig)).blocks[SEND_SLOTS["keys-reverb"]].is_in_use


@pytest.mark.parametrize(("dumped", "heard"), [(127, 60), (100, 47), (60, 60)])
def test_a_songs_bulk_dump_does_not_undo_the_master_volume_or_tuning(tmp_path, dumped, heard):
    """A dump of our own has the player's volume in it already."""
    dump = data_set(b"\x48\0\0", bytes((0, 4, 0, 0, *divmod(dumped, 16))))
    song = save_song(tmp_path / "song.mid", [(10, dump.hex()), (480, "90 3C 40"), (960, "80 3C 40")])
    system = module_after(
        sounds(Rig("volume master 60", "master-tune 442", f"song {song}", "start").at(1))
    ).system
    assert (system["master_volume"], system["master_tune"]) == (heard, 0x400 + 79)
