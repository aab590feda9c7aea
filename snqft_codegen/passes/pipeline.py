"""The order of the passes, and the driver that runs them over a call graph."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ..ir.nodes import Call, IRError, Subroutine, make_call
from ..ir.traverse import rewrite
from ..ir.verifier import verify, verify_roles
from .cancel_gates import cancel_gates
from .choose_gates import choose_gates
from .find_hadamards import find_hadamards
from .look_up_tables import look_up_tables
from .lower_controls import controlled, lower_controls
from .lower_scopes import lower_scopes
from .lower_switches import lower_switches
from .lower_toffolis import lower_toffolis
from .lower_turns import lower_turns
from .pass_gradient import pass_gradient
from .place_ancillas import place_ancillas
from .synthesize_tables import synthesize_tables
from .target import Target
from .turn_constants import turn_constants


class Pass(NamedTuple):
    """Rewrites one subroutine.

    A pass with `needs_callees` looks at the lowered callees, for instance at their workspace. Such passes
    come last, and run once every callee has been lowered.
    """

    name: str
    run: Callable[[Subroutine], Subroutine]
    needs_callees: bool = False


def passes_for(target: Target) -> list[Pass]:
    few_qubits = target.optimize == "qubits"
    passes = []

    def add(name: str, run: Callable[..., Subroutine], needs_callees: bool = False, **fixed: object) -> None:
        passes.append(Pass(name, partial(run, **fixed), needs_callees))

    if target.table_bits:
        add("look-up-tables", look_up_tables, bits=target.table_bits, few_qubits=few_qubits)
    add("synthesize-tables", synthesize_tables, clifford_t=target.clifford_t)
    add("lower-switches", lower_switches)
    add("lower-controls", lower_controls, few_qubits=few_qubits, clifford_t=target.clifford_t)
    if target.measures and not few_qubits:
        add("lower-toffolis", lower_toffolis)
    if target.constant_bits:
        add("turn-constants", turn_constants, bits=target.constant_bits)
    add("lower-turns", lower_turns, gradient=target.gradient)
    add("lower-scopes", lower_scopes)
    if target.gradient:
        add("pass-gradient", pass_gradient, needs_callees=True)
    add("place-ancillas", place_ancillas, needs_callees=True)
    if target.optimize != "none":
        add("cancel-gates", cancel_gates, needs_callees=True)
        add("find-hadamards", find_hadamards, needs_callees=True)
    if target.clifford_t or target.measures:
        add("choose-gates", choose_gates, needs_callees=True, target=target)
    return passes


# Synthesis comes after the pipeline, once the rotations that share ε have been counted.
LAST_PASS = "synthesize-rotations"
PASS_NAMES = [*(step.name for step in passes_for(Target("gates", True, True, True, 1, 1))), LAST_PASS]


class Pipeline:
    """Lowers each subroutine once, however often it is called or asked for."""

    def __init__(self, passes: Sequence[Pass], check: bool = True) -> None:
        self._passes = passes
        self._check = check
        self._lowered: WeakKeyDictionary[Subroutine, Subroutine] = WeakKeyDictionary()

    def lower(self, source: Subroutine) -> Subroutine:
        if source.has_statements:
            return source
        if (lowered := self._lowered.get(source)) is None:
            if self._check:
                verify(source)
                verify_roles(source)
            sub = self._run(source, needs_callees=False)
            sub = self._with_lowered_callees(sub)
            lowered = self._lowered[source] = self._run(sub, needs_callees=True)
        return lowered

    def forms_of(self, source: Subroutine) -> list[Subroutine]:
        """What it has been lowered to so far: for calls without a control, and for calls with one."""
        variants = dict.fromkeys((source, controlled(source)))
        return [self._lowered[variant] for variant in variants if variant in self._lowered]

    def _with_lowered_callees(self, sub: Subroutine) -> Subroutine:
        lowered: dict[Subroutine, Subroutine] = {}

        def lower_callee(call: Call) -> tuple[Call]:
            callee, args, inverse, lane, work, spare, values = call
            if callee not in lowered:
                lowered[callee] = self.lower(callee)
            return (make_call((lowered[callee], args, inverse, lane, work, spare, values)),)

        return sub.changed(body=rewrite(sub.body, Call, lower_callee))

    def _run(self, sub: Subroutine, needs_callees: bool) -> Subroutine:
        for step in self._passes:
            if step.needs_callees == needs_callees:
                before, sub = sub, step.run(sub)
                if self._check and sub is not before:
                    try:
                        verify(sub)
                    except IRError as error:
                        raise IRError(f"after {step.name}, {error}") from None
        return sub


@cache
def pipeline_for(target: Target, check: bool = False) -> Pipeline:
    """One for the whole process, so that circuits share the work on the subroutines that they share."""
    return Pipeline(passes_for(target), check)
