"""The stages of `compile`: read a Qiskit circuit, settle its options, and plan its blocks afresh."""

from dataclasses import replace
from functools import partial
from typing import Any

from ..passes.look_up_tables import worth_looking_up
from ..planning.block_synthesis import gains_by_lookups
from ..planning.mixing import may_round
from ..support.errors import InputError
from ..support.progress import stage
from .assembly import Assembly
from .options import Options
from .representation import Representation
from .sampled_assembly import SampledAssembly
from .transform import Compilation

# These apply to the whole circuit. One that is not given is that of the circuit's first transform.
_SHARED = ("gate_set", "synthesis", "uncompute", "optimize")
_SAMPLING = {"semiclassical": True, "measure": "all"}
# An ε must stay below 1. Transforms whose own sum to more than this share it, in proportion.
_MOST_SUMMED_EPSILON = 0.5


@stage("compiling")
def assemble(circuit: Any, given: dict[str, Any]) -> tuple[Assembly, dict[str, list[int]]]:
    """The program, and the bits of each classical register.

    `given` holds the options that the user set, by their names in `Options`.
    """
    from ..interop.qiskit.importing import Imported

    imported = Imported(circuit)
    own_sets = (form.block.options.gate_set for form in imported.uses if isinstance(form.block, Compilation))
    if given.get("gate_set", next(own_sets, None)) == "clifford+t":
        imported = Imported(circuit, clifford_t=True)  # of a gate's circuits, it takes that with the fewest T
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

    own_epsilons = sum(times * form.block.options.epsilon for form, times in transforms.items())
    if transforms:
        most = max(_MOST_SUMMED_EPSILON, *(form.block.options.epsilon for form in transforms))
        # The whole's bits round its constant angles, which a transform that has set none does not expect.
        bits = first.bits if all(form.block.options.bits for form in transforms) else None
        whole = replace(
            whole, epsilon=given.get("epsilon", min(own_epsilons, most)), bits=given.get("bits", bits)
        )

    # Each run of a transform, or of a representation that may round its angles, takes a share of epsilon.
    acting = {
        form: _options_for(form.block, form.controlled, whole, given.get("bits"))
        for form in imported.uses
        if isinstance(form.block, Representation)
    }
    rounding = [form for form, options in acting.items() if may_round(options)]
    shares = sum(imported.uses[form] for form in (*transforms, *rounding))
    acting |= {form: acting[form].with_share(whole.epsilon / shares) for form in rounding}

    def share_of(transform: Compilation) -> float:
        if "epsilon" in given:
            return whole.epsilon / shares
        kept = whole.epsilon / own_epsilons
        return transform.options.epsilon * kept * (sum(transforms.values()) / shares)

    # Plan each transform again, with the whole circuit's settings.
    own = {
        name: value
        for name, value in {**settings, "synthesis": whole.synthesis}.items()
        if name not in ("prefix", "max_gates", "semiclassical")
    }
    planned = {
        form: _replanned(
            form.block,
            form.controlled,
            share_of(form.block),
            own | (_SAMPLING if form.sampled else {}),
        )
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
    # A plan that `volume` took from `qubits` needs the same passes to stay narrow.
    if planned and all(new.outcome.request.optimize == "qubits" for new in planned.values()):
        whole = replace(whole, optimize="qubits")
    tabled = [
        form.block.source
        for form in imported.uses
        if form not in planned and worth_looking_up(form.block.source)
    ]
    if (
        whole.clifford_t
        and whole.synthesis == "auto"
        and (planned or acting or tabled)
        and all(new.outcome.request.synthesis == "direct" for new in planned.values())
        and not any(form.block.replanned(options).gains_by_gradient() for form, options in acting.items())
        and not any(gains_by_lookups(whole, block) for block in tabled)
    ):
        whole = replace(whole, synthesis="direct")

    builds = {form: planned.get(form, form.block) for form in imported.uses}
    for form, options in acting.items():
        options = replace(options, synthesis=whole.synthesis, optimize=whole.optimize)
        builds[form] = form.block.replanned(options)
    if imported.sampled:
        return SampledAssembly(imported, builds, whole), imported.classical_registers
    assembly = Assembly("compiled circuit", partial(imported.as_subroutine, builds), whole, imported.measured)
    return assembly, imported.classical_registers


def _can_be_sampled(block: Any) -> bool:
    return isinstance(block, Compilation) and block.options.takes_permutation and not block.options.controlled


def _options_for(block: Representation, controlled: bool, whole: Options, bits: int | None) -> Options:
    # A representation acts before any shape is measured, so it has no angles to compute at run time.
    angles = "auto" if whole.run_time_angles else whole.angles
    shared = {name: getattr(whole, name) for name in _SHARED}
    return replace(block.options, controlled=controlled, angles=angles, bits=bits, **shared)


def _replanned(build: Compilation, controlled: bool, epsilon: float, changes: dict[str, Any]) -> Compilation:
    """Only a transform that was planned with a control leaves every state alone when that is off."""
    options = replace(build.options, controlled=controlled or build.options.controlled, **changes)
    options = options.with_share(epsilon)
    return build if options == build.options else Compilation(options)
