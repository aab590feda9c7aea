"""From a digit to the place at which the new box enters the word: the paper's index i, less 1.

The transversals are those of the paper's "Mackey theory and transversals for S_n" (insertion) and
"Implementation for S_n" (cyclic).
"""

from functools import cache
from typing import NamedTuple

from ..arithmetic.constants import increment_modulo, reverse, width_for
from ..arithmetic.recoding import cheapest_recoding
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine

# `place_codes` searches all short circuits on the digit, which is quick only up to three qubits.
LAST_LEVEL_WITH_OWN_CODES = 8


def to_place(c: Builder, digit: Qubits, n: int, transversal: str) -> bool:
    """Turn the digit into the place, on the same qubits. Returns whether a correction must follow.

    A cyclic representative is the insertion one times the cycle (1, …, n−1) to the power of the place
    (the paper's "Recovering Kawano–Sekigawa"). The correction is to apply R of that power to the word.
    """
    if transversal == "insertion":
        reverse(c, digit, n)
    else:
        c.undo(increment_modulo, c, digit, n)
    return transversal == "cyclic" and n > 2


class PlaceCodes(NamedTuple):
    """How one level's carry stores the places. `convert` turns an insertion digit into `codes[place]`.

    With `negates_last`, `convert` also multiplies the last place by −1, and the last cell makes up for it.
    """

    codes: tuple[int, ...]
    negates_last: bool
    convert: Subroutine

    def input_codes(self, m: int) -> tuple[int, ...]:
        """The `Table.input_codes` of cell m: those of rows 0 … m − 2, then ⋆. Empty if they are 0 … m − 1."""
        star = self.codes[m - 1]
        # In `input_codes`, ~code means that code with a factor −1.
        last = ~star if self.negates_last and m == len(self.codes) else star
        codes = (self.codes[0] if m == 2 else 0, *range(1, m - 1), last)
        return () if codes == tuple(range(m)) else codes


@cache
def place_codes(n: int) -> PlaceCodes:
    """Choose codes for the places of level n that save CX gates.

    A cell only has to tell "⋆ enters here" and "not yet" from the rows, so place p need not be stored as p.
    Three freedoms are used:

    - The last place is stored as all ones. Each embedding begins by adding 1 to the carry
      (`passes/synthesize_tables/increment.py`), to move ⋆ to code 0 and each
      row up by one. From all ones, a plain increment wraps round to 0 with no further gates.
    - Places 0 and 1 may exchange their codes, since both start at cell 2. That cell's matrix then has
      determinant −1, and a controlled reflection takes one CX where a controlled rotation takes two.
    - If n − 1 is a power of two, only the last place sets the top qubit. A Z on that qubit then cancels
      the sign that the last cell's cheapest increment gives to ⋆.

    `cheapest_recoding` finds the shortest circuit from the digit to either assignment.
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
