"""The stages of `compile`: read a Qiskit circuit, settle its options, and plan its transforms afresh."""

from dataclasses import replace
from functools import partial
from typing import Any

from ..support.errors import InputError
from .assembly import Assembly
from .options import Options
from .sampled_assembly import SampledAssembly
from .transform import Compilation

# These apply to the whole circuit. One that is not given is that of the circuit's first transform.
_SHARED = ("gate_set", "synthesis", "uncompute", "optimize")
_SAMPLING = {"semiclassical": True, "measure": "all"}


def assemble(circuit: Any, given: dict[str, Any]) -> tuple[Assembly, dict[str, list[int]]]:
    """The program, and the bits of each classical register.

    `given` holds the options that the user set, by their names in `Options`.
    """
    from ..interop.qiskit.importing import Imported

    imported = Imported(circuit)
    imported.require_compilable()
    if given.get("semiclassical") is True:
        imported.set_aside_sampled(_can_be_sampled)
        if not (imported.sampled and imported.measured):
            raise InputError(
                "semiclassical=True needs a circuit that measures, and a forward transform, appended to it "
                "directly, whose outputs are then only measured or discarded"
            )
    transforms = {form: times for form, times in imported.uses.items() if isinstance(form.block, Compilation)}
    first = next(iter(transforms)).block.options if transforms else Options(1)
    settings = {
        name: getattr(first, name) for name in _SHARED if not (name == "synthesis" and "gate_set" in given)
    } | given
    whole = Options(max((form.block.options.n for form in imported.uses), default=1), **settings)

    # Plan each transform again, with the whole circuit's settings and an equal share of its epsilon.
    own = {
        name: value
        for name, value in {**settings, "synthesis": whole.synthesis}.items()
        if name not in ("prefix", "max_gates", "semiclassical")
    }
    if "epsilon" in given and transforms:
        own["epsilon"] = whole.epsilon / sum(transforms.values())
    planned = {
        form: _replanned(form.block, form.controlled, own | (_SAMPLING if form.sampled else {}))
        for form in transforms
    }
    for form in imported.repeated & planned.keys():
        # A second run meets states that are not valid inputs. What a transform does to those depends
        # on its plan and on where its workspace lies, so the result could differ from Qiskit's.
        if planned[form] is not form.block or form.block.root.work:
            raise InputError(
                f"the circuit takes a power of the {form.block.title}, whose outputs are not among its "
                "inputs; to compile the gates as they stand, `transpile` it to basis gates first"
            )
    if planned:
        total = sum(times * planned[form].options.epsilon for form, times in transforms.items())
        whole = replace(
            whole, epsilon=given.get("epsilon", min(total, 0.5)), bits=given.get("bits", first.bits)
        )
        if all(new.outcome.request.synthesis == "direct" for new in planned.values()):
            whole = replace(whole, synthesis="direct")
        # A plan that `volume` took from `qubits` needs the same passes to stay narrow.
        if all(new.outcome.request.optimize == "qubits" for new in planned.values()):
            whole = replace(whole, optimize="qubits")

    builds = {form: planned.get(form, form.block) for form in imported.uses}
    if imported.sampled:
        return SampledAssembly(imported, builds, whole), imported.classical_registers
    assembly = Assembly("compiled circuit", partial(imported.as_subroutine, builds), whole, imported.measured)
    return assembly, imported.classical_registers


def _can_be_sampled(block: Any) -> bool:
    return isinstance(block, Compilation) and block.options.takes_permutation and not block.options.controlled


def _replanned(build: Compilation, controlled: bool, changes: dict[str, Any]) -> Compilation:
    """Only a transform that was planned with a control leaves every state alone when that is off."""
    options = replace(build.options, controlled=controlled or build.options.controlled, **changes)
    return build if options == build.options else Compilation(options)
