"""Name the short runs of gates that lookups repeat thousands of times, so that each takes one line."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...ir.gates import GATES
from ...ir.nodes import Call, Gate, Register, Role, Subroutine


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
)


class Idioms:
    def __init__(self) -> None:
        self._subroutines: dict[tuple[Gate, ...], Subroutine] = {}

    def called_in(self, sub: Subroutine, ops: Sequence[Gate | Call]) -> Iterator[Gate | Call]:
        """These operations of `sub`, with a call in place of each idiom."""
        position = 0
        while position < len(ops):
            calls = (self._call(idiom, ops[position : position + len(idiom.gates)]) for idiom in _IDIOMS)
            call = next(filter(None, calls), None)
            if call is None or len(call.callee.body) == len(sub.body):  # it has a name already
                yield ops[position]
                position += 1
            else:
                yield call
                position += len(call.callee.body)

    def _call(self, idiom: _Idiom, ops: Sequence[Gate | Call]) -> Call | None:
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
        if (body := tuple(gates)) not in self._subroutines:
            params = (
                Register(name, "bit", Role.INOUT, range(k, k + 1)) for k, name in enumerate(idiom.params)
            )
            self._subroutines[body] = Subroutine(idiom.name, idiom.doc, tuple(params), body)
        return Call(self._subroutines[body], tuple((qubits[place],) for place in sorted(qubits)), work=0)
