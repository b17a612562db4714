"""The public names, as they were released. A line here may be added to, but never changed or taken away."""

import dataclasses
import inspect
import subprocess
import sys

import pytest

import arranger

RELEASED_CALLS = {
    "name_chord": "(notes)",
    "load_style": "(style)",
    "render_chart": "(chart, output, *, style=None, tempo_bpm=None, transpose=0, soundfonts=())",
    "Engine": "(style='8beat1')",
    "Engine.receive": "(self, message, source='keys')",
    "Engine.command": "(self, text)",
    "Engine.advance_to": "(self, seconds)",
    "Engine.finish": "(self)",
}
RELEASED_ATTRIBUTES = {
    "Chord": {"symbol", "root", "bass", "pitch_classes", "note_names"},
    "Style": {"id", "name", "meter", "tempo_bpm", "sections", "path"},
    "Engine": {"seconds", "running", "chord", "section", "tempo_bpm"}
    | {"receive", "command", "advance_to", "finish"},
}


@pytest.mark.parametrize("name", RELEASED_CALLS)
def test_calls_keep_their_arguments(name):
    owner, _, method = name.partition(".")
    call = getattr(getattr(arranger, owner), method) if method else getattr(arranger, owner)
    bare = [each.replace(annotation=each.empty) for each in inspect.signature(call).parameters.values()]
    assert str(inspect.Signature(bare)) == RELEASED_CALLS[name]


@pytest.mark.parametrize("name", RELEASED_ATTRIBUTES)
def test_classes_offer_what_was_released_and_no_more(name):
    kind = getattr(arranger, name)
    members = [field.name for field in dataclasses.fields(kind)] if name != "Engine" else dir(kind())
    assert {member for member in members if not member.startswith("_")} == RELEASED_ATTRIBUTES[name]


def test_every_public_name_can_be_had_and_no_other():
    names = {}
    exec("from arranger import *", names)
    others = {"ArrangerError", "ArrangerWarning", "TimedMessage", "__version__", "__builtins__"}
    assert set(names) == {name.partition(".")[0] for name in RELEASED_CALLS} | {*RELEASED_ATTRIBUTES, *others}
    assert arranger.TimedMessage._fields == ("seconds", "message")
    with pytest.raises(AttributeError, match="no attribute 'Synth'"):
        _ = arranger.Synth


def test_a_midi_file_is_rendered_without_the_sound_engine(tmp_path):
    program = (
        "import arranger, sys\n"
        "assert 'mido' not in sys.modules\n"
        "arranger.render_chart('C', sys.argv[1])\n"
        "assert not {'numpy', 'numba', 'click'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", program, tmp_path / "band.mid"], check=True)
    assert (tmp_path / "band.mid").read_bytes().startswith(b"MThd")
