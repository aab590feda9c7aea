"""Qiskit circuits straight from the IR."""

from collections.abc import Iterable
from typing import Any

from qiskit.circuit import ClassicalRegister, Gate, QuantumCircuit, QuantumRegister
from qiskit.circuit.library import RYGate, RZGate, get_standard_gate_name_mapping

from ...emit.job import PREFIX, Job
from ...ir.nodes import Call, Subroutine
from ...ir.nodes import Gate as Operation
from ...ir.printer import named_registers
from ...ir.sampler import Measure, Reset, conditions_of
from ...ir.traverse import elementary_ops, operands, top_level, unique_names, unitary_subroutines

_ROTATIONS = {"ry": RYGate, "rz": RZGate}


class _Gates:
    """Each subroutine becomes one gate object, which all its calls share."""

    def __init__(self, root: Subroutine, prefix: str) -> None:
        self.names, self._prefix = unique_names(unitary_subroutines(root)), prefix
        self._standard = get_standard_gate_name_mapping()
        self._gates: dict[tuple[Subroutine, bool], Any] = {}

    def of(self, op: Operation | Call) -> Any:
        if not isinstance(op, Call):
            return self._standard[op.name] if op.angle is None else _ROTATIONS[op.name](float(op.angle))
        sub, inverted = key = op.callee, op.inverse
        if key not in self._gates:
            body = QuantumCircuit(sub.qubits)
            for inner in elementary_ops(sub, inverted):
                body.append(self.of(inner), operands(inner), copy=False)
            self._gates[key] = Gate(f"{self._prefix}_{self.names[sub]}{'_dg' * inverted}", sub.qubits, [])
            self._gates[key].definition = body
        return self._gates[key]


def to_gate(root: Subroutine, prefix: str = PREFIX, inverted: bool = False) -> Any:
    return _Gates(root, prefix).of(Call(root, (), inverted))


def to_circuit(job: Job) -> Any:
    root, gates = job.root, _Gates(job.root, job.prefix)
    circuit = QuantumCircuit(*(QuantumRegister(len(r.qubits), r.name) for r in named_registers(root)))
    circuit.name = f"{job.prefix}_{root.name}"
    results, scratch = (
        ClassicalRegister(len(job.measured), "c"),
        ClassicalRegister(job.scratch_bits, "scratch"),
    )
    for register in filter(len, (results, scratch)):
        circuit.add_register(register)
    for qubit in job.prepared:
        circuit.x(qubit)

    def append(ops: Iterable[tuple[Operation | Call, list[int]]]) -> None:
        for op, qubits in ops:
            if isinstance(op, Operation) and op.name in ("erase", "discard"):
                *pair, target = qubits
                circuit.measure(target, scratch[0])
                if pair:
                    with circuit.if_test((scratch[0], 1)):
                        circuit.cz(*pair)
                circuit.reset(target)
            else:
                circuit.append(gates.of(op), qubits, copy=False)

    if not job.sampler:
        append(top_level(root, elementary_ops, gates.names))
    for step in job.sampler.steps if job.sampler else ():
        match step:
            case Operation() | Call():
                append(job.opened([step], elementary_ops, gates.names))
            case Measure(qubit, bit):
                circuit.measure(qubit, bit)
            case Reset(qubit):
                circuit.reset(qubit)
        for bit, value, body in conditions_of(step):
            with circuit.if_test((circuit.clbits[bit], value)):
                append(job.opened(body, elementary_ops, gates.names))
    for qubit, result in zip(job.final_measurements, results):
        circuit.measure(qubit, result)
    return circuit
