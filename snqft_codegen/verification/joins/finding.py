"""How far a walk ended from the definition, and what that shows."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ..advice import ANOTHER_SEED_OR_EASIER
from ..cases import State
from ..claims.accuracy import EXACT_TOLERANCE
from ..phases import difference, norm
from ..verdict import UNMEASURED, Verdict
from .walker import Walker

# A walk that may be off by more than this has shown too little.
_LOOSEST = 0.1
_WIRING = ", and how they are wired together"


class Finding(NamedTuple):
    """`cause` is the witness of a failure, or says what was not finished."""

    status: str = "ok"
    cause: str = ""
    error: float = 0.0
    tolerance: float = EXACT_TOLERANCE
    dirty: float = 0.0

    def added_to(self, verdict: Verdict, covered: str) -> Verdict:
        """Extend a verdict on the pieces by this finding on their joins, which `covered` describes."""
        if self.status == "inconclusive":
            return verdict.as_inconclusive(self.cause, ANOTHER_SEED_OR_EASIER)
        if verdict.checked and not verdict.checked.endswith(_WIRING):
            verdict = replace(verdict, checked=verdict.checked + _WIRING)
        if self.status == "failed":
            verdict = replace(verdict, error=self.error, dirty=self.dirty, tolerance=self.tolerance)
            return verdict.as_failed(self.cause)
        return replace(verdict, covered=f"{verdict.covered}. {covered}")


def misbuilt(cause: str) -> Finding:
    """A failure that shows before any amplitude is compared."""
    return Finding("failed", cause, UNMEASURED, dirty=UNMEASURED)


def tolerance_for(walker: Walker, share: float) -> float:
    """The error bounds count twice: for the pieces' own errors, and for the leaks that were cut off them."""
    return EXACT_TOLERANCE + 2 * share + walker.dropped


def judged(case: str, end: State, expected: State, phase: complex, tolerance: float, width: int) -> Finding:
    """`case` names the subroutine and the input. Qubits from `width` on are ancillas."""
    wrong, size = difference(end, expected, phase), norm(expected.values())
    error = norm(wrong.values()) / size
    if error <= tolerance <= _LOOSEST:
        return Finding(error=error, tolerance=tolerance)
    if error <= tolerance:
        return Finding("inconclusive", f"{case} could be held only to {tolerance:.2g}; lower --epsilon")
    basis = max(wrong, key=lambda basis: abs(wrong[basis]))
    dirty = norm(value for basis, value in wrong.items() if basis >> width) / size
    due = expected.get(basis, 0)
    cause = (
        f"{case} is off by {error:.2g}, where {tolerance:.2g} is allowed: "
        f"an amplitude that should be {due.real:.3g} is off by {abs(wrong[basis]):.3g}"
    )
    if dirty > tolerance:
        cause += "; it leaves ancillas set"
    return Finding("failed", cause, error, tolerance, dirty)


def worst(findings: Iterable[Finding]) -> Finding:
    """The first failure, with no look at the rest; or something unfinished; or the nearest to its limit."""
    others = []
    for finding in findings:
        if finding.status == "failed":
            return finding
        others.append(finding)
    return max(others, key=lambda f: (f.status != "ok", f.error / f.tolerance), default=Finding())


def shown(values: tuple[int, ...]) -> str:
    """Counted from 1."""
    return " ".join(str(value + 1) for value in values)
