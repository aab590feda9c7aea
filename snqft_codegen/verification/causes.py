"""Say, as far as can be known, where a circuit that failed goes wrong and in what way."""

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import or_

from ..manifest import unpack
from ..symmetric.partitions import Shape, partitions
from ..symmetric.permutations import from_digits, to_digits
from ..symmetric.tableaux import is_tableau, shape_of
from .cases import Case, Sides, batches
from .comparison import Comparer, Outcome
from .phases import norm

_MOST_LISTED = 4
# Beside the largest part of an error, parts this much smaller are taken for rounding or approximation.
_MINOR = 1e-3
_RERUN_AMPLITUDES = 10_000
_RERUN_WORK = 5e9


def explain(comparer: Comparer, failing: Sequence[Outcome], complete: bool) -> str:
    """`complete` says that every input was run, so that the others are known to be right."""
    sides = comparer.sides
    if complete:
        worst = max(failing, key=lambda outcome: outcome.error)
        wrong = _wrong_inputs(worst, comparer.tolerance) or [b for o in failing for b in o.case.start]
        place = _among_all(sides, wrong) + _wrong_shapes(sides, worst)
    else:
        worst = _one_input(comparer, min(failing, key=lambda outcome: len(outcome.case.expected)))
        place = _one_case(sides, worst.case) + _level(comparer, worst.case)
    return f"{'run backwards, ' * comparer.inverse}it is wrong on {place}; {_kind(comparer, worst)}"


def explain_overlap(comparer: Comparer, case: Case, overlap: float) -> str:
    return (
        f"{'run backwards, ' * comparer.inverse}it is wrong on {_one_case(comparer.sides, case)}; the state "
        f"spreads too widely to follow, and its overlap with the right one is off by {abs(1 - overlap):.2g}"
    )


def _wrong_inputs(outcome: Outcome, tolerance: float) -> list[int]:
    """The inputs on which the error lies, once it is taken back through the inverse of the definition.

    The circuit is unitary, so the errors are orthogonal to the outputs of all the inputs that are right.
    """
    sizes = {basis: abs(value) for basis, value in outcome.traced.items()}
    least = max(tolerance, _MINOR * max(sizes.values(), default=0))
    return [basis for basis, size in sizes.items() if size > least]


def _among_all(sides: Sides, wrong: Sequence[int]) -> str:
    if len(wrong) == 1:
        return f"one input, {_name(sides, wrong[0])}"
    seen: dict[tuple[str, int], set[object]] = {}
    for basis in wrong:
        for feature, value in _features(sides, basis).items():
            seen.setdefault(feature, set()).add(value)
    shared = [
        f"{name} is {_listed(sorted(map(str, values)), 'or')}"
        for (name, possible), values in seen.items()
        if len(values) < possible and len(values) <= _MOST_LISTED
    ]
    text = f"{len(wrong):,} inputs, such as {_name(sides, wrong[0])}"
    return text + f"; in all of them {' and '.join(shared)}" * bool(shared)


def _features(sides: Sides, basis: int) -> dict[tuple[str, int], object]:
    """The properties of an input, each keyed by its name and by how many values it can take."""
    n, values = sides.n, unpack(sides.before, basis)
    if sides.part == "embedding":
        return {("the shape", len(partitions(n - 1))): _rows(values["shape"])}
    if sides.part == "induction":
        shapes = len(partitions(n - 1))
        return {("the digit", n): values["digit"][0], ("the shape", shapes): shape_of(values["left"])}
    digits = values.get("digits") or to_digits(values["images"], sides.transversal)
    return {
        **{(f"digit {m}", m): digit for m, digit in enumerate(digits, 1)},
        **{(f"g({m})", n): image + 1 for m, image in enumerate(values.get("images", ()), 1)},
    }


def _wrong_shapes(sides: Sides, outcome: Outcome) -> str:
    if sides.part != "transform":
        return ""
    least = _MINOR * max(map(abs, outcome.difference.values()))
    mask = sum(1 << qubit for register in sides.after["right"] for qubit in register)
    rights = {basis & mask for basis, value in outcome.difference.items() if abs(value) > least}
    words = (unpack(sides.after, right)["right"] for right in rights)
    shapes = sorted({shape_of(word) for word in words if is_tableau(word)}, reverse=True)
    if not shapes or len(shapes) == len(partitions(sides.n)):
        return ""
    whose = "" if outcome.traced else " of the worst"
    return f"; the error{whose} lies on shape {_listed(map(str, shapes), 'and')}"


def _one_input(comparer: Comparer, outcome: Outcome) -> Outcome:
    """The first input of a scan that fails alone, if one is narrow enough to find."""
    sides, case = comparer.sides, outcome.case

    def alone(basis: int) -> Case:
        if case.right is not None:
            return sides.projected(sides.permutation(basis), case.right)
        values = unpack(sides.before, basis)
        return sides.induced(values["digit"][0], values["left"], values["right"])

    failing = _rerun(comparer, map(alone, case.start)) if len(case.start) > 1 else []
    return failing[0] if failing else outcome


def _level(comparer: Comparer, case: Case) -> str:
    """Name the first level that goes wrong.

    For each m, the case is run again with the levels after m made trivial: digit 0, and a box in row 1.
    """
    sides, right = comparer.sides, case.right
    if right is None or len(case.start) > 1:
        return ""
    n, digits = sides.n, to_digits(sides.permutation(*case.start), "insertion")
    shortened = [
        sides.projected(from_digits(digits[:m] + (0,) * (n - m), "insertion"), right[:m] + (0,) * (n - m))
        for m in range(1, n + 1)
    ]
    failing = _rerun(comparer, shortened)
    if not failing:
        return ""
    m = shortened.index(failing[0].case) + 1
    if m == 1:
        return ", and even on the identity with a single row"
    return f"; it first goes wrong once level {m} takes part, which makes shape {shape_of(right[:m])}"


def _rerun(comparer: Comparer, cases: Iterable[Case]) -> list[Outcome]:
    """The failures among as many of the cases as one batch holds."""
    return comparer.failing(comparer.compare(next(batches(cases, _RERUN_AMPLITUDES)), _RERUN_WORK))


def _one_case(sides: Sides, case: Case) -> str:
    *others, last = case.start
    text = f"a superposition of {len(others) + 1} inputs, up to " * bool(others) + _name(sides, last)
    if case.right is not None:
        text += f", with right word {_from_one(case.right)} of shape {case.shape}"
    return text


def _kind(comparer: Comparer, outcome: Outcome) -> str:
    case, tolerance = outcome.case, comparer.tolerance
    if outcome.unerased > tolerance:
        return "a measured qubit is not the AND that its CZ corrects, so the state depends on the outcome"
    if outcome.as_written:
        return "it is right only when run backwards, so a level can fail without a measurement to show it"
    if outcome.discarded > tolerance / 2:
        return f"a qubit that is measured and reset is 1 with probability {outcome.discarded:.2g}"
    if outcome.dirty > tolerance:
        ancillas = ~comparer.sides.outputs
        dirty = {basis & ancillas: abs(v) for basis, v in outcome.difference.items() if basis & ancillas}
        least = _MINOR * max(dirty.values())
        mask = reduce(or_, (basis for basis, size in dirty.items() if size > least))
        qubits = (str(qubit) for qubit in range(mask.bit_length()) if mask >> qubit & 1)
        return f"it leaves set ancilla qubit {_listed(qubits, 'and')}"
    # What should be there and what is, on the inputs if the error was traced back to them.
    ideal, errors = (case.start, outcome.traced) if outcome.traced else (case.expected, outcome.difference)
    pairs = [(ideal.get(basis, 0), ideal.get(basis, 0) + error) for basis, error in errors.items()]
    slack = _MINOR * norm(errors.values())
    if norm(min(abs(a - b), abs(a + b)) for a, b in pairs) < slack:
        return "only signs are wrong"
    if norm(abs(a) - abs(b) for a, b in pairs) < slack:
        return "only phases are wrong"
    return "the amplitudes differ"


def _name(sides: Sides, basis: int) -> str:
    values = unpack(sides.before, basis)
    if sides.part == "embedding":
        return f"shape {_rows(values['shape'])} with corner {values['corner'][0]}"
    if sides.part == "induction":
        words = f"left word {_from_one(values['left'])} and right word {_from_one(values['right'])}"
        return f"digit {values['digit'][0]} with {words}, of shape {shape_of(values['left'])}"
    return f"the permutation {_from_one(sides.permutation(basis))}"


def _rows(lengths: Sequence[int]) -> Shape:
    return tuple(filter(None, lengths))


def _from_one(values: Iterable[int]) -> str:
    return " ".join(str(value + 1) for value in values)


def _listed(items: Iterable[str], conjunction: str) -> str:
    names = list(items)
    if len(names) > _MOST_LISTED + 1:
        names[_MOST_LISTED:] = [f"{len(names) - _MOST_LISTED} more"]
    return f"{', '.join(names[:-1])} {conjunction} {names[-1]}" if len(names) > 1 else names[0]
