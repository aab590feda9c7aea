"""Take a user's Qiskit circuit through our passes. Its blocks stay call graphs, and are planned afresh."""

from dataclasses import replace
from functools import partial
from typing import Any, Literal, Never

from ..driver.assembly import Assembly
from ..driver.options import Options
from ..driver.transform import Compilation
from ..support.errors import InputError
from .block import Program

# These apply to the whole circuit. One that is not given is that of the circuit's first transform.
_SHARED = ("gate_set", "synthesis", "uncompute", "optimize")


def compile(
    circuit: Any,
    *,
    gate_set: Literal["rotations", "clifford+t"] | None = None,
    synthesis: Literal["auto", "direct", "gradient"] | None = None,
    uncompute: Literal["unitary", "measure"] | None = None,
    optimize: Literal["gates", "qubits", "depth", "none"] | None = None,
    epsilon: float | None = None,
    construction: Literal["auto", "mackey", "beals", "amplified"] | None = None,
    angles: Literal["auto", "table", "classical", "coherent"] | None = None,
    bits: int | None = None,
    prefix: str = Options.prefix,
    max_gates: int = Options.max_gates,
    **unknown: Never,
) -> Program:
    """A Qiskit circuit of blocks and standard gates, as a program to write, cost or submit.

    `epsilon` is shared equally among the circuit's transforms. Without it, each keeps its own.
    """
    from ..interop.qiskit.importing import Imported

    given = {
        name: value for name, value in locals().items() if name in vars(Options(1)) and value is not None
    }
    for name in unknown:
        raise InputError(
            f"compile has no option {name!r}; an option that shapes a block's registers goes to `generate`"
        )
    imported = Imported(circuit)
    transforms = {form: times for form, times in imported.uses.items() if isinstance(form.block, Compilation)}
    first = next(iter(transforms)).block.options if transforms else Options(1)
    settings = {
        name: getattr(first, name) for name in _SHARED if not (name == "synthesis" and gate_set)
    } | given
    whole = Options(max((form.block.options.n for form in imported.uses), default=1), **settings)

    own = {
        name: value
        for name, value in {**settings, "synthesis": whole.synthesis}.items()
        if name not in ("prefix", "max_gates")
    }
    if epsilon is not None and transforms:
        own["epsilon"] = whole.epsilon / sum(transforms.values())
    planned = {form: _replanned(form.block, form.controlled, own) for form in transforms}
    for form in imported.repeated & planned.keys():
        # Off its inputs, what a transform does depends on its plan and on where its workspace lies.
        if planned[form] is not form.block or form.block.root.work:
            raise InputError(
                f"the circuit takes a power of the {form.block.title}, whose outputs are not among its "
                "inputs; to compile the gates as they stand, `transpile` it to basis gates first"
            )
    if planned:
        total = sum(times * planned[form].options.epsilon for form, times in transforms.items())
        whole = replace(whole, epsilon=epsilon or min(total, 0.5), bits=bits or first.bits)
        if all(new.outcome.request.synthesis == "direct" for new in planned.values()):
            whole = replace(whole, synthesis="direct")

    builds = {form: planned.get(form, form.block) for form in imported.uses}
    return Program(
        Assembly("compiled circuit", partial(imported.as_subroutine, builds), whole, imported.measured)
    )


def _replanned(build: Compilation, controlled: bool, changes: dict[str, Any]) -> Compilation:
    """Only a transform that was planned with a control leaves every state alone when that is off."""
    options = replace(build.options, controlled=controlled or build.options.controlled, **changes)
    return build if options == build.options else Compilation(options)
