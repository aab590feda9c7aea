"""The options that define a circuit. `driver.options` checks them."""

from dataclasses import dataclass
from typing import Any

from ..support import limits

# Up to here, a sampler by tables takes fewer gates than one that computes its angles. Above, the gap closes
# within a few sizes, and the file of tables passes ten megabytes.
_LAST_SAMPLED_BY_TABLES = 20
_LEAST_LARGE_N = 30


@dataclass(frozen=True)
class Request:
    n: int
    construction: str = "auto"
    angles: str = "auto"
    epsilon: float = 1e-6
    bits: int | None = None
    embedding: str = "auto"
    optimize: str = "gates"
    transversal: str = "insertion"
    encoding: str = "digits"
    inverse: bool = False
    keep_shape: bool = False
    permutation: Any = None  # once checked: the images from 1, None for the identity, or NO_INPUT
    measure: str = "all"
    part: str = "transform"
    max_gates: int = limits.DEFAULT_MAX_GATES
    gate_set: str = "rotations"
    synthesis: str = "auto"
    uncompute: str = "unitary"
    controlled: bool = False
    prefix: str = "snqft"
    semiclassical: bool = False
    transform: str = "fourier"
    width: int = 1
    symbols: Any = None  # once checked: a tuple, None for all zeros, or NO_INPUT
    compress: bool = True
    rounding: str = "auto"

    @property
    def run_time_angles(self) -> bool:
        """Whether the program computes the lifts' angles from a shape that it has measured."""
        if not self.semiclassical or self.n == 1 or self.construction == "mackey" or self.angles == "table":
            return False
        if self.couples_qubits:
            return False
        return self.angles == "classical" or self.n > _LAST_SAMPLED_BY_TABLES

    @property
    def may_toss(self) -> bool:
        """A sampler by tables is rewritten gate by gate, by a pass that knows no coins."""
        return (
            self.uncompute == "measure"
            and self.rounding != "nearest"
            and self.semiclassical == self.run_time_angles
        )

    @property
    def couples_qubits(self) -> bool:
        """The Schur transform of qubits needs no Fourier transform."""
        return self.transform == "schur" and self.width == 1

    @property
    def clifford_t(self) -> bool:
        return self.gate_set == "clifford+t"

    @property
    def angle_error(self) -> float:
        """The part of ε/2 that rounded angles may take. Synthesis gets what they leave."""
        # In a large circuit, nearly all T gates go into rounded angles, and synthesis can do with little.
        with_gradient = 0.97 if self.n >= _LEAST_LARGE_N else 0.8
        share = 1 if not self.clifford_t else 0.4 if self.synthesis == "direct" else with_gradient
        return share * self.epsilon / 2
