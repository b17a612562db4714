"""Every name that people type, store or read with a program.

A line in `names/` is a subject and its words. Add to them on purpose, and never change or remove one.
"""

import json

import click
import pytest
from click.testing import CliRunner

from arranger.cli.main import main
from arranger.engine.commands.table import COMMANDS
from arranger.gs.effects.effect_types import every_type
from arranger.gs.harmonist.parameters import PARAMETERS
from arranger.midi.filters import KINDS
from arranger.midi.models import CHANNEL_USERS
from arranger.midi.parts import PARTS
from arranger.midi.sounds.patches import named_patches, patch_numbers
from arranger.style.library.library import StyleLibrary, shipped_folder
from arranger.style.notation.keys.fields import ONE_TOUCH_SETTING, PAD_BANK_FIELDS, PAD_FIELDS
from tests.frozen.played import FOLDER


def printed(*arguments):
    return json.loads(CliRunner().invoke(main, [*arguments, "--json"]).stdout)


def options(command=main, name="arranger"):
    for option in command.params:
        words = [*option.opts, *option.secondary_opts] if isinstance(option, click.Option) else ["ARGUMENT"]
        yield name, words + [f"{words[0]}={choice}" for choice in getattr(option.type, "choices", ())]
    for inner in command.list_commands(None) if isinstance(command, click.Group) else ():
        yield name, [inner]
        yield from options(command.get_command(None, inner), f"{name} {inner}")


def answers():
    yield "chord", printed("chord", "C")
    yield "style list", printed("style", "list")[0]
    yield "bank list", printed("bank", "list")[0]


def commands():
    for row in COMMANDS.values():
        words = (word for argument in row.arguments for word in argument.label.split("|"))
        choices = [word for word in words if word == word.lower() and " " not in word]
        yield row.name, ["-", *choices, *["in-charts"] * row.fits_in_chart]
    yield from {"PART": PARTS, "KIND": KINDS, "channel NAME": CHANNEL_USERS}.items()


def effects():
    for kind in every_type():
        yield kind.name, ["-"]
        for row in kind.parameters:
            ends = f"{row.scale.text(row.scale.low)}..{row.scale.text(row.scale.high)}"
            values = row.scale.words or [ends, *["notes"] * row.scale.has_notes]
            yield (
                kind.name,
                [f"{row.name}={row.scale.text(row.default)}", *(f"{row.name}<{v}" for v in values)],
            )


def voices():
    for section, rows in PARAMETERS.items():
        for row in rows.values():
            words = list(row.scale)
            named = [word for word in words if word[-1].isalpha()]
            yield f"{section} {row.name}", [words[0], words[-1], *named]


def sounds():
    for is_kit in (False, True):
        for name, patch in named_patches(is_kit).items():
            yield f"{'kit' if is_kit else 'sound'} {patch_numbers(patch)}", [name.replace(" ", "_")]


def library():
    for entry in StyleLibrary().entries():
        yield f"style {entry.id}", [str(entry.meter), "bank={}/{}".format(*entry.bank)]
    yield "pad banks", sorted(path.stem for path in shipped_folder("pads").glob("*.yaml"))
    yield "keys of a pad", PAD_FIELDS
    yield "keys of a bank of pads", PAD_BANK_FIELDS
    setting = ONE_TOUCH_SETTING.schema["anyOf"][1]["properties"]
    yield "keys of a one-touch setting", setting
    yield "keys of a one-touch part", setting["harmony"]["anyOf"][1]["properties"]


LISTS = (options, answers, commands, effects, voices, sounds, library)


@pytest.mark.parametrize("offered", LISTS, ids=lambda offered: offered.__name__)
def test_the_names_are_those_that_were_released(offered):
    lines = (FOLDER / "names" / f"{offered.__name__}.txt").read_text("utf-8").splitlines()
    released = {(line.partition(": ")[0], word) for line in lines for word in line.partition(": ")[2].split()}
    now = {(subject, word) for subject, words in offered() for word in words}
    assert released - now == set(), "these were released, and must keep working"
    assert now - released == set(), "if these are meant to last for good, add them to the list"
