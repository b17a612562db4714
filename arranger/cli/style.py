"""`arranger style`: list, check, look at, start and import styles."""

import json
import os
import re
import shlex
import shutil
import sys
from dataclasses import replace
from pathlib import Path

import click

from arranger.errors import ArrangerError, Place, suggestion
from arranger.files.folders import made_folder
from arranger.files.text import printable, printable_lines
from arranger.style.library.formats import YAML_SUFFIXES
from arranger.style.library.index import Entry
from arranger.style.library.library import StyleLibrary, style_files, user_folder
from arranger.style.model.style import Section, Style

_ERROR_STATUS = 2
_MOST_CHORDS = 256


@click.group()
def style() -> None:
    """List, check, write and import styles."""


@style.command("list")
@click.argument("folders", nargs=-1, type=click.Path(path_type=Path))
@click.option("--json", "as_json", is_flag=True, help="Print the list as JSON.")
@click.option("--search", metavar="WORDS", help="List only the styles that these words find, the best first.")
def list_styles(folders: tuple[Path, ...], as_json: bool, search: str | None) -> None:
    """List the library, with the styles in any FOLDERS."""
    entries, errors = StyleLibrary(folders).survey()
    if search:
        from arranger.style.library.search import StyleSearch

        entries = [match.entry for match in StyleSearch().find(entries, search)]
        if not entries and not as_json:
            raise ArrangerError(f"no style matches '{search[:80]}'. Try fewer words.")
    if as_json:
        click.echo(json.dumps([_as_json(entry) for entry in entries]))
    else:
        click.echo(_table(entries))
    for error in errors:
        click.echo(printable_lines(f"Left out: {error}"), err=True)


@style.command()
@click.argument("words", metavar="[WORD]", nargs=-1)
def sounds(words: tuple[str, ...]) -> None:
    """List the names of the sounds and kits, or those with WORD in them."""
    from arranger.midi.sounds.patches import Patch, bare_name, named_patches, patch_numbers

    names: dict[Patch, list[str]] = {}
    for name, patch in (*named_patches(is_kit=False).items(), *named_patches(is_kit=True).items()):
        names.setdefault(patch, []).append(name)
    wanted, rows = bare_name("".join(words)), []
    for patch in sorted(names, key=lambda patch: (patch.is_kit, patch.bank_lsb, patch)):
        number = f"{'kit ' * patch.is_kit}{patch_numbers(patch)}"
        if any(wanted in bare_name(name + "kit" * patch.is_kit) for name in names[patch]):
            rows.append(f"{number:<6}  {', '.join(names[patch])}")
    if not rows:
        raise ArrangerError(
            f"no sound or kit has '{' '.join(words)}' in its name. Leave it out to see them all."
        )
    click.echo("\n".join(rows))


@style.command()
@click.argument("styles", nargs=-1, required=True)
def check(styles: tuple[str, ...]) -> None:
    """Find every error and musical fault in STYLES, which are ids, files or folders."""
    from arranger.style.authoring.check import check_style

    has_errors = False
    for path in [path for name in styles for path in _files(name)]:
        errors, warnings = check_style(path)
        for error in errors:
            click.echo(printable_lines(f"{error.place or path}: error: {error.cause}"), err=True)
        for place, message in warnings:
            click.echo(printable(f"{place}: warning: {message}"))
        if not errors and not warnings:
            click.echo(printable(f"{path}: ok"))
        has_errors |= bool(errors)
    if has_errors:
        sys.exit(_ERROR_STATUS)


@style.command()
@click.argument("name", metavar="STYLE")
@click.argument("chosen", nargs=-1, metavar="[SECTION|PART]...")
@click.option(
    "--chords", default="C", show_default=True, help='The chords to play it on, one a bar: "C Am F G7".'
)
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), help="Draw a piano roll in this .png or .svg."
)
def show(name: str, chosen: tuple[str, ...], chords: str, output: Path | None) -> None:
    """Print or draw what STYLE plays, all of it or only the sections and parts named."""
    from arranger.harmony.symbols import parse_chord
    from arranger.style.authoring.grid_view import grid_text
    from arranger.style.authoring.piano_roll import piano_roll
    from arranger.style.authoring.picture import save_picture
    from arranger.style.fitting.audition import audition

    loaded = StyleLibrary().load(name)
    played_on = [parse_chord(symbol) for symbol in chords.replace("|", " ").split()]
    if not 1 <= len(played_on) <= _MOST_CHORDS:
        raise ArrangerError(f'--chords takes 1 to {_MOST_CHORDS} chords, one a bar, as in "C Am F G7".')
    takes = [audition(loaded, section, played_on) for section in _excerpt(loaded, chosen)]
    if output:
        save_picture(piano_roll(loaded, takes), output)
        click.echo(f"Wrote {output}")
        return
    click.echo(_heading(loaded))
    for take in takes:
        click.echo("\n" + grid_text(take, take.meter, shutil.get_terminal_size((110, 0)).columns))


@style.command()
@click.argument("name")
def new(name: str) -> None:
    """Write a commented style to start from: in your library, or as a file if NAME ends in .yaml."""
    from arranger.style.authoring.starter import write_starter

    path = Path(name)
    if not name.strip(". "):
        raise ArrangerError("a style needs a name, such as my-groove.")
    if not name.lower().endswith(YAML_SUFFIXES):
        path = Path(f"{name}.yaml") if path.name != name else _library_file(name)
    write_starter(path)
    _say_written(path)


@style.command("import")
@click.argument("file", type=click.Path(path_type=Path))
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    help="The .yaml to write. [default: in your library]",
)
@click.option(
    "--section", "sections", multiple=True, metavar="NAME=BARS", help="Bars of a MIDI file, as in main-a=5-8."
)
@click.option(
    "--part", "parts", multiple=True, metavar="TRACK=PART", help="By channel or name: 2=bass, or Lead=off."
)
@click.option("--chord", help="The one chord that a MIDI file was played over, such as Am7.")
def import_file(
    file: Path, output: Path | None, sections: tuple[str, ...], parts: tuple[str, ...], chord: str | None
) -> None:
    """Turn FILE, a Roland or Yamaha style or a MIDI file, into a style that you can edit."""
    from arranger.style.authoring.importer import import_style, save_import
    from arranger.style.imports.midi.choices import parse_choices

    if output and output.suffix.lower() not in YAML_SUFFIXES:
        raise ArrangerError("a style's name must end in .yaml.", Place(str(output)))
    imported = import_style(file, parse_choices(sections, parts, chord))
    if output is None:
        output = _library_file(file.stem.lstrip("."))
        if output.exists():
            raise ArrangerError(
                "this file exists already. To replace it, name it after -o.", Place(str(output))
            )
    save_import(imported, file, output)
    made = imported.style
    for warning in made.warnings:
        click.echo(f"Warning: {printable(warning)}", err=True)
    click.echo(f"{made.name}, {made.meter} at {made.tempo_bpm:g} BPM: {' '.join(made.sections)}")
    for line in imported.report:
        click.echo(f"  {printable(line)}")
    _say_written(output)


def _say_written(path: Path) -> None:
    known_as = path.stem if path.parent == user_folder() else str(path)
    click.echo(f"Wrote {path}\nPlay it with: arranger play {_as_typed(known_as)}")


def _as_typed(argument: str) -> str:
    """Windows' command prompt takes a single quote for part of the name."""
    if sys.platform == "win32":
        return argument if re.fullmatch(r"[\w.:\\/-]+", argument) else f'"{argument}"'
    return shlex.quote(argument)


def _library_file(name: str) -> Path:
    return made_folder(user_folder(), "Name a .yaml file elsewhere, or set ARRANGER_HOME.") / f"{name}.yaml"


def _files(name: str) -> list[Path]:
    try:
        return [StyleLibrary().path_of(name)]
    except ArrangerError:
        if not os.path.isdir(name):
            raise
    files = sorted(style_files(Path(name)))
    if not files:
        raise ArrangerError("there is no .yaml, Roland or Yamaha style in this folder.", Place(name))
    return files


def _excerpt(loaded: Style, chosen: tuple[str, ...]) -> list[Section]:
    names, known = [name.lower() for name in chosen], [*loaded.sections, *loaded.parts]
    for name in names:
        if name not in known:
            raise ArrangerError(f"{loaded.id} has no section or part {name!r}. {suggestion(name, known)}")
    sections = [loaded.sections[name] for name in names if name in loaded.sections]
    parts = [name for name in names if name in loaded.parts] or loaded.parts
    return [
        replace(section, tracks=tuple(track for track in section.tracks if track.part in parts))
        for section in sections or loaded.sections.values()
    ]


def _heading(loaded: Style) -> str:
    from arranger.midi.sounds.patches import patch_label

    parts = (f"  {part:6}{patch_label(setup.patch)}" for part, setup in loaded.parts.items())
    return "\n".join([f"{loaded.name}, {loaded.meter} at {loaded.tempo_bpm:g} BPM", *parts])


def _as_json(entry: Entry) -> dict[str, object]:
    tempo = int(entry.tempo) if entry.tempo.is_integer() else entry.tempo
    fields = {name: value for name, value in entry._asdict().items() if name != "file"}
    return fields | {"meter": str(entry.meter), "tempo": tempo, "path": str(entry.path)}


def _table(entries: list[Entry]) -> str:
    rows = [("ID", "NAME", "GENRE", "METER", "TEMPO")]
    rows += [(entry.id, entry.name, entry.genre, str(entry.meter), f"{entry.tempo:g}") for entry in entries]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
