"""Classical values in a program that can only test one measured bit at a time.

A value is kept symbolically, as an XOR of *atoms*: the constant 1, outcomes of measurements, and ANDs of two
other values. It takes no gate until something needs it. An X under a value is then one conditional X for
each outcome. Any other gate needs the value in a single bit, so it is written on a spare qubit and measured.
That measurement is certain of its outcome, and disturbs nothing.
"""

from collections.abc import Iterator, Sequence

from ...ir.nodes import Call, Gate, Measure
from .allocation import Case, Choice, Step

Value = frozenset[int]  # atom 0 is the constant 1
FALSE, TRUE = Value(), Value({0})
# A longer XOR is measured into one bit before it becomes a factor of an AND.
_LONGEST_FACTOR = 3


class Bits:
    """Appends to `steps`. `numbers` gives the numbers of new wires and new atoms."""

    def __init__(self, steps: list[Step], numbers: Iterator[int]) -> None:
        self._steps, self.numbers = steps, numbers
        self._factors: dict[int, tuple[Value, Value]] = {}
        self._products: dict[frozenset[Value], int] = {}
        self.outcomes: dict[Value, int] = {}  # the outcome that equals a value, for values without atom 0

    def measure(self, wire: int) -> Value:
        outcome = next(self.numbers)
        self._steps.append(Measure(wire, outcome))
        self.outcomes[Value({outcome})] = outcome
        return Value({outcome})

    def both(self, first: Value, second: Value) -> Value:
        if first in (TRUE, second) or not second:
            return second
        if second == TRUE or not first:
            return first
        if first ^ second == TRUE:
            return FALSE
        key = frozenset({first, second})
        if key not in self._products:
            self._products[key] = atom = next(self.numbers)
            self._factors[atom] = first, second
        return Value({self._products[key]})

    def when(self, value: Value, *body: Gate | Call) -> None:
        if value == TRUE:
            self._steps += body
        elif value:
            self._steps.append(Choice((self.condition(value, body),)))

    def condition(self, value: Value, body: Sequence[Gate | Call]) -> Case:
        """For a value that is not constant."""
        varying = value - TRUE
        if varying not in self.outcomes:
            (self.outcomes[varying],) = self.measure(self.on_new_wire(varying))
        return Case(self.outcomes[varying], value == varying, tuple(body))

    def on_new_wire(self, value: Value) -> int:
        wire = next(self.numbers)
        self.flip(wire, value, is_basis_state=True)
        return wire

    def flip(self, wire: int, value: Value, is_basis_state: bool = False) -> None:
        """X where the value is 1, up to a global phase. On a basis state, Y serves as well."""
        for term in self._terms(value):
            atom = max(term)
            if atom not in self._factors or term - TRUE in self.outcomes:
                self.when(term, Gate("x", (wire,)))
                continue
            # H^a Z^b H^a Z^b is Y up to a phase if a and b are both 1, and otherwise nothing.
            first, second = map(self._factor_terms, self._factors[atom])
            if not is_basis_state:
                self._steps.append(Gate("s", (wire,)))
            for name, terms in (("h", first), ("z", second)) * 2:
                for part in terms:
                    self.when(part, Gate(name, (wire,)))
            if not is_basis_state:
                self._steps.append(Gate("sdg", (wire,)))

    def _factor_terms(self, value: Value) -> list[Value]:
        """Terms that have each been measured, so that none of that falls between the gates that use them."""
        terms = [value] if len(value - TRUE) > _LONGEST_FACTOR else self._terms(value)
        for term in terms:
            if term != TRUE:
                self.condition(term, ())
        return terms

    def _terms(self, value: Value) -> list[Value]:
        """Values whose XOR is this one: itself if it has been measured, and otherwise its atoms."""
        return [value] if value - TRUE in self.outcomes else [Value({atom}) for atom in sorted(value)]
