"""The E-80's effects by name: in commands, styles, memories, charts and takes."""

import mido
import pytest

from arranger.errors import ArrangerError
from arranger.gs.effects.e80_blocks import SEND_SLOTS
from arranger.gs.module.effect_routing import has_keyboard_sends
from arranger.gs.module.gs_module import GsModule
from arranger.gs.module.state import Listener
from arranger.midi.exclusive.resets import Reset
from arranger.recording.midi_export import MidiExport
from arranger.style.library.library import StyleLibrary
from arranger.style.library.packing import pack, unpack
from arranger.style.model.style import Style
from tests.engine.mixing.test_effect_rack import part_of, sounds
from tests.engine.rig import Rig, one_main, save_style

WAH = "e80-auto-wah rate=1/8. depth=0 cc11=manual bend=rate:-20"
SPACIOUS = "band-reverb: hall time=90\nband-chorus: off\n" + one_main(
    'bass: "| 1 _ _ _ |"', parts=f"  acc2: {{effect: {WAH}}}\n"
)


def state_after(messages):
    module = GsModule(Listener())
    for message in messages:
        module.receive(*message)
    return module.state


def in_module(rig, place):
    return str(state_after(sounds(rig)).blocks[SEND_SLOTS[place]].effect())


def test_a_part_goes_from_an_e80_type_to_a_gs_one_and_back():
    rig = Rig()
    for text in (WAH, "e80-auto-wah level=3", "rotary speed=fast", "e80-slicer step16=9", WAH):
        assert part_of(rig.do(f"effect upper1 {text}"), "upper1")[0] == text
        assert rig.engine.status().parts["upper1"].effect == text


def test_a_style_sets_the_bands_and_the_player_the_keyboards():
    save_style("spacious", SPACIOUS)
    rig = Rig("effect keys-reverb plate level=90", style="spacious")
    assert part_of(rig, "acc2")[0] == WAH
    assert [in_module(rig, place) for place in SEND_SLOTS] == [
        "standard", "e80-plate level=90", "e80-no-chorus", "e80-hall time=90",
    ]  # fmt: skip
    assert rig.engine.status().send_effects["band-chorus"] == "off"
    assert in_module(rig.do("effect band-reverb room"), "band-reverb") == "e80-room"
    rig.do("style 8beat1")
    assert [in_module(rig, place) for place in SEND_SLOTS] == [
        "standard",
        "e80-plate level=90",
        *["standard"] * 2,
    ]


def test_a_styles_effects_survive_its_cache():
    save_style("spacious", SPACIOUS)
    style = StyleLibrary().load("spacious")
    again = unpack(pack(style), Style)
    assert (again.send_effects, again.parts) == (style.send_effects, style.parts)


def test_the_band_takes_its_reverb_back_from_a_sequence():
    save_style("spacious", SPACIOUS)
    rig = Rig(style="spacious").at(0.1)
    rig.midi(Reset.GS_RESET.value)
    assert in_module(rig, "band-reverb") == "standard"
    assert in_module(rig.at(0.2).do("start"), "band-reverb") == "e80-hall time=90"


def test_a_memory_brings_them_back_and_takes_others_away():
    stored = Rig("effect keys-chorus send-delay left=1/8", "effect band-reverb off", f"effect upper1 {WAH}")
    rig = Rig("effect keys-reverb hall").at(0.1)
    rig.do("apply " + "; ".join(stored.engine.panel_commands()))
    assert [in_module(rig, place) for place in SEND_SLOTS] == [
        "e80-send-delay left=1/8", "standard", "standard", "e80-no-reverb",
    ]  # fmt: skip
    assert (part_of(rig, "upper1")[0], rig.notices()) == (WAH, [])


@pytest.mark.parametrize(
    ("command", "advice"),
    [
        ("effect upper1 hall", "keys-reverb or band-reverb"),
        ("effect keys-reverb rotary", "e80-hall"),
        ("effect band-chorus plate", "e80-send-delay"),
    ],
)
def test_an_effect_in_the_wrong_place_is_told_the_right_one(command, advice):
    with pytest.raises(ArrangerError, match=advice):
        Rig(command)


def test_in_an_exported_file_the_keys_keep_their_own_reverb(tmp_path):
    rig = Rig("effect keys-reverb hall").at(0.1).press("C6").at(0.5).lift()
    export = MidiExport(tmp_path / "take.mid", "take")
    export.write(rig.outputs)
    export.close()
    state = state_after((0, bytes(m.bytes())) for m in mido.MidiFile(tmp_path / "take.mid") if not m.is_meta)
    assert str(state.blocks[SEND_SLOTS["keys-reverb"]].effect()) == "e80-hall"
    assert [has_keyboard_sends(part) for part in state.parts[2:5]] == [False, True, False]
