"""The words around a picture's boxes: the names at both ends of each wire, and the notes below a panel."""

from collections.abc import Collection, Mapping

from ..constructions.amplified import passes
from ..constructions.plan import Plan
from ..manifest import Layout
from .labels import EMBEDDING, subscript
from .steps import SHAPE, Wire, Wires

Ends = tuple[str, str]  # the second is empty where the first holds throughout
_ZERO = "|0⟩"
_CONTROL = {Wire("control"): ("control", "")}

KEY = (
    "Time runs to the right. A box may change its wires, and a dot only reads. Boxes joined by a line are "
    "one gate. Workspace is left out."
)
INVERSE_NOTE = "All notes describe the forward circuit, which is this picture read from right to left."
CYCLE_NOTE = (
    "“R of cycle” applies the cycle (1, …, n − 1) to the power i − 1, as the cyclic transversal needs."
)
YOUNG_NOTES = ["σⱼ is Young's orthogonal form on boxes j and j + 1 of the left tableau."]


def _ancilla(name: str) -> Ends:
    return f"{name} {_ZERO}", _ZERO


def swapped(ends: Ends) -> Ends:
    """For the inverse. An ancilla is 0 at both ends, and keeps its name at the start."""
    start, end = ends
    return ends if end in ("", _ZERO) else (end, start)


def unchanged(wires: Mapping[Wire, Ends]) -> dict[Wire, Ends]:
    """The wires' names without their start and end values, for a panel from the middle of a level."""
    return {wire: (start.removesuffix(f" {_ZERO}"), "") for wire, (start, _) in wires.items()}


def whole_wires(plan: Plan, wires: Mapping[int, Wire], inputs: Layout) -> dict[Wire, Ends]:
    if plan.part == "embedding":
        return {**_CONTROL, SHAPE: ("shape λ", ""), Wire("corner"): ("★ or removable row", "addable row")}
    given = {wires[q]: key for key, registers in inputs.items() for qubits in registers for q in qubits}
    ends: dict[Wire, Ends] = dict(_CONTROL)
    for word in ("left", "right"):
        for m in range(2, plan.n + 1):
            name = f"{word} {m}"
            starts = {"digits": f"digit {m}", "digit": f"digit {m}", "images": "part of g", word: name}
            ends[Wire(word, m)] = starts.get(given.get(Wire(word, m), ""), _ZERO), name
    return ends | {
        SHAPE: _ancilla("shapes" if plan.wavefront else "shape λ"),
        Wire("weights"): _ancilla("weights"),
        Wire("kept shape"): (_ZERO, "shape"),
    }


def whole_notes(plan: Plan) -> list[str]:
    if plan.n == 1:
        return ["S₁ has one element, so there is nothing to transform."]
    if plan.part == "embedding":
        return [
            f"λ is a shape of size {plan.n - 1}. {EMBEDDING} turns the new box ★, or a row whose last box "
            "can be removed, into a superposition of the rows that can take a box."
        ]
    if plan.stored_as == "one-line":
        given = "In go the images g(1), …, g(n) of a permutation g."
    elif plan.part == "transform":
        given = "In goes a permutation g = tₙ ⋯ t₂, where digit m picks the coset representative tₘ."
    else:
        given = f"In go two tableaux, and a digit that picks a coset representative of S{subscript(plan.n)}."
    notes = [
        f"{given} Out come two tableaux of one shape, left and right, each as a word: letter m is the row "
        "of box m. Box 1 is always in row 1, and needs no wire. Level m is the paper's induction map: it "
        "uses up digit m, and adds a box to both."
    ]
    if len(plan.stages) > 1:
        spans = (f"{name.title()} from level {first}" for name, first, _ in plan.stages)
        notes.append(f"The construction changes: {', '.join(spans)}.")
    if plan.stages[-1].construction != "mackey":
        notes.append("While Young's form is in use, a left letter holds its box's content, column − row.")
    if plan.wavefront:
        notes.append("Mackey's levels overlap in time: each has its own shape, and follows one cell behind.")
    return notes


def sweep_wires(n: int, shared: Wires) -> dict[Wire, Ends]:
    earlier = {m: Wire("left", m) for m in range(2, n)}
    return {
        **_CONTROL,
        SHAPE: _ancilla("shape λ"),
        Wire("right", n): (f"carry: digit {n}", f"right {n}"),
        Wire("left", n): (f"hand {_ZERO}", f"left {n}"),
        **{wire: (f"left {m}*" if wire in shared else f"left {m}", "") for m, wire in earlier.items()},
    }


def sweep_notes(n: int, shared: Wires) -> list[str]:
    notes = [
        "The digit gives the position i at which the new box ★ enters. From there on, each cell writes one "
        "new letter, while the hand moves the old letters one place on. The carry is the row in which the "
        f"shape gains a box, and ends as letter {n} of the right word. λ is the shape of the new "
        "letters so far."
    ]
    if shared:
        notes.append(
            "* λ is kept as a few counts of letters, and each letter so marked lends it a qubit until it is "
            "cleared. That qubit starts as its own count, so the letter may need no “add box”."
        )
    return notes


def cell_wires(n: int, m: int, controlled: bool) -> dict[Wire, Ends]:
    return {
        **_CONTROL,
        Wire("started"): (f"{'control and' if controlled else 'started:'} i ≤ {m}", ""),
        SHAPE: ("shape λ", ""),
        Wire("right", n): ("carry", ""),
        Wire("left", n): ("hand", "" if m < n else f"left {n}"),
        **({Wire("left", m): (f"old left {m}", f"new left {m}")} if m < n else {}),
    }


def cell_notes(n: int, m: int) -> list[str]:
    then = (
        f"The swap makes the hand's row letter {m}, and picks up the old letter."
        if m < n
        else f"The hand's row is then letter {m}."
    )
    return [
        f"Where hand and carry hold the same row, or ★, {EMBEDDING} turns it into a superposition of the "
        f"rows that λ can grow in. Where they differ it does nothing: the paper's detour. {then}",
        f"The hand is stored as its XOR with the carry, so {EMBEDDING} changes both by acting on one.",
    ]


def lifted_wires(n: int) -> dict[Wire, Ends]:
    return {
        **_CONTROL,
        **{Wire("left", m): (f"left {m}", "") for m in range(2, n)},
        Wire("left", n): (f"left {n} {_ZERO}", f"left {n}"),
        Wire("carry"): _ancilla("carry"),
        Wire("right", n): (f"digit {n}", f"right {n}"),
        Wire("star"): _ancilla("is ★"),
        Wire("spare"): _ancilla("spare"),
        SHAPE: ("shape λ", "λ + box"),
        Wire("weights"): ("weights", ""),
        Wire("angles"): _ancilla("angles"),
        Wire("content"): _ancilla("content"),
    }


def beals_notes(n: int) -> list[str]:
    return [
        f"Vₖ exchanges the index k, which the digit holds, with ★. Where the index is ★, U↑ adds box {n} at "
        "every corner of λ, in the left word and in the carry; and R, which is R(tₖ⁻¹tₖ₋₁), passes from one "
        f"representative to the next. After V{subscript(n)} every index is ★, so the digit is erased, and "
        f"the carry becomes letter {n} of the right word."
    ]


def amplified_notes(n: int) -> list[str]:
    return [
        "One attempt W does the level and erases the index i, but only with a known amplitude. Success is "
        f"index = spare = 0. Reflections about success and about the inputs, between {passes(n)} passes "
        f"of W or W†, make it certain. The carry then becomes letter {n} of the right word."
    ]


def attempt_notes(n: int) -> list[str]:
    return [
        f"U↑ adds box {n} at every corner of λ, in the left word and in the carry. Each σⱼ, Young's form on "
        "boxes j and j + 1, acts where j ≥ i, which moves the new box to position i. Undoing a uniform "
        "superposition then takes every i to 0 with the same amplitude, which “damp”, where needed, lowers "
        f"to sin(π/{2 * passes(n)})."
    ]


def wire_notes(wires: Collection[Wire]) -> list[str]:
    notes = {
        Wire("weights"): "The weights are those of λ's corners, kept from level to level.",
        Wire("angles"): "The angles are those of U↑, found from λ once a level.",
    }
    return [note for wire, note in notes.items() if wire in wires]
