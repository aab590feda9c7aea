"""A lowered subroutine as the simulator takes it, with no file in between."""

from ..ir.gates import elementary
from ..ir.nodes import Call, Subroutine
from ..ir.traverse import directed_ops, measures, operands
from .listing import Elementary, Listing, Nested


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
                if isinstance(op, Call):
                    # Its inverse uncomputes other ANDs by measurement, so it needs a listing of its own.
                    anew = op.inverse and measures(op.callee)
                    listing.append(Nested(self.of(op.callee, anew), operands(op), op.inverse and not anew))
                else:
                    for gate in elementary(op):
                        listing.append(Elementary(gate.name, gate.qubits, float(gate.angle or 0)))
            self._known[sub, inverted] = listing
        return self._known[sub, inverted]


def listing_of(sub: Subroutine) -> Listing:
    return Listings().of(sub)
