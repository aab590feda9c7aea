"""Addition and comparison, with one AND for each carry (Gidney, "Halving the cost of quantum addition").

Subtraction is the same subroutine called in reverse.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, partial

from ..ir.builder import Builder
from ..ir.gates import settle
from ..ir.nodes import Qubits, Subroutine, holds


def signed(value: int, width: int) -> int:
    """The low bits of a number, read as two's complement."""
    half = 1 << width - 1
    return (value + half) % (2 * half) - half


@cache
def add(width: int, source_width: int, extend_sign: bool = False, carry_in: bool = False) -> Subroutine:
    """target += source + carry, wrapping round: width − 1 Toffolis."""
    kind = "int" if extend_sign else "uint"
    suffix, plus_carry = _carry_words(carry_in)
    name = f"add_{kind}{source_width}_to_{width}{suffix}"
    c = Builder(name, f"target += source{plus_carry}, modulo 2^{width}.")
    source = c.reads("source", source_width, kind)
    target = c.updates("target", width)
    carry = c.reads("carry", int(carry_in), "bit")
    # A top or sign bit makes no carry of its own, so it stays out of the chain.
    chained = source_width - (extend_sign or source_width == width)
    with carried(c, source[:chained], target, carry) as last:
        _add_top(c, source[chained:], last, target[chained:])

    def model(source: int, target: int, carry: int, sign: int = 1) -> tuple[int, ...]:
        addend = signed(source, source_width) if extend_sign else source
        return source, (target + sign * (addend + carry)) % (1 << width), carry

    return c.finish(model, partial(model, sign=-1))


@contextmanager
def carried(c: Builder, source: Qubits, target: Qubits, carry: Qubits) -> Iterator[Qubits]:
    """Add the source to as many low bits of the target.

    The `with` block runs between computing the carries and clearing them, and is given the carry out.
    """
    with c.ancilla("carries", len(source)) as carries:
        chain: list[Qubits] = [carry, *((qubit,) for qubit in carries)]
        for place in range(len(source)):
            _carry_out(c, chain[place], source[place], target[place], carries[place])
        yield chain[-1]
        for place in reversed(range(len(source))):
            if chain[place]:
                c.call(_sum_bit(), chain[place], (source[place],), (target[place],), chain[place + 1])
            else:
                c.gate("unand", source[place], target[place], carries[place])
                c.cx(source[place], target[place])


@cache
def add_keeping_carries(width: int, source_width: int, carry_in: bool) -> Subroutine:
    """Like `add` of a signed source, but the carries are left as scratch.

    If the sum is uncomputed later, this halves the ANDs, since the carries need not be computed again.
    """
    suffix, plus_carry = _carry_words(carry_in)
    name = f"add_int{source_width}_to_{width}{suffix}_keeping"
    c = Builder(name, f"target += source{plus_carry}, modulo 2^{width}; the carries are scratch.")
    source, target = c.reads("source", source_width, "int"), c.updates("target", width)
    carry = c.reads("carry", int(carry_in), "bit")
    addend = (*source, *(source[-1],) * width)
    for a, b, out in zip(addend, target, c.scratch(width - 1)):
        if carry:
            c.call(_full_adder(), carry, (a,), (b,), (out,))
        else:
            c.gate("and", a, b, out)
            c.cx(a, b)
        carry = range(out, out + 1)
    c.xor((addend[width - 1], *carry), (target[-1], target[-1]))

    def model(source: int, target: int, carry: int, _: int) -> tuple[int, ...]:
        addend = signed(source, source_width)
        total = target + addend + carry
        return source, total % (1 << width), carry, (total ^ target ^ addend) % (1 << width) >> 1

    return c.finish(model)


@cache
def _full_adder() -> Subroutine:
    c = Builder("full_adder", "out = majority(carry, a, b), and b becomes the sum bit.")
    (carry,), (a,), (b,), (out,) = c.reads("carry", 1), c.reads("a", 1), c.updates("b", 1), c.writes("out", 1)
    c.cx(carry, a, b)
    c.gate("and", a, b, out)
    c.cx(carry, out, a)
    c.cx(a, b)
    return c.finish()


def add_into(c: Builder, source: Qubits, target: Qubits, subtract: bool = False) -> None:
    """target ± source, for an unsigned source no wider than the target."""
    if source:
        c.call(add(len(target), len(source)), source, target, (), inverse=subtract)


def _carry_words(carry_in: bool) -> tuple[str, str]:
    """What a carry in adds to a subroutine's name, and to its comment."""
    return ("_with_carry", " + carry") if carry_in else ("", "")


def _carry_out(c: Builder, carry: Qubits, a: int, b: int, out: int) -> None:
    if carry:
        c.call(_carry_bit(), carry, (a,), (b,), (out,))
    else:
        c.gate("and", a, b, out)


def _add_top(c: Builder, sign: Qubits, carry: Qubits, top: Qubits) -> None:
    """top += carry − sign, where either may be absent."""
    if len(top) == 1:
        c.xor((*sign, *carry), (top[0], top[0]))
    elif sign and carry:
        with c.conjugated(c.call, complement_if(len(top) + 1), sign, (*carry, *top)):
            c.call(add_bit(len(top)), carry, top)
    else:
        c.call(add_bit(len(top)), sign or carry, top, inverse=bool(sign))


@cache
def _carry_bit() -> Subroutine:
    c = Builder("carry_bit", "out = majority(carry, a, b), leaving the carry XORed into a and b.")
    (carry,) = c.reads("carry", 1)
    (a,) = c.updates("a", 1)
    (b,) = c.updates("b", 1)
    (out,) = c.writes("out", 1)
    c.cx(carry, a, b)
    c.gate("and", a, b, out)
    c.cx(carry, out)
    return c.finish()


@cache
def _sum_bit() -> Subroutine:
    c = Builder("sum_bit", "Undo carry_bit, but leave the sum bit in b.")
    (carry,) = c.reads("carry", 1)
    (a,) = c.updates("a", 1)
    (b,) = c.updates("b", 1)
    (out,) = c.updates("out", 1)
    c.cx(carry, out)
    c.gate("unand", a, b, out)
    c.cx(carry, a)
    c.cx(a, b)
    return c.finish()


@cache
def add_bit(width: int) -> Subroutine:
    c = Builder(f"add_bit_to_{width}", f"target += bit, modulo 2^{width}.")
    (bit,) = c.reads("bit", 1, "bit")
    target = c.updates("target", width)
    with c.ancilla("carries", width - 1) as carries:
        ands = list(zip((bit, *carries), target, carries))
        for qubits in ands:
            c.gate("and", *qubits)
        for place in reversed(range(width - 1)):
            c.cx(carries[place], target[place + 1])
            c.gate("unand", *ands[place])
    c.cx(bit, target[0])
    return c.finish(lambda bit, target: (bit, (target + bit) % (1 << width)))


@cache
def complement_if(width: int) -> Subroutine:
    c = Builder(f"complement_{width}", "Flip every bit of the target where the flag is set.")
    (flag,) = c.reads("flag", 1, "bit")
    c.cx(flag, *c.updates("target", width))
    return c.finish(lambda flag, target: (flag, target ^ flag * ((1 << width) - 1)))


def add_or_subtract(c: Builder, subtract: Qubits, source: Qubits, target: Qubits) -> None:
    """target − source where the qubit is set, else target + source: a − b is ~(~a + b)."""
    with c.conjugated(c.call, complement_if(len(target)), subtract, target):
        add_into(c, source, target)


@cache
def add_if(width: int, source_width: int) -> Subroutine:
    c = Builder(f"add_{source_width}_to_{width}_if", f"target += flag * source, modulo 2^{width}.")
    flag = c.reads("flag", 1, "bit")
    source = c.reads("source", source_width)
    target = c.updates("target", width)
    with (
        c.ancilla("addend", source_width) as addend,
        c.computed(c.call, copy_if(source_width), flag, source, addend),
    ):
        add_into(c, addend, target)
    return c.finish(lambda flag, source, target: (flag, source, (target + flag * source) % (1 << width)))


@cache
def copy_if(width: int) -> Subroutine:
    c = Builder(f"copy_{width}_if", "copy = flag * source.")
    (flag,) = c.reads("flag", 1, "bit")
    for source, copy in zip(c.reads("source", width), c.writes("copy", width)):
        c.gate("and", flag, source, copy)
        c.append(settle(copy))
    return c.finish(lambda flag, source, _: (flag, source, flag * source))


@cache
def less_than(width: int) -> Subroutine:
    """`width` Toffolis: a < b exactly when ~a + b carries out."""
    c = Builder(f"less_than_{width}", "flag ^= a < b.")
    a, b = c.reads("a", width), c.reads("b", width)
    (flag,) = c.updates("flag", 1, "bit")

    def carry_chain(carries: range) -> None:
        c.x(*a)
        for place in range(width):
            _carry_out(c, carries[place - 1 : place], a[place], b[place], carries[place])

    with c.ancilla("carries", width) as carries, c.computed(carry_chain, carries):
        c.cx(carries[-1], flag)
    return c.finish(lambda a, b, flag: (a, b, flag ^ (a < b)))


@cache
def equal(width: int) -> Subroutine:
    c = Builder(f"equal_{width}", "flag ^= a == b.")
    a, b = c.reads("a", width), c.reads("b", width)
    (flag,) = c.updates("flag", 1, "bit")
    with c.computed(c.xor, a, b):
        c.flip(flag, *holds(b, 0))
    return c.finish(lambda a, b, flag: (a, b, flag ^ (a == b)))


@cache
def carries_out(width: int, carry_in: bool) -> Subroutine:
    """Cheaper than `less_than` where the flag starts or ends at 0."""
    suffix, plus_carry = _carry_words(carry_in)
    c = Builder(f"carry_out_of_{width}{suffix}", f"flag = the carry out of a + b{plus_carry}.")
    a, b, carry = c.reads("a", width), c.reads("b", width), c.reads("carry", int(carry_in), "bit")
    (flag,) = c.writes("flag", 1, "bit")

    def lower_carries(chain: list[Qubits]) -> None:
        for place in range(width - 1):
            _carry_out(c, chain[place], a[place], b[place], *chain[place + 1])

    with c.ancilla("carries", width - 1) as carries:
        chain: list[Qubits] = [carry, *((qubit,) for qubit in carries)]
        with c.conjugated(lower_carries, chain):
            _carry_out(c, chain[-1], a[-1], b[-1], flag)
            for qubit in chain[-1]:
                c.cx(qubit, a[-1], b[-1])
    return c.finish(lambda a, b, carry, _: (a, b, carry, a + b + carry >> width))
