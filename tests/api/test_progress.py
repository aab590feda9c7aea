"""Long work called from Python says what it is doing, on a terminal only."""

import re
import sys
import threading

import pytest
from qiskit import QuantumCircuit

import snqft_codegen as snqft
from snqft_codegen.support import progress


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(progress, "_TICK_SECONDS", 0.01, raising=False)


@pytest.mark.parametrize("terminal", [True, False])
def test_compile_shows_its_synthesis(impatient, monkeypatch, capsys, terminal):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    circuit = QuantumCircuit(3)
    for qubit in range(3):
        circuit.ry(0.123 + qubit + terminal / 7, qubit)  # angles of its own, since answers are cached
    assert snqft.compile(circuit, gate_set="clifford+t").cost.t
    out, err = capsys.readouterr()
    assert not out
    assert re.search(r"synthesising rotations: [0-3]/3 \[\d\d:\d\d\]", err) if terminal else not err


def test_the_clock_stops_when_the_work_fails(impatient, monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    with pytest.raises(snqft.InputError, match="empty"):
        snqft.compile(QuantumCircuit(1))
    assert not [thread for thread in threading.enumerate() if "_tick" in thread.name]
