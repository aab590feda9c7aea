"""How much of a circuit's inputs and output a set of cases covered, in figures and in words."""

from math import factorial, fsum

from ..symmetric.partitions import Shape, count_partitions, dimension
from ..symmetric.sampling import plancherel
from ..symmetric.tableaux import Word, shape_of
from .cases import Case, Sides
from .verdict import NO_INPUT_RUN, shown_share


class Coverage:
    def __init__(self, sides: Sides, mode: str) -> None:
        self.mode, self._sides = mode, sides
        self.inputs: set[int] = set()
        self.cases = 0
        self._shapes: set[Shape | None] = set()
        self._rights: set[Word] = set()
        self._scanned: set[int] = set()

    def add(self, case: Case) -> None:
        self.cases += 1
        self.inputs.update(case.start)
        self._shapes.add(case.shape)
        self._scanned.add(case.scanned)
        if case.right is not None:
            self._rights.add(case.right)

    @property
    def input_share(self) -> float:
        return len(self.inputs) / self._valid_inputs

    @property
    def probability_share(self) -> float:
        if None in self._shapes or self.complete:
            return 1.0
        return min(1.0, fsum(plancherel(shape) for shape in self._shapes if shape is not None))

    def __str__(self) -> str:
        sides, inputs = self._sides, self._noun
        if self.complete:
            together = " at once, in a random superposition" * (self.mode == "superposed")
            return f"all {len(self.inputs):,} {inputs}{together}"
        text = (
            f"{len(self.inputs):,} {inputs} ({shown_share(self.input_share)} of all), in {self.cases:,} cases"
        )
        if shapes := [shape for shape in self._shapes if shape is not None]:
            text += (
                f". Their {len(shapes):,} shapes, of dimension up to {max(map(dimension, shapes)):,}, "
                f"carry {shown_share(self.probability_share)} of the probability"
            )
        if self._rights:
            mass = fsum(dimension(shape_of(word)) / factorial(sides.n) for word in self._rights)
            text += f". Each case follows one right word, and those carry {shown_share(mass)}"
        if self.mode in ("projected", "sampled") and sides.part != "embedding":
            scanned, levels = len(self._scanned - {0}), sides.n - 1 if sides.part == "transform" else 1
            text += f". Levels whose digit took every value on a typical shape: {scanned} of {levels}"
        return text

    @property
    def checked(self) -> str:
        if self.complete:
            return f"all {len(self.inputs):,} {self._noun}, against the definition"
        if not self.cases:
            return ""
        return (
            f"{len(self.inputs):,} {self._noun} ({shown_share(self.input_share)} of all), against the "
            f"definition, in shapes that carry {shown_share(self.probability_share)} of the probability"
        )

    @property
    def unchecked(self) -> str:
        if self.complete:
            return ""
        if not self.cases:
            return NO_INPUT_RUN
        if self._rights:
            return "any other input, and most of each output, which is too large to hold"
        return "any other input"

    @property
    def _noun(self) -> str:
        return "permutations" if self._sides.part == "transform" else "valid inputs"

    @property
    def complete(self) -> bool:
        return self.mode in ("exhaustive", "superposed") and len(self.inputs) == self._valid_inputs

    @property
    def _valid_inputs(self) -> int:
        n = self._sides.n
        if self._sides.part != "embedding":
            return factorial(n)
        # The shapes of n − 1 boxes have as many addable corners as there are shapes of fewer than n.
        return sum(map(count_partitions, range(n)))
