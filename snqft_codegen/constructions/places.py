"""From a digit to the place, counted from 0, at which the new box enters the word."""

from functools import cache
from typing import NamedTuple

from ..arithmetic.constants import increment_modulo, reverse, width_for
from ..arithmetic.recoding import cheapest_recoding
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine

# The search for codes is quick up to three bits.
LAST_LEVEL_WITH_OWN_CODES = 8


def to_place(c: Builder, digit: Qubits, n: int, transversal: str) -> bool:
    """Whether the word must then be turned by the cycle (1, …, n−1), as many times as the place says.

    That is the paper's recovery of Kawano and Sekigawa: cyclic t_i is insertion t_i times that power.
    """
    if transversal == "insertion":
        reverse(c, digit, n)
    else:
        c.undo(increment_modulo, c, digit, n)
    return transversal == "cyclic" and n > 2


class PlaceCodes(NamedTuple):
    """The code of each place, and the subroutine that turns an insertion digit into it."""

    codes: tuple[int, ...]
    negates_last: bool
    convert: Subroutine

    def input_codes(self, m: int) -> tuple[int, ...]:
        """The codes of the rows and of ⋆ as they reach cell m, unless they are simply 0 … m − 1."""
        star = self.codes[m - 1]
        last = ~star if self.negates_last and m == len(self.codes) else star
        codes = (self.codes[0] if m == 2 else 0, *range(1, m - 1), last)
        return () if codes == tuple(range(m)) else codes


@cache
def place_codes(n: int) -> PlaceCodes:
    """A sweep's places need not be stored as themselves.

    No place waits behind the last, so its code may be all ones, which an increment wraps for nothing.
    Places 0 and 1 both start at cell 2; exchanged, they make its gate a reflection, which saves a CX.
    And where one qubit marks the last place, a Z undoes the sign of moving ⋆ from last to first.
    """
    width = width_for(n)
    plain = (*range(n - 1), (1 << width) - 1)
    exchanged = (plain[1], plain[0], *plain[2:])
    by_digit, gates = cheapest_recoding(width, {plain[::-1]: 1, exchanged[::-1]: 0})
    c = Builder(
        f"place_of_digit_{n}",
        f"Digit k becomes a code for the index i = {n} - k. For i = 1 to {n}: {list(by_digit[::-1])}.",
    )
    digit, negates_last = c.updates("digit", width, "letter"), n > 2 and (n - 1).bit_count() == 1
    for gate in gates:
        c.append(gate)
    if negates_last:
        c.gate("z", digit[-1])
    return PlaceCodes(by_digit[::-1], negates_last, c.finish())
