"""What a construction needs to be told: the conventions, and what fills its holes.

Three operations hold angles. A construction asks for each by its size, and gets a stand-in marked with
a `Hole` until the planner has counted the uses and chosen a filling.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

from ..arithmetic.constants import width_for
from ..ir.builder import Builder
from ..ir.nodes import Hole, Subroutine
from ..registers.contents import content_width
from ..registers.row_code import RowCode
from ..registers.tally_code import TallyCode
from ..symmetric.partitions import Shape
from .young import Young

ShapeCode = RowCode | TallyCode
EMBED, LIFT, MIX = "embedding", "lift", "mixer"


class WeightCache(NamedTuple):
    """What a lift keeps about the shape from one level to the next. A level builds only what it needs."""

    width: int
    encode: Callable[[Shape], int]
    recall: Callable[[], Subroutine]  # (shape, memory): from zero
    grow: Callable[[], Subroutine]  # (memory, content): add that box


class Lift(NamedTuple):
    """The superposition of addable corners in U↑. The carry names a corner in a code of the lift's own.

    The view is what `prepare` leaves, once a level; or the shape, if there is nothing to prepare.
    """

    superpose: Subroutine  # (view, carry): |0⟩ → Σ √w_a |a⟩
    content: Subroutine  # (view, carry, content): from zero
    corner: Subroutine  # (view, content, carry): from zero
    prepare: Subroutine | None = None  # (shape, memory, view, scratch)
    weight_cache: WeightCache | None = None


Filling = Subroutine | Lift


class Stage(NamedTuple):
    construction: str
    first: int
    last: int


@dataclass(frozen=True, eq=False)
class Plan:
    n: int
    stages: tuple[Stage, ...]
    shapes: ShapeCode  # what the embeddings read
    transversal: str = "insertion"  # the one that the levels use
    stored_as: str = "insertion"  # the input: "one-line", or the transversal that its digits refer to
    part: str = "transform"
    keep_shape: bool = False
    inverse: bool = False
    controlled: bool = False
    wavefront: bool = False
    lends: bool = False  # qubits of the words that are known to be 0 serve as workspace
    own_codes: bool = False  # the first sweeps may choose the codes of their places
    fill: Callable[[Hole], Filling | None] = lambda _: None

    @cached_property
    def young(self) -> Young:
        return Young(self.n, self.mixer)

    def embedding(self, boxes: int, input_codes: tuple[int, ...] = ()) -> Subroutine:
        """A_λ on (shape, carry), for shapes of this many boxes."""
        return self._gate(
            Hole(EMBED, boxes, input_codes), shape=self.shapes.width(boxes), carry=width_for(boxes + 1)
        )

    def mixer(self, farthest: int) -> Subroutine:
        """The reflection in R(σ_j) on (distance, sign), where distance = |r| − 1 and |r| ≤ farthest."""
        return self._gate(Hole(MIX, farthest), distance=width_for(farthest), sign=1)

    def lift(self, boxes: int) -> Lift:
        hole = Hole(LIFT, boxes)
        if isinstance(filling := self.fill(hole), Lift):
            return filling
        carry, content = width_for(boxes + 1), content_width(boxes + 1)
        return Lift(
            _stand_in(hole, view=0, carry=carry),
            _stand_in(None, view=0, carry=carry, content=content),
            _stand_in(None, view=0, content=content, carry=carry),
            _stand_in(None, shape=self.young.shapes.width(boxes), weights=0, angles=0, scratch=0),
        )

    def _gate(self, hole: Hole, **widths: int) -> Subroutine:
        filling = self.fill(hole)
        return filling if isinstance(filling, Subroutine) else _stand_in(hole, **widths)


@cache
def _stand_in(hole: Hole | None, **widths: int) -> Subroutine:
    """A hole has one gate, the least that a filling can have. So a circuit can be counted with it open."""
    c = Builder("hole", "To be filled.")
    registers = [c.updates(name, width) for name, width in widths.items()]
    c.x(*registers[-1][: bool(hole)])
    return replace(c.finish(), hole=hole)
