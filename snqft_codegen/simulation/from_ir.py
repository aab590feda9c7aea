"""A lowered subroutine as the simulator takes it, with no file in between."""

from collections.abc import Iterator
from dataclasses import replace

from ..ir.evaluation import Binder, Memory, executed
from ..ir.gates import elementary
from ..ir.nodes import Call, Gate, Measure, Reset, Subroutine
from ..ir.traverse import directed_ops, final_measurements, measures, operands
from .listing import Device, Elementary, Listing, Nested, Program


class Listings:
    """Callers share one listing of a subroutine; or one for each direction, if it measures."""

    def __init__(self) -> None:
        self._known: dict[tuple[Subroutine, bool], Listing] = {}

    def __contains__(self, sub: object) -> bool:
        return (sub, False) in self._known or (sub, True) in self._known

    def of(self, sub: Subroutine, inverted: bool = False) -> Listing:
        if (sub, inverted) not in self._known:
            listing = Listing(sub.qubits)
            for op in directed_ops(sub, inverted):
                for part in self.parts(op):
                    listing.append(part)
            self._known[sub, inverted] = listing
        return self._known[sub, inverted]

    def parts(self, op: Gate | Call) -> Iterator[Elementary | Nested]:
        if isinstance(op, Call):
            # Its inverse uncomputes other ANDs by measurement, so it needs a listing of its own.
            anew = op.inverse and measures(op.callee)
            yield Nested(self.of(op.callee, anew), operands(op), op.inverse and not anew)
        else:
            yield from (Elementary(g.name, g.qubits, float(g.angle or 0)) for g in elementary(op))


def listing_of(sub: Subroutine) -> Listing:
    """For one that acts on no outcome. Any measurements at its end are left out."""
    return Listings().of(replace(sub, body=final_measurements(sub.body)[0]))


def program_of(main: Subroutine, results: int) -> Program:
    """For any lowered program, whose first so many bits are its results."""
    listings, bound = Listings(), Binder()

    def run(device: Device) -> list[int]:
        memory: Memory = {}
        for op in executed(main.body, memory):
            if isinstance(op, Measure):
                memory[op.bit] = device.measure(op.qubit)
            elif isinstance(op, Reset):
                device.reset(op.qubit)
            else:
                plain = op._replace(callee=bound(op.callee, memory)) if isinstance(op, Call) else op
                for part in listings.parts(plain):
                    device.apply(part)
        return [memory[bit] for bit in range(results)]

    return Program(main.qubits, run)
