"""What one measurement means."""

from dataclasses import dataclass
from functools import cache
from math import factorial

from ..manifest import Manifest, qubits_of, unpack
from ..support.errors import InputError
from ..symmetric.fourier import fourier_slice
from ..symmetric.partitions import Shape, dimension
from ..symmetric.permutations import from_digits
from ..symmetric.tableaux import is_tableau, shape_of

# Past this, one exact amplitude takes a noticeable time to compute.
_LARGEST_EXACT_N = 9


@dataclass(frozen=True)
class Outcome:
    """Rows and images count from 1. What was not measured is None."""

    shape: Shape | None = None
    left: tuple[int, ...] | None = None
    right: tuple[int, ...] | None = None
    permutation: tuple[int, ...] | None = None


class Decoder:
    """For the manifest's classical bits; or, with `every_qubit`, for a measurement of all qubits in order."""

    def __init__(self, manifest: Manifest, every_qubit: bool = False) -> None:
        if manifest.part == "embedding" or "digit" in manifest.output:
            raise InputError(
                "this circuit ends in neither tableaux nor a permutation, so it cannot be decoded"
            )
        self.manifest = manifest
        self.qubits = range(manifest.qubits) if every_qubit else manifest.measured
        seen = {
            key: r for key, r in manifest.output.items() if all(q in self.qubits for q in qubits_of({key: r}))
        }
        self._layout = seen
        self._slice = cache(fourier_slice)  # one slice serves every left word
        self._listed = set(qubits_of(manifest.output))
        if not ({"left", "right"} <= seen.keys() or {"shape", "digits", "images"} & seen.keys()):
            raise InputError(
                "the manifest's measured qubits cover no whole result; use --measure all or shape"
            )

    def outcome(self, bits: int) -> Outcome | None:
        """None for bits that no correct run can give."""
        ones = [self.qubits[place] for place, bit in enumerate(f"{bits:b}"[::-1]) if bit == "1"]
        if not self._listed.issuperset(ones):
            return None
        values, n = unpack(self._layout, sum(1 << qubit for qubit in ones)), self.manifest.n
        if "digits" in values or "images" in values:
            if any(digit > m for m, digit in enumerate(values.get("digits", ()))):
                return None
            g = values.get("images") or from_digits(values["digits"], self.manifest.transversal)
            return Outcome(permutation=_from_one(g)) if sorted(g) == list(range(n)) else None
        words = [values["left"], values["right"]] if {"left", "right"} <= values.keys() else []
        if not all(map(is_tableau, words)):
            return None
        shapes = set(map(shape_of, words))
        if rows := values.get("shape"):
            if sum(rows) != n or list(rows) != sorted(rows, reverse=True):
                return None
            shapes.add(tuple(filter(None, rows)))
        return Outcome(shapes.pop(), *map(_from_one, words)) if len(shapes) == 1 else None

    def exact(self, outcome: Outcome) -> float | None:
        """The probability for the input that the file prepares, where that is known and quick."""
        n, g = self.manifest.n, self.manifest.permutation
        if g is None or outcome.shape is None:
            return None
        if outcome.left is None or outcome.right is None:
            return dimension(outcome.shape) ** 2 / factorial(n)
        if n > _LARGEST_EXACT_N:
            return None
        left, right = (tuple(row - 1 for row in word) for word in (outcome.left, outcome.right))
        return self._slice(g, right).get(left, 0.0) ** 2


def _from_one(values: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(value + 1 for value in values)
