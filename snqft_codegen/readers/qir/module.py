"""QIR text or bitcode, as snqft-codegen writes it."""

from collections.abc import Callable, Iterator, Sequence

import pyqir

from ...simulation.gates import ROTATIONS, STANDARD_GATES
from ...simulation.listing import Elementary, Listing, Nested, ReadCircuit
from ...support.errors import InputError
from ..comments import leading_comments
from ..erasures import Erasures
from ..evaluation import Budget, calculate, finite
from .output import Output
from .profile import Profile, read_profile, type_name

_GATES = {gate.intrinsic: name for name, gate in STANDARD_GATES.items()}
_MEASUREMENTS = ("__quantum__qis__mz__body", "__quantum__qis__m__body")
_INITIALIZE = "__quantum__rt__initialize"
_ARRAY = "__quantum__rt__array_record_output"
_RECORD = "__quantum__rt__result_record_output"
_RESET = "__quantum__qis__reset__body"
_READ = "__quantum__rt__read_result"
_SIGNATURES = {
    **{g.intrinsic: ["double"] * g.takes_angle + ["ptr"] * g.qubits for g in STANDARD_GATES.values()},
    **{name: ["ptr", "ptr"] for name in (*_MEASUREMENTS, _RECORD)},
    **{name: ["ptr"] for name in (_INITIALIZE, _RESET, _READ)},
    _ARRAY: ["i64", "ptr"],
}
_OPERATORS = {pyqir.Opcode.FADD: "+", pyqir.Opcode.FSUB: "-", pyqir.Opcode.FMUL: "*", pyqir.Opcode.FDIV: "/"}

Values = dict[pyqir.Value, float]


def read_qir(source: str | bytes) -> ReadCircuit:
    context = pyqir.Context()
    try:
        if isinstance(source, str):
            module = pyqir.Module.from_ir(context, source)
        else:
            module = pyqir.Module.from_bitcode(context, source)
        problem = module.verify()
    except ValueError as error:
        problem = str(error)
    if problem:
        raise InputError(f"it is not valid LLVM, so it may be truncated ({problem.splitlines()[0][:120]})")
    reader = _Reader(read_profile(module), any(function.name == _READ for function in module.functions))
    for function in module.functions:
        _require_signature(function)
    listing = reader.main()
    command = module.source_filename if module.source_filename.startswith("snqft-codegen ") else None
    notes = leading_comments(source, ";") if isinstance(source, str) else []
    return ReadCircuit(listing, reader.output.finish(), command, notes)


def _require_signature(function: pyqir.Function) -> None:
    name, result = function.name, type_name(function.type.ret)
    takes = [type_name(kind) for kind in function.type.params]
    if name in _SIGNATURES:
        returns = "i1" if name == _READ else "void"
        if function.basic_blocks or (result, takes) != (returns, _SIGNATURES[name]):
            raise InputError(
                f"{name} must be declared as {returns} ({', '.join(_SIGNATURES[name])}), with no body"
            )
        if name in (*_MEASUREMENTS, _RESET) and "irreversible" not in function.attributes.func:
            raise InputError(f'{name} lacks the attribute "irreversible"')
    elif function.basic_blocks and not pyqir.is_entry_point(function):
        if result == "void" and set(takes) != {"ptr"}:
            raise InputError(f"{name:.60} returns nothing, so it must take qubits and nothing else")
        if result != "void" and {result, *takes} != {"double"}:
            raise InputError(f"{name:.60} must take and return double, which the precision of an angle needs")


class _Reader:
    def __init__(self, profile: Profile, reads_results: bool) -> None:
        if reads_results and not profile.adaptive:
            raise InputError(f"it declares the base profile, which does not allow {_READ}")
        self.profile = profile
        self.scratch = profile.results - 1 if reads_results else None
        self.erasures = Erasures()
        self.outcome: pyqir.Value | None = None  # as read since the last measurement
        self.output = Output(profile.results)
        self.listings: dict[pyqir.Value, Listing] = {}
        self.returned: dict[tuple[pyqir.Value, tuple[float, ...]], float] = {}

    def main(self) -> Listing:
        instructions = _instructions(self.profile.entry, may_branch=self.scratch is not None)
        first = next(instructions)
        if not (isinstance(first, pyqir.Call) and first.callee.name == _INITIALIZE):
            raise InputError(f"its entry point does not start by calling {_INITIALIZE}")
        _require_arguments(_INITIALIZE, first.args, 1)
        listing = self.listing(self.profile.entry, instructions, self.profile.qubits)
        self.erasures.require_finished()
        return listing

    def listing(self, function: pyqir.Function, body: Iterator[pyqir.Instruction], qubits: int) -> Listing:
        listing = Listing(qubits)
        wires = {param: place for place, param in enumerate(function.params)}
        values: Values = {}

        def qubit(value: pyqir.Value) -> int:
            number = wires.get(value) if wires else pyqir.ptr_id(value)
            if number is None:
                raise InputError(f"{function.name:.60} uses a qubit that it does not have")
            if number >= qubits:
                raise InputError(f'it uses qubit {number}, but "required_num_qubits" is only {qubits}')
            return number

        for instruction in body:
            if self.scratch is not None and not wires and self.erases(instruction, listing, qubit):
                continue
            if not (isinstance(instruction, pyqir.Call) and instruction.type.is_void):
                if instruction.opcode != pyqir.Opcode.RET:
                    values[instruction] = self.compute(instruction, values, Budget())
                elif not wires and getattr(instruction.operands[0], "value", None) != 0:
                    raise InputError("its entry point does not return 0, so it reports a failure")
                continue
            callee, arguments = instruction.callee, instruction.args
            name = callee.name
            if name in _SIGNATURES:
                _require_arguments(name, arguments, len(_SIGNATURES[name]))
            if name in _MEASUREMENTS and not wires:
                self.output.measure(qubit(arguments[0]), arguments[1])
            elif name == _ARRAY and not wires:
                self.output.announce(*arguments)
            elif name == _RECORD and not wires:
                self.output.record(*arguments)
            elif self.output.begun:
                raise InputError(f"it calls {name:.60} after a measurement or an output record")
            elif gate := _GATES.get(name):
                self.erasures.require_finished()
                angle = finite(_number(arguments.pop(0), values)) if gate in ROTATIONS else 0.0
                listing.append(Elementary(gate, [qubit(argument) for argument in arguments], angle))
            elif isinstance(callee, pyqir.Function) and _is_defined(callee, "void"):
                self.erasures.require_finished()
                if callee not in self.listings:
                    self.listings[callee] = self.listing(callee, _instructions(callee), len(callee.params))
                _require_arguments(name, arguments, self.listings[callee].qubits)
                listing.append(Nested(self.listings[callee], [qubit(argument) for argument in arguments]))
            else:
                raise InputError(
                    f"{function.name:.60} calls {name:.60}, which snqft-codegen does not write there"
                )
        return listing

    def erases(
        self, instruction: pyqir.Instruction, listing: Listing, qubit: Callable[[pyqir.Value], int]
    ) -> bool:
        """Take the instruction, if it is part of an uncomputation by measurement."""
        if not isinstance(instruction, pyqir.Call):
            if instruction.opcode != pyqir.Opcode.BR:
                return False
            if self.outcome is None or instruction.operands[0] != self.outcome:
                raise InputError("a branch does not depend on the measurement just before it")
            if pair := _correction(instruction):
                self.erasures.correct([qubit(argument) for argument in pair])
            return True
        name = instruction.callee.name
        if name not in (*_MEASUREMENTS, _READ, _RESET) or self.output.begun:
            return False
        arguments = instruction.args
        _require_arguments(name, arguments, len(_SIGNATURES[name]))
        if name == _RESET:
            listing.append(self.erasures.reset(qubit(arguments[0])))
        elif pyqir.ptr_id(arguments[-1]) != self.scratch:
            if name == _READ:
                raise InputError(f"it reads a result other than the last, number {self.scratch}")
            return False
        elif name == _READ:
            self.outcome = instruction
        else:
            self.outcome = None
            self.erasures.measure(qubit(arguments[0]))
        return True

    def compute(self, instruction: pyqir.Instruction, values: Values, budget: Budget) -> float:
        budget.spend()
        if instruction.opcode not in _OPERATORS and not isinstance(instruction, pyqir.Call):
            raise InputError(
                f"it holds an instruction that snqft-codegen does not write: {instruction.opcode}"
            )
        if not instruction.type.is_double:
            raise InputError(
                "it computes a value that is not a double, which the precision of an angle needs"
            )
        if self.profile.floats_refused:
            raise InputError(f"it computes an angle, but {self.profile.floats_refused}")
        if not isinstance(instruction, pyqir.Call):
            left, right = (_number(operand, values) for operand in instruction.operands)
            return calculate(_OPERATORS[instruction.opcode], left, right)
        key = instruction.callee, tuple(_number(argument, values) for argument in instruction.args)
        if key not in self.returned:
            self.returned[key] = self.call(*key, budget)
        return self.returned[key]

    def call(self, function: pyqir.Value, arguments: Sequence[float], budget: Budget) -> float:
        if not (isinstance(function, pyqir.Function) and _is_defined(function, "double")):
            raise InputError(f"it calls {function.name:.60} for an angle, and defines no such function")
        _require_arguments(function.name, arguments, len(function.params))
        values = dict(zip(function.params, arguments))
        for instruction in _instructions(function):
            if instruction.opcode == pyqir.Opcode.RET:
                break
            values[instruction] = self.compute(instruction, values, budget)
        return _number(instruction.operands[0], values)


def _is_defined(function: pyqir.Function, result: str) -> bool:
    return bool(function.basic_blocks) and type_name(function.type.ret) == result


def _require_arguments(name: str, arguments: Sequence[object], count: int) -> None:
    """With opaque pointers, LLVM lets a call disagree with the function that it names."""
    if len(arguments) != count:
        raise InputError(f"{name:.60} is given {len(arguments)} arguments, and takes {count}")


def _correction(branch: pyqir.Instruction) -> list[pyqir.Value]:
    """The qubits of the CZ that a branch takes in where its condition holds, if there is one."""
    joined, taken = branch.successors  # pyqir lists them as LLVM stores them, the false one first
    *gates, last = taken.instructions
    if last.successors == [joined]:
        match gates:
            case []:
                return []
            case [pyqir.Call() as gate] if _GATES.get(gate.callee.name) == "cz" and len(gate.args) == 2:
                return gate.args
    raise InputError("a conditional branch does other than apply one CZ where the outcome is 1")


def _instructions(function: pyqir.Function, may_branch: bool = False) -> Iterator[pyqir.Instruction]:
    """In the order of execution. A conditional branch is given, and followed as if its condition failed."""
    blocks, seen = function.basic_blocks[:1], set()
    while blocks:
        if len(blocks) > 1 or blocks[0] in seen:
            raise InputError(f"{function.name} has a loop or a conditional branch")
        seen.add(blocks[0])
        *instructions, last = blocks[0].instructions
        yield from instructions
        blocks = last.successors
        if may_branch and len(blocks) == 2 and last.opcode == pyqir.Opcode.BR:
            blocks = blocks[:1]
            yield last
        elif not blocks:
            yield last


def _number(value: pyqir.Value, values: Values) -> float:
    if isinstance(value, pyqir.FloatConstant):
        if not value.type.is_double:
            raise InputError("a constant is not a double, which the precision of an angle needs")
        return value.value
    if value not in values:
        raise InputError("an angle is not computed from floating-point constants")
    return values[value]
