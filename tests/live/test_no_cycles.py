"""Live, the collector never looks at an old object, so whatever is dropped must not be in a cycle."""

import gc
import shutil
import threading
from collections import Counter
from contextlib import contextmanager
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from types import FrameType

import pytest

from arranger.engine.commands.table import COMMANDS, parse_command
from arranger.files.folders import made_folder
from arranger.live.stored.song_files import songs_folder
from arranger.panel.link import PanelLink
from arranger.panel.options import PanelOptions
from tests.engine.every_command import EVERY_COMMAND
from tests.live.audio.test_sound_out import FakeAudio
from tests.live.jack import PATIENCE_S, until
from tests.live.player import PLAIN_STYLE, small_bank
from tests.live.test_live_instrument import give, said

SONGBOOK = Path(__file__).parents[1] / "frozen" / "songbook"
SONGS = ("chordpro.cho", "over-words.docx", "over-words.rtf", "german.txt", "lead-sheet.mxl", "roman.chart")
BROKEN_SONGS = {
    "chart": "| C H# |", "cho": "{title}\n[Q]la", "txt": "C Q7 G\nla la", "musicxml": "<score-partwise><a>",
    "mxl": "PK\x03\x04", "mid": "MThd", "html": '<a href="irealb://x">',
}  # fmt: skip
FOR_THE_DRIVER = [
    *(f"load {name}" for name in SONGS), "save-song roman.chart", "recall-song roman.chart", "select-song 1",
    "favourite toggle", "save-memory a", "memory a", "rename memory a; b", "set-list gig", "set-list-add b",
    "set-list-add b", "set-list-move 1 2", "step 1", "set-list-remove 1", "delete memory b", "undelete",
    "delete memory b", "save-settings", "keyboard piano", "keyboard all", "midi-in off", "midi-out off",
    "buffer 40", "microphone off", "part-outputs off", "audio default", "soundfont default", "bank list",
]  # fmt: skip
MISTAKES = [
    "no such command", "tempo 999", "style none", "style broken", "load none", "pad 9",
    "memory none", "chart | C H# |", "song none.mid", "pads none", "soundfont none", "play-take none",
    *(f"load broken.{suffix}" for suffix in BROKEN_SONGS), "style broken.sty", "memory broken",
    "record none/a.mid", "export a.doc", "save-loop none/a", "apply start; quit",
]  # fmt: skip


@pytest.fixture
def earlier_objects():
    """Held, since a thread of an earlier test may let go of its whole instrument at any time."""
    gc.unfreeze()
    held = gc.get_objects()
    yield
    held.clear()


@contextmanager
def cycles_dropped():
    """Gives a count, by kind, which is filled in at the end."""
    found = Counter()
    gc.unfreeze()
    gc.collect()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        yield found
        gc.unfreeze()
        gc.collect()
        found.update(_cycles_in(gc.garbage))
    finally:
        gc.set_debug(0)
        gc.garbage.clear()


def _cycles_in(garbage):
    things = {id(thing): thing for thing in garbage}
    graph = {key: things.keys() & map(id, gc.get_referents(thing)) for key, thing in things.items()}
    while True:
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            yield " ".join(sorted({_kind(things[key]) for key in error.args[1]}))
            graph |= dict.fromkeys(error.args[1], ())
        else:
            return


def _kind(thing):
    named = thing.f_code if isinstance(thing, FrameType) else thing
    return getattr(named, "co_qualname", None) or getattr(thing, "__qualname__", type(thing).__qualname__)


def an_evening(instrument, midi, plain_style, number):
    give(instrument, "style plain", f"record {number}.wav", "chord C", "start")
    plain_style.write_text(PLAIN_STYLE.replace("Plain", f"Plain {number}"))
    until(lambda: instrument.status().band.style_name == f"Plain {number}", "the style to be read again")
    midi.input_names, midi.output_names = ["Piano 20:0"], ["Module 28:0"]
    give(instrument, "midi-out module")
    until(lambda: instrument.status().keyboards and instrument.status().midi_outs, "the devices")
    midi.input_names = midi.output_names = []
    until(lambda: not instrument.status().keyboards, "the devices to go")
    give(instrument, "record off")
    until(Path(f"{number}.mid").exists, "the take")
    give(instrument, f"song {number}.mid", "start", f"export {number}-copy.mid")
    until(lambda: instrument.status().export.saved, lambda: said(instrument))
    with PanelLink(instrument, PanelOptions(port=0)):
        until(lambda: said(instrument).count("Panel: ") > number, lambda: said(instrument))
    give(instrument, "song off", *FOR_THE_DRIVER)
    for place, text in enumerate((*EVERY_COMMAND, *MISTAKES)):
        instrument.play_keys(bytes((0x90, 48 + place // 2 % 30, 0 if place % 2 else 90)))
        instrument.submit(text).exception(PATIENCE_S)
    give(instrument, "stop", "sync internal", "chart off", "song off")
    until(lambda: not {"saving a take", "panel"} & {thread.name for thread in threading.enumerate()})


def test_an_evening_of_everything_drops_no_cycle(
    earlier_objects, instrument, midi, plain_style, user_home, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("ARRANGER_SOUNDFONT", str(small_bank()))
    shutil.copytree(SONGBOOK, songs_folder())
    for suffix, text in BROKEN_SONGS.items():
        (songs_folder() / f"broken.{suffix}").write_text(text)
    for path in (tmp_path / "broken.sty", made_folder(user_home / "memories") / "broken.yaml"):
        path.write_text("tempo: [")
    plain_style.with_stem("broken").write_text("sections: {main-a: {bass: '| 1 ? |'}}")
    with instrument.playing():
        instrument.await_audio(FakeAudio())
        give(instrument, "audio default")
        # A module that is imported for the first time may drop a few, once.
        an_evening(instrument, midi, plain_style, 0)
        with cycles_dropped() as found:
            an_evening(instrument, midi, plain_style, 1)
    assert not found, "\n".join(f"{count} of {cycle}" for cycle, count in found.items())


def test_the_evening_has_every_command_that_needs_the_driver():
    given = {parse_command(text).name for text in FOR_THE_DRIVER} | {text.split()[0] for text in MISTAKES}
    assert {name for name, row in COMMANDS.items() if row.needs_driver} - given == {"quit"}
