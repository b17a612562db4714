"""The computer's keys, one at a time as they are pressed. Keys that are not letters go by name."""

import codecs
import os
import re
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

KeyReader = Callable[[float], list[str]]
"""Waits up to that many seconds, and gives the keys that were pressed."""

_NAMES = {
    "\r": "enter",
    "\n": "enter",
    "\t": "tab",
    "\x1b": "escape",
    "\x7f": "backspace",
    "\x08": "backspace",
    "\x15": "clear",
}
_ARROWS = {"A": "up", "B": "down", "C": "right", "D": "left"}
# The Linux console doubles the bracket for F1 to F5, and rxvt ends a shifted key with a dollar sign.
_KEY = re.compile(r"\x1b\[\[.|\x1b\[[0-?]*[$@-~]|\x1bO.|.", re.DOTALL)


def key_names(typed: str) -> list[str]:
    """A function key is dropped whole: the digits in its code would otherwise change the main."""
    return [key for key in map(_name_of, _KEY.findall(typed)) if key and key.isprintable()]


def _name_of(code: str) -> str:
    if len(code) == 1:
        return _NAMES.get(code, code)
    return "" if code.startswith("\x1b[[") else _ARROWS.get(code[-1], "")


if sys.platform == "win32":
    import ctypes

    from arranger.live.terminal.windows_keys import WindowsKeys

    def has_keys() -> bool:
        return sys.stdin is not None and sys.stdin.isatty()

    @contextmanager
    def reading_keys() -> Iterator[KeyReader]:
        keys = WindowsKeys(ctypes.WinDLL("kernel32"))

        def read(patience_s: float) -> list[str]:
            if (typed := keys.read(patience_s)) is None:
                time.sleep(patience_s)
            return key_names(typed or "")

        yield read

else:
    import select
    import termios
    import tty

    def has_keys() -> bool:
        """A background job that touched its terminal would be suspended, in mid-note."""
        if sys.stdin is None or not sys.stdin.isatty():
            return False
        try:
            return os.tcgetpgrp(sys.stdin.fileno()) == os.getpgrp()
        except OSError:
            return True

    @contextmanager
    def reading_keys() -> Iterator[KeyReader]:
        terminal = sys.stdin.fileno()
        decoder = codecs.getincrementaldecoder(sys.stdin.encoding)(errors="ignore")

        def read(patience_s: float) -> list[str]:
            with suppress(OSError):
                if not select.select([terminal], [], [], patience_s)[0]:
                    return []
                if typed := os.read(terminal, 4096):
                    return key_names(decoder.decode(typed))
            time.sleep(patience_s)
            return []

        before = termios.tcgetattr(terminal)
        try:
            _take_over(terminal)
            yield read
        finally:
            with suppress(termios.error):
                termios.tcsetattr(terminal, termios.TCSANOW, before)

    def _take_over(terminal: int) -> None:
        """Ctrl-C still quits. Ctrl-Z, Ctrl-S and Ctrl-\\ would freeze or kill the band in mid-note."""
        tty.setcbreak(terminal, termios.TCSANOW)
        mode = termios.tcgetattr(terminal)
        mode[tty.IFLAG] &= ~termios.IXON
        # This is how macOS comes by Ctrl-Y, which also suspends.
        mode[tty.LFLAG] &= ~termios.IEXTEN
        for key in (termios.VSUSP, termios.VQUIT):
            mode[tty.CC][key] = os.fpathconf(terminal, "PC_VDISABLE")
        termios.tcsetattr(terminal, termios.TCSANOW, mode)
