"""Give the subroutines that read a sampler's array `numbers` the bodies that they have for one shape."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from ..ir.angles import nearest
from ..ir.nodes import Call, Gate, Subroutine, bits_of
from ..ir.tags import Kind
from ..registers.contents import content_width, encode_content
from ..symmetric.fourier import embed
from ..symmetric.partitions import Shape, addable_rows, most_corners, row_length
from .pieces.coverage import Summed

NUMBER_READERS = (Kind.LOAD_NUMBER, Kind.RY_BY_NUMBER)


def stored_contents(shape: Shape) -> list[int]:
    """Of the addable corners, as the next letter stores them."""
    return [encode_content(row_length(shape, row) - row, sum(shape) + 1) for row in addable_rows(shape)]


def corner_amplitudes(shape: Shape) -> list[float]:
    column = embed(shape, None)
    return [column[row] for row in addable_rows(shape)]


@lru_cache(maxsize=16)
def numbers_for(shape: Shape) -> list[float]:
    """What `ir.sampler.FindLift` asks for, from the definition. A corner that the shape lacks has zeros."""
    amplitudes, modulus = corner_amplitudes(shape), 1 << content_width(sum(shape) + 1)
    numbers = [0.0] * (2 * most_corners(sum(shape)) - 1)
    for corner, content in enumerate(stored_contents(shape)):
        numbers[2 * corner] = content / modulus
        if half := corner & -corner:
            first, second = (math.hypot(*amplitudes[k : k + half]) for k in (corner - half, corner))
            numbers[2 * corner - 1] = math.atan2(second, first) / (math.pi / 2)
    return numbers


class Binder:
    """Subroutines that come out the same for two shapes are shared, and so are simulated once."""

    def __init__(self) -> None:
        self._reads = Summed(lambda sub: sub.tag.kind in NUMBER_READERS)
        self._bound: dict[tuple[object, ...], Subroutine] = {}

    def __call__(self, form: Subroutine, shape: Shape) -> Subroutine:
        return self._bind(form, numbers_for(shape), {})

    def _bind(
        self, sub: Subroutine, numbers: Sequence[float], done: dict[Subroutine, Subroutine]
    ) -> Subroutine:
        if sub in done or not self._reads(sub):
            return done.get(sub, sub)
        key: tuple[object, ...]
        if sub.tag.kind in NUMBER_READERS:
            key, body = (sub, numbers[sub.tag.size]), _reading(sub, numbers[sub.tag.size])
        else:
            callees = {op.callee: self._bind(op.callee, numbers, done) for op in sub.body if type(op) is Call}
            key = sub, *callees.values()
            body = tuple(
                op._replace(callee=callees[op.callee]) if type(op) is Call else op  # type: ignore[misc]
                for op in sub.body
            )
        done[sub] = self._bound.setdefault(key, replace(sub, body=body))
        return done[sub]


def _reading(sub: Subroutine, number: float) -> tuple[Gate, ...]:
    target = sub["target"]
    if sub.tag.kind is Kind.RY_BY_NUMBER:
        return (Gate("ry", (target[0],), nearest(number * math.pi / 2)),)
    ones = bits_of(target, min(round(math.ldexp(number, len(target))), (1 << len(target)) - 1))
    return tuple(Gate("cx", (sub.params[-1].qubits[0], qubit)) for qubit in ones)
