"""A shape that the program has measured, as an array of row lengths.

Rows and corners are counted from 0, at the top. The array has a row for each box and one more, so every loop
has a fixed length.
"""

from ..ir.builder import Builder, function
from ..ir.values import INT, INTS, REAL, Value, Variable

ROWS = Variable(INTS, "rows")


def start_shape(c: Builder) -> None:
    """Make it the shape of one box."""
    with c.loop("i", ROWS.length) as i:
        c.assign(ROWS[i], i.equals(0).to(INT))


def add_box(c: Builder, row: Value) -> None:
    # QDK cannot compile an assignment to an entry whose index was measured.
    with c.loop("i", ROWS.length) as i:
        c.assign(ROWS[i], ROWS[i] + row.equals(i).to(INT))


def next_content(rows: Value, row: Value) -> Value:
    """Of the next box in this row."""
    return rows[row] - row


@function("1 if a box can be added to this row of the shape, and otherwise 0.", rows=INTS, row=INT)
def is_addable(c: Builder, rows: Value, row: Value) -> Value:
    addable = c.let("addable", 1)
    with c.provided(row > 0):
        c.assign(addable, (rows[row - 1] > rows[row]).to(INT))
    return addable


@function("The row of an addable corner, or 0 if the shape has too few corners.", rows=INTS, corner=INT)
def row_of_corner(c: Builder, rows: Value, corner: Value) -> Value:
    found, passed = c.let("found", 0), c.let("passed", 0)
    with c.loop("row", rows.length) as row:
        addable = c.let("addable", is_addable(rows, row))
        c.assign(found, found + row * addable * passed.equals(corner).to(INT))
        c.assign(passed, passed + addable)
    return found


@function(
    "The row whose next box has a content, which is given as a letter stores it: less 1, modulo `modulus`.",
    rows=INTS,
    letter=INT,
    modulus=INT,
)
def row_of_content(c: Builder, rows: Value, letter: Value, modulus: Value) -> Value:
    content = c.let("content", letter + 1 - modulus * (2 * letter >= modulus).to(INT))
    found = c.let("found", 0)
    with c.loop("row", rows.length) as row:
        c.assign(found, found + row * next_content(rows, row).equals(content).to(INT))
    return found


@function(
    "The weight of the addable corner in this row. With a its content, that is the product of a - r over\n"
    "the removable contents r, divided by the product of a - b over the other addable contents b.",
    rows=INTS,
    own=INT,
)
def weight(c: Builder, rows: Value, own: Value) -> Value:
    a, product = c.let("a", next_content(rows, own)), c.let("product", 1.0)
    with c.loop("row", rows.length) as row, c.provided(is_addable(rows, row).equals(1)):
        with c.provided(row > 0):  # the row above an addable corner ends in a removable one
            r = c.let("r", rows[row - 1] - row)
            c.assign(product, product * (a - r).to(REAL))
        with c.provided(~row.equals(own)):
            b = c.let("b", next_content(rows, row))
            c.assign(product, product / (a - b).to(REAL))
    return product
