"""arccos x = 2·atan2(√(1 − x), √(1 + x)), as a binary fraction of π."""

from functools import cache
from itertools import count

from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine, bits_of
from .adders import add_into
from .cordic import rotation_error, vectorize
from .products import square_root

ARCCOS_ERROR = 4  # in units of the result's last place


@cache
def arccos(width: int) -> Subroutine:
    """x is two's complement with width − 1 fraction bits. The angle's unit is π / 2^width."""
    guard = int(rotation_error(width + 12)).bit_length() - 1
    word = width + guard + 2
    root, shift = square_root(word - 1), 2 * word - 4 - width
    to_binary = _turn_to_binary(word, width + guard, 1 << guard - 1)
    c = Builder(f"arccos_{width}", f"angle = arccos(x), in units of pi/2^{width}.")
    x, angle = c.reads("x", width, "fixed"), c.writes("angle", width + 1, "angle")

    def compute(squares: range, vector: range, turn: range, total: range) -> None:
        plus, minus = squares[: 2 * word - 1], squares[2 * word - 1 :]
        c.xor(x, plus[shift:])
        c.x(plus[shift + width - 1])
        c.x(minus[shift + width])
        add_into(c, plus[shift : shift + width], minus[shift : shift + width + 1], subtract=True)
        c.call(root, plus, vector[: word - 1])
        c.call(root, minus, vector[word:-1])
        c.call(vectorize(word), vector[:word], vector[word:], turn)
        c.call(to_binary, turn, total)

    with (
        c.ancilla("squares", 4 * word - 2) as squares,
        c.ancilla("vector", 2 * word, "fixed") as vector,
        c.ancilla("turn", word, "turn") as turn,
        c.ancilla("total", width + guard + 1, "angle") as total,
        c.computed(compute, squares, vector, turn, total),
    ):
        c.xor(total[guard:], angle)

    def model(x: int, _: int) -> tuple[int, int]:
        plus = x ^ 1 << width - 1
        cos, sin = (_run(root, square << shift, 0) for square in (plus, (1 << width) - plus))
        return x, _run(to_binary, _run(vectorize(word), cos, sin, 0), 0) >> guard

    return c.finish(model)


def _run(sub: Subroutine, *values: int) -> int:
    assert sub.model is not None
    return sub.model(*values)[-1]


@cache
def _turn_to_binary(word: int, width: int, offset: int) -> Subroutine:
    c = Builder(f"twice_turn_{word}_to_binary_{width}", f"total = twice the turn, in units of pi/2^{width}.")
    turn, total = c.reads("turn", word, "turn"), c.writes("total", width + 1, "angle")
    # Starting from the smallest micro-rotation, the sum so far needs only its low bits.
    steps = {j: _in_units_of_pi(1 << j, width + 3) for j in reversed(range(2, word))}
    start = (offset - sum(steps.values()) // 2) % (2 << width)

    def add_number(number: int, control: Qubits, target: Qubits) -> None:
        with c.ancilla("number", number.bit_length()) as addend:
            with c.computed(_load, c, control, bits_of(addend, number)):
                add_into(c, addend, target)

    reach = 0
    for j, step in steps.items():
        reach += step
        add_number(step, (~turn[j],), total[: reach.bit_length()])
    add_number(start, (), total)
    c.cx(turn[1], total[-1])

    def model(turn: int, _: int) -> tuple[int, int]:
        chosen = sum(step for j, step in steps.items() if not turn >> j & 1)
        return turn, (start + chosen + ((turn >> 1 & 1) << width)) % (2 << width)

    return c.finish(model)


def _load(c: Builder, control: Qubits, qubits: list[int]) -> None:
    with c.when(*control):
        c.x(*qubits)


def _in_units_of_pi(cotangent: int, bits: int) -> int:
    """atan(1/cotangent) / π · 2^bits, rounded. Doubles would not do for long words."""
    one = 1 << bits + 32
    pi = 4 * (_arccot(2, one) + _arccot(3, one))
    return ((_arccot(cotangent, one) << bits) + pi // 2) // pi


def _arccot(k: int, one: int) -> int:
    total, power = 0, one // k
    for term in count():
        if not power:
            break
        total += (-1) ** term * (power // (2 * term + 1))
        power //= k * k
    return int(total)
