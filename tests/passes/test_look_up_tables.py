"""Looked-up angles, against the state that the table defines."""

import math

import outside
import pytest
import simulate
from qiskit import QuantumCircuit

import snqft_codegen as snqft
from snqft_codegen.blocks.tableau_superposition import TableauSuperposition, all_tableaux
from snqft_codegen.cost.totals import error_bound
from snqft_codegen.ir.builder import Builder
from snqft_codegen.passes.pipeline import Pipeline, passes_for
from snqft_codegen.passes.target import Target
from snqft_codegen.simulation.from_ir import listing_of


def equal_superposition(shape):
    words = [int(snqft.encode_tableau(rows), 2) for rows in snqft.tableaux(shape)]
    return dict.fromkeys(words, len(words) ** -0.5)


def by_tables(shape):
    """The block has another circuit for so few tableaux, which has no table."""
    return TableauSuperposition(sum(shape), shape).tagged(all_tableaux(shape))


def lowered(shape, bits, optimize="gates"):
    return Pipeline(passes_for(Target(optimize, table_bits=bits))).lower(by_tables(shape))


@pytest.mark.parametrize(("bits", "optimize"), [(5, "gates"), (30, "gates"), (12, "qubits")])
def test_the_state_is_within_the_bound(bits, optimize):
    root = lowered((4, 3, 2), bits, optimize)
    (state,) = simulate.run_states(listing_of(root), [{0: 1}])
    assert (
        error_bound(root) / 100 < outside.distance(state, equal_superposition((4, 3, 2))) <= error_bound(root)
    )


def test_the_inverse_clears_the_workspace_for_another_shape():
    source = by_tables((4, 3, 2))
    c = Builder("backwards", "")
    c.call(source, c.updates("word", source.param_qubits), inverse=True)
    root = Pipeline(passes_for(Target(table_bits=30))).lower(c.finish())
    (state,) = simulate.run_states(listing_of(root), [equal_superposition((7, 2))])
    assert error_bound(root) > 0
    assert max(state) < 1 << source.param_qubits and abs(state.get(0, 0)) <= error_bound(root)


@pytest.mark.slow
def test_a_clifford_t_file_is_within_its_bound():
    snqft.tableau_superposition((4, 3, 2)).append_to(circuit := QuantumCircuit())
    program = snqft.compile(circuit, gate_set="clifford+t", synthesis="gradient", epsilon=0.9)
    assert "prepare_one_of" in program.qasm3()
    state = snqft.amplitudes(QuantumCircuit.from_qasm_str(program.qasm2()))
    state = {int(bits, 2): amplitude for bits, amplitude in state.items()}
    overlap = sum(value * state.get(word, 0) for word, value in equal_superposition((4, 3, 2)).items())
    assert math.sqrt(2 - 2 * abs(overlap)) <= program.cost.error_bound <= 0.45
