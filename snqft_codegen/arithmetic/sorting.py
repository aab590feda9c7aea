"""Swapping and sorting."""

from collections.abc import Sequence
from functools import cache

from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine, split
from .adders import less_than


@cache
def swap_if(width: int) -> Subroutine:
    c = Builder(f"swap_{width}_if", "Exchange a and b where the flag is set.")
    (flag,) = c.reads("flag", 1, "bit")
    for a, b in zip(c.updates("a", width), c.updates("b", width)):
        with c.conjugated(c.cx, b, a):
            c.gate("toffoli", flag, a, b)
    return c.finish(lambda flag, a, b: (flag, b, a) if flag else (flag, a, b))


@cache
def compare_and_swap(key_width: int, width: int) -> Subroutine:
    """On records of `width` bits whose low bits are the key."""
    c = Builder(f"order_{width}_by_{key_width}", "Put the record with the larger key first; note any swap.")
    first, second = c.updates("first", width), c.updates("second", width)
    swapped = c.writes("swapped", 1, "bit")
    c.call(less_than(key_width), first[:key_width], second[:key_width], swapped)
    c.call(swap_if(width), swapped, first, second)
    mask = (1 << key_width) - 1
    return c.finish(lambda a, b, _: (b, a, 1) if a & mask < b & mask else (a, b, 0))


@cache
def insert(count: int, key_width: int, width: int) -> Subroutine:
    """Insert the record in `hand` into a list that descends by key and ends in an empty (zero) record.

    `key` is a copy of the new record's key, which is its low bits. Inserting an empty record changes
    nothing.
    """
    c = Builder(f"insert_in_{count}_of_{width}", "Move the record in `hand` into a sorted list, leaving 0.")
    records = c.updates("list", count * width, "bits")
    key = c.reads("key", key_width)
    hand = c.updates("hand", width)
    for record in split(records, width):
        c.call(_trade_unless_larger(key_width, width), key, record, hand)
    return c.finish()


@cache
def _trade_unless_larger(key_width: int, width: int) -> Subroutine:
    c = Builder(f"trade_{width}_by_{key_width}", "Swap `hand` with a record whose key is not the larger.")
    key, record, hand = c.reads("key", key_width), c.updates("record", width), c.updates("hand", width)
    # After a swap the record has the hand's key, which is at most `key` too. So the comparison gives the same
    # answer as before, and can be uncomputed.
    with (
        c.ancilla("larger") as larger,
        c.conjugated(c.call, less_than(key_width), key, record[:key_width], larger),
    ):
        with c.conjugated(c.x, *larger):
            c.call(swap_if(width), larger, record, hand)
    return c.finish()


def select_largest(c: Builder, records: Sequence[Qubits], key_width: int, wanted: int) -> None:
    """Bring the `wanted` records with the largest keys to the front, in order. Leaves scratch."""
    for first, second in selection_network(len(records), wanted):
        c.call(compare_and_swap(key_width, len(records[0])), records[first], records[second], c.scratch(1))


def selection_network(size: int, wanted: int) -> list[tuple[int, int]]:
    """A tournament: sort blocks of `wanted` or more, then merge them in pairs, keeping the better half.

    It has O(size · log² wanted) comparators and depth O(log size · log wanted).
    """
    block = 1 << (wanted - 1).bit_length()
    pairs = []
    # Bitonic merges, each begun by comparing one sorted run with the mirror image of the next.
    run = 1
    while run < size:
        kept = min(run, block)
        for start in range(0, size, 2 * run):
            pairs += [(start + place, start + run + kept - 1 - place) for place in range(kept)]
            places = range(start, start + min(2 * run, block))
            for gap in (kept >> shift for shift in range(1, kept.bit_length())):
                pairs += [(place, place + gap) for place in places if not (place - start) & gap]
        run *= 2
    # A missing record counts as the smallest, so comparing with one changes nothing.
    return [pair for pair in pairs if pair[1] < size]
