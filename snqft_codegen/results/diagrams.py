"""Tableaux and shapes as text."""

from collections.abc import Sequence
from itertools import zip_longest


def diagram(rows: Sequence[int]) -> list[str]:
    """The lines of the tableau whose box m lies in `rows[m-1]`, from 1."""
    return filled([[box for box, row in enumerate(rows, 1) if row == own] for own in range(1, max(rows) + 1)])


def filled(rows: Sequence[Sequence[int]]) -> list[str]:
    """The lines of a tableau that is given by the entries of its rows."""
    width = max(len(str(entry)) for row in rows for entry in row)
    return ["".join(f"[{entry:{width}}]" for entry in row) for row in rows]


def side_by_side(columns: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in columns]
    lines = zip_longest(*columns, fillvalue="")
    return "\n".join("   ".join(map(str.ljust, line, widths)).rstrip() for line in lines)
