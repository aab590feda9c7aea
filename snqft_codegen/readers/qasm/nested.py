"""OpenQASM 3, as far as snqft-codegen writes it. Anything else is refused by name."""

from openqasm3 import ast

from ...simulation.listing import Elementary, Listing, Nested, ReadCircuit
from ...support.errors import InputError
from .angles import Angles
from .declarations import Declarations
from .grammar import parse, reading, unsupported


def read_qasm(text: str) -> ReadCircuit:
    return read_statements(text).finish(text)


def read_statements(text: str) -> Declarations:
    """What a program declares and does, and the gates that it defines. More statements may follow."""
    program, reader = parse(text), _Reader()
    if program.version not in ("3", "3.0"):
        raise InputError("it must start with the version line OPENQASM 3.0; so it may be truncated")
    for statement in program.statements:
        with reading(statement):
            reader.statement(statement)
    return reader.declared


class _Reader:
    def __init__(self) -> None:
        self.declared = Declarations(3)
        self.angles = Angles(self.declared)

    def statement(self, node: ast.Statement | ast.Pragma) -> None:
        match node:
            case ast.Include():
                self.declared.include(node.filename)
            case ast.QubitDeclaration(size=ast.IntegerLiteral(value=size)):
                self.declared.declare_register("qubit", node.qubit.name, size)
            case ast.ClassicalDeclaration(
                type=ast.BitType(size=ast.IntegerLiteral(value=size)), init_expression=None
            ):
                self.declared.declare_register("bit", node.identifier.name, size)
            case ast.SubroutineDefinition():
                self.angles.define(node)
            case ast.QuantumGateDefinition(arguments=[]):
                self.define(node)
            case ast.QuantumGate():
                self.declared.apply(self.gate(node, None))
            case ast.BranchingStatement(
                condition=ast.IndexExpression(
                    collection=ast.Identifier(name=name), index=[ast.IntegerLiteral(value=place)]
                ),
                if_block=[ast.QuantumGate(name=ast.Identifier(name="cz")) as gate],
                else_block=[],
            ):
                self.declared.correct((name, place), self.gate(gate, None).qubits)
            case ast.QuantumReset():
                self.declared.reset(_indexed(node.qubits))
            case ast.QuantumMeasurementStatement(
                measure=ast.QuantumMeasurement(qubit=qubit), target=ast.QASMNode() as target
            ):
                self.declared.measure(_indexed(qubit), _indexed(target))
            case _:
                raise unsupported(node)

    def define(self, node: ast.QuantumGateDefinition) -> None:
        self.declared.declare(node.name.name)
        formals: dict[str, int] = {}
        for name in (qubit.name for qubit in node.qubits):
            # Such an argument would hide the gate or the subroutine from the body.
            self.declared.require_unreserved(name)
            if name in formals or name in self.declared.gates or self.angles.is_function(name):
                raise InputError(f"{name:.60} is declared twice")
            formals[name] = len(formals)
        listing = Listing(len(formals))
        for inner in node.body:
            with reading(inner):
                listing.append(self.gate(inner, formals))
        self.declared.gates[node.name.name] = listing

    def gate(self, node: ast.QuantumStatement, formals: dict[str, int] | None) -> Elementary | Nested:
        if not isinstance(node, ast.QuantumGate):
            raise unsupported(node)
        if any(modifier.modifier is not ast.GateModifierName.inv for modifier in node.modifiers):
            raise unsupported(node, "a modifier other than inv")
        if node.duration is not None:
            raise unsupported(node, "a gate with a duration")
        name, qubits = node.name.name, [self.qubit(operand, formals) for operand in node.qubits]
        angles = [self.angles.value(argument) for argument in node.arguments]
        if (takes := self.declared.signature(name)) is None:
            raise unsupported(node, f"a gate {name:.60} that is not defined before it")
        if (len(qubits), len(angles)) != takes:
            raise InputError(
                f"{name:.60} is given {len(qubits)} qubits and {len(angles)} angles, "
                f"and takes {takes[0]} and {takes[1]}"
            )
        op = self.declared.gate(name, qubits, angles)
        return op.inverted() if len(node.modifiers) % 2 else op

    def qubit(self, node: ast.Identifier | ast.IndexedIdentifier, formals: dict[str, int] | None) -> int:
        if formals is None:
            return self.declared.number("qubit", *_indexed(node))
        if not isinstance(node, ast.Identifier):
            raise InputError(f"{node.name.name:.60} is indexed, where a gate may use only its own arguments")
        if node.name not in formals:
            raise InputError(f"{node.name:.60} is not declared as an argument of the gate")
        return formals[node.name]


def _indexed(node: ast.QASMNode) -> tuple[str, int]:
    match node:
        case ast.IndexedIdentifier(indices=[[ast.IntegerLiteral(value=place)]]):
            return node.name.name, place
    raise unsupported(node, "an operand that is not one qubit or bit of a register")
