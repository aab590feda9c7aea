"""Probes for U↑ where the program computes its angles. It is run with the numbers that it should be given."""

from collections.abc import Iterator

from ...ir.nodes import Subroutine
from ...ir.tags import Kind
from ...ir.traverse import call_graph
from ...symmetric.partitions import Shape
from ...symmetric.sampling import extreme_shapes, typical_shapes
from ..bound_numbers import Binder, corner_amplitudes, stored_contents
from .probe import Amplitudes, Probe, Subject, Values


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
            yield form, _probe(bind(form, shape), shape)


def _probe(form: Subroutine, shape: Shape) -> Probe:
    """Beals's U↑ has a star. Where that is 0, the carry stays at the first corner."""
    starred, contents = len(form["star"]), stored_contents(shape)

    def define(values: Values) -> Amplitudes:
        star = values[0]
        amplitudes = corner_amplitudes(shape) if star or not starred else [1.0]
        return {(star, 0, corner, contents[corner]): value for corner, value in enumerate(amplitudes)}

    return Probe(form, {f"shape {shape}": [(star, 0, 0, 0) for star in range(1 + starred)]}, define)
