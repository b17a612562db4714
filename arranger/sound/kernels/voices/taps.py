"""Fetching, for sixteen successive frames of a voice, the four neighbours that each is interpolated from."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils

from arranger.sound.kernels.jit import element_pointer, primitive
from arranger.sound.kernels.lanes import FLOATS, INTEGERS, LANES_TYPE, integers, load_vector, spread
from arranger.sound.machine_code import cpu_features
from arranger.sound.memory.state import LANES

# With AVX-512, one instruction picks sixteen numbers out of thirty-two. Others must fetch them one by one.
HAS_WINDOWS = "+avx512f" in cpu_features().split(",")
WINDOW_FRAMES = 2 * LANES
FRACTION_BITS = 32
# Of fraction, in a 32-bit place within a window.
_PLACE_BITS = 27

_TAPS_AND_FRACTION = types.UniTuple(LANES_TYPE, 5)


def _phases(builder: Any, first: Any, step: Any) -> Any:
    """Sixteen steps on from `first`, in 32 bits."""
    firsts, steps = (spread(builder, builder.trunc(each, ir.IntType(32)), INTEGERS) for each in (first, step))
    return builder.add(firsts, builder.mul(steps, integers(range(LANES))))


def _fractions(builder: Any, bits: Any) -> Any:
    return builder.fmul(builder.sitofp(bits, FLOATS), ir.Constant(FLOATS, [2.0**-_PLACE_BITS] * LANES))


@primitive
def copy_taps(_typing: Any, samples: Any, first: Any, taps: Any, index: Any) -> Any:
    """Copies four 16-bit frames, from `first` on, into one 64-bit element of `taps`."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> None:
        source = element_pointer(context, builder, samples, arguments[0], arguments[1], 4)
        target = element_pointer(context, builder, taps, arguments[2], arguments[3], 1)
        builder.store(builder.load(builder.bitcast(source, ir.IntType(64).as_pointer()), align=1), target)

    return types.void(samples, types.intp, taps, types.intp), generate


@primitive
def copied_taps(_typing: Any, taps: Any, index: Any, position: Any, step: Any) -> Any:
    """Unpacks sixteen elements of `taps`. Of `position` and `step`, only the 32 bits of fraction count."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        both_halves = ir.VectorType(ir.IntType(32), 2 * LANES)
        halves = load_vector(context, builder, taps, arguments[0], arguments[1], both_halves)
        sixteen, frames = integers([16] * LANES), list[Any]()
        for half in (0, 1):
            pairs = builder.shuffle_vector(halves, halves, integers(range(half, 2 * LANES, 2)))
            frames += (builder.ashr(builder.shl(pairs, sixteen), sixteen), builder.ashr(pairs, sixteen))
        dropped = integers([FRACTION_BITS - _PLACE_BITS] * LANES)
        fractions = _fractions(builder, builder.lshr(_phases(builder, *arguments[2:]), dropped))
        floats = [builder.sitofp(frame, FLOATS) for frame in frames]
        return context.make_tuple(builder, signature.return_type, [*floats, fractions])

    return _TAPS_AND_FRACTION(taps, types.intp, types.int64, types.int64), generate


@primitive
def window_taps(_typing: Any, samples: Any, position: Any, step: Any) -> Any:
    """The same, straight from the WINDOW_FRAMES frames that begin just before `position`."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        if not HAS_WINDOWS:
            return context.get_constant_undef(signature.return_type)
        shorts = ir.VectorType(ir.IntType(16), LANES)
        frame = builder.ashr(arguments[1], cgutils.intp_t(FRACTION_BITS))
        starts = (builder.add(frame, cgutils.intp_t(offset)) for offset in (-1, LANES - 1))
        low, high = (
            builder.sitofp(load_vector(context, builder, samples, arguments[0], start, shorts), FLOATS)
            for start in starts
        )
        pick = cgutils.get_or_insert_function(
            builder.module,
            ir.FunctionType(FLOATS, [FLOATS, INTEGERS, FLOATS]),
            "llvm.x86.avx512.vpermi2var.ps.512",
        )
        first = builder.and_(arguments[1], cgutils.intp_t((1 << FRACTION_BITS) - 1))
        dropped = cgutils.intp_t(FRACTION_BITS - _PLACE_BITS)
        places = _phases(builder, builder.lshr(first, dropped), builder.lshr(arguments[2], dropped))
        wholes = builder.lshr(places, integers([_PLACE_BITS] * LANES))
        taps = [
            builder.call(pick, [low, builder.add(wholes, integers([tap] * LANES)), high]) for tap in range(4)
        ]
        fractions = _fractions(builder, builder.and_(places, integers([(1 << _PLACE_BITS) - 1] * LANES)))
        return context.make_tuple(builder, signature.return_type, [*taps, fractions])

    return _TAPS_AND_FRACTION(samples, types.int64, types.int64), generate
