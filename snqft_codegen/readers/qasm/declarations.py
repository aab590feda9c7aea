"""The names that an OpenQASM program declares, the rules on using them, and the circuit read so far."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from ...simulation.gates import STANDARD_GATES
from ...simulation.listing import Elementary, Listing, Nested, ReadCircuit
from ...support.errors import InputError
from ...support.limits import MAX_SIMULATED_QUBITS
from ..comments import command_in, leading_comments
from ..erasures import Outcome, Recorder

LIBRARIES = {2: "qelib1.inc", 3: "stdgates.inc"}
# The name of the one-bit register that takes every measurement inside the circuit, with any --prefix.
SCRATCH = r"(?:[A-Za-z][A-Za-z0-9_]*_)?scratch"

_IN_BOTH = """
    include gate qreg creg measure reset barrier if pi sin cos tan exp sqrt U CX
    x y z h s sdg t tdg rx ry rz cx cy cz ch crz ccx id u1 u2 u3
"""
_IN_2 = "opaque ln cu1 cu3"
_IN_3 = """
    p sx cp crx cry swap cswap cu phase cphase tau euler π τ ℇ
    arccos arcsin arctan ceiling floor log mod popcount rotl rotr real imag
"""
_KEYWORDS_IN_3 = """
    OPENQASM include gate qreg creg measure reset barrier if gphase sizeof
    def cal defcal defcalgrammar extern box let break continue else end return for while in switch case
    default pragma input output const readonly mutable qubit bool bit int uint float angle complex array
    void duration stretch inv pow ctrl negctrl durationof delay true false im
"""
KEYWORDS = frozenset(_KEYWORDS_IN_3.split())
_RESERVED = {2: frozenset((_IN_BOTH + _IN_2).split()), 3: KEYWORDS.union((_IN_BOTH + _IN_3).split())}


@contextmanager
def on_line(line: int) -> Iterator[None]:
    """Give the line to a refusal that has none yet."""
    try:
        yield
    except InputError as error:
        if str(error).startswith(("line ", "on line ")):
            raise
        raise InputError(f"on line {line}, {error}") from None


class Declarations(Recorder):
    """The recorder of the top level, where results are measured too."""

    def __init__(self, version: int) -> None:
        super().__init__(Listing(0))
        self.version = version
        self.gates: dict[str, Listing] = {}  # those that the program defines
        self.subroutines: dict[str, Listing] = {}  # those that have run, and take only qubits
        self.has_loops = False
        self.aliases: set[str] = set()  # top-level names of qubits that are not registers
        self.measured: dict[int, int] = {}
        self._names: set[str] = set()
        self.registers: dict[str, dict[str, range]] = {"qubit": {}, "bit": {}}
        self._totals = {"qubit": 0, "bit": 0}
        self._scratch: int | None = None
        self._in_scratch: Outcome | int = 0
        self._included = False
        self._used_too_early: str | None = None

    def include(self, name: str) -> None:
        library = LIBRARIES[self.version]
        if name != library:
            raise InputError(f'"{name:.60}" is included, where OpenQASM {self.version} has "{library}"')
        if self._included:
            raise InputError(f'"{library}" is included twice, which declares its gates twice')
        self._included = True

    def signature(self, gate: str) -> tuple[int, int] | None:
        """How many qubits and angles a gate takes. None if there is no such gate."""
        if gate in self.gates:
            return self.gates[gate].qubits, 0
        standard = STANDARD_GATES.get(gate)
        return (standard.qubits, int(standard.takes_angle)) if standard else None

    def gate(self, name: str, qubits: Sequence[int], angles: Sequence[float]) -> Elementary | Nested:
        """One use of a gate, whose operands must fit its signature."""
        if name in self.gates:
            return Nested(self.gates[name], qubits)
        if not self._included:
            self._used_too_early = self._used_too_early or name
        return Elementary(name, qubits, *angles)

    def require_unreserved(self, name: str) -> None:
        if name in _RESERVED[self.version]:
            raise InputError(f"{name} is declared, but the language or its standard gates have that name")

    def declare(self, name: str) -> None:
        self.require_unreserved(name)
        if self.version == 2 and not name[0].islower():
            raise InputError(f"{name:.60} is declared, but names in OpenQASM 2 start with a small letter")
        if name in self._names:
            raise InputError(f"{name:.60} is declared twice")
        self._names.add(name)

    def declare_register(self, kind: str, name: str, size: int) -> None:
        self.declare(name)
        if not size:
            raise InputError(f"{name:.60} is declared with no {kind}s")
        start = self._totals[kind]
        if start + size > MAX_SIMULATED_QUBITS:
            raise InputError(f"the registers pass the limit of {MAX_SIMULATED_QUBITS:,} qubits or bits")
        self.registers[kind][name] = range(start, start + size)
        self._totals[kind] += size
        if (kind, size) == ("bit", 1) and re.fullmatch(SCRATCH, name):
            self._scratch = start
        self.listing.qubits = self._totals["qubit"]

    def number(self, kind: str, name: str, place: int) -> int:
        register = self.registers[kind].get(name)
        if register is None:
            raise InputError(
                f"{name:.60}[{place}] is not declared: no {kind} register of that name comes before it"
            )
        if not 0 <= place < len(register):
            raise InputError(
                f"{name:.60}[{place}] is not declared: it is out of range for a size of {len(register)}"
            )
        return register[place]

    def apply(self, op: Elementary | Nested) -> None:
        if self.measured:
            raise InputError("a gate follows a measurement")
        super().apply(op)

    def read_bit(self, bit: tuple[str, int]) -> Outcome | int:
        if self.number("bit", *bit) != self._scratch:
            raise InputError(f"a gate depends on {bit[0]:.60}, and only the one bit of scratch may be tested")
        return self._in_scratch

    def write_bit(self, bit: tuple[str, int], value: Outcome | int) -> None:
        if self.number("bit", *bit) != self._scratch:
            raise InputError(f"{bit[0]:.60}[{bit[1]}] is a result, and only a measurement may write it")
        self._in_scratch = value

    def measure_into(self, qubit: int, bit: tuple[str, int]) -> None:
        number = self.number("bit", *bit)
        if number == self._scratch:
            self._in_scratch = self.measure(qubit)
        elif number in self.measured:
            raise InputError(f"{bit[0]:.60}[{bit[1]}] is written twice, so a measurement is lost")
        else:
            self.measured[number] = qubit

    def require_included(self) -> None:
        if self._used_too_early:
            raise InputError(
                f"it uses the gate {self._used_too_early}, which is not declared: "
                f'include "{LIBRARIES[self.version]}"; must come first'
            )

    def finish(self, text: str) -> ReadCircuit:
        self.require_included()
        self.require_finished()
        notes = leading_comments(text, "//")
        command = command_in(notes)
        # Flattened, the circuit for S_1 is one idle qubit and no gates.
        if not self.listing.ops and self.listing.qubits != 1:
            raise InputError("it applies no gate, so it may be truncated")
        self._require_as_listed(notes)
        measured = [self.measured.get(bit, -1) for bit in range(self._totals["bit"])]
        # Decoding takes the scratch bit to be the last. Anywhere else, it is a result that nothing writes.
        if self._scratch == len(measured) - 1:
            measured.pop()
        return ReadCircuit(
            self.listing, measured, command, notes, self.gates | self.subroutines, self.has_loops
        )

    def _require_as_listed(self, notes: list[str]) -> None:
        """Check that the header's name and number for each qubit agree: people use one, the manifest the
        other.
        """
        for name, place, listed in re.findall(r" (\w+)\[([0-9]{1,9})\] \(#([0-9]{1,9})\)", "\n".join(notes)):
            qubits = self.registers["qubit"].get(name, range(0))[int(place) :]
            if qubits and qubits[0] != int(listed):
                raise InputError(
                    f"its header lists {name:.60}[{place}] as qubit {listed}, "
                    f"but its declarations make that qubit {qubits[0]}"
                )
