"""The public face of a compiled circuit."""

from typing import TYPE_CHECKING, Any, Literal, Never

from ..driver.options import Options, one_of
from ..driver.permutation_text import parse_permutation, warn_if_ambiguous
from ..driver.transform import Compilation
from ..results.counts import read_results
from ..results.outcomes import Outcome
from ..results.report import BIT_ORDERS, decode_shot, report
from ..support.errors import InputError
from ..support.numeric import as_seed, int_if_integer
from ..support.wording import worded
from .block import Block, Program
from .labels import bit_string
from .verifying import DEFAULT_SAMPLES

if TYPE_CHECKING:
    from ..verification.verdict import Verdict


class Circuit(Block, Program):
    """What `generate` returns. Nothing is built until it is asked for."""

    def __init__(self, compilation: Compilation) -> None:
        super().__init__(compilation)
        self._compilation = compilation

    @property
    def manifest(self) -> dict[str, Any]:
        return self._compilation.manifest.as_dict()

    def verify(self, *, samples: int = DEFAULT_SAMPLES, seed: Any = 0) -> "Verdict":
        """Check the circuit piece by piece, with no file. This reaches sizes too large to simulate whole."""
        from ..driver.verifying_pieces import verify_pieces

        return verify_pieces(self._compilation.options, samples, as_seed(seed))

    def to_qiskit(self) -> Any:
        """The whole program as a QuantumCircuit: prepared input, named registers, measurements."""
        from ..interop.qiskit.circuits import to_circuit

        self._compilation.require_constant_angles("to_qiskit")
        self._compilation.require_size(flat=self._compilation.is_flat)
        return to_circuit(self._compilation.job)

    def encode(self, permutation: Any) -> str:
        """The input basis state for a permutation, over all qubits, qubit 0 last as in Qiskit."""
        images = parse_permutation(permutation, self._compilation.options.n)
        warn_if_ambiguous(permutation, len(images))
        return bit_string(self._compilation.basis_for(images), self._compilation.root.qubits)

    def decode(self, bits: object, bit_order: str = "auto", *, register: str | None = None) -> Outcome | None:
        """What one shot means, or None if it is invalid.

        Unless `bit_order` says otherwise, a string or a number has bit 0 last, and a list has it first.
        `register` names the one to read, where the shot has several.
        """
        one_of("bit_order", bit_order, BIT_ORDERS)
        return decode_shot(int_if_integer(bits), self._compilation.manifest, bit_order, register)

    def score(
        self, results: object, bit_order: str = "auto", *, register: str | None = None
    ) -> dict[str, Any]:
        """Many shots, tallied and compared with the ideal distribution, under the keys of `decode --json`.

        `results` is the path of a file that `decode` reads, what such a file holds, or a toolkit's result.
        """
        one_of("bit_order", bit_order, BIT_ORDERS)
        found = report(read_results(results, register), self._compilation.manifest, bit_order)
        return {**found.as_dict(), "notes": [worded(note) for note in found.notes]}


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
    **unknown: Never,
) -> Circuit:
    """The Fourier transform of S_n. The options are the command line's, with `_` for `-`."""
    options = {name: value for name, value in locals().items() if name != "unknown"}
    for name in unknown:
        raise InputError(
            f"generate has no option {name!r}; it has {', '.join(options)}. The format is chosen by "
            "`write`, `qasm3` and the like"
        )
    checked = Options(**options)
    warn_if_ambiguous(permutation, checked.n)
    return Circuit(Compilation(checked))
