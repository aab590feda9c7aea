"""Follow the whole circuit, with each level that has a subroutine replaced by its definition."""

from collections.abc import Iterator
from functools import cache, partial
from random import Random

from ...constructions.plan import Plan
from ...ir.nodes import Role, Subroutine
from ...manifest import Manifest, qubits_of
from ...simulation.state import TooWideError
from ...symmetric.permutations import from_digits
from ...symmetric.tableaux import Word, shape_of
from ..cases import Case, Sides, State
from ..phases import common_phase
from .columns import applied
from .finding import Finding, judged, misbuilt, shown, tolerance_for
from .level_code import LEVELS, LevelCode
from .levels import bent_line
from .walker import Fault, Step, Walker


def circuit_cases(plan: Plan, sides: Sides, typical: list[Word], rng: Random) -> Iterator[tuple[str, Case]]:
    """Inputs whose states stay narrow, each with its name. The words in `typical` have n letters."""
    n = plan.n
    lines = [(0,) * n, tuple(range(n))]
    bent = [bent_line(n, rng.randrange(1, n), column) for column in (False, True) if n > 2]
    if plan.part == "embedding":
        for shape in dict.fromkeys(shape_of(word[:-1]) for word in (*typical, *lines)):
            yield from ((f"the shape {shape}", case) for case in sides.embedded(shape))
        return
    if plan.part == "induction":
        near = [(word, min(n - 1, 2) * (plan.transversal == "insertion")) for word in typical]
        for word, digit in (
            *near,
            *((word, d) for word in (*lines, *bent) for d in (n - 1, rng.randrange(n))),
        ):
            case = sides.induced(digit, word[:-1], word[:-1])
            yield f"the word {shown(word[:-1])} with digit {digit}", case
        return
    pairs = [(tuple(range(n)), line) for line in lines]
    pairs += [(tuple(rng.randrange(m + 1) for m in range(n)), word) for word in (*lines, *bent)]
    for word in typical:
        moved = rng.sample(range(n), min(n, 3)) if plan.transversal == "insertion" else []
        pairs.append((tuple(min(m, rng.randint(1, 2)) * (m in moved) for m in range(n)), word))
    for digits, right in pairs:
        g = from_digits(digits, plan.transversal)
        yield f"the permutation {shown(g)} and the right word {shown(right)}", sides.projected(g, right)


class CircuitWalk:
    """An inverse circuit is followed backwards."""

    def __init__(self, walker: Walker, plan: Plan, manifest: Manifest, root: Subroutine) -> None:
        self._walker, self._manifest, self._root = walker, manifest, root
        self._sides, self._code = Sides(manifest), cache(partial(LevelCode, plan))
        self._steps = list(self._down_to_levels(Step(root, manifest.inverse, range(root.qubits))))
        self._phase: complex | None = None if manifest.clifford_t else 1
        # Each qubit of the right word is postselected after the last step that may change it.
        self._final = [0] * len(self._steps)
        open_qubits = set(qubits_of({"right": self._sides.after.get("right", [])}))
        for position, step in reversed(list(enumerate(self._steps))):
            read = {q for p in step.sub.params if p.role is Role.IN for q in p.qubits}
            changed = {w for q, w in enumerate(step.wires) if w in open_qubits and q not in read}
            self._final[position] = sum(1 << qubit for qubit in changed)
            open_qubits -= changed

    def check(self, name: str, case: Case) -> Finding:
        walker, name = self._walker, f"{self._root.name}, on {name}{', switched off' * case.off},"
        control = 0 if case.off else sum(1 << qubit for qubit in self._manifest.control)
        right = self._sides.coming_out(right=case.right or ())
        walker.cutoff, walker.dropped = 1e-14, 0.0
        state = {basis | control: value for basis, value in case.start.items()}
        try:
            for step, final in zip(self._steps, self._final):
                state = walker.run(step, state, partial(self._by_definition, case.right))
                if final and case.right:
                    state = {basis: value for basis, value in state.items() if not (basis ^ right) & final}
        except Fault as fault:
            return misbuilt(f"{name} {fault}")
        except TooWideError as error:
            return Finding("inconclusive", f"{name} was not finished: {error}")
        end = {basis ^ control: value for basis, value in state.items()}
        if self._phase is None:
            self._phase = common_phase([(end, case.expected)])
        tolerance = tolerance_for(walker, walker.share(self._root))
        return judged(name, end, case.expected, self._phase, tolerance, self._root.param_qubits)

    def _down_to_levels(self, call: Step) -> Iterator[Step]:
        """Open up the wrappers round the levels: those of an inverse, and of a phase gradient."""
        for step in self._walker.steps(call):
            wraps = step.sub.param_qubits == self._root.param_qubits and step.sub.tag == self._root.tag
            yield from self._down_to_levels(step) if wraps else (step,)

    def _by_definition(self, right: Word | None, step: Step, state: State) -> State | None:
        if step.sub.tag.kind not in LEVELS:
            return None
        code = self._code(step.sub)

        def column(basis: int) -> State:
            if code.control & ~basis and not basis >> step.sub.param_qubits:
                return {basis: 1}
            if not (valid := code.read(basis, output=step.inverse)):
                raise Fault(f"gives {step.sub.name} registers that are no valid input, or a workspace in use")
            if step.inverse:  # no construction calls a level backwards, so it has no shortcut
                return self._walker.run(Step(step.sub, True, range(step.sub.qubits)), {basis: 1})
            return code.image(*valid, right[code.n - 1] if right else None)

        return applied(step.wires, state, lambda values: {value: column(value) for value in values})
