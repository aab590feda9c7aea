"""From a circuit as constructed to its gates, for any gate set."""

import math
from dataclasses import replace
from functools import cached_property
from itertools import count

from ..arithmetic.gradient import prepare_gradient
from ..cost.counts import GateCounter
from ..cost.totals import error_bound
from ..ir.nodes import Call, Role, Subroutine
from ..ir.tags import Kind
from ..ir.traverse import rewrite
from ..passes.look_up_tables import rounding_error, worth_looking_up
from ..passes.pipeline import Pipeline, pipeline_for
from ..passes.synthesize_rotations import Sequences, sequences_for, synthesize_rotations
from ..passes.target import Target
from .request import Request
from .uses import uses

# The verifier looks at every qubit of every call, which would dominate the time for large circuits.
_LARGEST_CHECKED_N = 8
# With --bits, rounding may take all of ε. Synthesis then still gets this part of it.
_LEAST_SHARE = 0.1
# Angles that were rounded for an ε leave more of it than this. So if less is left, some part has fixed bits.
_OVERSPENT = 0.001


def target_of(request: Request) -> Target:
    gradient = request.clifford_t and request.synthesis != "direct"
    optimize = "gates" if request.optimize == "volume" else request.optimize
    return Target(optimize, request.clifford_t, request.uncompute == "measure", gradient)


def pipeline_of(request: Request, constant_bits: int = 0, table_bits: int = 0) -> Pipeline:
    target = target_of(request)._replace(constant_bits=constant_bits, table_bits=table_bits)
    return pipeline_for(target, check=request.n <= _LARGEST_CHECKED_N)


class Lowering:
    """Like a pipeline for the subroutines of one circuit, but it also synthesises their rotations."""

    def __init__(self, request: Request, source: Subroutine, counter: GateCounter) -> None:
        self._request, self.source, self._counter = request, source, counter
        self.target = target_of(request)
        if self.target.gradient and source.tag.kind is not Kind.TRANSFORM:
            self.target = self.target._replace(table_bits=self._table_bits())
        if request.synthesis == "gradient":
            self.target = self.target._replace(constant_bits=self._constant_bits())
        self._pipeline = pipeline_of(request, self.target.constant_bits, self.target.table_bits)
        self._without_rotations: dict[Subroutine, Subroutine] = {}

    @cached_property
    def root(self) -> Subroutine:
        return self._synthesized(self.with_rotations)

    @cached_property
    def with_rotations(self) -> Subroutine:
        """The whole circuit, preparing and clearing its own phase gradient."""
        core = self._pipeline.lower(self.source)
        if not core.gradient:
            return core
        prepare = Call(
            pipeline_of(self._request).lower(prepare_gradient(len(core.gradient))), (core.gradient,)
        )
        inner = replace(core, name=f"{core.name}_given_gradient")
        call = Call(inner, tuple(param.qubits for param in core.params), work=core.param_qubits)
        params = (*core.params[:-1], core.params[-1]._replace(role=Role.OUT))
        body = prepare, call, prepare._replace(inverse=True)
        return replace(core, params=params, body=body, error=0.0, own_gradient=core.gradient)

    def lower(self, source: Subroutine) -> Subroutine:
        return self.root if source is self.source else self.part(source)

    def part(self, source: Subroutine) -> Subroutine:
        """As a callee, which is handed the phase gradient and does not prepare it."""
        return self._synthesized(self._pipeline.lower(source))

    def forms_of(self, source: Subroutine) -> list[Subroutine]:
        return [self._synthesized(form) for form in self._pipeline.forms_of(source)]

    def _synthesized(self, sub: Subroutine) -> Subroutine:
        """Most subroutines hold no rotation, even in their callees, and stay as they are."""
        if not (self._request.clifford_t and self._counter.counts(sub).rotations):
            return sub
        if sub not in self._without_rotations:
            body = rewrite(
                sub.body, Call, lambda call: (call._replace(callee=self._synthesized(call.callee)),)
            )
            self._without_rotations[sub] = synthesize_rotations(replace(sub, body=body), self._sequences)
        return self._without_rotations[sub]

    @cached_property
    def _sequences(self) -> Sequences:
        circuit = self.with_rotations
        error = self._left_by(error_bound(circuit)) / max(self._counter.counts(circuit).rotations, 1)
        return sequences_for(circuit, error)

    def _left_by(self, rounding: float) -> float:
        """How much of ε/2 this error of rounded angles leaves for the synthesis of the rotations."""
        half = self._request.epsilon / 2
        left = half - rounding
        if self._request.bits or left < _OVERSPENT * half:
            return max(left, _LEAST_SHARE * half)
        return left

    def _table_bits(self) -> int:
        """The fewest with which the blocks' looked-up angles take at most half of the remaining error."""
        runs = {sub: use.times for sub, use in uses(self.source).items()}
        unrounded = sum(
            times * rounding_error(t, 0) for sub, times in runs.items() for t in worth_looking_up(sub)
        )
        if not unrounded:
            return 0
        left = self._left_by(math.fsum(sub.error * times for sub, times in runs.items()))
        return max(1, math.ceil(math.log2(unrounded / (left / 2))))

    def _constant_bits(self) -> int:
        """The bits to which constant angles are rounded, under `--synthesis gradient`.

        We take the fewest with which this rounding uses at most half of the remaining error. The other half
        is for the rotations that prepare the gradient.
        """

        def lowered(bits: int) -> Subroutine:
            return pipeline_of(self._request, bits, self.target.table_bits).lower(self.source)

        circuit = lowered(0)
        rotations, before = self._counter.counts(circuit).rotations, error_bound(circuit)
        left = self._left_by(before)
        if self._request.bits or not rotations:
            return self._request.bits or 1
        for bits in count(max(1, math.ceil(math.log2(rotations * math.pi / 2 / left)))):
            if error_bound(lowered(bits)) - before <= left / 2:
                break
        return bits
