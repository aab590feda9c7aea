"""Statements of OpenQASM 3, turned into steps. The top level runs at once, and a `def` when it is called."""

from collections.abc import Callable, Iterable, Sequence
from itertools import count, takewhile
from typing import Any

from openqasm3 import ast

from ...simulation.listing import Elementary, Listing, Nested
from ...support.errors import InputError
from ..erasures import Outcome, Recorder
from ..evaluation import Budget, finite
from .declarations import Declarations, on_line
from .expressions import Expressions, Frame, Subroutine, Type, Variable, inside, known
from .grammar import reading, unsupported

# A step gives None to go on, and anything else to return that from its subroutine.
_Step = Callable[[Frame], Any]
_Compiled = tuple[ast.Statement | ast.Pragma, _Step]
_VOID = Type("void")


class Interpreter:
    """Takes the statements of the top level, in order."""

    def __init__(self, declared: Declarations, budget: Budget) -> None:
        self._declared, self._frame = declared, Frame({}, declared)
        self._scope = Expressions(declared, budget)

    def run(self, node: ast.Statement | ast.Pragma) -> None:
        if compiled := self.compile(node):
            _run([compiled], self._frame)

    def run_afresh(self, steps: Iterable[_Compiled], recorder: Recorder) -> None:
        _run(steps, Frame({}, recorder))

    def compile(self, node: ast.Statement | ast.Pragma) -> _Compiled | None:
        """A definition, or the declaration of a register, takes effect at once and leaves nothing to run."""
        with reading(node):
            match node:
                case ast.Include():
                    self._declared.include(node.filename)
                case ast.QubitDeclaration(size=ast.Expression() as size):
                    self._register("qubit", node.qubit.name, size)
                case ast.QubitDeclaration():
                    self._declared.declare_register("qubit", node.qubit.name, 1)
                    self._declared.aliases.add(node.qubit.name)
                    qubit = self._declared.listing.qubits - 1
                    self._scope.variables[node.qubit.name] = Variable(
                        node.qubit.name, Type("qubit"), False, qubit
                    )
                case ast.ClassicalDeclaration(
                    type=ast.BitType(size=ast.Expression() as size), init_expression=None
                ) | ast.IODeclaration(ast.IOKeyword.output, ast.BitType(size=ast.Expression() as size)):
                    self._register("bit", node.identifier.name, size)
                case ast.SubroutineDefinition():
                    self._define_subroutine(node)
                case ast.QuantumGateDefinition(arguments=[]):
                    self._define_gate(node)
                case _:
                    return node, _Steps(self._scope).step(node)
        return None

    def _register(self, kind: str, name: str, size: ast.Expression) -> None:
        self._declared.declare_register(
            kind, name, max(0, self._scope.constant(self._scope.one("int", size)))
        )

    def _inner_scope(self) -> Expressions:
        return Expressions(self._declared, self._scope.budget, self._scope)

    def _define_subroutine(self, node: ast.SubroutineDefinition) -> None:
        name, scope = node.name.name, self._inner_scope()
        self._declared.declare(name)
        result = scope.type(f"the result of {name:.60}", node.return_type) if node.return_type else _VOID
        steps, subroutine = _Steps(scope, name, result), Subroutine([], result)
        scope.subroutines[name] = subroutine
        for argument in node.arguments:
            formal = argument.name.name
            if isinstance(argument, ast.QuantumArgument):
                kind = Type("qubit", scope.size(argument.size) if argument.size else None)
            elif argument.access is ast.AccessControl.mutable:
                raise unsupported(argument, "a mutable array")
            else:
                kind = scope.type(f"{formal:.60}", argument.type)
            subroutine.parameters.append(steps.declare(formal, kind, not getattr(argument, "access", None)))
        if result != _VOID and not (node.body and isinstance(node.body[-1], ast.ReturnStatement)):
            raise InputError(f"{name:.60} does not end by returning its result")
        subroutine.body = steps.sequence(node.body)

    def _define_gate(self, node: ast.QuantumGateDefinition) -> None:
        declared, scope = self._declared, self._inner_scope()
        declared.declare(node.name.name)
        formals: dict[str, int] = {}
        for name in (qubit.name for qubit in node.qubits):
            # Such an argument would hide the gate or the subroutine from the body.
            declared.require_unreserved(name)
            if name in formals or name in declared.gates or name in scope.subroutines:
                raise InputError(f"{name:.60} is declared twice")
            formals[name] = len(formals)
        listing = Listing(len(formals), name=node.name.name)
        for inner in node.body:
            try:
                if not isinstance(inner, ast.QuantumGate) or inner.annotations:
                    raise unsupported(inner)
                qubits = [_formal(operand, formals) for operand in inner.qubits]
                angles = [finite(scope.constant(scope.one("float", angle))) for angle in inner.arguments]
                listing.append(_gate_maker(declared, inner)(qubits, angles))
            except InputError:
                with reading(inner):
                    raise
        declared.gates[node.name.name] = listing


class _Steps:
    """The statements that may stand in a block. `name` and `result` are those of the subroutine, if any."""

    def __init__(self, scope: Expressions, name: str = "", result: Type = _VOID) -> None:
        self._scope, self._name, self._result = scope, name, result

    @property
    def _is_global(self) -> bool:
        return self._scope.at_top and len(self._scope.variables.maps) == 2

    def declare(self, name: str, kind: Type, writable: bool = True) -> Variable:
        scope, declared = self._scope, self._scope.declared
        declared.require_unreserved(name)
        if name in scope.variables.maps[0] or name in scope.subroutines or name in declared.gates:
            raise InputError(f"{name:.60} is declared twice")
        if self._is_global:
            declared.declare(name)
        variable = scope.variables[name] = Variable(name, kind, writable and kind.kind != "qubit")
        return variable

    def sequence(self, nodes: Sequence[ast.Statement]) -> _Step:
        steps, budget = [], self._scope.budget
        for node in nodes:
            with reading(node):
                steps.append((node.span.start_line if node.span else 0, self.step(node)))

        def run(frame: Frame) -> Any:
            budget.spend(1 + len(steps))
            for line, step in steps:
                try:
                    if (result := step(frame)) is not None:
                        return result
                except InputError:
                    with on_line(line):
                        raise
            return None

        return run

    def step(self, node: ast.Statement | ast.Pragma) -> _Step:
        scope = self._scope
        match node:
            case ast.QuantumGate():
                make = _gate_maker(scope.declared, node)
                qubits = [scope.one("qubit", operand) for operand in node.qubits]
                angles = [scope.one("float", angle) for angle in node.arguments]
                return lambda frame: frame.recorder.apply(
                    make([qubit(frame) for qubit in qubits], [finite(angle(frame)) for angle in angles])
                )
            case ast.ExpressionStatement(expression=ast.FunctionCall() as call):
                value = scope.compile(call).value
                return lambda frame: (value(frame), None)[1]
            case ast.AliasStatement():
                kind, many, value = scope.compile(node.value, "qubit")
                if kind != "qubit":
                    raise unsupported(node, "an alias of something other than qubits")
                if self._is_global:
                    scope.declared.aliases.add(node.target.name)
                # An alias's true length is known only when it runs.
                return _setter(self.declare(node.target.name, Type(kind, 0 if many else None)), value)
            case ast.ClassicalDeclaration() | ast.ConstantDeclaration():
                return self._declaration(node)
            case ast.ClassicalAssignment():
                source, symbol = node.rvalue, node.op.name.removesuffix("=")
                if symbol in ast.BinaryOperator.__members__:
                    source = ast.BinaryExpression(ast.BinaryOperator[symbol], node.lvalue, source)  # type: ignore[arg-type]
                elif symbol:
                    raise unsupported(node)
                return self._assignment(node.lvalue, source)
            case ast.QuantumMeasurementStatement(target=ast.QASMNode() as target):
                return self._assignment(target, node.measure)
            case ast.QuantumReset():
                qubit = scope.one("qubit", node.qubits)
                return lambda frame: frame.recorder.reset(qubit(frame))
            case ast.BranchingStatement():
                return self._branch(node)
            case ast.ForInLoop() | ast.WhileLoop():
                return self._loop(node)
            case ast.ReturnStatement(expression=returned) if self._name:
                if (returned is None) != (self._result == _VOID):
                    raise InputError(f"the result of {self._name:.60} must have the type that it declares")
                return scope.fitted("the result", self._result, returned) if returned else lambda _: ()
        raise unsupported(node)

    def _block(self, nodes: Sequence[ast.Statement]) -> _Step:
        outer = self._scope.variables
        self._scope.variables = outer.new_child()
        block, self._scope.variables = self.sequence(nodes), outer
        return block

    def _declaration(self, node: ast.ClassicalDeclaration | ast.ConstantDeclaration) -> _Step:
        scope, name = self._scope, node.identifier.name
        kind = scope.type(f"{name:.60}", node.type)
        if node.init_expression is None:
            zero = 0.0 if kind.kind == "float" else 0
            return _setter(self.declare(name, kind), lambda _: [zero] * kind.length if kind.length else zero)
        value = scope.fitted(name, kind, node.init_expression)
        variable = self.declare(name, kind, isinstance(node, ast.ClassicalDeclaration))
        if not variable.writable:
            variable.constant = scope.constant(value)
            if self._is_global:
                scope.constants[name] = variable
        return _setter(variable, value)

    def _assignment(self, target: ast.QASMNode, source: ast.QASMNode) -> _Step:
        scope = self._scope
        match target:
            case ast.Identifier(name=name):
                place = None
            case ast.IndexedIdentifier(name=ast.Identifier(name=name), indices=[[ast.Expression() as index]]):
                place = scope.one("int", index)
            case _:
                raise unsupported(target, "an assignment to a slice")
        if not (variable := scope.variables.get(name)):
            if scope.at_top and (
                isinstance(source, ast.QuantumMeasurement) or scope.is_register("bit", name)
            ):
                return self._into_register(name, place, source)
            raise InputError(f"{name:.60} is not declared before it is assigned")
        if not variable.writable:
            raise InputError(f"{name:.60} is assigned, and may only be read")
        if place is None:
            return _setter(variable, scope.fitted(name, variable.type, source))
        if variable.type.length is None:
            raise InputError(f"{name:.60} is indexed, and is not a register or an array")
        value = scope.fitted(name, variable.type._replace(length=None), source)

        def assign(frame: Frame) -> None:
            items = frame.values[variable]
            items[inside(name, items, place(frame))] = value(frame)

        return assign

    def _into_register(self, name: str, place: _Step | None, source: ast.QASMNode) -> _Step:
        scope, declared = self._scope, self._scope.declared
        if place and isinstance(source, ast.QuantumMeasurement):
            qubit = scope.one("qubit", source.qubit)
            return lambda frame: declared.measure_into(qubit(frame), (name, place(frame)))
        if place:
            bit = scope.one("bit", source)
            return lambda frame: declared.write_bit((name, place(frame)), bit(frame))
        if not (isinstance(source, ast.QuantumMeasurement) and scope.is_register("bit", name)):
            raise InputError(f"{name:.60} is assigned as a whole, and is not a bit register that is measured")
        qubits = scope.fitted(name, Type("qubit", len(declared.registers["bit"][name])), source.qubit)

        def measure(frame: Frame) -> None:
            for number, qubit in enumerate(qubits(frame)):
                declared.measure_into(qubit, (name, number))

        return measure

    def _branch(self, node: ast.BranchingStatement) -> _Step:
        condition = self._scope.one("bit", node.condition)
        taken, otherwise = self._block(node.if_block), self._block(node.else_block)
        pair = None
        match node.if_block, node.else_block:
            case [ast.QuantumGate(name=ast.Identifier(name="cz")) as gate], []:
                pair = [self._scope.one("qubit", operand) for operand in gate.qubits]

        def branch(frame: Frame) -> Any:
            if not isinstance(bit := condition(frame), Outcome):
                return taken(frame) if bit else otherwise(frame)
            if pair is None:
                raise unsupported(node, "a BranchingStatement on a measured bit with other than one CZ")
            return frame.recorder.correct(bit, [qubit(frame) for qubit in pair])

        return branch

    def _loop(self, node: ast.ForInLoop | ast.WhileLoop) -> _Step:
        scope, outer, counter = self._scope, self._scope.variables, None
        scope.declared.has_loops = True
        turns: Callable[[Frame], Iterable[Any]]
        if isinstance(node, ast.WhileLoop):
            holds = scope.one("bit", node.while_condition)
            turns = lambda frame: takewhile(lambda _: known(holds(frame)), count())  # noqa: E731
        else:
            name, over = node.identifier.name, node.set_declaration
            kind = scope.type(f"{name:.60}", node.type)
            if isinstance(over, ast.RangeDefinition):
                element, many, turns = "int", True, scope.range(over)
            elif isinstance(over, ast.DiscreteSet):
                element, many = kind.kind, True
                turns = scope.fitted(
                    name, kind._replace(length=len(over.values)), ast.ArrayLiteral(over.values)
                )
            else:
                element, many, turns = scope.compile(over)
            if not many or (element, None) != kind[:2]:
                raise InputError(f"{name:.60} has the type {kind.kind}, and runs over something else")
            scope.variables = outer.new_child()
            counter = self.declare(name, kind)
        body, scope.variables = self._block(node.block), outer

        def loop(frame: Frame) -> Any:
            for turn in turns(frame):
                if counter and counter.type.kind == "int" and turn not in counter.type.allowed:
                    raise InputError(f"{counter.name:.60} is given {turn}, which its type cannot hold")
                frame.values[counter] = turn
                if (result := body(frame)) is not None:
                    return result
            return None

        return loop


def _run(steps: Iterable[_Compiled], frame: Frame) -> None:
    for node, step in steps:
        try:
            step(frame)
        except InputError:
            with reading(node):
                raise


def _setter(variable: Variable, value: _Step) -> _Step:
    return lambda frame: frame.values.__setitem__(variable, value(frame))


def _formal(node: ast.Identifier | ast.IndexedIdentifier, formals: dict[str, int]) -> int:
    if not isinstance(node, ast.Identifier):
        raise InputError(f"{node.name.name:.60} is indexed, where a gate may use only its own arguments")
    if node.name not in formals:
        raise InputError(f"{node.name:.60} is not declared as an argument of the gate")
    return formals[node.name]


def _gate_maker(
    declared: Declarations, node: ast.QuantumGate
) -> Callable[[list[int], list[float]], Elementary | Nested]:
    """Check a use of a gate. What is returned takes its qubits and angles."""
    if node.modifiers and any(each.modifier is not ast.GateModifierName.inv for each in node.modifiers):
        raise unsupported(node, "a modifier other than inv")
    if node.duration is not None:
        raise unsupported(node, "a gate with a duration")
    name = node.name.name
    if (takes := declared.signature(name)) is None:
        raise unsupported(node, f"a gate {name:.60} that is not defined before it")
    if (len(node.qubits), len(node.arguments)) != takes:
        raise InputError(
            f"{name:.60} is given {len(node.qubits)} qubits and {len(node.arguments)} angles, "
            f"and takes {takes[0]} and {takes[1]}"
        )
    if len(node.modifiers) % 2:
        return lambda qubits, angles: declared.gate(name, qubits, angles).inverted()
    return lambda qubits, angles: declared.gate(name, qubits, angles)
