"""The multiplexer for some values of its address, against the product of its gates."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from snqft_codegen.arithmetic.sparse_multiplexer import rotate_by_table
from snqft_codegen.ir.builder import Builder

WIDTH = 7
ANGLES = st.floats(-20, 20) | st.sampled_from([0, math.pi, -math.pi / 2])


def gates_for(angles):
    c = Builder("", "")
    rotate_by_table(c, range(WIDTH), angles, WIDTH)
    return c.finish().body


@given(st.dictionaries(st.integers(0, 2**WIDTH - 1), ANGLES, min_size=1, max_size=20))
def test_each_address_gets_its_angle_from_at_most_as_many_rotations(angles):
    gates = gates_for(angles)
    assert sum(gate.name == "ry" for gate in gates) <= len(angles)
    for address, angle in angles.items():
        total, sign = 0, 1
        for gate in gates:
            if gate.name == "ry":
                total += sign * float(gate.angle)
            elif address >> gate.qubits[0] & 1:
                sign = -sign
        assert sign == 1 and math.remainder(total - angle, 4 * math.pi) == pytest.approx(0, abs=1e-11)


def test_a_linear_angle_takes_one_rotation_for_each_bit():
    gates = gates_for({address: 0.37 * address for address in range(2**WIDTH)})
    assert sum(gate.name == "ry" for gate in gates) == WIDTH + 1
