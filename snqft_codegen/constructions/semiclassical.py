"""Fourier sampling that measures each letter of the right word as soon as its level ends.

That letter is only ever a control afterwards, so measuring it early changes no probability (Griffiths and
Niu, "Semiclassical Fourier transform for quantum computation"). It is not in the paper.

With table angles, the unitary circuit is built as usual and `passes/measure_early` does the rest. This file
has the other form, whose angles are computed at run time. The shape is then an array of integers, and no
qubit holds the right word, the shape, or anything that is computed from them. A level is `lifted.Induce` and
nothing more. It leaves its digit at 0, so those qubits serve as the next letter of the left word.
"""

from collections.abc import Mapping, Sequence

from ..arithmetic.constants import width_for
from ..classical.lift import NUMBERS, find_lift
from ..classical.shape import ROWS, add_box, row_of_content, row_of_corner, start_shape
from ..ir.builder import Builder
from ..ir.nodes import Body, Call, Declare, Measure, Qubits, Reset, Section, Subroutine
from ..ir.tags import Kind, Tag
from ..ir.values import BOOL, INT, ZERO, Bit, Value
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


def run_time_body(
    calls: Sequence[Call], outputs: Layout, results: Mapping[int, int], first_scratch_bit: int
) -> Body:
    """The calls of `unitary_parts`, with the measurements and the classical statements between them.

    `results` gives the bit for each wanted qubit of `outputs`, which are those of the unitary transform.
    """
    c, n = Builder("", ""), len(outputs["right"])

    def measured(qubits: Qubits) -> Value:
        """The integer that they held."""
        total = ZERO
        for place, qubit in enumerate(qubits):
            c.append(Measure(qubit, first_scratch_bit + place))
            c.append(Reset(qubit))
            total += (1 << place) * Bit(BOOL, first_scratch_bit + place).to(INT)
        return total

    def record(value: Value, free: Qubits, output: Qubits) -> None:
        """A result must come from a measurement, so an integer goes by way of some free qubits."""
        if results.keys().isdisjoint(output):
            return
        for place, qubit in enumerate(free):
            with c.provided((value // (1 << place) % 2).equals(1)):
                c.x(qubit)
        for qubit, name in zip(free, output):
            c.append(Measure(qubit, results.get(name, first_scratch_bit)))
            c.append(Reset(qubit))

    c.append(Declare(ROWS, n + 1))
    c.append(Declare(NUMBERS, 2 * most_corners(n - 1) - 1))
    start_shape(c)
    for call in calls:
        kind, m, _ = call.callee.tag
        if kind is not Kind.SAMPLED_LEVEL:
            c.append(call)
            continue
        *_, digit, carry = call.args
        c.append(Section((call.callee.tag,)))
        find_lift(c, most_corners(m - 1), content_width(m))
        c.append(call)
        row = c.let("row", row_of_corner(ROWS, measured(carry)))
        add_box(c, row)
        record(row, digit, outputs["right"][m - 1])

    c.append(Section(()))
    low, signs, digit, carry = calls[-1].args
    for index, output in enumerate(outputs.get("shape", ())):
        record(ROWS[index], (*digit, *carry)[: len(output)], output)

    # The left word holds contents. Building its shape up again, box by box, gives each box's row.
    word = Contents(low, signs)
    wanted = [m for m, output in enumerate(outputs["left"], 1) if results.keys() & output]
    if wanted:
        start_shape(c)
        for m in range(2, max(wanted) + 1):
            content = word.letter(m)
            row = c.let("row", row_of_content(ROWS, measured(content), 1 << len(content)))
            add_box(c, row)
            record(row, digit[: width_for(m)], outputs["left"][m - 1])
    return c.finish().body
