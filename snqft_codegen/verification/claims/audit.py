"""The checks of a file and its manifest that need no simulation."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ...manifest import Manifest
from ...simulation.listing import ReadCircuit
from ...support.errors import InputError
from ..verdict import Verdict
from .accuracy import is_exact, misstated_accuracy, tolerance_of
from .header import read_header
from .identity import require_match
from .recount import Recount


class Audit(NamedTuple):
    tolerance: float
    misstated: list[str]

    def added_to(self, verdict: Verdict) -> Verdict:
        """A wrong circuit is the first thing to say, since it also explains wrong counts."""
        if not self.misstated:
            return verdict
        claims = "; ".join(self.misstated)
        if verdict.ok:
            cause = f"the circuit passes, but its manifest is wrong: {claims}"
        elif verdict.status == "inconclusive":
            cause = f"the simulation was inconclusive, but the manifest is wrong: {claims}"
        else:
            cause = f"{verdict.cause or 'the circuit is wrong'}. The manifest disagrees with it too: {claims}"
        return verdict.as_failed(cause)


def audit(circuit: ReadCircuit, manifest: Manifest, epsilon: float | None) -> Audit:
    """`epsilon` is what the user demands, in place of what the file promises."""
    header = read_header(circuit.command, circuit.notes)
    require_match(circuit, header, manifest)
    recount = Recount(circuit)
    options = {**manifest.options, **header.options}
    require_promised_gates(recount, options)
    exact = is_exact(header, manifest, recount.has_rotations)
    tolerance = tolerance_of(header, manifest, exact) if epsilon is None else epsilon / 2
    built_for = header.epsilon or manifest.options.get("epsilon")
    costs = recount.misstated(manifest.cost, built_for, options.get("prefix", "snqft"))
    return Audit(tolerance, [*misstated_accuracy(header, manifest, exact), *costs])


def require_promised_gates(recount: Recount, options: Mapping[str, Any]) -> None:
    if options.get("gate_set") == "clifford+t" and recount.has_rotations:
        raise InputError("the circuit holds ry or rz, which --gate-set clifford+t does not allow")
    if options.get("uncompute") == "unitary" and recount.measurements:
        raise InputError("the circuit measures before its end, which only --uncompute measure allows")
