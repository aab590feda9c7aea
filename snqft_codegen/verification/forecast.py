"""Predict how wide a case's state will grow and how much work it will take, without running the circuit.

The prediction steers only the choice of cases. If it is too low, or the manifest misnames a construction,
cases are given up and the verdict is inconclusive. It cannot make a case pass.
"""

import re
from collections import Counter
from collections.abc import Mapping
from functools import lru_cache
from math import factorial, pi, sqrt
from typing import NamedTuple

from ..manifest import Manifest
from ..simulation.meter import least_work
from ..symmetric.partitions import addable_rows, dimension, most_corners
from ..symmetric.tableaux import Word, content, shape_of

# In the meter's units, fitted to its readings. A mix is a rotation or Hadamard that pairs up branches.
_STEP_PER_BRANCH = 0.03
_MIX_PER_BRANCH = 100
_MIX_OVERHEAD = 200_000
_FAULT_TOLERANT_MIXES = 3  # for each mix of the same circuit in rotations


class Load(NamedTuple):
    work: float
    width: float  # the most basis states at one time


class Growth(NamedTuple):
    """What a level with a digit other than 0 does to a case."""

    digits: int  # how many values of the digit are in superposition
    words: int  # how many left words the case has afterwards


class _Start(NamedTuple):
    """The word that a level starts from, as far as the width depends on it."""

    corners: int  # where the new box can go
    longer_words: int  # all the words of the shapes that it can make
    reached_words: int  # those that one of them reaches by R(t)⁻¹, summed over the coset representatives t


class Forecast:
    """`steps` is the number of instructions in one pass through the circuit.

    `transversal` is the one that the levels work in, whose small digits keep a state narrow.
    """

    def __init__(self, manifest: Manifest, steps: int) -> None:
        self._n, self._constructions = manifest.n, _constructions(manifest)
        mixes = {level: _mixes(name, level) for level, name in self._constructions.items()}
        if manifest.clifford_t or manifest.gradient:
            mixes = {level: _FAULT_TOLERANT_MIXES * count for level, count in mixes.items()}
        # Registers and tables grow with the level, so a later level takes more steps for each mix.
        weights = {level: count * level**2 for level, count in mixes.items()}
        self._work_per_branch = {
            level: _MIX_PER_BRANCH * mixes[level] + _STEP_PER_BRANCH * steps * weight / sum(weights.values())
            for level, weight in weights.items()
        }
        # A wavefront starts later levels before a right word's letter is known, and each doubles the state.
        waves = list(self._constructions.values()).count("mackey") * (
            manifest.options.get("optimize") == "depth"
        )
        self._overlap = 2 ** max(0, waves / 2 - 3)
        self.pass_work = least_work(steps) + _MIX_OVERHEAD * sum(mixes.values())
        self.transversal = "insertion" if _converts(manifest, self._constructions) else manifest.transversal

    def along(self, word: Word, growths: Mapping[int, Growth]) -> Load:
        """A case that follows one word. The digit is 0 at each level that `growths` does not list."""
        copies = 1
        for growth in growths.values():
            copies *= growth.digits
        widths, before = {}, 1
        for level, name in self._constructions.items():
            digits, after = growths.get(level, Growth(1, before))
            copies //= digits  # the digits of later levels, which wait in superposition
            start = _start(word[: level - 1])
            # The cyclic correction passes through powers of a long cycle, which reach every word.
            inside = start.longer_words if self.transversal == "cyclic" and name != "beals" else after
            widths[level] = self._overlap * copies * _width(name, level, start, digits, before, inside)
            before = after
        return self._load(widths)

    def any_input(self, word: Word) -> Load:
        """A case that follows one word from any one permutation."""
        return self.along(word, {m: Growth(1, dimension(shape_of(word[:m]))) for m in self._constructions})

    def all_inputs(self, superposed: bool) -> Load:
        """Every input, with no projection: all in one state, or each in a state of its own."""
        widths: dict[int, float] = {}
        for level, name in self._constructions.items():
            outputs = 1 if superposed else factorial(level) if len(self._constructions) > 1 else level**2
            corners = most_corners(level - 1)
            spread = {"amplified": level * corners, "beals": corners}.get(name, 1)
            widths[level] = float(factorial(self._n)) * outputs * spread
        return self._load(widths)

    def _load(self, widths: Mapping[int, float]) -> Load:
        work = sum(width * self._work_per_branch[level] for level, width in widths.items())
        return Load(work, max(widths.values(), default=1))


def _constructions(manifest: Manifest) -> dict[int, str]:
    """Each level's construction, from the cost's "levels", such as "mackey 2-9, amplified 10-16"."""
    if manifest.part == "embedding":
        return {}
    first = 2 if manifest.part == "transform" else manifest.n
    found = dict.fromkeys(range(first, manifest.n + 1), str(manifest.cost.get("construction")))
    for name, low, high in re.findall(r"(\w+) (\d{1,4})-(\d{1,4})", str(manifest.cost.get("levels"))):
        found.update((level, name) for level in found if int(low) <= level <= int(high))
    return found


def _converts(manifest: Manifest, constructions: Mapping[int, str]) -> bool:
    """Whether cyclic digits become insertion digits before the first level. Beals takes them as they are."""
    optimized = manifest.options.get("optimize") != "none" or manifest.options.get("encoding") == "one-line"
    return manifest.part == "transform" and optimized and set(constructions.values()) != {"beals"}


def _mixes(construction: str, level: int) -> float:
    if construction == "amplified":
        passes = pi / 2 * sqrt(level) + 1
        return passes * (level + 2 * level.bit_length())
    return level**2 if construction == "beals" else 2 * level


def _width(construction: str, level: int, start: _Start, digits: int, before: int, after: int) -> float:
    """The basis states inside a level that takes a case from `before` left words to `after`.

    The right word's letter is known only once the level ends, so until then every corner is in the state.
    """
    corners, longer_words, reached_words = start
    if construction == "amplified":
        # W† runs on every place, whatever the digit was, and U↑† then spreads the carry over the corners.
        return corners * min(level * longer_words, corners * after * reached_words)
    if construction == "beals":
        # From its own place on, the output is taken back through one coset representative at a time.
        return corners * min(longer_words, corners * after * after / before)
    return 2 * min(digits * longer_words, corners * after)


@lru_cache(maxsize=10_000)
def _start(word: Word) -> _Start:
    """R(t)⁻¹ carries one box up the word. At each letter it goes on, or is left for the box that it meets.

    Each sequence of those choices gives another word, so counting them counts the words.
    """
    carried: Counter[int] = Counter()  # the sequences so far, by the content of the box that is carried
    for box in range(len(word)):
        met, total = content(word, box), carried.total()
        # Boxes that touch cannot change places. The extra 1 is the representative that starts here.
        del carried[met - 1], carried[met + 1]
        carried[met] += total + 1
    shape = shape_of(word)
    return _Start(len(addable_rows(shape)), (len(word) + 1) * dimension(shape), 2 * carried.total() + 1)
