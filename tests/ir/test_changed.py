"""`Subroutine.changed` stands in for `dataclasses.replace`, and must forget what the old body implied."""

from dataclasses import fields, replace

from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.nodes import Borrow, Call, Gate, When


def test_a_changed_subroutine_keeps_its_fields_and_forgets_what_was_cached():
    c = Builder("inner", "")
    c.x(*c.updates("bit", 1))
    inner = c.finish()
    c = Builder("outer", "A call, two scopes deep.")
    with c.when(*c.reads("control", 1)), c.ancilla("bit") as bit:
        c.call(inner, bit)
    outer = c.finish(error=0.25)
    assert (outer.kinds, outer.callees) == ({When, Borrow, Call}, (inner,))

    changed, replaced = outer.changed(body=inner.body), replace(outer, body=inner.body)
    assert all(getattr(changed, field.name) == getattr(replaced, field.name) for field in fields(outer))
    assert (changed.kinds, changed.callees) == ({Gate}, ())
    assert outer.callees == (inner,)
