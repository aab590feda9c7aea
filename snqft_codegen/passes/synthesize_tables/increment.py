"""Change the codes in which a table's inputs come (`Table.input_codes`) to the codes of its blocks.

With the usual codes, that is an increment modulo m. It runs under the table's control, and is cheaper if it
may negate some codes. We record those signs, and the blocks' angles make up for them.
"""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise, permutations

from ...ir.angles import PI, ZERO, Angle
from ...ir.nodes import Body, Gate, Op, Qubits, When, Within, bits_of
from .reflection import layer, walk_for

Step = tuple[int, frozenset[int]]  # a bit, and the codes in which it flips

# Past this, steps that each tell all codes apart cost more than a chain of ANDs.
_WIDEST_WITHOUT_ANDS = 3


def increment_steps(
    target: Qubits, input_codes: tuple[int, ...], clifford_t: bool
) -> tuple[Body, dict[int, int]]:
    """The operations, and the sign with which each code comes out.

    On three bits, the way without ANDs needs angles that are not exact in Clifford+T, so there we use ANDs.
    """
    if len(target) > _WIDEST_WITHOUT_ANDS - clifford_t:
        return _by_ands(target, len(input_codes))
    signs, ops = {max(code, ~code): -1 if code < 0 else 1 for code in input_codes}, []
    for pivot, flipped in _cheapest_way(len(target), input_codes):
        bit = 1 << pivot
        angles: dict[int, Angle] = {code & ~bit: PI / 2 if code in flipped else ZERO for code in signs}
        ops.append(layer(pivot, angles, target))
        kept = {code: -sign if code & bit else sign for code, sign in signs.items() if code not in flipped}
        signs = kept | {code ^ bit: signs[code] for code in flipped}
    return tuple(ops), signs


@cache
def _cheapest_way(width: int, input_codes: tuple[int, ...]) -> list[Step]:
    def cx(way: list[Step]) -> int:
        codes, total = {max(code, ~code) for code in input_codes}, 0
        for pivot, flipped in way:
            classes = (
                frozenset(code & ~(1 << pivot) for code in some) for some in (flipped, codes - flipped)
            )
            total += 2 * len(walk_for(frozenset(filter(None, classes)))[0]) + 1
            codes = {code ^ (code in flipped) << pivot for code in codes}
        return total

    return min(ways_to_increment(width, input_codes), key=cx)


def ways_to_increment(width: int, input_codes: tuple[int, ...]) -> Iterator[list[Step]]:
    """Candidate sequences of steps, where a step flips one bit in some of the codes.

    The first step is arbitrary. Then the bits are set to their final values one at a time, in every order. A
    sequence is valid if no two codes ever become equal.
    """
    start, goal = [max(code, ~code) for code in input_codes], [*range(1, len(input_codes)), 0]
    for pivot in range(width):
        pairs = sorted({code & ~(1 << pivot) for code in start})
        for chosen in range(1 << len(pairs)):
            first = [code ^ (chosen >> pairs.index(code & ~(1 << pivot)) & 1) << pivot for code in start]
            for order in permutations(range(width)):
                states = [start, first]
                for place in order:
                    states.append([now ^ (now ^ end) & 1 << place for now, end in zip(states[-1], goal)])
                if all(len(set(state)) == len(goal) for state in states):
                    flips = (frozenset(a for a, b in zip(*pair) if a != b) for pair in pairwise(states))
                    yield [step for step in zip((pivot, *order), flips) if step[1]]


def _by_ands(target: Qubits, modulus: int) -> tuple[Body, dict[int, int]]:
    places, last = range(len(target)), modulus - 1
    ops: list[Op] = []
    signs = dict.fromkeys(range(modulus), 1)
    # Only m − 1 has all of its own bits. Filling in the others makes the increment wrap it to 0.
    if lacking := bits_of(places, ~last):
        fan = tuple(Gate("cx", (target[lacking[0]], target[place])) for place in lacking[1:])
        *controls, final = bits_of(target, last)
        ops.append(Within(fan, (When(tuple(controls), (_signed_flip(final, target[lacking[0]]),)),), True))
        signs = _after_signed_flip(signs, last, lacking[0])
        signs[(1 << len(target)) - 1] = signs.pop(last)
    signs = _after_signed_flip(signs, (1 << places[-1]) - 1, places[-1])
    carries: Body = (_signed_flip(target[-2], target[-1]), Gate("x", (target[-2],)))
    for qubit in reversed(target[:-2]):
        carries = (When((qubit,), carries), Gate("x", (qubit,)))
    return (*ops, *carries), {(value + 1) % (1 << len(target)): sign for value, sign in signs.items()}


def _signed_flip(control: int, qubit: int) -> Op:
    """An X under `control`, made as in Margolus's gate, for use under further controls.

    Where the further controls hold and this one does not, it applies a Z to the qubit.
    """
    turn = Gate("ry", (qubit,), PI / 4)
    return Within((turn, Gate("cx", (control, qubit)), turn), (Gate("x", (qubit,)),), changes_basis=True)


def _after_signed_flip(signs: dict[int, int], mask: int, place: int) -> dict[int, int]:
    negated = mask ^ (1 << mask.bit_length() - 1) | 1 << place
    return {value: -sign if value & (mask | 1 << place) == negated else sign for value, sign in signs.items()}
