"""The main thread's job while the instrument plays: showing it, and taking keys or lines as commands."""

import os
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import wait
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress

import click

from arranger.errors import ArrangerError
from arranger.files.text import decode, printable
from arranger.live.live_instrument import MAX_COMMAND_CHARACTERS, LiveInstrument, LiveStatus
from arranger.live.system.notices import Message, Notices, bug_report
from arranger.live.system.signals import TERMINATING, handling
from arranger.live.system.thread_priority import ask_for_real_time
from arranger.live.terminal.key_reader import KeyReader, has_keys, reading_keys
from arranger.live.terminal.terminal_keys import TerminalKeys

# A key of the computer's ends the wait at once.
_PLAYING_REFRESH_S, _WAITING_REFRESH_S = 0.05, 0.12


class NoticePrinter:
    def __init__(self, notices: Notices) -> None:
        self._notices = notices
        self._shown = 0

    def unshown(self) -> list[Message]:
        messages = self._notices.after(self._shown)
        self._shown = messages[-1].number if messages else self._shown
        return messages

    def flush(self) -> None:
        for message in self.unshown():
            _echo(message.text, err=message.is_problem)


def quitting_on_signals(instrument: LiveInstrument) -> AbstractContextManager[None]:
    return handling(("SIGINT", *TERMINATING), lambda _: instrument.quit())


def attend(instrument: LiveInstrument, printer: NoticePrinter) -> None:
    """Returns when the instrument is told to quit."""
    keys = TerminalKeys(instrument)
    with ExitStack() as stack:
        read_keys: KeyReader = _no_keys
        if has_keys():
            read_keys = stack.enter_context(reading_keys())
        elif sys.stdin is not None and not sys.stdin.isatty():
            threading.Thread(
                target=_obey_lines, args=(instrument,), name="standard input", daemon=True
            ).start()
        printer.flush()
        _echo("Ready. Play a chord with your left hand; Ctrl-C quits.")
        show = _lines(printer)
        if sys.stdout is not None and sys.stdout.isatty() and (has_keys() or not sys.stdin.isatty()):
            show = stack.enter_context(_screen(printer))
        ask_for_real_time(is_deputy=True)
        refresh_s = 0.0
        while not instrument.is_quitting:
            try:
                pressed = read_keys(refresh_s)
                refresh_s = _WAITING_REFRESH_S
                for key in pressed:
                    keys.press(key)
                show(status := instrument.status(), keys.prompt)
                if pressed or status.band.running:
                    refresh_s = _PLAYING_REFRESH_S
            except Exception as error:
                instrument.notices.warn(bug_report("drawing the display", error))
                show = _lines(printer)


Show = Callable[[LiveStatus, str | None], None]


@contextmanager
def _screen(printer: NoticePrinter) -> Iterator[Show]:
    from rich.console import Console
    from rich.live import Live
    from rich.text import Text

    from arranger.live.terminal.display import picture

    console = Console(highlight=False)
    if console.is_dumb_terminal:
        yield _lines(printer)
        return
    live = Live(
        console=console, auto_refresh=False, transient=True, redirect_stdout=False, redirect_stderr=False
    )
    shown: object = None

    def show(status: LiveStatus, prompt: str | None) -> None:
        nonlocal shown
        for message in printer.unshown():
            console.print(Text(message.text, "yellow" if message.is_problem else ""))
        # Drawing competes with the band for the GIL, so it is not done for every key or wobble of a clock.
        band = status.band._replace(held_keys=(), parts={}, tempo_bpm=round(status.band.tempo_bpm, 1))
        # Nor for every dropout, when the computer is already behind. The next beat shows the count.
        dropouts = 0 if band.running else status.dropouts
        if (wanted := (status._replace(band=band, dropouts=dropouts), prompt, console.width)) != shown:
            shown = wanted
            live.update(picture(status, prompt, console.width, has_keys()), refresh=True)

    live.start()
    try:
        yield show
    finally:
        with suppress(OSError):
            live.stop()


def _lines(printer: NoticePrinter) -> Show:
    """For a pipe or a file: a line whenever something other than the beat changes."""
    shown: object = None

    def show(status: LiveStatus, _prompt: str | None) -> None:
        nonlocal shown
        printer.flush()
        band = status.band
        wanted = (band.running, band.chord, band.section, band.style, round(band.tempo_bpm))
        if wanted != shown:
            shown = wanted
            place = f"bar {band.bar} beat {band.beat}" if band.running else "stopped"
            line = (
                f"{band.chord or 'no chord'}  {band.section}  {place}  {band.style}  {band.tempo_bpm:.0f} BPM"
            )
            _echo(printable(line))

    return show


def _no_keys(patience_s: float) -> list[str]:
    time.sleep(patience_s)
    return []


def _echo(text: str, err: bool = False) -> None:
    """Whoever was reading may have gone, and the band plays on."""
    try:
        click.echo(text, err=err)
    except UnicodeEncodeError:
        _echo(text.encode("ascii", "replace").decode(), err)
    except OSError:
        with open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), (sys.stderr if err else sys.stdout).fileno())


def _obey_lines(instrument: LiveInstrument) -> None:
    """The end of the input is not the end of the performance."""
    for line in _input_lines():
        try:
            commands = decode(line, "standard input").split("\n")
        except ArrangerError as error:
            instrument.notices.warn(str(error))
            return
        for command in map(str.strip, commands):
            if command and not command.startswith("#") and not instrument.is_quitting:
                wait([instrument.submit(command)])


def _input_lines() -> Iterator[bytes]:
    """Unbuffered, because Python cannot exit while a thread holds the lock of `sys.stdin`."""
    rest = b""
    with suppress(OSError, ValueError):
        while chunk := os.read(sys.stdin.fileno(), 1 << 16):
            *lines, rest = (rest + chunk).split(b"\n")
            yield from lines
            # Still over the limit, so that the line is refused rather than half obeyed.
            rest = rest[: 4 * MAX_COMMAND_CHARACTERS + 1]
    yield rest
