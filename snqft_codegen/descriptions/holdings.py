"""What a register can hold. A *label* is such a thing in the terms of `symmetric/`, counted from 0."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, permutations, product
from math import factorial
from random import Random
from typing import ClassVar, NamedTuple

from ..arithmetic.constants import width_for
from ..symmetric.partitions import count_partitions, partitions
from ..symmetric.permutations import from_digits, to_digits
from ..symmetric.sampling import plancherel_word
from ..symmetric.tableaux import count_tableaux, is_tableau, shape_of, tableaux

Label = tuple[int, ...]


@dataclass(frozen=True)
class Holding(ABC):
    """A label is stored as n numbers, each on qubits of its own."""

    n: int
    key: ClassVar[str]  # in a manifest

    @property
    def widths(self) -> list[int]:
        return [width_for(m) for m in range(1, self.n + 1)]

    def numbers(self, label: Label) -> Sequence[int]:
        return label

    @abstractmethod
    def label(self, numbers: Label) -> Label | None:
        """None if the numbers stand for nothing."""

    @property
    @abstractmethod
    def count(self) -> int:
        """How many labels there are."""

    @abstractmethod
    def labels(self) -> Iterable[Label]: ...

    @abstractmethod
    def sample(self, rng: Random) -> Label: ...

    def serves_as(self, wanted: "Holding") -> bool:
        """The sizes may differ, since the first digits or letters of a label are a label too."""
        return type(self) is type(wanted)

    def mended_by(self, held: "Holding") -> str:
        """The option that would make a block which expects this take what is held, if there is one."""
        return ""


@dataclass(frozen=True)
class Images(Holding):
    key = "images"

    def __str__(self) -> str:
        return "a permutation in one-line notation"

    @property
    def widths(self) -> list[int]:
        return [width_for(self.n)] * self.n

    def label(self, numbers: Label) -> Label | None:
        return numbers if sorted(numbers) == list(range(self.n)) else None

    @property
    def count(self) -> int:
        return factorial(self.n)

    def labels(self) -> Iterable[Label]:
        return permutations(range(self.n))

    def sample(self, rng: Random) -> Label:
        """Any permutation; or one with few inversions, which spreads no tableau far."""
        if rng.random() < 0.5:
            return tuple(rng.sample(range(self.n), self.n))
        moved = rng.sample(range(self.n), min(self.n, 3))
        digits = [rng.randint(0, min(m, 3)) if m in moved else 0 for m in range(self.n)]
        return from_digits(digits, "insertion")

    def mended_by(self, held: Holding) -> str:
        return 'encoding="digits"' if isinstance(held, Digits) else ""


@dataclass(frozen=True)
class Digits(Images):
    """With `either`, the state on the register is the same under both transversals."""

    transversal: str = "insertion"
    either: bool = False
    key = "digits"

    def __str__(self) -> str:
        return f"a permutation as digits of the {self.transversal} transversal"

    @property
    def widths(self) -> list[int]:
        return [width_for(m) for m in range(1, self.n + 1)]

    def numbers(self, label: Label) -> Sequence[int]:
        return to_digits(label, self.transversal)

    def label(self, numbers: Label) -> Label | None:
        valid = all(digit <= m for m, digit in enumerate(numbers))
        return from_digits(numbers, self.transversal) if valid else None

    def serves_as(self, wanted: Holding) -> bool:
        if not isinstance(wanted, Digits):
            return False
        return self.transversal == wanted.transversal or self.either or min(self.n, wanted.n) <= 2

    def mended_by(self, held: Holding) -> str:
        if isinstance(held, Digits):
            return f'transversal="{held.transversal}"'
        return 'encoding="one-line"' if isinstance(held, Images) else ""


@dataclass(frozen=True)
class Tableau(Holding):
    height: int | None = None  # the most rows, if its letters are cut down to those
    key = "word"

    @property
    def widths(self) -> list[int]:
        return [width_for(min(m, self.height or m)) for m in range(1, self.n + 1)]

    def __str__(self) -> str:
        return "a tableau"

    def label(self, numbers: Label) -> Label | None:
        return numbers if is_tableau(numbers) else None

    @property
    def count(self) -> int:
        return count_tableaux(self.n)

    def labels(self) -> Iterable[Label]:
        return (word for shape in partitions(self.n) for word in tableaux(shape))

    def sample(self, rng: Random) -> Label:
        """A typical tableau; or a row but for one box, whose representation is small."""
        if rng.random() < 0.5 or self.n < 2:
            return plancherel_word(self.n, rng)
        below = rng.randrange(1, self.n)
        return tuple(int(box == below) for box in range(self.n))


@dataclass(frozen=True)
class Rows(Holding):
    height: int | None = None  # the most rows, if the others have no qubits
    key = "shape"

    def __str__(self) -> str:
        return "a shape"

    @property
    def widths(self) -> list[int]:
        return [
            (self.n // row).bit_length() if row <= (self.height or row) else 0 for row in range(1, self.n + 1)
        ]

    def label(self, numbers: Label) -> Label | None:
        valid = sum(numbers) == self.n and list(numbers) == sorted(numbers, reverse=True)
        return tuple(filter(None, numbers)) if valid else None

    @property
    def count(self) -> int:
        return count_partitions(self.n)

    def labels(self) -> Iterable[Label]:
        return partitions(self.n)

    def sample(self, rng: Random) -> Label:
        return shape_of(plancherel_word(self.n, rng))


@dataclass(frozen=True)
class Numbers(Holding):
    """Any n numbers of so many bits. Every basis state is one, so it matches whatever else is held."""

    width: int = 1
    key = "bits"

    def __str__(self) -> str:
        return "any bits"

    @property
    def widths(self) -> list[int]:
        return [self.width] * self.n

    def label(self, numbers: Label) -> Label:
        return numbers

    @property
    def count(self) -> int:
        return 1 << self.n * self.width

    def labels(self) -> Iterable[Label]:
        return product(range(1 << self.width), repeat=self.n)

    def sample(self, rng: Random) -> Label:
        return tuple(rng.getrandbits(self.width) for _ in range(self.n))


class Systems(Numbers):
    """What the Schur transform takes."""

    key = "systems"


@dataclass(frozen=True)
class Sorted(Numbers):
    """A semistandard tableau's symbols. Unless `compressed`, the left word beside them is any tableau."""

    compressed: bool = True
    key = "symbols"


class Ones(Numbers):
    key = "ones"


class Field(NamedTuple):
    """A holding on qubits."""

    holds: Holding
    parts: Sequence[Sequence[int]]  # the qubits of each number, least significant first

    @classmethod
    def starting_at(cls, first: int, holds: Holding) -> "Field":
        stops = accumulate(holds.widths)
        return cls(
            holds, [range(first + stop - width, first + stop) for stop, width in zip(stops, holds.widths)]
        )

    @property
    def qubits(self) -> list[int]:
        return [qubit for part in self.parts for qubit in part]

    def moved(self, wires: Sequence[int]) -> "Field":
        return Field(self.holds, tuple(tuple(wires[qubit] for qubit in part) for part in self.parts))

    def write(self, label: Label) -> int:
        """The basis state in which these qubits hold the label, and all others are 0."""
        pairs = zip(self.holds.numbers(label), self.parts)
        return sum(
            (number >> place & 1) << qubit for number, part in pairs for place, qubit in enumerate(part)
        )

    def read(self, basis: int) -> Label | None:
        numbers = (sum((basis >> qubit & 1) << place for place, qubit in enumerate(p)) for p in self.parts)
        return self.holds.label(tuple(numbers))
