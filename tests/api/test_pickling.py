"""Circuits, blocks and programs pass between processes, and come out the same byte for byte."""

import copy
import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor

import pytest
from qiskit import QuantumCircuit

import snqft_codegen as snqft


def algorithm():
    """Blocks, a controlled transform, a gate of the user's own, and a bit that nothing measures."""
    circuit, own = QuantumCircuit(1, 2), QuantumCircuit(2, name="own")
    for step in range(10):
        own.ry(step / 7, 0)
        own.cx(0, 1)
    group = snqft.uniform_superposition(4).append_to(circuit)["group"]
    snqft.permute(4).append_to(circuit, group=group)
    snqft.generate(4).append_to(circuit, right=group)
    circuit.append(snqft.generate(3).to_gate().control(annotated=True), range(7))
    circuit.append(own.to_gate(), [0, 1])
    circuit.measure(0, 1)
    return snqft.compile(circuit)


MAKERS = {
    "transform": lambda: snqft.generate(4, permutation="(1 2)", prefix="mine"),
    "computed angles": lambda: snqft.generate(4, construction="beals", angles="classical"),
    "clifford+t": lambda: snqft.generate(3, gate_set="clifford+t", epsilon=0.01),
    "superposition": lambda: snqft.uniform_superposition(4, young_subgroup=(3, 1)),
    "state": lambda: snqft.group_state(3, {"231": 1j, "132": -2}),
    "permute": lambda: snqft.permute(3, 2, transversal="cyclic"),
    "representation": lambda: snqft.representation(4),
    "program": algorithm,
}


def everything(built):
    found = [type(built), repr(built), built.cost, built.registers]
    if isinstance(built, snqft.Block):
        built.append_to(circuit := QuantumCircuit())
        found.append(snqft.compile(circuit).qasm3())
    if isinstance(built, snqft.Program):
        found += [built.qasm3(), built.qir_text(), built.ir()]
    return [*found, built.manifest] if isinstance(built, snqft.Circuit) else found


def there_and_back(built):
    return everything(built), built


@pytest.fixture(scope="module")
def pool():
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as executor:
        yield executor


def test_generate_maps_over_a_pool(pool):
    texts = [circuit.qasm3() for circuit in pool.map(snqft.generate, [2, 3, 4])]
    assert texts == [snqft.generate(n).qasm3() for n in (2, 3, 4)]


@pytest.mark.parametrize("kind", MAKERS)
def test_sent_unbuilt_and_returned_built(pool, kind):
    original = MAKERS[kind]()
    there, returned = pool.submit(there_and_back, original).result()
    assert there == everything(returned) == everything(original) == everything(copy.deepcopy(original))


def test_a_workers_error_arrives_as_itself(pool):
    with pytest.raises(snqft.InputError, match="whole number from 1 to 1,024, not 0"):
        pool.submit(snqft.generate, 0).result()


def test_results_pickle():
    fourier = snqft.generate(3)
    results = [fourier.cost, fourier.verify(), fourier.decode(0), *snqft.tableaux((2, 1))]
    twins = pickle.loads(pickle.dumps(results))
    assert twins == results
    assert list(map(str, twins)) == list(map(str, results))
