"""Roles that the verifier cannot judge, checked on the values that reach each call of a running circuit."""

from collections import defaultdict
from random import Random

import pytest
from interpreter import Interpreter

from snqft_codegen.arithmetic.adders import copy_if
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.nodes import Borrow, Call, Role
from snqft_codegen.ir.tags import Kind
from snqft_codegen.ir.traverse import call_graph
from snqft_codegen.ir.verifier import verify_roles
from snqft_codegen.passes.lower_controls import lower_controls
from snqft_codegen.passes.lower_switches import lower_switches
from snqft_codegen.passes.pipeline import Pass, Pipeline
from snqft_codegen.passes.synthesize_tables import synthesize_tables
from snqft_codegen.registers.one_line import image_registers
from snqft_codegen.registers.words import letters_of

# After these, every enable qubit is passed, and whatever runs regardless of its controls is seen to do so.
PASSES = [Pass("", step) for step in (synthesize_tables, lower_switches, lower_controls)]


class RoleError(Exception):
    pass


class RoleChecker(Interpreter):
    def __init__(self, leakage):
        """Rounded angles make a level's erasure inexact, so an amplitude up to ε may be left behind."""
        super().__init__()
        self.leakage = leakage
        self.called, self.undone_later = set(), set()

    def op(self, op, state, wire, controls, inverse):
        state = super().op(op, state, wire, controls, inverse)
        if isinstance(op, Borrow):
            self.require_zero(
                state, map(wire, op.register.qubits), f"the ancilla {op.register.name} is left set"
            )
        return state

    def call(self, call, state, wire, controls, inverse):
        sub = call.callee
        self.called.add(sub)
        fixed = {wire(q) for p in sub.params if p.role in (Role.IN, Role.ENABLE) for q in p.qubits}
        outputs = [wire(q) for p in sub.params if p.role is Role.OUT for q in p.qubits]
        if call in self.undone_later:
            outputs = []
        if sub.tag.kind is Kind.U_UP:
            # The one exception. U↑ writes a content into a letter that may be in use, and U↑† takes it out.
            calls = (op for op in sub.body if isinstance(op, Call))
            self.undone_later |= {op for op in calls if op.callee.tag.kind is Kind.CONTENT_OF_ROW}
        if not inverse:
            self.require_zero(state, outputs, f"an output of {sub.name} is not 0 on entry")
        # Each value of the read-only qubits runs alone, so that two values cannot trade places unseen.
        parts, result = defaultdict(dict), {}
        for ones, amplitude in state.items():
            parts[ones & fixed][ones] = amplitude
        for value, part in parts.items():
            after = super().call(call, part, wire, controls, inverse)
            if any(ones & fixed != value and abs(amplitude) > 1e-9 for ones, amplitude in after.items()):
                raise RoleError(f"{sub.name} changes a read-only register")
            result |= {ones: amplitude for ones, amplitude in after.items() if ones & fixed == value}
        if inverse:
            self.require_zero(result, outputs, f"an output of {sub.name} is not 0 once undone")
        return result

    def require_zero(self, state, qubits, complaint):
        qubits = set(qubits)
        if any(ones & qubits and abs(amplitude) > self.leakage for ones, amplitude in state.items()):
            raise RoleError(complaint)


def check_roles(source, starts, leakage=1e-9):
    """Fails unless every subroutine was reached."""
    root, checker = Pipeline(PASSES).lower(source), RoleChecker(leakage)
    for ones in starts:
        checker.run(root, {frozenset(ones): 1})
    assert checker.called == set(call_graph(root)) - {root}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("n", "options"),
    [
        (4, {}),
        (5, {"optimize": "qubits"}),
        (4, {"optimize": "depth", "transversal": "cyclic"}),
        (4, {"optimize": "none", "transversal": "cyclic", "keep_shape": True}),
        (3, {"controlled": True}),
        (4, {"construction": "beals"}),
        (3, {"construction": "amplified"}),
        (3, {"construction": "amplified", "angles": "coherent", "epsilon": 1e-2}),
        (4, {"gate_set": "clifford+t", "synthesis": "gradient", "epsilon": 1e-3}),
        (4, {"encoding": "one-line"}),
        (3, {"construction": "beals", "angles": "coherent", "epsilon": 1e-2}),
        (3, {"construction": "mackey", "angles": "coherent", "embedding": "givens", "bits": 6}),
        (3, {"construction": "mackey", "angles": "coherent", "embedding": "arrowhead", "bits": 6}),
    ],
    ids=str,
)
def test_every_call_of_a_transform_keeps_to_its_roles(n, options):
    source, rng = Compilation(Options(n, **options)).source, Random(n)
    digits, values = letters_of(source["right"], n), [rng.randrange(m) for m in range(1, n + 1)]
    if "encoding" in options:
        digits, values = image_registers(n, source["right"], source["left"]), rng.sample(range(n), n)
    ones = [q for digit, value in zip(digits, values) for k, q in enumerate(digit) if value >> k & 1]
    starts = [ones, [*ones, *source["control"]]] if "controlled" in options else [ones]
    check_roles(source, starts, options.get("epsilon", 1e-9))


def swaps_a_read_only_qubit(c, fixed, free):
    with c.conjugated(c.cx, fixed, free):
        c.cx(free, fixed)
        c.cx(free, fixed)
        c.cx(free, fixed)


def changes_it_through_a_basis(c, fixed, free):
    with c.conjugated(c.gate, "h", fixed):
        c.gate("z", fixed)


def uncomputes_from_a_changed_value(c, fixed, free):
    with c.ancilla("copy") as (copy,):
        c.cx(free, copy)
        c.x(free)
        c.cx(free, copy)


def writes_over_a_value(c, fixed, free):
    with c.ancilla("one") as one, c.computed(c.x, *one):
        c.call(copy_if(1), one, (fixed,), (free,))


def undoes_what_was_never_computed(c, fixed, free):
    inner = Builder("copy", "")
    inner.xor(inner.reads("source", 1), inner.writes("copy", 1))
    c.call(inner.finish(), (fixed,), (free,), inverse=True)


@pytest.mark.parametrize(
    ("fault", "complaint"),
    [
        (swaps_a_read_only_qubit, "changes a read-only"),
        (changes_it_through_a_basis, "changes a read-only"),
        (uncomputes_from_a_changed_value, "left set"),
        (writes_over_a_value, "not 0 on entry"),
        (undoes_what_was_never_computed, "not 0 once undone"),
    ],
)
def test_simulation_finds_what_the_verifier_cannot(fault, complaint):
    c = Builder("faulty", "")
    fault(c, *c.reads("fixed", 1), *c.updates("free", 1))
    faulty, caller = c.finish(), Builder("caller", "")
    verify_roles(faulty)
    caller.call(faulty, caller.updates("a", 1), caller.updates("b", 1))
    with pytest.raises(RoleError, match=complaint):
        check_roles(caller.finish(), [[1]])
