"""Run IR on the product's simulator without a file in between, for tests of single routines."""

from snqft_codegen.passes.pipeline import Pipeline, passes_for
from snqft_codegen.passes.target import Target
from snqft_codegen.simulation.from_ir import listing_of
from snqft_codegen.simulation.runner import Runner
from snqft_codegen.simulation.state import SparseState


def lower(sub, optimize="gates", check=True):
    return Pipeline(passes_for(Target(optimize)), check).lower(sub)


def run_states(listing, states):
    branches = [(run, basis, value) for run, state in enumerate(states) for basis, value in state.items()]
    sparse = SparseState(listing.qubits, branches)
    Runner().run(listing, sparse)
    results = [{} for _ in states]
    for run, basis, amplitude in sparse.branches():
        results[run][basis] = amplitude
    return results


def basis_of(sub, values):
    return sum(value << param.qubits.start for param, value in zip(sub.params, values, strict=True))


def run_classical(sub, inputs, optimize="gates"):
    """The parameters' values afterwards. Fails on a phase, a superposition or a dirty ancilla."""
    lowered = lower(sub, optimize)
    outputs = []
    for state in run_states(listing_of(lowered), [{basis_of(sub, values): 1} for values in inputs]):
        ((basis, amplitude),) = state.items()
        assert abs(amplitude - 1) < 1e-12
        assert basis >> sub.param_qubits == 0
        outputs.append(tuple(basis >> p.qubits.start & (1 << len(p.qubits)) - 1 for p in sub.params))
    return outputs
