"""Probes for R(σ_j), and for the steps of amplification."""

from math import pi, sin, sqrt

from ...arithmetic.constants import width_for
from ...ir.nodes import Subroutine
from ...ir.tags import Kind
from ...registers.contents import encode_content
from ...registers.words import word_width
from ...symmetric.fourier import represent
from ...symmetric.partitions import addable_rows, with_box
from ...symmetric.tableaux import Word, content
from .probe import Probe, Subject, Values
from .shapes import sampled_shapes


def _letters(word: Word, first: int) -> Values:
    """The two registers that hold a word's contents from this letter on."""
    low = signs = 0
    for m in range(max(first, 2), len(word) + 1):
        sign, bits = divmod(encode_content(content(word, m - 1), m), 1 << width_for(m))
        low |= bits << word_width(m - 1) - word_width(first - 1)
        signs |= sign << m - max(first, 2)
    return low, signs


def sigma(subject: Subject, sub: Subroutine, j: int) -> Probe:
    """Boxes j and j + 1 on top of each shape. The hooks, and one shape more, give every distance."""
    swap = (*range(j - 1), j, j - 1)
    words: dict[Values, Word] = {}
    for shape in (*sampled_shapes(subject, j - 1), *([(j - 3, 2)] if j > 4 else [])):
        start = tuple(row for row, length in enumerate(shape) for _ in range(length))
        for first in addable_rows(shape):
            for second in addable_rows(with_box(shape, first)):
                words[_letters((*start, first, second), j)] = (*start, first, second)
    return Probe(
        sub,
        {f"boxes in rows {word[-2] + 1} and {word[-1] + 1}, stored as {v}": [v] for v, word in words.items()},
        lambda v: {_letters(word, j): value for word, value in represent(swap, words[v]).items()},
    )


def uniform(_: Subject, sub: Subroutine, values: int) -> Probe:
    return Probe(sub, {"zero": [(0,)]}, lambda _: {(value,): values**-0.5 for value in range(values)})


def damping(_: Subject, sub: Subroutine, values: int, passes: int) -> Probe:
    kept = sin(pi / 2 / passes) * sqrt(values)
    return Probe(sub, {"zero": [(0,)]}, lambda _: {(0,): kept, (1,): sqrt(1 - kept**2)})


def reflection(_: Subject, sub: Subroutine, width: int) -> Probe:
    cases = {"0, and each single bit": [(0,), *((1 << place,) for place in range(width))]}
    return Probe(
        sub,
        cases,
        lambda values: {values: -1.0 if any(values) != (sub.tag.kind is Kind.NEGATE_ZERO) else 1.0},
    )


def bounded_reflection(subject: Subject, sub: Subroutine, empty_width: int, width: int) -> Probe:
    """Every place, against each last place that the circuit can have."""
    rng, places = subject.random(sub.name), range(1 << width)
    cases: dict[str, list[Values]] = {
        f"the last place {last}": [
            (last, place, empty) for place in places for empty in (0, 1 << rng.randrange(empty_width))
        ]
        for last in places[len(places) // 2 : subject.plan.n]
    }
    return Probe(sub, cases, lambda v: {v: -1.0 if v[1] <= v[0] and not v[2] else 1.0})


def input_check(_: Subject, sub: Subroutine, n: int, empty_width: int) -> Probe:
    """The simulator follows only the outcome 0 of a discard, so nothing may be left of any other state."""
    inputs: list[Values] = [(place, 0) for place in range(1 << width_for(n))]
    inputs += [(0, 1 << bit) for bit in range(empty_width)]
    cases = {"every place, and each single bit": inputs}
    return Probe(sub, cases, lambda v: {v: 1.0} if v[0] < n and not v[1] else {})


def success_check(_: Subject, sub: Subroutine, __: int, width: int) -> Probe:
    cases = {"0, and each single bit": [(0,), *((1 << place,) for place in range(width))]}
    return Probe(sub, cases, lambda values: {} if any(values) else {values: 1.0})
