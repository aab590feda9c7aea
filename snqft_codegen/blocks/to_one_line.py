"""From a permutation's digits to its images."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from ..api.block import Block, Transversal, block_of, checked_group
from ..arithmetic.constants import width_for
from ..descriptions.description import Description, Register, State, Terms
from ..descriptions.holdings import Digits, Images, Label
from ..ir.builder import Builder
from ..ir.nodes import Subroutine, split
from ..planning.request import Request
from ..registers.one_line import to_digits
from ..registers.words import letters_of, word_width


@dataclass(frozen=True)
class ToOneLine(Description):
    n: int
    transversal: str

    @property
    def title(self) -> str:
        return f"conversion to one-line notation in S_{self.n}"

    @property
    def registers(self) -> Sequence[Register]:
        return [Register(Digits(self.n, self.transversal), None), Register(None, Images(self.n))]

    def construct(self, request: Request) -> Subroutine:
        n = self.n
        c = Builder(f"to_one_line_{n}", "|digits of g>|0> -> |0>|g(1) - 1> ... |g(n) - 1>.")
        group, images = (
            c.updates("group", word_width(n), "word"),
            c.updates("images", n * width_for(n), "images"),
        )
        for digit, image in zip(letters_of(group, n), split(images, width_for(n))):
            c.xor(digit, image)
            c.xor(image, digit)
        c.call(to_digits(n, self.transversal), images, inverse=True)
        return c.finish()

    def define(self, *labels: Label) -> Terms:
        return [(labels, 1)]

    def inverse_columns(self) -> Callable[[int], State]:
        def column(basis: int) -> State:
            g = self.outputs["images"].read(basis)
            return (
                {self.inputs["digits"].write(g): 1} if g and self.outputs["images"].write(g) == basis else {}
            )

        return column


def to_one_line(n: int, *, transversal: Transversal = "insertion") -> Block:
    """Trade a permutation's digits for its images, on which conditions such as g(1) < g(2) are easy to test.

    Args:
        transversal: what the digits mean, as for `generate`.

    Registers:
        group: a permutation's digits going in, and 0 coming out.
        images: 0 going in, and g(1) − 1, …, g(n) − 1 coming out, on ⌈log₂ n⌉ qubits each.

    >>> to_one_line(4).registers["images"]
    8
    """
    return block_of(ToOneLine(checked_group(n, transversal), transversal))


EXAMPLES = [partial(to_one_line, 4), partial(to_one_line, 3, transversal="cyclic")]
