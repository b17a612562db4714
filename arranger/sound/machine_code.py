"""Loads the compiled kernels, compiling them first if the cache lacks them.

Each program is compiled in a process of its own, so the one that plays never pays for importing numba.
"""

import atexit
import base64
import ctypes
import functools
import hashlib
import importlib.util
import os
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any, NamedTuple

import llvmlite
import llvmlite.binding as llvm

from arranger.errors import ArrangerError, Place
from arranger.files.atomic import replacing
from arranger.files.folders import cache_folder
from arranger.sound.lifetime import keep_for_good
from arranger.sound.object_file import imported_symbols

EXPORTS = ("arranger_callback", "arranger_store_release", "arranger_load_acquire")
# These begin the compiler's own lines. Python's start-up files and numba may print others.
PROGRESS_MARK, BUILD_MARK = "arranger progress: ", "arranger build: "

_PACKAGE = Path(__file__).parent
_NOT_COMPILED = "the sound engine could not be compiled. Try installing arranger in a new environment."
_KEPT_BUILDS = 8
_COMPILER_ARGUMENTS = ("-P", "-m", "arranger.sound.kernels.build")
_BOUNDS_VARIABLE = "NUMBA_BOUNDSCHECK"
_SEAL_BYTES = hashlib.sha256().digest_size
_ADDRESS, _LONG = ctypes.c_void_p, ctypes.c_ulong

_builds: dict[Path, bytes] = {}
_compiling: dict[str, threading.Lock] = {}


class Program(NamedTuple):
    """Kernels that are compiled together, when they are first needed."""

    cache_name: str
    entry: str
    """The kernel behind its callback, as `module:kernel`."""
    sources: tuple[str, ...] = ("memory/**/*.py", "kernels/**/*.py")
    """Patterns for all the files of this package that the code depends on."""
    partners: tuple["Program", ...] = ()
    """It cannot run without these, which are compiled beside it, on other cores."""


NOTES = Program("notes", "arranger.sound.kernels.events:play_due_events")
VOICES = Program("voices", "arranger.sound.kernels.voices.voice_loop:render_bus")
SYNTH = Program("kernels", "arranger.sound.kernels.callback:fill", partners=(NOTES, VOICES))
EFFECTS = Program("effects", "arranger.sound.kernels.effects.slots:run_slot")
QUANTIZER = Program("quantizer", "arranger.sound.kernels.quantizer:quantize")


class MachineCode:
    """The kernels' entry points."""

    def __init__(self, object_file: bytes) -> None:
        self.imports = imported_symbols(object_file)
        """Every function that the kernels call, beyond their own."""
        try:
            llvm.check_jit_execution()
        except OSError as error:
            raise ArrangerError(f"this system does not let the sound engine run: {error.strerror}") from error
        self._engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), target_machine())
        # Threads are handed bare addresses in it, and two first callers may each have loaded a copy.
        keep_for_good(self._engine)
        # LLVM would end the process.
        if missing := [name for name in self.imports if not llvm.address_of_symbol(name)]:
            raise ArrangerError(f"{_NOT_COMPILED}\nIt calls {', '.join(missing)}, which cannot be found.")
        self._engine.add_object_file(llvm.ObjectFileRef.from_data(object_file))
        self._engine.finalize_object()
        callback, store, load = (self._engine.get_function_address(name) for name in EXPORTS)
        self.callback_address: int = callback
        self.callback = ctypes.CFUNCTYPE(ctypes.c_int, _ADDRESS, _ADDRESS, _LONG, _ADDRESS, _LONG, _ADDRESS)(
            callback
        )
        # These two keep the GIL: to let it go for a nanosecond could cost the MIDI thread a whole time slice.
        self.store_release = ctypes.PYFUNCTYPE(None, _ADDRESS, ctypes.c_int64)(store)
        self.load_acquire: Callable[[int], int] = ctypes.PYFUNCTYPE(ctypes.c_int64, _ADDRESS)(load)


@functools.cache
def machine_code(program: Program = SYNTH) -> MachineCode:
    return MachineCode(kernel_build(program=program))


def is_compiled(program: Program = SYNTH) -> bool:
    """If not, the first Synth takes some seconds to make, and the user should be told why."""
    return not _missing(program)


def kernel_build(
    show_share: Callable[[float], None] = lambda _share: None, program: Program = SYNTH
) -> bytes:
    """If it must be compiled, `show_share` is told now and then how much is done, from 0 to 1."""
    with _compiling.setdefault(program.cache_name, threading.Lock()):
        missing = _missing(program)
        for each, build in zip(missing, _run_compilers(show_share, missing), strict=True):
            path = _cache_path(each)
            _builds[path] = build
            # With no cache to write to, the music only starts later.
            with suppress(OSError, ArrangerError):
                _store(path, build)
    return _builds[_cache_path(program)]


def target_machine() -> Any:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    relocation = "static" if target.name.startswith("x86") else "default"
    return target.create_target_machine(
        llvm.get_host_cpu_name(), cpu_features(), opt=3, reloc=relocation, codemodel="jitdefault", jit=True
    )


def cpu_features() -> str:
    try:
        return str(llvm.get_host_cpu_features().flatten())
    except RuntimeError:
        return ""


def _cache_path(program: Program = SYNTH) -> Path:
    return cache_folder() / program.cache_name / f"{_fingerprint(program.sources, _checks_bounds())}.bin"


@functools.cache
def _fingerprint(patterns: tuple[str, ...], checks_bounds: bool) -> str:
    """Of everything that the code depends on."""
    numba = importlib.util.find_spec("numba")
    facts = [llvmlite.__version__, llvm.get_process_triple(), llvm.get_host_cpu_name(), cpu_features()]
    facts.append(str(checks_bounds))
    sources = [path for pattern in patterns for path in sorted(_PACKAGE.glob(pattern))]
    sources.append(Path(__file__))
    if numba and numba.origin:
        sources += Path(numba.origin).parent.glob("_version.py")
    digest = hashlib.sha256(" ".join(facts).encode() + b"".join(path.read_bytes() for path in sources))
    return digest.hexdigest()[:32]


def _missing(program: Program) -> list[Program]:
    return [each for each in (program, *program.partners) if not _is_known(each)]


def _is_known(program: Program) -> bool:
    path = _cache_path(program)
    if path not in _builds:
        with suppress(OSError):
            stored = path.read_bytes()
            if stored[:_SEAL_BYTES] == _seal(path, stored[_SEAL_BYTES:]):
                _builds[path] = stored[_SEAL_BYTES:]
    return path in _builds


def _seal(path: Path, build: bytes) -> bytes:
    """Machine code that is damaged, or was made under another name, would crash every start."""
    return hashlib.sha256(f"{path.parent.name}/{path.name}".encode() + build).digest()


def _run_compilers(show_share: Callable[[float], None], programs: Sequence[Program]) -> list[bytes]:
    """All at once. They take about as long as each other, so the first one's progress stands for all."""
    with ExitStack() as running:
        compilers = []
        for program in programs:
            compilers.append(running.enter_context(_started_compiler(program)))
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
        raise ArrangerError(f"{_NOT_COMPILED}\n{cause}")
    return base64.b64decode(build)


def _started_compiler(program: Program) -> subprocess.Popen[str]:
    # The user's settings for numba are meant for other programs, and the cache's name does not count them.
    variables = {name: value for name, value in os.environ.items() if not name.startswith("NUMBA_")}
    variables |= {
        _BOUNDS_VARIABLE: str(int(_checks_bounds())),
        "NUMBA_DISABLE_JIT": "0",
        # numba's own optimising would be done again for each caller of each kernel.
        "NUMBA_OPT": "0",
        "OPENBLAS_NUM_THREADS": "1",
        "PYTHONPATH": os.pathsep.join(_import_path()),
    }
    try:
        return subprocess.Popen(
            [sys.executable, *_COMPILER_ARGUMENTS, program.entry],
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


def _checks_bounds() -> bool:
    return os.environ.get(_BOUNDS_VARIABLE) == "1"


def _import_path() -> list[str]:
    return [str(_PACKAGE.parent.parent), *filter(None, sys.path)]


def _store(path: Path, build: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as scratch:
        scratch.write_bytes(_seal(path, build) + build)
    for old in sorted(path.parent.glob("*.bin"), key=lambda file: -file.stat().st_mtime)[_KEPT_BUILDS:]:
        old.unlink()
