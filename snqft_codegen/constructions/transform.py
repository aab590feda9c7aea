"""The recursion F_n = U_n (F_{n−1} ⊗ 1), its parts, and the registers that users see.

This is the theorem in the paper's "Induction along the chain of subgroups", with tableaux stored as in
"Yamanouchi words". U_m is the induction map, which we call level m. It takes digit m and the first m − 1
letters of the left word. It makes that word one letter longer, and replaces the digit by letter m of
the right word. So the digits go in on the qubits of the right word, and the left word starts at 0.

`registry.py` lists the ways to build a level.
"""

from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from typing import NamedTuple

from ..arithmetic.constants import width_for
from ..ir.builder import Builder
from ..ir.nodes import Call, Qubits, Subroutine
from ..ir.tags import Kind, Tag
from ..registers import one_line
from ..registers.row_code import from_rows, rows_of, shape_width
from ..registers.words import letter, letters_of, word_width
from .plan import Plan
from .registry import CONSTRUCTIONS
from .semiclassical import Layout, unitary_parts


class Program(NamedTuple):
    root: Subroutine
    inputs: Layout
    outputs: Layout


def build(plan: Plan) -> Program:
    if plan.run_time_angles:
        return _sampled_levels(plan)
    root, inputs, outputs = _embedding(plan) if plan.part == "embedding" else _levels(plan)
    if not plan.inverse:
        return Program(root, inputs, outputs)
    backwards = Call(root, tuple(param.qubits for param in root.params), inverse=True)
    doc = f"The inverse of {root.name}."
    return Program(
        replace(root, name=f"inverse_{root.name}", doc=doc, body=(backwards,), ancilla_registers=0),
        outputs,
        inputs,
    )


def _levels(plan: Plan) -> Program:
    n, whole = plan.n, plan.part == "transform"
    if whole:
        c = Builder(f"fourier_{n}", f"The Fourier transform of S_{n}.", Tag(Kind.TRANSFORM, n))
    else:
        c = Builder(f"induction_{n}", f"The induction map from S_{n - 1} to S_{n}.", Tag(Kind.TRANSFORM, n))
    left, right, shape, outputs = _declare_outputs(c, plan)
    if not whole:
        inputs = {"digit": [letter(right, n)], **{key: outputs[key][:-1] for key in ("left", "right")}}
    elif plan.stored_as == "one-line":
        inputs = {"images": one_line.image_registers(n, right, left)}
    else:
        inputs = {"digits": letters_of(right, n)}

    with _under_control(c, plan):
        if whole:  # the left word is still zero, and lends its qubits
            one_line.recode(c, right, n, plan.stored_as, plan.transversal, spare=left)
        for name, first, last in plan.stages if n > 1 else ():
            CONSTRUCTIONS[name].levels(c, plan, range(first, last + 1), left, right)
        if plan.keep_shape:
            for m in range(1, n + 1):
                plan.young.shapes.add_letter(c, shape, letter(right, m), m)
    return Program(c.finish(), inputs, outputs)


def _sampled_levels(plan: Plan) -> Program:
    """Its outputs never lie on qubits together. They are numbered as the unitary transform's qubits are."""
    n, level = plan.n, CONSTRUCTIONS[plan.stages[0].construction].sampled_level
    assert level
    root, inputs = unitary_parts([level(plan, m) for m in range(2, n + 1)], plan)
    return Program(root, inputs, _declare_outputs(Builder("", ""), plan)[-1])


def _declare_outputs(c: Builder, plan: Plan) -> tuple[range, range, Qubits, Layout]:
    """The left word, the right word and the shape, which may have no qubits; and their layout."""
    n = plan.n
    left, right = c.updates("left", word_width(n), "word"), c.updates("right", word_width(n), "word")
    kept_boxes = n if plan.keep_shape else 0
    shape = from_rows(c.writes("shape", shape_width(kept_boxes), "shape"), kept_boxes)
    outputs: Layout = {"left": letters_of(left, n), "right": letters_of(right, n)}
    return left, right, shape, outputs | ({"shape": rows_of(shape, n)} if plan.keep_shape else {})


def _embedding(plan: Plan) -> Program:
    boxes = plan.n - 1
    c = Builder(
        f"embedding_{plan.n}",
        f"A_lambda on the corner, for shapes lambda of size {boxes}.",
        Tag(Kind.TRANSFORM, plan.n),
    )
    shape = c.reads("shape", shape_width(boxes), "shape")
    corner = c.updates("corner", width_for(plan.n), "letter")
    with _under_control(c, plan):
        if boxes:
            c.call(plan.embedding(boxes), shape, corner)
    layout: Layout = {"shape": rows_of(shape, boxes), "corner": [corner]}
    return Program(c.finish(), layout, layout)


def _under_control(c: Builder, plan: Plan) -> AbstractContextManager[None]:
    """Declares the last registers."""
    if plan.n == 1:
        c.reads("idle", 1, "bit")  # S_1 needs no qubits, but some consumers refuse a program without any
    return c.when(*c.reads("control", 1, "bit")) if plan.controlled else nullcontext()
