"""QDK's sparse simulator."""

from collections.abc import Sequence

from ...results.readings import Reading, drawn
from ...support.extras import require


def sample(qasm: str, measured: Sequence[int], shots: int, seed: int) -> list[Reading]:
    """Shots of a program without measurements. QDK would simulate each afresh, so we draw from one run."""
    qsharp, openqasm = require("qdk.qsharp", "qdk"), require("qdk.openqasm", "qdk")
    qsharp.init()
    openqasm.import_openqasm(qasm, program_type=openqasm.ProgramType.Fragments)
    state = qsharp.dump_machine()
    chances: dict[int | None, float] = {}
    for basis in sorted(state):
        # QDK's qubit 0 is the most significant.
        bits = sum((basis >> state.qubit_count - 1 - qubit & 1) << bit for bit, qubit in enumerate(measured))
        chances[bits] = chances.get(bits, 0) + abs(state[basis]) ** 2
    return drawn(chances, len(measured), shots, seed)
