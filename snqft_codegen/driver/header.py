"""The comment at the top of an emitted file."""

from collections.abc import Sequence

from ..constructions.plan import Stage
from ..emit.job import namespace
from ..ir.nodes import Gate, Subroutine
from ..ir.printer import qubit_names
from ..ir.tags import Kind
from ..ir.traverse import call_graph, walk
from ..manifest import Layout, qubits_of
from .options import Options

_PARTS = {
    "transform": "Fourier transform of S_{n}: <Q,R|F|g> = sqrt(d/{n}!) R(g)[Q,R] in Young's orthogonal form.",
    "induction": "induction map from S_{m} to S_{n}: level {n} of the Fourier transform.",
    "embedding": "embedding A_lambda, for shapes lambda of size {m}.",
}
_REGISTERS = {
    "digits": "digit m, from 0 to m-1, picks t_m in g = t_n ... t_2 ({transversal} transversal)",
    "digit": "picks the coset representative ({transversal} transversal)",
    "images": "register m holds g(m) - 1",
    "left": "the tableau Q; letter m holds the row of box m, from 0",
    "right": "the tableau R, likewise",
    "systems": "register m holds the symbol of system m",
    "symbols": "the symbols in rising order; the m-th of them lies in box m of the left tableau",
    "ones": "how many symbols are 1",
    "shape": "the length of each row",
    "corner": "in, 0 for the new box or a removable row from 1; out, an addable row from 0",
}


def fourier_intro(options: Options, stages: Sequence[Stage], angles: str) -> list[str]:
    what = _PARTS[options.part].format(n=options.n, m=options.n - 1)
    return [
        f"The inverse of the {what}" if options.inverse else f"The {what}",
        f"{_constructions(stages)}, {angles} angles. After Bruinsma, Grinko and Ozols,",
        '"Quantum Fourier transform for the symmetric group".',
    ]


def header(
    options: Options, intro: list[str], root: Subroutine, inputs: Layout, outputs: Layout
) -> list[str]:
    wires = qubit_names(root, namespace(options.prefix) + "{}[{}]")
    lines = [
        *intro,
        "Registers are listed least significant qubit first. Every other qubit is 0, in and out.",
        "There is no reset: all qubits are taken to start at 0."
        if options.uncompute == "unitary"
        else "All qubits are taken to start at 0. ANDs are undone by measuring into one scratch bit.",
        *(["The amplitudes are right up to one global phase."] if options.clifford_t else []),
        *caveats(options, root),
    ]
    names = {"Input": lambda q: f"{wires[q]} (#{q})"}
    names["Output"] = names["Input"]
    if options.semiclassical:
        lines[len(intro) :] = [
            "Semiclassical: it measures early, and feeds the outcomes forward (after Griffiths and Niu).",
            "Registers are listed least significant bit first. Every other qubit starts at 0.",
            "The outputs are bits of the result register. Any other bit is scratch.",
        ]
        outputs = {"shape": outputs["shape"]} if options.measure == "shape" else outputs
        bits = {qubit: bit for bit, qubit in enumerate(qubits_of(outputs))}
        names["Output"] = lambda q: f"{namespace(options.prefix)}c[{bits[q]}]"
    for side, layout in (("Input", inputs), ("Output", outputs)):
        for key, registers in layout.items():
            meaning = (
                _REGISTERS["left"].replace("Q", "R")
                if key == "right" and "ones" in layout
                else _REGISTERS[key]
            )
            lines.append(f"{side} {key}: {meaning.format(transversal=options.transversal)}")
            for position, register in enumerate(registers, 1):
                if register:
                    lines.append(f"  {position}: " + " ".join(map(names[side], register)))
    if options.controlled:
        lines.append("Control: all of the above happens where it is 1, and nothing where it is 0")
        lines += (f"  1: {wires[q]} (#{q})" for q in root["control"])
    if gradient := root.own_gradient:
        last = "" if options.semiclassical else ", and clears it last"
        lines.append(f"Phase gradient: the circuit prepares it first{last}")
        lines.append("  1: " + " ".join(f"{wires[q]} (#{q})" for q in gradient))
    return lines


def tosses_coins(root: Subroutine) -> bool:
    return any(sub.tag.kind is Kind.TURN_BY_COINS for sub in call_graph(root))


def caveats(options: Options, root: Subroutine) -> list[str]:
    """The exceptions to what a header promises, in a circuit that measures."""
    if options.uncompute == "unitary":
        return []
    lines = []
    if any(
        isinstance(op, Gate) and op.name == "discard" for sub in call_graph(root) for op in walk(sub.body)
    ):
        lines += [
            "A level may fail, with a chance that the error bound includes. Its flag is reset, not reported.",
            "The output of that shot is then wrong, and qubits that should end at 0 may not.",
        ]
    if tosses_coins(root):
        lines.append(
            "Coins round some angles. The mixture of all shots is within the error bound; one shot is not."
        )
    return lines


def _constructions(stages: Sequence[Stage]) -> str:
    *lower, top = stages
    return (
        top.construction.title()
        + " construction"
        + "".join(f" ({s.construction.title()} to level {s.last})" for s in lower)
    )
