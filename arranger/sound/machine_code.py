"""Loads the compiled kernels, compiling them first if the cache lacks them."""

import ctypes
import functools
import hashlib
import importlib.util
import os
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import llvmlite
import llvmlite.binding as llvm

from arranger.errors import ArrangerError
from arranger.files.atomic import replacing
from arranger.files.folders import cache_folder
from arranger.sound.lifetime import keep_for_good
from arranger.sound.object_file import imported_symbols

EXPORTS = ("arranger_callback", "arranger_store_release", "arranger_load_acquire")

_PACKAGE = Path(__file__).parent
_KEPT_BUILDS = 8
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
            from arranger.sound.compiler import NOT_COMPILED

            raise ArrangerError(f"{NOT_COMPILED}\nIt calls {', '.join(missing)}, which cannot be found.")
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
        if missing := _missing(program):
            _compile(missing, show_share)
    return _builds[_cache_path(program)]


def _compile(programs: Sequence[Program], show_share: Callable[[float], None]) -> None:
    from arranger.sound.compiler import compile_programs

    builds = compile_programs([program.entry for program in programs], _checks_bounds(), show_share)
    for path, build in zip(map(_cache_path, programs), builds, strict=True):
        _builds[path] = build
        # With no cache to write to, the music only starts later.
        with suppress(OSError, ArrangerError):
            _store(path, build)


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
    sources += (Path(__file__), _PACKAGE / "compiler.py")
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


def _checks_bounds() -> bool:
    return os.environ.get("NUMBA_BOUNDSCHECK") == "1"


def _store(path: Path, build: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as scratch:
        scratch.write_bytes(_seal(path, build) + build)
    for old in sorted(path.parent.glob("*.bin"), key=lambda file: -file.stat().st_mtime)[_KEPT_BUILDS:]:
        old.unlink()
