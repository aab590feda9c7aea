"""Our parser of OpenQASM, judged by the language's reference grammar and by Qiskit's importer."""

import operator
import re
from pathlib import Path
from random import Random

import pytest
from openqasm3 import ast
from reference_grammar import parse

from snqft_codegen import InputError, generate
from snqft_codegen.readers import parse_circuit
from snqft_codegen.readers.qasm.program import read_qasm

STORED = Path(__file__).parents[1] / "data" / "format1"
TOKEN = re.compile(r'"[^"]*"|\d+\.\d*(?:e-?\d+)?|\w+|\*\*|\+\+|>>|->|&&|[-+<>=!]=|\S')
EVERY_FORM = """OPENQASM 3.0; include "stdgates.inc";
def f(readonly array[int[32], 2] a, float[64] v) -> float[64] {
  bool b = a[0] < 1 && !(v >= 2.0);
  if (b) { v += float(a[1] >> 1 & 0x1); } else { v = -v ** 2.0; }
  return v * pi;
}
def e(qubit[2] r, qubit w) { bit m = measure w; if (m) { cz r[0], r[1]; } reset w; }
gate g a, b { inv @ ry(0.5) a; cx a, b; }
qubit[4] q; output bit[1] c;
array[int[32], 2] n;
for uint[64] i in [0:1:1] { n[i] = int(i == 1); g q[i], q[2 + i]; }
let j = q[0:0] ++ q[2:2];
e(j, q[1]); rz(f(n, 1.0)) q[0];
c[0] = measure q[3];
"""


def gates(listing, wires, inverse=False):
    for op in [op.inverted() for op in reversed(listing.ops)] if inverse else listing.ops:
        own = [wires[qubit] for qubit in op.qubits]
        if hasattr(op, "listing"):
            yield from gates(op.listing, own, op.inverse)
        else:
            yield op.name, own, op.angle


def test_what_we_accept_after_a_slip_of_one_token_is_valid():
    read_qasm(EVERY_FORM)
    tokens, rng, accepted = TOKEN.findall(EVERY_FORM), Random(0), 0
    for place, token in enumerate(tokens):
        others = rng.sample(sorted(set(tokens)), 3)
        for slip in ("", f"{token} {token}", *others, *(f"{other} {token}" for other in others)):
            text = " ".join([*tokens[:place], slip, *tokens[place + 1 :]])
            try:
                read_qasm(text)
            except InputError:
                continue
            accepted += 1
            parse(text)
    assert accepted > 20


def value_of(node):
    match node:
        case ast.UnaryExpression():
            return -value_of(node.expression)
        case ast.BinaryExpression():
            names = {"+": "add", "-": "sub", "*": "mul", "/": "truediv", "**": "pow"}
            return getattr(operator, names[node.op.name])(value_of(node.lhs), value_of(node.rhs))
    return node.value


def test_angles_group_as_the_grammar_says():
    rng, numbers = Random(0), ["1.25", "-0.5", "3.0e-1", "1.5 ** -0.5", "-1.5 ** 0.5 ** 2.0", "(2.0 - 0.75)"]
    numbers.append("100631949604783846394171608936712.0 / 1.0e32")  # as long as a classical angle's operands
    angles = [
        " ".join(f"{rng.choice(numbers)} {rng.choice('+-*/')}" for _ in range(4)) + " 2.0" for _ in range(40)
    ]
    text = 'OPENQASM 3.0; include "stdgates.inc"; qubit[1] q;' + "".join(f"ry({a}) q[0];" for a in angles)
    expected = [value_of(gate.arguments[0]) for gate in parse(text).statements[2:]]
    assert [op.angle for op in read_qasm(text).listing.ops] == expected


@pytest.mark.parametrize("flat", [False, True])
def test_qiskit_finds_the_same_gates(flat):
    from outside import gates_of
    from qiskit_qasm3_import import convert

    text = generate(3).qasm3(flat=flat)
    theirs, ours = convert(parse(text)), read_qasm(text).listing
    assert list(gates(ours, range(ours.qubits))) == [
        (gate.name, qubits, gate.params[0] if gate.params else 0.0)
        for gate, qubits in gates_of(theirs, range(theirs.num_qubits))
    ]


class Tape(list):
    """A device that notes its steps, and whose every outcome is 0."""

    def apply(self, op):
        self.extend(gates(op.listing, op.qubits, op.inverse) if hasattr(op, "listing") else [op])

    def measure(self, qubit):
        self.append(("measure", qubit))
        return 0

    def reset(self, qubit):
        self.append(("reset", qubit))


@pytest.mark.parametrize("name", sorted(p.name for p in STORED.glob("*.qasm") if "run_time_cl" not in p.name))
def test_white_space_and_comments_change_nothing(name):
    def steps(text):
        read = parse_circuit(text.encode(), Path(name))
        if hasattr(read, "listing"):
            return list(gates(read.listing, range(read.listing.qubits))), read.measured
        tape = Tape()
        return tape, read.load(None).run(tape)

    text = (STORED / name).read_text()
    header, version, body = text.partition("\nOPENQASM")
    tokens = TOKEN.findall(re.sub("//.*", "", body))
    spread = "\t/* ; { */ // } ;\r\n".join(tokens)
    packed = re.sub(r" ?([^\w. ]+) ?", r"\1", " ".join(tokens))
    assert steps(f"{header}{version} {spread}") == steps(f"{header}{version} {packed}") == steps(text)
