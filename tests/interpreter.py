"""Run IR straight from the definitions of its nodes. It shares nothing with the passes."""

import math
from collections import defaultdict
from itertools import chain

import numpy as np

from snqft_codegen.ir.angles import PI
from snqft_codegen.ir.nodes import Borrow, Call, Gate, Switch, Table, Turn, When, Within

MATRICES = {
    "z": np.diag([1, -1]),
    "h": np.array([[1, 1], [1, -1]]) / math.sqrt(2),
    "cz": np.diag([1, -1]),
    "t": np.diag([1, 1j**0.5]),
    "tdg": np.diag([1, (-1j) ** 0.5]),
}


class Interpreter:
    """States map the set of qubits that are 1 to an amplitude."""

    leakage = 0  # the amplitude that may lie on states where an AND's target is not as it should be

    def __init__(self):
        self.frames = 0

    def run(self, sub, state):
        return self.body(sub.body, state, lambda qubit: qubit, (), False)

    def body(self, body, state, wire, controls, inverse):
        for op in reversed(body) if inverse else body:
            state = self.op(op, state, wire, controls, inverse)
        return state

    def op(self, op, state, wire, controls, inverse):
        def tests(literals):
            return (*controls, *((wire(c), True) if c >= 0 else (wire(~c), False) for c in literals))

        match op:
            case Gate():
                return self.gate(op, state, tests(op.qubits[:-1]), wire(op.qubits[-1]), inverse)
            case When():
                state = self.body(op.body, state, wire, tests(op.controls), inverse)
                return self.body(op.otherwise, state, wire, tests([~c for c in op.controls]), inverse)
            case Switch():
                for value, case in op.cases:
                    literals = [q if value >> k & 1 else ~q for k, q in enumerate(op.selector)]
                    state = self.body(case, state, wire, tests(literals), inverse)
                return state
            case Within():
                state = self.body(op.outer, state, wire, controls, False)
                state = self.body(op.body, state, wire, controls, inverse)
                return self.body(op.outer, state, wire, controls, True)
            case Borrow():
                return self.body(op.body, state, wire, controls, inverse)
            case Call():
                passed = [*chain(*op.args), *range(op.work, op.work + op.callee.work)]
                wires = dict(enumerate(map(wire, passed)))
                self.frames += 1
                frame = self.frames
                return self.call(
                    op, state, lambda q: wires.get(q, (frame, q)), controls, inverse != op.inverse
                )
            case Turn():
                for place, qubit in enumerate(op.angle):
                    step = Gate("ry", (op.target,), PI / 2 ** (len(op.angle) - max(place, op.has_carry)))
                    state = self.gate(step, state, tests([qubit]), wire(op.target), inverse != op.inverse)
                return state
            case Table():
                return self.table(op, state, wire, controls)

    def call(self, call, state, wire, controls, inverse):
        return self.body(call.callee.body, state, wire, controls, inverse)

    def gate(self, gate, state, controls, target, inverse):
        matrix = MATRICES.get(gate.name, np.array([[0, 1], [1, 0]]))
        if gate.name == "rz":
            matrix = np.diag(np.exp(np.array([-0.5j, 0.5j]) * float(gate.angle)))
        if gate.name == "ry":
            half = float(gate.angle) / 2
            matrix = np.array([[math.cos(half), -math.sin(half)], [math.sin(half), math.cos(half)]])
        matrix = matrix.conj().T if inverse else matrix
        result = defaultdict(complex)
        for ones, amplitude in state.items():
            if all((qubit in ones) == value for qubit, value in controls):
                if gate.name in ("and", "unand") and abs(amplitude) > self.leakage:
                    assert (target in ones) == ((gate.name == "unand") != inverse)
                result[ones - {target}] += amplitude * matrix[0, int(target in ones)]
                result[ones | {target}] += amplitude * matrix[1, int(target in ones)]
            elif gate.name == "rccx" and target in ones and all((q in ones) == v for q, v in controls[:-1]):
                result[ones] -= amplitude  # Margolus's sign, where only the last control fails
            else:
                result[ones] += amplitude
        return {ones: amplitude for ones, amplitude in result.items() if abs(amplitude) > 1e-14}

    def table(self, table, state, wire, controls):
        result, target = defaultdict(complex), list(map(wire, table.target))
        for ones, amplitude in state.items():
            if not all((qubit in ones) == value for qubit, value in controls):
                result[ones] += amplitude
                continue
            block = dict(table.blocks)[sum((wire(q) in ones) << k for k, q in enumerate(table.selector))]
            code = sum((q in ones) << k for k, q in enumerate(target))
            place = block.inputs.index(
                (table.input_codes.index(code) + 1) % len(table.input_codes) if table.input_codes else code
            )
            column = np.array([math.sqrt(weight) * row[place] for weight, row in block.rows])
            for output, entry in zip(block.outputs, column / np.linalg.norm(column)):
                bits = {q for k, q in enumerate(target) if output >> k & 1}
                result[ones - set(target) | bits] += amplitude * entry
        return result
