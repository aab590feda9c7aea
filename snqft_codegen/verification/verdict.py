"""What a check found, and what it covered."""

from dataclasses import dataclass, replace
from typing import Literal


@dataclass(frozen=True)
class Verdict:
    """`status` is "ok" if every planned case finished and was right, "failed" if an input came out wrong or
    a claim is false, and otherwise "inconclusive". `ok` is true for the first alone.

    `error` is the largest distance, in the 2-norm, between a final state and the definition's.

    It counts signs and ancillas; `dirty` is the part of it that lies on ancillas left set. Under
    projection both are relative to the norm of the projected state.

    `input_share` is the share of valid inputs that were run. `probability_share` is the share of the
    output's probability that lies on the shapes compared.

    `cause` is empty if the check passed. `advice` says what to run after an inconclusive one.
    """

    ok: bool
    error: float
    dirty: float
    tolerance: float
    mode: str
    inputs: int
    covered: str
    input_share: float = 0.0
    probability_share: float = 0.0
    cause: str = ""
    status: Literal["ok", "failed", "inconclusive"] = "failed"
    advice: str = ""

    def __post_init__(self) -> None:
        # `ok` decides, so a verdict that is made without a status is either "ok" or "failed".
        if self.ok or self.status == "ok":
            object.__setattr__(self, "status", "ok" if self.ok else "failed")

    def __bool__(self) -> bool:
        return self.ok

    def as_failed(self, cause: str) -> "Verdict":
        """`cause` must name a witness: an input that comes out wrong, or a false claim."""
        return replace(self, ok=False, status="failed", cause=cause, advice="")

    def as_inconclusive(self, cause: str, advice: str) -> "Verdict":
        """A failure stays one, since its witness stands whatever else could not be finished."""
        if self.status == "failed":
            return self
        return replace(self, ok=False, status="inconclusive", cause=cause, advice=advice)

    def with_whole_run(self, whole: "Verdict", what: str) -> "Verdict":
        """This verdict on the pieces, extended by one on a run of everything, which the text calls `what`."""
        if whole.status == "failed":
            return whole
        if not whole:
            unfinished = replace(self, covered=f"{self.covered}. A run of the whole did not finish")
            advice = "run it again with more --samples, or at a smaller n"
            return unfinished.as_inconclusive(whole.cause, advice)
        return replace(
            self,
            covered=f"{self.covered}. {what} was run too, on {whole.covered}",
            input_share=whole.input_share,
            probability_share=whole.probability_share,
        )


def treatment(
    free_phase: bool, measures: bool, gradient: int, whose: str = "all inputs", cleared: bool = True
) -> str:
    """Sentences to follow what was covered, for a circuit that is not simulated just as it stands."""
    return (
        f". Compared up to one global phase for {whose}" * free_phase
        + ". All measurement histories were followed at once" * measures
        + f". The {gradient}-qubit phase gradient was held as random values, "
        f"and its preparation {'and clearing were' if cleared else 'was'} checked apart" * bool(gradient)
    )


def shown_share(share: float) -> str:
    """Never rounded up to the whole."""
    if 0 < share < 1e-4:
        return f"{share:.1e}"
    return "over 99.9%" if 0.999 < share < 1 - 1e-12 else f"{100 * share:.3g}%"
