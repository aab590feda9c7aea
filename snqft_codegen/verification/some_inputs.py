"""Cases for circuits too large to run on every input, in rounds from the narrowest states to the widest.

A case follows only the part of the output that has one chosen right word. For a permutation with just one
or two large digits, that part holds few left words, even if the shape has millions. The left words that a
smaller digit reaches are among them. So a superposition of all the values of one digit, here called a
*scan* of that digit, is no wider than its largest value alone.

Each case is cut to what the budget allows for its forecast: its scan stops early, or its right word is
*thinned*, which keeps the first letters and puts the other boxes in the first row or column.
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
from .budget import Budget, Planned
from .cases import Case, Sides, State
from .forecast import Forecast, Growth, Load

Round = Callable[[], Iterable[Planned]]
Mixture = dict[Word, complex]

# For each sample: the left words that a scan may reach, and the dimension of a shape run on any input.
_NARROW_WORDS = 4
_WIDE_WORDS = 2000
_THIN_DIMENSION = 90
_MOST_WORDS = 100_000
_MOST_SHAPES = 20_000
# A case may take one of so many parts of what its round has left: a large part, or a small one.
_LARGE, _SMALL = 4, 16


def sampler_for(sides: Sides, forecast: Forecast, budget: Budget, samples: int, rng: Random) -> "Sampler":
    kind = {"embedding": _Embedding, "induction": _Induction, "transform": _Transform}[sides.part]
    return kind(sides, forecast, budget, samples, rng)


class Sampler:
    def __init__(self, sides: Sides, forecast: Forecast, budget: Budget, samples: int, rng: Random) -> None:
        self.sides, self.n, self.samples, self.rng = sides, sides.n, samples, rng
        self.forecast, self.budget = forecast, budget
        self.many_shapes = min(16 * samples**2, _MOST_SHAPES)
        self.few_words, self.many_words = _NARROW_WORDS * samples, min(_WIDE_WORDS * samples, _MOST_WORDS)

    def rounds(self) -> list[Round]:
        raise NotImplementedError

    def cases(self) -> Iterator[Planned]:
        rounds = self.rounds()
        for done, cases in enumerate(rounds):
            self.budget.start_round(len(rounds) - done)
            yield from cases()

    def thinned(self, word: Word, load: Callable[[Word], Load], parts: float, keep: int = 0) -> Word | None:
        """The word with as many of its letters as the budget allows. None if that is fewer than `keep`."""
        shape = shape_of(word)
        tall = len(shape) > max(shape, default=0)
        for kept in range(len(word), keep - 1, -1):
            rows, rest = max(word[:kept], default=-1) + 1, len(word) - kept
            thin = (*word[:kept], *(range(rows, rows + rest) if tall else [0] * rest))
            if self.budget.allows(load(thin), parts):
                return thin
        return None

    def unscanned(self, word: Word) -> Load:
        return self.forecast.along(word, {})

    def essential(self, boxes: int) -> Iterator[tuple[int, Word]]:
        """n numbered words that are affordable on any input, so that every digit can take every value.

        These are never left out. At the thinnest they are a single row or column.
        """
        for place, word in enumerate(self.thin_words(boxes)):
            thin = self.thinned(word, self.forecast.any_input, self.n - place)
            yield place, thin or ((0,) * boxes if place % 2 else tuple(range(boxes)))

    def least_work(self) -> float:
        """What the essential cases take at their thinnest, in one pass."""
        return self.forecast.pass_work + self.n * self.forecast.any_input((0,) * self.n).work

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
        self, vector: Mixture, level: int, most: int
    ) -> Iterator[tuple[int, Permutation, complex, Mixture]]:
        """Yield each digit, its coset representative t, a random phase, and R(t) applied to the vector.

        It stops when that has more than `most` words.
        """
        transversal = self.forecast.transversal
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


class _Embedding(Sampler):
    def rounds(self) -> list[Round]:
        return [self.corners]

    def corners(self) -> Iterator[Planned]:
        for shape in self.assorted(self.n - 1, 16 * self.samples):
            yield from (Planned(case, Load(0, len(case.expected))) for case in self.sides.embedded(shape))


class _Transform(Sampler):
    def rounds(self) -> list[Round]:
        # The round with the widest cases is last, and so gets all that the others leave.
        return [self.digits, self.narrow, self.shapes, self.pairs, self.levels]

    def digits(self) -> Iterator[Planned]:
        """Every value of every digit, on thin shapes."""
        values = [self.rng.sample(range(level), level) for level in range(1, self.n + 1)]
        for place, word in self.essential(self.n):
            g = from_digits([order[place % len(order)] for order in values], self.sides.transversal)
            yield Planned(self.sides.projected(g, word), self.forecast.any_input(word))

    def narrow(self) -> Iterator[Planned]:
        """Small digits on typical and extreme shapes."""
        n = self.n
        for shape in self.assorted(n, self.samples):
            yield from self.scanned(uniform_tableau(shape, self.rng), {n: self.few_words}, _SMALL)
        for level, word in enumerate(self.typical_words(n, n - 1), 1):
            yield from self.scanned(word, {level: _NARROW_WORDS}, _SMALL)

    def levels(self) -> Iterator[Planned]:
        """Each level scanned in full, which runs every one of its cells."""
        levels = [*range(self.n, 1, -1)] * self.samples
        for level, word in zip(levels, self.typical_words(self.n, len(levels))):
            yield from self.scanned(word, {level: self.many_words}, _LARGE, keep=level, typical=True)
        for shape in extreme_shapes(self.n):
            word = uniform_tableau(shape, self.rng)
            yield from self.scanned(word, {self.n: self.many_words}, _LARGE, keep=self.n)

    def shapes(self) -> Iterator[Planned]:
        """Right words that pass through as many shapes of each size as possible: a table has gates for
        each.
        """
        left = self.many_shapes
        for level in range(self.n, 1, -1):
            shapes = typical_shapes(level, left // 2, self.rng)
            left -= len(shapes)
            for shape in shapes:
                word = plancherel_word(self.n, self.rng, uniform_tableau(shape, self.rng))
                yield from self.scanned(word, {level: self.few_words}, _SMALL, keep=level)

    def pairs(self) -> Iterator[Planned]:
        """Two levels at once, so that the later one meets a left word unlike the right word."""
        for word in self.typical_words(self.n, self.samples // 2 * (self.n > 2)):
            first, second = sorted(self.rng.sample(range(self.n // 2 + 1, self.n + 1), 2))
            yield from self.scanned(word, {first: isqrt(self.many_words), second: self.many_words}, _LARGE)

    def scanned(
        self, word: Word, most: Mapping[int, int], parts: float, keep: int = 3, typical: bool = False
    ) -> Iterator[Planned]:
        """A case that scans each level in `most`, as far as its number of left words and the budget allow.

        There is none if the budget does not allow the shape of the word's first `keep` letters.
        """
        # A word that has to be thinned leaves room for the scan.
        right = (
            self.thinned(word, self.unscanned, parts, self.n)
            or self.thinned(word, self.unscanned, _LARGE * parts, keep)
            or self.thinned((*_in_lines(word[:keep]), *word[keep:]), self.unscanned, parts, keep)
        )
        if right is None:
            return
        shape, full = shape_of(right), 0
        inputs: dict[Permutation, complex] = {tuple(range(self.n)): 1}
        column: Mixture = {right: sqrt(dimension(shape) / factorial(self.n))}
        growths: dict[int, Growth] = {}
        for level, words in most.items():
            earlier, vector = inputs, column
            inputs, column = {}, {}
            for count, (_, t, phase, image) in enumerate(self.scan(vector, level, words), 1):
                growth = Growth(count, len(column.keys() | image.keys()))
                load = self.forecast.along(right, {**growths, level: growth})
                if count > 1 and not self.budget.allows(load, parts):
                    break
                growths[level] = growth
                whole = (*t, *range(level, self.n))
                inputs.update((compose(whole, g), phase * value) for g, value in earlier.items())
                _add(column, phase, image)
            full = level if typical and len(inputs) == level else 0
        start = {self.sides.element(g): value for g, value in inputs.items()}
        expected = {self.sides.words(left, right): value for left, value in column.items()}
        yield Planned(Case(start, expected, shape, right, full), self.forecast.along(right, growths))


class _Induction(Sampler):
    def rounds(self) -> list[Round]:
        return [self.digits, self.narrow, self.wide]

    def digits(self) -> Iterator[Planned]:
        for digit, left in self.essential(self.n - 1):
            case = self.sides.induced(digit, left, uniform_tableau(shape_of(left), self.rng))
            yield Planned(case, self.forecast.any_input(left))

    def narrow(self) -> Iterator[Planned]:
        for shape in self.assorted(self.n - 1, self.many_shapes):
            yield from self.scanned(uniform_tableau(shape, self.rng), 4 * self.few_words, _SMALL)

    def wide(self) -> Iterator[Planned]:
        for left in self.typical_words(self.n - 1, self.samples):
            yield from self.scanned(left, self.many_words, _LARGE, typical=True)
        for shape in extreme_shapes(self.n - 1):
            yield from self.scanned(uniform_tableau(shape, self.rng), self.many_words, _LARGE)

    def scanned(self, word: Word, most: int, parts: float, typical: bool = False) -> Iterator[Planned]:
        left = self.thinned(word, self.unscanned, parts, min(3, len(word)))
        if left is None:
            return
        sides, shape = self.sides, shape_of(left)
        right, grown = uniform_tableau(shape, self.rng), induce(tuple(range(self.n)), left)
        rows = {shape_of(longer): row for longer, row in grown}
        vector: Mixture = {longer: value for (longer, _), value in grown.items()}
        start: State = {}
        column: Mixture = {}
        load = self.unscanned(left)
        for digit, _, phase, image in self.scan(vector, self.n, most):
            growth = Growth(len(start) + 1, len(column.keys() | image.keys()) // len(vector))
            if start and not self.budget.allows(self.forecast.along(left, {self.n: growth}), parts):
                break
            load = self.forecast.along(left, {self.n: growth})
            start[sides.going_in(digit=[digit], left=left, right=right)] = phase
            _add(column, phase, image)
        expected = {sides.words(word, (*right, rows[shape_of(word)])): v for word, v in column.items()}
        full = typical and left == word and len(start) == self.n
        yield Planned(Case(start, expected, shape, scanned=self.n * full), load)


def _in_lines(word: Word) -> Word:
    """The same shape, filled row by row or, if it is tall, column by column.

    Most letters then touch the one before, and cannot change places with it. So an amplified level spreads
    this word several times less than a random one.
    """
    shape = shape_of(word)
    if len(shape) <= shape[0]:
        return tuple(sorted(word))
    return tuple(row for column in range(shape[0]) for row, length in enumerate(shape) if column < length)


def _add(total: Mixture, factor: complex, vector: Mixture) -> None:
    for word, value in vector.items():
        total[word] = total.get(word, 0) + factor * value
