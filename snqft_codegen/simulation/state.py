"""Many sparse states at once, bit-sliced: one integer a qubit, with one bit a basis state."""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import or_, xor

import numpy as np
from numpy.typing import NDArray

from . import bits
from .buffer import Group, Held
from .matrices import IDENTITY, ROUNDING, Matrix
from .meter import Meter
from .mixing import Event, Keys, Offspring, Sizes, Vectors, in_pairs
from .selection import Selection, powers_of_i
from .unitaries import Array, Packed

# Amplitudes this far below the largest one of their run are rounding noise, and are dropped.
_NOISE = 3e-14
_MAX_BRANCHES = 2_000_000
_MAX_BITS = 800_000_000
_MAX_GROUPS = 256
_MAX_ENTRIES = 8_000_000  # of the dense vectors that a stretch may need


class SpreadError(Exception):
    """The state has more basis states than memory, or the work allowed, can hold."""


class SparseState:
    """Each branch is a basis state of one run. A set of branches is an integer, like a qubit's column.

    Gates that would split branches are put off while they stay on one qubit. That qubit is *held*: its
    column then only collects the flips that it meets, and `settle` must come before anything reads it.
    When the gates move on, it may still *owe* a matrix that is the same for all branches. `resume` must
    then come before anything changes it. Without that, a qubit left in a turned basis doubles the state.
    """

    def __init__(
        self,
        qubits: int,
        branches: Sequence[tuple[int, int, complex]],
        faint: float = 0,
        meter: Meter | None = None,
    ) -> None:
        """`branches` are (run, basis state, amplitude).

        What an approximate circuit leaks can spread without end. So whenever the state has doubled,
        amplitudes below `faint` times their run's largest are shed, and their norm is added up in `shed`.

        Given a `meter`, a state that grows too wide gives up its widest runs, and lists them in `abandoned`.
        """
        self.columns = bits.pack(bits.unpack([basis for _, basis, _ in branches], qubits).T)
        self.width = len(branches)
        self.everywhere = (1 << self.width) - 1
        self.negated = 0  # the branches still to be multiplied by −1
        self._turned = 0  # and by i
        self._held: Held | None = None
        self._owed: dict[int, Matrix] = {}
        self._events: list[Event] = []
        self._runs = np.array([run for run, _, _ in branches], np.intp)
        self._amplitudes = np.array([amplitude for _, _, amplitude in branches], np.complex128)
        self._live = int(np.count_nonzero(self._amplitudes))
        self.shed = np.zeros(int(self._runs.max()) + 1)
        self.lost = np.zeros_like(self.shed)  # the share of each run's weight that `demand_zero` took
        self.abandoned: set[int] = set()
        self.meter = meter or Meter()
        self._may_abandon = meter is not None
        self._capacity = min(_MAX_BRANCHES, _MAX_BITS // max(qubits, 1))
        rng = np.random.default_rng(0)
        self._salts = rng.integers(0, 1 << 64, qubits // 8 + 1, np.uint64)
        self._run_salts = rng.integers(0, 1 << 64, len(self.shed), np.uint64)
        self._faint = faint
        self._doubled = 2 * self.width
        self._largest = self._find_largest()

    def apply(self, qubit: int, matrix: Matrix) -> None:
        """Any one-qubit gate. It leaves the qubit held."""
        held = self._held
        if held is None or held.qubit != qubit or len(held.groups) > _MAX_GROUPS:
            self._release(may_owe=held is not None and held.qubit != qubit)
            held = self._held = Held(qubit, self.columns[qubit], self.everywhere)
            if qubit in self._owed:
                held.multiply(self._owed.pop(qubit))
        else:
            held.flip(self.columns[qubit])
        self.columns[qubit] = 0
        held.multiply(matrix)
        self.meter.hold(len(held.groups), self.width)

    def phase(self, qubit: int, where: int, at_zero: complex, at_one: complex) -> None:
        """A diagonal gate on some of the branches. The qubit may be held."""
        held, column = self._held, self.columns[qubit]
        if held is None or held.qubit != qubit:
            self.scale(where ^ (where & column), at_zero)
            self.scale(where & column, at_one)
        elif where:
            held.flip(column)
            self.columns[qubit] = 0
            held.multiply((at_zero, 0.0, 0.0, at_one), where)

    def scale(self, where: int, factor: complex) -> None:
        if not where or abs(factor - 1) < ROUNDING:
            return
        if abs(factor + 1) < ROUNDING:
            self.negated ^= where
        elif abs(factor.real) < ROUNDING:
            self.negated ^= where & (self._turned if factor.imag > 0 else ~self._turned)
            self._turned ^= where
        else:
            self._amplitudes[bits.ones(where)] *= factor
            self.meter.scale(self.width)

    def resume(self, qubit: int) -> None:
        if qubit in self._owed:
            self.apply(qubit, IDENTITY)

    def settle(self, qubit: int) -> None:
        """Carry out the gates on this qubit that were put off."""
        self.resume(qubit)
        if self._held and self._held.qubit == qubit:
            self._release(may_owe=False)

    def begin_stretch(self, register: Sequence[int], touched: Sequence[int]) -> bool:
        """False if its gates must be run one by one. The qubits that it touches must be settled."""
        self._release(may_owe=True)
        return self.width << len(register) <= _MAX_ENTRIES

    def meet(self, where: int, matrix: Packed) -> None:
        """An event of the stretch."""
        self._events.append((where, matrix))

    def end_stretch(self, register: Sequence[int], product: Packed) -> None:
        events, self._events = [event for event in self._events if event[0]], []
        if product.mixes and self.width:
            events.append((self.everywhere, product))
        if events:
            self._mix_register(register, events)
            self._tidy()
        if not product.mixes:
            self._permute(register, product)

    def project(self, qubit: int, values: Sequence[int]) -> None:
        """Keep the branches where the qubit has its run's value. The state is not renormalised."""
        self._settle_all()
        wanted = bits.unpack([self.columns[qubit]], self.width)[0] == np.array(values)[self._runs]
        if not wanted.all():
            self._keep(wanted)

    def demand_zero(self, qubit: int) -> None:
        """Drop the branches where a settled qubit is 1."""
        self._release(may_owe=False)
        wrong = bits.unpack([self.columns[qubit]], self.width)[0].view(np.bool_)
        self.lost += (1 - self.lost) * self._share(wrong)
        self._keep(~wrong)

    def branches(self) -> Iterator[tuple[int, int, complex]]:
        self._settle_all()
        live = np.flatnonzero(self._amplitudes)
        turned, negated = bits.gather([self._turned, self.negated], self.width, live)
        amplitudes = self._amplitudes[live] * powers_of_i(turned, negated)
        states = bits.pack(bits.gather(self.columns, self.width, live).T)
        return zip(self._runs[live].tolist(), states, amplitudes.tolist())

    def _settle_all(self) -> None:
        self._release(may_owe=False)
        for qubit in list(self._owed):
            self.settle(qubit)

    def _release(self, may_owe: bool) -> None:
        """Only branches that the held qubit's gates really mix are touched."""
        held, self._held = self._held, None
        if held is None:
            return
        held.flip(self.columns[held.qubit])
        if may_owe and (common := held.take_common()):
            self._owed[held.qubit] = common
        column, mixing = held.column, []
        for group in held.groups:
            where, a, b, c, d = group
            if abs(b) >= ROUNDING <= abs(a):
                mixing.append(group)
                continue
            if abs(a) < ROUNDING:
                a, d = c, b
                column ^= where
            at_one = where & held.column
            self.scale(where ^ at_one, a)
            self.scale(at_one, d)
        self.columns[held.qubit] = column
        if mixing:
            self._mix(held.qubit, mixing)
            self._tidy()

    def _mix(self, qubit: int, groups: list[Group]) -> None:
        """Pair the branches that differ in this qubit alone. One without a partner gets a new one."""
        chosen, keys, before, noise = self._take([qubit], [group[0] for group in groups])
        after, across = in_pairs(keys, chosen.values, before, groups, chosen.sizes)
        parents = np.flatnonzero(np.abs(across) > noise)
        self._put(chosen, after, noise, Offspring(parents, chosen.values[parents] ^ 1, across[parents]))

    def _mix_register(self, register: Sequence[int], events: list[Event]) -> None:
        chosen, keys, before, noise = self._take(register, [reduce(or_, (where for where, _ in events))])
        vectors = Vectors(keys, chosen.values, before, 1 << len(register))
        products = vectors.multiply(events, chosen.members, self.width)
        after, offspring = vectors.read(noise)
        self.meter.multiply(1 << len(register), len(events), products, len(offspring.parents), self.width)
        self._put(chosen, after, noise, offspring)

    def _take(self, qubits: Sequence[int], sets: Sequence[int]) -> tuple[Selection, Keys, Array, Sizes]:
        """With each member's key, its amplitude, and the size below which that is noise."""
        chosen = Selection(self.columns, self.width, qubits, sets, (self._turned, self.negated))
        self._turned &= ~chosen.where
        self.negated &= ~chosen.where
        runs, before = self._runs[chosen.members], self._amplitudes[chosen.members] * chosen.factors
        keys = bits.fingerprints(chosen.others, self._salts) + self._run_salts[runs]
        self._live -= int(np.count_nonzero(before))
        self.meter.mix(len(self.columns), chosen.distinct + len(sets), len(runs), self.width)
        return chosen, keys, before, _NOISE * self._largest[runs]

    def _put(self, chosen: Selection, after: Array, noise: Sizes, offspring: Offspring) -> None:
        parents, values, amplitudes = offspring
        after[np.abs(after) <= noise] = 0
        self._amplitudes[chosen.members] = after
        self._live += int(np.count_nonzero(after)) + len(parents)
        if len(parents):
            chosen.append(self.columns, self.width, parents, values)
            self._runs = np.concatenate([self._runs, self._runs[chosen.members[parents]]])
            self._amplitudes = np.concatenate([self._amplitudes, amplitudes])
            self.width += len(parents)
            self.everywhere = (1 << self.width) - 1

    def _permute(self, register: Sequence[int], matrix: Packed) -> None:
        sets = [self.everywhere]  # for each value of the register
        for qubit in register:
            at_one = [where & self.columns[qubit] for where in sets]
            sets = [*map(xor, sets, at_one), *at_one]
            self.columns[qubit] = 0
        for place, factor in zip(matrix.places.tolist(), matrix.entries.tolist()):
            after, before = divmod(place, matrix.size)
            self.scale(sets[before], factor)
            for bit, qubit in enumerate(register):
                if after >> bit & 1:
                    self.columns[qubit] |= sets[before]
        self.meter.permute(matrix.size, self.width)

    def _tidy(self) -> None:
        """Branches that have died keep their places for a while, as they often come back."""
        if self._live > self._doubled:
            self._largest = self._find_largest()
            if self._faint:
                self._shed()
            self._doubled = max(self._doubled, 2 * self._live)
        widest = min(self._capacity, self.meter.widest(self._live))
        if self._live > widest:
            self._abandon(widest * 3 // 4)
        elif self.width > self._live * 3 // 2 + 64:
            self._keep(np.ones(self.width, np.bool_))

    def _shed(self) -> None:
        faint = np.abs(self._amplitudes) < self._faint * self._largest[self._runs]
        self.shed += np.sqrt(self._share(faint))
        self._keep(~faint)

    def _share(self, chosen: NDArray[np.bool_]) -> Sizes:
        """Of each run's weight."""
        weights = np.abs(self._amplitudes) ** 2
        part, whole = (np.bincount(self._runs, some, len(self.shed)) for some in (weights * chosen, weights))
        return part / np.where(whole, whole, 1.0)

    def _abandon(self, room: int) -> None:
        widths = np.bincount(self._runs[self._amplitudes != 0], minlength=len(self.shed))
        order = np.argsort(widths, kind="stable")
        widest = order[np.cumsum(widths[order]) > room]
        self.abandoned.update(widest.tolist())
        if not self._may_abandon or len(self.abandoned) == len(self.shed):
            raise SpreadError(f"the state spread over {self._live:,} basis states")
        self._keep(~np.isin(self._runs, widest))

    def _keep(self, wanted: NDArray[np.bool_]) -> None:
        kept = np.flatnonzero(wanted & (self._amplitudes != 0))
        distinct = list({*self.columns, self._turned, self.negated, *(where for where, _ in self._events)})
        selected = dict(zip(distinct, bits.pack(bits.gather(distinct, self.width, kept))))
        self.meter.mix(len(self.columns), len(distinct), len(kept), self.width)
        self.columns[:] = [selected[column] for column in self.columns]
        self._turned, self.negated = selected[self._turned], selected[self.negated]
        self._events = [(selected[where], matrix) for where, matrix in self._events]
        self._runs, self._amplitudes = self._runs[kept], self._amplitudes[kept]
        self.width = self._live = len(kept)
        self.everywhere = (1 << self.width) - 1
        self._largest = self._find_largest()

    def _find_largest(self) -> Sizes:
        largest = np.zeros(len(self.shed))
        np.maximum.at(largest, self._runs, np.abs(self._amplitudes))
        return largest
