"""RY by an angle that depends on a register, with one CX and one rotation for each of its values.

The CX gates follow a Gray code (Möttönen et al., "Transformation of quantum states using uniformly
controlled rotations"), cut off after the last value that can occur.
"""

from collections.abc import Sequence
from functools import cache
from operator import add, sub

from ..ir.angles import PI, ZERO, Angle, combination, nearest
from ..ir.builder import Builder
from ..ir.gates import settle
from ..ir.nodes import Qubits, Subroutine, bits_of
from ..ir.tags import Kind, Tag


def multiplex(c: Builder, address: Qubits, shares: Sequence[Angle], target: int, close: bool = True) -> None:
    """Apply the rotations `shares`, from `exact_shares` or `rounded_shares`, with CX gates between them.

    Without `close`, the last CX gates are left out. The target then also gets an X for some addresses.
    """
    for step, share in enumerate(shares):
        if step:
            c.cx(address[(step & -step).bit_length() - 1], target)
        c.ry(share, target)
    last = len(shares) - 1
    for bit in bits_of(address, last ^ last >> 1 if close else 0):
        c.cx(bit, target)


@cache
def and_by_rotations(width: int) -> Subroutine:
    """Margolus's gate for any number of controls, with no workspace."""
    c = Builder(f"and_of_{width}", "flag = the AND of all the bits.", Tag(Kind.AND_BY_ROTATIONS, width))
    bits, (flag,) = c.reads("bits", width, "bits"), c.writes("flag", 1, "bit")
    half = 1 << width - 1
    c.append(settle(flag))
    # Left open, the multiplexer ends with an X where the last bit is 1.
    multiplex(c, bits, exact_shares([ZERO] * half + [PI] * (half - 1) + [ZERO]), flag, close=False)
    c.append(settle(flag))
    return c.finish(lambda bits, _: (bits, int(bits == 2 * half - 1)))


def exact_shares(angles: Sequence[Angle]) -> list[Angle]:
    """The rotations to put between the CX gates, so that address k gets angles[k] in all.

    Each is a sum of the angles with weights that are short binary fractions, so doubles hold them exactly.
    """
    columns = [_solve([float(j == k) for j in range(len(angles))]) for k in range(len(angles))]
    return [combination(weights, angles) for weights in zip(*columns)]


def rounded_shares(angles: list[float]) -> list[Angle]:
    return [nearest(share) for share in _solve(angles)]


def _solve(angles: list[float]) -> list[float]:
    """The shares for any number of angles. For a power of two, they are a Walsh–Hadamard transform.

    Otherwise we use that the rotations in the second half of a Gray code are added for the first half of the
    addresses and subtracted for the rest. So they follow from the differences between the two halves.
    """
    if len(angles) == 1 or not any(angles):
        return angles
    half = 1 << (len(angles) - 1).bit_length() - 1
    if len(angles) == 2 * half:
        spectrum = _walsh(angles)
        return [spectrum[step ^ step >> 1] / len(angles) for step in range(len(angles))]
    # The code enters its second half with one low bit set.
    signs = [-1 if address & half >> 1 else 1 for address in range(half)]
    later = _solve([sign * (low - high) / 2 for sign, low, high in zip(signs, angles, angles[half:])])
    spectrum = [0.0] * half
    for step, share in enumerate(later):
        spectrum[step ^ step >> 1] = share
    return _solve([angle - sign * part for angle, sign, part in zip(angles, signs, _walsh(spectrum))]) + later


def _walsh(values: list[float]) -> list[float]:
    for _ in range(len(values).bit_length() - 1):
        even, odd = values[::2], values[1::2]
        values = [*map(add, even, odd), *map(sub, even, odd)]
    return values
