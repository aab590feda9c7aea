"""What follows `compile`: counts by register, the plot of costs, and `verify`."""

import pickle

import outside
import pytest
from qiskit import ClassicalRegister, QuantumCircuit
from qiskit.primitives import StatevectorSampler

import snqft_codegen as snqft


@pytest.fixture(scope="module")
def circuit():
    """The sign state of S_3, whose shape is always the column, beside a flag that reads 01."""
    circuit = QuantumCircuit(2)
    circuit.x(0)
    signs = {"123": 1, "231": 1, "312": 1, "213": -1, "132": -1, "321": -1}
    group = snqft.group_state(3, signs).append_to(circuit)["group"]
    shape = snqft.generate(3, measure="shape").append_to(circuit, right=group)["shape"]
    circuit.add_register(flag := ClassicalRegister(2, "flag"), rows := ClassicalRegister(4, "rows"))
    circuit.measure([0, 1], flag)
    circuit.measure(shape, rows)
    return circuit


@pytest.mark.parametrize("options", [{}, {"uncompute": "measure"}, {"semiclassical": True}], ids=str)
def test_qirrunners_records_by_register(circuit, options):
    program = pickle.loads(pickle.dumps(snqft.compile(circuit, **options)))
    records = outside.qirrunner_lines(program.qir_bitcode(), shots=5)
    ((bits, count),) = program.counts(records, "rows").items()
    assert (snqft.decode_shape(3, bits), count) == ((1, 1, 1), 5)
    assert program.counts(records, [circuit.cregs[1], "flag"]) == {(bits, "01"): 5}
    assert program.counts(records) == {bits + "01": 5}


def test_other_forms_of_results(circuit, tmp_path):
    program = snqft.compile(circuit)
    (saved := tmp_path / "counts.csv").write_text("outcome,count\n000101,3\n000110,1\n")
    for results in (saved, {"0001 01": 3, "0001 10": 1}, {"0x5": 3, "0x6": 1}):
        assert program.counts(results, "flag") == {"01": 3, "10": 1}
        assert program.counts(results, "rows") == {"0001": 4}
    assert program.counts({"101000": 1}, "flag", "azure") == {"01": 1}
    assert program.counts([[1, 0, 1, 0, 0, 0], [1, "Loss", 1, 0, 0, 0]], "flag") == {"01": 1, None: 1}
    with pytest.warns(UserWarning, match="decimal"):
        assert program.counts({"5": 3, "6": 1}, "flag") == {"01": 3, "10": 1}


def test_shots_of_every_qubit_and_of_registers_kept_apart():
    small = QuantumCircuit(4)
    small.add_register(a := ClassicalRegister(2, "a"), b := ClassicalRegister(1, "b"))
    small.x([1, 3])
    small.measure([3, 0, 2], [*a, *b])
    program, result = snqft.compile(small), StatevectorSampler().run([small], shots=3).result()
    assert program.counts({"1010": 3}, [a, b]) == {("01", "0"): 3}
    assert program.counts(result[0].join_data(), [a, b]) == {("01", "0"): 3}
    assert program.counts(result, a, register="a") == {"01": 3}
    with pytest.raises(snqft.InputError, match="keep each register apart"):
        program.counts(result, b, register="a")


def test_mistakes_are_named(circuit):
    with pytest.raises(snqft.InputError, match="no classical register 'shape'; it has flag, rows"):
        snqft.compile(circuit).counts({"000101": 1}, "shape")
    with pytest.raises(snqft.InputError, match="have 7 bits, but the program measures 6"):
        snqft.compile(circuit).counts({"0000101": 1})
    with pytest.raises(snqft.InputError, match="measures nothing"):
        snqft.generate(3, measure="none").counts({"0": 1})


def test_the_plot_of_a_programs_costs(circuit):
    program = snqft.compile(circuit)
    bars = snqft.plot_costs(program).axes[0].patches
    assert sum(bar.get_width() for bar in bars) == program.cost.cx
    lines = {line.get_label(): line for line in snqft.plot_costs([snqft.permute(4), program]).axes[0].lines}
    assert lines["cx"].get_xydata().tolist() == [[3, program.cost.cx], [4, snqft.permute(4).cost.cx]]


@pytest.mark.parametrize("target", ["qasm3", "qasm2", "qir", "qir-text"])
def test_verify_says_that_it_has_no_definition(circuit, target, tmp_path):
    snqft.compile(circuit, semiclassical=target in ("qasm3", "qir")).write(tmp_path / "mine", target)
    with pytest.raises(snqft.InputError, match="does not hold its definition"):
        snqft.verify(tmp_path / "mine")
