"""The top level of an OpenQASM program: its registers, its definitions, and what running it gives."""

import re
from collections.abc import Iterator
from typing import Any

from ...simulation.listing import Device, Listing, Program, ReadCircuit
from ...support.errors import InputError
from ...support.limits import MAX_SIMULATED_QUBITS
from ..comments import command_in, leading_comments
from ..evaluation import Budget
from ..recorders import EntryPoint, Recorder
from .expressions import fitted, parse
from .names import Globals, Scope, Step, Subroutine, Type, Variable
from .source import NAME, Source, Unwritten
from .statements import FORMS_IN_2, FORMS_IN_3, GATE, SIZE, TYPE, Statements, form, type_named

_LIBRARIES = {2: "qelib1.inc", 3: "stdgates.inc"}
# The name of the one-bit register that takes every measurement inside a circuit, with any --prefix.
_SCRATCH = re.compile(r"(?:[A-Za-z]\w*_)?scratch")
_PARAMETER = re.compile(rf"\s*(readonly\s+(?=array\b))?({TYPE})\s*({NAME})\s*(?:,(?!\s*\Z)|\Z)")


def read_qasm(text: str) -> ReadCircuit:
    top = _TopLevel(text)
    top.run(top.steps())
    top.require_complete()
    shared, entry, notes = top.scope.shared, top.scope.shared.entry, leading_comments(text, "//")
    entry.listing.qubits = top.totals["qubit"]
    # Flattened, the circuit for S_1 is one idle qubit and no gates.
    if not entry.listing.ops and entry.listing.qubits != 1:
        raise InputError("it applies no gate, so it may be truncated")
    top.require_as_listed(notes)
    measured = [entry.measured.get(bit, -1) for bit in range(top.totals["result"])]
    # Decoding takes the scratch bit to be the last. Anywhere else, it is a result that nothing writes.
    if entry.erasure_bit == len(measured) - 1:
        measured.pop()
    on_qubits = {name: sub.runs[()][0] for name, sub in shared.subroutines.items() if () in sub.runs}
    return ReadCircuit(
        entry.listing, measured, command_in(notes), notes, shared.gates | on_qubits, shared.has_loops
    )


def read_qasm_sampler(text: str, erasure_bit: int | None) -> Program:
    """It is parsed once, and run for each history. The results are the first register of bits."""
    top = _TopLevel(text)
    steps, scope = list(top.steps()), top.scope
    results = next((each.value for each in scope.blocks[0].values() if each.type.kind == "result"), ())

    def run(device: Device) -> list[int]:
        scope.recorder = scope.shared.entry = entry = EntryPoint(top.totals["qubit"], erasure_bit, device)
        scope.shared.budget.renew()
        top.run(steps)
        top.require_complete()
        if unwritten := [place for place, bit in enumerate(results) if bit not in entry.outcomes]:
            raise InputError(f"no measurement writes bit {unwritten[0]}, so it may be truncated")
        return [entry.outcomes[bit] for bit in results]

    return Program(top.totals["qubit"], run)


class _Definition(Statements):
    """The body of a `def`. Only its last statement may return."""

    name: str
    result: Type | None = None
    returned: Step | None = None

    def returning(self, text: str) -> None:
        if not self.result:
            raise InputError(f"the result of {self.name:.60} must have the type that it declares")
        if len(self.scope.blocks) > 1 or not self.source.ends_block():
            raise Unwritten("it returns before the end of its subroutine")
        self.returned = fitted("the result", self.result, parse(self.scope, text))


class _TopLevel(Statements):
    def __init__(self, text: str) -> None:
        source = Source(text)
        shared = Globals(source.version, Budget(len(text)))
        super().__init__(source, Scope(shared, shared.entry), _TOP_LEVEL_FORMS[source.version])
        self.totals = {"qubit": 0, "result": 0}

    def steps(self) -> Iterator[tuple[int, Step]]:
        """Each is parsed only when it is asked for, so that a flat file's need not all be kept."""
        while (position := self.source.position) < self.source.end:
            if not (step := self.take()):
                raise self.source.located(InputError("a brace closes no block"), position)
            yield position, step

    def require_complete(self) -> None:
        shared = self.scope.shared
        if shared.used_too_early:
            raise InputError(
                f"it uses the gate {shared.used_too_early}, which is not declared: "
                f'include "{_LIBRARIES[shared.version]}"; must come first'
            )
        shared.entry.require_finished()

    def require_as_listed(self, notes: list[str]) -> None:
        """People use the header's name for each qubit, and the manifest its number, so they must agree."""
        for name, place, listed in re.findall(r" (\w+)\[([0-9]{1,9})\] \(#([0-9]{1,9})\)", "\n".join(notes)):
            register = self.scope.blocks[0].get(name)
            qubits = register.value[int(place) :] if register and register.type.kind == "qubit" else ()
            if qubits and qubits[0] != int(listed):
                raise InputError(
                    f"its header lists {name:.60}[{place}] as qubit {listed}, "
                    f"but its declarations make that qubit {qubits[0]}"
                )

    def _require_global(self) -> None:
        if len(self.scope.blocks) > 1:
            raise InputError("a block holds a statement that may only stand at the top level")

    def include(self, name: str) -> None:
        self._require_global()
        shared, library = self.scope.shared, _LIBRARIES[self.source.version]
        if name != library:
            raise InputError(f'"{name:.60}" is included, where OpenQASM {shared.version} has "{library}"')
        if shared.included:
            raise InputError(f'"{library}" is included twice, which declares its gates twice')
        shared.included = True

    def register(self, keyword: str, size: str, name: str) -> None:
        self._require_global()
        kind = "qubit" if keyword in ("qubit", "qreg") else "result"
        numbers = range(self.totals[kind], self.totals[kind] + int(size))
        self.scope.declare(Variable(name, Type(kind, len(numbers)), numbers))
        if not numbers:
            raise InputError(f"{name:.60} is declared with no {'qubits' if kind == 'qubit' else 'bits'}")
        if numbers.stop > MAX_SIMULATED_QUBITS:
            raise InputError(f"the registers pass the limit of {MAX_SIMULATED_QUBITS:,} qubits or bits")
        self.totals[kind] = numbers.stop
        if kind == "result" and len(numbers) == 1 and _SCRATCH.fullmatch(name):
            self.scope.shared.entry.erasure_bit = numbers.start

    def register_in_2(self, keyword: str, name: str, size: str) -> None:
        self.register(keyword, size, name)

    def _inner_scope(self, name: str) -> Scope:
        self._require_global()
        self.scope.require_free(name)
        return Scope(self.scope.shared, Recorder(Listing(0, name=name)))

    def define_gate(self, name: str, formals: str) -> None:
        scope = self._inner_scope(name)
        listing = scope.recorder.listing
        for formal in formals.split(","):
            scope.declare(Variable(formal.strip(), Type("qubit"), listing.qubits))
            listing.qubits += 1
        self.run(Statements(self.source, scope, [GATE]).body())
        scope.shared.gates[name] = listing

    def define_subroutine(self, name: str, formals: str, result: str | None) -> None:
        scope, first = self._inner_scope(name), self.source.pieces
        parameters, qubits = _parameters(scope, formals)
        body = _Definition(self.source, scope, _DEFINITION_FORMS)
        body.name = name
        if result:
            body.result = type_named(result, f"the result of {name}")
            if body.result.length or body.result.kind == "qubit":
                raise Unwritten
        steps, cost = body.body(), self.source.pieces - first
        if result and not body.returned:
            raise InputError(f"{name:.60} does not end by returning its result")

        def run() -> tuple[Listing, Any]:
            scope.shared.budget.spend(cost)
            scope.recorder = recorder = Recorder(Listing(qubits, name=name))
            body.run(steps)
            value = body.returned() if body.returned else None
            recorder.require_finished()
            return recorder.listing, value

        scope.shared.subroutines[name] = Subroutine(parameters, body.result, run)


def _parameters(scope: Scope, text: str) -> tuple[list[Variable], int]:
    """Declare them. Also gives the number of their qubits."""
    if _PARAMETER.sub("", text).strip():
        raise Unwritten("a parameter has no known type")
    parameters, qubits = [], 0
    for readonly, type_name, name in _PARAMETER.findall(text):
        kind = type_named(type_name, name)
        variable = scope.declare(Variable(name, kind, writable=not readonly and kind.kind != "qubit"))
        if kind.kind == "qubit":
            variable.value = range(qubits, qubits + kind.length) if kind.length else qubits
            qubits += kind.length or 1
        elif kind.length and not readonly:
            raise Unwritten(f"the array {name:.60} is not readonly")
        parameters.append(variable)
    return parameters, qubits


_INCLUDE = form(r'include "([^"\n]*)" ;', _TopLevel.include)
_DEFINITION_FORMS = [form(r"return\b(.*);", _Definition.returning), *FORMS_IN_3]
_TOP_LEVEL_FORMS = {
    2: [form(rf"([qc]reg)\s+({NAME}) {SIZE} ;", _TopLevel.register_in_2), *FORMS_IN_2, _INCLUDE],
    3: [
        form(rf"(qubit|bit|output\s+bit) {SIZE} ({NAME}) ;", _TopLevel.register),
        *FORMS_IN_3,
        _INCLUDE,
        form(rf"gate\s+({NAME})\s+({NAME}(?: , {NAME})*+) \{{", _TopLevel.define_gate),
        form(rf"def\s+({NAME}) \(([^()]*)\) (?:-> ({TYPE}) )?\{{", _TopLevel.define_subroutine),
    ],
}
