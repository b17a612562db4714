"""What a render tells the user while it works: warnings, and progress on a terminal."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic
from typing import TYPE_CHECKING

import click

from arranger.engine.outputs import Notice, Request, Sound
from arranger.files.text import printable
from arranger.recording.performance import Performance, Step

if TYPE_CHECKING:
    from rich.progress import Progress

_MOST_WARNINGS = 50
# A quick render is over before a bar could be read, and is spared the time that drawing one takes.
_PROGRESS_AFTER_SECONDS = 0.4
_PROGRESS_STEP_US = 500_000


class Warnings:
    """Says each thing once, however often it happens."""

    def __init__(self) -> None:
        self._said: set[str] = set()

    def __call__(self, text: str) -> None:
        if text in self._said or len(self._said) > _MOST_WARNINGS:
            return
        self._said.add(text)
        text = text if len(self._said) <= _MOST_WARNINGS else "there are more warnings, which are not shown."
        click.echo(f"Warning: {printable(text)}", err=True)


@contextmanager
def reported(performance: Performance, warn: Warnings) -> Iterator[Performance]:
    """The same performance, which reports its notices and its progress as it is consumed."""
    bar = _ProgressBar(performance.length_us)

    def steps() -> Iterator[Step]:
        shown_us = 0 if sys.stderr.isatty() else sys.maxsize
        for step in performance.steps:
            if not isinstance(step, Sound):
                _pass_on_warning(step, warn)
            if step.time_us - shown_us > _PROGRESS_STEP_US:
                shown_us = step.time_us
                bar.show(shown_us)
            yield step

    try:
        yield performance._replace(steps=steps())
    finally:
        bar.close()


def _pass_on_warning(step: Step, warn: Warnings) -> None:
    if isinstance(step, Notice):
        warn(step.text)
    elif isinstance(step, Request) and step.text != "quit":
        warn(step.passed_over)


class _ProgressBar:
    def __init__(self, length_us: int) -> None:
        self._length_us = max(length_us, 1)
        self._began: float | None = None
        self._progress: Progress | None = None

    def show(self, time_us: int) -> None:
        self._began = self._began or monotonic()
        if self._progress is None:
            if monotonic() - self._began < _PROGRESS_AFTER_SECONDS:
                return
            self._progress = _started_progress()
        self._progress.update(self._progress.task_ids[0], completed=min(time_us / self._length_us, 0.99))

    def close(self) -> None:
        if self._progress:
            self._progress.stop()


def _started_progress() -> "Progress":
    from rich.console import Console
    from rich.progress import Progress

    progress = Progress(console=Console(stderr=True), transient=True)
    progress.add_task("Rendering", total=1)
    progress.start()
    return progress
