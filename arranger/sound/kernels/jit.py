"""How kernels are compiled, and the few things that they need from below numba."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from arranger.sound.kernels.translation import KernelCompiler
from arranger.sound.memory.state import BUSY_VOICE_BYTES

Function = TypeVar("Function", bound=Callable[..., Any])
Array = Any

_CACHE_LINE_BYTES = 64


def kernel(function: Function) -> Function:
    """With numba's runtime off, a kernel that would allocate does not compile."""
    options = {"_nrt": False, "no_cpython_wrapper": True, "no_cfunc_wrapper": True, "no_rewrites": True}
    dispatcher = numba.njit(
        function, fastmath=True, error_model="numpy", pipeline_class=KernelCompiler, **options
    )
    # Left to itself, numba compiles a kernel anew for every constant that it is called with.
    template_for = dispatcher.get_call_template
    dispatcher.get_call_template = lambda args, names: template_for(tuple(map(types.unliteral, args)), names)
    return cast(Function, dispatcher)


def primitive(definition: Callable[..., Any]) -> Callable[..., Any]:
    """A function written in LLVM's terms. `definition` gives its signature and its code generator."""
    return cast(Callable[..., Any], intrinsic(definition))


def element_pointer(context: Any, builder: Any, array_type: Any, array: Any, index: Any, span: Any) -> Any:
    """Points at `span` elements of a contiguous array, and honours NUMBA_BOUNDSCHECK as indexing does."""
    fields = context.make_array(array_type)(context, builder, array)
    if context.enable_boundscheck:
        for checked in (index, builder.add(index, index.type(span - 1))):
            cgutils.do_boundscheck(context, builder, checked, fields.nitems)
    return builder.gep(fields.data, [index])


def array_maker(dtype: Any) -> Callable[..., Array]:
    """Gives the function `(address, length)` with which a kernel sees memory as an array of `dtype`."""
    array_type = types.Array(numba.from_dtype(np.dtype(dtype)), 1, "C")

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        array = context.make_array(array_type)(context, builder)
        size = cgutils.intp_t(np.dtype(dtype).itemsize)
        data = builder.inttoptr(arguments[0], array.data.type)
        context.populate_array(
            array, data=data, shape=[arguments[1]], strides=[size], itemsize=size, meminfo=None
        )
        return array._getvalue()

    return primitive(lambda _typing, address, length: (array_type(types.int64, types.intp), generate))


@primitive
def load_acquire(_typing: Any, counts: Any) -> Any:
    """Reads `counts[0]`, and with it everything that its writer had written before."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        first = element_pointer(context, builder, counts, arguments[0], cgutils.intp_t(0), 1)
        return builder.load_atomic(first, "acquire", 8)

    return types.int64(counts), generate


@primitive
def store_release(_typing: Any, counts: Any, count: Any) -> Any:
    """Writes `counts[0]`, after everything before it is done."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> None:
        first = element_pointer(context, builder, counts, arguments[0], cgutils.intp_t(0), 1)
        builder.store_atomic(arguments[1], first, "release", 8)

    return types.void(counts, types.int64), generate


@primitive
def prefetch(_typing: Any, array: Any, index: Any) -> Any:
    """Hints that an element will be wanted soon. It reads nothing, so `index` may be outside the array."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> None:
        data = context.make_array(array)(context, builder, arguments[0]).data
        address = builder.bitcast(builder.gep(data, [arguments[1]]), cgutils.voidptr_t)
        read, first_level, is_data = (cgutils.int32_t(option) for option in (0, 3, 1))
        signature = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, *[cgutils.int32_t] * 3])
        hint = cgutils.get_or_insert_function(builder.module, signature, "llvm.prefetch.p0")
        size = min(context.get_abi_sizeof(context.get_data_type(array.dtype)), BUSY_VOICE_BYTES)
        for offset in range(0, size, _CACHE_LINE_BYTES):
            builder.call(hint, [builder.gep(address, [cgutils.intp_t(offset)]), read, first_level, is_data])

    return types.void(array, types.intp), generate


@kernel
def clamp(value: Any, low: Any, high: Any) -> Any:
    return min(max(value, low), high)


@kernel
def copy_words(source: Array, target: Array) -> None:
    for index in range(len(target)):
        target[index] = source[index]


@kernel
def clear(array: Array) -> None:
    for index in range(len(array)):
        array[index] = 0
