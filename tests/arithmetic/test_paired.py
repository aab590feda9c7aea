from random import Random

import pytest
from simulate import run_classical

from snqft_codegen.arithmetic.constants import width_for
from snqft_codegen.arithmetic.paired import choose_paired, pair_up
from snqft_codegen.ir.builder import Builder


@pytest.mark.parametrize("count", [3, 4, 7, 14])
def test_the_indexed_register_is_read(count):
    width, rng = 5, Random(count)
    c = Builder("read", "")
    index, registers = c.reads("index", width_for(count)), c.updates("registers", count * width)
    result, choose = c.writes("result", width), choose_paired(count, width)
    with (
        c.conjugated(c.call, pair_up(count, width), registers),
        c.ancilla("scratch", choose.scratch) as scratch,
    ):
        with c.computed(c.call, choose, index, registers, scratch):
            c.xor(registers[:width], result)
    inputs = [(i, rng.getrandbits(count * width), 0) for i in range(count) for _ in range(8)]
    expected = [(i, joined, joined >> i * width & 31) for i, joined, _ in inputs]
    assert run_classical(c.finish(), inputs) == expected
