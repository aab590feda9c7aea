"""`counts` on the results of the very Qiskit circuit that was compiled."""

import json

import pytest
from qiskit import ClassicalRegister, QuantumCircuit, transpile
from qiskit.circuit import Clbit
from qiskit.primitives import StatevectorSampler
from qiskit.providers.basic_provider import BasicSimulator

import snqft_codegen as snqft

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def sampled(circuit):
    return StatevectorSampler().run([circuit], shots=3).result()


def on_a_backend(circuit):
    return BasicSimulator().run(circuit, shots=3).result()


def saved_by_ibm(circuit):
    data = {
        name: {"samples": [hex(int(bits, 2)) for bits in array.get_bitstrings()], "num_bits": array.num_bits}
        for name, array in sampled(circuit)[0].data.items()
    }
    return json.dumps({"results": [{"data": data}]}, indent=1)


def two_registers(first, second):
    """They read 001 and 10. The first is as wide as the qubits are many, but not in their order."""
    circuit = QuantumCircuit(3)
    circuit.add_register(ClassicalRegister(3, first), ClassicalRegister(2, second))
    circuit.x(2)
    circuit.measure([2, 0, 1, 0, 2], range(5))
    return circuit


@pytest.mark.parametrize("run", [sampled, on_a_backend, saved_by_ibm])
def test_measure_all_whose_swap_the_transpiler_removed(run):
    circuit = QuantumCircuit(3)
    circuit.x(0)
    circuit.swap(0, 2)
    circuit.measure_all()
    circuit = transpile(circuit, basis_gates=["cx", "x"], optimization_level=2)
    assert "cx" not in circuit.count_ops()
    program = snqft.compile(circuit)
    assert program.counts(run(circuit), "meas") == program.counts(run(circuit)) == {"100": 3}


@pytest.mark.parametrize("run", [sampled, on_a_backend, saved_by_ibm])
@pytest.mark.parametrize("names", [("a", "b"), ("meas", "b"), ("meas", "c"), ("c", "meas")], ids=str)
def test_several_registers(run, names):
    circuit = two_registers(*names)
    program, result = snqft.compile(circuit), run(circuit)
    assert [program.counts(result, name) for name in names] == [{"001": 3}, {"10": 3}]
    if run is saved_by_ibm:
        with pytest.raises(snqft.InputError, match="keep each register apart"):
            program.counts(result, names)
    else:
        assert program.counts(result, names[::-1]) == {("10", "001"): 3}
        assert program.counts(result) == {"10001": 3}


def test_registers_stay_paired_shot_by_shot():
    circuit = QuantumCircuit(2)
    circuit.add_register(ClassicalRegister(1, "a"), ClassicalRegister(1, "b"))
    circuit.h(0)
    circuit.cx(0, 1, ctrl_state=0)
    circuit.measure([0, 1], [0, 1])
    result = StatevectorSampler(seed=1).run([circuit], shots=40).result()
    a = result[0].data.a.get_counts()
    assert snqft.compile(circuit).counts(result, ["a", "b"]) == {("0", "1"): a["0"], ("1", "0"): a["1"]}


def test_a_register_of_zeros_is_not_passed_over():
    circuit = QuantumCircuit(2)
    circuit.add_register(ClassicalRegister(1, "c"), ClassicalRegister(1, "meas"))
    circuit.x(1)
    circuit.measure([0, 1], [0, 1])
    assert snqft.compile(circuit).counts(saved_by_ibm(circuit), "c") == {"0": 3}


def test_a_bit_that_the_sampler_left_out_is_not_read_as_zero():
    circuit = two_registers("meas", "b")
    circuit.add_bits([Clbit()])
    circuit.measure(2, 5)
    program, result = snqft.compile(circuit), sampled(circuit)
    assert program.counts(result, "b") == {"10": 3}
    with pytest.raises(snqft.InputError, match="keep each register apart"):
        program.counts(result)


def test_a_transform_has_no_meas_of_its_own_so_that_holds_its_qubits():
    fourier = snqft.generate(3, permutation="213")
    circuit = fourier.to_qiskit().remove_final_measurements(inplace=False)
    circuit.measure_all()
    own, added = (
        StatevectorSampler(seed=1).run([c], shots=60).result() for c in (fourier.to_qiskit(), circuit)
    )
    assert fourier.counts(added).keys() == fourier.counts(own).keys()
    assert fourier.score(added)["invalid"] == 0
