"""How many random one-gate faults `verify` catches. Arguments such as 8:200 choose n and the faults.

A third number, as in 8:200:1, is a seed. With no arguments, it writes its table into
docs/reference/verify.md.

Each fault drops, adds or alters one gate of the expanded default circuit. The gates after it are unitary,
so it alters the transform just when the old and the new gates differ on a state that can reach it. That is
decided from the sound circuit alone, with none of verify's cases and without the definition.
"""

import sys
from cmath import rect
from collections import Counter, defaultdict
from functools import cache
from itertools import product
from math import tau
from random import Random
from typing import NamedTuple

from pages import rewrite, table

from snqft_codegen import generate
from snqft_codegen.api.verifying import DEFAULT_SAMPLES
from snqft_codegen.manifest import pack, parse_manifest
from snqft_codegen.readers.qasm.program import read_qasm
from snqft_codegen.simulation.listing import Elementary, Listing, Nested
from snqft_codegen.simulation.matrices import matrix_of
from snqft_codegen.simulation.runner import Runner
from snqft_codegen.simulation.state import SparseState
from snqft_codegen.verification.claims.accuracy import EXACT_TOLERANCE
from snqft_codegen.verification.whole import check

SEED, FAULTS = 61283, {6: 200, 8: 10, 12: 20}
ALL_INPUTS_TO = 8
WALKS = 5000
CELL_DEPTH = 3  # the program calls the transform, which calls the levels, which call the cells


class Site(NamedTuple):
    path: tuple[int, ...]  # the place of each call on the way, and then of the gate
    gate: Elementary
    wires: list[int]  # the qubits of the definition that holds it


def listing_of(qubits, ops):
    listing = Listing(qubits)
    for op in ops:
        listing.append(op)
    return listing


@cache
def forwards(listing, inverse=False):
    """The same circuit with no inverted calls."""
    ops = [op.inverted() for op in reversed(listing.ops)] if inverse else listing.ops
    calls = (
        Nested(forwards(op.listing, op.inverse), op.qubits) if isinstance(op, Nested) else op for op in ops
    )
    return listing_of(listing.qubits, calls)


def sites_of(listing, wires, path=()):
    for place, op in enumerate(listing.ops):
        if isinstance(op, Nested):
            yield from sites_of(op.listing, [wires[qubit] for qubit in op.qubits], (*path, place))
        else:
            yield Site((*path, place), op, wires)


def random_fault(site, rng):
    """The gates that take the place of the site's. They stay on the qubits of its definition."""
    gate, qubits = site.gate, range(len(site.wires))
    spare = [qubit for qubit in qubits if qubit not in gate.qubits]
    angle = rng.choice([-1, 1]) * 10 ** rng.uniform(-6, 0)
    kind = rng.choice(["drop", "add", "alter"])
    if kind == "add":
        two_qubit = ["cx"] * 4 if len(qubits) > 1 else []
        name = rng.choice(["x", "z", "h", "ry", *two_qubit])
        operands = rng.sample(qubits, 2 if name == "cx" else 1)
        return [gate, Elementary(name, operands, angle if name == "ry" else 0.0)]
    if kind == "alter" and gate.name in ("ry", "rz"):
        return [gate._replace(angle=gate.angle + angle)]
    if kind == "alter" and spare:
        operands = list(gate.qubits)
        operands[rng.randrange(len(operands))] = rng.choice(spare)
        return [gate._replace(qubits=operands)]
    return []


def with_fault(listing, path, gates):
    place, *deeper = path
    if deeper:
        call = listing.ops[place]
        gates = [Nested(with_fault(call.listing, deeper, gates), call.qubits)]
    return listing_of(listing.qubits, [*listing.ops[:place], *gates, *listing.ops[place + 1 :]])


def placed(gate, wires):
    return gate._replace(qubits=[wires[qubit] for qubit in gate.qubits])


def after(gates, wires, branches):
    state = {(run, basis): amplitude for run, basis, amplitude in branches}
    for gate in gates:
        *controls, target = placed(gate, wires).qubits
        matrix, image = matrix_of(gate._replace(name=gate.name.removeprefix("c"))), defaultdict(complex)
        for (run, basis), amplitude in state.items():
            if controls and not basis >> controls[0] & 1:
                image[run, basis] += amplitude
                continue
            bit = basis >> target & 1
            image[run, basis] += matrix[3 * bit] * amplitude
            image[run, basis ^ 1 << target] += matrix[2 - bit] * amplitude
        state = image
    return state


def altering(manifest, sites, faults, rng):
    """The places whose fault changes a state that the sound circuit reaches there.

    For small n that state is a random superposition of all inputs. Above, it is many walks from random
    inputs, each cut down to one of its basis states after every cell, where any of them can occur alone.
    """
    walking, values = manifest.n > ALL_INPUTS_TO, [range(level) for level in range(1, manifest.n + 1)]
    inputs = [list(map(rng.choice, values)) for _ in range(WALKS)] if walking else product(*values)
    starts = [pack(manifest.input, {"digits": digits}) for digits in inputs]
    branches = [(run * walking, basis, rect(1, tau * rng.random())) for run, basis in enumerate(starts)]
    found, waiting = set(), []
    for place, site in enumerate(sites):
        new_cell = walking and place and site.path[:CELL_DEPTH] != sites[place - 1].path[:CELL_DEPTH]
        if new_cell or place in faults:
            state = SparseState(manifest.qubits, branches)
            Runner().run(listing_of(manifest.qubits, waiting), state)
            branches, waiting = list(state.branches()), []
        if new_cell and len(branches) > WALKS:
            rng.shuffle(branches)
            kept = {run: basis for run, basis, amplitude in branches if abs(amplitude) > 1e-9}
            branches = [(run, basis, 1) for run, basis in kept.items()]
        if place in faults:
            old, new = (after(gates, site.wires, branches) for gates in ([site.gate], faults[place]))
            if any(abs(old.get(key, 0) - new.get(key, 0)) > 1e-9 for key in old.keys() | new.keys()):
                found.add(place)
        waiting.append(placed(site.gate, site.wires))
    return found


def trial(n, count, seed):
    """Counts by (alters the transform, verify's status). Harmless faults are tried only at small n."""
    rng, circuit = Random(n + seed), generate(n)
    read, manifest = read_qasm(circuit.qasm3()), parse_manifest(circuit.manifest, "the manifest")
    sound = forwards(read.listing)
    sites = list(sites_of(sound, list(range(sound.qubits))))
    faults = {place: random_fault(sites[place], rng) for place in rng.sample(range(len(sites)), count)}
    harmful, counts = altering(manifest, sites, faults, rng), Counter()
    for place, gates in faults.items():
        if place in harmful or n <= ALL_INPUTS_TO:
            faulty = read._replace(listing=with_fault(sound, sites[place].path, gates))
            verdict = check(faulty, manifest, DEFAULT_SAMPLES, seed, EXACT_TOLERANCE, locate=False)
            counts[place in harmful, verdict.status] += 1
    return counts


def row(n, count, seed=SEED):
    counts = trial(n, count, seed)
    harmful = [counts[True, status] for status in ("failed", "inconclusive", "ok")]
    return n, count, sum(harmful), *harmful, counts[False, "failed"] if n <= ALL_INPUTS_TO else "not run"


def main(arguments):
    sizes = [map(int, argument.split(":")) for argument in arguments] or FAULTS.items()
    headings = "n", "Faults", "Alter the transform", "Failed", "Inconclusive", "Missed (ok)", "False alarms"
    text = table(headings, [row(*size) for size in sizes])
    if arguments:
        print(text)
    else:
        rewrite("docs/reference/verify.md", "faults", text)


if __name__ == "__main__":
    main(sys.argv[1:])
