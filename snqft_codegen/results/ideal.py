"""The distribution that a perfect device gives, as listed, or for the input that a transform prepares."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache, cached_property
from math import factorial, sqrt
from typing import Any, NamedTuple

from ..manifest import Manifest
from ..symmetric.partitions import Shape, addable_rows, dimension, partitions, with_box
from ..symmetric.permutations import Permutation
from ..symmetric.tableaux import Word, shape_of, tableaux
from .outcomes import Decoder, Outcome

# Each takes about a second: all m! matrix entries of S_m, and a walk over every shape up to n boxes.
LARGEST_MOVED_POINT = 10
LARGEST_SCORED_N = 30
_ROUNDING = 1e-13


class Baseline(NamedTuple):
    """What a run's score is judged against: the score of uniform noise, and the size of the support."""

    noise_fidelity: float
    support: int  # how many outcomes can occur


class Listed:
    """Its outcomes may say less than the shots do, such as the shape alone. Only that is then compared."""

    known, is_plancherel = True, False

    def __init__(self, chances: Mapping[Outcome, float], decoder: Decoder) -> None:
        self._keys = {key for outcome in chances for key, value in vars(outcome).items() if value is not None}
        self._chances, self._decoder = chances, decoder
        self._of_shape: dict[Shape | None, float] = defaultdict(float)
        for outcome, chance in chances.items():
            self._of_shape[outcome.shape] += chance
        overlap = sum(sqrt(chance * decoder.noise(outcome)) for outcome, chance in chances.items())
        self.baseline = Baseline(min(overlap**2, 1.0), sum(map(bool, chances.values())))

    def compared(self, outcome: Outcome) -> Outcome:
        return Outcome(**{key: getattr(outcome, key) for key in self._keys})

    def probability(self, outcome: Outcome) -> float | None:
        if outcome == Outcome(outcome.shape) and "shape" in self._keys:
            return self._of_shape.get(outcome.shape, 0.0)
        return self._chances.get(outcome, 0.0) if outcome == self.compared(outcome) else None

    def odds(self, outcome: Outcome) -> float:
        outcome = self.compared(outcome)
        return self._chances.get(outcome, 0.0) / max(self._decoder.noise(outcome), 1e-100)


class OfPrepared:
    """The Fourier transform of the permutation that the file prepares, if it prepares one."""

    def __init__(self, manifest: Manifest, decoder: Decoder) -> None:
        self.is_plancherel = not decoder.pairs  # as the shapes of noise are
        self.n, g = manifest.n, manifest.permutation
        self.known = g is not None and not manifest.control  # the file does not set its control
        # g lies in S_m, where m is the last point that it moves, so it acts on the first m boxes alone.
        self._moved = max((point + 1 for point, image in enumerate(g or ()) if image != point), default=1)
        self._g = (g or ())[: self._moved]
        self._order = factorial(self.n)
        self._matrix = cache(lambda shape: _matrix(self._g, shape))
        self._place = cache(self._shape_and_place)

    def compared(self, outcome: Outcome) -> Outcome:
        return outcome

    def probability(self, outcome: Outcome) -> float | None:
        """None where it is not known, or not quick."""
        if not self.known or outcome.shape is None:
            return None
        d = dimension(outcome.shape)
        if outcome.left is None or outcome.right is None:
            return d * d / self._order
        entry = self._entry(outcome.left, outcome.right)
        return None if entry is None else entry**2 * (d / self._order)

    def odds(self, outcome: Outcome) -> float:
        """How much likelier a perfect device is to give this than uniform noise is; 1 if not known."""
        if not (self.known and outcome.shape and outcome.left and outcome.right):
            return 1
        entry = self._entry(outcome.left, outcome.right)
        return 1 if entry is None else entry**2 * min(dimension(outcome.shape), 10**100)

    @cached_property
    def baseline(self) -> Baseline | None:
        """For outcomes that are pairs of tableaux. None where it would take too long."""
        if self.is_plancherel or self._moved > LARGEST_MOVED_POINT or self.n > LARGEST_SCORED_N:
            return None
        sizes = {shape: abs(self._matrix(shape)) for shape in partitions(self._moved)}
        # For each shape: the sum of |entries|, how many are not 0, and the dimension.
        level = {s: (float(m.sum()), int((m > 0).sum()), len(m)) for s, m in sizes.items()}
        for _ in range(self._moved, self.n):
            # By the branching rule, a shape's matrix is the direct sum of those one box smaller.
            below, level = level, {}
            for shape, (mass, count, d) in below.items():
                for larger in (with_box(shape, row) for row in addable_rows(shape)):
                    so_far = level.get(larger, (0.0, 0, 0))
                    level[larger] = so_far[0] + mass, so_far[1] + count, so_far[2] + d
        overlap = sum(mass * sqrt(d) for mass, _, d in level.values()) / self._order
        return Baseline(min(overlap**2, 1.0), sum(count for _, count, _ in level.values()))

    def _entry(self, left: Word, right: Word) -> float | None:
        m = self._moved
        if m > LARGEST_MOVED_POINT:
            return None
        if left[m:] != right[m:]:
            return 0.0
        (shape, row), (_, column) = self._place(left[:m]), self._place(right[:m])
        return float(self._matrix(shape)[row, column])

    @staticmethod
    def _shape_and_place(rows: Word) -> tuple[Shape, int]:
        word = tuple(row - 1 for row in rows)
        return shape_of(word), tableaux(shape_of(word)).index(word)


Ideal = Listed | OfPrepared


def _matrix(g: Permutation, shape: Shape) -> Any:
    from ..symmetric.fast_fourier import young_matrix  # it imports NumPy, which is slow

    matrix = young_matrix(g, shape)
    matrix[abs(matrix) < _ROUNDING] = 0
    return matrix
