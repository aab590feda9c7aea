"""Physical qubits and run time on a surface code, from QDK's resource estimator."""

import io
from collections.abc import Mapping
from contextlib import redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from ...cost.counts import Counts
from ...support.errors import InputError
from ...support.extras import require

DEFAULT_ERROR_BUDGET = 1e-3
# QDK's own ranges stop at 25, which is too little from about n = 50.
_DISTANCES = list(range(3, 100, 2))
_FACTORY_DISTANCES = list(range(3, 52, 2))
_MOST_OPERATIONS = 10**10


class QubitModel(NamedTuple):
    gate_ns: int
    measurement_ns: int
    error: float
    t_error: float


# Beverland et al.'s gate-based qubits, under the names that QDK gave them.
QUBIT_MODELS = {
    "qubit_gate_ns_e3": QubitModel(50, 100, 1e-3, 1e-3),
    "qubit_gate_ns_e4": QubitModel(50, 100, 1e-4, 1e-4),
    "qubit_gate_us_e3": QubitModel(100_000, 100_000, 1e-3, 1e-6),
    "qubit_gate_us_e4": QubitModel(100_000, 100_000, 1e-4, 1e-6),
}


def require_estimator() -> Any:
    return require("qdk.qre", "qdk")


def ccz_count(counts: Counts) -> int:
    """ANDs and Toffolis, and those uncomputations that are not measurements."""
    return counts.toffoli + counts.and_uncomputations - counts.measurements


def physical_cost(qubits: int, counts: Counts, readouts: int, model: str, budget: float) -> dict[str, Any]:
    """Of a Clifford+T circuit with `readouts` measurements that undo no AND, and error `budget`."""
    operations = {
        "tCount": counts.lone_t_gates,
        "cczCount": ccz_count(counts),
        "measurementCount": max(counts.measurements + readouts, 1),
    }
    # QDK's clock is 64 bits of nanoseconds. Errors and times add up over equal slices, which fit in it.
    slices = -(-sum(operations.values()) // _MOST_OPERATIONS)
    one_slice = {name: -(-count // slices) for name, count in operations.items()}
    machines = _machines({"numQubits": qubits, **one_slice}, QUBIT_MODELS[model], budget / slices)
    if not machines:
        raise InputError(
            f"QDK finds no surface code on {model} that fails with a chance below {budget:g}; "
            "raise --error-budget"
        )
    best = min(machines, key=lambda machine: (machine.qubits * machine.runtime, machine.qubits))
    qre = require_estimator()
    code = best.source[qre.instruction_ids.LATTICE_SURGERY].instruction
    return {
        "physical_qubits": best.qubits,
        "runtime_seconds": best.runtime * slices / 1e9,
        "code_distance": code[qre.property_keys.DISTANCE],
        "qubit_model": model,
        "error_budget": budget,
    }


def _machines(logical: Mapping[str, int], model: QubitModel, budget: float) -> list[Any]:
    """The Pareto front of QDK's estimates, in qubits and run time."""
    qre, models = require_estimator(), require("qdk.qre.models", "qdk")
    counts = require("qdk.estimator", "qdk").LogicalCounts(dict(logical))
    # QDK would keep its factories in the home directory, and it prints why a search found nothing.
    with TemporaryDirectory() as folder, redirect_stdout(io.StringIO()):
        factories = models.RoundBasedFactory.q(
            code_query=models.SurfaceCode.q(distance=_FACTORY_DISTANCES),
            cache_dir=Path(folder),
            use_cache=False,
        )
        return list(
            qre.estimate(
                require("qdk.qre.application", "qdk").QSharpApplication(counts),
                _architecture(model),
                models.SurfaceCode.q(distance=_DISTANCES) * factories,
                # No rotation is left, so one price for them is enough.
                qre.PSSPC.q(num_ts_per_rotation=20, ccx_magic_states=False) * qre.LatticeSurgery.q(),
                max_error=budget,
            )
        )


def _architecture(model: QubitModel) -> Any:
    """QDK's `GateBased` cannot give T gates an error rate of their own."""
    qre = require_estimator()
    ids = qre.instruction_ids
    gates = [
        (ids.H, 1, model.gate_ns, model.error),
        (ids.CNOT, 2, model.gate_ns, model.error),
        (ids.MEAS_Z, 1, model.measurement_ns, model.error),
        (ids.T, 1, model.gate_ns, model.t_error),
    ]

    class Hardware(qre.Architecture):  # type: ignore[misc, name-defined]
        def provided_isa(self, ctx: Any) -> Any:
            return ctx.make_isa(
                *(
                    ctx.add_instruction(gate, encoding=qre.PHYSICAL, arity=arity, time=ns, error_rate=error)
                    for gate, arity, ns, error in gates
                )
            )

    return Hardware()
