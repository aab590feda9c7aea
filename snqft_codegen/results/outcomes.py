"""What one measurement means."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from math import comb, factorial
from typing import Any

from ..manifest import PROGRAM, Manifest, qubits_of, unpack
from ..support.errors import InputError
from ..support.wording import by_caller
from ..symmetric import schur
from ..symmetric.partitions import Shape, count_partitions, dimension
from ..symmetric.permutations import from_digits
from ..symmetric.tableaux import count_tableaux, is_tableau, shape_of
from .diagrams import diagram, filled, side_by_side
from .readings import Measurements, Reading, the_circuit

_WORDS = ("left", "right", "word")
_SYMBOLS = ("systems", "symbols", "ones")
_SCRATCH = -1  # in place of a qubit: a bit that measurements inside the circuit write
_TOO_WIDE = (
    ", and save one register's counts. After routing, measure_all() covers the device's qubits in its "
    "layout, so measure before transpiling"
)


@dataclass(frozen=True)
class Outcome:
    """What a shot means. Rows and images count from 1, and what was not measured is None.

    A tableau lists the row of box 1, of box 2, and so on. `left` and `right` are a transform's, and `word` is
    any other block's. `bits` are a program's other measured bits, the first one last, without its workspace.

    The Schur transform gives `right` and `semistandard`, a tuple of rows of symbols from 0. Uncompressed,
    it gives `left` and the sorted `symbols` in place of that. Its inverse gives the systems' `symbols`.
    """

    shape: Shape | None = None
    left: tuple[int, ...] | None = None
    right: tuple[int, ...] | None = None
    permutation: tuple[int, ...] | None = None
    word: tuple[int, ...] | None = None
    bits: str | None = None
    semistandard: schur.Rows | None = None
    symbols: tuple[int, ...] | None = None

    def __str__(self) -> str:
        lines = []
        if self.permutation:
            lines.append("permutation " + " ".join(map(str, self.permutation)))
        if self.shape:
            columns = [[f"shape {self.shape}", *("[ ]" * length for length in self.shape)]]
            if self.semistandard:
                columns.append(["semistandard", *filled(self.semistandard)])
            columns += ([key, *diagram(word)] for key in _WORDS if (word := getattr(self, key)))
            lines.append(side_by_side(columns))
        if self.symbols:
            lines.append("symbols " + " ".join(map(str, self.symbols)))
        if self.bits:
            lines.append(f"bits {self.bits}")
        return "\n".join(lines)

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(str(self))


class Decoder:
    """For shots whose bit i is a measurement of `qubits[i]`."""

    def __init__(self, manifest: Manifest, qubits: Sequence[int]) -> None:
        if manifest.part == "embedding" or "digit" in manifest.output:
            raise InputError(
                "this circuit ends in neither tableaux nor a permutation, so it cannot be decoded"
            )
        self.manifest, self.qubits = manifest, qubits
        listed = set(qubits_of(manifest.output))
        place = {qubit: bit for bit, qubit in enumerate(qubits) if qubit in listed}
        self._layout = {
            key: [[place[qubit] for qubit in register] for register in registers]
            for key, registers in manifest.output.items()
            if place.keys() >= set(qubits_of({key: registers}))
        }
        self._masks = {key: sum(1 << bit for bit in qubits_of({key: r})) for key, r in self._layout.items()}
        self._listed = sum(
            1 << bit for bit, qubit in enumerate(qubits) if qubit in listed or qubit == _SCRATCH
        )
        self._control = sum(1 << bit for bit, qubit in enumerate(qubits) if qubit in manifest.control)
        self.checked_bits = sum(qubit != _SCRATCH for qubit in qubits)
        self._word = cache(self._read_word)  # far fewer words than pairs of them
        self.pairs = {"left", "right"} <= self._layout.keys()
        self._words = [
            key for key in _WORDS if key in self._layout and (self.pairs or not manifest.is_fourier)
        ]
        if not (self._words or {"shape", "digits", "images", "bits", *_SYMBOLS} & self._layout.keys()):
            raise InputError(
                "this program measures nothing that could be decoded"
                if manifest.part == PROGRAM
                else "the manifest's measured qubits cover no whole result; use --measure all or shape"
            )

    def outcome(self, bits: int) -> Outcome | None:
        """None for bits that no correct run can give, and where a control was measured as 0."""
        if bits & ~self._listed != self._control:
            return None
        found: dict[str, Any] = {}
        shapes = set()
        for key in self._words:
            if (word := self._word(key, bits & self._masks[key])) is None:
                return None
            shapes.add(word[0])
            found[key] = word[1]
        if "shape" in self._layout:
            rows = self._values("shape", bits)
            if sum(rows) != self.manifest.n or list(rows) != sorted(rows, reverse=True):
                return None
            shapes.add(tuple(filter(None, rows)))
        if {"digits", "images"} & self._layout.keys():
            found["permutation"] = self._permutation(bits)
        for places in self._layout.get("bits", ()):
            found["bits"] = "".join(str(bits >> place & 1) for place in reversed(places))
        if len(shapes) > 1 or None in found.values():
            return None
        outcome = Outcome(next(iter(shapes), None), **found)
        for key in self._layout.keys() & _SYMBOLS:
            return self._with_symbols(outcome, key, self._values(key, bits))
        return outcome

    def _with_symbols(self, outcome: Outcome, key: str, values: tuple[int, ...]) -> Outcome | None:
        symbols = (
            tuple(int(m >= self.manifest.n - values[0]) for m in range(self.manifest.n))
            if key == "ones"
            else values
        )
        if "semistandard" not in self.keys:
            is_valid = key == "systems" or list(symbols) == sorted(symbols)
            return replace(outcome, symbols=symbols) if is_valid else None
        if key == "ones":
            rows = schur.of_qubits(outcome.shape or (), values[0])
        else:
            rows = schur.semistandard(tuple(row - 1 for row in outcome.left or ()), symbols)
        return replace(outcome, left=None, semistandard=rows) if rows else None

    @cached_property
    def _dimension(self) -> int:
        """Of a system of the Schur transform, or 0 for any other circuit."""
        sides = {**self.manifest.input, **self.manifest.output}
        return (
            2 if "ones" in sides else next((1 << len(sides[key][0]) for key in _SYMBOLS if key in sides), 0)
        )

    @cached_property
    def keys(self) -> set[str]:
        """The fields of `Outcome` that it fills."""
        keys = {*self._words, *({"shape", "bits"} & self._layout.keys())}
        if {"digits", "images"} & self._layout.keys():
            keys.add("permutation")
        if self._words:
            keys.add("shape")
        compressed = (
            self.manifest.options.get("compress", True) and "left" in keys and "symbols" in self._layout
        )
        if compressed or ("ones" in self._layout and "shape" in keys):
            return keys - {"left"} | {"semistandard"}
        return keys | {"symbols"} if self._layout.keys() & _SYMBOLS else keys

    @property
    def valid_count(self) -> int:
        """How many outcomes there are."""
        n, count = self.manifest.n, 1
        if self._layout.keys() & _SYMBOLS:
            count = self._dimension**n
        elif self._words:
            count = factorial(n) if self.pairs else count_tableaux(n)
        elif "shape" in self._layout:
            count = count_partitions(n)
        if {"digits", "images"} & self._layout.keys():
            count *= factorial(n)
        return count << sum(map(len, self._layout.get("bits", ())))

    def noise(self, outcome: Outcome) -> float:
        """The chance that a uniformly random valid output agrees with all that this outcome says."""
        n, agreeing, total = self.manifest.n, 1, 1 << len(outcome.bits or "")
        if self._dimension and not outcome.left:
            total *= self._dimension**n
            if outcome.shape:
                agreeing *= (
                    1 if outcome.semistandard else schur.count_semistandard(outcome.shape, self._dimension)
                )
                agreeing *= 1 if outcome.right else dimension(outcome.shape)
        elif outcome.shape:
            total *= comb(n + self._dimension - 1, n) if outcome.symbols else 1
            words = 1 if len(self._words) == 1 else 2  # a shape alone stands for a pair of tableaux
            total *= count_tableaux(n) if words == 1 else factorial(n)
            agreeing = dimension(outcome.shape) ** (
                words - sum(bool(getattr(outcome, key)) for key in _WORDS)
            )
        return agreeing / (total * factorial(n) if outcome.permutation else total)

    def _permutation(self, bits: int) -> tuple[int, ...] | None:
        values = unpack(self._layout, bits)
        if any(digit > m for m, digit in enumerate(values.get("digits", ()))):
            return None
        g = values.get("images") or from_digits(values["digits"], self.manifest.transversal)
        return _from_one(g) if sorted(g) == list(range(self.manifest.n)) else None

    def _read_word(self, key: str, bits: int) -> tuple[Shape, tuple[int, ...]] | None:
        word = self._values(key, bits)
        return (shape_of(word), _from_one(word)) if is_tableau(word) else None

    def _values(self, key: str, bits: int) -> tuple[int, ...]:
        return unpack({key: self._layout[key]}, bits)[key]


def decoder_for(manifest: Manifest, readings: Sequence[Reading]) -> Decoder:
    needed = manifest.measured or qubits_of(manifest.output)
    alone = manifest.registers.get(readings[0].origin.register or "") if readings else None
    if alone is not None and {reading.width for reading in readings} - {None} == {len(alone)}:
        # The Qiskit circuit itself was run. Even in `meas`, bit k need not come from qubit k.
        return Decoder(manifest, [manifest.measured[bit] for bit in alone])
    return Decoder(manifest, qubits_behind(manifest, readings, needed))


def qubits_behind(circuit: Measurements, readings: Sequence[Reading], needed: Sequence[int]) -> Sequence[int]:
    """The bits are the circuit's classical bits, or all its qubits, or the qubits that the source lists."""
    found = {reading.width for reading in readings if reading.width is not None}
    # A single bit is always left out. Anything wider might be a second shot, unless the manifest has it.
    if other := {reading.scratch for reading in readings} - {0, 1, circuit.scratch_width}:
        raise InputError(
            f"an outcome comes with {min(other)} more bits, and {the_circuit()} has "
            f"{circuit.scratch_width} scratch bits; if they are another shot, pass each in turn"
        )
    if circuit.scratch_bits is not None:
        return _semiclassical_qubits(circuit, readings, found)
    listed = (readings[0].qubits if readings else None) or ()
    # A device's own numbering, which leaves some of ours out, says nothing about the bits.
    ours = set(listed) >= set(needed)
    if listed and ours and found == {len(listed)} and max(listed) < circuit.qubits:
        return listed
    if found == {circuit.qubits} and readings[0].origin.register == "meas":  # Qiskit's measure_all
        return range(circuit.qubits)
    expected = len(circuit.measured)
    if circuit.scratch_width and all(reading.form != "state" for reading in readings):
        # It is declared after the results, and so before the bits that Qiskit's measure_all adds.
        qubits = [*circuit.measured, _SCRATCH] if expected else [_SCRATCH, *range(circuit.qubits)]
        longest = max(((reading.value or 0).bit_length() for reading in readings), default=0)
        if found == {len(qubits)} or (not found and longest == len(qubits)):
            return qubits
    if found - {expected} and found != {circuit.qubits}:
        raise InputError(
            f"the outcomes have {min(found - {expected})} bits, but {the_circuit()} measures "
            f"{expected} of {circuit.qubits} qubits; {_use_the_right_one()}"
            + (_TOO_WIDE if max(found) > circuit.qubits else "")
        )
    every_qubit = found - {expected} or not expected or any(reading.form == "state" for reading in readings)
    return range(circuit.qubits) if every_qubit else circuit.measured


def _semiclassical_qubits(
    circuit: Measurements, readings: Sequence[Reading], found: set[int]
) -> Sequence[int]:
    """The qubits are reused, so only the result register means anything."""
    results, both = len(circuit.measured), len(circuit.measured) + circuit.scratch_width
    measure_all = found == {circuit.qubits} and readings[0].origin.register == "meas"
    if measure_all or any(reading.qubits or reading.form == "state" for reading in readings):
        raise InputError(
            "the outcomes are of qubits, and a semiclassical circuit reuses those; "
            "its result is in the register c, so save that"
        )
    longest = max(((reading.value or 0).bit_length() for reading in readings), default=0)
    if found == {both} or (not found and longest > results):
        return [*circuit.measured, *[_SCRATCH] * circuit.scratch_width]
    if found - {results}:
        raise InputError(
            f"the outcomes have {min(found - {results})} bits, but {the_circuit()} writes {results}, "
            f"or {both} with its scratch bits; {_use_the_right_one()}, "
            "and add no measurements"
        )
    return circuit.measured


def _use_the_right_one() -> str:
    return by_caller(
        command="use the manifest that was written with the circuit", python="use the program that was run"
    )


def _from_one(values: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(value + 1 for value in values)
