"""The options that define a circuit, checked once for the command line and the Python API alike."""

import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass, fields
from typing import Any

from ..constructions.registry import CONSTRUCTIONS
from ..manifest import NO_INPUT
from ..planning.request import Request
from ..support import limits
from ..support.errors import InputError
from ..support.numeric import as_integer, as_integers, as_number
from .permutation_text import parse_permutation

_IDENTIFIER = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,39}")
# The first of each is its default.
CHOICES = {
    "transform": ("fourier", "schur"),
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
    "rounding": ("auto", "nearest", "random"),
}
_FOR_SCHUR: tuple[str, ...] = ("width", "symbols", "compress")
_FOR_FOURIER = ("permutation", "transversal", "encoding", "part")
_FOR_ITS_FOURIER = ("construction", "embedding")


@dataclass(frozen=True)
class Options(Request):
    def __post_init__(self) -> None:
        self._check_values()
        self._check_combination()
        if self.measure == "shape" and self.part != "embedding":
            self._set("keep_shape", True)
        if self.measure == "shape" and self.transform == "schur" and self.width > 1:
            self._set("compress", False)
        self._check_schur_sizes()

    @property
    def takes_permutation(self) -> bool:
        return self.transform == "fourier" and self.part == "transform" and not self.inverse

    @property
    def takes_symbols(self) -> bool:
        return self.transform == "schur" and not self.inverse

    @property
    def prepared_symbols(self) -> tuple[int, ...] | None:
        if not self.takes_symbols or self.symbols == NO_INPUT:
            return None
        return tuple(self.symbols or [0] * self.n)

    @property
    def file_name(self) -> str:
        return f"snqft_schur_n{self.n}_w{self.width}" if self.transform == "schur" else f"snqft_n{self.n}"

    def stored(self) -> dict[str, Any]:
        """For a manifest. It leaves out what the circuit's first release did not have."""
        left_out = {"max_gates", *(name for name in ("semiclassical", "rounding") if not _is_set(self, name))}
        left_out.update(("transform", *_FOR_SCHUR) if self.transform == "fourier" else ())
        values = {name: value for name, value in asdict(self).items() if name not in left_out}
        return {name: list(value) if isinstance(value, tuple) else value for name, value in values.items()}

    def require_runnable(self) -> None:
        if self.measure == "none":
            raise InputError("there is nothing to sample with --measure none; use all or shape")
        if not (self.takes_permutation or self.takes_symbols):
            raise InputError("only the forward transform has an input to prepare; drop --inverse and --part")
        if self.prepared is None and self.encoding == "one-line":
            raise InputError("all zeros is no permutation under --encoding one-line; drop --permutation none")
        if self.controlled:
            raise InputError("the control starts at 0, so nothing would happen; drop --controlled")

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
                words.append(flag(f"no_{field.name}" if value is False else field.name))
                if not isinstance(value, bool):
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
        for name in ("inverse", "keep_shape", "controlled", "semiclassical", "compress"):
            if not isinstance(getattr(self, name), bool):
                raise InputError(f"{name} must be True or False")
        if not (isinstance(self.prefix, str) and _IDENTIFIER.fullmatch(self.prefix)):
            raise InputError(
                "--prefix must be an identifier: a letter, then up to 39 letters, digits or underscores, "
                f"all ASCII; not {self.prefix!r:.60}"
            )
        self._set("width", whole_number("width", self.width, 1, limits.MAX_SYSTEM_WIDTH))
        self._refuse_foreign_options()
        if isinstance(self.symbols, str) and self.symbols.strip().lower() == NO_INPUT:
            self._set("symbols", NO_INPUT)
        elif self.symbols is not None:
            self._set("symbols", checked_symbols(self.symbols, self.n, self.width))
        if isinstance(self.permutation, str) and self.permutation.strip().lower() == NO_INPUT:
            self._set("permutation", NO_INPUT)
        elif self.permutation is not None:
            self._set("permutation", parse_permutation(self.permutation, self.n))

    def _refuse_foreign_options(self) -> None:
        foreign, why = _FOR_SCHUR, "is for the Schur transform; add --transform schur"
        if self.transform == "schur":
            foreign, why = _FOR_FOURIER, "has no meaning for the Schur transform; leave it out"
        for name in foreign:
            if _is_set(self, name):
                raise InputError(f"{flag('no_compress' if name == 'compress' else name)} {why}")
        for name in _FOR_ITS_FOURIER if self.couples_qubits else ():
            if _is_set(self, name):
                raise InputError(f"{flag(name)} has no meaning for qubits, which need no Fourier transform")

    def _check_schur_sizes(self) -> None:
        if self.transform != "schur":
            return
        compresses = self.width > 1 and self.compress
        last = limits.LAST_COMPRESSED_BY_TABLES if compresses else limits.LAST_COUPLED_BY_TABLES
        if self.angles == "classical" and not (self.run_time_angles and not compresses):
            raise InputError(
                "the Schur transform takes --angles classical only with --semiclassical, a --width above 1 "
                "and --measure shape; use --angles auto"
            )
        if self.angles == "table" and self.n > last:
            raise InputError(f"the Schur transform's tables stop at n = {last}; use --angles auto")
        if self.run_time_angles and compresses:
            raise InputError(
                "at this size --semiclassical leaves no left word to compress; "
                "add --measure shape or --no-compress"
            )

    def _check_epsilon(self) -> None:
        self._set("epsilon", checked_epsilon(self.epsilon))

    def _check_combination(self) -> None:
        otherwise = "and --construction auto" if self.semiclassical else "or --angles coherent"
        refusals = {
            "--semiclassical measures the output of the whole forward transform, so it cannot go with "
            "--inverse, --controlled or --part": self.semiclassical
            and (self.controlled or self.inverse or self.part != "transform"),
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
            "--symbols prepares an input of the forward transform; drop --inverse": (
                self.symbols not in (None, NO_INPUT) and self.inverse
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
            "--rounding random tosses coins by measuring; add --uncompute measure": (
                self.rounding == "random" and self.uncompute != "measure"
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
                and not self.couples_qubits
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


def _is_set(options: Options, name: str) -> bool:
    value, default = getattr(options, name), getattr(Request, name)
    return value is not None if default is None else bool(value != default)


def checked_symbols(given: Any, n: int, width: int) -> tuple[int, ...]:
    """A sequence, or text such as 0,1,1,3. Where a symbol has one digit, the commas may be left out."""
    symbols = given
    if isinstance(given, str):
        words = given.strip().strip("[]()").replace(",", " ").split()
        words = list(words[0]) if len(words) == 1 and n > 1 and width <= 3 else words
        symbols = (
            [int(word) for word in words] if all(re.fullmatch("[0-9]{1,400}", w) for w in words) else None
        )
    numbers = as_integers(symbols)
    if numbers is None or len(numbers) != n or any(number < 0 or number >> width for number in numbers):
        largest = f"{(1 << width) - 1:,}" if width <= 32 else f"2^{width} - 1"
        raise InputError(f"--symbols must list {n} whole numbers from 0 to {largest}, not {given!r:.60}")
    return tuple(numbers)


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
