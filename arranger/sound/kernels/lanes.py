"""A number type of sixteen float32 lanes, which LLVM lays on whatever vector registers the processor has.

The lanes are sixteen voices in the voices' filters, and sixteen successive frames everywhere else.
"""

import operator
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable

from arranger.sound.kernels.jit import element_pointer, primitive
from arranger.sound.memory.state import LANES

Lanes = Any
FIRST_PHASE = -(1 << 31)

FLOATS = ir.VectorType(ir.FloatType(), LANES)
INTEGERS = ir.VectorType(ir.IntType(32), LANES)
_MAY_FUSE = ("contract",)


class _LanesType(types.Type):  # type: ignore[misc]
    pass


LANES_TYPE = _LanesType("lanes")
register_model(_LanesType)(lambda manager, kind: models.PrimitiveModel(manager, kind, FLOATS))


def integers(values: Any) -> Any:
    numbers = list(values)
    return ir.Constant(ir.VectorType(ir.IntType(32), len(numbers)), numbers)


def spread(builder: Any, scalar: Any, vector_type: Any) -> Any:
    first = builder.insert_element(ir.Constant(vector_type, None), scalar, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, integers([0] * LANES))


def _as_lanes(context: Any, builder: Any, value: Any, kind: Any) -> Any:
    if kind == LANES_TYPE:
        return value
    return spread(builder, context.cast(builder, value, kind, types.float32), FLOATS)


def load_vector(context: Any, builder: Any, array_type: Any, array: Any, index: Any, vector_type: Any) -> Any:
    first = element_pointer(context, builder, array_type, array, index, LANES)
    return builder.load(builder.bitcast(first, vector_type.as_pointer()), align=1)


def _store_vector(context: Any, builder: Any, array_type: Any, array: Any, index: Any, lanes: Any) -> None:
    first = element_pointer(context, builder, array_type, array, index, LANES)
    builder.store(lanes, builder.bitcast(first, FLOATS.as_pointer()), align=1)


def _call(builder: Any, name: str, result: Any, *arguments: Any) -> Any:
    signature = ir.FunctionType(result, [argument.type for argument in arguments])
    function = cgutils.get_or_insert_function(builder.module, signature, f"llvm.{name}.v{LANES}f32")
    return builder.call(function, arguments, fastmath=("fast",))


def _define_arithmetic(operation: Any, instruction: str) -> None:
    """A plain number on either side counts in every lane."""

    def result_type(left: Any, right: Any) -> Any:
        return LANES_TYPE if LANES_TYPE in (left, right) else None

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        left, right = (
            _as_lanes(context, builder, *pair) for pair in zip(arguments, signature.args, strict=True)
        )
        if instruction == "minnum":
            return _call(builder, instruction, FLOATS, left, right)
        return getattr(builder, instruction)(left, right, flags=_MAY_FUSE)

    type_callable(operation)(lambda _context: result_type)
    for operands in ((_LanesType, _LanesType), (_LanesType, types.Number), (types.Number, _LanesType)):
        lower_builtin(operation, *operands)(generate)


_define_arithmetic(operator.add, "fadd")
_define_arithmetic(operator.sub, "fsub")
_define_arithmetic(operator.mul, "fmul")
_define_arithmetic(operator.truediv, "fdiv")
_define_arithmetic(min, "minnum")


@primitive
def load(_typing: Any, array: Any, index: Any) -> Any:
    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return load_vector(context, builder, array, arguments[0], arguments[1], FLOATS)

    return LANES_TYPE(array, types.intp), generate


@primitive
def store(_typing: Any, array: Any, index: Any, lanes: Any) -> Any:
    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> None:
        _store_vector(context, builder, array, *arguments)

    return types.void(array, types.intp, LANES_TYPE), generate


@primitive
def store_pairs(_typing: Any, array: Any, index: Any, left: Any, right: Any) -> Any:
    """Stores thirty-two numbers, from each side in turn."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> None:
        for first in (0, LANES):
            picks = integers(place // 2 + place % 2 * LANES for place in range(first, first + LANES))
            place = builder.add(arguments[1], cgutils.intp_t(first))
            pairs = builder.shuffle_vector(*arguments[2:], picks)
            _store_vector(context, builder, array, arguments[0], place, pairs)

    return types.void(array, types.intp, LANES_TYPE, LANES_TYPE), generate


@primitive
def lane_numbers(_typing: Any) -> Any:
    """0, 1, 2 and so on."""
    return LANES_TYPE(), lambda *_: ir.Constant(FLOATS, [float(lane) for lane in range(LANES)])


@primitive
def total(_typing: Any, lanes: Any) -> Any:
    def generate(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return _call(builder, "vector.reduce.fadd", ir.FloatType(), ir.FloatType()(0), arguments[0])

    return types.float32(LANES_TYPE), generate


@primitive
def largest_magnitude(_typing: Any, lanes: Any) -> Any:
    def generate(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return _call(
            builder, "vector.reduce.fmax", ir.FloatType(), _call(builder, "fabs", FLOATS, arguments[0])
        )

    return types.float32(LANES_TYPE), generate


def _interleaving(run: int, half: int) -> Any:
    """Takes runs of lanes from two vectors in turn. Short runs stay in their 128 bits, which is quickest."""
    span = max(2 * run, 4)
    return integers(
        side * LANES + block + start + lane
        for block in range(0, LANES, span)
        for start in range(half * span // 2, (half + 1) * span // 2, run)
        for side in (0, 1)
        for lane in range(run)
    )


@primitive
def transpose(_typing: Any, array: Any, index: Any) -> Any:
    """Turns the sixteen rows of sixteen numbers from `index` on into columns."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> None:
        places = [builder.add(arguments[1], cgutils.intp_t(row * LANES)) for row in range(LANES)]
        rows = [load_vector(context, builder, array, arguments[0], place, FLOATS) for place in places]
        for run in (1, 2, 4, 8):
            for first in (row for row in range(LANES) if not row & run):
                pair = rows[first], rows[first + run]
                rows[first], rows[first + run] = (
                    builder.shuffle_vector(*pair, _interleaving(run, half)) for half in (0, 1)
                )
        for row, place in enumerate(places):
            # The first two rounds leave the middle two of every four rows swapped.
            swapped = row ^ 3 if row % 4 in (1, 2) else row
            _store_vector(context, builder, array, arguments[0], place, rows[swapped])

    return types.void(array, types.intp), generate


@primitive
def next_phases(_typing: Any, phases: Any, steps: Any) -> Any:
    """Where sixteen 32-bit phases stand, from -0.5 to 0.5. Moves each on by its step.

    Processors convert only signed numbers quickly, so a phase starts its turn at FIRST_PHASE.
    """

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        firsts = (
            element_pointer(context, builder, phases, array, cgutils.intp_t(0), LANES) for array in arguments
        )
        phase_at, step_at = (builder.bitcast(first, INTEGERS.as_pointer()) for first in firsts)
        phase = builder.load(phase_at, align=4)
        builder.store(builder.add(phase, builder.load(step_at, align=4)), phase_at, align=4)
        scale = ir.Constant(FLOATS, [2.0**-32] * LANES)
        return builder.fmul(builder.sitofp(phase, FLOATS), scale, flags=_MAY_FUSE)

    return LANES_TYPE(phases, steps), generate
