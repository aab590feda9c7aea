"""The numbers that U↑ needs, from a measured shape: its corners' contents, and the angles of their tree."""

from ..ir.builder import Builder, function
from ..ir.values import INT, INTS, PI, REAL, REALS, Value, Variable
from .arctangent import atan_sqrt
from .shape import ROWS, is_addable, next_content, row_of_corner, weight

# Fractions from 0 to 1, as `lift_number` lays them out.
NUMBERS = Variable(REALS, "numbers")
QUARTER_TURN = PI / 2.0


def find_lift(c: Builder, corners: int, content_width: int) -> None:
    """Fill the array of numbers, for a lift with room for so many corners."""
    with c.loop("i", 2 * corners - 1) as i:
        c.assign(NUMBERS[i], lift_number(ROWS, i, 1 << content_width))


@function(
    "The sum of the weights of `count` corners, from `first` on. Corners that the shape lacks have none.",
    rows=INTS,
    first=INT,
    count=INT,
)
def weight_of_corners(c: Builder, rows: Value, first: Value, count: Value) -> Value:
    total, corner = c.let("total", 0.0), c.let("corner", 0)
    with c.loop("row", rows.length) as row, c.provided(is_addable(rows, row).equals(1)):
        with c.provided((corner >= first) & (corner < first + count)):
            c.assign(total, total + weight(rows, row))
        c.assign(corner, corner + 1)
    return total


@function(
    "The corners are the leaves of a binary tree. This is the angle, in quarter turns, at the node whose\n"
    "halves have `half` corners each and meet just before corner `right`.",
    rows=INTS,
    right=INT,
    half=INT,
)
def split_angle(c: Builder, rows: Value, right: Value, half: Value) -> Value:
    first = c.let("first", weight_of_corners(rows, right - half, half))
    second = c.let("second", weight_of_corners(rows, right, half))
    quarters = c.let("quarters", 0.0)
    with c.provided(second > first):
        c.assign(quarters, 1.0 - atan_sqrt(first, second) / QUARTER_TURN)
    with c.provided((second > 0.0) & (second <= first)):
        c.assign(quarters, atan_sqrt(second, first) / QUARTER_TURN)
    return quarters


@function(
    "Entry 2k of the array `numbers` is corner k's content, as a letter stores it, over `modulus`.\n"
    "Entry 2k - 1 is the angle at the node whose second half starts at corner k.",
    rows=INTS,
    index=INT,
    modulus=INT,
)
def lift_number(c: Builder, rows: Value, index: Value, modulus: Value) -> Value:
    corner, number = c.let("corner", (index + 1) // 2), c.let("number", 0.0)
    with c.provided((index % 2).equals(0)):
        row = c.let("row", row_of_corner(rows, corner))
        letter = c.let("letter", (next_content(rows, row) - 1 + modulus) % modulus)
        c.assign(number, letter.to(REAL) / modulus.to(REAL))
    with c.provided((index % 2).equals(1)):
        half = c.let("half", 1)  # grows to the largest power of two that divides the corner's index
        with c.loop("doubling", rows.length):
            c.assign(half, half + half * (corner % (2 * half)).equals(0).to(INT))
        c.assign(number, split_angle(rows, corner, half))
    return number
