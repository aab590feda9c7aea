"""Cases for circuits too large to run on every input, in rounds from the narrowest states to the widest.

A case follows only the part of the output that has one chosen right word. For a permutation with just one
or two large digits, that part holds few left words, even if the shape has millions. The left words that a
smaller digit reaches are among them. So a superposition of all the values of one digit, here called a
*scan* of that digit, is no wider than its largest value alone.
"""

from cmath import rect
from collections.abc import Callable, Iterable, Iterator, Mapping
from math import factorial, isqrt, sqrt, tau
from random import Random

from ..symmetric.fourier import exchange, induce
from ..symmetric.partitions import Shape, dimension
from ..symmetric.permutations import Permutation, adjacent_swaps, compose, from_digits, invert, representative
from ..symmetric.sampling import (
    extreme_shapes,
    plancherel_word,
    thin_shapes,
    typical_shapes,
    uniform_tableau,
)
from ..symmetric.tableaux import Word, shape_of
from .cases import Case, Sides, State

Round = Callable[[], Iterable[Case]]
Mixture = dict[Word, complex]

# For each sample: the left words that a scan may reach, and the dimension of a shape run on any input.
_NARROW_WORDS = 4
_WIDE_WORDS = 2000
_THIN_DIMENSION = 90
_MOST_WORDS = 100_000
_MOST_SHAPES = 20_000


def sampled_rounds(sides: Sides, samples: int, rng: Random) -> list[Round]:
    if sides.part == "embedding":
        return [_Sampler(sides, samples, rng).corners]
    if sides.part == "induction":
        part = _Induction(sides, samples, rng)
        return [part.narrow, part.wide]
    whole = _Transform(sides, samples, rng)
    return [whole.narrow, whole.levels, whole.shapes, whole.pairs]


class _Sampler:
    def __init__(self, sides: Sides, samples: int, rng: Random) -> None:
        self.sides, self.n, self.samples, self.rng = sides, sides.n, samples, rng
        self.many_shapes = min(16 * samples**2, _MOST_SHAPES)
        self.few_words, self.many_words = _NARROW_WORDS * samples, min(_WIDE_WORDS * samples, _MOST_WORDS)

    def corners(self) -> Iterator[Case]:
        for shape in self.assorted(self.n - 1, 16 * self.samples):
            yield from self.sides.embedded(shape)

    def assorted(self, boxes: int, count: int) -> list[Shape]:
        return list(dict.fromkeys(typical_shapes(boxes, count, self.rng) + extreme_shapes(boxes)))

    def typical_words(self, boxes: int, count: int) -> list[Word]:
        """Random tableaux of typical shapes. No shape is repeated until all have been used."""
        shapes = typical_shapes(boxes, count, self.rng)
        return [uniform_tableau(shapes[place % len(shapes)], self.rng) for place in range(count)]

    def thin_words(self, boxes: int) -> list[Word]:
        """n tableaux of shapes of small dimension, whose states stay narrow under any permutation."""
        shapes = thin_shapes(boxes, _THIN_DIMENSION * self.samples)
        # A one-dimensional shape would test almost nothing.
        shapes = [shape for shape in shapes if dimension(shape) > 1] or shapes
        self.rng.shuffle(shapes)
        return [uniform_tableau(shapes[place % len(shapes)], self.rng) for place in range(self.n)]

    def scan(
        self, vector: Mixture, level: int, transversal: str, most: int
    ) -> Iterator[tuple[int, Permutation, complex, Mixture]]:
        """Yield each digit, its coset representative t, a random phase, and R(t) applied to the vector.

        It stops when that has more than `most` words.
        """
        before = representative(level, 0, transversal)
        for step in range(level):
            # Beals's circuit reaches the cyclic digits from the top down.
            digit = -step % level if transversal == "cyclic" else step
            t = representative(level, digit, transversal)
            for j in adjacent_swaps(compose(t, invert(before))):
                vector = exchange(vector, j)
                if len(vector) > most:
                    return
            before = t
            yield digit, t, rect(1, tau * self.rng.random()), vector


class _Transform(_Sampler):
    def narrow(self) -> Iterator[Case]:
        """Every value of every digit on thin shapes; small digits on typical and extreme ones."""
        n, rng = self.n, self.rng
        values = [rng.sample(range(level), level) for level in range(1, n + 1)]
        for place, word in enumerate(self.thin_words(n)):
            digits = [order[place % len(order)] for order in values]
            yield self.sides.projected(from_digits(digits, self.sides.transversal), word)
        for shape in self.assorted(n, self.samples):
            yield from self.scanned(uniform_tableau(shape, rng), {n: self.few_words})
        for level, word in enumerate(self.typical_words(n, n - 1), 1):
            yield from self.scanned(word, {level: _NARROW_WORDS})

    def levels(self) -> Iterator[Case]:
        """Each level scanned in full, which runs every one of its cells."""
        levels = [*range(self.n, 1, -1)] * self.samples
        for level, word in zip(levels, self.typical_words(self.n, len(levels))):
            yield from self.scanned(word, {level: self.many_words}, typical=True)
        for shape in extreme_shapes(self.n):
            yield from self.scanned(uniform_tableau(shape, self.rng), {self.n: self.many_words})

    def shapes(self) -> Iterator[Case]:
        """Right words that pass through as many shapes of each size as possible: a table has gates for
        each.
        """
        left = self.many_shapes
        for level in range(self.n, 1, -1):
            shapes = typical_shapes(level, left // 2, self.rng)
            left -= len(shapes)
            for shape in shapes:
                word = plancherel_word(self.n, self.rng, uniform_tableau(shape, self.rng))
                yield from self.scanned(word, {level: self.few_words})

    def pairs(self) -> Iterator[Case]:
        """Two levels at once, so that the later one meets a left word unlike the right word."""
        for word in self.typical_words(self.n, self.samples // 2 * (self.n > 2)):
            first, second = sorted(self.rng.sample(range(self.n // 2 + 1, self.n + 1), 2))
            yield from self.scanned(word, {first: isqrt(self.many_words), second: self.many_words})

    def scanned(self, right: Word, most: Mapping[int, int], typical: bool = False) -> Iterator[Case]:
        """Cases that scan each level in `most`, as far as its number of left words allows.

        A circuit for cyclic digits may first convert them to insertion digits. Then it is the scan of
        those that stays narrow, so both are tried.
        """
        for transversal in dict.fromkeys(("insertion", self.sides.transversal)):
            shape, full = shape_of(right), 0
            inputs: dict[Permutation, complex] = {tuple(range(self.n)): 1}
            column: Mixture = {right: sqrt(dimension(shape) / factorial(self.n))}
            for level, words in most.items():
                earlier, vector = inputs, column
                inputs, column = {}, {}
                for _, t, phase, image in self.scan(vector, level, transversal, words):
                    whole = (*t, *range(level, self.n))
                    inputs.update((compose(whole, g), phase * value) for g, value in earlier.items())
                    _add(column, phase, image)
                full = level if typical and len(inputs) == level else 0
            start = {self.sides.element(g): value for g, value in inputs.items()}
            expected = {self.sides.words(left, right): value for left, value in column.items()}
            yield Case(start, expected, shape, right, full)


class _Induction(_Sampler):
    def narrow(self) -> Iterator[Case]:
        for digit, left in enumerate(self.thin_words(self.n - 1)):
            yield self.sides.induced(digit, left, uniform_tableau(shape_of(left), self.rng))
        for shape in self.assorted(self.n - 1, self.many_shapes):
            yield self.scanned(uniform_tableau(shape, self.rng), 4 * self.few_words)

    def wide(self) -> Iterator[Case]:
        for left in self.typical_words(self.n - 1, self.samples):
            yield self.scanned(left, self.many_words, typical=True)
        for shape in extreme_shapes(self.n - 1):
            yield self.scanned(uniform_tableau(shape, self.rng), self.many_words)

    def scanned(self, left: Word, most: int, typical: bool = False) -> Case:
        sides, shape = self.sides, shape_of(left)
        right, grown = uniform_tableau(shape, self.rng), induce(tuple(range(self.n)), left)
        rows = {shape_of(longer): row for longer, row in grown}
        vector: Mixture = {longer: value for (longer, _), value in grown.items()}
        start: State = {}
        column: Mixture = {}
        for digit, _, phase, image in self.scan(vector, self.n, sides.transversal, most):
            start[sides.going_in(digit=[digit], left=left, right=right)] = phase
            _add(column, phase, image)
        expected = {sides.words(word, (*right, rows[shape_of(word)])): v for word, v in column.items()}
        return Case(start, expected, shape, scanned=self.n if typical and len(start) == self.n else 0)


def _add(total: Mixture, factor: complex, vector: Mixture) -> None:
    for word, value in vector.items():
        total[word] = total.get(word, 0) + factor * value
