"""Qiskit circuits straight from the IR."""

from collections.abc import Iterable
from itertools import chain
from typing import Any

from qiskit.circuit import ClassicalRegister, Gate, QuantumCircuit, QuantumRegister
from qiskit.circuit.library import RYGate, RZGate, get_standard_gate_name_mapping

from ...emit.forms import Functions
from ...emit.job import PREFIX, Job
from ...ir.nodes import Call, If, Measure, Op, Reset, Subroutine
from ...ir.nodes import Gate as Operation
from ...ir.traverse import operands
from ...ir.values import Bit, parts_of

_ROTATIONS = {"ry": RYGate, "rz": RZGate}


class _Writer:
    """Each subroutine becomes one gate object, which all its calls share."""

    def __init__(self, job: Job) -> None:
        self.form = Functions(job._replace(computes_angles=False))
        self._standard = get_standard_gate_name_mapping()
        self._gates: dict[Subroutine, Any] = {}

    def gate(self, op: Operation | Call) -> Any:
        if not isinstance(op, Call):
            return self._standard[op.name] if op.angle is None else _ROTATIONS[op.name](float(op.angle))
        if (sub := op.callee) not in self._gates:
            name = self.form.definitions[sub]
            if self.form.is_inverse(sub):
                name = name.removesuffix("inverse") + "dg"  # as Qiskit names an inverse
            self._gates[sub] = Gate(name, sub.qubits, [])
            self._gates[sub].definition = self.append(QuantumCircuit(sub.qubits), sub.body)
        return self._gates[sub]

    def append(self, circuit: Any, ops: Iterable[Op]) -> Any:
        for op in ops:
            match op:
                case Operation() | Call():
                    circuit.append(self.gate(op), operands(op), copy=False)
                case Measure(qubit, bit):
                    circuit.measure(qubit, bit)
                case Reset(qubit):
                    circuit.reset(qubit)
                case If(condition, body):  # one bit, or its opposite
                    (tested,) = (part for part in parts_of(condition) if isinstance(part, Bit))
                    with circuit.if_test((circuit.clbits[tested.number], tested == condition)):
                        self.append(circuit, body)
        return circuit


def to_gate(root: Subroutine, prefix: str = PREFIX, inverted: bool = False) -> Any:
    call = Call(root, tuple(param.qubits for param in root.params), inverted, work=root.param_qubits)
    writer = _Writer(Job(Subroutine("main", "", root.params, (call,), work=root.work), prefix=prefix))
    return writer.gate(Call(writer.form.written(root, inverted), ()))


def to_circuit(job: Job) -> Any:
    writer = _Writer(job)
    registers = [QuantumRegister(len(register.qubits), register.name) for register in writer.form.registers]
    bits = ClassicalRegister(job.results, "c"), ClassicalRegister(job.scratch_bits, "scratch")
    circuit = QuantumCircuit(*registers, *filter(len, bits), name=f"{job.prefix}_{job.main.name}")
    return writer.append(circuit, chain(writer.form.main(), writer.form.final_measurements))
