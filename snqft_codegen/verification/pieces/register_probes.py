"""Probes for the pieces that only permute basis states: arithmetic, shape updates and input conversion."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import product
from random import Random

from ...ir.builder import Builder
from ...ir.nodes import Qubits, Role, Subroutine, split
from ...registers.contents import encode_content
from ...registers.row_code import RowCode
from ...registers.tally_code import TallyCode
from ...registers.words import letters_of, word_width
from ...symmetric.partitions import Shape, addable_rows, row_length, with_box
from ...symmetric.permutations import to_digits
from ...symmetric.tableaux import random_tableau, shape_of
from .probe import Probe, Subject, Values, classical
from .shapes import sampled_shapes

_INPUTS_PER_SAMPLE = 16


def packed(registers: Iterable[Qubits], values: Iterable[int]) -> int:
    return sum(value << register[0] for register, value in zip(registers, values) if value)


def modelled(subject: Subject, sub: Subroutine) -> Probe:
    """Against its bit-exact model."""
    assert sub.model is not None
    widths = [0 if param.role is Role.OUT else len(param.qubits) for param in sub.params]
    return classical(sub, {values: sub.model(*values) for values in operands_for(subject, sub.name, widths)})


def operands_for(subject: Subject, name: str, widths: list[int]) -> Iterable[Values]:
    """All of them if there are few; otherwise the extremes and some at random."""
    rng, count = subject.random(name), _INPUTS_PER_SAMPLE * subject.samples
    if 1 << sum(widths) <= count:
        return product(*(range(1 << width) for width in widths))
    corners = product(*(dict.fromkeys((0, (1 << width) - 1)) for width in widths))
    return (*corners, *(tuple(_operand(width, rng) for width in widths) for _ in range(count)))


def _operand(width: int, rng: Random) -> int:
    """Often with a long run of equal bits, which uniform values lack and long carries need."""
    value, low = rng.getrandbits(width), (1 << rng.randint(0, width)) - 1
    return rng.choice((value, value, value | low, value & ~low, value & low))


def add_box(subject: Subject, sub: Subroutine, capacity: int) -> Probe:
    code = RowCode(capacity)
    results: dict[Values, Values] = {
        (code.encode(shape), row): (code.encode(with_box(shape, row)), row)
        for shape, row in _growths(subject, capacity - 1)
        if not row >> len(sub["row"])
    }
    return classical(sub, results)


def _next_boxes(subject: Subject, capacity: int, width: int) -> Iterator[tuple[Shape, int, int]]:
    """Shapes, each with an addable row and that box's content as a letter of this width holds it."""
    for shape, row in _growths(subject, min(capacity, (1 << width) - 1)):
        yield shape, row, encode_content(row_length(shape, row) - row, 1 << width)


def content_of_row(subject: Subject, sub: Subroutine, capacity: int) -> Probe:
    encode, boxes = RowCode(capacity).encode, _next_boxes(subject, capacity, len(sub["row"]))
    return classical(sub, {(encode(s), row, 0): (encode(s), row, content) for s, row, content in boxes})


def row_of_content(subject: Subject, sub: Subroutine, capacity: int) -> Probe:
    encode, boxes = RowCode(capacity).encode, _next_boxes(subject, capacity, len(sub["row"]))
    return classical(sub, {(encode(s), content, 0): (encode(s), content, row) for s, row, content in boxes})


def to_content(subject: Subject, sub: Subroutine, before: int, after: int) -> Probe:
    width, encode = len(sub["row"]), RowCode(after).encode
    results: dict[Values, Values] = {
        (encode(shape), row, 0): (encode(with_box(shape, row)), content % (1 << width), content >> width)
        for shape, row, content in _next_boxes(subject, min(before, after - 1), width)
    }
    return classical(sub, results)


def _growths(subject: Subject, boxes: int) -> Iterator[tuple[Shape, int]]:
    """Shapes of up to this size, each with an addable row. Every row comes with every length it can have."""
    for row in range(boxes + 1):
        for length in range((boxes + 1) // (row + 1)):
            yield (*(length + 1,) * row, *(length,) * (length > 0)), row
    for shape in sampled_shapes(subject, boxes):
        yield from ((shape, row) for row in addable_rows(shape))


def tallies(subject: Subject) -> Iterator[Probe]:
    """Each level's updates together, since the signs that they may bring cancel only when it clears them."""
    plan = subject.plan
    if isinstance(plan.shapes, TallyCode):
        for boxes in range(2 if plan.part == "transform" else max(plan.n - 1, 2), plan.stages[0].last):
            yield _tallies(subject, plan.shapes, boxes)


def _tallies(subject: Subject, code: TallyCode, boxes: int) -> Probe:
    c = Builder(f"the tallies of {boxes} letters", "Count a word, and copy the register after each letter.")
    word = c.reads("word", word_width(boxes), "word")
    borrowed = c.writes("borrowed", code.borrowed(boxes))
    copies = [c.writes(f"copy_{m}", code.width(m)) for m in range(1, boxes + 1)]
    register = code.register(borrowed, word, boxes)
    for m, copy in enumerate(copies, 1):
        code.add_box(c, register, word, m, boxes)
        c.xor(register, copy)
    for m in range(boxes, 0, -1) if code.own_word else ():
        c.undo(code.add_box, c, register, word, m, boxes)

    rng, encode = subject.random(f"tallies {boxes}"), cache(code.encode)
    words = [random_tableau(shape, rng) for shape in sampled_shapes(subject, boxes)]
    # Every row at every position.
    words += (
        (*range(row), *(0,) * gap, row, *(0,) * (boxes - row - gap - 1))
        for row in range(1, boxes)
        for gap in range(boxes - row)
    )
    results: dict[Values, Values] = {}
    for letters in words:
        value = packed(letters_of(word, boxes), letters)
        codes = [encode(shape_of(letters[:m])) for m in range(1, boxes + 1)]
        results[value, 0, *(0,) * boxes] = value, 0 if code.own_word else codes[-1], *codes
    return classical(c.finish(), results)


def conversion(subject: Subject, sub: Subroutine, n: int, transversal: str) -> Probe:
    rng, registers = subject.random(sub.name), split(sub["images"], len(sub["images"]) // n)
    shuffled = (tuple(rng.sample(range(n), n)) for _ in range(_INPUTS_PER_SAMPLE * subject.samples))
    results: dict[Values, Values] = {
        (packed(registers, g),): (packed(registers, to_digits(g, transversal)),)
        for g in (tuple(range(n)), tuple(reversed(range(n))), *shuffled)
    }
    return classical(sub, results)
