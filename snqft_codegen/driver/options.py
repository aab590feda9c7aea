"""The options that define a circuit, checked once for the command line and the Python API alike."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any

from ..constructions.registry import CONSTRUCTIONS
from ..manifest import NO_INPUT
from ..planning.request import Request
from ..support import limits
from ..support.errors import InputError
from ..support.numeric import as_integer, as_number
from .permutation_text import parse_permutation

_IDENTIFIER = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,39}")
# The first of each is its default.
CHOICES = {
    "construction": ("auto", *CONSTRUCTIONS),
    "angles": ("auto", "table", "classical", "coherent"),
    "embedding": ("auto", "givens", "arrowhead"),
    "optimize": ("gates", "qubits", "depth", "volume", "none"),
    "transversal": ("insertion", "cyclic"),
    "encoding": ("digits", "one-line"),
    "measure": ("all", "shape", "none"),
    "part": ("transform", "induction", "embedding"),
    "gate_set": ("rotations", "clifford+t"),
    "synthesis": ("auto", "direct", "gradient"),
    "uncompute": ("unitary", "measure"),
}


@dataclass(frozen=True)
class Options(Request):
    def __post_init__(self) -> None:
        self._check_values()
        self._check_combination()
        if self.measure == "shape" and self.part != "embedding":
            self._set("keep_shape", True)

    @property
    def takes_permutation(self) -> bool:
        return self.part == "transform" and not self.inverse

    @property
    def prepared(self) -> tuple[int, ...] | None:
        """The images of the permutation that the file prepares, if it prepares one."""
        if not self.takes_permutation or self.permutation == NO_INPUT:
            return None
        return tuple(self.permutation or range(1, self.n + 1))

    def with_share(self, epsilon: float) -> "Options":
        """For a block that has this part of a circuit's ε. The lower limit is on the whole, not the part."""
        kind = Options if epsilon >= limits.MIN_EPSILON else _SmallShare
        values: dict[str, Any] = vars(self) | {"epsilon": epsilon}
        return kind(**values)

    def command(self) -> str:
        """The shortest command line for this circuit. It holds only values that were checked."""
        words = ["snqft-codegen"]
        for field in fields(self):
            value = getattr(self, field.name)
            if value != field.default and field.name != "max_gates":
                words.append(flag(field.name))
                if value is not True:
                    words.append(",".join(map(str, value)) if isinstance(value, tuple) else str(value))
        return " ".join(words)

    def _check_values(self) -> None:
        self._set("n", whole_number("n", self.n, 1, limits.MAX_N))
        self._set("max_gates", whole_number("max_gates", self.max_gates, 1, 10**18))
        if self.bits is not None:
            self._set("bits", whole_number("bits", self.bits, limits.MIN_BITS, limits.MAX_BITS))
        self._check_epsilon()
        for name, choices in CHOICES.items():
            one_of(name, getattr(self, name), choices)
        for name in ("inverse", "keep_shape", "controlled", "semiclassical"):
            if not isinstance(getattr(self, name), bool):
                raise InputError(f"{name} must be True or False")
        if not (isinstance(self.prefix, str) and _IDENTIFIER.fullmatch(self.prefix)):
            raise InputError(
                "--prefix must be an identifier: a letter, then up to 39 letters, digits or underscores, "
                f"all ASCII; not {self.prefix!r:.60}"
            )
        if isinstance(self.permutation, str) and self.permutation.strip().lower() == NO_INPUT:
            self._set("permutation", NO_INPUT)
        elif self.permutation is not None:
            self._set("permutation", parse_permutation(self.permutation, self.n))

    def _check_epsilon(self) -> None:
        self._set("epsilon", checked_epsilon(self.epsilon))

    def _check_combination(self) -> None:
        otherwise = "and --construction auto" if self.semiclassical else "or --angles coherent"
        refusals = {
            "--semiclassical measures the output of the whole forward transform, so it cannot go with "
            "--inverse, --controlled or --part": self.semiclassical
            and (self.controlled or not self.takes_permutation),
            "--semiclassical measures as it goes; use --measure all or shape": self.semiclassical
            and self.measure == "none",
            "--semiclassical computes no angles on qubits; drop --angles coherent and --embedding": (
                self.semiclassical and (self.angles == "coherent" or self.embedding != "auto")
            ),
            "Mackey's cells meet shapes that have not been measured, so their angles cannot be computed "
            "at run time; use --angles table, or drop --construction mackey": (
                self.semiclassical and self.angles == "classical" and self.construction == "mackey"
            ),
            "--permutation prepares an input of the forward transform; drop --inverse and --part": (
                self.permutation not in (None, NO_INPUT) and not self.takes_permutation
            ),
            "--encoding one-line stores a whole permutation, so it needs --part transform": (
                self.encoding == "one-line" and self.part != "transform"
            ),
            "the inverse consumes the shape, so there is none to measure; use --measure all or none": (
                self.measure == "shape" and self.inverse and self.part != "embedding"
            ),
            f"the embedding belongs to the Mackey construction; drop --construction {self.construction}": (
                self.construction != "auto"
                and not CONSTRUCTIONS[self.construction].embeds
                and (self.part == "embedding" or self.embedding != "auto")
            ),
            "--synthesis says how rotations become T gates; add --gate-set clifford+t": (
                self.synthesis != "auto" and not self.clifford_t
            ),
            "--angles classical computes angles in the program, and --gate-set clifford+t has none; "
            "use --angles table, or add --semiclassical": self.angles == "classical"
            and self.clifford_t
            and not self.semiclassical,
            f"tables grow with the number of partitions and stop at n = {limits.MAX_TABLE_N}; "
            f"use --angles auto {otherwise}": (
                self.n > limits.MAX_TABLE_N
                and not self.run_time_angles
                and (self.semiclassical or self.angles in ("table", "classical"))
            ),
        }
        for reason, applies in refusals.items():
            if applies:
                raise InputError(reason)

    def _set(self, name: str, value: object) -> None:
        object.__setattr__(self, name, value)


class _SmallShare(Options):
    def _check_epsilon(self) -> None:
        """The ε that this is a share of has been checked."""


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def whole_number(name: str, value: object, lowest: int, highest: int) -> int:
    integer = as_integer(value)
    if integer is None or not lowest <= integer <= highest:
        raise InputError(
            f"{flag(name)} must be a whole number from {lowest} to {highest:,}, not {value!r:.40}"
        )
    return integer


def checked_epsilon(value: object) -> float:
    number = as_number(value)
    if number is None or number.imag or not limits.MIN_EPSILON <= number.real < 1:
        raise InputError(f"--epsilon must be at least {limits.MIN_EPSILON} and below 1, not {value!r:.40}")
    return number.real


def one_of(name: str, value: object, choices: Sequence[object]) -> None:
    if value not in choices:
        raise InputError(f"{flag(name)} must be one of {', '.join(map(str, choices))}, not {value!r:.40}")
