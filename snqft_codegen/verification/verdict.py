"""What a check found, and what it covered."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from ..support.wording import worded

UNMEASURED = math.nan
GRADIENT_VALUES = "every value of the phase gradient register, of which random ones were run"
NO_INPUT_RUN = "what the circuit does, since no input was run to its end"
_AFTER_A_FAILURE = "do not rely on this circuit; if nobody has edited it, please report this output"


@dataclass(frozen=True)
class Verdict:
    """`status` is "ok" if every planned case finished and was right, "failed" if an input came out wrong or
    a claim is false, and otherwise "inconclusive". `ok` is true for the first alone.

    `error` is the largest distance, in the 2-norm, between a final state and the definition's.

    It counts signs and ancillas; `dirty` is the part of it that lies on ancillas left set. Under
    projection both are relative to the norm of the projected state. Both are NaN if nothing was measured.

    `input_share` is the share of valid inputs that were run. `probability_share` is the share of the
    output's probability that lies on the shapes compared.

    `cause` is empty if the check passed. `advice` says what to run next, and how long that takes.

    `checked` and `unchecked` say in plain words what `covered` gives in detail. `spot_check` is true if the
    check rests on samples. Printing a verdict shows the plain words.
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
    checked: str = ""
    unchecked: str = ""
    spot_check: bool = False

    @classmethod
    def before_any_input(cls, tolerance: float) -> "Verdict":
        """To be made failed or inconclusive."""
        return cls(
            True, UNMEASURED, UNMEASURED, tolerance, "none", 0, "no input was run", unchecked=NO_INPUT_RUN
        )

    def __post_init__(self) -> None:
        for text in ("cause", "advice"):
            object.__setattr__(self, text, worded(getattr(self, text)))
        # `ok` decides, so a verdict that is made without a status is either "ok" or "failed".
        if self.ok or self.status == "ok":
            object.__setattr__(self, "status", "ok" if self.ok else "failed")

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        figures = f"error {self.error:.2g}, tolerance {self.tolerance:.2g}"
        if math.isnan(self.error):
            figures = "no error was measured"
        if self.ok and self.spot_check:
            figures += " (a spot check, not a proof)"
        lines = {
            "ok" if self.ok else self.status.upper(): figures,
            "cause": self.cause,
            "checked": self.checked,
            "not checked": self.unchecked,
            "next": self.advice or (_AFTER_A_FAILURE if self.status == "failed" else ""),
        }
        return "\n".join(f"{label}: {text}" for label, text in lines.items() if text)

    def leaving_out(self, what: str) -> "Verdict":
        """For something of which only a sample was run."""
        unchecked = f"{self.unchecked}; {what}" if self.unchecked else what
        return replace(self, unchecked=unchecked, spot_check=True)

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
            advice = (
                "run it again with twice the --samples, which takes up to twice as long, or at a smaller n"
            )
            return unfinished.as_inconclusive(whole.cause, advice)
        files = "any file, which takes `verify FILE`"
        return replace(
            self,
            covered=f"{self.covered}. {what} was run too, on {whole.covered}",
            checked=f"the circuit's parts one by one, and the whole on {whole.checked}",
            unchecked=f"{whole.unchecked}; {files}" if whole.unchecked else files,
            spot_check=whole.spot_check,
            advice="" if self.ok and not whole.spot_check else self.advice,
            input_share=whole.input_share,
            probability_share=whole.probability_share,
        )


def treatment(
    free_phase: bool, measures: bool, gradient: int, whose: str = "all inputs", cleared: bool = True
) -> str:
    """Sentences to follow what was covered, for a circuit that is not simulated just as it stands."""
    text = f". Compared up to one global phase for {whose}" if free_phase else ""
    if measures:
        text += ". All measurement histories were followed at once"
    if gradient:
        text += f". The {gradient}-qubit phase gradient was held as random values, "
        text += f"and its preparation {'and clearing were' if cleared else 'was'} checked apart"
    return text


def shown_share(share: float) -> str:
    """Never rounded up to the whole."""
    if 0 < share < 1e-4:
        return f"{share:.1e}"
    return "over 99.9%" if 0.999 < share < 1 - 1e-12 else f"{100 * share:.3g}%"
