"""The Fourier transform of S_n, as a block."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import factorial

from ..ir.nodes import Subroutine
from ..planning.outcome import Outcome
from ..planning.request import Request
from ..registers import one_line
from ..registers.words import word_width
from ..symmetric.fourier import fourier
from ..symmetric.tableaux import shape_of
from .description import Description, Fields, Terms, require_few
from .holdings import Digits, Field, Images, Label, Numbers, Rows, Tableau

PART_TITLES = {
    "transform": "Fourier transform of",
    "induction": "induction map to",
    "embedding": "embedding for",
}


@dataclass(frozen=True)
class Fourier(Description):
    """Forwards, with no control. The other options that shape its circuit come with the request."""

    n: int
    transversal: str = "insertion"
    encoding: str = "digits"
    keep_shape: bool = False
    is_planned = has_holes = is_transform = True

    @property
    def title(self) -> str:
        return f"Fourier transform of S_{self.n}"

    @cached_property
    def inputs(self) -> Fields:
        word = word_width(self.n)
        if self.encoding == "one-line":
            registers = one_line.image_registers(self.n, range(word, 2 * word), range(word))
            return {"images": Field(Images(self.n), registers)}
        return {"digits": Field.starting_at(word, Digits(self.n, self.transversal))}

    @cached_property
    def outputs(self) -> Fields:
        word = word_width(self.n)
        fields = {
            "left": Field.starting_at(0, Tableau(self.n)),
            "right": Field.starting_at(word, Tableau(self.n)),
        }
        if self.keep_shape:
            fields["shape"] = Field.starting_at(2 * word, Rows(self.n))
        return fields

    @cached_property
    def width(self) -> int:
        return len(self.measured) + (self.n == 1)  # S_1 has an idle qubit

    def construct(self, request: Request) -> Subroutine:
        return Outcome(replace(request, inverse=False)).design.program.root

    def define(self, *labels: Label) -> Terms:
        require_few(factorial(self.n))
        for (left, right), amplitude in fourier(*labels).items():
            yield (left, right, shape_of(right)), amplitude


@dataclass(frozen=True)
class FourierPart(Description):
    """One level, or A_λ. `verification/` has their definitions, so here their qubits are only bits."""

    n: int
    part: str
    qubits: int
    is_planned = has_holes = is_transform = True

    @property
    def title(self) -> str:
        return f"{PART_TITLES[self.part]} S_{self.n}"

    @cached_property
    def inputs(self) -> Fields:
        return {"bits": Field.starting_at(0, Numbers(self.qubits))}

    @cached_property
    def outputs(self) -> Fields:
        return self.inputs

    def construct(self, request: Request) -> Subroutine:
        return Fourier(self.n).construct(request)
