"""The tests "at least k" of a register with few values. Each is an XOR of products of its bits."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager

from ..ir.builder import Builder
from ..ir.nodes import Qubits


@contextmanager
def thresholds(
    c: Builder, register: Qubits, values: int
) -> Iterator[Callable[[int], AbstractContextManager[None]]]:
    """Gives `at_least`, whose `with` block runs where the register holds at least that much, from 1."""
    product = {1 << place: qubit for place, qubit in enumerate(register)}  # by the mask of its bits
    masks = [mask for mask in range(values) if mask.bit_count() > 1]

    def multiply(ancillas: Qubits) -> None:
        for mask, ancilla in zip(masks, ancillas):
            c.gate("and", product[mask & -mask], product[mask & mask - 1], ancilla)
            product[mask] = ancilla

    def gather(flag: int, others: list[int]) -> None:
        for other in others:
            c.cx(other, flag)

    @contextmanager
    def at_least(least: int) -> Iterator[None]:
        # By Möbius inversion, a product counts if an odd number of the values inside its mask pass the test.
        *others, flag = (
            product[mask]
            for mask in range(1, values)
            if sum(value & mask == value for value in range(least, mask + 1)) % 2
        )
        with c.conjugated(gather, flag, others), c.when(flag):
            yield

    with c.ancilla("products", len(masks)) as ancillas, c.conjugated(multiply, ancillas):
        yield at_least
