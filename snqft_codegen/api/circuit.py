"""The public face of a compiled circuit."""

from dataclasses import replace
from typing import Any, Literal, Never

from ..driver.options import Options
from ..driver.permutation_text import parse_permutation, warn_if_ambiguous
from ..driver.schur import SchurBuild, transform_for
from ..driver.transform import Compilation
from ..manifest import NO_INPUT
from ..support.errors import InputError
from .block import Block
from .labels import bit_string
from .written_forms import checked_tableaux


class Circuit(Block):
    """A transform, as `generate` and `schur` return it. Nothing is built until it is asked for.

    >>> fourier = generate(3)
    >>> fourier.decode("000000").shape
    (3,)
    """

    def __init__(self, compilation: Compilation | SchurBuild) -> None:
        super().__init__(compilation)
        self._compilation = compilation

    def inverse(self) -> "Circuit":
        """The transform that undoes this one, on the same registers. It prepares no input."""
        self._build.require_reversible("inverse")
        options = self._build.options
        measure = "all" if options.measure == "shape" and options.part != "embedding" else options.measure
        permutation = NO_INPUT if options.permutation == NO_INPUT else None
        changes: dict[str, Any] = {"permutation": permutation, "symbols": None, "measure": measure}
        return Circuit(transform_for(replace(options, inverse=not options.inverse, **changes)))

    def controlled(self) -> Block:
        """The block that acts only where all of `control` is 1. It adds that register, or a qubit to it."""
        self._build.require_reversible("controlled")
        if self._build.options.controlled:
            return super().controlled()
        return Circuit(transform_for(replace(self._build.options, controlled=True)))

    def encode(self, permutation: Any, standard: Any = None) -> str:
        """An input basis state, over all qubits, qubit 0 last as in Qiskit.

        The Fourier transform takes a permutation, and the Schur transform its symbols in place of that.
        The inverse Schur transform takes a semistandard and a standard tableau.
        """
        build, options = self._compilation, self._build.options
        if isinstance(build, Compilation):
            images = parse_permutation(permutation, options.n)
            warn_if_ambiguous(permutation, len(images))
            basis = build.basis_for(images)
        elif options.inverse:
            labels = checked_tableaux(permutation, standard, options.width)
            if len(labels[0]) != options.n or not (options.compress or options.couples_qubits):
                raise InputError(
                    f"encode takes tableaux of {options.n} boxes, for a transform that compresses"
                )
            basis = build.schur.basis_of(build.schur.labels_of(*labels))
        else:
            basis = build.basis_for(permutation)
        return bit_string(basis, build.root.qubits)


def generate(
    n: int,
    *,
    construction: Literal["auto", "mackey", "beals", "amplified"] = "auto",
    angles: Literal["auto", "table", "classical", "coherent"] = "auto",
    epsilon: float = Options.epsilon,
    bits: int | None = None,
    embedding: Literal["auto", "givens", "arrowhead"] = "auto",
    optimize: Literal["gates", "qubits", "depth", "volume", "none"] = "gates",
    transversal: Literal["insertion", "cyclic"] = "insertion",
    encoding: Literal["digits", "one-line"] = "digits",
    inverse: bool = False,
    keep_shape: bool = False,
    permutation: Any = None,
    measure: Literal["all", "shape", "none"] = "all",
    part: Literal["transform", "induction", "embedding"] = "transform",
    max_gates: int = Options.max_gates,
    gate_set: Literal["rotations", "clifford+t"] = "rotations",
    synthesis: Literal["auto", "direct", "gradient"] = "auto",
    uncompute: Literal["unitary", "measure"] = "unitary",
    controlled: bool = False,
    prefix: str = Options.prefix,
    semiclassical: bool = False,
    rounding: Literal["auto", "nearest", "random"] = "auto",
    **unknown: Never,
) -> Circuit:
    """The Fourier transform of S_n: |g> goes to the sum of sqrt(d/n!) R(g)[Q,R] |Q>|R>, in Young's form.

    The defaults give the cheapest circuit. The options are the command line's, with `_` for `-`.

    What it does:
        transversal: what the digits of a permutation mean. Blocks that share a register must agree.
        encoding: store the permutation as "digits", or in "one-line" notation.
        inverse: from tableaux back to permutations.
        controlled: add a qubit `control`. Where that is 0, nothing happens.
        keep_shape: leave the shape of the tableaux in a register of its own.
        part: the whole, or level n's "induction" map or its "embedding" alone.

    What its file adds, and `append_to` leaves out:
        permutation: the input to prepare, as [2, 3, 1] or "(1 2 3)". It is the identity unless it is "none".
        measure: "all" outputs, the "shape" alone, or "none".
        semiclassical: measure as early as possible, which saves qubits and gates. It is then not unitary.

    How it is built:
        gate_set: "rotations" by any angle, or "clifford+t".
        synthesis: under Clifford+T, each rotation "direct", or by adding into a phase "gradient".
        uncompute: undo ANDs by "unitary" gates, or by "measure", which saves T gates.
        rounding: "random" rounds angles by measured coins, which saves T gates; "nearest" never does.
        epsilon: the diamond-norm error of rounding and synthesis. `bits` fixes the precision instead.
        optimize: what to keep small: "gates" (CX, or T), "qubits", "depth", or "volume", their product.
        construction, angles, embedding: which of the paper's methods to use; "auto" takes the best.
        prefix: the start of every name in the file.
        max_gates: refuse to write a flat file with more gates than this.

    Registers:
        left: 0 going in, and the tableau Q coming out.
        right: the permutation's digits going in, and the tableau R coming out.
        shape, control: only with those options.

    >>> generate(4, keep_shape=True).registers["right"]
    5
    """
    options = {name: value for name, value in locals().items() if name != "unknown"}
    for name in unknown:
        raise InputError(
            f"generate has no option {name!r}; it has {', '.join(options)}. The format is chosen by "
            "`write`, `qasm3` and the like"
        )
    checked = Options(**options)
    warn_if_ambiguous(permutation, checked.n)
    return Circuit(Compilation(checked))
