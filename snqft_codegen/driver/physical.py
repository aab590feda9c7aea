"""The physical estimate of any build."""

from typing import Any

from ..interop.qdk.physical import QUBIT_MODELS, ccz_count, physical_cost, require_estimator
from ..ir.nodes import Measure
from ..support.errors import InputError
from ..support.numeric import as_number
from .build import Build
from .options import one_of


def require_estimable(qubit_model: object, error_budget: object) -> float:
    one_of("qubit_model", qubit_model, list(QUBIT_MODELS))
    budget = as_number(error_budget)
    if budget is None or budget.imag or not 0 < budget.real < 1:
        raise InputError(f"--error-budget must be above 0 and below 1, not {error_budget!r:.40}")
    require_estimator()
    return budget.real


def physical_estimate(
    asked: Build, qubit_model: str, error_budget: float, uncompute: str = "measure"
) -> dict[str, Any]:
    """Of the circuit that an error-corrected machine would run, whichever gate set was asked for."""
    error_budget, options = require_estimable(qubit_model, error_budget), asked.options
    changes = {"gate_set": "clifford+t", "uncompute": uncompute}
    if options.angles == "classical" and not options.semiclassical:
        changes["angles"] = "table"  # under Clifford+T only a semiclassical program can compute its angles
    is_that = all(getattr(options, name) == value for name, value in changes.items())
    circuit = asked if is_that else asked.changed(**changes)
    qubits, counts = circuit.root.qubits, circuit.counts
    readouts = sum(isinstance(op, Measure) for op in circuit.main.body)
    flags = f"--gate-set clifford+t --uncompute {uncompute}"
    return {
        "physical_circuit": f"{flags} --semiclassical" if options.semiclassical else flags,
        "logical_qubits": qubits,
        "logical_t": counts.t_gates,
        "logical_ccz": ccz_count(counts),
        **physical_cost(qubits, counts, readouts, qubit_model, error_budget),
    }
