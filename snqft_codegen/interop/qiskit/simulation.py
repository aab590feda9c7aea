"""A Qiskit circuit on the sparse simulator, by way of the IR and the compiler's passes."""

import cmath
import math
from itertools import product
from typing import Any

from ...passes.pipeline import Pipeline, passes_for
from ...passes.target import Target
from ...simulation.from_ir import listing_of
from ...simulation.gradient import unwrap
from ...simulation.listing import Listing
from ...simulation.runner import Runner
from ...simulation.sampling import distribution
from ...simulation.state import SparseState, TooWideError
from ...support.errors import InputError
from .importing import Imported
from .phased import TOO_LARGE
from .reading import CHECKED, SCRATCH

# A longer gradient is taken as ideal, if its preparation and clearing come this near to that.
_LONGEST_HELD_GRADIENT, _NEAR = 8, 0.1
_NEGLIGIBLE = 1e-10
# The shots in which a level with a rough lift fails are left out, up to this chance.
_MOST_DISCARDED = 0.01


def _lowered(circuit: Any) -> tuple[Listing, float, dict[int, int]]:
    """The gates, the global phase, and the qubit behind each classical bit.

    With rotations as the gate set and no optimisation, every pass keeps the global phase.
    """
    imported = Imported(circuit, as_it_stands=True)
    root = Pipeline(passes_for(Target(optimize="none")), check=False).lower(imported.as_subroutine({}))
    try:
        return listing_of(root), imported.phase, imported.qubit_of_bit
    except InputError:
        raise InputError(TOO_LARGE) from None


def probabilities(circuit: Any) -> dict[str, float]:
    listing, _, measured = _lowered(circuit)
    if not set(measured.values()) - {SCRATCH, CHECKED}:
        raise InputError("the circuit measures nothing; measure the qubits whose distribution you want")
    gradient = [circuit.find_bit(qubit).index for r in circuit.qregs if r.name == "gradient" for qubit in r]
    if len(gradient) > _LONGEST_HELD_GRADIENT and (inner := unwrap(listing, gradient)).error < _NEAR:
        found = distribution(inner.core, gradient)
    else:
        found = distribution(listing)
    if found.lost > _NEGLIGIBLE or found.discarded > _MOST_DISCARDED:
        raise InputError(
            f"with probability {found.lost + found.discarded:.2g}, a measurement inside the circuit does "
            "more than undo an AND, which cannot be followed; sample the circuit with a simulator such as Aer"
        )
    result: dict[str, float] = {}
    order = [measured.get(bit) for bit in reversed(range(circuit.num_clbits))]
    for basis, chance in found.chances.items():
        # The outcome of an erasure is a fair coin.
        bits = (
            "01" if q == SCRATCH else "0" if q is None or q == CHECKED else str(basis >> q & 1) for q in order
        )
        for key in map("".join, product(*bits)):
            result[key] = result.get(key, 0) + chance / 2 ** order.count(SCRATCH)
    return dict(sorted(result.items()))


def amplitudes(circuit: Any) -> dict[str, complex]:
    listing, phase, measured = _lowered(circuit)
    if {SCRATCH, CHECKED}.intersection(measured.values()):
        raise InputError(
            "this circuit measures to undo its ANDs, so it has no one state; use `probabilities`"
        )
    if math.isnan(phase):
        raise InputError("the circuit's global phase has unbound parameters; assign them first")
    state = SparseState(listing.qubits, [(0, 0, 1)])
    factor, width = cmath.exp(1j * phase), circuit.num_qubits
    try:
        Runner().run(listing, state)
        found = sorted((basis, amplitude) for _, basis, amplitude in state.branches())
    except TooWideError as error:
        raise InputError(f"{error}, too many to simulate") from None
    return {f"{basis | 1 << width:b}"[1:]: amplitude * factor for basis, amplitude in found}
