import pytest

from snqft_codegen.arithmetic.adders import add
from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.nodes import IRError
from snqft_codegen.ir.verifier import verify


def repeated_operand(c, q):
    c.cx(q[0], q[0])


def overlapping_arguments(c, q):
    c.call(add(2, 2), q[:2], q[1:3], ())


def wrong_width(c, q):
    c.call(add(2, 2), q[:1], q[1:3], ())


def writes_its_control(c, q):
    with c.when(q[0]):
        c.x(q[0])


def ancilla_after_its_scope(c, q):
    with c.ancilla("spare") as spare:
        c.cx(spare[0], q[0])
    c.x(*spare)


def changes_what_is_uncomputed(c, q):
    with c.computed(c.cx, q[0], q[1]):
        c.call(add(1, 1), q[2:3], q[:1], ())


def unknown_gate(c, q):
    c.gate("swap", q[0], q[1])


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (repeated_operand, "twice"),
        (overlapping_arguments, "twice"),
        (wrong_width, "widths"),
        (writes_its_control, "controls it"),
        (ancilla_after_its_scope, "out of scope"),
        (changes_what_is_uncomputed, "uncomputation reads"),
        (unknown_gate, "gate table"),
    ],
)
def test_rejects(fault, message):
    c = Builder("faulty", "")
    with pytest.raises(IRError, match=f"faulty.*{message}"):
        fault(c, c.updates("q", 4))
        verify(c.finish())
