"""Showing that the sound engine is being compiled, which happens at the first start."""

import sys

import click

from arranger.sound.machine_code import is_compiled, kernel_build, machine_code

_NEWS = "Compiling the sound engine for this computer. This is done once, and takes about half a minute."


def compile_in_view() -> None:
    """On a terminal, returns when the kernels are ready. Elsewhere the first Synth compiles them."""
    if is_compiled():
        return
    click.echo(_NEWS, err=True)
    if not sys.stderr.isatty():
        return

    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    columns = ("Compiling", BarColumn(), TaskProgressColumn(), TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        task = progress.add_task("", total=1)
        kernel_build(lambda share: progress.update(task, completed=share))
        machine_code()
