"""`arranger bank`: listing, getting, adding and removing sound banks."""

import json
from collections.abc import Iterable
from pathlib import Path

import click

from arranger.cli.compiling import compile_in_view
from arranger.cli.progress import progress
from arranger.cli.termination import cleaning_up_when_terminated
from arranger.errors import ArrangerError
from arranger.files.text import printable_lines
from arranger.live.stored.settings import read_settings, settings_path
from arranger.sound.collection import download
from arranger.sound.collection.changes import add_bank, get_bank, has_bank, remove_bank
from arranger.sound.collection.listing import better_bank_offer, listed_banks
from arranger.sound.collection.stack import BANK_VARIABLE, find_banks, named_by_variable
from arranger.sound.levels.matcher import make_ready


@click.group()
def bank() -> None:
    """Get a better sound bank, or add an instrument of your own."""


@bank.command("list")
@click.option("--json", "as_json", is_flag=True, help="Print the list as JSON.")
def list_banks(as_json: bool) -> None:
    """Show the banks on this computer, and what each one plays."""
    stack = find_banks(read_settings().soundfont)
    banks = listed_banks(stack)
    if as_json:
        rows = [
            {"file": str(b.path), "plays": b.plays, "in_use": b.is_in_use, "bytes": b.size_bytes}
            for b in banks
        ]
        click.echo(json.dumps(rows, indent=2))
        return
    for heading, is_in_use in (
        ("In use (if two have a sound, the higher one plays it)", True),
        ("Not in use", False),
    ):
        if some := [listed for listed in banks if listed.is_in_use == is_in_use]:
            click.secho(heading, bold=True)
            _tell(f"  {listed.summary}\n    {listed.fault or listed.path}" for listed in some)
    _tell(filter(None, [better_bank_offer(stack)]))


@bank.command()
@click.option("--yes", "-y", is_flag=True, help="Download without asking first.")
def get(yes: bool) -> None:
    """Download MuseScore General, a free bank that sounds much better than the built-in one."""
    published = download.RECOMMENDED
    if not has_bank(published):
        click.echo(published.terms)
        if not (yes or _agrees()):
            click.echo("Nothing was downloaded.")
            return
    with cleaning_up_when_terminated(), progress("Downloading", patience_s=0) as show_share:
        news = get_bank(published, show_share)
    _tell(news)
    _make_ready()


@bank.command()
@click.argument("file", type=click.Path(path_type=Path, readable=False))
@click.option(
    "--as", "sound", metavar="SOUND", help="The sound or kit that it stands for. [default: a guess]"
)
def add(file: Path, sound: str | None) -> None:
    """Add an .sf2, .sf3 or .sfz file, and play on it from now on.

    \b
      arranger bank add GeneralUser.sf2
      arranger bank add "Grand Piano.sfz"
      arranger bank add drums.sf2 --as "Jazz kit"
    """
    with cleaning_up_when_terminated():
        _tell(add_bank(file, sound))
    _make_ready()


@bank.command()
@click.argument("name")
def remove(name: str) -> None:
    """Stop using a bank that you added. NAME is as in 'arranger bank list'."""
    _tell(remove_bank(name, download.RECOMMENDED))


def _agrees() -> bool:
    try:
        return click.confirm("Download it?", default=True)
    except click.Abort:
        raise ArrangerError("nothing was downloaded. To agree beforehand, add --yes.") from None


def _make_ready() -> None:
    if named_by_variable():
        click.echo(f"It will not be heard while {BANK_VARIABLE} names other banks.")
    elif read_settings().soundfont:
        click.echo(f"It will not be heard until you delete the 'soundfont' lines from {settings_path()}")
    compile_in_view()
    make_ready(find_banks(), progress)


def _tell(lines: Iterable[str]) -> None:
    for line in lines:
        click.echo(printable_lines(line))
