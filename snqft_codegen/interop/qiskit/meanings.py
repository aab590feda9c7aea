"""Circuits for the gates of Qiskit's library that mean something apart from their definitions.

Qiskit finds some definitions numerically, and those can be far off. Others use no ancillas, and so take many
rotations where a few ANDs would do. Each function here yields the right circuits that it knows for a gate.
"""

import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from math import pi
from typing import Any

import numpy as np
from qiskit.circuit import ControlledGate, library
from qiskit.synthesis.linear import check_invertible_binary_matrix

from ...arithmetic.constants import increment
from ...ir.nodes import bits_of
from ...support.errors import InputError
from .blocks import BlockGate
from .definitions import FAILURES, checked, evolved, generic_state, is_as_made, is_near, remade
from .diagonals import from_blocks, from_phases
from .matrices import Matrix, from_columns, from_state
from .phased import Phased, PhasedBuilder, controlled, power

# A dense matrix becomes about 4^n rotations. Past this, Qiskit's shorter synthesis may round it a little.
MAX_MATRIX_QUBITS, _ROUNDED_MATRIX = 6, 1e-6
_MAX_TRIED_STATE_QUBITS = 10  # checking a definition takes about 4^n steps
_ONE = np.ones(1, np.complex128)

Read = Callable[[Any], Phased]  # reads a gate or a circuit, with any block in it taken as plain gates


def circuits_for(gate: Any, read: Read) -> list[Phased]:
    """Empty where only the definition says what the gate does, as for a user's subclass or after an edit."""
    meaning = _MEANINGS.get(getattr(gate, "base_class", None))
    if meaning is None or isinstance(getattr(gate, "base_gate", None), BlockGate):
        return []
    # Qiskit's `Operator` takes a unitary's matrix, whatever its definition.
    return list(meaning(gate, read)) if meaning is _unitary or is_as_made(gate) else []


def initial_states(gate: Any, read: Read) -> Iterator[Phased]:
    """For `Initialize`, whose qubits are 0, so that any unitary with the right first column will do."""
    state = _normalised(gate.params)
    yield from from_state(state)
    if gate.num_qubits <= _MAX_TRIED_STATE_QUBITS:
        definition = checked(library.StatePreparation(state), _ONE, state)
        if definition is not None:
            yield read(definition)


def lists_amplitudes(gate: Any) -> bool:
    """A label or a number has fewer parameters than amplitudes, and an exact definition."""
    return bool(len(gate.params) == 1 << gate.num_qubits)


def _normalised(amplitudes: Any) -> Matrix:
    state = np.array(amplitudes, np.complex128)
    return np.asarray(state / np.linalg.norm(state))


def _preparation(gate: Any, read: Read) -> Iterator[Phased]:
    """A right definition is kept, since it also says what becomes of states other than all zeros.

    An inverse is judged by the forward gate, so that the two always undo each other.
    """
    if lists_amplitudes(gate):
        state = _normalised(gate.params)
        definition = checked(library.StatePreparation(gate.params), _ONE, state)
        for forward in [read(definition)] if definition is not None else from_state(state):
            yield power(forward, -1) if gate._inverse else forward


def _isometry(gate: Any, read: Read) -> Iterator[Phased]:
    """As for a state, a right definition is kept. It leaves the gate's ancillas idle."""
    columns = gate.iso_data
    bare, state = library.Isometry(columns, 0, 0, gate._epsilon), generic_state(columns.shape[1])
    if (definition := checked(bare, state, columns @ state)) is not None:
        circuits = [read(definition)]
    else:
        _warn_of_inverse(bare, state, columns @ state)
        circuits = list(from_state(columns[:, 0])) if len(state) == 1 else [from_columns(columns)]
    for circuit in circuits:
        c = PhasedBuilder(gate.num_qubits)
        c.apply(circuit, c.qubits[: bare.num_qubits])
        yield c.phased()


def _warn_of_inverse(gate: Any, state: Matrix, image: Matrix) -> None:
    """The plain inverse of this gate is the definition backwards, with nothing left to check it against."""
    if checked(gate, state, image, _ROUNDED_MATRIX) is None:
        warnings.warn(
            f"Qiskit's definition of this {gate.name} is wrong, so it was built from its matrix. Qiskit's "
            "inverse() of it is wrong too, and cannot be put right; use inverse(annotated=True)",
            stacklevel=1,
        )


def _unitary(gate: Any, read: Read) -> Iterator[Phased]:
    matrix = gate.to_matrix()
    if np.count_nonzero(matrix) == len(matrix) == np.count_nonzero(matrix.diagonal()):
        yield from from_phases(np.angle(matrix.diagonal()))
    elif gate.num_qubits == 1:
        yield from_blocks(matrix[None])
    else:
        state = generic_state(len(matrix))
        if gate.num_qubits <= MAX_MATRIX_QUBITS:
            yield from_columns(matrix)
            if (definition := checked(gate, state, matrix @ state)) is not None:
                yield read(definition)
        else:
            definition = checked(gate, state, matrix @ state, _ROUNDED_MATRIX)
            yield from_columns(matrix) if definition is None else read(definition)


def _diagonal(gate: Any, _: Read) -> Iterator[Phased]:
    return from_phases(np.angle(np.array(gate.params, np.complex128)))


def _multiplexer(gate: Any, read: Read) -> Iterator[Phased]:
    """Qiskit drops the controls on which the blocks do not depend, and counts the rest from the top."""
    simplified, kept = gate.simp_contr
    controls = sorted(gate.num_qubits - k for k in kept) if simplified else range(1, gate.num_qubits)
    c, blocks = PhasedBuilder(gate.num_qubits), np.array(gate.params, np.complex128)
    c.apply(from_blocks(blocks), (0, *controls))
    values = np.arange(1 << gate.num_qubits - 1)
    chosen = sum(((values >> qubit - 1 & 1) << k for k, qubit in enumerate(controls)), 0 * values)
    state = generic_state(1 << gate.num_qubits)
    image = (blocks[chosen] @ state.reshape(-1, 2, 1)).ravel()
    if gate.up_to_diagonal:
        # The user may count on the very diagonal that Qiskit leaves out.
        with suppress(*FAILURES):
            if is_near(np.abs(evolved(definition := remade(gate).definition, state)), np.abs(image)):
                yield read(definition)
                return
    elif (definition := checked(gate, state, image)) is not None:
        yield read(definition)
    else:
        _warn_of_inverse(gate, state, image)
    yield c.phased()


def _controlled(gate: Any, read: Read) -> Iterator[Phased]:
    count, c = gate.num_ctrl_qubits, PhasedBuilder(gate.num_qubits - gate.num_ctrl_qubits)
    try:
        base = read(gate.base_gate)
    except InputError:
        return  # Qiskit may have bound the parameters in the definition alone
    # Only `MCMTGate` has room for more than one copy of its base gate.
    width = base.sub.qubits
    for start in range(0, len(c.qubits), width) if width else [0]:
        c.apply(base, c.qubits[start : start + width])
    yield controlled(base if width == len(c.qubits) else c.phased(), count, gate.ctrl_state)

    if gate.base_gate.base_class in (library.PhaseGate, library.U1Gate) and len(c.qubits) == 1:
        c = PhasedBuilder(gate.num_qubits)
        with c.matching(c.qubits[:count], gate.ctrl_state):
            c.phase_if(c.qubits, float(gate.params[0]))
        yield c.phased()

    # With few controls, Qiskit's circuit may take fewer gates than the ANDs.
    if gate.num_qubits <= MAX_MATRIX_QUBITS and hasattr(gate.base_gate, "__array__"):
        image = _action(gate)
        if (definition := checked(gate, generic_state(len(image)), image)) is not None:
            yield read(definition)


def _action(gate: Any) -> Matrix:
    """What a controlled gate makes of the generic state, by the matrix of its base gate."""
    matrix = gate.base_gate.to_matrix()
    image = generic_state(1 << gate.num_qubits).reshape(-1, 1 << gate.num_ctrl_qubits)
    while len(matrix) < len(image):
        matrix = np.kron(matrix, gate.base_gate.to_matrix())
    image[:, gate.ctrl_state] = matrix @ image[:, gate.ctrl_state]
    return image.ravel()


def _conjugate(gate: Any, _: Read) -> Iterator[Phased]:
    """A simpler gate in another basis, so that a control need not touch the change of basis."""
    c = PhasedBuilder(gate.num_qubits)
    match gate.base_class:
        case library.SwapGate:
            with c.conjugated(c.cx, 0, 1):
                c.cx(1, 0)
        case library.YGate:
            with c.conjugated(c.gate, "sdg", 0):
                c.x(0)
        case library.RXGate:
            with c.conjugated(c.rotate, "rz", 0, pi / 2):
                c.rotate("ry", 0, float(gate.params[0]))
        case _:
            with c.conjugated(c.gate, "h", 0):
                c.gate("s" if gate.base_class is library.SXGate else "sdg", 0)
    yield c.phased()


def _linear(gate: Any, read: Read) -> Iterator[Phased]:
    """Qiskit takes a singular matrix, and defines it as some other function."""
    if not check_invertible_binary_matrix(gate.linear):
        raise InputError(f"the matrix of {gate.name} is not invertible modulo 2, so no circuit computes it")
    yield read(remade(gate).definition)


def _weighted_sum(gate: Any, _: Read) -> Iterator[Phased]:
    """Qiskit gives it no definition, since its own circuit needs ancillas."""
    c = PhasedBuilder(gate.num_qubits)
    total = c.qubits[gate.num_state_qubits :]
    if len(gate.params) != gate.num_state_qubits or any(w < 0 or w != int(w) for w in gate.params):
        raise InputError(f"{gate.name} needs one whole weight of 0 or more for each qubit that it sums")
    for qubit, weight in zip(c.qubits, gate.params):
        with c.when(qubit):
            for lowest in bits_of(total, int(weight)):
                increment(c, c.qubits[lowest:])
    yield c.phased()


def _product(gate: Any, read: Read) -> Iterator[Phased]:
    """Qiskit's definition adds in the Fourier basis, by rotations."""
    c, width = PhasedBuilder(gate.num_qubits), gate.num_state_qubits
    for i in range(width):
        for j in range(min(width, gate.num_result_qubits - i)):
            with c.when(i, width + j):
                increment(c, c.qubits[2 * width + i + j :])
    yield c.phased()
    yield read(remade(gate).definition)


_MEANINGS: dict[Any, Callable[[Any, Read], Iterator[Phased]]] = {
    library.StatePreparation: _preparation,
    library.Isometry: _isometry,
    library.UnitaryGate: _unitary,
    library.DiagonalGate: _diagonal,
    library.UCGate: _multiplexer,
    library.LinearFunction: _linear,
    library.WeightedSumGate: _weighted_sum,
    library.MultiplierGate: _product,
    **dict.fromkeys(
        (library.SwapGate, library.YGate, library.RXGate, library.SXGate, library.SXdgGate), _conjugate
    ),
    **dict.fromkeys((ControlledGate, library.MCMTGate, library.MCPhaseGate, library.MCU1Gate), _controlled),
    **dict.fromkeys((library.MCXGate, library.C3XGate, library.C4XGate, library.C3SXGate), _controlled),
}
