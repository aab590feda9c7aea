"""Name the short runs of gates that lookups repeat thousands of times, so that each takes one line."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ...ir.gates import GATES
from ...ir.nodes import Call, Gate, Register, Role, Subroutine
from ...ir.tags import SHORTHAND


class _Idiom(NamedTuple):
    name: str
    doc: str
    params: tuple[str, ...]
    gates: tuple[tuple[str, tuple[int, ...]], ...]  # a gate's role or name, and its places among `params`


_IDIOMS = (
    _Idiom(
        "xor_product",
        "Flip the target where both controls are 1, by way of a spare qubit that starts and ends at 0.",
        ("first", "second", "target", "spare"),
        (("and", (0, 1, 3)), ("cx", (3, 2)), ("unand", (0, 1, 3))),
    ),
    _Idiom(
        "fork",
        "Where the selector is 1, move a flag to the branch, which starts at 0.",
        ("flag", "selector", "branch"),
        (("and", (0, 1, 2)), ("cx", (2, 0))),
    ),
    _Idiom(
        "unfork",
        "Where the selector is 1, move a flag back from the branch, which ends at 0.",
        ("flag", "selector", "branch"),
        (("cx", (2, 0)), ("unand", (0, 1, 2))),
    ),
    _Idiom(
        "and_not",
        "AND of the first qubit and the opposite of the second, into a third that is 0.",
        ("first", "second", "target"),
        (("x", (1,)), ("and", (0, 1, 2)), ("x", (1,))),
    ),
    _Idiom(
        "unand_not",
        "Return to 0 the AND of the first qubit and the opposite of the second.",
        ("first", "second", "target"),
        (("x", (1,)), ("unand", (0, 1, 2)), ("x", (1,))),
    ),
)


def with_idioms(ops: Sequence[Gate | Call]) -> Iterator[Gate | Call]:
    """The operations, with a call in place of each idiom."""
    position = 0
    while position < len(ops):
        calls = (_call(idiom, ops[position : position + len(idiom.gates)]) for idiom in _IDIOMS)
        call = next(filter(None, calls), None) if isinstance(ops[position], Gate) else None
        if call is None or len(call.callee.body) == len(ops):  # it has a name already
            yield ops[position]
            position += 1
        else:
            yield call
            position += len(call.callee.body)


def _call(idiom: _Idiom, ops: Sequence[Gate | Call]) -> Call | None:
    """A call that does what these operations do, if they spell the idiom."""
    qubits: dict[int, int] = {}
    gates = []
    for op, (role, places) in zip(ops, idiom.gates):
        if not isinstance(op, Gate) or (GATES[op.name].role or op.name) != role:
            return None
        if any(qubits.setdefault(place, qubit) != qubit for place, qubit in zip(places, op.qubits)):
            return None
        gates.append(Gate(op.name, places))
    if len(gates) < len(idiom.gates) or len(set(qubits.values())) < len(idiom.params):
        return None
    return Call(_subroutine(idiom, tuple(gates)), tuple((qubits[place],) for place in sorted(qubits)))


@cache
def _subroutine(idiom: _Idiom, body: tuple[Gate, ...]) -> Subroutine:
    params = (Register(name, "bit", Role.INOUT, range(k, k + 1)) for k, name in enumerate(idiom.params))
    return Subroutine(idiom.name, idiom.doc, tuple(params), body, tag=SHORTHAND)
