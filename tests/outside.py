"""Amplitudes by way of other people's software, and the definition in the same form.

A state is a dict from basis state (qubit 0 least significant) to amplitude.
"""

import json
import math
import re

import numpy as np
from reference_grammar import parse

from snqft_codegen.symmetric.fourier import fourier
from snqft_codegen.symmetric.permutations import to_digits
from snqft_codegen.symmetric.tableaux import shape_of

_CX = {True: np.eye(4)[[0, 1, 3, 2]], False: np.eye(4)[[0, 3, 2, 1]]}  # by whether the control comes first


def place(layout, **values):
    """Written apart from the product's own packing, from the manifest's documentation."""
    basis = 0
    for key, numbers in values.items():
        for register, number in zip(layout[key], numbers):
            assert number < 1 << len(register)
            basis |= sum(1 << qubit for bit, qubit in enumerate(register) if number >> bit & 1)
    return basis


def holding(manifest, g):
    if "images" in manifest["input"]:
        return place(manifest["input"], images=g)
    return place(manifest["input"], digits=to_digits(g, manifest["transversal"]))


def start_of(manifest, g):
    """The basis state that a file's own preparation of the identity turns into g."""
    return holding(manifest, g) ^ holding(manifest, tuple(range(len(g))))


def definition(manifest, g):
    layout, state = manifest["output"], {}
    for (left, right), amplitude in fourier(tuple(g)).items():
        shape = place(layout, shape=shape_of(left)) if "shape" in layout else 0
        state[place(layout, left=left, right=right) | shape] = amplitude
    return state


def distance(first, second):
    return math.hypot(*(abs(first.get(basis, 0) - second.get(basis, 0)) for basis in {*first, *second}))


def total_variation(first, second):
    return sum(abs(first.get(key, 0) - second.get(key, 0)) for key in {*first, *second}) / 2


def unrolled(circuit):
    from qiskit import transpile

    circuit = circuit.remove_final_measurements(inplace=False)
    return transpile(circuit, basis_gates=["cx", "u"], optimization_level=0)


def load_qasm(text):
    """As `qasm3.loads`, with the same grammar and importer, but in ANTLR's six times faster mode."""
    from qiskit_qasm3_import import convert

    return convert(parse(text))


def gates_of(circuit, wires):
    """In the order written. The transpiler's order leaves many ancillas in superposition at once."""
    assert circuit.global_phase == 0
    for instruction in circuit.data:
        qubits = [wires[circuit.find_bit(qubit).index] for qubit in instruction.qubits]
        if instruction.is_standard_gate():
            yield instruction, qubits
        elif instruction.name != "measure":
            yield from gates_of(instruction.operation.definition, qubits)


def evolve(circuit, state):
    """A Qiskit circuit's action, by Qiskit's own gate matrices."""
    return evolve_gates(qiskit_gates(circuit), state)


def qiskit_gates(circuit):
    for instruction, qubits in gates_of(circuit, range(circuit.num_qubits)):
        yield instruction.matrix, qubits[::-1]


def evolve_gates(gates, state):
    """A plain sparse simulator for up to 63 qubits.

    A gate is a matrix and its qubits, most significant first: any one-qubit gate, or CX either way up.
    """
    basis = np.array(list(state), np.int64)
    amplitudes = np.array(list(state.values()), complex)
    for matrix, qubits in gates:
        if len(qubits) == 2:
            control, target = qubits if matrix[1, 1] else qubits[::-1]
            assert (matrix == _CX[control == qubits[0]]).all()
            basis = basis ^ (basis >> control & 1) << target
            continue
        (qubit,) = qubits
        rest, position = np.unique(basis & ~(1 << qubit), return_inverse=True)
        pairs = np.zeros((2, len(rest)), complex)
        pairs[basis >> qubit & 1, position] = amplitudes
        amplitudes = (matrix @ pairs).ravel()
        live = abs(amplitudes) > 1e-13
        basis, amplitudes = np.concatenate([rest, rest | 1 << qubit])[live], amplitudes[live]
    return dict(zip(basis.tolist(), amplitudes.tolist()))


def qdk_state(qasm):
    from qdk import openqasm, qsharp

    qsharp.init()
    openqasm.import_openqasm(qasm, program_type=openqasm.ProgramType.Fragments)
    dump = qsharp.dump_machine()
    return {int(f"{basis:0{dump.qubit_count}b}"[::-1], 2): dump[basis] for basis in dump}


def qirrunner_lines(program, **options):
    import qirrunner

    lines = []
    qirrunner.run_bytes(program, output_fn=lambda output: lines.append(str(output)), **options)
    return "\n".join(lines)


def qirrunner_state(bitcode):
    """The state at the end of a program that measures nothing."""
    import pyqir

    text = str(pyqir.Module.from_bitcode(pyqir.Context(), bitcode))
    text = text.replace(
        "  ret i64 0", "  call void @__quantum__qis__dumpmachine__body(ptr null)\n  ret i64 0"
    )
    text += "\ndeclare void @__quantum__qis__dumpmachine__body(ptr)\n"
    output = qirrunner_lines(pyqir.Module.from_ir(pyqir.Context(), text).bitcode)
    pairs = re.findall(r"\|(\d+)⟩: (\S+?)i", output[output.index("STATE") :])
    # qirrunner prints a negative zero as "+-0".
    return {int(basis): complex(amplitude.replace("+-", "-") + "j") for basis, amplitude in pairs}


def qirrunner_shots(program, shots):
    """Each shot's bits, result 0 first."""
    output = qirrunner_lines(program, shots=shots, rng_seed=1)
    return [list(map(int, re.findall(r"OUTPUT\tRESULT\t(\d)", shot))) for shot in output.split("START")[1:]]


def read_json(path):
    return json.loads(path.read_text())
