"""Probes for U↑ where the program computes its angles. It is run with the numbers that it should be given."""

import math
from collections.abc import Iterator
from functools import lru_cache

from ...classical.lift import NUMBERS
from ...ir.evaluation import Binder, Memory
from ...ir.nodes import Subroutine
from ...ir.tags import Kind
from ...ir.traverse import call_graph
from ...registers.contents import content_width, encode_content
from ...symmetric.fourier import embed
from ...symmetric.partitions import Shape, addable_rows, most_corners, row_length
from ...symmetric.sampling import extreme_shapes, typical_shapes
from .probe import Amplitudes, Probe, Subject, Values


def stored_contents(shape: Shape) -> list[int]:
    """Of the addable corners, as the next letter stores them."""
    return [encode_content(row_length(shape, row) - row, sum(shape) + 1) for row in addable_rows(shape)]


def corner_amplitudes(shape: Shape) -> list[float]:
    column = embed(shape, None)
    return [column[row] for row in addable_rows(shape)]


@lru_cache(maxsize=16)
def numbers_for(shape: Shape) -> Memory:
    """What `classical.lift` should compute, from the definition. A corner that the shape lacks has zeros."""
    amplitudes, modulus = corner_amplitudes(shape), 1 << content_width(sum(shape) + 1)
    numbers = [0.0] * (2 * most_corners(sum(shape)) - 1)
    for corner, content in enumerate(stored_contents(shape)):
        numbers[2 * corner] = content / modulus
        if half := corner & -corner:
            first, second = (math.hypot(*amplitudes[k : k + half]) for k in (corner - half, corner))
            numbers[2 * corner - 1] = math.atan2(second, first) / (math.pi / 2)
    return {NUMBERS.name: tuple(numbers)}


def run_time_lifts(subject: Subject, root: Subroutine) -> Iterator[tuple[Subroutine, Probe]]:
    """Each lowered lift, with probes of its bound forms. One that several levels share is run at the last."""
    levels = sorted(
        (sub for sub in call_graph(root) if sub.tag.kind is Kind.SAMPLED_LEVEL), key=lambda sub: sub.tag.size
    )
    sizes = {s: level.tag.size - 1 for level in levels for s in call_graph(level) if s.tag.kind is Kind.U_UP}
    bind = Binder()
    for form, boxes in sizes.items():
        typical = typical_shapes(boxes, subject.samples, subject.random(form.name))
        for shape in dict.fromkeys((*typical, *extreme_shapes(boxes))):
            yield form, _probe(bind(form, numbers_for(shape)), shape)


def _probe(form: Subroutine, shape: Shape) -> Probe:
    """Beals's U↑ has a star. Where that is 0, the carry stays at the first corner."""
    starred, contents = len(form["star"]), stored_contents(shape)

    def define(values: Values) -> Amplitudes:
        star = values[0]
        amplitudes = corner_amplitudes(shape) if star or not starred else [1.0]
        return {(star, 0, corner, contents[corner]): value for corner, value in enumerate(amplitudes)}

    return Probe(form, {f"shape {shape}": [(star, 0, 0, 0) for star in range(1 + starred)]}, define)
