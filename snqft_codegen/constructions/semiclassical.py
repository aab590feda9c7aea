"""Fourier sampling that measures each letter of the right word as soon as its level ends.

That letter is only ever a control afterwards, so measuring it early changes no probability (Griffiths and
Niu, "Semiclassical Fourier transform for quantum computation"). It is not in the paper.

With table angles, the unitary circuit is built as usual and `passes/measure_early` does the rest. This file
has the other form, whose angles are computed at run time. The shape is then an array of integers, and no
qubit holds the right word, the shape, or anything that is computed from them. A level is `lifted.Induce` and
nothing more. It leaves its digit at 0, so those qubits serve as the next letter of the left word.
"""

from collections.abc import Iterator, Mapping, Sequence

from ..arithmetic.constants import width_for
from ..ir.builder import Builder
from ..ir.nodes import Call, Qubits, Subroutine
from ..ir.sampler import (
    AddContent,
    AddCorner,
    FindLift,
    Measure,
    Reset,
    Section,
    StartShape,
    Step,
    WriteLength,
    WriteRow,
)
from ..ir.tags import Kind, Tag
from ..registers import one_line
from ..registers.contents import Contents, content_width, declare
from ..registers.words import letter
from ..symmetric.partitions import most_corners
from .lifted import Induce, LevelRegisters
from .plan import Plan

Layout = dict[str, list[Qubits]]


def level(induce: Induce, plan: Plan, n: int) -> Subroutine:
    doc = (
        f"Level {n}: the left word grows, the digit is erased, and the carry names the corner that was added."
    )
    c = Builder(f"induce_{n}", doc, Tag(Kind.SAMPLED_LEVEL, n))
    word, digit = declare(c, 1, n), c.updates("digit", width_for(n), "letter")
    carry = c.updates("carry", len(plan.lift(n - 1).superpose["carry"]), "letter")
    induce(c, plan, LevelRegisters(n, word, digit, (), carry))
    return c.finish()


def unitary_parts(levels: Sequence[Subroutine], plan: Plan) -> tuple[Subroutine, Layout]:
    """The program's registers and its calls, with nothing between them; and where its input lies."""
    n = plan.n
    c = Builder(f"sample_{n}", f"The unitary parts of Fourier sampling on S_{n}.")
    word = declare(c, 1, n)
    last_digit = c.updates("digit", width_for(n), "letter")
    carry = c.updates("carry", max(len(sub["carry"]) for sub in levels), "letter")
    digits = [(), *(letter(word.low, m + 1)[: width_for(m)] for m in range(2, n)), last_digit]
    inputs: Layout = {"digits": digits}
    if plan.stored_as != plan.transversal:
        joined = tuple(qubit for digit in digits for qubit in digit)
        # An image is wider than a digit. The further qubits are 0 again once the input is converted.
        spare = tuple(sorted({*range(carry.stop)} - {*joined}))
        spare += tuple(c.updates("images", max(n * width_for(n) - len(joined) - len(spare), 0), "bits"))
        one_line.recode(c, joined, n, plan.stored_as, plan.transversal, spare)
        if plan.stored_as == "one-line":
            inputs = {"images": one_line.image_registers(n, joined, spare)}
    for m, sub in enumerate(levels, 2):
        c.call(sub, *word.between(1, m).registers, digits[m - 1], carry[: len(sub["carry"])])
    return c.finish(), inputs


def run_time_steps(
    calls: Sequence[Call], outputs: Layout, results: Mapping[int, int], first_scratch_bit: int
) -> Iterator[Step]:
    """The calls of `unitary_parts`, with the measurements and the classical statements between them.

    `results` gives the bit for each wanted qubit of `outputs`, which are those of the unitary transform.
    """

    def measured_into_scratch(qubits: Qubits) -> Iterator[Step]:
        for bit, qubit in enumerate(qubits, first_scratch_bit):
            yield from (Measure(qubit, bit), Reset(qubit))

    def scratch(qubits: Qubits) -> range:
        return range(first_scratch_bit, first_scratch_bit + len(qubits))

    def recorded(write: WriteRow | WriteLength, output: Qubits) -> Iterator[Step]:
        """A result must come from a measurement, so an integer goes by way of some free qubits."""
        if results.keys().isdisjoint(output):
            return
        yield write
        for qubit, name in zip(write.qubits, output):
            yield from (Measure(qubit, results.get(name, first_scratch_bit)), Reset(qubit))

    yield StartShape()
    for call in calls:
        kind, m, _ = call.callee.tag
        if kind is not Kind.SAMPLED_LEVEL:
            yield call
            continue
        *_, digit, carry = call.args
        yield from (Section((call.callee.tag,)), FindLift(most_corners(m - 1), content_width(m)), call)
        yield from (*measured_into_scratch(carry), AddCorner(scratch(carry)))
        yield from recorded(WriteRow(digit), outputs["right"][m - 1])

    yield Section(())
    low, signs, digit, carry = calls[-1].args
    for row, output in enumerate(outputs.get("shape", ())):
        yield from recorded(WriteLength(row, (*digit, *carry)[: len(output)]), output)

    # The left word holds contents. Building its shape up again, box by box, gives each box's row.
    word, wanted = (
        Contents(low, signs),
        [m for m, out in enumerate(outputs["left"], 1) if results.keys() & out],
    )
    yield from [StartShape()] * bool(wanted)
    for m in range(2, max(wanted, default=0) + 1):
        yield from (*measured_into_scratch(word.letter(m)), AddContent(scratch(word.letter(m))))
        yield from recorded(WriteRow(digit[: width_for(m)]), outputs["left"][m - 1])
