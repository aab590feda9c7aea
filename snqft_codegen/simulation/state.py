"""The sparse state, bit-sliced: one integer for each qubit, with one bit for each branch."""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import or_, xor

import numpy as np
from numpy.typing import NDArray

from . import bits
from .buffer import GateBuffer, Group
from .matrices import IDENTITY, ROUNDING, Matrix
from .meter import Meter
from .mixing import Event, Keys, NewBranches, Sizes, Vectors, averaged, in_pairs
from .selection import Selection, powers_of_i
from .unitaries import Array, Packed

# Amplitudes this far below the largest one of their run are rounding noise, and are dropped.
_NOISE = 3e-14
_MAX_BRANCHES = 2_000_000
_MAX_BITS = 800_000_000
_MAX_GROUPS = 256
# Of the dense vectors that a block may need. A block that is run gate by gate spreads the state far more, so
# this allows five qubits on half of _MAX_BRANCHES, which is the widest state that a check plans for.
_MAX_ENTRIES = 32_000_000


class TooWideError(Exception):
    """The state has more basis states than memory, or the work allowed, can hold."""


def capacity(qubits: int) -> int:
    """The most branches that a state on so many qubits may hold."""
    return min(_MAX_BRANCHES, _MAX_BITS // max(qubits, 1))


def _chances(coins: int) -> Sizes:
    return np.array([0.5**place for place in (*range(1, coins + 1), coins)])


class SparseState:
    """The branches of several independent runs. A set of branches is an integer, like a qubit's column.

    Gates that mix are not applied at once, but collected in a `GateBuffer` for as long as they stay on one
    qubit. Meanwhile that qubit's column records only the flips since the last buffered gate, so `flush`
    must be called before anything reads the qubit.

    When the gates move to another qubit, the buffer is emptied. A change of basis that all branches share
    may be left unapplied even then, as the qubit's *frame*. Applying it would double the width, and a later
    gate often undoes it. `resume` must be called before anything changes a qubit that has a frame.
    """

    def __init__(
        self,
        qubits: int,
        branches: Sequence[tuple[int, int, complex]],
        cutoff: float = 0,
        meter: Meter | None = None,
    ) -> None:
        """`branches` are (run, basis state, amplitude).

        An approximate circuit leaks small amplitudes into ever more basis states. So whenever the width has
        doubled, amplitudes below `cutoff` times their run's largest are dropped. `truncated` adds up their
        norm for each run.

        Given a `meter`, a state that grows too wide gives up its widest runs, and lists them in
        `abandoned`.
        """
        self.columns = bits.pack(bits.unpack([basis for _, basis, _ in branches], qubits).T)
        self.width = len(branches)
        self.everywhere = (1 << self.width) - 1
        self.negated = 0  # the branches still to be multiplied by −1
        self._times_i = 0  # the branches still to be multiplied by i
        self._buffer: GateBuffer | None = None
        self._frames: dict[int, Matrix] = {}
        self._events: list[Event] = []
        self._runs = np.array([run for run, _, _ in branches], np.intp)
        self._amplitudes = np.array([amplitude for _, _, amplitude in branches], np.complex128)
        self._live = int(np.count_nonzero(self._amplitudes))
        self.truncated = np.zeros(int(self._runs.max()) + 1)
        self.lost = np.zeros_like(self.truncated)  # the share of each run's weight that erasures took
        self.discarded = np.zeros_like(self.truncated)  # and that discards took
        self.abandoned: set[int] = set()
        self.meter = meter or Meter()
        self._may_abandon = meter is not None
        self._capacity = capacity(qubits)
        rng = np.random.default_rng(0)
        self._salts = rng.integers(0, 1 << 64, qubits // 8 + 1, np.uint64)
        self._run_salts = rng.integers(0, 1 << 64, len(self.truncated), np.uint64)
        self._cutoff = cutoff
        self._doubled = 2 * self.width
        self._largest = self._find_largest()

    def apply(self, qubit: int, matrix: Matrix) -> None:
        """Put a one-qubit gate in the buffer, which is first emptied if it belongs to another qubit."""
        buffer = self._buffer
        if buffer is None or buffer.qubit != qubit or len(buffer.groups) > _MAX_GROUPS:
            self._empty_buffer(keep_frame=buffer is not None and buffer.qubit != qubit)
            buffer = self._buffer = GateBuffer(qubit, self.columns[qubit], self.everywhere)
            if qubit in self._frames:
                buffer.multiply(self._frames.pop(qubit))
        else:
            buffer.flip(self.columns[qubit])
        self.columns[qubit] = 0
        buffer.multiply(matrix)
        self.meter.buffer(len(buffer.groups), self.width)

    def phase(self, qubit: int, where: int, at_zero: complex, at_one: complex) -> None:
        """Apply a diagonal gate on the branches in `where`. The qubit need not be flushed."""
        buffer, column = self._buffer, self.columns[qubit]
        if buffer is None or buffer.qubit != qubit:
            self.scale(where ^ (where & column), at_zero)
            self.scale(where & column, at_one)
        elif where:
            buffer.flip(column)
            self.columns[qubit] = 0
            buffer.multiply((at_zero, 0.0, 0.0, at_one), where)

    def scale(self, where: int, factor: complex) -> None:
        """Multiply the branches in `where` by a phase. Powers of i are only recorded, for speed."""
        if not where or abs(factor - 1) < ROUNDING:
            return
        if abs(factor + 1) < ROUNDING:
            self.negated ^= where
        elif abs(factor.real) < ROUNDING:
            self.negated ^= where & (self._times_i if factor.imag > 0 else ~self._times_i)
            self._times_i ^= where
        else:
            self._amplitudes[bits.ones(where)] *= factor
            self.meter.scale(self.width)

    def resume(self, qubit: int) -> None:
        """Move the qubit's frame, if it has one, back into the buffer."""
        if qubit in self._frames:
            self.apply(qubit, IDENTITY)

    def flush(self, qubit: int) -> None:
        """Apply the qubit's frame and buffered gates, so that its column holds its values again."""
        self.resume(qubit)
        if self._buffer and self._buffer.qubit == qubit:
            self._empty_buffer(keep_frame=False)

    def begin_block(self, register: Sequence[int], touched: Sequence[int]) -> bool:
        """Whether a block fits in memory. If not, its gates must be run one by one.

        The qubits in `touched` must have been flushed.
        """
        self._empty_buffer(keep_frame=True)
        return self.width << len(register) <= _MAX_ENTRIES

    def add_event(self, where: int, matrix: Packed) -> None:
        """Note a matrix that `end_block` is to apply to the block's register, on the branches in `where`."""
        self._events.append((where, matrix))

    def end_block(self, register: Sequence[int], product: Packed) -> None:
        events, self._events = [event for event in self._events if event[0]], []
        if product.mixes and self.width:
            events.append((self.everywhere, product))
        if events:
            self._mix_register(register, events)
            self._limit_width()
        if not product.mixes:
            self._permute(register, product)

    def project(self, qubit: int, values: Sequence[int]) -> None:
        """Keep the branches where the qubit has its run's value. The state is not renormalised."""
        self._flush_all()
        wanted = bits.unpack([self.columns[qubit]], self.width)[0] == np.array(values)[self._runs]
        if not wanted.all():
            self._keep(wanted)

    def demand_zero(self, qubit: int, discards: bool = False) -> None:
        """Drop the branches where a flushed qubit is 1."""
        self._empty_buffer(keep_frame=False)
        wrong = bits.unpack([self.columns[qubit]], self.width)[0].view(np.bool_)
        taken = self.discarded if discards else self.lost
        taken += (1 - taken) * self._share(self._weights() * wrong)
        self._keep(~wrong)

    def fork(self, coins: Sequence[int]) -> None:
        """Of coins that are all 0, set the i-th with chance 2^−i, and none with the chance that is left."""
        self._empty_buffer(keep_frame=True)
        chances = _chances(len(coins))
        if self._live * len(chances) > self._capacity:
            self._abandon(self._capacity // len(chances))
        live = np.flatnonzero(self._amplitudes)
        self._rearrange(np.tile(live, len(chances)))
        self._amplitudes *= np.repeat(np.sqrt(chances), len(live))
        for place, coin in enumerate(coins):
            self.columns[coin] = (1 << len(live)) - 1 << place * len(live)
        self._limit_width()

    def join(self, coins: Sequence[int]) -> None:
        """Undo `fork`. The part of the state that is orthogonal to what `fork` makes is discarded."""
        self._empty_buffer(keep_frame=True)
        self._average(coins)

    def branches(self) -> Iterator[tuple[int, int, complex]]:
        self._flush_all()
        live = np.flatnonzero(self._amplitudes)
        times_i, negated = bits.gather([self._times_i, self.negated], self.width, live)
        amplitudes = self._amplitudes[live] * powers_of_i(times_i, negated)
        states = bits.pack(bits.gather(self.columns, self.width, live).T)
        return zip(self._runs[live].tolist(), states, amplitudes.tolist())

    def _flush_all(self) -> None:
        self._empty_buffer(keep_frame=False)
        for qubit in list(self._frames):
            self.flush(qubit)

    def _empty_buffer(self, keep_frame: bool) -> None:
        """Apply the buffered gates. A group whose product only flips or changes phases needs no mixing."""
        buffer, self._buffer = self._buffer, None
        if buffer is None:
            return
        buffer.flip(self.columns[buffer.qubit])
        if keep_frame and (common := buffer.take_frame()):
            self._frames[buffer.qubit] = common
        column, mixing = buffer.column, []
        for group in buffer.groups:
            where, a, b, c, d = group
            if abs(b) >= ROUNDING <= abs(a):
                mixing.append(group)
                continue
            if abs(a) < ROUNDING:
                a, d = c, b
                column ^= where
            at_one = where & buffer.column
            self.scale(where ^ at_one, a)
            self.scale(at_one, d)
        self.columns[buffer.qubit] = column
        if mixing:
            self._mix(buffer.qubit, mixing)
            self._limit_width()

    def _mix(self, qubit: int, groups: list[Group]) -> None:
        """Pair the branches that differ in this qubit alone. One without a partner gets a new one."""
        chosen, keys, before, noise = self._take([qubit], [group[0] for group in groups])
        after, across = in_pairs(keys, chosen.values, before, groups, chosen.sizes)
        parents = np.flatnonzero(np.abs(across) > noise)
        self._put(chosen, after, noise, NewBranches(parents, chosen.values[parents] ^ 1, across[parents]))

    def _mix_register(self, register: Sequence[int], events: list[Event]) -> None:
        chosen, keys, before, noise = self._take(register, [reduce(or_, (where for where, _ in events))])
        vectors = Vectors(keys, chosen.values, before, 1 << len(register))
        products = vectors.multiply(events, chosen.members, self.width)
        after, new = vectors.read(noise)
        self.meter.multiply(1 << len(register), len(events), products, len(new.parents), self.width)
        self._put(chosen, after, noise, new)

    def _average(self, coins: Sequence[int]) -> None:
        shown = bits.unpack([self.columns[coin] for coin in coins], self.width)
        ones = shown.sum(axis=0)
        chances = _chances(len(coins))[np.where(ones, shown.argmax(axis=0), -1)] * (ones <= 1)
        for coin in coins:
            self.columns[coin] = 0
        _, keys, before, noise = self._take((), [self.everywhere])
        after, spread = averaged(keys, chances, before)
        self.discarded += (1 - self.discarded) * self._share(spread)
        self._amplitudes = after
        self._keep(np.abs(after) > noise)

    def _take(self, qubits: Sequence[int], sets: Sequence[int]) -> tuple[Selection, Keys, Array, Sizes]:
        """Select branches to mix. Also returns the key, the amplitude and the noise threshold of each."""
        chosen = Selection(self.columns, self.width, qubits, sets, (self._times_i, self.negated))
        self._times_i &= ~chosen.where
        self.negated &= ~chosen.where
        runs, before = self._runs[chosen.members], self._amplitudes[chosen.members] * chosen.factors
        keys = bits.fingerprints(chosen.others, self._salts) + self._run_salts[runs]
        self._live -= int(np.count_nonzero(before))
        self.meter.mix(len(self.columns), chosen.distinct + len(sets), len(runs), self.width)
        return chosen, keys, before, _NOISE * self._largest[runs]

    def _put(self, chosen: Selection, after: Array, noise: Sizes, new: NewBranches) -> None:
        """Write back the amplitudes of the selected branches, and append the branches that mixing created."""
        parents, values, amplitudes = new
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

    def _limit_width(self) -> None:
        """Truncate, abandon runs or compact the state, as its width requires.

        A branch whose amplitude has become 0 is not removed at once, since a later gate often refills it.
        """
        if self._live > self._doubled:
            self._largest = self._find_largest()
            if self._cutoff:
                self._truncate()
            self._doubled = max(self._doubled, 2 * self._live)
        widest = min(self._capacity, self.meter.widest(self._live))
        if self._live > widest:
            self._abandon(widest * 3 // 4)
        elif self.width > self._live * 3 // 2 + 64:
            self._keep(np.ones(self.width, np.bool_))

    def _truncate(self) -> None:
        small = np.abs(self._amplitudes) < self._cutoff * self._largest[self._runs]
        self.truncated += np.sqrt(self._share(self._weights() * small))
        self._keep(~small)

    def _weights(self) -> Sizes:
        return np.abs(self._amplitudes) ** 2

    def _share(self, weights: Sizes) -> Sizes:
        """What fraction of each run's squared norm these weights of its branches are."""
        part, whole = (np.bincount(self._runs, w, len(self.truncated)) for w in (weights, self._weights()))
        return part / np.where(whole, whole, 1.0)

    def _abandon(self, room: int) -> None:
        widths = np.bincount(self._runs[self._amplitudes != 0], minlength=len(self.truncated))
        order = np.argsort(widths, kind="stable")
        widest = order[np.cumsum(widths[order]) > room]
        self.abandoned.update(widest.tolist())
        if not self._may_abandon or len(self.abandoned) == len(self.truncated):
            raise TooWideError(f"the state spread over {self._live:,} basis states")
        self._keep(~np.isin(self._runs, widest))

    def _keep(self, wanted: NDArray[np.bool_]) -> None:
        self._rearrange(np.flatnonzero(wanted & (self._amplitudes != 0)))

    def _rearrange(self, kept: bits.Places) -> None:
        """The state becomes these of its branches, in this order."""
        distinct = list({*self.columns, self._times_i, self.negated, *(where for where, _ in self._events)})
        selected = dict(zip(distinct, bits.pack(bits.gather(distinct, self.width, kept))))
        self.meter.mix(len(self.columns), len(distinct), len(kept), self.width)
        self.columns[:] = [selected[column] for column in self.columns]
        self._times_i, self.negated = selected[self._times_i], selected[self.negated]
        self._events = [(selected[where], matrix) for where, matrix in self._events]
        self._runs, self._amplitudes = self._runs[kept], self._amplitudes[kept]
        self.width = self._live = len(kept)
        self.everywhere = (1 << self.width) - 1
        self._largest = self._find_largest()

    def _find_largest(self) -> Sizes:
        largest = np.zeros(len(self.truncated))
        np.maximum.at(largest, self._runs, np.abs(self._amplitudes))
        return largest
