"""Plan the Schur transform: share ε between its steps, and choose tables or arithmetic for each."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import fields
from functools import cache, cached_property, partial

from ..angles.coherent.ratio import ratio_error, turn_by_ratio
from ..angles.coherent.strip import Strips, fewest_bits, strip_error
from ..arithmetic.constants import width_for
from ..constructions.schur import compression, coupling
from ..constructions.schur.sorting import Sorter
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..support.limits import LAST_COMPRESSED_BY_TABLES, LAST_COUPLED_BY_TABLES, MAX_BITS
from .measure import objective_of
from .outcome import Outcome
from .planner import Design
from .request import Request
from .turns import turn_by_table
from .uses import uses

# The Fourier transform has nearly all of the rounded angles, so a bit costs far more there.
_FOURIER_SHARE = 0.85
# Past this, qubits share four tables an octave, which keeps the files short.
_LAST_OWN_TABLE = 48


class SchurPlan:
    """With `measures`, compression may measure whether it failed."""

    def __init__(self, request: Request, n: int, width: int, keep_shape: bool, measures: bool) -> None:
        self.request, self.n, self.width = request, n, width
        self._keep_shape, self._measures = keep_shape, measures
        self._by_tables = request.angles != "coherent"
        self._shared_table = cache(self._table_of_ratios)

    @cached_property
    def fourier(self) -> Design:
        options = {field.name: getattr(self.request, field.name) for field in fields(Request)}
        options |= {"n": self.n, "inverse": False, "keep_shape": self._keep_shape}
        options["epsilon"] *= _FOURIER_SHARE
        return Outcome(Request(**options)).design

    @cached_property
    def _error(self) -> float:
        """What the Fourier transform leaves for the other steps' rounded angles."""
        runs = uses(self.fourier.program.root) if self.width > 1 else {}
        spent = sum(sub.error * use.times for sub, use in runs.items())
        return max(self.request.angle_error - spent, (1 - _FOURIER_SHARE) * self.request.angle_error)

    @cached_property
    def _turn(self) -> Callable[..., Subroutine]:
        """Sorting turns once for each bit of each digit, and compression once for each pair of its boxes."""
        if self.width == 1:
            return partial(turn_by_table, self.request, self._error / self.n)
        turns = self.n * width_for(self.n) + self.last_on_rows**2 // 2
        return partial(turn_by_table, self.request, self._error / 2 / max(turns, 1))

    def _bits(self, error: Callable[[int], float], allowed: float, fewest: int) -> int:
        needed = bisect_left(range(MAX_BITS), True, key=lambda bits: error(bits) <= allowed)
        return max(self.request.bits or needed, fewest)

    # Systems of any dimension

    @cached_property
    def sorter(self) -> Sorter:
        return Sorter(self.width, self._turn, self.request.controlled, self.request.optimize == "qubits")

    @property
    def last_on_rows(self) -> int:
        return min(self.n, LAST_COMPRESSED_BY_TABLES if self._by_tables else 2)

    def compress(self, m: int) -> Subroutine:
        if m <= self.last_on_rows:
            return compression.by_tables(m, self._most_rows, self._turn)
        return self._strips.step(m)

    @property
    def _most_rows(self) -> int:
        return min(1 << self.width, self.n)

    @cached_property
    def _strips(self) -> Strips:
        n, request = self.n, self.request
        bits = self._bits(
            partial(strip_error, n, measures=self._measures), self._error / 2 / n, fewest_bits(n)
        )
        return Strips(n, self._most_rows, bits, objective_of(request), request.controlled, self._measures)

    # Qubits

    def couple(self, m: int) -> Subroutine:
        if not self._by_tables or m > LAST_COUPLED_BY_TABLES:
            largest = min((1 << m.bit_length()) - 1, self.n)
            bits = self._bits(ratio_error, self._error / self.n, self.n.bit_length() + 1)
            turn = turn_by_ratio(largest, bits, objective_of(self.request))
            return coupling.by_ratio(m, lambda c, *registers: c.call(turn, *registers))
        if m <= _LAST_OWN_TABLE:
            return coupling.by_own_table(m, self._turn, self.request.controlled)
        step = 1 << m.bit_length() - 3
        table = self._shared_table(min(m - m % step + step - 1, self.n, LAST_COUPLED_BY_TABLES), m % 2)

        def turn_by_table(c: Builder, p: Qubits, q: Qubits, target: Qubits) -> None:
            c.call(table, (*p, *q[1:]), target)

        return coupling.by_ratio(m, turn_by_table)

    def _table_of_ratios(self, largest: int, parity: int) -> Subroutine:
        width = largest.bit_length()
        return self._turn(
            coupling.ratio_angles(largest, parity, width), 2 * width - 1, self.request.controlled
        )
