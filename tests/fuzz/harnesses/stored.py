"""The files that the instrument keeps for the player."""

from pathlib import Path

import mido

from arranger.errors import ArrangerError
from arranger.live.stored import memory_files
from arranger.live.stored.learned_controls import LearnedControls, learned_path
from arranger.live.stored.set_list import OpenSetList
from arranger.live.stored.settings import read_settings, write_settings
from arranger.live.stored.style_marks import mark_favourite, read_marks
from arranger.live.system.notices import Notices
from arranger.live.takes.take_journal import Journal
from arranger.midi.files.reader import read_midi_file
from arranger.sound.collection.added import list_path, read_added, write_added
from tests.fuzz.harnesses.bench import Bench, never_refused, saved


def settings(data):
    read = read_settings(saved("fuzzed-settings.yaml", data))
    yield
    with never_refused("the saved copy"):
        assert len(read_settings(write_settings(read, Path("saved-settings.yaml"))).engine) == len(
            read.engine
        )
    Bench().attempt([*(setting.command for setting in read.engine), "start"], 0).wind_up()


def memory(data):
    memory_files.loaded_by(saved("memories/fuzzed.yaml", data))
    memory_files.memories_by_program()
    read = memory_files.read_memory("fuzzed")
    yield
    with never_refused("the saved copy"):
        memory_files.write_memory("copy", read)
        assert memory_files.read_memory("copy")[1:] == read[1:]
    Bench().attempt([*read.commands, "start"], 0).wind_up()


def set_list(data):
    """The same text stands for the session file, which names the list that was open."""
    saved("set-lists/fuzzed.yaml", data)
    saved("session.yaml", data)
    OpenSetList(Notices()).reopen()
    steps = memory_files.read_set_list("fuzzed")
    yield
    with never_refused("the saved copy"):
        memory_files.write_set_list("copy", steps)
        assert memory_files.read_set_list("copy") == steps


def learned_controls(data):
    saved(learned_path(), data)
    learned = LearnedControls(notices := Notices())
    mappings = [setting.command for setting in learned.read()]
    if notices.after():
        raise ArrangerError(notices.after()[0].text)
    yield
    bench = Bench().attempt([*mappings, "start"], 0).keys("B0 40 7F", "B1 15 41", "99 24 64", "89 24 00")
    learned.follow(bench.engine.status())
    LearnedControls(notices).read()
    assert notices.after() == []
    bench.wind_up()


def favourites(data):
    saved("favourites.yaml", data)
    marks = read_marks()
    yield
    with never_refused("the saved copy"):
        mark_favourite("no style has this name", False)
        assert read_marks() == marks


def added_banks(data):
    saved(list_path(), data)
    layers = read_added()
    yield
    with never_refused("the saved copy"):
        write_added(layers)
        assert read_added() == layers


def unfinished_take(data):
    """It is read as it is saved."""
    Path("fuzzed.mid").unlink(missing_ok=True)
    take = Journal(saved("fuzzed.mid.unfinished", data), "rb+").finish()
    yield
    mido.MidiFile(take)
    assert read_midi_file(take).warnings == ()
