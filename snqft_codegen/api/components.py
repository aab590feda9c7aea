"""The blocks around the transform. A register `group` or `word` is laid out as the transform's `right`."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, Literal

from ..constructions import actions, group_states, tableau_states
from ..driver.assembly import Assembly
from ..driver.options import CHOICES, Options, one_of, whole_number
from ..driver.permutation_text import parse_permutation, warn_if_ambiguous
from ..driver.representation import Representation
from ..ir.nodes import Subroutine
from ..ir.tags import Kind, Tag
from ..support.errors import InputError
from ..support.limits import MAX_LISTED_PERMUTATIONS, MAX_N, MAX_SYSTEM_WIDTH
from ..support.numeric import as_number
from .block import Block
from .labels import encode_permutation
from .written_forms import checked_shape, elements_of, listed_parts

Transversal = Literal["insertion", "cyclic"]


def _block(title: str, n: int, construct: Callable[..., Subroutine], *arguments: object) -> Block:
    tag = Tag(Kind.BLOCK, n, (title,))
    return Block(Assembly(title, partial(_tagged, tag, construct, *arguments), Options(n)))


def _tagged(tag: Tag, construct: Callable[..., Subroutine], *arguments: object) -> Subroutine:
    return replace(construct(*arguments), tag=tag)


def _checked(n: int, transversal: str) -> int:
    one_of("transversal", transversal, CHOICES["transversal"])
    return whole_number("n", n, 2, MAX_N)


def uniform_superposition(
    n: int, *, young_subgroup: Any = None, transversal: Transversal = "insertion"
) -> Block:
    """From zero to the equal superposition of S_n on `group`; or of S_a × S_b × …, given (a, b, …)."""
    n = _checked(n, transversal)
    parts = [n] if young_subgroup is None else listed_parts(young_subgroup)
    if not parts or min(parts) < 1 or sum(parts) != n:
        raise InputError(
            f"young_subgroup must list whole numbers above 0 that sum to {n}, not {young_subgroup!r:.80}; "
            "for any other subgroup, use group_state"
        )
    title = "equal superposition of " + " x ".join(f"S_{part}" for part in parts)
    return _block(title, n, group_states.young_subgroup, parts, transversal)


def group_state(
    n: int, permutations: Mapping[Any, complex] | Iterable[Any], *, transversal: Transversal = "insertion"
) -> Block:
    """From zero to Σ f(g)|g⟩ on `group`, normalised. Give a dict of f, or list where f is 1."""
    n = _checked(n, transversal)
    pairs = (
        permutations.items()
        if isinstance(permutations, Mapping)
        else ((g, 1) for g in elements_of(permutations))
    )
    amplitudes: dict[int, complex] = {}
    for permutation, amplitude in pairs:
        value = int(encode_permutation(n, permutation, transversal=transversal), 2)
        if (number := as_number(amplitude)) is None:
            raise InputError(
                f"the amplitude of {permutation!r:.60} must be a finite number, not {amplitude!r:.40}"
            )
        if value in amplitudes:
            raise InputError(f"the permutation {permutation!r:.60} is listed twice")
        if len(amplitudes) == MAX_LISTED_PERMUTATIONS:
            raise InputError(f"group_state takes at most {MAX_LISTED_PERMUTATIONS:,} permutations")
        amplitudes[value] = number
    if not (nonzero := {value: amplitude for value, amplitude in amplitudes.items() if amplitude}):
        raise InputError("a state needs a permutation whose amplitude is not 0")
    return _block(f"state of {len(nonzero):,} permutations of S_{n}", n, group_states.listed, n, nonzero)


def representation(n: int, *, permutation: Any = None, transversal: Transversal = "insertion") -> Block:
    """|g⟩|P⟩ → |g⟩ R_λ(g)|P⟩ on `group` and `word`, where λ is the shape of the tableau P.

    Given a `permutation`, it is R_λ of that alone, and has no `group`.
    """
    n = _checked(n, transversal)
    if permutation is None:
        title, act = f"representation of S_{n}", partial(actions.representation, n, transversal)
    else:
        g = tuple(image - 1 for image in parse_permutation(permutation, n))
        warn_if_ambiguous(permutation, n)
        title, act = f"representation of one element of S_{n}", partial(actions.representation_of, g)
    return Block(Representation(title, partial(_tagged, Tag(Kind.BLOCK, n, (title,)), act), Options(n)))


def tableau_superposition(shape: Any) -> Block:
    """From zero to the equal superposition of the shape's standard tableaux, on `word`."""
    rows = checked_shape(shape)
    if (n := sum(rows)) < 2:
        raise InputError(f"shape must have from 2 to {MAX_N:,} boxes, not {n}")
    return _block(f"equal superposition of the tableaux of {rows}", n, tableau_states.all_tableaux, rows)


def permute(n: int, width: int = 1, *, transversal: Transversal = "insertion") -> Block:
    """Move system j to place g(j), on `group` and on `systems`: n of `width` qubits each, in a row."""
    n, width = _checked(n, transversal), whole_number("width", width, 1, MAX_SYSTEM_WIDTH)
    return _block(f"permutation of {n} systems", n, actions.permute, n, width, transversal)
