"""Which probe checks which piece. A new kind of piece takes a maker and one line here."""

from collections.abc import Callable, Iterable, Iterator

from ...ir.nodes import Subroutine
from ...ir.tags import Kind
from ...ir.traverse import call_graph
from ...support.progress import progress
from . import lift_probes, lifted_probes, mackey_probes, register_probes, rotation_probes
from .probe import Probe, Subject

# The maker gets the subject, the subroutine, and the size and the details of its tag.
Makers = dict[Kind, Callable[..., Probe | None]]
BY_KIND: Makers = {
    Kind.EMBEDDING: mackey_probes.embedding,
    Kind.COMPUTED_EMBEDDING: mackey_probes.computed_embedding,
    Kind.STEP: mackey_probes.cell,
    Kind.MACKEY_LEVEL: mackey_probes.early_level,
    Kind.LAST_CELL: mackey_probes.cell,
    Kind.SIGMA: lifted_probes.sigma,
    Kind.TURN_BY_COINS: rotation_probes.tossed_turn,
    Kind.UNIFORM: lifted_probes.uniform,
    Kind.DAMPING: lifted_probes.damping,
    Kind.NEGATE_ZERO: lifted_probes.reflection,
    Kind.NEGATE_UNLESS_ZERO: lifted_probes.reflection,
    Kind.NEGATE_ZERO_UP_TO: lifted_probes.bounded_reflection,
    Kind.CHECK_INPUT: lifted_probes.input_check,
    Kind.CHECK_SUCCESS: lifted_probes.success_check,
    Kind.ADD_BOX: register_probes.add_box,
    Kind.CONTENT_OF_ROW: register_probes.content_of_row,
    Kind.ROW_OF_CONTENT: register_probes.row_of_content,
    Kind.TO_CONTENT: register_probes.to_content,
    Kind.TO_DIGITS: register_probes.conversion,
}
# The same, for subroutines that the passes create.
LOWERED_BY_KIND: Makers = {
    Kind.AND_BY_ROTATIONS: rotation_probes.and_by_rotations,
    Kind.ADD_TO_GRADIENT: rotation_probes.gradient_adder,
    Kind.TURN_BY_GRADIENT: rotation_probes.gradient_turn,
    Kind.APPROXIMATE_ROTATION: rotation_probes.approximate_rotation,
}
# For subroutines that mean something only together.
FROM_PLAN: list[Callable[[Subject], Iterable[Probe]]] = [
    register_probes.tallies,
    lift_probes.weight_caches,
    lift_probes.lifts,
]


def probes(subject: Subject, source: Subroutine) -> Iterator[Probe]:
    """Callees come first, so that the first piece to fail is the smallest that holds the fault."""
    for sub in progress(call_graph(source), "verifying"):
        if sub.model and sub.body:
            yield register_probes.modelled(subject, sub)
        yield from _by_kind(BY_KIND, subject, sub)
    for make_all in FROM_PLAN:
        yield from progress(make_all(subject), "verifying")


def lowered_probes(subject: Subject, root: Subroutine) -> Iterator[Probe]:
    for sub in call_graph(root):
        yield from _by_kind(LOWERED_BY_KIND, subject, sub)


def _by_kind(makers: Makers, subject: Subject, sub: Subroutine) -> Iterator[Probe]:
    kind, size, details = sub.tag
    if kind in makers and (probe := makers[kind](subject, sub, size, *details)):
        yield probe
