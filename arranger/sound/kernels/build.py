"""Compiles one program of kernels into an object file for this processor. compiler.py runs it.

Its argument is the program's entry, as `module:kernel`.
numba translates the kernels; LLVM then optimises them once, as a whole, behind three C functions.
"""

import base64
import ctypes
import gc
import importlib
import os
import sys
from collections import deque
from typing import Any

import llvmlite.binding as llvm
from numba import types
from numba.core import config, event
from numba.core.dispatcher import Dispatcher

from arranger.sound.compiler import BUILD_MARK, PROGRESS_MARK
from arranger.sound.kernels.translation import only_translate
from arranger.sound.machine_code import EXPORTS, target_machine

# Of the whole wait, as measured. LLVM, which has the rest, cannot say how far it is.
_TRANSLATED_SHARE, _OPTIMISED_SHARE = 0.7, 0.95

# An entry takes as many of the last of these as it needs.
_ARGUMENTS = ("input_address", "output_address", "frame_count", "flag_bits", "state_address")
# The callback has PortAudio's signature. It returns paContinue, or paAbort if a bounds check fails.
# The other two give Python the ordered loads and stores that it lacks.
_ENTRY_POINTS = """
declare i32 @"{fill}"(ptr, ptr, {parameters})

define i32 @arranger_callback(ptr %input, ptr %output, {long} %frames,
                              ptr %time, {long} %flags, ptr %state) {{
  %result = alloca ptr
  %exception = alloca ptr
  %input_address = ptrtoint ptr %input to i64
  %output_address = ptrtoint ptr %output to i64
  %state_address = ptrtoint ptr %state to i64
  %frame_count = {widen} {long} %frames to i64
  %flag_bits = {widen} {long} %flags to i64
  %status = call i32 @"{fill}"(ptr %result, ptr %exception, {arguments})
  %failed = icmp sgt i32 %status, 0
  %verdict = select i1 %failed, i32 2, i32 0
  ret i32 %verdict
}}

define void @arranger_store_release(ptr %word, i64 %value) {{
  store atomic i64 %value, ptr %word release, align 8
  ret void
}}

define i64 @arranger_load_acquire(ptr %word) {{
  %value = load atomic i64, ptr %word acquire, align 8
  ret i64 %value
}}
"""


def _report(share: float) -> None:
    print(f"\n{PROGRESS_MARK}{share:.3f}", flush=True)


def _kernels_under(entry: Any) -> list[Any]:
    kernels = [entry]
    for kernel in kernels:
        named = map(kernel.py_func.__globals__.get, kernel.py_func.__code__.co_names)
        kernels += (each for each in named if isinstance(each, Dispatcher) and each not in kernels)
    return kernels


class _Progress(event.Listener):  # type: ignore[misc]
    """A kernel's share of the wait goes by the length of its bytecode."""

    def __init__(self, kernels: list[Any]) -> None:
        self._waiting = {dispatcher: len(dispatcher.py_func.__code__.co_code) for dispatcher in kernels}
        self._total = sum(self._waiting.values())

    def on_start(self, _compiling: Any) -> None:
        pass

    def on_end(self, compiling: Any) -> None:
        if self._waiting.pop(compiling.data["dispatcher"], None):
            _report(_TRANSLATED_SHARE * (1 - sum(self._waiting.values()) / self._total))


def _linked(root: Any) -> Any:
    libraries = [root]
    for library in libraries:
        libraries += (
            called for called in dict.fromkeys(library._linking_libraries) if called not in libraries
        )
    modules = deque(library._final_module for library in libraries)
    for module in modules:
        for symbol in (*module.functions, *module.global_variables):
            if not symbol.is_declaration and symbol.linkage.name in ("external", "linkonce_odr"):
                symbol.linkage = "weak_odr"
    # In pairs, since each link looks through the whole of the module that it adds to.
    while len(modules) > 1:
        modules.append(modules.popleft())
        modules[-1].link_in(modules.popleft())
    return modules[0]


def translated_module(entry: str) -> Any:
    module_name, kernel_name = entry.split(":")
    dispatcher = getattr(importlib.import_module(module_name), kernel_name)
    arguments = _ARGUMENTS[-dispatcher.py_func.__code__.co_argcount :]
    signature = (types.int64,) * len(arguments)
    only_translate()
    with event.install_listener("numba:compile", _Progress(_kernels_under(dispatcher))):
        dispatcher.compile(signature)
    module = _linked(dispatcher.overloads[signature].library)
    long_bits = 8 * ctypes.sizeof(ctypes.c_ulong)
    entry_points = llvm.parse_assembly(
        _ENTRY_POINTS.format(
            fill=dispatcher.overloads[signature].fndesc.mangled_name,
            parameters=", ".join("i64" for _ in arguments),
            arguments=", ".join(f"i64 %{name}" for name in arguments),
            long=f"i{long_bits}",
            widen="bitcast" if long_bits == 64 else "zext",
        )
    )
    entry_points.triple, entry_points.data_layout = module.triple, module.data_layout
    module.link_in(entry_points)
    for symbol in (*module.functions, *module.global_variables):
        if not symbol.is_declaration and symbol.name not in EXPORTS:
            symbol.linkage = "internal"
    return module


def build(entry: str) -> bytes:
    """The object file."""
    module, machine = translated_module(entry), target_machine()
    # Level 0 would keep numba's unused helpers, which call into numba.
    options = llvm.create_pipeline_tuning_options(speed_level=1 if config.BOUNDSCHECK else 3)
    options.slp_vectorization = True
    builder = llvm.create_pass_builder(machine, options)
    builder.getModulePassManager().run(module, builder)
    _report(_OPTIMISED_SHARE)
    return bytes(machine.emit_object(module))


if __name__ == "__main__":
    # The compiler makes millions of objects, and the process is about to end anyway.
    gc.disable()
    print(f"\n{BUILD_MARK}{base64.b64encode(build(sys.argv[1])).decode()}", flush=True)
    # Freeing those objects one by one would take a while too.
    os._exit(0)
