"""Probes for the embedding A_λ, and for the cells of a sweep around it."""

from functools import lru_cache
from random import Random

from ...constructions.places import LAST_LEVEL_WITH_OWN_CODES
from ...ir.nodes import Subroutine, Table, Turn
from ...ir.traverse import walk
from ...registers.row_code import RowCode, rows_of, shape_width
from ...registers.words import letters_of, word_width
from ...symmetric.fourier import embed, induce
from ...symmetric.partitions import Shape, addable_rows, partitions, removable_rows, with_box, without_box
from ...symmetric.permutations import representative
from ...symmetric.tableaux import tableaux
from .probe import Amplitudes, Probe, Subject, Values
from .register_probes import packed
from .shapes import sampled_shapes

_column = lru_cache(maxsize=1 << 16)(embed)


def embedding(subject: Subject, sub: Subroutine, boxes: int) -> Probe:
    """A table or a lookup has gates of its own for each shape, so it is run on all of them."""
    is_table = any(isinstance(op, Table | Turn) for op in walk(sub.body))
    shapes = partitions(boxes) if is_table else sampled_shapes(subject, boxes)
    return _embedding(
        subject, sub, shapes, range(boxes, boxes + 1), in_sweep=subject.plan.part != "embedding"
    )


def computed_embedding(subject: Subject, sub: Subroutine, capacity: int) -> Probe:
    """The arithmetic that several sizes share. It is run at the largest of them."""
    largest = min(capacity, (1 << len(sub["carry"])) - 1, subject.plan.n - 1)
    return _embedding(subject, sub, sampled_shapes(subject, largest), range(1, largest + 1), in_sweep=False)


def _embedding(
    subject: Subject, sub: Subroutine, shapes: tuple[Shape, ...], sizes: range, in_sweep: bool
) -> Probe:
    """It is run on `shapes`, and defined on all shapes whose boxes are in `sizes`."""
    encode = subject.plan.shapes.encode
    decoded = {encode(shape): shape for shape in shapes}

    def decode(code: int) -> Shape:
        if code not in decoded and isinstance(subject.plan.shapes, RowCode):
            rows = rows_of(range(shape_width(sizes[-1])), sizes[-1])
            lengths = (sum((code >> qubit & 1) << bit for bit, qubit in enumerate(row)) for row in rows)
            shape = tuple(sorted(filter(None, lengths), reverse=True))
            if sum(shape) in sizes:
                decoded[encode(shape)] = shape
        return decoded[code]

    def corners(shape: Shape) -> dict[int, int | None]:
        """The removable row, or ⋆, that each valid value of the carry names."""
        rows = {row + (not in_sweep): row for row in removable_rows(shape)}
        return {sum(shape) if in_sweep else 0: None, **rows}

    def define(values: Values) -> Amplitudes:
        code, carry = values
        shape = decode(code)
        return {(code, row): value for row, value in _column(shape, corners(shape)[carry]).items()}

    cases = {f"shape {shape}": [(encode(shape), carry) for carry in corners(shape)] for shape in shapes}
    return Probe(sub, cases, define, stands_in=True)


def cell(subject: Subject, sub: Subroutine, m: int, carry_values: int | None = None) -> Probe:
    """Cell m of a sweep, which exchanges the hand with the old letter m.

    The last cell is the one with no `carry_values`. It has no old letter, and the sweep has always started.
    """
    rng = subject.random(sub.name)
    cases: dict[str, list[Values]] = {}
    columns: dict[Values, Amplitudes] = {}
    for shape in sampled_shapes(subject, m - 1):
        code = subject.plan.shapes.encode(shape)
        inputs = cases[f"shape {shape}"] = []
        for carry, hand, old_shape, outcomes in _cell_inputs(shape, rng):
            letter = [rng.choice(addable_rows(old_shape))] if carry_values else []
            inputs.append((code, carry, hand, *letter))
            columns[inputs[-1]] = {
                (code, c, *(row ^ c for row in (*letter, hand))): value for c, value in outcomes.items()
            }
        if carry_values:
            # A carry of m or more means that the sweep has not started. The first shape tries them all.
            for carry in range(m, carry_values) if len(cases) == 1 else (rng.randrange(m, carry_values),):
                inputs.append((code, carry, 0, rng.choice(addable_rows(shape))))
                columns[inputs[-1]] = {inputs[-1]: 1.0}
    return Probe(sub, cases, columns.__getitem__)


def early_level(subject: Subject, sub: Subroutine, n: int) -> Probe | None:
    """Its cells have codes of their own, so it is run whole, on every input."""
    if n > LAST_LEVEL_WITH_OWN_CODES or not subject.plan.own_codes:
        return None
    letters = letters_of(range(word_width(n)), n)
    words = {packed(letters, word): word for shape in partitions(n - 1) for word in tableaux(shape)}

    def define(values: Values) -> Amplitudes:
        image = induce(representative(n, values[1], subject.plan.transversal), words[values[0]])
        return {(packed(letters, word), row, *values[2:]): value for (word, row), value in image.items()}

    # A sampler's level also reads the right word. Each word is run beside another of its shape.
    reads_right = any(param.name == "right" for param in sub.params)
    cases: dict[str, list[Values]] = {
        f"the word {word}": [
            (packed(letters, word), digit, *[packed(letters, right)] * reads_right) for digit in range(n)
        ]
        for shape in partitions(n - 1)
        for word, right in zip(tableaux(shape), reversed(tableaux(shape)))
    }
    return Probe(sub, cases, define)


def _cell_inputs(shape: Shape, rng: Random) -> list[tuple[int, int, Shape, dict[int, float]]]:
    """How a sweep can reach a cell: carry, hand, the old word's shape so far, and the carry to come.

    The hand is the last old letter XOR the carry. Unless it is zero, the sweep is on a detour.
    """
    input_codes = [(sum(shape), 0, shape, _column(shape, None))]
    for row in removable_rows(shape):
        input_codes.append((row, 0, shape, _column(shape, row)))
        before = without_box(shape, row)
        if detours := [other for other in addable_rows(before) if other != row]:
            other = rng.choice(detours)
            input_codes.append((row, other ^ row, with_box(before, other), {row: 1.0}))
    return input_codes
