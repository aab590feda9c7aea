"""Write many CX gates that share a qubit as one call, with a constant whose bits pick the other qubits."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby

from ...ir.builder import Builder
from ...ir.nodes import Call, Gate, Shifted, Subroutine
from ...ir.printer import named_registers
from ...ir.tags import SHORTHAND
from ...ir.values import INT, ZERO, as_value
from ..registers import LONE, Slicer, runs_of

_WORD = 63  # a constant must fit a signed 64-bit integer
# A register up to this wide is passed whole, which is shorter than a slice for each word.
_WIDEST_WHOLE = 4 * _WORD
FEWEST_BITS_SET = 3  # fewer CX gates than this read better one by one

Fan = tuple[int, ...]  # a control, and then its targets


def fan_of(op: Gate | Call) -> Fan | None:
    """None unless the operation is nothing but CX gates from one qubit. A lookup calls such a fan."""
    if isinstance(op, Gate):
        return op.qubits if op.name == "cx" else None
    return tuple(qubit for argument in op.args for qubit in argument) if _is_fan(op.callee) else None


@cache
def _is_fan(sub: Subroutine) -> bool:
    gates = (Gate("cx", (0, target)) for target in range(1, sub.param_qubits))
    return not sub.work and len(sub.body) == sub.qubits - 1 > 0 and sub.body == tuple(gates)


def with_constants(ops: Iterable[Gate | Call], sub: Subroutine) -> list[Gate | Call]:
    slicer, result = Slicer(named_registers(sub)), list[Gate | Call]()
    fans = ((op, _scattered(op)) for op in ops)
    for control, run in groupby(fans, lambda pair: pair[1][0] if pair[1] else None):
        if control is None:
            result += (op for op, _ in run)
        else:
            result += by_constants(control, [target for _, fan in run for target in fan[1:]], slicer)
    return result


def _scattered(op: Gate | Call) -> Fan:
    """A call of a fan on one slice is short already."""
    fan = fan_of(op) or ()
    return () if isinstance(op, Call) and len(runs_of(fan[1:])) <= 1 else fan


def by_constants(
    hub: int, others: Sequence[int], slicer: Slicer, inwards: bool = False
) -> Iterator[Gate | Call]:
    """A CX from the hub to each of the others; or with `inwards`, from each of them to the hub."""
    for group, span in _groups(hub, others, slicer):
        if len(group) < FEWEST_BITS_SET:
            yield from (Gate("cx", (other, hub) if inwards else (hub, other)) for other in group)
            continue
        constant = sum(1 << other - span.start for other in group)
        words = (constant >> first & (1 << _WORD) - 1 for first in range(0, len(span), _WORD))
        yield Call(_xor(len(span), inwards), ((hub,), span), values=tuple(map(as_value, words)))


def _groups(hub: int, others: Sequence[int], slicer: Slicer) -> Iterator[tuple[Sequence[int], range]]:
    """Cut the others into groups, each within a short slice that does not hold the hub."""
    if len(others) < FEWEST_BITS_SET or len(set(others)) < len(others):
        yield from (((other,), range(0)) for other in others)
        return
    for register, qubits in groupby(sorted(others), slicer.register_of):
        whole, rest = slicer.spans[register], list(qubits)
        if hub not in whole and len(whole) <= _WIDEST_WHOLE:
            yield rest, whole
            continue
        while rest:
            stop = min(rest[0] + _WORD, hub) if hub > rest[0] else rest[0] + _WORD
            group = [qubit for qubit in rest[:_WORD] if qubit < stop]
            yield group, range(group[0], group[-1] + 1)
            rest = rest[len(group) :]


@cache
def _xor(width: int, inwards: bool) -> Subroutine:
    doc = "A CX from the first qubit to" if not inwards else "A CX onto the first qubit from"
    doc += f" each of the others whose bit is 1. Each constant has {_WORD} bits, the lowest first."
    c = Builder(f"xor_{'parity' if inwards else 'bits'}_{width}", doc, SHORTHAND)
    hub, others = c.updates("first", 1, LONE), c.updates("others", width, "bits")
    if width > _WORD:
        for place, start in enumerate(range(0, width, _WORD)):
            part, word = others[start : start + _WORD], c.takes(f"constant_{place}", INT)
            c.append(Call(_xor(len(part), inwards), (hub, part), values=(word,)))
        return c.finish()
    rest = c.let("rest", c.takes("constant", INT))
    with c.loop("i", width) as i:
        with c.provided((rest % 2).equals(1)):
            if inwards:
                c.append(Shifted(Gate("cx", (others[0], hub[0])), (i, ZERO)))
            else:
                c.append(Shifted(Gate("cx", (hub[0], others[0])), (ZERO, i)))
        c.assign(rest, rest // 2)
    return c.finish()
