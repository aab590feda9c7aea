"""Run a QIR program's classical part, and record the gates that it asks for.

A function is run once for each set of classical arguments, on qubits whose numbers are left open. Every
such call then shares that listing. A function that cannot be run so is run again in place at each call.
"""

import re
from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple

from ...simulation.gates import STANDARD_GATES
from ...simulation.listing import Device, Elementary, Listing, Nested, Program
from ...support.errors import InputError
from ..evaluation import Budget, finite
from ..recorders import EntryPoint, Outcome, Recorder
from .arithmetic import Arithmetic, Step
from .output import Output
from .profile import Profile
from .signatures import ARRAY, INITIALIZE, MEASUREMENTS, READ, RECORD, RESET, Signature, require_fit
from .text import NAME, Text, items, typed, unwritten
from .values import Place, Pointer, Unshareable, Values, load, number

_GATES = {gate.intrinsic: name for name, gate in STANDARD_GATES.items()}
_ASSIGNED = re.compile(rf"(%{NAME}) = ")
_CALL = re.compile(rf"(?:tail )?call (?:\w+ )*?(\w+) @({NAME})\((.*)\)(?: #\d+)?(?:, !.*)?")
_MAY_STORE = re.compile(r"^store |call \w+ @(?!__quantum__)")


class _SharedRun(Recorder):
    """Its qubits are numbered as it first uses them."""

    def __init__(self, name: str = "") -> None:
        super().__init__(Listing(0, name=name))
        self.places: dict[Place | int, int] = {}


class _Block(NamedTuple):
    phis: dict[str, list[tuple[str, str]]]  # after each block that leads here, the results and their values
    steps: list[tuple[str, Step]]
    operand: str | None  # the condition of its branch, or what it returns
    successors: list[str]
    stores: bool  # whether it stores, or calls a function that could


class _Function(NamedTuple):
    parameters: list[str]
    blocks: dict[str, _Block]


class _Shared(NamedTuple):
    listing: Listing
    places: list[Place | int]
    result: Any


def read_qir_sampler(
    text: str, profile: Profile, signatures: Mapping[str, Signature], erasure_bit: int | None
) -> Program:
    """The entry point is run for each history."""
    interpreter = Interpreter(text, profile, signatures)

    def shot(device: Device) -> list[int]:
        outcomes = interpreter.run(erasure_bit, device).outcomes
        return [outcomes[bit] for bit in interpreter.output.recorded()]

    return Program(profile.qubits, shot)


class Interpreter:
    def __init__(self, text: str, profile: Profile, signatures: Mapping[str, Signature]) -> None:
        if READ in signatures and not profile.adaptive:
            raise InputError(f"it declares the base profile, which does not allow {READ}")
        self._text, self._profile, self._signatures = Text(text), profile, signatures
        self._budget = Budget(len(text))
        self._arithmetic = Arithmetic(profile, self._budget)
        self._function, self._step = cache(self._compile_function), cache(self._compile_step)
        self._shared: dict[tuple[Any, ...], _Shared] = {}
        self._unshareable: set[str] = set()

    @cached_property
    def _initializes(self) -> bool:
        blocks = self._text.definition(self._profile.entry).blocks
        return f"@{INITIALIZE}(" in next(iter(blocks.values()))[0]

    def run(self, erasure_bit: int | None, device: Device | None = None) -> EntryPoint:
        if not self._initializes:
            raise InputError(f"its entry point does not start by calling {INITIALIZE}")
        self._entry = entry = EntryPoint(self._profile.qubits, erasure_bit, device)
        self._recorder: EntryPoint | _SharedRun = entry
        self.output = Output(entry, self._profile.results)
        self._budget.renew()
        if self._run(self._profile.entry, []) != 0:
            raise InputError("its entry point does not return 0, so it reports a failure")
        entry.require_finished()
        return entry

    def _run(self, name: str, arguments: Sequence[Any]) -> Any:
        parameters, blocks = self._function(name)
        values, label, previous, seen = Values(zip(parameters, arguments)), next(iter(blocks)), "", set()
        loops, spend = self._profile.loops, self._budget.spend
        while True:
            if not loops:
                if label in seen:
                    raise InputError(
                        f'{name:.60} has a loop, which its module flag "backwards_branching" does not allow'
                    )
                seen.add(label)
            phis, steps, operand, successors, _ = blocks[label]
            if phis:
                values.update([(result, values[source]) for result, source in phis[previous]])
            spend(1 + len(steps))
            for result, step in steps:
                values[result] = step(values)
            value, previous = values[operand] if operand else None, label
            if not successors:
                return value
            if type(value) is Outcome:
                self._correct(value, blocks, successors, values)
                label = successors[1]
            else:
                label = successors[0] if value is None or number(value) else successors[1]

    def _correct(
        self, outcome: Outcome, blocks: Mapping[str, _Block], labels: list[str], values: Values
    ) -> None:
        """Take a branch on a measured bit. Its two ways may differ by one CZ, and by nothing else."""
        recorder, taken, aside = self._recorder, blocks[labels[0]], _SharedRun()
        recorder.require_latest(outcome)
        if taken.successors == labels[1:] and not (taken.phis or taken.stores or blocks[labels[1]].phis):
            self._recorder = aside
            self._budget.spend(len(taken.steps))
            try:
                for result, step in taken.steps:
                    values[result] = step(values)
            except Unshareable:
                if recorder is not self._entry:
                    raise
                raise InputError("its output depends on a measurement inside the circuit") from None
            self._recorder = recorder
            aside.require_finished()
            match aside.listing.ops:
                case []:
                    return
                case [Elementary("cz")]:
                    recorder.correct(outcome, [self._qubit(place) for place in aside.places])
                    return
        raise InputError("a conditional branch does other than apply one CZ where the outcome is 1")

    def _qubit(self, value: Any) -> int:
        """Its number in the listing that is being recorded."""
        recorder, declared = self._recorder, self._profile.qubits
        if type(value) is not Place and type(value) is not int:
            raise InputError("it uses something other than a qubit's number as a qubit")
        if isinstance(recorder, _SharedRun):
            return recorder.places.setdefault(value, len(recorder.places))
        if type(value) is not int or not 0 <= value < declared:
            raise InputError(f'it uses qubit {value}, but "required_num_qubits" is only {declared}')
        return value

    def _call(self, name: str, arguments: list[Any]) -> Any:
        if not (shared := self._share(name, arguments)):
            return self._run(name, arguments)
        self._budget.spend(len(shared.places) // 16)
        qubits = [self._qubit(_bound(place, arguments)) for place in shared.places]
        if len(set(qubits)) != len(qubits):  # two of its registers overlap, which the shared run did not know
            return self._run(name, arguments)
        match shared.listing.ops:
            case []:
                pass
            case [Elementary(gate, own, angle)]:
                self._recorder.apply(Elementary(gate, [qubits[qubit] for qubit in own], angle))
            case _:
                self._recorder.apply(Nested(shared.listing, qubits))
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
            caller, own = self._recorder, _SharedRun(name)
            self._recorder = own
            try:
                result = self._run(name, formals)
                if type(result) is Pointer:
                    raise Unshareable
            except Unshareable:
                self._unshareable.add(name)
                return None
            finally:
                self._recorder = caller
            own.require_finished()
            own.listing.qubits = len(own.places)
            self._shared[key] = _Shared(own.listing, list(own.places), result)
        return self._shared[key]

    def _compile_function(self, name: str) -> _Function:
        parameters, lines = self._text.definition(name)
        blocks = {label: self._compile_block(own) for label, own in lines.items()}
        if sum(not block.successors for block in blocks.values()) > 1 and not self._profile.several_returns:
            raise InputError(
                f'{name:.60} has several ret, which needs the module flag "multiple_return_points"'
            )
        return _Function(parameters, blocks)

    def _compile_block(self, lines: list[str]) -> _Block:
        phis: dict[str, list[tuple[str, str]]] = {}
        steps = []
        for line in lines[:-1]:
            if " = phi " in line:
                for source, label in re.findall(rf"\[ (.*?), (%{NAME}) \]", line):
                    phis.setdefault(label, []).append((line.partition(" = phi ")[0], source))
            else:
                steps.append(self._step(line))
        opcode, _, rest = lines[-1].partition(" ")
        if opcode not in ("br", "ret"):
            raise unwritten("an instruction", lines[-1])
        operands = [typed(item) for item in items(rest) if item != "void"]
        successors = [value for kind, value in operands if kind == "label"]
        if len(successors) > 1 and not self._profile.adaptive:
            raise InputError("it declares the base profile, which allows no conditional branch")
        operand = operands[0][1] if len(operands) > len(successors) else None
        return _Block(phis, steps, operand, successors, any(map(_MAY_STORE.search, lines)))

    def _compile_step(self, line: str) -> tuple[str, Step]:
        """The name of the result, and the function that gives it."""
        found = _ASSIGNED.match(line)
        result, instruction = (found[1], line[found.end() :]) if found else ("", line)
        if call := _CALL.fullmatch(instruction):
            return result, self._compile_call(call[2].strip('"'), call[1], list(map(typed, items(call[3]))))
        return result, self._arithmetic.compile(instruction)

    def _compile_call(self, name: str, returns: str, given: list[tuple[str, str]]) -> Step:
        require_fit(name, self._signatures.get(name), returns, [kind for kind, _ in given])
        if returns == "double":
            self._arithmetic.require("double")
        operands = [value for _, value in given]
        if name in (ARRAY, RECORD):
            label = self._text.strings.get(operands[1])
            record = Output.announce if name == ARRAY else Output.record
            return lambda values: record(self.output, self._at_entry(values[operands[0]]), label)
        if self._signatures[name].defined:
            return lambda values: self._call(name, [values[each] for each in operands])
        if gate := _GATES.get(name):
            angle = operands.pop(0) if STANDARD_GATES[gate].takes_angle else None
            return lambda values: self._recorder.apply(
                Elementary(
                    gate,
                    [self._qubit(values[each]) for each in operands],
                    finite(values[angle]) if angle else 0.0,
                )
            )
        return lambda values: self._runtime(name, [values[each] for each in operands])

    def _runtime(self, name: str, arguments: list[Any]) -> Outcome | int | None:
        recorder, entry = self._recorder, self._entry
        if name == RESET:
            recorder.reset(self._qubit(arguments[0]))
        elif name == READ and number(arguments[0]) == entry.erasure_bit:
            return recorder.latest()
        elif name == READ:
            return entry.read(self._at_entry(arguments[0]))
        elif name in MEASUREMENTS and number(arguments[1]) == entry.erasure_bit:
            recorder.measure(self._qubit(arguments[0]))
        elif name in MEASUREMENTS:
            self.output.measure(self._qubit(arguments[0]), self._at_entry(arguments[1]))
        elif name != INITIALIZE or recorder is not entry or entry.listing.ops:
            raise InputError(f"it calls {name:.60}, which snqft-codegen does not write there")
        return None

    def _at_entry(self, value: Any) -> int:
        """The number in a call that makes or reads output, which has to be made anew each time."""
        if self._recorder is not self._entry:
            raise Unshareable
        return int(number(value))


def _bound(value: Any, arguments: Sequence[Any]) -> Any:
    """A value of a shared run, as one caller knows it."""
    if type(value) is not Place:
        return value
    argument = arguments[value.parameter]
    return argument if value.entry is None else load(argument, value.entry)
