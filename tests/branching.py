"""The exact distribution of a Qiskit circuit that measures, resets and tests bits. It shares no code with
ours.

Every history of outcomes is kept at once: each term of the state carries the number of its history.
"""

from cmath import rect
from collections import Counter
from itertools import permutations
from math import factorial, tau
from random import Random

import numpy as np

from snqft_codegen.manifest import group_values, pack, parse_manifest
from snqft_codegen.symmetric.fourier import fourier


class _Histories:
    def __init__(self, start):
        self.basis, self.amplitudes = np.array(list(start), np.int64), np.array(list(start.values()), complex)
        self.history = np.zeros(len(start), np.int64)
        self.bits = {}  # each classical bit, by history
        self.cx = np.zeros(1, np.int64)  # how many each history has run

    def run(self, circuit, wires, where=None):
        for step in circuit.data:
            qubits = [wires[circuit.find_bit(qubit).index] for qubit in step.qubits]
            if step.name in ("measure", "reset"):
                assert where is None, "a condition holds a measurement or a reset"
                outcomes = self.split(qubits[0])
                if step.name == "reset":
                    self.basis &= ~(1 << qubits[0])
                else:
                    self.bits[step.clbits[0]] = outcomes
            elif step.name == "if_else":
                assert where is None and len(step.operation.blocks) == 1, "a condition is nested"
                bit, value = step.operation.condition
                self.run(step.operation.blocks[0], qubits, self.bits[bit] == value)
            elif not step.is_standard_gate():
                self.run(step.operation.definition, qubits, where)
            else:
                self.cx += (step.name in ("cx", "cz")) * (1 if where is None else where)
                self.apply(
                    step, qubits, np.ones(len(self.basis), bool) if where is None else where[self.history]
                )

    def split(self, qubit):
        pairs, self.history = np.unique(2 * self.history + (self.basis >> qubit & 1), return_inverse=True)
        self.bits = {bit: values[pairs // 2] for bit, values in self.bits.items()}
        self.cx = self.cx[pairs // 2]
        return pairs % 2

    def apply(self, step, qubits, on):
        first, last = (self.basis >> qubit & 1 for qubit in (qubits[0], qubits[-1]))
        if step.name in ("x", "cx"):
            self.basis ^= (on & (first | (step.name == "x"))) << qubits[-1]
        elif step.name == "cz":
            self.amplitudes *= 1 - 2 * (on & first & last)
        elif abs(step.matrix[0, 1]) < 1e-15:
            self.amplitudes *= np.where(on, step.matrix.diagonal()[last], 1)
        else:
            (qubit,) = qubits
            keys, place = np.unique(
                (self.history << 40 | self.basis & ~(1 << qubit))[on], return_inverse=True
            )
            pairs = np.zeros((2, len(keys)), complex)
            pairs[last[on], place] = self.amplitudes[on]
            keys = np.concatenate([(self.history << 40 | self.basis)[~on], keys, keys | 1 << qubit])
            amplitudes = np.concatenate([self.amplitudes[~on], (step.matrix @ pairs).ravel()])
            live = abs(amplitudes) > 1e-14
            (self.history, self.basis), self.amplitudes = np.divmod(keys[live], 1 << 40), amplitudes[live]


def distribution(circuit, start):
    """Of the register `c`, as integers, from a state given by its nonzero amplitudes."""
    assert circuit.num_qubits <= 40
    state = _Histories(start)
    state.run(circuit, range(circuit.num_qubits))
    (register,) = (register for register in circuit.cregs if register.name == "c")
    values = sum(state.bits[bit] << place for place, bit in enumerate(register))
    found = Counter()
    for value, amplitude in zip(values[state.history].tolist(), state.amplitudes.tolist()):
        found[value] += abs(amplitude) ** 2
    return found


def most_cx(circuit, start):
    state = _Histories(start)
    state.run(circuit, range(circuit.num_qubits))
    return state.cx.max()


def random_case(circuit, seed=0):
    """A superposition of all permutations, and the definition's distribution for it."""
    manifest, rng = parse_manifest(circuit.manifest, "the manifest"), Random(seed)
    n, start, amplitudes = manifest.n, {}, Counter()
    for g in permutations(range(n)):
        amplitude = rect(factorial(n) ** -0.5, rng.uniform(0, tau))
        start[pack(manifest.input, group_values(manifest.input, g, manifest.transversal))] = amplitude
        for words, value in fourier(g).items():
            amplitudes[words] += amplitude * value
    expected = Counter()
    for (left, right), amplitude in amplitudes.items():
        values = {"left": left, "right": right, "shape": [left.count(row) for row in range(n)]}
        basis = pack(manifest.output, {key: values[key] for key in manifest.output})
        expected[sum((basis >> q & 1) << bit for bit, q in enumerate(manifest.measured))] += (
            abs(amplitude) ** 2
        )
    return start, expected


def distance(found, expected):
    return sum(abs(found[key] - expected[key]) for key in {*found, *expected}) / 2
