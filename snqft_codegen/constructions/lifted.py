"""What Beals and the amplified construction share: a level lifts the word by U↑, then erases the digit.

U↑ adds box n in every addable corner a, with amplitude √w_a: the paper's "Creating a superposition of
successors". R(t_i) then moves the box to its place. That gives the level's output, except that the digit is
still there. The two constructions differ only in how they erase it, and each supplies that as `Induce`.

Around that, this file keeps two things from one level to the next:

- the left word as contents, since R(σ_j) depends on the contents of two boxes and not on their rows;
- what U↑ takes its angles from: the shape, or else the lift's weight cache (see `plan.Lift`).

The paper's "empty" value, of the last letter and of the carry, is 0 here.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from ..arithmetic.constants import width_for
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..ir.tags import Kind, Tag
from ..registers.contents import Contents, content_of_row, declare, row_of_content, to_contents
from ..registers.words import letter
from .glossary import level_doc
from .plan import Lift, Plan

_LAST_SHAPE_KEPT = 12


class LevelRegisters(NamedTuple):
    """The registers that an `Induce` works on."""

    n: int
    word: Contents  # n letters; the last is 0 going in
    digit: Qubits
    view: Qubits  # what U↑ reads: the shape, or the angles that were found from it
    carry: Qubits  # 0 going in; coming out, the corner by which the shape has grown


# Turns |digit⟩|word⟩|carry = 0⟩ into the level's output, with the digit at zero.
Induce = Callable[[Builder, Plan, LevelRegisters], None]


def levels(
    level: Callable[[Plan, int], Subroutine], c: Builder, plan: Plan, span: range, left: Qubits, right: Qubits
) -> None:
    """Append the levels in `span`. The left word holds rows before and after them, and contents between."""
    shapes = plan.young.shapes
    runs = [list(run) for _, run in groupby(span, lambda n: bool(plan.lift(n - 1).weight_cache))]
    ends_cached = bool(plan.lift(span[-1] - 1).weight_cache)
    with (
        c.ancilla("signs", span[-1] - 1) as signs,
        c.ancilla("shape", shapes.width(runs[-1][0] - 1 if ends_cached else span[-1]), "shape") as shape,
    ):

        def word(letters: int) -> tuple[Qubits, Qubits]:
            return Contents(left, signs).between(1, letters).registers

        def count(shape: Qubits, letters: range) -> None:
            for n in letters:
                shapes.add_letter(c, shape, letter(right, n), n)

        c.call(to_contents(shapes, span[0] - 1), *word(span[0] - 1), shape[: shapes.width(span[0] - 1)])
        for run in runs:
            first, last = run[0], run[-1]
            cache, width = plan.lift(first - 1).weight_cache, shapes.width(last)
            with c.ancilla("weights", cache.width if cache else 0) as weights:
                if cache:
                    c.call(cache.recall(first - 1), shape[: shapes.width(first - 1)], weights)
                # The cache makes the shape needless, so its qubits can serve the levels meanwhile.
                lends = cache and plan.part == "transform" and first > _LAST_SHAPE_KEPT
                if lends:
                    c.undo(count, shape, range(1, first))
                for n in run:
                    own_shape = () if cache else shape[: shapes.width(n)]
                    c.call(
                        level(plan, n),
                        *word(n),
                        own_shape,
                        weights,
                        letter(right, n),
                        spare=shape if lends else (),
                    )
                # Only now that the angles' qubits are free does the shape catch up, from the right word.
                with c.ancilla("shape", max(width - len(shape), 0), "shape") as more:
                    whole = (*shape, *more)[:width] if more else shape[:width]
                    if cache:
                        count(whole, range(1 if lends else first, last + 1))
                        c.call(cache.recall(last), whole, weights, inverse=True)
                    if last == span[-1]:
                        c.call(to_contents(shapes, last), *word(last), whole, inverse=True)


def level(induce: Induce, plan: Plan, n: int) -> Subroutine:
    """Level n: prepare U↑, run `induce`, and turn the corner in the carry into a letter of the right word."""
    c = Builder(f"induce_{n}", level_doc(n), Tag(Kind.LIFTED_LEVEL, n))
    shapes, lift = plan.young.shapes, plan.lift(n - 1)
    cache = lift.weight_cache
    word, whole_shape = declare(c, 1, n), c.updates("shape", 0 if cache else shapes.width(n), "shape")
    weight_cache = c.updates("weights", cache.width if cache else 0, "bits")
    digit, shape = c.updates("digit", width_for(n), "letter"), whole_shape[: shapes.width(n - 1)]

    # A table's carry already holds the row. Any other holds a corner's index, which means something only
    # while the view exists. So that index is traded for the corner's content, and later the content for the
    # row.
    carry_holds_row = lift.corner.tag.kind is Kind.ROW_OF_CONTENT
    with c.ancilla("content", int(not carry_holds_row), "int") as sign:
        with prepared_view(c, lift, shape, weight_cache) as view:
            with c.ancilla("carry", len(lift.superpose["carry"]), "letter") as carry:
                induce(c, plan, LevelRegisters(n, word, digit, view, carry))
                if carry_holds_row:
                    c.xor(carry, digit)
                    c.xor(digit, carry)
                else:  # the digit is 0 by now, and holds the content while the view takes so many qubits
                    c.call(lift.content, view, carry, (*digit, *sign))
                    c.call(lift.corner, view, (*digit, *sign), carry, inverse=True)
        with c.ancilla("content", 0 if carry_holds_row else len(digit), "int") as low:
            c.xor(digit, low)
            c.xor(low, digit)
            if cache:
                c.call(cache.grow(), weight_cache, (*low, *sign))
                c.call(cache.row_of_new_box(), weight_cache, (*low, *sign), digit)
            elif not carry_holds_row:
                c.call(row_of_content(shapes, n - 1), shape, (*low, *sign), digit)
                c.call(content_of_row(shapes, n - 1), shape, digit, (*low, *sign), inverse=True)
    if not cache:
        shapes.add_letter(c, whole_shape, digit, n)
    return c.finish()


@contextmanager
def prepared_view(c: Builder, lift: Lift, shape: Qubits, weight_cache: Qubits) -> Iterator[Qubits]:
    """The qubits that U↑ reads. Angles are computed on entry and cleared on exit, however often U↑ runs."""
    if lift.prepare is None:
        yield shape
        return
    with (
        c.ancilla("angles", len(lift.prepare["angles"])) as view,
        c.ancilla("scratch", lift.prepare.scratch) as scratch,
        c.conjugated(c.call, lift.prepare, shape, weight_cache, view, scratch),
    ):
        yield (*(weight_cache[place] for place in lift.keys), *view) if lift.keys else view


@lru_cache(maxsize=4096)
def u_up(superpose: Subroutine, content: Subroutine, starred: bool) -> Subroutine:
    """Put the carry in a superposition of corners, and copy each corner's content into the last letter.

    If `starred`, as in Beals, the superposition is controlled on the index being ⋆. The copy needs no such
    control: on the other branches, the next U↑† undoes it. There the letter is in use, so this is the one
    call that passes an output register that need not be 0.
    """
    _, size, details = superpose.tag
    name = "_".join(map(str, ("u_up_of" if details else "u_up", size, *details)))
    where = "where the index is star, " if starred else ""
    c = Builder(name, f"U-up: {where}put the new box in every addable corner.", Tag(Kind.U_UP))
    star = c.reads("star", int(starred), "bit")
    view = c.reads("view", len(content.params[0].qubits), "bits")
    carry = c.updates("carry", len(superpose["carry"]), "letter")
    slot = c.updates("slot", len(content["content"]), "int")
    with c.when(*star):
        c.call(superpose, view, carry)
    c.call(content, view, carry, slot)
    return c.finish()
