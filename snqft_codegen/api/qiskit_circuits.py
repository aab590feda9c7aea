"""The public functions that take a user's Qiskit circuit: compile it, or simulate it on a sparse state."""

from typing import Any, Literal, Never

from ..driver.options import Options
from ..driver.user_circuit import assemble
from ..support.errors import InputError
from .program import Program


def compile(
    circuit: Any,
    *,
    gate_set: Literal["rotations", "clifford+t"] | None = None,
    synthesis: Literal["auto", "direct", "gradient"] | None = None,
    uncompute: Literal["unitary", "measure"] | None = None,
    optimize: Literal["gates", "qubits", "depth", "volume", "none"] | None = None,
    epsilon: float | None = None,
    construction: Literal["auto", "mackey", "beals", "amplified"] | None = None,
    angles: Literal["auto", "table", "classical", "coherent"] | None = None,
    bits: int | None = None,
    prefix: str = Options.prefix,
    max_gates: int = Options.max_gates,
    semiclassical: bool = False,
    rounding: Literal["auto", "nearest", "random"] | None = None,
    **unknown: Never,
) -> Program:
    """A Qiskit circuit of blocks and standard gates, as a program to write, cost, verify or submit.

    Qubit i stays qubit i, except that the blocks' workspace is shared and cut to what is needed.

    Args:
        epsilon: the error of the whole, shared equally among the blocks that round their angles. Without it,
            the circuit has the sum of its transforms' own.
        semiclassical: each transform whose outputs are only measured or discarded measures them early.
        others: as for `generate`, and applied to every block. One not given is that of the first transform.

    >>> import snqft_codegen as sn
    >>> from qiskit import QuantumCircuit
    >>> circuit = QuantumCircuit()
    >>> group = sn.uniform_superposition(3).append_to(circuit)["group"]
    >>> registers = sn.generate(3).append_to(circuit, right=group)
    >>> circuit.measure_all()
    >>> compile(circuit).verify().status
    'ok'
    """
    given = {
        name: value for name, value in locals().items() if name in vars(Options(1)) and value is not None
    }
    for name in unknown:
        raise InputError(
            f"compile has no option {name!r}; an option that shapes a block's registers goes to `generate`"
        )
    return Program(assemble(circuit, given))


def probabilities(circuit: Any) -> dict[str, float]:
    """The exact distribution of the final measurements. Keys list every classical bit, bit 0 last.

    ANDs may be undone by measurement. A long phase gradient, in a register `gradient`, is taken as ideal.

    >>> import snqft_codegen as sn
    >>> len(probabilities(sn.uniform_superposition(3).to_qiskit()))
    6
    """
    from ..interop.qiskit import simulation as qiskit_simulation

    return qiskit_simulation.probabilities(circuit)


def amplitudes(circuit: Any) -> dict[str, complex]:
    """The nonzero amplitudes before any final measurements. Keys list every qubit, qubit 0 last.

    >>> import snqft_codegen as sn
    >>> list(amplitudes(sn.group_state(2, ["21"]).to_qiskit()))
    ['1']
    """
    from ..interop.qiskit import simulation as qiskit_simulation

    return qiskit_simulation.amplitudes(circuit)
