"""Hold a program that measures as it goes to the distribution that the definition gives."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from math import factorial
from random import Random

from ..manifest import Manifest, qubits_of, unpack
from ..simulation.histories import Histories, History, at_random, both_ways
from ..simulation.listing import Program, ReadCircuit, ReadSampler
from ..simulation.state import TooWideError
from ..support.errors import InputError
from ..support.memory import collector_paused
from ..symmetric.fourier import fourier_slice
from ..symmetric.permutations import Permutation, from_digits
from ..symmetric.tableaux import is_tableau, shape_of
from . import advice
from .all_inputs import superposed
from .cases import Sides
from .claims.accuracy import EXACT_TOLERANCE, is_exact, misstated_accuracy, tolerance_of
from .claims.audit import Audit, require_promised_gates
from .claims.header import read_header
from .claims.identity import require_same_program
from .claims.recount import Recount
from .verdict import GRADIENT_VALUES, Verdict
from .whole import COMPLETE_WORK, WORK_PER_SAMPLE

ALL_HISTORIES_TO = 6
_MOST_GATES = 500_000
_WORK_PER_GATE = 100_000  # about what a drawn history takes, in the meter's units
_AMPLIFIED_TO = 10
_LONGEST_SCAN = 10  # a digit k spreads a word over up to 2^k words
# One history may be off by more than the distance between the distributions. By Markov's inequality, the
# mean of those drawn passes this many times that distance with a chance of at most its reciprocal.
_SURELY_WRONG = 10_000


@collector_paused()
def check_sampler(
    file: ReadSampler, manifest: Manifest, samples: int, seed: int, epsilon: float | None = None
) -> Verdict:
    """`epsilon` is what the user demands, in place of what the file promises."""
    header = read_header(file.command, file.notes)
    require_same_program(file.command, header, manifest)
    exact = is_exact(header, manifest, has_rotations=not manifest.clifford_t)
    # With run-time angles the bound is for rounding in doubles, which 1e-10 leaves room for.
    rounds = exact and manifest.cost.get("error_bound", 0) < EXACT_TOLERANCE
    misstated = list(misstated_accuracy(header, manifest, exact and not rounds))
    tolerance = tolerance_of(header, manifest, exact) if epsilon is None else epsilon / 2
    verdict = Verdict.before_any_input(tolerance)
    if obstacle := why_not_followed(manifest):
        command = file.command
        if command and manifest.cost.get("angles") != "classical":  # or `verify --n` would stop here too
            command = command.replace(" --measure shape", "")
        verdict = verdict.as_inconclusive(obstacle, advice.piece_by_piece(manifest.n, command))
        return Audit(tolerance, misstated).added_to(verdict)
    check = _Check(load_program(file, manifest), manifest, tolerance, samples, seed)
    further = advice.for_a_file(manifest.n, file.command, 4 * samples)
    try:
        verdict = check.every_history() if manifest.n <= ALL_HISTORIES_TO else check.drawn_histories()
        if verdict.ok and verdict.spot_check:
            verdict = replace(verdict, advice=f"to cover more, {further}")
        if manifest.gradient:
            verdict = verdict.leaving_out(GRADIENT_VALUES)
    except TooWideError as error:
        verdict = replace(verdict, covered="no check was finished").as_inconclusive(
            f"its histories could not be followed: {error}", further
        )
    return Audit(tolerance, [*misstated, *check.exceeded.values()]).added_to(verdict)


def load_program(file: ReadSampler, manifest: Manifest) -> Program:
    program = file.load(len(manifest.measured) if manifest.options.get("uncompute") == "measure" else None)
    if program.qubits != manifest.qubits:
        raise InputError(f"it has {program.qubits} qubits, and its manifest {manifest.qubits}")
    return program


def why_not_followed(manifest: Manifest) -> str:
    """Nothing, if a check of the whole program can be tried."""
    if manifest.n <= ALL_HISTORIES_TO:
        return ""
    if not set(qubits_of(manifest.output)) <= set(manifest.measured):
        return f"a shape's chance sums over all outcomes, too many to simulate past n = {ALL_HISTORIES_TO}"
    if manifest.cost.get("angles") == "classical" and manifest.n > _AMPLIFIED_TO:
        return f"one shot holds too large a state to simulate past n = {_AMPLIFIED_TO}"
    if _gates(manifest) > _MOST_GATES:
        return f"one shot passes the limit of {_MOST_GATES:,} gates that can be simulated"
    return ""


def _gates(manifest: Manifest) -> int:
    gates = manifest.cost.get("gates")
    return max(gates, 1) if isinstance(gates, int) else 1


class _Check:
    def __init__(
        self, program: Program, manifest: Manifest, tolerance: float, samples: int, seed: int
    ) -> None:
        self._manifest, self._tolerance = manifest, tolerance
        self._sides, self._rng = Sides(manifest), Random(seed)
        cutoff = tolerance / 1000 if tolerance > EXACT_TOLERANCE else 0.0
        work = max(COMPLETE_WORK, WORK_PER_SAMPLE * samples)
        self._drawn = min(2 * samples, math.ceil(work / (_WORK_PER_GATE * _gates(manifest))))
        self._histories = Histories(program, manifest.gradient, self._rng, cutoff, work)
        # The file prepares its own input with X gates; starting from the XOR checks those too.
        self._prepared = 0 if manifest.permutation is None else self._sides.element(manifest.permutation)
        self.exceeded: dict[str, str] = {}  # the counts of the manifest that some history passes

    def every_history(self) -> Verdict:
        case, inputs = superposed(self._sides, self._rng), factorial(self._manifest.n)
        measured = sum(1 << qubit for qubit in self._manifest.measured)
        excess: dict[int, float] = defaultdict(float)
        for basis, amplitude in case.expected.items():
            excess[basis & measured] -= abs(amplitude) ** 2 / inputs
        due, count = {outcome: -chance for outcome, chance in excess.items()}, 0
        start = {basis ^ self._prepared: value / inputs**0.5 for basis, value in case.start.items()}
        histories = self._histories
        for count, history in enumerate(histories.follow(start, both_ways, least=self._tolerance / 1e6), 1):
            excess[self._outcome(history)] += history.chance
            # A fault can multiply the histories. Too much of one outcome is a witness already.
            if count > 2 * inputs and sum(max(e, 0) for e in excess.values()) > 0.01 + self._tolerance:
                excess = {outcome: 2 * max(e, 0) for outcome, e in excess.items()}
                break
        distance = sum(map(abs, excess.values())) / 2 + histories.unerased + histories.preparation
        covered = (
            f"all {inputs:,} permutations at once, in a random superposition, through {count:,} histories "
            f"of outcomes. The error is the total variation distance from the definition{self._treatment}"
        )
        error = distance + histories.neglected
        verdict = Verdict(True, error, 0.0, self._tolerance, "histories", inputs, covered, 1.0, 1.0)
        verdict = replace(verdict, checked=f"all {inputs:,} permutations, by the chance of every outcome")
        if error <= self._tolerance:
            return verdict
        if distance - histories.neglected <= self._tolerance:
            return verdict.as_inconclusive(
                "the small amplitudes that were dropped could decide it either way", advice.ANOTHER_SEED
            )
        worst = max(excess, key=lambda outcome: abs(excess[outcome]))
        return verdict.as_failed(
            self._other_cause()
            or f"the chance of {self._shown(worst)} should be {due.get(worst, 0):.3g}, and is too "
            f"{'large' if excess[worst] > 0 else 'small'}"
        )

    def drawn_histories(self) -> Verdict:
        """With every output measured, a history has the chance of its outcome.

        For histories drawn as a device would, the mean of the share of that chance which is not due estimates
        the total variation distance.
        """
        histories, seen, shares = self._histories, set[Permutation](), []
        for state in self._scans():
            seen.update(state)
            start = {self._sides.element(g) ^ self._prepared: value for g, value in state.items()}
            (history,) = histories.follow(start, at_random(self._rng.getrandbits(63)))
            outcome = self._outcome(history)
            due = self._chance(state, outcome)
            shares.append(
                (abs(1 - due / history.chance) if history.chance else 1, outcome, history.chance, due)
            )
        error = (sum(share[0] for share in shares) + histories.unerased) / len(shares) + histories.preparation
        covered = (
            f"{len(shares):,} histories of outcomes, each drawn on its own superposition, of {len(seen):,} "
            f"permutations in all. The error is the mean relative error of their chances{self._treatment}"
        )
        share = len(seen) / factorial(self._manifest.n)
        verdict = Verdict(True, error, 0.0, self._tolerance, "drawn histories", len(seen), covered, share)
        checked = (
            f"{len(seen):,} permutations near the identity, by the chances of {len(shares):,} simulated shots"
        )
        verdict = replace(verdict, checked=checked).leaving_out("any other permutation or outcome")
        if error <= self._tolerance:
            return verdict
        _, outcome, chance, due = max(shares)
        cause = f"the chance of {self._shown(outcome)} should be {due:.12g}, and is {chance:.12g}"
        if error <= _SURELY_WRONG * self._tolerance:
            return verdict.as_inconclusive(
                f"{cause}, which a rare history may be off by", advice.ANOTHER_SEED
            )
        return verdict.as_failed(self._other_cause() or cause)

    def _scans(self) -> Iterator[dict[Permutation, complex]]:
        """Random superpositions of one digit's values, with a few other digits small."""
        n, rng = self._manifest.n, self._rng
        for sample in range(self._drawn):
            level, moved = n - 1 - sample % (n - 1), rng.sample(range(n), 3)
            digits = [min(m, rng.randint(1, 2)) if m in moved else 0 for m in range(n)]
            values = range(min(level + 1, _LONGEST_SCAN))
            yield {
                from_digits((*digits[:level], value, *digits[level + 1 :]), self._manifest.transversal): (
                    cmath.rect(len(values) ** -0.5, rng.uniform(0, math.tau))
                )
                for value in values
            }

    def _chance(self, state: dict[Permutation, complex], outcome: int) -> float:
        values = unpack(self._manifest.output, outcome)
        left, right = values["left"], values["right"]
        if not (is_tableau(left) and is_tableau(right) and shape_of(left) == shape_of(right)):
            return 0
        if self._sides.words(left, right) != outcome:
            return 0
        return abs(sum(value * fourier_slice(g, right).get(left, 0) for g, value in state.items())) ** 2

    def _outcome(self, history: History) -> int:
        """As a basis state of the manifest's output. The history's gates are counted on the way."""
        manifest = self._manifest
        if len(history.results) != len(manifest.measured):
            raise InputError(
                f"it has {len(history.results)} results, and its manifest {len(manifest.measured)}"
            )
        recount = Recount(ReadCircuit(history.executed, [], None))
        require_promised_gates(recount, manifest.options)
        self.exceeded |= recount.exceeded(manifest.cost)
        return sum(bit << qubit for bit, qubit in zip(history.results, manifest.measured))

    def _shown(self, outcome: int) -> str:
        layout, measured = self._manifest.output, set(self._manifest.measured)
        return " with ".join(
            f"{key} {' '.join(str(value + (key != 'shape')) for value in values)}"
            for key, values in unpack(layout, outcome).items()
            if measured.intersection(qubits_of({key: layout[key]}))
        )

    def _other_cause(self) -> str:
        if self._histories.preparation > self._tolerance:
            return f"the phase gradient's preparation is off by {self._histories.preparation:.2g}"
        if self._histories.unerased > self._tolerance:
            return "it measures a qubit that is not the AND it should be"
        return ""

    @property
    def _treatment(self) -> str:
        gradient = len(self._manifest.gradient)
        held = f". The {gradient}-qubit phase gradient was held as random values"
        return held if gradient else ""
