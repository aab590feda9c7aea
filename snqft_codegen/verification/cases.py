"""What goes into a circuit, what the definition says must come out, and how both lie on qubits."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from ..manifest import Layout, Manifest, pack, qubits_of, unpack
from ..symmetric.fourier import embed, fourier_slice, induce
from ..symmetric.partitions import Shape, removable_rows
from ..symmetric.permutations import Permutation, from_digits, representative, to_digits
from ..symmetric.tableaux import Word, shape_of

State = dict[int, complex]  # basis states are integers, qubit 0 least significant


class Case(NamedTuple):
    """An input state, and the output that the definition gives for it.

    Given `right`, only the part of the output with that right word is simulated and compared.
    """

    start: State
    expected: State
    shape: Shape | None = None  # of the transform's output, or of a part's input; None for all of them
    right: Word | None = None
    scanned: int = 0  # a level whose digit takes every value, on a typical shape
    pull_back: Callable[[State], State] | None = None  # the definition's inverse, if `start` has every input
    off: bool = False  # the control is 0. Neither state shows the control


def batches(cases: Iterable[Case], amplitudes: int) -> Iterator[list[Case]]:
    """Group the cases. A batch ends once its expected states have this many amplitudes in all."""
    batch, size = [], 0
    for case in cases:
        batch.append(case)
        size += len(case.expected)
        if size >= amplitudes:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


class Sides:
    """Encodes values as basis states, on the input side and on the output side of the forward circuit.

    An inverse circuit is checked by running it backwards.
    """

    def __init__(self, manifest: Manifest) -> None:
        self.n, self.part, self.transversal = manifest.n, manifest.part, manifest.transversal
        layouts: list[Layout] = [manifest.input, manifest.output]
        self.before, self.after = reversed(layouts) if manifest.inverse else layouts
        self.outputs = sum(1 << qubit for qubit in qubits_of(self.after))
        self._before, self._after = _codes(self.before, self.n), _codes(self.after, self.n)

    def going_in(self, **values: Sequence[int]) -> int:
        return sum(sum(map(list.__getitem__, self._before[key], values[key])) for key in values)

    def coming_out(self, **values: Sequence[int]) -> int:
        """A register that the circuit does not keep is left out."""
        return sum(sum(map(list.__getitem__, self._after.get(key, ()), values[key])) for key in values)

    def element(self, g: Permutation) -> int:
        if "images" in self.before:
            return self.going_in(images=g)
        return self.going_in(digits=to_digits(g, self.transversal))

    def permutation(self, basis: int) -> Permutation:
        values = unpack(self.before, basis)
        return values["images"] if "images" in values else from_digits(values["digits"], self.transversal)

    def words(self, left: Word, right: Word) -> int:
        return self.coming_out(left=left, right=right, shape=shape_of(left) if "shape" in self.after else ())

    def projected(self, g: Permutation, right: Word) -> Case:
        expected: State = {self.words(left, right): value for left, value in fourier_slice(g, right).items()}
        return Case({self.element(g): 1}, expected, shape_of(right), right)

    def induced(self, digit: int, left: Word, right: Word) -> Case:
        image = induce(representative(self.n, digit, self.transversal), left)
        expected: State = {self.words(longer, (*right, row)): v for (longer, row), v in image.items()}
        return Case({self.going_in(digit=[digit], left=left, right=right): 1}, expected, shape_of(left))

    def embedded(self, shape: Shape) -> list[Case]:
        """One case for ⋆, and one for each removable corner."""
        return [
            Case(
                {self.going_in(shape=shape, corner=[0 if removed is None else removed + 1]): 1},
                {self.coming_out(shape=shape, corner=[row]): v for row, v in embed(shape, removed).items()},
                shape,
            )
            for removed in (None, *removable_rows(shape))
        ]


def _codes(layout: Layout, n: int) -> dict[str, list[list[int]]]:
    """For each register, the basis state in which it alone holds each value."""
    return {
        key: [[pack({key: [register]}, {key: [value]}) for value in range(n + 1)] for register in registers]
        for key, registers in layout.items()
    }
