"""Read a classical table at an address that is held on qubits.

The ANDs that decode the address are kept until the value has been used. Undoing a lookup then only
uncomputes ANDs, which takes no T gate at all if it is done by measurement.
"""

from bisect import bisect_left
from collections.abc import Collection, Mapping, Sequence
from functools import cache, lru_cache, reduce
from itertools import count
from operator import or_

from ..ir.builder import Builder
from ..ir.nodes import Gate, Qubits, Subroutine, bits_of
from .adders import complement_if
from .objective import Objective

_PAGE = 32
# Past this, keeping a flag for each entry takes many qubits and saves few CX gates.
_MOST_FLAGS_FOR_CX = 1100


def lookup(
    name: str,
    doc: str,
    table: Mapping[int, int],
    address_width: int,
    width: int,
    objective: Objective,
    gated: bool,
) -> Subroutine:
    """value = table[address], on (address, active, value, scratch). If `gated`, it is 0 unless active.

    An address that is not in the table gives the value of some address that is. The method depends on the
    objective: unary iteration for the fewest qubits, pages of entries for the fewest CX gates, and QROAM for
    the fewest ANDs.
    """
    c = Builder(name, doc)
    address, active = c.reads("address", address_width), c.reads("active", int(gated), "bit")
    value = c.writes("value", width, "bits")
    c.scratch(0)
    if objective is Objective.QUBITS:
        write_in_turn(c, address, table, value, active)
    elif objective is Objective.CX:
        for flag, keys in decode(c, address, table, active, _PAGE).items():
            mask = (1 << _differing_bits(keys)) - 1
            page = _page(tuple((key & mask, table[key]) for key in keys), len(table) <= _MOST_FLAGS_FOR_CX)
            c.call_with_scratch(page, address[: mask.bit_length()], (flag,), value[: len(page["value"])])
    else:
        _qroam(c, address, table, active, value)
    return c.finish()


@lru_cache(maxsize=1024)
def _page(entries: tuple[tuple[int, int], ...], keep_flags: bool) -> Subroutine:
    """A lookup in a few neighbouring entries. It is cached, so tables with equal pages share a subroutine."""
    c = Builder(f"page_of_{len(entries)}", f"value ^= one of {len(entries)} entries of a table, if active.")
    table, largest = dict(entries), reduce(or_, (entry for _, entry in entries))
    address, active = c.reads("address", max(table).bit_length()), c.reads("active", 1, "bit")
    value = c.updates("value", largest.bit_length(), "bits")
    flags: dict[int, list[int]] = {}
    # Choose the size of `write`'s groups that takes the fewest CX gates for each entry. Large groups are slow
    # to build, so a long or wide table does not try them.
    sizes = range(1, 7 if largest.bit_count() < 200 and keep_flags else 5)
    size = min(sizes, key=lambda k: _cx_of_group(k, largest.bit_count()) / k)

    def find(spare: range) -> None:
        flags.update(decode(c, address, table, active, spare=spare))

    def fill() -> None:
        write(c, {flag: table[key] for flag, (key,) in flags.items()}, value, size)

    if keep_flags:
        find(c.scratch(len(table)))
        fill()
    else:
        c.scratch(0)
        with c.ancilla("flags", len(table)) as spare, c.computed(find, spare):
            fill()
    return c.finish()


def _cx_of_group(flags: int, bits: int) -> float:
    """What `write` takes on average: a CX for each bit that some entry has, and those for the parities."""
    parities = 2**flags + 1 if flags > 1 else 0
    return bits * (1 - 0.5**flags) + parities


def _qroam(c: Builder, address: Qubits, table: Mapping[int, int], active: Qubits, value: Qubits) -> None:
    """Read a group of entries at once by some bits of the address, and pick one of them by the other bits.

    That is QROAM (Low, Kliuchnikov and Schaeffer). With x_i a flag for picking entry i, and d_i the XOR of
    entries i and 0, the result is entry 0 plus the sum of the x_i d_i. Winograd's identity for inner
    products gives two of those terms for one AND a bit: x_i d_i + x_j d_j = (x_i + d_j)(x_j + d_i) + d_i d_j,
    since x_i x_j = 0. The last term depends on the group alone, so it joins entry 0.
    """
    width = len(value)
    in_group, picking = _cheapest_split(table, len(address), width)
    groups = {_field(key, in_group) for key in table}
    starts = {
        flag: group << in_group.start
        for flag, (group,) in decode(c, address[in_group.start : in_group.stop], groups, active).items()
    }
    first = {flag: table.get(start, 0) for flag, start in starts.items()}
    corrected, picks = dict(first), range(max(_field(key, picking) for key in table) + 1)
    found = decode(c, address[picking.start : picking.stop], picks, ()) if len(picks) > 1 else {}
    flags = {i: flag for flag, (i,) in found.items()}

    def differences(i: int) -> dict[int, int]:
        return {
            flag: table.get(start | i << picking.start, 0) ^ first[flag] for flag, start in starts.items()
        }

    def factor(i: int, j: int) -> Qubits:
        """x_i + d_j, on each bit. Past the last entry both terms are 0."""
        if j not in flags:
            return (flags[i],) * width
        register = c.scratch(width)
        write(c, differences(j), register)
        if i in flags:
            _flip_if(c, flags[i], list(register))
        return register

    for i in picks[1::2]:
        for a, b, product, bit in zip(factor(i, i + 1), factor(i + 1, i), c.scratch(width), value):
            c.gate("and", a, b, product)
            c.cx(product, bit)
        if i + 1 in flags:
            one, other = differences(i), differences(i + 1)
            corrected = {flag: entry ^ one[flag] & other[flag] for flag, entry in corrected.items()}
    write(c, corrected, value)


def _cheapest_split(keys: Collection[int], address_width: int, width: int) -> tuple[range, range]:
    """The places of the address that name a group, and those that pick from it, for the fewest ANDs.

    Picking by the highest bits can give an odd number of picks, which suits Winograd's pairs best.
    """

    def ands(split: tuple[range, range]) -> int:
        picks = max(_field(key, split[1]) for key in keys) + 1
        return len({_field(key, split[0]) for key in keys}) + width * (picks // 2) + max(picks - 2, 0)

    places = range(address_width)
    few = range(min(address_width, 5) + 1)
    return min(
        [*((places[k:], places[:k]) for k in few), *((places[:-k], places[-k:]) for k in few[1:])], key=ands
    )


def _field(key: int, places: range) -> int:
    return key >> places.start & (1 << len(places)) - 1


def _differing_bits(keys: Sequence[int]) -> int:
    """How many low bits tell sorted keys apart."""
    return (keys[0] ^ keys[-1]).bit_length()


def _halves(keys: list[int]) -> tuple[int, list[int], list[int]]:
    """The highest place at which sorted keys differ, those with a 0 there, and those with a 1."""
    place = _differing_bits(keys) - 1
    middle = bisect_left(keys, keys[-1] >> place << place)
    return place, keys[:middle], keys[middle:]


def decode(
    c: Builder, address: Qubits, keys: Collection[int], active: Qubits, most: int = 1, spare: Qubits = ()
) -> dict[int, list[int]]:
    """Split the keys into groups of at most `most`, and set a flag for the group that holds the address.

    Returns each flag with its keys. Every flag but the first takes one AND. The flags lie on the `spare`
    qubits, if there are any, and otherwise on new scratch.
    """
    flags, unused = {}, iter(spare) if spare else (c.scratch(1)[0] for _ in count())

    def divide(flag: int, group: list[int], certain: bool = False) -> None:
        if len(group) <= most:
            flags[flag] = group
            return
        (place, low, high), ones = _halves(group), next(unused)
        c.gate(*(("cx", address[place], ones) if certain else ("and", flag, address[place], ones)))
        c.cx(ones, flag)
        divide(flag, low)
        divide(ones, high)

    root = next(unused)
    c.gate("cx" if active else "x", *active, root)
    divide(root, sorted(keys), certain=not active)
    return flags


def write(c: Builder, entries: Mapping[int, int], target: Qubits, size: int = 1) -> None:
    """target ^= the entry of each flag that is set.

    Flags are taken in groups of `size`. Each bit of the target needs the parity of some subset of a group.
    One ancilla takes these parities in Gray-code order, so a target bit costs one CX for the whole group.
    """
    flags, target = list(entries), tuple(target)
    for start in range(0, len(flags), size):
        group = flags[start : start + size]
        if len(group) == 1:
            _flip_if(c, group[0], bits_of(target, entries[group[0]]))
        else:
            _write_group(c, group, [entries[flag] for flag in group], target)


def write_in_turn(
    c: Builder, address: Qubits, table: Mapping[int, int], target: Qubits, controls: Qubits
) -> None:
    """target ^= table[address] where the controls hold, by unary iteration: no flag is kept."""

    def visit(flag: int, keys: list[int]) -> None:
        if table[keys[0]] == table[keys[-1]] and len({table[key] for key in keys}) == 1:
            _flip_if(c, flag, bits_of(target, table[keys[0]]))
            return
        place, low, high = _halves(keys)
        with c.ancilla("half") as (half,):
            c.gate("and", flag, address[place], half)
            visit(half, high)
            c.cx(flag, half)
            visit(half, low)
            c.gate("unand", flag, ~address[place], half)

    if len(controls) == 1:
        visit(controls[0], sorted(table))
        return
    with c.ancilla("active") as (active,), c.computed(c.gate, "and" if controls else "x", *controls, active):
        visit(active, sorted(table))


def _write_group(c: Builder, flags: list[int], values: list[int], target: Qubits) -> None:
    # For each subset of the flags, the bits of the target that take its parity.
    takers = [(1 << len(target)) - 1]
    for value in values:
        takers = [bits & ~value for bits in takers] + [bits & value for bits in takers]
    gray_code = (step ^ step >> 1 for step in range(1, 1 << len(flags)))
    with c.ancilla("parity") as (parity,):
        held, toggles = 0, [Gate("cx", (flag, parity)) for flag in flags]
        for subset in (*(code for code in gray_code if takers[code]), 0):
            for place, toggle in enumerate(toggles):
                if (held ^ subset) >> place & 1:
                    c.append(toggle)
            if subset:
                _flip_if(c, parity, bits_of(target, takers[subset]))
            held = subset


def select(c: Builder, index: Qubits, registers: Sequence[Qubits]) -> None:
    """Bring the register at this index into the first one. The others are left as scratch."""
    for place, bit in enumerate(index):
        for first, second in zip(registers[:: 2 << place], registers[1 << place :: 2 << place]):
            c.call_with_scratch(take_if(len(first)), (bit,), second, first)


@cache
def take_if(width: int) -> Subroutine:
    c = Builder(f"take_{width}_if", "value = other where the flag is set; other is left as scratch.")
    (flag,) = c.reads("flag", 1, "bit")
    for other, value, change in zip(c.updates("other", width), c.updates("value", width), c.scratch(width)):
        c.cx(value, other)
        c.gate("and", flag, other, change)
        c.cx(change, value)
    return c.finish(
        lambda flag, other, value, _: (flag, other ^ value, other if flag else value, flag * (other ^ value))
    )


def _flip_if(c: Builder, flag: int, qubits: list[int]) -> None:
    """A CX from the flag to each qubit. Many are written as one call, which keeps the output short."""
    if len(qubits) > 2:
        c.call(complement_if(len(qubits)), (flag,), tuple(qubits))
    else:
        c.cx(flag, *qubits)
