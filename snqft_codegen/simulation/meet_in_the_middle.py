"""Find one amplitude of a circuit whose state grows too wide to simulate, by working from both ends.

A faulty gate widens the state only after it has acted. So the start state can be run forwards, and the
expected end state backwards, to a cut near the fault. Their inner product there is ⟨end| circuit |start⟩.
"""

from collections.abc import Mapping
from functools import reduce
from operator import and_, or_

from .listing import Elementary, Listing, Nested
from .meter import Meter
from .runner import Runner
from .state import SparseState, TooWideError

Amplitudes = Mapping[int, complex]

_MOST_CUTS = 10
_WORK_PER_HALF = 1e9


def amplitude(runner: Runner, circuit: Nested, start: Amplitudes, end: Amplitudes) -> complex | None:
    """The cut is found by bisection. None if there is none that both states reach."""
    low, high = 0, circuit.listing.size
    for _ in range(_MOST_CUTS):
        place = (low + high) // 2
        head, tail = cut(circuit, place)
        forwards = _follow(runner, head, start, tail, end)
        backwards = _follow(runner, tail.inverted(), end, head, start)
        if forwards is not None and backwards is not None:
            return sum(value * backwards.get(basis, 0).conjugate() for basis, value in forwards.items())
        if forwards is None and backwards is None:
            break
        low, high = (low, place) if forwards is None else (place, high)
    return None


def cut(call: Nested, place: int) -> tuple[Nested, Nested]:
    """Split a call into two that together do the same. `place` counts as `Listing.size` does."""
    if call.inverse:
        first, second = cut(call.inverted(), call.listing.size - place)
        return second.inverted(), first.inverted()
    head, tail = Listing(call.listing.qubits), Listing(call.listing.qubits)
    for op in call.listing.ops:
        room = 0 if tail.ops else place - head.size
        if room <= 0:
            tail.append(op)
        elif isinstance(op, Elementary) or op.listing.size < room:
            head.append(op)
        else:
            first, second = cut(op, room - 1)
            head.append(first)
            tail.append(second)
    return Nested(head, call.qubits), Nested(tail, call.qubits)


def _follow(
    runner: Runner, half: Nested, start: Amplitudes, other: Nested, goal: Amplitudes
) -> Amplitudes | None:
    """Run one half from `start`. None if the state grows too wide.

    Where `goal` fixes a qubit that the other half leaves alone, other values of that qubit cannot
    contribute to the inner product, so it is postselected.
    """
    always, ever = reduce(and_, goal), reduce(or_, goal)
    postselect = {
        qubit: [always >> qubit & 1 ^ flipped]
        for qubit, flipped in runner.left_alone(other.listing).items()
        if not (always ^ ever) >> qubit & 1
    }
    branches = [(0, basis, value) for basis, value in start.items()]
    state = SparseState(half.listing.qubits, branches, meter=Meter(_WORK_PER_HALF))
    try:
        runner.run(half.listing, state, half.inverse, postselect)
        return {basis: value for _, basis, value in state.branches()}
    except TooWideError:
        return None
