"""What it takes to check one piece, and what the makers of probes have to go on."""

from collections.abc import Callable, Mapping, Sequence
from random import Random
from typing import NamedTuple

from ...constructions.plan import Plan
from ...ir.nodes import Subroutine

Values = tuple[int, ...]  # one for each parameter but the enable qubit and the phase gradient
Amplitudes = Mapping[Values, complex]


class Probe(NamedTuple):
    """A subroutine as constructed, inputs for it, and what it should make of each.

    `sub` is one that the circuit calls, or a wrapper round some that make sense only together. Each
    case is run as one random superposition of its inputs. Its name completes "wrong on …".

    With `stands_in`, the definition takes the place of the gates when a caller is checked, so that a
    long piece runs once however many call it. It must raise KeyError on an input that is not valid.

    With `roughness`, each amplitude that is due may be scaled by a real factor that near to 1.
    `levels` then says in which level the lift meets each case.

    With `counts_discarded`, the weight that its measurements leave as a mixture is added to the error.
    """

    sub: Subroutine
    cases: Mapping[str, Sequence[Values]]
    define: Callable[[Values], Amplitudes]
    stands_in: bool = False
    roughness: float = 0.0
    levels: Mapping[str, int] = {}
    counts_discarded: bool = False


class Subject(NamedTuple):
    """The circuit that is checked, and how thoroughly."""

    plan: Plan
    samples: int
    seed: int

    def random(self, purpose: str) -> Random:
        return Random(f"{self.seed} {purpose}")


def classical(sub: Subroutine, results: Mapping[Values, Values]) -> Probe:
    """For a piece that only permutes basis states."""
    cases = {f"the input {values}": [values] for values in results}
    return Probe(sub, cases, lambda values: {results[values]: 1.0})
