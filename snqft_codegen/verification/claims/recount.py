"""Count the gates that a file really has, and compare the manifest's costs with them."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from ...cost.counts import t_per_rotation
from ...simulation.coins import coin_measurements
from ...simulation.erasures import ERASE, ERASURES
from ...simulation.gates import ROTATIONS, T_GATES
from ...simulation.listing import Elementary, Listing, Nested, ReadCircuit

_MOST_GATES_FOR_DEPTH = 2_000_000
_ROUNDING = 1e-12


class Recount:
    def __init__(self, circuit: ReadCircuit) -> None:
        self._circuit = circuit
        self._runs = _runs(circuit.listing)
        self._gates: Counter[tuple[str, float]] = Counter()
        self._coins = 0
        for listing, (forwards, backwards) in self._runs.items():
            own = Counter((op.name, op.angle) for op in listing.ops if isinstance(op, Elementary))
            if (ERASE, 0) in own:
                self._coins += len(list(coin_measurements(listing.ops))) * (forwards + backwards)
            self._gates.update({gate: times * (forwards + backwards) for gate, times in own.items()})

    @property
    def has_rotations(self) -> bool:
        return self._named(*ROTATIONS) > 0

    @property
    def measurements(self) -> int:
        """Those inside the circuit. Each is one gate, together with its conditional CZ and its reset."""
        return self._named(*ERASURES)

    def misstated(self, cost: Mapping[str, Any], epsilon: float | None, prefix: str) -> Iterator[str]:
        """A cost that the manifest leaves out is no claim."""
        for key, (least, most) in self._ranges(cost, epsilon, prefix).items():
            claimed = cost.get(key, least)
            if type(claimed) is not int or not least <= claimed <= most:
                found = f"{least:,}" if least == most else f"{least:,} to {most:,}"
                shown = f"{claimed:,}" if type(claimed) is int else repr(claimed)
                yield f'"{key}" is {shown:.40}, but the file has {found}'

    def exceeded(self, cost: Mapping[str, Any]) -> dict[str, str]:
        """For one history of a semiclassical program, whose costs are the most that a shot can execute."""
        counts = {
            "gates": self._gates.total(),
            "cx": self._named("cx", "cz", ERASE),
            "t": self._named(*T_GATES),
        }
        return {
            key: f'"{key}" is {cost[key]!r:.40}, but one shot runs {count:,}'
            for key, count in counts.items()
            if key in cost and (type(cost[key]) is not int or cost[key] < count)
        }

    def _ranges(
        self, cost: Mapping[str, Any], epsilon: float | None, prefix: str
    ) -> dict[str, tuple[int, int]]:
        gates = self._gates.total()
        counts = {"qubits": self._circuit.listing.qubits, "gates": gates, "measurements": self.measurements}
        counts["cx"] = self._named("cx", "cz", ERASE)
        counts |= self._toffolis(prefix)
        ranges = {key: (count, count) for key, count in counts.items()}
        ranges |= self._rotations_and_t(cost.get("rotations"), epsilon)
        # Calls take time too, even those of empty gates.
        affordable = (
            gates <= _MOST_GATES_FOR_DEPTH and self._circuit.listing.size <= 10 * _MOST_GATES_FOR_DEPTH
        )
        for key in ("depth", "t_depth"):
            # A loop over a constant's bits takes its commuting CX gates in another order than the circuit
            # whose depths the manifest states.
            if affordable and key in cost and not self._circuit.has_loops:
                depth = _depth(self._circuit.listing, only_t=key == "t_depth")
                ranges[key] = depth, gates if cost.get("depth_is_exact") is False else depth
        return ranges

    def _named(self, *names: str) -> int:
        return sum(times for (name, _), times in self._gates.items() if name in names)

    def _toffolis(self, prefix: str) -> dict[str, int]:
        """Toffolis and ANDs can be counted only where the file defines them as named gates or subroutines.

        An AND that runs backwards counts as an uncomputation, and the reverse.
        """
        found = [
            self._circuit.definitions.get(f"{prefix}_{name}") for name in ("and", "unand", "rccx", "toffoli")
        ]
        if not self._circuit.definitions:
            return {}
        does, undoes, *others = (self._runs.get(gate, [0, 0]) if gate else [0, 0] for gate in found)
        if found[1] and found[1].holds(ERASURES):  # its runs are counted as measurements
            undoes = [0, 0]
        ands = does[0] + undoes[1]
        return {
            "toffoli": ands + sum(map(sum, others)),
            "ands": ands,
            "and_uncomputations": does[1] + undoes[0] + self._named(ERASE) - self._coins,
        }

    def _rotations_and_t(self, claimed: object, epsilon: float | None) -> dict[str, tuple[int, int]]:
        """The compiler tells a multiple of π/4 by its exact form, and a file has only its value.

        A sum of arctangents can have such a value too, so the file gives a range for both counts.
        """
        rotations, multiples, t_gates = 0, 0, self._named(*T_GATES)
        for (name, angle), times in self._gates.items():
            if name not in ROTATIONS:
                continue
            if abs(math.remainder(angle, math.pi / 4)) > _ROUNDING:
                rotations += times
            elif angle or name == "ry":
                multiples += times
                t_gates += times * (abs(math.remainder(angle, math.pi / 2)) > math.pi / 8)
        if not self.has_rotations:
            return {"rotations": (0, 0), "t": (t_gates, t_gates)}
        ranges = {"rotations": (rotations, rotations + multiples)}
        if type(claimed) is int and 0 <= claimed - rotations <= multiples and (epsilon or not claimed):
            t = t_gates + math.ceil(claimed * t_per_rotation(claimed, epsilon or 1))
            ranges["t"] = t - min(claimed - rotations, t_gates), t
        return ranges


def _runs(main: Listing) -> dict[Listing, list[int]]:
    """How often each listing runs, forwards and backwards."""
    runs = {main: [1, 0]}
    # A listing is nested more deeply than any that it calls.
    for nesting in range(main.nesting, 0, -1):
        for listing in [listing for listing in runs if listing.nesting == nesting]:
            for op in listing.ops:
                if isinstance(op, Nested):
                    counts = runs.setdefault(op.listing, [0, 0])
                    counts[op.inverse] += runs[listing][0]
                    counts[not op.inverse] += runs[listing][1]
    return runs


def _depth(main: Listing, only_t: bool) -> int:
    def advance(listing: Listing, ready: list[int], inverse: bool) -> list[int]:
        for op in reversed(listing.ops) if inverse else listing.ops:
            if isinstance(op, Nested):
                times = advance(op.listing, [ready[qubit] for qubit in op.qubits], inverse != op.inverse)
                for qubit, time in zip(op.qubits, times):
                    ready[qubit] = time
            else:
                first, middle, last = op.qubits[0], op.qubits[len(op.qubits) // 2], op.qubits[-1]
                time = max(ready[first], ready[middle], ready[last]) + (not only_t or op.name in T_GATES)
                ready[first] = ready[middle] = ready[last] = time
        return ready

    return max(advance(main, [0] * main.qubits, False), default=0)
