"""The `arranger` command. Each subcommand's module is imported only when it runs, to start quickly."""

import atexit
import importlib
import os
import sys
from contextlib import suppress
from typing import Any, NoReturn

import click

from arranger.cli.streams import output_failure, steady_streams
from arranger.errors import ArrangerError
from arranger.files.text import printable_lines
from arranger.version import __version__

USER_ERROR_STATUS = 2

_SUMMARIES = {
    "demo": "Play a short tune.",
    "play": "Play live: hold a chord and the band follows.",
    "render": "Turn a chart, a log or a MIDI file into audio or MIDI.",
    "chord": "Name some notes, or spell a chord symbol.",
    "style": "List, check and write styles.",
    "bank": "Get a better sound bank, or add an instrument of your own.",
    "doctor": "Check the MIDI ports, audio devices and sound banks.",
}


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_SUMMARIES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _SUMMARIES:
            return None
        command: click.Command = getattr(importlib.import_module(f"arranger.cli.{cmd_name}"), cmd_name)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(_SUMMARIES.items()))

    def __call__(self, *arguments: Any, **settings: Any) -> Any:
        """Run as a program, where the process is ours."""
        # numpy would start a spinning thread on every core, for matrix work that we never do.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        statuses: list[object] = []
        # Registered first, so that it runs after every other exit handler.
        atexit.register(lambda: statuses and _leave_at_once(statuses[-1]))
        try:
            return self.main(*arguments, **settings)
        except SystemExit as ending:
            statuses.append(ending.code)
            _leave_at_once_if_a_device_is_stuck(ending.code)
            raise

    def main(self, *arguments: Any, **settings: Any) -> Any:
        steady_streams()
        try:
            return super().main(*arguments, **settings)
        except SystemExit as ending:
            if not ending.code and (failure := output_failure()):
                _fail(f"standard output cannot be written: {failure.strerror}.")
            raise

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except ArrangerError as error:
            _fail(str(error))
        except KeyboardInterrupt:
            _fail("stopped by Ctrl-C before it was done.")
        except OSError as error:
            # The system can refuse any look at a path: its name is too long, or its folder is locked or gone.
            if error.filename is None:
                raise
            _fail(f"{error.filename}: {error.strerror}. Check the name and its folder.")


def _leave_at_once_if_a_device_is_stuck(status: object) -> None:
    """Every file is finished by now. An orderly exit would unload the driver from under its thread."""
    worker = sys.modules.get("arranger.live.system.worker")
    if worker and worker.is_any_left_behind():
        _leave_at_once(status)


def _leave_at_once(status: object) -> NoReturn:
    """Python's own way out is slow, and would free compiled code from under the audio threads."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        with suppress(OSError, ValueError):
            stream.flush()
    os._exit(status if isinstance(status, int) else int(bool(status)))


def _fail(message: str) -> NoReturn:
    click.echo(f"Error: {printable_lines(message)}", err=True)
    sys.exit(USER_ERROR_STATUS)


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="arranger")
def main() -> None:
    """A software arranger keyboard: hold a chord, and a band follows it."""
