import pytest
from simulate import lower, run_states

from snqft_codegen.arithmetic.adders import add
from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.nodes import IRError
from snqft_codegen.ir.verifier import verify, verify_roles
from snqft_codegen.simulation.from_ir import listing_of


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


def flips_it(c, fixed, free):
    c.x(fixed[0])


def flips_it_under_a_control(c, fixed, free):
    c.flip(fixed[0], *free)


def passes_it_as_a_target(c, fixed, free):
    c.call(add(2, 2), free, fixed, ())


def turns_it(c, fixed, free):
    c.turn(free, fixed[1])


def flips_it_in_another_qubits_basis(c, fixed, free):
    with c.conjugated(c.gate, "h", free[0]):
        c.cx(free[0], fixed[0])


def restores_it(c, fixed, free):
    c.cx(fixed[0], fixed[1])
    c.cx(fixed[1], free[0])
    c.cx(fixed[0], fixed[1])


def gives_it_a_phase_in_another_basis(c, fixed, free):
    with c.conjugated(c.gate, "h", fixed[0]):
        c.x(fixed[0])


def written_by(write):
    c = Builder("subject", "")
    write(c, c.reads("fixed", 2), c.updates("free", 2))
    return c.finish()


@pytest.mark.parametrize(
    "fault",
    [
        flips_it,
        flips_it_under_a_control,
        passes_it_as_a_target,
        turns_it,
        flips_it_in_another_qubits_basis,
    ],
)
def test_the_pipeline_rejects_a_change_that_is_never_undone(fault):
    with pytest.raises(IRError, match="subject: fixed is read-only"):
        lower(written_by(fault))


@pytest.mark.parametrize("write", [restores_it, gives_it_a_phase_in_another_basis])
def test_a_read_only_register_may_change_in_between(write):
    sub = written_by(write)
    verify_roles(sub)
    assert [state.keys() for state in run_states(listing_of(lower(sub)), [{0b0011: 1}])] == [{0b0011}]
