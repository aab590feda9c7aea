"""√w_i and √z_j, from which the entries of A_λ are made, computed from the corners' contents.

The paper gives those entries in "The embedding operation". Both w_i and z_j are ratios of products of
differences of contents. Addable and removable contents interlace, so we pair each factor of the numerator
with its neighbour in the denominator. The running product then moves one way only: down from 1 for w, and up
from an integer for z. So it stays in a known range, and fixed point is enough.
"""

from collections.abc import Callable
from functools import cache

from ...arithmetic.adders import add_into
from ...arithmetic.products import divide, multiply, square_root
from ...ir.builder import Builder
from ...ir.nodes import Qubits, Subroutine
from .corners import Room

Root = Callable[[Room, int, int], Subroutine]  # `sqrt_w` or `sqrt_z`


def z_scale(room: Room) -> int:
    """√z_j is stored divided by 2 to this power, which brings it below 1."""
    return (room.row_width + 1) // 2


def roots(
    c: Builder, room: Room, contents: range, root: Root, count: int, bits: int, clean: bool
) -> list[range]:
    """The first `count` of the √w_i or of the √z_j in new scratch, as fractions of this many bits."""
    results = [c.scratch(bits) for _ in range(count)]
    for index, result in enumerate(results):
        c.call_with_scratch(root(room, index, bits), contents, result, clean=clean)
    return results


@cache
def sqrt_w(room: Room, i: int, bits: int) -> Subroutine:
    c = Builder(f"root_w{i}_{room.suffix}_{bits}", f"sqrt(w) for addable corner {i}.")
    a, r = room.contents(c.reads("contents", room.contents_width))
    root = c.writes("root", bits, "fixed")
    value: Qubits = c.scratch(bits + z_scale(room) + room.corners.bit_length())
    c.x(*value)
    for j in range(room.corners - 1):
        value = _times_ratio(c, value, a[i], r[j], a[j + (j >= i)], below=j >= i)
    _take_root(c, value, root)
    return c.finish()


@cache
def sqrt_z(room: Room, j: int, bits: int) -> Subroutine:
    c = Builder(f"root_z{j}_{room.suffix}_{bits}", f"sqrt(z) / 2^{z_scale(room)} for removable corner {j}.")
    a, r = room.contents(c.reads("contents", room.contents_width))
    root = c.writes("root", bits, "fixed")
    product = c.scratch(2 * room.content_width)
    with c.conjugated(add_into, c, r[j], a[j], True), c.conjugated(add_into, c, a[j + 1], r[j], True):
        c.call(multiply(room.content_width, room.content_width), a[j], r[j], product)
    value: Qubits = (*c.scratch(bits + room.corners.bit_length()), *product[: 2 * z_scale(room)])
    for k in range(room.corners - 1):
        if k != j:
            value = _times_ratio(c, value, r[j], a[k + (k > j)], r[k], below=k > j)
    _take_root(c, value, root)
    return c.finish()


def _times_ratio(c: Builder, value: Qubits, pivot: range, top: range, bottom: range, below: bool) -> Qubits:
    result = c.scratch(len(value) + len(pivot))
    c.call(_scale(len(value), len(pivot), below), value, pivot, top, bottom, result)
    return result[len(pivot) :]


@cache
def _scale(width: int, content_width: int, below: bool) -> Subroutine:
    name = f"scale_{width}_by_contents_{content_width}_{'below' if below else 'above'}"
    c = Builder(name, "The high bits of result = value * (top - pivot) / (bottom - pivot).")
    value = c.reads("value", width, "fixed")
    pivot, top, bottom = (c.reads(name, content_width) for name in ("pivot", "top", "bottom"))
    result = c.writes("result", width + content_width)

    def distances() -> None:
        if below:
            c.x(*pivot, *top, *bottom)  # complementing all three reverses their order
        add_into(c, pivot, top, subtract=True)
        add_into(c, pivot, bottom, subtract=True)

    with c.computed(distances):
        c.call(multiply(width, content_width), value, top, result)
        c.call(divide(width, content_width), bottom, result)
    return c.finish()


def _take_root(c: Builder, fraction: Qubits, root: range) -> None:
    kept = fraction[-2 * len(root) :]
    c.call(square_root(len(root)), (*c.scratch(2 * len(root) - len(kept)), *kept, *c.scratch(1)), root)
