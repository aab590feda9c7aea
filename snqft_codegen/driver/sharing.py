"""Settle the options of a whole circuit, share out its ε, and plan its blocks afresh."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from .build import Build
from .options import Options

if TYPE_CHECKING:
    from ..interop.qiskit.importing import Form

# These apply to the whole circuit. One that is not given is that of the circuit's first transform.
_SHARED = ("gate_set", "synthesis", "uncompute", "optimize", "rounding")
_SAMPLING: dict[str, Any] = {"semiclassical": True, "measure": "all"}
# An ε must stay below 1. Transforms whose own sum to more than this share it, in proportion.
_MOST_SUMMED_EPSILON = 0.5


def planned(uses: Mapping["Form", int], given: Mapping[str, Any]) -> tuple[Options, dict["Form", Build]]:
    """`given` holds the options that the user set, by their names in `Options`."""
    transforms = {form: times for form, times in uses.items() if form.block.description.is_transform}
    whole, settings = _whole(uses, transforms, given)
    options = {
        form: _options_for(form, whole, settings) for form in uses if form.block.description.is_planned
    }

    # Each run of a block that may round its angles takes a share. A transform's follows its own ε.
    rounding = [form for form in options if form.block.description.rounds(options[form])]
    shares = sum(uses[form] for form in rounding)
    mean = _own_epsilons(transforms) / max(sum(transforms.values()), 1)
    for form in rounding:
        weight = form.block.options.epsilon / mean if form in transforms and "epsilon" not in given else 1
        options[form] = options[form].with_share(whole.epsilon * weight / shares)

    # A transform settles how it is lowered as it is planned. The other blocks then follow the whole.
    builds: dict[Form, Build] = {form: form.block for form in uses}
    builds |= {form: form.block.replanned(options[form]) for form in transforms}
    if transforms and all(builds[form].aim == "qubits" for form in transforms):
        whole = replace(whole, optimize="qubits")  # a plan that `volume` took from that needs its passes
    if whole.clifford_t and whole.synthesis == "auto":
        gains = (build.gains_by_gradient(options.get(form, whole)) for form, build in builds.items())
        if set(gains) - {None} == {False}:
            whole = replace(whole, synthesis="direct")
    for form in options.keys() - transforms.keys():
        own = replace(options[form], synthesis=whole.synthesis, optimize=whole.optimize)
        builds[form] = form.block.replanned(own)
    return whole, builds


def _own_epsilons(transforms: Mapping["Form", int]) -> float:
    return float(sum(times * form.block.options.epsilon for form, times in transforms.items()))


def _whole(
    uses: Mapping["Form", int], transforms: Mapping["Form", int], given: Mapping[str, Any]
) -> tuple[Options, dict[str, Any]]:
    """The circuit's options, and those of them that the user or the first transform set."""
    first = next(iter(transforms)).block.options if transforms else Options(1)
    settings = {name: getattr(first, name) for name in _SHARED}
    if "gate_set" in given:
        settings["synthesis"] = "auto"
    settings |= given
    whole = Options(max((form.block.options.n for form in uses), default=1), **settings)
    if transforms:
        most = max(_MOST_SUMMED_EPSILON, *(form.block.options.epsilon for form in transforms))
        epsilon = given.get("epsilon", min(_own_epsilons(transforms), most))
        # The whole's bits round its constant angles, which a transform that has set none does not expect.
        bits = first.bits if all(form.block.options.bits for form in transforms) else None
        whole = replace(whole, epsilon=epsilon, bits=given.get("bits", bits))
    return whole, settings


def _options_for(form: "Form", whole: Options, settings: Mapping[str, Any]) -> Options:
    """Only a block that was planned with a control leaves every state alone when that is off."""
    own: Options = form.block.options
    if form.block.description.is_transform:
        skipped = ("prefix", "max_gates", "semiclassical", *(["construction"] if own.couples_qubits else []))
        changes = {name: value for name, value in settings.items() if name not in skipped}
    else:
        # It acts before any shape is measured, so it has no angles to compute at run time.
        changes = {name: getattr(whole, name) for name in _SHARED}
        changes |= {"angles": "auto" if whole.run_time_angles else whole.angles, "bits": settings.get("bits")}
    return replace(
        own, controlled=form.controlled or own.controlled, **changes, **_SAMPLING if form.sampled else {}
    )
