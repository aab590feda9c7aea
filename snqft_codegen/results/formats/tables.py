"""A spreadsheet's CSV with any separator, and shots one a line."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import NamedTuple

from ...support.errors import InputError
from ..readings import BITS, Reading, histogram, is_bit, is_outcome
from .cells import numbers, separator_of, split
from .plain import COUNT_NAMES, named, outcome_column
from .registers import LEAKAGE, Choice, bit_columns, is_result_register

_ROWS_TO_JUDGE_BY = 1000
_LEAKED = ()  # in place of the cells of a shot that a flag spoils
_ROUNDED = re.compile(r"\d([.,]\d+)?[eE]\+?\d+")


class _Layout(NamedTuple):
    outcome: list[int]  # one column, or one for each bit
    weight: int | None = None
    qubits: tuple[int, ...] | None = None
    joined: bool = False  # the columns are pieces of one string


def read_table(text: str, choice: Choice) -> list[Reading]:
    lines = _lines(text)
    header, first = _find_start(lines, choice.wanted)
    separator = separator_of(first[1])
    head = [first, *islice(lines, _ROWS_TO_JUDGE_BY)]
    rows = [split(line, separator) for _, line in head]
    rows = [row for row in rows if row != header and not _is_total(row)] or rows
    # A header with more words than the rows have cells was a title.
    headed = _from_header(header, choice) if len(header) <= max(map(len, rows)) else None
    layout = headed or _from_rows(rows, separator)
    used = layout.outcome if layout.weight is None else [*layout.outcome, layout.weight]
    width = len(header) if headed else len(rows[0])
    flags = named(header, [LEAKAGE.replace("_", " ")]) if headed else None

    found: Counter[tuple[str | tuple[str, ...], str]] = Counter()
    line_of: dict[str | tuple[str, ...], int] = {}
    for number, line in chain(head, lines):
        row = split(line, separator)
        if row == header or _is_total(row):
            continue
        # A cell too many may be half of a number that holds the separator.
        if len(row) <= max(used) or any(row[width:]):
            raise InputError(f"line {number} does not have the columns of the others: {line!r:.60}")
        if not all(row[column] for column in used):
            raise InputError(f"line {number} has an empty cell: {line!r:.60}")
        cells = [row[column] for column in layout.outcome]
        outcome = "".join(cells) if layout.joined or len(cells) == 1 else tuple(cells)
        if flags is not None and re.search("(?i)1|true", "".join(row[flags : flags + 1])):
            outcome = _LEAKED
        found[outcome, "1" if layout.weight is None else row[layout.weight]] += 1
        line_of.setdefault(outcome, number)

    values = numbers({count for _, count in found}, separator)
    readings = []
    for (outcome, count), times in found.items():
        try:
            value = values[count]
            pair = (
                {"Error": "leakage"} if outcome == _LEAKED else _outcome(outcome),
                count if value is None else value * times,
            )
            readings += histogram([pair], cell=True, qubits=layout.qubits)
        except InputError as error:
            raise InputError(f"line {line_of[outcome]}: {error}") from None
    return readings


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """Without comments, blank rows and rules."""
    for number, line in enumerate(re.finditer(r"^.*$", text, re.MULTILINE), 1):
        if not re.fullmatch(r"[\s,;|:\"=+-]*|\s*#(?![,;\t]).*", line[0]):
            yield number, line[0].strip(" ")


def _find_start(lines: Iterator[tuple[int, str]], wanted: str | None) -> tuple[list[str], tuple[int, str]]:
    """The line above the data, in cells, and the first line of data."""
    header: list[str] = []
    for number, line in lines:
        row = split(line, separator_of(line))
        filled = [cell for cell in row if cell] or [""]
        # pandas numbers the columns that have no name.
        numbered = filled == list(map(str, range(len(filled)))) and (len(filled) > 2 or row[0] == "")
        layout = _from_header(header, Choice(wanted)) if len(header) == len(row) else None
        lead = row[layout.outcome[0]] if layout else filled[0]
        # A damaged first row must be refused, not passed over as a title.
        counted = layout and layout.weight is not None and re.fullmatch(r"[\d.,]+", row[layout.weight])
        if (counted or _looks_like_data(lead)) and not (numbered and not layout):
            return header, (number, line)
        header = row
    raise InputError("it holds no shots: expected JSON, printed Python, a table, or a shot on each line")


def _looks_like_data(cell: str) -> bool:
    if cell[:1] in ("[", "("):
        return any(map(is_bit, re.split(r"[\W_]+", cell))) and is_outcome(cell)
    return bool(
        is_bit(cell)
        or _ROUNDED.fullmatch(cell)
        or re.fullmatch(r"[01]{2,}\S?[01]*|\S?\S[01]{3,}|\d+\.0*", cell)
    ) or (is_outcome(cell))


def _from_header(header: list[str], choice: Choice) -> _Layout | None:
    outcome, count = outcome_column(header, choice), named(header, COUNT_NAMES)
    if outcome is not None and (
        count is not None
        or len(header) == 1
        or header[outcome] == choice.wanted
        or _only_labels(header, outcome)
    ):
        return _Layout([outcome], count)
    with suppress(InputError):
        if (bits := bit_columns(header, choice)) and len(bits.places) > 1:
            return _Layout(bits.places, count, bits.qubits)
    if count is not None and len(header) == 2:
        return _Layout([1 - count], count)
    return None


def _only_labels(header: list[str], outcome: int) -> bool:
    """Whether the other columns surely hold no counts."""
    others = (name for place, name in enumerate(header) if place != outcome)
    return is_result_register(header[outcome]) or all(
        re.fullmatch(r"(?i)|#|shot|index|id|repetition|run|leakage.bits|unnamed.*", name) for name in others
    )


def _from_rows(rows: list[list[str]], separator: str) -> _Layout:
    """Guess the layout of a table without a header, from what its cells hold."""
    places = [place for place, cell in enumerate(rows[0]) if cell]
    column = {place: [row[place] for row in rows if any(row[place : place + 1])] for place in places}
    bits = [place for place in places if all(is_bit(_bit(cell)) for cell in column[place])]
    if len(places) == 1 or (bits == places and (len(places) > 2 or "2" not in column[places[-1]])):
        return _Layout(places)
    padded = [p for p in places if any(re.match(r"0[01xXb]|[\[(|]", cell) for cell in column[p])]
    first = column[places[0]]
    binary = all(re.fullmatch("[01]+", cell) for row in rows for cell in row)
    if separator == " " and binary and places[-1] in padded and set(first) != {"1"}:
        return _Layout(places, joined=True)  # Qiskit puts a space between registers
    numbered = len(first) > 1 and any(first == [str(k + base) for k in range(len(first))] for base in (0, 1))
    if numbered and (len(places) > 2 or places[1] in padded or _long_bits(column[places[1]])):
        places = places[1:]
    if len(places) == 1 or (set(places) <= set(bits) and len(places) > 2):
        return _Layout(places)
    if len(places) == 2:
        outcome, count = places[::-1] if places[1] in padded and places[0] not in padded else places
        return _Layout([outcome], count)
    if set(places[:-1]) <= set(bits):
        return _Layout(places[:-1], places[-1])
    raise InputError("it is not clear what its columns hold; head two of them 'bitstring' and 'count'")


def _long_bits(cells: list[str]) -> bool:
    return all(re.fullmatch("[01]+", cell) for cell in cells) and max(map(len, cells)) > 3


def _is_total(row: list[str]) -> bool:
    return next(filter(None, row), "").lower().rstrip(":") in ("total", "sum", "grand total")


def _bit(cell: str) -> str:
    """numpy.savetxt writes 1 as 1.000000000000000000e+00."""
    return cell[0] if len(cell) > 1 and re.fullmatch(r"[01][.,]0*(e\+00)?", cell) else cell


def _outcome(cells: str | tuple[str, ...]) -> object:
    if isinstance(cells, tuple):
        bits = [cell if cell in BITS else _bit(cell) for cell in cells]
        if (odd := next((cell for cell in bits if not is_bit(cell)), None)) is not None:
            raise InputError(f"{odd!r:.40} is not a bit")
        return bits
    if _ROUNDED.fullmatch(cells):
        raise InputError(
            f"{cells!r:.40} was rounded as a number; format the column as text and save it again"
        )
    return re.sub(r"^(\d+)[.,]0{0,2}$", r"\1", cells)
