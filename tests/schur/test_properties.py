"""The emitted files, as Qiskit and LLVM read them, have the properties that define the Schur transform."""

import math
from collections import defaultdict
from itertools import product
from random import Random

import outside
import pyqir
import pytest
from qiskit.circuit.library import get_standard_gate_name_mapping
from sympy import Rational
from sympy.physics.wigner import clebsch_gordan

import snqft_codegen as snqft

STANDARD = get_standard_gate_name_mapping()


def read_by_qiskit(schur):
    return outside.qiskit_gates(outside.load_qasm(schur.qasm3()))


def read_by_llvm(schur):
    module = pyqir.Module.from_bitcode(pyqir.Context(), schur.qir_bitcode())
    (main,) = filter(pyqir.is_entry_point, module.functions)
    for call in (step for block in main.basic_blocks for step in block.instructions):
        if isinstance(call, pyqir.Call) and call.callee.name.startswith("__quantum__qis__"):
            name, form = call.callee.name.split("__")[3:]
            gate = STANDARD[name + "dg" if form == "adj" else name]
            angles = [arg.value for arg in call.args if isinstance(arg, pyqir.FloatConstant)]
            qubits = [pyqir.ptr_id(arg) for arg in call.args[len(angles) :]]
            yield (type(gate)(*angles) if angles else gate).to_matrix(), qubits[::-1]


def columns(n, width, read, inputs):
    """For each input, the amplitudes by (T, R). They are decoded here, from the manifest alone."""
    schur, inputs = snqft.schur(n, width, measure="none"), list(inputs)
    manifest = schur.manifest
    layout = {key: [value] if key == "ones" else value for key, value in manifest["output"].items()}
    listed = sum(1 << qubit for registers in layout.values() for register in registers for qubit in register)
    starts = (outside.place(manifest["input"], systems=symbols) for symbols in inputs)
    state = {run << manifest["qubits"] | start: 1 for run, start in enumerate(starts)}
    found = {symbols: {} for symbols in inputs}
    for basis, amplitude in outside.evolve_gates(read(schur), state).items():
        run, basis = divmod(basis, 1 << manifest["qubits"])
        if abs(amplitude) > 1e-12:
            assert not basis & ~listed
            held = {
                key: tuple(sum((basis >> q & 1) << k for k, q in enumerate(r)) for r in registers)
                for key, registers in layout.items()
            }
            found[inputs[run]][tableau_of(held, n), held["right"]] = amplitude
    return found


def tableau_of(held, n):
    if "ones" in held:
        ones, low = *held["ones"], sum(held["right"])
        rows = [(0,) * (n - ones) + (1,) * (ones - low), (1,) * low]
    else:
        rows = [tuple(s for s, own in zip(held["symbols"], held["left"]) if own == row) for row in range(n)]
    return tuple(filter(None, rows))


def exchanged(sequence, j):
    return (*sequence[:j], sequence[j + 1], sequence[j], *sequence[j + 2 :])


def youngs_form(column, j):
    image = defaultdict(complex)
    for (rows, word), amplitude in column.items():
        first, second = (word[:box].count(word[box]) - word[box] for box in (j, j + 1))
        image[rows, word] += amplitude / (second - first)
        image[rows, exchanged(word, j)] += amplitude * math.sqrt(1 - (second - first) ** -2)
    return image


def gelfand_tsetlin(column, k):
    """The generator that turns one symbol k − 1 into k."""
    image = defaultdict(complex)
    for (rows, word), amplitude in column.items():

        def shifted(level, rows=rows):
            return [sum(s < level for s in row) - j for j, row in enumerate((*rows, *[()] * level)[:level])]

        for i, row in enumerate(rows):
            if k - 1 not in row:
                continue
            own = shifted(k)[i]
            above = math.prod(x - own + 1 for x in shifted(k + 1)) * math.prod(
                x - own for x in shifted(k - 1)
            )
            if above:
                below = math.prod((x - own + 1) * (x - own) for x in shifted(k) if x != own)
                place = sum(symbol < k for symbol in row) - 1
                raised = (*rows[:i], (*row[:place], k, *row[place + 1 :]), *rows[i + 1 :])
                image[raised, word] += amplitude * math.sqrt(-above / below)
    return image


def raised(symbols, k):
    return [(*symbols[:j], k, *symbols[j + 1 :]) for j, symbol in enumerate(symbols) if symbol == k - 1]


@pytest.mark.parametrize("read", [read_by_qiskit, read_by_llvm])
@pytest.mark.parametrize(("n", "width", "samples"), [(4, 2, None), (8, 1, None), (6, 2, 2), (5, 3, 3)])
def test_the_defining_properties(n, width, samples, read):
    rng, d = Random(1), 2**width
    inputs = list(product(range(d), repeat=n))
    inputs = rng.sample(inputs, samples) if samples else inputs
    highest = [
        tuple(row for row, length in enumerate(shape) for _ in range(length))
        for shape in snqft.partitions(n)
        if len(shape) <= d
    ]
    needed = {*inputs, *highest, *(exchanged(x, j) for x in inputs for j in range(n - 1))}
    found = columns(n, width, read, needed.union(*(raised(x, k) for x in inputs for k in range(1, d))))
    for x in inputs:
        assert outside.distance(found[x], {}) == pytest.approx(1, abs=1e-10)
        for j in range(n - 1):
            assert outside.distance(found[exchanged(x, j)], youngs_form(found[x], j)) < 1e-10
        for k in range(1, d):
            total = defaultdict(complex)
            for labels, amplitude in (term for y in raised(x, k) for term in found[y].items()):
                total[labels] += amplitude
            assert outside.distance(total, gelfand_tsetlin(found[x], k)) < 1e-10
    for x in highest:
        amplitude = found[x][tuple((row,) * x.count(row) for row in range(x[-1] + 1)), x]
        assert amplitude.real > 0.01 and abs(amplitude.imag) < 1e-10


def test_qubits_are_coupled_by_clebsch_gordan_coefficients():
    half = Rational(1, 2)
    for symbols, column in columns(6, 1, read_by_llvm, product((0, 1), repeat=6)).items():
        assert outside.distance(column, {}) == pytest.approx(1)
        for (_, word), amplitude in column.items():
            due, spin, total = 1, 0, 0
            for symbol, row in zip(symbols, word):
                own, coupled = half - symbol, spin + half - row
                due *= float(clebsch_gordan(spin, half, coupled, total, own, total + own))
                spin, total = coupled, total + own
            assert amplitude == pytest.approx(due, abs=1e-10)
