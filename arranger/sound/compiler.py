"""Compiles each program in a process of its own, so the one that plays never pays for importing numba."""

import atexit
import base64
import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path

from arranger.errors import ArrangerError, Place

# These begin the compiler's own lines. Python's start-up files and numba may print others.
PROGRESS_MARK, BUILD_MARK = "arranger progress: ", "arranger build: "
NOT_COMPILED = "the sound engine could not be compiled. Try installing arranger in a new environment."

_COMPILER_ARGUMENTS = ("-P", "-m", "arranger.sound.kernels.build")


def compile_programs(
    entries: Sequence[str], checks_bounds: bool, show_share: Callable[[float], None]
) -> list[bytes]:
    """All at once. They take about as long as each other, so the first one's progress stands for all."""
    with ExitStack() as running:
        compilers = []
        for entry in entries:
            compilers.append(running.enter_context(_started_compiler(entry, checks_bounds)))
            # The player may quit while a background thread is waiting here.
            stop = atexit.register(compilers[-1].kill)
            running.callback(atexit.unregister, stop)
            running.callback(stop)
        return [_await_build(each, show_share if each is compilers[0] else None) for each in compilers]


def _await_build(compiler: subprocess.Popen[str], show_share: Callable[[float], None] | None) -> bytes:
    build, report = "", ""
    for line in compiler.stdout or ():
        if line.startswith(PROGRESS_MARK):
            if show_share:
                show_share(float(line.removeprefix(PROGRESS_MARK)))
        elif line.startswith(BUILD_MARK):
            build = line.removeprefix(BUILD_MARK)
        elif line.strip():
            report += line
    if compiler.wait() or not build:
        cause = report[-3000:].strip() or f"The compiler ended with status {compiler.returncode}."
        raise ArrangerError(f"{NOT_COMPILED}\n{cause}")
    return base64.b64decode(build)


def _started_compiler(entry: str, checks_bounds: bool) -> subprocess.Popen[str]:
    # The user's settings for numba are meant for other programs, and the cache's name does not count them.
    variables = {name: value for name, value in os.environ.items() if not name.startswith("NUMBA_")}
    variables |= {
        "NUMBA_BOUNDSCHECK": str(int(checks_bounds)),
        "NUMBA_DISABLE_JIT": "0",
        # numba's own optimising would be done again for each caller of each kernel.
        "NUMBA_OPT": "0",
        "OPENBLAS_NUM_THREADS": "1",
        "PYTHONPATH": os.pathsep.join(_import_path()),
    }
    try:
        return subprocess.Popen(
            [sys.executable, *_COMPILER_ARGUMENTS, entry],
            env=variables,
            # Ctrl-C is for us to answer, and is no failure of the compiler's.
            start_new_session=True,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        cause = f"cannot be started to compile the sound engine: {error.strerror}."
        raise ArrangerError(cause, Place(sys.executable)) from error


def _import_path() -> list[str]:
    return [str(Path(__file__).parents[2]), *filter(None, sys.path)]
