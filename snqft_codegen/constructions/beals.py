"""The Beals construction: level n visits the coset representatives one after another.

This is the theorem in the paper's "General approach: Looping through transversal elements",
U_ind = ∏_k R(t_k) U↑ V_k U↑† R†(t_k), with neighbouring factors R merged into one.

The paper's index register holds k or ⋆. Here it is the digit, and one more qubit that is 1 for ⋆. The
paper's U↑ also tests that the last letter equals the carry. We leave that out, since U↑† and U↑ cancel
wherever V_k, between them, does not act.
"""

from functools import cache

from ..ir.builder import Builder
from ..ir.nodes import Subroutine, bits_of, holds
from ..ir.tags import Kind, Tag
from ..symmetric.permutations import digit_for
from .lifted import LevelRegisters, u_up
from .plan import Plan


def induce(c: Builder, plan: Plan, level: LevelRegisters) -> None:
    n, word, digit, view, carry = level
    slot, lift = word.letter(n), plan.lift(n - 1)
    up = u_up(lift.superpose, lift.content, starred=True)
    with c.ancilla("star") as star:
        for k in range(1, n + 1):
            if k > 1:
                with c.when(*star):
                    _next_representative(c, plan, level, k)
                c.call(up, star, view, carry, slot, inverse=True)
            v = _v(digit_for(n, k - 1, plan.transversal), len(digit), len(slot) + len(carry))
            c.call(v, digit, star, (*slot, *carry))
            c.call(up, star, view, carry, slot)
        c.x(*star)  # every index has become ⋆


def _next_representative(c: Builder, plan: Plan, level: LevelRegisters, k: int) -> None:
    """R(t_k⁻¹ t_{k−1})."""
    if plan.transversal == "cyclic":
        plan.young.ascend(c, level.word, 1, level.n - 1)
    else:
        plan.young.descend(c, level.word, k - 1, level.n - 1)
        plan.young.ascend(c, level.word, k, level.n - 1)


@cache
def _v(code: int, width: int, new_box_width: int) -> Subroutine:
    """The paper's "CNOT with intricate controls: V_k". It is built for a digit, so that all levels share
    it.
    """
    doc = f"V_k: exchange star and the index k, stored as digit {code}, where no new box has been added."
    c = Builder(f"v_digit_{code}_in_{width}", doc, Tag(Kind.V_K))
    digit, (star,) = c.updates("digit", width, "letter"), c.updates("star", 1, "bit")
    new_box = c.reads("new_box", new_box_width, "bits")
    with c.conjugated(c.cx, star, *bits_of(digit, code)):
        c.flip(star, *holds(digit, code), *holds(new_box, 0))
    return c.finish()
