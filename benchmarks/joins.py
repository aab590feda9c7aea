"""Drop, invert or miswire one call in a joining subroutine, and count how often `verify --n` notices.

A joining subroutine is one that no piece reaches, so the pieces are checked once and only the joins again.
Harm is decided by the gate-by-gate simulator, with no part of the check of the joins. Every fault that it
cannot show to be harmless counts as harmful. It writes its table into docs/internals/verification.md.
Arguments such as 12:20:1 choose n, the faults and a seed, and it then only prints.
"""

import math
import sys
import time
from collections import Counter, defaultdict
from dataclasses import replace
from functools import cache
from random import Random

from pages import rewrite, table

from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.ir.nodes import Call, Subroutine, bits_of
from snqft_codegen.ir.tags import Kind
from snqft_codegen.ir.traverse import call_graph, operands
from snqft_codegen.registers.contents import Contents, encode_content
from snqft_codegen.simulation.from_ir import Listings
from snqft_codegen.simulation.meter import Meter
from snqft_codegen.simulation.runner import Runner
from snqft_codegen.simulation.state import SparseState, TooWideError
from snqft_codegen.support.errors import InputError
from snqft_codegen.support.memory import collector_paused
from snqft_codegen.symmetric.partitions import partitions
from snqft_codegen.symmetric.permutations import from_digits
from snqft_codegen.symmetric.tableaux import random_tableau
from snqft_codegen.verification.comparison import Comparer
from snqft_codegen.verification.joins.check import Joins
from snqft_codegen.verification.pieces.check import check_pieces
from snqft_codegen.verification.pieces.probe import Subject
from snqft_codegen.verification.pieces.running import PieceRunner

SEED, FAULTS = 61283, {12: 100, 40: 12, 100: 6}
LARGEST_RUN_WHOLE = 12
SAMPLES = 8  # the default of `verify`
WORK = 3e8  # for one comparison of two calls, in the meter's units


def altered(call: Call, how: str, rng: Random) -> tuple[Call, ...]:
    """A miswired call has two arguments of one width exchanged, or one argument's qubits moved round."""
    if how != "miswire":
        return (call._replace(inverse=not call.inverse),) if how == "invert" else ()
    args, choices = list(call.args), []
    for i, arg in enumerate(args):
        choices += [{i: (*arg[1:], arg[0])}] if len(arg) > 1 else []
        choices += [{i: other, j: arg} for j, other in enumerate(args[:i]) if len(other) == len(arg) > 0]
    change = rng.choice(choices or [{}])
    return (call._replace(args=tuple(change.get(i, arg) for i, arg in enumerate(args))),)


@cache
def callees_in(root: Subroutine) -> dict[Subroutine, set[Subroutine]]:
    return {sub: {op.callee for op in sub.body if type(op) is Call} for sub in call_graph(root)}


def with_body(root: Subroutine, target: Subroutine, body: tuple) -> Subroutine:
    """The circuit with one subroutine changed. Those that do not lead to it are shared with the old one."""
    new = {target: replace(target, body=body)}
    for sub, callees in callees_in(root).items():
        if not callees.isdisjoint(new):
            ops = (
                op._replace(callee=new.get(op.callee, op.callee)) if type(op) is Call else op
                for op in sub.body
            )
            new[sub] = replace(sub, body=tuple(ops))
    return new[root]


def any_arguments(call: Call, rng: Random) -> set[int]:
    """Zeros, single bits, and sparse and dense random arguments."""
    qubits = operands(call)[: call.callee.param_qubits]
    values = {0, *(1 << qubit for qubit in rng.sample(qubits, min(len(qubits), 40)))}
    return values | {sum(1 << q for q in qubits if rng.random() < ones) for ones in (0.1, 0.5, 0.9) * 20}


def neighbouring_boxes(call: Call, rng: Random) -> set[int]:
    """Arguments of σ_j: every content of either box and every distance, with the control on and off.

    No tableau gives boxes j and j + 1 one content, or contents more than j apart, so those are left out.
    """
    j, (low, signs, *controls) = call.callee.tag.size, call.args
    word = Contents(low, signs, max(j, 2))
    pairs = [(a, b) for a in range(1 - j, j) for b in range(-j, j + 1) if 0 < abs(b - a) <= j]
    rng.shuffle(pairs)
    chosen = {key: (a, b) for a, b in pairs for key in (("first", a), ("second", b), ("distance", b - a))}
    values = {
        sum(
            1 << qubit
            for m, c in enumerate(pair, j)
            for qubit in bits_of(word.letter(m), encode_content(c, m))
        )
        for pair in chosen.values()
    }
    return values | {value | 1 << qubit for value in values for control in controls for qubit in control}


def same_on_samples(sub: Subroutine, old: Call, new: tuple[Call, ...], listings: Listings) -> bool:
    values = (neighbouring_boxes if old.callee.tag.kind is Kind.SIGMA else any_arguments)(old, Random(0))
    ends = []
    for body in ((old,), new):
        state = SparseState(sub.qubits, [(run, v, 1) for run, v in enumerate(values)], meter=Meter(WORK))
        try:
            listing = listings.of(replace(sub, body=body))
            if listing.size > 200_000:
                return False
            Runner().run(listing, state)
            ends.append({(run, basis): value for run, basis, value in state.branches()})
        except (TooWideError, InputError):
            return False
        if state.abandoned:
            return False
    return all(abs(ends[0].get(key, 0) - ends[1].get(key, 0)) < 1e-6 for key in {*ends[0], *ends[1]})


def right_as_a_whole(compilation: Compilation, root: Subroutine) -> bool:
    """Whether the whole circuit is right on a right word of every shape, with a scan of every level."""
    comparer = Comparer(Listings().of(root), compilation.manifest, 1e-9)
    cases = whole_cases(compilation)
    # A few cases first, since most faults show on any.
    for batch in (cases[:8], cases):
        outcomes = comparer.compare(batch, 10 * WORK)
        if len(outcomes) < len(batch) or comparer.failing(outcomes):
            return False
    return True


@cache
def whole_cases(compilation: Compilation) -> list:
    n, rng = compilation.options.n, Random(1)
    sides, cases = Comparer(Listings().of(compilation.root), compilation.manifest, 1e-9).sides, []
    for shape in partitions(n):
        for level in range(1, n):
            digits = tuple(rng.randint(1, m) if m == level else 0 for m in range(n))
            cases.append(sides.projected(from_digits(digits, "insertion"), random_tableau(shape, rng)))
    rng.shuffle(cases)
    return cases


def measure(n: int, faults: int, seed: int = SEED) -> list[object]:
    compilation, runner, rng = Compilation(Options(n)), PieceRunner(), Random(n + seed)
    subject, root = Subject(compilation.design.plan, SAMPLES, seed), compilation.root
    if not check_pieces(
        subject._replace(samples=1),
        compilation.source,
        compilation.lowering,
        compilation.options.epsilon,
        runner,
    ):
        raise SystemExit(f"the pieces at n = {n} do not pass")
    by_kind = defaultdict(list)
    for sub in call_graph(root):
        if sub not in runner.reached and any(type(op) is Call for op in sub.body):
            by_kind[sub.tag.kind].append(sub)
    joins, counts = Joins(subject, compilation.manifest, runner), Counter()
    if (sound := joins.check(root)).status != "ok":
        raise SystemExit(f"the sound circuit at n = {n} is {sound.status}: {sound.cause}")
    while counts["faults"] < faults:
        sub = rng.choice(rng.choice(list(by_kind.values())))
        place = rng.choice([i for i, op in enumerate(sub.body) if type(op) is Call])
        old, how = sub.body[place], rng.choice(("drop", "invert", "miswire"))
        if (new := altered(old, how, rng)) == (old,):
            continue
        counts["faults"] += 1
        faulty = with_body(root, sub, (*sub.body[:place], *new, *sub.body[place + 1 :]))
        if n <= LARGEST_RUN_WHOLE:
            harmless = right_as_a_whole(compilation, faulty)
        else:
            harmless = same_on_samples(sub, old, new, runner.reached)
        # A harmless fault can mean following every level again, which takes too long at the larger sizes.
        status = joins.check(faulty).status if n <= LARGEST_RUN_WHOLE or not harmless else "ok"
        counts["harmless" if harmless else "harmful"] += 1
        counts["caught"] += status == "failed" and not harmless
        if (status == "failed") == harmless:
            what = f"{how} call {place} of {sub.name}, to {old.callee.name}"
            print(f"n = {n}: {what}: {'harmless' if harmless else 'harmful'}, but {status}", flush=True)
    print(f"n = {n}: {dict(counts)}, after {time.process_time():.0f} s of CPU", flush=True)
    rate = math.floor(1000 * counts["caught"] / counts["harmful"]) / 10
    return [n, faults, counts["harmless"], counts["harmful"], counts["caught"], f"{rate:g}%"]


if __name__ == "__main__":
    sizes = [map(int, argument.split(":")) for argument in sys.argv[1:]] or FAULTS.items()
    with collector_paused():
        rows = [measure(*size) for size in sizes]
    text = table(["n", "Faults", "Shown harmless", "The rest", "Caught", "Rate"], rows)
    if sys.argv[1:]:
        print(text)
    else:
        rewrite("docs/internals/verification.md", "joins", text)
