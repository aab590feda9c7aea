"""Whether a manifest describes this file at all. If not, a simulation would mean nothing."""

from collections.abc import Iterable, Iterator

from ...manifest import Layout, Manifest, qubits_of
from ...simulation.listing import ReadCircuit
from ...support.errors import InputError
from .accuracy import ACCURACY_OPTIONS
from .header import Header, spelled


def require_match(circuit: ReadCircuit, header: Header, manifest: Manifest) -> None:
    _refuse(_problems(circuit, header, manifest))


def require_same_program(command: str, header: Header, manifest: Manifest) -> None:
    """For a semiclassical file. Its outputs are bits, which only running it can check."""
    if manifest.scratch_bits is None or manifest.part != "transform" or manifest.inverse:
        _refuse(["the circuit is semiclassical, and the manifest is not"])
    _refuse(_command_problems(command, header, manifest))
    _refuse(_layout_problems("input", header, manifest.input))
    _refuse(_extent_problems(header, manifest))


def _refuse(problems: Iterable[str]) -> None:
    for problem in problems:
        raise InputError(f"the manifest does not match the circuit: {problem}")


def _command_problems(command: str | None, header: Header, manifest: Manifest) -> Iterator[str]:
    if None not in (command, manifest.command) and command != manifest.command:
        yield f"the circuit is from {command!r:.300}, the manifest from {manifest.command!r:.300}"
    yield from _option_problems(header, manifest)


def _problems(circuit: ReadCircuit, header: Header, manifest: Manifest) -> Iterator[str]:
    yield from _command_problems(circuit.command, header, manifest)
    if circuit.listing.qubits != manifest.qubits:
        yield f"the circuit has {circuit.listing.qubits} qubits, the manifest {manifest.qubits}"
    for side, layout in (("input", manifest.input), ("output", manifest.output)):
        yield from _layout_problems(side, header, layout)
    for name, claimed, listed in (
        ("phase gradient", list(manifest.gradient), header.gradient.get(1, [])),
        ("control", list(manifest.control), header.control.get(1, [])),
    ):
        if header.layouts and listed != claimed:
            yield (
                f"the {name} is on qubits {claimed!s:.80} in the manifest, "
                f"and on {listed!s:.80} in the circuit's header"
            )
    yield from _measurement_problems(circuit.measured, manifest)
    yield from _extent_problems(header, manifest)


def _extent_problems(header: Header, manifest: Manifest) -> Iterator[str]:
    outputs = manifest.output
    asked = {"all": outputs, "shape": {"shape": outputs.get("shape", [])}, "none": {}}
    measure = header.options.get("measure")
    if measure in asked and set(qubits_of(asked[measure])) != set(manifest.measured):
        yield f"the circuit's header has --measure {measure}, which is not what either of them measures"


def _option_problems(header: Header, manifest: Manifest) -> Iterator[str]:
    """Only an option that both have is compared, so either may come from another release."""
    in_effect = {
        "n": manifest.n,
        "part": manifest.part,
        "transversal": manifest.transversal,
        "inverse": manifest.inverse,
        "controlled": bool(manifest.control),
        "permutation": manifest.options.get("permutation"),
    }
    for name, stated in (*header.options.items(), *header.described):
        for claims in (in_effect, manifest.options):
            claimed = spelled(claims.get(name, stated))
            # The comments say what `auto` chose.
            chosen = claimed == "auto" and header.options.get(name) != stated
            if claimed != stated and not chosen and name not in ACCURACY_OPTIONS:
                yield (
                    f'"{name:.40}" is {claimed:.60} in the manifest, '
                    f"and {stated:.60} in the circuit's header"
                )


def _layout_problems(side: str, header: Header, layout: Layout) -> Iterator[str]:
    listed = header.layouts.get(side)
    if listed is None:
        return
    for key in sorted({*listed, *layout}):
        claimed = dict(enumerate(layout.get(key, ()), 1))
        for position in sorted({*claimed, *listed.get(key, ())}):
            ours, theirs = list(claimed.get(position, ())), listed.get(key, {}).get(position, [])
            if ours != theirs:
                yield (
                    f'register {position} of the {side} "{key:.40}" is on qubits {ours!s:.80} in the '
                    f"manifest, and on {theirs!s:.80} in the circuit's header"
                )


def _measurement_problems(measured: list[int], manifest: Manifest) -> Iterator[str]:
    listed = list(manifest.measured)
    for bit, (found, wanted) in enumerate(zip(measured, listed)):
        if found < 0:
            yield f"no measurement writes bit {bit}, so one is missing or the circuit is truncated"
        elif found != wanted:
            what = (
                "measurements are swapped" if sorted(measured) == sorted(listed) else "a measurement differs"
            )
            yield (
                f"{what}: bit {bit} reads {_named(found, manifest.output)} in the circuit, "
                f"and {_named(wanted, manifest.output)} in the manifest"
            )
    if len(measured) != len(listed):
        yield f"the circuit has {len(measured)} classical bits, and the manifest lists {len(listed)}"


def _named(qubit: int, outputs: Layout) -> str:
    key = next((key for key in outputs if qubit in qubits_of({key: outputs[key]})), "workspace")
    return f"qubit {qubit} ({key})"
