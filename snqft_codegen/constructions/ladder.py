"""What Beals and the amplified construction share: each level adds a box by U↑, and then erases the digit.

The left word holds contents throughout, and the shape is kept up to date from one level to the next.
The paper's "empty" last slot and carry are both zero.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import NamedTuple

from ..arithmetic.constants import width_for
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..ir.tags import Kind, Tag
from ..registers.contents import Contents, content_of_row, content_width, declare, row_of_content, to_contents
from ..registers.words import letter
from .glossary import level_doc
from .plan import Lift, Plan


class Rung(NamedTuple):
    """The registers of level n."""

    n: int
    word: Contents
    digit: Qubits
    view: Qubits
    carry: Qubits


# Turns |digit⟩|word⟩|carry = 0⟩ into the level's output, with the digit at zero.
Induce = Callable[[Builder, Plan, Rung], None]


def levels(
    level: Callable[[Plan, int], Subroutine], c: Builder, plan: Plan, span: range, left: Qubits, right: Qubits
) -> None:
    shapes, subs = plan.young.shapes, [level(plan, n) for n in span]
    with (
        c.ancilla("signs", span[-1] - 1) as signs,
        c.ancilla("shape", shapes.width(span[-1]), "shape") as shape,
        c.ancilla("memory", max(len(sub["memory"]) for sub in subs)) as memory,
    ):

        def up_to(letters: int) -> tuple[Qubits, ...]:
            return *Contents(left, signs).between(1, letters).registers, shape[: shapes.width(letters)]

        c.call(to_contents(shapes, span[0] - 1), *up_to(span[0] - 1))
        for n, sub in zip(span, subs):
            c.call(sub, *up_to(n), memory[: len(sub["memory"])], letter(right, n))
        c.call(to_contents(shapes, span[-1]), *up_to(span[-1]), inverse=True)


def level(induce: Induce, plan: Plan, n: int) -> Subroutine:
    c = Builder(f"induce_{n}", level_doc(n), Tag(Kind.LIFTED_LEVEL, n))
    shapes, lift = plan.young.shapes, plan.lift(n - 1)
    word, whole_shape = declare(c, 1, n), c.updates("shape", shapes.width(n), "shape")
    memory = c.updates("memory", lift.memory.width if lift.memory else 0, "bits")
    digit, shape = c.updates("digit", width_for(n), "letter"), whole_shape[: shapes.width(n - 1)]

    if lift.memory and not plan.lift(n - 2).memory:
        c.call(lift.memory.recall(), shape, memory)
    names_rows = lift.name.tag.kind is Kind.ROW_OF_CONTENT
    with c.ancilla("content", 0 if names_rows else content_width(n), "int") as content:
        with viewed(c, lift, shape, memory) as view:
            with c.ancilla("carry", len(lift.spread["carry"]), "letter") as carry:
                induce(c, plan, Rung(n, word, digit, view, carry))
                if names_rows:
                    c.xor(carry, digit)
                    c.xor(digit, carry)
                else:
                    c.call(lift.content, view, carry, content)
                    c.call(lift.name, view, content, carry, inverse=True)
        if lift.memory and plan.lift(n).memory:
            c.call(lift.memory.grow(), memory, content)
        elif lift.memory:
            c.call(lift.memory.recall(), shape, memory, inverse=True)
        if not names_rows:
            c.call(row_of_content(shapes, n - 1), shape, content, digit)
            c.call(content_of_row(shapes, n - 1), shape, digit, content, inverse=True)
    shapes.add_letter(c, whole_shape, digit, n)
    return c.finish()


@contextmanager
def viewed(c: Builder, lift: Lift, shape: Qubits, memory: Qubits) -> Iterator[Qubits]:
    """What the lift reads, prepared once for all its uses in the block."""
    if lift.prepare is None:
        yield shape
        return
    with (
        c.ancilla("angles", len(lift.prepare["angles"])) as view,
        c.ancilla("scratch", len(lift.prepare["scratch"])) as scratch,
        c.conjugated(c.call, lift.prepare, shape, memory, view, scratch),
    ):
        yield view


@lru_cache(maxsize=4096)
def u_up(spread: Subroutine, content: Subroutine, starred: bool) -> Subroutine:
    """The content needs no control: where `star` is off, the next U↑† takes it away again."""
    _, size, details = spread.tag
    c = Builder(
        "_".join(map(str, (f"u_up{'_of' * bool(details)}", size, *details))),
        f"U-up: {'where the index is star, ' * starred}put the new box in every addable corner.",
        Tag(Kind.U_UP),
    )
    star = c.reads("star", int(starred), "bit")
    view = c.reads("view", len(content.params[0].qubits), "bits")
    carry, slot = (
        c.updates("carry", len(spread["carry"]), "letter"),
        c.updates("slot", len(content["content"]), "int"),
    )
    with c.when(*star):
        c.call(spread, view, carry)
    c.call(content, view, carry, slot)
    return c.finish()
