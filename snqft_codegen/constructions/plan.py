"""What a construction needs to be told: the conventions, and what fills its holes.

Three operations have angles that depend on the shape or the word: the embedding A_λ, the lift in U↑, and the
mixer in R(σ_j). Each can be built in several ways, and which is cheapest depends on how often it runs.
So a circuit is built twice. The first time, the plan hands out placeholders, each marked with a `Hole`. The
planner counts their uses and chooses a method for each. The second time, the plan hands out the real thing.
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
    """The shape's corners and their weights, kept on qubits because updating beats recomputing them."""

    width: int
    encode: Callable[[Shape], int]  # the register's value for a shape
    # These are built on demand, since most levels need only the last two.
    recall: Callable[[int], Subroutine]  # on (shape, cache): fill the cache, from 0, for so many boxes
    grow: Callable[[], Subroutine]  # on (cache, content): update it for one more box
    row_of_new_box: Callable[[], Subroutine]  # on (cache, content, row), after that: trade content for row


class Lift(NamedTuple):
    """The parts of U↑ that depend on how its angles are provided.

    They all read a register called the view. That is the shape itself, if there is no `prepare`. Otherwise
    `prepare` fills it with angles, once a level. The carry names an addable corner, by its row or its index.
    """

    superpose: Subroutine  # on (view, carry): |0⟩ → Σ √w_a |a⟩
    content: Subroutine  # on (view, carry, content): write the corner's content, from 0
    corner: Subroutine  # on (view, content, carry): write the corner that has this content, from 0
    prepare: Subroutine | None = None  # on (shape, cache, view, scratch)
    weight_cache: WeightCache | None = None
    # For a rough lift, a bound on the relative error of each amplitude. `superpose` then states no error.
    roughness: float = 0.0
    keys: tuple[int, ...] = ()  # the places of the weight cache that the view starts with


Filling = Subroutine | Lift


class Stage(NamedTuple):
    """A run of levels that one construction builds."""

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
    wavefront: bool = False  # Mackey's levels overlap in time, for less depth
    lends: bool = False  # qubits of the words that are known to be 0 serve as workspace
    own_codes: bool = False  # the first Mackey levels may store their places in searched codes
    clifford_t: bool = False
    semiclassical: bool = False  # the right word will be measured as it is written
    run_time_angles: bool = False  # and the program will compute the lifts' angles from it
    rough_lifts: bool = False  # levels may measure whether they failed
    fill: Callable[[Hole], Filling | None] = lambda _: None

    @cached_property
    def young(self) -> Young:
        return Young(self.n, self.mixer, self.clifford_t)

    def embedding(self, boxes: int, input_codes: tuple[int, ...] = ()) -> Subroutine:
        """A_λ on (shape, carry), for shapes of this many boxes."""
        return self._gate(
            Hole(EMBED, boxes, input_codes), shape=self.shapes.width(boxes), carry=width_for(boxes + 1)
        )

    def mixer(self, farthest: int) -> Subroutine:
        """The reflection in R(σ_j) on (distance, sign), where distance = |r| − 1 and |r| ≤ farthest."""
        return self._gate(Hole(MIX, farthest), distance=width_for(farthest), sign=1)

    def lift(self, boxes: int) -> Lift:
        hole = Hole(LIFT, boxes, rough=self.rough_lifts)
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
    """A placeholder that reads the given registers, and changes the last.

    A hole gets one gate, since a call of nothing is dropped.
    """
    c = Builder("hole", "To be filled.")
    *inputs, result = widths.items()
    for name, width in inputs:
        c.reads(name, width)
    changed = c.updates(*result)
    if hole:
        c.x(*changed[:1])
    return replace(c.finish(), hole=hole)
