"""A numba type for LLVM's vector of doubles, and the few operations that replace branches.

LLVM splits a vector into whatever the processor has, down to single floats. Each operation here
also takes plain floats and booleans, so one formula compiles for both.
"""

import math
import operator
from collections.abc import Callable, Iterator
from typing import Any

from llvmlite import ir
from numba.core import cgutils, types
from numba.core.typeconv import Conversion
from numba.core.types.containers import BaseTuple, UniTuple
from numba.extending import (
    intrinsic,
    lower_builtin,
    lower_cast,
    models,
    register_model,
    type_callable,
)

WIDTH = 8  # the number of lanes; 16 is hardly faster, and harder to keep full
Number = Any
"""A float, or a vector with one float in each lane."""

_DOUBLE, _INT32, _INT64 = ir.DoubleType(), ir.IntType(32), ir.IntType(64)
_VECTOR = ir.VectorType(_DOUBLE, WIDTH)


class _LanesType(types.Type):
    """The numba type of a vector with one float in each lane."""

    def unify(self, context: Any, other: Any) -> Any:
        """Let a variable hold a plain number on one path of the code and a vector on another."""
        return self if isinstance(other, types.Number) else None

    def can_convert_from(self, context: Any, other: Any) -> Any:
        return Conversion.safe if isinstance(other, types.Number) else None


class _MaskType(types.Type):
    """The numba type of a vector with one boolean in each lane, which a comparison gives."""

    pass


_lanes, _mask = _LanesType("lanes"), _MaskType("mask")
register_model(_LanesType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _VECTOR))
register_model(_MaskType)(
    lambda manager, kind: models.PrimitiveModel(manager, kind, ir.VectorType(ir.IntType(1), WIDTH))
)


@lower_cast(types.Number, _LanesType)
def _broadcast(context: Any, builder: Any, source: Any, _: Any, value: Any) -> Any:
    """Emit the cast from a plain number to a vector that has it in every lane."""
    value = context.cast(builder, value, source, types.float64)
    first = builder.insert_element(_VECTOR(ir.Undefined), value, _INT32(0))
    return builder.shuffle_vector(first, first, ir.VectorType(_INT32, WIDTH)(None))


def _define_for_lanes(
    function: Any, count: int, operand: Any, result: Any, emit: Callable[..., Any]
) -> None:
    """Let compiled code call `function` with `count` vectors, which is one or two.

    `operand` and `result` are numba types, and `emit` writes the LLVM instruction. A plain number
    that is passed beside a vector fills every lane.
    """

    def result_type(*given: Any) -> Any:
        fits = all(each == operand or isinstance(each, types.Number) for each in given)
        return result(*[operand] * count) if fits and operand in given else None

    typer = (lambda a: result_type(a)) if count == 1 else (lambda a, b: result_type(a, b))
    type_callable(function)(lambda context: typer)
    lower_builtin(function, *[operand] * count)(lambda _, builder, __, args: emit(builder, *args))


def _comparison_emitter(symbol: str) -> Callable[..., Any]:
    """Return a function that emits a comparison, such as "<". It is false for NaN."""
    return lambda builder, a, b: builder.fcmp_ordered(symbol, a, b)


def _intrinsic_emitter(name: str) -> Callable[..., Any]:
    """Return a function that emits a call of an LLVM intrinsic, such as "sqrt", on a vector."""

    def emit(builder: Any, value: Any) -> Any:
        kind, whole_name = ir.FunctionType(_VECTOR, [_VECTOR]), f"llvm.{name}.v{WIDTH}f64"
        return builder.call(
            cgutils.get_or_insert_function(builder.module, kind, whole_name), [value]
        )

    return emit


for _name, _instruction in {"add": "fadd", "sub": "fsub", "mul": "fmul", "truediv": "fdiv"}.items():
    _define_for_lanes(
        getattr(operator, _name), 2, _lanes, _lanes, getattr(ir.IRBuilder, _instruction)
    )
for _name, _symbol in {"lt": "<", "le": "<=", "gt": ">", "ge": ">=", "eq": "=="}.items():
    _define_for_lanes(getattr(operator, _name), 2, _lanes, _mask, _comparison_emitter(_symbol))
_define_for_lanes(operator.neg, 1, _lanes, _lanes, ir.IRBuilder.fneg)
_define_for_lanes(math.sqrt, 1, _lanes, _lanes, _intrinsic_emitter("sqrt"))
_define_for_lanes(abs, 1, _lanes, _lanes, _intrinsic_emitter("fabs"))
_define_for_lanes(operator.and_, 2, _mask, _mask, ir.IRBuilder.and_)
_define_for_lanes(operator.or_, 2, _mask, _mask, ir.IRBuilder.or_)
_define_for_lanes(operator.invert, 1, _mask, _mask, ir.IRBuilder.not_)


def _type_shaped_like(leaf: Any, shape: Any) -> Any:
    """Return a type that has the nested tuples of `shape`, with `leaf` in place of each number."""
    if not isinstance(shape, BaseTuple):
        return leaf
    parts = [_type_shaped_like(leaf, part) for part in shape]
    return BaseTuple.from_types(parts, getattr(shape, "instance_class", None))


def _index_paths(kind: Any) -> Iterator[list[int]]:
    """Yield the indices that lead to each number in a type of nested tuples."""
    if isinstance(kind, BaseTuple):
        yield from ([i, *path] for i, part in enumerate(kind) for path in _index_paths(part))
    else:
        yield []


@intrinsic
def where(_: Any, condition: Any, yes: Any, no: Any) -> Any:
    """Select `yes if condition else no` in each lane, for numbers or tuples of them."""
    kind = _type_shaped_like(_lanes if condition == _mask else types.float64, yes)

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        def select(result: Any, values: Any, kinds: Any) -> Any:
            if not isinstance(result, BaseTuple):
                sides = zip(values, kinds, strict=True)
                return builder.select(
                    arguments[0], *(context.cast(builder, *s, result) for s in sides)
                )
            parts = [
                select(part, [builder.extract_value(v, i) for v in values], [k[i] for k in kinds])
                for i, part in enumerate(result)
            ]
            return context.make_tuple(builder, result, parts)

        return select(kind, arguments[1:], signature.args[1:])

    return kind(condition, yes, no), emit


@intrinsic
def true_lanes(_: Any, condition: Any) -> Any:
    """Return an integer with a bit set for each lane in which the condition is true.

    The kernel tests it to skip work that no lane needs, which changes no value.
    """

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        bits = builder.bitcast(arguments[0], ir.IntType(WIDTH if condition == _mask else 1))
        return builder.zext(bits, _INT64)

    return types.int64(condition), emit


@intrinsic
def split_exponent(_: Any, x: Any) -> Any:
    """Split a positive x into m from 1 to 2 and a whole k, such that x = m·2ᵏ."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        real = arguments[0].type
        whole = ir.VectorType(_INT64, WIDTH) if x == _lanes else _INT64
        bits = builder.bitcast(arguments[0], whole)
        mantissa = builder.or_(builder.and_(bits, whole(2**52 - 1)), whole(1023 << 52))
        # In the low bits of 2⁵², the exponent reads as a float, with no conversion.
        raised = builder.or_(builder.lshr(bits, whole(52)), whole((1023 + 52) << 52))
        exponent = builder.fsub(builder.bitcast(raised, real), real(2.0**52 + 1023))
        parts = [builder.bitcast(mantissa, real), exponent]
        return context.make_tuple(builder, signature.return_type, parts)

    return UniTuple(x, 2)(x), emit


def _cell_pointer(context: Any, builder: Any, kind: Any, table: Any, row: int, lane: Any) -> Any:
    """Emit a pointer to one cell of a table.

    A table is an array with a row for each number of a nested tuple, and a column for each lane.
    """
    data = context.make_array(kind)(context, builder, table).data
    return builder.gep(data, [builder.add(_INT64(row * WIDTH), lane)])


@intrinsic
def load(_: Any, table: Any, example: Any) -> Any:
    """Read all lanes of a table, as a tuple of vectors with the structure of `example`."""
    kind = _type_shaped_like(_lanes, example)

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        result = context.get_constant_undef(kind)
        for row, path in enumerate(_index_paths(kind)):
            cell = _cell_pointer(context, builder, table, arguments[0], row, _INT64(0))
            vector = builder.load(builder.bitcast(cell, _VECTOR.as_pointer()), align=8)
            result = builder.insert_value(result, vector, path)
        return result

    return kind(table, example), emit


@intrinsic
def store(_: Any, table: Any, lane: Any, values: Any) -> Any:
    """Write a tuple of floats to one lane of a table.

    A tuple of vectors fills all lanes instead, and `lane` must then be 0.
    """

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        for row, path in enumerate(_index_paths(values)):
            cell = _cell_pointer(context, builder, table, arguments[0], row, arguments[1])
            value = builder.extract_value(arguments[2], path)
            builder.store(value, builder.bitcast(cell, value.type.as_pointer()), align=8)

    return types.void(table, types.int64, values), emit
