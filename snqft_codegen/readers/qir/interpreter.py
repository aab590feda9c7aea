"""Run a QIR program's classical part, and record the gates that it asks for.

A function is run once for each set of classical arguments, on qubits whose numbers are left open. Every
such call then shares that listing. A function that cannot be run so is run again in place at each call.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple

from ...simulation.gates import STANDARD_GATES
from ...simulation.listing import Elementary, Listing, Nested
from ...support.errors import InputError
from ..erasures import Outcome, Recorder
from ..evaluation import Budget, finite
from .arithmetic import Arithmetic
from .output import Output
from .profile import Profile
from .signatures import ARRAY, INITIALIZE, MEASUREMENTS, READ, RECORD, RESET, Signature, require_fit
from .text import NAME, Operand, Text, Values, items, typed
from .values import Place, Pointer, Unshareable, load, moved, number

_GATES = {gate.intrinsic: name for name, gate in STANDARD_GATES.items()}
_INSTRUCTION = re.compile(rf"(?:(%{NAME}) = )?(?:(?:must|no)?tail )?(\w+) ?(.*)")
_CALL = re.compile(rf"(?:\w+ )*?(\w+) @({NAME})\((.*)\)(?: #\d+)?(?:, !.*)?")
_MAY_STORE = re.compile(r"^store |call \w+ @(?!__quantum__)")


class Scope(Recorder):
    """The entry point, or one shared run of a function, whose qubits are numbered as it first uses them."""

    def __init__(self, listing: Listing) -> None:
        super().__init__(listing)
        self.places: dict[Place | int, int] = {}
        self.last_measured: Outcome | int | None = None

    def qubit(self, value: Any) -> int:
        if type(value) is not Place and type(value) is not int:
            raise InputError("it uses something other than a qubit's number as a qubit")
        return self.places.setdefault(value, len(self.places))


class EntryScope(Scope):
    def __init__(self, qubits: int, output: Output) -> None:
        super().__init__(Listing(qubits))
        self._output = output

    def qubit(self, value: Any) -> int:
        if type(value) is not int:
            return super().qubit(value)
        if not 0 <= value < self.listing.qubits:
            raise InputError(
                f'it uses qubit {value}, but "required_num_qubits" is only {self.listing.qubits}'
            )
        return value

    def apply(self, op: Elementary | Nested) -> None:
        if self._output.begun:
            raise InputError("it calls a gate after a measurement or an output record")
        super().apply(op)


_Step = Callable[[Values, Scope], Any]


class _Block(NamedTuple):
    phis: list[tuple[str, dict[str, Operand]]]  # a result, and its value after each block that leads here
    steps: list[tuple[str, _Step]]
    operand: Operand | None  # the condition of its branch, or what it returns
    successors: list[str]
    stores: bool  # whether it stores, or calls a function that could


class _Function(NamedTuple):
    parameters: list[str]
    blocks: dict[str, _Block]


class _Shared(NamedTuple):
    listing: Listing
    places: list[Place | int]
    result: Any


class Interpreter:
    def __init__(self, text: str, profile: Profile, signatures: Mapping[str, Signature]) -> None:
        if READ in signatures and not profile.adaptive:
            raise InputError(f"it declares the base profile, which does not allow {READ}")
        self._text, self._profile, self._signatures = Text(text), profile, signatures
        self._budget = Budget(len(text))
        self._arithmetic = Arithmetic(self._text, profile, self._budget)
        self._scratch = profile.results - 1 if READ in signatures else None
        self.output = Output(profile.results)
        self._entry = EntryScope(profile.qubits, self.output)
        self._function, self._step = cache(self._compile_function), cache(self._compile_step)
        self._shared: dict[tuple[Any, ...], _Shared] = {}
        self._unshareable: set[str] = set()

    @cached_property
    def _initializes(self) -> bool:
        blocks = self._text.definition(self._profile.entry).blocks
        return f"@{INITIALIZE}(" in next(iter(blocks.values()))[0]

    def main(self) -> Listing:
        name = self._profile.entry
        if not self._initializes:
            raise InputError(f"its entry point does not start by calling {INITIALIZE}")
        if self._run(name, [], self._entry) != 0:
            raise InputError("its entry point does not return 0, so it reports a failure")
        self._entry.require_finished()
        return self._entry.listing

    def _run(self, name: str, arguments: Sequence[Any], scope: Scope) -> Any:
        parameters, blocks = self._function(name)
        values, label, previous, seen = dict(zip(parameters, arguments)), next(iter(blocks)), "", set()
        while True:
            if not self._profile.loops:
                if label in seen:
                    raise InputError(
                        f'{name:.60} has a loop, which its module flag "backwards_branching" does not allow'
                    )
                seen.add(label)
            block, origin = blocks[label], label
            if block.phis:
                values.update([(result, sources[previous](values)) for result, sources in block.phis])
            self._run_block(block, values, scope)
            value = block.operand(values) if block.operand else None
            if not block.successors:
                return value
            if isinstance(value, Outcome):
                self._correct(value, blocks, block.successors, values, scope)
                label = block.successors[1]
            else:
                label = block.successors[value is not None and not number(value)]
            previous = origin

    def _run_block(self, block: _Block, values: Values, scope: Scope) -> None:
        self._budget.spend(1 + len(block.steps))
        for result, step in block.steps:
            values[result] = step(values, scope)

    def _correct(
        self, outcome: Outcome, blocks: Mapping[str, _Block], labels: list[str], values: Values, scope: Scope
    ) -> None:
        """Take a branch on a measured bit. Its two ways may differ by one CZ, and by nothing else."""
        scope.require_latest(outcome)
        taken, aside = blocks[labels[0]], Scope(Listing(0))
        if taken.successors == labels[1:] and not (taken.phis or taken.stores or blocks[labels[1]].phis):
            try:
                self._run_block(taken, values, aside)
            except Unshareable:
                if scope is not self._entry:
                    raise
                raise InputError("its output depends on a measurement inside the circuit") from None
            aside.require_finished()
            match aside.listing.ops:
                case []:
                    return
                case [Elementary("cz")]:
                    scope.correct(outcome, [scope.qubit(place) for place in aside.places])
                    return
        raise InputError("a conditional branch does other than apply one CZ where the outcome is 1")

    def _call(self, name: str, arguments: list[Any], scope: Scope) -> Any:
        if not (shared := self._share(name, arguments)):
            return self._run(name, arguments, scope)
        self._budget.spend(len(shared.places) // 16)
        qubits = [scope.qubit(_bound(place, arguments)) for place in shared.places]
        if len(set(qubits)) != len(qubits):  # two of its registers overlap, which the shared run did not know
            return self._run(name, arguments, scope)
        match shared.listing.ops:
            case []:
                pass
            case [Elementary(gate, own, angle)]:
                scope.apply(Elementary(gate, [qubits[qubit] for qubit in own], angle))
            case _:
                scope.apply(Nested(shared.listing, qubits))
        return _bound(shared.result, arguments)

    def _share(self, name: str, arguments: list[Any]) -> _Shared | None:
        if name in self._unshareable:
            return None
        formals: list[Any] = []
        for place, (kind, value) in enumerate(zip(self._signatures[name].takes, arguments)):
            if type(value) is Pointer:
                formals.append(Pointer(place, 0))
            else:
                formals.append(Place(place, None) if kind == "ptr" or type(value) is Place else value)
        key = name, *formals
        if key not in self._shared:
            scope = Scope(Listing(0, name=name))
            try:
                result = self._run(name, formals, scope)
                if type(result) is Pointer:
                    raise Unshareable
            except Unshareable:
                self._unshareable.add(name)
                return None
            scope.require_finished()
            scope.listing.qubits = len(scope.places)
            self._shared[key] = _Shared(scope.listing, list(scope.places), result)
        return self._shared[key]

    def _compile_function(self, name: str) -> _Function:
        parameters, blocks = self._text.definition(name)
        return _Function(parameters, {label: self._compile_block(lines) for label, lines in blocks.items()})

    def _compile_block(self, lines: list[str]) -> _Block:
        phis, operand = [], self._text.operand
        for line in lines:
            result, opcode, rest = _parts(line)
            if opcode != "phi":
                break
            pairs = re.findall(rf"\[ (.*?), (%{NAME}) \]", rest)
            phis.append((result, {label: operand(source) for source, label in pairs}))
        steps = [self._step(line) for line in lines[len(phis) : -1]]
        _, opcode, rest = _parts(lines[-1])
        if opcode not in ("br", "ret"):
            raise InputError(f"it holds an instruction that snqft-codegen does not write: {opcode}")
        operands = [typed(item) for item in items(rest) if item != "void"]
        successors = [value for kind, value in operands if kind == "label"]
        if len(successors) > 1 and not self._profile.adaptive:
            raise InputError("it declares the base profile, which allows no conditional branch")
        value = operand(operands[0][1]) if len(operands) > len(successors) else None
        return _Block(phis, steps, value, successors, any(map(_MAY_STORE.search, lines)))

    def _compile_step(self, line: str) -> tuple[str, _Step]:
        result, opcode, rest = _parts(line)
        if opcode != "call":
            compute = self._arithmetic.compile(opcode, rest)
            return result, lambda values, _: compute(values)
        if not (found := _CALL.fullmatch(rest)):
            raise InputError(f"it holds a call that snqft-codegen does not write: {rest:.60}")
        name, given = found[2].strip('"'), [typed(item) for item in items(found[3])]
        require_fit(name, self._signatures.get(name), found[1], [kind for kind, _ in given])
        if found[1] == "double":
            self._arithmetic.require("double")
        if name in (ARRAY, RECORD):
            label, first = self._text.label(given[1][1]), self._text.operand(given[0][1])
            record = Output.announce if name == ARRAY else Output.record
            return result, lambda values, scope: record(
                self.output, self._at_entry(scope, first(values)), label
            )
        operands = [self._text.operand(value) for _, value in given]
        if self._signatures[name].defined:
            return result, lambda values, scope: self._call(name, [each(values) for each in operands], scope)
        if gate := _GATES.get(name):
            angle = operands.pop(0) if STANDARD_GATES[gate].takes_angle else lambda _: 0.0
            return result, lambda values, scope: scope.apply(
                Elementary(gate, [scope.qubit(each(values)) for each in operands], finite(angle(values)))
            )
        return result, lambda values, scope: self._runtime(name, [each(values) for each in operands], scope)

    def _runtime(self, name: str, arguments: list[Any], scope: Scope) -> Outcome | int | None:
        if name == RESET:
            scope.reset(scope.qubit(arguments[0]))
        elif name == READ:
            if number(arguments[0]) != self._scratch:
                raise InputError(f"it reads a result other than the last, number {self._scratch}")
            if scope.last_measured is None:
                raise InputError("a branch does not depend on the measurement just before it")
            return scope.last_measured
        elif name in MEASUREMENTS and number(arguments[1]) == self._scratch:
            scope.last_measured = scope.measure(scope.qubit(arguments[0]))
        elif name in MEASUREMENTS:
            self.output.measure(scope.qubit(arguments[0]), self._at_entry(scope, arguments[1]))
        elif name != INITIALIZE or scope is not self._entry or scope.listing.ops:
            raise InputError(f"it calls {name:.60}, which snqft-codegen does not write there")
        return None

    def _at_entry(self, scope: Scope, value: Any) -> int:
        """The number in a call that makes output, which has to be made anew each time."""
        if scope is not self._entry:
            raise Unshareable
        return int(number(value))


def _parts(line: str) -> tuple[str, str, str]:
    """The result's name, the opcode and the rest."""
    if not (found := _INSTRUCTION.fullmatch(line)):
        raise InputError(f"it holds an instruction that snqft-codegen does not write: {line:.60}")
    return found[1] or "", found[2], found[3]


def _bound(value: Any, arguments: Sequence[Any]) -> Any:
    """A value of a shared run, as one caller knows it."""
    if type(value) is not Place:
        return value
    argument = arguments[value.parameter]
    return moved(argument if value.entry is None else load(argument, value.entry), value.offset)
